"""The order of the sides, from headings or from remarks."""

import re
from collections.abc import Iterator, Sequence

from tilefile.errors import TileFileError
from tilefile.listing import Remark

_NAMES = {
    "E": "right east",
    "N": "top north up",
    "W": "left west",
    "S": "bottom south down",
}
_SIDE = {name: side for side, names in _NAMES.items() for name in names.split()}
_INITIAL = {name[0]: side for name, side in _SIDE.items()}
_ALPHABETS = (set("enws"), set("rtlb"), set("rlud"))

# Other words for the sides are known only to be refused: O is west in French, east in German.
_ABROAD = re.compile(
    "nord(en)?|noord|norte|s[uü]d(en)?|su[rl]|zuid|l?este?|o[uve]este?|oeste|o?ost(en)?|westen"
    "|haut|bas|gauche|droite|oben|unten|links|rechts|boven|onder|arriba|abajo|izquierda|derecha"
    "|cima|baixo|esquerda|direita|sopra|sotto|alto|basso|sinistra|destra"
    "|север|юг|запад|восток|верх|низ|лево|право|сверху|снизу|слева|справа"
    "|[上下左右北南西東东←↑→↓]|upper|lower|above|below"
)
_ALPHABETS_ABROAD = [sorted(letters) for letters in ("nseo", "nosw", "nozw", "hbgd", "olru")]
_PAIRS = {"ns", "sn", "we", "ew", "tb", "bt", "lr", "rl", "ud", "du"}
_TALK_OF_ORDER = re.compile(
    r"clockwise|\b(ord(er|re|en|em|ine)|reihenfolge) ?[=:] ?[^\W\d]"
    rf"|\b(horizontal|vertical|{'|'.join(_SIDE)})( (colou?r|edge|side)s?)?,? (then|first)\b"
)
_PLAIN_ENGLISH = ("news", "sewn", "wens", "blur", "burl")
_TAKEN_BACK = re.compile(r"\b(not|from|than|was|were|instead of) (the )?(order )?$")


def sides_named(text: str) -> list[str]:
    return [
        _SIDE[word] for word in re.split("[^a-z]+", " ".join(_words(text)).lower()) if word in _SIDE
    ]


def _words(text: str) -> list[str]:
    """Also those of top_color and topColor."""
    return re.findall(r"[^\W_]+", re.sub("([a-z][a-z])([A-Z][a-z])", r"\1 \2", text))


def header_sides(headings: Sequence[str]) -> list[str] | None:
    """The side under each heading, or "" for another column; None if this is no header.

    >>> header_sides(["id", "U", "D", "L", "R"]), header_sides(["d", "n", "s", "w", "e"])
    (['', 'N', 'S', 'W', 'E'], ['', 'N', 'S', 'W', 'E'])
    """
    in_words = [found[0] if len(found := sides_named(h)) == 1 else "" for h in headings]
    compass, hands, arrows = _ALPHABETS
    for allowed in (set(), compass | hands, hands | arrows):
        sides = [
            _INITIAL[heading.lower()] if heading.lower() in allowed else side
            for heading, side in zip(headings, in_words, strict=True)
        ]
        if sorted("".join(sides)) == sorted(_NAMES):
            return sides
    return None


def order_named(names: Sequence[str]) -> str | None:
    """For exactly four words or letters."""
    sides = header_sides(names) if len(names) == 4 else None
    return "".join(sides) if sides else None


def order_spelled(word: str) -> str | None:
    """For a word such as NSWE or tblr, whose initials are of one kind."""
    letters = set(word.lower())
    one_kind = letters == _ALPHABETS[0] or letters.isdisjoint(_ALPHABETS[0])
    return order_named(word) if one_kind else None


def are_sides_abroad(names: Sequence[str]) -> bool:
    lower = sorted({name.lower() for name in names})
    return lower in _ALPHABETS_ABROAD or sum(bool(_ABROAD.fullmatch(n)) for n in lower) >= 3


def order_remarked(remarks: Sequence[Remark], tile_lines: range) -> tuple[str, int] | None:
    """The order and its line. Remarks among the tiles give no order, but must not change it."""
    stated = [(order, remark.line) for remark in remarks for order in _orders_in(remark)]
    given = next((mention for mention in stated if mention[1] not in tile_lines), None)
    for order, line in stated:
        if order != (given[0] if given else "ENWS"):
            raise _unclear(line)
    if not stated:
        _refuse_loose_talk(remarks, tile_lines)
    return given


def _orders_in(remark: Remark) -> Iterator[str]:
    skipped = ("and", "color", "colour", "edge", "side")
    words = [word for word in _words(remark.text) if word.lower() not in skipped]
    resume = 0
    for index, word in enumerate(words):
        if index < resume:
            continue
        lead = "".join(f"{earlier.lower()} " for earlier in words[max(0, index - 4) : index])
        announced = lead.endswith("order ") and word.lower() not in _SIDE
        if word.lower() in _PLAIN_ENGLISH and not word.isupper() and not announced:
            if len(words) == 1:
                raise _unclear(remark.line)
            continue
        size, order = 1, order_named(word) if announced else order_spelled(word)
        if not order:
            size, order = 4, order_named(words[index : index + 4])
        if order:
            if order != "ENWS" and _TAKEN_BACK.search(lead):
                raise _unclear(remark.line)
            resume = index + size
            yield order


def _refuse_loose_talk(remarks: Sequence[Remark], tile_lines: range) -> None:
    """Remarks that seem to give an order, in a way that is not understood."""
    spoken: list[str] = []
    for line, text in remarks:
        lower = text.lower()
        if not any(word in lower for word in ("order", "first", "then", "column")):
            # "Left and right colors differ" says nothing of an order.
            lower = re.sub(rf"\b({'|'.join(_SIDE)})(/|-| and | or )\w+", "", lower)
        for word in _plain_words(lower) if line not in tile_lines else ():
            if (word in _SIDE or _ABROAD.fullmatch(word)) and _SIDE.get(word, word) not in spoken:
                spoken.append(_SIDE.get(word, word))
        if (
            (len(spoken) > 2 and spoken != list("ENWS"))
            or _TALK_OF_ORDER.search(text.lower())
            or _has_initials(text)
        ):
            raise _unclear(line)


def _plain_words(text: str) -> list[str]:
    return re.findall(r"[←↑→↓]|[^\W\d_]+", re.sub("[\u4e00-\u9fff]", r" \g<0> ", text))


def _has_initials(text: str) -> bool:
    """All four of some language, as in `1=N 2=S ...`, `NS WE` or `NSOE`."""
    short = {w.lower() for w in _plain_words(text) if not w[1:] or w.isupper() or w in _PAIRS}
    return any(
        alphabet == set("".join(filter(alphabet.issuperset, short)))
        for alphabet in map(set, (*_ALPHABETS, *_ALPHABETS_ABROAD))
    )


def _unclear(line: int) -> TileFileError:
    return TileFileError(
        f"line {line}: the order of the sides is unclear; give --order, such as --order NSWE"
    )
