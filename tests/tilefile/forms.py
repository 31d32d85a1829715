"""Ways to write tiles in a file. Each takes the tiles as (right, top, left, bottom)."""

import json
from string import ascii_uppercase


def each(pattern, head="", foot="", between="\n"):
    """A row for each tile. E, N, W and S are its colors, and e, n, w and s the same in quotes."""

    def write(tiles):
        rows = []
        for i, tile in enumerate(tiles):
            quoted = [f'"{color}"' for color in tile]
            colors = dict(zip("ENWSenws", (*tile, *quoted), strict=True))
            rows.append(pattern.format(i=i, j=i + 1, name=ascii_uppercase[i], **colors))
        return (head + between.join(rows) + foot).replace("COUNT", str(len(tiles))) + "\n"

    return write


PLAIN, NSWE, TUPLE = "{E} {N} {W} {S}", "{N} {S} {W} {E}", "({E}, {N}, {W}, {S})"
CSV, CSV_NSWE = PLAIN.replace(" ", ","), NSWE.replace(" ", ",")
PYTHON, PYTHON_NSWE = "({e}, {n}, {w}, {s})", "({n}, {s}, {w}, {e})"
BARS, LATEX = "| {N} | {S} | {W} | {E} |", r"${N}$ & ${S}$ & ${W}$ & ${E}$ \\"
BAR_HEAD = "| north | south | west | east |\n"


def python(foot, head="tiles = ["):
    return each(PYTHON, head, "]\n" + foot, ", ")


