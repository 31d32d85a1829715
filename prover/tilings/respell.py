"""Carrying a patch across a comparison of lines: new rows are found between its lines."""

from collections.abc import Iterator
from functools import cache
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from prover.certify.lines import Comparison
from prover.core.pieces import MOST_ROWS
from prover.core.simulation import Piece, Simulation
from prover.core.stacks import Speller, Stacks
from prover.errors import WangcertError

_WRONG = "the certificate's comparison of lines does not hold; run wangcert check on it"


def respelled(comparison: Comparison, block: NDArray[np.int32]) -> NDArray[np.int32]:
    """A patch of the fine set with the lines of this patch of the coarse one. It may be smaller."""
    back, coarse, fine = comparison.back, comparison.coarse.tiles, comparison.fine.tiles
    rows = block[::-1].tolist()
    letter = {tile: chr(ord("a") + n) for n, tiles in enumerate(back.types) for tile in tiles}
    cut = list(_cut("".join(letter[row[0]] for row in rows), back))
    shifts = list(accumulate((piece.offset for _, piece in cut), initial=0))
    left, right = max(shifts), block.shape[1] + min(shifts)
    if not cut or left >= right:
        return np.zeros((sum(piece.height for _, piece in cut), max(0, right - left)), np.int32)

    stacks = Stacks(fine, [range(len(fine))])
    speller = cache(lambda height: Speller(stacks["a" * height]))
    bottoms = [back.colors.get(tile.bottom, "") for tile in coarse]
    tops = [back.colors.get(tile.top, "") for tile in coarse]
    strips = []
    for (start, piece), lower, upper in zip(cut, shifts, shifts[1:], strict=False):
        first = rows[start + back.below][left - lower : right - lower]
        last = rows[start + len(piece.word) - 1 - back.above][left - upper : right - upper]
        labels = ((bottoms[u], tops[v]) for u, v in zip(first, last, strict=True))
        if (columns := speller(piece.height).columns(labels)) is None:
            raise WangcertError(_WRONG)
        strips.append(np.array(columns, np.int32).T)
    return np.vstack(strips)[::-1]


def _cut(word: str, back: Simulation) -> Iterator[tuple[int, Piece]]:
    """Consecutive pieces in a word of types, from the bottom, and where each starts."""
    start, begun = 0, False
    while start < len(word):
        if piece := next((p for p in back.pieces if word.startswith(p.word, start)), None):
            yield start, piece
            start, begun = start + len(piece.word) - back.below - back.above, True
        elif not begun and start < MOST_ROWS:
            start += 1
        elif len(word) - start < MOST_ROWS:
            return
        else:
            raise WangcertError(_WRONG)
