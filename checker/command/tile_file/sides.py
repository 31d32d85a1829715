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
FOREIGN_INITIALS = [set(letters) for letters in ("nseo", "nswo", "nzow", "hbgd", "oulr")]
_WORD = r"[←↑→↓上下左右北南西東东]|[^\W\d_上下左右北南西東东]+"
_FILLER = set("order sides side edges edge colors colours columns format tile tiles id".split())
_ENGLISH = {"news", "sewn", "wens", "blur", "burl"}
_DENIAL = r"\b(from|not|instead of|than|was|were)( the)?( order)?$"
_OPPOSITES = r"\b(left|right|top|bottom|east|west|north|south)( and | or |/|-)\w+"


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


def noted_order(notes: Notes, first: int, last: int) -> str:
    """The order that the notes give for the tiles on lines `first` to `last`, or ENWS."""
    around = [(line, text) for line, text in notes if not first < line < last]
    stated = [(line, *found) for line, text in around for found in _orders(text)]
    stated = [found for found in stated if found[2] == "alone"] or stated
    order = stated[0][1] if stated else "ENWS"
    unclear = "the order of the sides is unclear; give --order"
    for line, other, manner in stated:
        require(other == order and manner != "doubtful", f"line {line}: {unclear}")
    for line, text in notes:
        if first < line < last and (stated or "order" in text.lower()):
            require(all(other == order for other, _ in _orders(text)), f"line {line}: {unclear}")
    named: list[str] = []
    for line, text in [] if stated else around:
        named += _mentions(text.lower())
        known = len(set(named)) < 3 or named == list("ENWS")
        require(known and "?" not in named, f"line {line}: {unclear}")
    return order


def _mentions(note: str) -> list[str]:
    """The sides that a note speaks of; `?` for an order in terms that are not understood."""
    if not re.search("order|first|then|column", note):
        note = re.sub(_OPPOSITES, "", note)
    words = [word for word in re.findall(_WORD, note) if word not in _FILLER]
    initials = "".join(word for word in words if len(word) == 1)
    foreign = any(len(w) == 4 and set(w) in FOREIGN_INITIALS for w in [initials, *words[-1:]])
    scattered = any(set(initials) >= set(letters) for letters in ("enws", "rtlb", "udlr"))
    if foreign or scattered or "clockwise" in note:
        return ["?"]
    return [WORDS.get(word, word) for word in words if word in WORDS or word in _FOREIGN]


def _orders(note: str) -> list[tuple[str, str]]:
    """Each order in a note, and whether it stands alone, in prose, or is doubtful."""
    words = re.findall(r"[^\W_]+", _uncameled(note))
    words = [word for word in words if not re.fullmatch("(?i)colou?r|edge|side", word)]
    alone = len([word for word in words if word.lower() not in _FILLER])
    found, start = [], 0
    while start < len(words):
        word, before = words[start], " ".join(words[max(start - 4, 0) : start]).lower()
        run = words[start : start + 5]
        run = run[:3] + run[4:] if run[3:4] == ["and"] else run[:4]
        announced = before.endswith("order") and word.lower() not in WORDS
        spelled = order_of(word) if announced else spelled_order(word)
        order, size = (spelled, 1) if spelled else (order_of(run), 4)
        english = spelled and word.lower() in _ENGLISH and not (word.isupper() or announced)
        if not order or (english and alone > 1):
            start += 1
            continue
        doubtful = english or (order != "ENWS" and re.search(_DENIAL, before))
        found.append((order, "doubtful" if doubtful else "alone" if alone == size else "prose"))
        start += size
    return found