# The reader gives the tiles, for any colors that the form can hold.
READ = {
    "names_of_one_word": each("tile {i} " + PLAIN),
    "names_with_a_hash": each("Tile #{j}: " + PLAIN),
    "numbers_with_a_hash": each("#{j} " + PLAIN),
    "numbers_with_a_hash_in_csv": each("#{j}," + CSV_NSWE, "id,north,south,west,east\n"),
    "numbers_with_a_hash_in_markdown": each("| #{j} " + BARS, "| id " + BAR_HEAD),
    "markdown_with_a_title": each(BARS, "Table 1: The tiles\n| N | S | W | E |\n|-|-|-|-|\n"),
    "numpy_scalars": each("(np.str_({e}), np.str_({n}), {w}, {s})", "[", "]", ", "),
    "pandas_with_a_rule": each(PLAIN, "0 1 2 3\n-------\n"),
    "pandas_longtable": each(
        "{i} & {E} & {N} & {W} & {S} \\\\",
        "\\begin{longtable}{lrrrr}\n"
        + "\\toprule\n & 0 & 1 & 2 & 3 \\\\\n\\midrule\n\\endhead\n" * 2
        + "\\multicolumn{5}{r}{Continued on next page} \\\\\n\\endfoot\n",
        "\n\\end{longtable}",
    ),
    "python_with_functions": python(
        "def turned(tiles):\n    return [t[::-1] for t in tiles]\nhalf = lambda x: x / 2",
        "class Nothing:\n    pass\ntiles = []\ntiles = [",
    ),
    "names_with_a_dash": each("t{i} - " + PLAIN),
    "numbers_under_a_heading": each("{j}. " + NSWE, "No. north south west east\n"),
    "bullets_and_code": each("- `" + TUPLE + "`"),
    "ascii_angles": each("<{E}, {N}, {W}, {S}>"),
    "comment_in_camel_case": each(NSWE, "# topColor bottomColor leftColor rightColor\n"),
    "markdown_in_prose": each(BARS, "Here they are.\n" + BAR_HEAD, "\n\nSee the paper for more."),
    "pandas_with_an_index": each("{i}  " + NSWE, "   north south west east\ntile\n"),
    "pandas_in_latex": each(
        "{i} & " + LATEX, " & N & S & W & E \\\\\ntile &  &  &  &  \\\\\n\\midrule\n"
    ),
    "mathematica_session": each("{{{e},{n},{w},{s}}}", "In[1]:= t = {", "}\nOut[1]= ...", ","),
    "python_indented": each(PYTHON, "t = [", "]\n  print(t)", ", "),
    "python_annotated": each(PYTHON, "t: list = list(map(tuple, [", "]))", ", "),
    "python_dicts": each("{{'n': {n}, 's': {s}, 'w': {w}, 'e': {e}}}", "[", "]", ", "),
    "header_and_a_title": each(PLAIN, "right top left bottom\nMine:\n"),
    "header_after_a_sentence": each(NSWE, "Sides right top left bottom in any order\nN S W E\n"),
    "header_in_another_margin": each(CSV_NSWE, ",north,south,west,east\n"),
    "python_with_a_tail": python("_, x = f()\nT = WangTileSet(tiles)\nT.tiles()\ntiles[0]"),
    "title_with_a_stray_bracket": each(PLAIN, "Tiles :)\n"),
    "plain": each(PLAIN),
    "tabs": each(PLAIN.replace(" ", "\t")),
    "commas": each(CSV),
    "semicolons": each(PLAIN.replace(" ", "; ")),
    "bars": each(PLAIN.replace(" ", " | ")),
    "quoted": each("{e} {n} {w} {s}"),
    "comma_at_the_end": each(PLAIN + ","),
    "semicolon_at_the_end": each(PLAIN + ";"),
    "commas_and_a_semicolon": each(CSV + ";"),
    "other_comments": each(PLAIN + " // a note", "% mine\n/* two\nlines */\n"),
    "count": each(PLAIN, "COUNT\n"),
    "count_in_words": each(CSV, "COUNT tiles\n"),
    "count_with_a_name": each(PLAIN, "n = COUNT\n"),
    "title": each(PLAIN, "Tiles:\n"),
    "title_with_an_order": each(NSWE, "The tiles are listed as north, south, west and east\n"),
    "numbers": each("{i} " + PLAIN),
    "numbers_from_one": each("{j}," + CSV),
    "numbers_with_dots": each("{j}. " + PLAIN),
    "numbers_with_brackets": each("({j}) " + CSV),
    "numbers_with_a_bracket": each("{j}) " + TUPLE),
    "bare_names": each("t{i} " + PLAIN),
    "names_with_colons": each("t{i}: {E}, {N}, {W}, {S}"),
    "names_of_two_words": each("Tile {j}: " + PLAIN),
    "names_with_equals": each("t{i} = " + PYTHON),
    "names_with_arrows": each("{name} -> " + TUPLE),
    "bullets": each("- " + PLAIN),
    "bullets_and_commas": each("* {E}, {N}, {W}, {S}"),
    "bullets_and_labels": each("• t{i}: " + TUPLE),
    "yaml": each("  - [{e}, {n}, {w}, {s}]", "tiles:\n"),
    "yaml_with_an_order": each("  - [{n}, {s}, {w}, {e}]", "order: NSWE\ntiles:\n"),
    "verdict": each("  {i} " + TUPLE, "T0: COUNT tiles (right, top, left, bottom)\n"),
    "a_list_a_line": each("[{e}, {n}, {w}, {s}]"),
    "braces_a_line": each("{{" + PLAIN + "}}"),
    "angles": each("⟨{E}, {N}, {W}, {S}⟩"),
    "mathematica": each("{{{e},{n},{w},{s}}}", "(* mine *)\ntiles = {", "};", ","),
    "mathematica_with_an_order": each(
        "{{{n},{s},{w},{e}}}", "(* N, S, W, E *)\nOut[1]= {", "}", ",\n"
    ),
    "numpy": each("[{e} {n} {w} {s}]", "[", "]", "\n "),
    "numpy_repr": each("[{e}, {n}, {w}, {s}]", "array([", "], dtype='<U3')", ",\n       "),
    "matlab": each(NSWE, "% north south west east\nT = [", "];", "; "),
    "c": each("  {{{n}, {s}, {w}, {e}}},", "// up down left right\nint t[][4] = {\n", "\n};"),
    "gap": each("[ {e}, {n}, {w}, {s} ]", "tiles := [ ", " ];;", ", "),
    "lisp": each("({e} {n} {w} {s})", "(", ")", " "),
    "markdown": each(BARS, "# Mine\n\nSome tiles.\n\n" + BAR_HEAD + "|:--|--:|:-:|---|\n"),
    "markdown_with_ids": each(
        "| {i} " + BARS, "| # | **N** | **S** | **W** | **E** |\n|-|-|-|-|-|\n"
    ),
    "markdown_without_edges": each(BARS[2:-2], BAR_HEAD[2:-3] + "\n--- | --- | --- | ---\n"),
    "markdown_without_headings": each("| {E} | {N} | {W} | {S} |", "| | | | |\n|-|-|-|-|\n"),
    "fenced": each(PLAIN, "```text\n", "\n```"),
    "grid": each(BARS + "\n+---+---+", "+---+---+\n" + BAR_HEAD + "+===+===+\n"),
    "boxes": each(
        BARS.replace("|", "│"), "┌─┬─┐\n" + BAR_HEAD.replace("|", "│") + "├─┼─┤\n", "\n└─┴─┘"
    ),
    "dashes": each(NSWE, "north south west east\n----- ----- ---- ----\n"),
    "sage_table": each("  {i} | " + PLAIN, "  Id | Right Top Left Bottom\n+----+-----+\n"),
    "sage_prints_a_table": each(
        "  {i} " + PLAIN, "sage: T.table()\n  Id Right Top Left Bottom\n├────┼────┤\n"
    ),
    "booktabs": each(
        LATEX,
        "\\begin{table}[ht]\\centering\n\\begin{tabular}{@{}cccc@{}}\n\\toprule\n"
        "\\textbf{North} & South & West & East \\\\\n\\midrule\n",
        "\n\\bottomrule\n\\end{tabular}\n\\caption{Mine}\\label{t:1}\n\\end{table}",
    ),
    "latex_with_a_caption": each(
        LATEX + " \\hline",
        "\\begin{tabular}{|c|c|c|c|}\\hline\n",
        "\n\\end{tabular}\n\\caption{As top, bottom, left, right}",
    ),
    "latex_matrix": each(
        "{E}&{N}&{W}&{S}", "\\left(\\begin{array}{rrrr}", "\\end{array}\\right)", "\\\\"
    ),
    "latex_set": each(TUPLE, "$T = \\{", "\\}$", ", "),
    "pandas": each("{i}  " + NSWE, "   north south west east\n", "\n\n[COUNT rows x 4 columns]"),
    "pandas_without_names": each("{i}  " + PLAIN, "   0  1  2  3\n"),
    "pandas_csv": each("{i}," + CSV, ",0,1,2,3\n"),
    "r_matrix": each("[{j},] {e} {n} {w} {s}", "     [,1] [,2] [,3] [,4]\n"),
    "r_frame": each("{j} " + PLAIN, "  V1 V2 V3 V4\n"),
    "r_csv": each('"{j}",{n},{s},{w},{e}', '"","north","south","west","east"\n'),
    "r_table": each('"{j}" {n} {s} {w} {e}', '"north" "south" "west" "east"\n'),
    "r_tibble": each(
        "{j} " + NSWE, "# A tibble\n  up down left right\n  <chr> <chr> <chr> <chr>\n"
    ),
    "r_code": each("c({e}, {n}, {w}, {s})", "tiles <- list(\n", "\n)", ",\n"),
    "initials": each(CSV_NSWE, "U,D,L,R\n"),
    "initials_in_a_word": each(NSWE, "NSWE\n"),
    "order_line": each(NSWE, "order: NSWE\n"),
    "comment_of_initials": each(NSWE, "# tblr\n"),
    "comment_in_prose": each(NSWE, "# My tiles, in the NSWE convention\n"),
    "comment_below": each(NSWE, "", "\n# order: NSWE"),
    "comment_of_no_order": each(
        PLAIN, "# Good news: left and right colors differ from top/bottom\n"
    ),
    "header_in_a_list": each(PYTHON_NSWE, "[('north', 'south', 'west', 'east'), ", "]", ", "),
    "json_sides": each("[{n},{s},{w},{e}]", '{"sides": ["N","S","W","E"], "tiles": [', "]}", ","),
    "json_order_in_words": each(
        "[{n},{s},{w},{e}]", '{"order": "up down left right", "tiles": [', "]}", ","
    ),
    "json_of_search": each(
        "[{e},{n},{w},{s}]", '{"verdict": "", "order": "NSWE", "tiles": [', "]}", ","
    ),
    "python_comment": each(PYTHON_NSWE + ",", "tiles = [  # (N, S, W, E)\n", "\n]"),
    "python_docstring": each(PYTHON_NSWE, '"""Order:\nnorth south west east"""\nt = [', "]", ","),
    "python_order": each(PYTHON_NSWE, 'order = "NSWE"\ntiles = [', "]", ","),
    "python_that_looks": python(
        "T = WangTileSet([tuple(map(str, t)) for t in tiles])\nassert len(tiles) == COUNT\n"
        "for t in tiles:\n    print(t)\nM = T.find_markers(i=2, radius=1)\nT.tikz().pdf()"
    ),
    "sage_with_output": python(
        "sage: T = WangTileSet(tiles); T\nWang tile set of cardinality COUNT\n"
        "sage: T[0]\n(1, 2, 3, 4)",
        "sage: tiles = [",
    ),
    "ipython": python("In [2]: len(tiles)\nOut[2]: COUNT", "In [1]: tiles = ["),
}

