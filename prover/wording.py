"""Numbers in messages."""


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """
    >>> counted(1, "tile"), counted(0, "tile"), counted(2, "tile is", "tiles are")
    ('1 tile', '0 tiles', '2 tiles are')
    """
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def a_size(width: int, height: int) -> str:
    """
    >>> [a_size(width, 2) for width in (7, 8, 11, 80, 110, 18_000)]
    ['a 7 x 2', 'an 8 x 2', 'an 11 x 2', 'an 80 x 2', 'a 110 x 2', 'an 18000 x 2']
    """
    spoken_first = f"{width:,}".partition(",")[0]
    article = "an" if spoken_first.startswith("8") or spoken_first in ("11", "18") else "a"
    return f"{article} {width} x {height}"
