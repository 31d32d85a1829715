"""The library's pictures, under the options of slabbe's `tikz` methods."""

import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from prover.core.numbers import if_integer, integer, positive
from prover.core.patches import block_cells
from prover.core.tiles import Block, Tiles
from prover.errors import WangcertError
from prover.pictures import figures
from prover.pictures.palette import named_paint
from prover.pictures.scene import Grid, Scene, flow
from prover.pictures.stamps import Look, Style, look, numbered
from prover.pictures.tikz import MOST_CELLS
from prover.pictures.tikz_picture import TikzPicture

Key = TypeVar("Key")
Options = Mapping[str, Any]
_COMMON = "scale size id label edges".split()
_IGNORED = """font fontsize rotate space extra_space direction id_color id_format label_shift
    label_color right_edges top_edges left_edges bottom_edges draw_H draw_V extra_before
    extra_after subst_arrow_node fill_background_fn domain_fill_background_fn
    codomain_fill_background_fn""".split()
# The base colors of LaTeX's xcolor, where those of CSS differ.
_XCOLOR = {
    "green": "#00ff00",
    "lightgray": "#bfbfbf",
    "darkgray": "#404040",
    "brown": "#bf8040",
    "lime": "#bfff00",
    "orange": "#ff8000",
    "pink": "#ffbfbf",
    "purple": "#bf0040",
    "violet": "#800080",
}
_LONGEST_SIDE_PIXELS = 4000


def tile_set(tiles: Tiles, options: Options) -> TikzPicture:
    _check(options, "ncolumns", "color", "color_by_tile_id")
    style = _look(tiles, options, "color", "color_by_tile_id")
    parts = [figures.patch({(0, 0): index}, style) for index in range(len(tiles))]
    return _scaled(flow(parts, columns=_columns(options)), options)


def tiling(tiles: Tiles, rows: Block, options: Options) -> TikzPicture:
    _check(options, "color", "color_by_tile_id")
    cells = np.asarray(rows)
    height, width = cells.shape
    room = 1000 if cells.size <= MOST_CELLS else max(1, _LONGEST_SIDE_PIXELS // max(cells.shape))
    stamps, pixels = _look(tiles, options, "color", "color_by_tile_id", room)
    return _scaled(Scene(width, height, pixels, [Grid(0, 0, cells, stamps)]), options)


def morphism(
    images: Sequence[Block], coarse: Tiles | None, fine: Tiles | None, options: Options
) -> TikzPicture:
    patches = list(map(block_cells, images))
    if coarse is None or fine is None:
        _check(options, "ncolumns")
        source = target = numbered(max([len(images), *(max(p.values()) + 1 for p in patches)]))
    else:
        domain = "domain_color", "domain_color_by_id"
        codomain = "codomain_color", "codomain_color_by_id"
        _check(options, "ncolumns", *domain, *codomain)
        source, target = _look(coarse, options, *domain), _look(fine, options, *codomain)
    parts = figures.morphism_rows(patches, source, target)
    return _scaled(flow(parts, columns=_columns(options)), options)


def tikz_paint(name: object) -> str:
    """The paint that TikZ means by a name or a mixture. No name ever reaches LaTeX.

    >>> tikz_paint("green"), tikz_paint("red!25"), tikz_paint("blue!50!black")
    ('#00ff00', '#ffbfbf', '#000080')
    """
    parts = str(name).split("!")
    names, shares = parts[::2] + ["white"] * (len(parts) % 2 == 0), parts[1::2]
    paints = [paint for part in names if (paint := _XCOLOR.get(part) or named_paint(part))]
    if len(paints) < len(names) or not all(re.fullmatch(r"100|\d\d?(\.\d+)?", s) for s in shares):
        raise WangcertError(f"{name!r} is not a color such as 'red', 'red!30' or '#ff0000'")
    mixed, *others = (np.array(list(bytes.fromhex(paint[1:]))) for paint in paints)
    for share, other in zip(shares, others, strict=True):
        mixed = other + (mixed - other) * float(share) / 100
    return "#" + bytes(round(part) for part in mixed.tolist()).hex()


def _check(options: Options, *own: str) -> None:
    for name in options:
        if name not in (*own, *_COMMON, *_IGNORED):
            raise WangcertError(
                f"there is no option {name!r}; there are {', '.join([*own, *_COMMON])}"
            )
    for name in ("scale", "size", "ncolumns"):
        positive(options.get(name, 1), name)
    if ignored := [name for name in _IGNORED if options.get(name) is not None]:
        warnings.warn(f"wangcert's pictures ignore {', '.join(ignored)}", stacklevel=4)


def _columns(options: Options) -> int:
    return integer(options.get("ncolumns", 4), "ncolumns")


def _look(tiles: Tiles, options: Options, by_color: str, by_tile: str, room: int = 1000) -> Look:
    style = Style(
        _paints(options.get(by_color), {color for tile in tiles for color in tile}),
        _paints(options.get(by_tile), range(len(tiles))),
        options.get("label", True),
        options.get("edges", True),
    )
    return look(tiles, room, indexed=options.get("id", True), style=style)


def _paints(chosen: Any, keys: Iterable[Key]) -> dict[Key, str]:
    """A defaultdict has every key."""
    if chosen is None:
        return {}
    if isinstance(chosen, str):
        return dict.fromkeys(keys, tikz_paint(chosen))
    pairs = chosen.items() if isinstance(chosen, Mapping) else enumerate(chosen)
    names = {str(if_integer(key)): name for key, name in pairs}
    default = getattr(chosen, "default_factory", None)
    found = {key: names.get(str(key)) or (default and default()) for key in keys}
    return {key: tikz_paint(name) for key, name in found.items() if name}


def _scaled(scene: Scene, options: Options) -> TikzPicture:
    factor = float(options.get("scale", 1)) * float(options.get("size", 1))
    return TikzPicture(scene._replace(pixels=max(1, round(scene.pixels * factor))))