# Each form holds the tiles, and may be read. But to give any other tiles is a misreading.
READ_OR_REFUSED = {
    "foreign_header": each(NSWE, "nord sud ouest est\n"),
    "foreign_header_with_ids": each(
        "{i};" + NSWE.replace(" ", ";"), "Nr;oben;unten;links;rechts\n"
    ),
    "foreign_header_over_names": each("{i} " + NSWE, "  pohjoinen etelä länsi itä\n"),
    "foreign_markdown": each(BARS, "| 上 | 下 | 左 | 右 |\n|---|---|---|---|\n"),
    "foreign_comment": each(NSWE, "# nord, sud, ouest, est\n"),
    "foreign_initials": each(NSWE, "# ordre : N S O E\n"),
    "foreign_title": each(NSWE, "Tuiles (haut, bas, gauche, droite) :\n"),
    "r_header": each(CSV, '"V1","V2","V3","V4"\n'),
    "title_of_four_words": each(PLAIN, "Table 1 Wang tiles\n"),
    "footer_of_four_words": each(PLAIN, "", "\nThese are the tiles"),
    "clockwise": each("{N} {E} {S} {W}", "# clockwise from the top\n"),
    "sides_apart": each(NSWE, "# column 1 is north\n# then south\n# then west\n# then east\n"),
    "sides_numbered": each(NSWE, "# 1=N 2=S 3=W 4=E\n"),
    "sides_in_pairs": each(NSWE, "# top and bottom first, then left and right\n"),
    "order_denied": each(PLAIN, "# converted from NSWE\n"),
    "two_orders": each(PLAIN, "# here ENWS, but in the source NSWE\n"),
    "label_without_a_mark": each("t{i} {E}, {N}, {W}, {S}"),
    "label_with_a_bar": each("{i}|" + PLAIN),
    "label_without_a_space": each("{i}:" + PLAIN),
    "note_after_each": each(CSV + " x{i}"),
    "numbers_last": each(PLAIN + " {i}"),
    "sides_before_colors": each("N {N}, S {S}, W {W}, E {E}"),
    "all_on_a_line": each(TUPLE, between=" "),
    "all_on_a_line_with_commas": each(PYTHON, between=", "),
    "all_on_a_line_with_semicolons": each(PLAIN, between="; "),
    "one_list_too_many": each("[{e},{n},{w},{s}]", "[[", "]]", ","),
    "full_stop": each(PLAIN, "", "."),
    "textile": each("|>. {E} |>. {N} |>. {W} |>. {S} |"),
    "named_in_json": each('"t{i}": [{e},{n},{w},{s}]', "{", "}", ","),
    "named_in_python": each("{i}: " + PYTHON, "tiles = {", "}", ", "),
    "python_tile_class": each("Tile" + PYTHON, "t = (", ",)", ", "),
    "yaml_with_keys": each("- {{top: {N}, left: {W}, right: {E}, bottom: {S}}}"),
    "keys": each("N={N} S={S} W={W} E={E}"),
    "dashes_around": each(PLAIN, "-  -  -  -\n", "\n-  -  -  -"),
    "psql": each(BARS[1:-1], BAR_HEAD[1:-2] + "\n---+---+---+---\n", "\n(COUNT rows)"),
    "polars": each(
        "│ {N} ┆ {S} ┆ {W} ┆ {E} │",
        "shape: (COUNT, 4)\n│ n ┆ s ┆ w ┆ e │\n│ --- ┆ --- ┆ --- ┆ --- │\n"
        "│ str ┆ str ┆ str ┆ str │\n╞═╪═╡\n",
    ),
    "comment_that_corrects": each(PLAIN, "# Once north south west east\n# right top left bottom\n"),
    "json_lines": each('{{"n": {n}, "s": {s}, "w": {w}, "e": {e}}}'),
    "python_keywords": each("Tile(top={n}, left={w}, right={e}, bottom={s})", "[", "]", ", "),
    "order_in_pairs": each(NSWE, "# NS WE\n"),
    "order_in_other_words": each(NSWE, "# vertical colors first\n"),
    "order_announced_in_other_words": each(NSWE, "# order: ylä ala vasen oikea\n"),
    "label_joined_by_a_dot": each("{j}." + PLAIN),
    "words": each("{E}{N}{W}{S}"),
    "words_to_split": each("{E}{N}{W}{S}", 'tiles = "', '".split()', " "),
}

