"""Scenes as a LaTeX document with one TikZ picture, for pdflatex."""

from prover.errors import WangcertError
from prover.pictures.scene import INK, Grid, Lines, Polygon, Scene, Shape, Stamp

MOST_CELLS = 2_500  # Past this, TeX runs out of memory.
_POINTS_A_PIXEL = 0.75
_LONGEST_PAGE_POINTS = 12_000  # TeX's lengths end at 16,383 pt.
_ACCENTED = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"


def document(scene: Scene) -> str:
    unit = _unit(scene)
    page = f"paperwidth={scene.width * unit + 8:.0f}pt, paperheight={scene.height * unit + 8:.0f}pt"
    lines = [
        "\\documentclass{article}",
        f"\\usepackage[{page}, margin=3pt]{{geometry}}",
        "\\usepackage{tikz}",
        "\\pagestyle{empty}",
        "\\begin{document}",
        "% To use this in a paper, copy from here to the end of the last tikzpicture.",
        content(scene) + "\\end{document}",
    ]
    return "\n".join(lines) + "\n"


def content(scene: Scene) -> str:
    """The picture alone, for a document that loads tikz."""
    grids = [item for item in scene.items if isinstance(item, Grid)]
    if (sum(grid.cells.size for grid in grids) or len(scene.items)) > MOST_CELLS:
        raise WangcertError(f"TeX cannot hold over {MOST_CELLS:,} tiles; try .svg or .png")
    unit = _unit(scene)
    stamps: dict[Stamp, int] = {}
    body = []
    for item in scene.items:
        if not isinstance(item, Grid):
            body.append(_shape(item, unit))
            continue
        for y, row in enumerate(item.cells.tolist()):
            for x, tile in enumerate(row):
                if tile >= 0:
                    number = stamps.setdefault(item.stamps[tile], len(stamps))
                    body.append(f"\\wangtile{{{number}}}{{{item.x + x:.3f}}}{{{item.y + y:.3f}}}")

    begin = f"\\begin{{tikzpicture}}[x={unit:.3f}pt, y=-{unit:.3f}pt, line cap=rect]"
    lines = [
        "\\def\\wangtile#1#2#3{\\pgftext[at={\\pgfpointxy{#2}{#3}}, left, top]%",
        "  {\\expandafter\\usebox\\csname wangbox#1\\endcsname}}%",
    ]
    for stamp, number in stamps.items():
        box = f"\\csname wangbox{number}\\endcsname"
        lines += [
            f"\\expandafter\\newbox{box}\\expandafter\\sbox{box}{{{begin}",
            "\\useasboundingbox (0,0) rectangle (1,1);",
            *(_shape(shape, unit) for shape in stamp),
            "\\end{tikzpicture}}%",
        ]
    lines += [
        f"\\noindent{begin}",
        f"\\useasboundingbox (0,0) rectangle {_point(scene.width, scene.height)};",
        *body,
        "\\end{tikzpicture}",
    ]
    return "\n".join(lines) + "\n"


def _unit(scene: Scene) -> float:
    longest = max(scene.width, scene.height)
    return min(scene.pixels * _POINTS_A_PIXEL, _LONGEST_PAGE_POINTS / longest)


def _shape(shape: Shape, unit: float) -> str:
    if isinstance(shape, Polygon):
        path = " -- ".join(_point(x, y) for x, y in shape.points)
        return f"\\fill[color={_color(shape.fill)}] {path} -- cycle;"
    if isinstance(shape, Lines):
        path = "\n".join(f"{_point(a, b)} -- {_point(c, d)}" for a, b, c, d in shape.segments)
        pen = f"color={_color(shape.color)}, line width={shape.width * unit:.2f}pt"
        return f"\\draw[{pen}] {path};"
    options = f"scale={shape.size * unit / 9:.3f}" + ", rotate=90" * shape.upright
    options += f", text={_color(shape.color)}" * (shape.color != INK)
    text = "".join(map(_letter, shape.text))
    return f"\\node[{options}] at {_point(shape.x, shape.y)} {{\\ttfamily {text}}};"


def _letter(letter: str) -> str:
    """By its place in the typewriter font, so that no character can act as a command."""
    if (letter.isascii() and letter.isalnum()) or letter in _ACCENTED:
        return letter
    if letter == " ":
        return "\\ "
    return f"{{\\char{ord(letter)}}}" if letter.isascii() else f"U+{ord(letter):04X}"


def _point(x: float, y: float) -> str:
    return f"({x:.3f},{y:.3f})"


def _color(color: str) -> str:
    red, green, blue = bytes.fromhex(color[1:])
    return f"{{rgb,255:red,{red};green,{green};blue,{blue}}}"
