"""Walking through a certificate: its steps, its ending, then its further claims."""

from typing import NamedTuple

from checker.claims import check_claim
from checker.document import Node, load
from checker.endings import Ending, check_ending
from checker.facts import Chain, Conclusion, Finding, Refuted
from checker.folder import Folder
from checker.links import check_links, stated_end
from checker.rejection import require, within
from checker.tiles import TileSet, read_tile_set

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
    return Manifest(first, node["steps"].items(least=0), node["ending"], node["claims"].items(0))


def verify(manifest: Manifest) -> Verified:
    steps, chain = [], Chain(manifest.first, ())
    for number, file in enumerate(manifest.steps, 1):
        steps.append(_check_step(chain.last, file, number))
        chain = Chain(chain.first, chain.links + steps[-1].links)
    ending = check_ending(chain, _open(manifest.ending))

    # Claims and the verdict speak of tile sets by name.
    names = [tile_set.name for tile_set in ending.chain.tile_sets]
    names += [link.fine.name for link in ending.loop[1:]]
    repeated = [name for name in names if names.count(name) > 1]
    require(not repeated, f"two tile sets are named {min(repeated, default=None)}")

    findings = list(ending.findings)
    for file in manifest.claims:
        finding = check_claim(ending, _open(file))
        require(all(finding.rule != f.rule for f in findings), f"{finding.rule} is claimed twice")
        findings.append(finding)
    return Verified(steps, ending, findings)


def verify_step(manifest: Manifest, number: int) -> Chain:
    """One step alone, from the tile set that the step before it states."""
    start = manifest.first
    if number > 1:
        start = stated_end(_links(manifest.steps[number - 2], number - 1)[-1])
    return _check_step(start, manifest.steps[number - 1], number)


def _check_step(start: TileSet, file: Node, number: int) -> Chain:
    return check_links(start, _links(file, number), f"step {number}")


def _links(file: Node, number: int) -> list[Node]:
    with within(f"step {number}"):
        step = _open(file)
        step.has_keys("links")
        return step["links"].items()


def _open(file: Node) -> Node:
    return load(file.folder, file.text())
