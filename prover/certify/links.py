"""One function a rule: from a tile set and a recipe's choices to a link."""

from collections.abc import Callable, Sequence

from prover.certify.model import SHEAR, Json, Link, NamedTiles, Refutation, centred
from prover.certify.table import Table, color
from prover.core import markers as algorithms
from prover.core.alignment import aligned
from prover.core.blocks import overlapping, plausible_blocks, surrounded_blocks
from prover.core.encoding import Placed, Window
from prover.core.equivalence import SYMMETRIES, Matrix, color_maps, find_equivalence, pull_back
from prover.core.morphisms import Morphism, identity, letter_to_letter
from prover.core.propagation import Margins
from prover.core.solving import (
    Reach,
    forbidden_dominoes,
    reach_text,
    tiles_with_surrounding,
    with_surrounding,
)
from prover.core.tiles import (
    HORIZONTAL,
    VERTICAL,
    Block,
    Domino,
    Tile,
    Tiles,
    by_color,
    check_indices,
    domino_block,
    fuse,
    matching_dominoes,
)
from prover.errors import WangcertError
from prover.wording import counted

_COMMON_KEYS = ("rule", "to", "same_step")
_LABELS = {HORIZONTAL: "horizontal", VERTICAL: "vertical"}
_ALPHABETS = ("left-right", "top-bottom")


def desubstitute(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "direction", "radius", "margins", "side", "markers")
    direction, reach = choices.integer("direction", 1, 2), choices.reach()
    side = choices.choice("side", ("left", "right"), default="right")
    near = Margins(reach.sizes[:1]) if isinstance(reach, Margins) else reach
    markers = _choose_markers(fine.tiles, direction, near, choices)
    tiles, images = algorithms.find_substitution(fine.tiles, markers, direction, near, side)
    if isinstance(reach, Margins):
        pairs = tuple(image for image in images if len(image) + len(image[0]) > 2)
        useless = set(pairs) - set(with_surrounding(fine.tiles, pairs, reach))
        images = tuple(image for image in images if image not in useless)
        tiles = fuse(fine.tiles, images)
        refutations = _needed_refutations(fine.tiles, set(markers), direction, side, images, reach)
    else:
        refutations = domino_refutations(fine.tiles, (HORIZONTAL, VERTICAL), reach)
    if len(set(tiles)) < len(tiles):
        raise WangcertError(
            "two images have the same colors all round; try the other side or a larger radius"
        )
    details = {"direction": direction, "side": side, "markers": markers, "refutations": refutations}
    return Link("desubstitute", fine, _coarse(name, tiles), Morphism(images), details)


def prune(fine: NamedTiles, name: str, choices: Table) -> Link:
    everything = range(len(fine.tiles))
    if "window" in choices:
        choices.allow(*_COMMON_KEYS, "window", "remove", "seed")
        patterns = tuple(_removal(fine.tiles, item) for item in choices.tables("remove"))
        if not patterns:
            raise WangcertError("list the tiles: remove = [{ tile = 24, at = [35, 4] }]")
        window = Window(fine.tiles, *choices.size("window"))
        seed = choices.get("seed", int) if "seed" in choices else None
        refutations = [Refutation("tiles", window, patterns, seed)]
        kept = sorted(set(everything) - {placed.block[0][0] for placed in patterns})
    else:
        choices.allow(*_COMMON_KEYS, "radius", "margins")
        kept = tiles_with_surrounding(fine.tiles, choices.reach())
        removed: list[Block] = [((tile,),) for tile in sorted(set(everything) - set(kept))]
        refutations = centred("tiles", fine.tiles, removed, choices.reach())
    coarse = _coarse(name, tuple(fine.tiles[tile] for tile in kept))
    return Link("prune", fine, coarse, letter_to_letter(kept), {"refutations": refutations})


