"""Classical tile sets, as right, top, left, bottom."""

import re
from functools import cache
from itertools import product

from prover.core.shapes import KITES, Encoding, encode
from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError

_LARGEST_METALLIC = 1_000
_TABLES = {
    # Jeandel and Rao, arXiv:1506.06492, in the order of Labbé, arXiv:1808.07768.
    "jeandel-rao": "2421 2220 1131 1232 3133 0131 0001 3102 0212 1214 3312",
    # Jeandel and Rao, arXiv:1506.06492, figure 4.
    "jeandel-rao-four-colors": "1131 1232 3133 2021 2220 0001 3102 0212 1210 3312 0131",
    # Jeandel and Rao, arXiv:1506.06492, the version of 2015, figure 10.
    "jeandel-rao-second": "1232 3133 3234 2421 2220 0001 3102 0212 3312 0131 1131",
    # Labbé, arXiv:1808.07768.
    "u": """FOJO FOHL JMFP DMFK HPJP HPHN HKFP HKDP BOIO GLEO
        GLCL ALIO EPGP EPIP IPGK IPIK IKBM IKAK CNIP""",
    # Grünbaum and Shephard, Tilings and Patterns, 1987.
    "ammann": "1122 3344 4455 6633 4345 6343 3454 3634 5231 4261 5141 3262 2416 2513 2326 1514",
    # Kari, A small aperiodic set of Wang tiles, 1996.
    "kari": """0/3,2,-1/3,1 1/3,2,0/3,1 2/3,2,1/3,1 -1/3,2,1/3,2 0/3,2,2/3,2 -1/3,1,0/3,1
        0/3,1,1/3,1 1/3,1,2/3,1 1/3,1,-1/3,0 2/3,1,0/3,0 -1,1,-1,2 0,1,-1,1 -1,0,0,1 0,1,0,2""",
    # Culik, An aperiodic set of 13 Wang tiles, 1996.
    "culik": """0/2,0',0/2,0 0/2,2,0/2,1 1/2,1,0/2,0 1/2,1,0/2,0' 1/2,0',1/2,0 1/2,2,1/2,1
        0/2,1,1/2,1 -1,1,-2,2 0,1,-2,1 0,1,-1,2 -2,0,-1,1 -2,0,0,2 -1,0,0,1""",
    # Knuth, The Art of Computer Programming, exercise 2.3.4.3-5.
    "knuth": """2R,1Q,1P,2D 2P,1,1L,2 2S,1U,1T,2Q 2T,1,1S,2 1P,3Y,2P,4Y 1T,3Y,2T,4Y 1P,3UY,2P,4UY
        1T,3UY,2T,4UY 1P,3QY,2P,4QY 1T,3QY,2T,4QY 1P,3,2P,4 1S,3,2S,4 1T,3,2T,4 1P,3U,2P,4U
        1S,3U,2S,4U 1T,3U,2T,4U 1P,3D,2P,4D 1S,3D,2S,4D 1T,3D,2T,4D 1P,3Q,2P,4Q 1S,3Q,2S,4Q
        1T,3Q,2T,4Q 1L,3,2R,4Y 1L,3U,2R,4UY 1L,3Q,2R,4QY 4LX,2,3LX,1 4LX,2Q,3LX,1Q 4PX,2,3PX,1
        4PX,2Q,3PX,1Q 4SX,2,3SX,1 4SX,2Q,3SX,1Q 4TX,2,3TX,1 4TX,2Q,3TX,1Q 4L,2,3L,1 4L,2Q,3L,1Q
        4P,2,3P,1 4P,2Q,3P,1Q 4S,2,3S,1 4S,2Q,3S,1Q 4T,2,3T,1 4T,2Q,3T,1Q 4R,2,3R,1 4R,2Q,3R,1Q
        4LX,2D,3L,1U 4PX,2D,3P,1U 4SX,2D,3S,1U 4TX,2D,3T,1U 3LX,4,4LX,3 3LX,4Q,4LX,3Q 3PX,4,4PX,3
        3PX,4Q,4PX,3Q 3SX,4,4SX,3 3SX,4Q,4SX,3Q 3TX,4,4TX,3 3TX,4Q,4TX,3Q 3P,4Y,4P,3Y 3T,4Y,4T,3Y
        3P,4UY,4P,3UY 3T,4UY,4T,3UY 3P,4QY,4P,3QY 3T,4QY,4T,3QY 3R,4QY,4PX,3D 3P,4Y,4LX,3
        3S,4UY,4TX,3Q 3T,4Y,4SX,3 3LX,4D,4L,3U 3PX,4D,4P,3U 3SX,4D,4S,3U 3TX,4D,4T,3U 3L,4,4R,3Y
        3L,4U,4R,3UY 3L,4Q,4R,3QY 3R,4,4R,3 3R,4U,4R,3U 3R,4D,4R,3D 3R,4Q,4R,3Q 3L,4,4L,3
        3L,4U,4L,3U 3L,4D,4L,3D 3L,4Q,4L,3Q 3P,4,4P,3 3P,4U,4P,3U 3P,4D,4P,3D 3P,4Q,4P,3Q 3S,4,4S,3
        3S,4U,4S,3U 3S,4D,4S,3D 3S,4Q,4S,3Q 3T,4,4T,3 3T,4U,4T,3U 3T,4D,4T,3D 3T,4Q,4T,3Q""",
    # Robinson, Undecidability and nonperiodicity for tilings of the plane, 1971, as Wang tiles.
    "robinson": """Eo00,No00,Wd10,Sl01 Eo00,Nl00,Wu10,So01 Ed00,No00,Wo10,Sr01 Eu00,Nr00,Wo10,So01
        Wo00,No00,Eo10,No01 Wd00,No00,Ed10,No01 Wo00,Nl00,Eo10,Nl01 Wd00,Nl00,Ed10,Nl01
        Wo00,Nr00,Eo10,Nr01 Wd00,Nr00,Ed10,Nr01 Wo00,So00,Eo10,So01 Wu00,So00,Eu10,So01
        Wo00,Sl00,Eo10,Sl01 Wu00,Sl00,Eu10,Sl01 Wo00,Sr00,Eo10,Sr01 Wu00,Sr00,Eu10,Sr01
        Eo00,So00,Eo10,No01 Eo00,Sl00,Eo10,Nl01 Ed00,So00,Ed10,No01 Ed00,Sl00,Ed10,Nl01
        Eu00,So00,Eu10,No01 Eu00,Sl00,Eu10,Nl01 Wo00,So00,Wo10,No01 Wo00,Sr00,Wo10,Nr01
        Wd00,So00,Wd10,No01 Wd00,Sr00,Wd10,Nr01 Wu00,So00,Wu10,No01 Wu00,Sr00,Wu10,Nr01
        Wo01,No01,Eo11,No00 Wd01,No01,Ed11,No00 Wo01,Nl01,Eo11,Nl00 Wd01,Nl01,Ed11,Nl00
        Wo01,Nr01,Eo11,Nr00 Wd01,Nr01,Ed11,Nr00 Wo01,So01,Eo11,So00 Wu01,So01,Eu11,So00
        Wo01,Sl01,Eo11,Sl00 Wu01,Sl01,Eu11,Sl00 Wo01,Sr01,Eo11,Sr00 Wu01,Sr01,Eu11,Sr00
        Eo10,So10,Eo00,No11 Eo10,Sl10,Eo00,Nl11 Ed10,So10,Ed00,No11 Ed10,Sl10,Ed00,Nl11
        Eu10,So10,Eu00,No11 Eu10,Sl10,Eu00,Nl11 Wo10,So10,Wo00,No11 Wo10,Sr10,Wo00,Nr11
        Wd10,So10,Wd00,No11 Wd10,Sr10,Wd00,Nr11 Wu10,So10,Wu00,No11 Wu10,Sr10,Wu00,Nr11
        Eo11,No11,Wd01,Sl10 Eo11,Nl11,Wu01,So10 Ed11,No11,Wo01,Sr10 Eu11,Nr11,Wo01,So10""",
    # Ollinger, Two-by-two substitution systems and the undecidability of the domino problem, 2008,
    # as listed in github.com/edemaine/lean-wang.
    "ollinger": """0,0,1,1 2,2,3,3 4,4,5,5 6,6,7,7 8,8,9,9 10,10,11,11 12,12,13,13 14,14,15,15
        16,11,6,14 5,11,17,14 18,11,4,14 7,11,19,14 1,13,20,8 3,13,21,8 5,13,17,8 7,13,19,8
        22,15,2,10 23,15,0,10 16,15,6,10 18,15,4,10 22,9,2,12 1,9,20,12 23,9,0,12 3,9,21,12
        16,9,6,12 5,9,17,12 18,9,4,12 7,9,19,12 22,11,2,14 1,11,20,14 23,11,0,14 3,11,21,14
        6,16,16,17 17,16,5,17 4,16,18,17 19,16,7,17 20,18,1,19 21,18,3,19 17,18,5,19 19,18,7,19
        2,20,22,21 0,20,23,21 6,20,16,21 4,20,18,21 2,22,22,23 20,22,1,23 0,22,23,23 21,22,3,23
        6,22,16,23 17,22,5,23 4,22,18,23 19,22,7,23 2,16,22,17 20,16,1,17 0,16,23,17 21,16,3,17
        9,5,10,18 9,19,10,0 11,5,8,18 13,5,14,18 13,19,14,0 15,19,12,0 9,7,10,20 9,21,10,2 11,7,8,20
        13,7,14,20 13,21,14,2 15,21,12,2 9,1,10,22 9,23,10,4 11,1,8,22 13,1,14,22 13,23,14,4
        15,23,12,4 9,3,10,16 9,17,10,6 11,3,8,16 13,3,14,16 13,17,14,6 15,17,12,6 20,18,22,5
        20,0,22,19 21,18,23,5 17,18,16,5 17,0,16,19 19,0,18,19 20,20,22,7 20,2,22,21 21,20,23,7
        17,20,16,7 17,2,16,21 19,2,18,21 20,22,22,1 20,4,22,23 21,22,23,1 17,22,16,1 17,4,16,23
        19,4,18,23 20,16,22,3 20,6,22,17 21,16,23,3 17,16,16,3 17,6,16,17 19,6,18,17""",
}
# The eight kites of Smith, Myers, Kaplan and Goodman-Strauss's hat, arXiv:2303.10798.
HAT = ((0, 0, 0), (0, 0, 1), (0, 0, 4), (0, 0, 5), (1, -1, 1), (1, -1, 2), (1, 0, 3), (1, 0, 4))
NAMES = (*_TABLES, "hat", "metallic-N")


