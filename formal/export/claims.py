"""The claims that Coq covers. A new one is a file in this folder, and a line in the table."""

from collections.abc import Callable

from formal.export.context import Context
from formal.export.coq import Part
from formal.export.marked_strips import marked_strips_part
from formal.export.reader import Value
from formal.export.strips import strips_part

# Called in this order, each with its own file. A claim gives its modules and its theorems, or None
# if it rests on something that Coq does not cover. Under `--theorem jeandel-rao` every one must be
# there, and only the theorems whose names start with jeandel_rao are shown.
CLAIMS: dict[str, Callable[[Context, Value], Part | None]] = {
    "strips": strips_part,
    "marked-strips": marked_strips_part,
}
