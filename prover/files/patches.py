"""Patches as text: a matrix of tile indices, top row first."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from prover.core.tiles import RIGHT, Tiles, first_mismatch
from prover.errors import WangcertError, at
from prover.files.text import Warn, read_text
from prover.wording import counted

_MOST_BYTES = 20_000_000
_INDEX = re.compile(r"[0-9]{1,9}")


def read_patch(path: Path, tiles: Tiles, warn: Warn) -> NDArray[np.int32]:
    """A valid patch. Rows are lines, or lists in brackets."""
    with at(path):
        text = re.sub("#.*", "", read_text(path, _MOST_BYTES, warn))
        rows = []
        for number, line in _row_texts(text):
            with at(f"line {number}"):
                if row := _indices(line, len(tiles)):
                    rows.append(row)
                    if len(row) != len(rows[0]):
                        found = counted(len(row), "tile")
                        raise WangcertError(f"{found}, but row 1 has {len(rows[0])}")
        if not rows:
            raise WangcertError("the file has no rows of tile indices")
        if mismatch := first_mismatch(tiles, tuple(rows)):
            raise WangcertError(_mismatch_words(tiles, rows, *mismatch))
        return np.array(rows, np.int32)


def patch_text(cells: NDArray[np.integer]) -> str:
    """-1 is written as a dot."""
    words = [*map(str, range(cells.max() + 1)), "."]
    return "".join(" ".join([words[tile] for tile in row.tolist()]) + "\n" for row in cells)


def _row_texts(text: str) -> list[tuple[int, str]]:
    if not text.lstrip().startswith(("[", "(")):
        return list(enumerate(text.split("\n"), 1))
    rows, line = [], 1
    for part in re.split(r"[][()]", text):
        rows.append((line, part))
        line += part.count("\n")
    return rows


def _indices(line: str, count: int) -> tuple[int, ...]:
    if re.search(r"[0-9]\s*[,;]\s*[,;][\s,;]*[0-9]", line):
        raise WangcertError("a cell is empty")
    words = re.sub('[,;"]', " ", line).split()
    for word in dict.fromkeys(words):
        if not _INDEX.fullmatch(word) or int(word) >= count:
            raise WangcertError(
                f"{word[:30]!r} (column {words.index(word) + 1}) is not a tile index from 0 to"
                f" {count - 1}; start a title with #"
            )
    return tuple(map(int, words))


def _mismatch_words(tiles: Tiles, rows: list[tuple[int, ...]], r: int, c: int, side: int) -> str:
    here, there = rows[r][c], rows[r][c + 1] if side == RIGHT else rows[r + 1][c]
    edge, where, facing = ("right", "next", "left") if side == RIGHT else ("bottom", "lower", "top")
    return (
        f"row {r + 1}, column {c + 1}: the {edge} edge does not match: tile {here} has color"
        f" {tiles[here][side]} there, but the {where} tile, {there}, has {facing} color"
        f" {tiles[there][side - 2]}"
    )
