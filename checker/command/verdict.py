"""Saying what was checked and no more, as JSON for programs and as text for people."""

from collections.abc import Iterator
from typing import Any

from checker.certificate import Verified
from checker.core.facts import Comparison, Link, Step, links_of
from checker.core.rejection import counted
from checker.core.tiles import TileSet, tile_text

Verdict = dict[str, Any]
_UNFINISHED = "the check could not be finished"


def verified(result: Verified, theorem: str | None, file_order: str | None) -> Verdict:
    links = [_link(f"step {n}", k) for n, s in enumerate(result.steps, 1) for k in links_of(s)]
    links += [_link("entry", link) for link in result.entry]
    links += [_link(f"loop {n}", link) for n, link in enumerate(result.ending.loop, 1)]
    return {
        "verdict": "verified",
        "conclusions": [conclusion._asdict() for conclusion in result.conclusions],
        "theorem": theorem,
        "file_order": file_order,
        **_tile_set(result.first),
        "links": links,
        "findings": [
            {"rule": finding.rule, "words": finding.words, "figures": finding.figures}
            for finding in result.findings
        ],
    }


def step_verified(number: int, step: Step) -> Verdict:
    return {
        "verdict": "step-verified",
        "conclusions": [],
        "step": number,
        **_tile_set(links_of(step)[0].fine),
        "links": [_link(f"step {number}", link) for link in links_of(step)],
    }


def rejected(reason: str) -> Verdict:
    return {"verdict": "rejected", "conclusions": [], "reason": reason}


def unfinished(cause: str) -> Verdict:
    return rejected(f"{_UNFINISHED}: {cause}")


def lines(verdict: Verdict) -> Iterator[str]:
    """Each line starts with our own words or a number, never with text from the certificate."""
    if verdict.get("reason", "").startswith(_UNFINISHED):
        yield f"UNFINISHED: {verdict['reason']}. The certificate may be right or wrong."
        return
    if verdict["verdict"] == "rejected":
        yield f"REJECTED: {verdict['reason']}"
        return
    count = counted(len(verdict["tiles"]), "tile")
    yield f"Tile set {verdict['name']}: {count} (right, top, left, bottom)"
    yield from (f"  {i:>3} {tile_text(tile)}" for i, tile in enumerate(verdict["tiles"]))
    if verdict.get("file_order"):
        yield f"These are the tiles of your file, read in the order {verdict['file_order']}."
    yield ""
    for link in verdict["links"]:
        sizes = "{from} ({from_tiles}) <- {to} ({to_tiles})".format_map(link)
        yield f"{link['place']:<8} {link['rule']:<12}  {sizes:<21} {link['summary']}"
    if verdict["links"]:
        yield ""
    if verdict["verdict"] == "step-verified":
        yield f"Step {verdict['step']} holds. No other step was checked, and no theorem follows."
        return
    theorem = verdict["theorem"]
    yield f"VERIFIED: the theorem {theorem}" if theorem else "VERIFIED, for the tiles above"
    yield from (f"  {words}" for finding in verdict["findings"] for words in finding["words"])


def _tile_set(tile_set: TileSet) -> Verdict:
    return {"name": tile_set.name, "tiles": tile_set.tiles}


def _link(place: str, link: Link | Comparison) -> Verdict:
    return {
        "place": place,
        "rule": link.rule,
        "from": link.fine.name,
        "from_tiles": len(link.fine.tiles),
        "to": link.coarse.name,
        "to_tiles": len(link.coarse.tiles),
        "summary": link.summary,
    }
