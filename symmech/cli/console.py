"""Results go to standard output; progress, warnings and errors to standard error."""

from __future__ import annotations

import os
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TextIO

from symmech.errors import SymmechWarning
from symmech.printing import printable

PATIENCE = 1.5  # seconds before a stage of the work is announced


def say(*lines: object) -> None:
    _write(sys.stdout, "\n".join(map(str, lines)))


def complain(message: str) -> None:
    _write(sys.stderr, f"symmech: {message}")


def table(rows: Sequence[Sequence[str]]) -> str:
    """Returns a table with names to the left and numbers to the right."""
    rows = [[printable(cell, sys.stdout) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = ([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])] for row in rows)
    return "\n".join("  " + "   ".join(cells).rstrip() for cells in lines)


@contextmanager
def working(what: str) -> Iterator[None]:
    timer = threading.Timer(PATIENCE, complain, [f"{what} ..."])
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        timer.cancel()


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Prints each warning once, without the file and line that raised it."""
    seen: set[str] = set()

    def show(message: Warning | str, *where: Any, **more: Any) -> None:
        if str(message) not in seen:
            seen.add(str(message))
            complain(f"warning: {message}")

    with warnings.catch_warnings():
        warnings.simplefilter("always", SymmechWarning)
        warnings.showwarning = show
        yield


def _write(stream: TextIO, text: str) -> None:
    try:
        print(printable(text, stream), file=stream, flush=True)
    except BrokenPipeError:  # as after `| head`: the files are still wanted
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
