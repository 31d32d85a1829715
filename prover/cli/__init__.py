"""The `wangcert` command."""
