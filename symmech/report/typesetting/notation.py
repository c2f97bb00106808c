"""How each symbol is written. No two are written alike."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import count

from sympy import Expr, Symbol, cos, preorder_traversal, sin

from symmech.errors import SymmechError, suggestion
from symmech.report.typesetting import boxes
from symmech.report.typesetting.boxes import EMPTY, Box, digits, fenced, scripts, word
from symmech.report.typesetting.signs import (
    INDEX_COMMA,
    WIDEST_WORD,
    Sign,
    index_box,
    indices,
    letter_box,
    look,
    parameter,
    shortened,
    users_box,
)
from symmech.symbolic.arithmetic import KINKED
from symmech.symbolic.curve import Pieces
from symmech.symbolic.program import Program
from symmech.symbolic.step import Angle, Define, Name, Solve, Stage, Step

PARTIAL = Box(r"\partial ", '<mi mathvariant="normal">∂</mi>', 0.6)
_PRIME = Box(r"\prime ", '<mo lspace="0" rspace="0">′</mo>', 0.35)
# The order of factors and terms. The star stands for all other letters.
_ORDER = ("", "sigma", "f", "delta", "K", "v", "a", "epsilon", "omega", *"xyz*FPSTQRMX")


class Notation:
    """`renamed` maps the name of a parameter, a step's symbol or an output to the user's LaTeX.

    Unless the steps are wanted `in_full`, a by-product as short as `L sin θ` has no symbol: it is `inlined`.
    """

    def __init__(self, program: Program, renamed: Mapping[str, str] | None = None, in_full: bool = False) -> None:
        self._program, self._parameters = program, {symbol.name: symbol for symbol in program.parameters}
        self._signs: dict[Symbol, Sign] = {}
        self._taken = {look(Sign(boxes.letters("π")))}
        self._results: dict[tuple[Name, Expr], Symbol] = {}
        self.names = dict(program.names)
        self._by_name = {name: symbol for symbol, name in program.names.items()}
        self._rename(renamed or {})
        kept = set(self._signs)
        for symbol in program.parameters:
            verbatim = [Sign(word(shortened(symbol.name, WIDEST_WORD), True))] if len(symbol.name) > 1 else []
            self._assign(symbol, parameter(symbol.name), *verbatim)
        if program.position in self.names:
            self._assign(program.position, self.written(self.names[program.position]))
        angles = {} if in_full else _angles(program, self.names)
        for symbol, name in self.names.items():
            if symbol not in angles and not self._slope_at(name):
                self._assign(symbol, self.written(name))
        for symbol, angle in angles.items():
            name = self.names[symbol]
            of = self[angle] if isinstance(angle, Symbol) else self.written(angle)
            ambiguous = of.function or (isinstance(angle, Name) and look(of) in self._taken)
            trigonometric = [] if ambiguous else [replace(of, function="cos" if name.letter == "c" else "sin")]
            self._assign(symbol, *trigonometric, self.written(name))
        for symbol in [symbol for symbol in self.names if symbol not in self._signs]:
            self._assign(symbol, self.written(self.names[symbol]))
        self.inlined: dict[Symbol, Expr] = {}
        self._inline(
            [] if in_full else [step for step in _flat(program) if step.defines and step.defines[0] not in kept]
        )

    def __getitem__(self, symbol: Symbol) -> Sign:
        if symbol not in self._signs:
            self._assign(symbol, parameter(symbol.name))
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
        label = word(shortened(pieces.label, WIDEST_WORD))
        numbered = (Sign(label, digits(str(number)) if number > 1 else EMPTY) for number in count(1))
        self._assign(symbol, next(sign for sign in numbered if look(sign) not in self._taken))
        return scripts(label, self[symbol].below, boxes.join([_PRIME] * order))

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
        sign = next((choice for choice in choices if look(choice) not in self._taken), None)
        while sign is None or look(sign) in self._taken:
            sign = replace(choices[-1], above=next(marks) + choices[-1].above)
        self._signs[symbol] = sign
        self._taken.add(look(sign))

    def _rename(self, renamed: Mapping[str, str]) -> None:
        if not isinstance(renamed, Mapping):
            raise SymmechError(f"`symbols` is {renamed!r}. Give a dict from names to LaTeX, such as {{'b': r'\\ell'}}.")
        known = {symbol.name: symbol for symbol in (*self.names, *self._program.parameters)}
        for key, tex in renamed.items():
            sign = Sign(users_box(key, tex))
            if look(sign) in self._taken:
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
        """Whether or not something else is written so."""
        if place := self._slope_at(name):
            plain = Name(name.letter, *name.index[: place - 1], case=name.case)
            known = self._by_name.get(plain) or self._by_name.get(Name(plain.letter, *plain.index, routine=True))
            of, by = self._signs.get(known) or self.written(plain), self[self._parameters[name.index[place - 1][1:]]]
            slope = boxes.fraction(PARTIAL + of.box, PARTIAL + by.box)
            return Sign(fenced(slope), word("held")) if "held" in name.index[place:] else Sign(slope)
        above = fenced(boxes.join(map(index_box, name.case.split(" ", 1)), INDEX_COMMA)) if name.case else EMPTY
        return Sign(letter_box(name.letter), indices(name.index), above)

    def _slope_at(self, name: Name) -> int:
        """For a derivative, how many indices there are up to and with "/parameter"."""
        places = (place for place, part in enumerate(name.index, 1) if part[0] == "/" and part[1:] in self._parameters)
        return max(places, default=0)


def _flat(program: Program) -> Iterator[Step]:
    for step in program.steps:
        yield from step.body if isinstance(step, Solve) else [step]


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
