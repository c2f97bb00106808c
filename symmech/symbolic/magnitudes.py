"""Orders of magnitude: how large a formula gets, and at what sizes its parameters leave no term negligible."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median

import mpmath
import sympy as sp
from sympy import Basic, Expr, Symbol

from symmech.symbolic.arithmetic import ELEMENTARY, Number
from symmech.symbolic.curve import Curve
from symmech.symbolic.rational import HIGHEST_PLAIN_POWER

# A term this many decades from the others of its kind is out of scale. Geometry has more room, as it must still close.
_DECADES, _GEOMETRIC_DECADES = 2, 3
_ABSURD_DECADES = 15  # no system of units has such a value, and its powers would leave the range of floats
_WIDE = mpmath.MPContext()  # for its unlimited exponents


@dataclass(frozen=True)
class LikeTerms:
    """Values of one physical dimension, which the mechanics may add up. `size` is their usual size, if it is known."""

    values: Sequence[Basic]
    size: float | None = None


@dataclass(frozen=True)
class Scaling:
    """The sizes at which to probe the parameters, so that an extreme default hides no term beside another.

    `sizes` holds the parameters that are zero or out of scale by default, each with the size to take instead.
    A `geometric` one can only grow, by steps from its default, since the mechanism must still assemble.
    `decades` says how far apart the like terms that hold parameters still lie.
    """

    sizes: Mapping[Symbol, float]
    geometric: frozenset[Symbol]
    decades: float


def is_bell(divisor: Expr) -> bool:
    """Returns whether a divisor is a number plus a power, as 1 + (k (x - 40))⁴ is, so that its quotient peaks."""
    number, rest = divisor.as_coeff_Add()
    powers = (factor for factor in sp.Mul.make_args(rest) if factor.is_Pow and factor.exp.is_positive)
    return number != 0 and any(not power.base.has(sp.sin, sp.cos) for power in powers)


def at_peaks(expr: Expr, moves: Callable[[Expr], bool]) -> Expr:
    """Returns `expr` with each moving bell curve replaced by a formula whose `typical` size is that of its peak."""
    bells = [p for p in expr.atoms(sp.Pow) if p.exp.is_negative and is_bell(p.base) and moves(p.base)]
    return expr.xreplace({p: sp.Add(*(term**p.exp for term in p.base.args), evaluate=False) for p in bells})


def typical(expr: Expr, size_of: Callable[[Symbol | sp.Number], Number]) -> Number:
    """Returns the size of `expr` if no terms cancel. A function without a dimension, such as a pulse, has size one."""
    if expr.is_Atom:
        return size_of(expr)
    if isinstance(expr, Curve):
        return max(abs(piece[0]) for piece in expr.args[1].coefficients)
    if isinstance(expr, sp.Piecewise):
        return max(typical(piece, size_of) for piece, _ in expr.args)
    if expr.is_Pow and expr.exp.is_Rational:
        base = typical(expr.base, size_of)
        return base ** float(expr.exp) if base else 0
    if isinstance(expr, sp.Add | sp.Min | sp.Max | sp.Abs):
        return max(typical(part, size_of) for part in expr.args)
    if isinstance(expr, sp.Mod):
        return typical(expr.args[1], size_of)
    return math.prod(typical(factor, size_of) for factor in expr.args) if expr.is_Mul else 1


def exponents(expr: Basic) -> Iterator[Expr]:
    """Yields x for each function in `expr` that goes with exp(±x), as tanh and a high or variable power do."""
    for part in expr.atoms(sp.exp, sp.sinh, sp.cosh, sp.tanh, sp.Pow):
        if not part.is_Pow:
            yield part.args[0]
        elif not (part.exp.is_Rational and abs(part.exp) <= HIGHEST_PLAIN_POWER):
            yield part.exp * sp.log(sp.Abs(part.base, evaluate=False), evaluate=False)


def scale_parameters(
    defaults: Mapping[Symbol, Expr], geometric: Iterable[Symbol], kinds: Sequence[LikeTerms], held: bool = False
) -> Scaling:
    """Brings the terms of each kind to one size, kind by kind. If the geometry is `held`, only its zeros are scaled."""
    balance = _Sizes(defaults, frozenset(geometric), held)
    inner = list(dict.fromkeys(_inner_kinds(value for kind in kinds for value in kind.values)))
    ordered = [*(kind for kind in inner if kind.size), *kinds, *(kind for kind in inner if not kind.size)]
    decades = [balance.settle(kind) for kind in ordered if defaults]
    sizes = {symbol: float(balance.sizes[symbol]) for symbol in defaults if symbol in balance.moved}
    return Scaling(sizes, balance.geometric, max(decades, default=0.0))


def _inner_kinds(values: Iterable[Basic]) -> Iterator[LikeTerms]:
    """Yields the terms of each sum within these formulas, and each function's argument, whose usual size is one."""
    for value in dict.fromkeys(map(sp.S, values)):
        for part in sp.preorder_traversal(value):
            if part.is_Add or isinstance(part, sp.Min | sp.Max | sp.atan2):
                yield LikeTerms(part.args)
            elif isinstance(part, ELEMENTARY) and not isinstance(part, sp.log):
                yield LikeTerms(part.args, 1.0)


