"""wangcert prove"""

from argparse import Namespace

from prover.certify import recipe
from prover.certify.assemble import assemble
from prover.certify.model import Link
from prover.cli.terminal import Terminal
from prover.errors import at
from prover.files.output import check_replaceable, write_certificate
from prover.files.recipes import built_in_names, read_recipe


def run(options: Namespace, terminal: Terminal) -> int:
    def on_link(place: str, link: Link) -> None:
        sizes = " <- ".join(f"{s.name} ({len(s.tiles)})" for s in (link.fine, link.coarse))
        terminal.say(f"{place:<8} {link.rule:<12}  {sizes}")

    check_replaceable(options.out)
    with at(options.recipe):
        text = read_recipe(options.recipe, terminal.warn)
        files = assemble(recipe.follow(recipe.parse(text), on_link), options.jobs)
    if options.recipe not in built_in_names():
        files["recipe.toml"] = text
    write_certificate(options.out, files)

    proofs = sum(name.endswith(".drat") for name in files)
    terminal.say(f"Wrote {options.out}: {len(files)} files, {proofs} of them DRAT proofs.")
    terminal.say("Nothing is certified until wangcert-check has verified it.")
    terminal.result({"out": str(options.out), "files": sorted(files)})
    return 0
