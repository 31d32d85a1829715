"""Walking through a certificate: its steps, its ending, then its further claims."""

from collections import Counter
from typing import NamedTuple

from checker.claims.table import CLAIM_RULES, check_claim
from checker.core import limits, work
from checker.core.document import Node, load
from checker.core.facts import Chain, Conclusion, Finding, Link, Refuted, Step, refutations_of
from checker.core.folder import Files
from checker.core.rejection import require, within
from checker.core.tasks import Runner, checking, in_turn
from checker.core.tiles import TileSet, read_tile_set
from checker.endings.table import Ending, check_ending
from checker.foresight import check_foreseen
from checker.links.across import carry_across
from checker.links.table import check_step, stated_end

FORMAT, VERSION = "wangcert-certificate", 1


class Manifest(NamedTuple):
    """The files of a certificate, not yet verified."""

    first: TileSet
    steps: list[Node]
    ending: Node
    claims: list[Node]


class Verified(NamedTuple):
    """The findings are about `first`. The ending's chain starts behind any comparison of lines."""

    first: TileSet
    steps: list[Step]
    entry: tuple[Link, ...]
    ending: Ending
    findings: list[Finding]

    @property
    def conclusions(self) -> list[Conclusion]:
        return list(dict.fromkeys(c for finding in self.findings for c in finding.conclusions))

    @property
    def refutations(self) -> list[Refuted]:
        rest: list[Link | Finding] = [*self.entry, *self.ending.loop, *self.findings]
        return [r for step in self.steps for r in refutations_of(step)] + [
            r for part in rest for r in part.refutations
        ]


def read_manifest(folder: Files) -> Manifest:
    node = load(folder, "certificate.json")
    node["format"].one_of(FORMAT)
    node["version"].expect(
        node["version"].value == VERSION, f"version {VERSION}; a later one needs a newer wangcert"
    )
    node.has_keys("format", "version", "name", "tiles", "steps", "ending", "claims")
    first = read_tile_set(node["name"], node["tiles"])
    steps, claims = node["steps"].items(0, limits.LINKS), node["claims"].items(0, len(CLAIM_RULES))
    files = [file.text() for file in (*steps, node["ending"], *claims)]
    node.expect(len(set(files)) == len(files), "no file to be listed twice")
    return Manifest(first, steps, node["ending"], claims)


def verify(manifest: Manifest, limit: int = limits.WORK, runner: Runner = in_turn) -> Verified:
    with checking(limit, runner):
        _foresee_reading([*manifest.steps, manifest.ending, *manifest.claims])
        listed = [_links(file, number) for number, file in enumerate(manifest.steps, 1)]
        ending, claims = _open(manifest.ending), [_open(file) for file in manifest.claims]
        links = [link for step in listed for link in step]
        require(len(links) <= limits.LINKS, f"the steps have over {limits.LINKS} links")
        check_foreseen(manifest.first, links, ending, *claims)
        return _walk(manifest.first, listed, ending, claims)


def _walk(first: TileSet, listed: list[list[Node]], end: Node, claims: list[Node]) -> Verified:
    steps: list[Step] = []
    chain, earlier = Chain(first, ()), list[Chain]()
    for number, links in enumerate(listed, 1):
        step = check_step(chain.last, links, f"step {number}")
        steps.append(step)
        if isinstance(step, Chain):
            chain = Chain(chain.first, chain.links + step.links)
        else:
            earlier.append(chain)
            chain = Chain(step.coarse, ())
    ending = check_ending(chain, end)

    # Claims and the verdict speak of tile sets by name.
    names = [tile_set.name for part in (*earlier, ending.chain) for tile_set in part.tile_sets]
    names += [link.fine.name for link in ending.loop[1:]]
    repeated = [name for name, count in Counter(names).items() if count > 1]
    require(not repeated, f"two tile sets are named {min(repeated, default=None)}")

    findings = list(ending.findings)
    for claim in claims:
        finding = check_claim(ending, claim, findings)
        require(all(finding.rule != f.rule for f in findings), f"{finding.rule} is claimed twice")
        findings.append(finding)
    if earlier:
        findings = [carry_across(earlier, chain.first, findings)]
    return Verified(first, steps, ending.chain.links[len(chain.links) :], ending, findings)


def verify_step(
    manifest: Manifest, number: int, limit: int = limits.WORK, runner: Runner = in_turn
) -> Step:
    """One step alone, from the tile set that the step before it states."""
    with checking(limit, runner):
        start = manifest.first
        if number > 1:
            start = stated_end(_links(manifest.steps[number - 2], number - 1)[-1])
        links = _links(manifest.steps[number - 1], number)
        check_foreseen(start, links)
        return check_step(start, links, f"step {number}")


def _foresee_reading(files: list[Node]) -> None:
    size = sum(file.folder.size(file.text(), limits.JSON_BYTES) for file in files)
    work.foresee(limits.WORK_A_JSON_BYTE * size)


def _links(file: Node, number: int) -> list[Node]:
    with within(f"step {number}"):
        step = _open(file)
        step.has_keys("links")
        return step["links"].items(1, limits.LINKS)


def _open(file: Node) -> Node:
    return load(file.folder, file.text())
