"""Reading the user's own tile file for `--tiles`, in the forms of docs/tile-files.md.

No proof depends on this package: the verdict always prints the tiles that it is about.

    file    = JSON | program | text                                         `reader`
    JSON    = list | {"order": ..., "tiles": list}                          `lists`
    list    = tiles, each four colors, a word, or an object keyed by side   `lists`
    program = one list, and statements that cannot change it                `programs`, `sessions`
    text    = title* [header] row+ caption*                                 `tables`
    row     = [label] cells | [label] (cells)                               `lines`
    cells   = colors apart by one separator, or a word of four characters   `cells`

Text first loses its comments, LaTeX and Markdown (`markup`), and the brackets around all its rows.
A header gives the order of the sides, or else the comments, titles and captions do (`sides`).
What fits the grammar but may mean something else is refused by `doubts`, which changes nothing.
"""
