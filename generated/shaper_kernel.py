"""Kernel of shaper, written by symmech. It needs numpy and numba only.

    result = sweep(positions, **parameters)     # result[name] is an array
    figures = summary(positions, **parameters)  # figures[name].peak, .min, .max, .mean, .rms; arrays broadcast
    reach(**parameters)                         # how far the driver can move
    function(*varying, **fixed)                 # one position, for use inside @njit code

Conventions
    The position is the angle of joint A.
    Units are those of the model, and angles are radians. A joint's wrench is what its first body exerts on its
    second, about the second body's point, in ground axes; `local` ones are in the second body's axes.

Legend
    Bodies: 0 ground, 1 crank, 2 block, 3 lever, 4 link, 5 ram

Parameters
    r = 0.12
    h = 0.35
    lever_length = 0.62
    link_length = 0.18
    y_ram = 0.6
    omega = 8.0
    F_cut = 1500.0

Outputs
    moment: A.drive, A.drive.virtual_power, A.Mz, A.local.Mz, B.Mz, B.local.Mz, S.Mz, S.local.Mz, C.Mz, C.local.Mz,
        D.Mz, D.local.Mz, E.Mz, E.local.Mz, G.Mz, G.local.Mz
    power: A.power
    angle: A.position, B.position, C.position, D.position, E.position
    angular velocity: A.rate, B.rate, C.rate, D.rate, E.rate
    angular acceleration: A.accel, B.accel, C.accel, D.accel, E.accel
    force: A.Fx, A.Fy, A.local.Fx, A.local.Fy, A.F, B.Fx, B.Fy, B.local.Fx, B.local.Fy, B.F, S.Fx, S.Fy, S.local.Fx,
        S.local.Fy, S.F, C.Fx, C.Fy, C.local.Fx, C.local.Fy, C.F, D.Fx, D.Fy, D.local.Fx, D.local.Fy, D.F, E.Fx,
        E.Fy, E.local.Fx, E.local.Fy, E.F, G.Fx, G.Fy, G.local.Fx, G.local.Fy, G.F
    elastic rotation: B.elastic, C.elastic, D.elastic, E.elastic
    length: S.position, G.position
    velocity: S.rate, G.rate
    acceleration: S.accel, G.accel
    elastic displacement: S.elastic, G.elastic

Cost
    269 operations for each position, and 13 for each set of parameters.

The formulas come first, as stages that run in order on up to 64 positions at a time. They hand values on in `row`,
which has 64 lanes for each value, and in `const` if they depend on the parameters alone. Variables have the
derivation's names; t and k with a number are shared parts. The runtime after them is the same in every kernel.
"""

import contextlib
import csv
import dis
import hashlib
import html
import io
import math
import numba
import numpy as np
import os
import pickle
import secrets
import shutil
import stat
import sys
import tempfile
import threading
import warnings
from collections import deque
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property, lru_cache
from llvmlite import ir
from numba.core import cgutils
from numba.extending import intrinsic
from numpy.polynomial import chebyshev
from operator import length_hint
from pathlib import Path
from types import CodeType, FunctionType, MappingProxyType, ModuleType
from typing import Any, NamedTuple, TypeVar
from unicodedata import normalize


def constants_0(row, const, table, lanes):
    const[17] = 0.0


def constants_1(row, const, table, lanes):
    link_length = const[3]
    r = const[0]
    omega = const[5]
    # Position: link and ram
    N_D = const[9] = link_length * link_length
    k1 = const[10] = link_length / N_D
    # Velocity: lever and block
    k2 = const[11] = r * omega
    # Velocity: link and ram
    k3 = const[12] = 6e-13 * abs(omega)
    # Acceleration: lever and block
    k4 = omega * omega
    k5 = const[13] = r * k4
    # Loads: crank
    k6 = const[14] = k4 * 0.02 * 6.0
    # Loads: block
    k7 = const[15] = k5 * 0.8
    # Loads: link
    k8 = const[16] = link_length * 0.5 * k1


def position_1(row, const, table, lanes):
    r = const[0]
    h = const[1]
    lever_length = const[2]
    y_ram = const[4]
    N_D = const[9]
    k1 = const[10]
    for i in range(lanes & 120):
        # Position: crank
        cos_theta_1 = row[704 + i]
        x_B = row[768 + i] = cos_theta_1 * r
        sin_theta_1 = row[640 + i]
        y_AB = row[832 + i] = sin_theta_1 * r
        y_B = row[896 + i] = h + y_AB
        # Position: lever and block
        N_C = row[512 + i] = x_B * x_B + y_B * y_B
        sigma_C = row[128 + i]
        W_C = row[960 + i] = sigma_C * np.sqrt(N_C)
        t1 = row[1024 + i] = 1.0 / W_C
        c_3 = row[1088 + i] = x_B * t1
        s_3 = row[1152 + i] = y_B * t1
        row[64 + i] = noted(row[64 + i], 0.0 <= N_C, 1.0)  # or else: Joint 'S' cannot close
        y_D = row[1216 + i] = lever_length * s_3
        # Position: link and ram
        C_D = row[1280 + i] = y_ram - y_D
        D_D = row[576 + i] = N_D - C_D * C_D
        sigma_D = row[192 + i]
        W_D = row[1344 + i] = sigma_D * np.sqrt(D_D)
        c_4 = row[1408 + i] = -W_D * k1
        s_4 = row[1472 + i] = C_D * k1
        row[64 + i] = noted(row[64 + i], 0.0 <= D_D, 2.0)  # or else: Joint 'E' cannot close
        # Position: lever and block
        c_B = cos_theta_1 * c_3 + sin_theta_1 * s_3
        s_B = cos_theta_1 * s_3 - sin_theta_1 * c_3
        t2 = row[256 + i]
        theta_B = row[256 + i] = unwound(atan2(s_B, c_B), t2)
        t3 = row[320 + i]
        theta_C = row[320 + i] = unwound(atan2(s_3, c_3), t3)
        # Position: link and ram
        c_D = c_3 * c_4 + s_3 * s_4
        s_D = c_3 * s_4 - s_3 * c_4
        t4 = row[384 + i]
        theta_D = row[384 + i] = unwound(atan2(s_D, c_D), t4)
        t5 = row[448 + i]
        theta_E = row[448 + i] = unwound(atan2(-s_4, c_4), t5)


def acceleration_1(row, const, table, lanes):
    lever_length = const[2]
    k2 = const[11]
    omega = const[5]
    k5 = const[13]
    k3 = const[12]
    F_cut = const[6]
    for i in range(lanes & 120):
        # Position: lever and block
        c_3 = row[1088 + i]
        x_D = row[1536 + i] = lever_length * c_3
        # Position: link and ram
        W_D = row[1344 + i]
        x_E = row[1600 + i] = x_D - W_D
        # Velocity: lever and block
        sin_theta_1 = row[640 + i]
        v_Bx = -sin_theta_1 * k2
        cos_theta_1 = row[704 + i]
        v_By = cos_theta_1 * k2
        t1 = row[1024 + i]
        s_3 = row[1152 + i]
        omega_3 = row[1664 + i] = t1 * (c_3 * v_By - s_3 * v_Bx)
        x_B = row[768 + i]
        y_B = row[896 + i]
        qdot_S = row[1728 + i] = -t1 * (-x_B * v_Bx - y_B * v_By)
        thetadot_B = row[1792 + i] = omega_3 - omega
        # Velocity: link and ram
        y_D = row[1216 + i]
        v_Dx = -y_D * omega_3
        v_Dy = x_D * omega_3
        t6 = row[1856 + i] = 1.0 / W_D
        omega_4 = row[1920 + i] = v_Dy * t6
        C_D = row[1280 + i]
        v_Ex = row[1984 + i] = v_Dx - C_D * omega_4
        thetadot_D = row[2048 + i] = omega_4 - omega_3
        # Acceleration: lever and block
        a_Bx = -cos_theta_1 * k5
        a_By = -sin_theta_1 * k5
        t7 = row[2112 + i] = omega_3 * omega_3
        k_1 = -a_Bx - x_B * t7 - s_3 * 2.0 * omega_3 * qdot_S
        k_2 = -a_By - y_B * t7 + c_3 * 2.0 * omega_3 * qdot_S
        epsilon_3 = row[2176 + i] = t1 * (s_3 * k_1 - c_3 * k_2)
        qddot_S = row[2240 + i] = -t1 * (x_B * k_1 + y_B * k_2)
        # Acceleration: link and ram
        a_Dx = row[2304 + i] = -y_D * epsilon_3 - x_D * t7
        a_Dy = row[2368 + i] = x_D * epsilon_3 - y_D * t7
        t8 = row[2432 + i] = omega_4 * omega_4
        epsilon_4 = row[2496 + i] = t6 * (a_Dy - C_D * t8)
        a_Ex = row[2560 + i] = a_Dx + W_D * t8 - C_D * epsilon_4
        thetaddot_D = row[2624 + i] = epsilon_4 - epsilon_3
        # Virtual power: lever and block
        y_AB = row[832 + i]
        omegahat_3 = row[2688 + i] = t1 * (x_B * c_3 + y_AB * s_3)
        # Virtual power: link and ram
        vhat_Dx = row[2752 + i] = -y_D * omegahat_3
        vhat_Dy = row[2816 + i] = x_D * omegahat_3
        omegahat_4 = row[2880 + i] = t6 * vhat_Dy
        vhat_Ex = row[2944 + i] = vhat_Dx - C_D * omegahat_4
        # Loads: ram
        P_toolx = row[3008 + i] = select(v_Ex < -k3, F_cut, 0.0)
        # Loads: crank
        x_G1 = row[3072 + i] = cos_theta_1 * 0.02
        y_A_G1 = row[3136 + i] = sin_theta_1 * 0.02


def loads_1(row, const, table, lanes):
    k6 = const[14]
    k7 = const[15]
    k8 = const[16]
    omega = const[5]
    for i in range(lanes & 120):
        # Loads: crank
        cos_theta_1 = row[704 + i]
        F_1x = cos_theta_1 * k6
        sin_theta_1 = row[640 + i]
        F_1y = sin_theta_1 * k6 - 58.86
        # Loads: block
        F_2x = cos_theta_1 * k7
        F_2y = sin_theta_1 * k7 - 7.848
        epsilon_3 = row[2176 + i]
        T_2z = row[896 + i] = -epsilon_3 * 0.001
        # Loads: lever
        s_3 = row[1152 + i]
        c_3 = row[1088 + i]
        x_G3 = c_3 * 0.3 - s_3 * 0.01
        y_G3 = c_3 * 0.01 + s_3 * 0.3
        t7 = row[2112 + i]
        a_G3x = -epsilon_3 * y_G3 - t7 * x_G3
        a_G3y = epsilon_3 * x_G3 - t7 * y_G3
        F_3x = -a_G3x * 14.0
        F_3y = -137.34 - a_G3y * 14.0
        T_3z = -epsilon_3 * 0.45
        # Loads: link
        W_D = row[1344 + i]
        x_D_G4 = -W_D * k8
        C_D = row[1280 + i]
        y_D_G4 = C_D * k8
        t8 = row[2432 + i]
        a_Dx = row[2304 + i]
        epsilon_4 = row[2496 + i]
        a_G4x = a_Dx - epsilon_4 * y_D_G4 - t8 * x_D_G4
        a_Dy = row[2368 + i]
        a_G4y = a_Dy + epsilon_4 * x_D_G4 - t8 * y_D_G4
        F_4x = -a_G4x * 1.5
        F_4y = -14.715 - a_G4y * 1.5
        T_4z = -epsilon_4 * 0.004
        # Loads: ram
        a_Ex = row[2560 + i]
        F_5x = -a_Ex * 40.0
        # Reactions: link and ram
        P_toolx = row[3008 + i]
        R_Ex = row[3200 + i] = -P_toolx - F_5x
        R_Dx = row[3264 + i] = R_Ex - F_4x
        M_Gz = row[3328 + i] = 58.86 - P_toolx * 0.08
        t6 = row[1856 + i]
        R_Ey = row[3392 + i] = -t6 * (T_4z - y_D_G4 * F_4x + C_D * R_Ex + x_D_G4 * F_4y)
        R_Gu = row[3456 + i] = 392.4 - R_Ey
        R_Dy = row[3520 + i] = R_Ey - F_4y
        # Reactions: lever and block
        t1 = row[1024 + i]
        y_D = row[1216 + i]
        x_D = row[1536 + i]
        R_Su = row[3584 + i] = t1 * (T_2z + T_3z - y_G3 * F_3x - x_D * R_Dy + x_G3 * F_3y + y_D * R_Dx)
        R_Sy = row[3648 + i] = c_3 * R_Su
        R_By = row[3712 + i] = -F_2y - R_Sy
        R_Sx = row[3776 + i] = -s_3 * R_Su
        R_Bx = row[3840 + i] = -F_2x - R_Sx
        R_Cy = row[3904 + i] = R_Dy - F_3y + R_Sy
        R_Cx = row[3968 + i] = R_Dx - F_3x + R_Sx
        # Reactions: crank
        R_Ax = row[4032 + i] = R_Bx - F_1x
        R_Ay = row[4096 + i] = R_By - F_1y
        y_A_G1 = row[3136 + i]
        t9 = y_A_G1 * F_1x
        x_G1 = row[3072 + i]
        t10 = -x_G1 * F_1y
        y_AB = row[832 + i]
        x_B = row[768 + i]
        M_driveA = row[4160 + i] = t9 + x_B * R_By + t10 - y_AB * R_Bx
        # Virtual power
        omegahat_3 = row[2688 + i]
        vhat_G3x = -omegahat_3 * y_G3
        vhat_G3y = omegahat_3 * x_G3
        vhat_Dx = row[2752 + i]
        omegahat_4 = row[2880 + i]
        vhat_G4x = vhat_Dx - omegahat_4 * y_D_G4
        vhat_Dy = row[2816 + i]
        vhat_G4y = vhat_Dy + omegahat_4 * x_D_G4
        vhat_Ex = row[2944 + i]
        t11 = t9 + t10 + y_AB * F_2x - x_B * F_2y - F_3x * vhat_G3x - F_3y * vhat_G3y - F_4x * vhat_G4x - F_4y * vhat_G4y - vhat_Ex * F_5x - vhat_Ex * P_toolx
        M_driveA_vp = row[4224 + i] = t11 - omegahat_3 * T_2z - omegahat_3 * T_3z - omegahat_4 * T_4z
        P_A = row[4288 + i] = omega * M_driveA
        # Results: joints
        R_AX = row[4352 + i] = cos_theta_1 * R_Ax + sin_theta_1 * R_Ay
        R_AY = row[4416 + i] = cos_theta_1 * R_Ay - sin_theta_1 * R_Ax
        R_A = row[4480 + i] = np.sqrt(R_Ax * R_Ax + R_Ay * R_Ay)
        R_BX = row[4544 + i] = c_3 * R_Bx + s_3 * R_By
        R_BY = row[4608 + i] = c_3 * R_By - s_3 * R_Bx
        R_B = row[4672 + i] = np.sqrt(R_Bx * R_Bx + R_By * R_By)
        R_S = row[4736 + i] = abs(R_Su)


def results_1(row, const, table, lanes):
    k3 = const[12]
    for i in range(lanes & 120):
        # Results: joints
        c_3 = row[1088 + i]
        R_Cx = row[3968 + i]
        s_3 = row[1152 + i]
        R_Cy = row[3904 + i]
        R_CX = row[768 + i] = c_3 * R_Cx + s_3 * R_Cy
        R_CY = row[832 + i] = c_3 * R_Cy - s_3 * R_Cx
        R_C = row[1024 + i] = np.sqrt(R_Cx * R_Cx + R_Cy * R_Cy)
        c_4 = row[1408 + i]
        R_Dx = row[3264 + i]
        s_4 = row[1472 + i]
        R_Dy = row[3520 + i]
        R_DX = row[1216 + i] = c_4 * R_Dx + s_4 * R_Dy
        R_DY = row[1280 + i] = c_4 * R_Dy - s_4 * R_Dx
        R_D = row[1344 + i] = np.sqrt(R_Dx * R_Dx + R_Dy * R_Dy)
        R_Ex = row[3200 + i]
        R_Ey = row[3392 + i]
        R_E = row[1536 + i] = np.sqrt(R_Ex * R_Ex + R_Ey * R_Ey)
        R_Gu = row[3456 + i]
        R_G = row[1856 + i] = abs(R_Gu)
        v_Ex = row[1984 + i]
        t12 = row[2112 + i] = select(abs(-v_Ex) <= k3, 0.0, v_Ex)


# ======================================================================================================================
# The runtime
# ======================================================================================================================
# What symmech raises and warns.


class SymmechError(Exception):
    """A refusal. Its message names the cause and the cure."""


class SymmechWarning(UserWarning):
    """A result that stands, but that its user should look at."""


def listing(names: Iterable[object], most: int = 12) -> str:
    """'A, B and C'."""
    words = [str(name) for name in names]
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def suggestion(name: object, known: Iterable[str]) -> str:
    """The sentence that follows 'there is no such name'."""
    choices = list(known)
    same_letters = [choice for choice in choices if choice.lower() == str(name).lower()]
    close = same_letters or get_close_matches(str(name), choices, n=3)
    if close:
        return f"Did you mean {' or '.join(map(repr, close))}?"
    return f"Choose from {listing(map(repr, choices))}." if choices else "There are none."


