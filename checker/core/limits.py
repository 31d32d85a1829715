"""Bounds on what a stranger's certificate may ask for. docs/format.md lists them."""

WORK = 4_000_000_000  # For the whole certificate, in the units of work.py.
WORK_A_JSON_BYTE = 200  # Far above its time, as all of it stays in memory.
WORK_A_PROOF_BYTE = 4
WORK_A_CLAUSE = 15
WORK_A_DOMINO = 20
WORK_A_DEMAND = 10

JSON_BYTES = 8_000_000
JSON_NESTING = 16
ITEMS = 500_000  # In one list.
PROOF_BYTES = 16_000_000
PROOF_STEPS = 200_000
TILES = 2_000
COLOR_LENGTH = 200
LINKS = 300  # In all the steps together; and again in the entry, and in the loop.
WINDOW_CELLS = 100_000
VARIABLE_DIGITS = 6
VARIABLES = 10**VARIABLE_DIGITS - 1
CLAUSES = 2_500_000
COMPOSED_CELLS = 500_000
BLOCK_CELLS = 100  # In an image of the link `blocks`.
IMAGE_CELLS = 20_000  # In one image of an inflation.
FACTORS = 2_000_000
COEFFICIENT = 10**30
FRACTION = 10**6  # A numerator or a denominator; a prime's weight; a coordinate in an image.
MULTIPLIER = 1_000  # Its numerator and its denominator.
ZONES = 1_000
SWEEP_STEPS = 100_000
STACK_PAIRS = 500_000
GRAPH_SIZE = 2_000_000
PIECES = 200  # In one direction of the link that compares lines, as are the next four.
PIECE_ROWS = 32
OFFSET = 32
LINE_COLORS = 500
STACK_COLUMNS = 50_000

# Files that are no part of a certificate.
FORMULA_BYTES = 100_000_000
