"""Comparing the lines of two tile sets. This is no morphism: across.py says what crosses it.

Give each tile of a set A a type. A word of types stands for the stacks of infinite rows that have
those types, from the bottom; it is empty if there is none. Fix two numbers b and a. A **piece** is
a word of more than b + a types. Its first b and last a rows are context, and its two lines are the
bottom and the top of the other rows. A **joint** is the first or the last b + a types of a piece.

Lemma. Let f map colors of A to colors of a set B, and fix a depth. Suppose that
1. tiles that match horizontally have the same type;
2. each word of that depth is empty or contains a joint;
3. each word of that depth that begins with a joint is empty or begins with a piece;
4. each piece has a height h >= 1 and an offset d such that, in every stack of its word, f is
   defined on its two lines, and their images, with the top one moved d cells to the right, are the
   bottom and the top of h infinite rows of B.
Then if A has a tiling so has B, and if A has a periodic tiling so has B.

Proof. Take a tiling by A. By 1 its rows have types, and no word that they spell is empty. By 2 they
spell a joint somewhere. By 3 a piece begins there, another begins with that one's last joint, and
so on for ever. Consecutive pieces overlap in b + a rows, so the top line of each is the bottom line
of the next: call these lines L(0), L(1), ... Let M(i) be f(L(i)), moved right by the offsets of all
pieces below it. By 4, some rows of B lead from M(i) to M(i + 1), at least one each time. So B tiles
a half-plane and, by compactness, the plane.

If A has a periodic tiling it has a doubly periodic one. Start from that, with a horizontal period
p. Each M(i) has period p, as f acts cell by cell. There are finitely many such lines, so two are
equal, and a strip of B of positive height lies between them. Among its vertical cuts at multiples
of p, two have the same colors. The block between those tiles a torus.

The link checks this `forth`, from the fine set to the coarse one, and `back`. The tiling by B is
made by choices, and may be any of its tilings: nothing is known of it but these lines.
"""

from collections.abc import Callable, Mapping
from string import ascii_lowercase
from typing import NamedTuple

from checker.core import limits, work
from checker.core.document import Node
from checker.core.facts import Comparison
from checker.core.rejection import counted, require, shown, within
from checker.core.tasks import later
from checker.core.tiles import BOTTOM, TOP, TileSet, read_indices
from checker.strips.plain import check_lines_included, no_rows, on_top, slid
from checker.strips.stacks import Column, Stack, row

_TASK_SIZE = 500_000
_CUT_SIZE = 15_000_000  # For its memory: it keeps a stack of each height, which can pass 600 MB.


class Typed(NamedTuple):
    """The set A, with the tiles of each type, and the rows of context of its pieces."""

    tile_set: TileSet
    types: Mapping[str, frozenset[int]]
    below: int
    above: int


class Piece(NamedTuple):
    word: str
    height: int
    offset: int


def check(fine: TileSet, coarse: TileSet, node: Node) -> Comparison:
    node.has_keys("rule", "from", "to", "tiles", "forth", "back")
    with within("forth"):
        forth = _check_direction(fine, coarse, node["forth"])
    with within("back"):
        back = _check_direction(coarse, fine, node["back"])
    return Comparison(fine, coarse, f"{counted(forth, 'piece')} forth, {back} back; no morphism")


def _check_direction(source: TileSet, target: TileSet, node: Node) -> int:
    """The lemma, for A the source and B the target. Gives the number of pieces."""
    node.has_keys("types", "context", "depth", "colors", "pieces")
    types = _read_types(node["types"], source)
    typed = Typed(source, types, *node["context"].integers(2, 0, limits.PIECE_ROWS))
    depth = node["depth"].integer(1, limits.PIECE_ROWS)
    pairs = [pair.items(2, 2) for pair in node["colors"].items(most=limits.LINE_COLORS)]
    colors = {old.text(): new.text() for old, new in pairs}
    node["colors"].expect(len(colors) == len(pairs), "each color to be mapped once")
    pieces = [_read_piece(item, typed) for item in node["pieces"].items(most=limits.PIECES)]
    words = frozenset(piece.word for piece in pieces)
    node["pieces"].expect(len(words) == len(pieces), "no word to be listed twice")

    type_of = {tile: letter for letter, tiles in types.items() for tile in tiles}
    for u, v in source.matching_dominoes(1):
        require(type_of[u] == type_of[v], f"tiles {u} and {v} match, but their types differ")
    later(_CUT_SIZE, _check_cut, typed, words, depth)
    for piece in pieces:
        with within(f"piece {piece.word}"):
            later(_TASK_SIZE, _check_piece, typed, piece, colors, target)
    return len(pieces)


def _check_cut(typed: Typed, pieces: frozenset[str], depth: int) -> None:
    """Hypotheses 2 and 3."""

    def grow(word: str, stack: Stack, done: Callable[[str], bool], fault: str) -> None:
        """Add rows in every way, until the word is done or empty."""
        if stack and not done(word):
            require(len(word) < depth, f"the stack {word} is not empty, and {fault}")
            for letter in typed.types:
                grow(word + letter, _stack(typed, letter, stack), done, fault)

    context = typed.below + typed.above
    joints = {end for word in pieces for end in (word[:context], word[len(word) - context :])}
    nothing = no_rows(typed.tile_set)
    grow("", nothing, lambda word: word.endswith(tuple(joints)), "contains no joint")
    for joint in sorted(joints):
        grow(joint, _stack(typed, joint, nothing), pieces.__contains__, "begins with no piece")


def _check_piece(typed: Typed, piece: Piece, colors: Mapping[str, str], target: TileSet) -> None:
    """Hypothesis 4."""

    def image(tile: int, side: int) -> str:
        color = typed.tile_set.tiles[tile][side]
        require(color in colors, f"its lines have the color {shown(color)}, which is not mapped")
        return colors[color]

    stack = _stack(typed, piece.word, no_rows(typed.tile_set))
    work.spend(40 * len(stack))
    lines = [
        Column(left, right, image(ts[typed.below], BOTTOM), image(ts[-1 - typed.above], TOP), ())
        for left, right, _, _, ts in stack
    ]
    rows = on_top(no_rows(target), [row(target, target.indices)] * piece.height)
    with within(f"in {counted(piece.height, 'row')} of {target.name}"):
        check_lines_included(slid(lines, piece.offset), rows)


def _stack(typed: Typed, word: str, under: Stack) -> Stack:
    work.spend(len(word) * len(typed.tile_set.tiles))
    return on_top(under, (row(typed.tile_set, typed.types[letter]) for letter in word))


def _read_types(node: Node, tile_set: TileSet) -> dict[str, frozenset[int]]:
    listed = [read_indices(item, tile_set) for item in node.items(most=len(ascii_lowercase))]
    everything = sorted(tile for tiles in listed for tile in tiles)
    node.expect(everything == list(tile_set.indices), "each tile to have exactly one type")
    return dict(zip(ascii_lowercase, map(frozenset, listed), strict=False))


def _read_piece(node: Node, typed: Typed) -> Piece:
    node.has_keys("word", "height", "offset")
    word, least = node["word"].text(), typed.below + typed.above + 1
    node["word"].expect(set(word) <= set(typed.types), "a word in " + ", ".join(typed.types))
    node["word"].expect(least <= len(word), "more rows than its context")
    node["word"].expect(len(word) <= limits.PIECE_ROWS, f"at most {limits.PIECE_ROWS} rows")
    height = node["height"].integer(1, limits.PIECE_ROWS)
    return Piece(word, height, node["offset"].integer(-limits.OFFSET, limits.OFFSET))
