"""The statements that `--theorem` names, and holding a certificate to one."""
