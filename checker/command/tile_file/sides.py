"""The order of the sides, as headings and notes give it."""

import re
from collections.abc import Sequence

from checker.command.tile_file.rows import Notes
from checker.core.rejection import require

WORDS = {"right": "E", "top": "N", "left": "W", "bottom": "S", "up": "N", "down": "S"}
WORDS |= {"east": "E", "north": "N", "west": "W", "south": "S"}
_INITIALS = {word[0]: side for word, side in WORDS.items()}

# These are never read as sides. They show that a note gives an order that is not understood.
_FOREIGN = set(
    """nord sud est ouest haut bas gauche droite süd ost norden süden osten westen oben unten links
    rechts norte sur sul este leste oeste arriba abajo izquierda derecha cima baixo esquerda direita
    ovest sopra sotto alto basso sinistra destra noord zuid oost boven onder север юг запад восток
    верх низ лево право сверху снизу слева справа 上 下 左 右 北 南 西 東 东
    upper lower above below ← ↑ → ↓""".split()
)
_ALPHABETS = [set(a) for a in ("enws", "rtlb", "udlr", "nseo", "nswo", "nzow", "hbgd", "oulr")]
_WORD = r"[←↑→↓上下左右北南西東东]|[^\W\d_上下左右北南西東东]+"
_ENGLISH = {"news", "sewn", "wens", "blur", "burl"}
_DENIAL = r"\b(from|not|instead of|than|was|were)( the)?( order)?$"
_OPPOSITES = r"\b(left|right|top|bottom|east|west|north|south)( and | or |/|-)\w+"
_SOME_ORDER = (
    r"clockwise|\b(order|ordre|orden|ordine|ordem|reihenfolge) ?[:=] ?[^\W\d]"
    rf"|\b({'|'.join(WORDS)}|vertical|horizontal)( colou?rs?| sides?| edges?)?,? (first|then)\b"
)
_UNCLEAR = "the order of the sides is unclear; give --order"


def named_sides(text: str) -> list[str]:
    return [WORDS[word] for word in re.findall("[a-z]+", _uncameled(text).lower()) if word in WORDS]


def _uncameled(text: str) -> str:
    return re.sub("(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)


def side_columns(headings: Sequence[str]) -> dict[str, int]:
    """Each side's column, from left to right; empty unless every side has exactly one."""
    named = [sides[0] if len(sides) == 1 else "" for sides in map(named_sides, headings)]
    for initials in ("", "enwsrtlb", "rtlbud"):
        meaning = {letter: _INITIALS[letter] for letter in initials}
        sides = [side or meaning.get(h.lower()) for side, h in zip(named, headings, strict=True)]
        if sorted(filter(None, sides)) == sorted("ENWS"):
            return {side: column for column, side in enumerate(sides) if side}
    return {}


def order_of(names: Sequence[str]) -> str:
    """ENWS for four letters or words such as RTLB; empty if they are not the four sides."""
    return "".join(side_columns(names)) if len(names) == 4 else ""


def spelled_order(word: str) -> str:
    """As `order_of`, but with initials of one kind: `west` and `belt` are no orders."""
    return order_of(word) if re.fullmatch("(?i)[enws]+|[rtlbud]+", word) else ""


def are_foreign_sides(names: list[str]) -> bool:
    lower = {name.lower() for name in names}
    return lower in _ALPHABETS[3:] or len(lower & _FOREIGN) > 2


def noted_order(notes: Notes, first: int, last: int) -> str:
    """The order that the notes give for the tiles on lines `first` to `last`, or ENWS.

    All the orders that they state must agree, and one between two tiles can only repeat the order.
    If they state none, they must not seem to.
    """
    stated = [(line, order) for line, text in notes for order in _orders(line, text)]
    around = [order for line, order in stated if not first < line < last]
    order = around[0] if around else "ENWS"
    for line, other in stated:
        require(other == order, f"line {line}: {_UNCLEAR}")
    named: dict[str, None] = {}
    for line, text in [] if stated else notes:
        if not first < line < last:
            named |= dict.fromkeys(_mentions(text.lower()))
        clear = len(named) < 3 or list(named) == list("ENWS")
        require(clear and not _hints_at_an_order(text), f"line {line}: {_UNCLEAR}")
    return order


def _orders(line: int, note: str) -> list[str]:
    """Four sides in a row, or a word of their initials."""
    words = re.findall(r"[^\W_]+", _uncameled(note))
    words = [word for word in words if not re.fullmatch("(?i)colou?r|edge|side|and", word)]
    found, start = [], 0
    while start < len(words):
        word, before = words[start], " ".join(words[max(start - 4, 0) : start]).lower()
        announced = before.endswith("order") and word.lower() not in WORDS
        spelled = order_of(word) if announced else spelled_order(word)
        order = spelled or order_of(words[start : start + 4])
        if word.lower() in _ENGLISH and not (word.isupper() or announced):
            require(len(words) > 1, f"line {line}: {_UNCLEAR}")
        elif order:
            require(order == "ENWS" or not re.search(_DENIAL, before), f"line {line}: {_UNCLEAR}")
            found.append(order)
        start += 4 if order and not spelled else 1
    return found


def _mentions(note: str) -> list[str]:
    """The sides that a note speaks of, other than in pairs such as `left and right`."""
    if not re.search("order|first|then|column", note):
        note = re.sub(_OPPOSITES, "", note)
    return [WORDS.get(w, w) for w in re.findall(_WORD, note) if w in WORDS or w in _FOREIGN]


def _hints_at_an_order(note: str) -> bool:
    """It has the four initials of some language, apart or in capitals, or a phrase of order."""
    words = re.findall(_WORD, note)
    pairs = ("ns", "sn", "we", "ew", "tb", "bt", "lr", "rl", "ud", "du")
    short = [set(w.lower()) for w in words if len(w) == 1 or w.isupper() or w in pairs]
    initials = any(a == {c for word in short if word <= a for c in word} for a in _ALPHABETS)
    return initials or bool(re.search(_SOME_ORDER, note.lower()))
