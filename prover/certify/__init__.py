"""From a recipe to the files of a certificate. docs/format.md is the contract."""
