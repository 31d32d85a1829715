"""How time and memory grow with the job. Usage: python -m benchmarks.growth [LARGEST_N]"""

import json
import sys
import tempfile
from pathlib import Path

import tomlkit

from benchmarks.timing import CHECKER, WANGCERT, Run, measure

_CERTIFICATE = Path(__file__).resolve().parent.parent / "certificates" / "jeandel-rao"


def row(*cells: object) -> None:
    words = (f"{c.seconds:.1f} s, {c.megabytes:.0f} MB" if isinstance(c, Run) else c for c in cells)
    print("| " + " | ".join(map(str, words)) + " |", flush=True)


def header(*names: str) -> None:
    print()
    row(*names)
    print("|---" * len(names) + "|")


def tilings(scratch: Path) -> None:
    header("tiling", "as .txt", "as .png")
    for size in ("316x316", "1000x1000", "3162x3162"):
        tile = [*WANGCERT, "tile", "jeandel-rao", "--size", size, "--out"]
        row(size, *(measure([*tile, scratch / name]) for name in ("t.txt", "t.png")))


def refutations(scratch: Path) -> None:
    """Tile 24 of T4' in two windows. One more tile, which repeats, ends the certificate."""
    tiles = json.loads((_CERTIFICATE / "step-04.json").read_bytes())["links"][0]["tiles"]
    header("window", "prove", "check")
    for width, height in ((71, 9), (213, 30)):
        remove = [{"tile": 24, "at": [width // 2, height // 2]}]
        recipe = {
            "format": "wangcert-recipe",
            "version": 1,
            "tiles": [*tiles, ["z"] * 4],
            "steps": [{"rule": "prune", "window": [width, height], "remove": remove}],
            "periodic": {"block": [[len(tiles) - 1]]},
        }
        (scratch / "recipe.toml").write_text(tomlkit.dumps(recipe), encoding="utf-8")
        proving = measure([*WANGCERT, "prove", scratch / "recipe.toml", "--out", scratch / "c"])
        row(f"{width} x {height}", proving, measure([*CHECKER, scratch / "c"]))


def searches(scratch: Path, largest: int) -> None:
    header("n", "tiles", "search", "finds", "check")
    for n in (n for n in (1, 2, 4, 7, 10, 13, 16, 20) if n <= largest):
        out = scratch / f"metallic-{n}"
        search = [*WANGCERT, "search", out.name, "--json", "--out", str(out)]
        searching = measure(search, accepted=(0, 3))
        claims = json.loads(searching.output)["claims"]
        checking = measure([*CHECKER, out]) if claims else ""
        row(n, (n + 3) ** 2, searching, ", ".join(claims) or "unknown", checking)


def main(largest: str = "16") -> None:
    with tempfile.TemporaryDirectory() as scratch:
        tilings(Path(scratch))
        refutations(Path(scratch))
        searches(Path(scratch), int(largest))


if __name__ == "__main__":
    main(*sys.argv[1:])