# None of these says plainly which tiles are meant.
REFUSED = dict(
    wrong_count=each(PLAIN, "99\n"),
    rows_left_out=each(PLAIN, "", "\n... ... ... ..."),
    tibble_cut_short=each("{j} " + PLAIN, "  right top left bottom\n", "\n# i 5 more rows"),
    pandas_cut_short=each(PLAIN, "right top left bottom\n", "\n[99 rows x 4 columns]"),
    second_header=each(PLAIN, "right top left bottom\n", "\nnorth south west east\n1 2 3 4"),
    order_changes=each(PLAIN, "# ENWS\n", "\n# NSWE\n1 2 3 4"),
    order_between_tiles=each(PLAIN, "", "\n# NSWE\n1 2 3 4"),
    function_above_the_list=python("cut()", "def cut():\n    tiles.pop()\ntiles = ["),
    list_of_variables=each("t{i} = " + PYTHON, "", "\ntiles = [t0, t1, t0, t1]"),
    tile_above_the_header=each(PLAIN, "1 2 3 4\nright top left bottom\n"),
    short_first_tile=each("Tile {j}: " + PLAIN, "Tile 0: 1 2 3\n"),
    short_tuple=each(PYTHON, "", "\n(1, 2, 3)"),
    short_named_tuple=each("t{i} = " + PYTHON, "", "\nt99 = (1, 2, 3)"),
    name_given_twice=each("t{i} = " + PYTHON, "", "\nt0 = (1, 2, 3, 4)"),
    tile_replaced=each("t{i} = " + PYTHON, "", "\nt1 = t0"),
    two_lists=each("{{{e},{n},{w},{s}}}", "(* two *) a = {{1,2,3,4},{4,3,2,1}};\nb = {", "};", ","),
    transposed=each("{{{e},{n},{w},{s}}}", "Transpose[{", "}]", ","),
    matlab_transposed=each(PLAIN, "T = [", "]';", "; "),
    cut_at_once=each(PYTHON, "tiles = [", "][:1]", ", "),
    method_at_once=each(PYTHON, "T = WangTileSet([", "]).dual()", ", "),
    **{
        f"python_{name}": python(statement)
        for name, statement in {
            "append": "tiles.append((1, 2, 3, 4))",
            "plus": "tiles += ['abcd']",
            "slice": "T = WangTileSet(tiles[:1])",
            "delete": "del tiles[0]",
            "item": "tiles[0] = tiles[1]",
            "pop_in_print": "print(tiles.pop())",
            "alias": "other = tiles\nother.pop()",
            "reorder": "tiles = [(n, s, w, e) for e, n, w, s in tiles]",
            "reverse": "tiles = [t[::-1] for t in tiles]",
            "filter": "tiles = [t for t in tiles if t[0]]",
            "shuffle": "import random\nrandom.shuffle(tiles)",
            "loop": "for t in tiles:\n    t.reverse()",
            "rebind": "tiles = []",
            "imported": "from other import tiles",
            "dual": "T = WangTileSet(tiles)\nT = T.dual()",
            "inner_list": "T = WangTileSet(tiles)\nT.tiles().pop()",
            "last_value": "tiles\n_.pop()",
            "exec": "exec('tiles.pop()')",
            "function": "def show(t):\n    t.pop()\nshow(tiles)",
            "lambda": "show = lambda t: t.pop()\nshow(tiles)",
            "own_wrapper": "def list(t):\n    return t[:1]\ntiles = list(tiles)",
            "query_assigned": "tiles = show(tiles)",
            "loose_word": "'abcd'",
            "another_set": "T = WangTileSet(others)",
            "loose_tile": "(1, 2, 3, 4)",
        }.items()
    },
    statement_among_output=python("sage: len(tiles)\nCOUNT\ntiles.pop()", "sage: tiles = ["),
    output_then_changed=each(PYTHON, "sage: tiles\n[", "]\nsage: tiles.reverse()", ", "),
)


