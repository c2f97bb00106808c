"""The typed numbers in a model's points, how far rounding may have moved each, and the model with other numbers."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from sympy import Add, Expr, Rational, S

from symmech import tolerances
from symmech.model.bodies import Body
from symmech.model.model import Model
from symmech.symbolic.geometry import Vec, X

PARTS = ("origin", "direction", "zero")
_MOST_DECIMALS = 12


class Offset(NamedTuple):
    """What was moved to make the geometry exact, and by how much. `share` is that relative to the mechanism's size."""

    what: str
    amount: float
    share: float

    def __str__(self) -> str:
        return f"{self.what} by {self.amount:.2g}"


@dataclass(frozen=True)
class RoundedTerm:
    """One term of a coordinate, `number * factor`. Rounding may have changed the number by up to `radius`."""

    body: Body
    point: str
    part: int  # of PARTS
    axis: int
    number: Rational
    factor: Expr
    radius: float

    @property
    def is_long(self) -> bool:
        """Whether it has so many digits that it was hardly chosen by hand."""
        return self.radius > 0 and len(str(abs(self.number * 10**_MOST_DECIMALS)).strip("0")) >= 3


def rounding_of(vector: Vec, size: float, model: Model) -> float:
    """Returns half a unit of the last decimal of a vector that looks rounded, and otherwise zero."""
    found = []
    for number, factor in (term.as_coeff_Mul() for part in vector for term in Add.make_args(S(part))):
        decimals = next((n for n in range(_MOST_DECIMALS) if 10**n % number.q == 0), 0) if number.is_Rational else 0
        unit, digits = 10.0**-decimals * abs(model.default(factor)) if decimals else 0, abs(number) * 10**decimals
        fine = unit <= tolerances.COARSEST_ROUNDING * size and (decimals >= 4 or (decimals == 3 and digits >= 100))
        if unit and (fine or (decimals >= 2 and unit <= tolerances.COARSEST_ROUNDING * size / 20)):
            found.append(unit / (20 if decimals == 3 else 2))  # three decimals are four, of which the last was 0
    return min(found, default=0.0)


def find_dimensions(model: Model, size: float) -> list[RoundedTerm]:
    """Returns every term of the points at which pairs act, or none at all if no such point looks rounded."""
    points = dict.fromkeys((body, pair.point) for pair in model.pairs for body in pair.bodies)
    vectors = {
        (body, name, index): vector
        for body, name in points
        for index, part in enumerate(PARTS)
        if name in body.points and (vector := getattr(body.points[name], part))
    }
    radii = {key: rounding_of(vector, 1 if key[2] else size, model) for key, vector in vectors.items()}
    found = []
    for key, vector in vectors.items() if any(radii.values()) else ():
        for axis, part in enumerate(vector):
            for number, factor in (term.as_coeff_Mul() for term in Add.make_args(S(part))):
                found.append(RoundedTerm(*key, axis, number, factor, radii[key] / (abs(model.default(factor)) or 1)))
    return found


def with_numbers(model: Model, dimensions: list[RoundedTerm], changes: np.ndarray) -> Model:
    """Returns the model with each dimension's number changed by so much."""
    points = {body: dict(body.points) for body in model.bodies}
    for dimension, change in zip(dimensions, changes):
        if abs(change) > tolerances.LAST_DIGIT * abs(dimension.number):
            point, part = points[dimension.body][dimension.point], PARTS[dimension.part]
            value = float(dimension.number) + change
            number = Rational(repr(float(value))) if abs(value) > tolerances.CLOSED_EXACTLY * abs(change) ** 0.5 else 0
            parts = list(getattr(point, part))
            parts[dimension.axis] += (number - dimension.number) * dimension.factor
            # The default zero of an axis along z would jump if the axis tilted ever so little.
            upright = point.zero is None and part == "direction" and is_upright(point.direction, model)
            moved: dict[str, Any] = {part: Vec(*parts)} | ({"zero": X} if upright else {})
            points[dimension.body][dimension.point] = replace(point, **moved)
    return with_bodies(model, {body: replace(body, points=own) for body, own in points.items()})


def is_upright(direction: Vec, model: Model) -> bool:
    """Returns whether a direction lies along z but for rounding."""
    x, y, z = map(model.default, direction)
    return bool(np.hypot(x, y) <= tolerances.COARSEST_ROUNDING / 10 * abs(z))


def with_bodies(model: Model, bodies: Mapping[Body, Body]) -> Model:
    """Returns the model with these bodies exchanged, in every joint, load and beam too."""
    done: dict[int, Any] = {id(old): new for old, new in bodies.items()}

    def exchanged(record: Any) -> Any:
        if type(record) is tuple:
            parts = tuple(map(exchanged, record))
            return record if all(new is old for new, old in zip(parts, record)) else parts
        if not is_dataclass(record) or isinstance(record, type):
            return record
        if id(record) not in done:
            old = {field.name: getattr(record, field.name) for field in fields(record) if field.init}
            new = {name: changed for name, value in old.items() if (changed := exchanged(value)) is not value}
            done[id(record)] = replace(record, **new) if new else record
        return done[id(record)]

    return exchanged(model)
