"""The work of a whole certificate, counted against one limit. No proof depends on the count.

A unit is about one step of unit propagation. Each loop whose length a certificate can choose
spends its units first, or as it goes. Nothing here reads a clock.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from checker.core.rejection import Rejected


class Meter:
    def __init__(self, limit: int | None) -> None:
        self.limit, self.spent = limit, 0


_meters = [Meter(None)]  # The last one counts.


@contextmanager
def limited(limit: int) -> Iterator[Meter]:
    _meters.append(Meter(limit))
    try:
        yield _meters[-1]
    finally:
        _meters.pop()


def spend(units: int) -> None:
    meter = _meters[-1]
    meter.spent += units
    if meter.limit is not None and meter.spent > meter.limit:
        raise Rejected(
            f"the check takes more than the work limit of {meter.limit:,} units;"
            " --work-limit raises it"
        )


def foresee(units: int) -> None:
    """Refuse now what would pass the limit later."""
    meter = _meters[-1]
    if meter.limit is not None and meter.spent + units > meter.limit:
        raise Rejected(
            f"the certificate asks for at least {meter.spent + units:,} units of work, past the"
            f" work limit of {meter.limit:,}; --work-limit raises it"
        )
