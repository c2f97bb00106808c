"""A folder of results, which gets all of its files or none."""

from __future__ import annotations

import os
import re
import secrets
import shutil
import signal
import threading
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from symmech.errors import SymmechError

STOPS = (signal.SIGINT, signal.SIGTERM)
_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)  # names that Windows keeps for itself
_unfinished: set[Path] = set()


def safe_name(text: str, otherwise: str) -> str:
    """Returns a name that any file system, LaTeX and `import` accept."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    name = re.sub(r"[^A-Za-z0-9]+", "_", letters).strip("_")[:60] or otherwise
    return f"{otherwise}_{name}" if name[0].isdigit() or _DEVICES.fullmatch(name) else name


@contextmanager
def filling(target: Path, keep: Path) -> Iterator[Path]:
    """Gives a scratch folder, whose files move to `target` if the block succeeds. The file `keep` is never replaced."""
    try:
        target = Path(os.path.realpath(target))
        home = next(place for place in (target, *target.parents) if place.exists())
        scratch = home / f".symmech-{secrets.token_hex(6)}"
        _unfinished.add(scratch)
        try:
            (scratch / "new").mkdir(parents=True)
            yield scratch / "new"
            with _undisturbed():
                _move(scratch, target, keep)
        finally:
            discard()
    except OSError as error:
        raise SymmechError(
            f"Cannot write to {target}: {error.strerror or error}. Give --out a writable folder with free space."
        ) from error


def discard() -> None:
    for scratch in list(_unfinished):
        shutil.rmtree(scratch, ignore_errors=True)
        _unfinished.discard(scratch)


def _move(scratch: Path, target: Path, keep: Path) -> None:
    moves = []
    for file in sorted((scratch / "new").iterdir()):
        old = target / file.name
        if old.is_dir() or (old.exists() and old.samefile(keep)):
            what = "a folder" if old.is_dir() else "the model's own script"
            raise SymmechError(f"{old} is {what}, and a result would replace it. Give --out another folder.")
        moves += [(old, scratch / file.name)] * os.path.lexists(old) + [(file, old)]
    made = [place for place in (target, *target.parents) if not place.exists()]
    done = []
    try:
        target.mkdir(parents=True, exist_ok=True)
        for source, destination in moves:
            os.replace(source, destination)
            done.append((source, destination))
    except BaseException:
        for source, destination in reversed(done):
            os.replace(destination, source)
        for place in made:
            with suppress(OSError):
                place.rmdir()
        raise


@contextmanager
def _undisturbed() -> Iterator[None]:
    """Holds back Ctrl-C. The last moves take a moment, and stopping among them would mix old files with new ones."""
    stops = STOPS if threading.current_thread() is threading.main_thread() else ()
    handlers = [signal.signal(number, signal.SIG_IGN) for number in stops]
    try:
        yield
    finally:
        for number, handler in zip(stops, handlers):
            signal.signal(number, handler)
