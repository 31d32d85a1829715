"""What the SET of `tile` and `draw` names: tiles, and how to substitute them if that is known."""

import os
from argparse import Namespace
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from attrs import evolve

from prover.certify import recipe
from prover.certify.model import Structure
from prover.cli.terminal import Terminal
from prover.core.encoding import Window
from prover.core.solving import tile_window
from prover.core.tiles import Block, Tiles
from prover.errors import NoTiling, WangcertError, at
from prover.files.certificates import read_certificate
from prover.files.recipes import built_in_recipe
from prover.files.tile_files import load_tiles
from prover.tilings.grow import Grown, check_valid, grow

_FEW_CELLS = 200  # SAT answers for so few before SciPy has loaded.
_LEAST_EFFORT, _MOST_EFFORT = 300_000, 5_000_000


class Subject(NamedTuple):
    tiles: Tiles
    find_structure: Callable[[], Structure | None]
    torus: Block | None = None

    def structure(self, option: str) -> Structure:
        structure = self.find_structure()
        if structure is None:
            raise WangcertError(
                f"{option} needs a substitution: name jeandel-rao, or the folder of an aperiodic"
                " certificate from wangcert search"
            )
        return structure

    def patch(self, width: int, height: int) -> Grown:
        if structure := self.find_structure():
            # With no step before the loop, the supertiles are the loop's own images.
            grown = grow(evolve(structure, links=structure.links or structure.loop), width, height)
        elif torus := self.torus or _quick_torus(Window(self.tiles, width, height)):
            rows, columns = np.ogrid[:height, :width]
            block = np.array(torus, np.int32)
            grown = Grown(block[rows % len(block), columns % block.shape[1]], None)
        else:
            with at("without a certificate's folder as SET"):
                solution = tile_window(Window(self.tiles, width, height))
            if solution is None:
                raise NoTiling(f"no tiling of a {width} x {height} rectangle exists")
            grown = Grown(np.array(solution, np.int32), None)
        check_valid(self.tiles, grown.tiles)
        return grown


def _quick_torus(window: Window) -> Block | None:
    """Look for a period, for a few times as long as the window's formula would take to load."""
    if window.width * window.height <= _FEW_CELLS:
        return None
    from prover.search.periods import find_torus

    effort = min(_MOST_EFFORT, max(_LEAST_EFFORT, 5 * window.variable_count()))
    return find_torus(window.tiles, effort)


@cache
def jeandel_rao() -> Structure:
    return recipe.structure(recipe.parse(built_in_recipe("jeandel-rao")))


def load_subject(options: Namespace, terminal: Terminal) -> Subject:
    source = options.tiles
    if os.path.exists(os.path.join(source, "certificate.json")):
        if options.order:
            raise WangcertError("--order is for a tile file, not for a certificate")
        stored = read_certificate(Path(source))
        return Subject(stored.first.tiles, lambda: stored.structure, stored.torus)
    loaded = load_tiles(source, options.order, terminal.warn)
    terminal.say(f"{source}: {loaded.describe()}")
    known = loaded.built_in and source.lower() == "jeandel-rao"
    return Subject(loaded.tiles, jeandel_rao if known else lambda: None)
