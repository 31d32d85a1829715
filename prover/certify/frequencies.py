"""Frequencies as the checker wants them: over the golden mean phi."""

from collections.abc import Sequence
from fractions import Fraction
from math import isqrt, lcm

from flint import fmpq_poly

from prover.certify.model import Json, Structure
from prover.certify.table import Table
from prover.errors import WangcertError

_PHI_POLYNOMIAL = fmpq_poly([-1, -1, 1])


def frequencies(structure: Structure, choices: Table) -> Json:
    choices.allow("rule")
    found = structure.omega.frequencies()
    eigenvalue = _in_phi(found.polynomial)
    vector = [_polynomial(share)(eigenvalue) % _PHI_POLYNOMIAL for share in found.exact]
    scale = lcm(*(int(entry.denom()) for entry in vector))
    eigenvector = [_coefficients(entry * scale)[:2] for entry in vector]

    tables = {structure.tile_sets[-1].name: _shares(vector)}
    for link in reversed(structure.links):
        counts = [fmpq_poly([]) for _ in link.fine.tiles]
        for weight, image in zip(vector, link.morphism.images, strict=True):
            for tile in (tile for row in image for tile in row):
                counts[tile] += weight
        vector = counts
        tables[link.fine.name] = _shares(vector)
    return {
        "eigenvalue": _coefficients(eigenvalue)[:2],
        "eigenvector": eigenvector,
        "frequencies": dict(reversed(tables.items())),
    }


def _in_phi(minimal: Sequence[int]) -> fmpq_poly:
    """The larger root of a polynomial, as a + b phi."""
    if len(minimal) == 2:
        return fmpq_poly([-minimal[0]])
    discriminant = minimal[1] ** 2 - 4 * minimal[0] if len(minimal) == 3 else 1
    multiple = isqrt(discriminant // 5)
    if 5 * multiple**2 != discriminant:
        raise WangcertError("only frequencies in the field of the golden mean can be certified")
    return fmpq_poly([(-minimal[1] - multiple) // 2, multiple])  # As sqrt 5 is 2 phi - 1.


def _polynomial(coefficients: Sequence[Fraction]) -> fmpq_poly:
    denominator = lcm(*(c.denominator for c in coefficients))
    return fmpq_poly([int(c * denominator) for c in coefficients], denominator)


def _shares(counts: Sequence[fmpq_poly]) -> list[tuple[int, int, int]]:
    _, inverse, _ = sum(counts, fmpq_poly([])).xgcd(_PHI_POLYNOMIAL)
    return [_coefficients(count * inverse % _PHI_POLYNOMIAL) for count in counts]


def _coefficients(number: fmpq_poly) -> tuple[int, int, int]:
    """(a + b phi) / d in lowest terms."""
    return int(number.numer()[0]), int(number.numer()[1]), int(number.denom())
