"""Checkable proofs about Wang tiles. docs/library.md describes the names below.

>>> found = search(WangTileSet(["0101"]))
>>> found.claims, found.verdict.verified
(('periodic',), True)
"""

from prover import *  # noqa: F403
from prover import __all__ as _of_the_prover
from prover import __version__ as __version__
from wangcert.calls import check, load, prove, search
from wangcert.many import search_all

__all__ = ["check", "load", "prove", "search", "search_all"]
__all__ += _of_the_prover
