"""ratchet: formulas written by symmech. They need numpy and numba only.

ratchet(position, **parameters) gives a tuple of the OUTPUTS, also in @njit code, and sweep(positions, **parameters) a
dict of arrays. NaN means no value, as out of reach. self_test() compares with the high-precision formulas.

Conventions
    The position is the angle of joint A. Units are those of the model, and angles are radians. A joint's wrench
    is what its first body exerts on its second, about the second body's point, in ground axes; 'local' ones are
    in the second body's axes. Variables have the derivation's names; t1 and k1 are shared parts.
    Bodies: 0 ground, 1 crank, 2 coupler, 3 rocker
Parameters
    a = 0.06, b = 0.3, c = 0.182, x_D = 0.17, y_D = 0.26, m_1 = 2.81, m_2 = 2, m_3 = 2.5, I_1 = 0.005,
    I_2 = 0.013, I_3 = 0.007, omega = 3.58979, M_R = 2600
Outputs
    Moment: A.drive
    Force: A.Fx, A.Fy, B.Fx, B.Fy, C.Fx, C.Fy, D.Fx, D.Fy
Assembly
    The results are those of the assembly that moves on from the pose at 26.93 deg. At the defaults its motion
    repeats after 360 deg, apart from any steady advance.
    When a, b, c, x_D or y_D is changed, the branch is traced anew, in 256 steps. It holds for any values,
    unless the linkage then comes so close to lying flat that those steps cannot tell (some 3 deg). Such a
    branch is in doubt, and gives no values at all. The other parameters may have any valid value.
Cost
    136 operations for each position, and 28 for each set of parameters.
"""

import math

import numpy as np
from numba import njit

OUTPUTS = ("A.drive", "A.Fx", "A.Fy", "B.Fx", "B.Fy", "C.Fx", "C.Fy", "D.Fx", "D.Fy")
PARAMETERS = {"a": 0.06, "b": 0.3, "c": 0.182, "x_D": 0.17, "y_D": 0.26, "m_1": 2.81, "m_2": 2.0, "m_3": 2.5,
              "I_1": 0.005, "I_2": 0.013, "I_3": 0.007, "omega": 3.58979, "M_R": 2600.0}
_MOTION = (-math.inf, math.inf)  # of the default design: lowest, highest
_OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "nogil": True, "no_cfunc_wrapper": True}
_inner = njit(**_OPTIONS, forceinline=True, no_cpython_wrapper=True)  # for calls from compiled code only
require = _inner(lambda holds: 0.0 if holds else math.nan)
checked = _inner(lambda value, failed: value + value * failed)  # NaN if it is infinite, or a requirement fails
select = _inner(lambda condition, if_true, if_false: if_true if condition else if_false)
dips = _inner(lambda a, b, c: 1.0 * (a > b <= c and min(a, c) > 0 and 2.5 * b < max(a, c)))  # b may touch zero
sin = _inner(lambda x: _sincos(x)[0])
cos = _inner(lambda x: _sincos(x)[1])


