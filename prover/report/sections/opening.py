"""The patch with which every verified page opens."""

from prover.certify.model import Json
from prover.core.catalogue import is_hat
from prover.core.tiles import BOTTOM, LEFT, RIGHT, TOP, Block, Tiles
from prover.pictures.hats import hats
from prover.pictures.stamps import look
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.tilings.rectangles import certified_patch

_WIDTH, _HEIGHT, _PIXELS = 32, 14, 30
_LARGEST_SQUARE, _MOST_STEPS = 12, 100_000


def opening(proof: Proof, gallery: Gallery) -> Json:
    stored = proof.stored
    tiles, grown = stored.first.tiles, None
    if all(map(patches.has_modest_links, stored.chains)):
        grown = certified_patch(stored, _WIDTH, _HEIGHT)
    cells = grown.tiles if grown else some_square(tiles)
    scene = patches.scene(cells, *look(tiles, _PIXELS if grown else 56, indexed=not grown))
    as_hats = (
        gallery.scenes("the same patch as hats", hats(tiles, cells)) if is_hat(tiles) else None
    )
    return {
        "patch": gallery.scenes("a patch", scene),
        "size": (len(cells[0]), len(cells)),
        "is_hat": is_hat(tiles),
        "hats": as_hats,
    }


def some_square(tiles: Tiles) -> Block:
    """The largest that a short search finds. A SAT call could take any time."""
    found: Block = ((0,),)
    for side in range(2, _LARGEST_SQUARE + 1):
        pending: list[tuple[int, ...]] = [()]
        for _ in range(_MOST_STEPS // len(tiles)):
            if not pending or len(cells := pending.pop()) == side * side:
                break
            left = tiles[cells[-1]][RIGHT] if len(cells) % side else None
            top = tiles[cells[-side]][BOTTOM] if len(cells) >= side else None
            pending += [
                (*cells, index)
                for index, tile in enumerate(tiles)
                if left in (None, tile[LEFT]) and top in (None, tile[TOP])
            ]
        if len(cells) < side * side:
            break
        found = tuple(cells[start : start + side] for start in range(0, side * side, side))
    return found
