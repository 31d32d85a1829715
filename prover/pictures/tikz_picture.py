"""What `tikz()` returns, with the methods of Sage's class of the same name."""

import os
import shutil
import subprocess
import tempfile
import webbrowser
from pathlib import Path

from attrs import frozen

from prover.core.numbers import positive
from prover.errors import WangcertError
from prover.files.output import write_file
from prover.pictures import png, svg, tikz
from prover.pictures.scene import Scene

Filename = str | os.PathLike[str] | None
_INSTALL = "install LaTeX with TikZ (on Debian: apt install texlive-latex-base texlive-pictures)"


@frozen(repr=False, eq=False)
class TikzPicture:
    """Its `str` is a LaTeX document. Each method that writes a file returns the file's path.

    Without a name, the file goes to a new temporary folder, and `view` opens it.
    """

    _scene: Scene

    def __str__(self) -> str:
        return tikz.document(self._scene)

    def __repr__(self) -> str:
        return "<TikzPicture: print it, or call tex, pdf, png or svg>"

    def _repr_svg_(self) -> str:
        return svg.document(self._scene)

    def content(self) -> str:
        """The picture without a preamble, for a paper that loads tikz."""
        return tikz.content(self._scene)

    def tex(self, filename: Filename = None, content_only: bool = False) -> str:
        return _deliver(self.content() if content_only else str(self), filename, "tex", False)

    def pdf(self, filename: Filename = None, view: bool = True, program: str | None = None) -> str:
        """This alone needs LaTeX."""
        return _deliver(_compile(str(self), program or "pdflatex"), filename, "pdf", view)

    def png(self, filename: Filename = None, density: float = 150, view: bool = True) -> str:
        pixels = round(self._scene.pixels * positive(density, "density") / 150)
        scene = self._scene._replace(pixels=max(1, pixels))
        return _deliver(png.document(scene), filename, "png", view)

    def svg(self, filename: Filename = None, view: bool = True) -> str:
        return _deliver(svg.document(self._scene), filename, "svg", view)


def _deliver(content: str | bytes, filename: Filename, suffix: str, view: bool) -> str:
    path = Path(filename or Path(tempfile.mkdtemp(prefix="wangcert-"), f"picture.{suffix}"))
    write_file(path, content)
    if view and not filename:
        webbrowser.open(path.as_uri())
    return str(path.absolute())


def _compile(document: str, program: str) -> bytes:
    if program not in ("pdflatex", "lualatex"):
        raise WangcertError(f"program is 'pdflatex' or 'lualatex', not {program!r}")
    if (command := shutil.which(program)) is None:
        raise WangcertError(f"{program} was not found: {_INSTALL}, or call svg() or png()")
    with tempfile.TemporaryDirectory(prefix="wangcert-") as folder:
        Path(folder, "picture.tex").write_text(document, encoding="utf-8")
        run = subprocess.run(
            [command, "-interaction=nonstopmode", "-halt-on-error", "picture.tex"],
            cwd=folder,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            check=False,
        )
        if run.returncode == 0:
            return Path(folder, "picture.pdf").read_bytes()
    errors = (line[2:] for line in run.stdout.splitlines() if line.startswith("! "))
    cause = next(errors, f"exit code {run.returncode}")
    raise WangcertError(
        f"{program} failed: {cause}" + f" To mend it, {_INSTALL}" * (".sty" in cause)
    )