@_inner
def _formulas(position, p, motion):
    a, b, c, x_D, y_D, m_1, m_2, m_3, I_1, I_2, I_3, omega, M_R = p
    lowest, highest = motion[:2]
    k1 = c * c * 0.5 - b * b * 0.5
    k2 = 1e-12 * abs(omega)
    k3 = omega * omega * a
    k4 = 0.5 * a * (omega * omega)
    k5 = 0.5 * b / b
    # Or else: A parameter's value is not valid
    check_1 = require((0.0 <= m_1) & (0.0 <= I_1) & (0.0 <= m_2) & (0.0 <= I_2) & (0.0 <= m_3) & (0.0 <= I_3))
    theta_1 = position

    # Position: crank
    c_1 = cos(theta_1)
    s_1 = sin(theta_1)
    x_B = a * c_1
    y_B = a * s_1

    # Position: rocker and coupler
    t1 = x_D - x_B
    A_D = -c * t1
    t2 = y_D - y_B
    B_D = -c * t2
    C_D = k1 + t1 * t1 * 0.5 + t2 * t2 * 0.5
    N_D = A_D * A_D + B_D * B_D
    D_D = N_D - C_D * C_D
    W_D = np.sqrt(D_D)
    t3 = 1.0 / N_D
    c_3 = -t3 * (B_D * W_D - A_D * C_D)
    s_3 = t3 * (A_D * W_D + B_D * C_D)
    x_DC = c * c_3
    x_C = x_D + x_DC
    y_DC = c * s_3
    y_C = y_D + y_DC
    x_BC = x_C - x_B
    y_BC = y_C - y_B

    # Velocity: rocker and coupler
    v_Bx = -a * omega * s_1
    v_By = a * omega * c_1
    t4 = 1.0 / W_D
    omega_2 = t4 * (x_DC * v_Bx + y_DC * v_By)
    omega_3 = t4 * (x_BC * v_Bx + y_BC * v_By)

    # Acceleration: rocker and coupler
    a_Bx = -c_1 * k3
    a_By = -s_1 * k3
    t5 = omega_3 * omega_3
    t6 = omega_2 * omega_2
    k_1 = a_Bx + x_DC * t5 - x_BC * t6
    k_2 = a_By + y_DC * t5 - y_BC * t6
    epsilon_2 = t4 * (x_DC * k_1 + y_DC * k_2)
    epsilon_3 = t4 * (x_BC * k_1 + y_BC * k_2)

    # Loads: rocker
    Q_3z = select(omega_3 < -k2, M_R, 0.0)

    # Loads: crank
    x_G1 = 0.5 * a * c_1
    y_G1 = 0.5 * a * s_1
    a_G1y = -s_1 * k4
    F_1x = m_1 * k4 * c_1
    F_1y = -m_1 * (a_G1y + 9.81)

    # Loads: coupler
    x_B_G2 = x_BC * k5
    y_B_G2 = y_BC * k5
    a_G2x = a_Bx - epsilon_2 * y_B_G2 - t6 * x_B_G2
    a_G2y = a_By + epsilon_2 * x_B_G2 - t6 * y_B_G2
    F_2x = -m_2 * a_G2x
    F_2y = -m_2 * (9.81 + a_G2y)
    T_2z = -I_2 * epsilon_2

    # Loads: rocker
    x_D_G3 = 0.5 * c * c_3
    y_D_G3 = 0.5 * c * s_3
    a_G3x = -epsilon_3 * y_D_G3 - t5 * x_D_G3
    a_G3y = epsilon_3 * x_D_G3 - t5 * y_D_G3
    F_3x = -m_3 * a_G3x
    F_3y = -m_3 * (9.81 + a_G3y)
    T_3z = -I_3 * epsilon_3

    # Reactions: rocker and coupler
    k_3 = -Q_3z - T_3z + y_D_G3 * F_3x - x_D_G3 * F_3y
    k_4 = y_B_G2 * F_2x - T_2z - x_B_G2 * F_2y
    R_Cx = t4 * (x_BC * k_3 + x_DC * k_4)
    R_Cy = t4 * (y_BC * k_3 + y_DC * k_4)
    R_By = R_Cy - F_2y
    R_Bx = R_Cx - F_2x
    R_Dy = -F_3y - R_Cy
    R_Dx = -F_3x - R_Cx

    # Reactions: crank
    R_Ax = R_Bx - F_1x
    R_Ay = R_By - F_1y
    M_driveA = y_G1 * F_1x + x_B * R_By - x_G1 * F_1y - y_B * R_Bx

    # Requirements: each is 0 if it holds, and otherwise NaN
    check_2 = require(0.0 <= D_D)  # Or else: Joint 'C' cannot close
    check_3 = require((lowest <= theta_1) & (theta_1 <= highest))  # Or else: The branch is not known here
    failed = check_1 + check_2 + check_3
    return (checked(M_driveA, failed), checked(R_Ax, failed), checked(R_Ay, failed), checked(R_Bx, failed),
            checked(R_By, failed), checked(R_Cx, failed), checked(R_Cy, failed), checked(R_Dx, failed),
            checked(R_Dy, failed))


@_inner
def _sincos(x):
    """Takes off quarter turns and sums polynomials. It has no jumps, so a sweep runs in vector registers."""
    k = np.rint(x * 0.6366197723675814)
    r = x - k * 1.5707963705062866 + k * 4.371138828673793e-08 + k * 1.7151244994428829e-15
    z = r * r
    w = z * z
    odd = (1.590958626e-10 * z - 2.505100965702e-08) * w + (2.755731549825422e-06 * z - 0.00019841269835557402)
    even = (2.0876069827e-09 - 1.137728782e-11 * z) * w + (2.4801587298014246e-05 - 2.755731689368115e-07 * z)
    s = r + r * z * (odd * w + (0.00833333333333013 * z - 0.16666666666666663))
    c = 1.0 + (w * (even * w + (0.041666666666666664 - 0.0013888888888886886 * z)) - 0.5 * z)
    quarters = k - 4.0 * np.rint(0.25 * k)
    along = require(abs(x) < 8e8) + 1.0 - abs(quarters)
    across = quarters * (2.0 - abs(quarters))
    return s * along + c * across, c * along - s * across