class _Sizes:
    """Adjusts the parameters' sizes. Each is settled by the first term whose size it decides."""

    def __init__(self, defaults: Mapping[Symbol, Expr], geometric: frozenset[Symbol], held: bool) -> None:
        self.geometric = geometric
        self.sizes = {symbol: _size(value) or _WIDE.one for symbol, value in defaults.items()}
        self._zero = {symbol for symbol, value in defaults.items() if value == 0}
        self.moved = {s for s in defaults if s not in geometric and abs(self._decades(s)) > _ABSURD_DECADES}
        self.sizes |= dict.fromkeys(self.moved, _WIDE.one)
        self._open = set(defaults) - (geometric - self._zero if held else set())

    def settle(self, kind: LikeTerms) -> float:
        """Settles the parameters of these terms, and returns how many decades then lie between the terms."""
        terms = dict.fromkeys(term for value in kind.values for term in sp.Add.make_args(sp.S(value)) if term != 0)
        symbols = {term: term.free_symbols & self.sizes.keys() for term in terms}
        if not any(symbols.values()):
            return 0.0
        fixed = [term for term in terms if self._open.isdisjoint(symbols[term])]
        sized = fixed or [term for term in terms if self._zero.isdisjoint(symbols[term])] or terms
        # Geometric parameters can only grow, so terms that hold no others must meet at the largest.
        middle = max if not fixed and all(symbols[term] <= self.geometric for term in terms) else median
        usual = math.log10(kind.size) if kind.size else middle(map(self._decades, sized))
        for term in terms:
            self._settle_term(term, usual, sorted(symbols[term] & self._open, key=str))
        spread = [*map(self._decades, terms), usual]
        return max(spread) - min(spread)

    def _settle_term(self, term: Expr, usual: float, symbols: list[Symbol]) -> None:
        powers = {symbol: power for symbol in symbols if abs(power := self._power(term, symbol)) > 0.1}
        if not powers:
            return
        self._open -= powers.keys()
        excess = self._decades(term) - usual
        symbol = max(powers, key=lambda s: (s in self._zero, excess * powers[s] * self._decades(s)))
        shift = -excess / powers[symbol]
        wanted = shift > 0 and abs(excess) > _GEOMETRIC_DECADES if symbol in self.geometric else abs(excess) > _DECADES
        if wanted or symbol in self._zero:
            self.sizes[symbol] *= _WIDE.mpf(10) ** shift
            self.moved.add(symbol)

    def _power(self, term: Expr, symbol: Symbol) -> float:
        """Returns the power of `symbol` that the term's size goes with."""
        size, before = self.sizes[symbol], self._decades(term)
        self.sizes[symbol] = 10 * size
        after, self.sizes[symbol] = self._decades(term), size
        return after - before

    def _decades(self, term: Expr) -> float:
        size = typical(term, lambda atom: self.sizes.get(atom, _WIDE.one) if atom.is_Symbol else _size(atom))
        return float(_WIDE.log10(size)) if size else 0.0


def _size(number: Expr) -> Number:
    return abs(_WIDE.mpf(number.p) / number.q if number.is_Rational else _WIDE.mpf(float(number)))
