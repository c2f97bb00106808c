"""Symbols as outlines. matplotlib would parse a formula anew each time that it measures or draws it, which is slow."""

from __future__ import annotations

import re
from functools import cache

import numpy as np
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextPath, text_to_path

_GREEK = {r"\theta": "θ", r"\varphi": "φ", r"\alpha": "α"}
# A letter with an index of letters, digits and upright words. Anything else goes to matplotlib's own typesetter.
_PLAIN = re.compile(r"([A-Za-z0-9]|\\[a-z]+)(?:_\{((?:[A-Za-z0-9,]|\\mathrm\{[A-Za-z]+\})+)\})?")
_PARTS = re.compile(r"\\mathrm\{([A-Za-z]+)\}|([0-9,]+)|([A-Za-z]+)")
# An index's size and drop, as shares of the letter's size.
_INDEX, _DROP = 0.72, 0.18


@cache
def outline(tex: str, size: float) -> Path | None:
    """Returns a formula's outline in typographic points about its centre, or None if matplotlib cannot read it."""
    plain = _PLAIN.fullmatch(tex)
    if plain and len(letter := _GREEK.get(plain[1], plain[1])) == 1:
        path = _indexed(letter, plain[2] or "", size)
    else:
        text = "$" + tex.replace(r"\tfrac", r"\frac").replace(r"\big", "") + "$"
        try:
            path = TextPath((0, 0), text, size, FontProperties(math_fontfamily="stix"))
        except ValueError:
            return None
    drawn = np.asarray(path.vertices)[np.asarray(path.codes) != Path.CLOSEPOLY]
    corners = np.where((np.asarray(path.codes) == Path.CLOSEPOLY)[:, None], drawn[0], path.vertices)
    return Path(corners - (drawn.min(axis=0) + drawn.max(axis=0)) / 2, path.codes)


def _indexed(letter: str, index: str, size: float) -> Path:
    pieces = [(letter, not letter.isdigit(), size, 0.0)]
    pieces += [
        (word or digits or letters, bool(letters), _INDEX * size, -_DROP * size)
        for word, digits, letters in _PARTS.findall(index)
    ]
    paths, x = [], 0.0
    for text, italic, own, y in pieces:
        font = FontProperties(family="STIXGeneral", style="italic" if italic else "normal", size=own)
        paths.append(TextPath((x, y), text, prop=font))
        x += text_to_path.get_text_width_height_descent(text, font, False)[0] + 0.04 * size
    return Path.make_compound_path(*paths)
