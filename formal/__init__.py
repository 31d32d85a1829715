"""The second checker: rules proved in Coq, and the untrusted Python that feeds them.

The command `python -m formal` is the interface; the modules are private. docs/formal.md has more.
"""
