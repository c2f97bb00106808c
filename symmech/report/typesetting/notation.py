"""How each symbol is written. No two are written alike."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import count

from sympy import Expr, Symbol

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
from symmech.symbolic.curve import Pieces
from symmech.symbolic.program import Program
from symmech.symbolic.step import Name

PARTIAL = Box(r"\partial ", '<mi mathvariant="normal">∂</mi>', 0.6)
_PRIME = Box(r"\prime ", '<mo lspace="0" rspace="0">′</mo>', 0.35)
# The order of factors and terms. The star stands for all other letters.
_ORDER = ("", "sigma", "f", "delta", "K", "v", "a", "epsilon", "omega", *"xyz*FPSTQRMX")


class Notation:
    """The written form of each symbol. `renamed` maps a parameter, a step or an output to the user's LaTeX.

    A symbol gets its sign when it is first printed, so one that never is takes none away from another.
    """

    def __init__(self, program: Program, renamed: Mapping[str, str] | None = None) -> None:
        self._program, self._parameters = program, {symbol.name: symbol for symbol in program.parameters}
        self._signs: dict[Symbol, Sign] = {}
        self._taken = {look(Sign(boxes.letters("π")))}
        self._results: dict[tuple[Name, Expr], Symbol] = {}
        self._called: dict[Name, Symbol] = {}
        self._counts: Counter[str] = Counter()
        self.names, self.position = dict(program.names), program.position
        self._by_name = {name: symbol for symbol, name in program.names.items()}
        self._rename(renamed or {})
        for symbol in program.parameters:
            verbatim = [Sign(word(shortened(symbol.name, WIDEST_WORD), True))] if len(symbol.name) > 1 else []
            self._assign(symbol, parameter(symbol.name), *verbatim)
        if program.position in self.names:
            self._assign(program.position, self.written(self.names[program.position]))

    def __getitem__(self, symbol: Symbol) -> Sign:
        if symbol not in self._signs:
            name = self.names.get(symbol)
            if name in self._called:
                self._signs[symbol] = self[self._called.pop(name)]
            else:
                self._assign(symbol, self.written(name) if name else parameter(symbol.name))
        return self._signs[symbol]

    def result(self, name: Name, value: Expr) -> Symbol:
        """Returns the symbol called `name` that has this value, also where no step has that name."""
        if self._program.names.get(value) == name:
            return value
        if (name, value) not in self._results:
            symbol = self._results[name, value] = Symbol(f"result\t{len(self._results):06d}")
            self.names[symbol] = name
        return self._results[name, value]

    def introduce(self, symbol: Symbol) -> None:
        """Numbers a routine symbol in the order in which the reader meets it, without gaps."""
        name = self.names.get(symbol)
        while name and name.routine and symbol not in self._signs:
            self._counts[name.letter] += 1
            self.names[symbol] = Name(name.letter, self._counts[name.letter], routine=True)
            if look(sign := self.written(self.names[symbol])) not in self._taken:
                self._assign(symbol, sign)

    def call(self, symbol: Symbol, name: Name) -> None:
        """Writes a symbol of the model, such as a joint's position, like the quantity of that name."""
        same = next((other for other in self._signs if self.names.get(other) == name), None)
        if same is not None:
            self._signs[symbol] = self[same]
        elif symbol not in self._signs:
            self.names[symbol] = name
            self._assign(symbol, self.written(name))
            self._called[name] = symbol

    def printed(self) -> list[Symbol]:
        """Returns the symbols that have been given a sign, apart from the parameters."""
        return [symbol for symbol in self._signs if symbol in self.names]

    def is_primed(self, symbol: Symbol) -> bool:
        return self[symbol].above.tex.startswith(_PRIME.tex)

    def curve(self, pieces: Pieces, order: int) -> Box:
        """Returns a table's name, with a prime for each derivative."""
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
                    symbol = self.result(output.name, output.expr)
            elif (symbol := known.get(str(key))) is None:
                hint = suggestion(key, [*known, *self._program.outputs])
                raise SymmechError(f"`symbols` names {key!r}, which is no parameter, step or output. {hint}")
            self._assign(symbol, sign)

    def written(self, name: Name) -> Sign:
        """Returns the usual form of a name, whether or not something else is written so."""
        if place := self._slope_at(name):
            plain = Name(name.letter, *name.index[: place - 1], case=name.case)
            known = self._by_name.get(plain) or self._by_name.get(Name(plain.letter, *plain.index, routine=True))
            of, by = self._signs.get(known) or self.written(plain), self[self._parameters[name.index[place - 1][1:]]]
            slope = boxes.fraction(PARTIAL + of.box, PARTIAL + by.box)
            return Sign(fenced(slope), word("held")) if "held" in name.index[place:] else Sign(slope)
        above = fenced(boxes.join(map(index_box, name.case.split(" ", 1)), INDEX_COMMA)) if name.case else EMPTY
        return Sign(letter_box(name.letter), indices(name.index), above)

    def _slope_at(self, name: Name) -> int:
        """Returns how many indices a derivative has, up to and with "/parameter", or else zero."""
        places = (place for place, part in enumerate(name.index, 1) if part[0] == "/" and part[1:] in self._parameters)
        return max(places, default=0)
