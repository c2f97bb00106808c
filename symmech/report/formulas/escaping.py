"""Any text as LaTeX that shows it, and that pdflatex compiles with its standard fonts."""

from __future__ import annotations

import re
import unicodedata

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
        "omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
    )
)
_MATH = {letter: rf"\{name}" for name, letter in GREEK.items()} | {
    "ε": r"\varepsilon", "φ": r"\varphi", "ς": r"\varsigma", "ϑ": r"\vartheta", "ϕ": r"\phi", "ϵ": r"\epsilon",
    "°": r"{}^{\circ}", "×": r"\times", "·": r"\cdot", "±": r"\pm", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne",
    "≈": r"\approx", "→": r"\to", "←": r"\leftarrow", "∞": r"\infty", "∂": r"\partial", "′": "{}'", "…": r"\ldots",
}  # fmt: skip
_IN_MATH = {char: "\\" + char for char in " #$%&_{}"} | {
    "\\": r"\backslash", "^": r"\wedge", "~": r"\sim", "'": r"\text{'}", '"': r"\text{''}", "`": r"\grave{\ }",
    "-": r"\text{-}", "–": r"\text{--}", "—": r"\text{---}",
}  # fmt: skip
_IN_TEXT = {char: "\\" + char for char in "#$%&_{}"} | {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "<": r"\textless{}",
    ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}", "`": r"\textasciigrave{}", "[": "{[}",
    "]": "{]}", "*": "{*}",
}  # fmt: skip
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c",
        "grave acute hat tilde bar breve dot ddot check".split(),
    )
)
_LIGATURES = dict(zip("ßæÆœŒøØłŁ", ["ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L"]))
_IN_T1 = (set(map(chr, range(0xC0, 0x17F))) - set("×÷ĦħĸĿŀŉŦŧ")) | set("–—‘’“”„«»¡¿§£€ȘșȚț")
_CYRILLIC = dict(
    zip(
        "абвгдежзиклмнопрстуфхцчшщъыьэюяієґ",
        "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya i ye g".split(),
    )
)
_LATIN = (
    dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"))
    | _CYRILLIC
    | {k.upper(): v.capitalize() for k, v in _CYRILLIC.items()}
)
LONG_WORD = 18


def clean(text: str) -> str:
    """One line, with composed accents and without control characters."""
    spaced = (" " if char.isspace() else char for char in unicodedata.normalize("NFC", text))
    return "".join(_code(char) if unicodedata.category(char) in ("Cc", "Cs") else char for char in spaced)


def spelled(char: str) -> str:
    """The nearest that the standard fonts come to a character: itself, a transliteration, or its code point."""
    if char.isascii() or char in _MATH or char in _IN_T1:
        return char
    if char in _LATIN:
        return _LATIN[char]
    parts = [part for part in unicodedata.normalize("NFKD", char) if not unicodedata.combining(part)]
    return "".join(map(spelled, parts)) if parts and parts != [char] else _code(char)


def text_mode(text: str) -> str:
    """For the T1 encoding. A very long word may break anywhere."""
    words = re.split("( )", "".join(map(spelled, clean(text))))
    joined = "".join((r"\hspace{0pt}" if len(word) > LONG_WORD else "").join(map(_text_char, word)) for word in words)
    return re.sub(r"([-,'])(?=\1)", r"\1{}", joined)


def math_mode(text: str) -> str:
    """For use inside `\\mathrm` or `\\mathit`. Needs no package but amsmath."""
    return "".join(map(_math_char, "".join(map(spelled, clean(text)))))


def _text_char(char: str) -> str:
    return rf"\ensuremath{{{_MATH[char]}}}" if char in _MATH else _IN_TEXT.get(char, char)


def _math_char(char: str) -> str:
    if char.isascii() and char.isalnum():
        return char
    if char in _LIGATURES:
        return rf"\text{{\{_LIGATURES[char]}}}"
    if char.isascii() or char in _MATH or char in _IN_MATH:
        return "{" + _MATH.get(char, _IN_MATH.get(char, char)) + "}"
    base, *marks = unicodedata.normalize("NFD", char)
    if marks:
        return rf"\{_ACCENTS[marks[0]]}{{{base}}}" if marks[0] in _ACCENTS else base
    return math_mode(_code(char))


def _code(char: str) -> str:
    return f"[U+{ord(char):04X}]"
