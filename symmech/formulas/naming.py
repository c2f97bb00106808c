"""From the best draft to SymPy expressions, with the field's symbols for its abbreviations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import count

import sympy as sp
from sympy import Expr, Symbol

from symmech.formulas.domain import common_sign
from symmech.formulas.drafts import FormulaDraft
from symmech.formulas.expressions import Leaf, Product, Root, Sum, is_call, leaf, substituted, to_sympy
from symmech.formulas.premises import Premises
from symmech.formulas.quantities import Quantities, is_angle, is_ratio, is_ratio_of
from symmech.formulas.record import Abbreviation
from symmech.symbolic.naming import identifier
from symmech.symbolic.program import Output
from symmech.symbolic.step import Name, Role


class Namer:
    """Gives out symbols that differ from the parameters, the steps and each other, also in how they are written."""

    def __init__(self, premises: Premises, friction: Iterable[Expr]) -> None:
        self._friction = {leaf(symbol) for value in friction for symbol in value.free_symbols}
        program = self._program = premises.program
        self._parameters = {leaf(symbol) for symbol in premises.nominal}
        symbols = program.position, *program.parameters, *premises.nominal, *program.names
        self._taken = {symbol.name for symbol in symbols}
        self._lengths = set().union(*(step.uses for step in program.steps if step.role is Role.POSITION))
        placing = (step for step in program.steps if step.role in (Role.POSITION, Role.VELOCITY))
        self._of_the_motion = {symbol for step in placing for symbol in step.defines}
        self.names: dict[Symbol, Name] = {}
        self.where: dict[Symbol, Expr] = {}

    def symbol(self, name: Name, step: Symbol | None = None) -> Symbol:
        """Returns the symbol of a `step` if it is still free, and otherwise a new one."""
        if step is not None and step not in self.names and self._program.names.get(step) == name:
            symbol = step
        else:
            choices = (name.sub(index) if index > 1 else name for index in count(1))
            name = next(filter(self._is_free, choices))
            symbol = Symbol(identifier(name))
        self._taken.add(symbol.name)
        self.names[symbol] = name
        return symbol

    def written(self, draft: FormulaDraft, quantities: Quantities, known: Mapping[Leaf, Output]) -> list[Expr]:
        """Returns the draft's results. Its lines join `where`, unless an equal one is there already."""
        renamed: dict[Leaf, Product] = {}
        denominators = {base for value in draft.results for base, n in value.powers.items() if n < 0}

        def sign_of(base: Sum) -> int:
            return common_sign(quantities.of(base.alone)) if quantities.keeps_its_sign(base) else 0

        for line in draft.ordered():
            value = substituted(draft.lines[line], renamed)
            meaning = None if line in known else quantities.meaning(line.alone, isinstance(value.only, Root))
            if meaning and meaning.symbol in self._of_the_motion and value.expr.has(sp.Abs, sp.sign):
                meaning = None  # |cos q| equals the step cos q only near the assembly pose
            is_negative = line not in known and bool(value.differences) and common_sign(quantities.of(line.alone)) < 0
            is_negated = meaning.sign < 0 if meaning else is_negative
            if is_negated and (-value).cost > value.cost:
                meaning, is_negated = None, False
            value = -value if is_negated else value
            expr = to_sympy(value, sign_of)
            symbol = next((symbol for symbol, other in self.where.items() if other == expr), None)
            if symbol is None:
                if line in known:
                    symbol = self.symbol(known[line].name, known[line].expr)
                elif meaning and not is_ratio(value) and (meaning.symbol or self._is_free(meaning.name)):
                    symbol = self.symbol(meaning.name, meaning.symbol)
                else:
                    names = self._usual_names(value, quantities.moves(draft, line), line in denominators)
                    symbol = self.symbol(next(filter(self._is_free, names)))
                self.where[symbol] = expr
            quantities.define(leaf(symbol), -line.alone if is_negated else line.alone)
            renamed[line] = -leaf(symbol).alone if is_negated else leaf(symbol).alone
        result, *residuals = (substituted(value, renamed) for value in draft.results)
        return [to_sympy(value, sign_of) for value in (result, *(residual.shape for residual in residuals))]

    def abbreviations(self) -> tuple[Abbreviation, ...]:
        return tuple(Abbreviation(*pair) for pair in self.where.items())

    def _is_free(self, name: Name) -> bool:
        return identifier(name) not in self._taken

    def _usual_names(self, value: Product, moves: bool, is_denominator: bool) -> Iterator[Name]:
        only = value.only
        if is_ratio_of(value, self._parameters):
            two_lengths = value.cost == 1 and all(base.atom in self._lengths for base in value.leaves)
            letters = ["lambda", "epsilon"] * two_lengths + ["k", "kappa", "eta", "zeta", "chi"]
        elif is_angle(value):
            coefficients = list(self._friction & value.leaves) if is_call(only, sp.atan) else []
            if len(coefficients) == 1 and len(self._friction) > 1:
                yield Name("rho", *coefficients[0].atom.name.split("_")[1:])
            letters = ["rho"] * bool(coefficients) + ["phi", "beta", "gamma", "psi"]
        elif is_call(only, sp.sign, sp.sin, sp.cos):
            letters = [{sp.sign: "sigma", sp.sin: "s", sp.cos: "c"}[only.function]]
        elif isinstance(only, Root):
            letters = ["W", "V", "U"]
        elif moves:
            letters = ["D"] * is_denominator + (["u", "v", "w"] if value.cost < 5 else ["S", "U", "V", "P", "Q"])
        else:
            letters = []
        yield from map(Name, letters)
        letter = letters[0] if is_call(only, sp.sign) else "U" if moves else "K"
        yield from (Name(letter, index) for index in count(1))
