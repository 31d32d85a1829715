"""The built-in recipes."""

from pathlib import Path

_BUILT_IN = Path(__file__).parent.parent / "recipes"


def built_in_names() -> list[str]:
    return sorted(file.stem for file in _BUILT_IN.glob("*.toml"))


def built_in_recipe(name: str) -> str:
    return (_BUILT_IN / f"{name}.toml").read_text(encoding="utf-8")
