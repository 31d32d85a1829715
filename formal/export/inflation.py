"""The ending `inflation`, which an ending `areas` may hold too, for Endings/Inflation.v."""

from collections.abc import Iterator
from dataclasses import replace

from formal.export import coq
from formal.export.chain import Chain, tiles_term
from formal.export.conclusions import Fact, ending_part
from formal.export.reader import Value
from formal.export.tiles import TileSet, read_tile_set
from formal.export.weights import weights

REQUIRES = "Core.Weights Endings.Inflation"

_SEPARATOR = 1


def inflation_part(chain: Chain, ending: Value) -> coq.Part:
    return ending_part(chain, REQUIRES, nonempty(chain.last, ending), {Fact.NONEMPTY})


def nonempty(last: TileSet, inflation: Value) -> list[str]:
    """Proves last_nonempty."""
    own = read_tile_set(replace(inflation, raw="S"), inflation["tiles"], last.number + 1)
    count = len(own.tiles)
    fields = [
        tiles_term(own),
        coq.term([last.index(label) for label in inflation["labels"].items(count)]),
        *weights(own, inflation["vectors"], 2),
        "inflated_images",
        coq.rows(own.block(inflation["block"])),
    ]
    return [
        coq.packed("inflated_images", list(_numbers(own, inflation["images"].items(count)))),
        coq.about("ending (inflation)"),
        coq.definition("inflation", f"Inflation.Data {' '.join(fields)}"),
        coq.computed("inflation_checked", f"Inflation.check {last.term} inflation"),
        coq.lemma(
            "last_nonempty",
            f"exists f, tiling {last.term} f",
            "Inflation.sound _ _ inflation_checked",
        ),
    ]


def _numbers(own: TileSet, images: list[Value]) -> Iterator[int]:
    """As `cells_of` reads them."""
    for number, image in enumerate(images):
        if number:
            yield _SEPARATOR
        for x, y, tile in (cell.items(3) for cell in image.items()):
            yield from (_key(n) + 1 for n in (x.integer(), y.integer(), own.index(tile)))


def _key(n: int) -> int:
    """That of Core/Tables.v."""
    return 2 * n if n > 0 else 1 - 2 * n
