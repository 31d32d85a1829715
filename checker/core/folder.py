"""Reading a certificate's files, and nothing outside its folder."""

import re
import stat
from pathlib import Path
from typing import NamedTuple

from checker.core.rejection import Rejected, require, shown

_FILE_NAME = re.compile(r"(proofs/)?[A-Za-z0-9][A-Za-z0-9_-]*\.(json|drat)")


class Folder(NamedTuple):
    path: Path

    def read(self, name: str, most_bytes: int) -> bytes:
        require(_FILE_NAME.fullmatch(name) is not None, f"{shown(name)} is not a plain file name")
        file = self.path / name
        try:
            require(file.resolve() == self.path.resolve() / name, f"{name} is behind a link")
            # A pipe or a device could block for ever.
            require(stat.S_ISREG(file.stat().st_mode), f"{name} is not a regular file")
            with file.open("rb") as stream:
                data = stream.read(most_bytes + 1)
        except (OSError, RuntimeError) as error:  # RuntimeError: a loop of links
            reason = getattr(error, "strerror", "a loop of links")
            raise Rejected(f"cannot read {name}: {reason}") from None
        require(len(data) <= most_bytes, f"{name} is larger than {most_bytes} bytes")
        return data
