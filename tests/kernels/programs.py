"""Small programs written by hand, whose right values are known without the mechanics."""

import sympy as sp

from symmech.symbolic.calculus import derivative
from symmech.symbolic.program import Output, Program, Quantity, SweptInput
from symmech.symbolic.step import Angle, Branch, Define, Fault, Name, Require, Solve, Stage, Topic

q = sp.Symbol("q", real=True)
TOPIC = Topic(Stage.POSITION, "by hand")


def program(outputs, steps=(), parameters=None, start=1.0, turns=True, title="by hand"):
    outputs = {name: Output(sp.sympify(expr), Quantity.RATIO, Name("y")) for name, expr in outputs.items()}
    defaults = {symbol: sp.Rational(str(value)) for symbol, value in (parameters or {}).items()}
    travel = None if start is None else SweptInput("A", Quantity.ANGLE if turns else Quantity.LENGTH, start, 1.0)
    return Program(title, q, travel, defaults, tuple(steps), outputs, {})


def with_rates(steps, rates, suffix):
    """The steps' derivatives by the position, as more steps. `rates` gains them."""
    added = []
    for step in steps:
        if isinstance(step, Define):
            rate = sp.Symbol(step.symbol.name + suffix, real=True)
            added.append(Define(Topic(Stage.VELOCITY), rate, derivative(step.expr, rates)))
            rates[step.symbol] = rate
    return added


def fourbar(ground, crank, coupler, rocker, start=1.0, sign=1, ratio=1):
    """The rocker's angle, rate and acceleration; and `pull`, the coupler's force under a unit torque on the rocker."""
    g, a, b, c = lengths = sp.symbols("g a b c", real=True)
    x, y, d2, k, disc, sigma, root, cos, sin, psi = sp.symbols("x y d2 k disc sigma root co si psi", real=True)
    steps = [
        Require(TOPIC, a > 0, Fault.PARAMETER, "The crank has no length", "Make a positive."),
        Define(TOPIC, x, a * sp.cos(ratio * q) - g),
        Define(TOPIC, y, a * sp.sin(ratio * q)),
        Define(TOPIC, d2, x**2 + y**2),
        Define(TOPIC, k, (d2 + c**2 - b**2) / (2 * c)),
        Define(TOPIC, disc, d2 - k**2),
        Require(TOPIC, disc >= 0, Fault.ASSEMBLY, "Joint C cannot close"),
        Branch(TOPIC, sigma, disc, sign),
        Define(TOPIC, root, sigma * sp.sqrt(disc)),
        Define(TOPIC, cos, (k * x + root * y) / d2),
        Define(TOPIC, sin, (k * y - root * x) / d2),
        Angle(TOPIC, psi, cos, sin, 0.0),
    ]
    first = {q: sp.S.One}
    steps += with_rates(steps, first, "_d")
    rate = sp.Symbol("rate", real=True)
    steps.append(Define(TOPIC, rate, cos * first[sin] - sin * first[cos]))
    second = {q: sp.S.One}
    steps += with_rates(steps, second, "_e")
    outputs = {"angle": psi, "cos": cos, "rate": rate, "accel": second[rate], "pull": b / (c * root)}
    return program(outputs, steps, dict(zip(lengths, (ground, crank, coupler, rocker))), start)


def newton_fourbar(ground, crank, coupler, rocker, start, guess):
    """The same rocker angle, found by Newton's method."""
    g, a, b, c = lengths = sp.symbols("g a b c", real=True)
    psi, x, y, gap, slope = sp.symbols("psi x y gap slope", real=True)
    body = (
        Define(TOPIC, x, g + c * sp.cos(psi) - a * sp.cos(q)),
        Define(TOPIC, y, c * sp.sin(psi) - a * sp.sin(q)),
        Define(TOPIC, gap, x**2 + y**2 - b**2),
        Define(TOPIC, slope, 2 * c * (y * sp.cos(psi) - x * sp.sin(psi))),
    )
    solve = Solve(
        TOPIC, (psi,), (sp.Float(guess),), body, (gap,), (gap / slope,), (sp.S.One,), (b**2,), True, Fault.ASSEMBLY,
        "Joint C cannot close",
    )  # fmt: skip
    return program({"angle": psi, "x": x}, [solve], dict(zip(lengths, (ground, crank, coupler, rocker))), start)
