"""Written symbols: a letter with its indices."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from symmech.errors import SymmechError
from symmech.report.typesetting import boxes
from symmech.report.typesetting.boxes import EMPTY, THIN, Box, fenced, letters, scripts, word
from symmech.report.typesetting.escaping import GREEK, clean

INDEX_COMMA = Box(",", '<mo lspace="0" rspace="0">,</mo>', 0.3)
WIDEST_WORD, WIDEST_INDEX = 11.5, 7.0


@dataclass(frozen=True)
class Sign:
    """A written symbol, whose parts stay apart so that a power can join them. `function` is "cos" or "sin" of it."""

    base: Box
    below: Box = EMPTY
    above: Box = EMPTY
    function: str = ""

    @property
    def box(self) -> Box:
        plain = scripts(self.base, self.below, self.above)
        return boxes.function(self.function) + THIN_AFTER_NAME + plain if self.function else plain

    def power(self, exponent: Box) -> Box:
        if self.function:
            return (
                scripts(boxes.function(self.function), above=exponent)
                + THIN_AFTER_NAME
                + replace(self, function="").box
            )
        if self.above.tex or self.base.tall or "^" in self.base.tex or "'" in self.base.tex:
            return scripts(fenced(self.box), above=exponent)
        return scripts(self.base, self.below, exponent)


# TeX leaves this space after a function's name by itself.
THIN_AFTER_NAME = replace(THIN, tex="")


def users_box(key: str, tex: object) -> Box:
    cure = "Give the LaTeX of one symbol, without dollar signs, such as r'\\ell_1'."
    if (
        not isinstance(tex, str)
        or not tex.strip()
        or re.search(r"(?<!\\)[$%&#]", tex)
        or tex.count("{") != tex.count("}")
    ):
        raise SymmechError(f"`symbols` writes {key!r} as {tex!r}. {cure}")
    try:
        return boxes.raw("".join(char if char.isascii() else letters(char).tex for char in tex))
    except Exception as error:  # latex2mathml's errors have no common base
        raise SymmechError(f"`symbols` writes {key!r} as {tex!r}, which is not valid LaTeX. {cure}") from error


def look(sign: Sign) -> str:
    """Returns what is left of a symbol for a reader who overlooks fonts and spaces."""
    return re.sub(r"\\math(rm|it)|\\text|\\ |[{} ]", "", sign.box.tex)


def parameter(name: str) -> Sign:
    """Writes `omega`, `x_D` and `m1` as ω, x_D and m_1. Any other name stays as it is."""
    found = re.fullmatch(r"([^\W\d_]+?)(?:_?(d?dot|bar|hat))?(?:_([^\W_]+(?:_[^\W_]+)*)|([0-9]+))?_?", name)
    if found and (len(found[1]) == 1 or found[1] in GREEK) and word(found[3] or found[4] or "").width < WIDEST_WORD:
        index = (found[3] or found[4] or "").split("_")
        return Sign(
            letter_box(found[1] + (found[2] or "")),
            boxes.join((index_box(part) for part in index[:6] if part), INDEX_COMMA),
        )
    return Sign(word(shortened(name, WIDEST_WORD), True))


def letter_box(text: str) -> Box:
    if len(text) == 1 or text in GREEK:
        return letters(GREEK.get(text, text))
    found = re.fullmatch(r"(.+?)(ddot|dot|bar|hat)", text)
    return boxes.accent(found[2], letter_box(found[1])) if found else word(text)


def indices(parts: tuple[str, ...]) -> Box:
    """Writes indices, with a comma between two numbers, so that δ with 1 and 0 is not read as δ with 10."""
    plain = len(parts) < 3 and all(len(part) == 1 for part in parts) and sum(map(str.isdigit, parts)) < 2
    return boxes.join(map(index_box, parts), EMPTY if plain else INDEX_COMMA)


def index_box(text: str) -> Box:
    if text in GREEK:
        return letters(GREEK[text])
    symbolic = re.fullmatch(r"[^\W\d_]?[0-9]{0,4}|[A-Z][A-Za-z][0-9]{0,2}", text)
    return letters(text) if symbolic else word(shortened(text, WIDEST_INDEX))


def shortened(text: str, width: float) -> str:
    """Cuts the middle out of a name that is too long to stand in formulas."""
    text = shown = clean(text)
    keep = min(len(text), 40)
    while word(shown).width > width and keep > 1:
        keep -= 1
        shown = text[: keep - keep // 3] + "…" + text[len(text) - keep // 3 :]
    return shown
