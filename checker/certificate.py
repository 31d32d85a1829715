"""Walking through a certificate: its steps, its ending, then its further claims."""

from collections import Counter
from itertools import islice, repeat
from typing import NamedTuple

from checker.claims.table import CLAIM_RULES, check_claim
from checker.core import limits
from checker.core.document import Node, load
from checker.core.facts import Chain, Conclusion, Finding, Map, Refuted
from checker.core.folder import Folder
from checker.core.rejection import require, within
from checker.core.tiles import TileSet, read_tile_set
from checker.endings.table import Ending, check_ending
from checker.links.table import check_links, stated_end

FORMAT, VERSION = "wangcert-certificate", 1


class Manifest(NamedTuple):
    """The files of a certificate, not yet verified."""

    first: TileSet
    steps: list[Node]
    ending: Node
    claims: list[Node]


class Verified(NamedTuple):
    steps: list[Chain]
    ending: Ending
    findings: list[Finding]

    @property
    def conclusions(self) -> list[Conclusion]:
        return list(dict.fromkeys(c for finding in self.findings for c in finding.conclusions))

    @property
    def refutations(self) -> list[Refuted]:
        links = self.ending.chain.links + self.ending.loop
        return [r for link in links for r in link.refutations] + [
            r for finding in self.findings for r in finding.refutations
        ]


def read_manifest(folder: Folder) -> Manifest:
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


def verify(manifest: Manifest, each: Map = map) -> Verified:
    listed = [_links(file, number) for number, file in enumerate(manifest.steps, 1)]
    ending_node, claims = _open(manifest.ending), [_open(file) for file in manifest.claims]
    require(sum(map(len, listed)) <= limits.LINKS, f"the steps have over {limits.LINKS} links")
    places = [f"step {number}" for number, links in enumerate(listed, 1) for _ in links]
    chain = check_links(manifest.first, [link for links in listed for link in links], places, each)
    steps, remaining = [], iter(chain.links)
    for links in listed:
        taken = tuple(islice(remaining, len(links)))
        steps.append(Chain(taken[0].fine, taken))
    ending = check_ending(chain, ending_node, each)

    # Claims and the verdict speak of tile sets by name.
    names = [tile_set.name for tile_set in ending.chain.tile_sets]
    names += [link.fine.name for link in ending.loop[1:]]
    repeated = [name for name, count in Counter(names).items() if count > 1]
    require(not repeated, f"two tile sets are named {min(repeated, default=None)}")

    findings = list(ending.findings)
    for finding in each(check_claim, repeat(ending), claims):
        require(all(finding.rule != f.rule for f in findings), f"{finding.rule} is claimed twice")
        findings.append(finding)
    return Verified(steps, ending, findings)


def verify_step(manifest: Manifest, number: int) -> Chain:
    """One step alone, from the tile set that the step before it states."""
    start = manifest.first
    if number > 1:
        start = stated_end(_links(manifest.steps[number - 2], number - 1)[-1])
    links = _links(manifest.steps[number - 1], number)
    return check_links(start, links, [f"step {number}"] * len(links))


def _links(file: Node, number: int) -> list[Node]:
    with within(f"step {number}"):
        step = _open(file)
        step.has_keys("links")
        return step["links"].items(1, limits.LINKS)


def _open(file: Node) -> Node:
    return load(file.folder, file.text())
