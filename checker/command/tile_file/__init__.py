"""Reading the user's own tile file for `--tiles`, in the forms of docs/tile-files.md.

No proof depends on this package: the verdict always prints the tiles that it is about.

1. `reader` decodes the file and picks its form, which gives rows of cells, and notes:
   JSON (`lists`), Python (`sessions`, `programs`, `literals`) or text (`markup`, `lines`, `cells`).
2. `tables` finds the header, the titles and the labels among the rows.
3. `doubts` refuses what may have been misunderstood. It changes nothing that is read.
4. `sides` gives the order of the sides, from the header or the notes.
"""
