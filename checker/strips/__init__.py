"""Jeandel and Rao's induction on strips. docs/strips.md gives the argument; rule.py follows it."""
