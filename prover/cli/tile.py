"""wangcert tile"""

from argparse import Namespace

from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.catalogue import is_hat
from prover.errors import WangcertError
from prover.files.output import write_file
from prover.files.patches import patch_text
from prover.pictures import figures
from prover.pictures.hats import hats
from prover.pictures.save import check_suffix, save
from prover.tilings.grow import check_valid, grow_fault
from prover.tilings.rectangles import tile_rectangle


def run(options: Namespace, terminal: Terminal) -> int:
    check_suffix(options.out, ".txt")
    as_text = options.out.suffix.lower() == ".txt"
    if as_text and options.supertiles:
        raise WangcertError("--supertiles needs a picture: .svg, .png or .tex")
    subject, (width, height) = subject_of(options, terminal), options.size
    if options.supertiles and not ((stored := subject.stored()) and stored.inflation):
        subject.structure("--supertiles")
    if options.fault_line is None:
        grown = tile_rectangle(subject, width, height)
    else:
        color = options.fault_line or None
        structure = subject.find_structure()
        if (stored := subject.stored()) and stored.behind:
            structure = subject.structure("--fault-line")
        if structure is None or all(link.rule != "embed" for link in structure.links):
            raise WangcertError(
                "--fault-line needs jeandel-rao, or a certificate with an embed step"
            )
        if height < 2:
            raise WangcertError("--fault-line needs at least 2 rows")
        grown = grow_fault(structure, width, height, color)
        check_valid(subject.tiles, grown.tiles)

    as_hats = not as_text and not options.supertiles and is_hat(subject.tiles)
    if as_text:
        write_file(options.out, patch_text(grown.tiles))
    elif as_hats:
        save(hats(subject.tiles, grown.tiles), options.out)
    else:
        owners = grown.owners if options.supertiles else None
        save(figures.tiling(subject.tiles, grown.tiles, None, owners, grown.fault_row), options.out)
    terminal.say(f"Wrote {options.out}: a valid patch of {width} x {height} tiles.")
    if as_hats:
        terminal.say("It is drawn as hats: each tile is one hexagon of the grid of kites.")
    if grown.fault_row is not None:
        terminal.say(f"All above row {grown.fault_row + 1} is slid one tile to the right.")
    terminal.result({"out": str(options.out), "size": options.size, "fault_row": grown.fault_row})
    return 0
