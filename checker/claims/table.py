"""Further claims, which build on a chain that ends in a self-similar tile set."""

from checker.claims import (
    fault_lines,
    fibonacci,
    finite_type,
    fixed_points,
    forbidden_patterns,
    frequencies,
    strips,
    supertiles,
    transducers,
)
from checker.core.document import Node
from checker.core.facts import Finding
from checker.core.rejection import Rejected, within
from checker.endings.table import Ending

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
