"""One function a claim: from the chain and a recipe's choices to the claim's certificate."""

from collections.abc import Callable
from functools import reduce
from itertools import count

from prover.certify.faults import fault_lines
from prover.certify.links import domino_refutations
from prover.certify.model import Json, Structure, centred
from prover.certify.table import Table
from prover.core.markers import line_classes
from prover.core.patches import Patch
from prover.core.solving import dominoes_with_surrounding
from prover.core.tiles import HORIZONTAL, VERTICAL, check_indices, matching_dominoes
from prover.core.transducers import row_transducer
from prover.errors import WangcertError
from prover.wording import counted


def supertiles(structure: Structure, choices: Table) -> Json:
    choices.allow("rule")
    return {"patches": [_rows(patch) for patch in structure.supertiles()]}


def fibonacci(structure: Structure, choices: Table) -> Json:
    choices.allow("rule", "strips")
    name = choices.get("strips", str)
    level = structure.level(name)
    tall = [tile for tile, image in enumerate(structure.omega.images) if len(image) == 2]
    short = [tile for tile, image in enumerate(structure.omega.images) if len(image) == 1]
    if not tall or not short:
        raise WangcertError("the morphism does not act on rows as the Fibonacci morphism")
    heights = structure.strip_heights(short[0], level)
    if len(heights) != 2:
        rows = counted(len(heights), "row")
        raise WangcertError(f"a short tile becomes {rows} of {name}, not 2")
    return {"strips": name, "tall": tall, "heights": heights}


def finite_type(structure: Structure, choices: Table) -> Json:
    choices.allow("rule", "radius")
    link, radius = structure.links[structure.embedding_level()], choices.radius()
    forbidden = {}
    for word, direction in (("horizontal", HORIZONTAL), ("vertical", VERTICAL)):
        possible = dominoes_with_surrounding(link.coarse.tiles, direction, radius)
        images = link.domino_images(possible)
        forbidden[word] = sorted(set(matching_dominoes(link.fine.tiles, direction)) - images)
    refutations = domino_refutations(link.coarse.tiles, (HORIZONTAL, VERTICAL), radius)
    return {"forbidden": forbidden, "refutations": refutations}


def fixed_points(structure: Structure, choices: Table) -> Json:
    choices.allow("rule")
    blocks, periods = structure.omega.list_2x2_factors(), structure.omega.prolongable_seeds()
    if len(powers := set(periods.values())) != 1:
        raise WangcertError(f"the seeds have different periods: {sorted(powers)}")
    rauzy = sorted({block[0] for block in blocks})
    return {"power": powers.pop(), "seeds": list(periods), "blocks": blocks, "rauzy": rauzy}


def forbidden_patterns(structure: Structure, choices: Table) -> Json:
    choices.allow("rule", "refute", "pruned")
    first, refutations = structure.first.tiles, []
    for item in choices.tables("refute"):
        item.allow("block", "radius")
        block = item.block("block")
        check_indices(first, (tile for row in block for tile in row))
        refutations += centred("pattern", first, [block], item.radius())
    via, unreadable = structure.first.name, []
    if "pruned" in choices:
        pruned = choices.table("pruned")
        pruned.allow("from", "via", "block")
        via, block = pruned.get("via", str), pruned.block("block")
        structure.level(via)
        for link in reversed(structure.links[: structure.level(pruned.get("from", str))]):
            block = link.morphism(block)
        unreadable.append(block)
    if not (refutations or unreadable):
        raise WangcertError("list a pattern under refute or pruned")
    return {"refutations": refutations, "via": via, "unreadable": unreadable}


