"""Finding a recipe's text, by a built-in name or a path."""

from pathlib import Path

from prover.errors import WangcertError
from prover.files.text import Warn, read_text

_BUILT_IN = Path(__file__).parent.parent / "recipes"
_MOST_BYTES = 8_000_000


def built_in_names() -> list[str]:
    return sorted(file.stem for file in _BUILT_IN.glob("*.toml"))


def built_in_recipe(name: str) -> str:
    return (_BUILT_IN / f"{name}.toml").read_text(encoding="utf-8")


def read_recipe(source: str, warn: Warn) -> str:
    if source in built_in_names():
        return built_in_recipe(source)
    if not Path(source).exists():
        raise WangcertError(f"no such file; the built-in recipes are {', '.join(built_in_names())}")
    return read_text(Path(source), _MOST_BYTES, warn)
