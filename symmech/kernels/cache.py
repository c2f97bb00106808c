"""The folder in which numba keeps what it has compiled: written kernels, and the loop over many designs."""

import os
import stat
from contextlib import suppress
from pathlib import Path

STAMP = "compiled_"  # how the name of each of our files begins


def cache_folder() -> Path:
    if chosen := os.environ.get("SYMMECH_CACHE_DIR"):
        return Path(chosen).expanduser() / "kernels"
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "symmech" / "kernels"


def stamp_file(fingerprint: str) -> Path:
    """Returns an empty file that numba takes for a function's source, so that its cache goes by content and not by
    date.
    """
    folder = cache_folder()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    facts = folder.stat()
    if hasattr(os, "getuid") and (facts.st_uid != os.getuid() or facts.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        raise PermissionError(folder)  # entries are code, so nobody else may be able to write them
    with suppress(FileExistsError):
        (folder / f"{STAMP}{fingerprint}.py").touch(exist_ok=False)
    return folder / f"{STAMP}{fingerprint}.py"


def clear_cache() -> int:
    """Removes all compiled code from the disk, and returns the number of files. It is compiled again on demand."""
    removed = 0
    for entry in [*cache_folder().rglob(f"{STAMP}*"), *cache_folder().glob("*.compiled*")]:
        with suppress(OSError):
            entry.unlink()
            removed += 1
    return removed
