"""Compiled functions on disk, each in one file that is named by its content and checked before use.

A cache that cannot be read or written only costs time. numba's own cache goes by file names and dates instead, which
serves stale code when a kernel is written twice in a second, and fails for modules that are loaded by path.
"""

import contextlib
import hashlib
import os
import pickle
import stat
import sys
import tempfile
from pathlib import Path
from typing import Any

import numba

ENTRY_SUFFIX = ".compiled"
FULLEST_CACHE = 2**30  # bytes; past this the entries used longest ago make room


def cache_folder() -> Path:
    if chosen := os.environ.get("SYMMECH_CACHE_DIR"):
        return Path(chosen).expanduser() / "kernels"
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "symmech" / "kernels"


def clear_cache() -> int:
    """Removes every compiled kernel from the disk, and returns the number of files. They are rebuilt on demand."""
    entries = list(cache_folder().glob(f"*{ENTRY_SUFFIX}*"))
    removed = 0
    for entry in entries:
        with contextlib.suppress(OSError):
            entry.unlink()
            removed += 1
    return removed


def private_folder() -> Path:
    """Entries are code, so a folder that somebody else can write to is not used."""
    folder = cache_folder()
    folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    folder.mkdir(mode=0o700, exist_ok=True)
    facts = folder.stat()
    if hasattr(os, "getuid") and (facts.st_uid != os.getuid() or facts.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        raise PermissionError(folder)
    return folder


def make_room(folder: Path) -> None:
    entries = sorted((entry.stat().st_mtime, entry.stat().st_size, entry.path) for entry in os.scandir(folder))
    excess = sum(size for _, size, _ in entries) - FULLEST_CACHE
    for _, size, path in entries:
        if excess > 0 and ENTRY_SUFFIX in path:
            os.unlink(path)
            excess -= size


def use_cache(compiled: Any, fingerprint: str) -> None:
    with contextlib.suppress(AttributeError):
        compiled._cache = ContentCache(fingerprint, compiled._cache)


class ContentCache:
    """Takes the place of a numba function's idle cache. Where numba's internals have changed, it stays as idle."""

    def __init__(self, fingerprint: str, idle: Any) -> None:
        self.fingerprint, self.idle = fingerprint, idle

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "idle"), name)

    def entry(self, signature: Any, codegen: Any) -> Path:
        switches = sorted(
            item for item in os.environ.items() if item[0].startswith("NUMBA_") and "THREAD" not in item[0]
        )
        key = repr((self.fingerprint, str(signature), codegen.magic_tuple(), numba.__version__, sys.version, switches))
        return private_folder() / (hashlib.sha256(key.encode()).hexdigest()[:40] + ENTRY_SUFFIX)

    def load_overload(self, *arguments: Any, **options: Any) -> Any:
        with contextlib.suppress(Exception):
            from numba.core import compiler

            signature, context = arguments
            context.refresh()
            entry = self.entry(signature, context.codegen())
            content = entry.read_bytes()
            if hashlib.sha256(entry.name.encode() + content[32:]).digest() == content[:32]:
                with contextlib.suppress(OSError):
                    os.utime(entry)
                return compiler.CompileResult._rebuild(context, *pickle.loads(content[32:]))
        return None

    def save_overload(self, *arguments: Any, **options: Any) -> None:
        with contextlib.suppress(Exception):
            from numba.core import serialize

            signature, result = arguments
            entry, parts = self.entry(signature, result.codegen), result._reduce()
            content = serialize.dumps(parts)
            handle, scratch = tempfile.mkstemp(dir=entry.parent, prefix=entry.name)
            try:
                with open(handle, "wb") as file:
                    file.write(hashlib.sha256(entry.name.encode() + content).digest() + content)
                os.replace(scratch, entry)
            finally:
                Path(scratch).unlink(missing_ok=True)
            if entry.name.startswith("0"):  # now and then is enough
                make_room(entry.parent)
