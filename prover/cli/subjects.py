"""The tiles that a command is about."""

from argparse import Namespace

from prover.cli.terminal import Terminal
from prover.files.subjects import Subject, load_subject

_WITH_PICTURES = ("tile", "draw")  # These can use a certificate's morphisms, so it goes first.


def subject_of(options: Namespace, terminal: Terminal) -> Subject:
    names_first = options.command not in _WITH_PICTURES
    subject = load_subject(options.tiles, options.order, options.level, terminal.warn, names_first)
    terminal.say(f"{options.tiles}: {subject.loaded.describe()}")
    return subject
