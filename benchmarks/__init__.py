"""`make bench` and `make bench-growth`. docs/performance.md has their results."""
