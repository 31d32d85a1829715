"""wangcert decompose"""

import os
from argparse import Namespace

from prover.cli.terminal import Terminal
from prover.core.catalogue import NAMES
from prover.errors import WangcertError
from prover.files.output import write_file
from prover.files.patches import patch_text, read_patch
from prover.files.sources import certificate_at
from prover.files.subjects import jeandel_rao
from prover.pictures import figures
from prover.pictures.save import check_suffix, save
from prover.tilings.decompose import Outside, decompose
from prover.wording import counted


def run(options: Namespace, terminal: Terminal) -> int:
    if options.out:
        check_suffix(options.out, ".txt")
    _refuse_other_subjects(str(options.patch))
    structure = jeandel_rao()
    patch = read_patch(options.patch, structure.first.tiles, terminal.warn)
    result = decompose(structure, patch)
    if isinstance(result, Outside):
        row, column = result.row + 1, result.column + 1
        terminal.say(
            f"The patch is valid, but cannot lie in X0. Around row {row}, column {column}:"
            f" {result.reason}."
        )
        terminal.result({"in_X0": False, "row": row, "column": column, "reason": result.reason})
        return 1

    text, determined = patch_text(result.coarse), int((result.owners >= 0).sum())
    known = f"{determined} of {counted(patch.size, 'cell')} {'has' if determined == 1 else 'have'}"
    terminal.say(f"The patch lies in X0. {known} a known supertile.")
    terminal.say("The tiling by U, top row first, with a dot where the patch leaves it open:")
    for line in text.splitlines():
        terminal.say(line)
    if options.out and options.out.suffix.lower() == ".txt":
        write_file(options.out, text)
    elif options.out:
        save(figures.tiling(structure.first.tiles, patch, owners=result.owners), options.out)
    if options.out:
        terminal.say(f"Wrote {options.out}.")
    if options.json:
        rows = [[tile if tile >= 0 else None for tile in row] for row in result.coarse.tolist()]
        terminal.result({"in_X0": True, "determined": determined, "tiling": rows})
    return 0


def _refuse_other_subjects(source: str) -> None:
    is_name = source in NAMES and not os.path.isfile(source)
    if is_name or certificate_at(source):
        raise WangcertError(
            f"{source} is {'a tile set' if is_name else 'a certificate'}; decompose takes a patch"
            " of Jeandel-Rao tiles only. To make one:"
            " wangcert tile jeandel-rao --size 60x40 --out p.txt"
        )
