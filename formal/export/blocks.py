"""The link `blocks`, for Links/Blocks.v."""

from formal.export import coq
from formal.export.reader import Value
from formal.export.tiles import Block, TileSet


def blocks_data(_: Value, images: list[Value], fine: TileSet) -> tuple[str, list[Block]]:
    """The blocks in Coq, and the image of each coarse tile: its block's lower left tile."""
    blocks = [fine.block(image) for image in images]
    return coq.term([coq.rows(block) for block in blocks]), [((b[-1][0],),) for b in blocks]
