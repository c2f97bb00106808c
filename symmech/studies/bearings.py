"""The basic rating life of rolling bearings under the loads of a whole cycle."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import sympy as sp

from symmech import tolerances
from symmech.derivation import Derivation
from symmech.errors import SymmechError, suggestion
from symmech.model.values import choice, exact
from symmech.numeric.faults import warn
from symmech.numeric.kernel import Kernel
from symmech.studies.subject import Parameters, Subject, by_name, derivation_of, positions_of, values_of
from symmech.studies.tabular import ByOutput, Columns, columns_of
from symmech.symbolic.program import Output, Program, Quantity
from symmech.symbolic.step import Define, Name, Stage, Topic

POSITIONS_IN_A_LAP = 3600
_EXPONENTS = {"ball": sp.Integer(3), "roller": sp.Rational(10, 3)}
_HOUR, _RATED_TURNS = 3600, 10**6


@dataclass(frozen=True)
class Bearing:
    """A rolling bearing, as its maker's catalogue gives it. The numbers may be expressions of the parameters.

    `rating` is the basic dynamic load rating C, and `kind` is "ball" or "roller". The equivalent load is
    `X · radial + Y · |axial|` where `|axial| > e · radial`, and otherwise the radial load. Without `e` it is the
    larger of the two.

    >>> Bearing(30_700, X=0.56, Y=1.7, e=0.26)
    """

    rating: Any
    kind: str = "ball"
    X: Any = 1
    Y: Any = 0
    e: Any = None


@dataclass(frozen=True)
class Life:
    """One bearing's rating life.

    The constant `equivalent_load` wears the bearing as the cycle does. `speed` is its mean, in radians a second.
    """

    equivalent_load: float
    peak_load: float
    speed: float
    revolutions: float
    hours: float


@dataclass(frozen=True, eq=False, repr=False)
class BearingLives(ByOutput[Life]):
    """Maps each bearing's joint to its `Life`, which nine bearings in ten reach."""

    _entries: Mapping[str, Life]

    def _title(self) -> str:
        return "Basic rating life L10"

    def _columns(self) -> Columns:
        header = "bearing", "equivalent load", "peak load", "speed", "revolutions", "hours"
        return columns_of(header, ((name, *vars(life).values()) for name, life in self._entries.items()))


def bearing_life(
    subject: Subject, bearings: Mapping[str, Any], *, parameters: Parameters = None, positions: Any = None
) -> BearingLives:
    """Returns the rating life of the `bearings`, which map joints' names to a `Bearing` or to a ball bearing's rating.

    Each load counts by the revolutions that the bearing makes under it. `positions` are evenly spaced, and by default
    cover the cycle. Hours take the model's unit of time as the second.

    >>> bearing_life(m, {"A": Bearing(30_700, X=0.56, Y=1.7), "B": 25_500})["A"].hours
    """
    derivation = derivation_of(subject)
    values, chosen = values_of(derivation, parameters), _checked(derivation, bearings)
    exprs = {
        f"{name}.{key}": expr for name, each in chosen.items() for key, expr in _duty(derivation, name, each).items()
    }
    kernel = Kernel(
        _with_outputs(derivation.program, exprs | {"speed": _input_speed(derivation)}).only([*exprs, "speed"])
    )
    found = kernel.sweep(_grid(derivation, positions, values), "raise", **values)
    times, lives = _times(found["speed"]), {}
    for name, bearing in chosen.items():
        load, thrust, spin, rating = (found[f"{name}.{key}"] for key in ("load", "thrust", "spin", "rating"))
        if not rating.min() > 0:
            raise SymmechError(f"The rating of bearing {name!r} is {rating.min():g}. Give a positive force.")
        if bearing.Y == 0 and thrust.max() > tolerances.IDLE_THRUST * load.max():
            warn(f"Bearing {name!r} takes a thrust of up to {thrust.max():.4g}, which is left out. Give its X and Y.")
        power, turns = float(_EXPONENTS[bearing.kind]), spin * times
        if not turns.any():
            raise SymmechError(f"Bearing {name!r} does not turn, so it has no rating life. Check its static rating.")
        mean, speed = np.average(load**power, weights=turns) ** (1 / power), turns.sum() / times.sum()
        revolutions = _RATED_TURNS * (rating[0] / mean) ** power if mean else math.inf
        lives[name] = Life(*map(float, (mean, load.max(), speed, revolutions, revolutions * math.tau / speed / _HOUR)))
    return BearingLives(lives)


