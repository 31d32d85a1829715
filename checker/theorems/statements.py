"""The statements that `--theorem` binds a certificate to.

Source of the tiles and figures: S. Labbé, Substitutive structure of Jeandel-Rao aperiodic tilings,
arXiv:1808.07768. A tile is right, top, left, bottom.
"""

from collections.abc import Mapping
from typing import NamedTuple

from checker.core.tiles import Tile


class Theorem(NamedTuple):
    first: tuple[Tile, ...]
    # The tile set that defines X0, its colors spelling out columns of first tiles from the bottom,
    # and the first set's color that each decoration stands for.
    decorated: tuple[Tile, ...]
    decorations: Mapping[str, str]
    steps: tuple[str, ...]
    self_similar: tuple[Tile, ...]
    conclusions: tuple[tuple[str, str], ...]
    figures: Mapping[str, Mapping[str, object]]


JEANDEL_RAO = Theorem(
    first=tuple(map(tuple, "2421 2220 1131 1232 3133 0131 0001 3102 0212 1214 3312".split())),
    decorated=tuple(
        tuple(tile.split(","))
        for tile in """
            2113,5,2130,1    2130,1,2103,5    2133,1,2113,1    2113,5,2330,0    2130,6,2300,0
            2103,5,2310,0    2310,1,2033,6    2300,1,2033,6    2300,0,2030,6    2030,1,2103,0
            2033,1,2113,0    2330,1,2133,6    2330,0,2130,6    21113,5,21330,1  21130,6,21300,1
            21103,5,21310,1  21310,1,21033,5  21310,0,21030,5  21300,1,21033,5  21300,0,21030,5
            21030,1,21103,1  21033,1,21113,1  21330,0,21130,1  21330,0,21130,5  21130,6,23300,0
            21030,6,23100,0  23100,0,20330,6  20330,0,21130,0  23300,0,21330,6
        """.split()
    ),
    decorations={"5": "1", "6": "0"},
    steps=(
        "desubstitute T1:13",
        "desubstitute T2:20",
        "desubstitute T3:24",
        "desubstitute T4':30, prune T4:28",
        "embed T5:29",
        "shear T6:29",
        "desubstitute T7:20",
        "desubstitute T8:20",
        "desubstitute T9:22",
        "desubstitute T10:18",
        "desubstitute T11:21",
        "desubstitute T12:19",
    ),
    self_similar=tuple(
        map(
            tuple,
            """
            FOJO FOHL JMFP DMFK HPJP HPHN HKFP HKDP BOIO GLEO
            GLCL ALIO EPGP EPIP IPGK IPIK IKBM IKAK CNIP
            """.split(),
        )
    ),
    conclusions=(
        ("nonempty", "all"),
        ("aperiodic", "all"),
        ("not-minimal", "all"),
        ("aperiodic", "subshift"),
        ("minimal", "subshift"),
        ("supertiles", "subshift"),
        ("frequencies", "subshift"),
        ("fibonacci", "subshift"),
        ("finite-type", "subshift"),
        ("fixed-points", "subshift"),
    ),
    # What each rule must find, in the paper's figures.
    figures={
        "self-similar": {
            "morphism": "(17) (16) (15 11) (13 9) (17 8) (16 8) (15 8) (14 8) (6 / 14) (3 / 17)"
            " (3 / 16) (2 / 14) (7 1 / 15 11) (6 1 / 14 11) (7 1 / 13 9) (6 1 / 12 9)"
            " (5 1 / 18 10) (4 1 / 13 9) (2 0 / 14 8)"
        },
        "finite-type": {"possible": [37, 75]},
        "supertiles": {"sizes": [45] * 2 + [70] * 4 + [72] * 6 + [112] * 7},
        "fibonacci": {"strips": "T4", "heights": [5, 4]},
        "fixed-points": {"seeds": 8, "power": 2},
        "fault-lines": {"colors": ["0", "1"]},
        "forbidden-patterns": {
            "patterns": [((6,), (2,), (7,), (1,)), ((6, 7), (2, 8), (4, 3), (10, 3), (1, 1))]
        },
        "transducers": {
            "base": [0, 1],
            "heights": [4, 5],
            "top_colors": ["0", "1"],
            "compare": "T4'",
            "extra": [(1, 7, 2, 6)],
        },
    },
)

# With Conjecture 2, and Conjecture 37 as docs/paper.md corrects it. The seeds give y0 and y1.
JEANDEL_RAO_ALL = JEANDEL_RAO._replace(
    conclusions=(
        *JEANDEL_RAO.conclusions,
        ("measure-zero", "all"),
        ("slid-halves", "all"),
        ("frequencies", "all"),
    ),
    figures={
        **JEANDEL_RAO.figures,
        "marked-strips": {"on": "T4", "colors": ["0", "1"]},
        "slid-halves": {"seeds": {"0": ((9, 14), (1, 6)), "1": ((9, 14), (8, 16))}},
    },
)

THEOREMS = {"jeandel-rao": JEANDEL_RAO, "jeandel-rao-all": JEANDEL_RAO_ALL}
