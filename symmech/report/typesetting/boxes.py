"""Pieces of mathematics that know their LaTeX, their MathML and how wide they are."""

from __future__ import annotations

import re
import string
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from html import escape

from symmech.report.typesetting.escaping import GREEK, clean, math_mode, spelled

_SCRIPT = 0.83
# The heights of a root and of a fraction, in lines.
_ROOT, FRACTION = 1.1, 1.8
_WIDTHS = dict.fromkeys("MW%", 1.08) | dict.fromkeys(" .,:;!'[]|ijl", 0.4) | dict.fromkeys("()tI", 0.52)
_WIDTHS |= dict.fromkeys("0123456789", 0.5) | {"m": 0.88, "w": 0.75}
# The widths of Computer Modern's mathematical italics and of its commonest functions, in hundredths of an em.
_ITALIC = dict(zip(string.ascii_lowercase, (
    53, 43, 43, 52, 47, 60, 51, 58, 35, 47, 55, 32, 88, 60, 49, 51, 49, 48, 47, 37, 58, 53, 75, 58, 53, 51,
)))  # fmt: skip
_ITALIC |= dict(zip(string.ascii_uppercase, (
    75, 81, 79, 86, 80, 79, 79, 92, 52, 66, 93, 69, 108, 92, 80, 79, 80, 77, 68, 73, 80, 81, 109, 91, 81, 76,
)))  # fmt: skip
_ITALIC |= {"θ": 50, "δ": 49, "ε": 47, "π": 61}
_UPRIGHT = {"sin": 123, "cos": 134, "tan": 145}
_ACCENTS = {"dot": "˙", "ddot": "¨", "bar": "¯", "hat": "ˆ"}
_NAMED = "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh exp ln min max"
_FENCES = {"{": r"\{", "}": r"\}", "⌊": r"\lfloor ", "⌋": r"\rfloor ", "⌈": r"\lceil ", "⌉": r"\rceil "}


@dataclass(frozen=True)
class Box:
    """A piece of a formula. Its `width` is in ems and errs on the wide side, and its `height` is in lines.

    Where an equation is broken, a box that `opens` starts a line.
    """

    tex: str
    mathml: str
    width: float
    height: float = 1
    opens: bool = False

    @property
    def tall(self) -> bool:
        """Whether it needs brackets that grow."""
        return self.height > 1

    def __add__(self, other: Box) -> Box:
        return join((self, other))


# Boxes between which a line may break.
Run = list[Box]
EMPTY = Box("", "", 0)
THIN = Box(r"\,", '<mspace width="0.17em"/>', 0.17)
SPACE = Box(r"\ ", '<mspace width="0.33em"/>', 0.34)
QUAD = Box(r"\quad ", '<mspace width="1em"/>', 1)
COMMA = Box(",", "<mo>,</mo>", 0.45)
NEGATIVE = Box("-", '<mo lspace="0" rspace="0">−</mo>', 0.78)


def operator(tex: str, char: str, width: float = 1.35) -> Box:
    return Box(f" {tex} ", f'<mo form="infix" stretchy="false">{escape(char)}</mo>', width)


PLUS, MINUS, TIMES = operator("+", "+", 1.23), operator("-", "−", 1.23), operator(r"\times", "×", 1.23)
EQUALS = operator("=", "=")


def join(boxes: Iterable[Box], between: Box = EMPTY) -> Box:
    parts = list(boxes)
    return Box(
        between.tex.join(part.tex for part in parts),
        between.mathml.join(part.mathml for part in parts),
        sum(part.width for part in parts) + between.width * max(len(parts) - 1, 0),
        max((part.height for part in parts), default=1),
        bool(parts) and parts[0].opens,
    )


def text_width(text: str) -> float:
    shown = "".join(map(spelled, text))
    return sum(
        _WIDTHS.get(char) or (0.58 if char.islower() and char.isascii() else 0.68 if char.islower() else 0.86)
        for char in shown
    )


