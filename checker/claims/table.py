"""Further claims, which build on a chain that ends in a self-similar tile set."""

from collections.abc import Callable, Sequence

from checker.claims import (
    all_frequencies,
    fault_lines,
    fibonacci,
    finite_type,
    fixed_points,
    forbidden_patterns,
    frequencies,
    marked_strips,
    measure_zero,
    slid_halves,
    strips,
    supertiles,
    transducers,
)
from checker.core.document import Node
from checker.core.facts import Finding
from checker.core.rejection import Rejected, require, within
from checker.endings.table import Ending

CLAIM_RULES: dict[str, Callable[..., Finding]] = {
    "supertiles": supertiles.check,
    "frequencies": frequencies.check,
    "fibonacci": fibonacci.check,
    "finite-type": finite_type.check,
    "fixed-points": fixed_points.check,
    "fault-lines": fault_lines.check,
    "forbidden-patterns": forbidden_patterns.check,
    "transducers": transducers.check,
    "strips": strips.check,
    "marked-strips": marked_strips.check,
    "measure-zero": measure_zero.check,
    "slid-halves": slid_halves.check,
    "all-frequencies": all_frequencies.check,
}
# The earlier claims whose facts a rule takes as further arguments.
_BUILDS_ON = {
    "marked-strips": ["strips"],
    "measure-zero": ["marked-strips"],
    "slid-halves": ["marked-strips", "fault-lines"],
    "all-frequencies": ["marked-strips", "frequencies"],
}


def check_claim(ending: Ending, node: Node, earlier: Sequence[Finding] = ()) -> Finding:
    rule = node["rule"].one_of(*CLAIM_RULES)
    with within(f"claim ({rule})"):
        if ending.self_similar is None:
            raise Rejected("the chain does not end in a self-similar tile set")
        facts, needed = {f.rule: f.fact for f in earlier}, _BUILDS_ON.get(rule, [])
        for other in needed:
            require(other in facts, f"the claim {other} must come before it")
        return CLAIM_RULES[rule](ending.chain, ending.self_similar, node, *map(facts.get, needed))
