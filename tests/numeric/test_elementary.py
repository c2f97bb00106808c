import math

import mpmath
import numpy as np
import pytest

from symmech.numeric import elementary
from symmech.numeric.jit import native

RANDOM = np.random.default_rng(5)


def ulps(found, exact):
    return abs(float((found - exact) / math.ulp(float(exact))))


@pytest.mark.parametrize("size", [1e-8, 1, 10, 1e3, 1e6, 1e10, 1e14])
def test_sincos_is_within_two_ulp(size):
    angles = RANDOM.uniform(-size, size, 500)
    sincos = native(elementary.sincos, callee=True)
    with mpmath.workdps(60):
        for angle in [*angles, *np.rint(angles[:100] / (np.pi / 2)) * (np.pi / 2)]:
            sine, cosine = sincos(angle)
            assert max(ulps(sine, mpmath.sin(angle)), ulps(cosine, mpmath.cos(angle))) <= 2


def test_atan2_is_within_two_ulp():
    atan2 = native(elementary.atan2, callee=True)
    points = RANDOM.normal(size=(6000, 2))
    points[:1000] *= 10 ** RANDOM.uniform(-100, 100, (1000, 2))
    with mpmath.workdps(40):
        assert max(ulps(atan2(y, x), mpmath.atan2(y, x)) for y, x in points) <= 2


def test_atan2_is_exact_on_the_axes_and_passes_nan_on():
    atan2 = native(elementary.atan2, callee=True)
    for y, x in (0.0, 0.0), (0.0, 2.0), (0.0, -2.0), (2.0, 0.0), (-2.0, 0.0), (1.0, 1.0), (-1.0, -1.0):
        assert atan2(y, x) == math.atan2(y, x)
    assert all(
        math.isnan(atan2(*pair)) for pair in [(math.nan, 0.0), (0.0, math.nan), (math.nan, 1.0), (1.0, math.nan)]
    )
