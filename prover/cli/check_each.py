"""wangcert check, on the folder of `search --each`: each line is held against its certificate."""

from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from prover.checking import UNFINISHED
from prover.cli.status import showing
from prover.cli.terminal import Terminal
from prover.errors import WangcertError
from prover.files import answers
from prover.files.answers import ANSWERS, CERTIFICATES, VERDICTS, WAITING
from prover.files.tile_files import FoundSet, read_sets
from prover.search.many.helpers import Call, Lost
from prover.search.many.lines import Objection, counts_in_words, objection_to
from prover.search.many.settling import probe
from prover.search.many.spreading import in_order, spread
from prover.wording import counted

_MOST_SHOWN = 20


def check_all(options: Namespace, terminal: Terminal) -> int:
    answers.check_version(folder := Path(options.certificate))
    for flag in ("theorem", "step", "export"):
        if getattr(options, flag) is not None:
            raise WangcertError(f"--{flag} is for one certificate, such as {folder / '0'}")
    if options.order and not options.tiles:
        raise WangcertError("--order needs --tiles")
    sets = read_sets(Path(options.tiles), options.order, terminal.warn) if options.tiles else None
    if is_partial := (folder / WAITING).exists():
        terminal.warn(f"the run that writes {folder} is not finished; checking the lines so far")
    calls = _calls(folder, is_partial, sets, _count(options, "work_limit"))
    counts, faults, shown = Counter[str](), Counter[bool](), list[dict[str, object]]()
    with (
        closing(spread(calls, probe, None, _count(options, "jobs"), terminal.warn)) as results,
        showing(terminal, lambda: counts_in_words(counts)) as status,
    ):
        for number, verdict, result in in_order(results):
            if (objection := _objection(result)) is None:
                counts[verdict] += 1
                continue
            faults[objection.finished] += 1
            if len(shown) < _MOST_SHOWN:
                shown.append({"number": number, **objection._asdict()})
                status.say(f"set {number}: {objection.reason}")
    if not counts and not faults:
        raise WangcertError(f"{folder} holds no answer yet")
    _conclude(counts, faults, options, terminal)
    terminal.result(
        {
            "verdict": "rejected" if faults else "verified",
            "sets": counts.total() + faults.total(),
            **{verdict: counts[verdict] for verdict in VERDICTS},
            "rejected": faults[True],
            "unfinished": faults[False],
            "objections": shown,
        }
    )
    return int(bool(faults))


def rejects_line(folder: Path, number: int, options: Namespace, terminal: Terminal) -> bool:
    """Say so, if the line of one set does not state what its certificate shows."""
    call = partial(objection_to, *answers.answer_at(folder, number), _count(options, "work_limit"))
    [(_, _, result)] = spread([(None, call)], probe, None, 1, terminal.warn)
    if objection := _objection(result):
        head = "REJECTED" if objection.finished else "UNFINISHED"
        terminal.say(f"{head}: {objection.reason}")
        terminal.result({"verdict": "rejected", "conclusions": [], "reason": objection.reason})
    return objection is not None


def _calls(
    folder: Path, is_partial: bool, sets: Iterator[FoundSet] | None, work_limit: int | None
) -> Iterator[tuple[str, Call]]:
    """For each line: the verdict that it states, and a call that gives any objection to it."""
    with answers.opened(folder / CERTIFICATES) as certificates:
        for number, text in enumerate(answers.texts_in(folder / ANSWERS, not is_partial)):
            found = next(sets, None) if sets else None
            if (line := answers.parsed(text, number)) is None:
                yield "", partial(Objection, answers.damaged(folder, number))
            elif sets and (found is None or found.tiles != answers.tiles_of(line)):
                where = f"those of {found.place}" if found else "in your file, which ends before it"
                yield "", partial(Objection, f"its tiles are not {where}")
            else:
                packed = answers.packed_certificate(line, certificates)
                yield line["verdict"], partial(objection_to, line, packed, work_limit)
    for found in sets or ():
        yield "", partial(Objection, f"{found.place} of your file has no answer")


def _objection(result: Objection | Lost | None) -> Objection | None:
    if isinstance(result, Lost):
        return Objection(f"{UNFINISHED}: {result.reason}", finished=False)
    return result


def _conclude(
    counts: Counter[str], faults: Counter[bool], options: Namespace, terminal: Terminal
) -> None:
    if faults:
        head = "REJECTED" if faults[True] else "UNFINISHED"
        lines = counted(faults.total(), "set")
        terminal.say(f"{head}: {lines} not verified. The others are {counts_in_words(counts)}")
        return
    about = f"the sets of {options.tiles}" if options.tiles else "the tiles that its line gives"
    terminal.say(f"VERIFIED: what each line of {ANSWERS} claims, for {about}")
    terminal.say(counts_in_words(counts))


def _count(options: Namespace, name: str) -> int | None:
    if (text := getattr(options, name)) is None:
        return None
    if not (text.isascii() and text.isdigit() and len(text) < 100 and int(text)):
        raise WangcertError(f"--{name.replace('_', '-')} takes a positive integer, not {text!r}")
    return int(text)
