"""Any text as LaTeX that shows it, and that pdflatex compiles with its standard fonts."""

from __future__ import annotations

import re
import unicodedata

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi "
    "omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"))
_MATH = {letter: rf"\{name}" for name, letter in GREEK.items()} | {
    "ε": r"\varepsilon", "φ": r"\varphi", "ς": r"\varsigma", "ϑ": r"\vartheta", "ϕ": r"\phi", "ϵ": r"\epsilon",
    "°": r"{}^{\circ}", "×": r"\times", "·": r"\cdot", "±": r"\pm", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne",
    "≈": r"\approx", "→": r"\to", "←": r"\leftarrow", "∞": r"\infty", "∂": r"\partial", "′": "{}'", "…": r"\ldots",
    "²": "{}^{2}", "³": "{}^{3}", "⁴": "{}^{4}",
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
_ACCENTS = {
    "\u0300": "grave", "\u0301": "acute", "\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0306": "breve",
    "\u0307": "dot", "\u0308": "ddot", "\u030c": "check",
}  # fmt: skip
_LIGATURES = dict(zip("ßæÆœŒøØłŁ", ["ss", "ae", "AE", "oe", "OE", "o", "O", "l", "L"]))
_IN_T1 = (set(map(chr, range(0xC0, 0x17F))) - set("×÷ĦħĸĿŀŉŦŧ")) | set("–—‘’“”„«»¡¿§£€ȘșȚț")
_SOUNDS = "a b v g d e zh z i k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya i ye g"
_CYRILLIC = dict(zip("абвгдежзиклмнопрстуфхцчшщъыьэюяієґ", _SOUNDS.split()))
_LATIN = (
    dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο⁄", "ABEZHIKMNOPTXo/"))
    | _CYRILLIC
    | {k.upper(): v.capitalize() for k, v in _CYRILLIC.items()}
)


def clean(text: str) -> str:
    """Returns the text as one line, with composed accents and without control characters."""
    spaced = (" " if char.isspace() else char for char in unicodedata.normalize("NFC", text))
    return "".join(_code(char) if unicodedata.category(char) in ("Cc", "Cs") else char for char in spaced)


def spelled(char: str) -> str:
    """Returns the nearest that the standard fonts come to a character: itself, a transliteration, or its code."""
    if char.isascii() or char in _MATH or char in _IN_T1:
        return char
    if char in _LATIN:
        return _LATIN[char]
    parts = [part for part in unicodedata.normalize("NFKD", char) if not unicodedata.combining(part)]
    return "".join(map(spelled, parts)) if parts and parts != [char] else _code(char)


def stretches(word: str, longest: int) -> list[str]:
    """Cuts a word of more than `longest` characters into short parts, between which a line may break."""
    shown = "".join(map(spelled, word))
    return [shown[start : start + 4] for start in range(0, len(shown), 4)] if len(shown) > longest else [shown]


def text_mode(text: str, longest: int) -> str:
    """Escapes text for the T1 encoding."""
    words = (stretches(word, longest) for word in clean(text).split(" "))
    joined = " ".join(r"\hspace{0pt}".join("".join(map(_text_char, part)) for part in word) for word in words)
    return re.sub(r"([-,'])(?=\1)", r"\1{}", joined)


def math_mode(text: str) -> str:
    r"""Escapes text for use inside `\mathrm` or `\mathit`, with no package but amsmath."""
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
    base, *marks = list(unicodedata.normalize("NFD", char))
    if marks:
        return rf"\{_ACCENTS[marks[0]]}{{{base}}}" if marks[0] in _ACCENTS else base
    return math_mode(_code(char))


def _code(char: str) -> str:
    return f"[U+{ord(char):04X}]"
