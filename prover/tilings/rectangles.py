"""A tiling of a rectangle, by the quickest way that is known for the tiles."""

import numpy as np
from attrs import evolve

from prover.certify.links import symmetry
from prover.certify.model import NamedTiles
from prover.certify.table import Table
from prover.core.encoding import Window
from prover.core.solving import tile_window
from prover.core.tiles import Block
from prover.errors import NoTiling, at
from prover.files.certificates import Stored
from prover.files.subjects import Subject
from prover.files.tile_files import LoadedTiles
from prover.tilings.grow import Grown, check_valid, grow, grow_from
from prover.tilings.numbers import spell_numbers

_FEW_CELLS = 200  # SAT answers for so few before SciPy has loaded.
_LEAST_EFFORT, _MOST_EFFORT = 300_000, 5_000_000


def tile_rectangle(subject: Subject, width: int, height: int) -> Grown:
    stored, window = subject.stored(), Window(subject.tiles, width, height)
    if stored and stored.behind:
        grown = _across_comparisons(subject, stored, width, height)
    elif structure := subject.find_structure():
        # With no step before the loop, the supertiles are the loop's own images.
        grown = grow(evolve(structure, links=structure.links or structure.loop), width, height)
    elif numbers := _with_zones(subject):
        grown = spell_numbers(numbers, width, height)
    elif torus := (stored and stored.torus) or _quick_torus(window):
        rows, columns = np.ogrid[:height, :width]
        block = np.array(torus, np.int32)
        grown = Grown(block[rows % len(block), columns % block.shape[1]], None)
    else:
        with at("without a certificate's folder as SET"):
            solution = tile_window(window)
        if solution is None:
            raise NoTiling(f"no tiling of a {width} x {height} rectangle exists")
        grown = Grown(np.array(solution, np.int32), None)
    check_valid(subject.tiles, grown.tiles)
    return grown


def _across_comparisons(subject: Subject, stored: Stored, width: int, height: int) -> Grown:
    last = stored.chains[-1]
    if not (last.structure or last.zones or last.torus):  # It may have no tiling at all.
        return tile_rectangle(subject._replace(stored=lambda: None), width, height)
    behind = Subject(LoadedTiles(last.first.tiles, "ENWS", "a certificate"), lambda: last)
    steps = [step for _, step in stored.steps[: len(stored.steps) - len(last.links)]]
    grown = grow_from(
        steps, lambda rows, columns: tile_rectangle(behind, columns, rows).tiles, width, height
    )
    return grown._replace(owners=None)


def _with_zones(subject: Subject) -> Stored | None:
    """The subject's own certificate, or else zones that a short search finds."""
    if (stored := subject.stored()) and (stored.zones or stored.torus):
        return stored if stored.zones else None
    from prover.search.multipliers import find_numbers

    found = next((numbers for numbers in find_numbers(subject.tiles) if numbers.zones), None)
    if found is None:
        return None
    first = NamedTiles("T0", subject.tiles)
    turn = symmetry(first, "T1", Table({"matrix": list(map(list, found.matrix))}))
    return Stored(first, [("", turn)], None, None, found.zones)


def _quick_torus(window: Window) -> Block | None:
    """Look for a period, for a few times as long as the window's formula would take to load."""
    if window.width * window.height <= _FEW_CELLS:
        return None
    from prover.search.periods import find_torus

    effort = min(_MOST_EFFORT, max(_LEAST_EFFORT, 5 * window.variable_count()))
    return find_torus(window.tiles, effort)
