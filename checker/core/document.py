"""Strict reading of a certificate's JSON: every value has one type, every key is expected."""

from __future__ import annotations

import json
import re
from fractions import Fraction
from itertools import accumulate
from math import gcd
from typing import Any, NoReturn

from checker.core import limits, work
from checker.core.folder import Files
from checker.core.rejection import Rejected, counted, require, shown, within

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_'-]{0,23}")


class Node:
    """A JSON value that knows where it stands, so that each complaint can name the place."""

    def __init__(self, value: Any, place: str, folder: Files) -> None:
        self.value, self.place, self.folder = value, place, folder

    def expected(self, what: str) -> Rejected:
        return Rejected(f"{self.place}: expected {what}")

    def expect(self, condition: bool, what: str) -> None:
        """The readers below word a complaint only when they make it, which halves their time."""
        if not condition:
            raise self.expected(what)

    def has_keys(self, *keys: str) -> None:
        """Demand exactly these keys."""
        self.expect(type(self.value) is dict, "an object")
        for key in keys:
            self[key]
        for key in self.value:
            if key not in keys:
                raise Rejected(f"{self.place}: unknown key {shown(key)}")

    def __getitem__(self, key: str) -> Node:
        self.expect(type(self.value) is dict, "an object")
        if key not in self.value:
            raise Rejected(f"{self.place}: missing key {key}")
        return Node(self.value[key], f"{self.place}/{key}", self.folder)

    def length(self) -> int:
        self.expect(type(self.value) is list, "a list")
        return len(self.value)

    def items(self, least: int = 1, most: int = limits.ITEMS) -> list[Node]:
        if not least <= self.length() <= most:
            count = least if least == most else f"{least} to {most}"
            raise self.expected(f"{counted(count, 'item')}, not {self.length()}")
        return [Node(item, f"{self.place}/{i}", self.folder) for i, item in enumerate(self.value)]

    def integer(self, least: int, most: int) -> int:
        if type(self.value) is not int or not least <= self.value <= most:
            raise self.expected(f"an integer from {least} to {most}")
        return self.value

    def integers(self, count: int, least: int, most: int) -> tuple[int, ...]:
        return tuple([item.integer(least, most) for item in self.items(count, count)])

    def fraction(self, least: int = -limits.FRACTION, most: int = limits.FRACTION) -> Fraction:
        """[numerator, denominator], with the numerator in the given range."""
        above, below = self.items(2, 2)
        numerator, denominator = above.integer(least, most), below.integer(1, most)
        self.expect(gcd(numerator, denominator) == 1, "a fraction in lowest terms")
        return Fraction(numerator, denominator)

    def text(self) -> str:
        if type(self.value) is not str or not 1 <= len(self.value) <= limits.COLOR_LENGTH:
            raise self.expected(f"a string of 1 to {limits.COLOR_LENGTH} characters")
        return self.value

    def one_of(self, *choices: str) -> str:
        self.expect(self.value in choices, "one of " + ", ".join(choices))
        return str(self.value)

    def name(self) -> str:
        """A tile set's name: one short word, so that it cannot pass for part of the verdict."""
        self.expect(_NAME.fullmatch(self.text()) is not None, "a name such as T4'")
        self.expect(self.value != "X0", "a name other than X0, which is the subshift's")
        return str(self.value)

    def states(self, computed: object, what: str) -> None:
        """Demand that a table written out for the reader is the one the checker computed."""
        require(self.value == json.loads(json.dumps(computed)), f"{self.place} is not {what}")


def load(folder: Files, name: str) -> Node:
    data = folder.read(name, limits.JSON_BYTES)
    with within(name):
        work.spend(limits.WORK_A_JSON_BYTE * len(data))
        return Node(parse(data), name, folder)


def parse(data: bytes) -> Any:
    """JSON without the values that Python would take for integers: true, false, 1.0."""
    try:
        text = data.decode("utf-8-sig")
        unescaped = text.replace("\\\\", "").replace('\\"', "")
        skeleton = "".join(unescaped.split('"')[::2])  # The text outside strings.
        depths = accumulate(1 if c in "[{" else -1 for c in re.sub(r"[^][{}]+", "", skeleton))
        require(
            all(depth <= limits.JSON_NESTING for depth in depths),
            f"nested more than {limits.JSON_NESTING} deep",
        )
        require(not re.search("true|false", skeleton), "true and false are not in the format")
        return json.loads(
            text, object_pairs_hook=_object, parse_float=_not_integer, parse_constant=_not_integer
        )
    except ValueError as error:
        raise Rejected(f"not JSON in UTF-8: {error}") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result: dict[str, Any] = {}
    for key, value in pairs:
        require(key not in result, f"duplicate key {shown(key)}")
        result[key] = value
    return result


def _not_integer(number: str) -> NoReturn:
    raise Rejected(f"{number[:40]} is not an integer")
