"""How Mathematica wraps and displays a list."""

import re

from tilefile.errors import SeveralSets

_FORM = r"(?:MatrixForm|TableForm|Grid|(?:Input|Output|Standard|Traditional)Form)"
_FORMED_OUTPUT = re.compile(rf"(?m)^[ \t]*+(Out\[\d+\])//{_FORM}=")
_POSTFIX = re.compile(rf"(?m)(?<=\}})[ \t]*+//[ \t]*+{_FORM}(?=[ \t;]*+$)")
_AROUND = re.compile(rf"(?m)\b{_FORM}\[(\s*+\{{[^][]*+)\](?=[ \t;]*+$)")
# The kernel breaks a line after a comma or =, or within a word after \, and goes on after >.
_BETWEEN_TILES = re.compile(r"((?:\},|=)[ \t]*+\n(?:[ \t]*+\n)?)>(?=  )")
_WITHIN_A_TILE = re.compile(r"(?:(,)[ \t]*+|\\)\n(?:[ \t]*+\n)?>  ++")


def without_display(text: str) -> str:
    r"""
    >>> without_display("MatrixForm[{{1, 2, 3, 4}, \n \n>    {4, 3, 2, 1}}]")
    '{{1, 2, 3, 4}, \n \n     {4, 3, 2, 1}}'
    """
    if "{{" in text:
        text = _WITHIN_A_TILE.sub(r"\1", _BETWEEN_TILES.sub(r"\1 ", text))
    if "Out[" in text:  # A notebook breaks its lines anywhere, with no mark.
        text = re.sub(r"\{[^{}]*+\}", lambda tile: re.sub(r",[ \t]*+\n", ",", tile[0]), text)
    text = _AROUND.sub(r"\1", _POSTFIX.sub("", text))
    if re.search(r"(?m)^\s?In ?\[\d+\]:=", text):
        return _FORMED_OUTPUT.sub(r"\1=", text)
    if (formed := list(_FORMED_OUTPUT.finditer(text))) and text.count("Out[") > 1:
        line = text.count("\n", 0, formed[-1].start()) + 1
        raise SeveralSets(f"line {line} is one of several outputs")
    return _FORMED_OUTPUT.sub("", text)
