"""The command line's grammar."""

import argparse
from pathlib import Path

from prover import __version__


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="wangcert",
        description="Find proofs about Wang tiles and write certificates for wangcert-check.",
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, example: str) -> argparse.ArgumentParser:
        sub = commands.add_parser(
            name,
            help=summary,
            description=summary[0].upper() + summary[1:] + ".",
            epilog=f"example: wangcert {name} {example}",
            allow_abbrev=False,
        )
        sub.add_argument("--json", action="store_true", help="print the result as one JSON object")
        return sub

    prove = command("prove", "follow a recipe and write its certificate", "jeandel-rao --out jr")
    prove.add_argument("recipe", metavar="RECIPE", help="jeandel-rao, or a TOML file")
    prove.add_argument("--out", metavar="DIR", type=Path, required=True, help="folder to write")
    return top
