"""The Dask cluster that --scheduler names."""

import logging
from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from prover.cli.terminal import Terminal
from prover.errors import WangcertError


@contextmanager
def cluster(options: Namespace, terminal: Terminal) -> Iterator[tuple[Executor | None, int | None]]:
    """The executor, if there is a cluster, and how many sets to work on at a time."""
    if (address := options.scheduler) is None:
        yield None, options.jobs
        return
    if not address.strip():  # Dask would start a cluster of its own.
        raise WangcertError("--scheduler takes an address, such as tcp://127.0.0.1:8786")
    try:
        from distributed import Client
    except ImportError:
        raise WangcertError("--scheduler needs Dask: pip install 'dask[distributed]'") from None
    for name in ("distributed", "distributed.client", "tornado"):
        logging.getLogger(name).setLevel(logging.CRITICAL)  # Their errors are reported here.
    terminal.progress(f"Connecting to {address}")
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        cause = error.__cause__ if isinstance(error, OSError) and error.__cause__ else error
        raise WangcertError(f"no Dask scheduler answers at {address}: {cause}") from None
    with client:
        if not (threads := sum(client.nthreads().values())):
            terminal.warn(f"{address} has no workers yet; waiting for them")
        yield client.get_executor(), options.jobs or threads or None