def digits(text: str) -> Box:
    return Box(text, f"<mn>{text}</mn>", 0.5 * len(text))


def letters(text: str) -> Box:
    """Writes each letter in italics, as in a subscript."""
    found = []
    for part in re.findall(r"[0-9]+|.", clean(text)):
        if part.isascii() and part.isdigit():
            found.append(digits(part))
        elif part.isalpha() and (part.isascii() or part in GREEK.values()):
            variant = ' mathvariant="normal"' if part.isupper() and not part.isascii() else ""
            found.append(
                Box(math_mode(part), f"<mi{variant}>{part}</mi>", _ITALIC.get(part, 100 * text_width(part)) / 100)
            )
        else:
            found.append(word(part))
    return join(found)


def word(text: str, italic: bool = False) -> Box:
    style, text = ' style="font-style:italic"' if italic else "", clean(text)
    shown = escape(text).replace(" ", "\u00a0")
    tex = math_mode(text)
    width = max(text_width(text), 0.6 * len(re.sub(r"\\[a-z]+|[{}\\]", "", tex)) if "U{+}" in tex else 0)
    return Box(rf"\{'mathit' if italic else 'mathrm'}{{{tex}}}", f"<mtext{style}>{shown}</mtext>", width)


def function(name: str) -> Box:
    return Box(
        rf"\{name} " if name in _NAMED.split() else rf"\operatorname{{{name}}}",
        f"<mi>{name}</mi>",
        _UPRIGHT.get(name, 58 * len(name)) / 100 + 0.17,
    )


def raw(tex: str) -> Box:
    """Returns a box of LaTeX that a user wrote."""
    from latex2mathml.converter import convert

    mathml = re.sub(r"^<math[^>]*>|</math>$", "", convert(tex))
    shown = re.sub(r"&#x([0-9A-Fa-f]+);", lambda found: chr(int(found[1], 16)), re.sub(r"<[^>]*>", "", mathml))
    return Box(f"{{{tex}}}", mathml, 0.3 + sum(0.86 if unicodedata.category(char) != "Ll" else 0.68 for char in shown))


def accent(name: str, base: Box) -> Box:
    # Unless it is lifted, a browser lets the mark touch a tall letter.
    mark = f'<mo stretchy="false" style="position:relative;top:-0.16em;left:0.07em">{_ACCENTS[name]}</mo>'
    return Box(rf"\{name}{{{base.tex}}}", f'<mover accent="true">{_row(base)}{mark}</mover>', base.width)


def scripts(base: Box, below: Box = EMPTY, above: Box = EMPTY) -> Box:
    if not below.tex and not above.tex:
        return base
    tag = "msubsup" if below.tex and above.tex else "msub" if below.tex else "msup"
    present = [(mark, box) for mark, box in (("_", below), ("^", above)) if box.tex]
    return Box(
        base.tex.rstrip() + "".join(f"{mark}{{{box.tex}}}" for mark, box in present),
        f"<{tag}>{_row(base)}{''.join(_row(box) for _, box in present)}</{tag}>",
        base.width + _SCRIPT * max(below.width, above.width) + 0.06,
        base.height,
    )


def fraction(top: Box, bottom: Box, small: bool = False) -> Box:
    width = max(top.width, bottom.width) + 0.25
    if small:
        mathml = f'<mstyle displaystyle="false"><mfrac>{_row(top)}{_row(bottom)}</mfrac></mstyle>'
        return Box(rf"\tfrac{{{top.tex}}}{{{bottom.tex}}}", mathml, width)
    return Box(rf"\frac{{{top.tex}}}{{{bottom.tex}}}", f"<mfrac>{_row(top)}{_row(bottom)}</mfrac>", width, FRACTION)


def root(box: Box) -> Box:
    return Box(rf"\sqrt{{{box.tex}}}", f"<msqrt>{box.mathml}</msqrt>", box.width + 1.06, max(box.height, _ROOT))