def align(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "direction", "radius", "margins")
    direction, reach = choices.integer("direction", 1, 2), choices.reach()
    tiles, markers = aligned(fine.tiles, direction, reach)
    refutations = domino_refutations(fine.tiles, (HORIZONTAL, VERTICAL), reach)
    details = {"direction": direction, "markers": markers, "refutations": refutations}
    return Link("align", fine, _coarse(name, tiles), identity(len(tiles)), details)


def shear(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "radius", "margins")
    tiles, pairs = algorithms.shear(fine.tiles, choices.reach())
    refutations = domino_refutations(fine.tiles, (HORIZONTAL,), choices.reach())
    details = {"images": pairs, "refutations": refutations}
    morphism = letter_to_letter([tile for tile, _ in pairs])
    return Link("shear", fine, _coarse(name, tiles), morphism, details, SHEAR)


def blocks(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "size", "radius", "margins")
    (width, height), reach = choices.block_size(), choices.reach()
    plausible = plausible_blocks(fine.tiles, width, height, reach)
    kept = surrounded_blocks(fine.tiles, width, height, reach)
    directions = [way for way, cells in ((HORIZONTAL, width), (VERTICAL, height)) if cells > 1]
    refutations = domino_refutations(fine.tiles, directions, reach)
    refutations += centred("blocks", fine.tiles, sorted(set(plausible) - set(kept)), reach)
    coarse = _coarse(name, overlapping(fine.tiles, kept))
    morphism = letter_to_letter([block[-1][0] for block in kept])
    return Link("blocks", fine, coarse, morphism, {"images": kept, "refutations": refutations})


def embed(fine: NamedTiles, name: str, choices: Table) -> Link:
    if "keep" in choices:
        choices.allow(*_COMMON_KEYS, "keep")
        check_indices(fine.tiles, kept := choices.integers("keep"))
        coarse = NamedTiles(name, tuple(fine.tiles[tile] for tile in kept))
    else:
        choices.allow(*_COMMON_KEYS, "tiles", *_ALPHABETS, "keep")
        coarse = NamedTiles(name, choices.tiles())
    forget = [choices.get(alphabet, dict, default={}) for alphabet in _ALPHABETS]
    images = []
    for index, tile in enumerate(coarse.tiles):
        plain = Tile(*(color(forget[side % 2].get(c, c)) for side, c in enumerate(tile)))
        if plain not in fine.tiles:
            raise WangcertError(
                f"without its decorations, tile {index} is {tuple(plain)}, not in {fine.name}"
            )
        images.append(fine.tiles.index(plain))
    _check_one_to_one(coarse.tiles, images)
    return Link("embed", fine, coarse, letter_to_letter(images), _colors(fine, coarse, images))


def relabel(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "tiles")
    return relabel_as(fine, NamedTiles(name, choices.tiles()))


def relabel_as(fine: NamedTiles, coarse: NamedTiles) -> Link:
    images = find_equivalence(coarse.tiles, fine.tiles)
    if images is None:
        raise WangcertError(
            f"{fine.name} ({counted(len(fine.tiles), 'tile')}) is not equivalent to {coarse.name}"
            f" ({counted(len(coarse.tiles), 'tile')});"
            " try to prune it first, or to desubstitute further"
        )
    return Link("relabel", fine, coarse, letter_to_letter(images), _colors(fine, coarse, images))


def symmetry(fine: NamedTiles, name: str, choices: Table) -> Link:
    choices.allow(*_COMMON_KEYS, "matrix")
    matrix = read_symmetry(choices)
    coarse = NamedTiles(name, pull_back(fine.tiles, matrix))
    return Link("symmetry", fine, coarse, identity(len(fine.tiles)), {"matrix": matrix}, matrix)


RULES: dict[str, Callable[[NamedTiles, str, Table], Link]] = {
    rule.__name__: rule
    for rule in (desubstitute, prune, shear, blocks, embed, relabel, symmetry, align)
}


