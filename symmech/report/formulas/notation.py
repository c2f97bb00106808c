"""How each symbol is written. No two are written alike."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import count

from sympy import Expr, Symbol, cos, preorder_traversal, sin

from symmech.errors import SymmechError, suggestion
from symmech.report.formulas import boxes
from symmech.report.formulas.boxes import EMPTY, THIN, Box, digits, fenced, letters, scripts, word
from symmech.report.formulas.escaping import GREEK, clean
from symmech.steps.arithmetic import KINKED
from symmech.steps.curve import Pieces
from symmech.steps.program import Program
from symmech.steps.step import Angle, Define, Name, Solve, Stage, Step

PARTIAL = Box(r"\partial ", '<mi mathvariant="normal">∂</mi>', 0.6)
_PRIME = Box(r"\prime ", '<mo lspace="0" rspace="0">′</mo>', 0.35)
_COMMA = Box(",", '<mo lspace="0" rspace="0">,</mo>', 0.3)
_KINEMATIC = (Stage.GEOMETRY, Stage.POSITION, Stage.VELOCITY, Stage.ACCELERATION)
# The order of factors and terms. The star stands for all other letters.
_ORDER = ("", "sigma", "f", "delta", "K", "v", "a", "epsilon", "omega", *"xyz*FPSTQRMX")
_WIDEST_WORD, _WIDEST_INDEX = 11.5, 7.0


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


class Notation:
    """`renamed` maps the name of a parameter, a step's symbol or an output to the user's LaTeX.

    Unless the steps are wanted `in_full`, a by-product as short as `L sin θ` has no symbol: it is `inlined`.
    """

    def __init__(self, program: Program, renamed: Mapping[str, str] | None = None, in_full: bool = False) -> None:
        self._program, self._parameters = program, {symbol.name: symbol for symbol in program.parameters}
        self._signs: dict[Symbol, Sign] = {}
        self._taken: set[str] = set()
        self._results: dict[tuple[Name, Expr], Symbol] = {}
        self.names = _names(program)
        self._rename(renamed or {})
        kept = set(self._signs)
        for symbol in program.parameters:
            verbatim = [Sign(word(_short(symbol.name, _WIDEST_WORD), True))] if len(symbol.name) > 1 else []
            self._assign(symbol, _parameter(symbol.name), *verbatim)
        if program.position in self.names:
            self._assign(program.position, self.written(self.names[program.position]))
        angles = {} if in_full else _angles(program, self.names)
        for symbol, name in self.names.items():
            if symbol not in angles:
                self._assign(symbol, self.written(name))
        for symbol, angle in angles.items():
            name = self.names[symbol]
            of = self[angle] if isinstance(angle, Symbol) else self.written(angle)
            ambiguous = of.function or (isinstance(angle, Name) and _look(of) in self._taken)
            trigonometric = [] if ambiguous else [replace(of, function="cos" if name.letter == "c" else "sin")]
            self._assign(symbol, *trigonometric, self.written(name))
        self.inlined: dict[Symbol, Expr] = {}
        self._inline(
            [] if in_full else [step for step in _flat(program) if step.defines and step.defines[0] not in kept]
        )

    def __getitem__(self, symbol: Symbol) -> Sign:
        if symbol not in self._signs:
            self._assign(symbol, _parameter(symbol.name))
        return self._signs[symbol]

    def result(self, name: Name, value: Expr) -> Symbol:
        """The symbol called `name` that has this value. There is no step for one that is zero or equals another."""
        for same in value, self.inlined.get(value):
            if self.names.get(same) == name:
                return same
        if (name, value) not in self._results:
            symbol = self._results[name, value] = Symbol(f"result\t{len(self._results):06d}")
            self.names[symbol] = name
            self._assign(symbol, self.written(name))
        return self._results[name, value]

    def call(self, symbol: Symbol, name: Name) -> None:
        """Writes a symbol of the model, such as a joint's position, like the step that stands for it."""
        same = next((other for other, its in self.names.items() if its == name), None)
        if same is None:
            self._assign(symbol, self.written(name))
        else:
            self._signs[symbol] = self[same]

    def is_primed(self, symbol: Symbol) -> bool:
        return self[symbol].above.tex.startswith(_PRIME.tex)

    def curve(self, pieces: Pieces, order: int) -> Box:
        """A table's name, with a prime for each derivative."""
        symbol = Symbol(f"curve\t{pieces.label}\t{pieces.digest}")
        self._assign(symbol, Sign(word("tab"), word(_short(pieces.label, _WIDEST_INDEX))))
        sign = self[symbol]
        slope = scripts(
            fenced(sign.box) if sign.above.tex else sign.base,
            EMPTY if sign.above.tex else sign.below,
            boxes.join([_PRIME] * order),
        )
        return slope if order else sign.box

    def order(self, symbol: Symbol) -> tuple[object, ...]:
        """Sorts by letter, as products are usually written, and then by index."""
        name = self.names.get(symbol) or Name("", symbol.name)
        letter = "c" if name.letter == "s" else name.letter
        rank = _ORDER.index(letter if letter in _ORDER else "*")
        return rank, letter, [part.zfill(6) for part in name.index], name.case.zfill(6), name.letter

    def _inline(self, steps: Iterable[Step]) -> None:
        """After an iteration the steps place its bodies again, which a reader has just seen."""
        placed: dict[Expr, Symbol] = {}
        for step in (step for step in steps if isinstance(step, Define)):
            if self._is_slight(step):
                self.inlined[step.symbol] = step.expr.xreplace(self.inlined)
            elif step.topic.stage in (Stage.GEOMETRY, Stage.POSITION) and not step.expr.has(*KINKED):
                first = placed.setdefault(step.expr.xreplace(self.inlined), step.symbol)
                self.inlined |= {step.symbol: first} if first != step.symbol else {}

    def _is_slight(self, step: Define) -> bool:
        name = self.names[step.symbol]
        if not name.routine and not (step.topic.stage is Stage.GEOMETRY and name.letter in ("n", "t", "p")):
            return False
        if not all(
            part.is_Mul or part.is_Pow or part.is_Atom or isinstance(part, cos | sin)
            for part in preorder_traversal(step.expr)
        ):
            return False
        factors = [factor.as_base_exp() for factor in step.expr.xreplace(self.inlined).as_coeff_mul()[1]]
        return len(factors) <= 2 and all(power in (1, 2) and self._is_plain(base) for base, power in factors)

    def _is_plain(self, expr: Expr) -> bool:
        if isinstance(expr, cos | sin):
            return expr.args[0] in self._program.parameters
        return expr in self._program.parameters or (expr.is_Symbol and bool(self[expr].function))

    def _assign(self, symbol: Symbol, *choices: Sign) -> None:
        if symbol in self._signs:
            return
        marks = (boxes.join([_PRIME] * n) if n < 4 else _PRIME + fenced(digits(str(n)), "[]") for n in count(1))
        sign = next((choice for choice in choices if _look(choice) not in self._taken), None)
        while sign is None or _look(sign) in self._taken:
            sign = replace(choices[-1], above=next(marks) + choices[-1].above)
        self._signs[symbol] = sign
        self._taken.add(_look(sign))

    def _rename(self, renamed: Mapping[str, str]) -> None:
        if not isinstance(renamed, Mapping):
            raise SymmechError(f"`symbols` is {renamed!r}. Give a dict from names to LaTeX, such as {{'b': r'\\ell'}}.")
        known = {symbol.name: symbol for symbol in (*self.names, *self._program.parameters)}
        for key, tex in renamed.items():
            sign = Sign(_checked(key, tex))
            if _look(sign) in self._taken:
                raise SymmechError(f"`symbols` writes two quantities as {tex!r}. Give each its own symbol.")
            if output := None if str(key) in known else self._program.outputs.get(key):
                symbol = output.expr
                if self.names.get(symbol) != output.name:
                    symbol = self._results[output.name, output.expr] = Symbol(f"result\t{len(self._results):06d}")
            elif (symbol := known.get(str(key))) is None:
                hint = suggestion(key, [*known, *self._program.outputs])
                raise SymmechError(f"`symbols` names {key!r}, which is no parameter, step or output. {hint}")
            self._assign(symbol, sign)

    def written(self, name: Name) -> Sign:
        for place, part in enumerate(name.index):
            if (
                place == len(name.index) - 1 - name.index[place:].count("held")
                and part[1:] in self._parameters
                and part[0] == "/"
            ):
                of = self.written(Name(name.letter, *name.index[:place], case=name.case)).box
                slope = boxes.fraction(PARTIAL + of, PARTIAL + self[self._parameters[part[1:]]].box)
                return Sign(slope) if part == name.index[-1] else Sign(fenced(slope), word("held"))
        above = fenced(boxes.join(map(_index, name.case.split(" ", 1)), _COMMA)) if name.case else EMPTY
        return Sign(_letter(name.letter), _indices(name.index), above)


