"""Kernel of cardan, written by symmech. It needs numpy and numba only.

    result = sweep(positions, **parameters)     # result[name] is an array
    figures = summary(positions, **parameters)  # figures[name].peak, .min, .max, .mean, .rms; arrays broadcast
    reach(**parameters)                         # how far the driver can move
    function(*varying, **fixed)                 # one position, for use inside @njit code

Conventions
    The position is the angle of joint A.
    Units are those of the model, and angles are radians. A joint's wrench is what its first body exerts on its
    second, about the second body's point, in ground axes; `local` ones are in the second body's axes.

Legend
    Bodies: 0 ground, 1 driver, 2 cross, 3 driven

Parameters
    alpha = 0.5235987755982989
    L = 0.06
    d = 0.02
    E = 210000000000.0
    G = 81000000000.0
    M = 1.0

Outputs
    moment: A.drive, A.drive.virtual_power, A.Mx, A.My, A.Mz, A.local.Mx, A.local.My, A.local.Mz, P2.Mx, P2.My,
        P2.Mz, P2.local.Mx, P2.local.My, P2.local.Mz, P3.Mx, P3.My, P3.Mz, P3.local.Mx, P3.local.My,
        P3.local.Mz, P5.Mx, P5.My, P5.Mz, P5.local.Mx, P5.local.My, P5.local.Mz, P6.Mx, P6.My, P6.Mz,
        P6.local.Mx, P6.local.My, P6.local.Mz, P8.Mx, P8.My, P8.Mz, P8.local.Mx, P8.local.My, P8.local.Mz
    power: A.power
    angle: A.position, P2.position, P3.position, P5.position, P6.position, P8.position
    angular velocity: A.rate, P2.rate, P3.rate, P5.rate, P6.rate, P8.rate
    angular acceleration: A.accel, P2.accel, P3.accel, P5.accel, P6.accel, P8.accel
    force: A.Fx, A.Fy, A.Fz, A.local.Fx, A.local.Fy, A.local.Fz, A.F, P2.Fx, P2.Fy, P2.Fz, P2.local.Fx, P2.local.Fy,
        P2.local.Fz, P2.F, P3.Fx, P3.Fy, P3.Fz, P3.local.Fx, P3.local.Fy, P3.local.Fz, P3.F, P5.Fx, P5.Fy,
        P5.Fz, P5.local.Fx, P5.local.Fy, P5.local.Fz, P5.F, P6.Fx, P6.Fy, P6.Fz, P6.local.Fx, P6.local.Fy,
        P6.local.Fz, P6.F, P8.Fx, P8.Fy, P8.Fz, P8.local.Fx, P8.local.Fy, P8.local.Fz, P8.F
    elastic rotation: P2.elastic, P3.elastic, P5.elastic, P6.elastic, P8.elastic

Cost
    1515 operations for each position, and 318 for each set of parameters.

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
    const[108] = 1.0
    const[109] = 0.0


def constants_1(row, const, table, lanes):
    alpha = const[0]
    L = const[1]
    d = const[2]
    E = const[3]
    G = const[4]
    M = const[5]
    # Geometry
    n_P8x_0 = const[8] = cos(alpha)
    n_P8z_0 = const[9] = -sin(alpha)
    k1 = const[10] = L * 2.0
    p_P8x_0 = const[11] = n_P8x_0 * k1
    p_P8z_0 = const[12] = n_P8z_0 * k1
    # Position: driven and cross
    k2 = const[13] = L * L
    k3 = const[14] = -n_P8z_0 * p_P8x_0
    k4 = const[15] = -L * n_P8z_0
    k_34 = const[16] = -L * n_P8x_0
    k5 = const[17] = 1.0 / L
    k6 = const[18] = n_P8x_0 * k5
    # Velocity: driven and cross
    k7 = const[19] = n_P8x_0 * n_P8x_0 * 2.0
    # Geometry
    const[6] = noted(const[6], 0.0 <= L, 1.0)  # or else: The bar from 'A' to 'N1' of body 'driver' vanishes or is reversed
    const[6] = noted(const[6], 0.0 < d, 2.0)  # or else: The diameter of a circle section of body 'driver' is not positive
    const[6] = noted(const[6], 0.0 < E, 3.0)  # or else: E of a section of body 'driver' is not positive
    const[6] = noted(const[6], 0.0 < G, 4.0)  # or else: G of a section of body 'driver' is not positive
    k8 = d * d
    const[6] = noted(const[6], 0.0 < k8 * 0.7853981633974483, 5.0)  # or else: A of a section of body 'driver' is not positive
    k9 = k8 * k8
    const[6] = noted(const[6], 0.0 < k9 * 0.04908738521234052, 6.0)  # or else: Iy of a section of body 'driver' is not positive
    const[6] = noted(const[6], 0.0 < k9 * 0.09817477042468103, 7.0)  # or else: J of a section of body 'driver' is not positive
    # Velocity: driven and cross
    k_8 = const[20] = 2.0 + 2.0 * k2
    k10 = const[21] = n_P8x_0 * 2.0
    # Acceleration: driven and cross
    k11 = const[22] = 2.0 / k_8
    # Position: driven and cross
    k12 = const[23] = k1 * k5
    # Geometry
    k_31 = const[24] = -n_P8x_0 * p_P8x_0 - n_P8z_0 * p_P8z_0
    # Unit loads: case 1
    k13 = const[25] = L * 0.5
    k_63 = const[26] = n_P8z_0 * k13
    k14 = const[27] = k5 * k13
    # Unit loads: case 6
    M_z_11_6 = k_31 + k13
    # Unit loads: case 11
    k_64 = const[28] = -n_P8x_0 * k13
    # Flexibility coefficients
    k15 = 1.0 / E
    k16 = 1.0 / d
    k17 = k16 * k16
    f_N5 = const[29] = L * 1.2732395447351628 * k15 * k17
    k18 = const[30] = k5 * f_N5
    k19 = k17 * k17
    f_Vy5 = const[31] = k15 * 1.6976527263135504 * (L * k2) * k19
    k_69 = const[32] = -n_P8z_0 * f_Vy5
    f_Mz5 = const[33] = L * 20.371832715762604 * k15 * k19
    k_70 = const[34] = k_63 * f_Mz5
    f_T3 = const[35] = L * 10.185916357881302 * k19 / G
    k20 = const[36] = -p_P8z_0 * f_T3
    k21 = const[37] = k12 * f_Mz5
    k22 = const[38] = k5 * f_Vy5
    k23 = const[39] = k14 * f_Mz5
    k_47 = const[40] = k13 * f_Mz5
    k24 = L * 1.5
    delta_10_12 = const[41] = f_Mz5 * k24
    k25 = 2.0 * f_Vy5
    k26 = k13 * k_47
    k27 = k24 * delta_10_12
    k28 = const[42] = k25 + k26 + k27
    k_52 = const[43] = -L * f_Mz5
    k29 = const[44] = L * k23 + k13 * k21
    k30 = const[45] = k_47 + delta_10_12
    k31 = k13 * delta_10_12
    k32 = const[46] = n_P8x_0 * k18 + n_P8x_0 * k22
    k33 = const[47] = f_Vy5 + k31
    k34 = const[48] = k_69 - k_63 * delta_10_12
    k35 = const[49] = -n_P8z_0 * f_N5
    k36 = const[50] = k12 * f_T3
    k37 = const[51] = -p_P8z_0 * f_Mz5
    k38 = const[52] = k13 * k37 - L * k_70
    k39 = const[53] = n_P8x_0 * k35 + n_P8x_0 * k_69
    k40 = L * k_47
    delta_33 = const[54] = k25 + 4.0 * f_N5 + k40 - k1 * k_52
    k41 = -2.0 * k_52
    k42 = 2.0 * k_47
    k43 = const[55] = -n_P8z_0 * k41 - n_P8z_0 * k42
    k44 = const[56] = k5 * k42 + k5 * k41
    k45 = 2.0 * f_N5
    k46 = const[57] = k_69 - n_P8z_0 * k45
    k47 = const[58] = k_63 * k_52
    k48 = const[59] = f_Vy5 + k45
    k49 = const[60] = k5 * f_T3
    k_77 = const[61] = -n_P8z_0 * f_Mz5
    k50 = const[62] = k5 * f_Mz5
    k51 = const[63] = 2.0 * f_Mz5
    k52 = const[64] = -n_P8z_0 * f_T3
    delta_10_11 = k_31 * f_Mz5
    k_65 = p_P8z_0 - k_63
    k_67 = -p_P8x_0 - k_64
    k_68 = -n_P8x_0 * f_Vy5
    k_71 = k_64 * f_Mz5
    k_72 = f_Mz5 * k_65
    k_73 = f_Mz5 * k_67
    k53 = k_63 * k_70
    k54 = k_64 * k_71
    k55 = k_65 * k_72
    k56 = k_67 * k_73
    k57 = -k10 * k_68
    k58 = -n_P8z_0 * 2.0
    k59 = k_69 * k58
    delta_66 = const[65] = k25 + k45 + k_31 * delta_10_11 + k53 + k54 + k55 + k56 + k26 - M_z_11_6 * delta_10_12 + k57 + k59
    delta_6_12 = L * delta_10_12 - k13 * delta_10_11
    delta_67 = -k40 - delta_6_12
    k60 = n_P8z_0 * k_70
    k61 = n_P8z_0 * k_72
    k62 = -n_P8x_0 * k_71
    k63 = -n_P8x_0 * k_73
    delta_6_10 = k30 - delta_10_11 + k60 + k61 + k62 + k63
    k64 = -n_P8x_0 * k_68
    k65 = -n_P8z_0 * k_69
    k66 = k_63 * k_72
    k67 = k_64 * k_73
    delta_6_11 = -f_N5 - f_Vy5 + L * delta_10_11 - k64 - k65 - k66 - k67 - k31
    delta_7_10 = -k41 - k42
    delta_7_11 = const[66] = k40 - k13 * k_52
    k68 = -L * k_52
    delta_7_12 = -k48 - k68 - k26
    k_74 = -k1 * f_T3
    k_75 = -L * f_T3
    k69 = -k1 * k_75
    delta_88 = const[67] = k53 + 4.0 * f_Vy5 + k54 + k55 + k56 - k1 * k_74 + k69 + k57 + k59 + k27 + k_47 * k24
    delta_89 = k_74 - delta_10_12 - k_47 - k62 - k63 - k60 - k61
    delta_8_13 = L * k_74 - k25 + L * k_75 - k64 - k65 - k66 - k67 - k31 - k26
    k_76 = -n_P8x_0 * f_Mz5
    k70 = -k10 * k_76
    k71 = k_77 * k58
    delta_99 = k51 + 2.0 * f_T3 + k70 + k71
    delta_9_13 = k_64 * k_76 - k_75 + k_47 - k_63 * k_77
    delta_10_10 = k70 + 4.0 * f_Mz5 + k71
    k_78 = -n_P8x_0 * f_N5
    k72 = const[68] = k26 + k48 + k68 + k64 - k10 * k_78
    k73 = const[69] = n_P8z_0 * k_68 + 2.0 * k_78 * n_P8z_0
    k74 = f_Vy5 * 3.0
    k75 = const[70] = k45 + k74 + k40 + k68 + k27
    k76 = const[71] = k40 + k74 + k69 + k27
    # Compatibility
    k77 = const[72] = 1.0 / delta_88
    k_96 = const[73] = delta_89 * k77
    k_97 = const[74] = delta_8_13 * k77
    k_98 = const[75] = delta_99 - delta_89 * k_96
    k_99 = delta_9_13 - delta_8_13 * k_96
    k78 = const[76] = 1.0 / k_98
    k_100 = const[77] = k_99 * k78
    k79 = const[78] = 1.0 / delta_66
    k_101 = const[79] = delta_67 * k79
    k_102 = const[80] = delta_6_10 * k79
    k_103 = const[81] = delta_6_11 * k79
    k_104 = const[82] = delta_6_12 * k79
    k_105 = const[83] = delta_33 - delta_67 * k_101
    k_106 = delta_7_10 - delta_6_10 * k_101
    k_107 = delta_7_11 - delta_6_11 * k_101
    k_108 = delta_7_12 - delta_6_12 * k_101
    k80 = const[84] = 1.0 / k_105
    k_109 = const[85] = k_106 * k80
    k_110 = const[86] = k_107 * k80
    k_111 = const[87] = k_108 * k80
    k_112 = const[88] = delta_10_10 - delta_6_10 * k_102 - k_106 * k_109
    k_113 = delta_10_11 - delta_6_11 * k_102 - k_107 * k_109
    k_114 = delta_10_12 - delta_6_12 * k_102 - k_108 * k_109
    k81 = const[89] = -1.0 / k_112
    k_115 = const[90] = -k_113 * k81
    k_116 = const[91] = -k_114 * k81
    k82 = const[92] = 1.0 / delta_33
    k83 = const[93] = k43 * k82
    k84 = const[94] = k44 * k82
    k85 = const[95] = -delta_6_11 * k_103 - k_107 * k_110 - k_113 * k_115
    k86 = const[96] = delta_6_12 * k_103 + k_108 * k_110 + k_114 * k_115
    k87 = const[97] = -delta_6_12 * k_104 - k_108 * k_111 - k_114 * k_116
    k88 = const[98] = delta_8_13 * k_97 + k_99 * k_100
    # Flexibility coefficients: loads
    k_177 = const[99] = M * f_T3
    k_179 = M * f_Mz5
    k89 = const[100] = -delta_10_11 - M_z_11_6 * f_Mz5
    k90 = const[101] = k1 * k_177 + k24 * k_179
    k91 = const[102] = k_177 + k_179
    k92 = const[103] = L * 3.0 * f_Mz5
    k93 = const[104] = L * k_177 + k13 * k_179
    # Compatibility
    k94 = const[105] = delta_10_12 * k82
    # Virtual power
    k_232 = const[106] = M * n_P8x_0
    k_233 = M * n_P8z_0
    k95 = const[107] = n_P8z_0 * k_233


def position_1(row, const, table, lanes):
    L = const[1]
    k2 = const[13]
    k3 = const[14]
    n_P8x_0 = const[8]
    p_P8z_0 = const[12]
    n_P8z_0 = const[9]
    p_P8x_0 = const[11]
    k4 = const[15]
    k_34 = const[16]
    k5 = const[17]
    k6 = const[18]
    k7 = const[19]
    for i in range(lanes & 120):
        # Position: driver
        sin_theta_1 = row[704 + i]
        y_P2 = row[832 + i] = -sin_theta_1 * L
        cos_theta_1 = row[768 + i]
        z_P2 = row[896 + i] = cos_theta_1 * L
        # Position: driven and cross
        A_P8 = -sin_theta_1 * k2
        B_P8 = -L * (k3 - n_P8x_0 * (z_P2 - p_P8z_0))
        N_P8 = row[512 + i] = A_P8 * A_P8 + B_P8 * B_P8
        sigma_P8 = row[128 + i]
        W_P8 = sigma_P8 * np.sqrt(N_P8)
        t1 = 1.0 / W_P8
        c_P8 = row[960 + i] = -B_P8 * t1
        s_P8 = row[1024 + i] = A_P8 * t1
        v_3x = row[1088 + i] = -n_P8z_0 * s_P8
        v_3z = row[1152 + i] = n_P8x_0 * s_P8
        row[64 + i] = noted(row[64 + i], 0.0 <= N_P8, 8.0)  # or else: Joint 'P5' cannot close
        x_P8_P5 = row[1216 + i] = s_P8 * k4 - p_P8x_0
        x_P5 = row[1280 + i] = p_P8x_0 + x_P8_P5
        y_P5 = row[1344 + i] = L * c_P8
        t2 = row[1408 + i] = s_P8 * k_34
        z_P8_P5 = row[1472 + i] = -p_P8z_0 - t2
        z_P5 = row[1536 + i] = p_P8z_0 + z_P8_P5
        y_P2_P5 = row[1600 + i] = y_P5 - y_P2
        k_1 = row[1664 + i] = cos_theta_1 * y_P2_P5 - sin_theta_1 * (z_P2 - z_P5)
        c_P2 = row[1728 + i] = k_1 * k5
        u_2z = row[1792 + i] = -sin_theta_1 * v_3x
        t3 = row[320 + i]
        theta_P2 = row[320 + i] = unwound(atan2(-v_3x, c_P2), t3)
        c_P5 = row[1856 + i] = k_1 * k6 + n_P8z_0 * u_2z
        s_P5 = row[1920 + i] = -cos_theta_1 * n_P8z_0
        t4 = row[384 + i]
        theta_P5 = row[384 + i] = unwound(atan2(s_P5, c_P5), t4)
        t5 = row[448 + i]
        theta_P8 = row[448 + i] = unwound(atan2(-s_P8, c_P8), t5)
        # Velocity: driven and cross
        k_2 = n_P8x_0 * z_P8_P5
        k_3 = c_P8 * k_34
        k_5 = k_2 - n_P8z_0 * x_P8_P5
        k_6 = row[1984 + i] = -sin_theta_1 * x_P5
        k_7 = row[2048 + i] = -cos_theta_1 * x_P5
        k_9 = row[2112 + i] = k_5 + s_P5 * k_7
        k_10 = row[2176 + i] = k_3 + s_P5 * k_6
        k_11 = row[2240 + i] = sin_theta_1 * s_P5
        k_12 = row[2304 + i] = -n_P8z_0 - cos_theta_1 * s_P5
        k_13 = row[2368 + i] = k7 + k_10 * k_10 * 2.0 + k_11 * k_11 * 2.0 + k_12 * k_12 * 2.0 + k_9 * k_9 * 2.0
        t6 = row[576 + i] = k_13 * k_13
        t7 = row[640 + i] = c_P5 * c_P5


def acceleration_1(row, const, table, lanes):
    n_P8z_0 = const[9]
    n_P8x_0 = const[8]
    k4 = const[15]
    k10 = const[21]
    k11 = const[22]
    for i in range(lanes & 120):
        # Position: driven and cross
        c_P8 = row[960 + i]
        w_3x = row[2432 + i] = -n_P8z_0 * c_P8
        w_3z = row[2496 + i] = n_P8x_0 * c_P8
        cos_theta_1 = row[768 + i]
        v_3x = row[1088 + i]
        u_2y = row[2560 + i] = -cos_theta_1 * v_3x
        z_P2 = row[896 + i]
        t2 = row[1408 + i]
        z_P2_P5 = -z_P2 - t2
        # Velocity: driven and cross
        k_4 = row[2624 + i] = -c_P8 * k4
        t8 = v_3x * v_3x
        omega_3x = row[2688 + i] = 1.0 - t8
        k_14 = -c_P8 * v_3x
        v_3z = row[1152 + i]
        k_15 = -v_3x * v_3z
        k_13 = row[2368 + i]
        t9 = 1.0 / k_13
        k_12 = row[2304 + i]
        k_11 = row[2240 + i]
        z_P5 = row[1536 + i]
        k_9 = row[2112 + i]
        y_P5 = row[1344 + i]
        k_10 = row[2176 + i]
        thetadot_P8 = row[2752 + i] = -t9 * (2.0 * (z_P5 * k_9 - y_P5 * k_10 - k_11 * k_14 - k_12 * k_15) + omega_3x * k10)
        s_P5 = row[1920 + i]
        thetadot_P2 = row[2816 + i] = s_P5 * thetadot_P8
        omega_2z = cos_theta_1 * thetadot_P2
        omega_3z = -n_P8z_0 * thetadot_P8
        # Acceleration: driven and cross
        x_P8_P5 = row[1216 + i]
        z_P8_P5 = row[1472 + i]
        t10 = x_P8_P5 * omega_3z - z_P8_P5 * omega_3x
        x_P5 = row[1280 + i]
        t11 = x_P5 * k_14
        t12 = -x_P5 * omega_2z
        y_P2_P5 = row[1600 + i]
        k_16 = y_P2_P5 * k_14 + omega_3z * t10 - k_14 * (y_P2_P5 + t11) - z_P2_P5 * omega_2z - omega_2z * (-z_P2_P5 - t12)
        t13 = -z_P2_P5 * k_14 - y_P2_P5 * omega_2z
        y_P2 = row[832 + i]
        k_17 = -y_P2 - y_P2_P5 + omega_2z * t13 + omega_3x * omega_3x * y_P5 + omega_3z * omega_3z * y_P5 - 2.0 * t11
        k_18 = -z_P2 - z_P2_P5 + k_14 * t13 - omega_3x * t10 - 2.0 * t12
        k_19 = -v_3x * (-c_P8 * omega_2z - v_3z * k_14)
        k_20 = -k_15 - omega_2z - t8 * omega_2z
        k_21 = k_14 - k_14 - t8 * k_14
        thetaddot_P6 = row[2880 + i] = -c_P8 * k_20 - v_3x * k_19 - v_3z * k_21
        epsilon_3x = k_19 + v_3x * thetaddot_P6
        k_22 = k_20 + c_P8 * thetaddot_P6
        k_23 = k_21 + v_3z * thetaddot_P6
        sin_theta_1 = row[704 + i]
        k_6 = row[1984 + i]
        k_7 = row[2048 + i]
        k_1 = row[1664 + i]
        k_24 = (k_1 * k_16 - cos_theta_1 * k_23 + k_7 * k_17 + k_6 * k_18 + sin_theta_1 * k_22) * k11
        k_25 = k_17 - k_7 * k_24
        k_26 = k_18 - k_6 * k_24
        k_27 = k_22 - sin_theta_1 * k_24
        k_28 = k_23 + cos_theta_1 * k_24
        thetaddot_P8 = row[2944 + i] = -t9 * (2.0 * (-k_10 * k_26 - k_11 * k_27 - k_12 * k_28 - k_9 * k_25) + k10 * epsilon_3x)
        thetaddot_P2 = row[3008 + i] = k_24 + s_P5 * thetaddot_P8


def unit_loads_1(row, const, table, lanes):
    p_P8z_0 = const[12]
    k12 = const[23]
    k4 = const[15]
    L = const[1]
    k1 = const[10]
    k_63 = const[26]
    k14 = const[27]
    k13 = const[25]
    k_34 = const[16]
    k_64 = const[28]
    k18 = const[30]
    k_69 = const[32]
    k_70 = const[34]
    k20 = const[36]
    k21 = const[37]
    k22 = const[38]
    f_T3 = const[35]
    k23 = const[39]
    f_Mz5 = const[33]
    k28 = const[42]
    for i in range(lanes & 120):
        # Position: driven and cross
        s_P8 = row[1024 + i]
        k_29 = row[832 + i] = p_P8z_0 * s_P8
        k_1 = row[1664 + i]
        k_30 = row[896 + i] = k_1 * k12
        cos_theta_1 = row[768 + i]
        k_32 = row[1216 + i] = -cos_theta_1 * k4
        c_P5 = row[1856 + i]
        k_33 = row[1344 + i] = -L * c_P5
        # Unit loads: case 11
        v_3x = row[1088 + i]
        R_AY_11 = row[1408 + i] = -v_3x * c_P5
        c_P2 = row[1728 + i]
        M_AU_11 = row[1472 + i] = c_P2 * k_33 + k_1 * c_P5 - cos_theta_1 * p_P8z_0
        M_AV_11 = row[1536 + i] = c_P5 * k_29
        # Unit loads: case 13
        s_P5 = row[1920 + i]
        R_AY_13 = row[1600 + i] = -v_3x * s_P5
        M_AU_13 = row[1984 + i] = c_P2 * k_32 + k_1 * s_P5 - k1 * c_P5
        M_AV_13 = row[2048 + i] = s_P5 * k_29
        # Unit loads: case 1
        M_z5_1 = row[2112 + i] = -s_P8 * k_63
        M_z4_1 = row[2176 + i] = -k_1 * k14
        M_y2_1 = row[2240 + i] = k_29 + M_z5_1
        M_z2_1 = row[2304 + i] = -k_30 - M_z4_1
        # Unit loads: case 6
        M_y9_6 = row[2368 + i] = cos_theta_1 * k_63
        M_z9_6 = row[3072 + i] = -c_P5 * k13
        M_y8_6 = row[3136 + i] = -M_AU_11 - M_y9_6
        M_z8_6 = row[3200 + i] = M_AU_13 - M_z9_6
        # Unit loads: case 11
        T_3_11 = row[3264 + i] = -v_3x * k_33
        M_y3_11 = row[3328 + i] = M_y9_6 - k_34
        M_z3_11 = row[3392 + i] = -R_AY_11 * k13
        k_35 = M_y9_6 + M_y3_11
        M_z2_11 = row[3456 + i] = k_35 + k_64
        M_z1_11 = row[3520 + i] = T_3_11 + M_z3_11
        # Unit loads: case 13
        T_3_13 = row[3584 + i] = -v_3x * k_32
        k_4 = row[2624 + i]
        M_y3_13 = row[3648 + i] = -k_4 - M_z9_6
        M_z3_13 = row[3712 + i] = -R_AY_13 * k13
        k_36 = M_y3_13 - M_z9_6
        c_P8 = row[960 + i]
        M_z2_13 = row[3776 + i] = k_36 + c_P8 * k_63
        M_z1_13 = row[3840 + i] = T_3_13 + M_z3_13
        # Flexibility coefficients
        k_37 = row[3904 + i] = -k_1 * k18
        k_38 = row[3968 + i] = s_P8 * k_69
        k_39 = row[4032 + i] = -s_P8 * k_70
        k_40 = row[4096 + i] = -s_P8 * k20
        k_41 = row[4160 + i] = -k_1 * k21
        k_42 = row[4224 + i] = -k_1 * k22
        x_P5 = row[1280 + i]
        k_43 = row[4288 + i] = -x_P5 * f_T3
        k_44 = row[4352 + i] = -k_1 * k23
        k_45 = row[4416 + i] = M_y2_1 * f_Mz5
        k_46 = row[4480 + i] = M_z2_1 * f_Mz5
        t14 = row[4544 + i] = M_y2_1 * k_45
        t15 = row[4608 + i] = M_z2_1 * k_46
        t16 = row[4672 + i] = M_z4_1 * k_44
        t17 = row[4736 + i] = -v_3x * 4.0
        t18 = k28 + 2.0 * (-c_P2 * k_37 - c_P2 * k_42 - x_P5 * k_43) + t14 + t15 + t16 + k_29 * k_40 - k_30 * k_41 + M_z5_1 * 3.0 * k_39
        delta_11 = row[4800 + i] = t18 - k_38 * t17


def flexibility_1(row, const, table, lanes):
    k29 = const[44]
    k_52 = const[43]
    k30 = const[45]
    k32 = const[46]
    k33 = const[47]
    k34 = const[48]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_1 = row[1664 + i]
        k_43 = row[4288 + i]
        v_3x = row[1088 + i]
        k_37 = row[3904 + i]
        k_42 = row[4224 + i]
        t19 = v_3x * k_37 + v_3x * k_42 - k_1 * k_43
        c_P2 = row[1728 + i]
        t20 = row[2624 + i] = c_P2 * 4.0
        M_z4_1 = row[2176 + i]
        t21 = row[4864 + i] = -M_z4_1 * 3.0
        k_39 = row[4032 + i]
        k_38 = row[3968 + i]
        M_z5_1 = row[2112 + i]
        k_44 = row[4352 + i]
        M_z2_1 = row[2304 + i]
        k_45 = row[4416 + i]
        k_30 = row[896 + i]
        k_40 = row[4096 + i]
        k_29 = row[832 + i]
        k_41 = row[4160 + i]
        M_y2_1 = row[2240 + i]
        k_46 = row[4480 + i]
        delta_12 = row[4928 + i] = M_y2_1 * k_46 - 2.0 * t19 + k_29 * k_41 + k_30 * k_40 - M_z2_1 * k_45 - M_z5_1 * k_44 - k_38 * t20 - k_39 * t21
        delta_13 = row[4992 + i] = k_1 * k29 + M_z2_1 * k_52
        delta_14 = row[5056 + i] = c_P2 * k_40 + c_P2 * k_45 - c_P2 * k_39 - v_3x * k_41 - v_3x * k_44 - v_3x * k_46
        t22 = row[5120 + i] = -c_P2 * k_44
        t23 = row[5184 + i] = -c_P2 * k_46
        t24 = row[5248 + i] = -v_3x * k_45
        t25 = row[5312 + i] = v_3x * k_39
        delta_15 = row[5376 + i] = c_P2 * k_41 - k30 - t22 - t23 + v_3x * k_40 - t24 - t25
        R_AY_11 = row[1408 + i]
        t26 = row[5440 + i] = 2.0 * R_AY_11
        M_z3_11 = row[3392 + i]
        T_3_11 = row[3264 + i]
        c_P5 = row[1856 + i]
        M_y3_11 = row[3328 + i]
        M_z2_11 = row[3456 + i]
        delta_1_11 = row[5504 + i] = M_y3_11 * k_41 + M_z2_11 * k_46 + M_z3_11 * k_45 - c_P5 * k33 + T_3_11 * k_40 + T_3_11 * k_43 - k_1 * k32 - M_z3_11 * k_39 + k_38 * t26
        t27 = row[5568 + i] = 2.0 * c_P2
        x_P5 = row[1280 + i]
        delta_1_12 = row[5632 + i] = t19 + M_z4_1 * k_45 + M_z5_1 * k_46 + x_P5 * k_41 - M_z4_1 * k_39 - k_1 * k_40 + k_38 * t27
        R_AY_13 = row[1600 + i]
        t28 = row[5696 + i] = 2.0 * R_AY_13
        M_z3_13 = row[3712 + i]
        w_3x = row[2432 + i]
        T_3_13 = row[3584 + i]
        M_z2_13 = row[3776 + i]
        M_y3_13 = row[3648 + i]
        cos_theta_1 = row[768 + i]
        t29 = row[5760 + i] = cos_theta_1 * k34 - M_y3_13 * k_41 - M_z2_13 * k_46 - M_z3_13 * k_45 - T_3_13 * k_40 - T_3_13 * k_43 - w_3x * k_37 - w_3x * k_42 + M_z3_13 * k_39


def flexibility_2(row, const, table, lanes):
    k35 = const[49]
    k36 = const[50]
    k37 = const[51]
    f_T3 = const[35]
    k28 = const[42]
    k38 = const[52]
    k_52 = const[43]
    k30 = const[45]
    k39 = const[53]
    k33 = const[47]
    for i in range(lanes & 120):
        # Flexibility coefficients
        k_38 = row[3968 + i]
        t28 = row[5696 + i]
        t29 = row[5760 + i]
        delta_1_13 = row[3904 + i] = k_38 * t28 - t29
        s_P8 = row[1024 + i]
        k_48 = -s_P8 * k35
        k_1 = row[1664 + i]
        k_49 = k_1 * k36
        k_50 = -s_P8 * k37
        k_51 = k_1 * f_T3
        v_3x = row[1088 + i]
        t30 = row[4096 + i] = -v_3x * k_48
        t31 = row[4160 + i] = k_1 * k_51
        t32 = row[4288 + i] = v_3x * k_38
        M_z5_1 = row[2112 + i]
        k_39 = row[4032 + i]
        t33 = row[5824 + i] = M_z5_1 * k_39
        k_44 = row[4352 + i]
        t21 = row[4864 + i]
        k_42 = row[4224 + i]
        t20 = row[2624 + i]
        k_30 = row[896 + i]
        k_29 = row[832 + i]
        t15 = row[4608 + i]
        t14 = row[4544 + i]
        delta_22 = row[5888 + i] = k28 + t14 + t15 + 2.0 * (t30 + t31 + t32) + t33 + k_29 * k_50 + k_30 * k_49 - k_42 * t20 - k_44 * t21
        M_y2_1 = row[2240 + i]
        delta_23 = row[5952 + i] = s_P8 * k38 + M_y2_1 * k_52
        c_P2 = row[1728 + i]
        t25 = row[5312 + i]
        t24 = row[5248 + i]
        t23 = row[5184 + i]
        t22 = row[5120 + i]
        delta_24 = row[6016 + i] = k30 + t22 + t23 + t24 + t25 + c_P2 * k_49 - v_3x * k_50
        t26 = row[5440 + i]
        M_z3_11 = row[3392 + i]
        k_46 = row[4480 + i]
        T_3_11 = row[3264 + i]
        M_y3_11 = row[3328 + i]
        M_z2_11 = row[3456 + i]
        k_45 = row[4416 + i]
        delta_2_11 = row[6080 + i] = M_y3_11 * k_50 + M_z2_11 * k_45 + T_3_11 * k_49 + T_3_11 * k_51 - s_P8 * k39 - M_z3_11 * k_44 - M_z3_11 * k_46 + k_42 * t26
        t27 = row[5568 + i]
        M_z4_1 = row[2176 + i]
        x_P5 = row[1280 + i]
        t16 = row[4672 + i]
        delta_2_12 = row[6144 + i] = -t16 - k33 - t30 - t31 - t32 + M_z5_1 * k_45 + x_P5 * k_50 - M_z4_1 * k_46 - k_1 * k_49 + k_42 * t27
        T_3_13 = row[3584 + i]
        t34 = row[6208 + i] = -T_3_13 * k_51
        w_3x = row[2432 + i]
        t35 = row[6272 + i] = w_3x * k_48
        M_z3_13 = row[3712 + i]
        t36 = row[6336 + i] = M_z3_13 * k_44
        t37 = row[6400 + i] = -w_3x * k_38
        M_y3_13 = row[3648 + i]
        M_z2_13 = row[3776 + i]
        delta_2_13 = row[6464 + i] = M_y3_13 * k_50 + M_z2_13 * k_45 + T_3_13 * k_49 - t34 + t35 - t36 - M_z3_13 * k_46 + t37 + k_42 * t28


def flexibility_3(row, const, table, lanes):
    k43 = const[55]
    k44 = const[56]
    k_47 = const[40]
    k_52 = const[43]
    k46 = const[57]
    k47 = const[58]
    k48 = const[59]
    k49 = const[60]
    k_77 = const[61]
    k50 = const[62]
    k51 = const[63]
    k52 = const[64]
    k_70 = const[34]
    for i in range(lanes & 120):
        # Flexibility coefficients
        s_P8 = row[1024 + i]
        delta_34 = row[3968 + i] = s_P8 * k43
        k_1 = row[1664 + i]
        delta_35 = row[4352 + i] = -k_1 * k44
        M_y3_11 = row[3328 + i]
        M_z2_11 = row[3456 + i]
        cos_theta_1 = row[768 + i]
        delta_3_11 = row[4416 + i] = M_z2_11 * k_52 + cos_theta_1 * k46 - M_y3_11 * k_47
        x_P5 = row[1280 + i]
        delta_3_12 = row[4544 + i] = -s_P8 * k47 - x_P5 * k_47
        c_P5 = row[1856 + i]
        M_z2_13 = row[3776 + i]
        M_y3_13 = row[3648 + i]
        delta_3_13 = row[4864 + i] = M_z2_13 * k_52 - M_y3_13 * k_47 - c_P5 * k48
        k_53 = -k_1 * k49
        k_54 = s_P8 * k_77
        k_55 = -k_1 * k50
        t38 = -2.0 * k_53 - 2.0 * k_55
        t17 = row[4736 + i]
        c_P2 = row[1728 + i]
        delta_44 = row[5120 + i] = k51 + c_P2 * t38 - t17 * k_54
        v_3x = row[1088 + i]
        t20 = row[2624 + i]
        delta_45 = row[5184 + i] = v_3x * t38 - t20 * k_54
        T_3_11 = row[3264 + i]
        M_z3_11 = row[3392 + i]
        delta_4_11 = row[5248 + i] = -M_y3_11 * k_54 - M_z2_11 * k_54 - M_z3_11 * k_55 - T_3_11 * k_53
        M_z5_1 = row[2112 + i]
        M_z4_1 = row[2176 + i]
        delta_4_12 = row[5312 + i] = k_1 * k_53 - k_47 - M_z4_1 * k_55 - M_z5_1 * k_54 - x_P5 * k_54
        T_3_13 = row[3584 + i]
        M_z3_13 = row[3712 + i]
        delta_4_13 = row[5440 + i] = -M_y3_13 * k_54 - M_z2_13 * k_54 - M_z3_13 * k_55 - T_3_13 * k_53
        k_56 = -s_P8 * k52
        delta_55 = row[5696 + i] = k51 - v_3x * (2.0 * k_56 - 2.0 * k_54) - t20 * k_55
        k_60 = row[5760 + i] = -c_P5 * k_47
        delta_5_11 = row[6528 + i] = M_z3_11 * k_54 - M_y3_11 * k_55 - M_z2_11 * k_55 - k_60 - T_3_11 * k_56
        delta_5_12 = row[6592 + i] = M_z4_1 * k_54 + k_1 * k_56 - M_z5_1 * k_55 - x_P5 * k_55
        k_59 = row[6656 + i] = cos_theta_1 * k_70
        delta_5_13 = row[6720 + i] = M_z3_13 * k_54 - M_y3_13 * k_55 - k_59 - M_z2_13 * k_55 - T_3_13 * k_56


def flexibility_4(row, const, table, lanes):
    f_Vy5 = const[31]
    k_69 = const[32]
    f_Mz5 = const[33]
    f_T3 = const[35]
    k_47 = const[40]
    k35 = const[49]
    k72 = const[68]
    k73 = const[69]
    delta_7_11 = const[66]
    k75 = const[70]
    for i in range(lanes & 120):
        # Flexibility coefficients
        c_P5 = row[1856 + i]
        k_57 = -c_P5 * f_Vy5
        cos_theta_1 = row[768 + i]
        k_58 = cos_theta_1 * k_69
        M_y8_6 = row[3136 + i]
        k_61 = M_y8_6 * f_Mz5
        M_z8_6 = row[3200 + i]
        k_62 = row[2624 + i] = M_z8_6 * f_Mz5
        R_AY_11 = row[1408 + i]
        k_79 = -R_AY_11 * f_Vy5
        T_3_11 = row[3264 + i]
        k_80 = T_3_11 * f_T3
        M_y3_11 = row[3328 + i]
        k_81 = M_y3_11 * f_Mz5
        k_82 = -R_AY_11 * k_47
        k_83 = cos_theta_1 * k35
        M_z2_11 = row[3456 + i]
        k_84 = M_z2_11 * f_Mz5
        M_z1_11 = row[3520 + i]
        k_85 = M_z1_11 * f_Mz5
        t39 = row[4736 + i] = -c_P5 * k_57
        M_z9_6 = row[3072 + i]
        k_60 = row[5760 + i]
        t40 = row[6784 + i] = M_z9_6 * k_60
        s_P5 = row[1920 + i]
        t41 = row[6848 + i] = s_P5 * k_58
        M_y9_6 = row[2368 + i]
        k_59 = row[6656 + i]
        t42 = row[6912 + i] = M_y9_6 * k_59
        M_z3_11 = row[3392 + i]
        t43 = k72 + 2.0 * (t39 + M_z3_11 * k_82 + t40 + T_3_11 * k_80 + s_P5 * k_83) + 3.0 * (t41 - R_AY_11 * k_79) + M_y3_11 * k_81 + M_y8_6 * k_61
        delta_11_11 = row[6976 + i] = t42 + t43 + M_z1_11 * k_85 + M_z2_11 * k_84
        c_P2 = row[1728 + i]
        t44 = c_P2 * 3.0
        s_P8 = row[1024 + i]
        x_P5 = row[1280 + i]
        M_z5_1 = row[2112 + i]
        M_z2_1 = row[2304 + i]
        k_1 = row[1664 + i]
        M_z4_1 = row[2176 + i]
        delta_11_12 = row[7040 + i] = 2.0 * (M_z4_1 * k_82 - k_1 * k_80) - delta_7_11 + M_z2_1 * k_85 + M_z5_1 * k_84 + x_P5 * k_81 + s_P8 * k73 - k_79 * t44
        M_y3_13 = row[3648 + i]
        T_3_13 = row[3584 + i]
        M_z3_13 = row[3712 + i]
        R_AY_13 = row[1600 + i]
        t45 = 2.0 * (-c_P5 * k_83 - s_P5 * k_57 + M_y9_6 * k_60 + M_z3_13 * k_82 + T_3_13 * k_80) + 3.0 * (-R_AY_13 * k_79 - c_P5 * k_58) + M_y3_13 * k_81
        c_P8 = row[960 + i]
        M_z2_13 = row[3776 + i]
        M_z1_13 = row[3840 + i]
        delta_11_13 = row[7104 + i] = M_z1_13 * k_85 + t45 + M_z2_13 * k_84 - M_z8_6 * k_61 - M_z9_6 * k_59 + c_P8 * k73
        k_86 = x_P5 * f_Mz5
        k_42 = row[4224 + i]
        t31 = row[4160 + i]
        t16 = row[4672 + i]
        t30 = row[4096 + i]
        t33 = row[5824 + i]
        t32 = row[4288 + i]
        t15 = row[4608 + i]
        delta_12_12 = row[7168 + i] = t15 + k75 + t32 + t33 + 2.0 * (t16 + t30 + t31) + x_P5 * k_86 - k_42 * t44
        k_39 = row[4032 + i]
        k_46 = row[4480 + i]
        t37 = row[6400 + i]
        t36 = row[6336 + i]
        t34 = row[6208 + i]
        t35 = row[6272 + i]
        delta_12_13 = row[7232 + i] = 2.0 * (t34 - t35 + t36) - t37 + M_y3_13 * k_86 + M_z1_13 * k_46 + M_z2_13 * k_39 - R_AY_13 * 3.0 * k_42


def compatibility_1(row, const, table, lanes):
    k35 = const[49]
    f_Vy5 = const[31]
    f_T3 = const[35]
    f_Mz5 = const[33]
    k_47 = const[40]
    f_N5 = const[29]
    k_69 = const[32]
    k76 = const[71]
    k82 = const[92]
    k83 = const[93]
    k84 = const[94]
    for i in range(lanes & 120):
        # Flexibility coefficients
        c_P8 = row[960 + i]
        k_87 = -c_P8 * k35
        R_AY_13 = row[1600 + i]
        k_88 = -R_AY_13 * f_Vy5
        T_3_13 = row[3584 + i]
        k_89 = T_3_13 * f_T3
        M_y3_13 = row[3648 + i]
        k_90 = M_y3_13 * f_Mz5
        k_91 = -R_AY_13 * k_47
        c_P5 = row[1856 + i]
        k_92 = -c_P5 * f_N5
        k_93 = -c_P8 * k_69
        M_z2_13 = row[3776 + i]
        k_94 = M_z2_13 * f_Mz5
        M_z1_13 = row[3840 + i]
        k_95 = M_z1_13 * f_Mz5
        t39 = row[4736 + i]
        M_z3_13 = row[3712 + i]
        w_3x = row[2432 + i]
        t41 = row[6848 + i]
        t42 = row[6912 + i]
        t40 = row[6784 + i]
        t46 = t40 + k76 + 2.0 * (t41 + t42 - c_P5 * k_92 - w_3x * k_87 + M_z3_13 * k_91 + T_3_13 * k_89) + 3.0 * (t39 - R_AY_13 * k_88) + M_y3_13 * k_90
        M_z8_6 = row[3200 + i]
        k_62 = row[2624 + i]
        delta_13_13 = row[3520 + i] = M_z1_13 * k_95 + t46 + M_z2_13 * k_94 + M_z8_6 * k_62 - w_3x * k_93
        # Compatibility
        delta_13 = row[4992 + i]
        k_117 = row[4032 + i] = delta_13 * k82
        delta_23 = row[5952 + i]
        k_118 = row[4096 + i] = delta_23 * k82
        s_P8 = row[1024 + i]
        k_119 = row[4160 + i] = s_P8 * k83
        k_1 = row[1664 + i]
        k_120 = row[4224 + i] = -k_1 * k84
        delta_3_11 = row[4416 + i]
        k_121 = row[4288 + i] = delta_3_11 * k82
        delta_3_12 = row[4544 + i]
        k_122 = row[4480 + i] = delta_3_12 * k82
        delta_3_13 = row[4864 + i]
        k_123 = row[4608 + i] = delta_3_13 * k82
        delta_11 = row[4800 + i]
        k_124 = delta_11 - delta_13 * k_117
        delta_12 = row[4928 + i]
        k_125 = delta_12 - delta_23 * k_117
        delta_14 = row[5056 + i]
        delta_34 = row[3968 + i]
        k_126 = row[4672 + i] = delta_14 - delta_34 * k_117
        delta_15 = row[5376 + i]
        delta_35 = row[4352 + i]
        k_127 = row[5760 + i] = delta_15 - delta_35 * k_117
        delta_1_11 = row[5504 + i]
        k_128 = row[5824 + i] = delta_1_11 - delta_3_11 * k_117
        delta_1_12 = row[5632 + i]
        k_129 = row[6208 + i] = delta_1_12 - delta_3_12 * k_117
        delta_1_13 = row[3904 + i]
        k_130 = row[6272 + i] = delta_1_13 - delta_3_13 * k_117
        t47 = row[6336 + i] = 1.0 / k_124
        k_131 = row[6400 + i] = k_125 * t47
        k_132 = row[6656 + i] = k_126 * t47
        k_133 = row[7296 + i] = k_127 * t47
        k_134 = row[7360 + i] = k_128 * t47
        k_135 = row[7424 + i] = k_129 * t47
        k_136 = row[7488 + i] = k_130 * t47
        delta_22 = row[5888 + i]
        k_137 = row[7552 + i] = delta_22 - delta_23 * k_118 - k_125 * k_131
        delta_24 = row[6016 + i]
        k_138 = row[7616 + i] = delta_24 - delta_34 * k_118 - k_126 * k_131


def compatibility_2(row, const, table, lanes):
    k85 = const[95]
    k86 = const[96]
    k87 = const[97]
    for i in range(lanes & 120):
        # Compatibility
        k_127 = row[5760 + i]
        k_131 = row[6400 + i]
        delta_14 = row[5056 + i]
        delta_35 = row[4352 + i]
        k_118 = row[4096 + i]
        k_139 = -delta_14 - delta_35 * k_118 - k_127 * k_131
        k_128 = row[5824 + i]
        delta_2_11 = row[6080 + i]
        delta_3_11 = row[4416 + i]
        k_140 = delta_2_11 - delta_3_11 * k_118 - k_128 * k_131
        k_129 = row[6208 + i]
        delta_2_12 = row[6144 + i]
        delta_3_12 = row[4544 + i]
        k_141 = delta_2_12 - delta_3_12 * k_118 - k_129 * k_131
        k_130 = row[6272 + i]
        delta_2_13 = row[6464 + i]
        delta_3_13 = row[4864 + i]
        k_142 = row[2624 + i] = delta_2_13 - delta_3_13 * k_118 - k_130 * k_131
        k_137 = row[7552 + i]
        t48 = row[3840 + i] = -1.0 / k_137
        k_138 = row[7616 + i]
        k_143 = row[3904 + i] = -k_138 * t48
        k_144 = row[4736 + i] = -k_139 * t48
        k_145 = row[4800 + i] = -k_140 * t48
        k_146 = row[4928 + i] = -k_141 * t48
        k_147 = row[4992 + i] = -k_142 * t48
        k_126 = row[4672 + i]
        k_132 = row[6656 + i]
        delta_44 = row[5120 + i]
        delta_34 = row[3968 + i]
        k_119 = row[4160 + i]
        k_148 = delta_44 - delta_34 * k_119 - k_126 * k_132 - k_138 * k_143
        delta_45 = row[5184 + i]
        k_149 = delta_45 - delta_35 * k_119 - k_127 * k_132 - k_139 * k_143
        delta_4_11 = row[5248 + i]
        k_150 = delta_4_11 - delta_3_11 * k_119 - k_128 * k_132 - k_140 * k_143
        delta_4_12 = row[5312 + i]
        k_151 = delta_4_12 - delta_3_12 * k_119 - k_129 * k_132 - k_141 * k_143
        delta_4_13 = row[5440 + i]
        k_152 = row[5376 + i] = delta_4_13 - delta_3_13 * k_119 - k_130 * k_132 - k_142 * k_143
        t49 = row[5504 + i] = 1.0 / k_148
        k_153 = row[5632 + i] = k_149 * t49
        k_154 = row[5888 + i] = k_150 * t49
        k_155 = row[5952 + i] = k_151 * t49
        k_156 = row[6016 + i] = k_152 * t49
        k_133 = row[7296 + i]
        delta_55 = row[5696 + i]
        k_120 = row[4224 + i]
        k_157 = delta_55 - delta_35 * k_120 - k_127 * k_133 - k_139 * k_144 - k_149 * k_153
        delta_5_11 = row[6528 + i]
        k_158 = delta_5_11 - delta_3_11 * k_120 - k_128 * k_133 - k_140 * k_144 - k_150 * k_153
        delta_5_12 = row[6592 + i]
        k_159 = delta_5_12 - delta_3_12 * k_120 - k_129 * k_133 - k_141 * k_144 - k_151 * k_153
        delta_5_13 = row[6720 + i]
        k_160 = row[6784 + i] = delta_5_13 - delta_3_13 * k_120 - k_130 * k_133 - k_142 * k_144 - k_152 * k_153
        t50 = row[6848 + i] = -1.0 / k_157
        k_161 = row[6912 + i] = -k_158 * t50
        k_162 = row[7680 + i] = -k_159 * t50
        k_163 = row[7744 + i] = -k_160 * t50
        k_134 = row[7360 + i]
        k_121 = row[4288 + i]
        delta_11_11 = row[6976 + i]
        k_164 = delta_11_11 + k85 - delta_3_11 * k_121 - k_128 * k_134 - k_140 * k_145 - k_150 * k_154 - k_158 * k_161
        delta_11_12 = row[7040 + i]
        k_165 = delta_11_12 - k86 - delta_3_12 * k_121 - k_129 * k_134 - k_141 * k_145 - k_151 * k_154 - k_159 * k_161
        delta_11_13 = row[7104 + i]
        k_166 = row[7808 + i] = delta_11_13 - delta_3_13 * k_121 - k_130 * k_134 - k_142 * k_145 - k_152 * k_154 - k_160 * k_161
        t51 = row[7872 + i] = 1.0 / k_164
        k_167 = row[7936 + i] = k_165 * t51
        k_168 = row[8000 + i] = k_166 * t51
        k_135 = row[7424 + i]
        k_122 = row[4480 + i]
        delta_12_12 = row[7168 + i]
        k_169 = row[8064 + i] = delta_12_12 + k87 - delta_3_12 * k_122 - k_129 * k_135 - k_141 * k_146 - k_151 * k_155 - k_159 * k_162 - k_165 * k_167


def flexibility_5(row, const, table, lanes):
    k88 = const[98]
    M = const[5]
    f_T3 = const[35]
    f_Mz5 = const[33]
    delta_10_12 = const[41]
    k89 = const[100]
    k90 = const[101]
    k91 = const[102]
    k51 = const[63]
    k92 = const[103]
    k_47 = const[40]
    k93 = const[104]
    for i in range(lanes & 120):
        # Compatibility
        k_166 = row[7808 + i]
        k_167 = row[7936 + i]
        k_160 = row[6784 + i]
        k_162 = row[7680 + i]
        k_152 = row[5376 + i]
        k_155 = row[5952 + i]
        k_142 = row[2624 + i]
        k_146 = row[4928 + i]
        k_130 = row[6272 + i]
        k_135 = row[7424 + i]
        delta_12_13 = row[7232 + i]
        delta_3_13 = row[4864 + i]
        k_122 = row[4480 + i]
        k_170 = delta_12_13 - delta_3_13 * k_122 - k_130 * k_135 - k_142 * k_146 - k_152 * k_155 - k_160 * k_162 - k_166 * k_167
        k_169 = row[8064 + i]
        t52 = row[3968 + i] = -1.0 / k_169
        k_171 = row[4352 + i] = -k_170 * t52
        k_168 = row[8000 + i]
        k_163 = row[7744 + i]
        k_156 = row[6016 + i]
        k_147 = row[4992 + i]
        k_136 = row[7488 + i]
        k_123 = row[4608 + i]
        delta_13_13 = row[3520 + i]
        k_172 = row[4416 + i] = delta_13_13 - k88 - delta_3_13 * k_123 - k_130 * k_136 - k_142 * k_147 - k_152 * k_156 - k_160 * k_163 - k_166 * k_168 - k_170 * k_171
        # Reactions: driven and cross
        c_P5 = row[1856 + i]
        M_P5V_P2 = row[4544 + i] = 1.0 / c_P5
        s_P5 = row[1920 + i]
        M_P5V_0 = row[4672 + i] = -M * s_P5 * M_P5V_P2
        M_P2U_0 = row[5056 + i] = s_P5 * M_P5V_0 - M * c_P5
        # Reactions: driver
        c_P2 = row[1728 + i]
        M_driveA_0 = row[5120 + i] = c_P2 * M_P2U_0
        v_3x = row[1088 + i]
        M_AU_0 = row[5184 + i] = -v_3x * M_P2U_0
        # Flexibility coefficients: loads
        k_173 = row[5248 + i] = -f_T3 * M_driveA_0
        k_174 = -f_Mz5 * M_AU_0
        k_175 = -f_Mz5 * M_driveA_0
        k_176 = f_Mz5 * M_P2U_0
        k_30 = row[896 + i]
        k_29 = row[832 + i]
        M_y2_1 = row[2240 + i]
        M_z2_1 = row[2304 + i]
        delta_10 = row[5312 + i] = M_y2_1 * k_175 + M_z2_1 * k_174 + k_29 * k_173 - k_30 * k_174
        delta_20 = row[5440 + i] = M_y2_1 * k_174 + k_30 * k_173 + k_29 * k_174 - M_z2_1 * k_175 - delta_10_12 * M_P2U_0
        delta_30 = row[5696 + i] = delta_10_12 * M_AU_0
        delta_40 = row[5760 + i] = c_P2 * k_173 - k_176 + c_P2 * k_175 - 2.0 * v_3x * k_174
        t53 = row[5824 + i] = -v_3x * k_173
        t27 = row[5568 + i]
        delta_50 = row[6080 + i] = v_3x * k_175 - t53 + t27 * k_174
        M_y8_6 = row[3136 + i]
        delta_60 = row[6144 + i] = M_y8_6 * k_176 - M_P5V_0 * k89
        delta_70 = row[6208 + i] = delta_10_12 * M_P5V_0
        M_z8_6 = row[3200 + i]
        delta_80 = row[6464 + i] = -k90 - M_z8_6 * k_176
        delta_90 = row[6528 + i] = k91 - c_P5 * k_176
        delta_100 = row[6592 + i] = -k51 * M_P5V_0 - s_P5 * k_176
        M_y9_6 = row[2368 + i]
        T_3_11 = row[3264 + i]
        M_z3_11 = row[3392 + i]
        M_z2_11 = row[3456 + i]
        M_y3_11 = row[3328 + i]
        delta_110 = row[6720 + i] = delta_70 + M_y3_11 * k_174 + M_y8_6 * k_174 + M_z2_11 * k_174 + M_z3_11 * k_175 + T_3_11 * k_173 - M_y9_6 * k_176
        k_1 = row[1664 + i]
        x_P5 = row[1280 + i]
        M_z4_1 = row[2176 + i]
        M_z5_1 = row[2112 + i]
        delta_120 = row[6976 + i] = M_z4_1 * k_175 + M_z5_1 * k_174 + x_P5 * k_174 + k_47 * M_P2U_0 - k_1 * k_173 - M_P5V_0 * k92
        T_3_13 = row[3584 + i]
        M_z9_6 = row[3072 + i]
        M_z3_13 = row[3712 + i]
        M_z2_13 = row[3776 + i]
        M_y3_13 = row[3648 + i]
        delta_130 = row[7040 + i] = k93 + M_y3_13 * k_174 + M_z2_13 * k_174 + M_z3_13 * k_175 + M_z9_6 * k_176 + T_3_13 * k_173 - M_z8_6 * k_174


def compatibility_3(row, const, table, lanes):
    k_96 = const[73]
    k_101 = const[79]
    k_109 = const[85]
    k_102 = const[80]
    k_115 = const[90]
    k_110 = const[86]
    k_103 = const[81]
    k_116 = const[91]
    k_111 = const[87]
    k_104 = const[82]
    k_100 = const[77]
    k_97 = const[74]
    k94 = const[105]
    for i in range(lanes & 120):
        # Compatibility
        delta_90 = row[6528 + i]
        delta_80 = row[6464 + i]
        k_180 = row[832 + i] = k_96 * delta_80 - delta_90
        delta_70 = row[6208 + i]
        delta_60 = row[6144 + i]
        k_181 = row[1280 + i] = k_101 * delta_60 - delta_70
        delta_100 = row[6592 + i]
        k_182 = row[1664 + i] = k_102 * delta_60 - delta_100 - k_109 * k_181
        delta_10 = row[5312 + i]
        k_117 = row[4032 + i]
        delta_30 = row[5696 + i]
        k_183 = k_117 * delta_30 - delta_10
        k_131 = row[6400 + i]
        delta_20 = row[5440 + i]
        k_118 = row[4096 + i]
        k_184 = k_118 * delta_30 - delta_20 - k_131 * k_183
        k_143 = row[3904 + i]
        k_132 = row[6656 + i]
        delta_40 = row[5760 + i]
        k_119 = row[4160 + i]
        k_185 = k_119 * delta_30 - delta_40 - k_132 * k_183 - k_143 * k_184
        k_153 = row[5632 + i]
        k_144 = row[4736 + i]
        k_133 = row[7296 + i]
        delta_50 = row[6080 + i]
        k_120 = row[4224 + i]
        k_186 = k_120 * delta_30 - delta_50 - k_133 * k_183 - k_144 * k_184 - k_153 * k_185
        k_161 = row[6912 + i]
        k_154 = row[5888 + i]
        k_145 = row[4800 + i]
        k_134 = row[7360 + i]
        delta_110 = row[6720 + i]
        k_121 = row[4288 + i]
        k_187 = k_121 * delta_30 - delta_110 + k_103 * delta_60 - k_110 * k_181 - k_115 * k_182 - k_134 * k_183 - k_145 * k_184 - k_154 * k_185 - k_161 * k_186
        k_167 = row[7936 + i]
        k_162 = row[7680 + i]
        k_155 = row[5952 + i]
        k_146 = row[4928 + i]
        k_135 = row[7424 + i]
        delta_120 = row[6976 + i]
        k_122 = row[4480 + i]
        k_188 = k_122 * delta_30 - delta_120 + k_104 * delta_60 - k_111 * k_181 - k_116 * k_182 - k_135 * k_183 - k_146 * k_184 - k_155 * k_185 - k_162 * k_186 - k_167 * k_187
        k_171 = row[4352 + i]
        k_168 = row[8000 + i]
        k_163 = row[7744 + i]
        k_156 = row[6016 + i]
        k_147 = row[4992 + i]
        k_136 = row[7488 + i]
        delta_130 = row[7040 + i]
        k_123 = row[4608 + i]
        k_189 = k_123 * delta_30 - delta_130 + k_97 * delta_80 - k_100 * k_180 - k_136 * k_183 - k_147 * k_184 - k_156 * k_185 - k_163 * k_186 - k_168 * k_187 - k_171 * k_188
        k_172 = row[4416 + i]
        X_13 = row[2112 + i] = k_189 / k_172
        t52 = row[3968 + i]
        X_12 = row[2176 + i] = -t52 * k_188 - k_171 * X_13
        t51 = row[7872 + i]
        X_11 = row[2240 + i] = t51 * k_187 - k_167 * X_12 - k_168 * X_13
        t50 = row[6848 + i]
        X_5 = row[2304 + i] = -t50 * k_186 - k_161 * X_11 - k_162 * X_12 - k_163 * X_13
        t49 = row[5504 + i]
        X_4 = row[2368 + i] = t49 * k_185 - k_154 * X_11 - k_155 * X_12 - k_156 * X_13 - k_153 * X_5
        t48 = row[3840 + i]
        X_2 = row[2624 + i] = -t48 * k_184 - k_145 * X_11 - k_146 * X_12 - k_147 * X_13 - k_143 * X_4 - k_144 * X_5
        t47 = row[6336 + i]
        X_1 = row[3072 + i] = t47 * k_183 - k_134 * X_11 - k_135 * X_12 - k_136 * X_13 - k_131 * X_2 - k_132 * X_4 - k_133 * X_5
        M_AU_0 = row[5184 + i]
        X_3 = row[3136 + i] = -k_117 * X_1 - k_121 * X_11 - k_122 * X_12 - k_123 * X_13 - k_118 * X_2 - k_119 * X_4 - k_120 * X_5 - M_AU_0 * k94


def superposition_1(row, const, table, lanes):
    k_116 = const[91]
    k81 = const[89]
    k_115 = const[90]
    k_111 = const[87]
    k_110 = const[86]
    k80 = const[84]
    k_109 = const[85]
    k79 = const[78]
    k_101 = const[79]
    k_104 = const[82]
    k_102 = const[80]
    k_103 = const[81]
    k78 = const[76]
    k_100 = const[77]
    k77 = const[72]
    k_97 = const[74]
    k_96 = const[73]
    k1 = const[10]
    L = const[1]
    M = const[5]
    k_31 = const[24]
    n_P8x_0 = const[8]
    for i in range(lanes & 120):
        # Compatibility
        X_12 = row[2176 + i]
        k_182 = row[1664 + i]
        X_11 = row[2240 + i]
        X_10 = row[3200 + i] = -k81 * k_182 - k_115 * X_11 - k_116 * X_12
        k_181 = row[1280 + i]
        X_7 = row[3264 + i] = k80 * k_181 - k_109 * X_10 - k_110 * X_11 - k_111 * X_12
        delta_60 = row[6144 + i]
        X_6 = row[3328 + i] = -k_102 * X_10 - k_103 * X_11 - k_104 * X_12 - k_101 * X_7 - k79 * delta_60
        k_180 = row[832 + i]
        X_13 = row[2112 + i]
        X_9 = row[3392 + i] = k78 * k_180 - k_100 * X_13
        delta_80 = row[6464 + i]
        X_8 = row[3456 + i] = -k_97 * X_13 - k_96 * X_9 - k77 * delta_80
        # Superposition
        M_P5U = row[3520 + i] = M + X_9 + L * X_13 - k1 * X_8
        M_P5V_0 = row[4672 + i]
        M_P5V = row[3584 + i] = M_P5V_0 - X_10 + L * X_11 + k_31 * X_6
        X_2 = row[2624 + i]
        M_P2U_0 = row[5056 + i]
        X_4 = row[2368 + i]
        M_P2U = row[3648 + i] = M_P2U_0 - X_4 + L * X_12 - k1 * X_2
        M_P8V = row[3712 + i] = M_P5V_0 + k_31 * X_12
        M_AU_13 = row[1984 + i]
        M_AU_0 = row[5184 + i]
        M_AU_11 = row[1472 + i]
        M_AU = row[3776 + i] = M_AU_0 + M_AU_11 * X_11 + M_AU_13 * X_13
        s_P5 = row[1920 + i]
        X_1 = row[3072 + i]
        c_P5 = row[1856 + i]
        R_P2X = row[3840 + i] = c_P5 * X_11 - X_1 + s_P5 * X_13
        k_32 = row[1216 + i]
        X_5 = row[2304 + i]
        k_33 = row[1344 + i]
        M_P2V = row[3904 + i] = k_33 * X_11 - X_5 + k_32 * X_13 + k1 * X_1
        R_P2Y = row[3968 + i] = X_12 - X_2
        R_P5X = row[4032 + i] = X_11 - X_6
        R_P5Z = row[4096 + i] = X_13 - X_8
        w_3x = row[2432 + i]
        v_3x = row[1088 + i]
        R_AX = row[4160 + i] = n_P8x_0 * X_11 + v_3x * X_12 + w_3x * X_13
        c_P2 = row[1728 + i]
        R_AY_11 = row[1408 + i]
        R_AY_13 = row[1600 + i]
        R_AY = row[4224 + i] = R_AY_11 * X_11 + R_AY_13 * X_13 + c_P2 * X_12
        R_AZ = row[4288 + i] = c_P5 * X_13 - s_P5 * X_11
        k_30 = row[896 + i]
        M_AV_11 = row[1536 + i]
        M_AV_13 = row[2048 + i]
        M_AV = row[4352 + i] = M_AV_11 * X_11 + M_AV_13 * X_13 + k_30 * X_12


def superposition_2(row, const, table, lanes):
    k_31 = const[24]
    k13 = const[25]
    k_232 = const[106]
    k95 = const[107]
    for i in range(lanes & 120):
        # Superposition
        X_13 = row[2112 + i]
        M_P8U = row[832 + i] = -k_31 * X_13
        # Compatibility
        c_P2 = row[1728 + i]
        X_1 = row[3072 + i]
        v_3x = row[1088 + i]
        X_2 = row[2624 + i]
        k_190 = row[896 + i] = -c_P2 * X_1 - v_3x * X_2
        k_191 = row[1216 + i] = v_3x * X_1 - c_P2 * X_2
        X_4 = row[2368 + i]
        X_5 = row[2304 + i]
        k_192 = row[1280 + i] = -c_P2 * X_4 - v_3x * X_5
        k_193 = v_3x * X_4 - c_P2 * X_5
        X_3 = row[3136 + i]
        t54 = k13 * X_3
        M_y5 = k_193 + t54
        M_z5 = k13 * k_191
        k_194 = t54 + M_y5
        k_195 = row[1344 + i] = M_z5 + M_z5
        # Superposition
        R_P2X = row[3840 + i]
        R_P2Y = row[3968 + i]
        k_196 = row[1408 + i] = -c_P2 * R_P2X - v_3x * R_P2Y
        k_197 = row[1472 + i] = v_3x * R_P2X - c_P2 * R_P2Y
        M_P2U = row[3648 + i]
        M_P2V = row[3904 + i]
        k_198 = row[1536 + i] = -c_P2 * M_P2U - v_3x * M_P2V
        k_199 = v_3x * M_P2U - c_P2 * M_P2V
        M_y3 = row[1600 + i] = t54 + k_199
        M_z3 = k13 * k_197
        k_200 = t54 + M_y3
        k_201 = row[1664 + i] = M_z3 + M_z3
        # Compatibility
        t55 = -k13 * k_190
        M_z4 = -k_194 - t55
        k_203 = M_z4 - t55
        # Superposition
        M_y2 = row[1984 + i] = k_198 - M_z3
        t56 = k13 * k_196
        M_z2 = row[2048 + i] = k_200 + t56
        k_205 = t56 + M_z2
        k_206 = k_205 - k_203
        k_207 = k_195 + k_201
        R_AZ = row[4288 + i]
        M_y1 = row[2240 + i] = k_206 + k13 * R_AZ
        R_AY = row[4224 + i]
        M_z1 = row[4416 + i] = k_207 - k13 * R_AY
        # Compatibility
        s_P5 = row[1920 + i]
        X_6 = row[3328 + i]
        c_P5 = row[1856 + i]
        X_8 = row[3456 + i]
        k_209 = s_P5 * X_6 - c_P5 * X_8
        X_10 = row[3200 + i]
        X_9 = row[3392 + i]
        k_210 = -s_P5 * X_10 - c_P5 * X_9
        t57 = -k13 * k_209
        M_y9 = k_210 + t57
        k_212 = t57 + M_y9
        # Superposition
        R_P5X = row[4032 + i]
        R_P5Z = row[4096 + i]
        k_214 = -c_P5 * R_P5X - s_P5 * R_P5Z
        k_215 = s_P5 * R_P5X - c_P5 * R_P5Z
        M_P5U = row[3520 + i]
        M_P5V = row[3584 + i]
        k_216 = c_P5 * M_P5U - s_P5 * M_P5V
        k_217 = -s_P5 * M_P5U - c_P5 * M_P5V
        t58 = k13 * k_215
        M_y8 = row[4480 + i] = -k_216 - t58
        M_z8 = row[4608 + i] = k13 * k_214 - k_217
        k_218 = M_y8 - t58
        # Compatibility
        t59 = k13 * X_2
        M_y7 = X_4 + t59
        t60 = k13 * X_1
        M_z7 = t60 - X_5
        k_219 = t59 + M_y7
        k_220 = t60 + M_z7
        k_221 = k_212 - k_218 + k_219
        M_y6 = row[4672 + i] = k_221 - k13 * R_P2Y
        M_z6 = row[4736 + i] = k_220 - k13 * R_P2X
        M_y_14 = -k13 * X_8
        X_7 = row[3264 + i]
        t61 = -k13 * X_7
        M_z_14 = X_10 + t61
        k_222 = row[4800 + i] = M_y_14 + M_y_14
        k_223 = t61 + M_z_14
        # Superposition
        M_y_12 = -k13 * R_P5Z
        M_z_12 = row[4864 + i] = M_P5V + t61
        k_224 = row[4928 + i] = M_y_12 + M_y_12
        k_225 = t61 + M_z_12
        # Compatibility
        t62 = -k13 * X_6
        M_z_13 = k_223 - t62
        k_227 = M_z_13 - t62
        # Superposition
        M_y_11 = row[4992 + i] = M_P5U + M_y_12
        t63 = k13 * R_P5X
        M_z_11 = row[5056 + i] = k_225 - t63
        k_229 = M_z_11 - t63
        k_230 = -k_222 - k_224
        k_231 = k_227 + k_229
        M_y_10 = row[5184 + i] = -k_230 - k13 * X_13
        X_12 = row[2176 + i]
        M_z_10 = row[5312 + i] = k_231 - k13 * X_12
        # Virtual power
        omega_3x = row[2688 + i]
        thetadot_P8 = row[2752 + i]
        M_driveA_vp = row[5376 + i] = thetadot_P8 * k95 - omega_3x * k_232
        # Results: joints
        cos_theta_1 = row[768 + i]
        sin_theta_1 = row[704 + i]
        R_Ay = row[5440 + i] = cos_theta_1 * R_AY - sin_theta_1 * R_AZ
        R_Az = row[5504 + i] = sin_theta_1 * R_AY + cos_theta_1 * R_AZ
        M_AU = row[3776 + i]
        M_AV = row[4352 + i]
        M_Ay = row[5568 + i] = cos_theta_1 * M_AU - sin_theta_1 * M_AV
        M_Az = row[5632 + i] = sin_theta_1 * M_AU + cos_theta_1 * M_AV
        R_AX = row[4160 + i]
        R_A = row[5696 + i] = np.sqrt(R_AX * R_AX + R_Ay * R_Ay + R_Az * R_Az)


def results_1(row, const, table, lanes):
    k_47 = const[40]
    f_T3 = const[35]
    f_Mz5 = const[33]
    for i in range(lanes & 120):
        # Unit loads: case P2
        s_P5 = row[1920 + i]
        M_P5V_P2 = row[4544 + i]
        M_P2U_P2 = row[1856 + i] = s_P5 * M_P5V_P2
        v_3x = row[1088 + i]
        M_AU_P2 = -v_3x * M_P2U_P2
        # Results: elastic motions
        k_191 = row[1216 + i]
        k_234 = k_47 * k_191
        k_198 = row[1536 + i]
        k_235 = row[2112 + i] = f_T3 * k_198
        M_y3 = row[1600 + i]
        k_236 = row[2176 + i] = f_Mz5 * M_y3
        k_197 = row[1472 + i]
        k_237 = k_47 * k_197
        k_195 = row[1344 + i]
        k_238 = -f_T3 * k_195
        k_201 = row[1664 + i]
        k_239 = f_T3 * k_201
        M_y2 = row[1984 + i]
        k_240 = row[2688 + i] = f_Mz5 * M_y2
        M_z2 = row[2048 + i]
        k_241 = row[5760 + i] = f_Mz5 * M_z2
        M_y1 = row[2240 + i]
        k_242 = row[5888 + i] = f_Mz5 * M_y1
        M_z1 = row[4416 + i]
        k_243 = f_Mz5 * M_z1
        M_y8 = row[4480 + i]
        k_244 = row[5952 + i] = f_Mz5 * M_y8
        M_z8 = row[4608 + i]
        k_245 = f_Mz5 * M_z8
        M_y6 = row[4672 + i]
        k_246 = row[6016 + i] = f_Mz5 * M_y6
        M_z6 = row[4736 + i]
        k_247 = row[6080 + i] = f_Mz5 * M_z6
        X_8 = row[3456 + i]
        k_248 = row[6144 + i] = -k_47 * X_8
        M_P5U = row[3520 + i]
        k_249 = row[6208 + i] = f_T3 * M_P5U
        R_P5Z = row[4096 + i]
        k_250 = row[6272 + i] = -k_47 * R_P5Z
        M_z_12 = row[4864 + i]
        k_251 = row[6336 + i] = f_Mz5 * M_z_12
        k_222 = row[4800 + i]
        k_252 = row[6400 + i] = f_T3 * k_222
        k_224 = row[4928 + i]
        k_253 = row[6464 + i] = -f_T3 * k_224
        M_y_11 = row[4992 + i]
        k_254 = row[6528 + i] = f_Mz5 * M_y_11
        M_z_11 = row[5056 + i]
        k_255 = row[6592 + i] = f_Mz5 * M_z_11
        M_y_10 = row[5184 + i]
        k_256 = row[6656 + i] = f_Mz5 * M_y_10
        M_z_10 = row[5312 + i]
        k_257 = row[6720 + i] = f_Mz5 * M_z_10
        t64 = M_P2U_P2 * k_244
        t65 = M_P5V_P2 * k_251
        t66 = M_P5V_P2 * k_255
        t67 = -M_P5V_P2 * k_257
        thetadot_P2 = row[2816 + i]
        k_173 = row[5248 + i]
        t68 = -thetadot_P2 * k_173
        t69 = -thetadot_P2 * k_235
        t70 = -thetadot_P2 * k_240
        t71 = M_AU_P2 * k_236
        t72 = M_AU_P2 * k_241
        t73 = M_AU_P2 * k_242
        t74 = M_P2U_P2 * k_246
        xi_P2 = row[6784 + i] = -k_237 - k_239 - k_243 + k_245 + t64 + t65 + t66 - t67 - t68 - t69 - t70 - t71 - t72 - t73 - t74
        # Results: joints
        sin_theta_1 = row[704 + i]
        X_3 = row[3136 + i]
        t75 = sin_theta_1 * X_3
        u_2y = row[2560 + i]
        R_P2X = row[3840 + i]
        c_P8 = row[960 + i]
        R_P2Y = row[3968 + i]
        R_P2y = row[6848 + i] = u_2y * R_P2X + c_P8 * R_P2Y - t75
        cos_theta_1 = row[768 + i]
        t76 = cos_theta_1 * X_3
        u_2z = row[1792 + i]
        v_3z = row[1152 + i]
        R_P2z = row[6912 + i] = u_2z * R_P2X + v_3z * R_P2Y + t76
        M_P2U = row[3648 + i]
        M_P2V = row[3904 + i]
        M_P2y = row[6976 + i] = u_2y * M_P2U + c_P8 * M_P2V
        M_P2z = row[7040 + i] = u_2z * M_P2U + v_3z * M_P2V
        k_196 = row[1408 + i]
        R_P2 = row[7104 + i] = np.sqrt(R_P2y * R_P2y + R_P2z * R_P2z + k_196 * k_196)
        # Results: elastic motions
        xi_P3 = row[7168 + i] = k_238 - k_234 - k_243 + k_245 + t64 + t65 + t66 - t67 - t68 - t69 - t70 - t71 - t72 - t73 - t74
        # Results: joints
        X_2 = row[2624 + i]
        X_1 = row[3072 + i]
        R_P3y = row[7232 + i] = u_2y * X_1 - t75 + c_P8 * X_2
        R_P3z = row[7296 + i] = t76 + u_2z * X_1 + v_3z * X_2
        X_4 = row[2368 + i]
        X_5 = row[2304 + i]
        M_P3y = row[7360 + i] = u_2y * X_4 + c_P8 * X_5
        M_P3z = row[7424 + i] = u_2z * X_4 + v_3z * X_5
        k_190 = row[896 + i]
        R_P3 = row[7488 + i] = np.sqrt(R_P3y * R_P3y + R_P3z * R_P3z + k_190 * k_190)


def results_2(row, const, table, lanes):
    n_P8x_0 = const[8]
    n_P8z_0 = const[9]
    k_177 = const[99]
    for i in range(lanes & 120):
        # Results: elastic motions
        c_P2 = row[1728 + i]
        k_236 = row[2176 + i]
        t77 = c_P2 * k_236
        k_241 = row[5760 + i]
        t78 = c_P2 * k_241
        k_242 = row[5888 + i]
        t79 = c_P2 * k_242
        v_3x = row[1088 + i]
        k_235 = row[2112 + i]
        t80 = -v_3x * k_235
        k_240 = row[2688 + i]
        t81 = -v_3x * k_240
        t53 = row[5824 + i]
        k_247 = row[6080 + i]
        t82 = t53 + k_247
        k_256 = row[6656 + i]
        k_253 = row[6464 + i]
        k_250 = row[6272 + i]
        xi_P5 = row[1216 + i] = t82 - k_250 + k_253 - k_256 - t77 - t78 - t79 + t80 + t81
        # Results: joints
        X_7 = row[3264 + i]
        t83 = v_3x * X_7
        R_P5X = row[4032 + i]
        w_3x = row[2432 + i]
        R_P5Z = row[4096 + i]
        R_P5x = row[1344 + i] = n_P8x_0 * R_P5X + w_3x * R_P5Z + t83
        c_P8 = row[960 + i]
        t84 = -c_P8 * X_7
        s_P8 = row[1024 + i]
        R_P5y = row[1472 + i] = -t84 - s_P8 * R_P5Z
        v_3z = row[1152 + i]
        t85 = v_3z * X_7
        w_3z = row[2496 + i]
        R_P5z = row[1600 + i] = n_P8z_0 * R_P5X + w_3z * R_P5Z + t85
        M_P5V = row[3584 + i]
        M_P5U = row[3520 + i]
        M_P5x = row[1664 + i] = w_3x * M_P5V - n_P8x_0 * M_P5U
        M_P5y = row[1792 + i] = -s_P8 * M_P5V
        M_P5z = row[1920 + i] = w_3z * M_P5V - n_P8z_0 * M_P5U
        R_P5 = row[1984 + i] = np.sqrt(R_P5x * R_P5x + R_P5y * R_P5y + R_P5z * R_P5z)
        # Results: elastic motions
        k_252 = row[6400 + i]
        k_248 = row[6144 + i]
        xi_P6 = row[2048 + i] = t82 - k_248 - k_252 - k_256 - t77 - t78 - t79 + t80 + t81
        # Results: joints
        X_8 = row[3456 + i]
        X_6 = row[3328 + i]
        R_P6x = row[2240 + i] = t83 + n_P8x_0 * X_6 + w_3x * X_8
        R_P6y = row[2560 + i] = -t84 - s_P8 * X_8
        R_P6z = row[4416 + i] = t85 + n_P8z_0 * X_6 + w_3z * X_8
        X_10 = row[3200 + i]
        X_9 = row[3392 + i]
        M_P6x = row[4480 + i] = w_3x * X_10 + n_P8x_0 * X_9
        M_P6y = row[4608 + i] = -s_P8 * X_10
        M_P6z = row[4672 + i] = w_3z * X_10 + n_P8z_0 * X_9
        R_P6 = row[4736 + i] = np.sqrt(R_P6x * R_P6x + R_P6y * R_P6y + R_P6z * R_P6z)
        # Unit loads: case P8
        M_P5V_P2 = row[4544 + i]
        M_AU_P8 = -v_3x * M_P5V_P2
        # Results: elastic motions
        thetadot_P8 = row[2752 + i]
        k_173 = row[5248 + i]
        k_244 = row[5952 + i]
        M_P2U_P2 = row[1856 + i]
        k_257 = row[6720 + i]
        k_255 = row[6592 + i]
        k_251 = row[6336 + i]
        k_254 = row[6528 + i]
        k_249 = row[6208 + i]
        t86 = k_177 + k_249 + k_254 - M_P2U_P2 * k_251 - M_P2U_P2 * k_255 - M_P2U_P2 * k_257 - M_P5V_P2 * k_244 - thetadot_P8 * k_173 - thetadot_P8 * k_235 - thetadot_P8 * k_240 + k_236 * M_AU_P8
        k_246 = row[6016 + i]
        xi_P8 = row[4800 + i] = -k_241 * M_AU_P8 - t86 - k_242 * M_AU_P8 - M_P5V_P2 * k_246
        # Results: joints
        M_P8U = row[832 + i]
        M_P8V = row[3712 + i]
        M_P8x = row[4864 + i] = v_3x * M_P8U + w_3x * M_P8V
        M_P8y = row[4928 + i] = c_P8 * M_P8U - s_P8 * M_P8V
        M_P8z = row[4992 + i] = v_3z * M_P8U + w_3z * M_P8V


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
    title='cardan',
    driver='A',
    parameters={
        'alpha': 0.5235987755982989,
        'L': 0.06,
        'd': 0.02,
        'E': 210000000000.0,
        'G': 81000000000.0,
        'M': 1.0,
    },
    shaping=(0, 1),
    outputs={
        'A.drive': ('moment', 0, 80, 1),
        'A.drive.virtual_power': ('moment', 0, 84, 1),
        'A.power': ('power', 0, 80, 1),
        'A.position': ('angle', 0, 0, 1),
        'A.rate': ('angular velocity', 1, 108, 1),
        'A.accel': ('angular acceleration', 1, 109, 1),
        'A.Fx': ('force', 0, 65, 1),
        'A.Fy': ('force', 0, 85, 1),
        'A.Fz': ('force', 0, 86, 1),
        'A.Mx': ('moment', 0, 80, 1),
        'A.My': ('moment', 0, 87, 1),
        'A.Mz': ('moment', 0, 88, 1),
        'A.local.Fx': ('force', 0, 65, 1),
        'A.local.Fy': ('force', 0, 66, 1),
        'A.local.Fz': ('force', 0, 67, 1),
        'A.local.Mx': ('moment', 0, 80, 1),
        'A.local.My': ('moment', 0, 59, 1),
        'A.local.Mz': ('moment', 0, 68, 1),
        'A.F': ('force', 0, 89, 1),
        'P2.position': ('angle', 0, 5, 1),
        'P2.rate': ('angular velocity', 0, 44, 1),
        'P2.accel': ('angular acceleration', 0, 47, 1),
        'P2.elastic': ('elastic rotation', 0, 106, 1),
        'P2.Fx': ('force', 0, 22, -1),
        'P2.Fy': ('force', 0, 107, 1),
        'P2.Fz': ('force', 0, 108, 1),
        'P2.Mx': ('moment', 0, 24, -1),
        'P2.My': ('moment', 0, 109, 1),
        'P2.Mz': ('moment', 0, 110, 1),
        'P2.local.Fx': ('force', 0, 60, 1),
        'P2.local.Fy': ('force', 0, 62, 1),
        'P2.local.Fz': ('force', 0, 49, 1),
        'P2.local.Mx': ('moment', 0, 57, 1),
        'P2.local.My': ('moment', 0, 61, 1),
        'P2.local.Mz': ('moment', 1, 109, 1),
        'P2.F': ('force', 0, 111, 1),
        'P3.position': ('angle', 0, 5, 1),
        'P3.rate': ('angular velocity', 0, 44, 1),
        'P3.accel': ('angular acceleration', 0, 47, 1),
        'P3.elastic': ('elastic rotation', 0, 112, 1),
        'P3.Fx': ('force', 0, 14, -1),
        'P3.Fy': ('force', 0, 113, 1),
        'P3.Fz': ('force', 0, 114, 1),
        'P3.Mx': ('moment', 0, 20, -1),
        'P3.My': ('moment', 0, 115, 1),
        'P3.Mz': ('moment', 0, 116, 1),
        'P3.local.Fx': ('force', 0, 48, 1),
        'P3.local.Fy': ('force', 0, 41, 1),
        'P3.local.Fz': ('force', 0, 49, 1),
        'P3.local.Mx': ('moment', 0, 37, 1),
        'P3.local.My': ('moment', 0, 36, 1),
        'P3.local.Mz': ('moment', 1, 109, 1),
        'P3.F': ('force', 0, 117, 1),
        'P5.position': ('angle', 0, 6, 1),
        'P5.rate': ('angular velocity', 0, 17, -1),
        'P5.accel': ('angular acceleration', 0, 45, 1),
        'P5.elastic': ('elastic rotation', 0, 19, 1),
        'P5.Fx': ('force', 0, 21, 1),
        'P5.Fy': ('force', 0, 23, 1),
        'P5.Fz': ('force', 0, 25, 1),
        'P5.Mx': ('moment', 0, 26, 1),
        'P5.My': ('moment', 0, 28, 1),
        'P5.Mz': ('moment', 0, 30, 1),
        'P5.local.Fx': ('force', 0, 63, 1),
        'P5.local.Fy': ('force', 0, 51, 1),
        'P5.local.Fz': ('force', 0, 64, 1),
        'P5.local.Mx': ('moment', 0, 55, -1),
        'P5.local.My': ('moment', 1, 109, 1),
        'P5.local.Mz': ('moment', 0, 56, 1),
        'P5.F': ('force', 0, 31, 1),
        'P6.position': ('angle', 0, 6, 1),
        'P6.rate': ('angular velocity', 0, 17, -1),
        'P6.accel': ('angular acceleration', 0, 45, 1),
        'P6.elastic': ('elastic rotation', 0, 32, 1),
        'P6.Fx': ('force', 0, 35, 1),
        'P6.Fy': ('force', 0, 40, 1),
        'P6.Fz': ('force', 0, 69, 1),
        'P6.Mx': ('moment', 0, 70, 1),
        'P6.My': ('moment', 0, 72, 1),
        'P6.Mz': ('moment', 0, 73, 1),
        'P6.local.Fx': ('force', 0, 52, 1),
        'P6.local.Fy': ('force', 0, 51, 1),
        'P6.local.Fz': ('force', 0, 54, 1),
        'P6.local.Mx': ('moment', 0, 53, 1),
        'P6.local.My': ('moment', 1, 109, 1),
        'P6.local.Mz': ('moment', 0, 50, 1),
        'P6.F': ('force', 0, 74, 1),
        'P8.position': ('angle', 0, 7, 1),
        'P8.rate': ('angular velocity', 0, 43, 1),
        'P8.accel': ('angular acceleration', 0, 46, 1),
        'P8.elastic': ('elastic rotation', 0, 75, 1),
        'P8.Fx': ('force', 0, 65, 1),
        'P8.Fy': ('force', 0, 85, 1),
        'P8.Fz': ('force', 0, 86, 1),
        'P8.Mx': ('moment', 0, 76, 1),
        'P8.My': ('moment', 0, 77, 1),
        'P8.Mz': ('moment', 0, 78, 1),
        'P8.local.Fx': ('force', 0, 65, 1),
        'P8.local.Fy': ('force', 0, 85, 1),
        'P8.local.Fz': ('force', 0, 86, 1),
        'P8.local.Mx': ('moment', 0, 76, 1),
        'P8.local.My': ('moment', 0, 77, 1),
        'P8.local.Mz': ('moment', 0, 78, 1),
        'P8.F': ('force', 0, 89, 1),
    },
    undetermined={
    },
    checks=(
        Check(fault='parameter', message="The bar from 'A' to 'N1' of body 'driver' vanishes or is reversed", cure='Keep its dimensions on the same side of zero as their defaults, or change the defaults.'),
        Check(fault='parameter', message="The diameter of a circle section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="E of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="G of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="A of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="Iy of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="J of a section of body 'driver' is not positive", cure='Give it a positive value.'),
        Check(fault='assembly', message="Joint 'P5' cannot close", cure=''),
    ),
    setup=(constants_0, constants_1),
    placing=(position_1,),
    rest=(acceleration_1, unit_loads_1, flexibility_1, flexibility_2, flexibility_3, flexibility_4, compatibility_1,
        compatibility_2, flexibility_5, compatibility_3, superposition_1, superposition_2, results_1, results_2),
    iterations={},
    rows=127,
    constants=117,
    divisors=(20, 67, 75, 65, 83, 88, 54),
    circular=True,
    bounds=(5, 8, 8, 11, 11, 11),
    pace=(0.21666156231653746, 29.0, 1.0),
    seed=(0.01, 0.0, -1.0, 0.0, 0.0, -0.005773342, 0.523569909, -0.011546877, 0.0, 0.0, 0.0),
    table=np.zeros(1),
    operations=1515,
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
