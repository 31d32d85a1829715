"""Programs that put the checker to the test. docs/trust.md has their results."""
