"""Text that a console can print, also one with a narrow code page such as cp1252."""

import sys
import unicodedata
from typing import TextIO

_SPELT = {"·": "*", "°": " deg", "²": "^2", "×": "x", "≤": "<=", "≥": ">=", "–": "-", "−": "-", "±": "+-", "√": "sqrt"}


def printable(text: str, stream: TextIO | None = None) -> str:
    """Returns `text` with each letter spelt out that the stream, by default standard output, cannot encode."""
    encoding = getattr(stream or sys.stdout, "encoding", None) or "utf-8"
    return text if text.isascii() else "".join(_encodable(letter, encoding) for letter in text)


class Printable:
    """A result that `print` shows as its `repr`, on any console."""

    __slots__ = ()

    def __str__(self) -> str:
        return printable(repr(self))


def _encodable(letter: str, encoding: str) -> str:
    if letter.encode(encoding, "ignore"):
        return letter
    if letter in _SPELT:
        return _SPELT[letter]
    script, _, name = unicodedata.name(letter, "").partition(" LETTER ")
    if script.startswith("GREEK") and name.isalpha():
        name = name.replace("LAMDA", "LAMBDA")
        return name.lower() if letter.islower() else name.title()
    plain = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore")
    return (plain or letter.encode("ascii", "backslashreplace")).decode()
