"""Patterns that occur in no tiling: by propagation, or by a formula and its DRAT proof."""
