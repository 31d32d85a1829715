"""Numbers in messages."""


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """
    >>> counted(1, "tile"), counted(0, "tile"), counted(2, "tile is", "tiles are")
    ('1 tile', '0 tiles', '2 tiles are')
    """
    return f"{number} {noun if number == 1 else plural or noun + 's'}"
