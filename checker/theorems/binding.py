"""Holding a certificate to a statement: a valid proof of something else is no proof of this."""

from collections.abc import Sequence

from checker.certificate import Manifest, Verified
from checker.core.facts import Chain, Step, links_of
from checker.core.rejection import counted, require
from checker.core.tiles import Tile, TileSet, tile_text
from checker.links.chains import compose
from checker.links.images import boundaries
from checker.theorems.statements import Theorem


def bind_tiles(first: TileSet, wanted: Sequence[Tile]) -> None:
    """The certificate is about this set of tiles, in any order."""
    for tile in wanted:
        require(tile in first.tiles, f"the certificate lacks the tile {tile_text(tile)}")
    for tile in first.tiles:
        require(tile in wanted, f"the certificate has the extra tile {tile_text(tile)}")


def bind_start(theorem: Theorem, manifest: Manifest) -> None:
    require(manifest.first == TileSet("T0", theorem.first), "the first tile set is not T0")
    count = len(manifest.steps)
    require(
        count == len(theorem.steps), f"{counted(count, 'step')} instead of {len(theorem.steps)}"
    )


def bind_step(theorem: Theorem, number: int, step: Step) -> None:
    found = ", ".join(f"{k.rule} {k.coarse.name}:{len(k.coarse.tiles)}" for k in links_of(step))
    wanted = theorem.steps[number - 1]
    require(found == wanted, f"step {number} is '{found}' instead of '{wanted}'")


def bind_result(theorem: Theorem, verified: Verified) -> None:
    for number, step in enumerate(verified.steps, 1):
        bind_step(theorem, number, step)
    chain = verified.ending.chain
    _bind_subshift(theorem, chain)
    entry = chain.links[sum(len(links_of(step)) for step in verified.steps) :]
    require([link.rule for link in entry] == ["relabel"], "the steps do not end in one relabelling")
    require(chain.last == TileSet("U", theorem.self_similar), "the self-similar tile set is not U")

    for claim, scope in theorem.conclusions:
        require(
            (claim, scope) in verified.conclusions,
            f"the certificate does not conclude {claim} with scope {scope}",
        )
    found = {finding.rule: finding.figures for finding in verified.findings}
    for rule, figures in theorem.figures.items():
        for name, wanted in figures.items():
            require(
                found.get(rule, {}).get(name) == wanted,
                f"the rule {rule} does not give {name} = {wanted}",
            )


def _bind_subshift(theorem: Theorem, chain: Chain) -> None:
    """X0 is the paper's: the embedded tiles are its T5, and stand for the columns they spell."""
    count = [link.rule for link in chain.links].index("embed") + 1
    decorated = chain.tile_sets[count]
    require(decorated.tiles == theorem.decorated, "the decorated tile set is not T5")
    for tile, column in zip(decorated.tiles, compose(chain.links[:count], decorated), strict=True):
        # Joining is safe here, as each color of the first set is one character.
        spelled = tuple("".join(reversed(side)) for side in boundaries(column, chain.first))
        require(
            spelled == tuple(theorem.decorations.get(color, color) for color in tile),
            f"the tile {tile_text(tile)} of T5 stands for the column {tile_text(spelled)}",
        )
