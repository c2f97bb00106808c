"""From a file's bytes to its text."""

from __future__ import annotations

import codecs
import re

from symmech.errors import SymmechError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A few words are too little to tell a code page by, except that only the right one makes a unit of degrees.
_CODE_PAGES = (
    "cp1252", "cp1251", "cp1250", "cp850", "cp866", "gbk", "cp932", "cp949", "cp950", "euc_jp", "mac_roman", "koi8_r",
    "cp1253", "cp1256",
)  # fmt: skip
_DEGREES = re.compile(
    r"(?:[\[(（［/]|, | in )\s*(?:°|度|도|град|μοίρες|درجة|stupn[ěů])(?:\w{0,4}\.?)\s*(?:[\])）］,;\t\"]|$)|\d°[,;\s]",
    re.IGNORECASE | re.MULTILINE,
)
_HEAD = 20_000  # characters
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\x1a"))


def decode(content: bytes, encoding: str | None) -> str:
    """Returns the text without invisible characters. Without an `encoding`, that is guessed from the bytes."""
    if encoding is None:
        return _guessed(content).translate(_INVISIBLE)
    try:
        return content.decode(encoding).translate(_INVISIBLE)
    except (LookupError, TypeError, ValueError) as error:
        raise SymmechError(f"It cannot be decoded as {encoding!r}: {error}. Give its encoding, or none.") from None


def _guessed(content: bytes) -> str:
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), None)
    if encoding is None and content.count(0) > len(content) / 4:
        encoding = "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if encoding:
        return content.decode(encoding, errors="replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        heads = ((name, content[:_HEAD].decode(name, errors="replace")) for name in _CODE_PAGES)
        encoding = next((name for name, head in heads if _DEGREES.search(head.replace("\r", "\n"))), _CODE_PAGES[0])
        return content.decode(encoding, errors="replace")
