"""Ways to cut every tiling into pieces: words of row types, each with some rows of context."""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

from prover.core.stacks import Stacks, TooLarge
from prover.errors import WangcertError

MOST_ROWS = 32  # In a word that the checker looks at.
_MOST_WORDS = 300


class Rule(NamedTuple):
    """Cut where the rows `under` meet the rows `over`, at least `least` rows above the last cut."""

    under: str
    over: str
    margin: int  # Further rows of context, on each side.
    least: int = 1


class Cutting(NamedTuple):
    """Each word has `below` rows of context at its start, and `above` at its end."""

    below: int
    above: int
    words: list[str]


def rules(letters: str) -> list[Rule]:
    """The rules worth trying for rows of these types, the cheapest first."""

    def at_joints(rows: int, margin: int) -> list[Rule]:
        # Cutting below the joint comes first: the paper's strips start with their marker.
        joints = list(map("".join, product(letters, repeat=rows))) if len(letters) > 1 else []
        return [Rule(word[:n], word[n:], margin) for n in range(rows + 1) for word in joints]

    return [
        Rule("", "", 0),
        Rule("", "", 1),
        *at_joints(1, 0),
        *at_joints(2, 0),
        *(Rule("", "", 0, least) for least in (2, 3)),
        Rule("", "", 2),
        *at_joints(1, 1),
        *at_joints(3, 0),
        *at_joints(2, 1),
    ]


def cutting(stacks: Stacks, rule: Rule, tallest: int) -> Cutting | None:
    """The rule's pieces. None if it cuts nowhere, or leaves a piece of over `tallest` rows."""
    joint, below, above = rule.under + rule.over, len(rule.under), len(rule.over)
    below, above = below + rule.margin, above + rule.margin
    context = below + above

    def ends_at_cut(word: str) -> bool:
        return len(word) >= context and word.endswith(joint, 0, len(word) - rule.margin)

    def is_piece(word: str) -> bool:
        return len(word) >= context + rule.least and ends_at_cut(word)

    try:
        firsts, _ = _grown(stacks, [""], ends_at_cut, context + tallest)
        heads = sorted({word[len(word) - context :] for word in firsts})
        found = Cutting(below, above, _grown(stacks, heads, is_piece, context + tallest)[0])
        return found if found.words and depth(stacks, found) else None
    except WangcertError:
        return None


def depth(stacks: Stacks, cut: Cutting) -> int:
    """How many rows it takes to see that every tiling is cut into these pieces."""
    context = cut.below + cut.above
    joints = tuple({end for w in cut.words for end in (w[:context], w[len(w) - context :])})
    rows = min(MOST_ROWS, 2 * max(map(len, cut.words)) + 4)
    _, to_joint = _grown(stacks, [""], lambda word: word.endswith(joints), rows)
    _, to_piece = _grown(stacks, sorted(joints), cut.words.__contains__, rows)
    return max(to_joint, to_piece)


def _grown(
    stacks: Stacks, starts: list[str], done: Callable[[str], bool], rows: int
) -> tuple[list[str], int]:
    """Add rows to each start in every way, until the word is done or its stack is empty.

    Gives the words that are done, and the most rows that were looked at.
    """
    finished, pending, deepest = list[str](), starts.copy(), 0
    for _ in range(_MOST_WORDS):
        if not pending:
            return sorted(finished, key=lambda word: (len(word), word)), deepest
        word = pending.pop()
        deepest = max(deepest, len(word))
        if word and not stacks[word]:
            continue
        if done(word):
            finished.append(word)
        elif len(word) >= rows:
            raise WangcertError(f"the stack {word} is not empty, and is not cut into the pieces")
        else:
            pending += [word + letter for letter in stacks.letters]
    raise TooLarge("there are too many words of types")
