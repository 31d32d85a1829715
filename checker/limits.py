"""Bounds on what a stranger's certificate may ask for. docs/format.md lists them."""

JSON_BYTES = 8_000_000
JSON_NESTING = 16
PROOF_BYTES = 16_000_000
FORMULA_BYTES = 100_000_000  # For `python -m checker.drat`; a certificate holds no formula.
TILES = 2_000
LINKS = 1_000  # Also the most steps.
COLOR_LENGTH = 200
LIST_LENGTH = 200_000
WINDOW_CELLS = 100_000
VARIABLE_DIGITS = 6
VARIABLES = 10**VARIABLE_DIGITS - 1
COMPOSED_CELLS = 250_000
COEFFICIENT = 10**30
SWEEP_STEPS = 150_000
STACK_PAIRS = 1_000_000
TILE_FILE_BYTES = 1_000_000
