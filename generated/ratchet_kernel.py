"""Kernel of ratchet, written by symmech. It needs numpy and numba only.

    result = sweep(positions, **parameters)     # result[name] is an array
    figures = summary(positions, **parameters)  # figures[name].peak, .min, .max, .mean, .rms; arrays broadcast
    reach(**parameters)                         # how far the driver can move
    function(*varying, **fixed)                 # one position, for use inside @njit code

Conventions
    The position is the angle of joint A.
    Units are those of the model, and angles are radians. A joint's wrench is what its first body exerts on its
    second, about the second body's point, in ground axes; `local` ones are in the second body's axes.

Legend
    Bodies: 0 ground, 1 crank, 2 coupler, 3 rocker

Parameters
    a = 0.06, b = 0.3, c = 0.182, x_D = 0.17, y_D = 0.26, m_1 = 2.81, m_2 = 2.0, m_3 = 2.5, I_1 = 0.005,
    I_2 = 0.013, I_3 = 0.007, omega = 3.58979, M_R = 2600.0

Outputs
    moment: A.drive, A.drive.virtual_power, A.Mz, A.local.Mz, B.Mz, B.local.Mz, C.Mz, C.local.Mz, D.Mz, D.local.Mz,
        A.M, B.M, C.M, D.M
    power: A.power
    angle: A.position, B.position, C.position, D.position, C.transmission
    angular velocity: A.rate, B.rate, C.rate, D.rate
    angular acceleration: A.accel, B.accel, C.accel, D.accel
    force: A.Fx, A.Fy, A.local.Fx, A.local.Fy, A.F, B.Fx, B.Fy, B.local.Fx, B.local.Fy, B.F, C.Fx, C.Fy, C.local.Fx,
        C.local.Fy, C.F, D.Fx, D.Fy, D.local.Fx, D.local.Fy, D.F, A.radial, A.axial, B.radial, B.axial,
        C.radial, C.axial, D.radial, D.axial
    elastic rotation: B.elastic, C.elastic, D.elastic

Cost
    266 operations for each position, and 23 for each set of parameters.

The formulas come first, as functions that run in order. Variables have the derivation's names; t and k with a number
are shared parts. `status` is the lowest number among the requirements that fail. The runtime follows them:
symmech's evaluator, without its comments and without the parts that this model does not need.
"""

import hashlib, math, numba, numpy as np, os, secrets, shutil, stat, sys, threading, time, warnings
from collections import deque, namedtuple; from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor; from contextlib import contextmanager, suppress
from ctypes import CFUNCTYPE, addressof, c_char, c_double, c_int64; from dataclasses import dataclass, field
from difflib import get_close_matches; from functools import cache, cached_property, lru_cache, partial
from llvmlite import ir; from numba.extending import intrinsic; from numpy.polynomial import chebyshev
from operator import length_hint; from pathlib import Path; from types import CodeType, FunctionType, MappingProxyType
from typing import Any, NamedTuple, TypeVar; from unicodedata import normalize


def constants_1(c, b, m_1, status, I_1, m_2, I_2, m_3, I_3, a, omega):
    # Position: rocker and coupler
    k1 = c * c * 0.5 - b * b * 0.5
    k2 = 1.0 / b

    # Geometry
    status = require(status, 0.0 <= m_1, 1)  # or else: The mass of body 'crank' is negative
    status = require(status, 0.0 <= I_1, 2)  # or else: A moment of inertia of body 'crank' is negative
    status = require(status, 0.0 <= m_2, 3)  # or else: The mass of body 'coupler' is negative
    status = require(status, 0.0 <= I_2, 4)  # or else: A moment of inertia of body 'coupler' is negative
    status = require(status, 0.0 <= m_3, 5)  # or else: The mass of body 'rocker' is negative
    status = require(status, 0.0 <= I_3, 6)  # or else: A moment of inertia of body 'rocker' is negative

    # Velocity: rocker and coupler
    k3 = a * omega
    k4 = 1e-12 * abs(omega)

    # Acceleration: rocker and coupler
    k5 = omega * omega
    k6 = a * k5

    # Loads: crank
    k7 = 0.5 * a
    k8 = k5 * k7
    k9 = m_1 * k8

    # Loads: coupler
    k10 = 0.5 * b * k2

    # Loads: rocker
    k11 = 0.5 * c
    return (k1, k2, status, k3, k4, k6, k7, k8, k9, k10, k11,)


def position_1(cos_theta_1, a, sin_theta_1, x_D, c, y_D, k1, sigma_D, status, k2, theta_B_guess, theta_C_guess, theta_D_guess):
    # Position: crank
    x_B = cos_theta_1 * a
    y_B = sin_theta_1 * a

    # Position: rocker and coupler
    t1 = x_D - x_B
    A_D = -c * t1
    t2 = y_D - y_B
    B_D = -c * t2
    C_D = k1 + t1 * t1 * 0.5 + t2 * t2 * 0.5
    N_D = A_D * A_D + B_D * B_D
    D_D = N_D - C_D * C_D
    W_D = sigma_D * np.sqrt(D_D)
    t3 = 1.0 / N_D
    c_3 = -t3 * (B_D * W_D - A_D * C_D)
    s_3 = t3 * (A_D * W_D + B_D * C_D)
    status = require(status, 0.0 <= D_D, 7)  # or else: Joint 'C' cannot close
    x_DC = c * c_3
    x_C = x_D + x_DC
    y_DC = c * s_3
    y_C = y_D + y_DC
    x_BC = x_C - x_B
    y_BC = y_C - y_B
    c_2 = x_BC * k2
    s_2 = y_BC * k2
    c_B = cos_theta_1 * c_2 + sin_theta_1 * s_2
    s_B = cos_theta_1 * s_2 - sin_theta_1 * c_2
    t4 = atan2(s_B, c_B)
    theta_B = t4 + 6.283185307179586 * np.rint(-0.15915494309189535 * (t4 - theta_B_guess))
    c_C = c_3 * c_2 + s_3 * s_2
    s_C = s_3 * c_2 - c_3 * s_2
    t5 = atan2(s_C, c_C)
    theta_C = t5 + 6.283185307179586 * np.rint(-0.15915494309189535 * (t5 - theta_C_guess))
    t6 = atan2(s_3, c_3)
    theta_D = t6 + 6.283185307179586 * np.rint(-0.15915494309189535 * (t6 - theta_D_guess))
    t7 = N_D * N_D
    status = require(status, abs(theta_B + theta_C + theta_D) < math.inf, 30000)
    return (x_B, y_B, D_D, W_D, c_3, s_3, status, x_DC, x_C, y_DC, y_C, x_BC, y_BC, c_2, s_2, theta_B, theta_B + 0.0,
        theta_C, theta_C + 0.0, theta_D, theta_D + 0.0, t7,)


def loads_1(sin_theta_1, k3, cos_theta_1, W_D, x_DC, y_DC, x_BC, y_BC, omega, k6, x_B, y_B, k4, M_R, k7, k8, k9, m_1, k10,
        status):
    # Velocity: rocker and coupler
    v_Bx = -sin_theta_1 * k3
    v_By = cos_theta_1 * k3
    t8 = 1.0 / W_D
    omega_2 = t8 * (x_DC * v_Bx + y_DC * v_By)
    omega_3 = t8 * (x_BC * v_Bx + y_BC * v_By)
    thetadot_C = omega_3 - omega_2
    thetadot_B = omega_2 - omega

    # Acceleration: rocker and coupler
    a_Bx = -cos_theta_1 * k6
    a_By = -sin_theta_1 * k6
    t9 = omega_3 * omega_3
    t10 = omega_2 * omega_2
    k_1 = a_Bx + x_DC * t9 - x_BC * t10
    k_2 = a_By + y_DC * t9 - y_BC * t10
    epsilon_2 = t8 * (x_DC * k_1 + y_DC * k_2)
    epsilon_3 = t8 * (x_BC * k_1 + y_BC * k_2)
    thetaddot_C = epsilon_3 - epsilon_2

    # Virtual power: rocker and coupler
    omegahat_2 = -t8 * (y_B * x_DC - x_B * y_DC)
    omegahat_3 = -t8 * (y_B * x_BC - x_B * y_BC)

    # Loads: rocker
    Q_3z = select(omega_3 < -k4, M_R, 0.0)

    # Loads: crank
    x_G1 = cos_theta_1 * k7
    y_G1 = sin_theta_1 * k7
    a_G1y = -sin_theta_1 * k8
    F_1x = cos_theta_1 * k9
    F_1y = -m_1 * (a_G1y + 9.81)

    # Loads: coupler
    x_B_G2 = x_BC * k10
    y_B_G2 = y_BC * k10
    a_G2x = a_Bx - epsilon_2 * y_B_G2 - t10 * x_B_G2
    a_G2y = a_By + epsilon_2 * x_B_G2 - t10 * y_B_G2
    status = require(status, abs(thetadot_C + thetadot_B + thetaddot_C) < math.inf, 30000)
    return (t8, omega_3, thetadot_C + 0.0, thetadot_B + 0.0, t9, epsilon_2, epsilon_2 + 0.0, epsilon_3, epsilon_3 + 0.0,
        thetaddot_C + 0.0, omegahat_2, omegahat_3, Q_3z, x_G1, y_G1, F_1x, F_1y, x_B_G2, y_B_G2, a_G2x, a_G2y,
        status,)


def reactions_1(m_2, a_G2x, a_G2y, I_2, epsilon_2, c_3, k11, s_3, epsilon_3, t9, m_3, I_3, Q_3z, x_B_G2, y_B_G2, t8, x_BC, x_DC,
        y_BC, y_DC, F_1x, F_1y, y_G1, x_G1, y_B, x_B, omegahat_2, omegahat_3, omega, status):
    # Loads: coupler
    F_2x = -m_2 * a_G2x
    F_2y = -m_2 * (9.81 + a_G2y)
    T_2z = -I_2 * epsilon_2

    # Loads: rocker
    x_D_G3 = c_3 * k11
    y_D_G3 = s_3 * k11
    a_G3x = -epsilon_3 * y_D_G3 - t9 * x_D_G3
    a_G3y = epsilon_3 * x_D_G3 - t9 * y_D_G3
    F_3x = -m_3 * a_G3x
    F_3y = -m_3 * (9.81 + a_G3y)
    T_3z = -I_3 * epsilon_3

    # Reactions: rocker and coupler
    k_3 = -Q_3z - T_3z + y_D_G3 * F_3x - x_D_G3 * F_3y
    k_4 = y_B_G2 * F_2x - T_2z - x_B_G2 * F_2y
    R_Cx = t8 * (x_BC * k_3 + x_DC * k_4)
    R_Cy = t8 * (y_BC * k_3 + y_DC * k_4)
    R_By = R_Cy - F_2y
    R_Bx = R_Cx - F_2x
    R_Dy = -F_3y - R_Cy
    R_Dx = -F_3x - R_Cx

    # Reactions: crank
    R_Ax = R_Bx - F_1x
    R_Ay = R_By - F_1y
    t11 = y_G1 * F_1x
    t12 = x_G1 * F_1y
    M_driveA = t11 + x_B * R_By - t12 - y_B * R_Bx

    # Virtual power
    vhat_G2x = -y_B - omegahat_2 * y_B_G2
    vhat_G2y = x_B + omegahat_2 * x_B_G2
    vhat_G3x = -omegahat_3 * y_D_G3
    vhat_G3y = omegahat_3 * x_D_G3
    M_driveA_vp = t11 - t12 - F_2x * vhat_G2x - F_2y * vhat_G2y - F_3x * vhat_G3x - F_3y * vhat_G3y - omegahat_3 * Q_3z - omegahat_2 * T_2z - omegahat_3 * T_3z
    P_A = omega * M_driveA
    status = require(status, abs(M_driveA_vp + P_A) < math.inf, 30000)
    return (R_Cx, R_Cx + 0.0, R_Cy, R_Cy + 0.0, R_By, R_By + 0.0, R_Bx, R_Bx + 0.0, R_Dy, R_Dy + 0.0, R_Dx, R_Dx + 0.0,
        R_Ax, R_Ax + 0.0, R_Ay, R_Ay + 0.0, M_driveA + 0.0, M_driveA + 0.0, M_driveA + 0.0, M_driveA_vp + 0.0,
        P_A + 0.0, status,)


def results_1(cos_theta_1, R_Ax, sin_theta_1, R_Ay, c_2, R_Bx, s_2, R_By, c_3, R_Cx, s_3, R_Cy, R_Dx, R_Dy, status):
    # Results: joints
    R_AX = cos_theta_1 * R_Ax + sin_theta_1 * R_Ay
    R_AY = cos_theta_1 * R_Ay - sin_theta_1 * R_Ax
    R_A = np.sqrt(R_Ax * R_Ax + R_Ay * R_Ay)
    R_BX = c_2 * R_Bx + s_2 * R_By
    R_BY = c_2 * R_By - s_2 * R_Bx
    R_B = np.sqrt(R_Bx * R_Bx + R_By * R_By)
    k_5 = cos_theta_1 * R_Bx + sin_theta_1 * R_By
    k_6 = cos_theta_1 * R_By - sin_theta_1 * R_Bx
    R_Br = np.sqrt(k_5 * k_5 + k_6 * k_6)
    R_CX = c_3 * R_Cx + s_3 * R_Cy
    R_CY = c_3 * R_Cy - s_3 * R_Cx
    R_C = np.sqrt(R_Cx * R_Cx + R_Cy * R_Cy)
    k_7 = c_2 * R_Cx + s_2 * R_Cy
    k_8 = c_2 * R_Cy - s_2 * R_Cx
    R_Cr = np.sqrt(k_7 * k_7 + k_8 * k_8)
    R_DX = c_3 * R_Dx + s_3 * R_Dy
    R_DY = c_3 * R_Dy - s_3 * R_Dx
    R_D = np.sqrt(R_Dx * R_Dx + R_Dy * R_Dy)
    status = require(status, abs(R_AX + R_AY + R_A + R_BX + R_BY + R_B + R_Br + R_CX + R_CY + R_C + R_Cr + R_DX + R_DY) < math.inf, 30000)
    return (R_AX + 0.0, R_AY + 0.0, R_A + 0.0, R_A + 0.0, R_BX + 0.0, R_BY + 0.0, R_B + 0.0, R_Br + 0.0, R_CX + 0.0,
        R_CY + 0.0, R_C + 0.0, R_Cr + 0.0, R_DX + 0.0, R_DY + 0.0, R_D, status,)