# Where the package that wrote this file is in use, its errors and these are the same.
SymmechError = getattr(sys.modules.get("symmech"), "SymmechError", SymmechError)
SymmechWarning = getattr(sys.modules.get("symmech"), "SymmechWarning", SymmechWarning)


# ----------------------------------------------------------------------------------------------------------------------
# The work buffer that formulas and runtime share: one row for each value, one lane for each position.
#
# The first rows are fixed: position, status, root signs, angles, Newton unknowns, discriminants, the unknowns' scales,
# and the phases of geared parts. One lane of these rows is a *node* of the traced motion.

LANES = 64
POSITION, STATUS, SIGNS = 0, 1, 2
TURN = 2 * math.pi
STREAMED = 2**22  # a result of so many numbers outgrows the caches, and is written past them

# A status is the lowest number among the checks that fail. Cautions come last, so that they hide no error.
NOT_FINITE, SOUND = 30000, 65535
FLAT_STATUS, DEGENERATE_STATUS, DELICATE_STATUS = NOT_FINITE - 1, NOT_FINITE - 2, SOUND - 1

# The state of a lane in a Newton iteration. A polished lane has had its last correction, and needs one more pass.
MOVING, POLISHED, CONVERGED, DIVERGED = 0.0, 1.0, 2.0, 3.0
NEGLIGIBLE = 1e-9
MOST_ITERATIONS = 40
TRACING_ITERATIONS = 9  # a step of the trace that needs more is too long anyway

Bounds = tuple[
    int, int, int, int, int, int
]  # the first row of angles, unknowns, discriminants, scales, phases; the end
Pace = tuple[float, float, float]  # the longest step; steps in a turn, or 0 if sliding; a radian or the machine's size


def bounds_of(branches: int, angles: int, unknowns: int, phases: int) -> Bounds:
    guided = SIGNS + branches + angles + unknowns
    watched = guided + branches + unknowns
    return SIGNS + branches, guided - unknowns, guided, guided + branches, watched, watched + phases


# ----------------------------------------------------------------------------------------------------------------------
# Passing between the nodes of a traced motion and the lanes of the work buffer. Plain Python, and compiled too.

GROWTH = 2.5  # by how much a discriminant may change in one step


def prepare(model: Any, defaults: np.ndarray, values: np.ndarray, share: float) -> None:
    """Works out all that depends on the parameters alone, this share of the way from `defaults` to `values`."""
    model.prepare(values + (1 - share) * (defaults - values))


def probe(model: Any, rows: np.ndarray, count: int) -> None:
    """Places the mechanism in the first lanes, from their positions, signs and guesses."""
    model.probe(rows, count)


def aim(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, position: float, bounds: Bounds) -> None:
    """Sets up a lane to go on from a node, in a straight line through the node before."""
    rows[POSITION, lane] = position
    for row in range(SIGNS, bounds[2]):
        rows[row, lane] = nodes[at, row]
    if before != at:
        for row in range(bounds[1], bounds[2]):
            slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
            rows[row, lane] += slope * (position - nodes[at, POSITION])


def keep(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, bounds: Bounds) -> None:
    """Makes a lane into a node, with its angles in the turn of the node before."""
    for row in range(bounds[5]):
        nodes[at, row] = rows[row, lane]
    nodes[at, STATUS] = 0.0
    for row in range(bounds[0], bounds[1]):
        nodes[at, row] += TURN * np.rint((nodes[before, row] - nodes[at, row]) / TURN)


