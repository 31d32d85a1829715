"""Hints, and numbers in messages."""

from pathlib import Path

from prover import WangTileSet
from tests.support import cases

KARI_NEWS = "\n".join(f"{t.top} {t.right} {t.left} {t.bottom}" for t in WangTileSet.named("kari"))
SIX_WIDE = "\n".join(f"{x + 1} a {x} a" for x in range(6))


@cases(
    ("text", "flags", "hinted"),
    default_order=(KARI_NEWS, [], True),
    given_order=(KARI_NEWS, ["--order", "ENWS"], False),
    order_in_the_file=(f"right top left bottom\n{KARI_NEWS}", [], False),
    order_in_a_comment=(f"# ENWS\n{KARI_NEWS}", [], False),
    empty_only_in_a_larger_window=(SIX_WIDE, [], False),
    periodic=("a b a b", [], False),
)
def test_a_trivial_answer_casts_doubt_on_the_default_order(wangcert, text, flags, hinted):
    Path("mine").write_text(text)
    code, _, error = wangcert("search", "mine", *flags, "--out", "out")
    assert (code, "may be wrong" in error, "--order" in error) == (0, hinted, hinted)


def test_one_of_a_thing_is_singular(wangcert):
    Path("mine").write_text("a b a b")
    assert "1 domino has a surrounding" in wangcert("dominoes", "mine")[1]
    wangcert("search", "mine", "--out", "out")
    wangcert("report", "out", "--out", "page.html")
    assert "about the 1 tile of T0" in Path("page.html").read_text(encoding="utf-8")
