"""Following a recipe (docs/recipes.md), file by file of the certificate."""

import tomllib
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from prover.certify import endings, lines, model
from prover.certify.claims import CLAIMS
from prover.certify.links import RULES, relabel_as
from prover.certify.model import MOST_LINKS, Json, Link, NamedTiles, Structure
from prover.certify.table import Table
from prover.core import catalogue
from prover.core.tiles import Tiles
from prover.errors import WangcertError, at

FORMAT, VERSION = "wangcert-recipe", 1
_WITHOUT_LOOP = {
    f.__name__: f
    for f in (
        endings.periodic,
        endings.empty,
        endings.multipliers,
        endings.areas,
        endings.inflation,
    )
}
_WITH_LOOP = {"self-similar": endings.self_similar, "sliding": endings.sliding}
_ENDINGS = ("self-similar", *_WITHOUT_LOOP, "sliding")
_NEED_MINIMAL = (
    "supertiles",
    "frequencies",
    "fibonacci",
    "fixed-points",
    "fault-lines",
    "measure-zero",
)
_BUILDS_ON = {
    "marked-strips": ("strips",),
    "measure-zero": ("marked-strips",),
    "slid-halves": ("marked-strips", "fault-lines"),
    "all-frequencies": ("marked-strips", "frequencies"),
}

OnLink = Callable[[str, Link | lines.Comparison], None]


class Document(NamedTuple):
    """A JSON file of the certificate, and the recipe's place that it comes from."""

    file: str
    place: str
    content: Json
    propagate: bool = False  # Whether propagation is to replace each DRAT proof that it can.


def parse(text: str) -> Table:
    try:
        recipe = Table(tomllib.loads(text))
    except (ValueError, RecursionError) as error:
        raise WangcertError(f"not valid TOML: {error}") from None
    if recipe.values.get("format") != FORMAT:
        raise WangcertError(f'a recipe starts with: format = "{FORMAT}"')
    if recipe.get("version", int) != VERSION:
        raise WangcertError(f"this wangcert reads recipes of version {VERSION}; upgrade it")
    recipe.allow("format", "version", "name", "tiles", "proofs", "steps", *_ENDINGS, "claims")
    if sum(ending in recipe for ending in _ENDINGS) != 1:
        raise WangcertError(f"a recipe has exactly one of [{'], ['.join(_ENDINGS)}]")
    if isinstance(name := recipe.values.get("tiles"), str):
        return Table({**recipe.values, "tiles": [list(tile) for tile in _built_in(name)]})
    return recipe


def _built_in(name: str) -> Tiles:
    if (tiles := catalogue.named_tiles(name)) is None:
        raise WangcertError(f"tiles must be a list, or one of {', '.join(catalogue.NAMES)}")
    return tiles


def follow(recipe: Table, on_link: OnLink) -> Iterator[Document]:
    """The certificate's documents, each as soon as it is known. The manifest comes last."""
    propagate = recipe.choice("proofs", ("drat", "propagation"), default="drat") != "drat"
    return (document._replace(propagate=propagate) for document in _documents(recipe, on_link))


def _documents(recipe: Table, on_link: OnLink) -> Iterator[Document]:
    walk = _Walk(recipe, on_link)
    step_files = []
    for number, step in enumerate(_steps(recipe), 1):
        links = walk.step(f"step {number}", step)
        step_files.append(f"step-{number:02}.json")
        yield Document(step_files[-1], f"step {number}", {"links": [k.json() for k in links]})

    rule = next(ending for ending in _ENDINGS if ending in recipe)
    found = None
    if rule in _WITH_LOOP:
        found = _close_loop(walk, recipe.table(rule), rule)
        with at(rule):
            entry = found.links[len(found.links) - len(recipe.table(rule).tables("entry")) :]
            ending = _WITH_LOOP[rule](found, entry, recipe.table(rule))
    else:
        with at(rule):
            if _denies_only(recipe, rule) and any(link.rule == "embed" for link in walk.links):
                raise WangcertError("this says nothing about the tiles before an embed step")
            ending = _WITHOUT_LOOP[rule](walk.last, recipe.table(rule))
    yield Document(f"{rule}.json", rule, ending)

    claim_files: list[str] = []
    for number, choices in enumerate(recipe.tables("claims"), 1):
        with at(f"claim {number}"):
            claim = choices.choice("rule", CLAIMS)
        with at(place := f"claim {number} ({claim})"):
            if (
                found is None
                or rule == "sliding"
                or (claim in _NEED_MINIMAL and ending["minimal"] is None)
            ):
                raise WangcertError("this claim needs [self-similar] with a minimal_radius")
            if f"{claim}.json" in claim_files:
                raise WangcertError("this claim is already made")
            for needed in _BUILDS_ON.get(claim, ()):
                if f"{needed}.json" not in claim_files:
                    raise WangcertError(f"this claim needs the claim {needed} before it")
            content = {"rule": claim, **CLAIMS[claim](found, choices)}
        claim_files.append(f"{claim}.json")
        yield Document(claim_files[-1], place, content)

    manifest = {
        "format": model.FORMAT,
        "version": model.VERSION,
        "name": walk.first.name,
        "tiles": walk.first.tiles,
        "steps": step_files,
        "ending": f"{rule}.json",
        "claims": claim_files,
    }
    yield Document("certificate.json", "", manifest)


