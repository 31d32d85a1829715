"""Filling in the report's templates. All text is escaped there; only our own markup is not."""

from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from prover import __version__
from prover.certify.model import Json
from prover.checking import Verdict
from prover.core.patches import block_cells
from prover.errors import WangcertError
from prover.report.coq import covering_theorems
from prover.report.gallery import Gallery
from prover.report.lemmas import Lemmas
from prover.report.proof import Proof, read_proof
from prover.report.sections import chain, opening
from prover.report.sections.table import SECTIONS, further_rules, supporting_lemmas
from prover.wording import counted

MOST_BYTES = 2_900_000
_PICTURE_BYTES = 2_400_000  # The rest is for text.
_TEMPLATES = Environment(
    loader=PackageLoader("prover.report"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["counted"] = counted
_TEMPLATES.tests["step"] = lambda place: place.startswith("step")
_TEMPLATES.filters["var"] = Markup("<var>{}</var>").format


def report_page(folder: Path, verdict: Verdict) -> str:
    try:
        proof, unreadable = read_proof(folder, verdict), None
    except WangcertError as error:
        proof, unreadable = None, str(error).removeprefix(f"{folder}: ")

    def render(shown: Proof | None, picture_bytes: int) -> bytes:
        gallery = Gallery(picture_bytes)
        content = _content(shown, gallery) if shown else None
        page = _TEMPLATES.get_template("page.html").render(
            name=folder.resolve().name,
            verdict=verdict,
            verified=verdict["verdict"] == "verified",
            covered=covering_theorems(verdict),
            unreadable=unreadable,
            proof=shown,
            content=content,
            lemmas=Lemmas(),
            stamps=Markup(gallery.sheet.definitions()),
            version=__version__,
        )
        return page.encode(errors="backslashreplace")

    for shown, picture_bytes in ((proof, _PICTURE_BYTES), (proof, 0), (None, 0)):
        if len(page := render(shown, picture_bytes)) <= MOST_BYTES:
            break
    return page.decode()


def _content(proof: Proof, gallery: Gallery) -> Json:
    """In the order in which pictures get room: the arguments before the links' details."""
    content: Json = {
        "tiles": gallery.tiles(proof.stored.first.tiles),
        "opening": opening.opening(proof, gallery) if proof.rules else None,
        "recoding": chain.recoding(proof, gallery),
        "slide": chain.slide(proof, gallery),
        "desubstitution": chain.desubstitution(proof, gallery),
        "comparisons": chain.comparisons(proof, gallery) if proof.rules else [],
        "arguments": [
            (section, section.content(proof, gallery))
            for section in SECTIONS
            if section.rules[0] in proof.rules
        ],
        "further": further_rules(proof),
        "support": supporting_lemmas(proof),
        "steps": chain.steps(proof, gallery),
    }
    structure = None if proof.rules else proof.chain.structure
    stated = structure and gallery.images([block_cells(image) for image in structure.omega.images])
    return content | {"stated_loop": stated}
