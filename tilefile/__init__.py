"""Users' tile files, in the forms of docs/tile-files.md, as lists of tiles. Start at `reader`.

The prover and the checker both use this package, so it stands on the standard library alone.
No proof depends on it: a verdict prints the tiles that it is about.
"""
