"""Stacks of rows, runs, sweeps and inclusion: machinery for the claims, with no rule of its own."""