def _flat(program: Program) -> Iterator[Step]:
    for step in program.steps:
        yield from step.body if isinstance(step, Solve) else [step]


def _names(program: Program) -> dict[Symbol, Name]:
    """A by-product of the kinematics that equals some force of a load case is not called after that force."""
    names = dict(program.names)
    numbers = count(1)
    for step in program.steps:
        if isinstance(step, Define) and step.topic.stage in _KINEMATIC:
            name = names[step.symbol]
            if name.case and name.letter in tuple("RMTVN"):
                names[step.symbol] = Name("h", next(numbers), routine=True)
    return names


def _angles(program: Program, names: Mapping[Symbol, Name]) -> dict[Symbol, Symbol | Name]:
    """For each cosine and sine that has a symbol, the angle that it belongs to."""
    found: dict[Symbol, Symbol | Name] = {
        symbol: Name("phi", *name.index)
        for symbol, name in names.items()
        if name.letter in ("c", "s") and len(name.index) == 1 and not name.case and not name.routine
    }
    for step in _flat(program):
        if isinstance(step, Define) and step.symbol in found:
            kind = cos if names[step.symbol].letter == "c" else sin
            if isinstance(step.expr, kind) and step.expr.args[0].is_Symbol and step.expr.args[0] not in found:
                found[step.symbol] = step.expr.args[0]
        elif isinstance(step, Angle) and all(isinstance(found.get(part), Name) for part in (step.cos, step.sin)):
            index = names[step.symbol].index
            if (names[step.cos], names[step.sin]) == (Name("c", *index), Name("s", *index)):
                found[step.cos] = found[step.sin] = step.symbol
    return found


