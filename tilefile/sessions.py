"""A pasted session of Python, IPython, Sage or Mathematica."""

import re
from typing import NamedTuple

from tilefile.tokens import flat_tokens

_PROMPT = re.compile(
    r"\s*(?:(?P<new>sage:|>>>|In ?\[\d+\]:=?)|\.{3,4}:|\.\.\.(?=\s|$)) ?",
)
_OUT = re.compile(r"Out\[\d+\][:=]")
_PRINTS_NOTHING = re.compile(r"(\w+\s*=|from |import |$)[^;]*")
_CODE = re.compile(r"(del|for) |[\w.]+(\[.*\])?\s*[-+*|]?=|\w+\.\w+\(|[a-z_]+\([A-Za-z_]")


class Session(NamedTuple):
    """Both texts have the lines of the file. Output counts only if it is the last command's."""

    typed: str
    printed: str


def as_session(text: str) -> Session | None:
    lines = text.split("\n")
    if not any(prompt and prompt["new"] for prompt in map(_PROMPT.match, lines)):
        return None
    typed, printed = [""] * len(lines), [""] * len(lines)
    first_output, last_command = None, -1
    expect_output, open_brackets = False, 0
    for index, line in enumerate(lines):
        prompt = _PROMPT.match(line)
        code = line[prompt.end() :] if prompt else line
        parts = [part for part in flat_tokens(code) if part.kind != "quoted"]
        bare = "".join(part.text for part in parts).partition("#")[0].strip()
        empty = not code.strip() or code.lstrip().startswith("#")
        is_output = expect_output and not (prompt or empty or open_brackets > 0)
        if _OUT.match(line) or (is_output and not _CODE.match(line.lstrip())):
            printed[index] = _OUT.sub("", line)
            expect_output |= bool(re.match(r"Out\[\d+\]=", line))  # Even an assignment prints.
            first_output = index if first_output is None else first_output
            continue
        typed[index] = code
        if empty:
            printed[index] = code
        else:
            last_command = index
        if prompt and prompt["new"]:
            expect_output = not _PRINTS_NOTHING.fullmatch(bare)
        open_brackets += len(re.findall(r"[(\[{]", bare)) - len(re.findall(r"[)\]}]", bare))
    at_the_end = first_output is not None and first_output > last_command
    return Session("\n".join(typed), "\n".join(printed) if at_the_end else "")
