"""Light expressions for the search: products of sums, roots and functions, each of which knows its length.

Equal expressions are the same object, and a sum is stored without its sign and its common number. So repeats are
found by identity. The length is the count of `sympy.count_ops`, which is far too slow to call on each candidate.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import Any, Generic, TypeGuard, TypeVar
from weakref import WeakValueDictionary

import sympy as sp
from flint import fmpq
from sympy import Basic, Expr

from symmech.symbolic.arithmetic import KINKED

T = TypeVar("T")

_ODD = (sp.sin, sp.tan, sp.asin, sp.atan, sp.sign)
_EVEN = (sp.cos, sp.Abs)
_KEY = attrgetter("key")
# What a way of writing adds to the effort of reading, in operations. Books avoid these, so they pay the same.
_STACKED = 1.05  # for a fraction below the line of another, or under a root in one
_BESIDE = 0.3  # for one in a factor that can be printed beside the other
_LEFT_IN = 1.05  # for a factor that all the terms of a sum share
_BOTH_SIDES = 2.1  # for a symbol that multiplies one term of a sum and divides another, as in L - x²/L
_CANCELLING = 0.55  # for one that multiplies a sum and divides some of its terms
_BRACKET = 0.02  # decides between equal lengths, as for L² - x² against (L - x)(L + x)
_existing: WeakValueDictionary[Any, Any] = WeakValueDictionary()


class cached_property(Generic[T]):
    """The decorator of `functools`, without the lock that makes that one slow before Python 3.12."""

    def __init__(self, method: Callable[[Any], T]) -> None:
        self._method, self.__doc__ = method, method.__doc__

    def __get__(self, instance: Any, owner: type) -> T:
        value = instance.__dict__[self._method.__name__] = self._method(instance)
        return value


class Factor:
    """What a product is made of. `key` orders factors, in the same way in every run."""

    key: str
    cost: int
    parts: tuple[Product, ...] = ()

    @cached_property
    def leaves(self) -> frozenset[Leaf]:
        return frozenset([self]) if isinstance(self, Leaf) else frozenset().union(*(p.leaves for p in self.parts))

    @cached_property
    def divisors(self) -> frozenset[Leaf]:
        return frozenset().union(*(part.divisors for part in self.parts))

    @cached_property
    def alone(self) -> Product:
        return product(1, {self: 1})

    @cached_property
    def clutter(self) -> float:
        return sum(part.clutter for part in self.parts)

    @cached_property
    def has_fractions(self) -> bool:
        """Whether it is a sum with a fraction among its terms, or the root of one."""
        if isinstance(self, Root):
            return any(base.has_fractions for base in self.radicand.powers)
        return isinstance(self, Sum) and any(part.is_fraction for part in self.parts)

    def with_parts(self, parts: Sequence[Product]) -> Product:
        return self.alone


class Leaf(Factor):
    """A symbol or a constant such as π."""

    def __init__(self, atom: Basic) -> None:
        self.atom, self.key, self.cost = atom, f"a{getattr(atom, 'name', atom)}", 0


class Call(Factor):
    """A function of products, such as a sine."""

    def __init__(self, function: type, parts: tuple[Product, ...]) -> None:
        self.function, self.parts = function, parts
        self.key = f"f{function.__name__}({','.join(part.key for part in parts)})"
        self.cost = 1 + sum(part.cost for part in parts)

    def with_parts(self, parts: Sequence[Product]) -> Product:
        return call(self.function, *parts)


class Root(Factor):
    """A square root. A product holds it to odd powers only."""

    def __init__(self, radicand: Product) -> None:
        self.radicand, self.parts = radicand, (radicand,)
        self.key, self.cost = f"r({radicand.key})", radicand.cost + 2

    def with_parts(self, parts: Sequence[Product]) -> Product:
        return root(parts[0])


class Sum(Factor):
    """A sum whose numbers are whole and have no common divisor. The first is positive."""

    def __init__(self, parts: tuple[Product, ...]) -> None:
        self.parts, self.key = parts, f"s({'+'.join(part.key for part in parts)})"
        self.cost = len(parts) - 1 + sum(part.unsigned_cost for part in parts)
        self.is_difference = any(part.number < 0 for part in parts)

    def with_parts(self, parts: Sequence[Product]) -> Product:
        return add(parts)

    @cached_property
    def clutter(self) -> float:
        powers = [part.powers for part in self.parts]
        ranges = [sorted(term.get(base, 0) for term in powers) for base in self.leaves & set().union(*powers)]
        left_in = any(exponents[0] * exponents[-1] > 0 for exponents in ranges)
        both_sides = any(exponents[0] * exponents[-1] < 0 for exponents in ranges)
        nested = sum(part.is_fraction and any(base.has_fractions for base in part.powers) for part in self.parts)
        own = _BRACKET + _LEFT_IN * left_in + _BOTH_SIDES * both_sides + _STACKED * nested
        return own + sum(part.clutter for part in self.parts)

    @cached_property
    def divides_by_a_sum(self) -> bool:
        """Whether a term has a sum below its line, as in 2 - E/(E + G). Books put that over one denominator."""
        return any(n < 0 and isinstance(base, Sum) for part in self.parts for base, n in part.powers.items())

    @cached_property
    def cost_of_a_number(self) -> int:
        """What multiplying each term by a whole number adds to the length."""
        return sum(
            abs(part.number) == 1 and any(exponent > 0 for exponent in part.powers.values()) for part in self.parts
        )


class Product:
    """A rational number times whole powers of factors."""

    def __init__(self, number: fmpq, powers: dict[Factor, int]) -> None:
        self.number, self.powers = number, powers

    def __mul__(self, other: Product) -> Product:
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, 0) + exponent
        return product(self.number * other.number, powers)

    def __truediv__(self, other: Product) -> Product:
        powers = dict(self.powers)
        for base, exponent in other.powers.items():
            powers[base] = powers.get(base, 0) - exponent
        return product(self.number / other.number, powers)

    def __pow__(self, exponent: int) -> Product:
        if exponent == 1:
            return self
        return product(self.number**exponent, {base: power * exponent for base, power in self.powers.items()})

    def __neg__(self) -> Product:
        return product(-self.number, self.powers)

    def __repr__(self) -> str:
        return str(self.expr)

    @cached_property
    def shape(self) -> Product:
        """The product without its number."""
        return product(1, self.powers)

    @cached_property
    def key(self) -> str:
        return "*".join(f"{base.key}^{exponent}" for base, exponent in self.powers.items()) + f"~{self.number}"

    @cached_property
    def leaves(self) -> frozenset[Leaf]:
        return frozenset().union(*(base.leaves for base in self.powers))

    @cached_property
    def divisors(self) -> frozenset[Leaf]:
        """The symbols that stand below a line as factors of their own, here or further inside."""
        own = (base for base, exponent in self.powers.items() if exponent < 0 and isinstance(base, Leaf))
        return frozenset(own).union(*(base.divisors for base in self.powers))

    @property
    def only(self) -> Factor | None:
        """The one factor, if there is nothing else but a number."""
        return next(iter(self.powers)) if list(self.powers.values()) == [1] else None

    @cached_property
    def shown(self) -> dict[Factor, int]:
        """The powers, with a sine over its cosine as a tangent."""
        powers = self.powers
        for base, exponent in self.powers.items():
            if isinstance(base, Call) and base.function is sp.sin:
                cosine = _interned(Call, sp.cos, base.parts)
                if powers.get(cosine) == -exponent:
                    powers = {other: power for other, power in powers.items() if other not in (base, cosine)}
                    powers[_interned(Call, sp.tan, base.parts)] = exponent
        return powers

    @cached_property
    def is_fraction(self) -> bool:
        return any(exponent < 0 for exponent in self.shown.values())

    @cached_property
    def unsigned_cost(self) -> int:
        return min(self._factored_cost, self._distributed_cost)

    @cached_property
    def _distributed_cost(self) -> int:
        """The length of a number times a sum, with the number in each term."""
        if abs(self.number) == 1 or not isinstance(self.only, Sum):
            return self._factored_cost
        return sum(term.unsigned_cost + 1 for term in terms_of(self)) - 1

    @property
    def keeps_its_number_apart(self) -> bool:
        """Whether it is a number times a sum, and shorter so than multiplied out."""
        return self._factored_cost < self._distributed_cost

    @cached_property
    def _factored_cost(self) -> int:
        count = 0
        above: list[Factor | None] = []
        below: list[Factor | None] = []
        for base, exponent in self.shown.items():
            plain = exponent in (1, -1)
            count += base.cost + (not plain and not isinstance(base, Root))
            (above if exponent > 0 else below).append(base if plain else None)
        top, bottom = abs(self.number.p) != 1, self.number.q != 1
        for side, has_number in (above, top), (below, bottom):
            if has_number and len(side) == 1 and isinstance(side[0], Sum):
                # In a fraction, SymPy counts the number as multiplied into the sum.
                extra = side[0].cost_of_a_number - 1
                count += extra if below or bottom else 0
        return count + max(len(above) + top - 1, 0) + len(below) + bottom

    @cached_property
    def cost(self) -> int:
        return self.unsigned_cost + (self.number < 0 and not self.differences)

    @cached_property
    def clutter(self) -> float:
        """What awkward ways of writing add to the effort of reading, in operations."""
        total = 0.0
        for base, exponent in self.powers.items():
            stacked = _STACKED
            if isinstance(base, Sum):
                stacked = _BESIDE + _STACKED * base.divides_by_a_sum if exponent > 0 else -exponent * _STACKED
                total += _CANCELLING * any(self.powers.get(other, 0) * exponent > 0 for other in base.divisors)
            total += base.clutter + stacked * (self.is_fraction and base.has_fractions)
        return total

    @cached_property
    def weight(self) -> float:
        """What the search makes least."""
        return self.cost + self.clutter

    @property
    def differences(self) -> list[Sum]:
        """The factors that can take up a minus sign."""
        return [base for base, n in self.powers.items() if n % 2 and isinstance(base, Sum) and base.is_difference]

    @cached_property
    def expr(self) -> Expr:
        return to_sympy(self)

    def mapped(self, change: Callable[[Factor], Product]) -> Product:
        """Returns the product with each factor changed."""
        changed = [change(base) for base in self.powers]
        if all(new is base.alone for new, base in zip(changed, self.powers)):
            return self
        return multiply([number(self.number), *(new**n for new, n in zip(changed, self.powers.values()))])

    def products(self) -> Iterator[Product]:
        """Yields this product and all those inside it, each as often as it is written."""
        yield self
        for base in self.powers:
            for part in base.parts:
                yield from part.products()


def _interned(kind: Any, *parts: Any) -> Any:
    if (found := _existing.get(key := (kind, *parts))) is None:
        found = _existing[key] = kind(*parts)
    return found


def product(value: Any, powers: Mapping[Factor, int]) -> Product:
    pairs = [(base, n) for base in sorted(powers, key=_KEY) if (n := powers[base])] if value else []
    if (found := _existing.get(key := (str(value), *pairs))) is None:
        for base, exponent in pairs:
            if exponent % 2 == 0 and isinstance(base, Root):
                return product(value, {**powers, base: 0}) * base.radicand ** (exponent // 2)
        found = _existing[key] = Product(fmpq(value), dict(pairs))
    return found


def number(value: Any) -> Product:
    return product(value, {})


ZERO, ONE = number(0), number(1)


def leaf(atom: Basic) -> Leaf:
    return _interned(Leaf, atom)


def multiply(factors: Iterable[Product]) -> Product:
    value, powers = fmpq(1), dict[Factor, int]()
    for factor in factors:
        value *= factor.number
        for base, exponent in factor.powers.items():
            powers[base] = powers.get(base, 0) + exponent
    return product(value, powers)


def add(terms: Iterable[Product]) -> Product:
    numbers: dict[Product, fmpq] = {}
    for term in terms:
        numbers[term.shape] = numbers.get(term.shape, 0) + term.number
    pairs = sorted((pair for pair in numbers.items() if pair[1]), key=lambda pair: pair[0].key)
    if len(pairs) < 2:
        return product(pairs[0][1], pairs[0][0].powers) if pairs else ZERO
    scale = fmpq(math.gcd(*(int(n.p) for _, n in pairs)), math.lcm(*(int(n.q) for _, n in pairs)))
    for index, (shape, value) in enumerate(pairs):
        if isinstance(inner := shape.only, Sum) and (abs(value) == scale or inner.cost_of_a_number < 2):
            others = (product(n, other.powers) for other, n in pairs[:index] + pairs[index + 1 :])
            return add([*others, *(product(part.number * value, part.powers) for part in inner.parts)])
    scale = scale if pairs[0][1] > 0 else -scale
    return product(scale, {_interned(Sum, tuple(product(n / scale, shape.powers) for shape, n in pairs)): 1})


def terms_of(value: Product) -> list[Product]:
    """Returns the terms of a sum, with its number multiplied in. Anything else is one term."""
    inner = value.only
    return [part * number(value.number) for part in inner.parts] if isinstance(inner, Sum) else [value]


def root(radicand: Product) -> Product:
    size = abs(radicand.number)
    if not size or (radicand.number < 0 and not radicand.powers):
        return ZERO if not size else _interned(Root, radicand).alone
    scale = sp.sqrt(sp.Rational(int(size.p), int(size.q))).as_coeff_Mul()[0] if size.height_bits() < 64 else sp.S.One
    outside = number(fmpq(scale.p, scale.q))
    under = radicand / outside**2
    return outside if under is ONE else outside * _interned(Root, under).alone


def call(function: type, *parts: Product) -> Product:
    if function is sp.tan:
        return call(sp.sin, *parts) / call(sp.cos, *parts)
    if function in _ODD + _EVEN:
        (argument,) = parts
        if argument is ZERO or (function in (sp.Abs, sp.sign) and not argument.powers):
            return from_sympy(function(argument.expr))
        if function is sp.sign and abs(argument.number) != 1:
            return call(function, argument / number(abs(argument.number)))
        if argument.number < 0:
            return -call(function, -argument) if function in _ODD else call(function, -argument)
    return _interned(Call, function, parts).alone


def is_call(base: Factor | None, *functions: type) -> TypeGuard[Call]:
    return isinstance(base, Call) and base.function in functions


def signs_in(value: Product) -> set[Factor]:
    return {base for part in value.products() for base in part.powers if is_call(base, sp.sign)}


def substituted(value: Product, meanings: Mapping[Leaf, Product]) -> Product:
    done: dict[Factor, Product] = {}

    def change(base: Factor) -> Product:
        if base.leaves.isdisjoint(meanings):
            return base.alone
        if base not in done:
            done[base] = (
                meanings[base]
                if isinstance(base, Leaf)
                else base.with_parts([part.mapped(change) for part in base.parts])
            )
        return done[base]

    return value.mapped(change)


def shortest(candidates: Iterable[Product]) -> Product:
    """Returns the first of the shortest."""
    return min(candidates, key=lambda candidate: candidate.weight)


@lru_cache(maxsize=2**13)
def from_sympy(expr: Basic) -> Product:
    if expr.is_Rational:
        return number(fmpq(expr.p, expr.q))
    if expr.is_Atom:
        return leaf(expr).alone
    parts = [from_sympy(arg) for arg in expr.args]
    if expr.is_Add or expr.is_Mul:
        return add(parts) if expr.is_Add else multiply(parts)
    if expr.is_Pow and expr.exp.is_Rational and expr.exp.q <= 2:
        return (parts[0] if expr.exp.q == 1 else root(parts[0])) ** expr.exp.p
    return call(expr.func, *parts)


def operations(expr: Basic) -> int:
    """Returns nearly what `sympy.count_ops` does."""
    return from_sympy(expr).cost


def to_sympy(value: Product, sign_of: Callable[[Sum], int] = lambda _: 0, is_term: bool = False) -> Expr:
    """Returns a SymPy expression, in which each difference whose sign `sign_of` knows is turned to be positive."""
    scale = sp.Rational(int(value.number.p), int(value.number.q))
    sums = [base for base in value.powers if isinstance(base, Sum) and base.is_difference]
    ways = {base: sign_of(base) or _usual_sign(base) for base in sums}
    scale *= math.prod(ways[base] for base in value.differences)
    free = [base for base in value.differences if not sign_of(base) or (value.powers[base] > 0 and not is_term)]
    if scale < 0 and free and not is_term:
        turned = max(free, key=lambda base: (not sign_of(base), value.powers[base] > 0))
        scale, ways[turned] = -scale, -ways[turned]
    factors = []
    for base, exponent in value.shown.items():
        if isinstance(base, Sum):
            tens = _decimal_shift(base, scale**exponent) if abs(exponent) == 1 and len(value.powers) > 1 else 1
            scale *= sp.Integer(tens) ** exponent
            terms = (part * number(fmpq(ways.get(base, 1), tens)) for part in base.parts)
            factor = sp.Add(*(to_sympy(term, sign_of, is_term=True) for term in terms))
        elif isinstance(base, Root):
            factors.append(to_sympy(base.radicand, sign_of) ** sp.Rational(exponent, 2))
            continue
        elif isinstance(base, Call):
            if scale < 0 and not is_term and exponent % 2 and base.function in _ODD and base.parts[0].differences:
                # SymPy would turn the difference back.
                scale, factor = -scale, base.function(to_sympy(-base.parts[0], sign_of), evaluate=False)
            else:
                factor = applied(base.function, [to_sympy(part, sign_of) for part in base.parts])
        else:
            factor = base.atom  # type: ignore[attr-defined]
        factors.append(factor if exponent == 1 else factor**exponent)
    if scale == 1 and len(factors) == 1:
        return factors[0]
    if value.keeps_its_number_apart and factors[0].is_Add:
        return sp.Mul(scale, factors[0], evaluate=False)
    return sp.Mul(*factors, scale) if len(factors) < 2 else sp.Mul(scale, *factors)


def applied(function: Any, arguments: Sequence[Basic]) -> Basic:
    """Calls the function, unevaluated where SymPy would spend long on real and imaginary parts."""
    lazy = issubclass(function, (*KINKED, sp.atan2, sp.Rel)) and any(part.free_symbols for part in arguments)
    return function(*arguments, evaluate=False) if lazy else function(*arguments)


def _decimal_shift(base: Sum, scale: sp.Rational) -> int:
    """Returns the number that a decimal has left on the other terms of a sum: 100 in (981 a + 100 b)/100."""
    sizes = [abs(int(part.number.p)) for part in base.parts]
    shifts = (size for size in sizes if size % 25 == 0 and 10**20 % size == 0 and scale.q % size == 0)
    return next((shift for shift in shifts if sum(size % shift != 0 for size in sizes) <= sizes.count(shift)), 1)


def _usual_sign(base: Sum) -> int:
    """Returns the sign that makes most terms positive, or at a tie the plain number among them."""
    constants = [part for part in base.parts if not part.powers]
    votes = sum(1 if part.number > 0 else -1 for part in base.parts)
    return -1 if votes < 0 or (not votes and constants and constants[0].number < 0) else 1
