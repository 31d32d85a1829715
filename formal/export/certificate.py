"""The walk: links, then the ending, then the claims."""

from dataclasses import dataclass, field
from pathlib import Path

from formal.errors import NotProvedError
from formal.export import coq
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
    chain = Chain(read_tile_set(root["name"], root["tiles"], 0))
    ending = root["ending"].named_json()
    for number, step in enumerate(root["steps"].items(), 1):
        chain.extend(f"step {number}", step.named_json()["links"].items())
    if ending["rule"].word() == "self-similar":
        chain.extend("entry", ending["entry"].items())

    result = Export(chain.first)
    result.add(chain_part(chain))
    _add_ending(result, chain, ending)
    if jeandel_rao:
        result.add(minimal_part(chain, result.proved))
    files = [name.named_json() for name in root["claims"].items()]
    _add_claims(result, chain, {claim["rule"].word(): claim for claim in files}, jeandel_rao)
    if jeandel_rao:
        result.theorems = [t for t in result.theorems if t.name.startswith("jeandel_rao")]
    return result


def _add_ending(result: Export, chain: Chain, ending: Value) -> None:
    rule = ending["rule"].word()
    loop = ending["loop"].items() if rule == "self-similar" else []
    result.uncovered += chain.uncovered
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
    result.uncovered += [f"the claim {rule}" for rule in claims if rule not in CLAIMS]