def _checked(key: str, tex: object) -> Box:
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


def _look(sign: Sign) -> str:
    """What is left of a symbol for a reader who overlooks fonts and spaces."""
    return re.sub(r"\\math(rm|it)|\\text|\\ |[{} ]", "", sign.box.tex)


def _parameter(name: str) -> Sign:
    """`omega`, `x_D` and `m1` become ω, x_D and m_1. Any other name stays as it is."""
    found = re.fullmatch(r"([^\W\d_]+?)(?:_?(d?dot|bar|hat))?(?:_([^\W_]+(?:_[^\W_]+)*)|([0-9]+))?_?", name)
    if found and (len(found[1]) == 1 or found[1] in GREEK) and word(found[3] or found[4] or "").width < _WIDEST_WORD:
        index = (found[3] or found[4] or "").split("_")
        return Sign(
            _letter(found[1] + (found[2] or "")), boxes.join((_index(part) for part in index[:6] if part), _COMMA)
        )
    return Sign(word(_short(name, _WIDEST_WORD), True))


def _letter(text: str) -> Box:
    if len(text) == 1 or text in GREEK:
        return letters(GREEK.get(text, text))
    found = re.fullmatch(r"(.+?)(ddot|dot|bar|hat)", text)
    return boxes.accent(found[2], _letter(found[1])) if found else word(text)


def _indices(parts: tuple[str, ...]) -> Box:
    return boxes.join(map(_index, parts), EMPTY if len(parts) < 3 and all(len(part) == 1 for part in parts) else _COMMA)


def _index(text: str) -> Box:
    if text in GREEK:
        return letters(GREEK[text])
    symbolic = re.fullmatch(r"[^\W\d_]?[0-9]{0,4}|[A-Z][A-Za-z][0-9]{0,2}", text)
    return letters(text) if symbolic else word(_short(text, _WIDEST_INDEX))


def _short(text: str, width: float) -> str:
    """A name that is too long to stand in formulas keeps its beginning and its end."""
    text = shown = clean(text)
    keep = min(len(text), 40)
    while word(shown).width > width and keep > 1:
        keep -= 1
        shown = text[: keep - keep // 3] + "…" + text[len(text) - keep // 3 :]
    return shown
