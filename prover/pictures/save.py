"""Writing a scene in the format that a file's name asks for."""

from importlib import import_module
from pathlib import Path

from prover.errors import WangcertError
from prover.files.output import write_file
from prover.pictures.scene import Scene

_RENDERERS = {".svg": "svg", ".png": "png", ".tex": "tikz"}


def check_suffix(path: Path, *others: str) -> None:
    if path.suffix.lower() not in (*others, *_RENDERERS):
        raise WangcertError(f"{path}: the name must end in {', '.join([*others, *_RENDERERS])}")


def save(scene: Scene, path: Path) -> None:
    renderer = import_module(f"prover.pictures.{_RENDERERS[path.suffix.lower()]}")
    write_file(path, renderer.document(scene))