def results_2(R_D, x_BC, x_D, x_C, y_BC, y_D, y_C, W_D, omega_3, k4, theta_1, omega, status):
    # Results: angles
    k_9 = -x_BC * (x_D - x_C) - y_BC * (y_D - y_C)
    mu_C = atan2(abs(W_D), k_9)
    t13 = select(abs(omega_3) <= k4, 0.0, omega_3)
    status = require(status, abs(R_D + mu_C + t13 + theta_1 + 0.0) < math.inf, 30000)
    return (R_D + 0.0, R_D + 0.0, mu_C + 0.0, t13 + 0.0, theta_1 + 0.0, omega + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0,
        0.0 + 0.0, 0.0 + 0.0, status,)


def results_3(status):
    status = require(status, abs(0.0) < math.inf, 30000)
    return (0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0,
        0.0 + 0.0, 0.0 + 0.0, 0.0 + 0.0, status,)


# ==================== The runtime =====================================================================================
class SymmechError(Exception):
    pass
class SymmechWarning(UserWarning):
    pass
def listing(names, most=12):
    words = [str(name) for name in names]
    if len(words) > most: words = [*words[:most], f'{len(words) - most} more']
    return ' and '.join(filter(None, [', '.join(words[:-1]), *words[-1:]]))
def suggestion(name, known):
    choices = list(known); same_letters = [choice for choice in choices if choice.lower() == str(name).lower()]
    close = same_letters or get_close_matches(str(name), choices, n=3)
    if close: return f"Did you mean {' or '.join(map(repr, close))}?"
    return f'Choose from {listing(map(repr, choices))}.' if choices else 'There are none.'
SymmechError = getattr(sys.modules.get("symmech"), "SymmechError", SymmechError)  # the package's own, if it is in use
SymmechWarning = getattr(sys.modules.get("symmech"), "SymmechWarning", SymmechWarning)
LANES = 64; POSITION, STATUS, SIGNS = (0, 1, 2); TURN = 2 * math.pi; STREAMED = 2 ** 22
NOT_FINITE, SOUND = (30000, 65535); NO_LIMIT, DEGENERATE, ILL_CONDITIONED = (NOT_FINITE - 1, NOT_FINITE - 2, SOUND - 1)
MOVING, POLISHED, CONVERGED, DIVERGED = (0.0, 1.0, 2.0, 3.0); MOST_ITERATIONS = 40; CORRECTOR_ITERATIONS = 9
SET_UP = CFUNCTYPE(c_int64, c_int64); PLACE = CFUNCTYPE(None, c_int64, c_int64)
SWEEP = CFUNCTYPE(c_int64, *[c_int64] * 3, c_double, c_double, *[c_int64] * 6)
EntryPoints = namedtuple('EntryPoints', 'set_up place sweep', defaults=[])
NodeLayout = namedtuple('NodeLayout', 'angles unknowns discriminants scales phases end', defaults=[])
Stepping = namedtuple('Stepping', 'longest per_turn unit timed', defaults=[False])
Requirement = namedtuple('Requirement', 'fault message cure', defaults=[''])
DISCRIMINANT_GROWTH = 2.5; DISCRIMINANT_FLOOR = 1e-18; ANGLE_STEP = 0.12; PREDICTOR_ERROR = 0.002
SAME_DISCRIMINANT = 1e-05; SAME_ANGLE = 1e-07; TOUCHING = 1e-12; DEEPEST_TOUCH = 0.0001; SAME_CHANGE_POINT = 1e-06
WHOLE_CYCLES = 0.0001; NODE_ROUNDING = 1e-12; LIMIT_MARGIN = 0.001; AT_CHANGE_POINT = 1e-09; BESIDE_POLE = 1e-07
FORMULAS_HOLD = 0.001; FIT_RADII = (0.06, 0.015, 0.004, 0.001, 0.00025, 6e-05); FIT_ACCURACY = 1e-05
FIT_ROUNDING = 3e-13; HIDDEN_PULSE = 1e-09; HALF_THE_DIGITS = 1e-08; NEARLY_FOLDING = 1e-06
# Passing between the nodes of a traced branch and the lanes of the work buffer. Plain Python, and compiled too.
def extrapolated(nodes, row, at, before, position):
    if before == at: return nodes[at, row]
    slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
    return nodes[at, row] + slope * (position - nodes[at, POSITION])
def predict(rows, lane, nodes, at, before, to, layout):
    rows[POSITION, lane] = to
    for row in range(SIGNS, layout.discriminants):
        rows[row, lane] = nodes[at, row] if row < layout.unknowns else extrapolated(nodes, row, at, before, to)
def accept(rows, lane, nodes, at, before, layout):
    for row in range(layout.end): nodes[at, row] = rows[row, lane]
    nodes[at, STATUS] = 0.0
    for row in range(layout.angles, layout.unknowns):
        nodes[at, row] += TURN * np.rint((nodes[before, row] - nodes[at, row]) / TURN)
