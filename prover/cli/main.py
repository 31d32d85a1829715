"""Running a command, and turning whatever goes wrong into one line."""

import gc
import os
import sys
from argparse import Namespace
from importlib import import_module

from prover.cli.arguments import parse
from prover.cli.terminal import Terminal
from prover.errors import MachineFault, NoTiling, WangcertError
from prover.signals import treat_stops_as_ctrl_c


def main(arguments: list[str] | None = None) -> int:
    options = parse(arguments)
    terminal = Terminal(options.json)
    gc.set_threshold(100_000)  # Formulas are many small lists; scanning them often is wasted.
    treat_stops_as_ctrl_c()
    try:
        _protect_inputs(options)
        # Each command loads only its own libraries.
        module = options.command + "_each" * getattr(options, "each", False)
        return int(import_module(f"prover.cli.{module}").run(options, terminal))
    except (WangcertError, MachineFault) as error:
        terminal.fail(str(error))
        return 2
    except NoTiling as answer:
        terminal.say(f"No: {answer}. Nothing was written.")
        terminal.result({"out": None, "reason": str(answer)})
        return 1
    except MemoryError:
        terminal.fail("out of memory")
        return 2
    except KeyboardInterrupt:
        terminal.fail("interrupted")
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _protect_inputs(options: Namespace) -> None:
    out = getattr(options, "out", None)
    for name in ("tiles", "tiling", "patch", "recipe", "certificate"):
        source = getattr(options, name, None)
        both_exist = out and source and os.path.isfile(out) and os.path.isfile(source)
        if both_exist and os.path.samefile(str(out), str(source)):
            raise WangcertError(f"--out {out} is an input of this command; name another file")