def objection(rows: np.ndarray, lane: int, nodes: np.ndarray, at: int, before: int, bounds: Bounds) -> int:
    """The row that changes too much between a node and this lane, or 0 if the step is safe."""
    for row in range(bounds[2], bounds[3]):
        old, new, floor = nodes[at, row], rows[row, lane], 1e-18 * abs(nodes[len(nodes) // 2, row])
        if not (new <= GROWTH * old + floor and old <= GROWTH * new + floor):
            return row
    if rows[STATUS, lane] != SOUND:
        return STATUS
    for row in range(bounds[0], bounds[1]):
        turned = (rows[row, lane] - nodes[at, row]) / TURN
        if abs(turned - np.rint(turned)) > 0.12:
            return row
    for row in range(bounds[1], bounds[2]):
        miss = rows[row, lane] - nodes[at, row]
        if before != at:
            slope = (nodes[at, row] - nodes[before, row]) / (nodes[at, POSITION] - nodes[before, POSITION])
            miss -= slope * (rows[POSITION, lane] - nodes[at, POSITION])
        if not abs(miss) <= 2e-3 * abs(rows[row - bounds[1] + bounds[3], lane]):
            return row
    return 0


def steer(rows: np.ndarray, count: int, nodes: np.ndarray, bounds: Bounds, period: float, wrap: float) -> None:
    """Gives each lane the signs, and guesses of the angles and unknowns, that the traced motion has at its position."""
    last = len(nodes) - 1
    low, high = nodes[0, POSITION], nodes[last, POSITION]
    lane = 0
    while lane < count:
        position, cycles, shift = rows[POSITION, lane], 0.0, 0.0
        if period:
            cycles = np.floor((position - low) / period)
            shift = cycles * period
        elif wrap and not low <= position <= high:
            shift = wrap * np.rint((position - (low + high) / 2) / wrap)
        node, above = 0, last
        while above - node > 1:
            middle = (node + above) // 2
            node, above = (middle, above) if nodes[middle, POSITION] <= position - shift else (node, middle)
        left, right = nodes[node, POSITION] + shift, nodes[above, POSITION] + shift
        outside = last == 0 or not (period or low <= position - shift <= high)
        stop = lane + 1
        if not outside and (period or shift == 0):
            while stop < count and left < rows[POSITION, stop] < right:
                stop += 1
        for row in range(SIGNS, bounds[2]):
            start, slope = nodes[node, row], 0.0
            if outside:
                start = math.nan if row >= bounds[1] else nodes[0 if position - shift < low else last, row]
            elif row >= bounds[0]:
                start += cycles * (nodes[last, row] - nodes[0, row])
                slope = (nodes[above, row] - nodes[node, row]) / (nodes[above, POSITION] - nodes[node, POSITION])
            for each in range(np.uint64(lane), np.uint64(stop)):
                rows[row, each] = start + slope * (rows[POSITION, each] - left)
        lane = stop


# ----------------------------------------------------------------------------------------------------------------------
# Passing a change point, which is told from a near miss by a polynomial through positions that straddle it.

TOUCHING = 1e-12  # a dip narrower than a millionth of a radian is a change point
STRADDLE = np.array([-4.0, -3.0, -2.0, -1.0, 1.0, 2.0, 3.0, 4.0]) / 4
STRADDLE_FIT = np.ascontiguousarray(np.linalg.inv(np.vander(STRADDLE, increasing=True)))


def fitted(rows: np.ndarray, row: int, x: float, order: int) -> float:
    """A derivative of the polynomial through the straddling lanes of a row."""
    total = 0.0
    for power in range(len(STRADDLE) - 1, order - 1, -1):
        coefficient = 0.0
        for lane in range(len(STRADDLE)):
            coefficient += STRADDLE_FIT[power, lane] * rows[row, lane]
        for lowered in range(order):
            coefficient *= power - lowered
        total = total * x + coefficient
    return total


def touch(rows: np.ndarray, row: int, order: int, width: float) -> float:
    """Where a discriminant has a zero of this order between the straddling lanes, in their half width; or NaN."""
    x = 0.0
    for _ in range(4):
        bend = fitted(rows, row, x, order)
        if not bend > 0:
            return math.nan
        x -= fitted(rows, row, x, order - 1) / bend
    edge = min(rows[row, 0], rows[row, len(STRADDLE) - 1])
    depth = min(TOUCHING / width ** float(order), 1e-4) * edge
    ratio = (rows[row, 1] + rows[row, 6]) / max(rows[row, 3] + rows[row, 4], 1e-300)
    steep = 3.0 ** (order - 1.0) < ratio < 3.0 ** (order + 1.0)
    return x if steep and abs(x) < 0.1 and abs(fitted(rows, row, x, 0)) <= depth else math.nan


def cross(
    model: Any, rows: np.ndarray, nodes: np.ndarray, at: int, way: int, gap: float, landing: float, bounds: Bounds,
    unit: float,
) -> bool:  # fmt: skip
    """Tries to pass a change point about `gap` ahead. If there is one, it and `landing` become the next two nodes."""
    last, change, beyond = len(STRADDLE), at + way, at + 2 * way
    middle, vertex, culprit, stale = nodes[at, POSITION] + way * gap, math.nan, 0, True
    for row in range(SIGNS, bounds[0]):
        nodes[beyond, row] = nodes[at, row]
    for branch in range(bounds[0] - SIGNS + 1):
        if stale:  # the later discriminants depend on the signs so far
            for lane in range(last + 1):
                position = middle + way * gap * STRADDLE[lane] if lane < last else landing
                aim(rows, lane, nodes, at, at - way, position, bounds)
                for row in range(SIGNS, bounds[0] if 2 * lane >= last else SIGNS):
                    rows[row, lane] = nodes[beyond, row]
            probe(model, rows, last + 1)
            stale = False
        row = bounds[2] + branch
        if row == bounds[3] or nodes[at, row] <= GROWTH * min(rows[row, 3], rows[row, 4]):
            continue
        x = touch(rows, row, 2, gap / unit)
        stale = x == x
        if stale:
            nodes[beyond, SIGNS + branch] *= -1.0
        else:  # the root of a fourth-order zero is smooth as it stands
            x = touch(rows, row, 4, gap / unit)
        if x != x or abs(x - vertex) * gap > 1e-6 * unit:
            return False
        if culprit == 0:
            vertex, culprit = x, branch + 1
    for lane in range(last + 1):
        if rows[STATUS, lane] != SOUND or culprit == 0:
            return False
    keep(rows, last, nodes, beyond, at, bounds)
    share = gap * (1 + vertex) / abs(landing - nodes[at, POSITION])
    for row in range(bounds[5]):
        nodes[change, row] = nodes[at, row] + share * (nodes[beyond, row] - nodes[at, row])
    for row in range(SIGNS, bounds[0]):
        nodes[change, row] = nodes[max(at, beyond), row]  # a node's signs hold from it upwards
    nodes[change, STATUS] = culprit
    return True


# ----------------------------------------------------------------------------------------------------------------------
# Follows the motion from the assembly pose, so that no value depends on the other positions asked for.
#
# This is plain Python, which kernels also compile. A step may change no discriminant by more than `GROWTH`, so the
# march slows down before a zero and cannot leap it. There it either crosses a change point or has found a limit.

REPEATS, LIMITED, OPEN, CROWDED = 0, 1, 2, 3  # how a march ends; CROWDED wants more room for nodes


def repeats(nodes: np.ndarray, at: int, home: int, bounds: Bounds) -> bool:
    for row in range(SIGNS, bounds[5]):
        change = nodes[at, row] - nodes[home, row]
        if bounds[2] <= row < bounds[4]:
            if abs(change) > 1e-5 * abs(nodes[home, row]):
                return False
        elif abs(change - TURN * np.rint(change / TURN)) > 1e-7:
            return False
    return True


def march(
    model: Any, rows: np.ndarray, nodes: np.ndarray, way: int, step: float, bounds: Bounds, pace: Pace, turns: int
) -> tuple[int, int]:
    """Adds nodes on one side of the middle one. Returns the last, and why it is the last.

    `done` and `step` count in longest steps. They stay binary fractions, so that each turn ends on a node.
    """
    longest, per_turn, unit = pace
    home = at = len(nodes) // 2
    origin, done, goal = nodes[home, POSITION], 0.0, per_turn if per_turn else 2.0**26
    newton = bounds[2] > bounds[1]
    for _ in range(8 * len(nodes)):  # compiled code cannot be interrupted, so it must end whatever happens
        if not 40 < at < len(nodes) - 40:
            break
        count = (32 if step >= 1 and not newton else 4) - int(done / step) % (1 if step == 1 and per_turn else 2)
        count = int(min(count, (goal - done) / step))
        for lane in range(count):
            position = origin + way * longest * (done + (lane + 1) * step)
            aim(rows, lane, nodes, at, at if at == home else at - way, position, bounds)
        probe(model, rows, count)
        finest, row = step < (2.0**-33 if newton else 2.0**-42) * max(1.0, done), 0
        for lane in range(count):
            row = objection(rows, lane, nodes, at, at if at == home else at - way, bounds)
            if row and finest:
                if newton or rows[STATUS, lane] != SOUND:
                    return at, LIMITED
                row = 0  # a law with a jump
            if row:
                break
            keep(rows, lane, nodes, at + way, at, bounds)
            at, done = at + way, done + step
        if row == 0 and 2 * step <= (1.0 if per_turn else max(1.0, done / 16)):
            step *= 2
        elif row:
            falling = bounds[2] <= row < bounds[3] and at != home and nodes[at - way, row] > nodes[at, row] > 0
            falling &= rows[STATUS, count - 1] == SOUND  # or else this is a limit
            for order in range(2, 5 if falling and 2.0**-18 < step < 0.01 * unit / longest else 0, 2):
                fall = (nodes[at - way, row] / nodes[at, row]) ** (1 / order) - 1
                gap = abs(nodes[at, POSITION] - nodes[at - way, POSITION]) / max(fall, 1e-9)
                leap = step * np.ceil(2 * gap / longest / step)
                landing = origin + way * longest * (done + leap)
                near = leap < 13 * step and done + leap <= goal
                if near and cross(model, rows, nodes, at, way, gap, landing, bounds, unit):
                    at, done = at + 2 * way, done + leap
                    break
            step /= 2
        if done == goal:
            if per_turn and repeats(nodes, at, home, bounds):
                return at, REPEATS
            if done >= turns * per_turn:
                return at, OPEN
            goal += per_turn
    return at, CROWDED


def first_step(model: Any, rows: np.ndarray, nodes: np.ndarray, position: float, bounds: Bounds, pace: Pace) -> float:
    """Moves the middle node to `position`. Returns a step that is safe both ways, or 0 if it is no regular place."""
    home, step = len(nodes) // 2, 1.0
    while step > 2.0**-14:
        for lane in range(3):
            aim(rows, lane, nodes, home, home, position + (lane - 1) * step * pace[0], bounds)
        probe(model, rows, 3)
        if rows[STATUS, 1] != SOUND:
            return 0.0
        keep(rows, 1, nodes, home + 1, home, bounds)
        if objection(rows, 0, nodes, home + 1, home + 1, bounds) + objection(
            rows, 2, nodes, home + 1, home + 1, bounds
        ):
            step /= 2
        else:
            keep(rows, 1, nodes, home, home + 1, bounds)
            return step
    return 0.0


def deform(
    model: Any, rows: np.ndarray, nodes: np.ndarray, defaults: np.ndarray, values: np.ndarray, bounds: Bounds
) -> bool:
    """Carries the middle node's Newton solution from the default parameters to these, a little at a time."""
    home, done, step = len(nodes) // 2, -1.0, 1.0
    while done < 1 and step > 2.0**-20:
        share = min(done + step, 1.0)
        prepare(model, defaults, values, share)
        aim(rows, 0, nodes, home, home, nodes[home, POSITION], bounds)
        probe(model, rows, 1)
        close = rows[STATUS, 0] == SOUND
        for row in range(bounds[1], bounds[2] if done >= 0 else 0):
            close &= abs(rows[row, 0] - nodes[home, row]) <= 0.03 * abs(rows[row - bounds[1] + bounds[3], 0])
        if close:
            keep(rows, 0, nodes, home + 1, home, bounds)
            keep(rows, 0, nodes, home, home + 1, bounds)
            done, step = share, min(2 * step, 1.0)
        else:
            step = step / 2 if done >= 0 else 0.0
    prepare(model, defaults, values, 1.0)
    return done == 1


def trace(
    model: Any, rows: np.ndarray, nodes: np.ndarray, seeds: np.ndarray, defaults: np.ndarray, values: np.ndarray,
    bounds: Bounds, pace: Pace, turns: int,
) -> tuple[int, int, int, int]:  # fmt: skip
    """Fills `nodes` for a prepared model. Returns the first and last node, and how the motion ends at each.

    `seeds` are nodes at the default parameters, the assembly pose first. It is the only node if no pose is found.
    """
    home, newton, step = len(nodes) // 2, bounds[2] > bounds[1], 0.0
    for attempt in range((len(seeds) if newton else 257) + 1):
        spent = attempt == (len(seeds) if newton else 257)
        for row in range(bounds[5]):
            nodes[home, row] = seeds[attempt if newton and not spent else 0, row]
        if spent:
            return home, home, LIMITED, LIMITED
        aside = 0.0 if newton else (attempt + 1) // 2 * (pace[2] / 40.7 if attempt % 2 else -pace[2] / 40.7)
        if not newton or deform(model, rows, nodes, defaults, values, bounds):
            step = first_step(model, rows, nodes, nodes[home, POSITION] + aside, bounds, pace)
        if step:
            break
    first, last, below, above = home, home, REPEATS, REPEATS
    for way in range(1, -2, -2):
        first, below = march(model, rows, nodes, way, step, bounds, pace, turns)
        if way == 1:
            last, above = first, below
            if above == REPEATS:
                return home, last, REPEATS, REPEATS
    return first, last, below, above


# ----------------------------------------------------------------------------------------------------------------------
# The traced motion of one design, and what it says of the driver's reach.

MOST_TURNS = 4096
MOST_NODE_VALUES = 2**26
DELICATE = 1e-8
NEARLY_FOLDING = 1e-6  # of a discriminant's largest value
SEARCHED_TURNS = 64  # how far `reach` looks for a period
MOST_LAPS = 256
WHOLE_WITHIN = 1e-4  # of a load's cycle, so that 12.566 counts as two turns

Tracer = Callable[[np.ndarray, int], tuple[int, int, int, int]]  # fills nodes, over at most so many turns


@dataclass(frozen=True)
class Reach:
    """The positions that the driver can move through from the assembly pose.

    A motion that repeats runs from 0 to its `period`, which may be several turns, and covers the period of the loads
    if they have a short one in common with it. Otherwise `period` is None, and an end that is not limited is merely a
    sensible place to stop. At the `change_points` the linkage lies flat. `laps` says how many times as many positions
    it needs as one plain turn does: one for each turn of the driver, or for two cycles of a faster part or load.
    """

    low: float
    high: float
    period: float | None
    limited_below: bool
    limited_above: bool
    change_points: tuple[float, ...] = ()
    laps: int = 1

    @property
    def periodic(self) -> bool:
        return self.period is not None

    @property
    def limited(self) -> bool:
        return self.limited_below or self.limited_above

    def positions(self, count: int | None = None) -> np.ndarray:
        """Evenly spaced positions, 360 a lap: one period without its end, or the range without its dead points."""
        margin = 1e-3 * (self.high - self.low)
        low, high = self.low + margin * self.limited_below, self.high - margin * self.limited_above
        return np.linspace(low, high, 360 * self.laps if count is None else count, endpoint=not self.periodic)


@dataclass(frozen=True, eq=False)
class Guide:
    """Nodes in rising position. It has one node only if the mechanism could be assembled nowhere."""

    nodes: np.ndarray
    start: float
    below: int
    above: int
    bounds: Bounds
    pace: Pace

    @cached_property
    def span(self) -> tuple[float, float]:
        return float(self.nodes[0, POSITION]), float(self.nodes[-1, POSITION])

    @property
    def squares(self) -> np.ndarray:
        """The discriminants, by node."""
        return self.nodes[:, self.bounds[2] : self.bounds[3]]

    @property
    def stroke(self) -> float:
        """A turn, or the machine's size if the driver slides."""
        return TURN if self.pace[1] else self.pace[2]

    @cached_property
    def period(self) -> float:
        return TURN * round((self.span[1] - self.span[0]) / TURN) if self.above == REPEATS else 0.0

    @cached_property
    def gains(self) -> np.ndarray:
        """The whole turns that the position and each angle gain in one period, in radians and by a node's rows."""
        first, last = self.nodes[[0, -1], : self.bounds[2]]
        return TURN * np.rint((last - first) / TURN) if self.period else np.zeros(len(first))

    @cached_property
    def wrap(self) -> float:
        """A driver that cannot turn fully can still be assembled a whole turn further on, unless it has gears."""
        return TURN if self.pace[1] and self.bounds[4] == self.bounds[5] else 0.0

    @cached_property
    def changes(self) -> np.ndarray:
        return self.nodes[self.nodes[:, STATUS] > 0, POSITION]

    @cached_property
    def unfinished(self) -> bool:
        return self.cut_short in (self.below, self.above) and self.bounds[2] > SIGNS

    @property
    def cut_short(self) -> int:
        """A slide is followed as good as for ever, unless it turns something. Its turns are then the machine's size."""
        return OPEN if self.pace[1] else CROWDED

    @cached_property
    def delicate(self) -> list[tuple[float, float]]:
        """The stretches where a discriminant is so small that rounding takes half of its digits."""
        places, squares = self.nodes[:, POSITION], self.squares
        share = np.where(
            self.nodes[0, SIGNS : self.bounds[0]], DELICATE, DELICATE**2
        )  # without a sign: a divisor squared
        small = (squares < share * squares.max(axis=0)).any(axis=1)
        for node in np.flatnonzero(small):
            around = squares[abs(places - places[node]) <= self.pace[2]]
            small[node] = (squares[node] < share * around.max(axis=0)).any()
        edges = np.flatnonzero(np.diff(small, prepend=False, append=False)).reshape(-1, 2) if small.any() else ()
        slack = 1e-12 * self.pace[2]
        return [(places[first] - slack, places[end - 1] + slack) for first, end in edges]

    @cached_property
    def near_misses(self) -> np.ndarray:
        """Where the linkage all but lies flat, and so swerves onto what looks like its other assembly."""
        places, squares = self.nodes[:, POSITION], self.squares
        signed, inner = self.nodes[0, SIGNS : self.bounds[0]] != 0, squares[1:-1]
        deep = signed & (inner < NEARLY_FOLDING * squares.max(axis=0))
        if not (self.pace[1] and deep.any()):
            return places[:0]
        dips = places[1:-1][(deep & (inner < squares[:-2]) & (inner <= squares[2:])).any(axis=1)]
        others = np.concatenate([self.changes, () if self.period else self.span])
        return np.radians(np.degrees(dips[(abs(dips[:, None] - others) > 0.1).all(axis=1)]).round(1))

    @cached_property
    def eventful(self) -> bool:
        """Whether some positions need a second look."""
        squares = self.squares
        shallow = (squares >= NEARLY_FOLDING * squares.max(axis=0)).all()  # the usual case, and quick to tell
        return bool(len(self.changes) or (not shallow and (self.delicate or len(self.near_misses))))

    def is_delicate(self, positions: np.ndarray) -> np.ndarray:
        found, repeat = np.zeros(positions.shape, dtype=bool), self.period or self.wrap
        for low, high in self.delicate:
            gap = positions - (low + high) / 2
            found |= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) <= (high - low) / 2
        return found

    def turns_to(self, positions: np.ndarray) -> int:
        """How many turns a new trace needs to cover these positions; 0 if this one does."""
        if not (self.unfinished and positions.size):
            return 0
        low, high, cut = positions.min() - self.pace[2], positions.max() + self.pace[2], self.cut_short
        if (self.below != cut or low >= self.span[0]) and (self.above != cut or high <= self.span[1]):
            return 0
        turns = max(self.start - low, high - self.start) / self.stroke
        return 2 ** math.ceil(math.log2(turns)) if turns < MOST_TURNS else MOST_TURNS + 1

    def nearest_change(self, positions: np.ndarray) -> np.ndarray:
        """The change point nearest to each position, in that position's own turn."""
        nearest, repeat = np.full(positions.shape, np.inf), self.period or self.wrap
        for change in self.changes:
            here = change + repeat * np.rint((positions - change) / repeat) if repeat else change
            if not self.period:
                here = np.where((self.span[0] <= positions) & (positions <= self.span[1]), change, here)
            nearest = np.where(abs(here - positions) < abs(nearest - positions), here, nearest)
        return nearest

    def seeds(self) -> np.ndarray:
        """A few poses all along the motion, from which to look for the same assembly of another design."""
        regular = self.nodes[self.nodes[:, STATUS] == 0]
        places = np.searchsorted(regular[:, POSITION], np.linspace(*self.span, 14)[1:-1])
        picked = regular[np.unique(places.clip(0, len(regular) - 1))]
        return picked[np.argsort(abs(picked[:, POSITION] - self.start), kind="stable")]

    def reach(self, cycles: Sequence[float] = ()) -> Reach:
        """`cycles` says how often each load repeats in one period of the motion."""
        if len(self.nodes) == 1:
            raise SymmechError("The mechanism cannot be assembled at any position. Check the parameters' values.")
        if self.period:
            changes = (self.changes % self.period).tolist()
            changes = sorted(0.0 if min(change, self.period - change) < 1e-9 else change for change in changes)
            count = common_multiple(cycles, round(SEARCHED_TURNS * TURN / self.period))
            changes = [change + lap * self.period for lap in range(count) for change in changes]
            laps = _laps(count * self.period / TURN, *(count * abs(number) / 2 for number in cycles))
            return Reach(0.0, count * self.period, count * self.period, False, False, tuple(changes), laps)
        low, high = self.span
        if self.pace[1] and self.below == self.above == OPEN:
            low, high = 0.0, TURN
        else:
            low = low if self.below == LIMITED else self.start - self.stroke
            high = high if self.above == LIMITED else self.start + self.stroke
        changes = [change for change in self.changes.tolist() if low <= change <= high]
        laps = _laps((high - low) / TURN) if self.pace[1] else 1
        return Reach(low, high, None, self.below == LIMITED, self.above == LIMITED, tuple(changes), laps)


def _laps(*counts: float) -> int:
    return min(round(max(1, *filter(math.isfinite, counts))), MOST_LAPS)


def common_multiple(cycles: Sequence[float], most: int) -> int:
    """The least factor that makes all these numbers whole, or 1 if there is none up to `most`."""
    finite = [number for number in cycles if math.isfinite(number)]
    for count in range(1, most + 1):
        if all(abs(math.remainder(count * number, 1)) < WHOLE_WITHIN for number in finite):
            return count
    return 1


def follow(tracer: Tracer, bounds: Bounds, pace: Pace, turns: int) -> Guide:
    """Runs a tracer, with more room for its nodes until they fit."""
    room = 2048
    while room * bounds[5] <= MOST_NODE_VALUES:
        nodes = np.empty((room, bounds[5]))
        first, last, below, above = tracer(nodes, min(turns, MOST_TURNS))
        guide = Guide(nodes[first : last + 1].copy(), float(nodes[room // 2, POSITION]), below, above, bounds, pace)
        if turns > MOST_TURNS and guide.cut_short in (below, above):
            break
        crowded = [abs(end - guide.start) for end, why in zip(guide.span, (below, above)) if why == CROWDED]
        if not crowded or (not pace[1] and min(crowded) >= turns * pace[2]):
            return guide
        if room > 10**5 and min(crowded) < guide.stroke:
            raise SymmechError(
                "The motion cannot be followed, as rounding hides where it goes. That happens where two flat "
                "positions nearly coincide. Change the dimensions, so that they do so exactly or lie further apart."
            )
        room *= 8
    raise SymmechError(
        f"This motion does not repeat, and can be followed for {MOST_TURNS} turns at most, or fewer if it is "
        "intricate. Ask for positions nearer to the assembly pose."
    )


# ----------------------------------------------------------------------------------------------------------------------
# Positions and parameters as users pass them, made into finite floats or refused.


def without_units(value: Any, what: str, angular: bool = True) -> Any:
    """Angles become radians. Other units are refused, because a model does not say which ones it is in."""
    if hasattr(getattr(value, "dtype", None), "units"):  # a pandas column of quantities
        value = getattr(value, "values", value).quantity
    if isinstance(value, list | tuple):
        plain = set(map(type, value)) <= {float, int}
        return value if plain else [without_units(item, what, angular) for item in value]
    unit = getattr(value, "units", getattr(value, "unit", None))
    if unit is None or not hasattr(value, "to"):
        return value
    if angular and getattr(value, "dimensionless", False):
        return value.to("radian").magnitude
    raise SymmechError(
        f"{what} came in {unit}, but a model does not know its units. "
        "Convert to the model's own, and pass plain numbers, as in `length.m_as('m')`."
    )


def real_numbers(value: Any, what: str, angular: bool = True) -> np.ndarray:
    value = without_units(value, what, angular)
    try:
        numbers = np.asarray(value)
        masked = type(value) is not np.ndarray and hasattr(value, "filled") and np.any(value.mask)
        texts = numbers.dtype.kind == "O" and any(item is None or isinstance(item, str) for item in numbers.flat)
        if numbers.dtype.kind not in "fiubO" or masked or texts:
            raise TypeError
        numbers = numbers.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise SymmechError(f"{what} must be real and have no gaps, but got {value!r:.80}. Pass numbers.") from None
    finite = np.isfinite(numbers)
    if not finite.all():
        index = int(np.argmin(finite))
        place = f" at index {index}" if numbers.ndim else ""
        raise SymmechError(f"{what} must be finite, but got {numbers.flat[index]}{place}. Remove or replace it.")
    return numbers


def one_number(value: Any, what: str, angular: bool = True) -> float:
    numbers = real_numbers(value, what, angular)
    if numbers.ndim:
        raise SymmechError(f"{what} must be one number here. To compare many designs, pass arrays to `summary`.")
    return float(numbers)


def respelt(given: Mapping[str, Any], names: Collection[str]) -> dict[str, Any]:
    """Keywords as the parameters spell them. Python normalises a keyword, so that the micro sign arrives as a mu."""
    if all(name in names for name in given):
        return dict(given)
    spellings = {normalize("NFKC", name): name for name in names if name not in given}
    return {name if name in names else spellings.get(name, name): value for name, value in given.items()}


def known_parameter(name: str, names: Collection[str]) -> str:
    """How messages call this parameter."""
    if name not in names:
        raise SymmechError(f"There is no parameter {name!r}. {suggestion(name, names)}")
    return f"Parameter {name!r}"


# ----------------------------------------------------------------------------------------------------------------------
# The words for a failed check.


class Check(NamedTuple):
    """Something that the formulas rely on. `fault` is the kind of trouble; `message` is a clause."""

    fault: str
    message: str
    cure: str = ""


NO_VALUE = Check(
    "singular",
    "The formulas have no finite value",
    "The mechanism is singular there, or a load is undefined. Leave out such positions, or check the parameters.",
)
FLAT = Check(
    "singular",
    "The mechanism is singular",
    "It lies flat there, at a change point, where some results have no finite limit or jump with a load. "
    "Leave out that position, or ask only for outputs that stay finite.",
)
DEGENERATE = Check(
    "singular",
    "These parameters make the mechanism singular",
    "A divisor of its formulas vanishes but for rounding, as with hinges in line or parallel slides. "
    "Change the dimensions or angles.",
)
NEARLY_SINGULAR = Check(
    "caution",
    "The mechanism is very nearly singular",
    "Rounding leaves fewer than eight sound digits there. `evaluate` gives them all.",
)
NEARLY_FLAT = Check(
    "caution",
    "The linkage all but lies flat, and swerves,",
    "If it is meant to fold there, as a parallelogram does, give the lengths that must agree to all their digits.",
)


def place(position: float, turning: bool, decimals: int = 2) -> str:
    if not turning:
        return f"{position:.6g}"
    degrees = round(math.degrees(position), decimals) + 0.0
    return f"{degrees:.10g}°"


def places(positions: np.ndarray, turning: bool) -> str:
    if len(positions) <= 4:
        return "at " + listing(dict.fromkeys(place(position, turning) for position in sorted(positions)))
    low, high = place(positions.min(), turning), place(positions.max(), turning)
    return f"at {low}" if low == high else f"at {len(positions)} positions between {low} and {high}"


def reach_in_words(guide: Guide, joint: str) -> str:
    if len(guide.nodes) == 1:
        return "With these parameters it cannot be assembled anywhere."
    turning = bool(guide.pace[1])
    low, high = (f"{round(math.degrees(end), 1) + 0.0:.1f}°" if turning else f"{end:.6g}" for end in guide.span)
    if guide.below == guide.above == LIMITED:
        radians = " ({:.4f} to {:.4f} rad)".format(*guide.span) if turning else ""
        return f"The reachable range of driver {joint} is {low} to {high}{radians}."
    if LIMITED in (guide.below, guide.above):
        return f"The reachable range of driver {joint} ends at {low if guide.below == LIMITED else high}."
    return ""


def complaint(check: Check, positions: np.ndarray, guide: Guide | None, joint: str) -> str:
    """`guide` is None where positions do not matter."""
    if guide is None or check.fault == "parameter":
        return f"{check.message.rstrip('.')}. {check.cure}".strip()
    parts = [f"{check.message.rstrip('.')} {places(positions, bool(guide.pace[1]))}."]
    if check.fault == "assembly":
        parts.append(reach_in_words(guide, joint))
    return " ".join(filter(None, [*parts, check.cure]))


# ----------------------------------------------------------------------------------------------------------------------
# Compiled functions on disk, each in one file that is named by its content and checked before use.
#
# A cache that cannot be read or written only costs time. numba's own cache goes by file names and dates instead, which
# serves stale code when a kernel is written twice in a second, and fails for modules that are loaded by path.

ENTRY_SUFFIX = ".compiled"
FULLEST_CACHE = 2**30  # bytes; past this the entries used longest ago make room


def cache_folder() -> Path:
    if chosen := os.environ.get("SYMMECH_CACHE_DIR"):
        return Path(chosen).expanduser() / "kernels"
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
    return Path(base) / "symmech" / "kernels"


def clear_cache() -> int:
    """Removes every compiled kernel from the disk, and returns the number of files. They are rebuilt on demand."""
    entries = list(cache_folder().glob(f"*{ENTRY_SUFFIX}*"))
    removed = 0
    for entry in entries:
        with contextlib.suppress(OSError):
            entry.unlink()
            removed += 1
    return removed


def private_folder() -> Path:
    """Entries are code, so a folder that somebody else can write to is not used."""
    folder = cache_folder()
    folder.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    folder.mkdir(mode=0o700, exist_ok=True)
    facts = folder.stat()
    if hasattr(os, "getuid") and (facts.st_uid != os.getuid() or facts.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        raise PermissionError(folder)
    return folder


def make_room(folder: Path) -> None:
    entries = sorted((entry.stat().st_mtime, entry.stat().st_size, entry.path) for entry in os.scandir(folder))
    excess = sum(size for _, size, _ in entries) - FULLEST_CACHE
    for _, size, path in entries:
        if excess > 0 and ENTRY_SUFFIX in path:
            os.unlink(path)
            excess -= size


def use_cache(compiled: Any, fingerprint: str) -> None:
    with contextlib.suppress(AttributeError):
        compiled._cache = ContentCache(fingerprint, compiled._cache)


class ContentCache:
    """Takes the place of a numba function's idle cache. Where numba's internals have changed, it stays as idle."""

    def __init__(self, fingerprint: str, idle: Any) -> None:
        self.fingerprint, self.idle = fingerprint, idle

    def __getattr__(self, name: str) -> Any:
        return getattr(object.__getattribute__(self, "idle"), name)

    def entry(self, signature: Any, codegen: Any) -> Path:
        switches = sorted(
            item for item in os.environ.items() if item[0].startswith("NUMBA_") and "THREAD" not in item[0]
        )
        key = repr((self.fingerprint, str(signature), codegen.magic_tuple(), numba.__version__, sys.version, switches))
        return private_folder() / (hashlib.sha256(key.encode()).hexdigest()[:40] + ENTRY_SUFFIX)

    def load_overload(self, *arguments: Any, **options: Any) -> Any:
        with contextlib.suppress(Exception):
            from numba.core import compiler

            signature, context = arguments
            context.refresh()
            entry = self.entry(signature, context.codegen())
            content = entry.read_bytes()
            if hashlib.sha256(entry.name.encode() + content[32:]).digest() == content[:32]:
                with contextlib.suppress(OSError):
                    os.utime(entry)
                return compiler.CompileResult._rebuild(context, *pickle.loads(content[32:]))
        return None

    def save_overload(self, *arguments: Any, **options: Any) -> None:
        with contextlib.suppress(Exception):
            from numba.core import serialize

            signature, result = arguments
            entry, parts = self.entry(signature, result.codegen), result._reduce()
            content = serialize.dumps(parts)
            handle, scratch = tempfile.mkstemp(dir=entry.parent, prefix=entry.name)
            try:
                with open(handle, "wb") as file:
                    file.write(hashlib.sha256(entry.name.encode() + content).digest() + content)
                os.replace(scratch, entry)
            finally:
                Path(scratch).unlink(missing_ok=True)
            if entry.name.startswith("0"):  # now and then is enough
                make_room(entry.parent)


# ----------------------------------------------------------------------------------------------------------------------
# Compiles plain functions with numba, together with the plain functions that they call.

# Full fast-math would assume NaN away. Nothing allocates, so arrays need no reference counts.
JIT_OPTIONS = {"error_model": "numpy", "fastmath": {"contract"}, "_nrt": False}
POINTER = numba.types.CPointer(numba.float64)
STAGE_SIGNATURE = ((POINTER, POINTER, POINTER, numba.intp), numba.void)

Plain = TypeVar("Plain", bound=Callable[..., Any])
compiling = threading.RLock()
dispatchers: dict[str, Any] = {}


def inlined(function: Plain) -> Plain:
    """Marks a function that must vanish into its caller, since a call stops a loop from being vectorised."""
    vars(function)["inlined"] = True
    return function


def compiled_for(original: Callable[..., Any]) -> Callable[[Plain], Plain]:
    """Marks a function that stands for `original` in compiled code."""

    def mark(function: Plain) -> Plain:
        vars(original)["substitute"] = function
        return function

    return mark


def essence(code: CodeType) -> tuple[Any, ...]:
    constants = [essence(item) if isinstance(item, CodeType) else item for item in code.co_consts]
    return code.co_code, code.co_names, code.co_argcount, constants


def names_in(code: CodeType) -> list[str]:
    """The global names that some code uses."""
    names = [op.argval for op in dis.get_instructions(code) if op.opname == "LOAD_GLOBAL"]
    names += [name for inner in code.co_consts if isinstance(inner, CodeType) for name in names_in(inner)]
    return list(dict.fromkeys(names))


def detached(function: Any) -> tuple[FunctionType, str]:
    """A copy that calls compiled functions, and a fingerprint of all that its machine code depends on.

    The copy is named by the fingerprint and belongs to no file, so any process can load it from the cache.
    """
    scope: dict[str, Any] = {"__name__": "builtins"}
    facts: list[Any] = [
        essence(function.__code__),
        vars(function).get("inlined"),
        sorted(map(str, JIT_OPTIONS.items())),
    ]
    for name in names_in(function.__code__):
        if name in function.__globals__:
            value = scope[name] = function.__globals__[name]
            if isinstance(value, FunctionType):
                scope[name] = native(value, callee=True)
                facts.append(scope[name].py_func.__qualname__)
            elif hasattr(value, "_defn"):  # an intrinsic
                helpers = (value._defn.__globals__.get(used) for used in names_in(value._defn.__code__))
                methods = [item for kind in helpers if isinstance(kind, type) for item in vars(kind).values()]
                facts += [essence(item.__code__) for item in (value._defn, *methods) if isinstance(item, FunctionType)]
            elif not isinstance(value, ModuleType):
                facts.append(value.tobytes() if isinstance(value, np.ndarray) else value)
    fingerprint = hashlib.sha256(repr(facts).encode()).hexdigest()[:32]
    copy = FunctionType(function.__code__, scope, function.__name__)
    copy.__qualname__ = f"{function.__name__}_{fingerprint}"
    return copy, fingerprint


def native(function: Any, callee: bool = False) -> Any:
    """The numba form of a function, compiled on its first call. It releases the interpreter lock."""
    function = vars(function).get("substitute", function)
    key = "callee" if callee else "entry"
    with compiling:
        if key not in vars(function):
            copy, fingerprint = detached(function)
            vars(function)[key] = dispatchers.setdefault(
                key + fingerprint, dispatcher(copy, key + fingerprint, function, callee)
            )
        return vars(function)[key]


def dispatcher(copy: FunctionType, key: str, original: Any, callee: bool) -> Any:
    inline = "inlined" in vars(original)
    bare = callee and not inline  # never called from Python nor cached on its own, so it needs no wrapper
    options = {"nogil": not callee, "forceinline": inline, "no_cpython_wrapper": bare, "no_cfunc_wrapper": True}
    compiled = numba.njit(**JIT_OPTIONS, **options)(copy)
    if not bare:
        use_cache(compiled, key)
    template = getattr(compiled, "get_call_template", None)
    if template:  # or it would be compiled again for each literal argument
        compiled.get_call_template = lambda args, kws: template([numba.types.unliteral(arg) for arg in args], kws)
    return compiled


def tuned_stage(copy: FunctionType, fingerprint: str | None) -> Any:
    """Uses numba's internals, which any of its releases may change."""
    from numba.core import ccallback, compiler, registry

    class StageCompiler(ccallback._CFuncCompiler):
        """Promises that the arrays do not overlap. Without that, a loop that reads a table is not vectorised."""

        def _customize_flags(self, flags: Any) -> Any:
            flags.noalias = True
            return super()._customize_flags(flags)

    compiled = ccallback.CFunc(copy, STAGE_SIGNATURE, {}, JIT_OPTIONS)
    compiled._compiler = StageCompiler(copy, registry.cpu_target, JIT_OPTIONS, {}, compiler.Compiler)
    if fingerprint:
        use_cache(compiled, fingerprint)
    compiled.compile()
    return compiled


def stage_code(function: Any, cached: bool = True) -> Any:
    """A stage of the formulas as a C function, which the loops call by its `address`."""
    copy, fingerprint = detached(function)
    with compiling:
        if cached and fingerprint in dispatchers:
            return dispatchers[fingerprint]
        try:
            compiled = tuned_stage(copy, fingerprint if cached else None)
        except Exception:  # the public way is slower and uncached; a fault of the stage itself recurs there
            arguments, result = STAGE_SIGNATURE
            compiled = numba.cfunc(result(*arguments), **JIT_OPTIONS)(copy)
        dispatchers.setdefault(fingerprint, compiled)
        return compiled


# ----------------------------------------------------------------------------------------------------------------------
# Telling a divisor from a trace of rounding, by how far it moves when each parameter moves a little.

NUDGE = 1e-3  # enough to lift a divisor that only touches zero, as a stiffness matrix's pivot does


def nudged(value: float, index: int) -> float:
    """Each parameter moves by its own share, or a sum of lengths that cancels would go on cancelling."""
    share = (index + 1) * (index + 1) * 0.6180339887
    return value * (1 + NUDGE * (share - np.rint(share)))


def soundness(divisor: float, moved: float) -> int:
    """The status that a divisor deserves. One that is plainly zero or undefined fails other checks."""
    gain = abs(moved / divisor - 1) / NUDGE if 0 < abs(divisor) < math.inf else 0.0
    return DEGENERATE_STATUS if gain > 1e11 else DELICATE_STATUS if gain > 1e8 else SOUND


# ----------------------------------------------------------------------------------------------------------------------
# The few machine operations that numba has no words for.


@intrinsic
def select(typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """A choice between two finished values. An `if` would be a jump, which is slower to compile and to run."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.select(*args)

    return numba.float64(numba.boolean, numba.float64, numba.float64), build


@intrinsic
def fma(typing: Any, a: Any, b: Any, c: Any) -> Any:
    """a * b + c with one rounding, on every processor."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.fma(*args)

    return numba.float64(numba.float64, numba.float64, numba.float64), build


@intrinsic
def fence(typing: Any) -> Any:
    """Makes stores that went past the caches visible to other threads."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.fence("seq_cst")
        return context.get_dummy_value()

    return numba.void(), build


def reinterpreted(context: Any, builder: Any, signature: Any, args: Any) -> Any:
    return builder.bitcast(args[0], context.get_value_type(signature.return_type))


@intrinsic
def bits_of(typing: Any, x: Any) -> Any:
    return numba.int64(numba.float64), reinterpreted


@intrinsic
def float_of(typing: Any, bits: Any) -> Any:
    return numba.float64(numba.int64), reinterpreted


@intrinsic
def call_stage(typing: Any, address: Any, rows: Any, const: Any, table: Any, lanes: Any) -> Any:
    """Calls a stage by its address, so that the loops around it are compiled once for all models."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        pointer = ir.DoubleType().as_pointer()
        kind = ir.FunctionType(ir.VoidType(), [pointer, pointer, pointer, args[4].type])
        data = [context.make_array(signature.args[k])(context, builder, args[k]).data for k in (1, 2)]
        builder.call(builder.inttoptr(args[0], kind.as_pointer()), [*data, builder.inttoptr(args[3], pointer), args[4]])
        return context.get_dummy_value()

    return numba.void(numba.int64, rows, const, numba.int64, numba.intp), build


# ----------------------------------------------------------------------------------------------------------------------
# Functions for the formulas. They are free of jumps and library calls, so their loops stay vectorised.

LARGEST_ANGLE = 2.0**47  # `sincos` holds up to here; floats there are two degrees apart


@inlined
def sincos(x: float) -> tuple[float, float]:
    """Within 2 ulp. Takes off quarter turns in three exact parts (Cody and Waite), then sums Chebyshev fits."""
    shifted = fma(x, 0.6366197723675814, 1.5 * 2.0**52)  # rounds, and leaves the number of quarters in the lowest bits
    k, quarters = shifted - 1.5 * 2.0**52, bits_of(shifted)
    r = fma(k, 1.4973849048591698e-33, fma(k, -6.123233995736766e-17, fma(k, -1.5707963267948966, x)))
    z = r * r
    odd = (1.5909586259664817e-10 * z - 2.505100965701512e-08) * z + 2.755731549825422e-06
    odd = ((odd * z - 0.00019841269835557402) * z + 0.00833333333333013) * z - 0.16666666666666663
    even = (-1.1377287823401528e-11 * z + 2.0876069826994483e-09) * z - 2.7557316893681153e-07
    even = ((even * z + 2.4801587298014246e-05) * z - 0.0013888888888886886) * z + 0.041666666666666664
    s, c = r + r * z * odd, 1.0 + z * (z * even - 0.5)
    swapped = quarters & 1 != 0
    s, c = bits_of(select(swapped, c, s)), bits_of(select(swapped, s, c))
    return float_of(s ^ (quarters & 2) << 62), float_of(c ^ (quarters + 1 & 2) << 62)


@inlined
def sin(x: float) -> float:
    return select(abs(x) < LARGEST_ANGLE, sincos(x)[0], math.nan)


@inlined
def cos(x: float) -> float:
    return select(abs(x) < LARGEST_ANGLE, sincos(x)[1], math.nan)


@inlined
def atan2(y: float, x: float) -> float:
    """Within 2 ulp. Mirrors into the first octant, turns back by the nearest of three angles, then sums the series."""
    steep = abs(y) > abs(x)
    rise, run = select(steep, abs(x), abs(y)), select(steep, abs(y), abs(x))
    far, middle = rise > 0.72 * run, rise > 0.25 * run
    pivot = select(far, 1.0, select(middle, 0.5, 0.0))
    t = (rise - pivot * run) / select((run == 0.0) & (rise == 0.0), 1.0, run + pivot * rise)
    z = t * t
    w = z * z
    tail = (z * (1 / 21) - 1 / 19) + w * (z * (1 / 25) - 1 / 23) - w * w * (1 / 27)
    series = (z * (1 / 5) - 1 / 3) + w * (z * (1 / 9) - 1 / 7)
    series += w * w * ((z * (1 / 13) - 1 / 11) + w * (z * (1 / 17) - 1 / 15) + w * w * tail)
    rest = t * z * series + select(far, 3.061616997868383e-17, select(middle, 2.2698777452961687e-17, 0.0))
    angle = select(far, 0.7853981633974483, select(middle, 0.4636476090008061, 0.0)) + (t + rest)
    angle = select(steep, 1.5707963267948966 - (angle - 6.123233995736766e-17), angle)
    angle = select(x < 0.0, 3.141592653589793 - (angle - 1.2246467991473532e-16), angle)
    return select(y < 0.0, -angle, angle)


@inlined
def unwound(angle: float, guess: float) -> float:
    """The angle in the turn that is nearest to the guess."""
    return angle + TURN * np.rint((guess - angle) * (1 / TURN))


@inlined
def modulo(x: float, period: float) -> float:
    rest = fma(-np.floor(x / period), period, x)
    return select(rest * period < 0.0, rest + period, rest)


@inlined
def signum(x: float) -> float:
    return select(x > 0.0, 1.0, select(x < 0.0, -1.0, x))


@inlined
def least(a: float, b: float) -> float:
    return select((a < b) | (a != a), a, b)


@inlined
def greatest(a: float, b: float) -> float:
    return select((a > b) | (a != a), a, b)


@inlined
def noted(status: float, holds: bool, check: float) -> float:
    """The status after one more check."""
    return select(holds | (status < check), status, check)


@inlined
def advanced(state: float, negligible: bool, corrections: float) -> float:
    """A lane's state after one more Newton iteration."""
    moved = select(negligible, POLISHED, select(abs(corrections) < math.inf, MOVING, DIVERGED))
    return select(state == MOVING, moved, select(state == POLISHED, CONVERGED, state))


@inlined
def entry(table: Any, at: int, index: float) -> float:
    """The table's number `index` places after `at`. Processors convert to 32 bits in one vector instruction."""
    return table[at + np.int32(index)]


# ----------------------------------------------------------------------------------------------------------------------
# A kernel's formulas, and the facts about them that the runtime needs.

StageFunction = Callable[..., None]
IN_ROW, IN_CONST = 0, 1


@dataclass(frozen=True, eq=False)
class Model:
    """The stages run in the order `setup`, `placing`, `rest`. The tracer stops after `placing`.

    Constants start with the parameters, then the first failed check and the first caution among those that depend on
    them alone. The rows after a node's hold the position's sine and cosine, if `circular`.
    """

    title: str
    driver: str | None
    parameters: dict[str, float]
    shaping: tuple[int, ...]  # the parameters that the motion depends on
    outputs: dict[str, tuple[str, int, int, int]]  # quantity, IN_ROW or IN_CONST, where, sign
    undetermined: dict[str, str]
    checks: tuple[Check, ...]  # by status
    setup: tuple[StageFunction, ...]
    placing: tuple[StageFunction, ...]
    rest: tuple[StageFunction, ...]
    iterations: dict[StageFunction, tuple[StageFunction, int]]  # last stage: first stage, row of the lanes' states
    rows: int
    constants: int
    divisors: tuple[int, ...]  # their places among the constants, which end with as many spare ones
    circular: bool
    bounds: Bounds
    pace: Pace
    seed: tuple[float, ...]
    table: np.ndarray
    operations: int
    # How often each load repeats in one period of the motion, from the parameters and a guide's gains.
    cycles: Callable[[np.ndarray, np.ndarray], list[float]] = lambda values, gains: []

    @property
    def stages(self) -> tuple[StageFunction, ...]:
        return self.setup + self.placing + self.rest


# ----------------------------------------------------------------------------------------------------------------------
# Copies and reductions of a row, eight values at a time.
#
# Written as plain loops, these would cost as much as a four-bar's formulas: the compiler may not reorder a reduction,
# and its checks for overlap and leftovers outweigh loops so short.

OCTET = ir.VectorType(ir.DoubleType(), 8)


class Octets:
    """Writes the LLVM instructions of one intrinsic."""

    def __init__(self, context: Any, builder: Any, signature: Any, args: Any) -> None:
        self.context, self.builder, self.kinds, self.args = context, builder, signature.args, args

    def at(self, argument: int, index: Any) -> Any:
        data = self.context.make_array(self.kinds[argument])(self.context, self.builder, self.args[argument]).data
        index = ir.IntType(32)(index) if isinstance(index, int) else index
        return self.builder.gep(self.builder.bitcast(data, OCTET.as_pointer()), [index])

    def each(self, count: Any) -> Iterator[tuple[Any, Any]]:
        """The index and the values of each whole octet of the first argument."""
        with cgutils.for_range(self.builder, self.builder.lshr(count, count.type(3))) as loop:
            yield loop.index, self.builder.load(self.at(0, loop.index), align=8)

    def spread(self, number: Any) -> Any:
        first = self.builder.insert_element(OCTET(None), number, ir.IntType(32)(0))
        return self.builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), 8)(None))

    def cell(self, value: Any) -> Any:
        return cgutils.alloca_once_value(self.builder, value)

    def update(self, cell: Any, join: Callable[[Any, Any], Any], value: Any) -> None:
        self.builder.store(join(self.builder.load(cell), value), cell)

    def lesser(self, a: Any, b: Any) -> Any:
        return self.builder.select(self.builder.fcmp_ordered("<", a, b), a, b)

    def greater(self, a: Any, b: Any) -> Any:
        return self.builder.select(self.builder.fcmp_ordered(">", a, b), a, b)

    def across(self, join: Callable[[Any, Any], Any], octet: Any) -> Any:
        for distance in 4, 2, 1:
            order = ir.VectorType(ir.IntType(32), 8)([lane ^ distance for lane in range(8)])
            octet = join(octet, self.builder.shuffle_vector(octet, octet, order))
        return self.builder.extract_element(octet, ir.IntType(32)(0))

    def copy(self, past_caches: bool) -> Any:
        builder, factor, limit = self.builder, self.spread(self.args[3]), self.spread(self.args[4])
        within = self.cell(ir.VectorType(ir.IntType(1), 8)([1] * 8))
        magnitude = cgutils.get_or_insert_function(builder.module, ir.FunctionType(OCTET, [OCTET]), "llvm.fabs.v8f64")
        for index, x in self.each(self.args[2]):
            signed = builder.fadd(builder.fmul(x, factor), OCTET(None))
            store = builder.store(signed, self.at(1, index), align=64 if past_caches else 8)
            if past_caches:
                store.set_metadata("nontemporal", builder.module.add_metadata([ir.IntType(32)(1)]))
            self.update(within, builder.and_, builder.fcmp_ordered("<", builder.call(magnitude, [x]), limit))
        return builder.icmp_unsigned("==", builder.bitcast(builder.load(within), ir.IntType(8)), ir.IntType(8)(255))


@intrinsic
def copy_octets(typing: Any, source: Any, target: Any, count: Any, sign: Any, bound: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return Octets(context, builder, signature, args).copy(past_caches=False)

    return numba.boolean(source, target, numba.intp, numba.float64, numba.float64), build


@intrinsic
def stream_octets(typing: Any, source: Any, target: Any, count: Any, sign: Any, bound: Any) -> Any:
    """Copies past the caches, which spares reading the lines that it overwrites. The target must start on a line."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return Octets(context, builder, signature, args).copy(past_caches=True)

    return numba.boolean(source, target, numba.intp, numba.float64, numba.float64), build


@intrinsic
def lowest_in_octets(typing: Any, row: Any, count: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        low = octets.cell(OCTET([math.inf] * 8))
        for _, x in octets.each(args[1]):
            octets.update(low, octets.lesser, x)
        return octets.across(octets.lesser, builder.load(low))

    return numba.float64(row, numba.intp), build


@intrinsic
def tally_octets(typing: Any, row: Any, count: Any, totals: Any, afresh: Any) -> Any:
    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        starts = [OCTET([start] * 8) for start in (math.inf, -math.inf, 0.0, 0.0)]
        kept = [builder.load(octets.at(2, slot), align=8) for slot in range(4)]
        cells = [octets.cell(builder.select(args[3], start, old)) for start, old in zip(starts, kept)]
        for _, x in octets.each(args[1]):
            joins = octets.lesser, octets.greater, builder.fadd, builder.fadd
            for cell, join, value in zip(cells, joins, (x, x, x, builder.fmul(x, x))):
                octets.update(cell, join, value)
        for slot, cell in enumerate(cells):
            builder.store(builder.load(cell), octets.at(2, slot), align=8)
        return context.get_dummy_value()

    return numba.void(row, numba.intp, totals, numba.boolean), build


@intrinsic
def tallied(typing: Any, totals: Any) -> Any:
    """The minimum, maximum, sum and sum of squares of all that was tallied."""

    def build(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        octets = Octets(context, builder, signature, args)
        joins = enumerate((octets.lesser, octets.greater, builder.fadd, builder.fadd))
        figures = [octets.across(join, builder.load(octets.at(0, slot), align=8)) for slot, join in joins]
        return context.make_tuple(builder, signature.return_type, figures)

    return numba.types.UniTuple(numba.float64, 4)(totals), build


@inlined
def transfer(source: np.ndarray, target: np.ndarray, count: int, sign: float, bound: float) -> bool:
    """Copies with a sign, which a zero never keeps. Returns whether all magnitudes are below the bound."""
    within = copy_octets(source, target, count, sign, bound)
    for lane in range(count & 7):
        value = target[count - 1 - lane] = source[count - 1 - lane] * sign + 0.0
        within &= abs(value) < bound
    return within


@inlined
def lowest(row: np.ndarray, count: int) -> float:
    low = lowest_in_octets(row, count)
    for lane in range(count & 7):
        low = min(low, row[count - 1 - lane])
    return low


@inlined
def tally(row: np.ndarray, count: int, totals: np.ndarray, afresh: bool) -> None:
    """Folds a row into 32 totals: eight each of minima, maxima, sums and sums of squares."""
    tally_octets(row, count, totals, afresh)
    for lane in range(count & 7):
        value = row[count - 1 - lane]
        totals[0], totals[8] = min(totals[0], value), max(totals[8], value)
        totals[16] += value
        totals[24] += value * value


# ----------------------------------------------------------------------------------------------------------------------
# The compiled loops around the stages. They read the model from `plan`, so one compilation serves every kernel.

# A plan is a header, then three numbers for each stage and for each output, then the places of the divisors.
SETUP_END, PLACING_END, STAGES_END, OUTPUTS_END, TABLE_ADDRESS, CIRCULAR, BOUNDS = range(7)
HEADER = BOUNDS + 6


def plan_of(model: Model, addresses: Sequence[int]) -> np.ndarray:
    places = {stage: HEADER + 3 * index for index, stage in enumerate(model.stages)}
    lengths = np.cumsum([len(model.setup), len(model.placing), len(model.rest), len(model.outputs)])
    plan = [*(HEADER + 3 * lengths), model.table.ctypes.data, model.circular, *model.bounds]
    for stage, address in zip(model.stages, addresses):
        first, states = model.iterations.get(stage, (stage, 0))
        plan += [address, places[first], states]
    plan += [number for output in model.outputs.values() for number in output[1:]]
    return np.array([*plan, *model.divisors], dtype=np.int64)


@inlined
def bounds_in(plan: np.ndarray) -> Bounds:
    return plan[BOUNDS], plan[BOUNDS + 1], plan[BOUNDS + 2], plan[BOUNDS + 3], plan[BOUNDS + 4], plan[BOUNDS + 5]


def execute(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, count: int, tracing: bool) -> None:
    """Runs the stages, or those that the tracer needs. Those of a Newton step repeat until every lane has settled."""
    if lowest(rows[STATUS], LANES) != SOUND:  # reading is cheaper than writing
        for lane in range(LANES):
            rows[STATUS, lane] = SOUND
    at, iterations = plan[SETUP_END], 0
    most = TRACING_ITERATIONS if tracing else MOST_ITERATIONS
    end = plan[PLACING_END if tracing else STAGES_END]
    while at < end:
        call_stage(plan[at], rows, const, plan[TABLE_ADDRESS], count + 7)
        unsettled = False
        if plan[at + 2]:
            unsettled = iterations < most and lowest(rows[plan[at + 2]], count) < CONVERGED
            iterations = iterations + 1 if unsettled else 0
        at = plan[at + 1] if unsettled else at + 3


def load(plan: np.ndarray, rows: np.ndarray, positions: np.ndarray) -> bool:
    """Takes in a block of positions, with their sines and cosines. Returns whether they are all finite."""
    count, row = len(positions), rows[POSITION]
    usual, finite = transfer(positions, row, count, 1.0, LARGEST_ANGLE), True
    sines, cosines = rows[plan[BOUNDS + 5]], rows[plan[BOUNDS + 5] + 1]
    for lane in range((count + 7) & 120 if plan[CIRCULAR] else 0):
        sines[lane], cosines[lane] = sincos(row[lane])
    for lane in range(0 if usual else count):
        if not abs(row[lane]) < LARGEST_ANGLE:
            sines[lane], cosines[lane] = math.sin(row[lane]), math.cos(row[lane])
            finite &= abs(row[lane]) < math.inf
    return finite


def set_up(model: Any, values: np.ndarray) -> None:
    plan, const = model
    for index in range(len(values)):
        const[index] = values[index]
    const[len(values)] = const[len(values) + 1] = SOUND
    for at in range(HEADER, plan[SETUP_END], 3):
        call_stage(plan[at], const, const, plan[TABLE_ADDRESS], 0)


def set_up_warily(plan: np.ndarray, const: np.ndarray, values: np.ndarray) -> None:
    """Also notes divisors that are little but rounding."""
    divisors, count = plan[plan[OUTPUTS_END] :], len(values)
    if len(divisors):
        for index in range(count):
            const[index] = nudged(values[index], index)
        set_up((plan, const), const[:count])
        for index in range(len(divisors)):
            const[-1 - index] = const[divisors[index]]
    set_up((plan, const), values)
    for index in range(len(divisors)):
        status = soundness(const[divisors[index]], const[-1 - index])
        const[count + (status > NOT_FINITE)] = min(const[count + (status > NOT_FINITE)], status)


@compiled_for(probe)
def place_lanes(model: Any, rows: np.ndarray, count: int) -> None:
    plan, const = model
    load(plan, rows, rows[POSITION, :count])
    execute(plan, const, rows, count, True)


@compiled_for(prepare)
def set_up_between(model: Any, defaults: np.ndarray, values: np.ndarray, share: float) -> None:
    blend = model[1][: len(values)]
    for index in range(len(values)):
        blend[index] = values[index] + (1 - share) * (defaults[index] - values[index])
    set_up(model, blend)


def hold_signs(rows: np.ndarray, nodes: np.ndarray, bounds: Bounds) -> bool:
    """Sets the signs once and for all, if there is nothing else to follow. Returns whether that is so."""
    steady = bounds[0] == bounds[2]
    for node in range(len(nodes) if steady else 0):
        steady &= nodes[node, STATUS] == 0
    for row in range(SIGNS, bounds[0] if steady else 0):
        sign, signs = nodes[0, row], rows[row]
        for lane in range(LANES):
            signs[lane] = sign
    return steady


@inlined
def deliver(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, output: int, target: np.ndarray, count: int) -> bool:
    """Copies one output of a block. Returns whether it is finite."""
    at = plan[STAGES_END] + 3 * output
    if plan[at] == IN_ROW:
        return transfer(rows[plan[at + 1]], target, count, float(plan[at + 2]), math.inf)
    value = const[plan[at + 1]] * plan[at + 2] + 0.0
    for lane in range(count):
        target[lane] = value
    return abs(value) < math.inf


def deliver_streamed(plan: np.ndarray, const: np.ndarray, rows: np.ndarray, out: np.ndarray, first: int) -> bool:
    """All outputs of a whole block, past the caches wherever they start on a line."""
    finite = True
    for output in range(len(out)):
        at, target = plan[STAGES_END] + 3 * output, out[output, first:]
        if plan[at] == IN_ROW and target.ctypes.data % 64 == 0:
            finite &= stream_octets(rows[plan[at + 1]], target, LANES, float(plan[at + 2]), math.inf)
        else:
            finite &= deliver(plan, const, rows, output, target, LANES)
    return finite


def sweep_range(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, values: np.ndarray, nodes: np.ndarray, period: float,
    wrap: float, positions: np.ndarray, out: np.ndarray, status: np.ndarray, start: int, stop: int,
) -> bool:  # fmt: skip
    """Fills `out` from `start` to `stop`, and `status` where a check fails. Returns whether all is well."""
    set_up_warily(plan, const, values)
    bounds = bounds_in(plan)
    steady = hold_signs(rows, nodes, bounds)
    well = const[len(values)] == SOUND and const[len(values) + 1] == SOUND
    for first in range(start, stop, LANES):
        count = min(LANES, stop - first)
        finite = load(plan, rows, positions[first : first + count])
        if not steady:
            steer(rows, count, nodes, bounds, period, wrap)
        execute(plan, const, rows, count, False)
        if out.size >= STREAMED and count == LANES:
            finite &= deliver_streamed(plan, const, rows, out, first)
        else:
            for output in range(len(out)):
                finite &= deliver(plan, const, rows, output, out[output, first:], count)
        sound = finite and lowest(rows[STATUS], count) == SOUND
        well &= sound
        for lane in range(0 if sound else count):
            check = rows[STATUS, lane]
            for output in range(0 if finite or check < NOT_FINITE else len(out)):
                check = check if abs(out[output, first + lane]) < math.inf else NOT_FINITE
            status[first + lane] = 0 if check == SOUND else check
    fence()
    return well


# ----------------------------------------------------------------------------------------------------------------------
# Shares out long work among threads, in pieces short enough for Ctrl-C to get through.

WORTH_THREADS = 4e7  # operations: about a millisecond, which repays the start of a thread
PIECE = 2**30


def thread_count() -> int:
    """NUMBA_NUM_THREADS, or what `numba.set_num_threads` chose. Asking numba outright would start its own pool."""
    pool = sys.modules.get("numba.np.ufunc.parallel")
    return numba.get_num_threads() if getattr(pool, "_is_initialized", False) else numba.config.NUMBA_NUM_THREADS


def share(job: Callable[[int, int], object], count: int, cost: float, longest: int = 2**62) -> list[object]:
    """Runs `job(start, stop)` over `count` items of `cost` operations each, at most `longest` at once, in any order."""
    threads = max(1, min(thread_count(), count, int(2 * count * cost / WORTH_THREADS)))
    size = max(1, min(int((PIECE if threads == 1 else WORTH_THREADS / 2) / cost), longest))
    starts, stopping = range(0, count, size), threading.Event()
    # One stretch for each thread, so that no two wait for the same fresh page of memory.
    stretches = [deque(starts[len(starts) * k // threads : len(starts) * (k + 1) // threads]) for k in range(threads)]

    def work(thread: int) -> list[object]:
        """Cores differ in speed, so a thread that is done takes pieces from the far end of the longest stretch."""
        own, results = stretches[thread], []
        while any(stretches) and not stopping.is_set():
            try:
                start = own.popleft() if own else max(stretches, key=len).pop()
            except IndexError:  # another thread was quicker
                continue
            results.append(job(start, min(start + size, count)))
        return results

    if threads == 1:
        return work(0)
    with ThreadPoolExecutor(threads - 1) as pool:
        try:
            helpers = [pool.submit(work, thread) for thread in range(1, threads)]
            return work(0) + [result for helper in helpers for result in helper.result()]
        finally:
            stopping.set()


@cache
def most_bytes() -> int:
    """Half of the memory that the machine, or its container, has."""
    try:
        memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    except (AttributeError, ValueError, OSError):
        memory = 2**34
    try:
        with open("/sys/fs/cgroup/memory.max") as file:
            return min(memory, int(file.read())) // 2
    except (OSError, ValueError):
        return memory // 2


def afford(numbers: int, what: str, cure: str) -> None:
    if 8 * numbers > most_bytes():
        raise SymmechError(
            f"{what} would take {8 * numbers / 1e9:,.1f} GB of memory. "
            f"The limit is {most_bytes() / 1e9:.1f} GB, half of what this machine has. {cure}"
        )


# ----------------------------------------------------------------------------------------------------------------------
# A model in machine code, with its traced motions and a work buffer for each thread.


def trace_design(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, nodes: np.ndarray, seeds: np.ndarray, defaults: np.ndarray,
    values: np.ndarray, pace: Pace, turns: int,
) -> tuple[int, int, int, int]:  # fmt: skip
    set_up((plan, const), values)
    return trace((plan, const), rows, nodes, seeds, defaults, values, bounds_in(plan), pace, turns)


def aligned(*shape: int, make: Callable[[int], np.ndarray] = np.zeros) -> np.ndarray:
    """An array that starts on a cache line. A vector that straddles two lines loads at half speed."""
    memory = make(math.prod(shape) + 8)
    start = -memory.ctypes.data // 8 % 8
    return memory[start : start + len(memory) - 8].reshape(shape)


class Buffers(threading.local):
    def __init__(self, model: Model) -> None:
        self.pair = np.zeros(model.constants), aligned(model.rows, LANES)


class Machine:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.plan = plan_of(model, [stage_code(stage).address for stage in model.stages])
        self.buffers = Buffers(model)
        self.defaults = np.array(list(model.parameters.values()), dtype=float)
        self.shaping = np.array(model.shaping, dtype=np.int64)
        self.cost = model.operations * (4 if model.iterations else 1) + 8 * len(model.outputs) + 20
        self.checks = dict(enumerate(model.checks, 1)) | {NOT_FINITE: NO_VALUE}
        self.checks |= {NOT_FINITE + code: check for code, check in enumerate(model.checks, 1)}
        self.checks |= {FLAT_STATUS: FLAT, DEGENERATE_STATUS: DEGENERATE, DELICATE_STATUS: NEARLY_SINGULAR}
        self.sweep_range = native(sweep_range)
        self.traced = lru_cache(maxsize=64)(self.retraced)
        self.surroundings: dict[tuple[bytes, float], Any] = {}  # of change points, by design and position
        # Formulas that choose no root and count no turns need no guide.
        self.followed = model.bounds[2] > SIGNS
        self.idle = Guide(np.zeros((2, model.bounds[5])), 0.0, OPEN, OPEN, model.bounds, model.pace)

    @cached_property
    def usual(self) -> Guide:
        return self.guide(self.defaults)

    @cached_property
    def seeds(self) -> np.ndarray:
        assembly = np.array([self.model.seed])
        if self.model.bounds[1] == self.model.bounds[2]:
            return assembly
        return np.concatenate([assembly, self.trace_from(assembly, self.defaults, 1).seeds()])

    def guide(self, values: np.ndarray, turns: int = 0) -> Guide:
        """The motion of this design. Without `turns`, only as far as a sweep is likely to need it."""
        return self.traced(values[self.shaping].tobytes(), turns or 2) if turns or self.followed else self.idle

    def retraced(self, shape: bytes, turns: int) -> Guide:
        values = self.defaults.copy()
        values[self.shaping] = np.frombuffer(shape)
        return self.trace_from(self.seeds, values, turns)

    def trace_from(self, seeds: np.ndarray, values: np.ndarray, turns: int) -> Guide:
        def tracer(nodes: np.ndarray, turns: int) -> Any:
            args = nodes, seeds, self.defaults, values, self.model.pace, turns
            return native(trace_design)(self.plan, *self.buffers.pair, *args)

        return follow(tracer, self.model.bounds, self.model.pace, turns)

    def run(self, values: np.ndarray, guide: Guide, positions: np.ndarray, out: np.ndarray) -> np.ndarray | None:
        """Fills `out`. Returns each position's failed check, or 0; and None if nothing at all has failed."""
        count = len(positions)
        status = np.zeros(count, np.uint16)
        args = values, guide.nodes, guide.period, guide.wrap, positions, out, status
        if count * self.cost < WORTH_THREADS:
            well = self.sweep_range(self.plan, *self.buffers.pair, *args, 0, count)
        else:

            def job(start: int, stop: int) -> bool:
                return self.sweep_range(self.plan, *self.buffers.pair, *args, start * LANES, min(stop * LANES, count))

            well = all(share(job, -(-count // LANES), self.cost * LANES))
        return None if well else status

    def standing(self, values: np.ndarray, guide: Guide) -> list[Check]:
        """The failed checks that depend on the parameters alone."""
        self.run(values, guide, np.zeros(0), np.zeros((len(self.model.outputs), 0)))
        codes = self.buffers.pair[0][len(values) : len(values) + 2]
        return [self.checks[int(code)] for code in codes if code != SOUND]


# ----------------------------------------------------------------------------------------------------------------------
# Writing files whole or not at all.

PathLike = str | os.PathLike[str]


def as_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise SymmechError(f"A file's name is needed, and got {path!r:.80}. Give a string or a Path.")
    return Path(path)


@contextmanager
def replacing(path: PathLike) -> Iterator[Path]:
    """Gives a scratch path with the same suffix, which takes the place of `path` if the block succeeds."""
    target = Path(os.path.realpath(as_path(path)))
    scratch = target.with_name(f".{secrets.token_hex(8)}{target.suffix}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, scratch)
            os.replace(scratch, target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        reason = error.strerror or error
        raise SymmechError(f"Cannot write {path}: {reason}. Choose a writable place with free space.") from error


def write_text(path: PathLike, text: str) -> Path:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")
    return Path(path)


# ----------------------------------------------------------------------------------------------------------------------
# What a kernel returns: read-only mappings from an output's name to its numbers.

Entry = TypeVar("Entry")
FIGURES = ("peak", "min", "max", "mean", "rms")


@dataclass(frozen=True)
class Catalogue:
    """What all results of one kernel share."""

    title: str
    driver: str | None
    turns: bool
    index: dict[str, int]
    quantities: dict[str, str]
    undetermined: dict[str, str]
    defaults: dict[str, float]

    def find(self, name: str) -> int:
        if name in self.index:
            return self.index[name]
        if name in self.undetermined:
            raise SymmechError(self.undetermined[name])
        raise SymmechError(
            f"This kernel has no output {name!r}. {suggestion(name, self.index)} "
            "A kernel computes only the outputs that it was compiled with."
        )


@dataclass(frozen=True)
class Figures:
    """One output over the positions: a number for each design."""

    min: Any
    max: Any
    mean: Any
    rms: Any

    @cached_property
    def peak(self) -> Any:
        """The largest magnitude."""
        return np.maximum(abs(self.min), abs(self.max))


class Named(Mapping[str, Entry]):
    """A mapping that answers a wrong name with advice, not with a KeyError."""

    __slots__ = ()

    def get(self, name: str, default: Any = None) -> Any:
        if name not in self:
            return default
        return self[name]

    def _ipython_key_completions_(self) -> list[str]:
        return list(self)


class Result(Named[Entry]):
    __slots__ = ("_catalogue", "_numbers", "_positions", "_given")
    _catalogue: Catalogue
    _numbers: np.ndarray
    _positions: np.ndarray
    _given: dict[str, Any]
    __eq__, __hash__ = object.__eq__, object.__hash__

    @property
    def positions(self) -> np.ndarray:
        return self._positions

    @property
    def driver(self) -> str | None:
        """The joint whose positions these are; None for a structure."""
        return self._catalogue.driver

    @property
    def turns(self) -> bool:
        """Whether the positions are angles."""
        return self._catalogue.turns

    @property
    def parameters(self) -> Mapping[str, Any]:
        """Every parameter's value, defaults included."""
        return MappingProxyType(self._catalogue.defaults | self._given)

    @property
    def quantities(self) -> Mapping[str, str]:
        """What each output measures: "force", "moment", "angle" and so on."""
        return MappingProxyType(self._catalogue.quantities)

    def __iter__(self) -> Iterator[str]:
        return iter(self._catalogue.index)

    def __len__(self) -> int:
        return len(self._catalogue.index)

    def __contains__(self, name: object) -> bool:
        return name in self._catalogue.index

    def _columns(self) -> dict[str, np.ndarray]:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """A DataFrame with the columns of `write_csv`."""
        try:
            import pandas
        except ImportError:
            raise SymmechError("to_pandas needs pandas. Install it, or use write_csv.") from None
        return pandas.DataFrame(self._columns())

    def write_csv(self, path: PathLike) -> Path:
        """Writes every digit. The file appears whole or not at all."""
        columns = self._columns()
        # A spreadsheet runs a cell that starts like a formula, and reads UTF-8 as such only after a byte order mark.
        header = ["'" + name if name.lstrip().startswith(("=", "+", "-", "@")) else name for name in columns]
        encoding = "utf-8" if "".join(header).isascii() else "utf-8-sig"
        with replacing(path) as scratch, scratch.open("w", encoding=encoding, newline="") as file:
            risky = any(mark in name for name in header for mark in ";\t\r")
            csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL if risky else csv.QUOTE_MINIMAL).writerow(
                header
            )
            for start in range(0, len(next(iter(columns.values()))), 1024):
                lines = zip(*(column[start : start + 1024].tolist() for column in columns.values()))
                csv.writer(file, lineterminator="\n").writerows(lines)
        return Path(path)

    def _html(self, header: Sequence[str], lines: Iterable[Sequence[Any]]) -> str:
        page = io.StringIO()
        page.write(f"<table><caption>{html.escape(repr(self)[1:-1])}</caption>")
        for tag, cells in [("th", header), *(("td", line) for line in lines)]:
            texts = (html.escape(cell) if isinstance(cell, str) else f"{cell:.5g}" for cell in cells)
            page.write("<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>")
        if len(self) > 20:
            page.write(f'<tr><td colspan="{len(header)}">and {len(self) - 20} more outputs</td></tr>')
        return page.getvalue() + "</table>"


def extremes(numbers: np.ndarray) -> tuple[float, float]:
    known = numbers[np.isfinite(numbers)]
    return (known.min(), known.max()) if known.size else (np.nan, np.nan)


class Sweep(Result[np.ndarray]):
    """Each output as an array with the shape of the positions."""

    __slots__ = ("_refusals",)

    def __init__(
        self, catalogue: Catalogue, numbers: np.ndarray, positions: np.ndarray, given: dict[str, Any],
        refusals: dict[int, str] | None,
    ) -> None:  # fmt: skip
        self._catalogue, self._numbers, self._positions, self._given = catalogue, numbers, positions, given
        self._refusals = refusals

    def __getitem__(self, name: str) -> np.ndarray:
        index = self._catalogue.find(name)
        if self._refusals and index in self._refusals:
            raise SymmechError(f"Output {name!r} has no value. {self._refusals[index]}")
        return self._numbers[index].reshape(self._positions.shape)

    def __repr__(self) -> str:
        return f"<Sweep of {self._catalogue.title}: {len(self)} outputs at {self._positions.size} positions>"

    def _columns(self) -> dict[str, np.ndarray]:
        return {"position": self._positions.ravel()} | {name: self[name].ravel() for name in self}

    def _repr_html_(self) -> str:
        shown = zip(list(self.quantities.items())[:20], self._numbers)
        return self._html(("output", "quantity", "min", "max"), ((*label, *extremes(row)) for label, row in shown))


class Summary(Result[Figures]):
    """Each output's `Figures`, as arrays with the shape that the parameters broadcast to."""

    __slots__ = ("_status", "_messages")

    def __init__(
        self, catalogue: Catalogue, numbers: np.ndarray, positions: np.ndarray, given: dict[str, Any],
        status: np.ndarray, messages: dict[int, str],
    ) -> None:  # fmt: skip
        self._catalogue, self._numbers, self._positions, self._given = catalogue, numbers, positions, given
        self._status, self._messages = status, messages

    @property
    def assembled(self) -> np.ndarray:
        """Which designs work at every position. The figures of the others are NaN."""
        return self._status == 0

    def reasons(self) -> dict[str, np.ndarray]:
        """Why designs failed: each cause, with a mask of the designs that it stopped."""
        causes: dict[str, np.ndarray] = {}
        for check, message in self._messages.items():
            causes[message] = (self._status == check) | causes.get(message, False)
        return causes

    def __getitem__(self, name: str) -> Figures:
        return Figures(*self._numbers[:, self._catalogue.find(name)].T.reshape(4, *self._status.shape))

    def __repr__(self) -> str:
        designs = f"{self._status.size} designs ({np.count_nonzero(self.assembled)} assembled)"
        return f"<Summary of {self._catalogue.title}: {len(self)} outputs of {designs}>"

    def _columns(self) -> dict[str, np.ndarray]:
        figures = {f"{name}.{kind}": getattr(entry, kind) for name, entry in self.items() for kind in FIGURES}
        results = {"assembled": self.assembled} | figures
        given = {f"{name} (parameter)" if name in results else name: value for name, value in self._given.items()}
        return {name: np.broadcast_to(value, self._status.shape).ravel() for name, value in (given | results).items()}

    def _repr_html_(self) -> str:
        def cell(numbers: np.ndarray) -> str:
            return " to ".join(dict.fromkeys(f"{end:.5g}" for end in extremes(np.asarray(numbers))))

        lines = ((name, *(cell(getattr(self[name], kind)) for kind in FIGURES)) for name in list(self)[:20])
        return self._html(("output", *FIGURES), lines)


# ----------------------------------------------------------------------------------------------------------------------
# Values at and beside a change point, where the formulas tend to 0/0 and lose their digits.
#
# The motion itself is smooth there. So each output is fitted through regular positions on both sides, as a polynomial
# or as a polynomial over a power of the distance. A fit counts if it is as good as the rounding of those neighbours.

# Distances are in radians, or in the machine's size if the driver slides.
RADII = (0.06, 0.015, 0.004, 0.001, 0.00025, 0.00006)
FINE = 0.001  # a fit at a smaller radius must prove its accuracy
TRUSTED = 1e-3  # from here on the formulas are still roughly right
ON_THE_SPOT = 1e-7
HIGHEST_POLE = 6
SPREAD = 4  # the neighbours lie between one radius and so many
SIDE = 2.5 - 1.5 * np.cos(np.linspace(0, np.pi, 12))
NEIGHBOURS = np.concatenate([-SIDE[::-1], SIDE])
INSIDE = np.array([1 / 4, 1 / 16, 1 / 64, 1 / 256, 1 / 1024])

Formulas = Callable[[np.ndarray], np.ndarray]  # outputs by positions; NaN where there is no value


class Fit(NamedTuple):
    chosen: slice
    degree: int
    centre: float
    half: float
    gain: float  # by how much an error at the neighbours may grow on the way to the change point

    def basis(self, x: np.ndarray) -> np.ndarray:
        return chebyshev.chebvander((x - self.centre) / self.half, self.degree)


BOTH_SIDES, BEFORE, AFTER = range(3)
FITS = (
    Fit(slice(None), 17, 0.0, SPREAD, 30.0),
    Fit(slice(len(SIDE)), 7, -2.5, 1.5, 3e3),
    Fit(slice(len(SIDE), None), 7, 2.5, 1.5, 3e3),
)


class Series(NamedTuple):
    """For each output: the polynomial, its value at the change point, how uncertain that is, and the pole's order."""

    coefficients: np.ndarray
    limit: np.ndarray
    error: np.ndarray
    order: np.ndarray  # -1 if no fit holds

    def of(self, chosen: np.ndarray) -> "Series":
        return Series(*(part[chosen] for part in self))

    def at(self, side: int, x: np.ndarray) -> np.ndarray:
        return self.coefficients @ FITS[side].basis(x).T / (x ** np.arange(HIGHEST_POLE + 1)[:, None])[self.order]


class Patch(NamedTuple):
    """Stands in for some outputs within one radius, with one series for both sides or one for each."""

    outputs: np.ndarray
    radius: float
    sides: dict[int, Series]
    size: np.ndarray
    limitless: np.ndarray


@cache
def least_squares(side: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    fit = FITS[side]
    basis = fit.basis(NEIGHBOURS[fit.chosen])
    return basis.T, np.linalg.pinv(basis).T, fit.basis(np.zeros(1))[0]


def series_of(samples: np.ndarray, noise: np.ndarray, side: int) -> Series:
    """The fit with the mildest pole that holds."""
    fit, (basis, inverse, at_zero) = FITS[side], least_squares(side)
    powers = np.arange(HIGHEST_POLE + 1)[:, None]
    weights = (NEIGHBOURS[fit.chosen] ** powers)[:, None]
    data = samples[:, fit.chosen] * weights
    coefficients = data @ inverse
    allowed = 10 * abs(noise[:, fit.chosen] * weights).max(axis=2) + 3e-13 * abs(data).max(axis=2)
    limit, error = coefficients @ at_zero, fit.gain * allowed
    good = (abs(coefficients @ basis - data).max(axis=2) <= allowed) & ((powers == 0) | (abs(limit) > error))
    best = good.argmax(axis=0), np.arange(len(samples))
    return Series(coefficients[best], limit[best], error[best], np.where(good[best], best[0], -1))


def sampled(formulas: Formulas, centre: float, offsets: np.ndarray, unit: float) -> tuple[np.ndarray, np.ndarray]:
    """The outputs beside a change point, and their rounding."""
    grain = abs(np.spacing(centre))
    nudge = max(1e-9 * unit, 64 * grain)
    found = formulas(centre + np.concatenate([offsets - nudge, offsets, offsets + nudge]))
    below, samples, above = np.split(found, 3, axis=1)
    return samples, abs(below - 2 * samples + above) + abs(above - below) * grain / nudge


def holds(series: Series, side: int, inner: np.ndarray, noise: np.ndarray, precise: np.ndarray) -> np.ndarray:
    """A sharp peak looks like a pole from afar. So a pole must go on growing further in, as the formulas have it."""
    x = -INSIDE if side == BEFORE else INSIDE
    inner, noise = (values[:, : len(x)] if side == BEFORE else values[:, len(x) :] for values in (inner, noise))
    fitted = series.at(side, x)
    doubt = series.error[:, None] / INSIDE ** series.order[:, None]
    wrong = abs(fitted - inner) > 100 * noise + 0.01 * abs(fitted) + doubt
    return (series.order >= 0) & ((series.order == 0) | ~wrong.any(axis=1)) & (series.error <= precise)


def patches_around(formulas: Formulas, guide: Guide, centre: float) -> list[Patch]:
    """Gives each output the widest radius at which a fit holds, since rounding is mildest there."""
    unit = guide.pace[2]
    patches: list[Patch] = []
    pending = None
    for radius in RADII:
        offsets = radius * unit * np.concatenate([NEIGHBOURS, -INSIDE, INSIDE])
        if radius > FINE and (abs(guide.nearest_change(centre + 3 * offsets) - centre) > 1e-6 * unit).any():
            continue  # another change point is too near
        found = sampled(formulas, centre, offsets, unit)
        pending = np.arange(len(found[0])) if pending is None else pending
        (samples, inner), (noise, inner_noise) = (np.split(part[pending], [len(NEIGHBOURS)], axis=1) for part in found)
        size = abs(samples).max(axis=1)
        precise = size * 1e-5 if radius < FINE else np.full(len(size), np.inf)
        whole, before, after = (series_of(samples, noise, side) for side in (BOTH_SIDES, BEFORE, AFTER))
        smooth = holds(whole, BOTH_SIDES, inner, inner_noise, precise)
        patches.append(
            Patch(pending[smooth], radius, {BOTH_SIDES: whole.of(smooth)}, size[smooth], whole.order[smooth] > 0)
        )
        # What is left has a kink or a jump, as where a load switches, or is the magnitude of something with a pole.
        held = ~smooth & holds(before, BEFORE, inner, inner_noise, precise)
        held &= holds(after, AFTER, inner, inner_noise, precise)
        meet = (before.order + after.order == 0) & (abs(after.limit - before.limit) <= after.error + before.error)
        patches.append(
            Patch(pending[held], radius, {BEFORE: before.of(held), AFTER: after.of(held)}, size[held], ~meet[held])
        )
        pending = pending[~(smooth | held)]
        if not pending.size:
            break
    return [patch for patch in patches if patch.outputs.size]


def mended(patches: list[Patch], gaps: np.ndarray, direct: np.ndarray) -> np.ndarray:
    """Better values than `direct` at these distances from a change point; NaN where an output has none."""
    result = np.where(abs(gaps) >= TRUSTED, direct, np.nan)
    for patch in patches:
        x, plain, size = gaps / patch.radius, direct[patch.outputs], patch.size[:, None]
        values, error = plain, 0.0
        for side, series in patch.sides.items():
            values = np.where((abs(x) < 1) & (x >= 0 if side == AFTER else True), series.at(side, x), values)
            error = error + series.error[:, None]
        values[np.ix_(patch.limitless, abs(gaps) < ON_THE_SPOT)] = np.nan
        # A short pulse of load may hide between the neighbours. The formulas see it, so they have the last word.
        difference = abs(values - plain)
        hidden = (abs(gaps) >= TRUSTED) & (difference * x**4 > error + 1e-9 * size)
        result[patch.outputs] = np.where(hidden | (difference <= 1e-13 * size), plain, values)
    return result


# ----------------------------------------------------------------------------------------------------------------------
# A kernel for one position at a time, to call from other numba code.


def is_plain(nodes: np.ndarray, repeat: float, position: float, radius: float) -> bool:
    """Whether a position is clear of all change points."""
    plain = True
    for node in range(len(nodes)):
        if nodes[node, STATUS]:
            gap = position - nodes[node, POSITION]
            plain &= abs(gap - repeat * np.rint(gap / repeat) if repeat else gap) >= radius
    return plain


def one_position(
    machine: Machine, base: np.ndarray, varying: Sequence[int], slowly: Callable[[float, np.ndarray], np.ndarray]
) -> Any:
    """The usual case stays in machine code. Anything else goes through `slowly`, which mends, warns or raises."""
    model, guide = machine.model, machine.guide(base)
    reshaping = machine.followed and not set(varying).isdisjoint(model.shaping)
    plan, defaults, seeds, pace = machine.plan, machine.defaults, machine.seeds, model.pace
    places, usual_nodes, usual_period, wrap = np.array(varying, dtype=np.int64), guide.nodes, guide.period, guide.wrap
    low, high = guide.span if guide.unfinished else (-np.inf, np.inf)
    outputs, row_count, constants, width = len(model.outputs), model.rows, model.constants, model.bounds[5]
    run, retrace, plain = native(sweep_range), native(trace_design), native(is_plain, callee=True)

    @numba.njit
    def function(position: float, *given: float) -> np.ndarray:
        if len(given) != len(places):
            raise TypeError("The function takes the position, then one number for each varying parameter.")
        values, steps, numbers = base.copy(), plan.copy(), np.array((float(position), *given))
        for index in range(len(places)):
            values[places[index]] = numbers[index + 1]
        const, rows, here = np.empty(constants), np.zeros((row_count, LANES)), numbers[:1]
        period, known = usual_period, low <= position <= high and np.isfinite(values).all()
        if reshaping:
            nodes = np.empty((1024, width))
            first, last, below, above = retrace(
                steps, const, rows, nodes, seeds.copy(), defaults.copy(), values, pace, 4
            )
            nodes, known = nodes[first : last + 1], known and below == above and above in (REPEATS, LIMITED)
            period = TURN * np.rint((nodes[-1, POSITION] - nodes[0, POSITION]) / TURN) if above == REPEATS else 0.0
        else:
            nodes = usual_nodes.copy()
        out = np.empty((outputs, 1))
        well = run(steps, const, rows, values, nodes, period, wrap, here, out, np.zeros(1, np.uint16), 0, 1)
        if well and known and plain(nodes, period if period else wrap, here[0], RADII[0] * pace[2]):
            return out.reshape(outputs)
        return fallback(here[0], values)

    @numba.njit
    def fallback(position: float, values: np.ndarray) -> np.ndarray:
        with numba.objmode(result="float64[::1]"):
            result = slowly(position, values)
        return result  # noqa: RET504  (numba cannot return from inside the block)

    return function


# ----------------------------------------------------------------------------------------------------------------------
# The compiled loop over many designs, with the reductions inside it.

DEFERRED = SOUND  # the status of a design that needs the care of a full sweep


def load_blocks(plan: np.ndarray, rows: np.ndarray, positions: np.ndarray, blocks: np.ndarray) -> None:
    """Keeps positions with their sines and cosines, which are the same for all designs."""
    for block in range(len(blocks)):
        load(plan, rows, positions[block * LANES : (block + 1) * LANES])
        for part in range(3):
            transfer(rows[plan[BOUNDS + 5] + part - 1 if part else POSITION], blocks[block, part], LANES, 1.0, 0.0)


@inlined
def recall(plan: np.ndarray, rows: np.ndarray, block: np.ndarray, count: int) -> None:
    for part in range(3):
        transfer(block[part], rows[plan[BOUNDS + 5] + part - 1 if part else POSITION], (count + 7) & -8, 1.0, 0.0)


def is_uneventful(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, seeds: np.ndarray, turn: np.ndarray, steps: int
) -> bool:
    """Whether a trace would go once round in its longest steps, and so find nothing. `turn` starts one step early."""
    bounds = bounds_in(plan)
    hold_signs(rows, seeds, bounds)
    recall(plan, rows, turn, steps + 2)
    execute(plan, const, rows, steps + 2, True)
    calm = lowest(rows[STATUS], steps + 2) == SOUND
    for row in range(bounds[2], bounds[3]):
        squares = rows[row]
        calm &= abs(squares[1] - squares[steps + 1]) < 1e-9 * squares[1]
        for lane in range(steps + 1):
            calm &= (squares[lane] < GROWTH * squares[lane + 1]) & (squares[lane + 1] < GROWTH * squares[lane])
    return calm


def reduce_design(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, nodes: np.ndarray, period: float, wrap: float,
    positions: np.ndarray, blocks: np.ndarray, totals: np.ndarray,
) -> float:  # fmt: skip
    """Tallies every output over the positions. Returns the design's status."""
    bounds, worst = bounds_in(plan), float(SOUND)
    steady = hold_signs(rows, nodes, bounds)
    for first in range(0, len(positions), LANES):
        count = min(LANES, len(positions) - first)
        if first < LANES * len(blocks):
            recall(plan, rows, blocks[first // LANES], count)
        else:
            load(plan, rows, positions[first : first + count])
        if not steady:
            steer(rows, count, nodes, bounds, period, wrap)
        execute(plan, const, rows, count, False)
        worst = min(worst, lowest(rows[STATUS], count))
        if worst < NOT_FINITE:
            break
        for output in range(len(totals)):
            at = plan[STAGES_END] + 3 * output
            if plan[at] == IN_ROW:
                tally(rows[plan[at + 1]], count, totals[output], first == 0)
    return worst


def conclude(plan: np.ndarray, const: np.ndarray, totals: np.ndarray, count: int, figures: np.ndarray) -> bool:
    """Writes one design's minima, maxima, means and root mean squares. Returns whether they are finite."""
    finite = True
    for output in range(len(totals)):
        at = plan[STAGES_END] + 3 * output
        if plan[at] == IN_ROW:
            low, high, total, squares = tallied(totals[output])
            mean, rms = total * (1 / count), math.sqrt(squares * (1 / count))
        else:
            low = high = mean = const[plan[at + 1]]
            rms = abs(mean)
        if plan[at + 2] < 0:
            low, high, mean = 0.0 - high, 0.0 - low, 0.0 - mean
        figures[output, 0], figures[output, 1], figures[output, 2], figures[output, 3] = low, high, mean, rms
        finite &= rms < math.inf
    return finite


def summarise_range(
    plan: np.ndarray, const: np.ndarray, rows: np.ndarray, designs: np.ndarray, shaping: np.ndarray,
    defaults: np.ndarray, seeds: np.ndarray, nodes: np.ndarray, pace: Pace, turns: int, turn: np.ndarray,
    positions: np.ndarray, blocks: np.ndarray, totals: np.ndarray, figures: np.ndarray, status: np.ndarray,
) -> None:  # fmt: skip
    """Each line of `designs` holds all parameters. A design with the shape of the one before shares its trace."""
    bounds, path, period, deferred = bounds_in(plan), seeds, 0.0, False
    wrap = TURN if pace[1] and bounds[4] == bounds[5] else 0.0
    screening = bounds[0] == bounds[2] and 0 < pace[1] <= LANES - 2
    for design in range(len(designs)):
        values = designs[design]
        set_up_warily(plan, const, values)
        worst = min(const[len(values)], const[len(values) + 1])
        same = design > 0
        for index in shaping:
            same &= values[index] == designs[design - 1, index]
        if not same:
            path, period, deferred = seeds, 0.0, False
            if bounds[2] > SIGNS and not (screening and is_uneventful(plan, const, rows, seeds, turn, int(pace[1]))):
                first, last, below, above = trace(
                    (plan, const), rows, nodes, seeds, defaults, values, bounds, pace, turns
                )
                path, deferred = nodes[first : last + 1], below == CROWDED or above == CROWDED
                for node in range(len(path)):
                    deferred |= path[node, STATUS] != 0
                if above == REPEATS:
                    period = TURN * np.rint((nodes[last, POSITION] - nodes[first, POSITION]) / TURN)
        if worst > NOT_FINITE and not deferred:
            worst = min(worst, reduce_design(plan, const, rows, path, period, wrap, positions, blocks, totals))
            if worst > NOT_FINITE and not conclude(plan, const, totals, len(positions), figures[design]):
                worst = NOT_FINITE
        status[design] = DEFERRED if deferred and worst > NOT_FINITE else 0 if worst == SOUND else worst


# ----------------------------------------------------------------------------------------------------------------------
# What becomes of a sweep in which a check has failed, or which comes near a change point.

AT_ONCE = 2**15  # positions whose distance from a change point is in memory together


def failures(status: np.ndarray) -> list[int]:
    """The distinct codes, in rising order. There are few, so this is quicker than sorting."""
    codes, rest = [], status[status != 0]
    while rest.size:
        codes.append(int(rest.min()))
        rest = rest[rest != codes[-1]]
    return codes


def warn(message: str) -> None:
    """Points at the first caller outside of the kernel."""
    level, frame, ours = 1, sys._getframe(), (__name__, "symmech")
    while frame.f_back and str(frame.f_globals.get("__name__")).partition(".")[0] in ours:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, SymmechWarning, stacklevel=level)


@dataclass(frozen=True)
class Run:
    """One design at some positions. `status` holds each position's failed check, or 0."""

    machine: Machine
    values: np.ndarray
    guide: Guide
    positions: np.ndarray
    out: np.ndarray
    status: np.ndarray

    def words(self, check: Check, positions: np.ndarray) -> str:
        driver, guide = self.machine.model.driver, self.guide
        if driver is None or not positions.size:
            return complaint(check, positions, None, "")
        if check.fault == "assembly" and guide is self.machine.idle:
            guide = self.machine.guide(self.values, 2)
        return complaint(check, positions, guide, driver)

    def formulas(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The outputs and status at other positions, leaving aside the checks that are about rounding."""
        out = np.empty((len(self.out), len(positions)))
        status = self.machine.run(self.values, self.guide, positions, out)
        if status is None:
            return out, np.zeros(len(positions), np.uint16)
        status = self.without_singular(status)
        out[:, (status > 0) & (status < NOT_FINITE)] = np.nan
        return out, status

    def without_singular(self, status: np.ndarray) -> np.ndarray:
        for code in failures(status):
            if self.machine.checks[code].fault == "singular":
                status[status == code] = 0
        return status

    def mend(self) -> None:
        unit = self.guide.pace[2]
        for start in range(0, len(self.positions) if self.guide.eventful else 0, AT_ONCE):
            positions, status = self.positions[start : start + AT_ONCE], self.status[start : start + AT_ONCE]
            status[self.guide.is_delicate(positions) & (status == 0)] = DELICATE_STATUS
            centres = self.guide.nearest_change(positions)
            near = np.flatnonzero(abs(positions - centres) < RADII[0] * unit)
            near = near[np.argsort(centres[near], kind="stable")]
            for group in np.split(near, np.flatnonzero(np.diff(centres[near])) + 1) if near.size else ():
                self.mend_around(centres[group[0]], start + group)

    def surroundings(self, centre: float) -> tuple[list[Patch], np.ndarray]:
        """The patches for a change point, and the status just beside it and further off, before and after."""
        key, known = (self.values.tobytes(), centre), self.machine.surroundings
        if (found := known.get(key)) is None:
            beside = self.formulas(centre + self.guide.pace[2] * np.array([-TRUSTED, TRUSTED, -RADII[0], RADII[0]]))[1]
            found = patches_around(lambda around: self.formulas(around)[0], self.guide, centre), beside
            if len(known) >= 64:
                known.clear()
            known[key] = found
        return found

    def mend_around(self, centre: float, group: np.ndarray) -> None:
        gaps = (self.positions[group] - centre) / self.guide.pace[2]
        with np.errstate(all="ignore"):
            patches, beside = self.surroundings(centre)
            values = mended(patches, gaps, self.out[:, group])
        status = self.status[group]
        if status.any():  # closer in, rounding alone can fail a check; so the neighbours speak for these positions
            side, status = (gaps >= 0).astype(int), self.without_singular(status)
            status = np.where(abs(gaps) < TRUSTED, beside[side], status)
            status[(status > NOT_FINITE) & (status != beside[2 + side])] = 0
        sound = (status == 0) | (status > NOT_FINITE)
        values[~np.isfinite(values)] = np.nan
        status[sound & np.isnan(values).any(axis=0)] = FLAT_STATUS
        self.out[:, group], self.status[group] = values, status

    def settle(self, marking: bool) -> dict[int, str]:
        """Raises, or marks positions with NaN. Returns the reason for each output that must not be read."""
        for check in self.machine.standing(self.values, self.guide):
            if check.fault == "caution":
                warn(self.words(check, self.positions[:0]))
            elif marking and check.fault == "assembly":
                self.out[:] = np.nan
                return {}
            else:
                raise SymmechError(self.words(check, self.positions[:0]))
        if len(self.guide.near_misses):
            warn(self.words(NEARLY_FLAT, self.guide.near_misses))
        self.mend()
        refusals: dict[int, str] = {}
        for code in failures(self.status):
            check, where = self.machine.checks[code], self.status == code
            message = "" if marking and check.fault == "assembly" else self.words(check, self.positions[where])
            spoilt = np.isnan(self.out[:, where]).any(axis=1) if code == FLAT_STATUS else np.ones(1, dtype=bool)
            if check.fault == "caution":
                warn(message)
            elif check.fault == "parameter" or (not marking and spoilt.all()):
                hint = ' Pass unreachable="nan" to mark such positions.' * (check.fault == "assembly")
                raise SymmechError(message + hint * (self.machine.model.driver is not None))
            elif not marking:
                refusals = dict.fromkeys(np.flatnonzero(spoilt).tolist(), message)
                warn(f"{message} The other outputs stand.")
            else:
                if code != FLAT_STATUS:
                    np.copyto(self.out, np.nan, where=where)
                if message:
                    warn(f"{message} The results that have no value there are NaN.")
        return refusals


# ----------------------------------------------------------------------------------------------------------------------
# Summaries of many designs.

DESIGNS_AT_ONCE = 2048
SHARED_BLOCKS = 256


def shape_of(given: dict[str, Any]) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(np.shape(value) for value in given.values()))
    except ValueError:
        shapes = listing(f"{name!r} {np.shape(value)}" for name, value in given.items() if np.ndim(value))
        raise SymmechError(
            f"The parameters' shapes do not broadcast: {shapes}. Give equal lengths for designs side by side, "
            "or a[:, None] and b[None, :] for a grid."
        ) from None


def shared_blocks(machine: Machine, positions: np.ndarray) -> np.ndarray:
    blocks = aligned(min(-(-len(positions) // LANES), SHARED_BLOCKS), 3, LANES)
    native(load_blocks)(machine.plan, machine.buffers.pair[1], positions, blocks)
    return blocks


def careful(machine: Machine, values: np.ndarray, positions: np.ndarray, figures: np.ndarray) -> int:
    """One design by the route of a sweep, which mends change points. Returns its status."""
    guide = machine.guide(values)
    if turns := guide.turns_to(positions):
        guide = machine.guide(values, turns)
    figures[:], size = (math.inf, -math.inf, 0.0, 0.0), max(LANES, AT_ONCE * 16 // len(figures))
    machine.standing(values, guide)
    worst = int(machine.buffers.pair[0][len(values) + 1])
    for start in range(0, len(positions), size):
        part = positions[start : start + size]
        out = np.empty((len(figures), len(part)))
        status = machine.run(values, guide, part, out)
        run = Run(machine, values, guide, part, out, np.zeros(len(part), np.uint16) if status is None else status)
        run.mend()
        worst = min([worst, *failures(run.status)])
        if worst <= NOT_FINITE:
            return worst
        figures[:, 0], figures[:, 1] = np.minimum(figures[:, 0], out.min(1)), np.maximum(figures[:, 1], out.max(1))
        figures[:, 2] += out.sum(1) / len(positions)
        figures[:, 3] += (out * out).sum(1) / len(positions)
    figures[:, 3] **= 0.5
    return worst % SOUND


def survey(
    machine: Machine, catalogue: Catalogue, positions: np.ndarray, given: dict[str, Any], unreachable: str
) -> Summary:
    model, shape, flat = machine.model, shape_of(given), positions.ravel()
    count, outputs = math.prod(shape), len(model.outputs)
    afford(4 * outputs * count, f"{outputs} outputs of {count:,} designs", "Compile fewer outputs, or work in batches.")
    figures, status = np.empty((count, outputs, 4)), np.zeros(count, np.uint16)
    index = {name: place for place, name in enumerate(model.parameters)}
    columns = {index[name]: np.broadcast_to(value, shape) for name, value in given.items()}
    blocks = shared_blocks(machine, flat)
    (turn,) = shared_blocks(machine, model.seed[0] + model.pace[0] * np.arange(-1.0, LANES - 1))
    turns = int(min(abs(np.array([flat.min(), flat.max()]) - model.seed[0]).max() / TURN + 2, MOST_TURNS + 1))
    if turns > MOST_TURNS and model.pace[1]:
        machine.guide(machine.defaults, turns)  # refuses, unless the motion repeats
    seeds = machine.seeds

    def designs(start: int, stop: int) -> np.ndarray:
        table = np.tile(machine.defaults, (stop - start, 1))
        for place, column in columns.items():
            table[:, place] = column[start:stop] if column.ndim == 1 else column.flat[start:stop]
        return table

    def job(start: int, stop: int) -> None:
        nodes, totals = np.empty((2048, model.bounds[5])), aligned(outputs, 32)
        native(summarise_range)(
            machine.plan, *machine.buffers.pair, designs(start, stop), machine.shaping, machine.defaults, seeds, nodes,
            model.pace, turns, turn, flat, blocks, totals, figures[start:stop], status[start:stop],
        )  # fmt: skip

    share(job, count, machine.cost * (len(flat) + LANES), DESIGNS_AT_ONCE)
    for design in np.flatnonzero(status == DEFERRED).tolist():
        status[design] = careful(machine, designs(design, design + 1)[0], flat, figures[design])

    messages: dict[int, str] = {}
    for code in failures(status):
        check, where = machine.checks[code], status == code
        message = f"{check.message.rstrip('.')} in {np.count_nonzero(where)} of {count} designs."
        first = int(np.argmax(where))
        example = listing(f"{name} = {columns[index[name]].flat[first]:.6g}" for name in given)
        message = " ".join(filter(None, [message, example and f"The first has {example}.", check.cure]))
        if code > NOT_FINITE:
            status[where] = 0
            warn(message)
            continue
        if unreachable == "raise":
            raise SymmechError(message)
        if unreachable == "warn":
            warn(f"{message} Their figures are NaN: see `assembled`.")
        figures[where] = np.nan
        messages[code] = check.message
    return Summary(catalogue, figures, positions, given, status.reshape(shape), messages)


# ----------------------------------------------------------------------------------------------------------------------
# The calls that every kernel answers.

FLOAT = np.dtype(np.float64)


class Engine:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._places = {name: place for place, name in enumerate(model.parameters)}
        self._shaping = frozenset(name for name, place in self._places.items() if place in model.shaping)
        index = {name: place for place, name in enumerate(model.outputs)}
        quantities = {name: output[0] for name, output in model.outputs.items()}
        self._catalogue = Catalogue(
            model.title, model.driver, bool(model.pace[1]), index, quantities, model.undetermined, model.parameters
        )

    @cached_property
    def _machine(self) -> Machine:
        return Machine(self._model)

    @property
    def outputs(self) -> tuple[str, ...]:
        return tuple(self._model.outputs)

    @property
    def parameters(self) -> Mapping[str, float]:
        """Each parameter's default."""
        return MappingProxyType(self._model.parameters)

    @property
    def operations(self) -> int:
        """Arithmetic operations and function calls for each position. A Newton iteration counts once."""
        return self._model.operations

    def sweep(
        self, /, positions: Any = None, unreachable: str = "raise", *, out: Any = None, **parameters: Any
    ) -> Sweep:
        """Every output at these positions of the driver, by default 360 a lap over its whole reach.

        With `unreachable="nan"`, positions where the mechanism cannot be assembled give NaN instead of an error.
        `out` is an earlier result, or an array of outputs by positions, whose memory the new result takes over.
        """
        if unreachable != "raise":
            choice(unreachable, ("raise", "nan"))
        machine = self._machine
        parameters = parameters and respelt(parameters, self._places)
        values = self._values(parameters) if parameters else machine.defaults
        flat = positions
        if not (type(flat) is np.ndarray and flat.dtype is FLOAT and flat.ndim == 1 and flat.flags.carray):
            self._afford((getattr(positions, "size", 0) or length_hint(positions)) if out is None else 0)
            positions = self._positions(positions, parameters)
            flat = positions.reshape(-1)
        guide = machine.usual if self._shaping.isdisjoint(parameters) else machine.guide(values)
        if guide.unfinished and (turns := guide.turns_to(self._positions(flat, parameters))):
            guide = machine.guide(values, turns)
        numbers = self._buffer(out, flat)
        status, refusals = machine.run(values, guide, flat, numbers), None
        if status is not None or guide.eventful:
            real_numbers(flat, "The positions")
            status = np.zeros(len(flat), np.uint16) if status is None else status
            refusals = Run(machine, values, guide, flat, numbers, status).settle(unreachable == "nan")
        return Sweep(self._catalogue, numbers, positions, parameters, refusals)

    def summary(self, /, positions: Any = None, unreachable: str = "warn", **parameters: Any) -> Summary:
        """`peak`, `min`, `max`, `mean` and `rms` of every output over the positions, without storing the sweep.

        Parameters may be arrays, which broadcast to one result for each design. A design that fails at any position
        has NaN figures and is False in `assembled`. `unreachable` says whether to "warn" of those, to "raise", or
        to leave it at "nan". The default positions are those of the default design.
        """
        choice(unreachable, ("warn", "nan", "raise"))
        parameters = respelt(parameters, self._places)
        given = {name: real_numbers(value, known_parameter(name, self._places)) for name, value in parameters.items()}
        positions = self._positions(positions, {})
        if not positions.size:
            raise SymmechError("A summary needs at least one position.")
        return survey(self._machine, self._catalogue, positions, given, unreachable)

    def reach(self, /, **parameters: Any) -> Reach:
        """How far the driver can move from the assembly pose, and when motion and loads repeat."""
        values = self._values(respelt(parameters, self._places))
        for check in self._machine.standing(values, self._machine.idle):
            if check.fault == "parameter":
                raise SymmechError(f"{check.message.rstrip('.')}. {check.cure}".strip())
        if self._model.driver is None:
            return Reach(0.0, 0.0, None, False, False)
        guide = self._machine.guide(values, SEARCHED_TURNS)
        cycles: list[float] = []
        with np.errstate(all="ignore"), suppress(ValueError, ArithmeticError):  # a sweep names a load with no value
            cycles = self._model.cycles(values, guide.gains)
        return guide.reach(cycles)

    def function(self, /, *varying: str, **fixed: Any) -> Any:
        """A numba function `f(position, *varying)` for use in `@njit` code. It returns the outputs as one array.

        `varying` names the parameters that each call passes. The others take their `fixed` or default values.
        """
        for name in varying:
            known_parameter(name, self._places)

        def slowly(position: float, values: np.ndarray) -> np.ndarray:
            return np.array(list(self.sweep(position, **dict(zip(self._places, values.tolist()))).values()))

        base = self._values(respelt(fixed, self._places))
        return one_position(self._machine, base, [self._places[name] for name in varying], slowly)

    def _values(self, parameters: dict[str, Any]) -> np.ndarray:
        """All parameters in order. It also makes those given into floats."""
        values = self._machine.defaults.copy()
        for name, value in parameters.items():
            if not (name in self._places and isinstance(value, float) and math.isfinite(value)):
                value = parameters[name] = one_number(value, known_parameter(name, self._places))
            values[self._places[name]] = value
        return values

    def _positions(self, positions: Any, parameters: dict[str, Any]) -> np.ndarray:
        if positions is None:
            return np.zeros(()) if self._model.driver is None else self.reach(**parameters).positions()
        return np.require(
            real_numbers(positions, "The positions", bool(self._model.pace[1])), requirements=("C", "A", "W")
        )

    def _afford(self, count: int) -> None:
        what = f"{len(self._model.outputs)} outputs at {count:,} positions"
        afford((len(self._model.outputs) + 1) * count, what, "Compile fewer outputs, sweep in parts, or use `summary`.")

    def _buffer(self, out: Any, positions: np.ndarray) -> np.ndarray:
        shape = len(self._model.outputs), len(positions)
        if out is None:
            if shape[0] * shape[1] < STREAMED:
                return np.empty(shape)
            self._afford(len(positions))
            return aligned(*shape, make=np.empty)
        numbers = getattr(out, "_numbers", out)
        fits = type(numbers) is np.ndarray and numbers.shape == shape and numbers.dtype == FLOAT
        if not (fits and numbers.flags.carray) or np.may_share_memory(numbers, positions):
            raise SymmechError(
                f"out must be an earlier result of this size, or a writable array such as np.empty({shape}), "
                "apart from the positions."
            )
        return numbers


def choice(unreachable: object, allowed: tuple[str, ...]) -> None:
    if unreachable not in allowed:
        raise SymmechError(f"unreachable must be {' or '.join(map(repr, allowed))}, not {unreachable!r}.")


# ======================================================================================================================
MODEL = Model(
    title='shaper',
    driver='A',
    parameters={
        'r': 0.12,
        'h': 0.35,
        'lever_length': 0.62,
        'link_length': 0.18,
        'y_ram': 0.6,
        'omega': 8.0,
        'F_cut': 1500.0,
    },
    shaping=(0, 1, 2, 3, 4),
    outputs={
        'A.drive': ('moment', 0, 65, 1),
        'A.drive.virtual_power': ('moment', 0, 66, 1),
        'A.power': ('power', 0, 67, 1),
        'A.position': ('angle', 0, 0, 1),
        'A.rate': ('angular velocity', 1, 5, 1),
        'A.accel': ('angular acceleration', 1, 17, 1),
        'A.Fx': ('force', 0, 63, 1),
        'A.Fy': ('force', 0, 64, 1),
        'A.Mz': ('moment', 0, 65, 1),
        'A.local.Fx': ('force', 0, 68, 1),
        'A.local.Fy': ('force', 0, 69, 1),
        'A.local.Mz': ('moment', 0, 65, 1),
        'A.F': ('force', 0, 70, 1),
        'B.position': ('angle', 0, 4, 1),
        'B.rate': ('angular velocity', 0, 28, 1),
        'B.accel': ('angular acceleration', 0, 34, 1),
        'B.elastic': ('elastic rotation', 1, 17, 1),
        'B.Fx': ('force', 0, 60, 1),
        'B.Fy': ('force', 0, 58, 1),
        'B.Mz': ('moment', 1, 17, 1),
        'B.local.Fx': ('force', 0, 71, 1),
        'B.local.Fy': ('force', 0, 72, 1),
        'B.local.Mz': ('moment', 1, 17, 1),
        'B.F': ('force', 0, 73, 1),
        'S.position': ('length', 0, 15, 1),
        'S.rate': ('velocity', 0, 27, 1),
        'S.accel': ('acceleration', 0, 35, 1),
        'S.elastic': ('elastic displacement', 1, 17, 1),
        'S.Fx': ('force', 0, 59, 1),
        'S.Fy': ('force', 0, 57, 1),
        'S.Mz': ('moment', 0, 14, -1),
        'S.local.Fx': ('force', 1, 17, 1),
        'S.local.Fy': ('force', 0, 56, 1),
        'S.local.Mz': ('moment', 0, 14, -1),
        'S.F': ('force', 0, 74, 1),
        'C.position': ('angle', 0, 5, 1),
        'C.rate': ('angular velocity', 0, 26, 1),
        'C.accel': ('angular acceleration', 0, 34, 1),
        'C.elastic': ('elastic rotation', 1, 17, 1),
        'C.Fx': ('force', 0, 62, 1),
        'C.Fy': ('force', 0, 61, 1),
        'C.Mz': ('moment', 1, 17, 1),
        'C.local.Fx': ('force', 0, 12, 1),
        'C.local.Fy': ('force', 0, 13, 1),
        'C.local.Mz': ('moment', 1, 17, 1),
        'C.F': ('force', 0, 16, 1),
        'D.position': ('angle', 0, 6, 1),
        'D.rate': ('angular velocity', 0, 32, 1),
        'D.accel': ('angular acceleration', 0, 41, 1),
        'D.elastic': ('elastic rotation', 1, 17, 1),
        'D.Fx': ('force', 0, 51, 1),
        'D.Fy': ('force', 0, 55, 1),
        'D.Mz': ('moment', 1, 17, 1),
        'D.local.Fx': ('force', 0, 19, 1),
        'D.local.Fy': ('force', 0, 20, 1),
        'D.local.Mz': ('moment', 1, 17, 1),
        'D.F': ('force', 0, 21, 1),
        'E.position': ('angle', 0, 7, 1),
        'E.rate': ('angular velocity', 0, 30, -1),
        'E.accel': ('angular acceleration', 0, 39, -1),
        'E.elastic': ('elastic rotation', 1, 17, 1),
        'E.Fx': ('force', 0, 50, 1),
        'E.Fy': ('force', 0, 53, 1),
        'E.Mz': ('moment', 1, 17, 1),
        'E.local.Fx': ('force', 0, 50, 1),
        'E.local.Fy': ('force', 0, 53, 1),
        'E.local.Mz': ('moment', 1, 17, 1),
        'E.F': ('force', 0, 24, 1),
        'G.position': ('length', 0, 25, 1),
        'G.rate': ('velocity', 0, 33, 1),
        'G.accel': ('acceleration', 0, 40, 1),
        'G.elastic': ('elastic displacement', 1, 17, 1),
        'G.Fx': ('force', 1, 17, 1),
        'G.Fy': ('force', 0, 54, 1),
        'G.Mz': ('moment', 0, 52, 1),
        'G.local.Fx': ('force', 1, 17, 1),
        'G.local.Fy': ('force', 0, 54, 1),
        'G.local.Mz': ('moment', 0, 52, 1),
        'G.F': ('force', 0, 29, 1),
    },
    undetermined={
    },
    checks=(
        Check(fault='assembly', message="Joint 'S' cannot close", cure=''),
        Check(fault='assembly', message="Joint 'E' cannot close", cure=''),
    ),
    setup=(constants_0, constants_1),
    placing=(position_1,),
    rest=(acceleration_1, loads_1, results_1),
    iterations={},
    rows=75,
    constants=18,
    divisors=(),
    circular=True,
    bounds=(4, 8, 8, 10, 10, 10),
    pace=(0.21666156231653746, 29.0, 1.0),
    seed=(0.01, 0.0, 1.0, -1.0, 1.231562898, 1.241562898, -1.16760711, -0.073955787, 0.0, 0.0),
    table=np.zeros(1),
    operations=269,
)
ENGINE = Engine(MODEL)
OUTPUTS, PARAMETERS = ENGINE.outputs, ENGINE.parameters


def sweep(positions=None, unreachable="raise", *, out=None, **parameters):
    return ENGINE.sweep(positions, unreachable, out=out, **parameters)


def summary(positions=None, unreachable="warn", **parameters):
    return ENGINE.summary(positions, unreachable, **parameters)


def reach(**parameters):
    return ENGINE.reach(**parameters)


def function(*varying, **fixed):
    return ENGINE.function(*varying, **fixed)


for call in sweep, summary, reach, function:
    call.__doc__ = getattr(Engine, call.__name__).__doc__