def rejection(rows, lane, nodes, at, before, layout):
    for row in range(layout.discriminants, layout.scales):
        old, new, floor = (nodes[at, row], rows[row, lane], DISCRIMINANT_FLOOR * abs(nodes[len(nodes) // 2, row]))
        if not (new <= DISCRIMINANT_GROWTH * old + floor and old <= DISCRIMINANT_GROWTH * new + floor): return row
    if rows[STATUS, lane] != SOUND: return STATUS
    for row in range(layout.angles, layout.unknowns):
        turned = (rows[row, lane] - nodes[at, row]) / TURN
        if abs(turned - np.rint(turned)) > ANGLE_STEP: return row
    for row in range(layout.unknowns, layout.discriminants):
        miss = rows[row, lane] - extrapolated(nodes, row, at, before, rows[POSITION, lane])
        if not abs(miss) <= PREDICTOR_ERROR * abs(rows[row - layout.unknowns + layout.scales, lane]): return row
    for row in range(layout.phases, layout.end if layout.discriminants > SIGNS else 0):
        if abs(rows[row, lane] - extrapolated(nodes, row, at, before, rows[POSITION, lane])) > TURN / 4: return row
    return 0
def interpolate(rows, count, nodes, layout, period, wrap):
    last, lane = (len(nodes) - 1, 0); low, high = (nodes[0, POSITION], nodes[last, POSITION])
    while lane < count:
        position, cycles, shift = (rows[POSITION, lane], 0.0, 0.0)
        if period:
            cycles = np.floor((position - low) / period); shift = cycles * period
        elif wrap and (not low <= position <= high): shift = wrap * np.rint((position - (low + high) / 2) / wrap)
        node, above = (0, last)
        while above - node > 1:
            middle = (node + above) // 2
            node, above = (middle, above) if nodes[middle, POSITION] <= position - shift else (node, middle)
        left, right = (nodes[node, POSITION] + shift, nodes[above, POSITION] + shift)
        outside, stop = (last == 0 or not (period or low <= position - shift <= high), lane + 1 if last else count)
        while not outside and (period or shift == 0) and (stop < count) and (left < rows[POSITION, stop] < right):
            stop += 1
        for row in range(SIGNS, layout.discriminants):
            start, slope = (nodes[node, row], 0.0)
            if outside:
                start = math.nan if row >= layout.unknowns else nodes[0 if position - shift < low else last, row]
            elif row >= layout.angles:
                start += cycles * (nodes[last, row] - nodes[0, row])
                slope = (nodes[above, row] - nodes[node, row]) / (nodes[above, POSITION] - nodes[node, POSITION])
            for each in range(np.uint64(lane), np.uint64(stop)):
                rows[row, each] = start + slope * (rows[POSITION, each] - left)
        lane = stop
Specification = namedtuple('Specification', 'title driver parameters shaping layout stepping seed cycles outputs undetermined requirements operations stroke periodic covered widest', defaults=[(), 0, None, False, lambda values, reach: reach, lambda *_: {}])
Code = namedtuple('Code', 'entries constants rows lanes', defaults=[])
Workspace = namedtuple('Workspace', 'entries address constants rows layout stepping defaults', defaults=[])
def aligned(*shape, make=np.zeros):
    memory = make(math.prod(shape) + 8); start = -memory.ctypes.data // 8 % 8
    return memory[start:start + len(memory) - 8].reshape(shape)
def workspace_for(spec, code):
    buffer, split = (aligned(len(code.constants) + code.rows * code.lanes), len(code.constants))
    buffer[:split] = code.constants
    rows, defaults = (buffer[split:].reshape(-1, code.lanes), np.array(list(spec.parameters.values()), dtype=float))
    return Workspace(code.entries, buffer.ctypes.data, buffer[:split], rows, spec.layout, spec.stepping, defaults)
# Passing a change point, which is told from a near miss by a polynomial through positions that straddle it.
STRADDLE = np.array([-4.0, -3.0, -2.0, -1.0, 1.0, 2.0, 3.0, 4.0]) / 4
STRADDLE_FIT = np.ascontiguousarray(np.linalg.inv(np.vander(STRADDLE, increasing=True)))
def fitted(rows, row, x, order):
    total = 0.0
    for power in range(len(STRADDLE) - 1, order - 1, -1):
        coefficient = 0.0
        for lane in range(len(STRADDLE)): coefficient += STRADDLE_FIT[power, lane] * rows[row, lane]
        for lowered in range(order): coefficient *= power - lowered
        total = total * x + coefficient
    return total
def touch(rows, row, order, width):
    x = 0.0
    for _ in range(4):
        bend = fitted(rows, row, x, order)
        if not bend > 0: return math.nan
        x -= fitted(rows, row, x, order - 1) / bend
    edge = min(rows[row, 0], rows[row, len(STRADDLE) - 1])
    depth = min(TOUCHING / width ** float(order), DEEPEST_TOUCH) * edge
    steep = 3.0 ** (order - 1.0) < (rows[row, 1] + rows[row, 6]) / (rows[row, 3] + rows[row, 4]) < 3.0 ** (order + 1.0)
    return x if steep and abs(x) < 0.1 and (abs(fitted(rows, row, x, 0)) <= depth) else math.nan
def cross(work, nodes, at, way, gap, landing):
    rows, layout, unit = (work.rows, work.layout, work.stepping.unit)
    last, change, beyond = (len(STRADDLE), at + way, at + 2 * way)
    middle, vertex, culprit, stale = (nodes[at, POSITION] + way * gap, math.nan, 0, True)
    for row in range(SIGNS, layout.angles): nodes[beyond, row] = nodes[at, row]
    for branch in range(layout.angles - SIGNS + 1):
        if stale:
            for lane in range(last + 1):
                position = middle + way * gap * STRADDLE[lane] if lane < last else landing
                predict(rows, lane, nodes, at, at - way, position, layout)
                for row in range(SIGNS, layout.angles if 2 * lane >= last else SIGNS):
                    rows[row, lane] = nodes[beyond, row]
            work.entries.place(work.address, last + 1)
            stale = False
        row = layout.discriminants + branch
        if row == layout.scales or nodes[at, row] <= DISCRIMINANT_GROWTH * min(rows[row, 3], rows[row, 4]): continue
        x = touch(rows, row, 2, gap / unit); stale = x == x
        if stale: nodes[beyond, SIGNS + branch] *= -1.0
        else: x = touch(rows, row, 4, gap / unit)
        if x != x or abs(x - vertex) * gap > SAME_CHANGE_POINT * unit: return False
        if culprit == 0: vertex, culprit = (x, branch + 1)
    for lane in range(last + 1):
        if rows[STATUS, lane] != SOUND or culprit == 0: return False
    accept(rows, last, nodes, beyond, at, layout)
    share = gap * (1 + vertex) / abs(landing - nodes[at, POSITION])
    for row in range(layout.end): nodes[change, row] = nodes[at, row] + share * (nodes[beyond, row] - nodes[at, row])
    for row in range(SIGNS, layout.angles): nodes[change, row] = nodes[max(at, beyond), row]
    nodes[change, STATUS] = culprit
    return True
# Continuation: follows the motion from the assembly pose, so that no value depends on the other positions asked for.
REPEATS, LIMITED, OPEN, CROWDED = (0, 1, 2, 3); Trace = namedtuple('Trace', 'first last below above', defaults=[])
def set_parameters(work, values, share):
    for index in range(len(values)):
        work.constants[index] = values[index] + (1 - share) * (work.defaults[index] - values[index])
    return work.entries.set_up(work.address)
def repeats(nodes, at, home, layout):
    for row in range(SIGNS, layout.end):
        change = nodes[at, row] - nodes[home, row]
        if layout.discriminants <= row < layout.phases:
            if abs(change) > SAME_DISCRIMINANT * abs(nodes[home, row]): return False
        elif abs(change - TURN * np.rint(change / TURN)) > SAME_ANGLE: return False
    return True
def continue_branch(work, nodes, way, step, turns):
    rows, layout, (longest, per_turn, unit, timed) = (work.rows, work.layout, work.stepping)
    home = at = len(nodes) // 2
    origin, done, newton = (nodes[home, POSITION], 0.0, layout.discriminants > layout.unknowns)
    goal = np.ceil(turns * unit / longest) if timed else per_turn if per_turn else 2.0 ** 14 if newton else 2.0 ** 26
    for _ in range(8 * len(nodes)):
        if not 40 < at < len(nodes) - 40: break
        count = (32 if step >= 1 and (not newton) else 4) - int(done / step) % (1 if step == 1 and per_turn else 2)
        count = int(min(count, (goal - done) / step))
        for lane in range(count):
            position = origin + way * longest * (done + (lane + 1) * step)
            predict(rows, lane, nodes, at, at if at == home else at - way, position, layout)
        work.entries.place(work.address, count)
        finest, row = (step < (2.0 ** (-33) if newton else 2.0 ** (-42)) * max(1.0, done), 0)
        for lane in range(count):
            row = rejection(rows, lane, nodes, at, at if at == home else at - way, layout)
            if row and finest:
                if newton or rows[STATUS, lane] != SOUND or np.isnan(rows[row, lane]): return (at, LIMITED)
                row = 0
            if row: break
            accept(rows, lane, nodes, at + way, at, layout)
            at, done = (at + way, done + step)
        if row == 0 and 2 * step <= (1.0 if per_turn or timed else max(1.0, done / 16)): step *= 2
        elif row:
            falling = layout.discriminants <= row < layout.scales and at != home and (nodes[at - way, row] > nodes[at, row] > 0)
            falling &= rows[STATUS, count - 1] == SOUND
            for order in range(2, 5 if falling and 2.0 ** (-18) < step < 0.01 * unit / longest else 0, 2):
                fall = (nodes[at - way, row] / nodes[at, row]) ** (1 / order) - 1
                gap = abs(nodes[at, POSITION] - nodes[at - way, POSITION]) / max(fall, AT_CHANGE_POINT)
                leap = step * np.ceil(2 * gap / longest / step); landing = origin + way * longest * (done + leap)
                near = leap < 13 * step and done + leap <= goal
                if near and cross(work, nodes, at, way, gap, landing):
                    at, done = (at + 2 * way, done + leap)
                    break
            step /= 2
        if done == goal:
            if per_turn and repeats(nodes, at, home, layout): return (at, REPEATS)
            if done >= turns * per_turn: return (at, OPEN)
            goal += per_turn
    return (at, CROWDED)
def first_step(work, nodes, position):
    rows, layout, home, step = (work.rows, work.layout, len(nodes) // 2, 1.0)
    while step > 2.0 ** (-14):
        for lane in range(3):
            predict(rows, lane, nodes, home, home, position + (lane - 1) * step * work.stepping.longest, layout)
        work.entries.place(work.address, 3)
        if rows[STATUS, 1] != SOUND: return 0.0
        accept(rows, 1, nodes, home + 1, home, layout)
        rejected = rejection(rows, 0, nodes, home + 1, home + 1, layout)
        if not rejected + rejection(rows, 2, nodes, home + 1, home + 1, layout):
            accept(rows, 1, nodes, home, home + 1, layout)
            return step
        step /= 2
    return 0.0
def parameter_homotopy(work, nodes, values): return False
def trace(work, nodes, seeds, values, turns):
    layout, home, step = (work.layout, len(nodes) // 2, 0.0); newton = layout.discriminants > layout.unknowns
    set_parameters(work, values, 1.0)
    for attempt in range((len(seeds) if newton else 257) + 1):
        spent = attempt == (len(seeds) if newton else 257)
        for row in range(layout.end): nodes[home, row] = seeds[attempt if newton and (not spent) else 0, row]
        if spent: return Trace(home, home, LIMITED, LIMITED)
        aside = 0.0 if newton else (attempt + 1) // 2 * work.stepping.unit / (40.7 if attempt % 2 else -40.7)
        if not newton or parameter_homotopy(work, nodes, values):
            step = first_step(work, nodes, nodes[home, POSITION] + aside)
        if step: break
    first, last, below, above = (home, home, REPEATS, REPEATS)
    for way in range(1, -2, -2):
        first, below = continue_branch(work, nodes, way, step, turns)
        if way == 1:
            last, above = (first, below)
            if above == REPEATS: return Trace(home, last, REPEATS, REPEATS)
    return Trace(first, last, below, above)
# The traced branch of one design, and what it says of the driver's reach.
MOST_TURNS = 4096; SEARCHED_TURNS = 64; MOST_LAPS = 256
@dataclass(frozen=True)
class Reach:
    low: float; high: float; period: float | None; limited_below: bool; limited_above: bool
    change_points: tuple[float, ...] = ()
    laps: int = 1; caution: str = field(default='', repr=False, compare=False)
    periodic = property(lambda self: self.period is not None)
    limited = property(lambda self: self.limited_below or self.limited_above)
    def positions(self, count=None):
        if self.caution and count is None: warnings.warn(self.caution, SymmechWarning, stacklevel=2)
        margin = LIMIT_MARGIN * (self.high - self.low)
        low, high = (self.low + margin * self.limited_below, self.high - margin * self.limited_above)
        return np.linspace(low, high, 360 * self.laps if count is None else count, endpoint=not self.periodic)
    def over_tables(self, spans, turn): return False
@dataclass(frozen=True, eq=False)
class TracedBranch:
    nodes: np.ndarray; start: float; below: int; above: int; layout: NodeLayout; stepping: Stepping
    span = cached_property(lambda self: (float(self.nodes[0, POSITION]), float(self.nodes[-1, POSITION])))
    squares = property(lambda self: self.nodes[:, self.layout.discriminants:self.layout.scales])
    stroke = property(lambda self: TURN if self.stepping.per_turn else self.stepping.unit)
    period = cached_property(lambda self: TURN * round((self.span[1] - self.span[0]) / TURN) if self.above == REPEATS else 0.0)
    @cached_property
    def gains(self):
        first, last = self.nodes[[0, -1], :self.layout.discriminants]
        return TURN * np.rint((last - first) / TURN) if self.period else np.zeros(len(first))
    wrap = cached_property(lambda self: TURN if self.stepping.per_turn and self.layout.phases == self.layout.end else 0.0)
    changes = cached_property(lambda self: self.nodes[self.nodes[:, STATUS] > 0, POSITION])
    unfinished = cached_property(lambda self: self.cut_short in (self.below, self.above) and self.layout.discriminants > SIGNS)
    cut_short = property(lambda self: OPEN if self.stepping.per_turn or self.stepping.timed else CROWDED)
    @cached_property
    def ill_conditioned(self):
        places, squares = (self.nodes[:, POSITION], self.squares); signed = self.nodes[0, SIGNS:self.layout.angles] != 0
        share = np.where(signed, HALF_THE_DIGITS, HALF_THE_DIGITS ** 2)
        small = (squares < share * squares.max(axis=0)).any(axis=1)
        for node in np.flatnonzero(small):
            around = squares[abs(places - places[node]) <= self.stepping.unit]
            small[node] = (squares[node] < share * around.max(axis=0)).any()
        edges = np.flatnonzero(np.diff(small, prepend=False, append=False)).reshape(-1, 2) if small.any() else ()
        slack = NODE_ROUNDING * self.stepping.unit
        return [(places[first] - slack, places[end - 1] + slack) for first, end in edges]
    @cached_property
    def near_misses(self):
        places, squares = (self.nodes[:, POSITION], self.squares)
        signed, inner = (self.nodes[0, SIGNS:self.layout.angles] != 0, squares[1:-1])
        deep = signed & (inner < NEARLY_FOLDING * squares.max(axis=0))
        if not (self.stepping.per_turn and deep.any()): return places[:0]
        dips = places[1:-1][(deep & (inner < squares[:-2]) & (inner <= squares[2:])).any(axis=1)]
        others = np.concatenate([self.changes, () if self.period else self.span])
        return np.radians(np.degrees(dips[(abs(dips[:, None] - others) > 0.1).all(axis=1)]).round(1))
    @cached_property
    def eventful(self):
        squares = self.squares; shallow = (squares >= NEARLY_FOLDING * squares.max(axis=0)).all()
        doubtful = not shallow and (self.ill_conditioned or len(self.near_misses))
        return bool(len(self.changes) or doubtful or (self.stepping.timed and self.above == LIMITED))
    @cached_property
    def arguments(self):
        steady = self.layout.angles == self.layout.discriminants and (not len(self.changes))
        return (self.nodes.ctypes.data, 1 if steady else len(self.nodes), self.period, self.wrap)
    def is_ill_conditioned(self, positions):
        found, repeat = (np.zeros(positions.shape, dtype=bool), self.period or self.wrap)
        for low, high in self.ill_conditioned:
            gap = positions - (low + high) / 2
            found |= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) <= (high - low) / 2
        return found
    def turns_to(self, positions):
        if not (self.unfinished and positions.size): return 0
        low, high, cut = (positions.min() - self.stepping.unit, positions.max() + self.stepping.unit, self.cut_short)
        if (self.below != cut or low >= self.span[0]) and (self.above != cut or high <= self.span[1]): return 0
        turns = max(self.start - low, high - self.start) / self.stroke
        return 2 ** math.ceil(math.log2(turns)) if turns < MOST_TURNS else MOST_TURNS + 1
    def nearest_change(self, positions):
        nearest, repeat = (np.full(positions.shape, np.inf), self.period or self.wrap)
        for change in self.changes:
            here = change + repeat * np.rint((positions - change) / repeat) if repeat else change
            if not self.period:
                here = np.where((self.span[0] <= positions) & (positions <= self.span[1]), change, here)
            nearest = np.where(abs(here - positions) < abs(nearest - positions), here, nearest)
        return nearest
    def seeds(self):
        regular = self.nodes[self.nodes[:, STATUS] == 0]
        places = np.searchsorted(regular[:, POSITION], np.linspace(*self.span, 14)[1:-1])
        picked = regular[np.unique(places.clip(0, len(regular) - 1))]
        return picked[np.argsort(abs(picked[:, POSITION] - self.start), kind='stable')]
    def within(self, low, high, periodic): return False
    def reach(self, cycles=()):
        """Returns the driver's range. `cycles` says how often each load repeats in one period of the motion."""
        if len(self.nodes) == 1:
            raise SymmechError("The mechanism cannot be assembled at any position. Check the parameters' values.")
        if self.period:
            changes = (self.changes % self.period).tolist()
            changes = sorted((0.0 if min(change, self.period - change) < AT_CHANGE_POINT else change for change in changes))
            count = common_multiple(cycles, round(SEARCHED_TURNS * TURN / self.period))
            changes = [change + lap * self.period for lap in range(count) for change in changes]
            laps = count_laps(count * self.period / TURN, *(count * abs(number) / 2 for number in cycles))
            return Reach(0.0, count * self.period, count * self.period, False, False, tuple(changes), laps)
        low, high = self.span
        if self.stepping.per_turn and self.below == self.above == OPEN: low, high = (0.0, TURN)
        else:
            low = low if self.below == LIMITED else self.start - self.stroke
            high = high if self.above == LIMITED else self.start + self.stroke
        changes = [change for change in self.changes.tolist() if low <= change <= high]
        laps = count_laps((high - low) / TURN) if self.stepping.per_turn else 1
        return Reach(low, high, None, self.below == LIMITED, self.above == LIMITED, tuple(changes), laps)
def count_laps(*counts): return min(round(max(1, *filter(math.isfinite, counts))), MOST_LAPS)
def common_multiple(cycles, most):
    finite = [number for number in cycles if math.isfinite(number)]
    for count in range(1, most + 1):
        if all((abs(math.remainder(count * number, 1)) < WHOLE_CYCLES for number in finite)): return count
    longest = max((1 / abs(number) for number in finite if number), default=1)
    return math.ceil(longest) if longest <= most else 1
NO_VALUE = Requirement('singular', 'The formulas have no finite value', 'The mechanism is singular there, or a load is undefined. Leave out such positions, or check the parameters.')
FLAT = Requirement('singular', 'The mechanism is singular', 'It lies flat there, at a change point, where some results have no finite limit or jump with a load. Leave out that position, or ask only for outputs that stay finite.')
DEAD_POINT = Requirement('singular', 'A motor is at a dead point, or the linkage lies flat,', 'Forces or rates grow without bound there. Change the path, or put the motor at another joint.')
SINGULAR_DESIGN = Requirement('singular', 'These parameters make the mechanism singular', 'A divisor of its formulas vanishes but for rounding, as with hinges in line or parallel slides. Change the dimensions or angles.')
NEARLY_SINGULAR = Requirement('caution', 'The mechanism is very nearly singular', 'Rounding leaves fewer than eight sound digits there. `evaluate` gives them all.')
NEARLY_FLAT = Requirement('caution', 'The linkage all but lies flat, and swerves,', 'If it is meant to fold there, as a parallelogram does, give the lengths that must agree to all their digits.')
def place(position, turning, decimals=2):
    if not turning: return f'{position:.6g}'
    degrees = round(math.degrees(position), decimals) + 0.0
    return f'{degrees:.10g}°'
def places(positions, stepping):
    turning, (sign, word) = (bool(stepping.per_turn), ('t = ', 'instants') if stepping.timed else ('', 'positions'))
    if len(positions) <= 4:
        return f'at {sign}' + listing(dict.fromkeys((place(position, turning) for position in sorted(positions))))
    low, high = (place(positions.min(), turning), place(positions.max(), turning))
    return f'at {sign}{low}' if low == high else f'at {len(positions)} {word} between {sign}{low} and {high}'
def reach_in_words(branch, joint):
    if len(branch.nodes) == 1: return 'With these parameters it cannot be assembled anywhere.'
    turning = bool(branch.stepping.per_turn)
    low, high = (f'{round(math.degrees(end), 1) + 0.0:.1f}°' if turning else f'{end:.6g}' for end in branch.span)
    if branch.stepping.timed:
        enters = f'The path enters the workspace at t = {low}. ' * (branch.below == LIMITED and branch.span[0] > 0)
        return (enters + f'The path leaves the workspace at t = {high}.' * (branch.above == LIMITED)).strip()
    if branch.below == branch.above == LIMITED:
        radians = ' ({:.4f} to {:.4f} rad)'.format(*branch.span) if turning else ''
        return f'The reachable range of driver {joint} is {low} to {high}{radians}.'
    if LIMITED in (branch.below, branch.above):
        return f'The reachable range of driver {joint} ends at {(low if branch.below == LIMITED else high)}.'
    return ''
def complaint(failed, positions, branch, joint):
    if branch is None or failed.fault == 'parameter': return f"{failed.message.rstrip('.')}. {failed.cure}".strip()
    parts = [f"{failed.message.rstrip('.')} {places(positions, branch.stepping)}."]
    if failed.fault == 'assembly': parts.append(reach_in_words(branch, joint))
    return ' '.join(filter(None, [*parts, failed.cure]))
def warn(message):
    level, frame, ours = (1, sys._getframe(), (__name__, 'symmech'))
    while frame.f_back and str(frame.f_globals.get('__name__')).partition('.')[0] in ours:
        level, frame = (level + 1, frame.f_back)
    warnings.warn(message, SymmechWarning, stacklevel=level)
DEFERRED = SOUND; DesignBatch = namedtuple('DesignBatch', 'positions circle shaping seeds turns paired', defaults=[])
def is_uneventful(work, seeds):
    rows, layout, count = (work.rows, work.layout, int(work.stepping.per_turn) + 2)
    if layout.angles < layout.discriminants or not 2 < count <= rows.shape[1]: return False
    for lane in range(count): rows[POSITION, lane] = seeds[0, POSITION] + (lane - 1) * work.stepping.longest
    for row in range(SIGNS, layout.angles):
        for lane in range(count): rows[row, lane] = seeds[0, row]
    work.entries.place(work.address, count)
    calm = True
    for lane in range(count): calm &= rows[STATUS, lane] == SOUND
    for row in range(layout.discriminants, layout.scales):
        calm &= abs(rows[row, 1] - rows[row, count - 1]) < SAME_DISCRIMINANT ** 2 * rows[row, 1]
        for lane in range(count - 1):
            one, other = (rows[row, lane], rows[row, lane + 1])
            calm &= (one < DISCRIMINANT_GROWTH * other) & (other < DISCRIMINANT_GROWTH * one)
    return calm
def follow_design(work, nodes, seeds, values, turns):
    layout = work.layout
    if layout.discriminants == SIGNS or is_uneventful(work, seeds): return (np.int64(seeds.ctypes.data), 1, 0.0, 0.0)
    first, last, below, above = trace(work, nodes, seeds, values, turns)
    count = 1 if layout.angles == layout.discriminants else last + 1 - first
    for node in range(first, last + 1): count *= nodes[node, STATUS] == 0 and below != CROWDED and (above != CROWDED)
    period = TURN * np.rint((nodes[last, POSITION] - nodes[first, POSITION]) / TURN) if above == REPEATS else 0.0
    wrap = TURN if work.stepping.per_turn and layout.phases == layout.end else 0.0
    return (np.int64(nodes.ctypes.data) + 8 * layout.end * first, int(count), period, wrap)
def summarise_designs(work, nodes, survey, designs, figures, status):
    path, count, period, wrap, total = (0, 0, 0.0, 0.0, 1 if survey.paired else len(survey.positions))
    for design in range(len(designs)):
        values, same = (designs[design], design > 0); worst = set_parameters(work, values, 1.0)
        for index in survey.shaping: same &= values[index] == designs[design - 1, index]
        if not same: path, count, period, wrap = follow_design(work, nodes, survey.seeds, values, survey.turns)
        if worst > NOT_FINITE and count:
            own, out = (design * survey.paired, figures[design].ctypes.data)
            at, circle = (survey.positions[own:].ctypes.data, survey.circle[2 * own:].ctypes.data)
            worst = min(worst, work.entries.sweep(work.address, path, count, period, wrap, at, circle, total, out, 0, 0))
        status[design] = DEFERRED if worst > NOT_FINITE and (not count) else worst % SOUND
STAMP = 'compiled_'
def cache_folder():
    if (chosen := os.environ.get('SYMMECH_CACHE_DIR')): return Path(chosen).expanduser() / 'kernels'
    base = os.environ.get('XDG_CACHE_HOME') or os.environ.get('LOCALAPPDATA') or Path.home() / '.cache'
    return Path(base) / 'symmech' / 'kernels'
def stamp_file(fingerprint):
    folder = cache_folder()
    folder.mkdir(mode=448, parents=True, exist_ok=True)
    facts = folder.stat()
    if hasattr(os, 'getuid') and (facts.st_uid != os.getuid() or facts.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        raise PermissionError(folder)
    with suppress(FileExistsError): (folder / f'{STAMP}{fingerprint}.py').touch(exist_ok=False)
    return folder / f'{STAMP}{fingerprint}.py'
COMPILING = threading.RLock()
if hasattr(os, 'register_at_fork'):
    os.register_at_fork(before=COMPILING.acquire, after_in_parent=COMPILING.release, after_in_child=COMPILING.release)
COMPILED: dict[str, Any] = {}
def contents(code):
    return [code.co_code, code.co_names, *(contents(c) if isinstance(c, CodeType) else c for c in code.co_consts)]
class Compiler:
    def __init__(self, replaced, **options):
        self.replaced, self.options = (replaced, {'error_model': 'numpy', **options})
        self.callees: dict[FunctionType, Any] = {}
    def callee(self, function):
        import numba
        if function not in self.callees:
            self.callees[function] = None
            options = self.options | {'no_cpython_wrapper': True, 'no_cfunc_wrapper': True} | vars(function).get('options', {})
            self.callees[function] = numba.njit(self.copy(function), **options)
        return self.callees[function]
    def copy(self, function):
        known, scope = (function.__globals__ | self.replaced, {'__name__': 'builtins'})
        facts = [contents(function.__code__), repr(self.options), vars(function)]
        for name in filter(known.__contains__, function.__code__.co_names):
            value = scope[name] = self.callee(known[name]) if isinstance(known[name], FunctionType) else known[name]
            if isinstance(value, np.ndarray): facts.append(value.tobytes())
            elif isinstance(value, int | float | tuple): facts.append(value)
            else:
                record = hasattr(value, '_fields') and (value.__module__, value._fields)
                facts.append((getattr(value, '__qualname__', name), record))
        copy = FunctionType(function.__code__, scope, function.__name__)
        copy.__qualname__ = f'{function.__name__}_{hashlib.sha256(repr(facts).encode()).hexdigest()[:32]}'
        return copy
    def compile(self, function, decorator, signature, cached=True):
        with COMPILING:
            copy, stamp = (self.copy(function), None); name, plain = (copy.__qualname__, copy.__code__)
            if cached and name not in COMPILED:
                with suppress(Exception):
                    copy.__code__ = plain.replace(co_filename=str((stamp := stamp_file(name))))
                    COMPILED[name] = decorator(signature, cache=True, **self.options)(copy)
            if name not in COMPILED:
                for entry in stamp.parent.rglob(f'{STAMP}{name}*') if stamp else ():
                    with suppress(OSError): entry.unlink()
                copy.__code__ = plain
                COMPILED[name] = decorator(signature, **self.options)(copy)
            return COMPILED[name]
LARGEST_ANGLE = 2.0 ** 47; select: Any = None; fma: Any = None; bits_of: Any = None; float_of: Any = None
def sincos(x):
    shifted = fma(x, 0.6366197723675814, 1.5 * 2.0 ** 52); k, quarters = (shifted - 1.5 * 2.0 ** 52, bits_of(shifted))
    r = fma(k, 1.4973849048591698e-33, fma(k, -6.123233995736766e-17, fma(k, -1.5707963267948966, x))); z = r * r
    odd = (1.5909586259664817e-10 * z - 2.505100965701512e-08) * z + 2.755731549825422e-06
    odd = ((odd * z - 0.00019841269835557402) * z + 0.00833333333333013) * z - 0.16666666666666663
    even = (-1.1377287823401528e-11 * z + 2.0876069826994483e-09) * z - 2.7557316893681153e-07
    even = ((even * z + 2.4801587298014246e-05) * z - 0.0013888888888886886) * z + 0.041666666666666664
    s, c = (r + r * z * odd, 1.0 + z * (z * even - 0.5)); swapped = quarters & 1 != 0
    s, c = (bits_of(select(swapped, c, s)), bits_of(select(swapped, s, c)))
    return (float_of(s ^ (quarters & 2) << 62), float_of(c ^ (quarters + 1 & 2) << 62))
def atan2(y, x):
    steep = abs(y) > abs(x); rise, run = (select(steep, abs(x), abs(y)), select(steep, abs(y), abs(x)))
    far, middle = (rise > 0.72 * run, rise > 0.25 * run); pivot = select(far, 1.0, select(middle, 0.5, 0.0))
    t = (rise - pivot * run) / select((run == 0.0) & (rise == 0.0), 1.0, run + pivot * rise); z = t * t; w = z * z
    tail = z * (1 / 21) - 1 / 19 + w * (z * (1 / 25) - 1 / 23) - w * w * (1 / 27)
    series = z * (1 / 5) - 1 / 3 + w * (z * (1 / 9) - 1 / 7)
    series += w * w * (z * (1 / 13) - 1 / 11 + w * (z * (1 / 17) - 1 / 15) + w * w * tail)
    rest = t * z * series + select(far, 3.061616997868383e-17, select(middle, 2.2698777452961687e-17, 0.0))
    angle = select(far, 0.7853981633974483, select(middle, 0.4636476090008061, 0.0)) + (t + rest)
    angle = select(steep, 1.5707963267948966 - (angle - 6.123233995736766e-17), angle)
    angle = select(x < 0.0, 3.141592653589793 - (angle - 1.2246467991473532e-16), angle)
    return select(y < 0.0, -angle, angle)
def sign(x): return select(x > 0.0, 1.0, select(x < 0.0, -1.0, x))
# Limits at a change point and values beside it, where the formulas tend to 0/0 and lose their digits.
HIGHEST_POLE = 6; SPREAD = 4; SIDE = 2.5 - 1.5 * np.cos(np.linspace(0, np.pi, 12))
NEIGHBOURS = np.concatenate([-SIDE[::-1], SIDE]); INSIDE = np.array([1 / 4, 1 / 16, 1 / 64, 1 / 256, 1 / 1024])
class Fit(NamedTuple):
    chosen: slice; degree: int; centre: float; half: float; gain: float
    def basis(self, x): return chebyshev.chebvander((x - self.centre) / self.half, self.degree)
BOTH_SIDES, BEFORE, AFTER = range(3)
FITS = (Fit(slice(None), 17, 0.0, SPREAD, 30.0), Fit(slice(len(SIDE)), 7, -2.5, 1.5, 3000.0), Fit(slice(len(SIDE), None), 7, 2.5, 1.5, 3000.0))
class LaurentSeries(NamedTuple):
    coefficients: np.ndarray; limit: np.ndarray; error: np.ndarray; order: np.ndarray
    def of(self, chosen): return LaurentSeries(*(part[chosen] for part in self))
    def at(self, side, x):
        return self.coefficients @ FITS[side].basis(x).T / (x ** np.arange(HIGHEST_POLE + 1)[:, None])[self.order]
class Expansion(NamedTuple):
    outputs: np.ndarray; radius: float; sides: dict[int, LaurentSeries]; size: np.ndarray; limitless: np.ndarray
    poles = property(lambda self: self.outputs[sum((series.order for series in self.sides.values())) > 0])
@cache
def least_squares(side):
    fit = FITS[side]; basis = fit.basis(NEIGHBOURS[fit.chosen])
    return (basis.T, np.linalg.pinv(basis).T, fit.basis(np.zeros(1))[0])
def series_of(samples, noise, side):
    fit, (basis, inverse, at_zero) = (FITS[side], least_squares(side))
    powers = np.arange(HIGHEST_POLE + 1)[:, None]; weights = (NEIGHBOURS[fit.chosen] ** powers)[:, None]
    data = samples[:, fit.chosen] * weights; coefficients = data @ inverse
    allowed = 10 * abs(noise[:, fit.chosen] * weights).max(axis=2) + FIT_ROUNDING * abs(data).max(axis=2)
    limit, error = (coefficients @ at_zero, fit.gain * allowed)
    good = (abs(coefficients @ basis - data).max(axis=2) <= allowed) & ((powers == 0) | (abs(limit) > error))
    best = (good.argmax(axis=0), np.arange(len(samples)))
    return LaurentSeries(coefficients[best], limit[best], error[best], np.where(good[best], best[0], -1))
def sampled(formulas, centre, offsets, unit):
    grain = abs(np.spacing(centre)); nudge = max(AT_CHANGE_POINT * unit, 64 * grain)
    found = formulas(centre + np.concatenate([offsets - nudge, offsets, offsets + nudge]))
    below, samples, above = np.split(found, 3, axis=1)
    return (samples, abs(below - 2 * samples + above) + abs(above - below) * grain / nudge)
def fit_holds(series, side, inner, noise, precise):
    x = -INSIDE if side == BEFORE else INSIDE
    inner, noise = (values[:, :len(x)] if side == BEFORE else values[:, len(x):] for values in (inner, noise))
    fitted = series.at(side, x); doubt = series.error[:, None] / INSIDE ** series.order[:, None]
    wrong = abs(fitted - inner) > 100 * noise + 0.01 * abs(fitted) + doubt
    return (series.order >= 0) & ((series.order == 0) | ~wrong.any(axis=1)) & (series.error <= precise)
def expansions_around(formulas, branch, centre):
    unit = branch.stepping.unit; expansions: list[Expansion] = []; pending = None
    for radius in FIT_RADII:
        offsets = radius * unit * np.concatenate([NEIGHBOURS, -INSIDE, INSIDE])
        if radius > FORMULAS_HOLD and (abs(branch.nearest_change(centre + 3 * offsets) - centre) > SAME_CHANGE_POINT * unit).any():
            continue
        found = sampled(formulas, centre, offsets, unit)
        pending = np.arange(len(found[0])) if pending is None else pending
        (samples, inner), (noise, inner_noise) = (np.split(part[pending], [len(NEIGHBOURS)], axis=1) for part in found)
        size = abs(samples).max(axis=1)
        precise = size * FIT_ACCURACY if radius < FORMULAS_HOLD else np.full(len(size), np.inf)
        whole, before, after = (series_of(samples, noise, side) for side in (BOTH_SIDES, BEFORE, AFTER))
        smooth = fit_holds(whole, BOTH_SIDES, inner, inner_noise, precise)
        expansions.append(Expansion(pending[smooth], radius, {BOTH_SIDES: whole.of(smooth)}, size[smooth], whole.order[smooth] > 0))
        held = ~smooth & fit_holds(before, BEFORE, inner, inner_noise, precise)
        held &= fit_holds(after, AFTER, inner, inner_noise, precise)
        meet = (before.order + after.order == 0) & (abs(after.limit - before.limit) <= after.error + before.error)
        expansions.append(Expansion(pending[held], radius, {BEFORE: before.of(held), AFTER: after.of(held)}, size[held], ~meet[held]))
        pending = pending[~(smooth | held)]
        if not pending.size: break
    return [expansion for expansion in expansions if expansion.outputs.size]
def fitted_values(expansions, gaps, direct):
    result = np.where(abs(gaps) >= FORMULAS_HOLD, direct, np.nan)
    for expansion in expansions:
        x, plain, size = (gaps / expansion.radius, direct[expansion.outputs], expansion.size[:, None])
        values, error = (plain, 0.0)
        for side, series in expansion.sides.items():
            values = np.where((abs(x) < 1) & (x >= 0 if side == AFTER else True), series.at(side, x), values)
            error = error + series.error[:, None]
        values[np.ix_(expansion.limitless, abs(gaps) < AT_CHANGE_POINT)] = np.nan
        difference = abs(values - plain)
        hidden = (abs(gaps) >= FORMULAS_HOLD) & (difference * x ** 4 > error + HIDDEN_PULSE * size)
        result[expansion.outputs] = np.where(hidden | (difference <= FIT_ROUNDING / 3 * size), plain, values)
    return result
WORTH_THREADS = 40000000.0; PIECE = 2 ** 30
def thread_count():
    if (numba := sys.modules.get('numba')):
        with suppress(ValueError, AttributeError): return numba.threading_layer() and numba.get_num_threads()
    cores = len(os.sched_getaffinity(0)) if hasattr(os, 'sched_getaffinity') else os.cpu_count() or 1
    chosen = str(getattr(getattr(numba, 'config', None), 'NUMBA_NUM_THREADS', os.environ.get('NUMBA_NUM_THREADS')))
    return int(chosen) if chosen.isdigit() else cores
def share(job, count, cost, longest=2 ** 62):
    threads = max(1, min(thread_count(), count, int(2 * count * cost / WORTH_THREADS)))
    size = max(1, min(int((PIECE if threads == 1 else WORTH_THREADS / 2) / cost), longest))
    starts, stopping = (range(0, count, size), threading.Event())
    stretches = [deque(starts[len(starts) * k // threads:len(starts) * (k + 1) // threads]) for k in range(threads)]
    def work(thread):
        own, results = (stretches[thread], [])
        while any(stretches) and (not stopping.is_set()):
            try: start = own.popleft() if own else max(stretches, key=len).pop()
            except IndexError: continue
            results.append(job(start, min(start + size, count)))
        return results
    if threads == 1: return work(0)
    with ThreadPoolExecutor(threads - 1) as pool:
        try:
            helpers = list[Future[list[object]]]()
            with suppress(RuntimeError): helpers.extend((pool.submit(work, thread) for thread in range(1, threads)))
            return work(0) + [result for helper in helpers for result in helper.result()]
        finally: stopping.set()
@cache
def most_bytes():
    try: memory = os.sysconf('SC_PAGE_SIZE') * os.sysconf('SC_PHYS_PAGES')
    except (AttributeError, ValueError, OSError): memory = 2 ** 34
    try:
        with open('/sys/fs/cgroup/memory.max') as file: return min(memory, int(file.read())) // 2
    except (OSError, ValueError): return memory // 2
def afford(numbers, what, cure):
    if 8 * numbers > most_bytes():
        raise SymmechError(f'{what} would take {8 * numbers / 1000000000.0:,.1f} GB of memory. The limit is {most_bytes() / 1000000000.0:.1f} GB, half of what this machine has. {cure}')
    try: np.empty(numbers * 5 // 4 if numbers > 2 ** 20 else 0)
    except MemoryError:
        raise SymmechError(f'{what} need {8 * numbers / 1000000000.0:,.2f} GB, more than this process may take. {cure}') from None
# Traces a model's branch for any parameters, and remembers the latest ones.
MOST_NODE_VALUES = 2 ** 26; PATIENCE = 1.0
class CompiledWhenHot:
    compiler = Compiler({}, forceinline=True)
    def __init__(self, function):
        self.function, self.spent = (function, 0.0); self.compiled: Any = None
    def __call__(self, *arguments, ahead=0.0):
        if self.compiled: return self.compiled(*arguments)
        start = time.thread_time()
        with np.errstate(all='ignore'): result = self.function(*arguments)
        self.spent += (took := (time.thread_time() - start))
        if self.spent + ahead * took > PATIENCE: self.compile(arguments)
        return result
    def compile(self, arguments):
        with COMPILING:
            import numba
            if not (self.compiled or numba.config.DISABLE_JIT):
                cached = getattr(sys.modules.get(Workspace.__module__), 'Workspace', None) is Workspace
                types = tuple(map(numba.typeof, arguments))
                compiled = self.compiler.compile(self.function, partial(numba.njit, nogil=True), types, cached)
                self.compiled = compiled.get_overload(compiled.signatures[0])
HOT_TRACE = CompiledWhenHot(trace)
class Tracer(threading.local):
    def __init__(self, spec, workspace, native=True):
        self.spec, self.work, self.trace = (spec, workspace(), HOT_TRACE if native else trace)
        self.shaping, self.traced = (np.array(spec.shaping, dtype=np.int64), lru_cache(maxsize=64)(self.retraced))
        self.followed = spec.layout.discriminants > SIGNS
        self.idle = TracedBranch(np.zeros((2, spec.layout.end)), 0.0, OPEN, OPEN, spec.layout, spec.stepping)
        self.known_seeds = np.array([spec.seed])
        self.ready: Workspace | None = None
    def seeds(self):
        if len(self.known_seeds) == 1 and self.spec.layout.unknowns < self.spec.layout.discriminants:
            self.known_seeds = np.concatenate([self.known_seeds, self.branch(self.work.defaults).seeds()])
        return self.known_seeds
    def branch(self, values, turns=0):
        return self.traced(values[self.shaping].tobytes(), turns or 2) if turns or self.followed else self.idle
    def covering(self, values, positions, turns=0):
        branch = self.branch(values, turns)
        return self.branch(values, more) if (more := branch.turns_to(positions)) else branch
    def reach(self, values):
        if self.spec.driver is None: return Reach(0.0, 0.0, None, False, False)
        if self.spec.stroke:
            low, high = map(float, self.spec.stroke(values))
            if not low < high:
                raise SymmechError(f'The stroke or period runs from {low:g} to {high:g}. Give parameters that make it rise.')
            return self.covering(values, np.array([low, high]), 2).within(low, high, self.spec.periodic)
        branch = self.branch(values, 2)
        branch = self.branch(values, SEARCHED_TURNS) if branch.cut_short in (branch.below, branch.above) else branch
        with np.errstate(all='ignore'), suppress(ValueError, ArithmeticError):
            return self.spec.covered(values, branch.reach(self.spec.cycles(values, branch.gains)))
        return branch.reach()
    def retraced(self, shape, turns):
        values, layout, stepping, room = (self.work.defaults.copy(), self.spec.layout, self.spec.stepping, 2048)
        values[self.shaping] = np.frombuffer(shape)
        seeds = self.known_seeds[:1] if (values == self.work.defaults).all() else self.seeds(); self.ready = None
        while room * layout.end <= MOST_NODE_VALUES:
            nodes = np.empty((room, layout.end))
            with np.errstate(all='ignore'):
                first, last, *ends = self.trace(self.work, nodes, seeds, values, min(turns, MOST_TURNS))
            start = float(nodes[room // 2, POSITION])
            branch = TracedBranch(nodes[first:last + 1].copy(), start, ends[0], ends[1], layout, stepping)
            if turns > MOST_TURNS and branch.cut_short in ends: break
            crowded = [abs(end - start) for end, why in zip(branch.span, ends) if why == CROWDED]
            if not crowded or (not stepping.per_turn and min(crowded) >= turns * stepping.unit): return branch
            if room > 10 ** 5 and min(crowded) < branch.stroke:
                raise SymmechError('The motion cannot be followed, as rounding hides where it goes. Two flat positions nearly coincide, or a move ends in one. Make the two coincide exactly, or keep them further apart.')
            room *= 8
        raise SymmechError(f'This motion does not repeat, and can be followed for {MOST_TURNS} turns at most, or fewer if it is intricate. Ask for positions nearer to the assembly pose.')
BYTE_OF = c_char.from_buffer
def circle_of(positions):
    with np.errstate(invalid='ignore'): return np.concatenate([np.sin(positions), np.cos(positions)])
class MachineCode:
    def __init__(self, spec, compile):
        self.spec, self.compile = (spec, cache(compile)); code = self.compile(LANES, False)
        self.tracer = Tracer(spec, lambda: workspace_for(spec, code))
        self.defaults, self.usual = (self.tracer.work.defaults, self.tracer.branch(self.tracer.work.defaults))
        self.cost = spec.operations * (4 if spec.layout.scales < spec.layout.phases else 1) + 8 * len(spec.outputs) + 20
        flat = DEAD_POINT if spec.stepping.timed else FLAT
        self.requirements = {NO_LIMIT: flat, DEGENERATE: SINGULAR_DESIGN, NOT_FINITE: NO_VALUE}
        self.requirements |= {ILL_CONDITIONED: NEARLY_SINGULAR}
        for first in (1, NOT_FINITE + 1): self.requirements |= dict(enumerate(spec.requirements, first))
        self.expansions: dict[tuple[bytes, float], list[Expansion]] = {}
    def set_up(self, values):
        work, self.tracer.ready = (self.tracer.work, None)
        work.constants[:len(values)] = values
        if (status := work.entries.set_up(work.address)) == SOUND and values is self.defaults: self.tracer.ready = work
        return status
    def failures(self, values):
        self.set_up(values)
        return [self.requirements[int(code)] for code in self.tracer.work.constants[len(values):][:2] if code != SOUND]
    def run(self, values, branch, positions, out, status=0):
        if (count := len(positions)) * self.cost < WORTH_THREADS:
            return self.run_part(values, branch, positions, out, status, 0, count)
        job = partial(self.run_part, values, branch, positions, out, status)
        return all(share(lambda start, stop: job(start * LANES, min(stop * LANES, count)), -(-count // LANES), self.cost * LANES))
    def run_part(self, values, branch, positions, out, status, start, stop):
        work, sound, circle = (values is self.defaults and self.tracer.ready, True, None)
        if not work: work, sound = (self.tracer.work, self.set_up(values) == SOUND)
        if start == stop: return sound
        if status and abs(positions[start:stop]).max() >= LARGEST_ANGLE: circle = circle_of(positions[start:stop])
        source, target = (addressof(BYTE_OF(positions)) + 8 * start, addressof(BYTE_OF(out)) + 8 * start)
        return (self.compile(LANES, True) if status or branch.eventful else work).entries.sweep(work.address, *branch.arguments, source, 0 if circle is None else circle.ctypes.data, stop - start, target, len(positions), status and status + 2 * start) == SOUND and sound
    def statuses(self, values, branch, positions, out):
        status = np.zeros(len(positions), np.uint16)
        self.run(values, branch, positions, out, status.ctypes.data)
        status[status == SOUND] = 0
        return status
# A kernel for one position at a time, to call from other numba code.
KEPT: list[object] = []; ROOM = 1024
def one_position(code, base, varying, slowly):
    with COMPILING:
        import numba
        from numba import literal_unroll
        single, wide = (code.compile(1, True), code.compile(LANES, False))
    if numba.config.DISABLE_JIT:
        return lambda at, *given: slowly(at, np.array([*(dict(enumerate(base)) | dict(zip(varying, given))).values()]))
    spec, branch, work = (code.spec, code.tracer.branch(base), workspace_for(code.spec, single))
    KEPT.append((code, branch, work, (seeds := code.tracer.seeds())))
    sound = set_parameters(work, base, 1.0) == SOUND or bool(varying)
    (prepare, _, sweep), (wide_set_up, wide_place, wide_sweep) = (single.entries, wide.entries)
    usual, constants, places = (branch.arguments, work.constants.copy(), np.array(varying, np.int64))
    reshaping = code.tracer.followed and (not set(varying).isdisjoint(spec.shaping))
    low, high = branch.span if branch.unfinished and (not reshaping) else (-np.inf, np.inf)
    changes, repeat = (np.array(() if reshaping else branch.changes, float), branch.period or branch.wrap)
    layout, stepping, defaults, blank, stroke = (spec.layout, spec.stepping, code.defaults, wide.constants, branch.stroke)
    outputs, known, size, lanes = (len(spec.outputs), len(base), len(constants) + single.rows, wide.rows * LANES)
    radius, follow = (FIT_RADII[0] * stepping.unit, CompiledWhenHot.compiler.callee(follow_design))
    private, shared, folds = (bool(varying or single.rows), work.address, bool(len(changes)))
    @numba.njit
    def retraced(position, values, nodes):
        buffer, entries = (np.concatenate((blank, np.zeros(lanes))), EntryPoints(wide_set_up, wide_place, wide_sweep))
        buffer[:known], rows = (values, buffer[len(blank):].reshape(-1, LANES))
        address, turns = (int(np.int64(buffer.ctypes.data)), abs(position - seeds[0, POSITION]) / stroke + 2)
        wide_set_up(address)
        work = Workspace(entries, address, buffer[:len(blank)], rows, layout, stepping, defaults)
        return follow(work, nodes, seeds, values, int(min(turns, ROOM)))
    @numba.njit(error_model='numpy')
    def function(position, *given):
        if len(given) != len(places):
            raise TypeError('The function takes the position, then one number for each varying parameter.')
        memory, regular = (np.empty(outputs + private * size + reshaping * ROOM * layout.end), low <= position <= high)
        memory[0], here, (path, count, period, wrap), index = (position, int(np.int64(memory.ctypes.data)), usual, 0)
        for place in range(private * len(constants)): memory[outputs + place] = constants[place]
        if len(given):
            for value in literal_unroll(given):
                memory[outputs + places[index]], index, regular = (value, index + 1, regular & (abs(value) < np.inf))
            regular &= prepare(here + 8 * outputs) == SOUND
        if reshaping:
            nodes = memory[outputs + size:].reshape(ROOM, -1)
            path, count, period, wrap = retraced(position, memory[outputs:outputs + known], nodes)
        if folds:
            for change in changes:
                gap = position - change
                regular &= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) >= radius
        buffer = here + 8 * outputs if private else shared
        if sound and regular and count and (sweep(buffer, path, count, period, wrap, here, 0, 1, here, 1, 0) == SOUND):
            return memory[:outputs].copy() if reshaping else memory[:outputs] if private else memory
        return fallback(float(position), memory[outputs:outputs + known] if private else base.copy())
    @numba.njit
    def fallback(position, values):
        with numba.objmode(result='float64[::1]'): result = slowly(position, values)
        return result
    return function
def without_units(value, what, angular=True):
    if hasattr(getattr(value, 'dtype', None), 'units'): value = getattr(value, 'values', value).quantity
    if isinstance(value, list | tuple):
        plain = set(map(type, value)) <= {float, int}
        return value if plain else [without_units(item, what, angular) for item in value]
    unit = getattr(value, 'units', getattr(value, 'unit', None))
    if unit is None or not hasattr(value, 'to'): return value
    if angular and getattr(value, 'dimensionless', False): return value.to('radian').magnitude
    raise SymmechError(f"{what} came in {unit}, but a model does not know its units. Convert to the model's own, and pass plain numbers, as in `length.m_as('m')`.")
def real_numbers(value, what, angular=True):
    value = without_units(value, what, angular)
    try:
        numbers = np.asarray(value)
        masked = type(value) is not np.ndarray and hasattr(value, 'filled') and np.any(value.mask)
        texts = numbers.dtype.kind == 'O' and any((item is None or isinstance(item, str) for item in numbers.flat))
        if numbers.dtype.kind not in 'fiubO' or masked or texts: raise TypeError
        numbers = numbers.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise SymmechError(f'{what} must be real and have no gaps, but got {value!r:.80}. Pass numbers.') from None
    finite = np.isfinite(numbers)
    if not finite.all():
        index = int(np.argmin(finite)); place = f' at index {index}' if numbers.ndim else ''
        raise SymmechError(f'{what} must be finite, but got {numbers.flat[index]}{place}. Remove or replace it.')
    return numbers
def one_number(value, what, angular=True):
    numbers = real_numbers(value, what, angular)
    if numbers.ndim:
        raise SymmechError(f'{what} must be one number here. To compare many designs, pass arrays to `summary`. For a value at each position, give `sweep` those positions too.')
    return float(numbers)
def by_parameter_name(given, names):
    if all((name in names for name in given)): return dict(given)
    spellings = {normalize('NFKC', name): name for name in names if name not in given}
    return {name if name in names else spellings.get(name, name): value for name, value in given.items()}
def known_parameter(name, names):
    if name not in names: raise SymmechError(f'There is no parameter {name!r}. {suggestion(name, names)}')
    return f'Parameter {name!r}'
# The policy for singular positions: what becomes of a sweep that fails a requirement or comes near a change point.
AT_ONCE = 2 ** 15
def distinct(status):
    codes, rest = ([], status[status != 0])
    while rest.size:
        codes.append(int(rest.min()))
        rest = rest[rest != codes[-1]]
    return codes
class Examination:
    def __init__(self, code, values, branch, positions, out):
        self.code, self.values, self.branch, self.positions, self.out = (code, values, branch, positions, out)
        self.status = code.statuses(values, branch, positions, out)
        for start in range(0, len(positions) if branch.eventful else 0, AT_ONCE):
            part, status = (positions[start:start + AT_ONCE], self.status[start:start + AT_ONCE])
            status[branch.is_ill_conditioned(part) & (status == 0)] = ILL_CONDITIONED
            centres = branch.nearest_change(part)
            near = np.flatnonzero(abs(part - centres) < FIT_RADII[0] * branch.stepping.unit)
            near = near[np.argsort(centres[near], kind='stable')]
            for group in np.split(near, np.flatnonzero(np.diff(centres[near])) + 1) if near.size else ():
                self.take_limits(centres[group[0]], start + group)
    def message(self, failed, positions):
        driver, branch = (self.code.spec.driver, self.branch)
        if driver is None or not positions.size: return complaint(failed, positions, None, '')
        if failed.fault == 'assembly' and (not self.code.tracer.followed):
            branch = self.code.tracer.branch(self.values, 2)
        return complaint(failed, positions, branch, driver)
    def formulas(self, positions):
        out = np.empty((len(self.out), len(positions)))
        status = self.without_singular(self.code.statuses(self.values, self.branch, positions, out))
        out[:, (status > 0) & (status < NOT_FINITE)] = np.nan
        return (out, status)
    def without_singular(self, status):
        for code in distinct(status):
            if self.code.requirements[code].fault == 'singular': status[status == code] = 0
        return status
    def expansions(self, centre):
        key, known = ((self.values.tobytes(), centre), self.code.expansions)
        if (found := known.get(key)) is None:
            if len(known) >= 64: known.clear()
            found = known[key] = expansions_around(lambda around: self.formulas(around)[0], self.branch, centre)
        return found
    @np.errstate(all='ignore')
    def take_limits(self, centre, group):
        unit, status, expansions = (self.branch.stepping.unit, self.status[group], self.expansions(centre))
        gaps = (self.positions[group] - centre) / unit; values = fitted_values(expansions, gaps, self.out[:, group])
        if status.any():
            beside = self.formulas(centre + unit * np.outer([FORMULAS_HOLD, FIT_RADII[0]], [-1, 1]).ravel())[1]
            side = (gaps >= 0).astype(int)
            status = np.where(abs(gaps) < FORMULAS_HOLD, beside[side], self.without_singular(status))
            status[(status > NOT_FINITE) & (status != beside[2 + side])] = 0
        if any((expansion.poles.size for expansion in expansions)):
            status[(abs(gaps) < BESIDE_POLE) & (status == 0)] = ILL_CONDITIONED
        values[~np.isfinite(values)] = np.nan
        status[((status == 0) | (status > NOT_FINITE)) & np.isnan(values).any(axis=0)] = NO_LIMIT
        self.out[:, group], self.status[group] = (values, status)
    def settle(self, marking):
        for failed in self.code.failures(self.values):
            if failed.fault == 'caution': warn(self.message(failed, self.positions[:0]))
            elif marking and failed.fault == 'assembly':
                self.out[:] = np.nan
                return {}
            else: raise SymmechError(self.message(failed, self.positions[:0]))
        if len(self.branch.near_misses): warn(self.message(NEARLY_FLAT, self.branch.near_misses))
        for change in self.branch.changes if self.branch.stepping.timed and self.positions.size else ():
            passed = self.positions.min() < change < self.positions.max() and NO_LIMIT not in self.status
            if passed and any((expansion.poles.size for expansion in self.expansions(change))):
                warn(self.message(DEAD_POINT, np.array([change])))
        if self.branch.stepping.timed and self.branch.above == LIMITED:
            later = self.positions > self.branch.span[1]
            if later.any() and (not self.status[later].any()):
                warn(f"{reach_in_words(self.branch, '')} It comes back later, but no machine can follow it there.")
        return self.settle_positions(marking)
    def settle_positions(self, marking):
        refusals: dict[int, str] = {}
        for code in distinct(self.status):
            failed, where = (self.code.requirements[code], self.status == code)
            message = '' if marking and failed.fault == 'assembly' else self.message(failed, self.positions[where])
            spoilt = np.isnan(self.out[:, where]).any(axis=1) if code == NO_LIMIT else np.ones(1, dtype=bool)
            if failed.fault == 'caution': warn(message)
            elif failed.fault == 'parameter' or (not marking and spoilt.all()):
                hint = ' Pass unreachable="nan" to mark such positions.' * (failed.fault == 'assembly')
                raise SymmechError(message + hint * (self.code.spec.driver is not None))
            elif not marking:
                refusals = dict.fromkeys(np.flatnonzero(spoilt).tolist(), message)
                warn(f'{message} The other outputs stand.')
            else:
                if code != NO_LIMIT: np.copyto(self.out, np.nan, where=where)
                if message: warn(f'{message} The results that have no value there are NaN.')
        return refusals
CLOSE_IT = 'If another program, such as Excel or a PDF viewer, has it open, close it there and try again.'
_SHARING_VIOLATIONS = (32, 33, 1224)
def as_path(path):
    if not isinstance(path, str | os.PathLike):
        raise SymmechError(f"A file's name is needed, and got {path!r:.80}. Give a string or a Path.")
    return Path(path)
@contextmanager
def replacing(path):
    target = Path(os.path.realpath(as_path(path)))
    scratch = target.with_name(f'.{secrets.token_hex(8)}{target.suffix}')
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            with scratch.open('rb+') as file: os.fsync(file.fileno())
            if target.is_file(): shutil.copymode(target, scratch)
            os.replace(scratch, target)
        finally: scratch.unlink(missing_ok=True)
    except OSError as error:
        cure = CLOSE_IT if held_open(error, target) else 'Choose a writable place with free space.'
        raise SymmechError(f'Cannot write {path}: {error.strerror or error}. {cure}') from error
def held_open(error, path):
    if getattr(error, 'winerror', None) in _SHARING_VIOLATIONS: return True
    return isinstance(error, PermissionError) and os.path.isfile(path) and os.access(path, os.R_OK | os.W_OK)
def write_csv(path, header, rows, separator, decimal, texts=()):
    separator = separator or (';' if decimal == ',' else ',')
    if decimal not in ('.', ',') or separator not in (',', ';', '\t') or separator == decimal:
        raise SymmechError('Give decimal="." or ",", and a separator that differs from it: ",", ";" or a tab.')
    def cell(value, plain=False):
        if not isinstance(value, str): return str(value).replace('.', decimal)
        text = "'" + value if value.lstrip().startswith(('=', '+', '-', '@')) else value
        return text if plain and (not any((mark in text for mark in ',;\t\r\n"'))) else '"' + text.replace('"', '""') + '"'
    encoding = 'utf-8' if ''.join([*header, *texts]).isascii() else 'utf-8-sig'
    with replacing(path) as scratch, scratch.open('w', encoding=encoding, newline='') as file:
        file.write(separator.join((cell(name, plain=True) for name in header)) + '\n')
        file.writelines((separator.join(map(cell, row)) + '\n' for row in rows))
    return Path(path)
# What a kernel returns: read-only mappings from an output's name to its numbers.
Entry = TypeVar('Entry'); FIGURES = ('peak', 'min', 'max', 'mean', 'rms')
@dataclass(frozen=True)
class Metadata:
    title: str; driver: str | None; turns: bool; index: dict[str, int]; quantities: dict[str, str]
    undetermined: dict[str, str]; defaults: dict[str, float]; timed: bool = False
    def find(self, name):
        if name in self.index: return self.index[name]
        if name in self.undetermined: raise SymmechError(self.undetermined[name])
        raise SymmechError(f'This kernel has no output {name!r}. {suggestion(name, self.index)} A kernel computes only the outputs that it was compiled with.')
@dataclass(frozen=True)
class Figures:
    min: Any; max: Any; mean: Any; rms: Any
    peak = cached_property(lambda self: np.maximum(abs(self.min), abs(self.max)))
class Named(Mapping[str, Entry]):
    __slots__ = ()
    def get(self, name, default=None):
        if name not in self: return default
        return self[name]
    def __str__(self):
        encoding = getattr(sys.stdout, 'encoding', None) or 'utf-8'
        return repr(self).encode(encoding, 'backslashreplace').decode(encoding)
class Result(Named[Entry]):
    __slots__ = ('_metadata', '_numbers', '_positions', '_given'); __eq__, __hash__ = (object.__eq__, object.__hash__)
    positions = property(lambda self: self._positions); driver = property(lambda self: self._metadata.driver)
    turns = property(lambda self: self._metadata.turns); timed = property(lambda self: self._metadata.timed)
    parameters = property(lambda self: MappingProxyType(self._metadata.defaults | self._given))
    quantities = property(lambda self: MappingProxyType(self._metadata.quantities))
    def __iter__(self): return iter(self._metadata.index)
    def __len__(self): return len(self._metadata.index)
    def __contains__(self, name): return name in self._metadata.index
    def _columns(self): raise NotImplementedError
    def to_pandas(self):
        try: import pandas
        except ImportError: raise SymmechError('to_pandas needs pandas. Install it, or use write_csv.') from None
        return pandas.DataFrame(self._columns())
    def write_csv(self, path, *, decimal='.', separator=None):
        columns = self._columns(); starts = range(0, len(next(iter(columns.values()))), 1024)
        rows = (row for at in starts for row in zip(*(column[at:at + 1024].tolist() for column in columns.values())))
        return write_csv(path, list(columns), rows, separator, decimal)
class Sweep(Result[np.ndarray]):
    __slots__ = ('_refusals',)
    def __init__(self, metadata, numbers, positions, given, refusals):
        self._metadata, self._numbers, self._positions, self._given = (metadata, numbers, positions, given)
        self._refusals = refusals
    def __getitem__(self, name):
        index = self._metadata.find(name)
        if self._refusals and index in self._refusals:
            raise SymmechError(f'Output {name!r} has no value. {self._refusals[index]}')
        return self._numbers[index].reshape(self._positions.shape)
    def __repr__(self):
        word = 'times' if self.timed else 'positions'
        return f'<Sweep of {self._metadata.title}: {len(self)} outputs at {self._positions.size} {word}>'
    def _columns(self):
        first = 'time' if self.timed else 'position'
        return {first: self._positions.ravel()} | {name: self[name].ravel() for name in self}
class Summary(Result[Figures]):
    __slots__ = ('_status', '_messages')
    def __init__(self, metadata, numbers, positions, given, status, messages):
        self._metadata, self._numbers, self._positions, self._given = (metadata, numbers, positions, given)
        self._status, self._messages = (status, messages)
    assembled = property(lambda self: self._status == 0)
    def reasons(self):
        causes: dict[str, np.ndarray] = {}
        for check, message in self._messages.items():
            causes[message] = (self._status == check) | causes.get(message, False)
        return causes
    def __getitem__(self, name):
        return Figures(*self._numbers[:, self._metadata.find(name)].T.reshape(4, *self._status.shape))
    def __repr__(self):
        designs = f'{self._status.size} designs ({np.count_nonzero(self.assembled)} assembled)'
        return f'<Summary of {self._metadata.title}: {len(self)} outputs of {designs}>'
    def _columns(self):
        figures = {f'{name}.{kind}': getattr(entry, kind) for name, entry in self.items() for kind in FIGURES}
        results = {'assembled': self.assembled} | figures
        given = {f'{name} (parameter)' if name in results else name: value for name, value in self._given.items()}
        return {name: np.broadcast_to(value, self._status.shape).ravel() for name, value in (given | results).items()}
# Many designs at once: their summaries, and sweeps in which each position has parameters of its own.
DESIGNS_AT_ONCE, TRIAL_DESIGNS = (2048, 32); HOT_LOOP = CompiledWhenHot(summarise_designs)
def shape_of(given):
    try: return np.broadcast_shapes(*(np.shape(value) for value in given.values()))
    except ValueError:
        shapes = listing((f'{name!r} {np.shape(value)}' for name, value in given.items() if np.ndim(value)))
        raise SymmechError(f"The parameters' shapes do not broadcast: {shapes}. Give equal lengths for designs side by side, or a[:, None] and b[None, :] for a grid.") from None
@np.errstate(all='ignore')
def by_sweeping(code, values, positions, figures):
    branch, size = (code.tracer.covering(values, positions), max(LANES, AT_ONCE * 16 // len(figures)))
    figures[:], worst = ((math.inf, -math.inf, 0.0, 0.0), code.set_up(values))
    for part in np.split(positions, range(size, len(positions), size)):
        out = np.empty((len(figures), len(part)))
        worst = min([worst, *distinct(Examination(code, values, branch, part, out).status)])
        figures[:, 0], figures[:, 1] = (np.minimum(figures[:, 0], out.min(1)), np.maximum(figures[:, 1], out.max(1)))
        figures[:, 2:] += np.column_stack([out.sum(1), (out * out).sum(1)]) / len(positions)
    figures[:, 3] **= 0.5
    return worst % SOUND
def run_designs(code, positions, given, shape, paired):
    spec, count, outputs = (code.spec, math.prod(shape), len(code.spec.outputs))
    afford(4 * outputs * count, f'{outputs} outputs of {count:,} designs', 'Compile fewer outputs, or work in batches.')
    figures, status = (np.empty((count, outputs, 4)), np.zeros(count, np.uint16))
    columns = {list(spec.parameters).index(name): np.broadcast_to(value, shape) for name, value in given.items()}
    turns = int(min(abs(positions - spec.seed[POSITION]).max(initial=0) / code.usual.stroke + 2, MOST_TURNS + 1))
    if turns > MOST_TURNS and (spec.stepping.per_turn or spec.stepping.timed): code.tracer.branch(code.defaults, turns)
    circle = circle_of(positions).reshape(2, -1).T.ravel() if paired else circle_of(positions)
    survey, done = (DesignBatch(positions, circle, code.tracer.shaping, code.tracer.seeds(), turns, paired), 0)
    def designs(start, stop):
        table = np.tile(code.defaults, (stop - start, 1))
        for place, column in columns.items():
            table[:, place] = column[start:stop] if column.ndim == 1 else column.flat[start:stop]
        return table
    def job(start, stop):
        part, nodes = (slice(done + start, done + stop), np.empty((2048, spec.layout.end)))
        own = survey._replace(positions=positions[part], circle=circle[2 * part.start:]) if paired else survey
        arguments = (nodes, own, designs(part.start, part.stop), figures[part], status[part])
        HOT_LOOP(workspace_for(spec, code.compile(LANES, True)), *arguments, ahead=(count - part.stop) / (stop - start))
    while done < count and (not HOT_LOOP.compiled):
        job(0, (size := min(TRIAL_DESIGNS, count - done)))
        done += size
    share(job, count - done, code.cost * (LANES + len(positions) * (not paired)), DESIGNS_AT_ONCE)
    for design in np.flatnonzero(status == DEFERRED).tolist():
        own = positions[design:design + 1] if paired else positions
        status[design] = by_sweeping(code, designs(design, design + 1)[0], own, figures[design])
    return (figures, status)
def sweep_designs(code, positions, given, out):
    for name, value in given.items():
        if np.ndim(value) and np.shape(value) != positions.shape:
            raise SymmechError(f'Parameter {name!r} has the shape {np.shape(value)}, and the positions {positions.shape}. Give one number, or one for each position. To compare many designs, pass arrays to `summary`.')
    figures, status = run_designs(code, (flat := positions.ravel()), given, positions.shape, True)
    out[:], values = (figures[:, :, 0].T, code.defaults.copy())
    for name, value in given.items() if status.any() else ():
        values[list(code.spec.parameters).index(name)] = value.flat[np.argmax(status > 0) * bool(value.ndim)]
    found = Examination(code, values, code.tracer.branch(values), flat[:0], out[:, :0])
    found.positions, found.out, found.status = (flat, out, status)
    return found
def summarise(code, metadata, positions, given, unreachable):
    figures, status = run_designs(code, positions.ravel(), given, (shape := shape_of(given)), False)
    messages: dict[int, str] = {}
    for number in distinct(status):
        failed, where = (code.requirements[number], status == number)
        message = f"{failed.message.rstrip('.')} in {np.count_nonzero(where)} of {status.size} designs."
        first = int(np.argmax(where))
        example = listing((f'{name} = {np.broadcast_to(x, shape).flat[first]:.6g}' for name, x in given.items()))
        message = ' '.join(filter(None, [message, example and f'The first has {example}.', failed.cure]))
        if number > NOT_FINITE:
            status[where] = 0
            warn(message)
            continue
        if unreachable == 'raise': raise SymmechError(message)
        if unreachable == 'warn': warn(f'{message} Their figures are NaN: see `assembled`.')
        figures[where] = np.nan
        messages[number] = failed.message
    return Summary(metadata, figures, positions, given, status.reshape(shape), messages)
# The one evaluator of formulas in floats: the calls that every kernel answers, in memory or written.
FLOAT = np.dtype(np.float64); WORTH_ALIGNING = 2 ** 16
class Evaluator:
    def __init__(self, spec, compile):
        self._spec, self._compile, self._compiled = (spec, compile, list[MachineCode]())
        self._places = {name: place for place, name in enumerate(spec.parameters)}
        self._shaping = frozenset((name for name, place in self._places.items() if place in spec.shaping))
        index, turns = ({name: place for place, name in enumerate(spec.outputs)}, bool(spec.stepping.per_turn))
        self._metadata = Metadata(spec.title, spec.driver, turns, index, spec.outputs, spec.undetermined, spec.parameters, spec.stepping.timed)
    @property
    def _code(self):
        if not self._compiled:
            with COMPILING: self._compiled += [] if self._compiled else [MachineCode(self._spec, self._compile)]
        return self._compiled[0]
    outputs = property(lambda self: tuple(self._spec.outputs))
    parameters = property(lambda self: MappingProxyType(self._spec.parameters))
    operations = property(lambda self: self._spec.operations)
    def sweep(self, /, positions=None, unreachable='raise', *, out=None, **parameters):
        """Returns every output at these positions of the driver, by default 360 a lap over its whole reach.
        With `unreachable="nan"`, positions where the mechanism cannot be assembled give NaN instead of an error.
        `out` is an earlier result, or an array of outputs by positions, whose memory the new result takes over.
        A parameter is one number, or an array with one for each of the given positions."""
        if unreachable != 'raise': choice(unreachable, ('raise', 'nan'))
        code = self._compiled[0] if self._compiled else self._code
        parameters = parameters and by_parameter_name(parameters, self._places)
        if parameters and positions is not None and any(map(length_hint, parameters.values())):
            positions, given = (self._positions(positions, {}), self._arrays(parameters))
            found = sweep_designs(code, positions, given, self._buffer(out, positions.ravel()))
            return Sweep(self._metadata, found.out, positions, given, found.settle_positions(unreachable == 'nan'))
        values = self._values(parameters) if parameters else code.defaults; flat = positions
        if not (type(flat) is np.ndarray and flat.dtype is FLOAT and (flat.ndim == 1) and flat.flags.carray):
            self._afford(getattr(positions, 'size', 0) or length_hint(positions) if out is None else 0)
            positions = self._positions(positions, parameters); flat = positions.reshape(-1)
        branch = code.usual if self._shaping.isdisjoint(parameters) else code.tracer.branch(values)
        if branch.unfinished: branch = code.tracer.covering(values, self._positions(flat, parameters))
        numbers, refusals = (self._buffer(out, flat), None)
        if branch.eventful or not code.run(values, branch, flat, numbers):
            real_numbers(flat, 'The positions')
            refusals = Examination(code, values, branch, flat, numbers).settle(unreachable == 'nan')
        return Sweep(self._metadata, numbers, positions, parameters, refusals)
    def summary(self, /, positions=None, unreachable='warn', **parameters):
        """Returns `peak`, `min`, `max`, `mean` and `rms` of every output over the positions, without storing the sweep.
        Parameters may be arrays, which broadcast to one result for each design. A design that fails at any position
        has NaN figures and is False in `assembled`. `unreachable` says whether to "warn" of those, to "raise", or
        to leave it at "nan". All designs share the positions, by default those of the longest stroke or period."""
        choice(unreachable, ('warn', 'nan', 'raise'))
        given = self._arrays(by_parameter_name(parameters, self._places))
        positions = self._positions(positions, self._spec.widest(self.reach, given) if positions is None else {})
        if not positions.size: raise SymmechError('A summary needs at least one position.')
        return summarise(self._code, self._metadata, positions, given, unreachable)
    def reach(self, /, **parameters):
        """Returns how far the driver can move from the assembly pose, and when motion and loads repeat."""
        values = self._values(by_parameter_name(parameters, self._places))
        for failed in self._code.failures(values):
            if failed.fault == 'parameter': raise SymmechError(complaint(failed, values[:0], None, ''))
        return self._code.tracer.reach(values)
    def function(self, /, *varying, **fixed):
        """Returns a numba function `f(position, *varying)` for `@njit` code, which gives the outputs as one array.
        `varying` names the parameters that each call passes. The others take their `fixed` or default values."""
        for name in varying: known_parameter(name, self._places)
        def slowly(position, values):
            return np.array(list(self.sweep(position, **dict(zip(self._places, values.tolist()))).values()))
        base = self._values(by_parameter_name(fixed, self._places))
        return one_position(self._code, base, [self._places[name] for name in varying], slowly)
    def _values(self, parameters):
        values = self._code.defaults.copy()
        for name, value in parameters.items():
            if not (name in self._places and isinstance(value, float) and math.isfinite(value)):
                value = parameters[name] = one_number(value, known_parameter(name, self._places))
            values[self._places[name]] = value
        return values
    def _arrays(self, parameters):
        return {name: real_numbers(value, known_parameter(name, self._places)) for name, value in parameters.items()}
    def _positions(self, positions, parameters):
        if positions is None:
            return np.zeros(()) if self._spec.driver is None else self.reach(**parameters).positions()
        return np.require(real_numbers(positions, 'The positions', self._metadata.turns), requirements=('C', 'A', 'W'))
    def _afford(self, count):
        what = f'{len(self._spec.outputs)} outputs at {count:,} positions'
        afford((len(self._spec.outputs) + 1) * count, what, 'Compile fewer outputs, sweep in parts, or use `summary`.')
    def _buffer(self, out, positions):
        shape = (len(self._spec.outputs), len(positions))
        if out is None:
            if shape[0] * shape[1] < WORTH_ALIGNING: return np.empty(shape)
            if shape[0] * shape[1] >= STREAMED: self._afford(len(positions))
            return aligned(*shape, make=np.empty)
        numbers = getattr(out, '_numbers', out)
        fits = type(numbers) is np.ndarray and numbers.shape == shape and (numbers.dtype == FLOAT)
        if not (fits and numbers.flags.carray) or np.may_share_memory(numbers, positions):
            raise SymmechError(f'out must be an earlier result of this size, or a writable array such as np.empty({shape}), apart from the positions.')
        return numbers
def choice(unreachable, allowed):
    if unreachable not in allowed:
        raise SymmechError(f"unreachable must be {' or '.join(map(repr, allowed))}, not {unreachable!r}.")
# The entry points of a written kernel, for numba to compile. In memory, `kernels.llvm_module` takes their place.
FLOATS, WHOLE, REAL = (numba.types.CPointer(numba.float64), numba.int64, numba.float64); PLAN: Any = None
LAYOUT: Any = None; ROWS = GRAIN = COMPLETE = ITERATING = INTERPOLATING = 0
Plan = namedtuple('Plan', 'setup placing repeats parameters constants first_output outputs circular', defaults=[])
def instruction(signature, write):
    def build(context, builder, _, args): return write(builder, context.get_value_type(signature.return_type), *args)
    typers = (lambda _, a: (signature, build), lambda _, a, b, c: (signature, build))
    return intrinsic(typers[len(signature.args) > 1])
def indirect_call(builder, kind, address, work, count):
    function = ir.FunctionType(ir.VoidType(), [work.type, count.type])
    builder.call(builder.inttoptr(address, function.as_pointer()), [work, count])
    return count
def memory_copy(builder, kind, target, source, size):
    pointer = ir.IntType(8).as_pointer()
    memcpy = builder.module.declare_intrinsic('llvm.memcpy', [pointer, pointer, kind])
    builder.call(memcpy, [builder.inttoptr(target, pointer), builder.inttoptr(source, pointer), size, ir.IntType(1)(0)])
    return size
MACHINE_OPERATIONS = {'select': instruction(REAL(numba.boolean, REAL, REAL), lambda builder, _, *args: builder.select(*args)), 'fma': instruction(REAL(REAL, REAL, REAL), lambda builder, _, *args: builder.fma(*args)), 'bits_of': instruction(WHOLE(REAL), lambda builder, kind, x: builder.bitcast(x, kind)), 'float_of': instruction(REAL(WHOLE), lambda builder, kind, bits: builder.bitcast(bits, kind))}
floats_at = instruction(FLOATS(WHOLE), lambda builder, kind, address: builder.inttoptr(address, kind))
shorts_at = instruction(numba.types.CPointer(numba.uint16)(WHOLE), lambda builder, kind, a: builder.inttoptr(a, kind))
copy_bytes = instruction(WHOLE(WHOLE, WHOLE, WHOLE), memory_copy)
call_loop = instruction(WHOLE(WHOLE, FLOATS, WHOLE), indirect_call)
def require(status, holds, code): return select(holds | (status < code), status, code)
def run_loops(work, loop, end, count, most):
    done = 0
    while loop < end:
        call_loop(int(work[PLAN.constants + loop]), work, count)
        first, states, unsettled = (0, 0, False)
        if ITERATING:
            first, states = PLAN.repeats[loop]
            for lane in range(count if states and done < most else 0):
                unsettled |= work[ROWS + states * LANES + lane] < CONVERGED
        loop, done = (first, done + 1) if unsettled else (loop + 1, 0 if states else done)
def load_positions(work, count):
    for lane in range(ROWS, ROWS + (count + GRAIN - 1 & 2 * LANES - GRAIN)):
        work[lane + STATUS * LANES] = select(abs(work[lane]) < LARGEST_ANGLE, SOUND, NOT_FINITE)
        if PLAN.circular: work[lane + LAYOUT.end * LANES], work[lane + (LAYOUT.end + 1) * LANES] = sincos(work[lane])
def set_up_entry(work):
    work[PLAN.parameters] = work[PLAN.parameters + 1] = SOUND
    run_loops(work, np.int64(0), PLAN.setup, np.int64(0), np.int64(0))
    return int(select(work[PLAN.parameters] < SOUND, work[PLAN.parameters], work[PLAN.parameters + 1]))
def place_entry(work, count):
    call_loop(int(work[PLAN.constants + len(PLAN.repeats)]), work, count)
    run_loops(work, PLAN.setup, PLAN.placing, count, np.int64(CORRECTOR_ITERATIONS))
def sweep_entry(buffer, nodes, node_count, period, wrap, positions, circle, total, out, stride, status):
    work, rows = (floats_at(buffer), buffer + 8 * ROWS); lowest: Any = SOUND
    for at in range(ROWS + SIGNS * LANES, ROWS + LAYOUT.angles * LANES): work[at] = nodes[(at - ROWS) // LANES]
    for first in range(0, total, LANES):
        count = LANES if total - first > LANES else total - first
        copy_bytes(rows, positions + 8 * first, 8 * count)
        if COMPLETE and circle:
            copy_bytes(rows + 8 * LAYOUT.end * LANES, circle + 8 * first, 8 * count)
            copy_bytes(rows + 8 * (LAYOUT.end + 1) * LANES, circle + 8 * (total + first), 8 * count)
            for lane in range(count): work[ROWS + STATUS * LANES + lane] = SOUND
        else: call_loop(int(work[PLAN.constants + len(PLAN.repeats)]), work, count)
        if INTERPOLATING and (node_count > 1 or LAYOUT.discriminants > LAYOUT.angles):
            lanes = numba.carray(floats_at(rows), (LAYOUT.end, LANES))
            interpolate(lanes, count, numba.carray(nodes, (node_count, LAYOUT.end)), LAYOUT, period, wrap)
        run_loops(work, PLAN.setup, np.int64(len(PLAN.repeats)), count, np.int64(MOST_ITERATIONS))
        for output in range(PLAN.outputs):
            row = ROWS + (PLAN.first_output + output) * LANES
            if COMPLETE and (not stride): tally(work, row, count, floats_at(out), 4 * output, first, total)
            else: copy_bytes(out + 8 * (output * stride + first), buffer + 8 * row, 8 * count)
        for lane in range(count):
            code = np.int32(work[ROWS + STATUS * LANES + lane]); lowest = code if code < lowest else lowest
        if COMPLETE and status:
            for lane in range(count): shorts_at(status)[first + lane] = np.int32(work[ROWS + STATUS * LANES + lane])
    return lowest
def tally(work, row, count, figures, at, first, total):
    low, high, linear, squares = (work[row], work[row], 0.0, 0.0)
    if first: low, high, linear, squares = (figures[at], figures[at + 1], figures[at + 2], figures[at + 3])
    for lane in range(count):
        x = work[row + lane]
        low, high, linear, squares = (x if x < low else low, x if x > high else high, linear + x, squares + x * x)
    if first + count == total: linear, squares = (linear / total, math.sqrt(squares / total))
    figures[at], figures[at + 1], figures[at + 2], figures[at + 3] = (low, high, linear, squares)
def numba_code(spec, plan, loops, lanes, complete):
    if numba.config.DISABLE_JIT:
        raise SymmechError("A written kernel needs numba's compiler. Unset NUMBA_DISABLE_JIT, or use d.compile().")
    vars(tally)['options'] = {'fastmath': True}
    layout, every = (spec.layout, list[Any]([*loops, load_positions]))
    rows = plan.constants + len(every) + -len(every) % 8
    numbers = {'PLAN': plan, 'LAYOUT': layout, 'ROWS': rows, 'LANES': lanes, 'GRAIN': min(lanes, 8)}
    numbers |= {'COMPLETE': complete, 'ITERATING': any((states for _, states in plan.repeats))}
    numbers |= {'INTERPOLATING': layout.discriminants > (SIGNS if complete else layout.angles)}
    compiler = Compiler(numbers | MACHINE_OPERATIONS, fastmath={'contract'}, forceinline=True)
    def address(function, result, *arguments):
        return compiler.compile(function, numba.cfunc, result(*arguments)).address
    constants = np.zeros(rows)
    constants[plan.constants:][:len(every)] = [address(loop, numba.void, FLOATS, WHOLE) for loop in every]
    sweep = address(sweep_entry, WHOLE, WHOLE, FLOATS, WHOLE, REAL, REAL, *[WHOLE] * 6)
    entries = (SET_UP(address(set_up_entry, WHOLE, FLOATS)), PLACE(address(place_entry, numba.void, FLOATS, WHOLE)), SWEEP(sweep))
    return Code(EntryPoints(*entries), constants, plan.first_output + plan.outputs, lanes)

# ==================== This model: the loops that run its formulas on a work buffer, and its data ======================
def run_constants_1(work, count):
    (work[15], work[16], work[13], work[17], work[18], work[19], work[20], work[21], work[22], work[23], work[24],) = constants_1(
        work[2], work[1], work[5], work[13], work[8], work[6], work[9], work[7], work[10], work[0], work[11])
def run_position_1(work, count):
    (a, x_D, c, y_D, k1, k2,) = (
        work[0], work[3], work[2], work[4], work[15], work[16],)
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 11 * LANES], work[i + 12 * LANES], work[i + 7 * LANES], work[i + 13 * LANES], work[i + 14 * LANES],
            work[i + 15 * LANES], work[i + 1 * LANES], work[i + 16 * LANES], work[i + 17 * LANES],
            work[i + 18 * LANES], work[i + 19 * LANES], work[i + 20 * LANES], work[i + 21 * LANES],
            work[i + 22 * LANES], work[i + 23 * LANES], work[i + 4 * LANES], work[i + 61 * LANES],
            work[i + 5 * LANES], work[i + 72 * LANES], work[i + 6 * LANES], work[i + 83 * LANES],
            work[i + 8 * LANES],) = position_1(
            work[i + 10 * LANES], a, work[i + 9 * LANES], x_D, c, y_D, k1, work[i + 2 * LANES], work[i + 1 * LANES], k2,
            work[i + 4 * LANES], work[i + 5 * LANES], work[i + 6 * LANES])
def run_loads_1(work, count):
    (k3, omega, k6, k4, M_R, k7, k8, k9, m_1, k10,) = (
        work[17], work[11], work[19], work[18], work[12], work[20], work[21], work[22], work[5], work[23],)
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 24 * LANES], work[i + 25 * LANES], work[i + 73 * LANES], work[i + 62 * LANES], work[i + 26 * LANES],
            work[i + 27 * LANES], work[i + 63 * LANES], work[i + 28 * LANES], work[i + 85 * LANES],
            work[i + 74 * LANES], work[i + 29 * LANES], work[i + 30 * LANES], work[i + 31 * LANES],
            work[i + 32 * LANES], work[i + 33 * LANES], work[i + 34 * LANES], work[i + 35 * LANES],
            work[i + 36 * LANES], work[i + 37 * LANES], work[i + 38 * LANES], work[i + 39 * LANES],
            work[i + 1 * LANES],) = loads_1(
            work[i + 9 * LANES], k3, work[i + 10 * LANES], work[i + 13 * LANES], work[i + 16 * LANES], work[i + 18 * LANES],
            work[i + 20 * LANES], work[i + 21 * LANES], omega, k6, work[i + 11 * LANES], work[i + 12 * LANES],
            k4, M_R, k7, k8, k9, m_1, k10, work[i + 1 * LANES])
def run_reactions_1(work, count):
    (m_2, I_2, k11, m_3, I_3, omega,) = (
        work[6], work[9], work[24], work[7], work[10], work[11],)
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 40 * LANES], work[i + 76 * LANES], work[i + 41 * LANES], work[i + 77 * LANES], work[i + 42 * LANES],
            work[i + 66 * LANES], work[i + 43 * LANES], work[i + 65 * LANES], work[i + 44 * LANES],
            work[i + 88 * LANES], work[i + 45 * LANES], work[i + 87 * LANES], work[i + 46 * LANES],
            work[i + 54 * LANES], work[i + 47 * LANES], work[i + 55 * LANES], work[i + 48 * LANES],
            work[i + 56 * LANES], work[i + 59 * LANES], work[i + 49 * LANES], work[i + 50 * LANES],
            work[i + 1 * LANES],) = reactions_1(
            m_2, work[i + 38 * LANES], work[i + 39 * LANES], I_2, work[i + 27 * LANES], work[i + 14 * LANES], k11,
            work[i + 15 * LANES], work[i + 28 * LANES], work[i + 26 * LANES], m_3, I_3, work[i + 31 * LANES],
            work[i + 36 * LANES], work[i + 37 * LANES], work[i + 24 * LANES], work[i + 20 * LANES],
            work[i + 16 * LANES], work[i + 21 * LANES], work[i + 18 * LANES], work[i + 34 * LANES],
            work[i + 35 * LANES], work[i + 33 * LANES], work[i + 32 * LANES], work[i + 12 * LANES],
            work[i + 11 * LANES], work[i + 29 * LANES], work[i + 30 * LANES], omega, work[i + 1 * LANES])
def run_results_1(work, count):
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 57 * LANES], work[i + 58 * LANES], work[i + 60 * LANES], work[i + 94 * LANES], work[i + 68 * LANES],
            work[i + 69 * LANES], work[i + 71 * LANES], work[i + 96 * LANES], work[i + 79 * LANES],
            work[i + 80 * LANES], work[i + 82 * LANES], work[i + 98 * LANES], work[i + 90 * LANES],
            work[i + 91 * LANES], work[i + 11 * LANES], work[i + 1 * LANES],) = results_1(
            work[i + 10 * LANES], work[i + 46 * LANES], work[i + 9 * LANES], work[i + 47 * LANES], work[i + 22 * LANES],
            work[i + 43 * LANES], work[i + 23 * LANES], work[i + 42 * LANES], work[i + 14 * LANES],
            work[i + 40 * LANES], work[i + 15 * LANES], work[i + 41 * LANES], work[i + 45 * LANES],
            work[i + 44 * LANES], work[i + 1 * LANES])
def run_results_2(work, count):
    (x_D, y_D, k4, omega,) = (
        work[3], work[4], work[18], work[11],)
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 93 * LANES], work[i + 100 * LANES], work[i + 106 * LANES], work[i + 84 * LANES], work[i + 51 * LANES],
            work[i + 52 * LANES], work[i + 53 * LANES], work[i + 64 * LANES], work[i + 67 * LANES],
            work[i + 70 * LANES], work[i + 75 * LANES], work[i + 1 * LANES],) = results_2(
            work[i + 11 * LANES], work[i + 20 * LANES], x_D, work[i + 17 * LANES], work[i + 21 * LANES], y_D,
            work[i + 19 * LANES], work[i + 13 * LANES], work[i + 25 * LANES], k4, work[i + 0 * LANES], omega,
            work[i + 1 * LANES])
def run_results_3(work, count):
    for i in range(ROWS, ROWS + ((count + GRAIN - 1) & (2 * LANES - GRAIN))):
        (work[i + 78 * LANES], work[i + 81 * LANES], work[i + 86 * LANES], work[i + 89 * LANES], work[i + 92 * LANES],
            work[i + 95 * LANES], work[i + 97 * LANES], work[i + 99 * LANES], work[i + 101 * LANES],
            work[i + 102 * LANES], work[i + 103 * LANES], work[i + 104 * LANES], work[i + 105 * LANES],
            work[i + 1 * LANES],) = results_3(
            work[i + 1 * LANES])
SPECIFICATION = Specification(
    title='ratchet', driver='A', operations=266, shaping=(0, 1, 2, 3, 4),
    parameters=dict([('a', 0.06), ('b', 0.3), ('c', 0.182), ('x_D', 0.17), ('y_D', 0.26), ('m_1', 2.81), ('m_2', 2.0), ('m_3', 2.5),
        ('I_1', 0.005), ('I_2', 0.013), ('I_3', 0.007), ('omega', 3.58979), ('M_R', 2600.0)]),
    layout=NodeLayout(angles=4, unknowns=7, discriminants=7, scales=9, phases=9, end=9),
    stepping=Stepping(longest=0.21666156231653746, per_turn=29.0, unit=1.0, timed=False),
    seed=(0.47000000000000003, 0.0, 1.0, 0.0, -0.009969244, -1.039333096, -0.579302339, 0.0, 0.0), cycles=lambda values, gains: [],
    outputs=dict([('A.drive', 'moment'), ('A.drive.virtual_power', 'moment'), ('A.power', 'power'), ('A.position', 'angle'),
        ('A.rate', 'angular velocity'), ('A.accel', 'angular acceleration'), ('A.Fx', 'force'),
        ('A.Fy', 'force'), ('A.Mz', 'moment'), ('A.local.Fx', 'force'), ('A.local.Fy', 'force'),
        ('A.local.Mz', 'moment'), ('A.F', 'force'), ('B.position', 'angle'), ('B.rate', 'angular velocity'),
        ('B.accel', 'angular acceleration'), ('B.elastic', 'elastic rotation'), ('B.Fx', 'force'),
        ('B.Fy', 'force'), ('B.Mz', 'moment'), ('B.local.Fx', 'force'), ('B.local.Fy', 'force'),
        ('B.local.Mz', 'moment'), ('B.F', 'force'), ('C.position', 'angle'), ('C.rate', 'angular velocity'),
        ('C.accel', 'angular acceleration'), ('C.elastic', 'elastic rotation'), ('C.Fx', 'force'),
        ('C.Fy', 'force'), ('C.Mz', 'moment'), ('C.local.Fx', 'force'), ('C.local.Fy', 'force'),
        ('C.local.Mz', 'moment'), ('C.F', 'force'), ('D.position', 'angle'), ('D.rate', 'angular velocity'),
        ('D.accel', 'angular acceleration'), ('D.elastic', 'elastic rotation'), ('D.Fx', 'force'),
        ('D.Fy', 'force'), ('D.Mz', 'moment'), ('D.local.Fx', 'force'), ('D.local.Fy', 'force'),
        ('D.local.Mz', 'moment'), ('D.F', 'force'), ('A.radial', 'force'), ('A.axial', 'force'),
        ('B.radial', 'force'), ('B.axial', 'force'), ('C.radial', 'force'), ('C.axial', 'force'),
        ('D.radial', 'force'), ('D.axial', 'force'), ('A.M', 'moment'), ('B.M', 'moment'), ('C.M', 'moment'),
        ('D.M', 'moment'), ('C.transmission', 'angle')]),
    undetermined=dict([('A.transmission', "Joint 'A' has no transmission angle. That is measured at the middle pin of a dyad whose links are pinned, or of which one slides on the ground. Use a joint's angle, such as 'A.position'."),
        ('B.transmission', "Joint 'B' has no transmission angle. That is measured at the middle pin of a dyad whose links are pinned, or of which one slides on the ground. Use a joint's angle, such as 'B.position'."),
        ('D.transmission', "Joint 'D' has no transmission angle. That is measured at the middle pin of a dyad whose links are pinned, or of which one slides on the ground. Use a joint's angle, such as 'D.position'.")]),
    requirements=(Requirement('parameter', "The mass of body 'crank' is negative", 'Give it zero or more.'),
        Requirement('parameter', "A moment of inertia of body 'crank' is negative", 'Give it zero or more.'),
        Requirement('parameter', "The mass of body 'coupler' is negative", 'Give it zero or more.'),
        Requirement('parameter', "A moment of inertia of body 'coupler' is negative", 'Give it zero or more.'),
        Requirement('parameter', "The mass of body 'rocker' is negative", 'Give it zero or more.'),
        Requirement('parameter', "A moment of inertia of body 'rocker' is negative", 'Give it zero or more.'),
        Requirement('assembly', "Joint 'C' cannot close", ''),))
ENGINE = Evaluator(SPECIFICATION, lambda lanes, complete: numba_code(SPECIFICATION, Plan(
    setup=1, placing=2, repeats=((0, 0), (0, 0), (0, 0), (0, 0), (0, 0), (0, 0), (0, 0)), parameters=13, constants=32, first_output=48,
    outputs=59, circular=True), (run_constants_1, run_position_1, run_loads_1, run_reactions_1, run_results_1, run_results_2, run_results_3,), lanes, complete))
OUTPUTS, PARAMETERS = ENGINE.outputs, ENGINE.parameters
def sweep(positions=None, unreachable="raise", *, out=None, **parameters): return ENGINE.sweep(positions, unreachable, out=out, **parameters)
def summary(positions=None, unreachable="warn", **parameters): return ENGINE.summary(positions, unreachable, **parameters)
def reach(**parameters): return ENGINE.reach(**parameters)
def function(*varying, **fixed): return ENGINE.function(*varying, **fixed)
for call in sweep, summary, reach, function:
    call.__doc__ = getattr(Evaluator, call.__name__).__doc__
