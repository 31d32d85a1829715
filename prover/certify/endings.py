"""The end of a chain: one function for each of a recipe's endings."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain

from prover.certify.areas import areas_json, inflation_json
from prover.certify.model import (
    MOST_COMPOSED_CELLS,
    Json,
    Link,
    NamedTiles,
    Refutation,
    Structure,
    centred,
)
from prover.certify.table import LARGEST_RADIUS, Table
from prover.core.encoding import Placed, Window
from prover.core.morphisms import Morphism
from prover.core.propagation import Margins, sift
from prover.core.solving import with_surrounding
from prover.core.tiles import Block, Tiles, check_indices, first_mismatch, matching_blocks
from prover.errors import WangcertError, at
from prover.wording import counted


def loop_morphism(loop: Sequence[Link]) -> Morphism:
    cells = [1] * len(loop[0].fine.tiles)
    for link in loop:
        if link.rule not in ("desubstitute", "prune", "relabel", "align"):
            raise WangcertError(f"a loop cannot contain the rule {link.rule}")
        cells = [sum(cells[tile] for tile in chain(*image)) for image in link.morphism.images]
    if sum(cells) > MOST_COMPOSED_CELLS:
        raise WangcertError("the loop's morphism is larger than the checker accepts")
    omega = _composed(tuple(link.morphism for link in loop))
    if not omega.is_expansive():
        raise WangcertError("the loop does not expand; desubstitute in both directions")
    return omega


@lru_cache(maxsize=1)  # A search asks first, and its recipe asks again.
def _composed(morphisms: tuple[Morphism, ...]) -> Morphism:
    omega = morphisms[0]
    for morphism in morphisms[1:]:
        omega *= morphism
    return omega


def stray_blocks(tiles: Tiles, omega: Morphism) -> tuple[Block, ...]:
    """The valid 2 x 2 blocks that are no factors."""
    factors = _factors(omega)
    return tuple(block for block in matching_blocks(tiles, 2, 2) if block not in factors)


@lru_cache(maxsize=1)
def _factors(omega: Morphism) -> frozenset[Block]:
    return frozenset(omega.list_2x2_factors())


def growing_radii(largest: int) -> Iterator[int]:
    """Small radii make small proofs. They grow by half, so all cost about twice the last.

    >>> list(growing_radii(10))
    [1, 2, 3, 4, 6, 9, 10]
    """
    radius = 0
    while radius < largest:
        yield (radius := min(largest, radius + max(1, radius // 2)))


def self_similar(structure: Structure, entry: Sequence[Link], choices: Table) -> Json:
    tiles, omega = structure.tile_sets[-1].tiles, structure.omega
    return {
        "rule": "self-similar",
        "entry": [link.json() for link in entry],
        "loop": [link.json() for link in structure.loop],
        "morphism": omega.images,
        "minimal": _minimal(tiles, omega, choices),
    }


def sliding(structure: Structure, entry: Sequence[Link], choices: Table) -> Json:
    choices.allow("entry", "loop")
    ending = self_similar(structure, entry, choices)
    del ending["minimal"]
    return ending | {"rule": "sliding"}


def _minimal(tiles: Tiles, omega: Morphism, choices: Table) -> Json | None:
    if "minimal_radius" not in choices and "minimal_margins" not in choices:
        return None
    margins = choices.margins("minimal_margins") if "minimal_margins" in choices else Margins(())
    largest = 0
    if "minimal_radius" in choices:
        largest = choices.integer("minimal_radius", 1, LARGEST_RADIUS)
    if not omega.is_primitive():
        key = "minimal_radius" if largest else "minimal_margins"
        raise WangcertError(f"the morphism is not primitive; prune more, or drop {key}")
    sifted, left = sift(tiles, stray_blocks(tiles, omega), margins)
    refutations = [Refutation("blocks", *one, propagates=True) for one in sifted]
    for radius in growing_radii(largest):
        before, left = left, with_surrounding(tiles, left, radius)
        refutations += centred(f"blocks-{radius}", tiles, sorted(set(before) - set(left)), radius)
    if left:
        fate = f"can be surrounded at radius {largest}" if largest else "can pass these margins"
        raise WangcertError(
            f"{counted(len(left), 'block')} that the morphism never produces, such as {left[0]},"
            f" {fate}; try minimal_radius = {largest + 1}"
        )
    return {"refutations": refutations}


def periodic(last: NamedTiles, choices: Table) -> Json:
    choices.allow("block")
    block = choices.block("block")
    check_indices(last.tiles, (tile for row in block for tile in row))
    if mismatch := first_mismatch(last.tiles, tuple(row * 2 for row in block * 2)):
        row, column, _ = mismatch
        raise WangcertError(
            f"the block does not tile a torus: see row {row % len(block) + 1},"
            f" column {column % len(block[0]) + 1}"
        )
    return {"rule": "periodic", "block": block}


def empty(last: NamedTiles, choices: Table) -> Json:
    choices.allow("window")
    size = choices.size("window")
    proof = Refutation("window", Window(last.tiles, *size), (Placed(0, 0, ()),))
    return {"rule": "empty", "window": size, "proof": proof}


def multipliers(last: NamedTiles, choices: Table) -> Json:
    from prover.certify.multipliers import ending  # Most endings need neither NumPy nor FLINT.

    return ending(last, choices)


def areas(last: NamedTiles, choices: Table) -> Json:
    from prover.core.quadratics import find_areas

    choices.allow("inflation")
    if (found := find_areas(last.tiles)) is None:
        raise WangcertError(
            f"no four weights of {last.name} were found whose areas rule out a period;"
            " try a prune or blocks step first"
        )
    with at("inflation"):
        existence = _inflation(last, choices.table("inflation")) if "inflation" in choices else None
    return {"rule": "areas", **areas_json(found), "inflation": existence}


def inflation(last: NamedTiles, choices: Table) -> Json:
    return {"rule": "inflation", **_inflation(last, choices)}


def _inflation(last: NamedTiles, choices: Table) -> Json:
    from prover.certify.inflation import inflate

    return inflation_json(inflate(last.tiles, choices))
