"""Classical tile sets, as right, top, left, bottom."""

import re
from itertools import product

from prover.core.tiles import Tile, Tiles
from prover.errors import WangcertError

_LARGEST_METALLIC = 1_000
_TABLES = {
    # Jeandel and Rao, arXiv:1506.06492, in the order of Labbé, arXiv:1808.07768.
    "jeandel-rao": "2421 2220 1131 1232 3133 0131 0001 3102 0212 1214 3312",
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
}
NAMES = (*_TABLES, "metallic-N")


def named_tiles(name: str) -> Tiles | None:
    if match := re.fullmatch(r"metallic-([0-9]{1,9})", name):
        return metallic_mean(int(match[1]))
    if name not in _TABLES:
        return None
    return tuple(Tile(*(t.split(",") if "," in t else t)) for t in _TABLES[name].split())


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
