"""The order of the sides, from headings or from remarks."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from prover.errors import WangcertError
from prover.files.tile_forms.listing import Remark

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
_PADDING = re.compile(r"order|format|id|(side|edge|tile)s?|colou?rs|columns")
_PLAIN_ENGLISH = ("news", "sewn", "wens", "blur", "burl")
_TAKEN_BACK = re.compile(r"\b(not|from|than|was|were|instead of) (the )?(order )?$")


class _Mention(NamedTuple):
    line: int
    order: str
    alone: bool
    sure: bool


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


def are_initials_abroad(letters: Sequence[str]) -> bool:
    return sorted(letter.lower() for letter in letters) in _ALPHABETS_ABROAD


def order_remarked(remarks: Sequence[Remark], tile_lines: range) -> tuple[str, int] | None:
    """The order and its line. Remarks among the tiles give no order, but must not change it."""
    outside = [remark for remark in remarks if remark.line not in tile_lines]
    mentions = [mention for remark in outside for mention in _mentions(remark)]
    mentions = [mention for mention in mentions if mention.alone] or mentions
    order = mentions[0].order if mentions else "ENWS"
    for remark in remarks:
        if remark.line in tile_lines and (mentions or "order" in remark.text.lower()):
            for other in _mentions(remark):
                if other.order != order:
                    raise _unclear(remark.line)
    for mention in mentions:
        if mention.order != order or not mention.sure:
            raise _unclear(mention.line)
    if not mentions:
        _refuse_loose_talk(outside)
    return (order, mentions[0].line) if mentions else None


def _mentions(remark: Remark) -> Iterator[_Mention]:
    words = [w for w in _words(remark.text) if w.lower() not in ("color", "colour", "edge", "side")]
    length = sum(not _PADDING.fullmatch(word.lower()) for word in words)
    resume = 0
    for index, word in enumerate(words):
        if index < resume:
            continue
        lead = "".join(f"{earlier.lower()} " for earlier in words[max(0, index - 4) : index])
        announced = lead.endswith("order ") and word.lower() not in _SIDE
        names = words[index : index + 5]
        if names[3:4] == ["and"]:
            del names[3]
        size, order = 1, order_named(word) if announced else order_spelled(word)
        prose = word.lower() in _PLAIN_ENGLISH and not word.isupper() and not announced
        if not order:
            size, order = 4, order_named(names[:4])
        if order and not (prose and length > 1):
            resume = index + size
            sure = not prose and (order == "ENWS" or not _TAKEN_BACK.search(lead))
            yield _Mention(remark.line, order, sure and length == size, sure)


def _refuse_loose_talk(remarks: Sequence[Remark]) -> None:
    """Remarks that seem to give an order, in a way that is not understood."""
    spoken: list[str] = []
    for line, text in remarks:
        text = re.sub("[\u4e00-\u9fff]", r" \g<0> ", text.lower())
        if not any(word in text for word in ("order", "first", "then", "column")):
            # "Left and right colors differ" says nothing of an order.
            text = re.sub(rf"\b({'|'.join(_SIDE)})(/|-| and | or )\w+", "", text)
        words = [w for w in re.findall(r"[←↑→↓]|[^\W\d_]+", text) if not _PADDING.fullmatch(w)]
        letters = [word for word in words if len(word) == 1]
        spoken += [_SIDE.get(w, w) for w in words if w in _SIDE or _ABROAD.fullmatch(w)]
        if (
            (len(set(spoken)) > 2 and spoken != list("ENWS"))
            or "clockwise" in text
            or any(alphabet.issubset(letters) for alphabet in _ALPHABETS)
            or any(map(are_initials_abroad, [letters, *words[-1:]]))
        ):
            raise _unclear(line)


def _unclear(line: int) -> WangcertError:
    return WangcertError(
        f"line {line}: the order of the sides is unclear; give --order, such as --order NSWE"
    )
