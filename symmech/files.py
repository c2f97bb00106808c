"""Writing files whole or not at all."""

import importlib.util
import linecache
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from symmech.errors import SymmechError

PathLike = str | os.PathLike[str]
CLOSE_IT = "If another program, such as Excel or a PDF viewer, has it open, close it there and try again."
_SHARING_VIOLATIONS = 32, 33, 1224  # Windows' codes for a file that is open, locked or mapped elsewhere


def as_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise SymmechError(f"A file's name is needed, and got {path!r:.80}. Give a string or a Path.")
    return Path(path)


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """Gives a scratch path with the same suffix, which takes the place of `path` if the block succeeds."""
    target = Path(os.path.realpath(as_path(path)))
    scratch = target.with_name(f".{secrets.token_hex(8)}{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, scratch)
            os.replace(scratch, target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        cure = CLOSE_IT if held_open(error, target) else "Choose a writable place with free space."
        raise SymmechError(f"Cannot write {path}: {error.strerror or error}. {cure}") from error


def held_open(error: Exception, path: PathLike) -> bool:
    """Whether this may be how Windows refuses a file that another program has open.

    It often says no more than "access is denied", so that counts too if the file exists and is not read-only.
    """
    if getattr(error, "winerror", None) in _SHARING_VIOLATIONS:
        return True
    return isinstance(error, PermissionError) and os.path.isfile(path) and os.access(path, os.R_OK | os.W_OK)


def write_text(path: PathLike, text: str) -> Path:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")
    return Path(path)


def forget_bytecode(path: Path) -> None:
    """Makes Python read a module anew. It trusts bytecode whose source has the same size and second."""
    with suppress(OSError):
        Path(importlib.util.cache_from_source(str(path.absolute()))).unlink()
    importlib.invalidate_caches()
    linecache.checkcache(str(path))


def write_csv(
    path: PathLike,
    header: Sequence[str],
    rows: Iterable[Sequence[Any]],
    separator: str | None,
    decimal: str,
    texts: Iterable[str] = (),
) -> Path:
    """Writes every digit. The separator is by default a comma, or a semicolon for decimal commas.

    `texts` are the cells of text among the rows, which may be too many to look through twice.
    """
    separator = separator or (";" if decimal == "," else ",")
    if decimal not in (".", ",") or separator not in (",", ";", "\t") or separator == decimal:
        raise SymmechError('Give decimal="." or ",", and a separator that differs from it: ",", ";" or a tab.')

    def cell(value: Any, plain: bool = False) -> str:
        if not isinstance(value, str):
            return str(value).replace(".", decimal)
        # A spreadsheet runs a cell that starts like a formula, and may split at any of the usual separators.
        text = "'" + value if value.lstrip().startswith(("=", "+", "-", "@")) else value
        return text if plain and not any(mark in text for mark in ',;\t\r\n"') else '"' + text.replace('"', '""') + '"'

    # A spreadsheet reads UTF-8 as such only after a byte order mark.
    encoding = "utf-8" if "".join([*header, *texts]).isascii() else "utf-8-sig"
    with replacing(path) as scratch, scratch.open("w", encoding=encoding, newline="") as file:
        file.write(separator.join(cell(name, plain=True) for name in header) + "\n")
        file.writelines(separator.join(map(cell, row)) + "\n" for row in rows)
    return Path(path)
