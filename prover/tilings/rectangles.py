"""A tiling of a rectangle, by the quickest way that is known for the tiles."""

from functools import partial

import numpy as np
from attrs import evolve

from prover.certify.links import symmetry
from prover.certify.model import NamedTiles
from prover.certify.table import Table
from prover.core.encoding import Window
from prover.core.solving import tile_window
from prover.core.tiles import Block, Tiles
from prover.errors import NoTiling, at
from prover.files.certificates import Stored
from prover.files.subjects import Subject
from prover.search.tori import find_skew_torus
from prover.tilings.grow import Grown, check_valid, grow, grow_from
from prover.tilings.inflate import inflated_patch
from prover.tilings.numbers import spell_numbers
from prover.wording import a_size

_FEW_CELLS = 200  # SAT answers for so few before SciPy has loaded.
_TORUS_STEPS = 1_500_000  # Enough for skew tori of about 35 cells.
_LEAST_EFFORT, _MOST_EFFORT = 300_000, 5_000_000


def tile_rectangle(subject: Subject, width: int, height: int) -> Grown:
    stored = subject.stored()
    grown = (stored and certified_patch(stored, width, height)) or _searched(
        subject.tiles, width, height
    )
    check_valid(subject.tiles, grown.tiles)
    return grown


def certified_patch(stored: Stored, width: int, height: int) -> Grown | None:
    """With no search, if the certificate's ending builds a tiling."""
    last = stored.chains[-1]
    if not (last.structure or last.zones or last.torus or last.inflation):
        return None
    if stored.behind:
        steps = [step for _, step in stored.steps[: len(stored.steps) - len(last.links)]]
        grown = grow_from(
            steps, lambda rows, columns: _built(last, columns, rows).tiles, width, height
        )
        return grown._replace(owners=None)
    return _built(stored, width, height)


def _built(chain: Stored, width: int, height: int) -> Grown:
    if structure := chain.structure:
        # With no step before the loop, the supertiles are the loop's own images.
        return grow(evolve(structure, links=structure.links or structure.loop), width, height)
    if chain.inflation:
        source = partial(inflated_patch, chain.inflation)
        links = [link for _, link in chain.links]
        return grow_from(links, source, width, height) if links else source(height, width)
    if chain.torus:
        return _repeated(chain.torus, width, height)
    return spell_numbers(chain, width, height)


def _searched(tiles: Tiles, width: int, height: int) -> Grown:
    if numbers := _with_zones(tiles):
        return spell_numbers(numbers, width, height)
    if torus := _quick_torus(window := Window(tiles, width, height)):
        return _repeated(torus, width, height)
    with at("without a certificate's folder as SET"):
        solution = tile_window(window)
    if solution is None:
        raise NoTiling(f"no tiling of {a_size(width, height)} rectangle exists")
    return Grown(np.array(solution, np.int32), None)


def _repeated(torus: Block, width: int, height: int) -> Grown:
    rows, columns = np.ogrid[:height, :width]
    block = np.array(torus, np.int32)
    return Grown(block[rows % len(block), columns % block.shape[1]], None)


def _with_zones(tiles: Tiles) -> Stored | None:
    """Zones that a short search finds."""
    from prover.search.multipliers import find_numbers

    found = next((numbers for numbers in find_numbers(tiles) if numbers.zones), None)
    if found is None:
        return None
    first = NamedTiles("T0", tiles)
    turn = symmetry(first, "T1", Table({"matrix": list(map(list, found.matrix))}))
    return Stored(first, [("", turn)], None, None, found.zones)


def _quick_torus(window: Window) -> Block | None:
    """Look for a period, for a few times as long as the window's formula would take to load."""
    if window.width * window.height <= _FEW_CELLS:
        return None
    from prover.search.periods import find_torus

    effort = min(_MOST_EFFORT, max(_LEAST_EFFORT, 5 * window.variable_count()))
    return find_torus(window.tiles, effort) or find_skew_torus(window.tiles, _TORUS_STEPS + effort)
