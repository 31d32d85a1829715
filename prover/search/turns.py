"""Several searches in one process, by turns."""

import time
from collections.abc import Iterator, Mapping
from typing import TypeVar

from prover.core.deadlines import heed_deadline

Item = TypeVar("Item")


def by_turns(shares: Mapping[Iterator[Item], float]) -> Iterator[Item]:
    """The items of all. Each search gets time in proportion to its share, until it ends."""
    used = dict.fromkeys(shares, 0.0)
    while used:
        heed_deadline()
        search, start = min(used, key=used.__getitem__), time.process_time()
        try:
            item = next(search)
        except StopIteration:
            del used[search]
            continue
        used[search] += (time.process_time() - start) / shares[search]
        yield item
