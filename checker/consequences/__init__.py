"""What the paper draws from the twelve steps. Nothing in rules/ depends on this package."""
