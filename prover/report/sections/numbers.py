"""The ending `multipliers`: tiles as arithmetic, the map of the zones, and rows that follow it."""

from collections import defaultdict
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from markupsafe import Markup

from prover.certify.model import Json
from prover.core.zones import Zone
from prover.pictures.scene import Scene, Text
from prover.pictures.stamps import look
from prover.report import patches
from prover.report.gallery import Gallery
from prover.report.proof import Proof
from prover.tilings.numbers import spell_numbers, top_number

_WIDTH, _HEIGHT = 15, 8
_MOST_CLASSES = 12  # Whose tiles are drawn.
_PLOT = 260  # Pixels.


def multipliers(proof: Proof, gallery: Gallery) -> Json:
    ending, tiles = proof.rules["multipliers"], proof.last.tiles
    across, along = (
        {color: str(Fraction(*value)) for color, value in ending["values"][alphabet].items()}
        for alphabet in ("left-right", "top-bottom")
    )
    members: dict[int, list[int]] = defaultdict(list)
    crossing: list[int] = []
    for index, tile in enumerate(tiles):
        left, right = ending["classes"][tile.left], ending["classes"][tile.right]
        (members[left] if left == right else crossing).append(index)
    numbers = [Fraction(*pair) for pair in ending["multipliers"]]

    def with_equations(indices: list[int], q: Fraction) -> list[tuple[Markup, str]] | None:
        equations = [
            f"{q} · {along[top]} + {across[left]} = {along[bottom]} + {across[right]}"
            for right, top, left, bottom in (tiles[index] for index in indices)
        ]
        pictures = gallery.tiles(tiles, indices)
        signed = (e.replace("+ -", "- ").replace("-", "\N{MINUS SIGN}") for e in equations)
        return list(zip(pictures, signed, strict=True)) if pictures else None

    classes = [
        (n, numbers[n], with_equations(members[n], numbers[n]))
        for n in sorted(members)[:_MOST_CLASSES]
    ]
    return {
        "numbers": sorted(set(numbers)),
        "values": (across, along),
        "classes": classes,
        "more": len(members) > len(classes),
        "crossing": crossing,
    }


def zones(proof: Proof, gallery: Gallery) -> Json:
    chain = proof.chain
    orbit = [top_number(chain.zones)]
    for _ in range(_HEIGHT):
        zone = next(zone for zone in chain.zones if zone.low <= orbit[-1] < zone.high)
        orbit.append(zone.multiplier * orbit[-1])
    rows = spell_numbers(chain.from_level(proof.last.name), _WIDTH, _HEIGHT).tiles
    scene = patches.scene(rows, *look(proof.last.tiles, 60))
    labels = [Text(_WIDTH + 0.8, y + 0.15, f"{float(x):.4g}", 0.28) for y, x in enumerate(orbit)]
    beside = Scene(scene.width + 1.5, scene.height, scene.pixels, [*scene.items, *labels])
    first = None
    if proof.links and patches.is_modest(proof.links):
        patch = patches.scene(spell_numbers(chain, 16, 8).tiles, *look(chain.first.tiles, 56))
        first = gallery.scenes("patch", patch)
    return {
        "zones": chain.zones,
        "plot": _plot(chain.zones, orbit),
        "rows": gallery.scenes("rows that multiply", beside),
        "first": first,
    }


def _plot(zones: Sequence[Zone], orbit: Sequence[Fraction]) -> Json:
    """The graph of x -> qx, and the orbit's way between it and the diagonal."""
    low, high = zones[0].low, zones[-1].high

    def point(x: Fraction, y: Fraction) -> str:
        across, up = (float((it - low) / (high - low)) * _PLOT for it in (x, y))
        return f"{across:.1f},{_PLOT - up:.1f}"

    ends = [[point(x, zone.multiplier * x) for x in (zone.low, zone.high)] for zone in zones]
    steps = [f"{point(x, x)} {point(x, y)}" for x, y in pairwise(orbit)]
    return {
        "size": _PLOT,
        "graph": "".join(f"M{start}L{end}" for start, end in ends),
        "orbit": " ".join(steps),
        "low": low,
        "high": high,
    }
