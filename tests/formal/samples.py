"""Small true certificates, one for each rule, from which the forgeries are made."""

from tests.checker.forge import certificate, committed, letters, link, proof, refutation
from tests.support import PAPER

ONE_CELL = {"rule": "periodic", "block": [[0]]}
CHECKERED = "axby byax"
CHECKERBOARD = {"rule": "periodic", "block": [[0, 1], [1, 0]]}

# Going right turns the tiles round, and going up swaps two. These do not commute, so no square can
# be tiled; but each tile has a neighbour on every side, so propagation removes none.
TWISTED = "0021 1100 2212"
NO_SQUARE = {"rule": "empty", "window": [2, 2], "proof": "p.drat"}


def twisted(drat=None):
    drat = proof(TWISTED, (2, 2), (0, 0, [])) if drat is None else drat
    return certificate(TWISTED, NO_SQUARE, proofs={"p.drat": drat})


def by_propagation(window, *patterns):
    return refutation(window, *patterns) | {"proof": "propagation"}


# For each rule: the fine tiles, a link from them, and an ending for its coarse tiles.
LINKS = {
    "desubstitute": (
        "bxax ayby axax",
        link("desubstitute", "a,x,a,x a,xy,a,xy", [[[2]], [[0, 1]]], refutations=[])
        | {"direction": 1, "side": "right", "markers": [1]},
        ONE_CELL,
    ),
    "prune": (
        "aaaa baaa cccc",
        link("prune", "aaaa cccc", letters(0, 2))
        | {"refutations": [by_propagation([2, 1], (0, 0, [[1]]))]},
        ONE_CELL,
    ),
    "relabel": (CHECKERED, link("relabel", "1122 2211", letters(1, 0)), CHECKERBOARD),
    "symmetry": (
        "axbx bxcx cxax",
        link("symmetry", "xbxa xcxb xaxc", letters(0, 1, 2), matrix=[[0, -1], [1, 0]]),
        {"rule": "periodic", "block": [[2], [1], [0]]},
    ),
    "shear": (
        "axax ayay",
        link("shear", "ax,x,ax,x ay,y,ax,x ax,x,ay,y ay,y,ay,y", [], refutations=[])
        | {"images": [[0, "x"], [0, "y"], [1, "x"], [1, "y"]]},
        ONE_CELL,
    ),
    "embed": ("aaaa bbbb", link("embed", "aaaa", letters(0)), ONE_CELL),
}


def through(rule, **changes):
    fine, value, ending = LINKS[rule]
    return certificate(fine, ending, [value | changes])


def twelve_steps():
    """The committed certificate, without its claims."""
    folder = committed()
    folder["certificate.json"]["claims"] = []
    return folder


def from_t4(*claims):
    """The committed certificate without its first four steps, which take Coq longest."""
    folder = committed()
    root = folder["certificate.json"]
    t4 = folder["step-04.json"]["links"][-1]["tiles"]
    root |= {"name": "T4", "tiles": t4, "steps": root["steps"][4:], "claims": list(claims)}
    return folder


def loop_of_u():
    folder = twelve_steps()
    folder["certificate.json"] |= {"name": "U", "tiles": PAPER["tiles"]["U"], "steps": []}
    folder["self-similar.json"]["entry"] = []
    return folder
