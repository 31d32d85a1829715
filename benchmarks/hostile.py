"""The costliest small certificates that we know, under `ulimit -v` and `timeout`.

Usage: python -m benchmarks.hostile [WORK_LIMIT [WORDS]]
Only the cases with these words in their names run. At the default limit, all take about an hour.
"""

import json
import sys
import tempfile
from collections.abc import Callable
from fractions import Fraction
from itertools import product
from math import ceil
from pathlib import Path
from string import ascii_lowercase
from typing import Any

from benchmarks.timing import CHECKER, measure
from checker.core.limits import WORK

Files = dict[str, Any]
_GUARDED = ("sh", "-c", 'ulimit -v 2000000 && exec timeout 1200 "$@"', "sh")
_JEANDEL_RAO = Path(__file__).parent.parent / "certificates" / "jeandel-rao"
_TORUS = {"rule": "periodic", "block": [[0]]}
_BARREN = [list("aaaa"), list("baaa")]  # Nothing fits right of the second tile.


def certificate(tiles: list[list[str]], ending: Any, links: list[Any], proof: str = "0\n") -> Files:
    for number, link in enumerate(links):
        link |= {"from": f"T{number}", "to": f"T{number + 1}"}
    steps = {"step.json": {"links": links}} if links else {}
    manifest = {"format": "wangcert-certificate", "version": 1, "name": "T0", "tiles": tiles}
    manifest |= {"steps": list(steps), "ending": "ending.json", "claims": []}
    return {"certificate.json": manifest, "ending.json": ending, "p.drat": proof, **steps}


def idle_prunes(links: int, each: int, side: int) -> Files:
    pattern = {"at": [0, 0], "block": [[1]]}
    refutation = {"window": [side, side], "patterns": [pattern], "proof": "p.drat"}
    prune = {"rule": "prune", "tiles": _BARREN, "images": [[[0]], [[1]]]}
    return certificate(
        _BARREN, _TORUS, [prune | {"refutations": [refutation] * each} for _ in range(links)]
    )


def shears(links: int) -> Files:
    """All 2,000 tiles match one another in a row."""
    tiles = [["a", "0", "a", str(n)] for n in range(2000)]
    images = [[n, "0"] for n in range(2000)]
    shear = {"rule": "shear", "tiles": tiles, "images": images, "refutations": []}
    return certificate(tiles, _TORUS, [dict(shear) for _ in range(links)])


def endless_proof(proof: str) -> Files:
    """One of the largest formulas, in which a tile of any cell forces all the others."""
    ending = {"rule": "empty", "window": [240, 240], "proof": "p.drat"}
    return certificate([list("aaaa"), list("bbbb"), list("cccc")], ending, [], proof)


def two_large_formulas() -> Files:
    files = idle_prunes(1, 2, 316)
    files["p.drat"] = "".join(f"{n} " for n in range(1, 999_999)) + "0\n0\n"
    return files


def comparisons(tiles: list[list[str]], types: list[list[int]], words: list[str]) -> Files:
    """A set is compared with itself 20 times, by true pieces with no context."""
    colors = [[color, color] for color in sorted({tile[side] for tile in tiles for side in (1, 3)})]
    pieces = [
        {"word": word, "height": 1 if len(colors) == 1 else len(word), "offset": 0}
        for word in words
    ]
    both = {"types": types, "context": [0, 0], "depth": 32, "colors": colors, "pieces": pieces}
    files = certificate(tiles, _TORUS, [])
    for number in range(20):
        link = {"rule": "lines", "from": f"T{number}", "to": f"T{number + 1}", "tiles": tiles}
        files[f"s{number}.json"] = {"links": [link | {"forth": both, "back": both}]}
        files["certificate.json"]["steps"].append(f"s{number}.json")
    return files


def tall_stacks() -> Files:
    """Each tile is a row of its own, so that stacks of 32 rows keep 500 columns."""
    tiles = [[str(n)] * 4 for n in range(500)]
    return comparisons(tiles, [list(range(500))], ["a" * n for n in range(1, 33)])


