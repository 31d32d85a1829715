"""Users' tile files, in the forms of docs/tile-files.md, as lists of tiles.

`reader` reads a file of one set, and `many` streams a file of many. `any_form` tells the forms
apart. `doubts`, `several` and `lookalikes` refuse or warn, and never change what is read.

The prover and the checker both use this package, so it stands on the standard library alone.
No proof depends on it: a verdict prints the tiles that it is about.
"""
