import math

import mpmath
import numpy as np
import pytest
import sympy as sp

from symmech.numeric.kernel import Kernel
from tests.kernels.programs import program, q

RANDOM = np.random.default_rng(5)
x = sp.Symbol("x", real=True)


def ulps(found, exact):
    return abs(float((found - exact) / math.ulp(float(exact))))


@pytest.fixture(scope="module")
def atan2():
    kernel = Kernel(program({"angle": sp.atan2(q, x)}, parameters={x: 1}, turns=False))
    return lambda rise, run: float(kernel.sweep(rise, x=run)["angle"])


@pytest.mark.parametrize("size", [1e-8, 1, 10, 1e3, 1e6, 1e10, 1e14])
def test_sincos_is_within_two_ulp(size):
    angles = RANDOM.uniform(-size, size, 500)
    angles = np.append(angles, np.rint(angles[:100] / (np.pi / 2)) * (np.pi / 2))
    result = Kernel(program({"sin": sp.sin(q), "cos": sp.cos(q)})).sweep(angles)
    with mpmath.workdps(60):
        for angle, sine, cosine in zip(angles, result["sin"], result["cos"]):
            assert max(ulps(sine, mpmath.sin(angle)), ulps(cosine, mpmath.cos(angle))) <= 2


def test_atan2_is_within_two_ulp(atan2):
    points = RANDOM.normal(size=(6000, 2))
    points[:1000] *= 10 ** RANDOM.uniform(-100, 100, (1000, 2))
    with mpmath.workdps(40):
        assert max(ulps(atan2(y, x), mpmath.atan2(y, x)) for y, x in points) <= 2


def test_atan2_is_exact_on_the_axes(atan2):
    for y, x in (0.0, 0.0), (0.0, 2.0), (0.0, -2.0), (2.0, 0.0), (-2.0, 0.0), (1.0, 1.0), (-1.0, -1.0):
        assert atan2(y, x) == math.atan2(y, x)


@pytest.mark.parametrize("other", [0, 1])
def test_atan2_passes_nan_on(other):
    root = sp.sqrt(q, evaluate=False)
    for pair in (root, x), (x, root):
        kernel = Kernel(program({"angle": sp.atan2(*pair, evaluate=False)}, parameters={x: other}))
        with pytest.warns(match="no finite value"):
            assert np.isnan(kernel.sweep(-1.0, "nan")["angle"])
