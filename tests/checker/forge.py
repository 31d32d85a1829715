"""Building small certificates, true and forged."""

import copy
import json
import re
from functools import cache

import pytest

from audit.marked_family import passing, walked
from checker.certificate import read_manifest, verify
from checker.claims.table import check_claim
from checker.core import limits
from checker.core.document import Node
from checker.core.facts import IDENTITY, Link
from checker.core.folder import Folder
from checker.core.rejection import Rejected
from checker.core.tasks import checking
from checker.core.tiles import TileSet
from checker.links.table import check_links
from prover.core.encoding import Placed, Window
from prover.core.solving import drat_proof
from prover.core.tiles import Tile
from tests.support import CERTIFICATE


def rejected(message):
    """Only a rejection with this very message counts; a crash does not."""
    return pytest.raises(Rejected, match=re.escape(message))


class Memory(dict):
    """A certificate's folder: JSON values and proof texts by file name."""

    def read(self, name, most_bytes):
        return (self[name] if name.endswith(".drat") else json.dumps(self[name])).encode()

    def size(self, name, most_bytes):
        return len(self.read(name, most_bytes))

    def write(self, path):
        (path / "proofs").mkdir(parents=True)
        for name in self:
            (path / name).write_bytes(self.read(name, None))
        return path


def tiles(text):
    """Tiles apart by spaces; colors are single letters, or apart by commas."""
    return [tile.split(",") if "," in tile else list(tile) for tile in text.split()]


def tile_set(text, name="T"):
    return TileSet(name, tuple(map(tuple, tiles(text))))


def node(value, proofs=None):
    return Node(json.loads(json.dumps(value)), "file", Memory(proofs or {}))


def proof(text, window, *patterns):
    """A real solver's proof for patterns given as (x, y, block)."""
    placed = tuple(Placed(x, y, tuple(map(tuple, block))) for x, y, block in patterns)
    return drat_proof(Window(tuple(Tile(*tile) for tile in tiles(text)), *window), placed)


def refutation(window, *patterns):
    listed = [{"at": [x, y], "block": block} for x, y, block in patterns]
    return {"window": window, "patterns": listed, "proof": "p.drat"}


def link(rule, coarse, images, start="T", end="S", **fields):
    return {
        "rule": rule,
        "from": start,
        "to": end,
        "tiles": tiles(coarse),
        "images": images,
        **fields,
    }


def letters(*indices):
    return [[[index]] for index in indices]


def check_link(fine, value, proofs=None):
    return check_links(tile_set(fine), [node(value, proofs)], ["step 1"]).links[0]


def fact(fine, coarse, images, rule="desubstitute", onto=True, matrix=IDENTITY):
    """A link that no rule made, to give a later rule a chain that it must refuse."""
    blocks = tuple(tuple(map(tuple, image)) for image in images)
    return Link(rule, fine, coarse, blocks, "", (), onto, matrix)


def certificate(first, ending, *steps, proofs=None, claims=()):
    files = {f"step-{n}.json": {"links": links} for n, links in enumerate(steps, 1)}
    manifest = {
        "format": "wangcert-certificate",
        "version": 1,
        "name": "T",
        "tiles": tiles(first),
        "steps": list(files),
        "ending": "ending.json",
        "claims": [f"claim-{n}.json" for n in range(len(claims))],
    }
    files |= dict(zip(manifest["claims"], claims, strict=True))
    return Memory({"certificate.json": manifest, "ending.json": ending, **files, **(proofs or {})})


def check(folder):
    return verify(read_manifest(folder))


def edited(value, path, new):
    """A copy with the item at a path such as "links/0/side" replaced, or removed for `...`."""
    value = parent = copy.deepcopy(value)
    *keys, last = (int(key) if key.lstrip("-").isdigit() else key for key in path.split("/"))
    for key in keys:
        parent = parent[key]
    if new is ...:
        del parent[last]
    else:
        parent[last] = new
    return value


def committed():
    files = {path.relative_to(CERTIFICATE).as_posix(): path for path in CERTIFICATE.rglob("*.*")}
    return Memory(
        (name, path.read_text() if name.endswith(".drat") else json.loads(path.read_text()))
        for name, path in files.items()
    )


@cache
def jeandel_rao():
    """The verified chain and ending, without the further claims."""
    return verify(read_manifest(Folder(CERTIFICATE))._replace(claims=[]))


def check_real_claim(rule, edits=None, ending=None, earlier=()):
    """A committed claim with some edits, on the real chain unless another ending is given."""
    value = json.loads((CERTIFICATE / f"{rule}.json").read_text())
    for path, new in (edits or {}).items():
        value = edited(value, path, new)
    claim = Node(value, "file", Folder(CERTIFICATE))
    return check_claim(ending or walked().ending, claim, earlier)


def walk_real_claim(rule, edits=None, ending=None, earlier=None):
    """The same after the real claims, or others, and without the costly checks that it puts off."""
    with checking(limits.WORK, passing):
        return check_real_claim(rule, edits, ending, earlier or walked().findings)


def with_link(name, **changes):
    """The real ending, with the link to the named tile set changed."""
    ending = jeandel_rao().ending
    links = tuple(k._replace(**changes) if k.coarse.name == name else k for k in ending.chain.links)
    return ending._replace(chain=ending.chain._replace(links=links))


def with_loop(**changes):
    ending = jeandel_rao().ending
    return ending._replace(self_similar=ending.self_similar._replace(**changes))