def _lines(write, head="", foot="", between="\n"):
    return lambda sets: head + between.join(write(tiles).strip() for tiles in sets) + foot + "\n"


_JSON = each("[{E},{N},{W},{S}]", "[", "]", ",")
_BRACES = each("{{{E}, {N}, {W}, {S}}}", "{", "}", ", ")
_KEYED = each('{{"n": {N}, "s": {S}, "w": {W}, "e": {E}}}', "[", "]", ", ")
_ORDERED = each("[{N},{S},{W},{E}]", '{"order": "NSWE", "tiles": [', "]}", ",")
_WORDS = each('"{E}{N}{W}{S}"', "[", "]", ", ")

# Ways to write many sets, whose colors are digits.
SET_A_LINE = {
    "brackets": _lines(each("[{E},{N},{W},{S}]", between=" ")),
    "tuples": _lines(each(TUPLE, between=", ")),
    "tuples_to_a_semicolon": _lines(each(TUPLE, foot=";", between=", ")),
    "braces": _lines(each("{{" + PLAIN + "}}", between="")),
    "angles": _lines(each("<{E},{N},{W},{S}>", between=" ")),
    "tabs": _lines(each(TUPLE, between="\t")),
    "semicolons": _lines(each(PLAIN, between="; ")),
    "bars": _lines(each(CSV, between=" | ")),
    "spaces": _lines(each(CSV, between=" ")),
    "words": _lines(each("{E}{N}{W}{S}", between=" ")),
    "quoted_words": _lines(_WORDS),
    "json_lines": _lines(_JSON),
    "json_lines_with_commas": _lines(_JSON, between=",\n"),
    "json_lines_with_keys": _lines(_KEYED),
    "json_lines_with_an_order": _lines(_ORDERED),
    "python_lines": _lines(each(PYTHON, "[", "]  # mine", ", ")),
    "mathematica_lines": _lines(_BRACES),
    "matlab_lines": _lines(each(PLAIN, "[", "]", "; ")),
    "assignments": _lines(each(TUPLE, "tiles = [", "]", ", ")),
    "named_lines": _lines(each(TUPLE, "a set: ", between=" ")),
    "order_as_a_name": _lines(each("[{N},{S},{W},{E}]", "NSWE: ", between=" ")),
    "numbered_lines": _lines(each(TUPLE, "1. ", between=" ")),
    "keyword_calls": _lines(each("Tile(top={N}, left={W}, right={E}, bottom={S})", between=" ")),
    "assignments_over_lines": _lines(each(TUPLE, "t = [  # mine\n", "\n]", ",\n")),
    "numpy_over_lines": _lines(each("[" + PLAIN + "]", "[", "]", "\n ")),
    "from_a_spreadsheet": _lines(each(PLAIN, between=";"), "sep=;\n", "\n;;;", "\n---\n"),
    "order_comment": _lines(each("[{N},{S},{W},{E}]", between=" "), "# NSWE\n\n"),
    "order_header": _lines(each("[{N},{S},{W},{E}]", between=" "), "north south west east\n"),
}
LIST_OF_SETS = {
    "json": _lines(_JSON, "[", "]", ","),
    "json_indented": _lines(
        each("[\n{E},\n{N},\n{W},\n{S}\n]", "[\n", "\n]", ",\n"), "[\n", "]", ",\n"
    ),
    "json_with_keys": _lines(_KEYED, "[", "]", ",\n"),
    "json_with_orders": _lines(_ORDERED, "[", "]", ",\n"),
    "json_with_names": lambda sets: json.dumps(
        {"order": "NSWE"}
        | {f"t{k}": [[n, s, w, e] for e, n, w, s in t] for k, t in enumerate(sets)}
    ),
    "json_fenced": _lines(_JSON, "```json\n[", "]\n```", ","),
    "json_words": _lines(_WORDS, "[", "]", ","),
    "python_list": _lines(each(PYTHON, "[", "]", ", "), "sets = [\n", ",\n]", ",  # one's [\n"),
    "python_with_an_order": _lines(each(PYTHON_NSWE, "(", ")", ", "), "[  # NSWE\n", "]", ",\n"),
    "mathematica_list": _lines(_BRACES, "(* mine *)\nsets = {", "};", ", "),
}