def many_states() -> Files:
    """One row, in which the set of states that spell a word remembers its last 12 labels."""
    tiles = [["0", c, "0", c] for c in "xy"] + [["1", "x", "0", "x"]]
    tiles += [[str((n + 1) % 13), c, str(n), c] for n in range(1, 13) for c in "xy"]
    return comparisons(tiles, [list(range(len(tiles)))], ["a"])


def many_words() -> Files:
    """Each of 26 types is tried on each word, and most of the 2,000 tiles fit in no row."""
    tiles = [list("aaaa"), list("baba"), *([f"r{n}", "a", f"l{n}", "a"] for n in range(1998))]
    types = [[0], [1], *(list(range(n, 2000, 24)) for n in range(2, 26))]
    return comparisons(tiles, types, ["a" * n + "b" for n in range(32)] + ["a" * 32])


def kept_stacks() -> Files:
    """One word keeps 50,000 columns at each of 20 heights, and then asks for ten times as many."""
    tiles, types = [list("aaaa")], [[0]]
    for level, count in enumerate([10, 10, 10, 10, 5, *[1] * 19, 10]):
        types.append(list(range(len(tiles), len(tiles) + count)))
        tiles += [
            [f"{level}.{n}", str(level + 1), f"{level}.{n}", str(level)] for n in range(count)
        ]
    return comparisons(tiles, types, ["a", *ascii_lowercase[2:], ascii_lowercase[1:]])


def slow_propagation(count: int) -> Files:
    """A row dies one cell a round, beside 1,901 tiles whose colors match nothing."""
    tiles = [list("aaaa"), *([str(n + 1), "a", str(n), "a"] for n in range(98))]
    tiles += [[f"{side}{n}" for side in "rtlb"] for n in range(1901)]
    pattern = {"at": [0, 0], "block": [[1]]}
    refutations = [{"window": [99, 1], "patterns": [pattern], "proof": "propagation"}] * count
    prune = {"rule": "prune", "tiles": tiles, "images": [[[n]] for n in range(2000)]}
    return certificate(tiles, _TORUS, [prune | {"refutations": refutations}])