@njit(**_OPTIONS)
def _step(offset, p, before, earlier):
    """The node so many steps from the assembly pose: D_D, doubts."""
    a, b, c, x_D, y_D = p[:5]
    k1 = c * c * 0.5 - b * b * 0.5
    D_D_before, doubts_before = before[:2]
    D_D_earlier = earlier[0]
    theta_1 = 0.47 + 0.04908738521234052 * offset
    t1 = x_D - a * cos(theta_1)
    A_D = -c * t1
    t2 = y_D - a * sin(theta_1)
    B_D = -c * t2
    C_D = k1 + t1 * t1 * 0.5 + t2 * t2 * 0.5
    D_D = A_D * A_D + B_D * B_D - C_D * C_D
    return (D_D, doubts_before + dips(D_D_earlier, D_D_before, D_D))


@njit(**_OPTIONS)
def _trace(p):
    """Follows the branch of any design both ways from the assembly pose."""
    seed = (math.nan, 0.0)
    home = _step(0.0, p, seed, seed)
    up = [home, home]
    for offset in range(1, 129):
        up.append(_step(1.0 * offset, p, up[-1], up[-2]))
    down = [up[2], home]
    for offset in range(1, 129):
        down.append(_step(-1.0 * offset, p, down[-1], down[-2]))
    first, last = down[-1], up[-1]
    _, doubts_first = first[:2]
    D_D_home = home[0]
    D_D_last, doubts_last = last[:2]
    repeat = select(not (1e-05 * abs(D_D_home) < abs(D_D_home - D_D_last)), 6.283185307179586, 0.0)
    highest = select(0.0 < repeat, math.inf, 6.704097921967246)
    lowest = select(doubts_first + doubts_last == 0.0, select(0.0 < repeat, -math.inf, -5.764097921967246), math.nan)
    return (lowest, highest)


@njit(**_OPTIONS)
def _sweep(positions, p, motion, out):
    for i in range(len(positions)):
        (out[0, i], out[1, i], out[2, i], out[3, i], out[4, i], out[5, i], out[6, i], out[7, i], out[8, i]) = _formulas(
            positions[i], p, motion)


@njit(**_OPTIONS)
def ratchet(position, a=0.06, b=0.3, c=0.182, x_D=0.17, y_D=0.26, m_1=2.81, m_2=2.0, m_3=2.5, I_1=0.005, I_2=0.013,
            I_3=0.007, omega=3.58979, M_R=2600.0):
    """The OUTPUTS at one position."""
    _p = (1.0 * a, 1.0 * b, 1.0 * c, 1.0 * x_D, 1.0 * y_D, 1.0 * m_1, 1.0 * m_2, 1.0 * m_3, 1.0 * I_1, 1.0 * I_2,
          1.0 * I_3, 1.0 * omega, 1.0 * M_R)
    _usual = (_p[0], _p[1], _p[2], _p[3], _p[4]) == (0.06, 0.3, 0.182, 0.17, 0.26)
    _motion = _MOTION if _usual else _trace(_p)
    return _formulas(1.0 * position, _p, _motion)


def sweep(positions, **parameters):
    """An array of each output, by its name."""
    values, places = PARAMETERS | parameters, np.asarray(positions, float)
    if len(values) > len(PARAMETERS):
        raise TypeError(f"There is no parameter {list(values)[-1]!r}. The parameters are {list(PARAMETERS)}.")
    _p, out = tuple(map(float, values.values())), np.empty((len(OUTPUTS), places.size))
    _usual = (_p[0], _p[1], _p[2], _p[3], _p[4]) == (0.06, 0.3, 0.182, 0.17, 0.26)
    _motion = _MOTION if _usual else _trace(_p)
    _sweep(places.ravel(), _p, _motion, out)
    return dict(zip(OUTPUTS, out.reshape(len(OUTPUTS), *places.shape)))


def self_test():
    """Whether this machine reproduces values that the formulas gave in 20 digits."""
    expected = [[636.8080116293, -16147.85230802, -5640.809948519, -16147.27085144, -5667.458419924, -16146.20180181,
                 -5685.79253995, 16145.38279991, 5709.52658553],
                [694.3160747549, -14497.6401456, -2764.932773761, -14498.46285541, -2791.78944965, -14499.4373719,
                 -2811.278832246, 14499.92356928, 2836.271720732],
                [0.6043387706597, 9.401173017039, 44.94250071446, 9.424648098785, 16.29031465838, 9.219047438905,
                 -4.434935270107, -8.94116131001, 29.37522894755]]
    allowed = [1e-07, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05]
    return bool((abs(np.transpose(list(sweep([1.006, 2.43, 4.734]).values())) - expected) <= allowed).all())