def read_symmetry(choices: Table) -> Matrix:
    matrix = next((m for m in SYMMETRIES if m == choices.block("matrix")), None)
    if matrix is None:
        raise WangcertError("matrix must be a symmetry of the square, such as [[0, -1], [1, 0]]")
    return matrix


def domino_refutations(tiles: Tiles, directions: Sequence[int], reach: Reach) -> list[Refutation]:
    refutations = []
    for direction in directions:
        forbidden = forbidden_dominoes(tiles, direction, reach)
        blocks = [domino_block(direction, domino) for domino in forbidden]
        refutations += centred(_LABELS[direction], tiles, blocks, reach)
    return refutations


def _needed_refutations(
    tiles: Tiles, markers: set[int], along: int, side: str, images: Sequence[Block], reach: Margins
) -> list[Refutation]:
    """Only the dominoes that would spoil the desubstitution: most others could be refuted too."""
    listed, across = set(images), 3 - along

    def spoils(domino: Domino) -> bool:
        neighbour, tile = domino if side == "left" else domino[::-1]
        if neighbour in markers:
            return domino_block(along, domino) not in listed
        return tile not in markers and ((tile,),) not in listed

    needed = {
        along: [d for d in matching_dominoes(tiles, along) if spoils(d)],
        across: [
            (u, v) for u, v in matching_dominoes(tiles, across) if (u in markers) != (v in markers)
        ],
    }
    return [
        refutation
        for direction, label in _LABELS.items()
        for refutation in centred(
            label, tiles, [domino_block(direction, d) for d in needed[direction]], reach
        )
    ]


def _choose_markers(tiles: Tiles, direction: int, reach: Reach, choices: Table) -> list[int]:
    found = algorithms.find_markers(tiles, direction, reach)
    further = f"at {reach_text(reach)}; try {reach + 1 if isinstance(reach, int) else 'a radius'}"
    if not found:
        raise WangcertError(f"no markers {further}, or direction {3 - direction}")
    listing = "the marker sets are " + ", ".join(map(str, found))
    if "markers" not in choices and len(found) == 1:
        return found[0]
    wanted = choices.integers("markers") if "markers" in choices else []
    if not wanted:
        raise WangcertError(f"{listing}; choose one by a tile in it: markers = [{found[0][0]}]")
    for tile in wanted:
        if not any(tile in markers for markers in found):
            raise WangcertError(f"tile {tile} is not a marker {further} ({listing})")
    return sorted(tile for markers in found if set(wanted) & set(markers) for tile in markers)


def _check_one_to_one(tiles: Tiles, images: Sequence[int]) -> None:
    facing = [by_color(tiles, (side + 2) % 4) for side in range(4)]
    around = [
        [{images[other] for other in facing[side][tile[side]]} for side in range(4)]
        for tile in tiles
    ]
    for b, image in enumerate(images):
        for a in (a for a in range(b) if images[a] == image):
            if all(x & y for x, y in zip(around[a], around[b], strict=True)):
                raise WangcertError(
                    f"tiles {a} and {b} differ only in decorations, and no neighbour tells which"
                    " one is meant; decorate their neighbours too"
                )


def _removal(tiles: Tiles, item: Table) -> Placed:
    item.allow("tile", "at")
    tile = item.get("tile", int)
    check_indices(tiles, [tile])
    x, y = item.integers("at", 2)
    return Placed(x, y, ((tile,),))


def _coarse(name: str, tiles: Tiles) -> NamedTiles:
    if not tiles:
        raise WangcertError("no tile is left, so nothing tiles the plane; end with [empty] instead")
    return NamedTiles(name, tiles)


def _colors(fine: NamedTiles, coarse: NamedTiles, images: Sequence[int]) -> Json:
    maps = color_maps(coarse.tiles, fine.tiles, images)
    return {"colors": dict(zip(_ALPHABETS, maps, strict=True))}
