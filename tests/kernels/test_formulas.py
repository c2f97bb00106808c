"""Generated formulas against the same steps in arbitrary precision."""

import random

import mpmath
import numpy as np
import pytest
import sympy as sp

from symmech import SymmechError
from symmech.kernels import llvm_module
from symmech.numeric.evaluate import evaluate, sample
from symmech.numeric.kernel import Kernel
from symmech.symbolic.arithmetic import ELEMENTARY
from symmech.symbolic.curve import Curve, Pieces
from symmech.symbolic.step import Define, Fault, Solve
from tests.kernels.programs import TOPIC, fourbar, program, q

a, b, x, y = sp.symbols("a b x y", real=True)


def assert_agrees(steps, positions, **parameters):
    result = Kernel(steps).sweep(positions, **parameters)
    exact = [evaluate(steps, position, 20, parameters) for position in positions]
    for name, found in result.items():
        wanted = np.array([float(at[name]) for at in exact])
        assert found == pytest.approx(wanted, rel=1e-11, abs=1e-13 * abs(wanted).max()), name


def every_function():
    u = sp.sin(q) * a + sp.Rational(1, 7)
    knots = (0.0, 0.1, 0.5, 3.0)
    curves = [
        Pieces("load", knots, ((1.0, 2.0, 3.0), (4.0, 5.0, 6.0), (7.0, 8.0, 9.0)), kind) for kind in (True, False)
    ]
    exprs = [
        function(2 + u if function is sp.acosh or function is sp.log else u)
        for function in ELEMENTARY
        if function is not sp.atan2
    ]
    exprs += [
        sp.atan2(u, sp.cos(q)),
        abs(u),
        sp.sign(u),
        sp.Min(u, q, 0),
        sp.Max(u, a),
        sp.Heaviside(u),
        sp.Heaviside(q),
    ]
    exprs += [sp.Mod(q, 2 * sp.pi), sp.Mod(q, -a), sp.floor(q), sp.ceiling(q), 2**u, (2 + u) ** sp.Rational(-3, 2)]
    exprs += [
        (2 + u) ** sp.Rational(1, 3),
        (2 + u) ** a,
        u**7,
        u**-2,
        sp.Rational(10**400 + 1, 10**400) * sp.sqrt(2) * sp.E,
    ]
    exprs += [
        sp.Piecewise((1 / q, sp.Ne(q, 0)), (0, True)),
        sp.Piecewise((u, (q > 0) & ~((q >= 2) | sp.Eq(a, 1))), (-a, True)),
    ]
    exprs += [sp.Piecewise((1, sp.ITE(q < 0, u < 0, q <= 2)), (2, True)), sp.Piecewise((q, a > 0), (u, True))]
    exprs += [Curve(q, pieces, order) for pieces in curves for order in (0, 1, 3)]
    exprs += [sp.S.Zero, -sp.S.One, a, -a, q, -q, sp.exp(a), Curve(a, curves[0], 0)]
    return program({f"{index}: {expr}"[:40]: expr for index, expr in enumerate(exprs)}, parameters={a: 0.7})


def test_every_supported_function_compiles():
    assert_agrees(every_function(), np.array([-8.3, -2.1, 0.0, 0.05, 0.3, 1.0, 2.0, 4.4]))


def test_every_supported_function_is_sampled():
    steps = every_function()
    steps = steps.only(name for name in steps.outputs if not steps.outputs[name].expr.has(Curve))
    positions, found = sample(steps, [output.expr for output in steps.outputs.values()], 5)
    exact = [[float(number) for number in evaluate(steps, position).values()] for position in positions]
    assert found == pytest.approx(np.transpose(exact), rel=1e-12)


@pytest.mark.parametrize("seed", range(4))
def test_the_optimiser_keeps_random_algebra_right(seed, monkeypatch):
    monkeypatch.setattr(llvm_module, "BLOCK_OPERATIONS", 40)
    chance, known, steps = random.Random(seed), [a, b, sp.sin(q), sp.cos(q)], []
    for index in range(30):
        terms = [
            chance.choice([1, -1, 2, -a]) * sp.Mul(*chance.choices(known, k=chance.randint(1, 3)))
            for _ in range(chance.randint(1, 4))
        ]
        known.append(sp.Symbol(f"t{index}", real=True))
        steps.append(Define(TOPIC, known[-1], sp.Add(*terms) / chance.choice([-3, -1 - known[-2] ** 2, 2 + b])))
    outputs = {symbol.name: chance.choice([1, -1]) * symbol for symbol in known[4::2]}
    assert_agrees(program(outputs, steps, {a: 0.7, b: 0.4}), np.array([0.3, 1.7, 4.0]), b=0.9)


def iteration(residual, start):
    body = (Define(TOPIC, y, residual),)
    correction = y / sp.diff(residual, x)
    return Solve(
        TOPIC, (x,), (start,), body, (y,), (correction,), (sp.S.One,), (sp.S.One,), False, Fault.CONVERGENCE, "No root"
    )


@pytest.mark.parametrize("operations", [1, 160])
def test_an_iteration_may_span_blocks_and_library_calls(operations, monkeypatch):
    monkeypatch.setattr(llvm_module, "BLOCK_OPERATIONS", operations)
    kernel = Kernel(program({"w": x, "rest": y + sp.cos(q)}, [iteration(x * sp.exp(x) - q, sp.log(1 + q**2) / 2)]))
    positions = np.linspace(0, 30, 70)
    result = kernel.sweep(positions)
    assert result["w"] == pytest.approx([float(mpmath.lambertw(p)) for p in positions], abs=1e-14)
    assert result["rest"] == pytest.approx(np.cos(positions), abs=1e-12)
    with pytest.raises(SymmechError, match="No root at -57.3°"):
        kernel.sweep([1.0, -1.0])


def test_sines_of_the_largest_positions_are_right():
    positions = np.array([1e15, -3e18, 1e22, 1e300, 1.0])
    assert Kernel(program({"sin": sp.sin(q)})).sweep(positions)["sin"] == pytest.approx(np.sin(positions), abs=1e-15)


def operations(*exprs):
    return Kernel(program(dict(zip("uvw", exprs)), parameters={a: 1, b: 2}), None).operations


def test_what_is_constant_shared_or_unused_costs_nothing():
    assert operations(q * sp.exp(a) * sp.sqrt(b) / (a + b)) == 1
    assert operations(a * q + b * q + 3 * q) == 1
    assert operations(q**8) == 3
    assert operations(a / (1 + q), b / (1 + q), -a / (1 + q)) == 4
    linkage = fourbar(1, 0.5, 1.2, 0.8)
    assert Kernel(linkage, ["cos"]).operations < Kernel(linkage, None).operations / 4
