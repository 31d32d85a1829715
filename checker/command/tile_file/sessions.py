"""A pasted session of Python, Sage or Mathematica: what was typed, and what was printed."""

import re

from checker.command.tile_file.cells import without_quotes

_PROMPT = re.compile(r"[ \t]*(sage:|>>>|In ?\[\d+\]:=?) ?")
_CONTINUATION = re.compile(r"[ \t]*(\.{3,4}:|\.\.\.(?!\S)) ?")
_OUTPUT = re.compile(r"^Out\[\d+\][:=]")
_SILENT = re.compile(r"\s*(\w+\s*=|from |import |$)[^;]*$")
# A line that looks like this is never passed over as output.
_STATEMENT = re.compile(r"\s*(del |for |[\w.]+(\[.*\])?\s*[-+*|]?=|\w+\.\w+\(|[a-z_]+\([A-Za-z_])")


def is_session(text: str) -> bool:
    return any(map(_PROMPT.match, text.split("\n")))


def split_session(text: str) -> tuple[str, str]:
    """Both keep their lines' numbers. The output is empty unless only the last command has any."""
    typed, printed, speakers = [], [], set()
    command, may_print, depth = 0, False, 0
    for line in text.split("\n"):
        prompt = _PROMPT.match(line) or _CONTINUATION.match(line)
        code = line[prompt.end() :] if prompt else line
        bare = without_quotes(code).split("#")[0].strip()
        is_code = prompt or not may_print or depth > 0 or not bare or _STATEMENT.match(line)
        if is_code and not _OUTPUT.match(line):
            if _PROMPT.match(line):
                may_print = not _SILENT.match(bare)
            command += bool(bare)
            depth += sum(map(bare.count, "([{")) - sum(map(bare.count, ")]}"))
            typed.append(code)
            printed.append("" if bare else code)
        else:
            speakers.add(command)
            typed.append("")
            printed.append(_OUTPUT.sub("", line))
    return "\n".join(typed), "\n".join(printed) if speakers == {command} else ""
