"""wangcert prove"""

from argparse import Namespace

from prover.certify import recipe
from prover.certify.assemble import assemble
from prover.certify.lines import Comparison
from prover.certify.model import Link
from prover.checking import checker_flags
from prover.cli.delivery import UNKNOWN, Undecided, deliver
from prover.cli.terminal import Terminal
from prover.errors import at
from prover.files.output import check_replaceable
from prover.files.recipes import built_in_names
from prover.files.sources import promised_theorem, recipe_of
from prover.wording import counted


def run(options: Namespace, terminal: Terminal) -> int:
    def on_link(place: str, link: Link | Comparison) -> None:
        sizes = " <- ".join(f"{s.name} ({len(s.tiles)})" for s in (link.fine, link.coarse))
        terminal.say(f"{place:<8} {link.rule:<12}  {sizes}")

    check_replaceable(options.out)
    with at(options.recipe):
        text = recipe_of(options.recipe, terminal.warn)
        files = assemble(recipe.follow(recipe.parse(text), on_link), options.jobs, options.drat)
    if options.recipe not in built_in_names():
        files["recipe.toml"] = text
    flags = checker_flags({"theorem": promised_theorem(text)})
    try:
        verdict = deliver(files, options, terminal, flags)
    except Undecided as undecided:
        terminal.result({"out": None, **undecided.explain(options.out, terminal)})
        return UNKNOWN

    proofs = counted(sum(name.endswith(".drat") for name in files), "DRAT proof")
    terminal.say(f"Wrote {options.out}: {len(files)} files, with {proofs}.")
    if verdict is None:
        terminal.say("Nothing is certified until wangcert check has verified it.")
    else:
        theorem = f": the theorem {verdict['theorem']}" if verdict["theorem"] else ""
        terminal.say(f"The checker verified it{theorem}.")
        for finding in verdict["findings"]:
            for words in finding["words"]:
                terminal.say(f"  {words}")
    terminal.result({"out": str(options.out), "files": sorted(files), "verified": bool(verdict)})
    return 0
