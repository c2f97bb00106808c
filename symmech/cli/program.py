"""Runs a command, and turns whatever stops it into one message and an exit status."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence

from symmech.cli import folder
from symmech.cli.arguments import parse
from symmech.cli.console import complain, plain_warnings, say
from symmech.errors import SymmechError

REFUSED, INTERRUPTED = 1, 130


def main(argv: Sequence[str] | None = None) -> int:
    """Returns the exit status: 0, 1 for a refusal or a failed check, 2 for a wrong option, 130 after Ctrl-C."""
    try:
        options = parse(sys.argv[1:] if argv is None else argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    if argv is None:
        atexit.register(gc.freeze)  # or Python would search all of SymPy's objects for garbage as it ends
        gc.set_threshold(100_000)  # the imports make many objects and little garbage
        for number in folder.STOPS:
            signal.signal(number, _stop_at_once)
    try:
        with plain_warnings():
            return _dispatch(options)
    except KeyboardInterrupt:
        complain("interrupted.")
        return INTERRUPTED
    except Exception as error:
        if options.traceback:
            raise
        complain(f"error: {_words(error)}")
        return REFUSED


def _dispatch(options: Namespace) -> int:
    if options.command == "list":
        from symmech.cli.models import bundled

        names = bundled()
        say(*(f"{name:{max(map(len, names))}}  {summary}" for name, summary in names.items()))
    elif options.command == "clear-cache":
        from symmech.kernels.cache import cache_folder, clear_cache

        say(f"Removed {clear_cache()} compiled files from {cache_folder()}.")
    else:
        from symmech.cli import commands

        return {"check": commands.check, "export": commands.export, "run": commands.run}[options.command](options)
    return 0


def _words(error: Exception) -> str:
    if isinstance(error, SymmechError):
        return str(error).replace(' Pass unreachable="nan" to mark such positions.', "")
    if isinstance(error, MemoryError):
        return "There is not enough memory. Ask for fewer positions, designs or outputs."
    if isinstance(error, OSError):
        return f"{error}. Check the path, and that the disk has room."
    return f"{type(error).__name__}: {error}. This is a fault in symmech: run again with --traceback, and report it."


def _stop_at_once(number: int, frame: object) -> None:
    """Ends the process at once.

    An exception raised inside the compiler's callbacks would be printed and then ignored.
    """
    folder.discard()
    os.write(2, b"\nsymmech: interrupted.\n")
    os._exit(128 + number)
