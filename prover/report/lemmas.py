"""The checker's lemmas as HTML. They are its docstrings, read as text: it is never imported."""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from markupsafe import Markup, escape

from prover.checking import PACKAGES

_CHECKER = PACKAGES / "checker"
_ITEM = re.compile(r"(\d+\.|-) ")
_FILE = re.compile(r"\b((?:[a-z]+/)*[a-z_]+)\.py\b")
# On escaped text, in this order.
_TYPOGRAPHY: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"`([^`]+)`", r"<code>\1</code>"),
    (r"\*\*([^*]+)\*\*", r"<b>\1</b>"),
    (r"^(Lemma|Proof|Regrouping)\.", r"<b>\1.</b>"),
    (r"\^(?:\(([^)]+)\)|(\w+))", r"<sup>\1\2</sup>"),
    (r"\b([A-Za-z])_(\d+|ij|i|j)\b", r"\1<sub>\2</sub>"),
    (r"\b(\d+|n) x (\d+|n)\b", r"\1&nbsp;&times;&nbsp;\2"),
    (r" -&gt; ", " → "),
    (r" &lt;= ", " ≤ "),
    (r" &gt;= ", " ≥ "),
    (r" - (?=\w)|(?<=[ (])-(?=[0-9A-Za-z]\b)", lambda m: m[0].replace("-", "&minus;")),
    (r"\.\.\.", "…"),
]


class Lemma(NamedTuple):
    file: str
    anchor: str
    title: Markup
    statement: Markup
    proof: Markup


class Lemmas:
    """Those of one page. A file that a lemma cites becomes a link, and the page owes it."""

    def __init__(self) -> None:
        self._shown: set[str] = set()
        self._cited: list[str] = []

    def show(self, path: str) -> Lemma:
        """By the file's path in the checker, without `.py`; a rule's hyphens may stay."""
        path = path.replace("-", "_")
        self._shown.add(path)
        title, *paragraphs = _docstring(path).split("\n\n")
        proof = next((n for n, p in enumerate(paragraphs) if p.startswith("Proof.")), None)
        statement, rest = paragraphs[:proof], paragraphs[proof:] if proof is not None else []
        return Lemma(
            f"checker/{path}.py",
            _anchor(path),
            self._inline(title, path),
            Markup().join(self._paragraph(p, path) for p in statement),
            Markup().join(self._paragraph(p.removeprefix("Proof. "), path) for p in rest),
        )

    def path_of(self, rule: str) -> str:
        name = rule.replace("-", "_")
        return _resolve(name, "claims/") or f"endings/{name}"

    def owed(self, others: Sequence[str]) -> Iterator[str]:
        """These and the cited ones, unless they are shown. Showing one may cite more."""
        self._cited[:0] = others
        return (path for path in self._cited if path not in self._shown)

    def _paragraph(self, text: str, path: str) -> Markup:
        if text.startswith("    "):
            return Markup("<pre>{}</pre>").format(re.sub("(?m)^    ", "", text))
        blocks: list[tuple[str, list[str]]] = []  # A tag, and its items or its one text.
        for line in text.split("\n"):
            item = _ITEM.match(line)
            tag = ("ul" if item[1] == "-" else "ol") if item else "p"
            if not line.startswith(" ") and (not blocks or blocks[-1][0] != tag):
                blocks.append((tag, [] if item else [""]))
            if item:
                blocks[-1][1].append(line[item.end() :])
            else:
                blocks[-1][1][-1] += " " + line.strip()
        html = Markup()
        for tag, texts in blocks:
            inner = Markup("{}" if tag == "p" else "<li>{}</li>")
            items = Markup().join(inner.format(self._inline(t.strip(), path)) for t in texts)
            html += Markup(f"<{tag}>{items}</{tag}>")
        return html

    def _inline(self, text: str, path: str) -> Markup:
        def link(match: re.Match[str]) -> str:
            if (cited := _resolve(match[1], path)) is None:
                return match[0]
            self._cited.append(cited)
            return f'<a href="#{_anchor(cited)}">{match[0]}</a>'

        html = str(escape(text))
        for pattern, replacement in _TYPOGRAPHY:
            html = re.sub(pattern, replacement, html)
        return Markup(_FILE.sub(link, html))


@cache
def _docstring(path: str) -> str:
    source = (_CHECKER / f"{path}.py").read_text(encoding="utf-8")
    return ast.get_docstring(ast.parse(source)) or ""


def _resolve(name: str, citing: str) -> str | None:
    """A citation is relative to the citing file's folder, or to one above it.

    >>> _resolve("marked/marks", "claims/marked_strips"), _resolve("links/shear", "claims/strips")
    ('claims/marked/marks', 'links/shear')
    """
    folders = citing.split("/")[:-1]
    nearby = ["/".join([*folders[:n], name]) for n in range(len(folders), -1, -1)]
    paths = [*nearby, f"links/{name}"]
    return next((path for path in paths if (_CHECKER / f"{path}.py").is_file()), None)


def _anchor(path: str) -> str:
    return "lemma-" + path.replace("/", "-").replace("_", "-")