def wide_zone(limit: int) -> Files:
    """Every pair (i, j) asks for the one tile. The false `zeros` is put off, and so fails last."""
    high = Fraction(max(1, limit // 10_000_000 - 2), 999)
    zone = {"low": [0, 1], "high": high.as_integer_ratio(), "multiplier": [999, 1000]}
    ending = {
        "rule": "multipliers",
        "multipliers": [[2, 1]],
        "classes": {"a": 0},
        "values": {"left-right": {"a": [0, 1]}, "top-bottom": {"a": [0, 1]}},
        "weights": {"2": 1},
        "zeros": {"window": [1, 1], "proof": "propagation"},
        "zones": [zone | {"digits": ["a"] * (ceil(high) + 1), "carries": ["a"] * 1998}],
    }
    return certificate([list("aaaa")], ending, [])


def mixed_dominoes() -> Files:
    """All 2,000 tiles match one another in a column, and half of them are markers."""
    tiles = [[f"r{n}", "a", f"l{n}", "a"] for n in range(2000)]
    coarse = [[f"r{n}", "ab"[n % 2], f"l{n}", "ab"[n % 2]] for n in range(2000)]
    link = {"rule": "align", "from": "T0", "to": "T1", "tiles": coarse, "direction": 1}
    link |= {"images": [[[n]] for n in range(2000)], "markers": [*range(0, 2000, 2)]}
    loop = [link | {"refutations": []}]
    return certificate(tiles, {"rule": "sliding", "entry": [], "loop": loop, "morphism": []}, [])


def dead_ends() -> Files:
    """A row of 50 cells can be filled in 2^50 ways, and none has a row below it."""
    tiles = [["a", "x", "a", color] for color in "yz"] + [list("bbbb")]
    link = {"rule": "blocks", "tiles": [list("bbbb")], "images": [[[2] * 50] * 2]}
    return certificate(tiles, _TORUS, [link | {"refutations": []}])


def free_inflation() -> Files:
    """The 16 tiles of two colors fill 3 x 3 cells in 16 million ways. All have one true image."""
    tiles = [list(colors) for colors in product("ab", repeat=4)]
    ending = {"rule": "inflation", "tiles": tiles, "labels": [0] * 16, "block": [[0] * 7] * 7}
    ending |= {"images": [[[x, y, 0] for x, y in product(range(2), repeat=2)]] * 16}
    sides = {"left-right": {"a": [0, 2], "b": [0, 2]}, "top-bottom": {"a": [2, 0], "b": [2, 0]}}
    return certificate([list("aaaa")], ending | {"vectors": sides}, [])


def padded_claims() -> Files:
    """Jeandel-Rao, with an edge of each marked family twice, and faults of a high power."""
    files: Files = {
        path.relative_to(_JEANDEL_RAO).as_posix(): path.read_text()
        for path in _JEANDEL_RAO.rglob("*.drat")
    }
    files |= {path.name: json.loads(path.read_text()) for path in _JEANDEL_RAO.glob("*.json")}
    for parity in ("odd", "even"):
        files["marked-strips.json"][parity] += files["marked-strips.json"][parity][:1]
    for fault in files["fault-lines.json"]["faults"]:
        fault["power"] = 10
    return files


# Each is given the work limit.
CASES: dict[str, Callable[[int], Files]] = {
    "20,000 refutations in 200 x 200": lambda _: idle_prunes(1, 20_000, 200),
    "the same over 250 links": lambda _: idle_prunes(250, 80, 200),
    "80 shears of 2,000 tiles": lambda _: shears(80),
    "a ragged block of 7 MB": lambda _: certificate(
        _BARREN, {"rule": "periodic", "block": [[0] * 1000] * 2300 + [[0]]}, []
    ),
    "two large formulas, with a clause of a million literals": lambda _: two_large_formulas(),
    "as many refutations as the limit allows": lambda limit: idle_prunes(
        1, limit // 14_500_000, 200
    ),
    "as many shears as the limit allows": lambda limit: shears(limit // 100_000_000),
    "a proof whose every step crosses the window": lambda _: endless_proof(
        "-1 172798 0\nd -1 172798 0\n" * 100_000
    ),
    "comparisons of lines, with tall stacks": lambda _: tall_stacks(),
    "comparisons of lines, with many sets of states": lambda _: many_states(),
    "comparisons of lines, with many words": lambda _: many_words(),
    "comparisons of lines, with large stacks kept": lambda _: kept_stacks(),
    "slow propagation among many colors": lambda limit: slow_propagation(limit // 3_000_000),
    "a zone as wide as the limit allows": wide_zone,
    "sliding, with two million mixed dominoes": lambda _: mixed_dominoes(),
    "blocks that never end": lambda _: dead_ends(),
    "an inflation of 16 million blocks": lambda _: free_inflation(),
    "marked strips and slid halves, padded": lambda _: padded_claims(),
    "a proof of RAT steps": lambda _: endless_proof(
        "".join(f"{999_999 - n} 0\n" for n in range(200_000))
    ),
}


def main(limit: str = str(WORK), words: str = "") -> None:
    print("| certificate | size | time | memory | outcome |\n|---|---|---|---|---|")
    flags = ["--json", "--jobs=1", f"--work-limit={limit}"]
    for name in (name for name in CASES if words in name):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "proofs").mkdir()
            size = sum(
                Path(folder, file).write_text(value if ".drat" in file else json.dumps(value))
                for file, value in CASES[name](int(limit)).items()
            )
            run = measure([*_GUARDED, *CHECKER, folder, *flags], accepted=(0, 1))
        verdict = json.loads(run.output)
        figures = f"{size / 1000:,.0f} kB | {run.seconds:.1f} s | {run.megabytes:.0f} MB"
        print(f"| {name} | {figures} | {verdict.get('reason', verdict['verdict'])} |", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
