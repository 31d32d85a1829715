"""The walk: links, then the ending, then the claims."""

from dataclasses import dataclass, field
from pathlib import Path

from formal.errors import NotProvedError
from formal.export import coq, labbe, lines
from formal.export.chain import Chain, chain_part, uncovered_link
from formal.export.claims import CLAIMS
from formal.export.context import Context
from formal.export.endings import ENDINGS
from formal.export.jeandel_rao import minimal_part
from formal.export.reader import Value, open_certificate
from formal.export.tiles import TileSet, read_tile_set


@dataclass
class Export:
    first: TileSet
    modules: dict[str, str] = field(default_factory=dict)
    theorems: list[coq.Theorem] = field(default_factory=list)
    uncovered: list[str] = field(default_factory=list)  # The rules that Coq does not have,
    unreached: list[str] = field(default_factory=list)  # and the others that rest on those.

    def add(self, part: coq.Part) -> None:
        self.modules |= part.modules
        self.theorems += part.theorems

    @property
    def proved(self) -> frozenset[str]:
        return frozenset(theorem.name for theorem in self.theorems)


def export(folder: Path, jeandel_rao: bool) -> Export:
    root = open_certificate(folder)
    first = read_tile_set(root["name"], root["tiles"], 0)
    ending = root["ending"].named_json()
    comparisons, chain = _steps(first, root["steps"])
    if ending["rule"].word() == "self-similar":
        chain.extend("entry", ending["entry"].items())

    result = Export(first)
    result.add(chain_part(chain))
    _add_ending(result, chain, ending)
    if jeandel_rao:
        result.add(minimal_part(chain, result.proved))
    files = [name.named_json() for name in root["claims"].items()]
    claims = {claim["rule"].word(): claim for claim in files}
    _add_claims(result, chain, claims, jeandel_rao)
    if comparisons:
        across = lines.across_part(comparisons, result.theorems)
        result.modules |= across.modules
        result.theorems = result.theorems if jeandel_rao else across.theorems
    if jeandel_rao:
        result.theorems = [t for t in result.theorems if t.name.startswith("jeandel_rao")]
        if missing := [rule for rule in labbe.NEEDED if rule not in claims]:
            result.unreached.append(f"the theorems of Paper.v, which need the claim {missing[0]}")
        else:
            result.add(labbe.labbe_part(chain, ending, claims, result.theorems))
    return result


def _steps(first: TileSet, files: Value) -> tuple[list[lines.Comparison], Chain]:
    """The comparisons of lines, each a step by itself, and the chain behind the last of them."""
    comparisons, chain = list[lines.Comparison](), Chain(first)
    for number, file in enumerate(files.items(), 1):
        place, links = f"step {number}", file.named_json()["links"].items()
        if [link["rule"].raw for link in links] != [lines.RULE]:
            chain.extend(place, links)
        elif chain.uncovered:
            chain.unreached.append(f"the link {lines.RULE} ({place})")
        else:
            comparisons.append(lines.read_comparison(chain, place, links[0]))
            chain = Chain(comparisons[-1].coarse)
    return comparisons, chain


def _add_ending(result: Export, chain: Chain, ending: Value) -> None:
    rule = ending["rule"].word()
    entry = ending["entry"].items() if rule == "sliding" else []
    loop = ending["loop"].items() if rule in ("self-similar", "sliding") else []
    result.uncovered += chain.uncovered
    for link in entry:
        result.uncovered += uncovered_link("entry", link)
    for number, link in enumerate(loop, 1):
        result.uncovered += uncovered_link(f"loop {number}", link)
    result.unreached += chain.unreached
    if rule not in ENDINGS:
        result.uncovered.append(f"the ending {rule}")
    elif result.uncovered:
        result.unreached.append(f"the ending {rule}")
    else:
        result.add(ENDINGS[rule](chain, ending))


def _add_claims(result: Export, chain: Chain, claims: dict[str, Value], jeandel_rao: bool) -> None:
    for rule, claim_part in CLAIMS.items():
        context = Context(chain, claims, result.proved, jeandel_rao)
        if rule in claims and (part := claim_part(context, claims[rule])):
            result.add(part)
        elif jeandel_rao:
            raise NotProvedError(
                f"the theorems about Jeandel and Rao's tiles need the claim {rule}"
            )
        elif rule in claims:
            result.unreached.append(f"the claim {rule}")
    covered = {*CLAIMS, *labbe.CLAIMS} if jeandel_rao else CLAIMS
    result.uncovered += [f"the claim {rule}" for rule in claims if rule not in covered]
