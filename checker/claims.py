"""Further claims, which build on a chain that ends in a self-similar tile set."""

from checker.consequences import (
    fault_lines,
    fibonacci,
    finite_type,
    fixed_points,
    forbidden_patterns,
    frequencies,
    supertiles,
    transducers,
)
from checker.document import Node
from checker.endings import Ending
from checker.facts import Finding
from checker.rejection import Rejected, within
from checker.strips import rule as strips

CLAIM_RULES = {
    "supertiles": supertiles.check,
    "frequencies": frequencies.check,
    "fibonacci": fibonacci.check,
    "finite-type": finite_type.check,
    "fixed-points": fixed_points.check,
    "fault-lines": fault_lines.check,
    "forbidden-patterns": forbidden_patterns.check,
    "transducers": transducers.check,
    "strips": strips.check,
}


def check_claim(ending: Ending, node: Node) -> Finding:
    rule = node["rule"].one_of(*CLAIM_RULES)
    with within(f"claim ({rule})"):
        if ending.self_similar is None:
            raise Rejected("the chain does not end in a self-similar tile set")
        return CLAIM_RULES[rule](ending.chain, ending.self_similar, node)
