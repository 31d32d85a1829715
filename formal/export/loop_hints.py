"""Hints about a loop's substitution. Where none would help, Coq gets any, and fails."""

from formal.export.chain import Chain
from formal.export.tiles import Block

_MOST_CELLS = 1_000_000


def doubling_power(loop: Chain) -> tuple[int, list[Block]]:
    """The least power whose images are all at least 2 x 2, and those images."""
    count = len(loop.first.tiles)
    singles: list[Block] = [((tile,),) for tile in range(count)]
    images = singles
    for times in range(1, count + 1 if len(loop.last.tiles) == count else 0):
        for link in reversed(loop.links):
            images = [_substituted(link.images, image) for image in images]
            if sum(len(row) for image in images for row in image) > _MOST_CELLS:
                return 1, singles
        if all(len(image) > 1 and len(image[0]) > 1 for image in images):
            return times, images
    return 1, singles


def rounds_to_reach_all(images: list[Block], tile: int = 0) -> int:
    """The least power that puts this tile into the image of every tile."""
    contents = [{held for row in image for held in row} for image in images]
    holders, seen = frozenset([tile]), set[frozenset[int]]()
    most = len(images) ** 2  # Wielandt's bound.
    while len(holders) < len(images) and holders not in seen and len(seen) < most:
        seen.add(holders)
        holders = frozenset(t for t, tiles in enumerate(contents) if tiles & holders)
    return len(seen)


def factor_hints(images: list[Block]) -> list[tuple[int, int, int]]:
    """For each 2 x 2 factor, a known block, counted from the newest, and a place in its image."""
    known: list[Block] = [((0,),)]
    seen, hints = set(known), []
    for index, block in enumerate(known):  # The list grows while it is read.
        rows = _substituted(images, block)[::-1]
        for y in range(len(rows) - 1):
            for x in range(min(len(rows[y]), len(rows[y + 1])) - 1):
                factor = (rows[y + 1][x : x + 2], rows[y][x : x + 2])
                if factor not in seen:
                    hints.append((len(known) - 1 - index, x, y))
                    known.append(factor)
                    seen.add(factor)
    return hints


def _substituted(images: list[Block], block: Block) -> Block:
    return tuple(
        tuple(tile for piece in pieces for tile in piece)
        for row in block
        for pieces in zip(*(images[tile] for tile in row), strict=False)
    )
