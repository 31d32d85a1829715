"""wangcert draw"""

from argparse import Namespace

from prover.certify.model import Structure
from prover.cli.subjects import subject_of
from prover.cli.terminal import Terminal
from prover.core.markers import find_markers
from prover.core.patches import block_cells
from prover.core.tiles import Tiles, check_indices
from prover.errors import WangcertError
from prover.files.patches import read_patch
from prover.pictures import figures
from prover.pictures.save import check_suffix, save
from prover.pictures.scene import Scene
from prover.tilings.rectangles import tile_rectangle


def run(options: Namespace, terminal: Terminal) -> int:
    check_suffix(options.out)
    if sum(map(bool, (options.tiling, options.size, options.morphism))) > 1:
        raise WangcertError("give only one of --tiling, --size and --morphism")
    subject = subject_of(options, terminal)
    tiles, markers = subject.tiles, _markers(subject.tiles, options.markers)

    if options.morphism:
        if markers is not None:
            raise WangcertError("--markers does not go with --morphism")
        scene = _morphism(subject.structure("--morphism"), options.morphism)
    elif options.tiling:
        scene = figures.tiling(tiles, read_patch(options.tiling, tiles, terminal.warn), markers)
    elif options.size:
        scene = figures.tiling(tiles, tile_rectangle(subject, *options.size).tiles, markers)
    else:
        scene = figures.tile_set(tiles, markers)
    save(scene, options.out)
    terminal.say(f"Wrote {options.out}.")
    terminal.result({"out": str(options.out)})
    return 0


def _markers(tiles: Tiles, wanted: str | None) -> list[int] | None:
    if wanted in ("rows", "columns"):
        for radius in (1, 2, 3):
            if found := find_markers(tiles, 2 if wanted == "rows" else 1, radius):
                return found[0]
        raise WangcertError(f"no markers fill {wanted} up to radius 3; see wangcert markers")
    if wanted is None:
        return None
    try:
        markers = [int(tile) for tile in wanted.split(",")]
    except ValueError:
        raise WangcertError("--markers is rows, columns, or tile indices such as 0,1") from None
    check_indices(tiles, markers)
    return markers


def _morphism(structure: Structure, name: str) -> Scene:
    last = structure.tile_sets[-1].tiles
    if name == "supertiles":
        return figures.morphism(structure.supertiles(), last, structure.first.tiles)
    if name == "loop":
        return figures.morphism(list(map(block_cells, structure.omega.images)), last, last)
    links = {link.coarse.name: link for link in (*structure.links, *structure.loop[:-1])}
    if name not in links:
        raise WangcertError(f"--morphism is one of {', '.join(['loop', 'supertiles', *links])}")
    images = list(map(block_cells, links[name].morphism.images))
    return figures.morphism(images, links[name].coarse.tiles, links[name].fine.tiles)
