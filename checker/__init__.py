"""The trusted half of wangcert: decides whether a certificate proves what it claims.

Standard library only. Its public interface is the command line (`python -m checker --help`).
Start reading at core/facts.py, then certificate.py; docs/trust.md lists what has to be believed.
"""

__version__ = "0.1.0"