def transducers(structure: Structure, choices: Table) -> Json:
    choices.allow("rule", "base", "heights", "top_colors", "compare")
    tiles, base = structure.first.tiles, sorted(set(choices.integers("base")))
    check_indices(tiles, base)
    heights, top_colors = choices.integers("heights"), choices.colors("top_colors")
    if not (1 <= len(heights) <= 5 and all(2 <= height <= 20 for height in heights)):
        raise WangcertError("give 1 to 5 heights, each from 2 to 20")
    if not (base and top_colors):
        raise WangcertError("base and top_colors cannot be empty")
    structure.level(compare := choices.get("compare", str))
    others = [tile for tile in range(len(tiles)) if tile not in base]
    top_row = [tile for tile in others if tiles[tile].top in top_colors]
    columns: set[tuple[int, ...]] = set()
    for height in heights:
        rows = [row_transducer(tiles, row) for row in (base, *[others] * (height - 2), top_row)]
        stack = reduce(lambda lower, upper: (lower * upper).trim(), rows)
        columns.update(transition.column for transition in stack.transitions)
    return {
        "base": base,
        "heights": heights,
        "top_colors": top_colors,
        "compare": compare,
        "transitions": sorted(columns),
    }


def strips(structure: Structure, choices: Table) -> Json:
    """The family is a choice, and the induction needs no search: the checker runs all of it."""
    choices.allow("rule", "on", "a", "start", "odd", "even")
    name = choices.get("on", str)
    tiles = structure.tile_sets[structure.level(name)].tiles
    chosen = choices.integers("a")
    check_indices(tiles, chosen)
    kinds = line_classes(len(tiles), matching_dominoes(tiles, HORIZONTAL))
    row_a = sorted(tile for kind in kinds if set(kind) & set(chosen) for tile in kind)
    family = {parity: list(map(_edge, choices.tables(parity))) for parity in ("odd", "even")}
    return {"on": name, "a": row_a, "start": choices.integers("start", 2), **family}


def marked_strips(_: Structure, choices: Table) -> Json:
    """As for `strips`, the checker derives everything from the family."""
    choices.allow("rule", "odd", "even")
    return {parity: list(map(_marked_edge, choices.tables(parity))) for parity in ("odd", "even")}


def frequencies(structure: Structure, choices: Table) -> Json:
    from prover.certify.frequencies import frequencies  # No other claim needs FLINT.

    return frequencies(structure, choices)


def corollary(_: Structure, choices: Table) -> Json:
    """A claim that the checker draws from earlier ones, with no data of its own."""
    choices.allow("rule")
    return {}


CLAIMS: dict[str, Callable[[Structure, Table], Json]] = {
    "supertiles": supertiles,
    "frequencies": frequencies,
    "fibonacci": fibonacci,
    "finite-type": finite_type,
    "fixed-points": fixed_points,
    "fault-lines": fault_lines,
    "forbidden-patterns": forbidden_patterns,
    "transducers": transducers,
    "strips": strips,
    "marked-strips": marked_strips,
    "measure-zero": corollary,
    "slid-halves": corollary,
    "all-frequencies": corollary,
}


def _edge(edge: Table) -> Json:
    edge.allow("from", "to", "runs")
    runs = [{**_colors(run), "length": run.integers("length", 3)} for run in edge.tables("runs")]
    return {**_ends(edge), "runs": runs}


def _marked_edge(edge: Table) -> Json:
    edge.allow("from", "to", "block", "runs")
    runs = [{**_colors(run), "length": _cells_or_rest(run)} for run in edge.tables("runs")]
    return {**_ends(edge), "block": edge.choice("block", ("A", "B")), "runs": runs}


def _ends(edge: Table) -> Json:
    return {end: edge.get(end, int) for end in ("from", "to")}


def _colors(run: Table) -> Json:
    run.allow("bottom", "top", "length")
    return {side: run.color(side) for side in ("bottom", "top")}


def _cells_or_rest(run: Table) -> int | str:
    length: int | str = run.values.get("length", "")
    if length != "rest" and not (type(length) is int and length > 0):
        raise WangcertError('the length of a run is a positive integer or "rest"')
    return length


def _rows(patch: Patch) -> list[tuple[int, list[int | None]]]:
    rows: list[tuple[int, list[int | None]]] = []
    for y in count():
        xs = [x for x, row in patch if row == y]
        if not xs:
            break
        rows.insert(0, (min(xs), [patch.get((x, y)) for x in range(min(xs), max(xs) + 1)]))
    return rows
