"""Rows of text that show themselves, in a terminal and in a notebook."""

from collections.abc import Sequence
from html import escape

from attrs import frozen


@frozen(repr=False)
class Listing:
    _header: Sequence[str]
    _rows: Sequence[Sequence[str]]

    def __repr__(self) -> str:
        rows = [self._header, *self._rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  " + "   ".join(map(str.ljust, row, widths)).rstrip() for row in rows)

    def _repr_html_(self) -> str:
        rows = [("th", self._header), *(("td", row) for row in self._rows)]
        lines = ("".join(f"<{tag}>{escape(text)}</{tag}>" for text in row) for tag, row in rows)
        return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"
