"""The untrusted half of wangcert: finds proofs about Wang tiles and writes certificates."""

__version__ = "0.1.0"
