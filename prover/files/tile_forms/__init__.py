"""The forms of docs/tile-files.md. Each module that reads one gives a `Listing`.

The checker reads the same forms by other means, so that one mistake is not made on both sides.
"""
