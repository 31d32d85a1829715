"""Reading the user's own tile file for `--tiles`, in the forms of docs/tile-files.md.

No proof depends on this package: the verdict always prints the tiles that it is about.
"""
