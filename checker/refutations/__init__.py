"""From tiles to a formula, and from a proof of it to patterns that occur in no tiling."""
