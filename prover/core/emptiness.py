"""A DRAT proof that a window has no tiling, made to be cheap to check."""

from functools import lru_cache
from itertools import chain

from prover.core.backtracking import Backtracker, Neighbours
from prover.core.deadlines import heed_deadline
from prover.core.encoding import Placed, Window
from prover.core.solving import drat_proof
from prover.core.trimming import used_lemmas

NO_PATTERN = (Placed(0, 0, ()),)
CHEAP = 200_000  # A `checking_cost` of about half a second.
_LARGE = 2_000_000
_MOST_CELLS, _FEW_STEPS, _LOOKAHEAD, _MOST_STEPS = 2_500, 300_000, 12, 20_000_000


def checking_cost(window: Window, proof: str) -> int:
    """The checker builds the formula, and then propagates through the window for each lemma."""
    return window.width * window.height * (proof.count("\n") + 20)


@lru_cache(maxsize=4)  # A search asks first, and its recipe asks again.
def emptiness_proof(window: Window) -> str | None:
    """None if the window can be tiled."""
    plain = _by_backtracking(window, _FEW_STEPS)
    if plain and checking_cost(window, plain) <= CHEAP:
        return plain
    if (solved := drat_proof(window, NO_PATTERN)) is None:
        return None
    proofs = [plain, solved]
    if (cost := checking_cost(window, solved)) > CHEAP:
        proofs.append(_by_backtracking(window, min(5 * cost, _MOST_STEPS), _LOOKAHEAD))
    best = min(filter(None, proofs), key=lambda proof: checking_cost(window, proof))
    return trimmed(window, best) if best is solved and cost > _LARGE else best


def trimmed(window: Window, proof: str) -> str:
    lines = proof.splitlines(keepends=True)
    lemmas = [list(map(int, line.split()[:-1])) for line in lines]
    formula = chain(window.clauses(), window.selection(NO_PATTERN))
    return "".join(lines[n] for n in used_lemmas(window.variable_count() + 1, formula, lemmas))


def _by_backtracking(window: Window, most_steps: int, lookahead: int = 0) -> str | None:
    """Each dead end is a lemma: unit propagation removes every tile that backtracking did."""
    if window.width * window.height > _MOST_CELLS:
        return None
    heed_deadline()
    cells = _cells(window.width, window.height)
    tried = Backtracker(window.tiles).tile(*cells, most_steps, lookahead=lookahead)
    if tried.dead_ends is None:
        return None
    count = len(window.tiles)
    return "".join(
        "".join([f"-{cell * count + tile + 1} " for cell, tile in guesses]) + "0\n"
        for guesses in tried.dead_ends
    )


@lru_cache(maxsize=16)
def _cells(width: int, height: int) -> tuple[Neighbours, list[int]]:
    """Each cell's neighbours, and the cells from the centre outward."""
    places = [(x, y) for y in range(height) for x in range(width)]
    number = {place: cell for cell, place in enumerate(places)}.get
    neighbours = [
        tuple(map(number, ((x + 1, y), (x, y + 1), (x - 1, y), (x, y - 1)))) for x, y in places
    ]
    distances = [(2 * x + 1 - width) ** 2 + (2 * y + 1 - height) ** 2 for x, y in places]
    return neighbours, sorted(range(len(places)), key=distances.__getitem__)