def integral(low: Box, high: Box) -> Box:
    sign = scripts(Box(r"\int ", "<mo>∫</mo>", 1.1), low, high)
    return replace(sign + Box(r"\!", "", 0), height=FRACTION)


def bracket(char: str, big: bool = False) -> Box:
    """Returns a bracket that does not grow, and so may stand on another line than its mate."""
    tex = _FENCES.get(char, char)
    size = 'minsize="1.3em" maxsize="1.3em" stretchy="true" symmetric="true"' if big else 'stretchy="false"'
    return Box(rf"\big{tex}" if big else tex, f'<mo lspace="0" rspace="0" {size}>{char}</mo>', 0.6 if big else 0.42)


def fenced(box: Box, pair: str = "()") -> Box:
    if not box.tall and pair != "||":
        return join((bracket(pair[0]), box, bracket(pair[1])))
    left, right = (_FENCES.get(char, char) for char in pair)
    mathml = f"<mrow><mo>{pair[0]}</mo>{_row(box)}<mo>{pair[1]}</mo></mrow>"
    return Box(rf"\left{left}{box.tex}\right{right}", mathml, box.width + (1.9 if box.tall else 0.9), box.height)


def matrix(rows: Sequence[Sequence[Box]], small: bool = False) -> Box:
    tex, mathml, width = _grid(rows)
    if small:
        gaps = len(rows[0]) - 1
        mathml = mathml.replace("<mtd>", '<mtd style="padding:0.2ex 0.2em">')
        return Box(
            rf"\left[\begin{{smallmatrix}}{tex}\end{{smallmatrix}}\right]",
            f'<mrow><mo>[</mo><mtable style="font-size:80%">{mathml}</mtable><mo>]</mo></mrow>',
            0.85 * (width - gaps) + 0.3 * gaps + 2,
            max(0.6 * len(rows), _ROOT),
        )
    return Box(
        rf"\begin{{bmatrix}}{tex}\end{{bmatrix}}",
        f"<mrow><mo>[</mo><mtable>{mathml}</mtable><mo>]</mo></mrow>",
        width + 1.7,
        max(len(rows), _ROOT),
    )


def cases(rows: Sequence[Sequence[Box]]) -> Box:
    tex, mathml, width = _grid(rows)
    mathml = mathml.replace("<mtd>", '<mtd style="text-align:left">')
    height = sum(1.5 if join(row).tall else 1.2 for row in rows)
    return Box(
        rf"\begin{{cases}}{tex}\end{{cases}}", f"<mrow><mo>{{</mo><mtable>{mathml}</mtable></mrow>", width + 1.4, height
    )


def continued(box: Box) -> Box:
    """Returns the box for the start of a line, where a factor that continues a product needs a sign."""
    if not box.tex.startswith(THIN.tex):
        return box
    return TIMES + replace(box, tex=box.tex.removeprefix(THIN.tex))


def tidy(tex: str) -> str:
    """Removes the braces and spaces that only made the LaTeX safe to join."""
    tex = re.sub(r"(?<![_^}a-z])\{(\\[A-Za-z]+)\}(?![A-Za-z])|(?<=[_^]\{)\{(\\[A-Za-z]+)\}(?=\})", r"\1\2", tex)
    return re.sub(r"\\,(?=\\(cos|sin)\b)", " ", tex).replace(r"\quad \quad ", r"\qquad ")


def _grid(rows: Sequence[Sequence[Box]]) -> tuple[str, str, float]:
    between = r" \\[0.8ex] " if any(box.tall for row in rows for box in row) else r" \\ "
    return (
        " " + between.join(" & ".join(box.tex for box in row) for row in rows) + " ",
        "".join("<mtr>" + "".join(f"<mtd>{box.mathml}</mtd>" for box in row) + "</mtr>" for row in rows),
        sum(max(box.width for box in column) + 1 for column in zip(*rows)) - 1,
    )


def _row(box: Box) -> str:
    return f"<mrow>{box.mathml}</mrow>"
