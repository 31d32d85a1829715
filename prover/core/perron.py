"""The Perron eigenvector of a primitive matrix, exactly (with FLINT)."""

from collections.abc import Sequence
from fractions import Fraction

from attrs import frozen
from flint import fmpq_poly, fmpz_mat, fmpz_poly


@frozen
class Frequencies:
    """Frequencies in the field of the Perron eigenvalue L. Polynomials list the constant first.

    `polynomial` is the minimal polynomial of L, and `exact[t]` the frequency of tile t as a
    polynomial in L. `eigenvalue` and `values` are the same numbers in floating point.
    """

    polynomial: tuple[int, ...]
    exact: tuple[tuple[Fraction, ...], ...]
    eigenvalue: float
    values: tuple[float, ...]


def perron_frequencies(matrix: Sequence[Sequence[int]]) -> Frequencies:
    incidence, size = fmpz_mat([list(row) for row in matrix]), len(matrix)
    root, minimal = max(
        (
            (root.real, factor)
            for factor, _ in incidence.charpoly().factor()[1]
            for root, _ in factor.complex_roots()
        ),
        key=lambda pair: float(pair[0]),
    )
    coefficients = [int(c) for c in minimal.coeffs()]
    one = incidence**0
    vanishing = one * 0
    for coefficient in reversed(coefficients):
        vanishing = vanishing * incidence + one * coefficient

    # If f(M) w = 0, then the polynomial f(x) / (x - L), applied to M, turns w into an eigenvector.
    kernel, _ = vanishing.nullspace()
    column = fmpz_mat([[kernel[row, 0]] for row in range(size)])
    vector = [fmpq_poly([]) for _ in range(size)]
    for power in range(1, len(coefficients)):
        weight = fmpq_poly(coefficients[power:])
        vector = [entry + weight * column[row, 0] for row, entry in enumerate(vector)]
        column = incidence * column
    modulus = fmpq_poly(fmpz_poly(coefficients))
    _, inverse, _ = sum(vector, fmpq_poly([])).xgcd(modulus)
    shares = [entry * inverse % modulus for entry in vector]

    degree = len(coefficients) - 1
    exact = tuple(
        tuple(Fraction(int(share[k].p), int(share[k].q)) for k in range(degree)) for share in shares
    )
    # The coefficients can be large and cancel, so evaluate at a root that Newton's method refined.
    point = _refine(coefficients, Fraction(float(root)))
    values = tuple(float(_evaluate(share, point)) for share in exact)
    return Frequencies(tuple(coefficients), exact, float(point), values)


def _evaluate(coefficients: Sequence[int | Fraction], point: Fraction) -> Fraction:
    return sum((c * point**k for k, c in enumerate(coefficients)), Fraction())


def _refine(coefficients: Sequence[int], root: Fraction) -> Fraction:
    derivative = [k * c for k, c in enumerate(coefficients)][1:]
    for _ in range(4):
        root -= _evaluate(coefficients, root) / _evaluate(derivative, root)
        root = Fraction(round(root * 2**800), 2**800)
    return root
