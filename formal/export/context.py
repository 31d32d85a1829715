"""What the exporter of a claim is told."""

from dataclasses import dataclass

from formal.export.chain import Chain
from formal.export.reader import Value


@dataclass(frozen=True)
class Context:
    chain: Chain  # As far as Coq covers it.
    claims: dict[str, Value]  # The file of each claim in the certificate, by rule.
    proved: frozenset[str]  # The names of the theorems so far.
    jeandel_rao: bool  # Whether the theorems of Statement.v are asked for.