def with_damage(derivation: Derivation, bearings: Mapping[str, Any]) -> Derivation:
    """Returns the derivation with an output under each bearing's name, whose mean is one over its life in hours."""
    driver = derivation.model.driver
    if driver and driver.position in driver.speed.free_symbols:
        raise SymmechError(
            "The driver's speed varies with its position, and optimise() takes means by position. "
            "Optimise the life at a constant speed, and check the result with bearing_life()."
        )
    rates = {}
    for name, bearing in _checked(derivation, bearings).items():
        duty = _duty(derivation, name, bearing)
        share = (duty["load"] / duty["rating"]) ** _EXPONENTS[bearing.kind]
        rates[name] = share * duty["spin"] * _HOUR / (2 * sp.pi * _RATED_TURNS)
    return replace(derivation, program=_with_outputs(derivation.program, rates))


def _checked(derivation: Derivation, bearings: Any) -> dict[str, Bearing]:
    if not derivation.model.driver or not by_name(bearings, "bearings"):
        raise SymmechError("A rating life needs a driven mechanism and its bearings, such as {'A': Bearing(30_700)}.")
    known = [
        joint.name
        for joint in derivation.model.joints
        if joint.is_coaxial and not any(screw.pitch for screw in joint.chain)
    ]
    found = {}
    for name, given in ((getattr(key, "name", key), value) for key, value in bearings.items()):
        if name not in known:
            raise SymmechError(f"There is no revolute or cylindrical joint {name!r}. {suggestion(name, known)}")
        bearing = given if isinstance(given, Bearing) else Bearing(given)
        choice(bearing.kind, f"The kind of bearing {name!r}", *_EXPONENTS)
        numbers = {
            key: exact(v, f"{key} of bearing {name!r}")
            for key, v in vars(bearing).items()
            if key != "kind" and v is not None
        }
        for key, value in numbers.items():
            if not value.free_symbols <= derivation.model.parameters.keys() or not derivation.model.default(value) >= 0:
                raise SymmechError(
                    f"{key} of bearing {name!r} is {value}. Give a positive number, or an expression of the parameters."
                )
        found[name] = replace(bearing, **numbers)
    return found


def _duty(derivation: Derivation, name: str, bearing: Bearing) -> dict[str, sp.Expr]:
    """Returns the equivalent load, the thrust, the rings' relative speed and the rating, in the steps' symbols."""
    program, joint = derivation.program, derivation.model.joint(name)
    radial, thrust = program.output(f"{name}.radial").expr, sp.Abs(program.output(f"{name}.axial").expr, evaluate=False)
    mixed = bearing.X * radial + bearing.Y * thrust
    load = sp.Piecewise((mixed, mixed > radial if bearing.e is None else thrust > bearing.e * radial), (radial, True))
    if joint.has_position:
        rate = program.output(f"{name}.rate").expr
    else:
        axis = derivation.workings.frames[name].axes.z
        bodies = [(body, 1 if body is joint.second else -1) for body in joint.bodies if not body.is_ground]
        rate = sum(
            s * part * program.output(f"{b.name}.omega_{a}").expr for b, s in bodies for a, part in zip("xyz", axis)
        )
    return {"load": load, "thrust": thrust, "spin": sp.Abs(rate, evaluate=False), "rating": bearing.rating}


def _input_speed(derivation: Derivation) -> sp.Expr:
    driver = derivation.model.driver
    return derivation.program.output(f"{driver.name}.rate").expr if driver and driver.joint else sp.S.One


def _with_outputs(program: Program, exprs: Mapping[str, sp.Expr]) -> Program:
    symbols = {name: sp.Symbol(f"bearing_{len(program.steps) + index}") for index, name in enumerate(exprs)}
    steps = tuple(Define(Topic(Stage.RESULTS, "bearings"), symbols[name], sp.S(expr)) for name, expr in exprs.items())
    outputs = {name: Output(symbol, Quantity.RATIO, Name("L", name)) for name, symbol in symbols.items()}
    names = {output.expr: output.name for output in outputs.values()}
    return replace(
        program, steps=program.steps + steps, outputs={**program.outputs, **outputs}, names={**program.names, **names}
    )


def _grid(derivation: Derivation, positions: Any, values: dict[str, float]) -> np.ndarray:
    if positions is not None or (reach := derivation.reach(**values)).limited:
        return positions_of(derivation, positions, values)
    return reach.positions(POSITIONS_IN_A_LAP * min(reach.laps, 64))


def _times(speed: np.ndarray) -> np.ndarray:
    if not speed.all():
        raise SymmechError("The driver stops, so the cycle has no duration. Give m.drive() a speed.")
    return 1 / abs(speed)
