"""How a chain ends: in a loop, in a periodic tiling, in no tiling, or in numbers."""

from typing import NamedTuple

from checker.core import limits
from checker.core.document import Node
from checker.core.facts import Chain, Conclusion, Finding, Link, SelfSimilar
from checker.core.rejection import a_size, within
from checker.core.tiles import block_text
from checker.endings import (
    areas,
    empty,
    inflation,
    minimal,
    multipliers,
    periodic,
    self_similar,
    sliding,
    zones,
)
from checker.links.carry import carry, carry_to_all, subject
from checker.links.table import check_links
from checker.refutations.patterns import refuted_text


class Ending(NamedTuple):
    chain: Chain  # The steps, and then the links that enter the loop.
    loop: tuple[Link, ...]
    self_similar: SelfSimilar | None
    findings: tuple[Finding, ...]


def check_ending(steps: Chain, node: Node) -> Ending:
    rule = node["rule"].one_of("self-similar", *_WITHOUT_LOOP, "sliding")
    if rule == "self-similar":
        return _self_similar(steps, node)
    if rule == "sliding":
        return _sliding(steps, node)
    with within(f"ending ({rule})"):
        finding = _WITHOUT_LOOP[rule](steps, node)
    return Ending(steps, (), None, (finding,))


def _self_similar(steps: Chain, node: Node) -> Ending:
    node.has_keys("rule", "entry", "loop", "morphism", "minimal")
    entering, looping = node["entry"].items(0, limits.LINKS), node["loop"].items(1, limits.LINKS)
    entry = check_links(steps.last, entering, ["entry"] * len(entering))
    chain = Chain(steps.first, steps.links + entry.links)
    loop = check_links(chain.last, looping, [f"loop {n + 1}" for n in range(len(looping))])
    with within("ending (self-similar)"):
        fact = self_similar.check(loop, node["morphism"])
    name = chain.last.name
    conclusions, words = _aperiodic(chain, f"{name} is self-similar")
    morphism = {"morphism": " ".join(map(block_text, fact.images))}
    findings = [Finding("self-similar", conclusions, words, morphism)]

    if node["minimal"].value is not None:
        with within("ending (minimal)"):
            fact, refutations = minimal.check(fact, node["minimal"])
        factors = len(fact.factors or ())
        sentence = (
            f"Every {subject(chain)} has the same patches: they form a minimal aperiodic subshift"
            f" (tilings by {name} contain {factors} blocks of 2 x 2; {refuted_text(refutations)})."
        )
        minimality = (carry("minimal", chain),)
        figures = {"factors": factors}
        findings.append(Finding("minimal", minimality, (sentence,), figures, refutations))
    return Ending(chain, loop.links, fact, tuple(findings))


def _sliding(steps: Chain, node: Node) -> Ending:
    entry, loop = sliding.check(steps.last, node)
    reason = f"{loop.first.name} would then tile ever smaller tori"
    if any(link.rule == "align" for link in entry.links + loop.links):
        reason += ", once lines are slid into step"
    finding = Finding("sliding", *_aperiodic(steps, reason), {})
    return Ending(Chain(steps.first, steps.links + entry.links), loop.links, None, (finding,))


def _periodic(chain: Chain, node: Node) -> Finding:
    block = periodic.check(chain.last, node)
    width, height = len(block[0]), len(block)
    sentence = (
        f"The tiles of {chain.first.name} tile the plane periodically, as copies of"
        f" {a_size(width, height)} block of {chain.last.name} tile it."
    )
    conclusions = (carry("nonempty", chain), carry("periodic", chain))
    return Finding("periodic", conclusions, (sentence,), {"block": [width, height]})


def _empty(chain: Chain, node: Node) -> Finding:
    conclusion = carry_to_all("empty", chain)
    refuted = empty.check(chain.last, node)
    sentence = (
        f"The tiles of {chain.first.name} do not tile the plane:"
        f" {chain.last.name} cannot fill {a_size(refuted.width, refuted.height)} window."
    )
    figures = {"window": [refuted.width, refuted.height]}
    return Finding("empty", (conclusion,), (sentence,), figures, (refuted,))


def _multipliers(chain: Chain, node: Node) -> Finding:
    node.has_keys("rule", "multipliers", "classes", "values", "weights", "zeros", "zones")
    found, refutations = multipliers.check(chain.last, node)
    count = 0 if node["zones"].value is None else len(zones.check(chain.last, node["zones"]))
    listed = [str(q) for q in sorted(set(found))]
    reason = (
        f"each periodic row of {chain.last.name} multiplies by {' or '.join(listed)},"
        " and no product of these is 1"
    )
    conclusions, words = (_aperiodic if count else _no_period)(chain, reason)
    figures = {"multipliers": listed, "zones": count}
    return Finding("multipliers", conclusions, words, figures, refutations)


def _areas(chain: Chain, node: Node) -> Finding:
    node.has_keys("rule", "weights", "scale", "values", "equations", "inflation")
    a, b, c = areas.check(chain.last, node)
    polynomial = f" {a}z^2 + {b}z + {c}".replace("+ -", "- ").replace(" 1z", " z").strip()
    count = 0
    if node["inflation"].value is not None:
        node["inflation"].has_keys(*inflation.KEYS)
        count = inflation.check(chain.last, node["inflation"])
    reason = (
        f"the areas of a torus of {chain.last.name} would give a rational root"
        f" of {polynomial}, which has none"
    )
    conclusions, words = (_aperiodic if count else _no_period)(chain, reason)
    return Finding("areas", conclusions, words, {"polynomial": [a, b, c], "inflated": count})


def _inflation(chain: Chain, node: Node) -> Finding:
    node.has_keys("rule", *inflation.KEYS)
    count = inflation.check(chain.last, node)
    words = (
        f"The tiles of {chain.first.name} tile the plane, by an inflation.",
        "Whether some tiling is periodic was not checked.",
    )
    return Finding("inflation", (carry("nonempty", chain),), words, {"inflated": count})


def _no_period(chain: Chain, reason: str) -> tuple[tuple[Conclusion, ...], tuple[str, ...]]:
    """What follows if the last set has no periodic tiling, and perhaps none at all."""
    return (carry_to_all("no-period", chain),), (
        f"No tiling by {chain.first.name} is periodic, as {reason}.",
        "Whether there is any tiling was not checked.",
    )


def _aperiodic(chain: Chain, reason: str) -> tuple[tuple[Conclusion, ...], tuple[str, ...]]:
    """What follows if the last set tiles the plane, and never periodically."""
    first, name = chain.first, chain.last.name
    words = [f"The {len(first.tiles)} tiles of {first.name} tile the plane."]
    if not chain.onto:
        words.append(f"X0 is the subshift of those tilings that come from tilings by {name}.")
    words.append(f"No {subject(chain)} is periodic, as {reason}.")
    return (carry("nonempty", chain), carry("aperiodic", chain)), tuple(words)


_WITHOUT_LOOP = {
    "periodic": _periodic,
    "empty": _empty,
    "multipliers": _multipliers,
    "areas": _areas,
    "inflation": _inflation,
}