def named_tiles(name: str) -> Tiles | None:
    if match := re.fullmatch(r"metallic-([0-9]{1,9})", name):
        return metallic_mean(int(match[1]))
    if name == "hat":
        return hat().tiles
    if name not in _TABLES:
        return None
    return tuple(Tile(*(t.split(",") if "," in t else t)) for t in _TABLES[name].split())


@cache
def hat() -> Encoding:
    """Hats that lie on the grid of kites, turned and reflected."""
    return encode(KITES, [HAT])


def is_hat(tiles: Tiles) -> bool:
    return set(tiles) == set(hat().tiles)


def metallic_mean(n: int) -> Tiles:
    """The (n + 3)^2 metallic mean tiles (Labbé, arXiv:2312.03652). A color spells three numbers."""
    if not 0 <= n <= _LARGEST_METALLIC:
        raise WangcertError(f"metallic mean sets go from n = 0 to {_LARGEST_METALLIC}")
    inner = range(1, n + 1)
    white = [Tile(f"11{i + 1}", f"11{j + 1}", f"11{i}", f"11{j}") for i, j in product(inner, inner)]
    stripes = [
        *(Tile(f"00{i + 1}", "111", f"00{i}", f"11{n}") for i in range(n)),
        *(Tile(f"01{i + 1}", "111", f"00{i}", f"11{n + 1}") for i in range(n + 1)),
        *(Tile(f"01{i + 1}", "112", f"01{i}", f"11{n + 1}") for i in inner),
    ]
    upright = [Tile(tile.top, tile.right, tile.bottom, tile.left) for tile in stripes]
    junctions = [
        Tile(f"0{a}{b}", f"0{c}{d}", f"0{d}{c + n}", f"0{b}{a + n}")
        for (a, b), (c, d) in product(((0, 0), (0, 1), (1, 1)), repeat=2)
        if abs(a + b - c - d) < 2
    ]
    return (*white, *stripes, *upright, *junctions)
