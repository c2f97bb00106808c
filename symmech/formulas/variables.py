"""What the polynomials' variables stand for: symbols and opaque functions, and the sines and cosines of angles."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.formulas.expressions import Product
from symmech.formulas.field import Field, Poly, Ratio, variables


@dataclass(frozen=True)
class HalfAngle:
    """The variables u = cos(angle/2) and v = sin(angle/2).

    Every value is homogeneous in them, with cos = (u² - v²)/`norm` and sin = 2uv/`norm`. So cos² + sin² = 1 holds
    without any rule, factors are unique, and the norm u² + v² is simply left out when a result is written.
    """

    angle: Product
    u: int
    v: int
    norm: Poly


class Variables:
    def __init__(self, field: Field) -> None:
        self.field = field
        self.atoms: dict[int, Product] = {}
        self.circles: dict[Product, HalfAngle] = {}
        self._indices: dict[Product, int] = {}

    def atom(self, value: Product) -> Ratio:
        if value not in self._indices:
            self._indices[value] = index = self.field.variable()
            self.atoms[index] = value
        return self.ratio(self._indices[value])

    def circle(self, angle: Product) -> HalfAngle:
        if angle not in self.circles:
            u, v, ring = self.field.variable(), self.field.variable(), self.field.ring
            self.circles[angle] = HalfAngle(angle, u, v, ring.gen(u) ** 2 + ring.gen(v) ** 2)
        return self.circles[angle]

    def turn(self, angle: Product, multiple: int = 1) -> tuple[Ratio, Ratio]:
        """Returns the cosine and sine of a whole multiple of `angle`."""
        circle, field = self.circle(angle), self.field
        u, v = field.ring.gen(circle.u), field.ring.gen(circle.v) * (1 if multiple > 0 else -1)
        cos, sin = field.one.top, field.zero.top
        for _ in range(2 * abs(multiple)):
            cos, sin = cos * u - sin * v, sin * u + cos * v
        below = {field.prime(circle.norm): abs(multiple)}
        return Ratio(cos, below), Ratio(sin, below)

    def ratio(self, index: int) -> Ratio:
        return Ratio(self.field.ring.gen(index), {})

    def is_norm(self, poly: Poly) -> bool:
        return len(poly) == 2 and any(poly == circle.norm for circle in self.circles.values())

    def has_a_half_angle(self, poly: Poly) -> bool:
        """Returns whether `poly` is of an odd degree in the cosine and sine of some half angle."""
        exponents = poly.monomial(0)
        return any((exponents[circle.u] + exponents[circle.v]) % 2 for circle in self.circles.values())

    def support(self, poly: Poly) -> set[int]:
        """Returns the variables in `poly`, of which a circle's u stands for its v too."""
        same = {circle.v: circle.u for circle in self.circles.values()}
        return {same.get(index, index) for index in variables(poly)}


def sum_of_turns(field: Field, turns: list[tuple[Ratio, Ratio]]) -> tuple[Ratio, Ratio]:
    """Returns the cosine and sine of a sum of angles, from those of each."""
    cos, sin = field.one, field.zero
    for c, s in turns:
        cos, sin = (
            field.sum([field.product([cos, c]), -field.product([sin, s])]),
            field.sum([field.product([sin, c]), field.product([cos, s])]),
        )
    return cos, sin