def _denies_only(recipe: Table, rule: str) -> bool:
    """Whether the ending rules out tilings, and gives none."""
    existence = {"multipliers": "zones", "areas": "inflation"}
    return rule == "empty" or (rule in existence and existence[rule] not in recipe.table(rule))


def structure(recipe: Table) -> Structure:
    """The links of a self-similar recipe, without its proofs and claims."""
    walk = _Walk(recipe, lambda place, link: None)
    for choices in recipe.tables("steps"):
        walk.advance("steps", choices)
    return _close_loop(walk, recipe.table("self-similar"))


class _Walk:
    """The links made so far: `links` lead from `start`, which is behind any comparison of lines."""

    def __init__(self, recipe: Table, on_link: OnLink) -> None:
        self.first = NamedTiles(recipe.get("name", str, default="T0"), recipe.tiles())
        self.on_link, self.may_slide = on_link, "sliding" in recipe
        self.start, self.links = self.first, list[Link]()
        self.names = [self.first.name]

    @property
    def last(self) -> NamedTiles:
        return self.links[-1].coarse if self.links else self.start

    def step(self, place: str, tables: list[Table]) -> Sequence[Link | lines.Comparison]:
        if len(tables) > 1 or tables[0].values.get("rule") != lines.RULE:
            return [self.advance(place, choices) for choices in tables]
        with at(f"{place} ({lines.RULE} {self.last.name})"):
            if any(link.rule == "embed" for link in self.links):
                raise WangcertError("this says nothing about the tiles before an embed step")
            comparison = lines.compare(self.last, self._new_name(tables[0]), tables[0])
            self._note(place, comparison)
        self.start, self.links = comparison.coarse, []
        return [comparison]

    def advance(self, place: str, choices: Table) -> Link:
        with at(place):
            rule = choices.choice("rule", [*RULES, lines.RULE])
            if rule == lines.RULE:
                raise WangcertError("lines is one of [[steps]], and shares it with no other link")
        with at(f"{place} ({rule} {self.last.name})"):
            if rule == "align" and (place.startswith("step") or not self.may_slide):
                raise WangcertError("this rule belongs in the entry or the loop of [sliding]")
            if rule == "blocks" and self.may_slide and not place.startswith("step"):
                raise WangcertError("before [sliding], this rule belongs in [[steps]]")
            return self.append(place, RULES[rule](self.last, self._new_name(choices), choices))

    def append(self, place: str, link: Link) -> Link:
        self.links.append(link)
        self._note(place, link)
        return link

    def _new_name(self, choices: Table) -> str:
        name: str = choices.get("to", str, default=f"T{len(self.names)}")
        if name in self.names:
            raise WangcertError(f"the name {name} is taken; give another with to = ...")
        return name

    def _note(self, place: str, link: Link | lines.Comparison) -> None:
        if len(self.names) > MOST_LINKS:
            raise WangcertError(f"a recipe has at most {MOST_LINKS} links")
        self.names.append(link.coarse.name)
        self.on_link(place, link)


def _steps(recipe: Table) -> list[list[Table]]:
    steps: list[list[Table]] = []
    for choices in recipe.tables("steps"):
        with at(f"step {len(steps) + 1}"):
            if not (choices.get("same_step", bool, default=False) and steps):
                steps.append([])
        steps[-1].append(choices)
    return steps


def _close_loop(walk: _Walk, choices: Table, rule: str = "self-similar") -> Structure:
    with at(rule):
        choices.allow("entry", "loop", "minimal_radius", "minimal_margins")
        entry_choices, loop_choices = choices.tables("entry"), choices.tables("loop")
    for link in entry_choices:
        walk.advance("entry", link)
    start, chain = walk.last, tuple(walk.links)
    loop = [walk.advance(f"loop {n}", link) for n, link in enumerate(loop_choices, 1)]
    with at(rule):
        loop.append(walk.append(f"loop {len(loop) + 1}", relabel_as(walk.last, start)))
        return Structure(walk.start, chain, tuple(loop), endings.loop_morphism(loop))
