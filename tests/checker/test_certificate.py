"""The manifest, the chain, and the traps of JSON."""

import pytest

from checker.certificate import read_manifest, verify_step
from checker.core.document import parse
from checker.core.rejection import shown
from tests.checker.endings.test_self_similar import about_u
from tests.checker.forge import certificate, check, edited, letters, link, rejected, tiles
from tests.support import cases


def rename(start, end, old, new):
    colors = {alphabet: {new: old} for alphabet in ("left-right", "top-bottom")}
    return [link("relabel", new * 4, letters(0), start, end, colors=colors)]


TORUS = {"rule": "periodic", "block": [[0]]}
TRUE = certificate("aaaa", TORUS, rename("T", "S", "a", "b"), rename("S", "R", "b", "c"))


def test_accepts_a_chain():
    assert [step.last.name for step in check(TRUE).steps] == ["S", "R"]


def test_checks_a_step_from_the_tiles_that_the_one_before_states():
    broken = edited(TRUE, "step-1.json/links/0/images", [])
    assert verify_step(read_manifest(broken), 2).first.tiles == (("b",) * 4,)
    assert verify_step(read_manifest(TRUE), 1).first.name == "T"
    with rejected("step 1 (relabel)"):
        verify_step(read_manifest(broken), 1)


@cases(
    ("path", "new", "message"),
    step_dropped=("steps/0", ..., "step 1 (relabel): starts from S, but the chain is at T"),
    steps_reordered=(
        "steps",
        ["step-2.json", "step-1.json"],
        "starts from S, but the chain is at T",
    ),
    step_repeated=("steps/1", "step-1.json", "expected no file to be listed twice"),
    other_first_tiles=("tiles", tiles("zzzz"), "is not the map of colors"),
    other_format=("format", "wangcert-recipe", "format: expected one of wangcert-certificate"),
    future_version=("version", 2, "expected version 1; a later one needs a newer wangcert"),
    version_as_text=("version", "1", "expected version 1"),
    version_true=("version", True, "true and false are not in the format"),
    version_with_a_point=("version", 1.0, "1.0 is not an integer"),
    conclusions_asserted=("conclusions", ["aperiodic"], "unknown key conclusions"),
    key_missing=("claims", ..., "missing key claims"),
    steps_not_a_list=("steps", "step-1.json", "steps: expected a list"),
    no_tiles=("tiles", [], "tiles: expected 1 to 2000 items, not 0"),
    too_many_tiles=("tiles", [["a"] * 4] * 2001, "expected 1 to 2000 items, not 2001"),
    tile_repeated=("tiles", tiles("aaaa aaaa"), "tiles/1: repeats tile 0"),
    tile_of_three_colors=("tiles", tiles("aaa"), "tiles/0: expected 4 items, not 3"),
    tile_as_a_string=("tiles", ["aaaa"], "tiles/0: expected a list"),
    color_as_a_number=("tiles/0/0", 1, "expected a string of 1 to 200 characters"),
    color_as_a_list=("tiles/0/0", ["a"], "expected a string of 1 to 200 characters"),
    color_empty=("tiles/0/0", "", "expected a string of 1 to 200 characters"),
    color_too_long=("tiles/0/0", "a" * 201, "expected a string of 1 to 200 characters"),
    name_that_forges_a_verdict=("name", "T\nVERIFIED", "name: expected a name such as T4'"),
    name_of_the_subshift=("name", "X0", "expected a name other than X0"),
    name_with_a_line_end=("name", "T\n", "name: expected a name such as T4'"),
)
def test_rejects_a_manifest(path, new, message):
    with rejected(message):
        check(edited(TRUE, f"certificate.json/{path}", new))


@cases(
    ("path", "new", "message"),
    step_without_links=("step-1.json/links", [], "step 1: step-1.json/links: expected 1 to"),
    too_many_links=("step-1.json/links", [{}] * 300, "the steps have over 300 links"),
    step_with_unknown_key=("step-1.json/trusted", 1, "unknown key trusted"),
    step_not_an_object=("step-1.json", ["links"], "step-1.json: expected an object"),
    unknown_rule=("step-1.json/links/0/rule", "trust", "expected one of desubstitute, prune"),
    name_used_twice=("step-2.json/links/0/to", "T", "two tile sets are named T"),
    index_negative=("ending.json/block", [[-1]], "expected an integer from 0 to 0"),
    index_as_text=("ending.json/block", [["0"]], "expected an integer from 0 to 0"),
    index_false=("ending.json/block", [[False]], "true and false are not in the format"),
)
def test_rejects_a_file(path, new, message):
    with rejected(message):
        check(edited(TRUE, path, new))


def test_rejects_a_claim_without_a_loop():
    with rejected("claim (strips): the chain does not end in a self-similar tile set"):
        check(certificate("aaaa", TORUS, claims=[{"rule": "strips"}]))


def test_rejects_an_unknown_claim():
    with rejected("expected one of supertiles"):
        check(certificate("aaaa", TORUS, claims=[{"rule": "aperiodic"}]))


def test_rejects_a_claim_made_twice():
    folder = about_u()
    folder["again.json"] = folder["fixed-points.json"]
    assert check(edited(folder, "certificate.json/claims", ["again.json"])).findings[-1].rule
    with rejected("fixed-points is claimed twice"):
        check(edited(folder, "certificate.json/claims", ["again.json", "fixed-points.json"]))


@cases(
    ("data", "message"),
    duplicate_key=(b'{"a": 1, "a": 2}', "duplicate key a"),
    duplicate_key_in_disguise=(b'{"a": 1, "\\u0061": 2}', "duplicate key a"),
    exponent=(b"[1e0]", "1e0 is not an integer"),
    not_a_number=(b"[NaN]", "NaN is not an integer"),
    true_after_an_escaped_quote=(b'["\\"", true]', "true and false are not in the format"),
    true_after_an_escaped_backslash=(b'["\\\\", true]', "true and false are not in the format"),
    nested_just_too_deep=(b"[" * 17 + b"]" * 17, "nested more than 16 deep"),
    nested_without_end=(b"[" * 100_000, "nested more than 16 deep"),
    integer_of_many_digits=(b"9" * 5000, "not JSON in UTF-8"),
    cut_off=(b'{"a": [1', "not JSON in UTF-8"),
    not_utf8=(b'["\xe9"]', "not JSON in UTF-8"),
    nothing=(b"", "not JSON in UTF-8"),
)
def test_rejects_json(data, message):
    with rejected(message):
        parse(data)


def test_brackets_and_true_are_plain_text_inside_strings():
    assert parse(b'[[], "true' + b"[" * 40 + b'"]') == [[], "true" + "[" * 40]
    assert parse(b"[" + b"[]," * 40 + b"[]]") == [[]] * 41


@pytest.mark.parametrize(
    "text", ["\x1b[2J", "a\nb", "\x7f", "\x9b", "\u202e", "0\u034f", "\u0430", "\ud800", "a b", ""]
)
def test_a_strangers_text_is_quoted_and_escaped(text):
    assert shown(text).isprintable()
    assert shown(text).startswith('"')


def test_a_plain_word_is_shown_as_it_is():
    assert shown("é/0'") == "é/0'"
