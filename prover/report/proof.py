"""What the page may draw on: a certificate's contents, and the checker's verdict on them."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from prover.certify.model import Json, Link, NamedTiles, Structure
from prover.checking import Verdict
from prover.files.certificates import Stored, read_certificate, read_rules

_OPTIONAL_PARTS = {"self-similar": "minimal", "multipliers": "zones", "areas": "inflation"}


class Proof(NamedTuple):
    stored: Stored
    verdict: Verdict
    # The ending, its parts and the claims that the checker accepted: none after a rejection.
    # So only a verified certificate has a section on a rule, and its data need no more checking.
    rules: Mapping[str, Json]

    @property
    def chain(self) -> Stored:
        """The one that the rules speak of. It starts behind any comparison of lines."""
        return self.stored.chains[-1]

    @property
    def links(self) -> list[Link]:
        """Those of that chain, without the loop."""
        return [link for place, link in self.chain.links if not place.startswith("loop")]

    @property
    def last(self) -> NamedTiles:
        return self.links[-1].coarse if self.links else self.chain.first

    @property
    def source(self) -> NamedTiles:
        """The set whose tilings give X0. Those of a loop that slides may be only some of them."""
        steps = [link for place, link in self.chain.links if place.startswith("step")]
        return steps[-1].coarse if steps and "sliding" in self.rules else self.last

    @property
    def embeddings(self) -> list[Link]:
        return [link for link in self.links if link.rule == "embed"]

    def structure(self, start: NamedTiles | None = None) -> Structure:
        """From this set on. The ending must be self-similar."""
        structure = self.chain.from_level((start or self.chain.first).name).structure
        assert structure is not None
        return structure

    def words(self, rule: str) -> list[str]:
        """The checker's own sentences. Behind a comparison of lines it has none."""
        findings = self.verdict.get("findings", ())
        return [words for f in findings if f["rule"] == rule for words in f["words"]]


def read_proof(folder: Path, verdict: Verdict) -> Proof:
    stored = read_certificate(folder)
    rules = read_rules(folder) if verdict["verdict"] == "verified" else {}
    for ending, part in _OPTIONAL_PARTS.items():
        if written := rules.get(ending, {}).get(part):
            rules[part] = written
    return Proof(stored, verdict, rules)
