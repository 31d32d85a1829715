"""What crosses a comparison of lines. It ends one chain, and another starts behind it.

The ending and the claims are given the last chain alone, so they speak of its first set, S.

Lemma. Let every earlier chain be onto. If S has a tiling, or has none, or has no periodic one among
all its tilings, then the same holds of the certificate's first set.

Proof. Each of the three crosses an onto chain (carry.py) and a comparison (lines.py).

That no tiling in a subshift of S is periodic would not do: the periodic tiling that lines.py makes
may lie outside it. So the one finding below replaces all others, and their words with them.
"""

from collections.abc import Sequence

from checker.core.facts import Chain, Conclusion, Finding
from checker.core.rejection import require
from checker.core.tiles import TileSet

_CROSSING = {
    Conclusion("nonempty", "all"): "The tiles of {first} tile the plane, as {behind} does",
    Conclusion("empty", "all"): "The tiles of {first} do not tile the plane, as {behind} does not",
    Conclusion("aperiodic", "all"): "No tiling by {first} is periodic, as no tiling by {behind} is",
    Conclusion(
        "no-period", "all"
    ): "No tiling by {first}, if it has any, is periodic, as none by {behind} is",
}


def carry_across(earlier: Sequence[Chain], behind: TileSet, findings: Sequence[Finding]) -> Finding:
    require(all(chain.onto for chain in earlier), "an embedding comes before a comparison of lines")
    names = {"first": earlier[0].first.name, "behind": behind.name}
    shown_by = {conclusion: f.rule for f in findings for conclusion in f.conclusions}
    crossed = tuple(conclusion for conclusion in _CROSSING if conclusion in shown_by)
    words = [f"{_CROSSING[c].format_map(names)} (by the rule {shown_by[c]})." for c in crossed]
    words.append("Nothing else is carried across a comparison of lines.")
    refutations = tuple(refuted for finding in findings for refuted in finding.refutations)
    return Finding("lines", crossed, tuple(words), {"behind": behind.name}, refutations)
