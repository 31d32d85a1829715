"""Bounds on one tile set. Those on tiles and colors are a certificate's."""

MOST_BYTES = 250_000
MOST_TILES = 2_000
LONGEST_COLOR = 200
