"""Kernel of double_cardan, written by symmech. It needs numpy and numba only.

    result = sweep(positions, **parameters)     # result[name] is an array
    figures = summary(positions, **parameters)  # figures[name].peak, .min, .max, .mean, .rms; arrays broadcast
    reach(**parameters)                         # how far the driver can move
    function(*varying, **fixed)                 # one position, for use inside @njit code

Conventions
    The position is the angle of joint A.
    Units are those of the model, and angles are radians. A joint's wrench is what its first body exerts on its
    second, about the second body's point, in ground axes; `local` ones are in the second body's axes.

Legend
    Bodies: 0 ground, 1 driver, 2 first_cross, 3 intermediate, 4 second_cross, 5 driven

Parameters
    alpha = 0.35
    beta = 0.35
    phase = 0.0
    L = 0.06
    span = 0.6
    d = 0.02
    E = 210000000000.0
    G = 81000000000.0
    M = 100.0

Outputs
    moment: A.drive, A.drive.virtual_power, A.Mx, A.My, A.Mz, A.local.Mx, A.local.My, A.local.Mz, P1.Mx, P1.My,
        P1.Mz, P1.local.Mx, P1.local.My, P1.local.Mz, P2.Mx, P2.My, P2.Mz, P2.local.Mx, P2.local.My,
        P2.local.Mz, Q1.Mx, Q1.My, Q1.Mz, Q1.local.Mx, Q1.local.My, Q1.local.Mz, Q2.Mx, Q2.My, Q2.Mz,
        Q2.local.Mx, Q2.local.My, Q2.local.Mz, R1.Mx, R1.My, R1.Mz, R1.local.Mx, R1.local.My, R1.local.Mz,
        R2.Mx, R2.My, R2.Mz, R2.local.Mx, R2.local.My, R2.local.Mz, S1.Mx, S1.My, S1.Mz, S1.local.Mx,
        S1.local.My, S1.local.Mz, S2.Mx, S2.My, S2.Mz, S2.local.Mx, S2.local.My, S2.local.Mz, B.Mx, B.My, B.Mz,
        B.local.Mx, B.local.My, B.local.Mz
    power: A.power
    angle: A.position, P1.position, P2.position, Q1.position, Q2.position, R1.position, R2.position, S1.position,
        S2.position, B.position
    angular velocity: A.rate, P1.rate, P2.rate, Q1.rate, Q2.rate, R1.rate, R2.rate, S1.rate, S2.rate, B.rate
    angular acceleration: A.accel, P1.accel, P2.accel, Q1.accel, Q2.accel, R1.accel, R2.accel, S1.accel, S2.accel,
        B.accel
    force: A.Fx, A.Fy, A.Fz, A.local.Fx, A.local.Fy, A.local.Fz, A.F, P1.Fx, P1.Fy, P1.Fz, P1.local.Fx, P1.local.Fy,
        P1.local.Fz, P1.F, P2.Fx, P2.Fy, P2.Fz, P2.local.Fx, P2.local.Fy, P2.local.Fz, P2.F, Q1.Fx, Q1.Fy,
        Q1.Fz, Q1.local.Fx, Q1.local.Fy, Q1.local.Fz, Q1.F, Q2.Fx, Q2.Fy, Q2.Fz, Q2.local.Fx, Q2.local.Fy,
        Q2.local.Fz, Q2.F, R1.Fx, R1.Fy, R1.Fz, R1.local.Fx, R1.local.Fy, R1.local.Fz, R1.F, R2.Fx, R2.Fy,
        R2.Fz, R2.local.Fx, R2.local.Fy, R2.local.Fz, R2.F, S1.Fx, S1.Fy, S1.Fz, S1.local.Fx, S1.local.Fy,
        S1.local.Fz, S1.F, S2.Fx, S2.Fy, S2.Fz, S2.local.Fx, S2.local.Fy, S2.local.Fz, S2.F, B.Fx, B.Fy, B.Fz,
        B.local.Fx, B.local.Fy, B.local.Fz, B.F
    elastic rotation: P1.elastic, P2.elastic, Q1.elastic, Q2.elastic, R1.elastic, R2.elastic, S1.elastic,
        S2.elastic, B.elastic

Cost
    7064 operations for each position, and 301 for each set of parameters.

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
    const[151] = 1.0
    const[152] = 0.0


def constants_1(row, const, table, lanes):
    phase = const[2]
    L = const[3]
    alpha = const[0]
    beta = const[1]
    span = const[4]
    d = const[5]
    E = const[6]
    G = const[7]
    M = const[8]
    # Geometry
    n_R1y_3 = const[11] = cos(phase)
    n_R1z_3 = const[12] = sin(phase)
    p_R1y_3 = L * n_R1y_3
    p_R1z_3 = const[13] = L * n_R1z_3
    k1 = alpha - beta
    n_Bx_0 = const[14] = cos(k1)
    n_Bz_0 = const[15] = -sin(k1)
    k2 = const[16] = L * 2.0
    k3 = const[17] = n_Bx_0 * k2
    p_Bx_0 = const[18] = span * cos(alpha) + k3
    k4 = const[19] = -n_Bz_0 * k2
    p_Bz_0 = const[20] = -span * sin(alpha) - k4
    # Position: first_cross, intermediate, driven and second_cross
    k5 = const[21] = k4 + p_Bz_0
    k6 = const[22] = k3 - p_Bx_0
    B_P1 = const[23] = L * k6
    k7 = const[24] = B_P1 * B_P1
    k8 = const[25] = 1.0 / span
    # Geometry
    k_3 = const[26] = p_R1y_3 - L
    # Position: first_cross, intermediate, driven and second_cross
    k9 = const[27] = -L * n_Bz_0
    k10 = const[28] = L * n_Bx_0
    k11 = const[29] = 1.0 / L
    k_9 = const[30] = -L - p_R1y_3
    # Velocity: first_cross, intermediate, driven and second_cross
    k12 = const[31] = 2.0 * k9
    k13 = const[32] = n_Bx_0 * n_Bx_0 * 2.0 + n_Bz_0 * n_Bz_0 * 2.0
    k14 = -n_Bx_0 * n_Bz_0
    k15 = const[33] = k14 - k14
    # Position: first_cross, intermediate, driven and second_cross
    k16 = const[34] = L * k8
    k17 = const[35] = p_R1z_3 * k11
    k18 = const[36] = -k_3 * k11
    # Geometry
    k_425 = const[37] = -span * n_R1z_3
    k_426 = const[38] = span * n_R1y_3
    const[9] = noted(const[9], 0.0 <= L, 1.0)  # or else: The bar from 'A' to 'NP1' of body 'driver' vanishes or is reversed
    const[9] = noted(const[9], 0.0 < L, 2.0)  # or else: The bar from 'KR1' to 'NR1' of body 'intermediate' vanishes or is reversed
    const[9] = noted(const[9], 0.0 < d, 3.0)  # or else: The diameter of a circle section of body 'driver' is not positive
    const[9] = noted(const[9], 0.0 < E, 4.0)  # or else: E of a section of body 'driver' is not positive
    const[9] = noted(const[9], 0.0 < G, 5.0)  # or else: G of a section of body 'driver' is not positive
    k19 = d * d
    const[9] = noted(const[9], 0.0 < k19 * 0.7853981633974483, 6.0)  # or else: A of a section of body 'driver' is not positive
    k20 = k19 * k19
    const[9] = noted(const[9], 0.0 < k20 * 0.04908738521234052, 7.0)  # or else: Iy of a section of body 'driver' is not positive
    const[9] = noted(const[9], 0.0 < k20 * 0.09817477042468103, 8.0)  # or else: J of a section of body 'driver' is not positive
    p_NR1x_3 = span - L
    l_10 = p_NR1x_3 - L
    const[9] = noted(const[9], 0.0 <= l_10, 9.0)  # or else: The bar from 'NQ1' to 'NR1' of body 'intermediate' vanishes or is reversed
    k_432 = -n_R1y_3 * k2
    k_433 = -n_R1z_3 * k2
    k_434 = const[39] = n_R1y_3 * k_432 + n_R1z_3 * k_433
    # Unit loads: case 21
    k21 = const[40] = -k11 * k_434
    k22 = const[41] = k2 * k8
    # Unit loads: case 1
    k23 = const[42] = L * 0.5
    k24 = const[43] = B_P1 * k23
    # Unit loads: case 6
    k25 = const[44] = k8 * k23
    # Unit loads: case 11
    k26 = const[45] = k11 * k23
    # Unit loads: case 12
    M_y_18_12 = const[46] = n_R1z_3 * k23
    M_z_18_12 = const[47] = -n_R1y_3 * k23
    # Unit loads: case 16
    M_z_25_16 = -k_434 - k23
    # Unit loads: case 21
    M_z_16_21 = n_R1y_3 * p_R1y_3 - k23 + n_R1z_3 * p_R1z_3
    # Flexibility coefficients
    k27 = 1.0 / E
    k28 = 1.0 / d
    k29 = k28 * k28
    f_N5 = const[48] = L * 1.2732395447351628 * k27 * k29
    k30 = const[49] = B_P1 * f_N5
    k31 = L * L
    k32 = k29 * k29
    k33 = k27 * 1.6976527263135504
    f_Vy5 = const[50] = L * k31 * k33 * k32
    f_Mz5 = const[51] = L * 20.371832715762604 * k27 * k32
    k_541 = const[52] = k23 * f_Mz5
    k34 = 1.0 / G
    f_T2 = const[53] = L * 10.185916357881302 * k32 * k34
    k_560 = const[54] = -k2 * f_T2
    k35 = const[55] = B_P1 * f_Vy5
    k_559 = const[56] = -L * f_T2
    k36 = const[57] = k24 * f_Mz5
    k37 = L * 1.5
    k_542 = const[58] = f_Mz5 * k37
    k38 = const[59] = 2.0 * f_Vy5
    k39 = const[60] = k23 * k_541
    k40 = const[61] = k38 + k39
    k41 = const[62] = k37 * k_542 + k40
    k42 = const[63] = L * k36
    k_547 = const[64] = -L * f_Mz5
    k43 = const[65] = k_541 + k_542
    k44 = const[66] = k8 * f_Vy5
    k45 = const[67] = k25 * k_542 + k44
    k_558 = const[68] = k2 * f_Mz5
    k46 = L * k_541
    k47 = k23 * k_558
    k48 = const[69] = k46 + k47
    delta_33 = const[70] = k38 + 4.0 * f_N5 + k46 - k2 * k_547
    k49 = 2.0 * k_541
    k50 = -2.0 * k_547
    delta_7_10 = const[71] = -k49 - k50
    k51 = const[72] = B_P1 * k49 + B_P1 * k50
    k52 = const[73] = 2.0 * f_N5
    k53 = const[74] = f_Vy5 + k52
    k54 = const[75] = k44 + k8 * k52
    k55 = const[76] = B_P1 * f_T2
    k56 = const[77] = B_P1 * f_Mz5
    k57 = const[78] = 2.0 * f_Mz5
    k58 = const[79] = k25 * f_Mz5
    k59 = L * 3.0
    k60 = k_542 * k59
    delta_66 = const[80] = k52 + 4.0 * f_Vy5 + k46 + k2 * k_558 + k60
    k61 = L * k_542
    delta_67 = -k46 - k61 - k47
    k62 = 2.0 * k_542
    delta_6_10 = k_558 + k49 + k62
    k63 = const[81] = k11 * f_N5
    k64 = const[82] = k11 * f_Vy5
    k65 = const[83] = k_558 + k63 + k64
    k66 = const[84] = k23 * k_542
    k67 = const[85] = k63 + k64 + k_558
    delta_6_21 = -f_N5 - k38 - k61 - L * k_558
    k68 = const[86] = -k23 * k_547
    delta_7_21 = k46 + k68
    k69 = k2 * k_541
    delta_88 = const[87] = f_Vy5 * 6.0 - k2 * k_559 - k2 * k_560 + k69 + k60
    delta_89 = k_560 - k49 - k62
    k70 = const[88] = k8 * f_Mz5
    delta_99 = 2.0 * f_T2 + 4.0 * f_Mz5
    delta_10_10 = f_Mz5 * 6.0
    f_N_10 = l_10 * 1.2732395447351628 * k27 * k29
    k71 = const[89] = -k11 * f_N_10
    k72 = const[90] = f_Vy5 + k39
    k_612 = const[91] = M_z_18_12 * f_Mz5
    k_611 = const[92] = M_y_18_12 * f_Mz5
    k73 = const[93] = n_R1y_3 * 2.0 * f_Vy5 - M_z_18_12 * k_541
    k74 = const[94] = M_y_18_12 * k_541 + n_R1z_3 * 2.0 * f_Vy5
    k75 = const[95] = M_z_25_16 * f_Mz5
    k76 = const[96] = -k_434 * f_Mz5
    k77 = const[97] = k38 + k69 - k_559 * k59
    k78 = const[98] = M_z_16_21 * f_Mz5
    k_673 = const[99] = p_R1z_3 * f_Mz5
    k_674 = const[100] = p_R1y_3 * f_Mz5
    k79 = const[101] = -k_547 - k78
    k_609 = const[102] = -n_R1y_3 * f_Vy5
    k_610 = const[103] = -n_R1z_3 * f_Vy5
    k80 = const[104] = -k23 * k_612 - 2.0 * k_609
    k81 = const[105] = k23 * k_611 - 2.0 * k_610
    k82 = const[106] = 2.0 * k_611
    k83 = const[107] = -2.0 * k_612
    k84 = const[108] = k11 * k50
    k85 = const[109] = k11 * f_T2
    k86 = const[110] = k11 * f_Mz5
    k87 = const[111] = f_N5 + f_Vy5
    k88 = const[112] = -L * k_559 - L * k_560 + k39 + k66 + k38
    k89 = const[113] = k64 + k11 * k52
    k90 = const[114] = k_541 - k_559
    k91 = const[115] = k8 * f_N5
    k92 = const[116] = k52 + f_N_10 + k38 + M_z_16_21 * k_541 + p_R1z_3 * k_673 + p_R1y_3 * k_674 + k39 - L * k_547
    # Compatibility
    k93 = const[117] = 1.0 / delta_88
    k_683 = const[118] = delta_89 * k93
    k_684 = const[119] = delta_99 - delta_89 * k_683
    k94 = const[120] = 1.0 / k_684
    k95 = const[121] = 1.0 / delta_66
    k_694 = const[122] = delta_67 * k95
    k_695 = const[123] = delta_6_10 * k95
    k_698 = const[124] = delta_6_21 * k95
    k_699 = const[125] = delta_33 - delta_67 * k_694
    k_700 = delta_7_10 - delta_6_10 * k_694
    k_703 = delta_7_21 - delta_6_21 * k_694
    k96 = const[126] = 1.0 / k_699
    k_704 = const[127] = k_700 * k96
    k_707 = const[128] = k_703 * k96
    k_708 = const[129] = delta_10_10 - delta_6_10 * k_695 - k_700 * k_704
    k_711 = -k_558 - delta_6_21 * k_695 - k_703 * k_704
    k97 = const[130] = -1.0 / k_708
    k_714 = const[131] = -k_711 * k97
    k98 = const[132] = 1.0 / delta_33
    k_719 = const[133] = -delta_7_21 * k98
    k99 = const[134] = -delta_7_10 * k98
    k100 = const[135] = k51 * k98
    k101 = const[136] = delta_7_21 * k_719 - delta_6_21 * k_698 - k_703 * k_707 - k_711 * k_714
    # Flexibility coefficients: loads
    k102 = const[137] = -l_10 * 0.5
    k103 = l_10 * l_10
    f_Vy_10 = const[138] = k32 * k33 * (l_10 * k103)
    f_T_10 = const[139] = l_10 * 10.185916357881302 * k32 * k34
    f_My_10 = const[140] = l_10 * 20.371832715762604 * k27 * k32
    k_884 = const[141] = -M * f_T2
    # Compatibility
    k104 = const[142] = -k_683 * k94
    k_902 = const[143] = k103 + k31 * 26.0
    k105 = const[144] = 1.0 / k_902
    k106 = const[145] = k31 + k_434 * k_434
    # Virtual power
    k_988 = -M * n_Bx_0
    k_989 = -M * n_Bz_0
    k107 = const[146] = -n_Bx_0 * k_988 - n_Bz_0 * k_989
    # Results: elastic motions
    k108 = const[147] = -0.5 * f_My_10
    # Unit loads: case R1
    k109 = const[148] = n_R1z_3 * k8
    # Results: elastic motions
    k110 = const[149] = n_R1y_3 * f_Mz5
    k111 = const[150] = n_R1z_3 * f_Mz5


def position_1(row, const, table, lanes):
    L = const[3]
    k5 = const[21]
    k7 = const[24]
    B_P1 = const[23]
    k6 = const[22]
    k8 = const[25]
    p_R1z_3 = const[13]
    span = const[4]
    k_3 = const[26]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    for i in range(lanes & 120):
        # Position: driver
        sin_theta_1 = row[1472 + i]
        y_P1 = -sin_theta_1 * L
        cos_theta_1 = row[1536 + i]
        z_P1 = cos_theta_1 * L
        # Position: first_cross, intermediate, driven and second_cross
        A_P1 = -L * (sin_theta_1 * (z_P1 - k5) + cos_theta_1 * y_P1)
        N_P1 = row[960 + i] = A_P1 * A_P1 + k7
        sigma_P1 = row[128 + i]
        W_P1 = sigma_P1 * np.sqrt(N_P1)
        t1 = row[1600 + i] = 1.0 / W_P1
        c_P1 = row[1664 + i] = -B_P1 * t1
        s_P1 = row[1728 + i] = A_P1 * t1
        u_2y = row[1792 + i] = cos_theta_1 * s_P1
        u_2z = row[1856 + i] = sin_theta_1 * s_P1
        v_2y = row[1920 + i] = cos_theta_1 * c_P1
        v_2z = row[1984 + i] = sin_theta_1 * c_P1
        row[64 + i] = noted(row[64 + i], 0.0 <= N_P1, 10.0)  # or else: Joint 'Q1' cannot close
        x_Q1 = row[2048 + i] = -L * s_P1
        y_P1_Q1 = row[2112 + i] = L * v_2y - y_P1
        y_Q1 = row[2176 + i] = y_P1 + y_P1_Q1
        z_P1_Q1 = row[2240 + i] = L * v_2z - z_P1
        z_Q1 = row[2304 + i] = z_P1 + z_P1_Q1
        t2 = k5 - z_Q1
        k_1 = row[2368 + i] = u_2z * t2 - c_P1 * (k6 + x_Q1) - u_2y * y_Q1
        k_2 = row[2432 + i] = -cos_theta_1 * t2 - sin_theta_1 * y_Q1
        c_Q1 = row[2496 + i] = k_1 * k8
        s_Q1 = row[2560 + i] = k_2 * k8
        u_3x = row[2624 + i] = c_P1 * c_Q1
        u_3z = row[2688 + i] = u_2z * c_Q1 - cos_theta_1 * s_Q1
        w_3x = row[2752 + i] = c_P1 * s_Q1
        w_3y = row[2816 + i] = u_2y * s_Q1 - sin_theta_1 * c_Q1
        w_3z = row[2880 + i] = cos_theta_1 * c_Q1 + u_2z * s_Q1
        # Geometry
        t3 = row[2944 + i] = p_R1z_3 * w_3x
        t4 = row[3008 + i] = span * u_3x
        x_Q1_R1 = row[3072 + i] = t3 + t4 - s_P1 * k_3
        x_R1 = row[3136 + i] = x_Q1 + x_Q1_R1
        t5 = row[3200 + i] = p_R1z_3 * w_3y
        y_Q1_R1 = row[3264 + i] = v_2y * k_3 + t5
        y_R1 = row[3328 + i] = y_Q1 + y_Q1_R1
        t6 = row[3392 + i] = -p_R1z_3 * w_3z
        t7 = row[3456 + i] = span * u_3z
        z_Q1_R1 = row[3520 + i] = v_2z * k_3 - t6 + t7
        z_R1 = row[3584 + i] = z_Q1 + z_Q1_R1
        # Position: first_cross, intermediate, driven and second_cross
        k_4 = row[3648 + i] = -n_R1y_3 * w_3x - n_R1z_3 * s_P1
        k_5 = row[3712 + i] = n_R1z_3 * v_2y - n_R1y_3 * w_3y


def position_2(row, const, table, lanes):
    n_R1z_3 = const[12]
    n_R1y_3 = const[11]
    L = const[3]
    n_Bx_0 = const[14]
    p_Bz_0 = const[20]
    n_Bz_0 = const[15]
    p_Bx_0 = const[18]
    k9 = const[27]
    k3 = const[17]
    k10 = const[28]
    k4 = const[19]
    k11 = const[29]
    k_9 = const[30]
    k2 = const[16]
    for i in range(lanes & 120):
        # Position: first_cross, intermediate, driven and second_cross
        v_2z = row[1984 + i]
        w_3z = row[2880 + i]
        k_6 = n_R1z_3 * v_2z - n_R1y_3 * w_3z
        w_3x = row[2752 + i]
        s_P1 = row[1728 + i]
        v_4x = row[3776 + i] = n_R1z_3 * w_3x - n_R1y_3 * s_P1
        v_2y = row[1920 + i]
        w_3y = row[2816 + i]
        v_4y = row[3840 + i] = n_R1y_3 * v_2y + n_R1z_3 * w_3y
        v_4z = row[3904 + i] = n_R1y_3 * v_2z + n_R1z_3 * w_3z
        z_R1 = row[3584 + i]
        x_R1 = row[3136 + i]
        A_B = L * (n_Bx_0 * (z_R1 - p_Bz_0) + n_Bz_0 * (p_Bx_0 - x_R1))
        y_R1 = row[3328 + i]
        B_B = -L * y_R1
        N_B = row[1024 + i] = A_B * A_B + B_B * B_B
        sigma_B = row[192 + i]
        W_B = sigma_B * np.sqrt(N_B)
        t8 = 1.0 / W_B
        c_B = row[3968 + i] = -B_B * t8
        s_B = row[4032 + i] = A_B * t8
        w_5x = row[4096 + i] = -n_Bz_0 * c_B
        w_5z = row[4160 + i] = n_Bx_0 * c_B
        row[64 + i] = noted(row[64 + i], 0.0 <= N_B, 11.0)  # or else: Joint 'S1' cannot close
        t9 = row[4224 + i] = -c_B * k9
        x_B_S1 = row[4288 + i] = -k3 - t9
        x_S1 = p_Bx_0 + x_B_S1
        y_S1 = row[4352 + i] = -L * s_B
        t10 = row[4416 + i] = -c_B * k10
        z_B_S1 = row[4480 + i] = k4 - t10
        z_S1 = row[4544 + i] = p_Bz_0 + z_B_S1
        t11 = x_R1 - x_S1
        t12 = z_R1 - z_S1
        u_3x = row[2624 + i]
        u_3z = row[2688 + i]
        k_7 = row[4608 + i] = -u_3x * t11 - u_3z * t12
        k_4 = row[3648 + i]
        k_5 = row[3712 + i]
        k_8 = row[4672 + i] = k_5 * (y_S1 - y_R1) - k_4 * t11 - k_6 * t12
        c_R1 = row[4736 + i] = -k_8 * k11
        s_R1 = row[4800 + i] = k_7 * k11
        u_4x = row[4864 + i] = u_3x * c_R1 + k_4 * s_R1
        u_4y = row[4928 + i] = k_5 * s_R1
        u_4z = row[4992 + i] = u_3z * c_R1 + k_6 * s_R1
        c_P1 = row[1664 + i]
        t13 = row[640 + i]
        theta_P1 = row[640 + i] = unwound(atan2(s_P1, c_P1), t13)
        s_Q1 = row[2560 + i]
        c_Q1 = row[2496 + i]
        t14 = row[704 + i]
        theta_Q1 = row[704 + i] = unwound(atan2(s_Q1, c_Q1), t14)
        t15 = row[768 + i]
        theta_R1 = row[768 + i] = unwound(atan2(s_R1, c_R1), t15)
        t6 = row[3392 + i]
        t7 = row[3456 + i]
        z_Q1_R2 = row[5056 + i] = t6 + t7 + v_2z * k_9
        x_R1_R2 = row[5120 + i] = -k2 * v_4x
        y_R1_R2 = row[5184 + i] = -k2 * v_4y
        z_R1_R2 = row[5248 + i] = -k2 * v_4z
        t16 = row[5312 + i] = L * v_4x
        x_R1_S1 = row[5376 + i] = -t9 - t16


def velocity_1(row, const, table, lanes):
    L = const[3]
    n_Bx_0 = const[14]
    n_Bz_0 = const[15]
    k10 = const[28]
    k9 = const[27]
    k12 = const[31]
    for i in range(lanes & 120):
        # Position: first_cross, intermediate, driven and second_cross
        v_4y = row[3840 + i]
        t17 = -L * v_4y
        y_S1 = row[4352 + i]
        y_R1_S1 = row[3136 + i] = y_S1 + t17
        v_4z = row[3904 + i]
        t18 = -L * v_4z
        t10 = row[4416 + i]
        z_R1_S1 = row[3328 + i] = t18 - t10
        u_4x = row[4864 + i]
        u_4z = row[4992 + i]
        c_S1 = row[3392 + i] = n_Bx_0 * u_4x + n_Bz_0 * u_4z
        v_4x = row[3776 + i]
        s_S1 = row[3456 + i] = n_Bx_0 * v_4x + n_Bz_0 * v_4z
        t19 = row[832 + i]
        theta_S1 = row[832 + i] = unwound(atan2(s_S1, c_S1), t19)
        t9 = row[4224 + i]
        t16 = row[5312 + i]
        x_R1_S2 = row[3648 + i] = t9 - t16
        y_R1_S2 = row[3712 + i] = t17 - y_S1
        z_R1_S2 = row[5440 + i] = t10 + t18
        s_B = row[4032 + i]
        c_B = row[3968 + i]
        t20 = row[896 + i]
        theta_B = row[896 + i] = unwound(atan2(s_B, c_B), t20)
        # Velocity: first_cross, intermediate, driven and second_cross
        z_B_S1 = row[4480 + i]
        k_10 = -n_Bx_0 * z_B_S1
        k_11 = row[5504 + i] = -s_B * k10
        k_12 = row[5568 + i] = -s_B * k9
        x_B_S1 = row[4288 + i]
        k_13 = row[5632 + i] = k_10 + n_Bz_0 * x_B_S1
        s_P1 = row[1728 + i]
        z_Q1_R1 = row[3520 + i]
        k_14 = -s_P1 * z_Q1_R1
        y_Q1_R1 = row[3264 + i]
        k_15 = s_P1 * y_Q1_R1
        z_R1_R2 = row[5248 + i]
        k_16 = row[5696 + i] = s_B * z_R1_R2
        x_R1_R2 = row[5120 + i]
        k_17 = row[5760 + i] = -s_B * x_R1_R2
        k_18 = row[5824 + i] = -s_B * z_R1_S1
        x_R1_S1 = row[5376 + i]
        k_19 = row[5888 + i] = s_B * x_R1_S1
        k_20 = row[5952 + i] = -s_B * z_R1_S2
        k_21 = row[6016 + i] = s_B * x_R1_S2
        k_22 = row[6080 + i] = y_R1_S2 - y_R1_S1
        k_23 = row[6144 + i] = s_B * k12
        k_24 = row[6208 + i] = k_20 - k_18
        sin_theta_1 = row[1472 + i]
        z_P1_Q1 = row[2240 + i]
        k_26 = sin_theta_1 * z_P1_Q1
        x_Q1 = row[2048 + i]
        k_27 = -sin_theta_1 * x_Q1
        cos_theta_1 = row[1536 + i]
        y_P1_Q1 = row[2112 + i]
        k_29 = row[6272 + i] = k_26 + cos_theta_1 * y_P1_Q1
        k_30 = row[6336 + i] = -cos_theta_1 * x_Q1
        y_R1_R2 = row[5184 + i]
        k_31 = row[6400 + i] = v_4x * y_R1_R2
        k_32 = v_4x * z_R1_S1
        k_33 = row[6464 + i] = k_14 - s_P1 * z_R1_S1
        k_34 = row[6528 + i] = -v_4x * y_R1_S1
        k_35 = k_15 + s_P1 * y_R1_S1
        k_36 = row[6592 + i] = k_14 - s_P1 * z_R1_S2
        k_37 = row[6656 + i] = -v_4x * y_R1_S2
        k_38 = k_15 + s_P1 * y_R1_S2
        k_39 = row[6720 + i] = y_Q1_R1 + y_R1_S1
        k_40 = row[6784 + i] = v_4z * y_R1_S1
        k_41 = row[6848 + i] = -v_4z * y_R1_S2
        x_Q1_R1 = row[3072 + i]
        k_42 = row[6912 + i] = -x_Q1_R1 - x_R1_S1
        k_43 = row[6976 + i] = k_32 - v_4z * x_R1_S1
        k_44 = row[7040 + i] = -x_Q1_R1 - x_R1_S2
        v_2y = row[1920 + i]
        k_45 = -v_2y * z_Q1_R1
        k_46 = k_29 + sin_theta_1 * z_Q1_R1
        z_Q1_R2 = row[5056 + i]
        k_47 = -v_2y * z_Q1_R2
        k_48 = k_29 + sin_theta_1 * z_Q1_R2
        k_49 = row[7104 + i] = v_2y * x_R1_R2
        k_50 = row[7168 + i] = -sin_theta_1 * x_R1_R2
        t21 = v_2y * x_Q1_R1
        k_51 = row[7232 + i] = k_35 + t21
        k_52 = row[7296 + i] = k_27 - sin_theta_1 * x_Q1_R1
        k_53 = row[7360 + i] = k_38 + t21
        v_2z = row[1984 + i]
        t22 = -v_2z * k_39
        k_54 = row[7424 + i] = k_45 - t22
        t23 = cos_theta_1 * k_39
        k_55 = row[7488 + i] = k_46 + t23
        k_56 = row[7552 + i] = k_47 - t22
        k_57 = row[7616 + i] = k_48 + t23


def velocity_2(row, const, table, lanes):
    k13 = const[32]
    n_Bz_0 = const[15]
    n_Bx_0 = const[14]
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_33 = row[6464 + i]
        v_2z = row[1984 + i]
        k_42 = row[6912 + i]
        k_58 = row[5312 + i] = k_33 + v_2z * k_42
        k_30 = row[6336 + i]
        cos_theta_1 = row[1536 + i]
        k_59 = row[7680 + i] = k_30 + cos_theta_1 * k_42
        k_22 = row[6080 + i]
        k_60 = row[7744 + i] = v_2z * k_22
        k_61 = row[7808 + i] = cos_theta_1 * k_22
        k_36 = row[6592 + i]
        k_44 = row[7040 + i]
        k_62 = row[7872 + i] = k_36 + v_2z * k_44
        k_63 = row[7936 + i] = k_30 + cos_theta_1 * k_44
        sin_theta_1 = row[1472 + i]
        v_4y = row[3840 + i]
        k_64 = row[8000 + i] = -sin_theta_1 * v_4y
        v_4x = row[3776 + i]
        k_65 = row[8064 + i] = v_4x * k_64
        k_66 = row[8128 + i] = sin_theta_1 + v_4y * k_64
        v_4z = row[3904 + i]
        k_67 = row[8192 + i] = v_4z * k_64
        v_2y = row[1920 + i]
        k_68 = v_2y * v_4y
        k_69 = row[8256 + i] = v_4x * k_68
        k_70 = row[8320 + i] = v_4y * k_68 - v_2y
        k_71 = row[8384 + i] = v_4z * k_68
        s_B = row[4032 + i]
        k_72 = -v_4y * s_B
        k_73 = row[8448 + i] = v_4x * k_72
        k_74 = row[8512 + i] = s_B + v_4y * k_72
        k_75 = row[8576 + i] = v_4z * k_72
        k_76 = -v_4x * v_4x - v_4z * v_4z
        k_77 = row[8640 + i] = v_4x + v_4x * k_76
        k_78 = row[8704 + i] = v_4y * k_76
        k_79 = row[8768 + i] = v_4z + v_4z * k_76
        w_5z = row[4160 + i]
        k_80 = cos_theta_1 * w_5z
        w_5x = row[4096 + i]
        k_81 = row[8832 + i] = w_5x * k_80
        k_82 = row[8896 + i] = -s_B * k_80
        k_83 = row[8960 + i] = w_5z * k_80 - cos_theta_1
        s_P1 = row[1728 + i]
        k_84 = row[9024 + i] = v_2z * w_5z - s_P1 * w_5x
        k_85 = row[9088 + i] = s_P1 + w_5x * k_84
        k_86 = row[9152 + i] = -s_B * k_84
        k_87 = row[9216 + i] = w_5z * k_84 - v_2z
        k_88 = -s_B * s_B
        k_89 = row[9280 + i] = w_5x * k_88
        k_90 = row[9344 + i] = -s_B - s_B * k_88
        k_91 = row[9408 + i] = w_5z * k_88
        k_92 = row[9472 + i] = -v_4x - w_5x * k_72
        k_93 = row[9536 + i] = s_B * k_72
        k_94 = row[9600 + i] = -v_4z - w_5z * k_72
        k_13 = row[5632 + i]
        k_12 = row[5568 + i]
        k_11 = row[5504 + i]
        k_23 = row[6144 + i]
        k_95 = row[9664 + i] = k_23 * k_23 + k13 + k_11 * k_11 * 2.0 + k_12 * k_12 * 2.0 + k_13 * k_13 * 2.0
        t24 = row[9728 + i] = 1.0 / k_95
        k_55 = row[7488 + i]
        k_57 = row[7616 + i]
        k_96 = row[9792 + i] = -t24 * (-k_12 * k_55 - k_12 * k_57 - k_13 * k_59 - k_23 * k_61 - n_Bx_0 * k_81 - n_Bz_0 * k_83 + cos_theta_1 * n_Bz_0 + k_13 * k_63)


def velocity_3(row, const, table, lanes):
    n_Bx_0 = const[14]
    n_Bz_0 = const[15]
    k15 = const[33]
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_12 = row[5568 + i]
        k_96 = row[9792 + i]
        t25 = k_12 * k_96
        k_55 = row[7488 + i]
        k_97 = row[6336 + i] = k_55 - t25
        k_57 = row[7616 + i]
        k_98 = row[6464 + i] = k_57 - t25
        k_13 = row[5632 + i]
        t26 = k_13 * k_96
        k_59 = row[7680 + i]
        k_99 = row[6592 + i] = k_59 - t26
        k_11 = row[5504 + i]
        t27 = k_11 * k_96
        k_52 = row[7296 + i]
        k_100 = row[9856 + i] = k_52 - t27
        k_101 = row[9920 + i] = -n_Bx_0 * k_96
        t28 = n_Bz_0 * k_96
        cos_theta_1 = row[1536 + i]
        k_102 = row[9984 + i] = -cos_theta_1 - t28
        k_61 = row[7808 + i]
        k_23 = row[6144 + i]
        k_103 = row[10048 + i] = k_61 - k_23 * k_96
        k_63 = row[7936 + i]
        k_104 = row[10112 + i] = k_63 + t26
        k_105 = row[10176 + i] = k_52 + t27
        k_81 = row[8832 + i]
        k_106 = row[10240 + i] = k_81 + k_101
        k_83 = row[8960 + i]
        k_107 = row[10304 + i] = k_83 - t28
        k_53 = row[7360 + i]
        s_P1 = row[1728 + i]
        k_87 = row[9216 + i]
        k_85 = row[9088 + i]
        k_60 = row[7744 + i]
        k_58 = row[5312 + i]
        k_56 = row[7552 + i]
        k_51 = row[7232 + i]
        k_54 = row[7424 + i]
        t29 = -k_11 * k_51 - k_12 * k_54 - k_12 * k_56 - k_13 * k_58 - k_23 * k_60 - n_Bx_0 * k_85 - n_Bz_0 * k_87 - n_Bx_0 * s_P1 + k_11 * k_53
        t24 = row[9728 + i]
        v_2z = row[1984 + i]
        k_62 = row[7872 + i]
        k_108 = row[10368 + i] = -t24 * (k_13 * k_62 + t29 + n_Bz_0 * v_2z)
        t30 = k_12 * k_108
        k_109 = row[10432 + i] = k_54 - t30
        k_110 = row[10496 + i] = k_56 - t30
        t31 = k_13 * k_108
        k_111 = row[10560 + i] = k_58 - t31
        t32 = k_11 * k_108
        k_112 = row[10624 + i] = k_51 - t32
        t33 = -n_Bx_0 * k_108
        k_113 = row[10688 + i] = s_P1 + t33
        t34 = n_Bz_0 * k_108
        k_114 = row[10752 + i] = -v_2z - t34
        k_115 = row[10816 + i] = k_60 - k_23 * k_108
        k_116 = row[10880 + i] = k_62 + t31
        k_117 = row[10944 + i] = k_53 + t32
        k_118 = row[11008 + i] = k_85 + t33
        k_119 = row[11072 + i] = k_87 - t34
        c_B = row[3968 + i]
        k_20 = row[5952 + i]
        k_21 = row[6016 + i]
        k_91 = row[9408 + i]
        k_89 = row[9280 + i]
        k_24 = row[6208 + i]
        k_19 = row[5888 + i]
        k_18 = row[5824 + i]
        k_120 = row[11136 + i] = t24 * (k_11 * k_19 + k_12 * k_18 + k_23 * k_24 + n_Bx_0 * k_89 + n_Bz_0 * k_91 - k_11 * k_21 - k_12 * k_20 - c_B * k15)
        t35 = -k_12 * k_120
        k_121 = row[11200 + i] = k_18 + t35
        k_122 = row[11264 + i] = t35 - k_20
        k_123 = row[11328 + i] = -k_13 * k_120
        t36 = -k_11 * k_120
        k_124 = row[11392 + i] = k_19 + t36
        t37 = n_Bx_0 * k_120
        w_5x = row[4096 + i]
        k_125 = row[11456 + i] = -w_5x - t37
        t38 = -n_Bz_0 * k_120
        w_5z = row[4160 + i]
        k_126 = row[11520 + i] = t38 - w_5z
        k_127 = row[11584 + i] = k_24 - k_23 * k_120
        k_128 = row[11648 + i] = k_21 - t36
        k_129 = row[11712 + i] = k_89 - t37
        k_130 = row[11776 + i] = k_91 + t38
        k_43 = row[6976 + i]
        k_16 = row[5696 + i]
        k_37 = row[6656 + i]
        k_94 = row[9600 + i]
        k_92 = row[9472 + i]
        k_41 = row[6848 + i]
        k_40 = row[6784 + i]
        s_S1 = row[3456 + i]
        k_34 = row[6528 + i]
        t39 = k_11 * k_34 - s_S1 + k_12 * k_40 + k_12 * k_41 + n_Bx_0 * k_92 + n_Bz_0 * k_94 - k_11 * k_37 - k_16 * k_23 + 2.0 * k_13 * k_43
        k_131 = row[11840 + i] = t24 * t39
        t40 = -k_12 * k_131
        k_132 = row[11904 + i] = k_40 + t40
        k_133 = row[11968 + i] = k_41 + t40
        k_134 = row[12032 + i] = k_43 - k_13 * k_131
        t41 = -k_11 * k_131
        k_135 = row[12096 + i] = k_34 + t41
        t42 = n_Bx_0 * k_131
        v_4x = row[3776 + i]
        k_136 = row[12160 + i] = -v_4x - t42
        t43 = -n_Bz_0 * k_131
        v_4z = row[3904 + i]
        k_137 = row[12224 + i] = t43 - v_4z
        k_138 = row[12288 + i] = -k_16 - k_23 * k_131
        k_139 = row[12352 + i] = k_37 - t41
        k_140 = row[12416 + i] = k_92 - t42
        k_141 = row[12480 + i] = k_94 + t43


def velocity_4(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_50 = row[7168 + i]
        k_107 = row[10304 + i]
        k_106 = row[10240 + i]
        k_105 = row[10176 + i]
        k_104 = row[10112 + i]
        k_103 = row[10048 + i]
        k_102 = row[9984 + i]
        k_100 = row[9856 + i]
        k_101 = row[9920 + i]
        t44 = k_100 * k_100 + k_101 * k_101 + k_102 * k_102 + k_103 * k_103 + k_104 * k_104 + k_105 * k_105 + k_106 * k_106 + k_107 * k_107 + k_50 * k_50
        sin_theta_1 = row[1472 + i]
        k_99 = row[6592 + i]
        k_98 = row[6464 + i]
        k_97 = row[6336 + i]
        k_82 = row[8896 + i]
        k_67 = row[8192 + i]
        k_66 = row[8128 + i]
        k_65 = row[8064 + i]
        k_142 = row[5312 + i] = k_65 * k_65 + t44 + k_66 * k_66 + k_67 * k_67 + k_82 * k_82 + k_97 * k_97 + k_98 * k_98 + k_99 * k_99 + sin_theta_1 * sin_theta_1
        t45 = row[5696 + i] = 1.0 / k_142
        k_109 = row[10432 + i]
        k_119 = row[11072 + i]
        k_118 = row[11008 + i]
        k_117 = row[10944 + i]
        k_116 = row[10880 + i]
        k_115 = row[10816 + i]
        k_114 = row[10752 + i]
        k_112 = row[10624 + i]
        k_113 = row[10688 + i]
        t46 = -k_100 * k_112 - k_101 * k_113 - k_102 * k_114 - k_103 * k_115 - k_104 * k_116 - k_105 * k_117 - k_106 * k_118 - k_107 * k_119 - k_97 * k_109
        v_2y = row[1920 + i]
        k_86 = row[9152 + i]
        k_71 = row[8384 + i]
        k_70 = row[8320 + i]
        k_69 = row[8256 + i]
        k_49 = row[7104 + i]
        k_111 = row[10560 + i]
        k_110 = row[10496 + i]
        k_143 = row[5824 + i] = t45 * (k_98 * k_110 - t46 + k_99 * k_111 + k_49 * k_50 + k_65 * k_69 + k_66 * k_70 + k_67 * k_71 + k_82 * k_86 - sin_theta_1 * v_2y)
        k_144 = row[5888 + i] = k_109 - k_97 * k_143
        k_145 = row[5952 + i] = -v_2y - sin_theta_1 * k_143
        k_146 = row[6016 + i] = k_110 - k_98 * k_143
        k_147 = row[6208 + i] = k_49 - k_50 * k_143
        k_148 = row[6528 + i] = k_70 - k_66 * k_143
        k_149 = row[6656 + i] = k_111 - k_99 * k_143
        k_150 = row[6784 + i] = k_112 - k_100 * k_143
        k_151 = row[6848 + i] = k_114 - k_102 * k_143
        k_152 = row[6976 + i] = k_115 - k_103 * k_143
        k_153 = row[7232 + i] = k_116 - k_104 * k_143
        k_154 = row[7296 + i] = k_117 - k_105 * k_143
        k_155 = row[7360 + i] = k_119 - k_107 * k_143
        k_156 = row[7424 + i] = k_69 - k_65 * k_143
        k_157 = row[7488 + i] = k_71 - k_67 * k_143
        k_158 = row[7552 + i] = k_118 - k_106 * k_143
        k_159 = row[7616 + i] = k_86 - k_82 * k_143
        k_160 = row[7680 + i] = k_113 - k_101 * k_143


def velocity_5(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_98 = row[6464 + i]
        k_122 = row[11264 + i]
        k_97 = row[6336 + i]
        k_121 = row[11200 + i]
        k_107 = row[10304 + i]
        k_130 = row[11776 + i]
        k_106 = row[10240 + i]
        k_129 = row[11712 + i]
        k_105 = row[10176 + i]
        k_128 = row[11648 + i]
        k_103 = row[10048 + i]
        k_127 = row[11584 + i]
        k_102 = row[9984 + i]
        k_126 = row[11520 + i]
        k_100 = row[9856 + i]
        k_124 = row[11392 + i]
        k_101 = row[9920 + i]
        k_125 = row[11456 + i]
        t47 = -k_100 * k_124 - k_101 * k_125 - k_102 * k_126 - k_103 * k_127 - k_105 * k_128 - k_106 * k_129 - k_107 * k_130 - k_97 * k_121 - k_98 * k_122
        t45 = row[5696 + i]
        k_104 = row[10112 + i]
        k_123 = row[11328 + i]
        sin_theta_1 = row[1472 + i]
        s_B = row[4032 + i]
        k_82 = row[8896 + i]
        k_90 = row[9344 + i]
        k_67 = row[8192 + i]
        k_75 = row[8576 + i]
        k_66 = row[8128 + i]
        k_74 = row[8512 + i]
        k_65 = row[8064 + i]
        k_73 = row[8448 + i]
        k_17 = row[5760 + i]
        k_50 = row[7168 + i]
        k_99 = row[6592 + i]
        k_161 = row[7104 + i] = t45 * (k_99 * k_123 - t47 + k_17 * k_50 + k_65 * k_73 + k_66 * k_74 + k_67 * k_75 + k_82 * k_90 + sin_theta_1 * s_B - k_104 * k_123)
        k_162 = row[7744 + i] = k_121 - k_97 * k_161
        k_163 = row[7808 + i] = s_B - sin_theta_1 * k_161
        k_164 = row[7872 + i] = k_122 - k_98 * k_161
        k_165 = row[7936 + i] = k_17 - k_50 * k_161
        k_166 = row[8256 + i] = k_74 - k_66 * k_161
        k_167 = row[8320 + i] = k_123 - k_99 * k_161
        k_168 = row[8384 + i] = k_124 - k_100 * k_161
        k_169 = row[8832 + i] = k_126 - k_102 * k_161
        k_170 = row[8960 + i] = k_127 - k_103 * k_161
        k_171 = row[9088 + i] = -k_123 - k_104 * k_161
        k_172 = row[9152 + i] = k_128 - k_105 * k_161
        k_173 = row[9216 + i] = k_130 - k_107 * k_161
        k_174 = row[9280 + i] = k_73 - k_65 * k_161
        k_175 = row[9408 + i] = k_75 - k_67 * k_161
        k_176 = row[9472 + i] = k_129 - k_106 * k_161
        k_177 = row[9600 + i] = k_90 - k_82 * k_161
        k_178 = row[10432 + i] = k_125 - k_101 * k_161
        k_133 = row[11968 + i]
        k_132 = row[11904 + i]
        k_141 = row[12480 + i]
        k_140 = row[12416 + i]
        k_139 = row[12352 + i]
        k_138 = row[12288 + i]
        k_137 = row[12224 + i]
        k_136 = row[12160 + i]
        k_64 = row[8000 + i]
        k_135 = row[12096 + i]
        t48 = -k_64 - k_100 * k_135 - k_101 * k_136 - k_102 * k_137 - k_103 * k_138 - k_105 * k_139 - k_106 * k_140 - k_107 * k_141 - k_97 * k_132 - k_98 * k_133
        k_134 = row[12032 + i]
        k_93 = row[9536 + i]
        k_79 = row[8768 + i]
        k_78 = row[8704 + i]
        k_77 = row[8640 + i]
        k_31 = row[6400 + i]
        k_179 = row[10496 + i] = -t45 * (t48 - k_99 * k_134 - k_31 * k_50 - k_65 * k_77 - k_66 * k_78 - k_67 * k_79 - k_82 * k_93 + k_104 * k_134)
        k_180 = row[10560 + i] = k_132 - k_97 * k_179
        v_4y = row[3840 + i]
        k_181 = row[10624 + i] = -v_4y - sin_theta_1 * k_179
        k_182 = row[10688 + i] = k_133 - k_98 * k_179
        k_183 = row[10752 + i] = k_31 - k_50 * k_179
        k_184 = row[10816 + i] = k_78 - k_66 * k_179
        k_185 = row[10880 + i] = k_134 - k_99 * k_179
        k_186 = row[10944 + i] = k_135 - k_100 * k_179
        k_187 = row[11008 + i] = k_137 - k_102 * k_179
        k_188 = row[11072 + i] = k_138 - k_103 * k_179
        k_189 = row[12544 + i] = -k_134 - k_104 * k_179
        k_190 = row[12608 + i] = k_139 - k_105 * k_179
        k_191 = row[12672 + i] = k_141 - k_107 * k_179
        k_192 = row[12736 + i] = k_77 - k_65 * k_179
        k_193 = row[12800 + i] = k_79 - k_67 * k_179
        k_194 = row[12864 + i] = k_140 - k_106 * k_179


def velocity_6(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_93 = row[9536 + i]
        k_82 = row[8896 + i]
        k_179 = row[10496 + i]
        k_195 = row[5760 + i] = k_93 - k_82 * k_179
        k_136 = row[12160 + i]
        k_101 = row[9920 + i]
        k_196 = row[6400 + i] = k_136 - k_101 * k_179
        k_152 = row[6976 + i]
        k_151 = row[6848 + i]
        k_150 = row[6784 + i]
        k_149 = row[6656 + i]
        k_148 = row[6528 + i]
        k_147 = row[6208 + i]
        k_146 = row[6016 + i]
        k_144 = row[5888 + i]
        k_145 = row[5952 + i]
        t49 = k_144 * k_144 + k_145 * k_145 + k_146 * k_146 + k_147 * k_147 + k_148 * k_148 + k_149 * k_149 + k_150 * k_150 + k_151 * k_151 + k_152 * k_152
        k_160 = row[7680 + i]
        k_159 = row[7616 + i]
        k_158 = row[7552 + i]
        k_157 = row[7488 + i]
        k_156 = row[7424 + i]
        k_155 = row[7360 + i]
        k_154 = row[7296 + i]
        k_153 = row[7232 + i]
        k_197 = row[8000 + i] = k_153 * k_153 + t49 + k_154 * k_154 + k_155 * k_155 + k_156 * k_156 + k_157 * k_157 + k_158 * k_158 + k_159 * k_159 + k_160 * k_160
        t50 = row[8448 + i] = 1.0 / k_197
        k_170 = row[8960 + i]
        k_169 = row[8832 + i]
        k_168 = row[8384 + i]
        k_167 = row[8320 + i]
        k_166 = row[8256 + i]
        k_165 = row[7936 + i]
        k_164 = row[7872 + i]
        k_162 = row[7744 + i]
        k_163 = row[7808 + i]
        t51 = k_144 * k_162 + k_145 * k_163 + k_146 * k_164 + k_147 * k_165 + k_148 * k_166 + k_149 * k_167 + k_150 * k_168 + k_151 * k_169 + k_152 * k_170
        k_178 = row[10432 + i]
        k_177 = row[9600 + i]
        k_176 = row[9472 + i]
        k_175 = row[9408 + i]
        k_174 = row[9280 + i]
        k_173 = row[9216 + i]
        k_172 = row[9152 + i]
        k_171 = row[9088 + i]
        k_198 = row[8512 + i] = -t50 * (-k_153 * k_171 - t51 - k_154 * k_172 - k_155 * k_173 - k_156 * k_174 - k_157 * k_175 - k_158 * k_176 - k_159 * k_177 - k_160 * k_178)
        k_199 = row[8576 + i] = k_162 - k_144 * k_198
        k_200 = row[8640 + i] = k_163 - k_145 * k_198
        k_201 = row[8704 + i] = k_164 - k_146 * k_198
        k_202 = row[8768 + i] = k_165 - k_147 * k_198
        k_203 = row[9344 + i] = k_166 - k_148 * k_198
        k_204 = row[11200 + i] = k_167 - k_149 * k_198
        k_205 = row[11264 + i] = k_168 - k_150 * k_198
        k_206 = row[11328 + i] = k_178 - k_160 * k_198
        k_207 = row[11392 + i] = k_169 - k_151 * k_198
        k_208 = row[11456 + i] = k_170 - k_152 * k_198
        k_209 = row[11520 + i] = k_171 - k_153 * k_198
        k_210 = row[11584 + i] = k_172 - k_154 * k_198
        k_211 = row[11648 + i] = k_176 - k_158 * k_198
        k_212 = row[11712 + i] = k_173 - k_155 * k_198
        k_213 = row[11776 + i] = k_174 - k_156 * k_198
        k_214 = row[11904 + i] = k_175 - k_157 * k_198
        k_215 = row[11968 + i] = k_177 - k_159 * k_198


def velocity_7(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_152 = row[6976 + i]
        k_188 = row[11072 + i]
        k_151 = row[6848 + i]
        k_187 = row[11008 + i]
        k_150 = row[6784 + i]
        k_186 = row[10944 + i]
        k_149 = row[6656 + i]
        k_185 = row[10880 + i]
        k_148 = row[6528 + i]
        k_184 = row[10816 + i]
        k_147 = row[6208 + i]
        k_183 = row[10752 + i]
        k_146 = row[6016 + i]
        k_182 = row[10688 + i]
        k_144 = row[5888 + i]
        k_180 = row[10560 + i]
        k_145 = row[5952 + i]
        k_181 = row[10624 + i]
        t52 = k_144 * k_180 + k_145 * k_181 + k_146 * k_182 + k_147 * k_183 + k_148 * k_184 + k_149 * k_185 + k_150 * k_186 + k_151 * k_187 + k_152 * k_188
        t50 = row[8448 + i]
        k_160 = row[7680 + i]
        k_196 = row[6400 + i]
        k_159 = row[7616 + i]
        k_195 = row[5760 + i]
        k_158 = row[7552 + i]
        k_194 = row[12864 + i]
        k_157 = row[7488 + i]
        k_193 = row[12800 + i]
        k_156 = row[7424 + i]
        k_192 = row[12736 + i]
        k_155 = row[7360 + i]
        k_191 = row[12672 + i]
        k_154 = row[7296 + i]
        k_190 = row[12608 + i]
        k_153 = row[7232 + i]
        k_189 = row[12544 + i]
        k_216 = row[7744 + i] = t50 * (k_153 * k_189 + t52 + k_154 * k_190 + k_155 * k_191 + k_156 * k_192 + k_157 * k_193 + k_158 * k_194 + k_159 * k_195 + k_160 * k_196)
        k_217 = row[7808 + i] = k_180 - k_144 * k_216
        k_218 = row[7872 + i] = k_181 - k_145 * k_216
        k_219 = row[7936 + i] = k_182 - k_146 * k_216
        k_220 = row[8256 + i] = k_183 - k_147 * k_216
        k_221 = row[8320 + i] = k_184 - k_148 * k_216
        k_222 = row[8384 + i] = k_185 - k_149 * k_216
        k_223 = row[8832 + i] = k_186 - k_150 * k_216
        k_224 = row[8960 + i] = k_196 - k_160 * k_216
        k_225 = row[9088 + i] = k_187 - k_151 * k_216
        k_226 = row[9152 + i] = k_188 - k_152 * k_216
        k_227 = row[9216 + i] = k_189 - k_153 * k_216
        k_228 = row[9280 + i] = k_190 - k_154 * k_216
        k_229 = row[9408 + i] = k_194 - k_158 * k_216
        k_230 = row[9472 + i] = k_191 - k_155 * k_216
        k_231 = row[9536 + i] = k_192 - k_156 * k_216
        k_232 = row[9600 + i] = k_193 - k_157 * k_216
        k_233 = row[10432 + i] = k_195 - k_159 * k_216
        k_207 = row[11392 + i]
        k_206 = row[11328 + i]
        k_205 = row[11264 + i]
        k_204 = row[11200 + i]
        k_203 = row[9344 + i]
        k_202 = row[8768 + i]
        k_201 = row[8704 + i]
        k_199 = row[8576 + i]
        k_200 = row[8640 + i]
        t53 = row[12032 + i] = k_199 * k_199 + k_200 * k_200 + k_201 * k_201 + k_202 * k_202 + k_203 * k_203 + k_204 * k_204 + k_205 * k_205 + k_206 * k_206 + k_207 * k_207


def velocity_8(row, const, table, lanes):
    k16 = const[34]
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_215 = row[11968 + i]
        k_214 = row[11904 + i]
        k_213 = row[11776 + i]
        k_212 = row[11712 + i]
        k_211 = row[11648 + i]
        k_210 = row[11584 + i]
        k_209 = row[11520 + i]
        k_208 = row[11456 + i]
        t53 = row[12032 + i]
        k_234 = row[5760 + i] = k_208 * k_208 + t53 + k_209 * k_209 + k_210 * k_210 + k_211 * k_211 + k_212 * k_212 + k_213 * k_213 + k_214 * k_214 + k_215 * k_215
        t54 = row[6400 + i] = 1.0 / k_234
        k_207 = row[11392 + i]
        k_225 = row[9088 + i]
        k_206 = row[11328 + i]
        k_224 = row[8960 + i]
        k_205 = row[11264 + i]
        k_223 = row[8832 + i]
        k_204 = row[11200 + i]
        k_222 = row[8384 + i]
        k_203 = row[9344 + i]
        k_221 = row[8320 + i]
        k_202 = row[8768 + i]
        k_220 = row[8256 + i]
        k_201 = row[8704 + i]
        k_219 = row[7936 + i]
        k_199 = row[8576 + i]
        k_217 = row[7808 + i]
        k_200 = row[8640 + i]
        k_218 = row[7872 + i]
        t55 = k_199 * k_217 + k_200 * k_218 + k_201 * k_219 + k_202 * k_220 + k_203 * k_221 + k_204 * k_222 + k_205 * k_223 + k_206 * k_224 + k_207 * k_225
        k_233 = row[10432 + i]
        k_232 = row[9600 + i]
        k_231 = row[9536 + i]
        k_230 = row[9472 + i]
        k_229 = row[9408 + i]
        k_228 = row[9280 + i]
        k_227 = row[9216 + i]
        k_226 = row[9152 + i]
        k_235 = row[10560 + i] = -t54 * (-k_208 * k_226 - t55 - k_209 * k_227 - k_210 * k_228 - k_211 * k_229 - k_212 * k_230 - k_213 * k_231 - k_214 * k_232 - k_215 * k_233)
        k_236 = row[10624 + i] = k_217 - k_199 * k_235
        k_237 = row[10688 + i] = k_218 - k_200 * k_235
        k_238 = row[10752 + i] = k_219 - k_201 * k_235
        k_239 = row[10816 + i] = k_220 - k_202 * k_235
        k_240 = row[10880 + i] = k_221 - k_203 * k_235
        k_241 = row[10944 + i] = k_223 - k_205 * k_235
        k_242 = row[11008 + i] = k_224 - k_206 * k_235
        k_243 = row[11072 + i] = k_225 - k_207 * k_235
        k_244 = row[12096 + i] = k_226 - k_208 * k_235
        k_245 = row[12160 + i] = k_228 - k_210 * k_235
        k_246 = row[12224 + i] = k_233 - k_215 * k_235
        k_247 = row[12288 + i] = k_231 - k_213 * k_235
        k_248 = row[12352 + i] = k_232 - k_214 * k_235
        k_249 = row[12416 + i] = k_229 - k_211 * k_235
        k_250 = row[12480 + i] = k_230 - k_212 * k_235
        k_251 = row[12544 + i] = k_222 - k_204 * k_235
        k_252 = row[12608 + i] = k_227 - k_209 * k_235
        t56 = k_236 * k_236 + k_237 * k_237 + k_238 * k_238 + k_239 * k_239 + k_240 * k_240 + k_241 * k_241 + k_242 * k_242 + k_243 * k_243 + k_244 * k_244
        k_253 = row[12672 + i] = k_245 * k_245 + t56 + k_246 * k_246 + k_247 * k_247 + k_248 * k_248 + k_249 * k_249 + k_250 * k_250 + k_251 * k_251 + k_252 * k_252
        # Position: first_cross, intermediate, driven and second_cross
        k_2 = row[2432 + i]
        k_418 = row[12736 + i] = -k_2 * k16
        k_1 = row[2368 + i]
        k_419 = row[12800 + i] = -k_1 * k16
        s_P1 = row[1728 + i]
        u_4x = row[4864 + i]
        v_2y = row[1920 + i]
        u_4y = row[4928 + i]
        v_2z = row[1984 + i]
        u_4z = row[4992 + i]
        k_420 = row[12864 + i] = v_2y * u_4y + v_2z * u_4z - s_P1 * u_4x
        w_3z = row[2880 + i]
        w_3x = row[2752 + i]
        w_3y = row[2816 + i]
        k_421 = row[12928 + i] = w_3x * u_4x + w_3y * u_4y + w_3z * u_4z


def reactions_1(row, const, table, lanes):
    k_3 = const[26]
    p_R1z_3 = const[13]
    k17 = const[35]
    span = const[4]
    k18 = const[36]
    L = const[3]
    k_425 = const[37]
    k_426 = const[38]
    for i in range(lanes & 120):
        # Position: first_cross, intermediate, driven and second_cross
        k_421 = row[12928 + i]
        k_420 = row[12864 + i]
        k_422 = row[7808 + i] = k_3 * k_421 - p_R1z_3 * k_420
        k_8 = row[4672 + i]
        k_423 = -k_8 * k17 - span * k_421
        k_424 = row[7872 + i] = span * k_420 - k_8 * k18
        k_84 = row[9024 + i]
        v_2y = row[1920 + i]
        s_B = row[4032 + i]
        k_427 = row[7936 + i] = k_84 - v_2y * s_B
        w_3y = row[2816 + i]
        w_3x = row[2752 + i]
        w_5x = row[4096 + i]
        w_3z = row[2880 + i]
        w_5z = row[4160 + i]
        k_428 = row[8256 + i] = w_3x * w_5x + w_3z * w_5z - w_3y * s_B
        k_429 = row[8320 + i] = k_3 * k_428 - p_R1z_3 * k_427
        k_7 = row[4608 + i]
        k_430 = k_7 * k17 - span * k_428
        k_431 = row[8384 + i] = span * k_427 + k_7 * k18
        s_S1 = row[3456 + i]
        k_441 = row[8832 + i] = -L * s_S1
        c_S1 = row[3392 + i]
        k_442 = row[8960 + i] = L * c_S1
        # Reactions: first_cross, intermediate, driven and second_cross
        c_R1 = row[4736 + i]
        k_419 = row[12800 + i]
        k_443 = row[9088 + i] = -c_R1 * k_419
        s_R1 = row[4800 + i]
        k_444 = row[9152 + i] = -s_R1 * k_419
        k_418 = row[12736 + i]
        k_445 = k_443 - k_418 * k_421
        k_446 = k_444 - k_418 * k_428
        s_Q1 = row[2560 + i]
        k_447 = k_445 + s_Q1 * k_422
        k_448 = k_446 + s_Q1 * k_429
        k_449 = row[9216 + i] = s_Q1 * c_R1
        k_450 = row[9280 + i] = -s_Q1 * s_R1
        k_451 = -s_S1 * k_425
        k_452 = -c_S1 * k_425
        k_453 = -s_S1 * k_426
        k_454 = -c_S1 * k_426
        k_455 = -k_442 * k_450
        k_456 = -k_441 * k_450
        k_457 = k_451 - k_427 * k_442
        k_458 = k_452 - k_427 * k_441
        k_459 = row[9408 + i] = k_453 - k_428 * k_442
        k_460 = row[9472 + i] = k_454 - k_428 * k_441
        c_Q1 = row[2496 + i]
        k_461 = k_447 - c_Q1 * k_424
        k_462 = k_448 - c_Q1 * k_431
        k_463 = row[9536 + i] = k_449 - c_Q1 * k_421
        k_464 = k_455 + c_Q1 * k_459
        k_465 = k_456 + c_Q1 * k_460
        k_466 = k_464 + c_S1 * k_461
        k_467 = row[9600 + i] = k_465 - s_S1 * k_461
        k_468 = k_457 - c_S1 * k_423
        k_469 = row[10432 + i] = k_458 + s_S1 * k_423
        k_470 = row[12032 + i] = c_R1 * c_S1
        k_471 = row[12992 + i] = -c_R1 * s_S1
        k_472 = row[13056 + i] = k_466 + k_441 * k_463
        k_473 = row[13120 + i] = -s_S1 * k_463
        k_474 = row[13184 + i] = k_462 - L * k_463
        k_475 = row[13248 + i] = k_468 - k_420 * k_441
        k_476 = row[13312 + i] = s_S1 * k_420
        k_477 = row[13376 + i] = L * k_420 - k_430
        k_478 = row[13440 + i] = c_S1 * k_471
        k_479 = row[13504 + i] = c_S1 * k_470
        k_480 = row[13568 + i] = -k_442 * k_471
        k_482 = row[13632 + i] = k_475 * k_478 + k_476 * k_480 - k_469 * k_479
        k_483 = row[13696 + i] = s_R1 * c_S1
        k_484 = row[13760 + i] = k_477 * k_478 - k_469 * k_483
        k_485 = row[13824 + i] = s_R1 * k_442
        k_486 = row[13888 + i] = k_476 * k_485 + k_477 * k_479 - k_475 * k_483
        k_487 = row[13952 + i] = k_469 * k_485 + k_477 * k_480
        t57 = row[14016 + i] = -k_474 * k_482
        Delta_R = row[14080 + i] = k_467 * k_486 - t57 - k_472 * k_484 - k_473 * k_487
        k_95 = row[9664 + i]
        t58 = row[1088 + i] = k_95 * k_95
        k_142 = row[5312 + i]
        t59 = row[1152 + i] = k_142 * k_142
        k_197 = row[8000 + i]
        t60 = row[1216 + i] = k_197 * k_197
        k_234 = row[5760 + i]
        t61 = row[1280 + i] = k_234 * k_234
        k_253 = row[12672 + i]
        t62 = row[1344 + i] = k_253 * k_253
        t63 = row[1408 + i] = Delta_R * Delta_R


def velocity_9(row, const, table, lanes):
    n_Bz_0 = const[15]
    n_Bx_0 = const[14]
    k2 = const[16]
    k_9 = const[30]
    k3 = const[17]
    k4 = const[19]
    for i in range(lanes & 120):
        # Position: first_cross, intermediate, driven and second_cross
        s_B = row[4032 + i]
        v_5x = row[5312 + i] = -n_Bz_0 * s_B
        v_5z = row[5760 + i] = n_Bx_0 * s_B
        s_P1 = row[1728 + i]
        x_Q1_Q2 = row[8000 + i] = k2 * s_P1
        v_2y = row[1920 + i]
        y_Q1_Q2 = -k2 * v_2y
        v_2z = row[1984 + i]
        z_Q1_Q2 = -k2 * v_2z
        t3 = row[2944 + i]
        t4 = row[3008 + i]
        x_Q1_R2 = row[9024 + i] = t4 - t3 - s_P1 * k_9
        t5 = row[3200 + i]
        y_Q1_R2 = row[9664 + i] = v_2y * k_9 - t5
        z_R1 = row[3584 + i]
        z_R1_S2 = row[5440 + i]
        z_S2 = z_R1 + z_R1_S2
        t9 = row[4224 + i]
        x_B_S2 = row[14144 + i] = t9 - k3
        t10 = row[4416 + i]
        z_B_S2 = row[14208 + i] = k4 + t10
        # Velocity: first_cross, intermediate, driven and second_cross
        sin_theta_1 = row[1472 + i]
        k_25 = sin_theta_1 * z_Q1_Q2
        cos_theta_1 = row[1536 + i]
        k_28 = row[14272 + i] = k_25 + cos_theta_1 * y_Q1_Q2
        w_5x = row[4096 + i]
        k_254 = 1.0 - w_5x * w_5x
        k_255 = row[14336 + i] = s_B * w_5x
        w_5z = row[4160 + i]
        k_256 = -w_5x * w_5z
        t24 = row[9728 + i]
        k_11 = row[5504 + i]
        y_S1 = row[4352 + i]
        z_S1 = row[4544 + i]
        k_13 = row[5632 + i]
        k_257 = row[14400 + i] = t24 * (n_Bx_0 + k_13 * z_S2 + n_Bx_0 * k_254 + n_Bz_0 * k_256 - z_S1 * k_13 + 2.0 * y_S1 * k_11)
        k_12 = row[5568 + i]
        k_258 = row[14464 + i] = -k_12 * k_257
        t64 = -k_13 * k_257
        k_259 = row[14528 + i] = t64 - z_S1
        k_260 = row[14592 + i] = y_S1 - k_11 * k_257
        t65 = n_Bx_0 * k_257
        k_261 = row[14656 + i] = 1.0 - t65
        k_262 = row[14720 + i] = -n_Bz_0 * k_257
        k_23 = row[6144 + i]
        k_263 = row[14784 + i] = -k_23 * k_257
        k_264 = row[14848 + i] = -z_S2 - t64
        k_265 = row[14912 + i] = k_254 - t65
        k_266 = row[14976 + i] = k_256 + k_262
        k_97 = row[6336 + i]
        k_82 = row[8896 + i]
        k_107 = row[10304 + i]
        k_106 = row[10240 + i]
        k_104 = row[10112 + i]
        k_103 = row[10048 + i]
        k_102 = row[9984 + i]
        k_100 = row[9856 + i]
        k_101 = row[9920 + i]
        t66 = -k_100 * k_260 - k_101 * k_261 - k_102 * k_262 - k_103 * k_263 - k_104 * k_264 - k_106 * k_265 - k_107 * k_266 - k_82 * k_255 - k_97 * k_258
        t45 = row[5696 + i]
        k_105 = row[10176 + i]
        k_99 = row[6592 + i]
        k_98 = row[6464 + i]
        k_267 = row[15040 + i] = -t45 * (t66 - k_98 * k_258 - k_99 * k_259 + k_105 * k_260)
        k_268 = row[15104 + i] = k_258 - k_97 * k_267
        k_269 = row[15168 + i] = -sin_theta_1 * k_267


def velocity_10(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_258 = row[14464 + i]
        k_98 = row[6464 + i]
        k_267 = row[15040 + i]
        k_270 = k_258 - k_98 * k_267
        k_50 = row[7168 + i]
        k_271 = -k_50 * k_267
        k_66 = row[8128 + i]
        k_272 = -k_66 * k_267
        k_259 = row[14528 + i]
        k_99 = row[6592 + i]
        k_273 = k_259 - k_99 * k_267
        k_260 = row[14592 + i]
        k_100 = row[9856 + i]
        k_274 = k_260 - k_100 * k_267
        k_262 = row[14720 + i]
        k_102 = row[9984 + i]
        k_275 = k_262 - k_102 * k_267
        k_263 = row[14784 + i]
        k_103 = row[10048 + i]
        k_276 = k_263 - k_103 * k_267
        k_264 = row[14848 + i]
        k_104 = row[10112 + i]
        k_277 = k_264 - k_104 * k_267
        k_105 = row[10176 + i]
        k_278 = -k_260 - k_105 * k_267
        k_266 = row[14976 + i]
        k_107 = row[10304 + i]
        k_279 = k_266 - k_107 * k_267
        k_65 = row[8064 + i]
        k_280 = -k_65 * k_267
        k_67 = row[8192 + i]
        k_281 = -k_67 * k_267
        k_265 = row[14912 + i]
        k_106 = row[10240 + i]
        k_282 = k_265 - k_106 * k_267
        k_255 = row[14336 + i]
        k_82 = row[8896 + i]
        k_283 = k_255 - k_82 * k_267
        k_261 = row[14656 + i]
        k_101 = row[9920 + i]
        k_284 = k_261 - k_101 * k_267
        k_152 = row[6976 + i]
        k_151 = row[6848 + i]
        k_150 = row[6784 + i]
        k_149 = row[6656 + i]
        k_148 = row[6528 + i]
        k_147 = row[6208 + i]
        k_146 = row[6016 + i]
        k_144 = row[5888 + i]
        k_268 = row[15104 + i]
        k_145 = row[5952 + i]
        k_269 = row[15168 + i]
        t67 = k_144 * k_268 + k_145 * k_269 + k_146 * k_270 + k_147 * k_271 + k_148 * k_272 + k_149 * k_273 + k_150 * k_274 + k_151 * k_275 + k_152 * k_276
        t50 = row[8448 + i]
        k_160 = row[7680 + i]
        k_159 = row[7616 + i]
        k_158 = row[7552 + i]
        k_157 = row[7488 + i]
        k_156 = row[7424 + i]
        k_155 = row[7360 + i]
        k_154 = row[7296 + i]
        k_153 = row[7232 + i]
        k_285 = -t50 * (-k_153 * k_277 - t67 - k_154 * k_278 - k_155 * k_279 - k_156 * k_280 - k_157 * k_281 - k_158 * k_282 - k_159 * k_283 - k_160 * k_284)
        k_286 = row[2944 + i] = k_268 - k_144 * k_285
        k_287 = row[3008 + i] = k_269 - k_145 * k_285
        k_288 = row[3200 + i] = k_270 - k_146 * k_285
        k_289 = row[3584 + i] = k_271 - k_147 * k_285
        k_290 = row[4224 + i] = k_272 - k_148 * k_285
        k_291 = row[4416 + i] = k_273 - k_149 * k_285
        k_292 = row[4544 + i] = k_274 - k_150 * k_285
        k_293 = row[15232 + i] = k_284 - k_160 * k_285
        k_294 = row[15296 + i] = k_275 - k_151 * k_285
        k_295 = row[15360 + i] = k_276 - k_152 * k_285
        k_296 = row[15424 + i] = k_277 - k_153 * k_285
        k_297 = row[15488 + i] = k_278 - k_154 * k_285
        k_298 = row[15552 + i] = k_282 - k_158 * k_285
        k_299 = row[15616 + i] = k_279 - k_155 * k_285
        k_300 = row[15680 + i] = k_280 - k_156 * k_285
        k_301 = row[15744 + i] = k_281 - k_157 * k_285
        k_302 = row[15808 + i] = k_283 - k_159 * k_285


def velocity_11(row, const, table, lanes):
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_207 = row[11392 + i]
        k_294 = row[15296 + i]
        k_206 = row[11328 + i]
        k_293 = row[15232 + i]
        k_205 = row[11264 + i]
        k_292 = row[4544 + i]
        k_204 = row[11200 + i]
        k_291 = row[4416 + i]
        k_203 = row[9344 + i]
        k_290 = row[4224 + i]
        k_202 = row[8768 + i]
        k_289 = row[3584 + i]
        k_201 = row[8704 + i]
        k_288 = row[3200 + i]
        k_199 = row[8576 + i]
        k_286 = row[2944 + i]
        k_200 = row[8640 + i]
        k_287 = row[3008 + i]
        t68 = k_199 * k_286 + k_200 * k_287 + k_201 * k_288 + k_202 * k_289 + k_203 * k_290 + k_204 * k_291 + k_205 * k_292 + k_206 * k_293 + k_207 * k_294
        t54 = row[6400 + i]
        k_215 = row[11968 + i]
        k_302 = row[15808 + i]
        k_214 = row[11904 + i]
        k_301 = row[15744 + i]
        k_213 = row[11776 + i]
        k_300 = row[15680 + i]
        k_212 = row[11712 + i]
        k_299 = row[15616 + i]
        k_211 = row[11648 + i]
        k_298 = row[15552 + i]
        k_210 = row[11584 + i]
        k_297 = row[15488 + i]
        k_209 = row[11520 + i]
        k_296 = row[15424 + i]
        k_208 = row[11456 + i]
        k_295 = row[15360 + i]
        k_303 = row[14336 + i] = t54 * (k_208 * k_295 + t68 + k_209 * k_296 + k_210 * k_297 + k_211 * k_298 + k_212 * k_299 + k_213 * k_300 + k_214 * k_301 + k_215 * k_302)
        k_304 = k_286 - k_199 * k_303
        k_305 = k_287 - k_200 * k_303
        k_306 = k_288 - k_201 * k_303
        k_307 = k_289 - k_202 * k_303
        k_308 = k_290 - k_203 * k_303
        k_309 = k_292 - k_205 * k_303
        k_310 = k_293 - k_206 * k_303
        k_311 = k_294 - k_207 * k_303
        k_312 = k_295 - k_208 * k_303
        k_313 = k_297 - k_210 * k_303
        k_314 = k_302 - k_215 * k_303
        k_315 = k_300 - k_213 * k_303
        k_316 = k_301 - k_214 * k_303
        k_317 = k_298 - k_211 * k_303
        k_318 = k_299 - k_212 * k_303
        k_319 = k_291 - k_204 * k_303
        k_320 = k_296 - k_209 * k_303
        k_253 = row[12672 + i]
        t69 = row[14464 + i] = 1.0 / k_253
        k_244 = row[12096 + i]
        k_243 = row[11072 + i]
        k_242 = row[11008 + i]
        k_241 = row[10944 + i]
        k_240 = row[10880 + i]
        k_239 = row[10816 + i]
        k_238 = row[10752 + i]
        k_236 = row[10624 + i]
        k_237 = row[10688 + i]
        t70 = k_236 * k_304 + k_237 * k_305 + k_238 * k_306 + k_239 * k_307 + k_240 * k_308 + k_241 * k_309 + k_242 * k_310 + k_243 * k_311 + k_244 * k_312
        k_252 = row[12608 + i]
        k_251 = row[12544 + i]
        k_250 = row[12480 + i]
        k_249 = row[12416 + i]
        k_248 = row[12352 + i]
        k_247 = row[12288 + i]
        k_246 = row[12224 + i]
        k_245 = row[12160 + i]
        thetadot_R1 = row[14528 + i] = -t69 * (-k_245 * k_313 - t70 - k_246 * k_314 - k_247 * k_315 - k_248 * k_316 - k_249 * k_317 - k_250 * k_318 - k_251 * k_319 - k_252 * k_320)


def velocity_12(row, const, table, lanes):
    n_Bz_0 = const[15]
    n_Bx_0 = const[14]
    for i in range(lanes & 120):
        # Velocity: first_cross, intermediate, driven and second_cross
        k_303 = row[14336 + i]
        k_235 = row[10560 + i]
        thetadot_R1 = row[14528 + i]
        thetadot_S1 = row[2944 + i] = k_303 - k_235 * thetadot_R1
        k_179 = row[10496 + i]
        k_161 = row[7104 + i]
        k_267 = row[15040 + i]
        s_P1 = row[1728 + i]
        k_143 = row[5824 + i]
        thetadot_P1 = row[3008 + i] = k_267 - s_P1 * k_143 - k_161 * thetadot_S1 - k_179 * thetadot_R1
        k_96 = row[9792 + i]
        k_131 = row[11840 + i]
        k_120 = row[11136 + i]
        k_257 = row[14400 + i]
        k_108 = row[10368 + i]
        thetadot_B = row[3200 + i] = k_257 - s_P1 * k_108 - k_120 * thetadot_S1 - k_131 * thetadot_R1 - k_96 * thetadot_P1
        cos_theta_1 = row[1536 + i]
        omega_2z = row[3584 + i] = cos_theta_1 * thetadot_P1
        v_2z = row[1984 + i]
        omega_3z = row[4224 + i] = omega_2z + s_P1 * v_2z
        v_4z = row[3904 + i]
        omega_4z = row[4416 + i] = omega_3z + v_4z * thetadot_R1
        t71 = row[4544 + i] = s_P1 * s_P1
        omega_3x = row[12672 + i] = 1.0 - t71
        v_4x = row[3776 + i]
        omega_4x = row[14592 + i] = v_4x * thetadot_R1 + omega_3x
        sin_theta_1 = row[1472 + i]
        omega_2y = row[14656 + i] = -sin_theta_1 * thetadot_P1
        s_B = row[4032 + i]
        omega_4y = row[14720 + i] = s_B * thetadot_S1
        omega_5z = row[14784 + i] = n_Bz_0 * thetadot_B
        omega_5x = row[14848 + i] = n_Bx_0 * thetadot_B
        # Acceleration: first_cross, intermediate, driven and second_cross
        z_P1_Q1 = row[2240 + i]
        y_P1_Q1 = row[2112 + i]
        t72 = y_P1_Q1 * omega_2z - z_P1_Q1 * omega_2y
        x_Q1 = row[2048 + i]
        t73 = row[14912 + i] = x_Q1 * omega_2y
        y_Q1 = row[2176 + i]
        k_321 = t73 - y_Q1 - omega_2z * t72
        t74 = row[14976 + i] = -x_Q1 * omega_2z
        z_Q1 = row[2304 + i]
        k_322 = row[15104 + i] = -z_Q1 - t74 + omega_2y * t72
        k_323 = row[15168 + i] = omega_2y * (y_P1_Q1 - t73) - omega_2z * (-z_P1_Q1 - t74)
        v_2y = row[1920 + i]
        k_324 = row[15232 + i] = -s_P1 * (v_2y * omega_2z - v_2z * omega_2y)
        w_5x = row[4096 + i]
        w_5z = row[4160 + i]
        k_325 = row[15296 + i] = thetadot_S1 * (w_5x * omega_4z - w_5z * omega_4x)
        y_Q1_R1 = row[3264 + i]
        z_Q1_R1 = row[3520 + i]
        k_326 = row[15360 + i] = k_321 - z_Q1_R1 * k_324 - omega_3x * omega_3x * y_Q1_R1 - omega_3z * omega_3z * y_Q1_R1
        x_Q1_R1 = row[3072 + i]
        t75 = row[15424 + i] = x_Q1_R1 * omega_3z - z_Q1_R1 * omega_3x
        k_327 = row[15488 + i] = k_322 + y_Q1_R1 * k_324 + omega_3x * t75
        y_R1_S1 = row[3136 + i]
        x_R1_S1 = row[5376 + i]
        t76 = row[15552 + i] = y_R1_S1 * omega_4x - x_R1_S1 * omega_4y


def acceleration_1(row, const, table, lanes):
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        x_B_S1 = row[4288 + i]
        omega_5z = row[14784 + i]
        z_B_S1 = row[4480 + i]
        omega_5x = row[14848 + i]
        t77 = z_B_S1 * omega_5x - x_B_S1 * omega_5z
        x_R1_S1 = row[5376 + i]
        omega_4z = row[4416 + i]
        z_R1_S1 = row[3328 + i]
        omega_4x = row[14592 + i]
        t78 = x_R1_S1 * omega_4z - z_R1_S1 * omega_4x
        k_325 = row[15296 + i]
        omega_4y = row[14720 + i]
        t76 = row[15552 + i]
        k_328 = row[2176 + i] = omega_4y * t76 - omega_5z * t77 - z_R1_S1 * k_325 - omega_4z * t78
        v_4y = row[3840 + i]
        thetadot_R1 = row[14528 + i]
        t79 = v_4y * thetadot_R1
        k_324 = row[15232 + i]
        omega_3z = row[4224 + i]
        k_329 = row[2304 + i] = k_324 - omega_3z * t79
        omega_3x = row[12672 + i]
        k_330 = row[3264 + i] = omega_3x * t79
        omega_2z = row[3584 + i]
        t71 = row[4544 + i]
        k_331 = -omega_3z - omega_2z * t71
        s_P1 = row[1728 + i]
        v_2y = row[1920 + i]
        omega_2y = row[14656 + i]
        k_332 = row[14336 + i] = omega_2y + t71 * omega_2y + s_P1 * v_2y
        k_39 = row[6720 + i]
        t80 = k_39 * k_332
        y_P1_Q1 = row[2112 + i]
        t81 = y_P1_Q1 * omega_2y
        z_P1_Q1 = row[2240 + i]
        t82 = z_P1_Q1 * omega_2z
        k_323 = row[15168 + i]
        t83 = k_323 + k_328
        t75 = row[15424 + i]
        y_R1_S1 = row[3136 + i]
        z_Q1_R1 = row[3520 + i]
        k_333 = row[14400 + i] = z_Q1_R1 * k_331 + t83 - y_R1_S1 * k_330 - t80 - t81 - t82 - omega_3z * t75
        v_4x = row[3776 + i]
        v_4z = row[3904 + i]
        k_334 = row[15040 + i] = k_325 + k_331 - thetadot_R1 * (v_4z * omega_3x - v_4x * omega_3z)
        x_R1_R2 = row[5120 + i]
        z_R1_R2 = row[5248 + i]
        t84 = x_R1_R2 * omega_4z - z_R1_R2 * omega_4x
        x_Q1_R2 = row[9024 + i]
        z_Q1_R2 = row[5056 + i]
        t85 = x_Q1_R2 * omega_3z - z_Q1_R2 * omega_3x
        y_R1_R2 = row[5184 + i]
        y_R1_S2 = row[3712 + i]
        k_335 = row[15616 + i] = t83 - t80 - t81 - t82 + z_R1_R2 * k_325 + y_R1_S2 * k_330 + z_Q1_R2 * k_331 + omega_4z * t84 - omega_3z * t85 + omega_4y * (x_R1_R2 * omega_4y - y_R1_R2 * omega_4x)
        y_Q1_R2 = row[9664 + i]
        k_322 = row[15104 + i]
        k_327 = row[15488 + i]
        k_336 = row[15680 + i] = k_322 - k_327 + y_Q1_R2 * k_324 + omega_3x * t85 + omega_4y * (z_R1_R2 * omega_4y - y_R1_R2 * omega_4z) - x_R1_R2 * k_325 - y_R1_R2 * k_329 - x_R1_R2 * k_331 - omega_4x * t84
        t86 = y_R1_S1 * omega_4z - z_R1_S1 * omega_4y
        y_S1 = row[4352 + i]
        t87 = row[15744 + i] = -omega_5x * omega_5x * y_S1
        t88 = row[15808 + i] = -omega_5z * omega_5z * y_S1
        t73 = row[14912 + i]
        k_326 = row[15360 + i]
        t89 = row[15872 + i] = t73 + k_326
        k_42 = row[6912 + i]
        k_337 = row[15936 + i] = x_R1_S1 * k_330 + t89 - omega_4z * t86 - t87 - t88 - z_R1_S1 * k_329 - k_42 * k_332 - omega_4x * t76
        x_Q1_R1 = row[3072 + i]
        t90 = row[16000 + i] = -x_Q1_R1 * k_331
        t74 = row[14976 + i]
        t91 = row[16064 + i] = t74 - k_327
        k_338 = row[16128 + i] = x_R1_S1 * k_325 - t91 + y_R1_S1 * k_329 + omega_4x * t78 + t90 + omega_4y * t86 + omega_5x * t77


def acceleration_2(row, const, table, lanes):
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        k_329 = row[2304 + i]
        thetadot_S1 = row[2944 + i]
        w_5z = row[4160 + i]
        omega_4y = row[14720 + i]
        s_B = row[4032 + i]
        omega_4z = row[4416 + i]
        k_339 = row[2112 + i] = k_329 - thetadot_S1 * (-w_5z * omega_4y - s_B * omega_4z)
        omega_4x = row[14592 + i]
        w_5x = row[4096 + i]
        k_330 = row[3264 + i]
        k_332 = row[14336 + i]
        k_340 = row[2240 + i] = k_330 + k_332 + thetadot_S1 * (-s_B * omega_4x - w_5x * omega_4y)
        y_R1_S2 = row[3712 + i]
        x_R1_S2 = row[3648 + i]
        t92 = x_R1_S2 * omega_4y - y_R1_S2 * omega_4x
        x_B_S2 = row[14144 + i]
        omega_5z = row[14784 + i]
        z_B_S2 = row[14208 + i]
        omega_5x = row[14848 + i]
        t93 = z_B_S2 * omega_5x - x_B_S2 * omega_5z
        z_R1_S2 = row[5440 + i]
        t94 = z_R1_S2 * omega_4x - x_R1_S2 * omega_4z
        k_325 = row[15296 + i]
        k_22 = row[6080 + i]
        k_328 = row[2176 + i]
        k_341 = row[3072 + i] = -k_328 - omega_4y * t92 - omega_5z * t93 - k_22 * k_330 - k_22 * k_332 - z_R1_S2 * k_325 + omega_4z * t94
        t95 = z_R1_S2 * omega_4y - y_R1_S2 * omega_4z
        k_44 = row[7040 + i]
        t88 = row[15808 + i]
        t87 = row[15744 + i]
        t89 = row[15872 + i]
        k_342 = row[3136 + i] = t87 + t89 + t88 + x_R1_S2 * k_330 + omega_4z * t95 - z_R1_S2 * k_329 - k_44 * k_332 + omega_4x * t92
        t90 = row[16000 + i]
        t91 = row[16064 + i]
        k_343 = row[3328 + i] = t90 - t91 + x_R1_S2 * k_325 + y_R1_S2 * k_329 - omega_4x * t94 - omega_4y * t95 + omega_5x * t93
        v_4y = row[3840 + i]
        k_334 = row[15040 + i]
        k_344 = -v_4y * k_334
        v_4x = row[3776 + i]
        k_345 = row[3520 + i] = v_4x * k_344
        k_346 = row[3584 + i] = k_334 + v_4y * k_344
        v_4z = row[3904 + i]
        k_347 = row[4224 + i] = v_4z * k_344
        k_348 = -w_5x * k_339 - w_5z * k_340
        k_349 = row[4288 + i] = k_339 + w_5x * k_348
        k_350 = row[4352 + i] = -s_B * k_348
        k_351 = row[4480 + i] = k_340 + w_5z * k_348


def acceleration_3(row, const, table, lanes):
    n_Bz_0 = const[15]
    n_Bx_0 = const[14]
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        k_351 = row[4480 + i]
        k_349 = row[4288 + i]
        k_340 = row[2240 + i]
        k_339 = row[2112 + i]
        k_23 = row[6144 + i]
        k_341 = row[3072 + i]
        k_13 = row[5632 + i]
        k_337 = row[15936 + i]
        k_12 = row[5568 + i]
        k_335 = row[15616 + i]
        k_11 = row[5504 + i]
        k_338 = row[16128 + i]
        k_333 = row[14400 + i]
        t96 = -k_11 * k_338 - k_12 * k_333 - k_12 * k_335 - k_13 * k_337 - k_23 * k_341 - n_Bx_0 * k_339 - n_Bz_0 * k_340 - n_Bx_0 * k_349 - n_Bz_0 * k_351
        t24 = row[9728 + i]
        k_342 = row[3136 + i]
        k_343 = row[3328 + i]
        k_352 = row[2176 + i] = -t24 * (k_11 * k_343 + t96 + k_13 * k_342)
        t97 = k_12 * k_352
        k_353 = row[2304 + i] = k_333 - t97
        k_354 = row[3264 + i] = k_335 - t97
        t98 = k_13 * k_352
        k_355 = row[3648 + i] = k_337 - t98
        t99 = k_11 * k_352
        k_356 = row[3712 + i] = k_338 - t99
        t100 = -n_Bx_0 * k_352
        k_357 = row[4416 + i] = k_339 + t100
        t101 = n_Bz_0 * k_352
        k_358 = row[4544 + i] = k_340 - t101
        k_359 = row[5056 + i] = k_341 - k_23 * k_352
        k_360 = row[5120 + i] = k_342 + t98
        k_361 = row[5184 + i] = k_343 + t99
        k_362 = row[5248 + i] = k_349 + t100
        k_363 = row[5376 + i] = k_351 - t101
        sin_theta_1 = row[1472 + i]
        k_334 = row[15040 + i]
        k_107 = row[10304 + i]
        k_106 = row[10240 + i]
        k_105 = row[10176 + i]
        k_104 = row[10112 + i]
        k_103 = row[10048 + i]
        k_102 = row[9984 + i]
        k_100 = row[9856 + i]
        k_101 = row[9920 + i]
        t102 = k_100 * k_356 + k_101 * k_357 + k_102 * k_358 + k_103 * k_359 + k_104 * k_360 + k_105 * k_361 + k_106 * k_362 + k_107 * k_363 + sin_theta_1 * k_334
        t45 = row[5696 + i]
        k_99 = row[6592 + i]
        k_98 = row[6464 + i]
        k_97 = row[6336 + i]
        k_82 = row[8896 + i]
        k_350 = row[4352 + i]
        k_67 = row[8192 + i]
        k_347 = row[4224 + i]
        k_66 = row[8128 + i]
        k_346 = row[3584 + i]
        k_65 = row[8064 + i]
        k_345 = row[3520 + i]
        k_50 = row[7168 + i]
        k_336 = row[15680 + i]
        k_364 = row[5440 + i] = -t45 * (-k_50 * k_336 - t102 - k_65 * k_345 - k_66 * k_346 - k_67 * k_347 - k_82 * k_350 - k_97 * k_353 - k_98 * k_354 - k_99 * k_355)


def acceleration_4(row, const, table, lanes):
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        k_353 = row[2304 + i]
        k_97 = row[6336 + i]
        k_364 = row[5440 + i]
        k_365 = k_353 - k_97 * k_364
        k_334 = row[15040 + i]
        sin_theta_1 = row[1472 + i]
        k_366 = k_334 - sin_theta_1 * k_364
        k_354 = row[3264 + i]
        k_98 = row[6464 + i]
        k_367 = row[2112 + i] = k_354 - k_98 * k_364
        k_336 = row[15680 + i]
        k_50 = row[7168 + i]
        k_368 = row[2240 + i] = k_336 - k_50 * k_364
        k_346 = row[3584 + i]
        k_66 = row[8128 + i]
        k_369 = row[3072 + i] = k_346 - k_66 * k_364
        k_355 = row[3648 + i]
        k_99 = row[6592 + i]
        k_370 = row[3136 + i] = k_355 - k_99 * k_364
        k_356 = row[3712 + i]
        k_100 = row[9856 + i]
        k_371 = row[3328 + i] = k_356 - k_100 * k_364
        k_358 = row[4544 + i]
        k_102 = row[9984 + i]
        k_372 = row[4288 + i] = k_358 - k_102 * k_364
        k_359 = row[5056 + i]
        k_103 = row[10048 + i]
        k_373 = row[4480 + i] = k_359 - k_103 * k_364
        k_360 = row[5120 + i]
        k_104 = row[10112 + i]
        k_374 = row[5504 + i] = k_360 - k_104 * k_364
        k_361 = row[5184 + i]
        k_105 = row[10176 + i]
        k_375 = row[5568 + i] = k_361 - k_105 * k_364
        k_363 = row[5376 + i]
        k_107 = row[10304 + i]
        k_376 = row[5632 + i] = k_363 - k_107 * k_364
        k_345 = row[3520 + i]
        k_65 = row[8064 + i]
        k_377 = row[5696 + i] = k_345 - k_65 * k_364
        k_347 = row[4224 + i]
        k_67 = row[8192 + i]
        k_378 = row[6080 + i] = k_347 - k_67 * k_364
        k_362 = row[5248 + i]
        k_106 = row[10240 + i]
        k_379 = row[6144 + i] = k_362 - k_106 * k_364
        k_350 = row[4352 + i]
        k_82 = row[8896 + i]
        k_380 = row[6720 + i] = k_350 - k_82 * k_364
        k_357 = row[4416 + i]
        k_101 = row[9920 + i]
        k_381 = row[6912 + i] = k_357 - k_101 * k_364
        k_152 = row[6976 + i]
        k_151 = row[6848 + i]
        k_150 = row[6784 + i]
        k_149 = row[6656 + i]
        k_148 = row[6528 + i]
        k_147 = row[6208 + i]
        k_146 = row[6016 + i]
        k_144 = row[5888 + i]
        k_145 = row[5952 + i]
        t103 = k_144 * k_365 + k_145 * k_366 + k_146 * k_367 + k_147 * k_368 + k_148 * k_369 + k_149 * k_370 + k_150 * k_371 + k_151 * k_372 + k_152 * k_373
        t50 = row[8448 + i]
        k_160 = row[7680 + i]
        k_159 = row[7616 + i]
        k_158 = row[7552 + i]
        k_157 = row[7488 + i]
        k_156 = row[7424 + i]
        k_155 = row[7360 + i]
        k_154 = row[7296 + i]
        k_153 = row[7232 + i]
        k_382 = row[7040 + i] = -t50 * (-k_153 * k_374 - t103 - k_154 * k_375 - k_155 * k_376 - k_156 * k_377 - k_157 * k_378 - k_158 * k_379 - k_159 * k_380 - k_160 * k_381)
        k_383 = row[9024 + i] = k_365 - k_144 * k_382
        k_384 = row[9664 + i] = k_366 - k_145 * k_382


def acceleration_5(row, const, table, lanes):
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        k_367 = row[2112 + i]
        k_146 = row[6016 + i]
        k_382 = row[7040 + i]
        k_385 = k_367 - k_146 * k_382
        k_368 = row[2240 + i]
        k_147 = row[6208 + i]
        k_386 = k_368 - k_147 * k_382
        k_369 = row[3072 + i]
        k_148 = row[6528 + i]
        k_387 = k_369 - k_148 * k_382
        k_370 = row[3136 + i]
        k_149 = row[6656 + i]
        k_388 = k_370 - k_149 * k_382
        k_371 = row[3328 + i]
        k_150 = row[6784 + i]
        k_389 = k_371 - k_150 * k_382
        k_381 = row[6912 + i]
        k_160 = row[7680 + i]
        k_390 = k_381 - k_160 * k_382
        k_372 = row[4288 + i]
        k_151 = row[6848 + i]
        k_391 = k_372 - k_151 * k_382
        k_373 = row[4480 + i]
        k_152 = row[6976 + i]
        k_392 = k_373 - k_152 * k_382
        k_374 = row[5504 + i]
        k_153 = row[7232 + i]
        k_393 = k_374 - k_153 * k_382
        k_375 = row[5568 + i]
        k_154 = row[7296 + i]
        k_394 = k_375 - k_154 * k_382
        k_379 = row[6144 + i]
        k_158 = row[7552 + i]
        k_395 = k_379 - k_158 * k_382
        k_376 = row[5632 + i]
        k_155 = row[7360 + i]
        k_396 = k_376 - k_155 * k_382
        k_377 = row[5696 + i]
        k_156 = row[7424 + i]
        k_397 = k_377 - k_156 * k_382
        k_378 = row[6080 + i]
        k_157 = row[7488 + i]
        k_398 = k_378 - k_157 * k_382
        k_380 = row[6720 + i]
        k_159 = row[7616 + i]
        k_399 = k_380 - k_159 * k_382
        k_207 = row[11392 + i]
        k_206 = row[11328 + i]
        k_205 = row[11264 + i]
        k_204 = row[11200 + i]
        k_203 = row[9344 + i]
        k_202 = row[8768 + i]
        k_201 = row[8704 + i]
        k_199 = row[8576 + i]
        k_383 = row[9024 + i]
        k_200 = row[8640 + i]
        k_384 = row[9664 + i]
        t104 = k_199 * k_383 + k_200 * k_384 + k_201 * k_385 + k_202 * k_386 + k_203 * k_387 + k_204 * k_388 + k_205 * k_389 + k_206 * k_390 + k_207 * k_391
        t54 = row[6400 + i]
        k_215 = row[11968 + i]
        k_214 = row[11904 + i]
        k_213 = row[11776 + i]
        k_212 = row[11712 + i]
        k_211 = row[11648 + i]
        k_210 = row[11584 + i]
        k_209 = row[11520 + i]
        k_208 = row[11456 + i]
        k_400 = row[2304 + i] = t54 * (k_208 * k_392 + t104 + k_209 * k_393 + k_210 * k_394 + k_211 * k_395 + k_212 * k_396 + k_213 * k_397 + k_214 * k_398 + k_215 * k_399)
        k_401 = k_383 - k_199 * k_400
        k_402 = k_384 - k_200 * k_400
        k_403 = k_385 - k_201 * k_400
        k_404 = k_386 - k_202 * k_400
        k_405 = k_387 - k_203 * k_400
        k_406 = k_389 - k_205 * k_400
        k_407 = k_390 - k_206 * k_400
        k_408 = k_391 - k_207 * k_400
        k_409 = k_392 - k_208 * k_400
        k_410 = k_394 - k_210 * k_400
        k_411 = k_399 - k_215 * k_400
        k_412 = k_397 - k_213 * k_400
        k_413 = k_398 - k_214 * k_400
        k_414 = k_395 - k_211 * k_400
        k_415 = k_396 - k_212 * k_400
        k_416 = k_388 - k_204 * k_400
        k_417 = k_393 - k_209 * k_400
        k_244 = row[12096 + i]
        k_243 = row[11072 + i]
        k_242 = row[11008 + i]
        k_241 = row[10944 + i]
        k_240 = row[10880 + i]
        k_239 = row[10816 + i]
        k_238 = row[10752 + i]
        k_236 = row[10624 + i]
        k_237 = row[10688 + i]
        t105 = k_236 * k_401 + k_237 * k_402 + k_238 * k_403 + k_239 * k_404 + k_240 * k_405 + k_241 * k_406 + k_242 * k_407 + k_243 * k_408 + k_244 * k_409
        t69 = row[14464 + i]
        k_252 = row[12608 + i]
        k_251 = row[12544 + i]
        k_250 = row[12480 + i]
        k_249 = row[12416 + i]
        k_248 = row[12352 + i]
        k_247 = row[12288 + i]
        k_246 = row[12224 + i]
        k_245 = row[12160 + i]
        thetaddot_R1 = row[3264 + i] = -t69 * (-k_245 * k_410 - t105 - k_246 * k_411 - k_247 * k_412 - k_248 * k_413 - k_249 * k_414 - k_250 * k_415 - k_251 * k_416 - k_252 * k_417)


def reactions_2(row, const, table, lanes):
    for i in range(lanes & 120):
        # Acceleration: first_cross, intermediate, driven and second_cross
        k_400 = row[2304 + i]
        k_235 = row[10560 + i]
        thetaddot_R1 = row[3264 + i]
        thetaddot_S1 = row[2112 + i] = k_400 - k_235 * thetaddot_R1
        k_216 = row[7744 + i]
        k_382 = row[7040 + i]
        k_198 = row[8512 + i]
        thetaddot_Q1 = row[2240 + i] = k_382 - k_198 * thetaddot_S1 - k_216 * thetaddot_R1
        k_179 = row[10496 + i]
        k_161 = row[7104 + i]
        k_364 = row[5440 + i]
        k_143 = row[5824 + i]
        thetaddot_P1 = row[3072 + i] = k_364 - k_143 * thetaddot_Q1 - k_161 * thetaddot_S1 - k_179 * thetaddot_R1
        k_96 = row[9792 + i]
        k_131 = row[11840 + i]
        k_120 = row[11136 + i]
        k_352 = row[2176 + i]
        k_108 = row[10368 + i]
        thetaddot_B = row[3136 + i] = k_352 - k_108 * thetaddot_Q1 - k_120 * thetaddot_S1 - k_131 * thetaddot_R1 - k_96 * thetaddot_P1
        # Reactions: first_cross, intermediate, driven and second_cross
        k_467 = row[9600 + i]
        k_479 = row[13504 + i]
        k_472 = row[13056 + i]
        k_478 = row[13440 + i]
        k_473 = row[13120 + i]
        k_480 = row[13568 + i]
        k_488 = row[3328 + i] = k_472 * k_478 + k_473 * k_480 - k_467 * k_479
        k_474 = row[13184 + i]
        k_483 = row[13696 + i]
        k_489 = row[3520 + i] = k_474 * k_478 - k_467 * k_483
        k_485 = row[13824 + i]
        k_490 = row[3584 + i] = k_473 * k_485 + k_474 * k_479 - k_472 * k_483
        k_491 = row[3648 + i] = k_467 * k_485 + k_474 * k_480
        k_471 = row[12992 + i]
        k_476 = row[13312 + i]
        k_492 = -k_471 * k_476
        k_470 = row[12032 + i]
        k_493 = -k_470 * k_476
        k_475 = row[13248 + i]
        k_469 = row[10432 + i]
        k_494 = k_471 * k_475 - k_469 * k_470
        k_495 = row[3712 + i] = k_472 * k_492 + k_473 * k_494 - k_467 * k_493
        s_R1 = row[4800 + i]
        k_496 = -s_R1 * k_476
        k_477 = row[13376 + i]
        k_497 = k_471 * k_477 - s_R1 * k_469
        k_498 = row[4224 + i] = k_473 * k_497 + k_474 * k_492 - k_467 * k_496
        k_499 = k_470 * k_477 - s_R1 * k_475
        k_500 = row[4288 + i] = k_473 * k_499 + k_474 * k_493 - k_472 * k_496
        k_501 = row[4352 + i] = k_467 * k_499 + k_474 * k_494 - k_472 * k_497
        c_S1 = row[3392 + i]
        k_502 = row[4416 + i] = -c_S1 * k_469
        k_442 = row[8960 + i]
        k_503 = row[4480 + i] = k_442 * k_476 - c_S1 * k_475


def unit_loads_1(row, const, table, lanes):
    L = const[3]
    k_434 = const[39]
    k2 = const[16]
    for i in range(lanes & 120):
        # Reactions: first_cross, intermediate, driven and second_cross
        k_442 = row[8960 + i]
        k_469 = row[10432 + i]
        k_504 = k_442 * k_469
        k_467 = row[9600 + i]
        k_503 = row[4480 + i]
        k_472 = row[13056 + i]
        k_502 = row[4416 + i]
        k_473 = row[13120 + i]
        k_505 = k_472 * k_502 + k_473 * k_504 - k_467 * k_503
        c_S1 = row[3392 + i]
        k_477 = row[13376 + i]
        k_506 = -c_S1 * k_477
        k_474 = row[13184 + i]
        k_507 = k_474 * k_502 - k_467 * k_506
        k_508 = -k_442 * k_477
        k_509 = k_473 * k_508 + k_474 * k_503 - k_472 * k_506
        k_510 = row[2176 + i] = k_467 * k_508 + k_474 * k_504
        # Unit loads: case 11
        Delta_R = row[14080 + i]
        t106 = row[2304 + i] = -1.0 / Delta_R
        c_R1 = row[4736 + i]
        R_R1Z_11 = row[4544 + i] = c_R1 * k_505 * t106
        R_S1X_11 = row[5056 + i] = -c_R1 * k_507 * t106
        R_S1Y_11 = row[5120 + i] = c_R1 * k_509 * t106
        M_S1V_11 = row[5184 + i] = -c_R1 * k_510 * t106
        s_S1 = row[3456 + i]
        k_441 = row[8832 + i]
        M_R1U_11 = row[5248 + i] = k_441 * R_S1X_11 - L * R_R1Z_11 - s_S1 * M_S1V_11
        R_R1X_11 = row[5376 + i] = c_S1 * R_S1X_11 - 1.0 - s_S1 * R_S1Y_11
        M_R1V_11 = row[5440 + i] = -k_434 - k_442 * R_S1X_11 - k_441 * R_S1Y_11
        M_S1U_11 = row[5504 + i] = L * R_S1Y_11
        M_BU_11 = row[5568 + i] = k_434 * R_R1Z_11 - M_S1V_11 - L * R_S1X_11
        c_Q1 = row[2496 + i]
        R_P1X_11 = row[5632 + i] = c_Q1 * c_R1
        M_BV_11 = row[5696 + i] = -k_434 * R_S1Y_11
        c_P1 = row[1664 + i]
        R_AX_11 = row[5824 + i] = c_P1 * R_P1X_11
        s_P1 = row[1728 + i]
        R_AY_11 = row[5888 + i] = s_P1 * R_P1X_11
        k_443 = row[9088 + i]
        k_512 = row[5952 + i] = c_P1 * k_443
        k_449 = row[9216 + i]
        k_29 = row[6272 + i]
        M_AU_11 = row[6016 + i] = k_29 * R_P1X_11 - k_512 + k2 * k_449
        x_Q1_Q2 = row[8000 + i]
        M_AV_11 = row[6080 + i] = x_Q1_Q2 * R_P1X_11
        # Unit loads: case 13
        t57 = row[14016 + i]
        k_488 = row[3328 + i]
        R_R1Z_13 = row[6144 + i] = -t106 * (t57 + k_477 * k_488)
        k_484 = row[13760 + i]
        k_489 = row[3520 + i]
        R_S1X_13 = row[6208 + i] = t106 * (k_477 * k_489 - k_474 * k_484)
        k_490 = row[3584 + i]
        k_486 = row[13888 + i]
        R_S1Y_13 = row[6336 + i] = -t106 * (k_477 * k_490 - k_474 * k_486)
        k_487 = row[13952 + i]
        k_491 = row[3648 + i]
        M_S1V_13 = row[6400 + i] = t106 * (k_477 * k_491 - k_474 * k_487)


def unit_loads_2(row, const, table, lanes):
    L = const[3]
    k_434 = const[39]
    k2 = const[16]
    k21 = const[40]
    k22 = const[41]
    k23 = const[42]
    k24 = const[43]
    k25 = const[44]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    for i in range(lanes & 120):
        # Unit loads: case 13
        s_S1 = row[3456 + i]
        M_S1V_13 = row[6400 + i]
        R_R1Z_13 = row[6144 + i]
        k_441 = row[8832 + i]
        R_S1X_13 = row[6208 + i]
        M_R1U_13 = row[4416 + i] = L + k_441 * R_S1X_13 - L * R_R1Z_13 - s_S1 * M_S1V_13
        R_S1Y_13 = row[6336 + i]
        M_S1U_13 = row[4480 + i] = L * R_S1Y_13
        R_R1X_11 = row[5376 + i]
        M_BU_13 = row[6464 + i] = -M_S1V_13 - L * R_S1X_13 - k_434 * R_R1X_11
        c_Q1 = row[2496 + i]
        s_R1 = row[4800 + i]
        R_P1X_13 = row[6528 + i] = c_Q1 * s_R1
        M_BV_13 = row[6592 + i] = -k_434 * R_S1Y_13
        c_P1 = row[1664 + i]
        R_AX_13 = row[6656 + i] = c_P1 * R_P1X_13
        s_P1 = row[1728 + i]
        R_AY_13 = row[6720 + i] = s_P1 * R_P1X_13
        k_444 = row[9152 + i]
        k_521 = row[6784 + i] = c_P1 * k_444
        k_450 = row[9280 + i]
        k_29 = row[6272 + i]
        M_AU_13 = row[6848 + i] = k_29 * R_P1X_13 - k_521 - k2 * k_450
        x_Q1_Q2 = row[8000 + i]
        M_AV_13 = row[6912 + i] = x_Q1_Q2 * R_P1X_13
        # Unit loads: case 21
        k_510 = row[2176 + i]
        t106 = row[2304 + i]
        M_S1V_21 = row[6976 + i] = -k_510 * t106
        k_471 = row[12992 + i]
        M_S1U_21 = row[7040 + i] = L * k_471
        k_470 = row[12032 + i]
        k_7 = row[4608 + i]
        M_BU_21 = row[7104 + i] = -M_S1V_21 - k_7 * k21 - L * k_470
        M_BV_21 = row[7168 + i] = -k_471 * k_434
        R_AY_21 = row[7232 + i] = s_P1 * c_Q1
        k_419 = row[12800 + i]
        k_528 = row[7296 + i] = -c_P1 * k_419
        k_2 = row[2432 + i]
        M_AU_21 = row[7360 + i] = c_Q1 * k_29 - k_528 + k_2 * k22
        M_AV_21 = row[7424 + i] = c_Q1 * x_Q1_Q2
        # Unit loads: case 1
        M_z5_1 = row[7488 + i] = -s_P1 * k23
        t1 = row[1600 + i]
        M_z4_1 = row[7552 + i] = t1 * k24
        M_y3_1 = row[7616 + i] = -x_Q1_Q2 - M_z5_1
        k_28 = row[14272 + i]
        M_z3_1 = row[7680 + i] = k_28 - M_z4_1
        # Unit loads: case 6
        M_y9_6 = row[7744 + i] = -k_2 * k25
        k_1 = row[2368 + i]
        M_z9_6 = row[8064 + i] = -k_1 * k25
        k_511 = k_1 * k22
        M_y8_6 = row[8128 + i] = -M_AU_21 - M_y9_6
        M_z8_6 = row[8192 + i] = -M_z9_6 - k_511
        # Unit loads: case 11
        k_443 = row[9088 + i]
        T_2_11 = row[8448 + i] = -s_P1 * k_443
        k_449 = row[9216 + i]
        t107 = k_449 * k23
        k_512 = row[5952 + i]
        M_y2_11 = row[8512 + i] = k_512 - t107
        R_AY_11 = row[5888 + i]
        M_z2_11 = row[8576 + i] = R_AY_11 * k23
        k_513 = M_y2_11 - t107
        R_AX_11 = row[5824 + i]
        t108 = -R_AX_11 * k23
        M_z3_11 = row[8640 + i] = k_513 + t108
        k_514 = t108 + M_z3_11
        M_y1_11 = row[8704 + i] = k_514 - t107
        M_z1_11 = row[8768 + i] = T_2_11 - M_z2_11
        M_y8_11 = row[8896 + i] = -t107 - k_514
        R_P1X_11 = row[5632 + i]
        M_z8_11 = row[9024 + i] = k_443 - R_P1X_11 * k23
        k_421 = row[12928 + i]
        M_y_18_11 = row[9344 + i] = k_421 * k23
        k_420 = row[12864 + i]
        M_z_18_11 = row[9600 + i] = -k_420 * k23
        k_515 = row[9664 + i] = M_y_18_11 + M_y_18_11
        k_516 = row[9728 + i] = M_z_18_11 + M_z_18_11
        k_427 = row[7936 + i]
        M_R1V_11 = row[5440 + i]
        M_R1U_11 = row[5248 + i]
        k_517 = k_427 * M_R1V_11 - k_420 * M_R1U_11
        k_428 = row[8256 + i]
        k_518 = k_428 * M_R1V_11 - k_421 * M_R1U_11
        M_y_15_11 = row[9792 + i] = k_517 - M_y_18_11
        M_z_15_11 = row[9856 + i] = M_z_18_11 - k_518
        t109 = row[9920 + i] = n_R1y_3 * k_421 - n_R1z_3 * k_420


def unit_loads_3(row, const, table, lanes):
    k23 = const[42]
    k26 = const[45]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    L = const[3]
    k_434 = const[39]
    for i in range(lanes & 120):
        # Unit loads: case 11
        t109 = row[9920 + i]
        M_y_17_11 = row[2176 + i] = k23 * t109
        k_8 = row[4672 + i]
        k_516 = row[9728 + i]
        k_515 = row[9664 + i]
        M_z_17_11 = row[5952 + i] = n_R1y_3 * k_516 - n_R1z_3 * k_515 + k_8 * k26
        M_BU_21 = row[7104 + i]
        M_y_16_11 = row[9984 + i] = M_BU_21 - M_y_17_11
        s_S1 = row[3456 + i]
        M_S1U_11 = row[5504 + i]
        c_S1 = row[3392 + i]
        M_S1V_11 = row[5184 + i]
        k_519 = -s_S1 * M_S1U_11 - c_S1 * M_S1V_11
        R_R1Z_13 = row[6144 + i]
        t110 = -R_R1Z_13 * k23
        M_z_19_11 = row[10048 + i] = k_519 - t110
        R_R1Z_11 = row[4544 + i]
        M_y_21_11 = row[10112 + i] = R_R1Z_11 * k23
        R_R1X_11 = row[5376 + i]
        t111 = R_R1X_11 * k23
        M_z_21_11 = row[10176 + i] = L - t111
        M_y_24_11 = row[10240 + i] = -M_S1V_11 - M_y_21_11
        R_S1Y_11 = row[5120 + i]
        M_z_24_11 = row[10304 + i] = R_S1Y_11 * k23
        k_520 = M_y_24_11 - M_y_21_11
        R_S1X_11 = row[5056 + i]
        M_z_25_11 = row[10368 + i] = R_S1X_11 * k23 - k_520
        M_R1U_11 = row[5248 + i]
        M_y_23_11 = row[10432 + i] = M_R1U_11 - M_y_21_11
        M_z_23_11 = row[10496 + i] = -M_S1U_11 - M_z_24_11
        # Unit loads: case 13
        s_P1 = row[1728 + i]
        k_444 = row[9152 + i]
        T_2_13 = row[10560 + i] = -s_P1 * k_444
        k_450 = row[9280 + i]
        t112 = -k_450 * k23
        k_521 = row[6784 + i]
        M_y2_13 = row[10624 + i] = k_521 - t112
        R_AY_13 = row[6720 + i]
        M_z2_13 = row[10688 + i] = R_AY_13 * k23
        k_522 = M_y2_13 - t112
        R_AX_13 = row[6656 + i]
        t113 = -R_AX_13 * k23
        M_z3_13 = row[10752 + i] = k_522 + t113
        k_523 = t113 + M_z3_13
        M_y1_13 = row[10816 + i] = k_523 - t112
        M_z1_13 = row[10880 + i] = T_2_13 - M_z2_13
        M_y8_13 = row[10944 + i] = -t112 - k_523
        R_P1X_13 = row[6528 + i]
        M_z8_13 = row[11008 + i] = k_444 - R_P1X_13 * k23
        k_428 = row[8256 + i]
        M_y_18_13 = row[11072 + i] = k_428 * k23
        k_427 = row[7936 + i]
        M_z_18_13 = row[11136 + i] = -k_427 * k23
        s_R1 = row[4800 + i]
        c_R1 = row[4736 + i]
        M_R1U_13 = row[4416 + i]
        T_15_13 = row[11200 + i] = s_R1 * M_R1U_11 - c_R1 * M_R1U_13
        M_y_15_13 = row[11264 + i] = k_516 - M_y_18_13
        M_z_15_13 = row[11328 + i] = k_515 + M_z_18_13
        M_y_16_13 = row[11392 + i] = k23 * (n_R1z_3 * k_427 - n_R1y_3 * k_428) - T_15_13
        M_y_21_13 = row[11456 + i] = -L - t110
        M_S1V_13 = row[6400 + i]
        M_y_24_13 = row[11520 + i] = t111 - M_S1V_13
        R_S1Y_13 = row[6336 + i]
        M_z_24_13 = row[11584 + i] = R_S1Y_13 * k23
        k_524 = t111 + M_y_24_13
        R_S1X_13 = row[6208 + i]
        t114 = R_S1X_13 * k23
        M_z_25_13 = row[11648 + i] = t114 - k_524
        k_525 = t114 + M_z_25_13
        M_y_23_13 = row[11712 + i] = t111 - k_525
        M_S1U_13 = row[4480 + i]
        M_z_23_13 = row[11776 + i] = -M_S1U_13 - M_z_24_13
        # Unit loads: case 16
        k_526 = -s_S1 * k_434
        k_527 = c_S1 * k_434
        M_y_19_16 = row[11840 + i] = s_S1 * k23 - k_526
        M_z_19_16 = row[11904 + i] = k_527 + c_S1 * k23
        # Unit loads: case 21
        k_419 = row[12800 + i]
        T_2_21 = row[11968 + i] = s_P1 * k_419
        k_528 = row[7296 + i]
        M_y9_6 = row[7744 + i]
        M_y2_21 = row[12096 + i] = k_528 + M_y9_6
        R_AY_21 = row[7232 + i]
        M_z2_21 = row[12160 + i] = R_AY_21 * k23
        k_529 = M_y9_6 + M_y2_21
        u_3x = row[2624 + i]
        M_z3_21 = row[12224 + i] = k_529 - u_3x * k23
        M_z1_21 = row[12288 + i] = T_2_21 - M_z2_21
        k_7 = row[4608 + i]
        t115 = row[12352 + i] = -k_7 * k26
        M_S1V_21 = row[6976 + i]
        M_y_24_21 = row[12416 + i] = t115 - M_S1V_21


def flexibility_1(row, const, table, lanes):
    k23 = const[42]
    k30 = const[49]
    f_Vy5 = const[50]
    k_541 = const[52]
    k_560 = const[54]
    f_Mz5 = const[51]
    k35 = const[55]
    k_559 = const[56]
    k36 = const[57]
    k41 = const[62]
    k42 = const[63]
    k_547 = const[64]
    for i in range(lanes & 120):
        # Unit loads: case 21
        k_471 = row[12992 + i]
        M_z_24_21 = row[6784 + i] = k_471 * k23
        t115 = row[12352 + i]
        M_y_24_21 = row[12416 + i]
        k_530 = t115 + M_y_24_21
        k_470 = row[12032 + i]
        M_z_25_21 = row[7296 + i] = k_470 * k23 - k_530
        M_S1U_21 = row[7040 + i]
        M_z_23_21 = row[9664 + i] = -M_S1U_21 - M_z_24_21
        # Flexibility coefficients
        t1 = row[1600 + i]
        k_531 = row[9728 + i] = t1 * k30
        s_P1 = row[1728 + i]
        k_532 = row[12480 + i] = -s_P1 * f_Vy5
        k_533 = row[12544 + i] = -s_P1 * k_541
        k_534 = row[12608 + i] = -s_P1 * k_560
        k_28 = row[14272 + i]
        k_535 = row[12672 + i] = k_28 * f_Mz5
        k_536 = row[13056 + i] = t1 * k35
        k_537 = row[13120 + i] = -s_P1 * k_559
        k_538 = row[13184 + i] = t1 * k36
        M_y3_1 = row[7616 + i]
        k_539 = row[13248 + i] = M_y3_1 * f_Mz5
        M_z3_1 = row[7680 + i]
        k_540 = row[13312 + i] = M_z3_1 * f_Mz5
        t116 = row[13376 + i] = M_y3_1 * k_539
        t117 = row[13440 + i] = M_z3_1 * k_540
        t118 = row[13504 + i] = -s_P1 * 4.0
        x_Q1_Q2 = row[8000 + i]
        M_z4_1 = row[7552 + i]
        x_Q1 = row[2048 + i]
        c_P1 = row[1664 + i]
        t119 = k41 + 2.0 * (-c_P1 * k_531 - c_P1 * k_536 - x_Q1 * k_537) + t116 + t117 + M_z4_1 * k_538 + k_28 * k_535 + x_Q1_Q2 * k_534 + k_532 * t118
        M_z5_1 = row[7488 + i]
        delta_11 = row[13568 + i] = M_z5_1 * 3.0 * k_533 + t119
        t120 = row[13696 + i] = -c_P1 * 4.0
        t121 = row[13824 + i] = M_z4_1 * 3.0
        k_29 = row[6272 + i]
        t122 = M_z3_1 * k_539 - 2.0 * (-k_29 * k_537 - s_P1 * k_531 - s_P1 * k_536) + x_Q1_Q2 * k_535 - M_y3_1 * k_540 - M_z5_1 * k_538 - k_28 * k_534 + k_532 * t120
        delta_12 = row[14016 + i] = k_533 * t121 + t122
        delta_13 = row[14080 + i] = M_z3_1 * k_547 - t1 * k42 - k_28 * k_541
        delta_14 = row[14144 + i] = c_P1 * k_534 + s_P1 * k_535 + s_P1 * k_538 + s_P1 * k_540 - c_P1 * k_533 - c_P1 * k_539


def flexibility_2(row, const, table, lanes):
    k43 = const[65]
    f_Vy5 = const[50]
    k_542 = const[58]
    k45 = const[67]
    f_N5 = const[48]
    f_T2 = const[53]
    k_558 = const[68]
    k41 = const[62]
    k48 = const[69]
    k_547 = const[64]
    for i in range(lanes & 120):
        # Flexibility coefficients
        c_P1 = row[1664 + i]
        k_538 = row[13184 + i]
        t123 = -c_P1 * k_538
        k_540 = row[13312 + i]
        t124 = -c_P1 * k_540
        s_P1 = row[1728 + i]
        k_533 = row[12544 + i]
        t125 = -s_P1 * k_533
        k_539 = row[13248 + i]
        t126 = -s_P1 * k_539
        k_534 = row[12608 + i]
        k_535 = row[12672 + i]
        delta_15 = row[12352 + i] = c_P1 * k_535 - k43 - t123 - t124 - t125 - t126 - s_P1 * k_534
        R_P1X_11 = row[5632 + i]
        k_574 = row[14208 + i] = R_P1X_11 * f_Vy5
        R_AY_11 = row[5888 + i]
        t127 = row[14336 + i] = -2.0 * R_AY_11
        M_z8_11 = row[9024 + i]
        T_2_11 = row[8448 + i]
        k_537 = row[13120 + i]
        R_AX_11 = row[5824 + i]
        k_536 = row[13056 + i]
        k_531 = row[9728 + i]
        M_z3_11 = row[8640 + i]
        M_z2_11 = row[8576 + i]
        M_y2_11 = row[8512 + i]
        t128 = -M_y2_11 * k_535 - M_z2_11 * k_533 - M_z2_11 * k_539 - M_z3_11 * k_540 - R_AX_11 * k_531 - R_AX_11 * k_536 - T_2_11 * k_534 - T_2_11 * k_537 + M_z8_11 * k_542
        k_532 = row[12480 + i]
        delta_1_11 = row[14400 + i] = -k_574 - t128 - k_532 * t127
        R_P1X_13 = row[6528 + i]
        k_624 = row[14464 + i] = R_P1X_13 * f_Vy5
        R_AY_13 = row[6720 + i]
        t129 = row[14592 + i] = -2.0 * R_AY_13
        M_z8_13 = row[11008 + i]
        T_2_13 = row[10560 + i]
        R_AX_13 = row[6656 + i]
        M_z3_13 = row[10752 + i]
        M_z2_13 = row[10688 + i]
        M_y2_13 = row[10624 + i]
        t130 = -M_y2_13 * k_535 - M_z2_13 * k_533 - M_z2_13 * k_539 - M_z3_13 * k_540 - R_AX_13 * k_531 - R_AX_13 * k_536 - T_2_13 * k_534 - T_2_13 * k_537 + M_z8_13 * k_542
        delta_1_13 = row[14656 + i] = -k_624 - t130 - k_532 * t129
        R_AY_21 = row[7232 + i]
        t131 = row[14720 + i] = 2.0 * R_AY_21
        u_3x = row[2624 + i]
        T_2_21 = row[11968 + i]
        k_1 = row[2368 + i]
        M_z3_21 = row[12224 + i]
        M_z2_21 = row[12160 + i]
        M_y2_21 = row[12096 + i]
        t132 = M_y2_21 * k_535 + M_z2_21 * k_533 + M_z2_21 * k_539 + M_z3_21 * k_540 - k_1 * k45 + T_2_21 * k_534 + T_2_21 * k_537 + u_3x * k_531 + u_3x * k_536
        delta_1_21 = row[14784 + i] = k_532 * t131 + t132
        k_543 = row[14848 + i] = s_P1 * f_N5
        k_28 = row[14272 + i]
        k_544 = row[14912 + i] = -k_28 * f_T2
        k_545 = row[14976 + i] = s_P1 * k_558
        k_29 = row[6272 + i]
        k_546 = row[15040 + i] = k_29 * f_T2
        t120 = row[13696 + i]
        x_Q1_Q2 = row[8000 + i]
        M_z5_1 = row[7488 + i]
        t117 = row[13440 + i]
        t116 = row[13376 + i]
        t133 = k41 + t116 + t117 + 2.0 * (k_29 * k_546 - s_P1 * k_532 + s_P1 * k_543) + M_z5_1 * k_533 + x_Q1_Q2 * k_545 - k_28 * k_544 + k_536 * t120
        t121 = row[13824 + i]
        delta_22 = row[15104 + i] = k_538 * t121 + t133
        M_y3_1 = row[7616 + i]
        delta_23 = row[15168 + i] = -s_P1 * k48 - M_y3_1 * k_547
        delta_24 = row[15232 + i] = k43 + t123 + t124 + t125 + t126 + c_P1 * k_544 + s_P1 * k_545


def flexibility_3(row, const, table, lanes):
    delta_7_10 = const[71]
    k51 = const[72]
    k_541 = const[52]
    k_547 = const[64]
    k53 = const[74]
    k54 = const[75]
    k55 = const[76]
    f_Mz5 = const[51]
    k56 = const[77]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_536 = row[13056 + i]
        t127 = row[14336 + i]
        R_AX_11 = row[5824 + i]
        k_532 = row[12480 + i]
        M_z3_11 = row[8640 + i]
        k_539 = row[13248 + i]
        T_2_11 = row[8448 + i]
        k_546 = row[15040 + i]
        k_544 = row[14912 + i]
        k_543 = row[14848 + i]
        M_z2_11 = row[8576 + i]
        k_540 = row[13312 + i]
        M_y2_11 = row[8512 + i]
        k_545 = row[14976 + i]
        k_538 = row[13184 + i]
        delta_2_11 = row[9728 + i] = M_y2_11 * k_545 + M_z2_11 * k_538 + M_z2_11 * k_540 + R_AX_11 * k_543 + T_2_11 * k_544 + T_2_11 * k_546 - M_z3_11 * k_539 - R_AX_11 * k_532 - k_536 * t127
        t129 = row[14592 + i]
        R_AX_13 = row[6656 + i]
        M_z3_13 = row[10752 + i]
        T_2_13 = row[10560 + i]
        M_z2_13 = row[10688 + i]
        M_y2_13 = row[10624 + i]
        delta_2_13 = row[12544 + i] = M_y2_13 * k_545 + M_z2_13 * k_538 + M_z2_13 * k_540 + R_AX_13 * k_543 + T_2_13 * k_544 + T_2_13 * k_546 - M_z3_13 * k_539 - R_AX_13 * k_532 - k_536 * t129
        t131 = row[14720 + i]
        u_3x = row[2624 + i]
        M_z3_21 = row[12224 + i]
        T_2_21 = row[11968 + i]
        M_z2_21 = row[12160 + i]
        M_y2_21 = row[12096 + i]
        delta_2_21 = row[12608 + i] = M_y2_21 * k_545 + M_z2_21 * k_538 + M_z2_21 * k_540 + T_2_21 * k_544 + T_2_21 * k_546 + u_3x * k_543 - M_z3_21 * k_539 - u_3x * k_532 + k_536 * t131
        s_P1 = row[1728 + i]
        delta_34 = row[12672 + i] = s_P1 * delta_7_10
        t1 = row[1600 + i]
        delta_35 = row[13120 + i] = t1 * k51
        k_449 = row[9216 + i]
        delta_3_11 = row[13376 + i] = M_z3_11 * k_547 + k_449 * k53 - M_y2_11 * k_541
        k_450 = row[9280 + i]
        delta_3_13 = row[13440 + i] = M_z3_13 * k_547 - M_y2_13 * k_541 - k_450 * k53
        k_2 = row[2432 + i]
        delta_3_21 = row[13824 + i] = M_z3_21 * k_547 + k_2 * k54 - M_y2_21 * k_541
        k_548 = row[15296 + i] = t1 * k55
        k_549 = row[15360 + i] = -s_P1 * f_Mz5
        k_550 = row[15424 + i] = t1 * k56


def flexibility_4(row, const, table, lanes):
    k57 = const[78]
    f_T2 = const[53]
    f_Mz5 = const[51]
    k58 = const[79]
    k44 = const[66]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_548 = row[15296 + i]
        k_550 = row[15424 + i]
        t134 = 2.0 * k_548 + 2.0 * k_550
        t118 = row[13504 + i]
        k_549 = row[15360 + i]
        c_P1 = row[1664 + i]
        delta_44 = row[12480 + i] = k57 - c_P1 * t134 + t118 * k_549
        s_P1 = row[1728 + i]
        t120 = row[13696 + i]
        delta_45 = row[13056 + i] = s_P1 * t134 + t120 * k_549
        T_2_11 = row[8448 + i]
        M_z3_11 = row[8640 + i]
        M_z2_11 = row[8576 + i]
        M_y2_11 = row[8512 + i]
        delta_4_11 = row[13184 + i] = M_z2_11 * k_550 - M_y2_11 * k_549 - M_z3_11 * k_549 - T_2_11 * k_548
        T_2_13 = row[10560 + i]
        M_z3_13 = row[10752 + i]
        M_z2_13 = row[10688 + i]
        M_y2_13 = row[10624 + i]
        delta_4_13 = row[13248 + i] = M_z2_13 * k_550 - M_y2_13 * k_549 - M_z3_13 * k_549 - T_2_13 * k_548
        T_2_21 = row[11968 + i]
        M_z3_21 = row[12224 + i]
        M_z2_21 = row[12160 + i]
        M_y2_21 = row[12096 + i]
        delta_4_21 = row[13312 + i] = M_z2_21 * k_550 - M_y2_21 * k_549 - M_z3_21 * k_549 - T_2_21 * k_548
        k_551 = s_P1 * f_T2
        delta_55 = row[14336 + i] = k57 - s_P1 * (2.0 * k_549 - 2.0 * k_551) + t120 * k_550
        M_z8_11 = row[9024 + i]
        k_576 = row[14592 + i] = M_z8_11 * f_Mz5
        delta_5_11 = row[14720 + i] = k_576 - M_y2_11 * k_550 - M_z2_11 * k_549 - M_z3_11 * k_550 - T_2_11 * k_551
        M_z8_13 = row[11008 + i]
        k_626 = row[14848 + i] = M_z8_13 * f_Mz5
        delta_5_13 = row[14912 + i] = k_626 - M_y2_13 * k_550 - M_z2_13 * k_549 - M_z3_13 * k_550 - T_2_13 * k_551
        k_1 = row[2368 + i]
        k_555 = row[14976 + i] = -k_1 * k58
        delta_5_21 = row[15040 + i] = -M_y2_21 * k_550 - M_z2_21 * k_549 - M_z3_21 * k_550 - k_555 - T_2_21 * k_551
        k_552 = row[15488 + i] = -k_1 * k44
        k_2 = row[2432 + i]
        k_553 = row[15552 + i] = k_2 * k44
        k_554 = row[15616 + i] = -k_2 * k58
        M_y8_6 = row[8128 + i]
        k_556 = row[15680 + i] = M_y8_6 * f_Mz5
        M_z8_6 = row[8192 + i]
        k_557 = row[15744 + i] = M_z8_6 * f_Mz5


def flexibility_5(row, const, table, lanes):
    k65 = const[83]
    k_542 = const[58]
    k67 = const[85]
    k66 = const[84]
    k_547 = const[64]
    k_541 = const[52]
    k68 = const[86]
    k70 = const[88]
    f_Mz5 = const[51]
    f_N5 = const[48]
    f_Vy5 = const[50]
    f_T2 = const[53]
    k63 = const[81]
    k64 = const[82]
    k71 = const[89]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_449 = row[9216 + i]
        k_553 = row[15552 + i]
        k_8 = row[4672 + i]
        R_P1X_11 = row[5632 + i]
        k_552 = row[15488 + i]
        M_z_17_11 = row[5952 + i]
        M_y8_11 = row[8896 + i]
        k_556 = row[15680 + i]
        M_z8_11 = row[9024 + i]
        k_557 = row[15744 + i]
        delta_6_11 = row[13504 + i] = M_y8_11 * k_556 + M_z8_11 * k_557 + M_z_17_11 * k_542 + R_P1X_11 * k_552 + k_8 * k65 - k_449 * k_553
        k_7 = row[4608 + i]
        k_450 = row[9280 + i]
        R_P1X_13 = row[6528 + i]
        M_z8_13 = row[11008 + i]
        M_y8_13 = row[10944 + i]
        t109 = row[9920 + i]
        delta_6_13 = row[13696 + i] = M_y8_13 * k_556 + t109 * k66 + M_z8_13 * k_557 + R_P1X_13 * k_552 + k_450 * k_553 - k_7 * k67
        t135 = row[15296 + i] = -M_z_17_11 * k_547
        delta_7_11 = row[15360 + i] = -t135 - k_8 * k_541
        t136 = row[15424 + i] = t109 * k68
        delta_7_13 = row[15808 + i] = k_7 * k_541 - t136
        k_1 = row[2368 + i]
        k_561 = -k_1 * k70
        k_2 = row[2432 + i]
        k_562 = k_2 * k70
        k_589 = row[15872 + i] = M_z_17_11 * f_Mz5
        k_591 = row[15936 + i] = k_8 * f_Mz5
        delta_10_11 = row[16000 + i] = M_z8_11 * k_561 + k_589 + k_591 - M_y8_11 * k_562
        k_588 = row[16064 + i] = t109 * k_541
        k_637 = row[16128 + i] = -k_7 * f_Mz5
        delta_10_13 = row[16192 + i] = k_588 + M_z8_13 * k_561 - M_y8_13 * k_562 + k_637
        R_AX_11 = row[5824 + i]
        k_563 = row[16256 + i] = -R_AX_11 * f_N5
        R_AY_11 = row[5888 + i]
        k_564 = row[16320 + i] = -R_AY_11 * f_Vy5
        k_565 = row[16384 + i] = -k_449 * f_Vy5
        T_2_11 = row[8448 + i]
        k_566 = row[16448 + i] = T_2_11 * f_T2
        M_y2_11 = row[8512 + i]
        k_567 = row[16512 + i] = M_y2_11 * f_Mz5
        k_568 = row[16576 + i] = R_AY_11 * k_541
        k_569 = row[16640 + i] = k_449 * f_N5
        k_570 = row[16704 + i] = R_AX_11 * f_Vy5
        M_z3_11 = row[8640 + i]
        k_571 = row[16768 + i] = M_z3_11 * f_Mz5
        M_y1_11 = row[8704 + i]
        k_572 = row[16832 + i] = M_y1_11 * f_Mz5
        M_z1_11 = row[8768 + i]
        k_573 = row[16896 + i] = M_z1_11 * f_Mz5
        k_575 = row[16960 + i] = M_y8_11 * f_Mz5
        k_577 = row[17024 + i] = k_8 * k63
        k_420 = row[12864 + i]
        k_578 = row[17088 + i] = -k_420 * f_Vy5
        k_421 = row[12928 + i]
        k_579 = row[17152 + i] = -k_421 * f_Vy5
        k_580 = row[17216 + i] = k_421 * k_541
        k_581 = row[17280 + i] = -k_420 * k_541
        M_BU_21 = row[7104 + i]
        k_582 = row[17344 + i] = -M_BU_21 * f_T2
        M_y_15_11 = row[9792 + i]
        k_583 = row[17408 + i] = M_y_15_11 * f_Mz5
        M_z_15_11 = row[9856 + i]
        k_584 = row[17472 + i] = M_z_15_11 * f_Mz5
        k_585 = row[17536 + i] = k_8 * k64
        k_586 = row[17600 + i] = k_7 * k64
        k_587 = row[17664 + i] = k_7 * f_T2
        M_y_16_11 = row[9984 + i]
        k_590 = row[17728 + i] = M_y_16_11 * f_Mz5
        k_592 = row[17792 + i] = -k_8 * k71
        R_R1Z_11 = row[4544 + i]
        k_593 = row[17856 + i] = -R_R1Z_11 * f_N5
        R_R1Z_13 = row[6144 + i]
        k_594 = row[17920 + i] = -R_R1Z_13 * f_Vy5


def flexibility_6(row, const, table, lanes):
    f_Mz5 = const[51]
    f_Vy5 = const[50]
    k_541 = const[52]
    f_N5 = const[48]
    k_559 = const[56]
    k72 = const[90]
    k_611 = const[92]
    k_547 = const[64]
    k_612 = const[91]
    k73 = const[93]
    k74 = const[94]
    for i in range(lanes & 120):
        # Flexibility coefficients
        M_z_19_11 = row[10048 + i]
        k_595 = row[15744 + i] = M_z_19_11 * f_Mz5
        R_R1X_11 = row[5376 + i]
        k_596 = row[17984 + i] = -R_R1X_11 * f_Vy5
        R_R1Z_11 = row[4544 + i]
        k_597 = row[18048 + i] = -R_R1Z_11 * f_Vy5
        k_598 = row[18112 + i] = R_R1Z_11 * k_541
        M_z_21_11 = row[10176 + i]
        k_599 = row[18176 + i] = M_z_21_11 * f_Mz5
        R_S1X_11 = row[5056 + i]
        k_600 = row[18240 + i] = -R_S1X_11 * f_N5
        R_S1Y_11 = row[5120 + i]
        k_601 = row[18304 + i] = -R_S1Y_11 * f_Vy5
        k_602 = row[18368 + i] = R_S1Y_11 * k_559
        M_y_24_11 = row[10240 + i]
        k_603 = row[18432 + i] = M_y_24_11 * f_Mz5
        k_604 = row[18496 + i] = R_S1Y_11 * k_541
        k_605 = row[18560 + i] = -R_S1X_11 * f_Vy5
        M_z_25_11 = row[10368 + i]
        k_606 = row[18624 + i] = M_z_25_11 * f_Mz5
        M_y_23_11 = row[10432 + i]
        k_607 = row[18688 + i] = M_y_23_11 * f_Mz5
        M_z_23_11 = row[10496 + i]
        k_608 = row[18752 + i] = M_z_23_11 * f_Mz5
        c_R1 = row[4736 + i]
        k_585 = row[17536 + i]
        t137 = row[18816 + i] = -c_R1 * k_585
        M_z_17_11 = row[5952 + i]
        k_589 = row[15872 + i]
        t138 = row[18880 + i] = M_z_17_11 * k_589
        s_R1 = row[4800 + i]
        k_586 = row[17600 + i]
        t139 = row[18944 + i] = s_R1 * k_586
        M_z8_11 = row[9024 + i]
        k_576 = row[14592 + i]
        M_z2_11 = row[8576 + i]
        k_568 = row[16576 + i]
        k_421 = row[12928 + i]
        k_579 = row[17152 + i]
        k_420 = row[12864 + i]
        k_578 = row[17088 + i]
        k_577 = row[17024 + i]
        k_593 = row[17856 + i]
        M_S1U_11 = row[5504 + i]
        R_AX_11 = row[5824 + i]
        k_563 = row[16256 + i]
        t140 = -M_S1U_11 * k_602 - R_AX_11 * k_563 - R_R1Z_11 * k_593 - R_S1X_11 * k_600 - c_R1 * k_577 + t137 - k_420 * k_578 - k_421 * k_579 + M_z2_11 * k_568 + M_z8_11 * k_576
        t141 = row[19008 + i] = -R_R1Z_11 * k_597
        M_y_16_11 = row[9984 + i]
        k_590 = row[17728 + i]
        t142 = row[19072 + i] = M_y_16_11 * k_590
        M_y_17_11 = row[2176 + i]
        k_588 = row[16064 + i]
        t143 = row[19136 + i] = M_y_17_11 * k_588
        M_y_21_11 = row[10112 + i]
        t144 = row[19200 + i] = M_y_21_11 * k_598
        t145 = row[19264 + i] = -R_R1X_11 * k_596
        R_R1Z_13 = row[6144 + i]
        k_594 = row[17920 + i]
        t146 = row[19328 + i] = -R_R1Z_13 * k_594
        k_449 = row[9216 + i]
        k_565 = row[16384 + i]
        R_AY_11 = row[5888 + i]
        k_564 = row[16320 + i]
        k_8 = row[4672 + i]
        k_591 = row[15936 + i]
        k_7 = row[4608 + i]
        k_587 = row[17664 + i]
        k_569 = row[16640 + i]
        T_2_11 = row[8448 + i]
        k_566 = row[16448 + i]
        R_P1X_11 = row[5632 + i]
        k_574 = row[14208 + i]
        M_z_24_11 = row[10304 + i]
        t147 = k72 + 2.0 * (t138 + t140 + M_z_24_11 * k_604 + R_P1X_11 * k_574 + T_2_11 * k_566 + k_449 * k_569 + t139 + k_7 * k_587 + k_8 * k_591) + 3.0 * (t141 - R_AY_11 * k_564 - R_S1Y_11 * k_601 - k_449 * k_565)
        M_y_18_11 = row[9344 + i]
        k_580 = row[17216 + i]
        M_y_15_11 = row[9792 + i]
        k_583 = row[17408 + i]
        M_y8_11 = row[8896 + i]
        k_575 = row[16960 + i]
        M_y2_11 = row[8512 + i]
        k_567 = row[16512 + i]
        M_y1_11 = row[8704 + i]
        k_572 = row[16832 + i]
        t148 = M_y1_11 * k_572 + t147 + M_y2_11 * k_567 + M_y8_11 * k_575 + M_y_15_11 * k_583 + t142 + t143 + M_y_18_11 * k_580 + t144 + M_y_23_11 * k_607 + M_y_24_11 * k_603
        k_570 = row[16704 + i]
        M_z_18_11 = row[9600 + i]
        k_581 = row[17280 + i]
        M_z_15_11 = row[9856 + i]
        k_584 = row[17472 + i]
        M_z3_11 = row[8640 + i]
        k_571 = row[16768 + i]
        M_z1_11 = row[8768 + i]
        k_573 = row[16896 + i]
        t149 = M_z1_11 * k_573 + t148 + M_z3_11 * k_571 + M_z_15_11 * k_584 + M_z_18_11 * k_581 + M_z_19_11 * k_595 + M_z_21_11 * k_599 + M_z_23_11 * k_608 + M_z_25_11 * k_606 + R_AX_11 * k_570
        k_592 = row[17792 + i]
        M_BU_21 = row[7104 + i]
        k_582 = row[17344 + i]
        delta_11_11 = row[19392 + i] = t149 - M_BU_21 * k_582 + t145 + t146 - R_S1X_11 * k_605 - c_R1 * k_592
        t135 = row[15296 + i]
        delta_11_12 = row[19456 + i] = k_421 * k74 - t135 + k_420 * k73 + M_z_15_11 * k_612 + k_8 * k_547 - M_y_15_11 * k_611
        k_450 = row[9280 + i]
        k_428 = row[8256 + i]
        k_427 = row[7936 + i]
        R_S1X_13 = row[6208 + i]
        M_S1U_13 = row[4480 + i]
        R_AX_13 = row[6656 + i]
        t150 = row[19520 + i] = -M_S1U_13 * k_602 - R_AX_13 * k_563 - R_S1X_13 * k_600 - c_R1 * k_586 - k_427 * k_578 - k_428 * k_579 - k_450 * k_569 - s_R1 * k_577 - s_R1 * k_585


def flexibility_7(row, const, table, lanes):
    k_541 = const[52]
    for i in range(lanes & 120):
        # Flexibility coefficients
        T_2_13 = row[10560 + i]
        k_566 = row[16448 + i]
        R_R1X_11 = row[5376 + i]
        k_597 = row[18048 + i]
        k_593 = row[17856 + i]
        R_P1X_13 = row[6528 + i]
        k_574 = row[14208 + i]
        M_z_24_13 = row[11584 + i]
        k_604 = row[18496 + i]
        M_z8_13 = row[11008 + i]
        k_576 = row[14592 + i]
        M_z2_13 = row[10688 + i]
        k_568 = row[16576 + i]
        M_y_17_11 = row[2176 + i]
        k_589 = row[15872 + i]
        k_7 = row[4608 + i]
        k_591 = row[15936 + i]
        t150 = row[19520 + i]
        t151 = t150 - k_7 * k_591 + M_y_17_11 * k_589 + M_z2_13 * k_568 + M_z8_13 * k_576 + M_z_24_13 * k_604 + R_P1X_13 * k_574 + R_R1X_11 * k_593 + R_R1X_11 * k_597 + T_2_13 * k_566
        M_y_15_13 = row[11264 + i]
        k_583 = row[17408 + i]
        M_y8_13 = row[10944 + i]
        k_575 = row[16960 + i]
        M_y2_13 = row[10624 + i]
        k_567 = row[16512 + i]
        M_y1_13 = row[10816 + i]
        k_572 = row[16832 + i]
        k_8 = row[4672 + i]
        k_587 = row[17664 + i]
        k_450 = row[9280 + i]
        k_565 = row[16384 + i]
        R_AY_13 = row[6720 + i]
        k_564 = row[16320 + i]
        R_S1Y_13 = row[6336 + i]
        k_601 = row[18304 + i]
        t152 = 2.0 * (-k_8 * k_587 - t151) - 3.0 * (-R_AY_13 * k_564 - R_S1Y_13 * k_601 + k_450 * k_565) - M_y1_13 * k_572 - M_y2_13 * k_567 - M_y8_13 * k_575 - M_y_15_13 * k_583
        M_z_15_13 = row[11328 + i]
        k_584 = row[17472 + i]
        M_z3_13 = row[10752 + i]
        k_571 = row[16768 + i]
        M_z1_13 = row[10880 + i]
        k_573 = row[16896 + i]
        M_y_24_13 = row[11520 + i]
        k_603 = row[18432 + i]
        M_y_23_13 = row[11712 + i]
        k_607 = row[18688 + i]
        M_y_21_13 = row[11456 + i]
        k_598 = row[18112 + i]
        M_y_21_11 = row[10112 + i]
        k_595 = row[15744 + i]
        M_y_18_13 = row[11072 + i]
        k_580 = row[17216 + i]
        M_y_16_13 = row[11392 + i]
        k_590 = row[17728 + i]
        t153 = M_y_16_13 * k_590 - t152 + M_y_18_13 * k_580 + M_y_21_11 * k_595 + M_y_21_13 * k_598 + M_y_23_13 * k_607 + M_y_24_13 * k_603 + M_z1_13 * k_573 + M_z3_13 * k_571 + M_z_15_13 * k_584
        R_R1Z_11 = row[4544 + i]
        k_596 = row[17984 + i]
        M_z_17_11 = row[5952 + i]
        k_588 = row[16064 + i]
        k_599 = row[18176 + i]
        T_15_13 = row[11200 + i]
        k_582 = row[17344 + i]
        k_594 = row[17920 + i]
        R_AX_13 = row[6656 + i]
        k_570 = row[16704 + i]
        M_z_25_13 = row[11648 + i]
        k_606 = row[18624 + i]
        M_z_23_13 = row[11776 + i]
        k_608 = row[18752 + i]
        M_z_18_13 = row[11136 + i]
        k_581 = row[17280 + i]
        t154 = -M_z_18_13 * k_581 - t153 - M_z_23_13 * k_608 - M_z_25_13 * k_606 - R_AX_13 * k_570 - R_R1Z_11 * k_594 - T_15_13 * k_582 + M_y_21_11 * k_599 + M_z_17_11 * k_588 + R_R1Z_11 * k_596
        s_R1 = row[4800 + i]
        k_592 = row[17792 + i]
        R_S1X_13 = row[6208 + i]
        k_605 = row[18560 + i]
        R_R1Z_13 = row[6144 + i]
        delta_11_13 = row[9344 + i] = -R_R1Z_13 * k_597 - t154 - R_S1X_13 * k_605 - s_R1 * k_592
        k_421 = row[12928 + i]
        k_420 = row[12864 + i]
        c_R1 = row[4736 + i]
        delta_11_14 = row[9600 + i] = k_598 + c_R1 * k_582 + k_420 * k_583 + s_R1 * k_589 + s_R1 * k_591 - c_R1 * k_588 - c_R1 * k_590 - k_420 * k_580 - k_421 * k_581 - k_421 * k_584
        t155 = row[15296 + i] = -c_R1 * k_589
        t156 = row[17088 + i] = -s_R1 * k_588
        k_428 = row[8256 + i]
        k_427 = row[7936 + i]
        delta_11_15 = row[17152 + i] = k_541 + k_599 + k_427 * k_583 + s_R1 * k_582 + t155 - c_R1 * k_591 - k_427 * k_580 - k_428 * k_581 - k_428 * k_584 + t156 - s_R1 * k_590


def flexibility_8(row, const, table, lanes):
    k76 = const[96]
    k75 = const[95]
    k77 = const[97]
    k_547 = const[64]
    k_541 = const[52]
    k52 = const[73]
    k79 = const[101]
    k_674 = const[100]
    k_673 = const[99]
    for i in range(lanes & 120):
        # Flexibility coefficients
        c_S1 = row[3392 + i]
        k_594 = row[17920 + i]
        M_y_24_11 = row[10240 + i]
        M_z_25_11 = row[10368 + i]
        M_z_19_16 = row[11904 + i]
        k_595 = row[15744 + i]
        k_600 = row[18240 + i]
        k_605 = row[18560 + i]
        delta_11_16 = row[15872 + i] = k_600 + k_605 + M_z_19_16 * k_595 + M_z_25_11 * k75 - M_y_24_11 * k76 - c_S1 * k_594
        M_y_19_16 = row[11840 + i]
        R_S1Y_11 = row[5120 + i]
        s_S1 = row[3456 + i]
        delta_11_17 = row[15936 + i] = s_S1 * k_594 - R_S1Y_11 * k77 - M_y_19_16 * k_595
        k_597 = row[18048 + i]
        R_R1Z_11 = row[4544 + i]
        delta_11_18 = row[16064 + i] = k_597 - R_R1Z_11 * k52 + M_y_24_11 * k_541 + M_z_25_11 * k_547
        k_602 = row[18368 + i]
        k_604 = row[18496 + i]
        delta_11_19 = row[17216 + i] = k_602 - k_604 + s_S1 * k_595
        k_603 = row[18432 + i]
        k_606 = row[18624 + i]
        delta_11_20 = row[17280 + i] = k_603 - k_606 + c_S1 * k_595
        c_Q1 = row[2496 + i]
        k_574 = row[14208 + i]
        T_2_21 = row[11968 + i]
        k_566 = row[16448 + i]
        M_z_24_21 = row[6784 + i]
        M_z2_21 = row[12160 + i]
        k_568 = row[16576 + i]
        s_R1 = row[4800 + i]
        k_593 = row[17856 + i]
        u_3x = row[2624 + i]
        k_563 = row[16256 + i]
        k_470 = row[12032 + i]
        M_S1U_21 = row[7040 + i]
        M_z9_6 = row[8064 + i]
        k_576 = row[14592 + i]
        t157 = M_S1U_21 * k_602 + M_z9_6 * k_576 + k_470 * k_600 + u_3x * k_563 + s_R1 * k_593 - M_z2_21 * k_568 - M_z_24_21 * k_604 - T_2_21 * k_566 - c_Q1 * k_574
        M_y2_21 = row[12096 + i]
        k_567 = row[16512 + i]
        s_Q1 = row[2560 + i]
        k_565 = row[16384 + i]
        R_AY_21 = row[7232 + i]
        k_564 = row[16320 + i]
        k_471 = row[12992 + i]
        k_601 = row[18304 + i]
        k_569 = row[16640 + i]
        k_592 = row[17792 + i]
        k_577 = row[17024 + i]
        k_585 = row[17536 + i]
        t158 = k_577 + k_585 + k_592 + 2.0 * (t157 - s_Q1 * k_569) - 3.0 * (-R_AY_21 * k_564 - k_471 * k_601 - s_Q1 * k_565 - s_R1 * k_597) - M_y2_21 * k_567
        M_z_25_21 = row[7296 + i]
        M_z_23_21 = row[9664 + i]
        k_608 = row[18752 + i]
        M_z_17_11 = row[5952 + i]
        k_599 = row[18176 + i]
        k_8 = row[4672 + i]
        M_z3_21 = row[12224 + i]
        k_571 = row[16768 + i]
        M_z1_21 = row[12288 + i]
        k_573 = row[16896 + i]
        M_y_24_21 = row[12416 + i]
        M_y_16_11 = row[9984 + i]
        k_607 = row[18688 + i]
        M_y8_6 = row[8128 + i]
        k_572 = row[16832 + i]
        t159 = M_y8_6 * k_572 - t158 + M_y_16_11 * k_607 + M_y_24_21 * k_603 + M_z1_21 * k_573 + M_z3_21 * k_571 - k_8 * k79 + M_z_17_11 * k_599 + M_z_23_21 * k_608 + M_z_25_21 * k_606
        c_R1 = row[4736 + i]
        k_596 = row[17984 + i]
        M_y_17_11 = row[2176 + i]
        k_598 = row[18112 + i]
        M_y9_6 = row[7744 + i]
        k_575 = row[16960 + i]
        M_z_15_11 = row[9856 + i]
        M_y_15_11 = row[9792 + i]
        k_570 = row[16704 + i]
        t160 = row[17344 + i] = -c_R1 * k_594 - t159 - u_3x * k_570 - M_y_15_11 * k_673 - M_z_15_11 * k_674 + M_y9_6 * k_575 + M_y_17_11 * k_598 + M_z_17_11 * k_595 + c_R1 * k_596 + k_470 * k_605


def flexibility_9(row, const, table, lanes):
    k_541 = const[52]
    k_547 = const[64]
    k_611 = const[92]
    k80 = const[104]
    k_612 = const[91]
    k81 = const[105]
    k84 = const[108]
    k82 = const[106]
    k83 = const[107]
    f_N5 = const[48]
    f_Vy5 = const[50]
    f_T2 = const[53]
    f_Mz5 = const[51]
    k63 = const[81]
    k71 = const[89]
    k_559 = const[56]
    k72 = const[90]
    for i in range(lanes & 120):
        # Flexibility coefficients
        M_z_17_11 = row[5952 + i]
        t160 = row[17344 + i]
        delta_11_21 = row[14208 + i] = -M_z_17_11 * k_541 - t160
        k_7 = row[4608 + i]
        M_y_15_13 = row[11264 + i]
        k_427 = row[7936 + i]
        M_z_15_13 = row[11328 + i]
        t136 = row[15424 + i]
        k_428 = row[8256 + i]
        delta_12_13 = row[14592 + i] = k_428 * k81 - t136 + M_z_15_13 * k_612 + k_427 * k80 - M_y_15_13 * k_611 - k_7 * k_547
        k_420 = row[12864 + i]
        k_421 = row[12928 + i]
        delta_12_14 = row[15744 + i] = k_421 * k83 - k_420 * k82 - k_7 * k84
        k_8 = row[4672 + i]
        delta_12_15 = row[16256 + i] = -k_8 * k84 - k_427 * k82 + k_428 * k83
        R_AX_13 = row[6656 + i]
        k_613 = row[16320 + i] = -R_AX_13 * f_N5
        R_AY_13 = row[6720 + i]
        k_614 = row[16384 + i] = -R_AY_13 * f_Vy5
        k_450 = row[9280 + i]
        k_615 = row[16448 + i] = k_450 * f_Vy5
        T_2_13 = row[10560 + i]
        k_616 = row[16512 + i] = T_2_13 * f_T2
        M_y2_13 = row[10624 + i]
        k_617 = row[16576 + i] = M_y2_13 * f_Mz5
        k_618 = row[16640 + i] = R_AY_13 * k_541
        k_619 = row[16704 + i] = -k_450 * f_N5
        k_620 = row[16768 + i] = R_AX_13 * f_Vy5
        M_z3_13 = row[10752 + i]
        k_621 = row[16832 + i] = M_z3_13 * f_Mz5
        M_y1_13 = row[10816 + i]
        k_622 = row[16896 + i] = M_y1_13 * f_Mz5
        M_z1_13 = row[10880 + i]
        k_623 = row[16960 + i] = M_z1_13 * f_Mz5
        M_y8_13 = row[10944 + i]
        k_625 = row[17024 + i] = M_y8_13 * f_Mz5
        k_627 = row[17408 + i] = -k_7 * k63
        k_628 = -k_427 * f_Vy5
        k_629 = -k_428 * f_Vy5
        k_630 = row[17472 + i] = k_428 * k_541
        k_631 = row[17536 + i] = -k_427 * k_541
        T_15_13 = row[11200 + i]
        k_632 = row[17664 + i] = T_15_13 * f_T2
        k_633 = row[17728 + i] = M_y_15_13 * f_Mz5
        k_634 = row[17792 + i] = M_z_15_13 * f_Mz5
        k_635 = k_8 * f_T2
        M_y_16_13 = row[11392 + i]
        k_636 = row[17856 + i] = M_y_16_13 * f_Mz5
        k_638 = row[18176 + i] = k_7 * k71
        R_R1X_11 = row[5376 + i]
        k_639 = row[18240 + i] = R_R1X_11 * f_N5
        M_y_21_13 = row[11456 + i]
        k_640 = row[18304 + i] = M_y_21_13 * f_Mz5
        R_S1X_13 = row[6208 + i]
        k_641 = row[18368 + i] = -R_S1X_13 * f_N5
        R_S1Y_13 = row[6336 + i]
        k_642 = row[18432 + i] = -R_S1Y_13 * f_Vy5
        k_643 = row[18496 + i] = R_S1Y_13 * k_559
        M_y_24_13 = row[11520 + i]
        k_644 = row[18560 + i] = M_y_24_13 * f_Mz5
        k_645 = row[18624 + i] = R_S1Y_13 * k_541
        k_646 = row[18688 + i] = -R_S1X_13 * f_Vy5
        M_z_25_13 = row[11648 + i]
        k_647 = row[18752 + i] = M_z_25_13 * f_Mz5
        M_y_23_13 = row[11712 + i]
        k_648 = row[19520 + i] = M_y_23_13 * f_Mz5
        M_z_23_13 = row[11776 + i]
        k_649 = row[19584 + i] = M_z_23_13 * f_Mz5
        s_R1 = row[4800 + i]
        t161 = row[19648 + i] = -s_R1 * k_627
        M_S1U_13 = row[4480 + i]
        t145 = row[19264 + i]
        t144 = row[19200 + i]
        t143 = row[19136 + i]
        t141 = row[19008 + i]
        t137 = row[18816 + i]
        t139 = row[18944 + i]
        t162 = t137 + t139 + t141 + t143 + t144 + t145 - M_S1U_13 * k_643 - R_AX_13 * k_613 - R_S1X_13 * k_641 - k_427 * k_628 - k_428 * k_629 - k_450 * k_619
        R_P1X_13 = row[6528 + i]
        k_624 = row[14464 + i]
        M_z_24_13 = row[11584 + i]
        M_z8_13 = row[11008 + i]
        k_626 = row[14848 + i]
        M_z2_13 = row[10688 + i]
        k_637 = row[16128 + i]
        t163 = t161 + t162 - k_7 * k_637 + M_z2_13 * k_618 + M_z8_13 * k_626 + M_z_24_13 * k_645 + R_P1X_13 * k_624 + R_R1X_11 * k_639 + T_2_13 * k_616 + k_8 * k_635
        t146 = row[19328 + i]
        t138 = row[18880 + i]
        t164 = k72 + t138 + t146 + 2.0 * t163 + 3.0 * (-R_AY_13 * k_614 - R_S1Y_13 * k_642 + k_450 * k_615) + M_y1_13 * k_622 + M_y2_13 * k_617 + M_y8_13 * k_625
        M_y_18_13 = row[11072 + i]
        t165 = M_y_15_13 * k_633 + t164 + M_y_16_13 * k_636 + M_y_18_13 * k_630 + M_y_21_13 * k_640 + M_y_23_13 * k_648 + M_y_24_13 * k_644 + M_z1_13 * k_623 + M_z3_13 * k_621 + M_z_15_13 * k_634
        M_z_18_13 = row[11136 + i]
        delta_13_13 = row[19712 + i] = M_z_18_13 * k_631 + t165 + M_z_23_13 * k_649 + M_z_25_13 * k_647 + R_AX_13 * k_620 + T_15_13 * k_632 - R_S1X_13 * k_646 - s_R1 * k_638


def flexibility_10(row, const, table, lanes):
    k_541 = const[52]
    k76 = const[96]
    k75 = const[95]
    k77 = const[97]
    k_547 = const[64]
    k52 = const[73]
    k79 = const[101]
    k39 = const[60]
    k_674 = const[100]
    k_673 = const[99]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_421 = row[12928 + i]
        k_634 = row[17792 + i]
        k_631 = row[17536 + i]
        k_420 = row[12864 + i]
        k_630 = row[17472 + i]
        c_R1 = row[4736 + i]
        k_636 = row[17856 + i]
        s_R1 = row[4800 + i]
        k_637 = row[16128 + i]
        k_633 = row[17728 + i]
        k_632 = row[17664 + i]
        k_640 = row[18304 + i]
        t156 = row[17088 + i]
        t155 = row[15296 + i]
        delta_13_14 = row[11072 + i] = -k_541 - t155 - t156 + k_640 + c_R1 * k_632 + k_420 * k_633 + s_R1 * k_637 - c_R1 * k_636 - k_420 * k_630 - k_421 * k_631 - k_421 * k_634
        M_y_24_13 = row[11520 + i]
        c_S1 = row[3392 + i]
        k_597 = row[18048 + i]
        M_z_25_13 = row[11648 + i]
        M_z_19_16 = row[11904 + i]
        k_598 = row[18112 + i]
        k_641 = row[18368 + i]
        k_646 = row[18688 + i]
        delta_13_16 = row[11136 + i] = k_641 + k_646 + M_z_19_16 * k_598 + M_z_25_13 * k75 + c_S1 * k_597 - M_y_24_13 * k76
        s_S1 = row[3456 + i]
        R_S1Y_13 = row[6336 + i]
        M_y_19_16 = row[11840 + i]
        delta_13_17 = row[15424 + i] = -R_S1Y_13 * k77 - M_y_19_16 * k_598 - s_S1 * k_597
        k_596 = row[17984 + i]
        R_R1X_11 = row[5376 + i]
        delta_13_18 = row[17344 + i] = R_R1X_11 * k52 - k_596 + M_y_24_13 * k_541 + M_z_25_13 * k_547
        k_643 = row[18496 + i]
        k_645 = row[18624 + i]
        delta_13_19 = row[19008 + i] = k_643 - k_645 + s_S1 * k_598
        k_644 = row[18560 + i]
        k_647 = row[18752 + i]
        delta_13_20 = row[19200 + i] = k_644 - k_647 + c_S1 * k_598
        M_z_24_21 = row[6784 + i]
        M_z2_21 = row[12160 + i]
        k_618 = row[16640 + i]
        k_639 = row[18240 + i]
        u_3x = row[2624 + i]
        k_613 = row[16320 + i]
        k_470 = row[12032 + i]
        M_z_17_11 = row[5952 + i]
        M_S1U_21 = row[7040 + i]
        M_z9_6 = row[8064 + i]
        k_626 = row[14848 + i]
        t166 = M_S1U_21 * k_643 + M_z9_6 * k_626 + M_z_17_11 * k_598 + c_R1 * k_597 + k_470 * k_641 + u_3x * k_613 + s_R1 * k_639 - M_z2_21 * k_618 - M_z_24_21 * k_645
        s_Q1 = row[2560 + i]
        k_615 = row[16448 + i]
        R_AY_21 = row[7232 + i]
        k_614 = row[16384 + i]
        k_471 = row[12992 + i]
        k_642 = row[18432 + i]
        k_619 = row[16704 + i]
        c_Q1 = row[2496 + i]
        k_624 = row[14464 + i]
        T_2_21 = row[11968 + i]
        k_616 = row[16512 + i]
        k_638 = row[18176 + i]
        k_586 = row[17600 + i]
        k_627 = row[17408 + i]
        t167 = k_627 - k_586 + k_638 + 2.0 * (t166 - T_2_21 * k_616 - c_Q1 * k_624 - s_R1 * k_596 - s_Q1 * k_619) + 3.0 * (R_AY_21 * k_614 + k_471 * k_642 + s_Q1 * k_615)
        M_z_25_21 = row[7296 + i]
        M_z_23_21 = row[9664 + i]
        k_649 = row[19584 + i]
        k_7 = row[4608 + i]
        M_z3_21 = row[12224 + i]
        k_621 = row[16832 + i]
        M_z1_21 = row[12288 + i]
        k_623 = row[16960 + i]
        M_y_24_21 = row[12416 + i]
        M_y_16_11 = row[9984 + i]
        k_648 = row[19520 + i]
        M_y8_6 = row[8128 + i]
        k_622 = row[16896 + i]
        M_y2_21 = row[12096 + i]
        k_617 = row[16576 + i]
        t168 = M_y2_21 * k_617 - t167 + M_y8_6 * k_622 + M_y_16_11 * k_648 + M_y_24_21 * k_644 + M_z1_21 * k_623 + M_z3_21 * k_621 + k_7 * k79 + M_z_23_21 * k_649 + M_z_25_21 * k_647
        t109 = row[9920 + i]
        k_594 = row[17920 + i]
        M_y_17_11 = row[2176 + i]
        M_y9_6 = row[7744 + i]
        k_625 = row[17024 + i]
        M_z_15_13 = row[11328 + i]
        M_y_15_13 = row[11264 + i]
        k_620 = row[16768 + i]
        delta_13_21 = row[19264 + i] = u_3x * k_620 + t168 + M_y_15_13 * k_673 + M_z_15_13 * k_674 - M_y9_6 * k_625 - M_y_17_11 * k_640 - k_470 * k_646 - s_R1 * k_594 - t109 * k39


def flexibility_11(row, const, table, lanes):
    k85 = const[109]
    f_Mz5 = const[51]
    k86 = const[110]
    k57 = const[78]
    f_Vy5 = const[50]
    k87 = const[111]
    k_558 = const[68]
    k_542 = const[58]
    k88 = const[112]
    k89 = const[113]
    k_541 = const[52]
    k_547 = const[64]
    k90 = const[114]
    f_N5 = const[48]
    f_T2 = const[53]
    k91 = const[115]
    k_559 = const[56]
    k92 = const[116]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_8 = row[4672 + i]
        k_650 = k_8 * k85
        k_420 = row[12864 + i]
        k_651 = -k_420 * f_Mz5
        k_421 = row[12928 + i]
        k_652 = -k_421 * f_Mz5
        k_653 = k_8 * k86
        k_7 = row[4608 + i]
        k_654 = k_7 * k86
        c_R1 = row[4736 + i]
        t169 = -c_R1 * k_653
        s_R1 = row[4800 + i]
        t170 = s_R1 * k_654
        delta_14_14 = row[9920 + i] = k57 + 2.0 * (t169 - c_R1 * k_650 - k_420 * k_651 - k_421 * k_652 + t170)
        k_428 = row[8256 + i]
        k_427 = row[7936 + i]
        delta_14_15 = row[14464 + i] = 2.0 * (-c_R1 * k_654 - k_427 * k_651 - k_428 * k_652 - s_R1 * k_650 - s_R1 * k_653)
        k_655 = -k_7 * k85
        k_656 = -k_427 * f_Mz5
        k_657 = -k_428 * f_Mz5
        delta_15_15 = row[14848 + i] = k57 + 2.0 * (t169 + t170 - k_427 * k_656 - k_428 * k_657 - s_R1 * k_655)
        c_S1 = row[3392 + i]
        k_658 = -c_S1 * f_Vy5
        s_S1 = row[3456 + i]
        k_659 = s_S1 * f_Vy5
        M_y_19_16 = row[11840 + i]
        k_660 = M_y_19_16 * f_Mz5
        M_z_19_16 = row[11904 + i]
        k_661 = M_z_19_16 * f_Mz5
        k_470 = row[12032 + i]
        M_z_17_11 = row[5952 + i]
        M_y_24_21 = row[12416 + i]
        M_z_25_21 = row[7296 + i]
        delta_16_21 = row[15296 + i] = M_z_25_21 * k_542 + c_R1 * k_658 - M_y_24_21 * k_558 - M_z_17_11 * k_661 - k_470 * k87
        k_471 = row[12992 + i]
        delta_17_21 = row[16128 + i] = M_z_17_11 * k_660 - k_471 * k88 + c_R1 * k_659
        delta_18_21 = row[16320 + i] = M_y_24_21 * k_541 + M_z_25_21 * k_547 - k_7 * k89
        k_662 = -c_S1 * f_Mz5
        k_663 = s_S1 * f_Mz5
        delta_19_21 = row[16384 + i] = -k_471 * k90 - M_z_17_11 * k_663
        k_678 = M_y_24_21 * f_Mz5
        k_681 = M_z_25_21 * f_Mz5
        delta_20_21 = row[16448 + i] = k_678 + M_z_17_11 * k_662 - k_681
        u_3x = row[2624 + i]
        k_664 = -u_3x * f_N5
        R_AY_21 = row[7232 + i]
        k_665 = -R_AY_21 * f_Vy5
        T_2_21 = row[11968 + i]
        k_666 = T_2_21 * f_T2
        M_y2_21 = row[12096 + i]
        k_667 = M_y2_21 * f_Mz5
        k_668 = R_AY_21 * k_541
        k_2 = row[2432 + i]
        k_669 = k_2 * k91
        k_670 = u_3x * f_Vy5
        M_z3_21 = row[12224 + i]
        k_671 = M_z3_21 * f_Mz5
        M_z1_21 = row[12288 + i]
        k_672 = M_z1_21 * f_Mz5
        k_675 = -k_470 * f_N5
        k_676 = -k_471 * f_Vy5
        k_677 = k_471 * k_559
        k_679 = k_471 * k_541
        k_680 = -k_470 * f_Vy5
        M_z_23_21 = row[9664 + i]
        k_682 = M_z_23_21 * f_Mz5
        M_z_24_21 = row[6784 + i]
        M_z9_6 = row[8064 + i]
        k_555 = row[14976 + i]
        M_z2_21 = row[12160 + i]
        c_Q1 = row[2496 + i]
        k_552 = row[15488 + i]
        M_S1U_21 = row[7040 + i]
        t161 = row[19648 + i]
        t137 = row[18816 + i]
        t138 = row[18880 + i]
        t171 = t137 + t138 + t161 - M_S1U_21 * k_677 - c_Q1 * k_552 - k_470 * k_675 - u_3x * k_664 + M_z2_21 * k_668 + M_z9_6 * k_555 + M_z_24_21 * k_679 + T_2_21 * k_666
        M_y8_6 = row[8128 + i]
        k_556 = row[15680 + i]
        s_Q1 = row[2560 + i]
        k_553 = row[15552 + i]
        t139 = row[18944 + i]
        t143 = row[19136 + i]
        t142 = row[19072 + i]
        t172 = t142 + k92 + t143 + 2.0 * (s_Q1 * k_669 + t171) + 3.0 * (t139 - R_AY_21 * k_665 - k_471 * k_676 + s_Q1 * k_553) + M_y2_21 * k_667 + M_y8_6 * k_556
        M_y9_6 = row[7744 + i]
        k_554 = row[15616 + i]
        delta_21_21 = row[16512 + i] = M_y9_6 * k_554 + t172 + M_y_24_21 * k_678 + M_z1_21 * k_672 + M_z3_21 * k_671 + M_z_23_21 * k_682 + M_z_25_21 * k_681 + u_3x * k_670 - k_470 * k_680


def compatibility_1(row, const, table, lanes):
    k93 = const[117]
    k_683 = const[118]
    k94 = const[120]
    k95 = const[121]
    k_694 = const[122]
    k96 = const[126]
    k_704 = const[127]
    k_695 = const[123]
    k97 = const[130]
    k98 = const[132]
    k99 = const[134]
    k100 = const[135]
    k_719 = const[133]
    for i in range(lanes & 120):
        # Compatibility
        delta_11_17 = row[15936 + i]
        k_685 = row[2432 + i] = delta_11_17 * k93
        delta_13_17 = row[15424 + i]
        k_686 = row[14976 + i] = delta_13_17 * k93
        delta_17_21 = row[16128 + i]
        k_687 = row[15488 + i] = delta_17_21 * k93
        delta_11_19 = row[17216 + i]
        k_688 = row[15552 + i] = delta_11_19 + delta_11_17 * k_683
        delta_13_19 = row[19008 + i]
        k_689 = row[15616 + i] = delta_13_19 + delta_13_17 * k_683
        delta_19_21 = row[16384 + i]
        k_690 = row[15680 + i] = delta_19_21 + delta_17_21 * k_683
        k_691 = row[16576 + i] = k_688 * k94
        k_692 = row[16640 + i] = k_689 * k94
        k_693 = row[16704 + i] = k_690 * k94
        delta_6_11 = row[13504 + i]
        k_696 = row[16768 + i] = delta_6_11 * k95
        delta_6_13 = row[13696 + i]
        k_697 = row[16832 + i] = delta_6_13 * k95
        delta_7_11 = row[15360 + i]
        k_701 = row[16896 + i] = delta_7_11 - delta_6_11 * k_694
        delta_7_13 = row[15808 + i]
        k_702 = row[16960 + i] = delta_7_13 - delta_6_13 * k_694
        k_705 = row[17024 + i] = k_701 * k96
        k_706 = row[17088 + i] = k_702 * k96
        delta_10_11 = row[16000 + i]
        k_709 = row[17408 + i] = delta_10_11 - delta_6_11 * k_695 - k_701 * k_704
        delta_10_13 = row[16192 + i]
        k_710 = row[17472 + i] = delta_10_13 - delta_6_13 * k_695 - k_702 * k_704
        k_712 = row[17536 + i] = -k_709 * k97
        k_713 = row[17600 + i] = -k_710 * k97
        delta_11_12 = row[19456 + i]
        k_715 = row[17664 + i] = delta_11_12 * k98
        delta_12_13 = row[14592 + i]
        k_716 = row[17728 + i] = delta_12_13 * k98
        delta_12_14 = row[15744 + i]
        k_717 = row[17792 + i] = delta_12_14 * k98
        delta_12_15 = row[16256 + i]
        k_718 = row[17856 + i] = delta_12_15 * k98
        delta_11_16 = row[15872 + i]
        k_720 = row[17920 + i] = delta_11_16 * k95
        delta_13_16 = row[11136 + i]
        k_721 = row[17984 + i] = delta_13_16 * k95
        delta_16_21 = row[15296 + i]
        k_722 = row[18048 + i] = delta_16_21 * k95
        delta_11_18 = row[16064 + i]
        k_723 = row[18112 + i] = delta_11_18 - delta_11_16 * k_694
        delta_13_18 = row[17344 + i]
        k_724 = row[18176 + i] = delta_13_18 - delta_13_16 * k_694
        delta_18_21 = row[16320 + i]
        k_725 = row[18240 + i] = delta_18_21 - delta_16_21 * k_694
        k_726 = row[18304 + i] = k96 * k_723
        k_727 = row[18368 + i] = k96 * k_724
        k_728 = row[18432 + i] = k96 * k_725
        delta_11_20 = row[17280 + i]
        k_729 = row[18496 + i] = delta_11_20 + delta_11_16 * k_695 + k_704 * k_723
        delta_13_20 = row[19200 + i]
        k_730 = row[18560 + i] = delta_13_20 + delta_13_16 * k_695 + k_704 * k_724
        delta_20_21 = row[16448 + i]
        k_731 = row[18624 + i] = delta_20_21 + delta_16_21 * k_695 + k_704 * k_725
        k_732 = row[18688 + i] = -k97 * k_729
        k_733 = row[18752 + i] = -k97 * k_730
        k_734 = row[18816 + i] = -k97 * k_731
        delta_13 = row[14080 + i]
        k_735 = row[18880 + i] = delta_13 * k98
        delta_23 = row[15168 + i]
        k_736 = row[18944 + i] = delta_23 * k98
        s_P1 = row[1728 + i]
        k_737 = row[19072 + i] = -s_P1 * k99
        t1 = row[1600 + i]
        k_738 = row[19136 + i] = t1 * k100
        delta_3_11 = row[13376 + i]
        k_739 = row[19328 + i] = delta_3_11 * k98
        delta_3_13 = row[13440 + i]
        k_740 = row[19520 + i] = delta_3_13 * k98
        delta_3_21 = row[13824 + i]
        k_741 = row[19584 + i] = delta_3_21 * k98
        delta_11_14 = row[9600 + i]
        k_742 = row[19648 + i] = delta_11_14 - delta_12_14 * k_715
        delta_13_14 = row[11072 + i]
        k_743 = row[19776 + i] = delta_13_14 - delta_12_14 * k_716
        delta_14_14 = row[9920 + i]
        k_744 = row[19840 + i] = delta_14_14 - delta_12_14 * k_717
        delta_14_15 = row[14464 + i]
        k_745 = row[19904 + i] = delta_14_15 - delta_12_15 * k_717
        k_746 = row[19968 + i] = -delta_10_13 - delta_12_14 * k_719


def compatibility_2(row, const, table, lanes):
    k_719 = const[133]
    for i in range(lanes & 120):
        # Compatibility
        k_744 = row[19840 + i]
        t173 = row[1600 + i] = 1.0 / k_744
        k_742 = row[19648 + i]
        k_747 = row[9920 + i] = k_742 * t173
        k_743 = row[19776 + i]
        k_748 = row[11072 + i] = k_743 * t173
        k_745 = row[19904 + i]
        k_749 = row[14464 + i] = k_745 * t173
        k_746 = row[19968 + i]
        k_750 = row[15360 + i] = k_746 * t173
        delta_11_15 = row[17152 + i]
        delta_12_15 = row[16256 + i]
        k_715 = row[17664 + i]
        k_751 = row[15744 + i] = delta_11_15 - delta_12_15 * k_715 - k_745 * k_747
        delta_11_14 = row[9600 + i]
        k_716 = row[17728 + i]
        k_752 = row[15808 + i] = -delta_11_14 - delta_12_15 * k_716 - k_745 * k_748
        delta_15_15 = row[14848 + i]
        k_718 = row[17856 + i]
        k_753 = delta_15_15 - delta_12_15 * k_718 - k_745 * k_749
        delta_10_11 = row[16000 + i]
        k_754 = row[16064 + i] = delta_10_11 - delta_12_15 * k_719 - k_746 * k_749
        t174 = row[16192 + i] = -1.0 / k_753
        k_755 = row[16320 + i] = -k_751 * t174
        k_756 = row[16384 + i] = -k_752 * t174
        k_757 = row[16448 + i] = -k_754 * t174
        delta_11 = row[13568 + i]
        delta_13 = row[14080 + i]
        k_735 = row[18880 + i]
        k_758 = delta_11 - delta_13 * k_735
        delta_12 = row[14016 + i]
        delta_23 = row[15168 + i]
        k_759 = delta_12 - delta_23 * k_735
        delta_14 = row[14144 + i]
        delta_34 = row[12672 + i]
        k_760 = row[17216 + i] = delta_14 - delta_34 * k_735
        delta_15 = row[12352 + i]
        delta_35 = row[13120 + i]
        k_761 = row[17280 + i] = delta_15 - delta_35 * k_735
        delta_1_11 = row[14400 + i]
        delta_3_11 = row[13376 + i]
        k_762 = row[17344 + i] = delta_1_11 - delta_3_11 * k_735
        delta_1_13 = row[14656 + i]
        delta_3_13 = row[13440 + i]
        k_763 = row[19008 + i] = delta_1_13 - delta_3_13 * k_735
        delta_1_21 = row[14784 + i]
        delta_3_21 = row[13824 + i]
        k_764 = row[19200 + i] = delta_1_21 - delta_3_21 * k_735
        t175 = row[20032 + i] = 1.0 / k_758
        k_765 = row[20096 + i] = k_759 * t175
        k_766 = row[20160 + i] = k_760 * t175
        k_767 = row[20224 + i] = k_761 * t175
        k_768 = row[20288 + i] = k_762 * t175
        k_769 = row[20352 + i] = k_763 * t175
        k_770 = row[20416 + i] = k_764 * t175
        delta_22 = row[15104 + i]
        k_736 = row[18944 + i]
        k_771 = delta_22 - delta_23 * k_736 - k_759 * k_765
        delta_24 = row[15232 + i]
        k_772 = row[20480 + i] = delta_24 - delta_34 * k_736 - k_760 * k_765
        k_773 = row[20544 + i] = -delta_14 - delta_35 * k_736 - k_761 * k_765
        delta_2_11 = row[9728 + i]
        k_774 = row[20608 + i] = delta_2_11 - delta_3_11 * k_736 - k_762 * k_765
        delta_2_13 = row[12544 + i]
        k_775 = row[20672 + i] = delta_2_13 - delta_3_13 * k_736 - k_763 * k_765
        delta_2_21 = row[12608 + i]
        k_776 = row[20736 + i] = delta_2_21 - delta_3_21 * k_736 - k_764 * k_765
        t176 = row[20800 + i] = -1.0 / k_771


def compatibility_3(row, const, table, lanes):
    for i in range(lanes & 120):
        # Compatibility
        k_772 = row[20480 + i]
        t176 = row[20800 + i]
        k_777 = row[9600 + i] = -k_772 * t176
        k_773 = row[20544 + i]
        k_778 = row[9728 + i] = -k_773 * t176
        k_774 = row[20608 + i]
        k_779 = row[12352 + i] = -k_774 * t176
        k_775 = row[20672 + i]
        k_780 = row[12544 + i] = -k_775 * t176
        k_776 = row[20736 + i]
        k_781 = row[12608 + i] = -k_776 * t176
        k_760 = row[17216 + i]
        k_766 = row[20160 + i]
        delta_44 = row[12480 + i]
        delta_34 = row[12672 + i]
        k_737 = row[19072 + i]
        k_782 = delta_44 - delta_34 * k_737 - k_760 * k_766 - k_772 * k_777
        k_761 = row[17280 + i]
        delta_45 = row[13056 + i]
        delta_35 = row[13120 + i]
        k_783 = delta_45 - delta_35 * k_737 - k_761 * k_766 - k_773 * k_777
        k_762 = row[17344 + i]
        delta_4_11 = row[13184 + i]
        delta_3_11 = row[13376 + i]
        k_784 = delta_4_11 - delta_3_11 * k_737 - k_762 * k_766 - k_774 * k_777
        k_763 = row[19008 + i]
        delta_4_13 = row[13248 + i]
        delta_3_13 = row[13440 + i]
        k_785 = row[13568 + i] = delta_4_13 - delta_3_13 * k_737 - k_763 * k_766 - k_775 * k_777
        k_764 = row[19200 + i]
        delta_4_21 = row[13312 + i]
        delta_3_21 = row[13824 + i]
        k_786 = row[14016 + i] = delta_4_21 - delta_3_21 * k_737 - k_764 * k_766 - k_776 * k_777
        t177 = row[14080 + i] = 1.0 / k_782
        k_787 = row[14144 + i] = k_783 * t177
        k_788 = row[14400 + i] = k_784 * t177
        k_789 = row[14656 + i] = k_785 * t177
        k_790 = row[14784 + i] = k_786 * t177
        k_767 = row[20224 + i]
        delta_55 = row[14336 + i]
        k_738 = row[19136 + i]
        k_791 = delta_55 - delta_35 * k_738 - k_761 * k_767 - k_773 * k_778 - k_783 * k_787
        delta_5_11 = row[14720 + i]
        k_792 = delta_5_11 - delta_3_11 * k_738 - k_762 * k_767 - k_774 * k_778 - k_784 * k_787
        delta_5_13 = row[14912 + i]
        k_793 = row[14848 + i] = delta_5_13 - delta_3_13 * k_738 - k_763 * k_767 - k_775 * k_778 - k_785 * k_787
        delta_5_21 = row[15040 + i]
        k_794 = row[15104 + i] = delta_5_21 - delta_3_21 * k_738 - k_764 * k_767 - k_776 * k_778 - k_786 * k_787
        t178 = row[15168 + i] = -1.0 / k_791
        k_795 = row[15232 + i] = -k_792 * t178
        k_796 = row[16000 + i] = -k_793 * t178
        k_797 = row[16256 + i] = -k_794 * t178
        k_723 = row[18112 + i]
        k_726 = row[18304 + i]
        k_709 = row[17408 + i]
        k_712 = row[17536 + i]
        k_701 = row[16896 + i]
        k_705 = row[17024 + i]
        k_688 = row[15552 + i]
        k_691 = row[16576 + i]
        delta_6_11 = row[13504 + i]
        k_696 = row[16768 + i]
        k_739 = row[19328 + i]
        delta_11_17 = row[15936 + i]
        k_685 = row[2432 + i]
        delta_11_16 = row[15872 + i]
        k_720 = row[17920 + i]
        delta_11_11 = row[19392 + i]
        delta_11_12 = row[19456 + i]
        k_715 = row[17664 + i]
        t179 = delta_11_12 * k_715 - delta_11_11 + delta_11_16 * k_720 + delta_11_17 * k_685 + delta_3_11 * k_739 + delta_6_11 * k_696 + k_688 * k_691 + k_701 * k_705 + k_709 * k_712 + k_723 * k_726
        k_768 = row[20288 + i]
        k_751 = row[15744 + i]
        k_755 = row[16320 + i]
        k_742 = row[19648 + i]
        k_747 = row[9920 + i]
        k_729 = row[18496 + i]
        k_732 = row[18688 + i]
        k_798 = row[17152 + i] = -k_729 * k_732 - t179 - k_742 * k_747 - k_751 * k_755 - k_762 * k_768 - k_774 * k_779 - k_784 * k_788 - k_792 * k_795


def compatibility_4(row, const, table, lanes):
    k_714 = const[131]
    k_707 = const[128]
    k_698 = const[124]
    k_719 = const[133]
    for i in range(lanes & 120):
        # Compatibility
        k_724 = row[18176 + i]
        k_726 = row[18304 + i]
        k_710 = row[17472 + i]
        k_712 = row[17536 + i]
        k_702 = row[16960 + i]
        k_705 = row[17024 + i]
        k_689 = row[15616 + i]
        k_691 = row[16576 + i]
        delta_6_13 = row[13696 + i]
        k_696 = row[16768 + i]
        delta_3_13 = row[13440 + i]
        k_739 = row[19328 + i]
        delta_13_17 = row[15424 + i]
        k_685 = row[2432 + i]
        delta_13_16 = row[11136 + i]
        k_720 = row[17920 + i]
        delta_11_13 = row[9344 + i]
        delta_12_13 = row[14592 + i]
        k_715 = row[17664 + i]
        t180 = delta_12_13 * k_715 - delta_11_13 + delta_13_16 * k_720 + delta_13_17 * k_685 + delta_3_13 * k_739 + delta_6_13 * k_696 + k_689 * k_691 + k_702 * k_705 + k_710 * k_712 + k_724 * k_726
        k_793 = row[14848 + i]
        k_795 = row[15232 + i]
        k_785 = row[13568 + i]
        k_788 = row[14400 + i]
        k_775 = row[20672 + i]
        k_779 = row[12352 + i]
        k_763 = row[19008 + i]
        k_768 = row[20288 + i]
        k_752 = row[15808 + i]
        k_755 = row[16320 + i]
        k_743 = row[19776 + i]
        k_747 = row[9920 + i]
        k_730 = row[18560 + i]
        k_732 = row[18688 + i]
        k_799 = -k_730 * k_732 - t180 - k_743 * k_747 - k_752 * k_755 - k_763 * k_768 - k_775 * k_779 - k_785 * k_788 - k_793 * k_795
        k_725 = row[18240 + i]
        k_709 = row[17408 + i]
        k_701 = row[16896 + i]
        k_690 = row[15680 + i]
        delta_6_11 = row[13504 + i]
        delta_3_21 = row[13824 + i]
        delta_17_21 = row[16128 + i]
        delta_16_21 = row[15296 + i]
        delta_11_21 = row[14208 + i]
        delta_11_12 = row[19456 + i]
        t181 = delta_11_12 * k_719 - delta_11_21 + delta_16_21 * k_720 + delta_17_21 * k_685 + delta_3_21 * k_739 + delta_6_11 * k_698 + k_690 * k_691 + k_701 * k_707 + k_709 * k_714 + k_725 * k_726
        k_794 = row[15104 + i]
        k_786 = row[14016 + i]
        k_776 = row[20736 + i]
        k_764 = row[19200 + i]
        k_754 = row[16064 + i]
        k_746 = row[19968 + i]
        k_731 = row[18624 + i]
        k_800 = row[12480 + i] = -k_731 * k_732 - t181 - k_746 * k_747 - k_754 * k_755 - k_764 * k_768 - k_776 * k_779 - k_786 * k_788 - k_794 * k_795
        k_798 = row[17152 + i]
        t182 = row[12672 + i] = 1.0 / k_798
        k_801 = row[13056 + i] = k_799 * t182
        k_802 = row[13120 + i] = k_800 * t182
        k_727 = row[18368 + i]
        k_713 = row[17600 + i]
        k_706 = row[17088 + i]
        k_692 = row[16640 + i]
        k_697 = row[16832 + i]
        k_740 = row[19520 + i]
        k_686 = row[14976 + i]
        k_721 = row[17984 + i]
        delta_13_13 = row[19712 + i]
        k_716 = row[17728 + i]
        t183 = delta_12_13 * k_716 - delta_13_13 + delta_13_16 * k_721 + delta_13_17 * k_686 + delta_3_13 * k_740 + delta_6_13 * k_697 + k_689 * k_692 + k_702 * k_706 + k_710 * k_713 + k_724 * k_727
        k_796 = row[16000 + i]
        k_789 = row[14656 + i]
        k_780 = row[12544 + i]
        k_769 = row[20352 + i]
        k_756 = row[16384 + i]
        k_748 = row[11072 + i]
        k_733 = row[18752 + i]
        k_803 = row[13184 + i] = -k_730 * k_733 - t183 - k_743 * k_748 - k_752 * k_756 - k_763 * k_769 - k_775 * k_780 - k_785 * k_789 - k_793 * k_796 - k_799 * k_801
        delta_13_21 = row[19264 + i]
        t184 = row[13248 + i] = delta_12_13 * k_719 - delta_13_21 + delta_16_21 * k_721 + delta_17_21 * k_686 + delta_3_21 * k_740 + delta_6_13 * k_698 + k_690 * k_692 + k_702 * k_707 + k_710 * k_714 + k_725 * k_727


def reactions_3(row, const, table, lanes):
    k101 = const[136]
    M = const[8]
    for i in range(lanes & 120):
        # Compatibility
        k_800 = row[12480 + i]
        k_801 = row[13056 + i]
        k_794 = row[15104 + i]
        k_796 = row[16000 + i]
        k_786 = row[14016 + i]
        k_789 = row[14656 + i]
        k_776 = row[20736 + i]
        k_780 = row[12544 + i]
        k_764 = row[19200 + i]
        k_769 = row[20352 + i]
        k_754 = row[16064 + i]
        k_756 = row[16384 + i]
        k_746 = row[19968 + i]
        k_748 = row[11072 + i]
        k_731 = row[18624 + i]
        k_733 = row[18752 + i]
        t184 = row[13248 + i]
        k_804 = -k_731 * k_733 - t184 - k_746 * k_748 - k_754 * k_756 - k_764 * k_769 - k_776 * k_780 - k_786 * k_789 - k_794 * k_796 - k_800 * k_801
        k_803 = row[13184 + i]
        t185 = row[9344 + i] = -1.0 / k_803
        k_805 = row[11136 + i] = -k_804 * t185
        k_757 = row[16448 + i]
        k_750 = row[15360 + i]
        k_734 = row[18816 + i]
        k_725 = row[18240 + i]
        k_728 = row[18432 + i]
        k_690 = row[15680 + i]
        k_693 = row[16704 + i]
        delta_3_21 = row[13824 + i]
        k_741 = row[19584 + i]
        delta_17_21 = row[16128 + i]
        k_687 = row[15488 + i]
        delta_16_21 = row[15296 + i]
        k_722 = row[18048 + i]
        delta_21_21 = row[16512 + i]
        t186 = delta_21_21 + k101 - delta_16_21 * k_722 - delta_17_21 * k_687 - delta_3_21 * k_741 - k_690 * k_693 - k_725 * k_728 - k_731 * k_734 - k_746 * k_750 - k_754 * k_757
        k_802 = row[13120 + i]
        k_797 = row[16256 + i]
        k_790 = row[14784 + i]
        k_781 = row[12608 + i]
        k_770 = row[20416 + i]
        k_806 = row[13312 + i] = t186 - k_764 * k_770 - k_776 * k_781 - k_786 * k_790 - k_794 * k_797 - k_800 * k_802 - k_804 * k_805
        # Reactions: first_cross, intermediate, driven and second_cross
        c_S1 = row[3392 + i]
        k_807 = row[13376 + i] = M * c_S1
        k_463 = row[9536 + i]
        k_808 = -k_463 * k_807
        k_420 = row[12864 + i]
        k_809 = k_420 * k_807
        s_S1 = row[3456 + i]
        k_810 = M * s_S1
        t106 = row[2304 + i]
        k_488 = row[3328 + i]
        k_482 = row[13632 + i]
        k_495 = row[3712 + i]
        R_R1Z_0 = row[13440 + i] = -t106 * (k_482 * k_808 + k_495 * k_810 - k_488 * k_809)
        k_498 = row[4224 + i]
        k_489 = row[3520 + i]
        k_484 = row[13760 + i]
        R_S1X_0 = row[13504 + i] = -t106 * (k_489 * k_809 - k_484 * k_808 - k_498 * k_810)
        k_490 = row[3584 + i]
        k_486 = row[13888 + i]
        k_500 = row[4288 + i]
        R_S1Y_0 = row[13568 + i] = t106 * (-k_486 * k_808 - k_500 * k_810 + k_490 * k_809)
        k_501 = row[4352 + i]
        k_491 = row[3648 + i]
        k_487 = row[13952 + i]
        M_S1V_0 = row[13696 + i] = t106 * (k_487 * k_808 - k_491 * k_809 + k_501 * k_810)


def reactions_4(row, const, table, lanes):
    L = const[3]
    p_R1z_3 = const[13]
    n_R1z_3 = const[12]
    M = const[8]
    n_R1y_3 = const[11]
    k_434 = const[39]
    for i in range(lanes & 120):
        # Reactions: first_cross, intermediate, driven and second_cross
        s_S1 = row[3456 + i]
        M_S1V_0 = row[13696 + i]
        t187 = row[12480 + i] = s_S1 * M_S1V_0
        R_R1Z_0 = row[13440 + i]
        k_807 = row[13376 + i]
        k_441 = row[8832 + i]
        R_S1X_0 = row[13504 + i]
        M_R1U_0 = row[13184 + i] = k_807 + k_441 * R_S1X_0 - L * R_R1Z_0 - t187
        c_S1 = row[3392 + i]
        R_S1Y_0 = row[13568 + i]
        R_R1X_0 = row[13248 + i] = c_S1 * R_S1X_0 - s_S1 * R_S1Y_0
        k_421 = row[12928 + i]
        t188 = row[13824 + i] = -k_421 * M_R1U_0
        k_431 = row[8384 + i]
        k_424 = row[7872 + i]
        k_459 = row[9408 + i]
        k_460 = row[9472 + i]
        M_Q1V_0 = row[14016 + i] = k_459 * R_S1X_0 + k_460 * R_S1Y_0 + t188 - k_424 * R_R1X_0 - k_431 * R_R1Z_0
        k_442 = row[8960 + i]
        M_R1V_0 = row[14208 + i] = -k_442 * R_S1X_0 - k_441 * R_S1Y_0
        R_R1Y_0 = row[14336 + i] = s_S1 * R_S1X_0 + c_S1 * R_S1Y_0
        c_R1 = row[4736 + i]
        t189 = row[14592 + i] = c_R1 * M_R1U_0
        s_R1 = row[4800 + i]
        t190 = row[14720 + i] = s_R1 * M_R1V_0
        k_429 = row[8320 + i]
        k_422 = row[7808 + i]
        M_Q1U_0 = row[14848 + i] = t189 + k_422 * R_R1X_0 + k_429 * R_R1Z_0 - t190 - p_R1z_3 * R_R1Y_0
        k_428 = row[8256 + i]
        R_Q1Z_0 = row[14912 + i] = k_421 * R_R1X_0 + n_R1z_3 * R_R1Y_0 + k_428 * R_R1Z_0
        M_S1U_0 = row[15040 + i] = M + L * R_S1Y_0
        k_427 = row[7936 + i]
        k_420 = row[12864 + i]
        R_Q1Y_0 = row[15104 + i] = k_420 * R_R1X_0 + n_R1y_3 * R_R1Y_0 + k_427 * R_R1Z_0
        c_Q1 = row[2496 + i]
        t191 = row[15296 + i] = -c_Q1 * M_Q1U_0
        s_Q1 = row[2560 + i]
        t192 = row[15424 + i] = -s_Q1 * M_Q1V_0
        k_419 = row[12800 + i]
        M_P1U_0 = row[15552 + i] = L * R_Q1Y_0 - t191 + t192 - k_419 * R_Q1Z_0
        M_BU_0 = row[15616 + i] = k_434 * R_R1Z_0 - M_S1V_0 - L * R_S1X_0
        k_418 = row[12736 + i]
        M_P1V_0 = row[15680 + i] = k_418 * R_Q1Z_0
        R_P1Z_0 = row[15744 + i] = c_Q1 * R_Q1Z_0
        R_P1X_0 = row[15808 + i] = s_Q1 * R_Q1Z_0
        M_BV_0 = row[15872 + i] = -k_434 * R_S1Y_0
        # Reactions: driver
        c_P1 = row[1664 + i]
        s_P1 = row[1728 + i]
        R_AX_0 = row[15936 + i] = c_P1 * R_P1X_0 - s_P1 * R_Q1Y_0
        R_AY_0 = row[16064 + i] = s_P1 * R_P1X_0 + c_P1 * R_Q1Y_0
        t193 = row[16128 + i] = c_P1 * M_P1U_0
        t194 = row[16512 + i] = -s_P1 * M_P1V_0
        k_29 = row[6272 + i]
        x_Q1 = row[2048 + i]
        M_driveA_0 = row[16896 + i] = t193 + x_Q1 * R_P1X_0 + t194 - k_29 * R_Q1Y_0


def flexibility_12(row, const, table, lanes):
    k2 = const[16]
    k23 = const[42]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    k102 = const[137]
    for i in range(lanes & 120):
        # Reactions: driver
        s_P1 = row[1728 + i]
        M_P1U_0 = row[15552 + i]
        c_P1 = row[1664 + i]
        M_P1V_0 = row[15680 + i]
        k_811 = -s_P1 * M_P1U_0 - c_P1 * M_P1V_0
        R_P1Z_0 = row[15744 + i]
        x_Q1 = row[2048 + i]
        R_Q1Y_0 = row[15104 + i]
        k_29 = row[6272 + i]
        R_P1X_0 = row[15808 + i]
        M_AU_0 = row[13376 + i] = k_29 * R_P1X_0 - k_811 + x_Q1 * R_Q1Y_0 - k2 * R_P1Z_0
        x_Q1_Q2 = row[8000 + i]
        k_28 = row[14272 + i]
        M_AV_0 = row[16960 + i] = x_Q1_Q2 * R_P1X_0 - k_28 * R_Q1Y_0
        # Flexibility coefficients: loads
        t193 = row[16128 + i]
        t194 = row[16512 + i]
        T_2_0 = row[17152 + i] = -t193 - t194
        t195 = -k23 * R_P1Z_0
        M_y2_0 = row[17216 + i] = k_811 - t195
        R_AY_0 = row[16064 + i]
        M_z2_0 = k23 * R_AY_0
        k_812 = M_y2_0 - t195
        k_813 = row[17280 + i] = M_z2_0 + M_z2_0
        M_y3_0 = row[17344 + i] = -T_2_0 - M_z2_0
        R_AX_0 = row[15936 + i]
        t196 = k23 * R_AX_0
        M_z3_0 = row[17408 + i] = k_812 - t196
        k_814 = M_z3_0 - t196
        M_y1_0 = row[17472 + i] = k_814 - t195
        M_z1_0 = row[18112 + i] = -M_z2_0 - k_813
        t191 = row[15296 + i]
        t192 = row[15424 + i]
        k_815 = t191 - t192
        M_y8_0 = row[18176 + i] = -t195 - k_815
        M_z8_0 = row[18240 + i] = -M_P1V_0 - k23 * R_P1X_0
        k_816 = M_y8_0 - t195
        t197 = -k23 * R_Q1Y_0
        M_y6_0 = row[18496 + i] = t197 - k_816
        t189 = row[14592 + i]
        t190 = row[14720 + i]
        T_15_0 = row[18560 + i] = t190 - t189
        k_427 = row[7936 + i]
        M_R1V_0 = row[14208 + i]
        k_420 = row[12864 + i]
        M_R1U_0 = row[13184 + i]
        k_817 = k_427 * M_R1V_0 - k_420 * M_R1U_0
        t188 = row[13824 + i]
        k_428 = row[8256 + i]
        k_818 = t188 + k_428 * M_R1V_0
        R_Q1Z_0 = row[14912 + i]
        t198 = k23 * R_Q1Z_0
        M_y_15_0 = row[18624 + i] = k_817 + t198
        M_z_15_0 = row[19008 + i] = -t197 - k_818
        k_819 = t198 + M_y_15_0
        k_820 = M_z_15_0 - t197
        V_z_16_0 = row[19200 + i] = n_R1y_3 * R_Q1Z_0 - n_R1z_3 * R_Q1Y_0
        T_16_0 = row[19264 + i] = n_R1y_3 * k_819 - n_R1z_3 * k_820
        t199 = k23 * V_z_16_0
        M_y_16_0 = row[19392 + i] = t199 - T_15_0
        M_z_16_0 = row[19456 + i] = n_R1z_3 * k_819 + n_R1y_3 * k_820
        k_821 = row[19648 + i] = t199 + M_y_16_0
        t200 = R_Q1Z_0 * k102
        M_y_10_0 = row[19712 + i] = k_819 - t200
        t201 = -R_Q1Y_0 * k102
        M_z_10_0 = row[19776 + i] = -k_820 - t201
        k_822 = row[19840 + i] = M_y_10_0 - t200
        M_z_12_0 = row[19904 + i] = M_z_10_0 - t201
        M_y_12_0 = row[19968 + i] = t198 - k_821
        M_y_11_0 = row[20480 + i] = t198 + k_822
        M_z_11_0 = row[20544 + i] = t197 + M_z_12_0
        t187 = row[12480 + i]
        c_S1 = row[3392 + i]
        M_S1U_0 = row[15040 + i]
        k_823 = t187 - c_S1 * M_S1U_0
        R_R1Y_0 = row[14336 + i]
        t202 = -k23 * R_R1Y_0
        M_y_19_0 = row[20608 + i] = t202 - k_823
        R_R1X_0 = row[13248 + i]
        M_z_19_0 = row[20672 + i] = -M_R1V_0 - k23 * R_R1X_0
        k_824 = row[20736 + i] = t202 + M_y_19_0
        R_R1Z_0 = row[13440 + i]
        t203 = row[20864 + i] = -k23 * R_R1Z_0


def flexibility_13(row, const, table, lanes):
    k23 = const[42]
    f_N5 = const[48]
    f_Vy5 = const[50]
    f_T2 = const[53]
    f_Mz5 = const[51]
    k_541 = const[52]
    f_Vy_10 = const[138]
    f_T_10 = const[139]
    f_My_10 = const[140]
    k_542 = const[58]
    k_547 = const[64]
    k52 = const[73]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        k_824 = row[20736 + i]
        t203 = row[20864 + i]
        M_y_21_0 = -k_824 - t203
        M_S1V_0 = row[13696 + i]
        M_y_24_0 = row[12480 + i] = t203 - M_S1V_0
        R_S1Y_0 = row[13568 + i]
        M_z_24_0 = k23 * R_S1Y_0
        k_825 = t203 + M_y_24_0
        k_826 = row[13824 + i] = M_z_24_0 + M_z_24_0
        M_S1U_0 = row[15040 + i]
        M_y_25_0 = row[14592 + i] = M_z_24_0 - M_S1U_0
        R_S1X_0 = row[13504 + i]
        t204 = -k23 * R_S1X_0
        M_z_25_0 = row[14720 + i] = -k_825 - t204
        k_827 = M_z_25_0 - t204
        M_y_23_0 = t203 - k_827
        M_z_23_0 = -M_z_24_0 - k_826
        R_AX_0 = row[15936 + i]
        k_828 = row[15296 + i] = -f_N5 * R_AX_0
        R_AY_0 = row[16064 + i]
        k_829 = row[15424 + i] = -f_Vy5 * R_AY_0
        R_P1Z_0 = row[15744 + i]
        k_830 = row[16128 + i] = f_Vy5 * R_P1Z_0
        T_2_0 = row[17152 + i]
        k_831 = row[16512 + i] = f_T2 * T_2_0
        M_y2_0 = row[17216 + i]
        k_832 = row[20928 + i] = f_Mz5 * M_y2_0
        k_833 = row[20992 + i] = k_541 * R_AY_0
        k_834 = row[21056 + i] = -f_N5 * R_P1Z_0
        k_835 = row[21120 + i] = f_Vy5 * R_AX_0
        k_813 = row[17280 + i]
        k_836 = row[21184 + i] = -f_T2 * k_813
        M_y3_0 = row[17344 + i]
        k_837 = row[21248 + i] = f_Mz5 * M_y3_0
        M_z3_0 = row[17408 + i]
        k_838 = row[21312 + i] = f_Mz5 * M_z3_0
        M_driveA_0 = row[16896 + i]
        k_839 = row[21376 + i] = -f_T2 * M_driveA_0
        M_y1_0 = row[17472 + i]
        k_840 = row[21440 + i] = f_Mz5 * M_y1_0
        M_z1_0 = row[18112 + i]
        k_841 = row[21504 + i] = f_Mz5 * M_z1_0
        R_P1X_0 = row[15808 + i]
        k_843 = row[21568 + i] = f_Vy5 * R_P1X_0
        M_y8_0 = row[18176 + i]
        k_844 = row[21632 + i] = f_Mz5 * M_y8_0
        M_z8_0 = row[18240 + i]
        k_845 = row[21696 + i] = f_Mz5 * M_z8_0
        R_Q1Y_0 = row[15104 + i]
        k_846 = row[21760 + i] = f_Vy5 * R_Q1Y_0
        M_y6_0 = row[18496 + i]
        k_847 = row[21824 + i] = f_Mz5 * M_y6_0
        R_Q1Z_0 = row[14912 + i]
        k_848 = row[21888 + i] = f_Vy5 * R_Q1Z_0
        T_15_0 = row[18560 + i]
        k_849 = row[21952 + i] = f_T2 * T_15_0
        M_y_15_0 = row[18624 + i]
        k_850 = row[22016 + i] = f_Mz5 * M_y_15_0
        M_z_15_0 = row[19008 + i]
        k_851 = row[22080 + i] = f_Mz5 * M_z_15_0
        V_z_16_0 = row[19200 + i]
        k_853 = row[22144 + i] = f_Vy5 * V_z_16_0
        T_16_0 = row[19264 + i]
        k_854 = row[22208 + i] = f_T2 * T_16_0
        M_y_16_0 = row[19392 + i]
        k_855 = row[22272 + i] = f_Mz5 * M_y_16_0
        M_z_16_0 = row[19456 + i]
        k_856 = row[22336 + i] = f_Mz5 * M_z_16_0
        k_857 = row[22400 + i] = -R_Q1Y_0 * f_Vy_10
        k_858 = row[22464 + i] = -R_Q1Z_0 * f_Vy_10
        k_821 = row[19648 + i]
        k_859 = row[22528 + i] = -k_821 * f_T_10
        M_y_10_0 = row[19712 + i]
        k_860 = row[22592 + i] = M_y_10_0 * f_My_10
        M_z_10_0 = row[19776 + i]
        k_861 = row[22656 + i] = M_z_10_0 * f_My_10
        M_y_12_0 = row[19968 + i]
        k_863 = row[22720 + i] = f_Mz5 * M_y_12_0
        M_z_12_0 = row[19904 + i]
        k_864 = row[22784 + i] = f_Mz5 * M_z_12_0
        M_Q1U_0 = row[14848 + i]
        k_865 = row[22848 + i] = -f_T2 * M_Q1U_0
        M_z_11_0 = row[20544 + i]
        k_867 = row[22912 + i] = f_Mz5 * M_z_11_0
        R_R1Z_0 = row[13440 + i]
        k_868 = row[22976 + i] = -f_N5 * R_R1Z_0
        R_R1X_0 = row[13248 + i]
        k_869 = row[23040 + i] = f_Vy5 * R_R1X_0
        R_R1Y_0 = row[14336 + i]
        k_870 = row[23104 + i] = -f_Vy5 * R_R1Y_0
        M_y_19_0 = row[20608 + i]
        k_871 = row[23168 + i] = f_Mz5 * M_y_19_0
        M_z_19_0 = row[20672 + i]
        k_872 = row[23232 + i] = f_Mz5 * M_z_19_0
        k_873 = row[23296 + i] = -f_Vy5 * R_R1Z_0
        k_874 = row[23360 + i] = f_Mz5 * M_y_21_0
        k_875 = row[23424 + i] = -f_N5 * R_S1X_0
        k_876 = row[23488 + i] = -f_Vy5 * R_S1Y_0
        k_877 = row[23552 + i] = -f_T2 * M_S1U_0
        k_878 = row[23616 + i] = f_Mz5 * M_y_24_0
        k_879 = row[23680 + i] = k_541 * R_S1Y_0
        k_880 = row[23744 + i] = -f_Vy5 * R_S1X_0
        k_881 = row[23808 + i] = -f_T2 * k_826
        k_882 = row[23872 + i] = f_Mz5 * M_y_25_0
        k_883 = row[23936 + i] = f_Mz5 * M_z_25_0
        k_885 = row[24000 + i] = f_Mz5 * M_y_23_0
        k_886 = row[24064 + i] = f_Mz5 * M_z_23_0
        s_P1 = row[1728 + i]
        x_Q1 = row[2048 + i]
        c_P1 = row[1664 + i]
        x_Q1_Q2 = row[8000 + i]
        k_28 = row[14272 + i]
        M_z5_1 = row[7488 + i]
        M_z3_1 = row[7680 + i]
        M_y3_1 = row[7616 + i]
        t205 = M_y3_1 * k_837 - k_843 + M_z3_1 * k_838 + M_z5_1 * k_833 + c_P1 * k_828 + k_28 * k_832 + x_Q1_Q2 * k_831 - c_P1 * k_835 - x_Q1 * k_836 + 2.0 * s_P1 * k_829
        delta_10 = row[24128 + i] = t205 - k_542 * M_z8_0
        k_29 = row[6272 + i]
        M_z4_1 = row[7552 + i]
        t206 = M_z3_1 * k_837 - k_846 + M_z4_1 * k_833 + k_29 * k_836 + x_Q1_Q2 * k_832 + s_P1 * k_835 - M_y3_1 * k_838 - k_28 * k_831 - s_P1 * k_828 + 2.0 * c_P1 * k_829
        delta_20 = row[24192 + i] = k_542 * M_y6_0 + t206
        delta_30 = row[24256 + i] = -k_830 - k52 * R_P1Z_0 + k_547 * M_z3_0 - k_541 * M_y2_0


def flexibility_14(row, const, table, lanes):
    k_542 = const[58]
    k_558 = const[68]
    k_541 = const[52]
    k_547 = const[64]
    k52 = const[73]
    k_560 = const[54]
    k_559 = const[56]
    k38 = const[59]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        c_P1 = row[1664 + i]
        k_837 = row[21248 + i]
        s_P1 = row[1728 + i]
        k_838 = row[21312 + i]
        k_832 = row[20928 + i]
        k_847 = row[21824 + i]
        k_831 = row[16512 + i]
        delta_40 = row[6272 + i] = k_847 + c_P1 * k_831 + s_P1 * k_832 + s_P1 * k_838 - c_P1 * k_837
        k_845 = row[21696 + i]
        delta_50 = row[7488 + i] = k_845 + c_P1 * k_832 + c_P1 * k_838 + s_P1 * k_837 - s_P1 * k_831
        s_Q1 = row[2560 + i]
        k_830 = row[16128 + i]
        t207 = row[7552 + i] = s_Q1 * k_830
        c_Q1 = row[2496 + i]
        k_843 = row[21568 + i]
        t208 = row[7616 + i] = c_Q1 * k_843
        M_z_12_0 = row[19904 + i]
        M_z_11_0 = row[20544 + i]
        M_y8_6 = row[8128 + i]
        k_844 = row[21632 + i]
        M_z8_6 = row[8192 + i]
        delta_60 = row[7680 + i] = M_y8_6 * k_844 + M_z8_6 * k_845 + t207 - t208 + k_558 * M_z_11_0 + k_542 * M_z_12_0
        k_846 = row[21760 + i]
        R_Q1Y_0 = row[15104 + i]
        delta_70 = row[8000 + i] = -k_846 - k52 * R_Q1Y_0 + k_547 * M_z_12_0 - k_541 * M_z_11_0
        M_y_12_0 = row[19968 + i]
        M_Q1U_0 = row[14848 + i]
        k_822 = row[19840 + i]
        M_y_11_0 = row[20480 + i]
        R_Q1Z_0 = row[14912 + i]
        delta_80 = row[14272 + i] = M_y8_6 * k_845 - k38 * R_Q1Z_0 + k_541 * M_y_11_0 - k_559 * k_822 - M_z8_6 * k_844 - c_Q1 * k_830 - s_Q1 * k_843 - k_560 * M_Q1U_0 - k_542 * M_y_12_0
        k_863 = row[22720 + i]
        k_865 = row[22848 + i]
        delta_90 = row[17152 + i] = k_863 + k_865 + s_Q1 * k_845 - c_Q1 * k_844
        k_864 = row[22784 + i]
        k_867 = row[22912 + i]
        delta_100 = row[17216 + i] = k_864 + k_867 - c_Q1 * k_845 - s_Q1 * k_844
        k_449 = row[9216 + i]
        k_834 = row[21056 + i]
        R_P1X_11 = row[5632 + i]
        M_z8_11 = row[9024 + i]
        R_S1X_11 = row[5056 + i]
        k_875 = row[23424 + i]
        R_AX_11 = row[5824 + i]
        k_828 = row[15296 + i]
        R_R1Z_11 = row[4544 + i]
        k_868 = row[22976 + i]
        R_S1Y_11 = row[5120 + i]
        k_876 = row[23488 + i]
        R_AY_11 = row[5888 + i]
        k_829 = row[15424 + i]
        k_873 = row[23296 + i]
        t209 = 2.0 * (-R_AX_11 * k_828 - R_R1Z_11 * k_868 - R_S1X_11 * k_875 + M_z8_11 * k_845 + R_P1X_11 * k_843 + k_449 * k_834) + 3.0 * (-R_AY_11 * k_829 - R_R1Z_11 * k_873 - R_S1Y_11 * k_876 - k_449 * k_830)
        M_z1_11 = row[8768 + i]
        k_841 = row[21504 + i]
        M_y_24_11 = row[10240 + i]
        k_878 = row[23616 + i]
        M_y_23_11 = row[10432 + i]
        k_885 = row[24000 + i]
        M_y_21_11 = row[10112 + i]
        k_874 = row[23360 + i]
        M_y_16_11 = row[9984 + i]
        k_855 = row[22272 + i]
        M_y_15_11 = row[9792 + i]
        k_850 = row[22016 + i]
        M_y8_11 = row[8896 + i]
        M_y2_11 = row[8512 + i]
        M_y1_11 = row[8704 + i]
        k_840 = row[21440 + i]
        t210 = -M_y1_11 * k_840 - t209 - M_y2_11 * k_832 - M_y8_11 * k_844 - M_y_15_11 * k_850 - M_y_16_11 * k_855 - M_y_21_11 * k_874 - M_y_23_11 * k_885 - M_y_24_11 * k_878 - M_z1_11 * k_841
        M_z_25_11 = row[10368 + i]
        k_883 = row[23936 + i]
        M_z_24_11 = row[10304 + i]
        k_879 = row[23680 + i]
        M_z_23_11 = row[10496 + i]
        k_886 = row[24064 + i]
        M_z_19_11 = row[10048 + i]
        k_872 = row[23232 + i]
        M_z_17_11 = row[5952 + i]
        M_z_15_11 = row[9856 + i]
        k_851 = row[22080 + i]
        M_z3_11 = row[8640 + i]
        M_z2_11 = row[8576 + i]
        k_833 = row[20992 + i]
        t211 = M_z2_11 * k_833 - t210 + M_z2_11 * k_837 + M_z3_11 * k_838 + M_z_15_11 * k_851 + M_z_17_11 * k_864 + M_z_19_11 * k_872 + M_z_23_11 * k_886 + M_z_24_11 * k_879 + M_z_25_11 * k_883
        M_BU_21 = row[7104 + i]
        k_849 = row[21952 + i]
        s_R1 = row[4800 + i]
        k_853 = row[22144 + i]
        k_8 = row[4672 + i]
        k_856 = row[22336 + i]
        k_7 = row[4608 + i]
        k_854 = row[22208 + i]
        T_2_11 = row[8448 + i]
        k_836 = row[21184 + i]
        R_R1X_11 = row[5376 + i]
        k_869 = row[23040 + i]
        k_835 = row[21120 + i]
        t212 = row[17280 + i] = -R_AX_11 * k_835 - t211 - R_R1X_11 * k_869 - T_2_11 * k_831 - T_2_11 * k_836 - k_7 * k_854 - k_8 * k_856 - k_8 * k_867 - s_R1 * k_853 + M_BU_21 * k_849


def flexibility_15(row, const, table, lanes):
    k_610 = const[103]
    k_609 = const[102]
    k_611 = const[92]
    k_547 = const[64]
    k52 = const[73]
    k_612 = const[91]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        k_421 = row[12928 + i]
        k_848 = row[21888 + i]
        k_420 = row[12864 + i]
        k_846 = row[21760 + i]
        R_S1X_11 = row[5056 + i]
        k_880 = row[23744 + i]
        R_R1Z_13 = row[6144 + i]
        k_869 = row[23040 + i]
        M_z_24_11 = row[10304 + i]
        k_882 = row[23872 + i]
        M_z_21_11 = row[10176 + i]
        k_872 = row[23232 + i]
        M_S1U_11 = row[5504 + i]
        k_881 = row[23808 + i]
        k_877 = row[23552 + i]
        t212 = row[17280 + i]
        delta_110 = row[8192 + i] = -M_S1U_11 * k_877 - t212 - M_S1U_11 * k_881 - M_z_21_11 * k_872 - M_z_24_11 * k_882 - R_R1Z_13 * k_869 - R_S1X_11 * k_880 - k_420 * k_846 - k_421 * k_848
        R_Q1Z_0 = row[14912 + i]
        R_Q1Y_0 = row[15104 + i]
        M_y_15_0 = row[18624 + i]
        M_z_16_0 = row[19456 + i]
        R_R1Y_0 = row[14336 + i]
        M_z_15_0 = row[19008 + i]
        delta_120 = row[8448 + i] = k_612 * M_z_15_0 - k52 * R_R1Y_0 + k_547 * M_z_16_0 - k_611 * M_y_15_0 + k_609 * R_Q1Y_0 + k_610 * R_Q1Z_0
        R_R1Z_11 = row[4544 + i]
        R_R1X_11 = row[5376 + i]
        k_873 = row[23296 + i]
        k_868 = row[22976 + i]
        R_P1X_13 = row[6528 + i]
        k_843 = row[21568 + i]
        M_z8_13 = row[11008 + i]
        k_845 = row[21696 + i]
        M_y_21_11 = row[10112 + i]
        k_450 = row[9280 + i]
        k_834 = row[21056 + i]
        R_AX_13 = row[6656 + i]
        k_828 = row[15296 + i]
        R_S1X_13 = row[6208 + i]
        k_875 = row[23424 + i]
        t213 = R_AX_13 * k_828 + R_S1X_13 * k_875 + k_450 * k_834 - M_y_21_11 * k_872 - M_z8_13 * k_845 - R_P1X_13 * k_843 - R_R1X_11 * k_868 - R_R1X_11 * k_873 - R_R1Z_11 * k_869
        M_y_16_13 = row[11392 + i]
        k_855 = row[22272 + i]
        M_y_15_13 = row[11264 + i]
        k_850 = row[22016 + i]
        M_y8_13 = row[10944 + i]
        k_844 = row[21632 + i]
        M_y2_13 = row[10624 + i]
        k_832 = row[20928 + i]
        M_y1_13 = row[10816 + i]
        k_840 = row[21440 + i]
        k_830 = row[16128 + i]
        R_AY_13 = row[6720 + i]
        k_829 = row[15424 + i]
        R_S1Y_13 = row[6336 + i]
        k_876 = row[23488 + i]
        t214 = 3.0 * (-R_AY_13 * k_829 - R_S1Y_13 * k_876 + k_450 * k_830) - 2.0 * t213 + M_y1_13 * k_840 + M_y2_13 * k_832 + M_y8_13 * k_844 + M_y_15_13 * k_850 + M_y_16_13 * k_855
        M_z_15_13 = row[11328 + i]
        k_851 = row[22080 + i]
        M_z3_13 = row[10752 + i]
        k_838 = row[21312 + i]
        M_z2_13 = row[10688 + i]
        k_837 = row[21248 + i]
        k_833 = row[20992 + i]
        M_z1_13 = row[10880 + i]
        k_841 = row[21504 + i]
        M_y_24_13 = row[11520 + i]
        k_878 = row[23616 + i]
        M_y_23_13 = row[11712 + i]
        k_885 = row[24000 + i]
        M_y_21_13 = row[11456 + i]
        k_874 = row[23360 + i]
        M_y_17_11 = row[2176 + i]
        k_864 = row[22784 + i]
        t215 = -M_y_17_11 * k_864 - t214 - M_y_21_13 * k_874 - M_y_23_13 * k_885 - M_y_24_13 * k_878 - M_z1_13 * k_841 - M_z2_13 * k_833 - M_z2_13 * k_837 - M_z3_13 * k_838 - M_z_15_13 * k_851
        M_S1U_13 = row[4480 + i]
        k_8 = row[4672 + i]
        k_854 = row[22208 + i]
        T_2_13 = row[10560 + i]
        k_836 = row[21184 + i]
        k_831 = row[16512 + i]
        T_15_13 = row[11200 + i]
        k_849 = row[21952 + i]
        k_835 = row[21120 + i]
        M_z_25_13 = row[11648 + i]
        k_883 = row[23936 + i]
        M_z_24_13 = row[11584 + i]
        k_879 = row[23680 + i]
        M_z_23_13 = row[11776 + i]
        k_886 = row[24064 + i]
        t216 = t215 - M_z_23_13 * k_886 - M_z_24_13 * k_879 - M_z_25_13 * k_883 - R_AX_13 * k_835 - T_15_13 * k_849 - T_2_13 * k_831 - T_2_13 * k_836 - k_8 * k_854 + M_S1U_13 * k_877
        k_7 = row[4608 + i]
        k_867 = row[22912 + i]
        k_856 = row[22336 + i]
        k_428 = row[8256 + i]
        k_427 = row[7936 + i]
        c_R1 = row[4736 + i]
        k_853 = row[22144 + i]
        delta_130 = row[8512 + i] = -M_S1U_13 * k_881 - t216 - M_z_24_13 * k_882 - R_R1Z_13 * k_873 - R_S1X_13 * k_880 - c_R1 * k_853 - k_427 * k_846 - k_428 * k_848 - k_7 * k_856 - k_7 * k_867
        s_R1 = row[4800 + i]
        delta_140 = row[8576 + i] = k_874 + c_R1 * k_849 + k_420 * k_850 + s_R1 * k_856 - c_R1 * k_855 - k_421 * k_851
        delta_150 = row[8640 + i] = k_427 * k_850 - k_872 + s_R1 * k_849 - c_R1 * k_856 - k_428 * k_851 - s_R1 * k_855


def flexibility_16(row, const, table, lanes):
    k76 = const[96]
    k75 = const[95]
    k_542 = const[58]
    k_560 = const[54]
    k40 = const[61]
    k_559 = const[56]
    k_547 = const[64]
    k_541 = const[52]
    k52 = const[73]
    k78 = const[98]
    k_674 = const[100]
    k_673 = const[99]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        c_S1 = row[3392 + i]
        k_869 = row[23040 + i]
        s_S1 = row[3456 + i]
        k_870 = row[23104 + i]
        M_y_24_0 = row[12480 + i]
        M_z_25_0 = row[14720 + i]
        M_z_19_16 = row[11904 + i]
        k_872 = row[23232 + i]
        M_y_19_16 = row[11840 + i]
        k_871 = row[23168 + i]
        k_875 = row[23424 + i]
        k_880 = row[23744 + i]
        delta_160 = row[8704 + i] = k_875 + k_880 + M_y_19_16 * k_871 + M_z_19_16 * k_872 + k75 * M_z_25_0 - k76 * M_y_24_0 + s_S1 * k_870 - c_S1 * k_869
        M_y_25_0 = row[14592 + i]
        M_S1U_0 = row[15040 + i]
        R_S1Y_0 = row[13568 + i]
        k_826 = row[13824 + i]
        delta_170 = row[8768 + i] = k_559 * k_826 - k40 * R_S1Y_0 + M_z_19_16 * k_871 + c_S1 * k_870 + s_S1 * k_869 - M_y_19_16 * k_872 + k_560 * M_S1U_0 + k_542 * M_y_25_0
        k_873 = row[23296 + i]
        R_R1Z_0 = row[13440 + i]
        delta_180 = row[8896 + i] = k_873 - k52 * R_R1Z_0 + k_541 * M_y_24_0 + k_547 * M_z_25_0
        k_877 = row[23552 + i]
        k_882 = row[23872 + i]
        delta_190 = row[9024 + i] = k_877 + k_882 + s_S1 * k_872 - c_S1 * k_871
        k_878 = row[23616 + i]
        k_883 = row[23936 + i]
        delta_200 = row[9792 + i] = k_878 - k_883 + c_S1 * k_872 + s_S1 * k_871
        s_Q1 = row[2560 + i]
        k_834 = row[21056 + i]
        c_R1 = row[4736 + i]
        s_R1 = row[4800 + i]
        k_868 = row[22976 + i]
        u_3x = row[2624 + i]
        k_828 = row[15296 + i]
        k_470 = row[12032 + i]
        M_z_17_11 = row[5952 + i]
        t208 = row[7616 + i]
        M_z9_6 = row[8064 + i]
        k_845 = row[21696 + i]
        k_471 = row[12992 + i]
        k_876 = row[23488 + i]
        t207 = row[7552 + i]
        R_AY_21 = row[7232 + i]
        k_829 = row[15424 + i]
        t217 = 2.0 * (M_z9_6 * k_845 - t208 + M_z_17_11 * k_872 + k_470 * k_875 + u_3x * k_828 + s_R1 * k_868 - c_R1 * k_869 - s_Q1 * k_834) - 3.0 * (-t207 - R_AY_21 * k_829 - k_471 * k_876 - s_R1 * k_873)
        M_z_16_0 = row[19456 + i]
        M_z3_21 = row[12224 + i]
        k_838 = row[21312 + i]
        M_z2_21 = row[12160 + i]
        k_837 = row[21248 + i]
        k_833 = row[20992 + i]
        M_z1_21 = row[12288 + i]
        k_841 = row[21504 + i]
        M_y_24_21 = row[12416 + i]
        M_y_16_11 = row[9984 + i]
        k_885 = row[24000 + i]
        M_y8_6 = row[8128 + i]
        k_840 = row[21440 + i]
        M_y2_21 = row[12096 + i]
        k_832 = row[20928 + i]
        t218 = M_y2_21 * k_832 - t217 + M_y8_6 * k_840 + M_y_16_11 * k_885 + M_y_24_21 * k_878 + M_z1_21 * k_841 + M_z2_21 * k_833 + M_z2_21 * k_837 + M_z3_21 * k_838 + k78 * M_z_16_0
        M_z_11_0 = row[20544 + i]
        M_z_15_0 = row[19008 + i]
        M_y_15_0 = row[18624 + i]
        k_835 = row[21120 + i]
        T_2_21 = row[11968 + i]
        k_836 = row[21184 + i]
        k_831 = row[16512 + i]
        M_z_25_21 = row[7296 + i]
        M_z_24_21 = row[6784 + i]
        k_879 = row[23680 + i]
        M_z_23_21 = row[9664 + i]
        k_886 = row[24064 + i]
        t219 = -M_z_23_21 * k_886 - t218 - M_z_24_21 * k_879 - M_z_25_21 * k_883 - T_2_21 * k_831 - T_2_21 * k_836 - u_3x * k_835 - k_673 * M_y_15_0 - k_674 * M_z_15_0 - k_547 * M_z_11_0
        M_z_12_0 = row[19904 + i]
        M_y_17_11 = row[2176 + i]
        k_874 = row[23360 + i]
        M_y9_6 = row[7744 + i]
        k_844 = row[21632 + i]
        M_S1U_21 = row[7040 + i]
        k_881 = row[23808 + i]
        delta_210 = row[9856 + i] = -M_S1U_21 * k_877 - t219 - M_S1U_21 * k_881 - M_y9_6 * k_844 - M_y_17_11 * k_874 - M_z_24_21 * k_882 - k_470 * k_880 - k_541 * M_z_12_0


def compatibility_5(row, const, table, lanes):
    k_683 = const[118]
    k_694 = const[122]
    k_704 = const[127]
    k_695 = const[123]
    for i in range(lanes & 120):
        # Compatibility
        delta_90 = row[17152 + i]
        delta_80 = row[14272 + i]
        k_887 = row[2176 + i] = k_683 * delta_80 - delta_90
        delta_190 = row[9024 + i]
        delta_170 = row[8768 + i]
        k_888 = row[5952 + i] = -delta_190 - k_683 * delta_170
        delta_70 = row[8000 + i]
        delta_60 = row[7680 + i]
        k_889 = row[6784 + i] = k_694 * delta_60 - delta_70
        delta_100 = row[17216 + i]
        k_890 = row[7296 + i] = k_695 * delta_60 - delta_100 - k_704 * k_889
        delta_180 = row[8896 + i]
        delta_160 = row[8704 + i]
        k_891 = row[7552 + i] = k_694 * delta_160 - delta_180
        delta_200 = row[9792 + i]
        k_892 = row[7616 + i] = k_704 * k_891 - delta_200 - k_695 * delta_160
        delta_140 = row[8576 + i]
        k_717 = row[17792 + i]
        delta_120 = row[8448 + i]
        k_893 = row[7744 + i] = k_717 * delta_120 - delta_140
        k_749 = row[14464 + i]
        delta_150 = row[8640 + i]
        k_718 = row[17856 + i]
        k_894 = row[8064 + i] = k_718 * delta_120 - delta_150 - k_749 * k_893
        delta_10 = row[24128 + i]
        k_735 = row[18880 + i]
        delta_30 = row[24256 + i]
        k_895 = row[8128 + i] = k_735 * delta_30 - delta_10
        k_765 = row[20096 + i]
        delta_20 = row[24192 + i]
        k_736 = row[18944 + i]
        k_896 = row[9664 + i] = k_736 * delta_30 - delta_20 - k_765 * k_895
        k_777 = row[9600 + i]
        k_766 = row[20160 + i]
        delta_40 = row[6272 + i]
        k_737 = row[19072 + i]
        k_897 = row[9984 + i] = k_737 * delta_30 - delta_40 - k_766 * k_895 - k_777 * k_896
        k_787 = row[14144 + i]
        k_778 = row[9728 + i]
        k_767 = row[20224 + i]
        delta_50 = row[7488 + i]
        k_738 = row[19136 + i]
        k_898 = row[10048 + i] = k_738 * delta_30 - delta_50 - k_767 * k_895 - k_778 * k_896 - k_787 * k_897
        k_726 = row[18304 + i]
        k_712 = row[17536 + i]
        k_705 = row[17024 + i]
        k_691 = row[16576 + i]
        k_696 = row[16768 + i]
        k_739 = row[19328 + i]
        k_685 = row[2432 + i]
        k_720 = row[17920 + i]
        delta_110 = row[8192 + i]
        k_715 = row[17664 + i]
        t220 = k_715 * delta_120 - delta_110 + k_720 * delta_160 + k_685 * delta_170 + k_739 * delta_30 + k_696 * delta_60 - k_691 * k_888 - k_705 * k_889 - k_712 * k_890 - k_726 * k_891
        k_795 = row[15232 + i]
        k_788 = row[14400 + i]
        k_779 = row[12352 + i]
        k_768 = row[20288 + i]
        k_755 = row[16320 + i]
        k_747 = row[9920 + i]
        k_732 = row[18688 + i]
        k_899 = row[10112 + i] = t220 - k_732 * k_892 - k_747 * k_893 - k_755 * k_894 - k_768 * k_895 - k_779 * k_896 - k_788 * k_897 - k_795 * k_898


def compatibility_6(row, const, table, lanes):
    k_714 = const[131]
    k_707 = const[128]
    k_698 = const[124]
    k_719 = const[133]
    for i in range(lanes & 120):
        # Compatibility
        k_727 = row[18368 + i]
        k_891 = row[7552 + i]
        k_713 = row[17600 + i]
        k_890 = row[7296 + i]
        k_706 = row[17088 + i]
        k_889 = row[6784 + i]
        k_692 = row[16640 + i]
        k_888 = row[5952 + i]
        k_697 = row[16832 + i]
        delta_60 = row[7680 + i]
        k_740 = row[19520 + i]
        delta_30 = row[24256 + i]
        k_686 = row[14976 + i]
        delta_170 = row[8768 + i]
        k_721 = row[17984 + i]
        delta_160 = row[8704 + i]
        delta_130 = row[8512 + i]
        k_716 = row[17728 + i]
        delta_120 = row[8448 + i]
        t221 = k_716 * delta_120 - delta_130 + k_721 * delta_160 + k_686 * delta_170 + k_740 * delta_30 + k_697 * delta_60 - k_692 * k_888 - k_706 * k_889 - k_713 * k_890 - k_727 * k_891
        k_801 = row[13056 + i]
        k_899 = row[10112 + i]
        k_796 = row[16000 + i]
        k_898 = row[10048 + i]
        k_789 = row[14656 + i]
        k_897 = row[9984 + i]
        k_780 = row[12544 + i]
        k_896 = row[9664 + i]
        k_769 = row[20352 + i]
        k_895 = row[8128 + i]
        k_756 = row[16384 + i]
        k_894 = row[8064 + i]
        k_748 = row[11072 + i]
        k_893 = row[7744 + i]
        k_733 = row[18752 + i]
        k_892 = row[7616 + i]
        k_900 = t221 - k_733 * k_892 - k_748 * k_893 - k_756 * k_894 - k_769 * k_895 - k_780 * k_896 - k_789 * k_897 - k_796 * k_898 - k_801 * k_899
        k_728 = row[18432 + i]
        k_693 = row[16704 + i]
        k_741 = row[19584 + i]
        k_687 = row[15488 + i]
        k_722 = row[18048 + i]
        delta_210 = row[9856 + i]
        t222 = k_719 * delta_120 - delta_210 + k_722 * delta_160 + k_687 * delta_170 + k_741 * delta_30 + k_698 * delta_60 - k_693 * k_888 - k_707 * k_889 - k_714 * k_890 - k_728 * k_891
        k_805 = row[11136 + i]
        k_802 = row[13120 + i]
        k_797 = row[16256 + i]
        k_790 = row[14784 + i]
        k_781 = row[12608 + i]
        k_770 = row[20416 + i]
        k_757 = row[16448 + i]
        k_750 = row[15360 + i]
        k_734 = row[18816 + i]
        k_901 = t222 - k_734 * k_892 - k_750 * k_893 - k_757 * k_894 - k_770 * k_895 - k_781 * k_896 - k_790 * k_897 - k_797 * k_898 - k_802 * k_899 - k_805 * k_900
        k_806 = row[13312 + i]
        X_21 = row[6272 + i] = k_901 / k_806
        t185 = row[9344 + i]
        X_13 = row[7488 + i] = -t185 * k_900 - k_805 * X_21
        t182 = row[12672 + i]
        X_11 = row[8000 + i] = t182 * k_899 - k_801 * X_13 - k_802 * X_21
        t178 = row[15168 + i]
        k_795 = row[15232 + i]
        X_5 = row[8192 + i] = -t178 * k_898 - k_795 * X_11 - k_796 * X_13 - k_797 * X_21
        k_787 = row[14144 + i]
        t177 = row[14080 + i]
        k_788 = row[14400 + i]
        X_4 = row[8576 + i] = t177 * k_897 - k_788 * X_11 - k_789 * X_13 - k_790 * X_21 - k_787 * X_5
        k_778 = row[9728 + i]
        k_777 = row[9600 + i]
        t176 = row[20800 + i]
        k_779 = row[12352 + i]
        X_2 = row[8640 + i] = -t176 * k_896 - k_779 * X_11 - k_780 * X_13 - k_781 * X_21 - k_777 * X_4 - k_778 * X_5
        k_767 = row[20224 + i]
        k_766 = row[20160 + i]
        k_765 = row[20096 + i]
        t175 = row[20032 + i]
        k_768 = row[20288 + i]
        X_1 = row[8896 + i] = t175 * k_895 - k_768 * X_11 - k_769 * X_13 - k_765 * X_2 - k_770 * X_21 - k_766 * X_4 - k_767 * X_5
        t174 = row[16192 + i]
        k_755 = row[16320 + i]
        X_15 = row[9024 + i] = -t174 * k_894 - k_755 * X_11 - k_756 * X_13 - k_757 * X_21
        k_749 = row[14464 + i]
        t173 = row[1600 + i]
        k_747 = row[9920 + i]
        X_14 = row[9792 + i] = t173 * k_893 - k_747 * X_11 - k_748 * X_13 - k_749 * X_15 - k_750 * X_21


def compatibility_7(row, const, table, lanes):
    k98 = const[132]
    k97 = const[130]
    k_704 = const[127]
    k96 = const[126]
    k95 = const[121]
    k_694 = const[122]
    k_695 = const[123]
    k_719 = const[133]
    k_714 = const[131]
    k_707 = const[128]
    k_698 = const[124]
    k94 = const[120]
    k93 = const[117]
    k_683 = const[118]
    for i in range(lanes & 120):
        # Compatibility
        delta_30 = row[24256 + i]
        k_738 = row[19136 + i]
        X_5 = row[8192 + i]
        k_737 = row[19072 + i]
        X_4 = row[8576 + i]
        k_741 = row[19584 + i]
        X_21 = row[6272 + i]
        k_736 = row[18944 + i]
        X_2 = row[8640 + i]
        k_740 = row[19520 + i]
        X_13 = row[7488 + i]
        k_735 = row[18880 + i]
        X_1 = row[8896 + i]
        k_739 = row[19328 + i]
        X_11 = row[8000 + i]
        X_3 = row[1600 + i] = -k_735 * X_1 - k_739 * X_11 - k_740 * X_13 - k_736 * X_2 - k_741 * X_21 - k_737 * X_4 - k_738 * X_5 - k98 * delta_30
        k_734 = row[18816 + i]
        k_733 = row[18752 + i]
        k_892 = row[7616 + i]
        k_732 = row[18688 + i]
        X_20 = row[7744 + i] = -k97 * k_892 - k_732 * X_11 - k_733 * X_13 - k_734 * X_21
        k_728 = row[18432 + i]
        k_727 = row[18368 + i]
        k_726 = row[18304 + i]
        k_891 = row[7552 + i]
        X_18 = row[8064 + i] = k_704 * X_20 + k96 * k_891 - k_726 * X_11 - k_727 * X_13 - k_728 * X_21
        delta_160 = row[8704 + i]
        k_722 = row[18048 + i]
        k_721 = row[17984 + i]
        k_720 = row[17920 + i]
        X_16 = row[8128 + i] = k_695 * X_20 - k_720 * X_11 - k_721 * X_13 - k_694 * X_18 - k_722 * X_21 - k95 * delta_160
        delta_120 = row[8448 + i]
        k_718 = row[17856 + i]
        X_15 = row[9024 + i]
        k_717 = row[17792 + i]
        X_14 = row[9792 + i]
        k_715 = row[17664 + i]
        k_716 = row[17728 + i]
        X_12 = row[8512 + i] = -k_715 * X_11 - k_716 * X_13 - k_717 * X_14 - k_718 * X_15 - k_719 * X_21 - k98 * delta_120
        k_713 = row[17600 + i]
        k_890 = row[7296 + i]
        k_712 = row[17536 + i]
        X_10 = row[9344 + i] = -k97 * k_890 - k_712 * X_11 - k_713 * X_13 - k_714 * X_21
        k_706 = row[17088 + i]
        k_705 = row[17024 + i]
        k_889 = row[6784 + i]
        X_7 = row[9600 + i] = k96 * k_889 - k_704 * X_10 - k_705 * X_11 - k_706 * X_13 - k_707 * X_21
        delta_60 = row[7680 + i]
        k_697 = row[16832 + i]
        k_696 = row[16768 + i]
        X_6 = row[9664 + i] = -k_695 * X_10 - k_696 * X_11 - k_697 * X_13 - k_698 * X_21 - k_694 * X_7 - k95 * delta_60
        k_693 = row[16704 + i]
        k_692 = row[16640 + i]
        k_888 = row[5952 + i]
        k_691 = row[16576 + i]
        X_19 = row[9728 + i] = k94 * k_888 - k_691 * X_11 - k_692 * X_13 - k_693 * X_21
        delta_170 = row[8768 + i]
        k_687 = row[15488 + i]
        k_686 = row[14976 + i]
        k_685 = row[2432 + i]
        X_17 = row[9856 + i] = k_683 * X_19 - k_685 * X_11 - k_686 * X_13 - k_687 * X_21 - k93 * delta_170


def compatibility_8(row, const, table, lanes):
    k94 = const[120]
    k104 = const[142]
    k93 = const[117]
    k106 = const[145]
    k105 = const[144]
    for i in range(lanes & 120):
        # Compatibility
        k_887 = row[2176 + i]
        X_9 = row[2432 + i] = k94 * k_887
        delta_80 = row[14272 + i]
        X_8 = row[5952 + i] = k_887 * k104 - k93 * delta_80
        M_BU_21 = row[7104 + i]
        M_BU_13 = row[6464 + i]
        M_BU_11 = row[5568 + i]
        M_AV_21 = row[7424 + i]
        M_AV_13 = row[6912 + i]
        M_AV_11 = row[6080 + i]
        M_AU_21 = row[7360 + i]
        M_AU_13 = row[6848 + i]
        M_AU_11 = row[6016 + i]
        t223 = M_AU_11 * M_AU_11 + k106 + M_AU_13 * M_AU_13 + M_AU_21 * M_AU_21 + M_AV_11 * M_AV_11 + M_AV_13 * M_AV_13 + M_AV_21 * M_AV_21 + M_BU_11 * M_BU_11 + M_BU_13 * M_BU_13 + M_BU_21 * M_BU_21
        M_S1U_21 = row[7040 + i]
        M_S1U_13 = row[4480 + i]
        M_S1U_11 = row[5504 + i]
        M_R1V_11 = row[5440 + i]
        M_R1U_13 = row[4416 + i]
        M_R1U_11 = row[5248 + i]
        M_BV_21 = row[7168 + i]
        M_BV_13 = row[6592 + i]
        M_BV_11 = row[5696 + i]
        t224 = M_BV_11 * M_BV_11 + t223 + M_BV_13 * M_BV_13 + M_BV_21 * M_BV_21 + M_R1U_11 * M_R1U_11 + M_R1U_13 * M_R1U_13 + M_R1V_11 * M_R1V_11 + M_S1U_11 * M_S1U_11 + M_S1U_13 * M_S1U_13 + M_S1U_21 * M_S1U_21
        k_8 = row[4672 + i]
        k_7 = row[4608 + i]
        k_444 = row[9152 + i]
        k_443 = row[9088 + i]
        k_419 = row[12800 + i]
        M_S1V_21 = row[6976 + i]
        M_S1V_13 = row[6400 + i]
        M_S1V_11 = row[5184 + i]
        t225 = k105 * (M_S1V_11 * M_S1V_11 + t224 + M_S1V_13 * M_S1V_13 + M_S1V_21 * M_S1V_21 + k_419 * k_419 + k_443 * k_443 + k_444 * k_444 + k_7 * k_7 + k_8 * k_8)
        R_R1Z_11 = row[4544 + i]
        R_R1X_11 = row[5376 + i]
        R_P1X_13 = row[6528 + i]
        R_P1X_11 = row[5632 + i]
        R_AY_21 = row[7232 + i]
        R_AY_13 = row[6720 + i]
        R_AY_11 = row[5888 + i]
        R_AX_11 = row[5824 + i]
        R_AX_13 = row[6656 + i]
        t226 = R_AX_11 * R_AX_11 + R_AX_13 * R_AX_13 + R_AY_11 * R_AY_11 + R_AY_13 * R_AY_13 + R_AY_21 * R_AY_21 + R_P1X_11 * R_P1X_11 + R_P1X_13 * R_P1X_13 + R_R1X_11 * R_R1X_11 + R_R1Z_11 * R_R1Z_11
        k_450 = row[9280 + i]
        k_449 = row[9216 + i]
        c_R1 = row[4736 + i]
        c_Q1 = row[2496 + i]
        R_S1Y_13 = row[6336 + i]
        R_S1Y_11 = row[5120 + i]
        R_S1X_13 = row[6208 + i]
        R_S1X_11 = row[5056 + i]
        R_R1Z_13 = row[6144 + i]
        t227 = R_R1Z_13 * R_R1Z_13 + t226 + R_S1X_11 * R_S1X_11 + R_S1X_13 * R_S1X_13 + R_S1Y_11 * R_S1Y_11 + R_S1Y_13 * R_S1Y_13 + c_Q1 * c_Q1 + c_R1 * c_R1 + k_449 * k_449 + k_450 * k_450
        u_3x = row[2624 + i]
        s_R1 = row[4800 + i]
        s_Q1 = row[2560 + i]
        k_471 = row[12992 + i]
        k_470 = row[12032 + i]
        k_903 = k_470 * k_470 + t227 + k_471 * k_471 + s_Q1 * s_Q1 + s_R1 * s_R1 + u_3x * u_3x + t225
        row[64 + i] = noted(row[64 + i], k_903 < 10000000000.0, 12.0)  # or else: The force method's base system is unstable


def superposition_1(row, const, table, lanes):
    k_434 = const[39]
    k2 = const[16]
    L = const[3]
    for i in range(lanes & 120):
        # Superposition
        s_R1 = row[4800 + i]
        X_21 = row[6272 + i]
        t228 = s_R1 * X_21
        R_R1Z_0 = row[13440 + i]
        R_R1Z_11 = row[4544 + i]
        X_11 = row[8000 + i]
        t229 = -R_R1Z_0 - R_R1Z_11 * X_11
        R_R1Z_13 = row[6144 + i]
        X_13 = row[7488 + i]
        R_R1Z = row[2176 + i] = R_R1Z_13 * X_13 - t229 + t228
        R_S1X_11 = row[5056 + i]
        t230 = R_S1X_11 * X_11
        R_S1X_13 = row[6208 + i]
        t231 = R_S1X_13 * X_13
        k_470 = row[12032 + i]
        t232 = -k_470 * X_21
        R_S1X_0 = row[13504 + i]
        X_16 = row[8128 + i]
        R_S1X = row[6784 + i] = R_S1X_0 - X_16 + t230 + t231 - t232
        R_S1Y_11 = row[5120 + i]
        t233 = R_S1Y_11 * X_11
        R_S1Y_13 = row[6336 + i]
        t234 = -R_S1Y_13 * X_13
        k_471 = row[12992 + i]
        t235 = -k_471 * X_21
        R_S1Y_0 = row[13568 + i]
        X_17 = row[9856 + i]
        R_S1Y = row[7296 + i] = R_S1Y_0 - X_17 + t233 - t234 - t235
        M_S1V_21 = row[6976 + i]
        M_S1V_13 = row[6400 + i]
        M_S1V_11 = row[5184 + i]
        M_S1V_0 = row[13696 + i]
        X_20 = row[7744 + i]
        M_S1V = row[7552 + i] = M_S1V_0 - X_20 + M_S1V_11 * X_11 + M_S1V_13 * X_13 + M_S1V_21 * X_21 - k_434 * X_16
        k_7 = row[4608 + i]
        M_R1U_13 = row[4416 + i]
        M_R1U_11 = row[5248 + i]
        M_R1U_0 = row[13184 + i]
        X_14 = row[9792 + i]
        M_R1U = row[7616 + i] = M_R1U_0 - X_14 + M_R1U_11 * X_11 + M_R1U_13 * X_13 - k_7 * X_21
        c_R1 = row[4736 + i]
        R_R1X_0 = row[13248 + i]
        R_R1X_11 = row[5376 + i]
        R_R1X = row[7680 + i] = R_R1X_0 + R_R1X_11 * X_11 + R_R1Z_11 * X_13 + c_R1 * X_21
        X_6 = row[9664 + i]
        k_8 = row[4672 + i]
        M_Q1V_0 = row[14016 + i]
        X_10 = row[9344 + i]
        M_Q1V = row[8448 + i] = M_Q1V_0 + X_10 + k_8 * X_11 - L * X_21 - k_7 * X_13 + k2 * X_6
        M_R1V_11 = row[5440 + i]
        M_R1V_0 = row[14208 + i]
        X_15 = row[9024 + i]
        M_R1V = row[8704 + i] = M_R1V_0 + X_15 + M_R1U_11 * X_13 + M_R1V_11 * X_11 + k_8 * X_21
        X_8 = row[5952 + i]
        M_Q1U_0 = row[14848 + i]
        X_9 = row[2432 + i]
        M_Q1U = row[8768 + i] = M_Q1U_0 - X_9 + k2 * X_8
        R_Q1Z_0 = row[14912 + i]
        R_Q1Z = row[9920 + i] = R_Q1Z_0 - X_8
        M_S1U_21 = row[7040 + i]
        M_S1U_13 = row[4480 + i]
        M_S1U_11 = row[5504 + i]
        M_S1U_0 = row[15040 + i]
        X_19 = row[9728 + i]
        M_S1U = row[9984 + i] = M_S1U_0 - X_19 + M_S1U_11 * X_11 + M_S1U_13 * X_13 + M_S1U_21 * X_21 - k2 * X_17
        X_2 = row[8640 + i]
        M_P1U_0 = row[15552 + i]
        X_4 = row[8576 + i]
        M_P1U = row[10048 + i] = M_P1U_0 - X_4 - k2 * X_2
        M_BU_21 = row[7104 + i]
        M_BU_13 = row[6464 + i]
        M_BU_0 = row[15616 + i]
        M_BU_11 = row[5568 + i]
        M_BU = row[10112 + i] = M_BU_0 + M_BU_11 * X_11 + M_BU_13 * X_13 + M_BU_21 * X_21
        X_1 = row[8896 + i]
        k_444 = row[9152 + i]
        k_443 = row[9088 + i]
        k_419 = row[12800 + i]
        M_P1V_0 = row[15680 + i]
        X_5 = row[8192 + i]
        M_P1V = row[10176 + i] = M_P1V_0 - X_5 + k_419 * X_21 - k_443 * X_11 - k_444 * X_13 + k2 * X_1
        c_Q1 = row[2496 + i]
        R_P1X_13 = row[6528 + i]
        R_P1X_11 = row[5632 + i]
        R_P1X_0 = row[15808 + i]
        R_P1X = row[10240 + i] = R_P1X_0 - X_1 + R_P1X_11 * X_11 + R_P1X_13 * X_13 + c_Q1 * X_21
        M_BV_21 = row[7168 + i]
        M_BV_13 = row[6592 + i]
        M_BV_0 = row[15872 + i]
        M_BV_11 = row[5696 + i]
        M_BV = row[10304 + i] = M_BV_0 + M_BV_11 * X_11 + M_BV_13 * X_13 + M_BV_21 * X_21
        R_BZ = row[10368 + i] = t229 - t228 + R_R1X_11 * X_13
        R_BY = row[10432 + i] = -R_S1Y_0 - t233 + t234 + t235
        R_BX = row[10496 + i] = -R_S1X_0 - t230 - t231 + t232
        R_Q1Y_0 = row[15104 + i]
        R_P1Y = row[10560 + i] = R_Q1Y_0 - X_2
        u_3x = row[2624 + i]
        R_AX_13 = row[6656 + i]
        R_AX_0 = row[15936 + i]
        R_AX_11 = row[5824 + i]
        R_AX = row[10624 + i] = R_AX_0 + R_AX_11 * X_11 + R_AX_13 * X_13 + u_3x * X_21
        R_AY_21 = row[7232 + i]
        R_AY_13 = row[6720 + i]
        R_AY_0 = row[16064 + i]
        R_AY_11 = row[5888 + i]
        R_AY = row[10688 + i] = R_AY_0 + R_AY_11 * X_11 + R_AY_13 * X_13 + R_AY_21 * X_21
        s_Q1 = row[2560 + i]
        k_449 = row[9216 + i]
        R_P1Z_0 = row[15744 + i]
        k_450 = row[9280 + i]
        R_AZ = row[10752 + i] = R_P1Z_0 + k_450 * X_13 - k_449 * X_11 - s_Q1 * X_21
        M_AU_21 = row[7360 + i]
        M_AU_13 = row[6848 + i]
        M_AU_0 = row[13376 + i]
        M_AU_11 = row[6016 + i]
        M_AU = row[10816 + i] = M_AU_0 + M_AU_11 * X_11 + M_AU_13 * X_13 + M_AU_21 * X_21


def superposition_2(row, const, table, lanes):
    k23 = const[42]
    for i in range(lanes & 120):
        # Superposition
        M_AV_21 = row[7424 + i]
        X_21 = row[6272 + i]
        M_AV_13 = row[6912 + i]
        X_13 = row[7488 + i]
        M_AV_0 = row[16960 + i]
        M_AV_11 = row[6080 + i]
        X_11 = row[8000 + i]
        M_AV = row[4416 + i] = M_AV_0 + M_AV_11 * X_11 + M_AV_13 * X_13 + M_AV_21 * X_21
        s_R1 = row[4800 + i]
        c_R1 = row[4736 + i]
        X_6 = row[9664 + i]
        R_Q1X = row[4480 + i] = X_21 - X_6 + c_R1 * X_11 + s_R1 * X_13
        # Compatibility
        s_P1 = row[1728 + i]
        X_2 = row[8640 + i]
        c_P1 = row[1664 + i]
        X_1 = row[8896 + i]
        k_904 = row[4544 + i] = s_P1 * X_2 - c_P1 * X_1
        k_905 = row[4608 + i] = -s_P1 * X_1 - c_P1 * X_2
        X_5 = row[8192 + i]
        X_4 = row[8576 + i]
        k_906 = row[4672 + i] = s_P1 * X_5 - c_P1 * X_4
        k_907 = -s_P1 * X_4 - c_P1 * X_5
        X_3 = row[1600 + i]
        t236 = -k23 * X_3
        M_y5 = k_907 - t236
        M_z5 = k23 * k_905
        k_908 = M_y5 - t236
        k_909 = row[5056 + i] = M_z5 + M_z5
        # Superposition
        R_P1Y = row[10560 + i]
        R_P1X = row[10240 + i]
        k_910 = row[5120 + i] = s_P1 * R_P1Y - c_P1 * R_P1X
        k_911 = row[5184 + i] = -s_P1 * R_P1X - c_P1 * R_P1Y
        M_P1V = row[10176 + i]
        M_P1U = row[10048 + i]
        k_912 = row[5248 + i] = s_P1 * M_P1V - c_P1 * M_P1U
        k_913 = -s_P1 * M_P1U - c_P1 * M_P1V
        M_y2 = row[5376 + i] = k_913 - t236
        M_z2 = -k23 * k_911
        k_914 = M_y2 - t236
        k_915 = row[5440 + i] = M_z2 + M_z2
        # Compatibility
        t237 = k23 * k_904
        M_z4 = t237 - k_908
        k_917 = t237 + M_z4
        # Superposition
        M_y3 = row[5504 + i] = -k_912 - M_z2
        t238 = k23 * k_910
        M_z3 = row[5568 + i] = k_914 + t238
        k_919 = t238 + M_z3
        k_920 = k_919 - k_917
        k_921 = k_909 - k_915
        R_AZ = row[10752 + i]
        M_y1 = row[5632 + i] = k_920 + k23 * R_AZ
        R_AY = row[10688 + i]
        M_z1 = row[5696 + i] = k_921 - k23 * R_AY
        # Compatibility
        s_Q1 = row[2560 + i]
        c_Q1 = row[2496 + i]
        X_8 = row[5952 + i]
        k_923 = s_Q1 * X_6 - c_Q1 * X_8
        X_10 = row[9344 + i]
        X_9 = row[2432 + i]
        k_924 = -s_Q1 * X_10 - c_Q1 * X_9
        t239 = -k23 * k_923
        M_y9 = k_924 + t239
        k_926 = row[5824 + i] = t239 + M_y9
        # Superposition
        R_Q1Z = row[9920 + i]
        k_928 = row[5888 + i] = -c_Q1 * R_Q1X - s_Q1 * R_Q1Z
        k_929 = row[6016 + i] = s_Q1 * R_Q1X - c_Q1 * R_Q1Z


def compatibility_9(row, const, table, lanes):
    k23 = const[42]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    for i in range(lanes & 120):
        # Superposition
        s_Q1 = row[2560 + i]
        M_Q1V = row[8448 + i]
        c_Q1 = row[2496 + i]
        M_Q1U = row[8768 + i]
        k_930 = s_Q1 * M_Q1V - c_Q1 * M_Q1U
        k_931 = s_Q1 * M_Q1U + c_Q1 * M_Q1V
        k_929 = row[6016 + i]
        t240 = k23 * k_929
        M_y8 = row[6080 + i] = -k_930 - t240
        k_928 = row[5888 + i]
        M_z8 = row[6144 + i] = k23 * k_928 - k_931
        k_932 = M_y8 - t240
        # Compatibility
        X_2 = row[8640 + i]
        t241 = -k23 * X_2
        X_4 = row[8576 + i]
        M_y7 = X_4 - t241
        X_1 = row[8896 + i]
        t242 = -k23 * X_1
        X_5 = row[8192 + i]
        M_z7 = -X_5 - t242
        k_933 = M_y7 - t241
        k_934 = M_z7 - t242
        k_926 = row[5824 + i]
        k_935 = k_926 - k_932 + k_933
        R_P1Y = row[10560 + i]
        M_y6 = row[6208 + i] = k_935 - k23 * R_P1Y
        R_P1X = row[10240 + i]
        M_z6 = row[6336 + i] = k_934 - k23 * R_P1X
        X_12 = row[8512 + i]
        t243 = n_R1y_3 * X_12
        k_427 = row[7936 + i]
        X_13 = row[7488 + i]
        k_420 = row[12864 + i]
        X_11 = row[8000 + i]
        k_937 = -k_420 * X_11 - t243 - k_427 * X_13
        t244 = n_R1z_3 * X_12
        k_428 = row[8256 + i]
        k_421 = row[12928 + i]
        k_938 = -k_421 * X_11 - t244 - k_428 * X_13
        X_14 = row[9792 + i]
        X_15 = row[9024 + i]
        k_940 = -k_420 * X_14 - k_427 * X_15
        k_941 = -k_421 * X_14 - k_428 * X_15
        t245 = k23 * k_938
        M_y_18 = row[6400 + i] = k_940 - t245
        t246 = -k23 * k_937
        M_z_18 = row[6464 + i] = k_941 - t246
        k_942 = M_y_18 - t245
        k_943 = M_z_18 - t246
        # Superposition
        R_R1Z = row[2176 + i]
        R_R1X = row[7680 + i]
        k_944 = row[6528 + i] = -t243 - k_420 * R_R1X - k_427 * R_R1Z
        k_945 = row[6592 + i] = -t244 - k_421 * R_R1X - k_428 * R_R1Z
        s_R1 = row[4800 + i]
        M_R1V = row[8704 + i]
        c_R1 = row[4736 + i]
        M_R1U = row[7616 + i]
        k_946 = row[6656 + i] = s_R1 * M_R1V - c_R1 * M_R1U
        k_947 = k_427 * M_R1V - k_420 * M_R1U
        k_948 = k_428 * M_R1V - k_421 * M_R1U
        t247 = k23 * k_945
        M_y_15 = row[6720 + i] = k_947 - t247
        t248 = -k23 * k_944
        M_z_15 = row[6848 + i] = t248 - k_948
        k_949 = M_y_15 - t247
        k_950 = t248 + M_z_15
        # Compatibility
        X_8 = row[5952 + i]
        M_y_14 = -k23 * X_8
        X_7 = row[9600 + i]
        t249 = row[6912 + i] = k23 * X_7
        X_10 = row[9344 + i]
        M_z_14 = X_10 - t249
        k_951 = row[6976 + i] = M_y_14 + M_y_14
        k_952 = M_z_14 - t249
        T_17 = row[7040 + i] = -n_R1y_3 * k_942 - n_R1z_3 * k_943
        # Superposition
        V_z_16 = row[7104 + i] = n_R1z_3 * k_944 - n_R1y_3 * k_945
        T_16 = row[7168 + i] = n_R1y_3 * k_949 - n_R1z_3 * k_950
        M_y_16 = row[7232 + i] = k23 * V_z_16 - k_946
        X_21 = row[6272 + i]
        M_z_16 = row[7360 + i] = n_R1z_3 * k_949 + n_R1y_3 * k_950 - k23 * X_21
        # Compatibility
        X_9 = row[2432 + i]
        M_y_13 = X_9 + M_y_14
        X_6 = row[9664 + i]
        t250 = k23 * X_6
        M_z_13 = k_952 + t250
        k_957 = M_y_14 + M_y_13
        k_958 = t250 + M_z_13
        k_821 = row[19648 + i]
        k_960 = row[7424 + i] = k_957 - k_821
        k_822 = row[19840 + i]
        k_961 = row[9088 + i] = k_822 - k_951
        M_z_12_0 = row[19904 + i]
        k_962 = row[9152 + i] = M_z_12_0 + k_958


def compatibility_10(row, const, table, lanes):
    k23 = const[42]
    k107 = const[146]
    for i in range(lanes & 120):
        # Compatibility
        R_Q1Z = row[9920 + i]
        t251 = k23 * R_Q1Z
        k_960 = row[7424 + i]
        M_y_12 = row[5824 + i] = k_960 + t251
        R_Q1X = row[4480 + i]
        t252 = -k23 * R_Q1X
        k_962 = row[9152 + i]
        M_z_12 = row[6272 + i] = k_962 + t252
        k_963 = t252 + M_z_12
        k_961 = row[9088 + i]
        M_y_11 = row[9216 + i] = k_961 + t251
        t249 = row[6912 + i]
        M_z_11 = row[10880 + i] = k_963 - t249
        X_13 = row[7488 + i]
        t253 = k23 * X_13
        X_14 = row[9792 + i]
        M_y_22 = X_14 - t253
        X_11 = row[8000 + i]
        t254 = -k23 * X_11
        X_15 = row[9024 + i]
        M_z_22 = X_15 - t254
        k_964 = M_y_22 - t253
        k_965 = M_z_22 - t254
        s_S1 = row[3456 + i]
        X_16 = row[8128 + i]
        c_S1 = row[3392 + i]
        X_17 = row[9856 + i]
        k_967 = -s_S1 * X_16 - c_S1 * X_17
        X_20 = row[7744 + i]
        X_19 = row[9728 + i]
        k_968 = s_S1 * X_20 - c_S1 * X_19
        t255 = k23 * k_967
        M_y_20 = k_968 + t255
        k_970 = t255 + M_y_20
        # Superposition
        R_S1Y = row[7296 + i]
        R_S1X = row[6784 + i]
        k_972 = row[10944 + i] = s_S1 * R_S1Y - c_S1 * R_S1X
        k_973 = row[11008 + i] = -s_S1 * R_S1X - c_S1 * R_S1Y
        M_S1V = row[7552 + i]
        M_S1U = row[9984 + i]
        k_974 = s_S1 * M_S1V - c_S1 * M_S1U
        k_975 = -s_S1 * M_S1U - c_S1 * M_S1V
        t256 = k23 * k_973
        M_y_19 = row[11072 + i] = t256 - k_974
        M_z_19 = row[11136 + i] = k_975 + k23 * k_972
        k_976 = t256 + M_y_19
        k_977 = k_964 + k_970 - k_976
        R_R1Z = row[2176 + i]
        M_y_21 = row[11200 + i] = k_977 + k23 * R_R1Z
        # Compatibility
        R_R1X = row[7680 + i]
        M_z_21 = row[11264 + i] = k_965 - k23 * R_R1X
        X_18 = row[8064 + i]
        t257 = k23 * X_18
        M_y_27 = -X_20 - t257
        M_z_27 = -k23 * X_17
        k_978 = M_y_27 - t257
        k_979 = row[11328 + i] = M_z_27 + M_z_27
        # Superposition
        M_y_24 = row[11392 + i] = -M_S1V - t257
        M_z_24 = k23 * R_S1Y
        k_980 = M_y_24 - t257
        k_981 = row[11456 + i] = M_z_24 + M_z_24
        # Compatibility
        t258 = -k23 * X_16
        M_z_26 = k_978 - t258
        k_983 = M_z_26 - t258
        # Superposition
        M_y_25 = row[11520 + i] = M_z_24 - M_S1U
        t259 = -k23 * R_S1X
        M_z_25 = row[11584 + i] = -k_980 - t259
        k_985 = M_z_25 - t259
        k_986 = k_985 - k_983
        k_987 = k_979 - k_981
        R_BZ = row[10368 + i]
        M_y_23 = row[11648 + i] = k23 * R_BZ - k_986
        R_BY = row[10432 + i]
        M_z_23 = row[11712 + i] = k_987 + k23 * R_BY
        # Virtual power
        thetadot_B = row[3200 + i]
        M_driveA_vp = row[11776 + i] = thetadot_B * k107
        # Results: joints
        cos_theta_1 = row[1536 + i]
        R_AY = row[10688 + i]
        sin_theta_1 = row[1472 + i]
        R_AZ = row[10752 + i]
        R_Ay = row[11840 + i] = cos_theta_1 * R_AY - sin_theta_1 * R_AZ
        R_Az = row[11904 + i] = sin_theta_1 * R_AY + cos_theta_1 * R_AZ
        M_AU = row[10816 + i]
        M_AV = row[4416 + i]
        M_Ay = row[11968 + i] = cos_theta_1 * M_AU - sin_theta_1 * M_AV
        M_Az = row[12032 + i] = sin_theta_1 * M_AU + cos_theta_1 * M_AV
        R_AX = row[10624 + i]
        R_A = row[12096 + i] = np.sqrt(R_AX * R_AX + R_Ay * R_Ay + R_Az * R_Az)


def results_1(row, const, table, lanes):
    L = const[3]
    n_R1y_3 = const[11]
    f_Vy5 = const[50]
    k_541 = const[52]
    f_N5 = const[48]
    f_T2 = const[53]
    f_Mz5 = const[51]
    for i in range(lanes & 120):
        # Unit loads: case P1
        k_482 = row[13632 + i]
        t106 = row[2304 + i]
        R_R1Z_P1 = row[6912 + i] = k_482 * t106
        k_484 = row[13760 + i]
        R_S1X_P1 = row[7424 + i] = -k_484 * t106
        k_486 = row[13888 + i]
        R_S1Y_P1 = row[9152 + i] = k_486 * t106
        k_487 = row[13952 + i]
        M_S1V_P1 = row[12160 + i] = -k_487 * t106
        s_S1 = row[3456 + i]
        k_441 = row[8832 + i]
        M_R1U_P1 = row[12224 + i] = k_441 * R_S1X_P1 - L * R_R1Z_P1 - s_S1 * M_S1V_P1
        c_S1 = row[3392 + i]
        R_R1X_P1 = row[12288 + i] = c_S1 * R_S1X_P1 - s_S1 * R_S1Y_P1
        k_431 = row[8384 + i]
        k_424 = row[7872 + i]
        k_421 = row[12928 + i]
        k_459 = row[9408 + i]
        k_460 = row[9472 + i]
        M_Q1V_P1 = k_459 * R_S1X_P1 + k_460 * R_S1Y_P1 - k_421 * M_R1U_P1 - k_424 * R_R1X_P1 - k_431 * R_R1Z_P1
        k_442 = row[8960 + i]
        M_R1V_P1 = row[12352 + i] = -k_442 * R_S1X_P1 - k_441 * R_S1Y_P1
        R_R1Y_P1 = row[12416 + i] = s_S1 * R_S1X_P1 + c_S1 * R_S1Y_P1
        M_S1U_P1 = row[12480 + i] = L * R_S1Y_P1
        k_427 = row[7936 + i]
        k_420 = row[12864 + i]
        R_Q1Y_P1 = row[12544 + i] = k_420 * R_R1X_P1 + n_R1y_3 * R_R1Y_P1 + k_427 * R_R1Z_P1
        s_Q1 = row[2560 + i]
        k_1067 = row[12608 + i] = s_Q1 * M_Q1V_P1
        M_P1U_P1 = row[12672 + i] = L * R_Q1Y_P1 - k_1067
        s_P1 = row[1728 + i]
        R_AX_P1 = row[12992 + i] = -s_P1 * R_Q1Y_P1
        c_P1 = row[1664 + i]
        R_AY_P1 = row[13056 + i] = c_P1 * R_Q1Y_P1
        M_y2_P1 = row[13120 + i] = -s_P1 * M_P1U_P1
        x_Q1 = row[2048 + i]
        M_AU_P1 = row[13184 + i] = x_Q1 * R_Q1Y_P1 - M_y2_P1
        # Results: elastic motions
        X_3 = row[1600 + i]
        k_990 = row[13248 + i] = -f_Vy5 * X_3
        k_905 = row[4608 + i]
        k_991 = row[13312 + i] = k_541 * k_905
        k_910 = row[5120 + i]
        k_992 = row[13376 + i] = f_N5 * k_910
        k_911 = row[5184 + i]
        k_993 = row[13440 + i] = f_Vy5 * k_911
        k_912 = row[5248 + i]
        k_994 = row[13504 + i] = f_T2 * k_912
        M_y2 = row[5376 + i]
        k_995 = row[13568 + i] = f_Mz5 * M_y2
        k_996 = row[13696 + i] = -k_541 * k_911
        k_997 = row[13824 + i] = f_N5 * X_3
        k_909 = row[5056 + i]
        k_998 = row[14016 + i] = -f_T2 * k_909
        k_999 = row[14080 + i] = -f_Vy5 * k_910
        k_915 = row[5440 + i]
        k_1000 = row[14144 + i] = -f_T2 * k_915
        M_y3 = row[5504 + i]
        k_1001 = row[14208 + i] = f_Mz5 * M_y3
        M_z3 = row[5568 + i]
        k_1002 = row[14272 + i] = f_Mz5 * M_z3
        R_AX = row[10624 + i]
        k_1003 = row[14336 + i] = -f_N5 * R_AX
        R_AY = row[10688 + i]
        k_1004 = row[14400 + i] = -f_Vy5 * R_AY
        R_AZ = row[10752 + i]
        k_1005 = row[14464 + i] = -f_Vy5 * R_AZ
        M_y1 = row[5632 + i]
        k_1006 = row[14592 + i] = f_Mz5 * M_y1
        M_z1 = row[5696 + i]
        k_1007 = row[14656 + i] = f_Mz5 * M_z1
        X_7 = row[9600 + i]
        k_1008 = row[14720 + i] = f_N5 * X_7
        k_928 = row[5888 + i]
        k_1009 = row[14784 + i] = -f_Vy5 * k_928
        k_929 = row[6016 + i]
        k_1010 = row[14848 + i] = -f_Vy5 * k_929
        M_y8 = row[6080 + i]
        k_1011 = row[14912 + i] = f_Mz5 * M_y8
        M_z8 = row[6144 + i]
        k_1012 = row[14976 + i] = f_Mz5 * M_z8
        R_P1X = row[10240 + i]
        k_1013 = row[15040 + i] = -f_Vy5 * R_P1X
        R_P1Y = row[10560 + i]
        k_1014 = row[15104 + i] = f_Vy5 * R_P1Y
        M_y6 = row[6208 + i]
        k_1015 = row[15168 + i] = f_Mz5 * M_y6
        M_z6 = row[6336 + i]
        k_1016 = row[15232 + i] = f_Mz5 * M_z6
        k_944 = row[6528 + i]
        k_1019 = row[15296 + i] = f_Vy5 * k_944
        k_945 = row[6592 + i]
        k_1020 = row[15360 + i] = -f_Vy5 * k_945
        k_946 = row[6656 + i]
        k_1021 = row[15424 + i] = f_T2 * k_946


def results_2(row, const, table, lanes):
    f_Mz5 = const[51]
    f_Vy5 = const[50]
    k_541 = const[52]
    f_N5 = const[48]
    f_T2 = const[53]
    k23 = const[42]
    n_R1z_3 = const[12]
    M_y_18_12 = const[46]
    n_R1y_3 = const[11]
    k102 = const[137]
    for i in range(lanes & 120):
        # Results: elastic motions
        M_y_15 = row[6720 + i]
        k_1022 = row[2048 + i] = f_Mz5 * M_y_15
        M_z_15 = row[6848 + i]
        k_1023 = row[4608 + i] = f_Mz5 * M_z_15
        X_7 = row[9600 + i]
        k_1024 = row[5056 + i] = -f_Vy5 * X_7
        X_8 = row[5952 + i]
        k_1025 = row[5184 + i] = -k_541 * X_8
        X_12 = row[8512 + i]
        k_1026 = row[5376 + i] = f_N5 * X_12
        T_17 = row[7040 + i]
        k_1027 = row[5440 + i] = f_T2 * T_17
        V_z_16 = row[7104 + i]
        k_1028 = row[5504 + i] = f_Vy5 * V_z_16
        T_16 = row[7168 + i]
        k_1029 = row[5568 + i] = f_T2 * T_16
        M_y_16 = row[7232 + i]
        k_1030 = row[5632 + i] = f_Mz5 * M_y_16
        M_z_16 = row[7360 + i]
        k_1031 = row[5696 + i] = f_Mz5 * M_z_16
        k_951 = row[6976 + i]
        k_1032 = row[5888 + i] = f_T2 * k_951
        R_Q1Z = row[9920 + i]
        k_1033 = row[6016 + i] = -f_Vy5 * R_Q1Z
        k_961 = row[9088 + i]
        k_1034 = row[6080 + i] = -f_T2 * k_961
        M_y_12 = row[5824 + i]
        k_1035 = row[6144 + i] = f_Mz5 * M_y_12
        M_z_12 = row[6272 + i]
        k_1036 = row[6208 + i] = f_Mz5 * M_z_12
        M_Q1U = row[8768 + i]
        k_1037 = row[6336 + i] = -f_T2 * M_Q1U
        M_y_11 = row[9216 + i]
        k_1038 = row[6528 + i] = f_Mz5 * M_y_11
        M_z_11 = row[10880 + i]
        k_1039 = row[6592 + i] = f_Mz5 * M_z_11
        X_18 = row[8064 + i]
        k_1040 = row[6656 + i] = f_N5 * X_18
        k_972 = row[10944 + i]
        k_1041 = row[15488 + i] = -f_Vy5 * k_972
        k_973 = row[11008 + i]
        k_1042 = row[15552 + i] = f_Vy5 * k_973
        M_y_19 = row[11072 + i]
        k_1043 = row[15616 + i] = f_Mz5 * M_y_19
        M_z_19 = row[11136 + i]
        k_1044 = row[15680 + i] = f_Mz5 * M_z_19
        R_R1X = row[7680 + i]
        k_1045 = row[15744 + i] = -f_Vy5 * R_R1X
        R_R1Z = row[2176 + i]
        k_1046 = row[15808 + i] = -f_Vy5 * R_R1Z
        M_y_21 = row[11200 + i]
        k_1047 = row[15872 + i] = f_Mz5 * M_y_21
        M_z_21 = row[11264 + i]
        k_1048 = row[15936 + i] = f_Mz5 * M_z_21
        k_1049 = row[16000 + i] = f_Vy5 * X_18
        X_17 = row[9856 + i]
        k_1050 = row[16064 + i] = -k_541 * X_17
        R_S1X = row[6784 + i]
        k_1051 = row[16128 + i] = -f_N5 * R_S1X
        R_S1Y = row[7296 + i]
        k_1052 = row[16192 + i] = -f_Vy5 * R_S1Y
        M_S1U = row[9984 + i]
        k_1053 = row[16256 + i] = -f_T2 * M_S1U
        M_y_24 = row[11392 + i]
        k_1054 = row[16320 + i] = f_Mz5 * M_y_24
        k_1055 = row[16384 + i] = k_541 * R_S1Y
        k_979 = row[11328 + i]
        k_1056 = row[16448 + i] = -f_T2 * k_979
        k_1057 = row[16512 + i] = -f_Vy5 * R_S1X
        k_981 = row[11456 + i]
        k_1058 = row[16576 + i] = -f_T2 * k_981
        M_y_25 = row[11520 + i]
        k_1059 = row[16640 + i] = f_Mz5 * M_y_25
        M_z_25 = row[11584 + i]
        k_1060 = row[16704 + i] = f_Mz5 * M_z_25
        R_BX = row[10496 + i]
        k_1061 = row[16768 + i] = f_N5 * R_BX
        R_BY = row[10432 + i]
        k_1062 = row[16832 + i] = f_Vy5 * R_BY
        R_BZ = row[10368 + i]
        k_1063 = row[16960 + i] = -f_Vy5 * R_BZ
        M_y_23 = row[11648 + i]
        k_1064 = row[17024 + i] = f_Mz5 * M_y_23
        M_z_23 = row[11712 + i]
        k_1065 = row[17088 + i] = f_Mz5 * M_z_23
        c_P1 = row[1664 + i]
        M_P1U_P1 = row[12672 + i]
        T_2_P1 = row[17152 + i] = -c_P1 * M_P1U_P1
        R_AY_P1 = row[13056 + i]
        M_z2_P2 = row[17216 + i] = k23 * R_AY_P1
        M_z2_P1 = row[17280 + i] = 1.0 + M_z2_P2
        k_1066 = row[17344 + i] = M_z2_P2 + M_z2_P1
        M_y3_P1 = row[17408 + i] = -T_2_P1 - M_z2_P2
        M_y2_P1 = row[13120 + i]
        R_AX_P1 = row[12992 + i]
        M_z3_P1 = row[17472 + i] = M_y2_P1 - k23 * R_AX_P1
        M_z1_P1 = row[17536 + i] = -M_z2_P2 - k_1066
        R_Q1Y_P1 = row[12544 + i]
        M_z_15_P1 = row[17600 + i] = k23 * R_Q1Y_P1
        k_1067 = row[12608 + i]
        M_y6_P1 = row[17664 + i] = k_1067 - M_z_15_P1
        s_R1 = row[4800 + i]
        M_R1V_P1 = row[12352 + i]
        c_R1 = row[4736 + i]
        M_R1U_P1 = row[12224 + i]
        T_15_P1 = row[17728 + i] = s_R1 * M_R1V_P1 - c_R1 * M_R1U_P1
        k_1068 = M_z_15_P1 + M_z_15_P1
        V_z_16_P1 = row[17792 + i] = -n_R1z_3 * R_Q1Y_P1
        M_y_16_P1 = row[17856 + i] = -T_15_P1 - M_y_18_12 * R_Q1Y_P1
        M_z_16_P1 = row[17920 + i] = n_R1y_3 * k_1068
        t260 = -k102 * R_Q1Y_P1
        M_z_10_P1 = row[17984 + i] = -k_1068 - t260
        M_z_12_P1 = row[18048 + i] = M_z_10_P1 - t260
        M_z_11_P1 = row[18112 + i] = M_z_12_P1 - M_z_15_P1
        R_R1Y_P1 = row[12416 + i]
        M_y_19_P1 = row[18176 + i] = M_z_16_P1 - k23 * R_R1Y_P1
        R_R1X_P1 = row[12288 + i]
        M_z_19_P1 = row[18240 + i] = -M_R1V_P1 - k23 * R_R1X_P1
        R_R1Z_P1 = row[6912 + i]
        M_y_21_P1 = row[18304 + i] = k23 * R_R1Z_P1


def results_3(row, const, table, lanes):
    k23 = const[42]
    for i in range(lanes & 120):
        # Results: elastic motions
        M_S1V_P1 = row[12160 + i]
        M_y_21_P1 = row[18304 + i]
        M_y_24_P1 = -M_S1V_P1 - M_y_21_P1
        R_S1Y_P1 = row[9152 + i]
        M_z_24_P1 = k23 * R_S1Y_P1
        k_1069 = M_y_24_P1 - M_y_21_P1
        R_S1X_P1 = row[7424 + i]
        M_z_25_P1 = k23 * R_S1X_P1 - k_1069
        M_R1U_P1 = row[12224 + i]
        M_y_23_P1 = M_R1U_P1 - M_y_21_P1
        M_S1U_P1 = row[12480 + i]
        M_z_23_P1 = -M_S1U_P1 - M_z_24_P1
        R_R1Z_P1 = row[6912 + i]
        k_1040 = row[6656 + i]
        R_R1Y_P1 = row[12416 + i]
        k_1026 = row[5376 + i]
        R_Q1Y_P1 = row[12544 + i]
        k_1008 = row[14720 + i]
        R_AY_P1 = row[13056 + i]
        k_993 = row[13440 + i]
        k_1052 = row[16192 + i]
        t261 = row[5824 + i] = 2.0 * (R_AY_P1 * k_993 + R_S1Y_P1 * k_1052 - R_Q1Y_P1 * k_1008 - R_R1Y_P1 * k_1026 - R_R1Z_P1 * k_1040)
        M_y2_P1 = row[13120 + i]
        k_995 = row[13568 + i]
        t262 = row[6272 + i] = M_y2_P1 * k_995
        k_1001 = row[14208 + i]
        M_y3_P1 = row[17408 + i]
        t263 = row[6720 + i] = -k_1001 * M_y3_P1
        k_1015 = row[15168 + i]
        M_y6_P1 = row[17664 + i]
        t264 = row[6848 + i] = k_1015 * M_y6_P1
        k_1030 = row[5632 + i]
        M_y_16_P1 = row[17856 + i]
        t265 = row[6976 + i] = -k_1030 * M_y_16_P1
        k_1043 = row[15616 + i]
        M_y_19_P1 = row[18176 + i]
        t266 = row[7040 + i] = -k_1043 * M_y_19_P1
        k_1047 = row[15872 + i]
        t267 = row[7104 + i] = k_1047 * M_y_21_P1
        k_1064 = row[17024 + i]
        t268 = row[7168 + i] = k_1064 * M_y_23_P1
        k_1054 = row[16320 + i]
        t269 = row[7232 + i] = -k_1054 * M_y_24_P1
        k_1007 = row[14656 + i]
        M_z1_P1 = row[17536 + i]
        t270 = row[7360 + i] = k_1007 * M_z1_P1
        k_1002 = row[14272 + i]
        M_z3_P1 = row[17472 + i]
        t271 = row[9088 + i] = k_1002 * M_z3_P1
        k_861 = row[22656 + i]
        M_z_10_P1 = row[17984 + i]
        t272 = row[9216 + i] = -k_861 * M_z_10_P1
        k_1039 = row[6592 + i]
        M_z_11_P1 = row[18112 + i]
        t273 = row[10880 + i] = -k_1039 * M_z_11_P1
        k_1036 = row[6208 + i]
        M_z_12_P1 = row[18048 + i]
        t274 = row[10944 + i] = k_1036 * M_z_12_P1
        k_1023 = row[4608 + i]
        M_z_15_P1 = row[17600 + i]
        t275 = row[11008 + i] = k_1023 * M_z_15_P1
        k_1031 = row[5696 + i]
        M_z_16_P1 = row[17920 + i]
        t276 = row[11072 + i] = -k_1031 * M_z_16_P1
        k_1044 = row[15680 + i]
        M_z_19_P1 = row[18240 + i]
        t277 = row[11136 + i] = -k_1044 * M_z_19_P1
        k_1065 = row[17088 + i]
        t278 = row[11200 + i] = -k_1065 * M_z_23_P1
        k_1055 = row[16384 + i]
        t279 = row[11264 + i] = k_1055 * M_z_24_P1
        k_1060 = row[16704 + i]
        t280 = row[11328 + i] = -k_1060 * M_z_25_P1
        R_AX_P1 = row[12992 + i]
        k_999 = row[14080 + i]
        t281 = row[11392 + i] = R_AX_P1 * k_999
        k_1014 = row[15104 + i]
        t282 = row[11456 + i] = R_Q1Y_P1 * k_1014
        R_R1X_P1 = row[12288 + i]
        k_1041 = row[15488 + i]
        t283 = row[11520 + i] = -R_R1X_P1 * k_1041
        k_1049 = row[16000 + i]
        t284 = row[11584 + i] = -R_R1Z_P1 * k_1049
        k_1063 = row[16960 + i]
        t285 = row[11648 + i] = R_R1Z_P1 * k_1063
        k_1021 = row[15424 + i]
        T_15_P1 = row[17728 + i]
        t286 = row[11712 + i] = -k_1021 * T_15_P1
        k_1029 = row[5568 + i]
        t287 = row[12352 + i] = k_1029 * T_15_P1
        k_994 = row[13504 + i]
        T_2_P1 = row[17152 + i]
        t288 = row[12672 + i] = -k_994 * T_2_P1
        k_1028 = row[5504 + i]
        V_z_16_P1 = row[17792 + i]
        t289 = row[18368 + i] = -k_1028 * V_z_16_P1
        thetadot_P1 = row[3008 + i]
        k_839 = row[21376 + i]
        t290 = row[18432 + i] = -thetadot_P1 * k_839
        M_AU_P1 = row[13184 + i]
        k_1006 = row[14592 + i]
        t291 = row[18496 + i] = -M_AU_P1 * k_1006
        k_1053 = row[16256 + i]
        t292 = row[18560 + i] = -M_S1U_P1 * k_1053
        k_1058 = row[16576 + i]
        t293 = row[18624 + i] = -M_S1U_P1 * k_1058
        k_1048 = row[15936 + i]
        t294 = row[18688 + i] = k_1048 * M_z_19_P1
        k_1059 = row[16640 + i]
        t295 = row[18752 + i] = -k_1059 * M_z_24_P1
        k_1003 = row[14336 + i]
        t296 = row[18816 + i] = -R_AX_P1 * k_1003
        k_992 = row[13376 + i]
        t297 = row[18880 + i] = -R_AX_P1 * k_992
        k_1004 = row[14400 + i]
        t298 = row[18944 + i] = R_AY_P1 * k_1004
        k_1019 = row[15296 + i]
        t299 = row[19008 + i] = R_Q1Y_P1 * k_1019
        k_1024 = row[5056 + i]
        t300 = row[19072 + i] = R_Q1Y_P1 * k_1024
        k_857 = row[22400 + i]
        t301 = row[19136 + i] = k_857 * R_Q1Y_P1
        k_1045 = row[15744 + i]
        t302 = row[19200 + i] = R_R1X_P1 * k_1045
        k_1042 = row[15552 + i]
        t303 = row[19264 + i] = R_R1Y_P1 * k_1042
        k_1046 = row[15808 + i]
        t304 = row[19328 + i] = R_R1Z_P1 * k_1046
        k_1051 = row[16128 + i]
        t305 = row[19392 + i] = R_S1X_P1 * k_1051
        k_1057 = row[16512 + i]
        t306 = row[19456 + i] = R_S1X_P1 * k_1057
        k_1061 = row[16768 + i]
        t307 = row[19520 + i] = R_S1X_P1 * k_1061
        k_1062 = row[16832 + i]
        t308 = row[19584 + i] = -R_S1Y_P1 * k_1062
        k_1067 = row[12608 + i]
        k_1011 = row[14912 + i]
        t309 = row[19648 + i] = -k_1067 * k_1011
        k_996 = row[13696 + i]
        M_z2_P1 = row[17280 + i]
        k_1012 = row[14976 + i]
        t310 = k_1012 - t261 + t262 - t263 + t264 - t265 - t266 + t267 + t268 - t269 + t270 + k_996 * M_z2_P1 + t271 - t272 - t273 + t274 + t275
        t311 = t310 - t276 - t277 - t278 + t279 - t280 + t281 + t282 - t283 - t284 + t285 - t286 + t287 - t288 - t289 - t290 + t291 + t292
        k_1000 = row[14144 + i]
        k_1066 = row[17344 + i]
        t312 = -t293 - t311 + t294 - t295 - t296 - t297 + t298 + t299 + t300 + t301 + t302 + t303 + t304 + t305 + t306 + t307 - t308 + k_1000 * k_1066
        xi_P1 = row[19776 + i] = t309 - t312


def results_4(row, const, table, lanes):
    for i in range(lanes & 120):
        # Results: joints
        sin_theta_1 = row[1472 + i]
        X_3 = row[1600 + i]
        t313 = -sin_theta_1 * X_3
        u_2y = row[1792 + i]
        R_P1X = row[10240 + i]
        v_2y = row[1920 + i]
        R_P1Y = row[10560 + i]
        R_P1y = row[6912 + i] = u_2y * R_P1X + v_2y * R_P1Y + t313
        cos_theta_1 = row[1536 + i]
        t314 = -cos_theta_1 * X_3
        u_2z = row[1856 + i]
        v_2z = row[1984 + i]
        R_P1z = row[7424 + i] = u_2z * R_P1X + v_2z * R_P1Y - t314
        M_P1U = row[10048 + i]
        M_P1V = row[10176 + i]
        M_P1y = row[9152 + i] = u_2y * M_P1U + v_2y * M_P1V
        M_P1z = row[12160 + i] = u_2z * M_P1U + v_2z * M_P1V
        k_910 = row[5120 + i]
        R_P1 = row[12224 + i] = np.sqrt(R_P1y * R_P1y + R_P1z * R_P1z + k_910 * k_910)
        # Results: elastic motions
        M_z2_P2 = row[17216 + i]
        k_1070 = M_z2_P2 + M_z2_P2
        t275 = row[11008 + i]
        t274 = row[10944 + i]
        t273 = row[10880 + i]
        t272 = row[9216 + i]
        t271 = row[9088 + i]
        t270 = row[7360 + i]
        t269 = row[7232 + i]
        t268 = row[7168 + i]
        t267 = row[7104 + i]
        t266 = row[7040 + i]
        t265 = row[6976 + i]
        t264 = row[6848 + i]
        t263 = row[6720 + i]
        t262 = row[6272 + i]
        t261 = row[5824 + i]
        k_1012 = row[14976 + i]
        k_991 = row[13312 + i]
        k_998 = row[14016 + i]
        t315 = k_998 - k_991 + k_1012 - t261 + t262 - t263 + t264 - t265 - t266 + t267 + t268 - t269 + t270 + t271 - t272 - t273 + t274 + t275
        t292 = row[18560 + i]
        t291 = row[18496 + i]
        t290 = row[18432 + i]
        t289 = row[18368 + i]
        t288 = row[12672 + i]
        t287 = row[12352 + i]
        t286 = row[11712 + i]
        t285 = row[11648 + i]
        t284 = row[11584 + i]
        t283 = row[11520 + i]
        t282 = row[11456 + i]
        t281 = row[11392 + i]
        t280 = row[11328 + i]
        t279 = row[11264 + i]
        t278 = row[11200 + i]
        t277 = row[11136 + i]
        t276 = row[11072 + i]
        t316 = t315 - t276 - t277 - t278 + t279 - t280 + t281 + t282 - t283 - t284 + t285 - t286 + t287 - t288 - t289 - t290 + t291 + t292
        t309 = row[19648 + i]
        t308 = row[19584 + i]
        t307 = row[19520 + i]
        t306 = row[19456 + i]
        t305 = row[19392 + i]
        t304 = row[19328 + i]
        t303 = row[19264 + i]
        t302 = row[19200 + i]
        t301 = row[19136 + i]
        t300 = row[19072 + i]
        t299 = row[19008 + i]
        t298 = row[18944 + i]
        t297 = row[18880 + i]
        t296 = row[18816 + i]
        t295 = row[18752 + i]
        t294 = row[18688 + i]
        t293 = row[18624 + i]
        t317 = t293 + t316 - t294 + t295 + t296 + t297 - t298 - t299 - t300 - t301 - t302 - t303 - t304 - t305 - t306 - t307 + t308 + t309
        k_1000 = row[14144 + i]
        k_996 = row[13696 + i]
        xi_P2 = row[12288 + i] = k_996 * M_z2_P2 + t317 - k_1000 * k_1070
        # Results: joints
        X_2 = row[8640 + i]
        X_1 = row[8896 + i]
        R_P2y = row[12416 + i] = t313 + u_2y * X_1 + v_2y * X_2
        R_P2z = row[12480 + i] = u_2z * X_1 - t314 + v_2z * X_2
        X_4 = row[8576 + i]
        X_5 = row[8192 + i]
        M_P2y = row[12544 + i] = u_2y * X_4 + v_2y * X_5
        M_P2z = row[12608 + i] = u_2z * X_4 + v_2z * X_5
        k_904 = row[4544 + i]
        R_P2 = row[12992 + i] = np.sqrt(R_P2y * R_P2y + R_P2z * R_P2z + k_904 * k_904)


def results_5(row, const, table, lanes):
    L = const[3]
    p_R1z_3 = const[13]
    n_R1z_3 = const[12]
    k23 = const[42]
    n_R1y_3 = const[11]
    M_z_18_12 = const[47]
    k102 = const[137]
    for i in range(lanes & 120):
        # Unit loads: case Q1
        k_488 = row[3328 + i]
        t106 = row[2304 + i]
        R_R1Z_Q1 = row[1792 + i] = -k_488 * t106
        k_489 = row[3520 + i]
        R_S1X_Q1 = row[1856 + i] = k_489 * t106
        k_490 = row[3584 + i]
        R_S1Y_Q1 = row[5824 + i] = -k_490 * t106
        k_491 = row[3648 + i]
        M_S1V_Q1 = row[6272 + i] = k_491 * t106
        s_S1 = row[3456 + i]
        k_441 = row[8832 + i]
        M_R1U_Q1 = row[6720 + i] = k_441 * R_S1X_Q1 - L * R_R1Z_Q1 - s_S1 * M_S1V_Q1
        c_S1 = row[3392 + i]
        R_R1X_Q1 = row[6848 + i] = c_S1 * R_S1X_Q1 - s_S1 * R_S1Y_Q1
        k_442 = row[8960 + i]
        M_R1V_Q1 = -k_442 * R_S1X_Q1 - k_441 * R_S1Y_Q1
        R_R1Y_Q1 = row[6976 + i] = s_S1 * R_S1X_Q1 + c_S1 * R_S1Y_Q1
        c_R1 = row[4736 + i]
        t318 = -c_R1 * M_R1U_Q1
        s_R1 = row[4800 + i]
        t319 = s_R1 * M_R1V_Q1
        k_429 = row[8320 + i]
        k_422 = row[7808 + i]
        M_Q1U_Q1 = row[7040 + i] = k_422 * R_R1X_Q1 - t318 + k_429 * R_R1Z_Q1 - t319 - p_R1z_3 * R_R1Y_Q1
        k_428 = row[8256 + i]
        k_421 = row[12928 + i]
        R_Q1Z_Q1 = row[7104 + i] = k_421 * R_R1X_Q1 + n_R1z_3 * R_R1Y_Q1 + k_428 * R_R1Z_Q1
        M_S1U_Q1 = row[7168 + i] = L * R_S1Y_Q1
        k_418 = row[12736 + i]
        M_P1V_Q1 = 1.0 + k_418 * R_Q1Z_Q1
        c_Q1 = row[2496 + i]
        R_P1Z_Q1 = row[7232 + i] = c_Q1 * R_Q1Z_Q1
        s_Q1 = row[2560 + i]
        R_P1X_Q1 = row[7360 + i] = s_Q1 * R_Q1Z_Q1
        c_P1 = row[1664 + i]
        R_AX_Q1 = row[9088 + i] = c_P1 * R_P1X_Q1
        s_P1 = row[1728 + i]
        R_AY_Q1 = row[9216 + i] = s_P1 * R_P1X_Q1
        # Results: elastic motions
        T_2_Q1 = row[10880 + i] = s_P1 * M_P1V_Q1
        k_1071 = -c_P1 * M_P1V_Q1
        t320 = k23 * R_P1Z_Q1
        M_y2_Q1 = row[10944 + i] = k_1071 + t320
        M_z2_Q1 = row[11008 + i] = k23 * R_AY_Q1
        k_1072 = t320 + M_y2_Q1
        k_1073 = row[11072 + i] = M_z2_Q1 + M_z2_Q1
        M_y3_Q1 = row[11136 + i] = -T_2_Q1 - M_z2_Q1
        t321 = -k23 * R_AX_Q1
        M_z3_Q1 = row[11200 + i] = k_1072 + t321
        k_1074 = t321 + M_z3_Q1
        M_y1_Q1 = row[11264 + i] = t320 + k_1074
        M_z1_Q1 = row[11328 + i] = -M_z2_Q1 - k_1073
        k_1075 = -c_Q1 * M_Q1U_Q1
        k_1076 = s_Q1 * M_Q1U_Q1
        M_y8_Q1 = row[11392 + i] = t320 - k_1075
        t322 = k23 * R_P1X_Q1
        M_z8_Q1 = row[11456 + i] = -k_1076 - t322
        M_z6_Q1 = row[11520 + i] = 1.0 - t322
        T_15_Q1 = row[11584 + i] = t318 + t319
        M_y_15_Q1 = row[11648 + i] = k23 * R_Q1Z_Q1
        V_z_16_Q1 = row[11712 + i] = n_R1y_3 * R_Q1Z_Q1
        M_y_16_Q1 = row[12352 + i] = -T_15_Q1 - M_z_18_12 * R_Q1Z_Q1
        M_z_16_Q1 = row[12672 + i] = -n_R1z_3 * M_Q1U_Q1
        k_1077 = row[13056 + i] = -0.5 - k102 * R_Q1Z_Q1
        M_y_11_Q1 = row[13120 + i] = M_y_15_Q1 + k_1077
        M_y_19_Q1 = row[13184 + i] = M_z_16_Q1 - k23 * R_R1Y_Q1
        M_z_19_Q1 = row[13312 + i] = -M_R1V_Q1 - k23 * R_R1X_Q1


def results_6(row, const, table, lanes):
    k23 = const[42]
    k108 = const[147]
    for i in range(lanes & 120):
        # Results: elastic motions
        R_R1Z_Q1 = row[1792 + i]
        M_y_21_Q1 = k23 * R_R1Z_Q1
        M_S1V_Q1 = row[6272 + i]
        M_y_24_Q1 = -M_S1V_Q1 - M_y_21_Q1
        R_S1Y_Q1 = row[5824 + i]
        M_z_24_Q1 = k23 * R_S1Y_Q1
        k_1078 = M_y_24_Q1 - M_y_21_Q1
        R_S1X_Q1 = row[1856 + i]
        M_z_25_Q1 = k23 * R_S1X_Q1 - k_1078
        M_R1U_Q1 = row[6720 + i]
        M_y_23_Q1 = M_R1U_Q1 - M_y_21_Q1
        M_S1U_Q1 = row[7168 + i]
        M_z_23_Q1 = -M_S1U_Q1 - M_z_24_Q1
        k_1040 = row[6656 + i]
        k_1026 = row[5376 + i]
        R_R1Y_Q1 = row[6976 + i]
        k_997 = row[13824 + i]
        R_P1Z_Q1 = row[7232 + i]
        k_1052 = row[16192 + i]
        k_993 = row[13440 + i]
        R_AY_Q1 = row[9216 + i]
        k_1033 = row[6016 + i]
        R_Q1Z_Q1 = row[7104 + i]
        t323 = row[14016 + i] = 2.0 * (-k_993 * R_AY_Q1 - k_1033 * R_Q1Z_Q1 - k_1052 * R_S1Y_Q1 + k_997 * R_P1Z_Q1 + k_1026 * R_R1Y_Q1 + k_1040 * R_R1Z_Q1)
        M_y_10_0 = row[19712 + i]
        t324 = row[17152 + i] = M_y_10_0 * k108
        k_1006 = row[14592 + i]
        M_y1_Q1 = row[11264 + i]
        t325 = row[17216 + i] = -k_1006 * M_y1_Q1
        k_995 = row[13568 + i]
        M_y2_Q1 = row[10944 + i]
        t326 = row[17280 + i] = -k_995 * M_y2_Q1
        k_1001 = row[14208 + i]
        M_y3_Q1 = row[11136 + i]
        t327 = row[17344 + i] = -k_1001 * M_y3_Q1
        k_1011 = row[14912 + i]
        M_y8_Q1 = row[11392 + i]
        t328 = row[17408 + i] = k_1011 * M_y8_Q1
        k_1022 = row[2048 + i]
        M_y_15_Q1 = row[11648 + i]
        t329 = row[17472 + i] = k_1022 * M_y_15_Q1
        k_1035 = row[6144 + i]
        t330 = row[17536 + i] = k_1035 * M_y_15_Q1
        k_1030 = row[5632 + i]
        M_y_16_Q1 = row[12352 + i]
        t331 = row[17600 + i] = k_1030 * M_y_16_Q1
        k_1043 = row[15616 + i]
        M_y_19_Q1 = row[13184 + i]
        t332 = row[17664 + i] = -k_1043 * M_y_19_Q1
        k_1047 = row[15872 + i]
        t333 = row[17728 + i] = -k_1047 * M_y_21_Q1
        k_1064 = row[17024 + i]
        t334 = row[17792 + i] = -k_1064 * M_y_23_Q1
        k_1054 = row[16320 + i]
        t335 = row[17856 + i] = k_1054 * M_y_24_Q1
        k_1007 = row[14656 + i]
        M_z1_Q1 = row[11328 + i]
        t336 = row[17920 + i] = -k_1007 * M_z1_Q1
        k_996 = row[13696 + i]
        M_z2_Q1 = row[11008 + i]
        t337 = row[17984 + i] = k_996 * M_z2_Q1
        k_1002 = row[14272 + i]
        M_z3_Q1 = row[11200 + i]
        t338 = row[18048 + i] = -k_1002 * M_z3_Q1
        k_1016 = row[15232 + i]
        M_z6_Q1 = row[11520 + i]
        t339 = row[18112 + i] = -k_1016 * M_z6_Q1
        k_1012 = row[14976 + i]
        M_z8_Q1 = row[11456 + i]
        t340 = row[18176 + i] = k_1012 * M_z8_Q1
        k_1031 = row[5696 + i]
        M_z_16_Q1 = row[12672 + i]
        t341 = row[18240 + i] = -k_1031 * M_z_16_Q1
        k_1044 = row[15680 + i]
        M_z_19_Q1 = row[13312 + i]
        t342 = row[18304 + i] = k_1044 * M_z_19_Q1
        k_1065 = row[17088 + i]
        t343 = row[18368 + i] = -k_1065 * M_z_23_Q1
        k_1055 = row[16384 + i]
        t344 = row[18432 + i] = k_1055 * M_z_24_Q1
        k_1060 = row[16704 + i]
        t345 = row[18496 + i] = k_1060 * M_z_25_Q1
        k_999 = row[14080 + i]
        R_AX_Q1 = row[9088 + i]
        t346 = row[18560 + i] = k_999 * R_AX_Q1
        k_1009 = row[14784 + i]
        R_P1X_Q1 = row[7360 + i]
        t347 = row[18624 + i] = k_1009 * R_P1X_Q1
        k_1010 = row[14848 + i]
        t348 = row[18688 + i] = -k_1010 * R_P1Z_Q1
        k_1020 = row[15360 + i]
        t349 = row[18752 + i] = k_1020 * R_Q1Z_Q1
        k_1041 = row[15488 + i]
        R_R1X_Q1 = row[6848 + i]
        t350 = row[18816 + i] = k_1041 * R_R1X_Q1
        k_1049 = row[16000 + i]
        t351 = row[18880 + i] = k_1049 * R_R1Z_Q1
        k_1063 = row[16960 + i]
        t352 = row[18944 + i] = -k_1063 * R_R1Z_Q1
        k_1021 = row[15424 + i]
        T_15_Q1 = row[11584 + i]
        t353 = row[19008 + i] = k_1021 * T_15_Q1
        k_1029 = row[5568 + i]
        t354 = row[19072 + i] = -k_1029 * T_15_Q1
        k_994 = row[13504 + i]
        T_2_Q1 = row[10880 + i]
        t355 = row[19136 + i] = -k_994 * T_2_Q1
        k_1028 = row[5504 + i]
        V_z_16_Q1 = row[11712 + i]
        t356 = row[19200 + i] = k_1028 * V_z_16_Q1
        s_P1 = row[1728 + i]
        k_839 = row[21376 + i]
        t357 = row[19264 + i] = -s_P1 * k_839
        k_1037 = row[6336 + i]
        M_Q1U_Q1 = row[7040 + i]
        t358 = row[19328 + i] = -k_1037 * M_Q1U_Q1
        k_1053 = row[16256 + i]
        t359 = row[19392 + i] = -k_1053 * M_S1U_Q1
        k_1058 = row[16576 + i]
        t360 = row[19456 + i] = -k_1058 * M_S1U_Q1
        k_1048 = row[15936 + i]
        t361 = row[19520 + i] = -k_1048 * M_z_19_Q1
        k_1059 = row[16640 + i]
        t362 = row[19584 + i] = -k_1059 * M_z_24_Q1
        k_1003 = row[14336 + i]
        t363 = row[19648 + i] = -k_1003 * R_AX_Q1
        k_992 = row[13376 + i]
        t364 = row[19840 + i] = -k_992 * R_AX_Q1
        k_1004 = row[14400 + i]
        t365 = row[19904 + i] = -k_1004 * R_AY_Q1
        k_1013 = row[15040 + i]
        t366 = row[19968 + i] = -k_1013 * R_P1X_Q1
        k_1005 = row[14464 + i]
        t367 = row[20032 + i] = k_1005 * R_P1Z_Q1
        k_990 = row[13248 + i]
        t368 = row[20096 + i] = k_990 * R_P1Z_Q1
        k_858 = row[22464 + i]
        t369 = row[20160 + i] = -k_858 * R_Q1Z_Q1
        k_1045 = row[15744 + i]
        t370 = row[20224 + i] = -k_1045 * R_R1X_Q1
        k_1042 = row[15552 + i]
        t371 = row[20288 + i] = -k_1042 * R_R1Y_Q1
        k_1046 = row[15808 + i]
        t372 = row[20352 + i] = -k_1046 * R_R1Z_Q1
        k_1051 = row[16128 + i]
        t373 = row[20416 + i] = -k_1051 * R_S1X_Q1
        k_1057 = row[16512 + i]
        t374 = row[20480 + i] = -k_1057 * R_S1X_Q1
        k_1061 = row[16768 + i]
        t375 = row[20544 + i] = -k_1061 * R_S1X_Q1
        k_1062 = row[16832 + i]
        t376 = row[20608 + i] = -k_1062 * R_S1Y_Q1
        k_1000 = row[14144 + i]
        k_1073 = row[11072 + i]
        t377 = row[20672 + i] = -k_1000 * k_1073
        k_1038 = row[6528 + i]
        M_y_11_Q1 = row[13120 + i]
        t378 = -t323 - t324 + t325 + t326 + t327 - t328 - k_1038 * M_y_11_Q1 - t329 - t330 - t331 + t332 + t333 + t334 - t335 + t336 - t337 + t338
        t379 = t339 + t378 - t340 + t341 - t342 + t343 - t344 - t345 - t346 - t347 + t348 - t349 - t350 - t351 + t352 - t353 + t354 + t355
        t380 = t356 - t379 - t357 + t358 + t359 + t360 + t361 + t362 + t363 + t364 + t365 + t366 - t367 - t368 + t369 + t370 + t371 + t372
        k_1034 = row[6080 + i]
        k_1077 = row[13056 + i]
        xi_Q1 = row[20736 + i] = t373 + t380 + t374 + t375 + t376 + t377 - k_1034 * k_1077


def results_7(row, const, table, lanes):
    for i in range(lanes & 120):
        # Results: joints
        s_P1 = row[1728 + i]
        X_7 = row[9600 + i]
        t381 = -s_P1 * X_7
        u_3x = row[2624 + i]
        R_Q1X = row[4480 + i]
        w_3x = row[2752 + i]
        R_Q1Z = row[9920 + i]
        R_Q1x = row[1792 + i] = u_3x * R_Q1X + w_3x * R_Q1Z + t381
        v_2y = row[1920 + i]
        t382 = -v_2y * X_7
        w_3y = row[2816 + i]
        R_Q1y = row[1856 + i] = w_3y * R_Q1Z - t382
        v_2z = row[1984 + i]
        t383 = -v_2z * X_7
        u_3z = row[2688 + i]
        w_3z = row[2880 + i]
        R_Q1z = row[5824 + i] = u_3z * R_Q1X + w_3z * R_Q1Z - t383
        M_Q1U = row[8768 + i]
        M_Q1V = row[8448 + i]
        M_Q1x = row[6272 + i] = u_3x * M_Q1U - w_3x * M_Q1V
        M_Q1y = row[6720 + i] = -w_3y * M_Q1V
        M_Q1z = row[6848 + i] = u_3z * M_Q1U - w_3z * M_Q1V
        R_Q1 = row[6976 + i] = np.sqrt(R_Q1x * R_Q1x + R_Q1y * R_Q1y + R_Q1z * R_Q1z)
        # Results: elastic motions
        t338 = row[18048 + i]
        t337 = row[17984 + i]
        t336 = row[17920 + i]
        t335 = row[17856 + i]
        t334 = row[17792 + i]
        t333 = row[17728 + i]
        t332 = row[17664 + i]
        t331 = row[17600 + i]
        t330 = row[17536 + i]
        t329 = row[17472 + i]
        t328 = row[17408 + i]
        t327 = row[17344 + i]
        t326 = row[17280 + i]
        t325 = row[17216 + i]
        t324 = row[17152 + i]
        t323 = row[14016 + i]
        k_1025 = row[5184 + i]
        k_1032 = row[5888 + i]
        t384 = k_1025 + k_1032 - t323 - t324 + t325 + t326 + t327 - t328 - t329 - t330 - t331 + t332 + t333 + t334 - t335 + t336 - t337 + t338
        t355 = row[19136 + i]
        t354 = row[19072 + i]
        t353 = row[19008 + i]
        t352 = row[18944 + i]
        t351 = row[18880 + i]
        t350 = row[18816 + i]
        t349 = row[18752 + i]
        t348 = row[18688 + i]
        t347 = row[18624 + i]
        t346 = row[18560 + i]
        t345 = row[18496 + i]
        t344 = row[18432 + i]
        t343 = row[18368 + i]
        t342 = row[18304 + i]
        t341 = row[18240 + i]
        t340 = row[18176 + i]
        t339 = row[18112 + i]
        t385 = t339 + t384 - t340 + t341 - t342 + t343 - t344 - t345 - t346 - t347 + t348 - t349 - t350 - t351 + t352 - t353 + t354 + t355
        t372 = row[20352 + i]
        t371 = row[20288 + i]
        t370 = row[20224 + i]
        t369 = row[20160 + i]
        t368 = row[20096 + i]
        t367 = row[20032 + i]
        t366 = row[19968 + i]
        t365 = row[19904 + i]
        t364 = row[19840 + i]
        t363 = row[19648 + i]
        t362 = row[19584 + i]
        t361 = row[19520 + i]
        t360 = row[19456 + i]
        t359 = row[19392 + i]
        t358 = row[19328 + i]
        t357 = row[19264 + i]
        t356 = row[19200 + i]
        t386 = t356 - t385 - t357 + t358 + t359 + t360 + t361 + t362 + t363 + t364 + t365 + t366 - t367 - t368 + t369 + t370 + t371 + t372
        k_1038 = row[6528 + i]
        M_y_15_Q1 = row[11648 + i]
        k_1034 = row[6080 + i]
        M_Q1U_Q1 = row[7040 + i]
        t377 = row[20672 + i]
        t376 = row[20608 + i]
        t375 = row[20544 + i]
        t374 = row[20480 + i]
        t373 = row[20416 + i]
        xi_Q2 = row[7104 + i] = t373 + t386 + t374 + t375 + t376 + t377 - k_1034 * M_Q1U_Q1 - k_1038 * M_y_15_Q1
        # Results: joints
        X_8 = row[5952 + i]
        X_6 = row[9664 + i]
        R_Q2x = row[7168 + i] = t381 + u_3x * X_6 + w_3x * X_8
        R_Q2y = row[7232 + i] = w_3y * X_8 - t382
        R_Q2z = row[7360 + i] = u_3z * X_6 - t383 + w_3z * X_8
        X_10 = row[9344 + i]
        X_9 = row[2432 + i]
        M_Q2x = row[9088 + i] = w_3x * X_10 + u_3x * X_9
        M_Q2y = row[9216 + i] = w_3y * X_10
        M_Q2z = row[10880 + i] = w_3z * X_10 + u_3z * X_9
        R_Q2 = row[10944 + i] = np.sqrt(R_Q2x * R_Q2x + R_Q2y * R_Q2y + R_Q2z * R_Q2z)


def unit_loads_4(row, const, table, lanes):
    k109 = const[148]
    n_R1y_3 = const[11]
    L = const[3]
    n_R1z_3 = const[12]
    p_R1z_3 = const[13]
    for i in range(lanes & 120):
        # Unit loads: case R1
        k_1 = row[2368 + i]
        k_1079 = k_1 * k109
        t106 = row[2304 + i]
        k_488 = row[3328 + i]
        k_495 = row[3712 + i]
        k_482 = row[13632 + i]
        R_R1Z_R1 = row[1920 + i] = -t106 * (k_482 * k_1079 - k_495 - n_R1y_3 * k_488)
        k_484 = row[13760 + i]
        k_498 = row[4224 + i]
        k_489 = row[3520 + i]
        R_S1X_R1 = row[1984 + i] = t106 * (-k_498 - n_R1y_3 * k_489 + k_484 * k_1079)
        k_490 = row[3584 + i]
        k_500 = row[4288 + i]
        k_486 = row[13888 + i]
        R_S1Y_R1 = row[2624 + i] = t106 * (k_500 - k_486 * k_1079 + n_R1y_3 * k_490)
        k_487 = row[13952 + i]
        k_501 = row[4352 + i]
        k_491 = row[3648 + i]
        M_S1V_R1 = row[2688 + i] = t106 * (-k_501 - n_R1y_3 * k_491 + k_487 * k_1079)
        s_S1 = row[3456 + i]
        t387 = row[2752 + i] = s_S1 * M_S1V_R1
        k_441 = row[8832 + i]
        M_R1U_R1 = row[2816 + i] = k_441 * R_S1X_R1 - L * R_R1Z_R1 - t387
        c_S1 = row[3392 + i]
        R_R1X_R1 = row[2880 + i] = c_S1 * R_S1X_R1 - s_S1 * R_S1Y_R1
        k_421 = row[12928 + i]
        t388 = row[5184 + i] = -k_421 * M_R1U_R1
        k_431 = row[8384 + i]
        k_424 = row[7872 + i]
        k_460 = row[9472 + i]
        k_459 = row[9408 + i]
        M_Q1V_R1 = k_459 * R_S1X_R1 - n_R1z_3 + k_460 * R_S1Y_R1 + t388 - k_424 * R_R1X_R1 - k_431 * R_R1Z_R1
        k_442 = row[8960 + i]
        M_R1V_R1 = row[5888 + i] = -k_442 * R_S1X_R1 - k_441 * R_S1Y_R1
        R_R1Y_R1 = row[7040 + i] = s_S1 * R_S1X_R1 + c_S1 * R_S1Y_R1
        c_R1 = row[4736 + i]
        t389 = row[11008 + i] = c_R1 * M_R1U_R1
        s_R1 = row[4800 + i]
        t390 = row[11072 + i] = -s_R1 * M_R1V_R1
        k_429 = row[8320 + i]
        k_422 = row[7808 + i]
        M_Q1U_R1 = row[11136 + i] = t389 + k_422 * R_R1X_R1 + k_429 * R_R1Z_R1 + t390 - p_R1z_3 * R_R1Y_R1
        k_428 = row[8256 + i]
        R_Q1Z_R1 = row[11200 + i] = k_421 * R_R1X_R1 + n_R1z_3 * R_R1Y_R1 + k_428 * R_R1Z_R1
        M_S1U_R1 = row[11264 + i] = L * R_S1Y_R1
        k_427 = row[7936 + i]
        k_420 = row[12864 + i]
        R_Q1Y_R1 = row[11328 + i] = k_420 * R_R1X_R1 + n_R1y_3 * R_R1Y_R1 + k_427 * R_R1Z_R1
        c_Q1 = row[2496 + i]
        t391 = row[11392 + i] = c_Q1 * M_Q1U_R1
        s_Q1 = row[2560 + i]
        t392 = row[11456 + i] = -s_Q1 * M_Q1V_R1
        k_419 = row[12800 + i]
        M_P1U_R1 = row[11520 + i] = L * R_Q1Y_R1 + t391 + t392 - k_419 * R_Q1Z_R1


def results_8(row, const, table, lanes):
    k23 = const[42]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    k102 = const[137]
    for i in range(lanes & 120):
        # Unit loads: case R1
        k_418 = row[12736 + i]
        R_Q1Z_R1 = row[11200 + i]
        M_P1V_R1 = k_418 * R_Q1Z_R1
        c_Q1 = row[2496 + i]
        R_P1Z_R1 = row[2368 + i] = c_Q1 * R_Q1Z_R1
        s_Q1 = row[2560 + i]
        R_P1X_R1 = row[11584 + i] = s_Q1 * R_Q1Z_R1
        c_P1 = row[1664 + i]
        s_P1 = row[1728 + i]
        R_Q1Y_R1 = row[11328 + i]
        R_AX_R1 = row[11648 + i] = c_P1 * R_P1X_R1 - s_P1 * R_Q1Y_R1
        R_AY_R1 = row[11712 + i] = s_P1 * R_P1X_R1 + c_P1 * R_Q1Y_R1
        # Results: elastic motions
        M_P1U_R1 = row[11520 + i]
        T_2_R1 = row[12352 + i] = s_P1 * M_P1V_R1 - c_P1 * M_P1U_R1
        k_1080 = -s_P1 * M_P1U_R1 - c_P1 * M_P1V_R1
        t393 = -k23 * R_P1Z_R1
        M_y2_R1 = row[12672 + i] = k_1080 - t393
        M_z2_R1 = row[13056 + i] = k23 * R_AY_R1
        k_1081 = M_y2_R1 - t393
        k_1082 = row[13120 + i] = M_z2_R1 + M_z2_R1
        M_y3_R1 = row[13184 + i] = -T_2_R1 - M_z2_R1
        t394 = k23 * R_AX_R1
        M_z3_R1 = row[13312 + i] = k_1081 - t394
        k_1083 = M_z3_R1 - t394
        M_y1_R1 = row[14016 + i] = k_1083 - t393
        M_z1_R1 = row[17152 + i] = -M_z2_R1 - k_1082
        t391 = row[11392 + i]
        t392 = row[11456 + i]
        k_1084 = -t391 - t392
        M_y8_R1 = row[17216 + i] = -t393 - k_1084
        M_z8_R1 = row[17280 + i] = -M_P1V_R1 - k23 * R_P1X_R1
        k_1085 = M_y8_R1 - t393
        t395 = row[17344 + i] = -k23 * R_Q1Y_R1
        M_y6_R1 = row[17408 + i] = t395 - k_1085
        t389 = row[11008 + i]
        t390 = row[11072 + i]
        T_15_R1 = row[17472 + i] = -t389 - t390
        k_427 = row[7936 + i]
        M_R1V_R1 = row[5888 + i]
        t396 = row[17536 + i] = k_427 * M_R1V_R1
        k_420 = row[12864 + i]
        M_R1U_R1 = row[2816 + i]
        t397 = row[17600 + i] = k_420 * M_R1U_R1
        k_1086 = t396 - n_R1y_3 - t397
        k_428 = row[8256 + i]
        t398 = row[17664 + i] = -k_428 * M_R1V_R1
        t388 = row[5184 + i]
        k_1087 = t388 - n_R1z_3 - t398
        t399 = row[17728 + i] = k23 * R_Q1Z_R1
        M_y_15_R1 = row[17792 + i] = k_1086 + t399
        M_z_15_R1 = row[17856 + i] = -t395 - k_1087
        k_1088 = t399 + M_y_15_R1
        k_1089 = M_z_15_R1 - t395
        V_z_16_R1 = row[17920 + i] = n_R1y_3 * R_Q1Z_R1 - n_R1z_3 * R_Q1Y_R1
        T_16_R1 = row[17984 + i] = n_R1y_3 * k_1088 - n_R1z_3 * k_1089
        t400 = k23 * V_z_16_R1
        M_y_16_R1 = row[18048 + i] = t400 - T_15_R1
        M_z_16_R1 = row[18112 + i] = n_R1z_3 * k_1088 + n_R1y_3 * k_1089
        k_1090 = row[18176 + i] = t400 + M_y_16_R1
        t401 = k102 * R_Q1Z_R1
        M_y_10_R1 = row[18240 + i] = k_1088 - t401
        t402 = -k102 * R_Q1Y_R1
        M_z_10_R1 = row[18304 + i] = -k_1089 - t402
        k_1091 = row[18368 + i] = M_y_10_R1 - t401
        M_z_12_R1 = row[18432 + i] = M_z_10_R1 - t402
        M_y_12_R1 = row[18496 + i] = t399 - k_1090
        M_y_11_R1 = row[18560 + i] = t399 + k_1091
        M_z_11_R1 = row[18624 + i] = t395 + M_z_12_R1
        t387 = row[2752 + i]
        c_S1 = row[3392 + i]
        M_S1U_R1 = row[11264 + i]
        k_1092 = row[18688 + i] = t387 - c_S1 * M_S1U_R1
        s_S1 = row[3456 + i]
        M_S1V_R1 = row[2688 + i]
        k_1093 = row[18752 + i] = -s_S1 * M_S1U_R1 - c_S1 * M_S1V_R1


def results_9(row, const, table, lanes):
    k23 = const[42]
    for i in range(lanes & 120):
        # Results: elastic motions
        R_R1Y_R1 = row[7040 + i]
        t403 = k23 * R_R1Y_R1
        k_1092 = row[18688 + i]
        M_y_19_R1 = -k_1092 - t403
        R_R1X_R1 = row[2880 + i]
        M_z_21_R1 = -k23 * R_R1X_R1
        k_1093 = row[18752 + i]
        M_z_19_R1 = k_1093 + M_z_21_R1
        k_1094 = M_y_19_R1 - t403
        R_R1Z_R1 = row[1920 + i]
        t404 = -k23 * R_R1Z_R1
        M_y_21_R1 = -k_1094 - t404
        M_S1V_R1 = row[2688 + i]
        M_y_24_R1 = t404 - M_S1V_R1
        R_S1Y_R1 = row[2624 + i]
        M_z_24_R1 = row[2752 + i] = k23 * R_S1Y_R1
        k_1095 = t404 + M_y_24_R1
        R_S1X_R1 = row[1984 + i]
        t405 = k23 * R_S1X_R1
        M_z_25_R1 = t405 - k_1095
        k_1096 = t405 + M_z_25_R1
        M_y_23_R1 = t404 - k_1096
        M_S1U_R1 = row[11264 + i]
        M_z_23_R1 = -M_S1U_R1 - M_z_24_R1
        k_1040 = row[6656 + i]
        k_1026 = row[5376 + i]
        k_1008 = row[14720 + i]
        R_Q1Y_R1 = row[11328 + i]
        k_997 = row[13824 + i]
        R_P1Z_R1 = row[2368 + i]
        k_1052 = row[16192 + i]
        k_993 = row[13440 + i]
        R_AY_R1 = row[11712 + i]
        k_1033 = row[6016 + i]
        R_Q1Z_R1 = row[11200 + i]
        t406 = row[2816 + i] = 2.0 * (k_993 * R_AY_R1 + k_1033 * R_Q1Z_R1 + k_1052 * R_S1Y_R1 - k_997 * R_P1Z_R1 - k_1008 * R_Q1Y_R1 - k_1026 * R_R1Y_R1 - k_1040 * R_R1Z_R1)
        k_1006 = row[14592 + i]
        M_y1_R1 = row[14016 + i]
        t407 = row[5888 + i] = k_1006 * M_y1_R1
        k_995 = row[13568 + i]
        M_y2_R1 = row[12672 + i]
        t408 = row[11008 + i] = k_995 * M_y2_R1
        k_1001 = row[14208 + i]
        M_y3_R1 = row[13184 + i]
        t409 = row[11072 + i] = -k_1001 * M_y3_R1
        k_1015 = row[15168 + i]
        M_y6_R1 = row[17408 + i]
        t410 = row[11392 + i] = -k_1015 * M_y6_R1
        k_1011 = row[14912 + i]
        M_y8_R1 = row[17216 + i]
        t411 = row[11456 + i] = -k_1011 * M_y8_R1
        k_860 = row[22592 + i]
        M_y_10_R1 = row[18240 + i]
        t412 = row[11520 + i] = -k_860 * M_y_10_R1
        k_1038 = row[6528 + i]
        M_y_11_R1 = row[18560 + i]
        t413 = row[18816 + i] = -k_1038 * M_y_11_R1
        k_1035 = row[6144 + i]
        M_y_12_R1 = row[18496 + i]
        t414 = row[18880 + i] = -k_1035 * M_y_12_R1
        k_1030 = row[5632 + i]
        M_y_16_R1 = row[18048 + i]
        t415 = row[18944 + i] = -k_1030 * M_y_16_R1
        k_1043 = row[15616 + i]
        t416 = row[19008 + i] = -k_1043 * M_y_19_R1
        k_1047 = row[15872 + i]
        t417 = row[19072 + i] = -k_1047 * M_y_21_R1
        k_1064 = row[17024 + i]
        t418 = row[19136 + i] = -k_1064 * M_y_23_R1
        k_1054 = row[16320 + i]
        t419 = row[19200 + i] = -k_1054 * M_y_24_R1
        k_1007 = row[14656 + i]
        M_z1_R1 = row[17152 + i]
        t420 = row[19264 + i] = k_1007 * M_z1_R1
        k_996 = row[13696 + i]
        M_z2_R1 = row[13056 + i]
        t421 = row[19328 + i] = -k_996 * M_z2_R1
        k_1002 = row[14272 + i]
        M_z3_R1 = row[13312 + i]
        t422 = row[19392 + i] = k_1002 * M_z3_R1
        k_1012 = row[14976 + i]
        M_z8_R1 = row[17280 + i]
        t423 = row[19456 + i] = -k_1012 * M_z8_R1
        k_861 = row[22656 + i]
        M_z_10_R1 = row[18304 + i]
        t424 = row[19520 + i] = -k_861 * M_z_10_R1
        k_1039 = row[6592 + i]
        M_z_11_R1 = row[18624 + i]
        t425 = row[19584 + i] = -k_1039 * M_z_11_R1
        k_1036 = row[6208 + i]
        M_z_12_R1 = row[18432 + i]
        t426 = row[19648 + i] = k_1036 * M_z_12_R1
        k_1031 = row[5696 + i]
        M_z_16_R1 = row[18112 + i]
        t427 = row[19712 + i] = k_1031 * M_z_16_R1
        k_1044 = row[15680 + i]
        t428 = row[19840 + i] = -k_1044 * M_z_19_R1
        k_1048 = row[15936 + i]
        t429 = row[19904 + i] = -k_1048 * M_z_21_R1
        k_1065 = row[17088 + i]
        t430 = row[19968 + i] = k_1065 * M_z_23_R1
        k_1055 = row[16384 + i]
        t431 = row[20032 + i] = -k_1055 * M_z_24_R1
        k_1060 = row[16704 + i]
        t432 = row[20096 + i] = -k_1060 * M_z_25_R1
        k_999 = row[14080 + i]
        R_AX_R1 = row[11648 + i]
        t433 = row[20160 + i] = -k_999 * R_AX_R1
        k_1009 = row[14784 + i]
        R_P1X_R1 = row[11584 + i]
        t434 = row[20224 + i] = -k_1009 * R_P1X_R1
        k_1010 = row[14848 + i]
        t435 = row[20288 + i] = k_1010 * R_P1Z_R1
        k_1014 = row[15104 + i]
        t436 = row[20352 + i] = k_1014 * R_Q1Y_R1
        k_1020 = row[15360 + i]
        t437 = row[20416 + i] = -k_1020 * R_Q1Z_R1
        k_1041 = row[15488 + i]
        t438 = row[20480 + i] = -k_1041 * R_R1X_R1
        k_1049 = row[16000 + i]
        t439 = row[20544 + i] = -k_1049 * R_R1Z_R1
        k_1063 = row[16960 + i]
        t440 = row[20608 + i] = k_1063 * R_R1Z_R1
        k_1021 = row[15424 + i]
        T_15_R1 = row[17472 + i]
        t441 = row[20672 + i] = -k_1021 * T_15_R1
        k_994 = row[13504 + i]
        T_2_R1 = row[12352 + i]
        t442 = row[20800 + i] = -k_994 * T_2_R1
        k_1028 = row[5504 + i]
        V_z_16_R1 = row[17920 + i]
        t443 = row[20864 + i] = -k_1028 * V_z_16_R1
        thetadot_R1 = row[14528 + i]
        k_839 = row[21376 + i]
        t444 = row[20928 + i] = -thetadot_R1 * k_839
        k_1037 = row[6336 + i]
        M_Q1U_R1 = row[11136 + i]
        t445 = row[20992 + i] = k_1037 * M_Q1U_R1
        k_1053 = row[16256 + i]
        t446 = row[21056 + i] = k_1053 * M_S1U_R1
        k_1058 = row[16576 + i]
        t447 = row[21120 + i] = k_1058 * M_S1U_R1
        k_1016 = row[15232 + i]
        t448 = row[21184 + i] = k_1016 * M_z8_R1


def results_10(row, const, table, lanes):
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    for i in range(lanes & 120):
        # Results: elastic motions
        k_1059 = row[16640 + i]
        M_z_24_R1 = row[2752 + i]
        t449 = row[2688 + i] = k_1059 * M_z_24_R1
        k_1003 = row[14336 + i]
        R_AX_R1 = row[11648 + i]
        t450 = row[11136 + i] = k_1003 * R_AX_R1
        k_992 = row[13376 + i]
        t451 = row[11264 + i] = k_992 * R_AX_R1
        k_1004 = row[14400 + i]
        R_AY_R1 = row[11712 + i]
        t452 = row[12352 + i] = k_1004 * R_AY_R1
        k_1013 = row[15040 + i]
        R_P1X_R1 = row[11584 + i]
        t453 = row[12672 + i] = k_1013 * R_P1X_R1
        k_1005 = row[14464 + i]
        R_P1Z_R1 = row[2368 + i]
        t454 = row[13056 + i] = -k_1005 * R_P1Z_R1
        k_990 = row[13248 + i]
        t455 = row[13184 + i] = -k_990 * R_P1Z_R1
        k_1019 = row[15296 + i]
        R_Q1Y_R1 = row[11328 + i]
        t456 = row[13312 + i] = k_1019 * R_Q1Y_R1
        k_1024 = row[5056 + i]
        t457 = row[14016 + i] = k_1024 * R_Q1Y_R1
        k_857 = row[22400 + i]
        t458 = row[17152 + i] = k_857 * R_Q1Y_R1
        k_858 = row[22464 + i]
        R_Q1Z_R1 = row[11200 + i]
        t459 = row[17216 + i] = k_858 * R_Q1Z_R1
        k_1045 = row[15744 + i]
        R_R1X_R1 = row[2880 + i]
        t460 = row[17280 + i] = k_1045 * R_R1X_R1
        k_1042 = row[15552 + i]
        R_R1Y_R1 = row[7040 + i]
        t461 = row[17408 + i] = k_1042 * R_R1Y_R1
        k_1046 = row[15808 + i]
        R_R1Z_R1 = row[1920 + i]
        t462 = row[17472 + i] = k_1046 * R_R1Z_R1
        k_1051 = row[16128 + i]
        R_S1X_R1 = row[1984 + i]
        t463 = row[17920 + i] = k_1051 * R_S1X_R1
        k_1057 = row[16512 + i]
        t464 = row[18048 + i] = k_1057 * R_S1X_R1
        k_1061 = row[16768 + i]
        t465 = row[18112 + i] = k_1061 * R_S1X_R1
        k_1062 = row[16832 + i]
        R_S1Y_R1 = row[2624 + i]
        t466 = row[18240 + i] = k_1062 * R_S1Y_R1
        k_1000 = row[14144 + i]
        k_1082 = row[13120 + i]
        t467 = row[18304 + i] = k_1000 * k_1082
        k_1034 = row[6080 + i]
        k_1091 = row[18368 + i]
        t468 = row[18432 + i] = -k_1034 * k_1091
        k_859 = row[22528 + i]
        k_1090 = row[18176 + i]
        t469 = row[18496 + i] = k_859 * k_1090
        t421 = row[19328 + i]
        t420 = row[19264 + i]
        t419 = row[19200 + i]
        t418 = row[19136 + i]
        t417 = row[19072 + i]
        t416 = row[19008 + i]
        t415 = row[18944 + i]
        k_1022 = row[2048 + i]
        M_y_15_R1 = row[17792 + i]
        t414 = row[18880 + i]
        t413 = row[18816 + i]
        t412 = row[11520 + i]
        t411 = row[11456 + i]
        t410 = row[11392 + i]
        t409 = row[11072 + i]
        t408 = row[11008 + i]
        t406 = row[2816 + i]
        t407 = row[5888 + i]
        t470 = t406 - t407 - t408 + t409 + t410 + t411 + t412 + t413 + t414 - k_1022 * M_y_15_R1 + t415 + t416 + t417 + t418 + t419 - t420 + t421
        t436 = row[20352 + i]
        t435 = row[20288 + i]
        t434 = row[20224 + i]
        t433 = row[20160 + i]
        t432 = row[20096 + i]
        t431 = row[20032 + i]
        t430 = row[19968 + i]
        t429 = row[19904 + i]
        t428 = row[19840 + i]
        t427 = row[19712 + i]
        k_1023 = row[4608 + i]
        M_z_15_R1 = row[17856 + i]
        t426 = row[19648 + i]
        t425 = row[19584 + i]
        t424 = row[19520 + i]
        t423 = row[19456 + i]
        t422 = row[19392 + i]
        t471 = t422 - t470 - t423 - t424 - t425 + t426 + k_1023 * M_z_15_R1 + t427 - t428 - t429 + t430 - t431 - t432 - t433 - t434 + t435 + t436
        t448 = row[21184 + i]
        t447 = row[21120 + i]
        t446 = row[21056 + i]
        t445 = row[20992 + i]
        t444 = row[20928 + i]
        t443 = row[20864 + i]
        t442 = row[20800 + i]
        k_1029 = row[5568 + i]
        T_16_R1 = row[17984 + i]
        t441 = row[20672 + i]
        t440 = row[20608 + i]
        t439 = row[20544 + i]
        t438 = row[20480 + i]
        t437 = row[20416 + i]
        t472 = t437 - t471 + t438 + t439 - t440 + t441 - k_1029 * T_16_R1 + t442 + t443 + t444 + t445 + t446 + t447 + t448 + t449 + t450 + t451
        t473 = -t452 - t472 - t453 + t454 + t455 - t456 - t457 - t458 - t459 - t460 - t461 - t462 - t463 - t464 - t465 - t466 - t467 + t468
        xi_R1 = row[18560 + i] = t473 - t469
        # Results: joints
        v_4x = row[3776 + i]
        X_12 = row[8512 + i]
        t474 = row[18624 + i] = v_4x * X_12
        u_4x = row[4864 + i]
        R_R1X = row[7680 + i]
        w_5x = row[4096 + i]
        R_R1Z = row[2176 + i]
        R_R1x = row[18688 + i] = u_4x * R_R1X + w_5x * R_R1Z + t474
        v_4y = row[3840 + i]
        t475 = row[18752 + i] = -v_4y * X_12
        s_B = row[4032 + i]
        u_4y = row[4928 + i]
        R_R1y = row[21248 + i] = u_4y * R_R1X - t475 - s_B * R_R1Z
        v_4z = row[3904 + i]
        t476 = row[21312 + i] = -v_4z * X_12
        u_4z = row[4992 + i]
        w_5z = row[4160 + i]
        R_R1z = row[21440 + i] = u_4z * R_R1X + w_5z * R_R1Z - t476
        M_R1U = row[7616 + i]
        M_R1V = row[8704 + i]
        M_R1x = row[21504 + i] = u_4x * M_R1U - w_5x * M_R1V
        M_R1y = row[21568 + i] = u_4y * M_R1U + s_B * M_R1V
        M_R1z = row[21632 + i] = u_4z * M_R1U - w_5z * M_R1V
        R_R1 = row[21696 + i] = np.sqrt(R_R1x * R_R1x + R_R1y * R_R1y + R_R1z * R_R1z)
        # Results: elastic motions
        t396 = row[17536 + i]
        t397 = row[17600 + i]
        k_1097 = t396 - t397
        t388 = row[5184 + i]
        t398 = row[17664 + i]
        k_1098 = t388 - t398
        t399 = row[17728 + i]
        M_y_15_R2 = row[21760 + i] = t399 + k_1097
        t395 = row[17344 + i]
        M_z_15_R2 = row[21824 + i] = -t395 - k_1098
        k_1099 = t399 + M_y_15_R2
        k_1100 = M_z_15_R2 - t395
        T_16_R2 = row[21888 + i] = n_R1y_3 * k_1099 - n_R1z_3 * k_1100
        k_1027 = row[5440 + i]
        t477 = row[21952 + i] = k_1027 - t406 + t407 + t408 - t409 - t410 - t411 - t412 - t413 - t414 - t415 - t416 - t417 - t418 - t419 + t420 - t421 + t422


def results_11(row, const, table, lanes):
    k111 = const[150]
    k110 = const[149]
    for i in range(lanes & 120):
        # Results: elastic motions
        t439 = row[20544 + i]
        t438 = row[20480 + i]
        t437 = row[20416 + i]
        t436 = row[20352 + i]
        t435 = row[20288 + i]
        t434 = row[20224 + i]
        t433 = row[20160 + i]
        t432 = row[20096 + i]
        t431 = row[20032 + i]
        t430 = row[19968 + i]
        t429 = row[19904 + i]
        t428 = row[19840 + i]
        t427 = row[19712 + i]
        t426 = row[19648 + i]
        t425 = row[19584 + i]
        t424 = row[19520 + i]
        t423 = row[19456 + i]
        t477 = row[21952 + i]
        t478 = t423 - t477 + t424 + t425 - t426 - t427 + t428 + t429 - t430 + t431 + t432 + t433 + t434 - t435 - t436 + t437 + t438 + t439
        t456 = row[13312 + i]
        t455 = row[13184 + i]
        t454 = row[13056 + i]
        t453 = row[12672 + i]
        t452 = row[12352 + i]
        t451 = row[11264 + i]
        t450 = row[11136 + i]
        t449 = row[2688 + i]
        t448 = row[21184 + i]
        t447 = row[21120 + i]
        t446 = row[21056 + i]
        t445 = row[20992 + i]
        t444 = row[20928 + i]
        t443 = row[20864 + i]
        t442 = row[20800 + i]
        t441 = row[20672 + i]
        t440 = row[20608 + i]
        t479 = t478 - t440 + t441 + t442 + t443 + t444 + t445 + t446 + t447 + t448 + t449 + t450 + t451 + t452 + t453 - t454 - t455 + t456
        k_1023 = row[4608 + i]
        M_z_15_R2 = row[21824 + i]
        k_1022 = row[2048 + i]
        M_y_15_R2 = row[21760 + i]
        t469 = row[18496 + i]
        t468 = row[18432 + i]
        t467 = row[18304 + i]
        t466 = row[18240 + i]
        t465 = row[18112 + i]
        t464 = row[18048 + i]
        t463 = row[17920 + i]
        t462 = row[17472 + i]
        t461 = row[17408 + i]
        t460 = row[17280 + i]
        t459 = row[17216 + i]
        t458 = row[17152 + i]
        t457 = row[14016 + i]
        t480 = -t457 - t479 - t458 - t459 - t460 - t461 - t462 - t463 - t464 - t465 - t466 - t467 + t468 - t469 + k_1022 * M_y_15_R2 + k_1023 * M_z_15_R2
        M_z_18 = row[6464 + i]
        M_y_18 = row[6400 + i]
        k_1029 = row[5568 + i]
        T_16_R2 = row[21888 + i]
        xi_R2 = row[1920 + i] = k_1029 * T_16_R2 + t480 - M_y_18 * k110 - M_z_18 * k111
        # Results: joints
        w_5x = row[4096 + i]
        X_13 = row[7488 + i]
        t474 = row[18624 + i]
        u_4x = row[4864 + i]
        X_11 = row[8000 + i]
        R_R2x = row[1984 + i] = t474 + u_4x * X_11 + w_5x * X_13
        s_B = row[4032 + i]
        t475 = row[18752 + i]
        u_4y = row[4928 + i]
        R_R2y = row[2368 + i] = u_4y * X_11 - t475 - s_B * X_13
        w_5z = row[4160 + i]
        t476 = row[21312 + i]
        u_4z = row[4992 + i]
        R_R2z = row[2624 + i] = u_4z * X_11 - t476 + w_5z * X_13
        X_14 = row[9792 + i]
        X_15 = row[9024 + i]
        M_R2x = row[2752 + i] = u_4x * X_14 + w_5x * X_15
        M_R2y = row[2816 + i] = u_4y * X_14 - s_B * X_15
        M_R2z = row[2880 + i] = u_4z * X_14 + w_5z * X_15
        R_R2 = row[3776 + i] = np.sqrt(R_R2x * R_R2x + R_R2y * R_R2y + R_R2z * R_R2z)


def unit_loads_5(row, const, table, lanes):
    L = const[3]
    p_R1z_3 = const[13]
    n_R1z_3 = const[12]
    n_R1y_3 = const[11]
    for i in range(lanes & 120):
        # Unit loads: case S1
        k_450 = row[9280 + i]
        c_Q1 = row[2496 + i]
        k_428 = row[8256 + i]
        k_1101 = k_450 + c_Q1 * k_428
        t106 = row[2304 + i]
        k_482 = row[13632 + i]
        k_427 = row[7936 + i]
        k_488 = row[3328 + i]
        R_R1Z_S1 = row[2688 + i] = -t106 * (k_482 * k_1101 - k_427 * k_488)
        k_489 = row[3520 + i]
        k_484 = row[13760 + i]
        R_S1X_S1 = row[3840 + i] = t106 * (k_484 * k_1101 - k_427 * k_489)
        k_486 = row[13888 + i]
        k_490 = row[3584 + i]
        R_S1Y_S1 = row[3904 + i] = -t106 * (k_486 * k_1101 - k_427 * k_490)
        k_491 = row[3648 + i]
        k_487 = row[13952 + i]
        M_S1V_S1 = row[4864 + i] = t106 * (k_487 * k_1101 - k_427 * k_491)
        s_S1 = row[3456 + i]
        t481 = row[4928 + i] = s_S1 * M_S1V_S1
        k_441 = row[8832 + i]
        M_R1U_S1 = row[4992 + i] = k_441 * R_S1X_S1 - L * R_R1Z_S1 - t481
        c_S1 = row[3392 + i]
        R_R1X_S1 = row[5184 + i] = c_S1 * R_S1X_S1 - s_S1 * R_S1Y_S1
        k_431 = row[8384 + i]
        k_424 = row[7872 + i]
        k_421 = row[12928 + i]
        k_460 = row[9472 + i]
        k_459 = row[9408 + i]
        M_Q1V_S1 = k_459 * R_S1X_S1 - k_428 + k_460 * R_S1Y_S1 - k_421 * M_R1U_S1 - k_424 * R_R1X_S1 - k_431 * R_R1Z_S1
        k_442 = row[8960 + i]
        M_R1V_S1 = -1.0 - k_442 * R_S1X_S1 - k_441 * R_S1Y_S1
        R_R1Y_S1 = row[5440 + i] = s_S1 * R_S1X_S1 + c_S1 * R_S1Y_S1
        c_R1 = row[4736 + i]
        t482 = row[5888 + i] = c_R1 * M_R1U_S1
        s_R1 = row[4800 + i]
        t483 = row[6400 + i] = s_R1 * M_R1V_S1
        k_429 = row[8320 + i]
        k_422 = row[7808 + i]
        M_Q1U_S1 = row[6464 + i] = t482 + k_422 * R_R1X_S1 + k_429 * R_R1Z_S1 - t483 - p_R1z_3 * R_R1Y_S1
        R_Q1Z_S1 = row[7040 + i] = k_421 * R_R1X_S1 + n_R1z_3 * R_R1Y_S1 + k_428 * R_R1Z_S1
        M_S1U_S1 = row[11008 + i] = L * R_S1Y_S1
        k_420 = row[12864 + i]
        R_Q1Y_S1 = row[11072 + i] = k_420 * R_R1X_S1 + n_R1y_3 * R_R1Y_S1 + k_427 * R_R1Z_S1
        t484 = row[11136 + i] = c_Q1 * M_Q1U_S1
        s_Q1 = row[2560 + i]
        t485 = row[11200 + i] = -s_Q1 * M_Q1V_S1
        k_419 = row[12800 + i]
        M_P1U_S1 = row[11264 + i] = L * R_Q1Y_S1 + t484 + t485 - k_419 * R_Q1Z_S1
        k_418 = row[12736 + i]
        M_P1V_S1 = row[11328 + i] = k_418 * R_Q1Z_S1


def results_12(row, const, table, lanes):
    k23 = const[42]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    k102 = const[137]
    for i in range(lanes & 120):
        # Unit loads: case S1
        c_Q1 = row[2496 + i]
        R_Q1Z_S1 = row[7040 + i]
        R_P1Z_S1 = row[9280 + i] = c_Q1 * R_Q1Z_S1
        s_Q1 = row[2560 + i]
        R_P1X_S1 = row[11392 + i] = s_Q1 * R_Q1Z_S1
        c_P1 = row[1664 + i]
        s_P1 = row[1728 + i]
        R_Q1Y_S1 = row[11072 + i]
        R_AX_S1 = row[11456 + i] = c_P1 * R_P1X_S1 - s_P1 * R_Q1Y_S1
        R_AY_S1 = row[11520 + i] = s_P1 * R_P1X_S1 + c_P1 * R_Q1Y_S1
        # Results: elastic motions
        M_P1V_S1 = row[11328 + i]
        M_P1U_S1 = row[11264 + i]
        T_2_S1 = row[11584 + i] = s_P1 * M_P1V_S1 - c_P1 * M_P1U_S1
        k_1102 = -s_P1 * M_P1U_S1 - c_P1 * M_P1V_S1
        t486 = -k23 * R_P1Z_S1
        M_y2_S1 = row[11648 + i] = k_1102 - t486
        M_z2_S1 = row[11712 + i] = k23 * R_AY_S1
        k_1103 = M_y2_S1 - t486
        k_1104 = row[12352 + i] = M_z2_S1 + M_z2_S1
        M_y3_S1 = row[12672 + i] = -T_2_S1 - M_z2_S1
        t487 = k23 * R_AX_S1
        M_z3_S1 = row[13056 + i] = k_1103 - t487
        k_1105 = M_z3_S1 - t487
        M_y1_S1 = row[13120 + i] = k_1105 - t486
        M_z1_S1 = row[13184 + i] = -M_z2_S1 - k_1104
        t484 = row[11136 + i]
        t485 = row[11200 + i]
        k_1106 = -t484 - t485
        M_y8_S1 = row[13312 + i] = -t486 - k_1106
        M_z8_S1 = row[14016 + i] = -M_P1V_S1 - k23 * R_P1X_S1
        k_1107 = M_y8_S1 - t486
        t488 = -k23 * R_Q1Y_S1
        M_y6_S1 = row[17152 + i] = t488 - k_1107
        t482 = row[5888 + i]
        t483 = row[6400 + i]
        T_15_S1 = row[17216 + i] = t483 - t482
        t489 = k23 * R_Q1Z_S1
        k_427 = row[7936 + i]
        M_y_15_S1 = row[17280 + i] = t489 - k_427
        k_428 = row[8256 + i]
        M_z_15_S1 = row[17344 + i] = k_428 - t488
        k_1108 = t489 + M_y_15_S1
        k_1109 = M_z_15_S1 - t488
        V_z_16_S1 = row[17408 + i] = n_R1y_3 * R_Q1Z_S1 - n_R1z_3 * R_Q1Y_S1
        T_16_S1 = row[17472 + i] = n_R1y_3 * k_1108 - n_R1z_3 * k_1109
        M_y_16_S1 = row[17536 + i] = k23 * V_z_16_S1 - T_15_S1
        M_z_16_S1 = row[17600 + i] = n_R1z_3 * k_1108 + n_R1y_3 * k_1109
        t490 = k102 * R_Q1Z_S1
        M_y_10_S1 = row[17664 + i] = k_1108 - t490
        t491 = -k102 * R_Q1Y_S1
        M_z_10_S1 = row[17728 + i] = -k_1109 - t491
        k_1110 = row[17792 + i] = M_y_10_S1 - t490
        M_z_12_S1 = row[17856 + i] = M_z_10_S1 - t491
        s_R1 = row[4800 + i]
        M_y_12_S1 = row[17920 + i] = t489 - s_R1
        M_y_11_S1 = row[17984 + i] = t489 + k_1110
        M_z_11_S1 = row[18048 + i] = t488 + M_z_12_S1
        t481 = row[4928 + i]
        c_S1 = row[3392 + i]
        M_S1U_S1 = row[11008 + i]
        k_1111 = t481 - c_S1 * M_S1U_S1
        s_S1 = row[3456 + i]
        M_S1V_S1 = row[4864 + i]
        k_1112 = -s_S1 * M_S1U_S1 - c_S1 * M_S1V_S1
        R_R1Y_S1 = row[5440 + i]
        M_y_19_S1 = row[18112 + i] = -k_1111 - k23 * R_R1Y_S1
        R_R1X_S1 = row[5184 + i]
        t492 = -k23 * R_R1X_S1
        M_z_19_S1 = row[18176 + i] = k_1112 + t492
        R_R1Z_S1 = row[2688 + i]
        M_y_21_S1 = row[18240 + i] = k23 * R_R1Z_S1
        M_z_21_S1 = row[18304 + i] = t492 - 1.0
        M_y_24_S1 = row[18368 + i] = -M_S1V_S1 - M_y_21_S1
        R_S1Y_S1 = row[3904 + i]
        t493 = row[18432 + i] = -k23 * R_S1Y_S1


def results_13(row, const, table, lanes):
    k23 = const[42]
    for i in range(lanes & 120):
        # Results: elastic motions
        t493 = row[18432 + i]
        M_z_24_S1 = row[4864 + i] = -1.0 - t493
        M_y_21_S1 = row[18240 + i]
        M_y_24_S1 = row[18368 + i]
        k_1113 = M_y_24_S1 - M_y_21_S1
        k_1114 = row[4928 + i] = M_z_24_S1 - t493
        M_S1U_S1 = row[11008 + i]
        M_y_25_S1 = row[5888 + i] = -M_S1U_S1 - t493
        R_S1X_S1 = row[3840 + i]
        M_z_25_S1 = k23 * R_S1X_S1 - k_1113
        M_R1U_S1 = row[4992 + i]
        M_y_23_S1 = M_R1U_S1 - M_y_21_S1
        M_z_23_S1 = t493 - k_1114
        k_1040 = row[6656 + i]
        R_R1Z_S1 = row[2688 + i]
        k_1026 = row[5376 + i]
        R_R1Y_S1 = row[5440 + i]
        k_1008 = row[14720 + i]
        R_Q1Y_S1 = row[11072 + i]
        k_997 = row[13824 + i]
        R_P1Z_S1 = row[9280 + i]
        k_1052 = row[16192 + i]
        R_S1Y_S1 = row[3904 + i]
        k_993 = row[13440 + i]
        R_AY_S1 = row[11520 + i]
        k_1033 = row[6016 + i]
        R_Q1Z_S1 = row[7040 + i]
        t494 = row[6400 + i] = 2.0 * (k_993 * R_AY_S1 + k_1033 * R_Q1Z_S1 + k_1052 * R_S1Y_S1 - k_997 * R_P1Z_S1 - k_1008 * R_Q1Y_S1 - k_1026 * R_R1Y_S1 - k_1040 * R_R1Z_S1)
        k_1006 = row[14592 + i]
        M_y1_S1 = row[13120 + i]
        t495 = row[11136 + i] = k_1006 * M_y1_S1
        k_995 = row[13568 + i]
        M_y2_S1 = row[11648 + i]
        t496 = row[11200 + i] = k_995 * M_y2_S1
        k_1001 = row[14208 + i]
        M_y3_S1 = row[12672 + i]
        t497 = row[11264 + i] = -k_1001 * M_y3_S1
        k_1015 = row[15168 + i]
        M_y6_S1 = row[17152 + i]
        t498 = row[11328 + i] = -k_1015 * M_y6_S1
        k_1011 = row[14912 + i]
        M_y8_S1 = row[13312 + i]
        t499 = row[18496 + i] = -k_1011 * M_y8_S1
        k_860 = row[22592 + i]
        M_y_10_S1 = row[17664 + i]
        t500 = row[18624 + i] = -k_860 * M_y_10_S1
        k_1038 = row[6528 + i]
        M_y_11_S1 = row[17984 + i]
        t501 = row[18752 + i] = -k_1038 * M_y_11_S1
        k_1035 = row[6144 + i]
        M_y_12_S1 = row[17920 + i]
        t502 = row[18816 + i] = -k_1035 * M_y_12_S1
        k_1022 = row[2048 + i]
        M_y_15_S1 = row[17280 + i]
        t503 = row[18880 + i] = k_1022 * M_y_15_S1
        k_1030 = row[5632 + i]
        M_y_16_S1 = row[17536 + i]
        t504 = row[18944 + i] = -k_1030 * M_y_16_S1
        k_1043 = row[15616 + i]
        M_y_19_S1 = row[18112 + i]
        t505 = row[19008 + i] = -k_1043 * M_y_19_S1
        k_1047 = row[15872 + i]
        t506 = row[19072 + i] = k_1047 * M_y_21_S1
        k_1064 = row[17024 + i]
        t507 = row[19136 + i] = k_1064 * M_y_23_S1
        k_1054 = row[16320 + i]
        t508 = row[19200 + i] = -k_1054 * M_y_24_S1
        k_1059 = row[16640 + i]
        t509 = row[19264 + i] = k_1059 * M_y_25_S1
        k_1007 = row[14656 + i]
        M_z1_S1 = row[13184 + i]
        t510 = row[19328 + i] = k_1007 * M_z1_S1
        k_996 = row[13696 + i]
        M_z2_S1 = row[11712 + i]
        t511 = row[19392 + i] = -k_996 * M_z2_S1
        k_1002 = row[14272 + i]
        M_z3_S1 = row[13056 + i]
        t512 = row[19456 + i] = k_1002 * M_z3_S1
        k_1012 = row[14976 + i]
        M_z8_S1 = row[14016 + i]
        t513 = row[19520 + i] = -k_1012 * M_z8_S1
        k_861 = row[22656 + i]
        M_z_10_S1 = row[17728 + i]
        t514 = row[19584 + i] = -k_861 * M_z_10_S1
        k_1039 = row[6592 + i]
        M_z_11_S1 = row[18048 + i]
        t515 = row[19648 + i] = -k_1039 * M_z_11_S1
        k_1036 = row[6208 + i]
        M_z_12_S1 = row[17856 + i]
        t516 = row[19712 + i] = k_1036 * M_z_12_S1
        k_1023 = row[4608 + i]
        M_z_15_S1 = row[17344 + i]
        t517 = row[19840 + i] = k_1023 * M_z_15_S1
        k_1031 = row[5696 + i]
        M_z_16_S1 = row[17600 + i]
        t518 = row[19904 + i] = k_1031 * M_z_16_S1
        k_1044 = row[15680 + i]
        M_z_19_S1 = row[18176 + i]
        t519 = row[19968 + i] = k_1044 * M_z_19_S1
        k_1048 = row[15936 + i]
        M_z_21_S1 = row[18304 + i]
        t520 = row[20032 + i] = k_1048 * M_z_21_S1
        k_1065 = row[17088 + i]
        t521 = row[20096 + i] = -k_1065 * M_z_23_S1
        k_1060 = row[16704 + i]
        t522 = row[20160 + i] = -k_1060 * M_z_25_S1
        k_999 = row[14080 + i]
        R_AX_S1 = row[11456 + i]
        t523 = row[20224 + i] = -k_999 * R_AX_S1
        k_1009 = row[14784 + i]
        R_P1X_S1 = row[11392 + i]
        t524 = row[20288 + i] = -k_1009 * R_P1X_S1
        k_1010 = row[14848 + i]
        t525 = row[20352 + i] = k_1010 * R_P1Z_S1
        k_1014 = row[15104 + i]
        t526 = row[20416 + i] = k_1014 * R_Q1Y_S1
        k_1020 = row[15360 + i]
        t527 = row[20480 + i] = -k_1020 * R_Q1Z_S1
        k_1041 = row[15488 + i]
        R_R1X_S1 = row[5184 + i]
        t528 = row[20544 + i] = -k_1041 * R_R1X_S1
        k_1049 = row[16000 + i]
        t529 = row[20608 + i] = -k_1049 * R_R1Z_S1
        k_1063 = row[16960 + i]
        t530 = row[20672 + i] = k_1063 * R_R1Z_S1
        k_1021 = row[15424 + i]
        T_15_S1 = row[17216 + i]
        t531 = row[20800 + i] = -k_1021 * T_15_S1
        k_1029 = row[5568 + i]
        T_16_S1 = row[17472 + i]
        t532 = row[20864 + i] = -k_1029 * T_16_S1
        k_994 = row[13504 + i]
        T_2_S1 = row[11584 + i]
        t533 = row[20928 + i] = -k_994 * T_2_S1
        k_1028 = row[5504 + i]
        V_z_16_S1 = row[17408 + i]
        t534 = row[20992 + i] = -k_1028 * V_z_16_S1
        thetadot_S1 = row[2944 + i]
        k_839 = row[21376 + i]
        t535 = row[21056 + i] = thetadot_S1 * k_839
        k_1037 = row[6336 + i]
        M_Q1U_S1 = row[6464 + i]
        t536 = row[21120 + i] = k_1037 * M_Q1U_S1
        k_1053 = row[16256 + i]
        t537 = row[21184 + i] = -k_1053 * M_S1U_S1
        k_1016 = row[15232 + i]
        t538 = row[21312 + i] = k_1016 * M_z8_S1
        k_1003 = row[14336 + i]
        t539 = row[21760 + i] = k_1003 * R_AX_S1
        k_992 = row[13376 + i]
        t540 = row[21824 + i] = k_992 * R_AX_S1
        k_1004 = row[14400 + i]
        t541 = row[21888 + i] = k_1004 * R_AY_S1
        k_1013 = row[15040 + i]
        t542 = row[21952 + i] = k_1013 * R_P1X_S1
        k_1005 = row[14464 + i]
        t543 = row[22016 + i] = -k_1005 * R_P1Z_S1


def results_14(row, const, table, lanes):
    n_Bx_0 = const[14]
    n_Bz_0 = const[15]
    for i in range(lanes & 120):
        # Results: elastic motions
        k_990 = row[13248 + i]
        R_P1Z_S1 = row[9280 + i]
        t544 = row[4992 + i] = -k_990 * R_P1Z_S1
        k_1019 = row[15296 + i]
        R_Q1Y_S1 = row[11072 + i]
        t545 = row[6464 + i] = k_1019 * R_Q1Y_S1
        k_1024 = row[5056 + i]
        t546 = row[11392 + i] = k_1024 * R_Q1Y_S1
        k_857 = row[22400 + i]
        t547 = row[11456 + i] = k_857 * R_Q1Y_S1
        k_858 = row[22464 + i]
        R_Q1Z_S1 = row[7040 + i]
        t548 = row[11520 + i] = k_858 * R_Q1Z_S1
        k_1045 = row[15744 + i]
        R_R1X_S1 = row[5184 + i]
        t549 = row[11584 + i] = k_1045 * R_R1X_S1
        k_1042 = row[15552 + i]
        R_R1Y_S1 = row[5440 + i]
        t550 = row[11648 + i] = k_1042 * R_R1Y_S1
        k_1046 = row[15808 + i]
        R_R1Z_S1 = row[2688 + i]
        t551 = row[11712 + i] = k_1046 * R_R1Z_S1
        k_1051 = row[16128 + i]
        R_S1X_S1 = row[3840 + i]
        t552 = row[12672 + i] = k_1051 * R_S1X_S1
        k_1057 = row[16512 + i]
        t553 = row[13056 + i] = k_1057 * R_S1X_S1
        k_1061 = row[16768 + i]
        t554 = row[13120 + i] = k_1061 * R_S1X_S1
        k_1062 = row[16832 + i]
        R_S1Y_S1 = row[3904 + i]
        t555 = row[13184 + i] = -k_1062 * R_S1Y_S1
        k_1000 = row[14144 + i]
        k_1104 = row[12352 + i]
        t556 = row[13312 + i] = k_1000 * k_1104
        k_1034 = row[6080 + i]
        k_1110 = row[17792 + i]
        t557 = row[14016 + i] = -k_1034 * k_1110
        s_R1 = row[4800 + i]
        k_859 = row[22528 + i]
        t558 = row[17152 + i] = -s_R1 * k_859
        t511 = row[19392 + i]
        t510 = row[19328 + i]
        t509 = row[19264 + i]
        t508 = row[19200 + i]
        t507 = row[19136 + i]
        t506 = row[19072 + i]
        t505 = row[19008 + i]
        t504 = row[18944 + i]
        t503 = row[18880 + i]
        t502 = row[18816 + i]
        t501 = row[18752 + i]
        t500 = row[18624 + i]
        t499 = row[18496 + i]
        t498 = row[11328 + i]
        t497 = row[11264 + i]
        t496 = row[11200 + i]
        t494 = row[6400 + i]
        t495 = row[11136 + i]
        t559 = t494 - t495 - t496 + t497 + t498 + t499 + t500 + t501 + t502 - t503 + t504 + t505 - t506 - t507 + t508 - t509 - t510 + t511
        t526 = row[20416 + i]
        t525 = row[20352 + i]
        t524 = row[20288 + i]
        t523 = row[20224 + i]
        t522 = row[20160 + i]
        k_1055 = row[16384 + i]
        M_z_24_S1 = row[4864 + i]
        t521 = row[20096 + i]
        t520 = row[20032 + i]
        t519 = row[19968 + i]
        t518 = row[19904 + i]
        t517 = row[19840 + i]
        t516 = row[19712 + i]
        t515 = row[19648 + i]
        t514 = row[19584 + i]
        t513 = row[19520 + i]
        t512 = row[19456 + i]
        t560 = t512 - t559 - t513 - t514 - t515 + t516 + t517 + t518 + t519 + t520 - t521 + k_1055 * M_z_24_S1 - t522 - t523 - t524 + t525 + t526
        t543 = row[22016 + i]
        t542 = row[21952 + i]
        t541 = row[21888 + i]
        t540 = row[21824 + i]
        t539 = row[21760 + i]
        t538 = row[21312 + i]
        t537 = row[21184 + i]
        t536 = row[21120 + i]
        t535 = row[21056 + i]
        t534 = row[20992 + i]
        t533 = row[20928 + i]
        t532 = row[20864 + i]
        t531 = row[20800 + i]
        t530 = row[20672 + i]
        t529 = row[20608 + i]
        t528 = row[20544 + i]
        t527 = row[20480 + i]
        t561 = t560 - t527 - t528 - t529 + t530 - t531 - t532 - t533 - t534 + t535 - t536 + t537 - t538 - t539 - t540 - t541 - t542 + t543
        k_1058 = row[16576 + i]
        k_1114 = row[4928 + i]
        xi_S1 = row[17216 + i] = t544 + t561 - t545 - t546 - t547 - t548 - t549 - t550 - t551 - t552 - t553 - t554 + t555 - t556 + t557 - k_1058 * k_1114 + t558
        # Results: joints
        w_5x = row[4096 + i]
        X_18 = row[8064 + i]
        t562 = row[17280 + i] = -w_5x * X_18
        R_S1X = row[6784 + i]
        v_5x = row[5312 + i]
        R_S1Y = row[7296 + i]
        R_S1x = row[17344 + i] = n_Bx_0 * R_S1X + v_5x * R_S1Y - t562
        s_B = row[4032 + i]
        t563 = row[17408 + i] = s_B * X_18
        c_B = row[3968 + i]
        R_S1y = row[17472 + i] = c_B * R_S1Y - t563
        w_5z = row[4160 + i]
        t564 = row[17536 + i] = -w_5z * X_18
        v_5z = row[5760 + i]
        R_S1z = row[17600 + i] = n_Bz_0 * R_S1X + v_5z * R_S1Y - t564
        M_S1U = row[9984 + i]
        M_S1V = row[7552 + i]
        M_S1x = row[17664 + i] = n_Bx_0 * M_S1U + v_5x * M_S1V
        M_S1y = row[17728 + i] = c_B * M_S1V
        M_S1z = row[17856 + i] = n_Bz_0 * M_S1U + v_5z * M_S1V
        R_S1 = row[17920 + i] = np.sqrt(R_S1x * R_S1x + R_S1y * R_S1y + R_S1z * R_S1z)
        # Results: elastic motions
        k_1050 = row[16064 + i]
        k_1056 = row[16448 + i]
        t565 = k_1050 - k_1056 - t494 + t495 + t496 - t497 - t498 - t499 - t500 - t501 - t502 + t503 - t504 - t505 + t506 + t507 - t508 + t509
        t566 = row[17984 + i] = t510 + t565 - t511 + t512 - t513 - t514 - t515 + t516 + t517 + t518 + t519 + t520 - t521 - t522 - t523 - t524 + t525 + t526


def results_15(row, const, table, lanes):
    n_Bx_0 = const[14]
    n_Bz_0 = const[15]
    for i in range(lanes & 120):
        # Results: elastic motions
        t543 = row[22016 + i]
        t542 = row[21952 + i]
        t541 = row[21888 + i]
        t540 = row[21824 + i]
        t539 = row[21760 + i]
        t538 = row[21312 + i]
        t537 = row[21184 + i]
        t536 = row[21120 + i]
        t535 = row[21056 + i]
        t534 = row[20992 + i]
        t533 = row[20928 + i]
        t532 = row[20864 + i]
        t531 = row[20800 + i]
        t530 = row[20672 + i]
        t529 = row[20608 + i]
        t528 = row[20544 + i]
        t527 = row[20480 + i]
        t566 = row[17984 + i]
        t567 = t566 - t527 - t528 - t529 + t530 - t531 - t532 - t533 - t534 + t535 - t536 + t537 - t538 - t539 - t540 - t541 - t542 + t543
        k_1058 = row[16576 + i]
        M_S1U_S1 = row[11008 + i]
        t558 = row[17152 + i]
        t557 = row[14016 + i]
        t556 = row[13312 + i]
        t555 = row[13184 + i]
        t554 = row[13120 + i]
        t553 = row[13056 + i]
        t552 = row[12672 + i]
        t551 = row[11712 + i]
        t550 = row[11648 + i]
        t549 = row[11584 + i]
        t548 = row[11520 + i]
        t547 = row[11456 + i]
        t546 = row[11392 + i]
        t545 = row[6464 + i]
        t544 = row[4992 + i]
        t568 = t544 + t567 - t545 - t546 - t547 - t548 - t549 - t550 - t551 - t552 - t553 - t554 + t555 - t556 + t557 + t558 - k_1058 * M_S1U_S1
        k_1055 = row[16384 + i]
        M_y_25_S1 = row[5888 + i]
        xi_S2 = row[2688 + i] = t568 - k_1055 * M_y_25_S1
        # Results: joints
        v_5x = row[5312 + i]
        X_17 = row[9856 + i]
        t562 = row[17280 + i]
        X_16 = row[8128 + i]
        R_S2x = row[3840 + i] = n_Bx_0 * X_16 - t562 + v_5x * X_17
        t563 = row[17408 + i]
        c_B = row[3968 + i]
        R_S2y = row[3904 + i] = c_B * X_17 - t563
        v_5z = row[5760 + i]
        t564 = row[17536 + i]
        R_S2z = row[4864 + i] = n_Bz_0 * X_16 - t564 + v_5z * X_17
        X_19 = row[9728 + i]
        X_20 = row[7744 + i]
        M_S2x = row[4928 + i] = n_Bx_0 * X_19 + v_5x * X_20
        M_S2y = row[5184 + i] = c_B * X_20
        M_S2z = row[5440 + i] = n_Bz_0 * X_19 + v_5z * X_20
        R_S2 = row[6400 + i] = np.sqrt(R_S2x * R_S2x + R_S2y * R_S2y + R_S2z * R_S2z)
        # Unit loads: case B
        c_S1 = row[3392 + i]
        k_463 = row[9536 + i]
        k_1115 = c_S1 * k_463
        k_420 = row[12864 + i]
        k_1116 = -c_S1 * k_420
        t106 = row[2304 + i]
        s_S1 = row[3456 + i]
        k_495 = row[3712 + i]
        k_482 = row[13632 + i]
        k_488 = row[3328 + i]
        R_R1Z_B = row[7040 + i] = t106 * (k_488 * k_1116 - k_482 * k_1115 + s_S1 * k_495)
        k_484 = row[13760 + i]
        k_489 = row[3520 + i]
        k_498 = row[4224 + i]
        R_S1X_B = row[9280 + i] = t106 * (-k_489 * k_1116 - s_S1 * k_498 + k_484 * k_1115)
        k_500 = row[4288 + i]
        k_486 = row[13888 + i]
        k_490 = row[3584 + i]
        R_S1Y_B = row[11072 + i] = -t106 * (k_486 * k_1115 - k_490 * k_1116 - s_S1 * k_500)
        k_487 = row[13952 + i]
        k_491 = row[3648 + i]
        k_501 = row[4352 + i]
        M_S1V_B = row[11136 + i] = t106 * (-k_491 * k_1116 - s_S1 * k_501 + k_487 * k_1115)


def unit_loads_6(row, const, table, lanes):
    L = const[3]
    p_R1z_3 = const[13]
    n_R1z_3 = const[12]
    n_R1y_3 = const[11]
    k23 = const[42]
    for i in range(lanes & 120):
        # Unit loads: case B
        s_S1 = row[3456 + i]
        M_S1V_B = row[11136 + i]
        t569 = row[2304 + i] = s_S1 * M_S1V_B
        R_R1Z_B = row[7040 + i]
        c_S1 = row[3392 + i]
        k_441 = row[8832 + i]
        R_S1X_B = row[9280 + i]
        M_R1U_B = row[3328 + i] = k_441 * R_S1X_B - c_S1 - L * R_R1Z_B - t569
        R_S1Y_B = row[11072 + i]
        R_R1X_B = row[3520 + i] = c_S1 * R_S1X_B - s_S1 * R_S1Y_B
        k_421 = row[12928 + i]
        t570 = row[3584 + i] = -k_421 * M_R1U_B
        k_431 = row[8384 + i]
        k_424 = row[7872 + i]
        k_459 = row[9408 + i]
        k_460 = row[9472 + i]
        M_Q1V_B = k_459 * R_S1X_B + k_460 * R_S1Y_B + t570 - k_424 * R_R1X_B - k_431 * R_R1Z_B
        k_442 = row[8960 + i]
        M_R1V_B = row[3648 + i] = -k_442 * R_S1X_B - k_441 * R_S1Y_B
        R_R1Y_B = row[3712 + i] = s_S1 * R_S1X_B + c_S1 * R_S1Y_B
        c_R1 = row[4736 + i]
        t571 = row[4224 + i] = c_R1 * M_R1U_B
        s_R1 = row[4800 + i]
        t572 = row[4288 + i] = -s_R1 * M_R1V_B
        k_429 = row[8320 + i]
        k_422 = row[7808 + i]
        M_Q1U_B = row[4352 + i] = t571 + k_422 * R_R1X_B + k_429 * R_R1Z_B + t572 - p_R1z_3 * R_R1Y_B
        k_428 = row[8256 + i]
        R_Q1Z_B = row[4992 + i] = k_421 * R_R1X_B + n_R1z_3 * R_R1Y_B + k_428 * R_R1Z_B
        M_S1U_B = row[5888 + i] = L * R_S1Y_B - 1.0
        k_427 = row[7936 + i]
        k_420 = row[12864 + i]
        R_Q1Y_B = row[6464 + i] = k_420 * R_R1X_B + n_R1y_3 * R_R1Y_B + k_427 * R_R1Z_B
        c_Q1 = row[2496 + i]
        t573 = row[9536 + i] = c_Q1 * M_Q1U_B
        s_Q1 = row[2560 + i]
        t574 = row[11008 + i] = s_Q1 * M_Q1V_B
        k_419 = row[12800 + i]
        M_P1U_B = L * R_Q1Y_B + t573 - t574 - k_419 * R_Q1Z_B
        k_418 = row[12736 + i]
        M_P1V_B = row[11200 + i] = k_418 * R_Q1Z_B
        R_P1Z_B = row[11264 + i] = c_Q1 * R_Q1Z_B
        R_P1X_B = row[11328 + i] = s_Q1 * R_Q1Z_B
        c_P1 = row[1664 + i]
        s_P1 = row[1728 + i]
        R_AX_B = row[11392 + i] = c_P1 * R_P1X_B - s_P1 * R_Q1Y_B
        R_AY_B = row[11456 + i] = s_P1 * R_P1X_B + c_P1 * R_Q1Y_B
        # Results: elastic motions
        T_2_B = row[11520 + i] = s_P1 * M_P1V_B - c_P1 * M_P1U_B
        k_1117 = -s_P1 * M_P1U_B - c_P1 * M_P1V_B
        t575 = row[11584 + i] = k23 * R_P1Z_B
        M_y2_B = row[11648 + i] = k_1117 + t575
        M_z2_B = row[11712 + i] = k23 * R_AY_B
        k_1118 = row[12352 + i] = t575 + M_y2_B


def results_16(row, const, table, lanes):
    k23 = const[42]
    n_R1y_3 = const[11]
    n_R1z_3 = const[12]
    k102 = const[137]
    k_884 = const[141]
    for i in range(lanes & 120):
        # Results: elastic motions
        M_z2_B = row[11712 + i]
        k_1119 = row[1664 + i] = M_z2_B + M_z2_B
        T_2_B = row[11520 + i]
        M_y3_B = -T_2_B - M_z2_B
        R_AX_B = row[11392 + i]
        t576 = -k23 * R_AX_B
        k_1118 = row[12352 + i]
        M_z3_B = k_1118 + t576
        k_1120 = t576 + M_z3_B
        t575 = row[11584 + i]
        M_y1_B = t575 + k_1120
        M_z1_B = -M_z2_B - k_1119
        t573 = row[9536 + i]
        t574 = row[11008 + i]
        k_1121 = t574 - t573
        M_y8_B = t575 - k_1121
        M_P1V_B = row[11200 + i]
        R_P1X_B = row[11328 + i]
        M_z8_B = row[2496 + i] = -M_P1V_B - k23 * R_P1X_B
        k_1122 = t575 + M_y8_B
        R_Q1Y_B = row[6464 + i]
        t577 = k23 * R_Q1Y_B
        M_y6_B = -k_1122 - t577
        t571 = row[4224 + i]
        t572 = row[4288 + i]
        T_15_B = row[2560 + i] = -t571 - t572
        k_427 = row[7936 + i]
        M_R1V_B = row[3648 + i]
        k_420 = row[12864 + i]
        M_R1U_B = row[3328 + i]
        k_1123 = k_427 * M_R1V_B - k_420 * M_R1U_B
        t570 = row[3584 + i]
        k_428 = row[8256 + i]
        k_1124 = t570 + k_428 * M_R1V_B
        R_Q1Z_B = row[4992 + i]
        t578 = -k23 * R_Q1Z_B
        M_y_15_B = k_1123 - t578
        M_z_15_B = t577 - k_1124
        k_1125 = M_y_15_B - t578
        k_1126 = t577 + M_z_15_B
        V_z_16_B = row[3456 + i] = n_R1y_3 * R_Q1Z_B - n_R1z_3 * R_Q1Y_B
        T_16_B = row[4736 + i] = n_R1y_3 * k_1125 - n_R1z_3 * k_1126
        t579 = -k23 * V_z_16_B
        M_y_16_B = -T_15_B - t579
        M_z_16_B = n_R1z_3 * k_1125 + n_R1y_3 * k_1126
        k_1127 = row[4800 + i] = M_y_16_B - t579
        t580 = -k102 * R_Q1Z_B
        M_y_10_B = k_1125 + t580
        t581 = k102 * R_Q1Y_B
        M_z_10_B = t581 - k_1126
        k_1128 = row[7808 + i] = t580 + M_y_10_B
        M_z_12_B = t581 + M_z_10_B
        M_y_12_B = -t578 - k_1127
        M_y_11_B = k_1128 - t578
        M_z_11_B = M_z_12_B - t577
        t569 = row[2304 + i]
        c_S1 = row[3392 + i]
        M_S1U_B = row[5888 + i]
        k_1129 = t569 - c_S1 * M_S1U_B
        R_R1Y_B = row[3712 + i]
        t582 = k23 * R_R1Y_B
        M_y_19_B = -k_1129 - t582
        R_R1X_B = row[3520 + i]
        M_z_19_B = row[7872 + i] = -M_R1V_B - k23 * R_R1X_B
        k_1130 = M_y_19_B - t582
        R_R1Z_B = row[7040 + i]
        t583 = k23 * R_R1Z_B
        M_y_21_B = t583 - k_1130
        M_S1V_B = row[11136 + i]
        M_y_24_B = -M_S1V_B - t583
        R_S1Y_B = row[11072 + i]
        M_z_24_B = k23 * R_S1Y_B
        k_1131 = M_y_24_B - t583
        k_1132 = row[8320 + i] = M_z_24_B + M_z_24_B
        M_y_25_B = M_z_24_B - M_S1U_B
        R_S1X_B = row[9280 + i]
        t584 = k23 * R_S1X_B
        M_z_25_B = t584 - k_1131
        k_1133 = t584 + M_z_25_B
        M_y_23_B = -t583 - k_1133
        M_z_23_B = -M_z_24_B - k_1132
        k_1006 = row[14592 + i]
        k_1040 = row[6656 + i]
        k_1026 = row[5376 + i]
        k_1008 = row[14720 + i]
        k_997 = row[13824 + i]
        R_P1Z_B = row[11264 + i]
        k_1052 = row[16192 + i]
        k_993 = row[13440 + i]
        R_AY_B = row[11456 + i]
        k_1033 = row[6016 + i]
        t585 = -k_884 - 2.0 * (-k_993 * R_AY_B - k_1033 * R_Q1Z_B - k_1052 * R_S1Y_B + k_997 * R_P1Z_B + k_1008 * R_Q1Y_B + k_1026 * R_R1Y_B + k_1040 * R_R1Z_B) - k_1006 * M_y1_B
        k_1030 = row[5632 + i]
        k_1022 = row[2048 + i]
        k_1035 = row[6144 + i]
        k_1038 = row[6528 + i]
        k_860 = row[22592 + i]
        k_1011 = row[14912 + i]
        k_1015 = row[15168 + i]
        k_1001 = row[14208 + i]
        k_995 = row[13568 + i]
        M_y2_B = row[11648 + i]
        t586 = t585 - k_995 * M_y2_B - k_1001 * M_y3_B - k_1015 * M_y6_B - k_1011 * M_y8_B - k_860 * M_y_10_B - k_1038 * M_y_11_B - k_1035 * M_y_12_B - k_1022 * M_y_15_B - k_1030 * M_y_16_B
        k_1012 = row[14976 + i]
        k_1002 = row[14272 + i]
        k_996 = row[13696 + i]
        k_1007 = row[14656 + i]
        k_1059 = row[16640 + i]
        k_1054 = row[16320 + i]
        k_1064 = row[17024 + i]
        k_1047 = row[15872 + i]
        k_1043 = row[15616 + i]
        t587 = k_1043 * M_y_19_B - t586 + k_1047 * M_y_21_B + k_1064 * M_y_23_B + k_1054 * M_y_24_B + k_1059 * M_y_25_B + k_1007 * M_z1_B + k_996 * M_z2_B + k_1002 * M_z3_B + k_1012 * M_z8_B
        k_1060 = row[16704 + i]
        k_1055 = row[16384 + i]
        k_1065 = row[17088 + i]
        k_1044 = row[15680 + i]
        k_1031 = row[5696 + i]
        k_1023 = row[4608 + i]
        k_1036 = row[6208 + i]
        k_1039 = row[6592 + i]
        k_861 = row[22656 + i]
        t588 = row[8384 + i] = k_861 * M_z_10_B + t587 + k_1039 * M_z_11_B + k_1036 * M_z_12_B + k_1023 * M_z_15_B + k_1031 * M_z_16_B + k_1044 * M_z_19_B + k_1065 * M_z_23_B + k_1055 * M_z_24_B + k_1060 * M_z_25_B


def results_17(row, const, table, lanes):
    for i in range(lanes & 120):
        # Results: elastic motions
        k_1021 = row[15424 + i]
        T_15_B = row[2560 + i]
        k_1063 = row[16960 + i]
        R_R1Z_B = row[7040 + i]
        k_1049 = row[16000 + i]
        k_1041 = row[15488 + i]
        R_R1X_B = row[3520 + i]
        k_1020 = row[15360 + i]
        R_Q1Z_B = row[4992 + i]
        k_1014 = row[15104 + i]
        R_Q1Y_B = row[6464 + i]
        k_1010 = row[14848 + i]
        R_P1Z_B = row[11264 + i]
        k_1009 = row[14784 + i]
        R_P1X_B = row[11328 + i]
        k_999 = row[14080 + i]
        R_AX_B = row[11392 + i]
        t588 = row[8384 + i]
        t589 = -k_999 * R_AX_B - t588 - k_1009 * R_P1X_B - k_1010 * R_P1Z_B - k_1014 * R_Q1Y_B - k_1020 * R_Q1Z_B - k_1041 * R_R1X_B - k_1049 * R_R1Z_B - k_1063 * R_R1Z_B - k_1021 * T_15_B
        k_1003 = row[14336 + i]
        k_1048 = row[15936 + i]
        M_z_19_B = row[7872 + i]
        k_1016 = row[15232 + i]
        M_z8_B = row[2496 + i]
        k_1053 = row[16256 + i]
        M_S1U_B = row[5888 + i]
        k_1037 = row[6336 + i]
        M_Q1U_B = row[4352 + i]
        thetadot_B = row[3200 + i]
        k_839 = row[21376 + i]
        k_1028 = row[5504 + i]
        V_z_16_B = row[3456 + i]
        k_994 = row[13504 + i]
        T_2_B = row[11520 + i]
        k_1029 = row[5568 + i]
        T_16_B = row[4736 + i]
        t590 = k_1029 * T_16_B - t589 + k_994 * T_2_B + k_1028 * V_z_16_B + thetadot_B * k_839 - k_1037 * M_Q1U_B - k_1053 * M_S1U_B - k_1016 * M_z8_B - k_1048 * M_z_19_B - k_1003 * R_AX_B
        k_858 = row[22464 + i]
        k_857 = row[22400 + i]
        k_1024 = row[5056 + i]
        k_1019 = row[15296 + i]
        k_990 = row[13248 + i]
        k_1005 = row[14464 + i]
        k_1013 = row[15040 + i]
        k_1004 = row[14400 + i]
        R_AY_B = row[11456 + i]
        k_992 = row[13376 + i]
        t591 = t590 - k_992 * R_AX_B - k_1004 * R_AY_B - k_1013 * R_P1X_B - k_1005 * R_P1Z_B - k_990 * R_P1Z_B - k_1019 * R_Q1Y_B - k_1024 * R_Q1Y_B - k_857 * R_Q1Y_B - k_858 * R_Q1Z_B
        k_1034 = row[6080 + i]
        k_1128 = row[7808 + i]
        k_1000 = row[14144 + i]
        k_1119 = row[1664 + i]
        k_1062 = row[16832 + i]
        R_S1Y_B = row[11072 + i]
        k_1061 = row[16768 + i]
        R_S1X_B = row[9280 + i]
        k_1057 = row[16512 + i]
        k_1051 = row[16128 + i]
        k_1046 = row[15808 + i]
        k_1042 = row[15552 + i]
        R_R1Y_B = row[3712 + i]
        k_1045 = row[15744 + i]
        t592 = k_1045 * R_R1X_B - t591 + k_1042 * R_R1Y_B + k_1046 * R_R1Z_B + k_1051 * R_S1X_B + k_1057 * R_S1X_B + k_1061 * R_S1X_B + k_1062 * R_S1Y_B + k_1000 * k_1119 + k_1034 * k_1128
        k_859 = row[22528 + i]
        k_1127 = row[4800 + i]
        k_1058 = row[16576 + i]
        k_1132 = row[8320 + i]
        xi_B = row[2048 + i] = -k_1058 * k_1132 - t592 - k_859 * k_1127
        # Results: joints
        v_5x = row[5312 + i]
        M_BU = row[10112 + i]
        w_5x = row[4096 + i]
        M_BV = row[10304 + i]
        M_Bx = row[2304 + i] = v_5x * M_BU + w_5x * M_BV
        c_B = row[3968 + i]
        s_B = row[4032 + i]
        M_By = row[3328 + i] = c_B * M_BU - s_B * M_BV
        v_5z = row[5760 + i]
        w_5z = row[4160 + i]
        M_Bz = row[3392 + i] = v_5z * M_BU + w_5z * M_BV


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
    title='double_cardan',
    driver='A',
    parameters={
        'alpha': 0.35,
        'beta': 0.35,
        'phase': 0.0,
        'L': 0.06,
        'span': 0.6,
        'd': 0.02,
        'E': 210000000000.0,
        'G': 81000000000.0,
        'M': 100.0,
    },
    shaping=(0, 1, 2, 3, 4),
    outputs={
        'A.drive': ('moment', 0, 264, 1),
        'A.drive.virtual_power': ('moment', 0, 184, 1),
        'A.power': ('power', 0, 264, 1),
        'A.position': ('angle', 0, 0, 1),
        'A.rate': ('angular velocity', 1, 151, 1),
        'A.accel': ('angular acceleration', 1, 152, 1),
        'A.Fx': ('force', 0, 166, 1),
        'A.Fy': ('force', 0, 185, 1),
        'A.Fz': ('force', 0, 186, 1),
        'A.Mx': ('moment', 0, 264, 1),
        'A.My': ('moment', 0, 187, 1),
        'A.Mz': ('moment', 0, 188, 1),
        'A.local.Fx': ('force', 0, 166, 1),
        'A.local.Fy': ('force', 0, 167, 1),
        'A.local.Fz': ('force', 0, 168, 1),
        'A.local.Mx': ('moment', 0, 264, 1),
        'A.local.My': ('moment', 0, 169, 1),
        'A.local.Mz': ('moment', 0, 69, 1),
        'A.F': ('force', 0, 189, 1),
        'P1.position': ('angle', 0, 10, 1),
        'P1.rate': ('angular velocity', 0, 47, 1),
        'P1.accel': ('angular acceleration', 0, 48, 1),
        'P1.elastic': ('elastic rotation', 0, 309, 1),
        'P1.Fx': ('force', 0, 80, -1),
        'P1.Fy': ('force', 0, 108, 1),
        'P1.Fz': ('force', 0, 116, 1),
        'P1.Mx': ('moment', 0, 82, -1),
        'P1.My': ('moment', 0, 143, 1),
        'P1.Mz': ('moment', 0, 190, 1),
        'P1.local.Fx': ('force', 0, 160, 1),
        'P1.local.Fy': ('force', 0, 165, 1),
        'P1.local.Fz': ('force', 0, 25, 1),
        'P1.local.Mx': ('moment', 0, 157, 1),
        'P1.local.My': ('moment', 0, 159, 1),
        'P1.local.Mz': ('moment', 1, 152, 1),
        'P1.F': ('force', 0, 191, 1),
        'P2.position': ('angle', 0, 10, 1),
        'P2.rate': ('angular velocity', 0, 47, 1),
        'P2.accel': ('angular acceleration', 0, 48, 1),
        'P2.elastic': ('elastic rotation', 0, 192, 1),
        'P2.Fx': ('force', 0, 71, -1),
        'P2.Fy': ('force', 0, 194, 1),
        'P2.Fz': ('force', 0, 195, 1),
        'P2.Mx': ('moment', 0, 73, -1),
        'P2.My': ('moment', 0, 196, 1),
        'P2.Mz': ('moment', 0, 197, 1),
        'P2.local.Fx': ('force', 0, 139, 1),
        'P2.local.Fy': ('force', 0, 135, 1),
        'P2.local.Fz': ('force', 0, 25, 1),
        'P2.local.Mx': ('moment', 0, 134, 1),
        'P2.local.My': ('moment', 0, 128, 1),
        'P2.local.Mz': ('moment', 1, 152, 1),
        'P2.F': ('force', 0, 203, 1),
        'Q1.position': ('angle', 0, 11, 1),
        'Q1.rate': ('angular velocity', 0, 27, 1),
        'Q1.accel': ('angular acceleration', 0, 35, 1),
        'Q1.elastic': ('elastic rotation', 0, 324, 1),
        'Q1.Fx': ('force', 0, 28, 1),
        'Q1.Fy': ('force', 0, 29, 1),
        'Q1.Fz': ('force', 0, 91, 1),
        'Q1.Mx': ('moment', 0, 98, 1),
        'Q1.My': ('moment', 0, 105, 1),
        'Q1.Mz': ('moment', 0, 107, 1),
        'Q1.local.Fx': ('force', 0, 70, 1),
        'Q1.local.Fy': ('force', 0, 150, 1),
        'Q1.local.Fz': ('force', 0, 155, 1),
        'Q1.local.Mx': ('moment', 0, 137, 1),
        'Q1.local.My': ('moment', 1, 152, 1),
        'Q1.local.Mz': ('moment', 0, 132, -1),
        'Q1.F': ('force', 0, 109, 1),
        'Q2.position': ('angle', 0, 11, 1),
        'Q2.rate': ('angular velocity', 0, 27, 1),
        'Q2.accel': ('angular acceleration', 0, 35, 1),
        'Q2.elastic': ('elastic rotation', 0, 111, 1),
        'Q2.Fx': ('force', 0, 112, 1),
        'Q2.Fy': ('force', 0, 113, 1),
        'Q2.Fz': ('force', 0, 115, 1),
        'Q2.Mx': ('moment', 0, 142, 1),
        'Q2.My': ('moment', 0, 144, 1),
        'Q2.Mz': ('moment', 0, 170, 1),
        'Q2.local.Fx': ('force', 0, 151, 1),
        'Q2.local.Fy': ('force', 0, 150, 1),
        'Q2.local.Fz': ('force', 0, 93, 1),
        'Q2.local.Mx': ('moment', 0, 38, 1),
        'Q2.local.My': ('moment', 1, 152, 1),
        'Q2.local.Mz': ('moment', 0, 146, 1),
        'Q2.F': ('force', 0, 171, 1),
        'R1.position': ('angle', 0, 12, 1),
        'R1.rate': ('angular velocity', 0, 227, 1),
        'R1.accel': ('angular acceleration', 0, 51, 1),
        'R1.elastic': ('elastic rotation', 0, 290, 1),
        'R1.Fx': ('force', 0, 292, 1),
        'R1.Fy': ('force', 0, 332, 1),
        'R1.Fz': ('force', 0, 335, 1),
        'R1.Mx': ('moment', 0, 336, 1),
        'R1.My': ('moment', 0, 337, 1),
        'R1.Mz': ('moment', 0, 338, 1),
        'R1.local.Fx': ('force', 0, 120, 1),
        'R1.local.Fy': ('force', 0, 133, 1),
        'R1.local.Fz': ('force', 0, 34, 1),
        'R1.local.Mx': ('moment', 0, 119, 1),
        'R1.local.My': ('moment', 1, 152, 1),
        'R1.local.Mz': ('moment', 0, 136, -1),
        'R1.F': ('force', 0, 339, 1),
        'R2.position': ('angle', 0, 12, 1),
        'R2.rate': ('angular velocity', 0, 227, 1),
        'R2.accel': ('angular acceleration', 0, 51, 1),
        'R2.elastic': ('elastic rotation', 0, 30, 1),
        'R2.Fx': ('force', 0, 31, 1),
        'R2.Fy': ('force', 0, 37, 1),
        'R2.Fz': ('force', 0, 41, 1),
        'R2.Mx': ('moment', 0, 43, 1),
        'R2.My': ('moment', 0, 44, 1),
        'R2.Mz': ('moment', 0, 45, 1),
        'R2.local.Fx': ('force', 0, 125, 1),
        'R2.local.Fy': ('force', 0, 133, 1),
        'R2.local.Fz': ('force', 0, 117, 1),
        'R2.local.Mx': ('moment', 0, 153, 1),
        'R2.local.My': ('moment', 1, 152, 1),
        'R2.local.Mz': ('moment', 0, 141, 1),
        'R2.F': ('force', 0, 59, 1),
        'S1.position': ('angle', 0, 13, 1),
        'S1.rate': ('angular velocity', 0, 46, 1),
        'S1.accel': ('angular acceleration', 0, 33, 1),
        'S1.elastic': ('elastic rotation', 0, 269, 1),
        'S1.Fx': ('force', 0, 271, 1),
        'S1.Fy': ('force', 0, 273, 1),
        'S1.Fz': ('force', 0, 275, 1),
        'S1.Mx': ('moment', 0, 276, 1),
        'S1.My': ('moment', 0, 277, 1),
        'S1.Mz': ('moment', 0, 279, 1),
        'S1.local.Fx': ('force', 0, 106, 1),
        'S1.local.Fy': ('force', 0, 114, 1),
        'S1.local.Fz': ('force', 0, 126, 1),
        'S1.local.Mx': ('moment', 0, 156, 1),
        'S1.local.My': ('moment', 0, 118, 1),
        'S1.local.Mz': ('moment', 1, 152, 1),
        'S1.F': ('force', 0, 280, 1),
        'S2.position': ('angle', 0, 13, 1),
        'S2.rate': ('angular velocity', 0, 46, 1),
        'S2.accel': ('angular acceleration', 0, 33, 1),
        'S2.elastic': ('elastic rotation', 0, 42, 1),
        'S2.Fx': ('force', 0, 60, 1),
        'S2.Fy': ('force', 0, 61, 1),
        'S2.Fz': ('force', 0, 76, 1),
        'S2.Mx': ('moment', 0, 77, 1),
        'S2.My': ('moment', 0, 81, 1),
        'S2.Mz': ('moment', 0, 85, 1),
        'S2.local.Fx': ('force', 0, 127, 1),
        'S2.local.Fy': ('force', 0, 154, 1),
        'S2.local.Fz': ('force', 0, 126, 1),
        'S2.local.Mx': ('moment', 0, 152, 1),
        'S2.local.My': ('moment', 0, 121, 1),
        'S2.local.Mz': ('moment', 1, 152, 1),
        'S2.F': ('force', 0, 100, 1),
        'B.position': ('angle', 0, 14, 1),
        'B.rate': ('angular velocity', 0, 50, 1),
        'B.accel': ('angular acceleration', 0, 49, 1),
        'B.elastic': ('elastic rotation', 0, 32, 1),
        'B.Fx': ('force', 0, 166, -1),
        'B.Fy': ('force', 0, 185, -1),
        'B.Fz': ('force', 0, 186, -1),
        'B.Mx': ('moment', 0, 36, 1),
        'B.My': ('moment', 0, 52, 1),
        'B.Mz': ('moment', 0, 53, 1),
        'B.local.Fx': ('force', 0, 164, 1),
        'B.local.Fy': ('force', 0, 163, 1),
        'B.local.Fz': ('force', 0, 162, 1),
        'B.local.Mx': ('moment', 1, 152, 1),
        'B.local.My': ('moment', 0, 158, 1),
        'B.local.Mz': ('moment', 0, 161, 1),
        'B.F': ('force', 0, 189, 1),
    },
    undetermined={
    },
    checks=(
        Check(fault='parameter', message="The bar from 'A' to 'NP1' of body 'driver' vanishes or is reversed", cure='Keep its dimensions on the same side of zero as their defaults, or change the defaults.'),
        Check(fault='parameter', message="The bar from 'KR1' to 'NR1' of body 'intermediate' vanishes or is reversed", cure='Keep its dimensions on the same side of zero as their defaults, or change the defaults.'),
        Check(fault='parameter', message="The diameter of a circle section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="E of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="G of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="A of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="Iy of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="J of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="The bar from 'NQ1' to 'NR1' of body 'intermediate' vanishes or is reversed", cure='Keep its dimensions on the same side of zero as their defaults, or change the defaults.'),
        Check(fault='assembly', message="Joint 'Q1' cannot close", cure=''),
        Check(fault='assembly', message="Joint 'S1' cannot close", cure=''),
        Check(fault='singular', message="The force method's base system is unstable", cure="Derive with method='stiffness', or with these parameters as the defaults, so that another is chosen."),
    ),
    setup=(constants_0, constants_1),
    placing=(position_1, position_2, velocity_1, velocity_2, velocity_3, velocity_4, velocity_5, velocity_6, velocity_7,
        velocity_8, reactions_1),
    rest=(velocity_9, velocity_10, velocity_11, velocity_12, acceleration_1, acceleration_2, acceleration_3,
        acceleration_4, acceleration_5, reactions_2, unit_loads_1, unit_loads_2, unit_loads_3, flexibility_1,
        flexibility_2, flexibility_3, flexibility_4, flexibility_5, flexibility_6, flexibility_7, flexibility_8,
        flexibility_9, flexibility_10, flexibility_11, compatibility_1, compatibility_2, compatibility_3,
        compatibility_4, reactions_3, reactions_4, flexibility_12, flexibility_13, flexibility_14,
        flexibility_15, flexibility_16, compatibility_5, compatibility_6, compatibility_7, compatibility_8,
        superposition_1, superposition_2, compatibility_9, compatibility_10, results_1, results_2, results_3,
        results_4, results_5, results_6, results_7, unit_loads_4, results_8, results_9, results_10, results_11,
        unit_loads_5, results_12, results_13, results_14, results_15, unit_loads_6, results_16, results_17),
    iterations={},
    rows=380,
    constants=160,
    divisors=(87, 119, 80, 125, 129, 70, 143),
    circular=True,
    bounds=(10, 15, 15, 23, 23, 23),
    pace=(0.21666156231653746, 29.0, 1.0),
    seed=(0.01, 0.0, 1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.003650208, 0.349981749, -0.349981749, 0.003650208, 0.01,
        0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0),
    table=np.zeros(1),
    operations=7064,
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
