"""The theorem hat_aperiodic. The hints tell Kites/Encoding.v which hats each tile stands for.

They are found from the hat alone: its covers of one hexagon are Wang tiles, and these are compared
with the certificate's. So the order of the tiles and the names of the colors play no part.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from formal.errors import NotProvedError
from formal.export import chain as chains
from formal.export import coq
from formal.export.certificate import Export, export
from formal.export.reader import open_certificate
from formal.export.tiles import TileSet, read_tile_set

Kite = tuple[int, int, int]
Piece = frozenset[Kite]
Cover = tuple[Piece, ...]

_HAT = ((0, 0, 0), (0, 0, 1), (0, 0, 4), (0, 0, 5), (1, -1, 1), (1, -1, 2), (1, 0, 3), (1, 0, 4))
_HEXAGON = tuple((0, 0, k) for k in range(6))
_STEPS = ((1, 0), (0, 1), (-1, 0), (0, -1))  # Right, top, left, bottom.
_SEARCH = "`wangcert search hat --out DIR` writes such a certificate"

_THEOREM = coq.Theorem(
    "hat_aperiodic",
    "hat_statement",
    "Data.Hats.hat_proved",
    "The grid of kites has a partition into hats, and none has a nonzero translation as a period."
    " That every tiling of the plane by hats lies on such a grid is cited, and not proved here"
    " (Smith, Myers, Kaplan and Goodman-Strauss, arXiv:2303.10798).",
    pages=("Hat",),
)


def export_hat(folder: Path) -> Export:
    """The theorem rests on the certificate's theorem `aperiodic`."""
    root = open_certificate(folder)
    first = read_tile_set(root["name"], root["tiles"], 0)
    hints = [[sorted(piece) for piece in cover] for cover in covers_of(first)]
    exported = export(folder, jeandel_rao=False)
    if "aperiodic" not in exported.proved:
        raise NotProvedError(f"hat_aperiodic needs a proof that the tiles are aperiodic; {_SEARCH}")
    sentences = [
        coq.about("the comparison of the first tile set with the hat"),
        coq.definition("hats : list (list (list (Z * Z * Z)))", coq.term(hints)),
        coq.computed("hats_checked", f"Encoding.check {first.term} hats"),
        coq.lemma(
            "hat_proved", "Hat.hat_statement", "Encoding.sound _ _ hats_checked first_aperiodic"
        ),
    ]
    module = coq.module(f"{chains.IMPORTS} Data.Conclusions", "Hat Kites.Encoding", sentences)
    return replace(exported, modules=exported.modules | {"Hats": module}, theorems=[_THEOREM])


def covers_of(tile_set: TileSet) -> list[Cover]:
    """For each tile, the hats that it stands for."""
    covers = list(_covers(list(dict.fromkeys(_hats_at_origin())), ()))
    if len(tile_set.tiles) == len(covers):
        outlines = [[_shared(cover, *step) for step in _STEPS] for cover in covers]
        ours, theirs = _signatures(outlines), _signatures(tile_set.tiles)
        if sorted(ours) == sorted(theirs):
            return [covers[ours.index(signature)] for signature in theirs]
    raise NotProvedError(
        f"hat_aperiodic needs a certificate about the hat's {len(covers)} tiles, and the tiles of"
        f" {tile_set.name} are not those, under any names of the colors; {_SEARCH}"
    )


def _moved(piece: Iterable[Kite], a: int, b: int) -> Piece:
    return frozenset((i + a, j + b, k) for i, j, k in piece)


def _hats_at_origin() -> Iterator[Piece]:
    kites: Sequence[Kite] = _HAT
    for _ in range(2):
        for _ in range(6):
            yield from (_moved(kites, -i, -j) for i, j, _ in kites)
            kites = [(-j, i + j, (k + 1) % 6) for i, j, k in kites]
        kites = [(i + j, -j, (1 - k) % 6) for i, j, k in kites]


def _covers(hats: Sequence[Piece], chosen: Cover) -> Iterator[Cover]:
    taken = frozenset[Kite]().union(*chosen)
    free = [kite for kite in _HEXAGON if kite not in taken]
    if not free:
        yield chosen
        return
    for hat in hats:
        if free[0] in hat and taken.isdisjoint(hat):
            yield from _covers(hats, (*chosen, hat))


def _shared(cover: Cover, a: int, b: int) -> frozenset[Piece]:
    """The hats that meet the hexagon (a, b) too, as the left or the lower one sees them."""
    meeting = (hat for hat in cover if any((i, j) == (a, b) for i, j, _ in hat))
    return frozenset(_moved(hat, max(-a, 0), max(-b, 0)) for hat in meeting)


def _signatures(tiles: Sequence[Sequence[Hashable]]) -> list[int]:
    """Numbers that do not depend on the names of the colors, and tell the hat's tiles apart.

    A tile's number is refined by those of the tiles that share its colors, until no more differ.
    """
    signatures, distinct = [0] * len(tiles), 0
    while distinct < (distinct := len(set(signatures))):
        bearers: dict[Hashable, list[tuple[int, int]]] = defaultdict(list)
        for tile, signature in zip(tiles, signatures, strict=True):
            for side, color in enumerate(tile):
                bearers[side % 2, color].append((side, signature))
        signatures = [
            hash((signature, *(tuple(sorted(bearers[s % 2, c])) for s, c in enumerate(tile))))
            for tile, signature in zip(tiles, signatures, strict=True)
        ]
    return signatures
