"""Kernel of packer_a (representative dimensions), written by symmech. It needs numpy and numba only.

    result = sweep(positions, **parameters)     # result[name] is an array
    figures = summary(positions, **parameters)  # figures[name].peak, .min, .max, .mean, .rms; arrays broadcast
    reach(**parameters)                         # how far the driver can move
    function(*varying, **fixed)                 # one position, for use inside @njit code

Conventions
    The position is the angle of joint A.
    Units are those of the model, and angles are radians. A joint's wrench is what its first body exerts on its
    second, about the second body's point, in ground axes; `local` ones are in the second body's axes.

Legend
    Bodies: 0 ground, 1 cam, 2 follower, 3 link, 4 slider

Parameters
    omega = 10.472
    swing = 0.4
    d_shaft = 0.035
    d_arm = 0.025
    d_rod = 0.02
    m_2 = 3.0
    m_3 = 0.6
    m_4 = 4.0
    E = 210000000000.0
    G = 81000000000.0

Outputs
    moment: A.drive, A.drive.virtual_power, A.Mx, A.My, A.Mz, A.local.Mx, A.local.My, A.local.Mz, C.Mx, C.My, C.Mz,
        C.local.Mx, C.local.My, C.local.Mz, D.Mx, D.My, D.Mz, D.local.Mx, D.local.My, D.local.Mz, E.Mx, E.My,
        E.Mz, E.local.Mx, E.local.My, E.local.Mz, F.Mx, F.My, F.Mz, F.local.Mx, F.local.My, F.local.Mz, F2.Mx,
        F2.My, F2.Mz, F2.local.Mx, F2.local.My, F2.local.Mz, B.Mx, B.My, B.Mz, B.local.Mx, B.local.My,
        B.local.Mz
    power: A.power
    angle: A.position, C.position, D.position, E.position, B.pressure_angle
    angular velocity: A.rate, C.rate, D.rate, E.rate
    angular acceleration: A.accel, C.accel, D.accel, E.accel
    force: A.Fx, A.Fy, A.Fz, A.local.Fx, A.local.Fy, A.local.Fz, A.F, C.Fx, C.Fy, C.Fz, C.local.Fx, C.local.Fy,
        C.local.Fz, C.F, D.Fx, D.Fy, D.Fz, D.local.Fx, D.local.Fy, D.local.Fz, D.F, E.Fx, E.Fy, E.Fz,
        E.local.Fx, E.local.Fy, E.local.Fz, E.F, F.Fx, F.Fy, F.Fz, F.local.Fx, F.local.Fy, F.local.Fz, F.F,
        F2.Fx, F2.Fy, F2.Fz, F2.local.Fx, F2.local.Fy, F2.local.Fz, F2.F, B.Fx, B.Fy, B.Fz, B.local.Fx,
        B.local.Fy, B.local.Fz, B.F, B.normal
    elastic rotation: C.elastic, D.elastic, E.elastic
    length: F.position, B.curvature_radius, B.pitch.x, B.pitch.y, B.pitch.z, B.profile.x, B.profile.y, B.profile.z,
        B.conjugate.x, B.conjugate.y, B.conjugate.z
    velocity: F.rate
    acceleration: F.accel
    elastic displacement: F.elastic

Cost
    1394 operations for each position, and 165 for each set of parameters.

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
    const[65] = 0.0
    const[66] = 0.06


def constants_1(row, const, table, lanes):
    m_2 = const[5]
    m_3 = const[6]
    m_4 = const[7]
    d_shaft = const[2]
    E = const[8]
    G = const[9]
    d_arm = const[3]
    d_rod = const[4]
    omega = const[0]
    swing = const[1]
    # Geometry
    const[10] = noted(const[10], 0.0 <= m_2, 1.0)  # or else: The mass of body 'follower' is negative
    const[10] = noted(const[10], 0.0 <= m_3, 2.0)  # or else: The mass of body 'link' is negative
    const[10] = noted(const[10], 0.0 <= m_4, 3.0)  # or else: The mass of body 'slider' is negative
    const[10] = noted(const[10], 0.0 < d_shaft, 4.0)  # or else: The diameter of a circle section of body 'cam' is not positive
    const[10] = noted(const[10], 0.0 < E, 5.0)  # or else: E of a section of body 'cam' is not positive
    const[10] = noted(const[10], 0.0 < G, 6.0)  # or else: G of a section of body 'cam' is not positive
    k1 = d_shaft * d_shaft
    const[10] = noted(const[10], 0.0 < k1 * 0.7853981633974483, 7.0)  # or else: A of a section of body 'cam' is not positive
    k2 = k1 * k1
    const[10] = noted(const[10], 0.0 < k2 * 0.04908738521234052, 8.0)  # or else: Iy of a section of body 'cam' is not positive
    const[10] = noted(const[10], 0.0 < k2 * 0.09817477042468103, 9.0)  # or else: J of a section of body 'cam' is not positive
    const[10] = noted(const[10], 0.0 < d_arm, 10.0)  # or else: The diameter of a circle section of body 'follower' is not positive
    k3 = d_arm * d_arm
    const[10] = noted(const[10], 0.0 < 0.7853981633974483 * k3, 11.0)  # or else: A of a section of body 'follower' is not positive
    k4 = k3 * k3
    const[10] = noted(const[10], 0.0 < 0.04908738521234052 * k4, 12.0)  # or else: Iy of a section of body 'follower' is not positive
    const[10] = noted(const[10], 0.0 < 0.09817477042468103 * k4, 13.0)  # or else: J of a section of body 'follower' is not positive
    const[10] = noted(const[10], 0.0 < d_rod, 14.0)  # or else: The diameter of a circle section of body 'link' is not positive
    k5 = d_rod * d_rod
    const[10] = noted(const[10], 0.0 < 0.7853981633974483 * k5, 15.0)  # or else: A of a section of body 'link' is not positive
    k6 = k5 * k5
    const[10] = noted(const[10], 0.0 < 0.04908738521234052 * k6, 16.0)  # or else: Iy of a section of body 'link' is not positive
    const[10] = noted(const[10], 0.0 < 0.09817477042468103 * k6, 17.0)  # or else: J of a section of body 'link' is not positive
    # Velocity: follower
    k7 = const[12] = omega * swing
    # Acceleration: follower
    k8 = const[13] = omega * omega * swing
    # Loads: follower
    k9 = const[14] = k8 * 0.022
    # Flexibility coefficients
    k10 = 1.0 / E
    k11 = 1.0 / d_rod
    k12 = k11 * k11
    k13 = k12 * k12
    f_Vy_11 = k10 * 0.004658359081004382 * k13
    f_Mz_11 = k10 * 2.852056580206765 * k13
    delta_14 = f_Mz_11 * 0.07
    k14 = 0.07 * delta_14
    delta_11 = f_Vy_11 + k14
    k15 = 1.0 / d_arm
    k16 = k15 * k15
    k17 = k16 * k16
    f_Vz6 = const[15] = k10 * 0.013581221810508403 * k17
    f_My6 = const[16] = k10 * 4.074366543152521 * k17
    k18 = k10 * 0.0002122065907891938
    f_Vz5 = const[17] = k17 * k18
    k19 = k10 * 1.0185916357881302
    f_My5 = const[18] = k17 * k19
    k20 = 1.0 / d_shaft
    k21 = k20 * k20
    k22 = k21 * k21
    k23 = k10 * 1.2223099629457561
    f_My3 = const[19] = k22 * k23
    f_Vz8 = k10 * 0.0016976527263135503 * k13
    f_My8 = const[20] = k10 * 2.0371832715762603 * k13
    k24 = k10 * 0.00036669298888372686
    f_Vz_10 = const[21] = k13 * k24
    f_My_10 = const[22] = k13 * k23
    k_29 = -f_My_10 * 0.17
    f_Vz9 = const[23] = k13 * k18
    k_30 = f_Vz9 * 0.8
    f_My9 = const[24] = k13 * k19
    k_31 = const[25] = -f_My9 * 0.02
    k_32 = const[26] = f_My9 * 0.12
    k25 = 2.0 * f_Vz8
    k26 = -0.02 * k_31
    k27 = 0.8 * k_30
    k28 = const[27] = f_Vy_11 + f_Vz5 + f_Vz6 + f_Vz_10 + k25 - 0.17 * k_29 + k26 + 0.12 * k_32 + k27 + k14
    k29 = k_32 * 0.6
    k30 = const[28] = delta_14 - k_29 + k29
    k_42 = const[29] = 0.085 * f_My3
    k31 = f_Vz6 + f_Vz5 + f_Vz_10 + k25
    k32 = const[30] = k31 - k_29 * 0.03 + k26 + k27 + k_32 * 0.036
    k33 = const[31] = k29 - k_29
    k34 = const[32] = 5.0 * f_My8
    k_38 = const[33] = -f_My9 * 0.6
    k35 = -0.6 * k_38
    k36 = const[34] = f_Mz_11 + f_My_10 + k35
    k_54 = -f_My_10 * 0.03
    k37 = const[35] = -k_54 - 0.036 * k_38
    k38 = const[36] = f_My_10 + k35
    f_Vz4 = const[37] = k10 * 0.002948836040853243 * k17
    f_My4 = const[38] = k10 * 2.448860379947329 * k17
    k_41 = const[39] = -0.06010407640085655 * f_My4
    k39 = const[40] = f_Vz4 + 0.17 * k_42 - 0.06010407640085655 * k_41
    k40 = const[41] = k31 - k_54 * 0.066 + k26 + k27
    # Compatibility
    k_58 = f_Mz_11 - delta_14 * 10.714285714285714
    k_101 = delta_11 + 0.25 * f_Mz_11
    # Geometry
    k41 = k_101 * 1e-14
    const[10] = noted(const[10], k41 < delta_11, 18.0)  # or else: With these parameters a self-stress bends no bar, so energy='bending' leaves it
    const[10] = noted(const[10], k41 < 0.25 * k_58, 19.0)  # or else: With these parameters a self-stress bends no bar, so energy='bending' leaves it
    # Reactions: link and slider
    k42 = const[42] = m_4 * 0.09
    # Reactions: follower
    k43 = const[43] = m_2 * 0.12
    # Flexibility coefficients: loads
    k44 = const[44] = m_4 * 0.03905124837953327
    k45 = const[45] = m_4 * 0.025
    f_Vy1 = const[46] = k22 * k24
    k46 = const[47] = f_My3 * 0.03
    k47 = const[48] = 0.1 * f_My6
    k48 = 0.05 * f_My8
    k49 = const[49] = 0.7682212795973759 * f_Mz_11
    k50 = const[50] = 0.7682212795973759 * f_My_10
    k51 = const[51] = m_4 * f_Vz9
    k52 = const[52] = f_My9 * 0.015
    k53 = const[53] = 0.17 * k50 + 0.07 * k49
    k54 = const[54] = 0.02 * k52 + f_Vz9 * 0.6 * 0.8
    k55 = const[55] = 0.03 * k50
    k56 = const[56] = f_My9 * 0.036
    # Results: elastic motions
    k57 = const[57] = -0.5 * k_41
    k58 = const[58] = 5.0 * f_Vz8
    k59 = const[59] = f_My8 * 0.75
    k60 = const[60] = k58 + 0.25 * k48
    k61 = const[61] = 0.8 * f_My9
    k62 = const[62] = 0.25 * f_My8
    k63 = const[63] = k58 - k48 * 0.75
    k64 = const[64] = f_My9 * 0.007


def position_1(row, const, table, lanes):
    swing = const[1]
    for i in range(lanes & 120):
        # Position: follower
        theta_1 = row[i]
        phi_A = modulo(theta_1, 6.283185307179586)
        t1 = 3.141592653589793 * (3.0 - phi_A * 0.954929658551372)
        t2 = row[768 + i] = sin(t1)
        t3 = phi_A * 0.477464829275686
        t4 = row[832 + i] = phi_A * 0.3183098861837907
        t5 = phi_A * 3.0
        t6 = row[896 + i] = sin(t5)
        g_1 = select(t4 < 0.6666666666666666, t3 - 0.15915494309189535 * t6, select(t4 < 1.0, 1.0, select(t4 < 1.6666666666666667, 2.5 - t2 * 0.15915494309189535 - t3, 0.0)))
        theta_C = row[960 + i] = swing * (0.5 - g_1)
        c_2 = row[1024 + i] = cos(theta_C)
        s_2 = row[1088 + i] = sin(theta_C)
        x_CD = row[1152 + i] = c_2 * 0.25
        x_D = x_CD + 0.16
        # Position: link and slider
        C_D = row[1216 + i] = x_D - 0.41
        D_D = row[448 + i] = 0.04 - C_D * C_D
        sigma_D = row[128 + i]
        W_D = row[1280 + i] = sigma_D * np.sqrt(D_D)
        c_3 = row[1344 + i] = -C_D * 5.0
        s_3 = row[1408 + i] = -W_D * 5.0
        row[64 + i] = noted(row[64 + i], 0.0 <= D_D, 20.0)  # or else: Joint 'E' cannot close
        c_D = c_2 * c_3 + s_2 * s_3
        s_D = c_2 * s_3 - s_2 * c_3
        t7 = row[320 + i]
        theta_D = row[320 + i] = unwound(atan2(s_D, c_D), t7)
        t8 = row[384 + i]
        theta_E = row[384 + i] = unwound(atan2(-s_3, c_3), t8)
        # Position: follower
        g_2 = row[1472 + i] = select(t4 < 0.6666666666666666, 0.477464829275686 - 0.477464829275686 * cos(t5), select(t4 < 1.0, 0.0, select(t4 < 1.6666666666666667, 0.477464829275686 * cos(t1) - 0.477464829275686, 0.0)))
        i_B = row[1536 + i] = -swing * g_2
        # Position: cam B
        t9 = c_2 * 0.085
        t10 = s_2 * 0.085
        x_CB = row[1600 + i] = -t9 - t10
        x_B = row[1664 + i] = 0.16 + x_CB
        y_B = row[1728 + i] = t9 - t10
        t11 = row[1792 + i] = -i_B * y_B
        t_Bx = y_B + t11
        t12 = row[1856 + i] = i_B * x_CB
        t_By = t12 - x_B
        t_B = np.sqrt(t_Bx * t_Bx + t_By * t_By)
        t13 = row[1920 + i] = 1.0 / t_B
        n_Bx = row[1984 + i] = -t_By * t13
        n_By = row[2048 + i] = t_Bx * t13
        t14 = row[2112 + i] = y_B * n_Bx
        k_3 = row[2176 + i] = x_CB * n_By - t14
        t15 = row[512 + i] = t_B * t_B
        t16 = row[576 + i] = k_3 * k_3


def position_2(row, const, table, lanes):
    swing = const[1]
    k7 = const[12]
    k8 = const[13]
    for i in range(lanes & 120):
        # Position: follower
        s_2 = row[1088 + i]
        y_D = row[2240 + i] = s_2 * 0.25
        # Position: link and slider
        W_D = row[1280 + i]
        y_E = y_D - W_D
        y_F2 = row[2304 + i] = y_E - 0.2
        y_F = row[2368 + i] = y_E - 0.06
        # Position: follower
        t4 = row[832 + i]
        t6 = row[896 + i]
        t2 = row[768 + i]
        g_3 = row[2432 + i] = select(t4 < 0.6666666666666666, t6 * 1.432394487827058, select(t4 < 1.0, 0.0, select(t4 < 1.6666666666666667, t2 * 1.432394487827058, 0.0)))
        j_B = -swing * g_3
        # Velocity: follower
        g_2 = row[1472 + i]
        thetadot_C = row[2496 + i] = -g_2 * k7
        # Velocity: link and slider
        v_Dx = -y_D * thetadot_C
        x_CD = row[1152 + i]
        v_Dy = x_CD * thetadot_C
        R_Ex_D = row[2560 + i] = 1.0 / W_D
        omega_3z = row[2624 + i] = -v_Dx * R_Ex_D
        C_D = row[1216 + i]
        v_Ey = row[2688 + i] = v_Dy - C_D * omega_3z
        thetadot_D = row[2752 + i] = omega_3z - thetadot_C
        # Acceleration: follower
        thetaddot_C = row[2816 + i] = -g_3 * k8
        # Acceleration: link and slider
        t17 = row[2880 + i] = thetadot_C * thetadot_C
        a_Dx = row[2944 + i] = -y_D * thetaddot_C - x_CD * t17
        a_Dy = row[3008 + i] = x_CD * thetaddot_C - y_D * t17
        t18 = row[3072 + i] = omega_3z * omega_3z
        epsilon_3z = row[3136 + i] = -R_Ex_D * (a_Dx + C_D * t18)
        a_Ey = row[3200 + i] = a_Dy + W_D * t18 - C_D * epsilon_3z
        thetaddot_D = row[3264 + i] = epsilon_3z - thetaddot_C
        # Virtual power: link and slider
        i_B = row[1536 + i]
        vhat_Dx = row[3328 + i] = -i_B * y_D
        vhat_Dy = row[3392 + i] = x_CD * i_B
        omegahat_3z = row[3456 + i] = -R_Ex_D * vhat_Dx
        vhat_Ey = row[3520 + i] = vhat_Dy - C_D * omegahat_3z
        # Position: cam B
        t19 = i_B * i_B
        t12 = row[1856 + i]
        x_CB = row[1600 + i]
        x_B = row[1664 + i]
        y_B = row[1728 + i]
        k_1 = -x_B - y_B * j_B - x_CB * t19 + 2.0 * t12
        t11 = row[1792 + i]
        k_2 = x_CB * j_B - y_B - y_B * t19 - 2.0 * t11
        t13 = row[1920 + i]
        n_Bx = row[1984 + i]
        n_By = row[2048 + i]
        kappa_B = row[3584 + i] = -t13 * t13 * (n_Bx * k_1 + n_By * k_2)
        k_4 = -x_CB * n_Bx - y_B * n_By
        k_3 = row[2176 + i]
        psi_B = row[3648 + i] = atan2(abs(k_4), abs(-k_3))
        cos_theta_1 = row[704 + i]
        sin_theta_1 = row[640 + i]
        P_Bx = row[3712 + i] = cos_theta_1 * x_B + sin_theta_1 * y_B
        P_By = row[3776 + i] = cos_theta_1 * y_B - sin_theta_1 * x_B


def unit_loads_1(row, const, table, lanes):
    m_2 = const[5]
    k9 = const[14]
    m_3 = const[6]
    m_4 = const[7]
    for i in range(lanes & 120):
        # Position: cam B
        cos_theta_1 = row[704 + i]
        n_Bx = row[1984 + i]
        sin_theta_1 = row[640 + i]
        n_By = row[2048 + i]
        k_5 = row[768 + i] = cos_theta_1 * n_Bx + sin_theta_1 * n_By
        k_6 = row[832 + i] = cos_theta_1 * n_By - sin_theta_1 * n_Bx
        # Loads: follower
        c_2 = row[1024 + i]
        x_C_G2 = row[896 + i] = c_2 * 0.05
        s_2 = row[1088 + i]
        y_G2 = row[1472 + i] = s_2 * 0.05
        thetaddot_C = row[2816 + i]
        t17 = row[2880 + i]
        a_G2x = row[1792 + i] = -thetaddot_C * y_G2 - t17 * x_C_G2
        a_G2y = thetaddot_C * x_C_G2 - t17 * y_G2
        F_2x = row[1856 + i] = -m_2 * a_G2x
        t20 = row[1920 + i] = -a_G2y - 9.81
        F_2y = row[3840 + i] = m_2 * t20
        g_3 = row[2432 + i]
        T_2z = row[3904 + i] = g_3 * k9
        # Loads: link
        C_D = row[1216 + i]
        x_D_G3 = row[3968 + i] = -0.5 * C_D
        W_D = row[1280 + i]
        y_D_G3 = row[4032 + i] = -0.5 * W_D
        t18 = row[3072 + i]
        a_Dx = row[2944 + i]
        epsilon_3z = row[3136 + i]
        a_G3x = a_Dx - epsilon_3z * y_D_G3 - t18 * x_D_G3
        a_Dy = row[3008 + i]
        a_G3y = a_Dy + epsilon_3z * x_D_G3 - t18 * y_D_G3
        F_3x = row[4096 + i] = -m_3 * a_G3x
        F_3y = row[4160 + i] = -m_3 * (9.81 + a_G3y)
        T_3z = row[4224 + i] = -epsilon_3z * 0.002
        # Loads: slider
        a_Ey = row[3200 + i]
        t21 = row[4288 + i] = a_Ey + 9.81
        F_4y = row[4352 + i] = -m_4 * t21
        # Position: cam B
        k_10 = row[4416 + i] = -n_By * 0.06
        k_11 = row[4480 + i] = n_Bx * 0.06
        t14 = row[2112 + i]
        x_B = row[1664 + i]
        k_12 = row[4544 + i] = x_B * n_By - t14
        k_13 = row[4608 + i] = c_2 * n_Bx + s_2 * n_By
        k_14 = row[4672 + i] = c_2 * n_By - s_2 * n_Bx
        # Unit loads: case 2
        M_Dx_2 = row[4736 + i] = W_D + 0.2
        M_Dy_2 = row[4800 + i] = 0.04 - C_D
        # Unit loads: case 7
        M_Dx_7 = row[4864 + i] = W_D + 0.06
        # Unit loads: case 2
        t22 = -s_2 * M_Dy_2
        T_6_2 = row[4928 + i] = t22 - c_2 * M_Dx_2
        t23 = -c_2 * M_Dy_2
        k_15 = s_2 * M_Dx_2 + t23
        M_y6_2 = row[4992 + i] = k_15 - 0.1
        k_16 = M_y6_2 - 0.1
        M_y5_2 = row[5056 + i] = k_16 - 0.025
        M_z3_2 = row[5120 + i] = M_y5_2 - 0.025
        t24 = row[5184 + i] = C_D * 0.2
        k_17 = t24 - W_D
        M_y8_2 = row[5248 + i] = k_17 - 0.05
        k_18 = M_y8_2 - 0.05
        M_y7_2 = row[5312 + i] = k_18 - 0.05
        # Unit loads: case 6
        M_y4_6 = row[5376 + i] = 0.7071067811865474 * k_14 - 0.7071067811865474 * k_13
        # Unit loads: case 7
        T_6_7 = row[5440 + i] = t22 - c_2 * M_Dx_7
        k_19 = t23 + s_2 * M_Dx_7
        M_y6_7 = row[5504 + i] = k_19 - 0.1
        k_20 = row[5568 + i] = M_y6_7 - 0.1


def flexibility_1(row, const, table, lanes):
    f_My6 = const[16]
    f_My5 = const[18]
    f_My3 = const[19]
    f_My8 = const[20]
    k28 = const[27]
    k30 = const[28]
    k_42 = const[29]
    k32 = const[30]
    k33 = const[31]
    k_31 = const[25]
    for i in range(lanes & 120):
        # Unit loads: case 7
        k_20 = row[5568 + i]
        M_y5_7 = row[2112 + i] = k_20 - 0.025
        M_z3_7 = row[2432 + i] = M_y5_7 - 0.025
        t24 = row[5184 + i]
        W_D = row[1280 + i]
        k_21 = t24 - W_D * 0.3
        M_y8_7 = row[2880 + i] = k_21 - 0.05
        k_22 = M_y8_7 - 0.05
        M_y7_7 = row[2944 + i] = k_22 - 0.05
        # Flexibility coefficients
        M_y6_2 = row[4992 + i]
        k_23 = M_y6_2 * f_My6
        M_y5_2 = row[5056 + i]
        k_24 = M_y5_2 * f_My5
        T_6_2 = row[4928 + i]
        k_25 = T_6_2 * f_My3
        M_z3_2 = row[5120 + i]
        k_26 = M_z3_2 * f_My3
        M_y8_2 = row[5248 + i]
        k_27 = M_y8_2 * f_My8
        M_y7_2 = row[5312 + i]
        k_28 = M_y7_2 * f_My8
        delta_22 = row[3008 + i] = k28 + 2.0 * (M_z3_2 * k_26 + T_6_2 * k_25) + M_y5_2 * k_24 + M_y6_2 * k_23 + M_y7_2 * k_28 + M_y8_2 * k_27
        s_2 = row[1088 + i]
        c_2 = row[1024 + i]
        t25 = 2.0 * (c_2 * k_25 - s_2 * k_26)
        t26 = -s_2 * k_23
        t27 = -s_2 * k_24
        s_3 = row[1408 + i]
        t28 = s_3 * k_27
        t29 = s_3 * k_28
        delta_23 = row[3072 + i] = t25 - k30 + t26 + t27 - t28 - t29
        delta_25 = row[5632 + i] = T_6_2 * k_42 + M_z3_2 * k_42
        k_13 = row[4608 + i]
        k_14 = row[4672 + i]
        delta_26 = row[5696 + i] = k_13 * k_26 - k_14 * k_25
        M_y6_7 = row[5504 + i]
        T_6_7 = row[5440 + i]
        delta_27 = row[5760 + i] = k32 + 2.0 * (M_z3_7 * k_26 + T_6_7 * k_25) + M_y5_7 * k_24 + M_y6_7 * k_23 + M_y7_7 * k_28 + M_y8_7 * k_27
        delta_28 = row[5824 + i] = t25 - k33 + t26 + t27 - t28 - t29
        c_3 = row[1344 + i]
        delta_29 = row[5888 + i] = k_31 - 2.0 * (-c_2 * k_26 - s_2 * k_25) + c_2 * k_23 + c_2 * k_24 + c_3 * k_27 + c_3 * k_28


def flexibility_2(row, const, table, lanes):
    f_My6 = const[16]
    f_My5 = const[18]
    f_My3 = const[19]
    k34 = const[32]
    k36 = const[34]
    k_42 = const[29]
    k37 = const[35]
    k38 = const[36]
    k39 = const[40]
    k_41 = const[39]
    f_My4 = const[38]
    for i in range(lanes & 120):
        # Flexibility coefficients
        s_2 = row[1088 + i]
        k_33 = -s_2 * f_My6
        k_34 = -s_2 * f_My5
        c_2 = row[1024 + i]
        k_35 = c_2 * f_My3
        k_36 = -s_2 * f_My3
        W_D = row[1280 + i]
        k_37 = W_D * k34
        t30 = row[5184 + i] = -s_2 * k_36
        t31 = row[5568 + i] = c_2 * k_35
        s_3 = row[1408 + i]
        t32 = 2.0 * (t30 - s_3 * k_37 + t31)
        t33 = -s_2 * k_33
        t34 = -s_2 * k_34
        delta_33 = row[5952 + i] = k36 + t32 + t33 + t34
        t35 = c_2 * k_42
        t36 = s_2 * k_42
        delta_35 = row[6016 + i] = t35 - t36
        k_13 = row[4608 + i]
        k_14 = row[4672 + i]
        delta_36 = row[6080 + i] = k_13 * k_36 - k_14 * k_35
        M_y8_7 = row[2880 + i]
        M_y7_7 = row[2944 + i]
        M_y6_7 = row[5504 + i]
        M_y5_7 = row[2112 + i]
        M_z3_7 = row[2432 + i]
        T_6_7 = row[5440 + i]
        delta_37 = row[6144 + i] = 2.0 * (M_z3_7 * k_36 + T_6_7 * k_35) - k37 + M_y5_7 * k_34 + M_y6_7 * k_33 + M_y7_7 * k_37 + M_y8_7 * k_37
        delta_38 = row[6208 + i] = t32 + k38 + t33 + t34
        c_3 = row[1344 + i]
        delta_39 = row[6272 + i] = 2.0 * (c_2 * k_36 + c_3 * k_37 + s_2 * k_35) + c_2 * k_33 + c_2 * k_34
        P_By = row[3776 + i]
        k_39 = -P_By * f_My3
        P_Bx = row[3712 + i]
        k_40 = P_Bx * f_My3
        delta_55 = row[6336 + i] = k39 + P_Bx * k_40 - P_By * k_39
        k_5 = row[768 + i]
        k_6 = row[832 + i]
        M_y4_6 = row[5376 + i]
        delta_56 = row[6400 + i] = M_y4_6 * k_41 + k_13 * k_42 + k_6 * k_39 - k_14 * k_42 - k_5 * k_40
        delta_57 = row[6464 + i] = M_z3_7 * k_42 + T_6_7 * k_42
        delta_59 = row[6528 + i] = t35 + t36
        k_43 = k_6 * f_My3
        k_44 = -k_5 * f_My3
        k_45 = M_y4_6 * f_My4
        k_46 = row[6592 + i] = -k_14 * f_My3
        k_47 = row[6656 + i] = k_13 * f_My3
        delta_66 = row[6720 + i] = M_y4_6 * k_45 + k_13 * k_47 + k_6 * k_43 - k_14 * k_46 - k_5 * k_44


def compatibility_1(row, const, table, lanes):
    f_My6 = const[16]
    f_My5 = const[18]
    f_My3 = const[19]
    f_My8 = const[20]
    k40 = const[41]
    k_31 = const[25]
    k34 = const[32]
    f_My9 = const[24]
    for i in range(lanes & 120):
        # Flexibility coefficients
        M_z3_7 = row[2432 + i]
        k_47 = row[6656 + i]
        T_6_7 = row[5440 + i]
        k_46 = row[6592 + i]
        delta_67 = row[5376 + i] = M_z3_7 * k_47 + T_6_7 * k_46
        c_2 = row[1024 + i]
        s_2 = row[1088 + i]
        delta_69 = row[6784 + i] = c_2 * k_47 + s_2 * k_46
        M_y6_7 = row[5504 + i]
        k_48 = M_y6_7 * f_My6
        M_y5_7 = row[2112 + i]
        k_49 = M_y5_7 * f_My5
        k_50 = T_6_7 * f_My3
        k_51 = M_z3_7 * f_My3
        M_y8_7 = row[2880 + i]
        k_52 = M_y8_7 * f_My8
        M_y7_7 = row[2944 + i]
        k_53 = M_y7_7 * f_My8
        delta_77 = row[6848 + i] = k40 + 2.0 * (M_z3_7 * k_51 + T_6_7 * k_50) + M_y5_7 * k_49 + M_y6_7 * k_48 + M_y7_7 * k_53 + M_y8_7 * k_52
        c_3 = row[1344 + i]
        delta_79 = row[6912 + i] = k_31 - 2.0 * (-c_2 * k_51 - s_2 * k_50) + c_2 * k_48 + c_2 * k_49 + c_3 * k_52 + c_3 * k_53
        k_55 = c_2 * f_My6
        k_56 = c_2 * f_My5
        C_D = row[1216 + i]
        k_57 = -C_D * k34
        t30 = row[5184 + i]
        t31 = row[5568 + i]
        delta_99 = row[6976 + i] = f_My9 + 2.0 * (t30 + t31 + c_3 * k_57) + c_2 * k_55 + c_2 * k_56
        # Compatibility
        delta_22 = row[3008 + i]
        t37 = 1.0 / delta_22
        delta_23 = row[3072 + i]
        k_59 = row[7040 + i] = delta_23 * t37
        delta_25 = row[5632 + i]
        k_60 = row[7104 + i] = delta_25 * t37
        delta_26 = row[5696 + i]
        k_61 = row[7168 + i] = delta_26 * t37
        delta_27 = row[5760 + i]
        k_62 = row[7232 + i] = delta_27 * t37
        delta_28 = row[5824 + i]
        k_63 = row[7296 + i] = delta_28 * t37
        delta_29 = row[5888 + i]
        k_64 = row[7360 + i] = delta_29 * t37
        delta_33 = row[5952 + i]
        k_65 = delta_33 - delta_23 * k_59
        delta_35 = row[6016 + i]
        k_66 = row[7424 + i] = delta_35 - delta_25 * k_59
        delta_36 = row[6080 + i]
        k_67 = row[7488 + i] = delta_36 - delta_26 * k_59
        delta_37 = row[6144 + i]
        k_68 = row[7552 + i] = delta_37 - delta_27 * k_59
        delta_38 = row[6208 + i]
        k_69 = row[7616 + i] = delta_38 - delta_28 * k_59
        delta_39 = row[6272 + i]
        k_70 = row[7680 + i] = delta_39 - delta_29 * k_59
        t38 = row[7744 + i] = 1.0 / k_65
        k_71 = row[7808 + i] = k_66 * t38


def compatibility_2(row, const, table, lanes):
    for i in range(lanes & 120):
        # Compatibility
        k_67 = row[7488 + i]
        t38 = row[7744 + i]
        k_72 = row[3008 + i] = k_67 * t38
        k_68 = row[7552 + i]
        k_73 = row[3072 + i] = k_68 * t38
        k_69 = row[7616 + i]
        k_74 = row[5184 + i] = k_69 * t38
        k_70 = row[7680 + i]
        k_75 = row[5568 + i] = k_70 * t38
        k_66 = row[7424 + i]
        k_71 = row[7808 + i]
        delta_55 = row[6336 + i]
        delta_25 = row[5632 + i]
        k_60 = row[7104 + i]
        k_76 = delta_55 - delta_25 * k_60 - k_66 * k_71
        delta_56 = row[6400 + i]
        delta_26 = row[5696 + i]
        k_77 = delta_56 - delta_26 * k_60 - k_67 * k_71
        delta_57 = row[6464 + i]
        delta_27 = row[5760 + i]
        k_78 = delta_57 - delta_27 * k_60 - k_68 * k_71
        delta_35 = row[6016 + i]
        delta_28 = row[5824 + i]
        k_79 = delta_35 - delta_28 * k_60 - k_69 * k_71
        delta_59 = row[6528 + i]
        delta_29 = row[5888 + i]
        k_80 = delta_59 - delta_29 * k_60 - k_70 * k_71
        t39 = row[5952 + i] = -1.0 / k_76
        k_81 = row[6592 + i] = -k_77 * t39
        k_82 = row[6656 + i] = -k_78 * t39
        k_83 = row[7872 + i] = -k_79 * t39
        k_84 = row[7936 + i] = -k_80 * t39
        delta_66 = row[6720 + i]
        k_61 = row[7168 + i]
        k_85 = delta_66 - delta_26 * k_61 - k_67 * k_72 - k_77 * k_81
        delta_67 = row[5376 + i]
        k_86 = delta_67 - delta_27 * k_61 - k_68 * k_72 - k_78 * k_81
        delta_36 = row[6080 + i]
        k_87 = delta_36 - delta_28 * k_61 - k_69 * k_72 - k_79 * k_81
        delta_69 = row[6784 + i]
        k_88 = delta_69 - delta_29 * k_61 - k_70 * k_72 - k_80 * k_81
        t40 = row[8000 + i] = 1.0 / k_85
        k_89 = row[8064 + i] = k_86 * t40
        k_90 = row[8128 + i] = k_87 * t40
        k_91 = row[8192 + i] = k_88 * t40
        delta_77 = row[6848 + i]
        k_62 = row[7232 + i]
        k_92 = delta_77 - delta_27 * k_62 - k_68 * k_73 - k_78 * k_82 - k_86 * k_89
        delta_37 = row[6144 + i]
        k_93 = delta_37 - delta_28 * k_62 - k_69 * k_73 - k_79 * k_82 - k_87 * k_89
        delta_79 = row[6912 + i]
        k_94 = delta_79 - delta_29 * k_62 - k_70 * k_73 - k_80 * k_82 - k_88 * k_89
        t41 = row[8256 + i] = -1.0 / k_92
        k_95 = row[8320 + i] = -k_93 * t41
        k_96 = row[8384 + i] = -k_94 * t41
        delta_38 = row[6208 + i]
        k_63 = row[7296 + i]
        k_97 = delta_38 - delta_28 * k_63 - k_69 * k_74 - k_79 * k_83 - k_87 * k_90 - k_93 * k_95
        delta_39 = row[6272 + i]
        k_98 = delta_39 - delta_29 * k_63 - k_70 * k_74 - k_80 * k_83 - k_88 * k_90 - k_94 * k_95
        t42 = row[8448 + i] = 1.0 / k_97
        k_99 = row[8512 + i] = k_98 * t42
        delta_99 = row[6976 + i]
        k_64 = row[7360 + i]
        k_100 = row[8576 + i] = delta_99 - delta_29 * k_64 - k_70 * k_75 - k_80 * k_84 - k_88 * k_91 - k_94 * k_96 - k_98 * k_99


def reactions_1(row, const, table, lanes):
    k42 = const[42]
    k43 = const[43]
    for i in range(lanes & 120):
        # Reactions: link and slider
        F_3y = row[4160 + i]
        F_4y = row[4352 + i]
        R_Dy_0 = row[5376 + i] = -F_3y - F_4y
        t21 = row[4288 + i]
        M_Ex_0 = row[5632 + i] = -t21 * k42
        R_Ex_D = row[2560 + i]
        x_D_G3 = row[3968 + i]
        y_D_G3 = row[4032 + i]
        F_3x = row[4096 + i]
        T_3z = row[4224 + i]
        C_D = row[1216 + i]
        R_Ex_0 = row[5696 + i] = R_Ex_D * (T_3z - C_D * F_4y - y_D_G3 * F_3x + x_D_G3 * F_3y)
        M_Fz_0 = row[5760 + i] = 0.06 * R_Ex_0 - M_Ex_0
        M_Ey_0 = row[5824 + i] = 0.03 * R_Ex_0
        R_Dx_0 = row[5888 + i] = R_Ex_0 - F_3x
        # Reactions: follower
        k_3 = row[2176 + i]
        R_Bu_C = row[6016 + i] = -1.0 / k_3
        y_D = row[2240 + i]
        x_C_G2 = row[896 + i]
        F_2y = row[3840 + i]
        x_CD = row[1152 + i]
        T_2z = row[3904 + i]
        y_G2 = row[1472 + i]
        F_2x = row[1856 + i]
        R_Bu_0 = row[6080 + i] = R_Bu_C * (T_2z - y_G2 * F_2x - x_CD * R_Dy_0 + x_C_G2 * F_2y + y_D * R_Dx_0)
        k_11 = row[4480 + i]
        M_Ay_0 = row[6144 + i] = k_11 * R_Bu_0
        a_G2x = row[1792 + i]
        M_Cy_0 = row[6208 + i] = M_Ey_0 + a_G2x * k43 + 0.12 * R_Dx_0 - M_Ay_0
        k_10 = row[4416 + i]
        M_Ax_0 = row[6272 + i] = k_10 * R_Bu_0
        t20 = row[1920 + i]
        M_Cx_0 = row[6336 + i] = M_Ex_0 - 0.12 * R_Dy_0 + t20 * k43 - M_Ax_0
        n_By = row[2048 + i]
        R_Ay_0 = row[6400 + i] = n_By * R_Bu_0
        R_Cy_0 = row[6464 + i] = R_Dy_0 - F_2y - R_Ay_0
        n_Bx = row[1984 + i]
        R_Ax_0 = row[6528 + i] = n_Bx * R_Bu_0
        R_Cx_0 = row[6720 + i] = R_Dx_0 - F_2x - R_Ax_0
        # Reactions: cam
        k_12 = row[4544 + i]
        M_driveA_0 = row[6784 + i] = k_12 * R_Bu_0
        # Flexibility coefficients: loads
        k_5 = row[768 + i]
        V_y1_0 = row[6848 + i] = -k_5 * R_Bu_0
        k_6 = row[832 + i]
        V_z1_0 = row[6912 + i] = -k_6 * R_Bu_0
        M_y1_0 = row[6976 + i] = -0.03 * V_z1_0
        M_z1_0 = row[7424 + i] = 0.03 * V_y1_0
        c_2 = row[1024 + i]
        s_2 = row[1088 + i]
        k_102 = c_2 * F_2x + s_2 * F_2y
        k_103 = c_2 * F_2y - s_2 * F_2x
        N_6_0 = -c_2 * R_Dx_0 - s_2 * R_Dy_0
        V_y6_0 = row[7488 + i] = s_2 * R_Dx_0 - c_2 * R_Dy_0
        T_6_0 = row[7552 + i] = -c_2 * M_Ex_0 - s_2 * M_Ey_0
        M_y6_0 = row[7616 + i] = s_2 * M_Ex_0 - c_2 * M_Ey_0
        M_z6_0 = 0.1 * V_y6_0
        k_104 = M_z6_0 + M_z6_0
        N_5_0 = row[7680 + i] = k_102 + N_6_0
        V_y5_0 = row[7744 + i] = k_103 + V_y6_0
        k_105 = T_2z + k_104
        M_z5_0 = row[8640 + i] = k_105 + 0.025 * V_y5_0


def flexibility_3(row, const, table, lanes):
    k44 = const[44]
    k45 = const[45]
    f_Vy1 = const[46]
    k46 = const[47]
    f_Vz6 = const[15]
    f_My6 = const[16]
    k47 = const[48]
    f_Vz5 = const[17]
    f_My5 = const[18]
    f_Vz4 = const[37]
    k_41 = const[39]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        k_13 = row[4608 + i]
        R_Bu_0 = row[6080 + i]
        k_106 = row[1792 + i] = k_13 * R_Bu_0
        k_14 = row[4672 + i]
        k_107 = row[1920 + i] = k_14 * R_Bu_0
        t43 = 0.7071067811865474 * k_106
        t44 = 0.7071067811865474 * k_107
        N_4_0 = t44 - t43
        V_y4_0 = row[2176 + i] = -t43 - t44
        V_y5_0 = row[7744 + i]
        t45 = row[4416 + i] = 0.03 * V_y5_0
        T_6_0 = row[7552 + i]
        M_y3_0 = row[4480 + i] = T_6_0 - t45
        N_5_0 = row[7680 + i]
        t46 = row[4544 + i] = -0.03 * N_5_0
        M_y6_0 = row[7616 + i]
        M_z3_0 = row[8704 + i] = M_y6_0 - t46
        k_108 = M_y3_0 - t45
        k_109 = M_z3_0 - t46
        t47 = -0.7071067811865474 * N_4_0
        t48 = -0.7071067811865474 * V_y4_0
        V_y2_0 = row[8768 + i] = N_5_0 + t47 + t48
        V_z2_0 = row[8832 + i] = V_y5_0 - t47 + t48
        t49 = row[8896 + i] = 0.03 * V_z2_0
        M_y2_0 = row[8960 + i] = k_108 - t49
        t50 = row[9024 + i] = 0.03 * V_y2_0
        M_z2_0 = row[9088 + i] = k_109 + t50
        c_3 = row[1344 + i]
        F_3x = row[4096 + i]
        s_3 = row[1408 + i]
        F_3y = row[4160 + i]
        k_110 = c_3 * F_3x + s_3 * F_3y
        k_111 = c_3 * F_3y - s_3 * F_3x
        F_4y = row[4352 + i]
        R_Ex_0 = row[5696 + i]
        N_8_0 = s_3 * F_4y - c_3 * R_Ex_0
        V_y8_0 = row[9152 + i] = c_3 * F_4y + s_3 * R_Ex_0
        M_Ex_0 = row[5632 + i]
        M_Ey_0 = row[5824 + i]
        M_y8_0 = row[9216 + i] = s_3 * M_Ex_0 - c_3 * M_Ey_0
        M_z8_0 = 0.05 * V_y8_0
        k_112 = M_z8_0 + M_z8_0
        N_7_0 = row[9280 + i] = k_110 + N_8_0
        V_y7_0 = row[9344 + i] = k_111 + V_y8_0
        T_3z = row[4224 + i]
        k_113 = T_3z + k_112
        M_z7_0 = row[9408 + i] = k_113 + 0.05 * V_y7_0
        t21 = row[4288 + i]
        M_z_13_0 = -t21 * k44
        k_114 = row[9472 + i] = M_z_13_0 + M_z_13_0
        M_y_12_0 = row[9536 + i] = -0.7682212795973759 * k_114
        M_z_12_0 = row[9600 + i] = 0.6401843996644799 * k_114
        M_Fz_0 = row[5760 + i]
        k_115 = row[9664 + i] = M_Fz_0 + M_z_12_0
        M_z_10_0 = row[9728 + i] = k_115 - M_Ey_0
        k_116 = M_z_10_0 - M_Ey_0
        V_z9_0 = row[9792 + i] = 0.6 * R_Ex_0
        M_y9_0 = row[9856 + i] = -R_Ex_0 * 0.015
        t51 = row[9920 + i] = t21 * k45
        t52 = row[9984 + i] = -0.8 * k_116
        M_z9_0 = row[10048 + i] = k_114 * 0.4609327677584255 - t51 - t52
        V_y1_0 = row[6848 + i]
        k_117 = row[10112 + i] = V_y1_0 * f_Vy1
        V_z1_0 = row[6912 + i]
        k_118 = row[10176 + i] = V_z1_0 * f_Vy1
        k_119 = row[10240 + i] = -V_z1_0 * k46
        k_120 = row[10304 + i] = V_y1_0 * k46
        V_y6_0 = row[7488 + i]
        k_121 = row[10368 + i] = f_Vz6 * V_y6_0
        k_122 = row[10432 + i] = f_My6 * M_y6_0
        k_123 = row[10496 + i] = V_y6_0 * k47
        k_124 = row[10560 + i] = f_Vz5 * V_y5_0
        k_125 = row[10624 + i] = f_My5 * M_y6_0
        M_z5_0 = row[8640 + i]
        k_126 = row[10688 + i] = f_My5 * M_z5_0
        k_127 = row[10752 + i] = f_Vz4 * V_y4_0
        k_128 = row[10816 + i] = -k_41 * V_y4_0
        k_129 = row[10880 + i] = N_5_0 * f_Vy1


def flexibility_4(row, const, table, lanes):
    f_Vy1 = const[46]
    f_My3 = const[19]
    f_My8 = const[20]
    k49 = const[49]
    f_Vz_10 = const[21]
    k50 = const[50]
    f_My_10 = const[22]
    k51 = const[51]
    k52 = const[52]
    k54 = const[54]
    k_32 = const[26]
    k53 = const[53]
    k_38 = const[33]
    k_42 = const[29]
    k56 = const[56]
    k55 = const[55]
    for i in range(lanes & 120):
        # Flexibility coefficients: loads
        V_y5_0 = row[7744 + i]
        k_130 = row[5760 + i] = V_y5_0 * f_Vy1
        M_y3_0 = row[4480 + i]
        k_131 = f_My3 * M_y3_0
        M_z3_0 = row[8704 + i]
        k_132 = f_My3 * M_z3_0
        V_y2_0 = row[8768 + i]
        k_133 = row[7488 + i] = V_y2_0 * f_Vy1
        V_z2_0 = row[8832 + i]
        k_134 = row[7552 + i] = V_z2_0 * f_Vy1
        M_y2_0 = row[8960 + i]
        k_135 = f_My3 * M_y2_0
        M_z2_0 = row[9088 + i]
        k_136 = f_My3 * M_z2_0
        M_y8_0 = row[9216 + i]
        k_138 = f_My8 * M_y8_0
        k_114 = row[9472 + i]
        k_142 = -k_114 * k49
        R_Ex_0 = row[5696 + i]
        k_143 = row[7616 + i] = -f_Vz_10 * R_Ex_0
        k_144 = -k_114 * k50
        M_z_10_0 = row[9728 + i]
        k_145 = row[7680 + i] = f_My_10 * M_z_10_0
        t21 = row[4288 + i]
        k_146 = row[8640 + i] = -t21 * k51
        k_148 = -R_Ex_0 * k52
        t53 = R_Ex_0 * k54
        T_6_2 = row[4928 + i]
        M_z3_2 = row[5120 + i]
        M_y8_2 = row[5248 + i]
        M_y7_2 = row[5312 + i]
        M_y6_2 = row[4992 + i]
        k_122 = row[10432 + i]
        M_y5_2 = row[5056 + i]
        k_125 = row[10624 + i]
        M_z9_0 = row[10048 + i]
        t54 = -k_114 * k53 - t53 - k_32 * M_z9_0 - M_y5_2 * k_125 - M_y6_2 * k_122 - M_y7_2 * k_138 - M_y8_2 * k_138 - M_z3_2 * k_132 - M_z3_2 * k_136 - T_6_2 * k_131
        delta_20 = row[10944 + i] = T_6_2 * k_135 - t54
        t55 = k_38 * M_z9_0
        c_2 = row[1024 + i]
        t56 = c_2 * k_131
        t57 = -c_2 * k_135
        s_2 = row[1088 + i]
        t58 = -s_2 * k_122
        t59 = -s_2 * k_125
        t60 = -s_2 * k_132
        t61 = -s_2 * k_136
        s_3 = row[1408 + i]
        t62 = -2.0 * s_3 * k_138
        delta_30 = k_142 + k_144 + t55 + t56 - t57 + t58 + t59 + t60 + t61 + t62
        P_By = row[3776 + i]
        k_119 = row[10240 + i]
        P_Bx = row[3712 + i]
        k_120 = row[10304 + i]
        delta_50 = k_42 * M_y2_0 + k_42 * M_z2_0 + P_Bx * k_120 - P_By * k_119
        k_14 = row[4672 + i]
        k_5 = row[768 + i]
        k_6 = row[832 + i]
        k_13 = row[4608 + i]
        delta_60 = k_6 * k_119 + k_13 * k_136 - k_5 * k_120 - k_14 * k_135
        T_6_7 = row[5440 + i]
        M_z3_7 = row[2432 + i]
        M_y8_7 = row[2880 + i]
        M_y7_7 = row[2944 + i]
        M_y6_7 = row[5504 + i]
        M_y5_7 = row[2112 + i]
        t63 = t53 + k_114 * k55 + M_z9_0 * k56 + M_y5_7 * k_125 + M_y6_7 * k_122 + M_y7_7 * k_138 + M_y8_7 * k_138 + M_z3_7 * k_132 + M_z3_7 * k_136 + T_6_7 * k_131
        delta_70 = T_6_7 * k_135 + t63
        delta_80 = k_144 + t55 + t56 - t57 + t58 + t59 + t60 + t61 + t62
        c_3 = row[1344 + i]
        delta_90 = row[11008 + i] = k_148 + c_2 * k_122 + c_2 * k_125 + c_2 * k_132 + c_2 * k_136 + s_2 * k_131 + s_2 * k_135 + 2.0 * c_3 * k_138
        # Compatibility
        k_59 = row[7040 + i]
        k_150 = row[11072 + i] = k_59 * delta_20 - delta_30
        k_71 = row[7808 + i]
        k_60 = row[7104 + i]
        k_151 = row[11136 + i] = k_60 * delta_20 - delta_50 - k_71 * k_150
        k_81 = row[6592 + i]
        k_72 = row[3008 + i]
        k_61 = row[7168 + i]
        k_152 = row[11200 + i] = k_61 * delta_20 - delta_60 - k_72 * k_150 - k_81 * k_151
        k_89 = row[8064 + i]
        k_82 = row[6656 + i]
        k_73 = row[3072 + i]
        k_62 = row[7232 + i]
        k_153 = row[11264 + i] = k_62 * delta_20 - delta_70 - k_73 * k_150 - k_82 * k_151 - k_89 * k_152
        k_95 = row[8320 + i]
        k_90 = row[8128 + i]
        k_83 = row[7872 + i]
        k_74 = row[5184 + i]
        k_63 = row[7296 + i]
        k_154 = row[11328 + i] = k_63 * delta_20 - delta_80 - k_74 * k_150 - k_83 * k_151 - k_90 * k_152 - k_95 * k_153


def superposition_1(row, const, table, lanes):
    for i in range(lanes & 120):
        # Compatibility
        k_99 = row[8512 + i]
        k_154 = row[11328 + i]
        k_96 = row[8384 + i]
        k_153 = row[11264 + i]
        k_91 = row[8192 + i]
        k_152 = row[11200 + i]
        k_84 = row[7936 + i]
        k_151 = row[11136 + i]
        k_75 = row[5568 + i]
        k_150 = row[11072 + i]
        delta_90 = row[11008 + i]
        k_64 = row[7360 + i]
        delta_20 = row[10944 + i]
        k_155 = k_64 * delta_20 - delta_90 - k_75 * k_150 - k_84 * k_151 - k_91 * k_152 - k_96 * k_153 - k_99 * k_154
        k_100 = row[8576 + i]
        X_9 = row[2112 + i] = k_155 / k_100
        t42 = row[8448 + i]
        X_8 = row[2432 + i] = t42 * k_154 - k_99 * X_9
        t41 = row[8256 + i]
        k_95 = row[8320 + i]
        X_7 = row[2880 + i] = -t41 * k_153 - k_95 * X_8 - k_96 * X_9
        k_90 = row[8128 + i]
        t40 = row[8000 + i]
        k_89 = row[8064 + i]
        X_6 = row[2944 + i] = t40 * k_152 - k_89 * X_7 - k_90 * X_8 - k_91 * X_9
        k_83 = row[7872 + i]
        k_82 = row[6656 + i]
        t39 = row[5952 + i]
        k_81 = row[6592 + i]
        X_5 = row[3008 + i] = -t39 * k_151 - k_81 * X_6 - k_82 * X_7 - k_83 * X_8 - k_84 * X_9
        x_CB = row[1600 + i]
        x_B = row[1664 + i]
        M_Dy_2 = row[4800 + i]
        M_Dx_7 = row[4864 + i]
        M_Dx_2 = row[4736 + i]
        n_Bx = row[1984 + i]
        n_By = row[2048 + i]
        t64 = n_Bx * n_Bx + n_By * n_By + M_Dx_2 * M_Dx_2 * 7.939658594680429 + M_Dx_7 * M_Dx_7 * 7.939658594680429 + M_Dy_2 * M_Dy_2 * 7.939658594680429 + x_B * x_B * 7.939658594680429 + x_CB * x_CB * 7.939658594680429
        y_F2 = row[2304 + i]
        y_F = row[2368 + i]
        y_B = row[1728 + i]
        k_156 = y_B * y_B * 7.939658594680429 + t64 + y_F * y_F * 7.939658594680429 + y_F2 * y_F2 * 7.939658594680429
        row[64 + i] = noted(row[64 + i], k_156 < 10000000000.0, 21.0)  # or else: The force method's base system is unstable
        # Superposition
        M_y_12_0 = row[9536 + i]
        M_Ex_0 = row[5632 + i]
        t65 = M_Ex_0 - X_8 + M_y_12_0
        M_Ex = row[3072 + i] = 0.06 * X_7 + t65
        M_Dx = row[4288 + i] = t65 + M_Dx_7 * X_7
        M_Ey_0 = row[5824 + i]
        t66 = M_Ey_0 - X_9
        M_Ey = row[4480 + i] = 0.04 * X_7 + t66
        M_Dy = row[4928 + i] = t66 + M_Dy_2 * X_7
        M_By = row[4992 + i] = n_Bx * X_6
        M_Cy_0 = row[6208 + i]
        M_Cy = row[5056 + i] = M_Cy_0 - X_9 + X_7 * 0.29 + x_CB * X_5 - M_By
        M_Bx = row[5120 + i] = -n_By * X_6
        t67 = y_B * X_5
        M_Cx_0 = row[6336 + i]
        M_Cx = row[5184 + i] = M_Cx_0 - X_8 + M_y_12_0 - M_Bx - t67 - y_F * X_7
        M_Ax_0 = row[6272 + i]
        M_Ax = row[5248 + i] = M_Ax_0 + M_Bx + t67
        M_Ay_0 = row[6144 + i]
        M_Ay = row[5312 + i] = M_Ay_0 + M_By - x_B * X_5


def superposition_2(row, const, table, lanes):
    omega = const[0]
    for i in range(lanes & 120):
        # Superposition
        X_7 = row[2880 + i]
        X_5 = row[3008 + i]
        R_Cz = row[1600 + i] = -X_7 - X_5
        # Compatibility
        k_6 = row[832 + i]
        X_6 = row[2944 + i]
        P_By = row[3776 + i]
        k_157 = k_6 * X_6 - P_By * X_5
        P_Bx = row[3712 + i]
        k_5 = row[768 + i]
        k_158 = P_Bx * X_5 - k_5 * X_6
        M_y1_0 = row[6976 + i]
        M_y1 = row[1664 + i] = M_y1_0 + k_157
        M_z1_0 = row[7424 + i]
        M_z1 = row[1728 + i] = M_z1_0 + k_158
        k_159 = row[1984 + i] = M_y1_0 + M_y1
        k_160 = row[2048 + i] = M_z1_0 + M_z1
        # Superposition
        c_2 = row[1024 + i]
        M_Dx = row[4288 + i]
        s_2 = row[1088 + i]
        M_Dy = row[4928 + i]
        k_161 = -c_2 * M_Dx - s_2 * M_Dy
        k_162 = s_2 * M_Dx - c_2 * M_Dy
        t68 = -0.1 * X_7
        M_y6 = row[2304 + i] = k_162 + t68
        k_163 = t68 + M_y6
        t69 = -0.025 * X_7
        M_y5 = row[4736 + i] = k_163 + t69
        k_164 = t69 + M_y5
        # Compatibility
        k_14 = row[4672 + i]
        k_165 = row[4800 + i] = -k_14 * X_6
        k_13 = row[4608 + i]
        k_166 = row[4864 + i] = k_13 * X_6
        t70 = 0.7071067811865474 * k_165
        t71 = -0.7071067811865474 * k_166
        T_4 = -t70 - t71
        t72 = 0.06010407640085655 * X_5
        M_y4 = t71 - t70 - t72
        k_167 = M_y4 - t72
        # Superposition
        t45 = row[4416 + i]
        M_y3 = row[5440 + i] = k_161 - t45
        t46 = row[4544 + i]
        M_z3 = row[5504 + i] = k_164 - t46
        k_168 = M_y3 - t45
        k_169 = M_z3 - t46
        t73 = -0.7071067811865474 * T_4
        t74 = -0.7071067811865474 * k_167
        k_170 = k_168 + t73 + t74
        k_171 = k_169 - t73 + t74
        t49 = row[8896 + i]
        M_y2 = row[5568 + i] = k_170 - t49
        t50 = row[9024 + i]
        M_z2 = row[5632 + i] = t50 + k_171
        k_172 = row[5824 + i] = M_y2 - t49
        k_173 = row[5952 + i] = t50 + M_z2
        c_3 = row[1344 + i]
        M_Ex = row[3072 + i]
        s_3 = row[1408 + i]
        M_Ey = row[4480 + i]
        k_174 = row[6144 + i] = -c_3 * M_Ex - s_3 * M_Ey
        k_175 = s_3 * M_Ex - c_3 * M_Ey
        t75 = -0.05 * X_7
        M_y8 = row[6208 + i] = k_175 + t75
        k_176 = t75 + M_y8
        M_y7 = row[6272 + i] = t75 + k_176
        k_177 = row[6336 + i] = t75 + M_y7
        # Compatibility
        t76 = -0.03 * X_7
        X_8 = row[2432 + i]
        M_y_10 = X_8 + t76
        k_178 = t76 + M_y_10
        V_z9_0 = row[9792 + i]
        V_z9 = row[6592 + i] = V_z9_0 + 0.8 * X_7
        M_y9_0 = row[9856 + i]
        X_9 = row[2112 + i]
        M_y9 = row[6656 + i] = M_y9_0 + X_9 - 0.02 * X_7
        t51 = row[9920 + i]
        t52 = row[9984 + i]
        M_z9 = row[7040 + i] = -t51 - t52 - 0.6 * k_178
        # Virtual power
        i_B = row[1536 + i]
        y_G2 = row[1472 + i]
        vhat_G2x = -i_B * y_G2
        x_C_G2 = row[896 + i]
        vhat_G2y = i_B * x_C_G2
        vhat_Dx = row[3328 + i]
        omegahat_3z = row[3456 + i]
        y_D_G3 = row[4032 + i]
        vhat_G3x = vhat_Dx - omegahat_3z * y_D_G3
        vhat_Dy = row[3392 + i]
        x_D_G3 = row[3968 + i]
        vhat_G3y = vhat_Dy + omegahat_3z * x_D_G3
        T_3z = row[4224 + i]
        T_2z = row[3904 + i]
        vhat_Ey = row[3520 + i]
        F_4y = row[4352 + i]
        F_3y = row[4160 + i]
        F_3x = row[4096 + i]
        F_2x = row[1856 + i]
        F_2y = row[3840 + i]
        M_driveA_vp = row[7104 + i] = -F_2x * vhat_G2x - F_2y * vhat_G2y - F_3x * vhat_G3x - F_3y * vhat_G3y - vhat_Ey * F_4y - i_B * T_2z - omegahat_3z * T_3z
        M_driveA_0 = row[6784 + i]
        P_A = row[7168 + i] = omega * M_driveA_0
        # Results: joints
        R_Ax_0 = row[6528 + i]
        R_Ay_0 = row[6400 + i]
        R_A = row[7232 + i] = np.sqrt(R_Ax_0 * R_Ax_0 + R_Ay_0 * R_Ay_0 + X_5 * X_5)


def results_1(row, const, table, lanes):
    f_My3 = const[19]
    f_My6 = const[16]
    f_My5 = const[18]
    f_My8 = const[20]
    f_Vz9 = const[23]
    f_My9 = const[24]
    k57 = const[57]
    for i in range(lanes & 120):
        # Results: elastic motions
        M_y1 = row[1664 + i]
        k_180 = row[896 + i] = f_My3 * M_y1
        M_z1 = row[1728 + i]
        k_181 = row[1408 + i] = f_My3 * M_z1
        M_y6 = row[2304 + i]
        k_182 = row[1472 + i] = f_My6 * M_y6
        M_y5 = row[4736 + i]
        k_183 = row[1536 + i] = f_My5 * M_y5
        M_y3 = row[5440 + i]
        k_184 = row[1856 + i] = f_My3 * M_y3
        M_z3 = row[5504 + i]
        k_185 = row[2944 + i] = f_My3 * M_z3
        M_y2 = row[5568 + i]
        k_186 = row[3328 + i] = f_My3 * M_y2
        M_z2 = row[5632 + i]
        k_187 = row[3392 + i] = f_My3 * M_z2
        M_y8 = row[6208 + i]
        k_188 = row[3456 + i] = f_My8 * M_y8
        M_y7 = row[6272 + i]
        k_189 = row[3520 + i] = f_My8 * M_y7
        V_z9 = row[6592 + i]
        k_190 = row[3840 + i] = f_Vz9 * V_z9
        M_y9 = row[6656 + i]
        k_191 = row[3904 + i] = f_My9 * M_y9
        k_5 = row[768 + i]
        R_Bu_C = row[6016 + i]
        V_y1_C = -k_5 * R_Bu_C
        k_6 = row[832 + i]
        V_z1_C = -k_6 * R_Bu_C
        M_y1_C = -0.03 * V_z1_C
        M_z1_C = 0.03 * V_y1_C
        k_13 = row[4608 + i]
        V_y2_C = k_13 * R_Bu_C
        k_14 = row[4672 + i]
        V_z2_C = k_14 * R_Bu_C
        V_y4_C = -0.7071067811865474 * V_y2_C - 0.7071067811865474 * V_z2_C
        M_y2_C = -0.03 * V_z2_C
        M_z2_C = 0.03 * V_y2_C
        k_118 = row[10176 + i]
        k_127 = row[10752 + i]
        k_133 = row[7488 + i]
        k_117 = row[10112 + i]
        V_y4_0 = row[2176 + i]
        t77 = k_180 * M_y1_C - V_y4_0 * k57 + k_186 * M_y2_C + k_181 * M_z1_C + k_187 * M_z2_C + k_117 * V_y1_C + k_133 * V_y2_C + k_127 * V_y4_C + k_118 * V_z1_C
        k_134 = row[7552 + i]
        xi_C = row[3968 + i] = k_134 * V_z2_C + t77
        # Results: joints
        R_Cz = row[1600 + i]
        R_Cx_0 = row[6720 + i]
        R_Cy_0 = row[6464 + i]
        R_C = row[4032 + i] = np.sqrt(R_Cx_0 * R_Cx_0 + R_Cy_0 * R_Cy_0 + R_Cz * R_Cz)
        # Unit loads: case D
        R_Ex_D = row[2560 + i]
        M_Ey_D = row[4096 + i] = R_Ex_D * 0.03
        y_D = row[2240 + i]
        t78 = row[4160 + i] = y_D * R_Ex_D
        R_Bu_D = -R_Bu_C * (1.0 - t78)
        # Results: elastic motions
        V_y1_D = row[4224 + i] = -k_5 * R_Bu_D
        V_z1_D = row[4416 + i] = -k_6 * R_Bu_D
        M_y1_D = row[4544 + i] = -0.03 * V_z1_D
        M_z1_D = row[6976 + i] = 0.03 * V_y1_D
        c_2 = row[1024 + i]
        N_6_D = row[7296 + i] = -c_2 * R_Ex_D
        s_2 = row[1088 + i]
        V_y6_D = row[7360 + i] = s_2 * R_Ex_D
        T_6_D = row[7424 + i] = -s_2 * M_Ey_D
        M_y6_D = row[7744 + i] = -c_2 * M_Ey_D
        M_z6_E = row[7808 + i] = -0.1 * V_y6_D
        M_z6_D = row[7872 + i] = -1.0 - M_z6_E
        k_193 = M_z6_D - M_z6_E
        t79 = row[7936 + i] = 0.025 * V_y6_D
        M_z5_D = row[8000 + i] = k_193 + t79
        k_194 = k_13 * R_Bu_D
        k_195 = k_14 * R_Bu_D
        t80 = -0.7071067811865474 * k_194
        t81 = -0.7071067811865474 * k_195
        N_4_D = row[8064 + i] = t80 - t81
        V_y4_D = row[8128 + i] = t80 + t81


def results_2(row, const, table, lanes):
    k58 = const[58]
    k59 = const[59]
    k60 = const[60]
    k61 = const[61]
    k63 = const[63]
    k62 = const[62]
    for i in range(lanes & 120):
        # Results: elastic motions
        V_y4_D = row[8128 + i]
        M_z4_D = 0.06010407640085655 * V_y4_D
        V_y6_D = row[7360 + i]
        t82 = 0.03 * V_y6_D
        T_6_D = row[7424 + i]
        M_y3_D = T_6_D - t82
        N_6_D = row[7296 + i]
        t83 = -0.03 * N_6_D
        M_y6_D = row[7744 + i]
        M_z3_D = M_y6_D - t83
        k_196 = M_y3_D - t82
        k_197 = M_z3_D - t83
        N_4_D = row[8064 + i]
        t84 = 0.7071067811865474 * N_4_D
        t85 = 0.7071067811865474 * V_y4_D
        V_y2_D = N_6_D - t84 - t85
        V_z2_D = V_y6_D + t84 - t85
        M_y2_D = k_196 - 0.03 * V_z2_D
        M_z2_D = k_197 + 0.03 * V_y2_D
        c_3 = row[1344 + i]
        M_Ey_D = row[4096 + i]
        M_y8_D = -c_3 * M_Ey_D
        R_Ex_D = row[2560 + i]
        V_z9_D = R_Ex_D * 0.6
        M_y9_D = -R_Ex_D * 0.015
        V_y7_0 = row[9344 + i]
        t86 = V_y7_0 * k58
        k_184 = row[1856 + i]
        t87 = k_184 * M_y3_D
        k_182 = row[1472 + i]
        t88 = -k_182 * M_y6_D
        k_183 = row[1536 + i]
        t89 = -k_183 * M_y6_D
        k_188 = row[3456 + i]
        t90 = k_188 * M_y8_D
        k_189 = row[3520 + i]
        t91 = k_189 * M_y8_D
        k_191 = row[3904 + i]
        t92 = -k_191 * M_y9_D
        k_185 = row[2944 + i]
        t93 = k_185 * M_z3_D
        k_129 = row[10880 + i]
        t94 = k_129 * N_6_D
        k_121 = row[10368 + i]
        t95 = k_121 * V_y6_D
        k_124 = row[10560 + i]
        t96 = k_124 * V_y6_D
        k_130 = row[5760 + i]
        t97 = k_130 * V_y6_D
        k_190 = row[3840 + i]
        t98 = k_190 * V_z9_D
        k_143 = row[7616 + i]
        t99 = -R_Ex_D * k_143
        k_181 = row[1408 + i]
        M_z1_D = row[6976 + i]
        k_186 = row[3328 + i]
        k_180 = row[896 + i]
        M_y1_D = row[4544 + i]
        k_145 = row[7680 + i]
        M_z7_0 = row[9408 + i]
        V_y8_0 = row[9152 + i]
        t100 = V_y8_0 * k60 + t86 + M_z7_0 * k59 - k_145 * M_Ey_D - k_180 * M_y1_D - k_186 * M_y2_D - t87 + t88 + t89 - t90 - t91 + t92 - k_181 * M_z1_D
        k_127 = row[10752 + i]
        k_133 = row[7488 + i]
        k_117 = row[10112 + i]
        V_y1_D = row[4224 + i]
        k_123 = row[10496 + i]
        M_z6_D = row[7872 + i]
        k_126 = row[10688 + i]
        M_z5_D = row[8000 + i]
        k_128 = row[10816 + i]
        k_187 = row[3392 + i]
        t101 = k_187 * M_z2_D - t100 + t93 + k_128 * M_z4_D + k_126 * M_z5_D + k_123 * M_z6_D + t94 + k_117 * V_y1_D + k_133 * V_y2_D + k_127 * V_y4_D + t95
        k_134 = row[7552 + i]
        k_118 = row[10176 + i]
        V_z1_D = row[4416 + i]
        xi_D = row[1664 + i] = t96 + t101 + t97 + k_118 * V_z1_D + k_134 * V_z2_D + t98 + t99
        # Results: joints
        X_7 = row[2880 + i]
        t102 = row[1728 + i] = X_7 * X_7
        R_Dx_0 = row[5888 + i]
        R_Dy_0 = row[5376 + i]
        R_D = row[2176 + i] = np.sqrt(R_Dx_0 * R_Dx_0 + R_Dy_0 * R_Dy_0 + t102)
        # Unit loads: case E
        M_Fz_E = -1.0 - 0.06 * R_Ex_D
        R_Bu_C = row[6016 + i]
        t78 = row[4160 + i]
        R_Bu_E = -R_Bu_C * t78
        # Results: elastic motions
        k_5 = row[768 + i]
        V_y1_E = row[2304 + i] = -k_5 * R_Bu_E
        k_6 = row[832 + i]
        V_z1_E = row[4736 + i] = -k_6 * R_Bu_E
        M_y1_E = -0.03 * V_z1_E
        M_z1_E = 0.03 * V_y1_E
        M_z6_E = row[7808 + i]
        k_198 = M_z6_E + M_z6_E
        t79 = row[7936 + i]
        M_z5_E = k_198 - t79
        k_13 = row[4608 + i]
        k_199 = k_13 * R_Bu_E
        k_14 = row[4672 + i]
        k_200 = k_14 * R_Bu_E
        t103 = -0.7071067811865474 * k_199
        t104 = -0.7071067811865474 * k_200
        N_4_E = t103 - t104
        V_y4_E = row[5440 + i] = t103 + t104
        M_z4_E = 0.06010407640085655 * V_y4_E
        t105 = 0.7071067811865474 * N_4_E
        t106 = 0.7071067811865474 * V_y4_E
        V_y2_E = row[5504 + i] = -N_6_D - t105 - t106
        V_z2_E = row[5568 + i] = t105 - V_y6_D - t106
        M_y2_E = -k_196 - 0.03 * V_z2_E
        M_z2_E = 0.03 * V_y2_E - k_197
        M_z_10_E = M_Ey_D + M_Fz_E
        M_z9 = row[7040 + i]
        t107 = t86 - t87 + t88 + t89 - t90 - t91 + t92 - t93 - t94 - t95 - t96 - t97 - t98 - t99 + V_y8_0 * k63 - M_z9 * k61
        t108 = row[5632 + i] = M_z7_0 * k62 - t107 - k_180 * M_y1_E - k_186 * M_y2_E - k_181 * M_z1_E - k_187 * M_z2_E - k_128 * M_z4_E - k_126 * M_z5_E - k_123 * M_z6_E - k_145 * M_z_10_E


def results_3(row, const, table, lanes):
    k64 = const[64]
    for i in range(lanes & 120):
        # Results: elastic motions
        k_134 = row[7552 + i]
        V_z2_E = row[5568 + i]
        k_118 = row[10176 + i]
        V_z1_E = row[4736 + i]
        k_127 = row[10752 + i]
        V_y4_E = row[5440 + i]
        k_133 = row[7488 + i]
        V_y2_E = row[5504 + i]
        k_117 = row[10112 + i]
        V_y1_E = row[2304 + i]
        t108 = row[5632 + i]
        xi_E = row[4096 + i] = k_117 * V_y1_E - t108 + k_133 * V_y2_E + k_127 * V_y4_E + k_118 * V_z1_E + k_134 * V_z2_E
        # Results: joints
        R_Ex_0 = row[5696 + i]
        t109 = R_Ex_0 * R_Ex_0
        t102 = row[1728 + i]
        F_4y = row[4352 + i]
        R_E = row[4160 + i] = np.sqrt(t102 + F_4y * F_4y + t109)
        # Unit loads: case F
        C_D = row[1216 + i]
        R_Ex_D = row[2560 + i]
        R_Ex_F = -C_D * R_Ex_D
        M_Fz_F = 0.06 * R_Ex_F - 0.04
        M_Ey_F = 0.03 * R_Ex_F
        R_Bu_C = row[6016 + i]
        x_CD = row[1152 + i]
        y_D = row[2240 + i]
        R_Bu_F = R_Bu_C * (x_CD + y_D * R_Ex_F)
        # Results: elastic motions
        k_5 = row[768 + i]
        V_y1_F = -k_5 * R_Bu_F
        k_6 = row[832 + i]
        V_z1_F = -k_6 * R_Bu_F
        M_y1_F = -0.03 * V_z1_F
        M_z1_F = 0.03 * V_y1_F
        s_2 = row[1088 + i]
        c_2 = row[1024 + i]
        N_6_F = s_2 - c_2 * R_Ex_F
        V_y6_F = c_2 + s_2 * R_Ex_F
        T_6_F = -c_2 * 0.03 - s_2 * M_Ey_F
        M_y6_F = s_2 * 0.03 - c_2 * M_Ey_F
        M_z6_F = 0.1 * V_y6_F
        k_201 = M_z6_F + M_z6_F
        M_z5_F = k_201 + 0.025 * V_y6_F
        k_13 = row[4608 + i]
        k_202 = k_13 * R_Bu_F
        k_14 = row[4672 + i]
        k_203 = k_14 * R_Bu_F
        t110 = 0.7071067811865474 * k_202
        t111 = 0.7071067811865474 * k_203
        N_4_F = t111 - t110
        V_y4_F = -t110 - t111
        M_z4_F = 0.06010407640085655 * V_y4_F
        t112 = 0.03 * V_y6_F
        M_y3_F = T_6_F - t112
        t113 = 0.03 * N_6_F
        M_z3_F = M_y6_F + t113
        k_204 = M_y3_F - t112
        k_205 = t113 + M_z3_F
        t114 = -0.7071067811865474 * N_4_F
        t115 = -0.7071067811865474 * V_y4_F
        V_y2_F = N_6_F + t114 + t115
        V_z2_F = V_y6_F - t114 + t115
        M_y2_F = k_204 - 0.03 * V_z2_F
        M_z2_F = k_205 + 0.03 * V_y2_F
        W_D = row[1280 + i]
        c_3 = row[1344 + i]
        M_y8_F = -W_D * 0.15 - c_3 * M_Ey_F
        M_z_10_F = M_Fz_F - M_Ey_F
        V_z9_F = 0.6 * R_Ex_F
        M_y9_F = -0.015 * R_Ex_F
        k_191 = row[3904 + i]
        k_189 = row[3520 + i]
        k_188 = row[3456 + i]
        k_183 = row[1536 + i]
        k_182 = row[1472 + i]
        k_184 = row[1856 + i]
        k_186 = row[3328 + i]
        k_180 = row[896 + i]
        k_146 = row[8640 + i]
        M_z9 = row[7040 + i]
        t116 = k_146 - M_z9 * k64 + k_180 * M_y1_F + k_186 * M_y2_F + k_184 * M_y3_F + k_182 * M_y6_F + k_183 * M_y6_F + k_188 * M_y8_F + k_189 * M_y8_F + k_191 * M_y9_F
        k_129 = row[10880 + i]
        k_145 = row[7680 + i]
        k_123 = row[10496 + i]
        k_126 = row[10688 + i]
        k_128 = row[10816 + i]
        k_185 = row[2944 + i]
        k_187 = row[3392 + i]
        k_181 = row[1408 + i]
        t117 = k_181 * M_z1_F + t116 + k_187 * M_z2_F + k_185 * M_z3_F + k_128 * M_z4_F + k_126 * M_z5_F + k_123 * M_z6_F + k_145 * M_z_10_F + k_129 * N_6_F + k_117 * V_y1_F
        k_143 = row[7616 + i]
        k_190 = row[3840 + i]
        k_130 = row[5760 + i]
        k_124 = row[10560 + i]
        k_121 = row[10368 + i]
        xi_F = row[4224 + i] = k_133 * V_y2_F + t117 + k_127 * V_y4_F + k_121 * V_y6_F + k_124 * V_y6_F + k_130 * V_y6_F + k_118 * V_z1_F + k_134 * V_z2_F + k_190 * V_z9_F - k_143 * R_Ex_F
        # Results: joints
        R_F = row[4416 + i] = np.sqrt(t102 + t109)
        # Results: cam B
        kappa_B = row[3584 + i]
        rho_B = row[4544 + i] = 1.0 / kappa_B - 0.016
        t118 = k_5 * 0.016
        P_Bx = row[3712 + i]
        C_Bx = row[6208 + i] = P_Bx - t118
        t119 = k_6 * 0.016
        P_By = row[3776 + i]
        C_By = row[6272 + i] = P_By - t119
        K_Bx = row[6592 + i] = P_Bx + t118
        K_By = row[6656 + i] = P_By + t119
        k_206 = kappa_B * 0.016
        row[64 + i] = noted(row[64 + i], (-1.0 <= k_206) & (k_206 <= 1.0), 30022.0)  # or else: Cam 'B' undercuts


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
    title='packer_a (representative dimensions)',
    driver='A',
    parameters={
        'omega': 10.472,
        'swing': 0.4,
        'd_shaft': 0.035,
        'd_arm': 0.025,
        'd_rod': 0.02,
        'm_2': 3.0,
        'm_3': 0.6,
        'm_4': 4.0,
        'E': 210000000000.0,
        'G': 81000000000.0,
    },
    shaping=(1,),
    outputs={
        'A.drive': ('moment', 0, 106, 1),
        'A.drive.virtual_power': ('moment', 0, 111, 1),
        'A.power': ('power', 0, 112, 1),
        'A.position': ('angle', 0, 0, 1),
        'A.rate': ('angular velocity', 1, 0, 1),
        'A.accel': ('angular acceleration', 1, 65, 1),
        'A.Fx': ('force', 0, 102, 1),
        'A.Fy': ('force', 0, 100, 1),
        'A.Fz': ('force', 0, 47, 1),
        'A.Mx': ('moment', 0, 82, 1),
        'A.My': ('moment', 0, 83, 1),
        'A.Mz': ('moment', 0, 106, 1),
        'A.local.Fx': ('force', 0, 107, -1),
        'A.local.Fy': ('force', 0, 108, -1),
        'A.local.Fz': ('force', 0, 47, 1),
        'A.local.Mx': ('moment', 0, 31, -1),
        'A.local.My': ('moment', 0, 32, -1),
        'A.local.Mz': ('moment', 0, 106, 1),
        'A.F': ('force', 0, 113, 1),
        'C.position': ('angle', 0, 15, 1),
        'C.rate': ('angular velocity', 0, 39, 1),
        'C.accel': ('angular acceleration', 0, 44, 1),
        'C.elastic': ('elastic rotation', 0, 62, 1),
        'C.Fx': ('force', 0, 105, 1),
        'C.Fy': ('force', 0, 101, 1),
        'C.Fz': ('force', 0, 25, 1),
        'C.Mx': ('moment', 0, 81, 1),
        'C.My': ('moment', 0, 79, 1),
        'C.Mz': ('moment', 1, 65, 1),
        'C.local.Fx': ('force', 0, 137, -1),
        'C.local.Fy': ('force', 0, 138, -1),
        'C.local.Fz': ('force', 0, 25, 1),
        'C.local.Mx': ('moment', 0, 91, -1),
        'C.local.My': ('moment', 0, 93, -1),
        'C.local.Mz': ('moment', 1, 65, 1),
        'C.F': ('force', 0, 63, 1),
        'D.position': ('angle', 0, 5, 1),
        'D.rate': ('angular velocity', 0, 43, 1),
        'D.accel': ('angular acceleration', 0, 51, 1),
        'D.elastic': ('elastic rotation', 0, 26, 1),
        'D.Fx': ('force', 0, 92, 1),
        'D.Fy': ('force', 0, 84, 1),
        'D.Fz': ('force', 0, 45, -1),
        'D.Mx': ('moment', 0, 67, 1),
        'D.My': ('moment', 0, 77, 1),
        'D.Mz': ('moment', 1, 65, 1),
        'D.local.Fx': ('force', 0, 145, -1),
        'D.local.Fy': ('force', 0, 146, -1),
        'D.local.Fz': ('force', 0, 45, -1),
        'D.local.Mx': ('moment', 0, 96, -1),
        'D.local.My': ('moment', 0, 99, -1),
        'D.local.Mz': ('moment', 1, 65, 1),
        'D.F': ('force', 0, 34, 1),
        'E.position': ('angle', 0, 6, 1),
        'E.rate': ('angular velocity', 0, 41, -1),
        'E.accel': ('angular acceleration', 0, 49, -1),
        'E.elastic': ('elastic rotation', 0, 64, 1),
        'E.Fx': ('force', 0, 89, 1),
        'E.Fy': ('force', 0, 68, -1),
        'E.Fz': ('force', 0, 45, -1),
        'E.Mx': ('moment', 0, 48, 1),
        'E.My': ('moment', 0, 70, 1),
        'E.Mz': ('moment', 1, 65, 1),
        'E.local.Fx': ('force', 0, 89, 1),
        'E.local.Fy': ('force', 0, 68, -1),
        'E.local.Fz': ('force', 0, 45, -1),
        'E.local.Mx': ('moment', 0, 48, 1),
        'E.local.My': ('moment', 0, 70, 1),
        'E.local.Mz': ('moment', 1, 65, 1),
        'E.F': ('force', 0, 65, 1),
        'F.position': ('length', 0, 37, 1),
        'F.rate': ('velocity', 0, 42, 1),
        'F.accel': ('acceleration', 0, 50, 1),
        'F.elastic': ('elastic displacement', 0, 66, 1),
        'F.Fx': ('force', 0, 89, -1),
        'F.Fy': ('force', 1, 65, 1),
        'F.Fz': ('force', 0, 45, 1),
        'F.Mx': ('moment', 0, 38, 1),
        'F.My': ('moment', 0, 33, 1),
        'F.Mz': ('moment', 0, 151, 1),
        'F.local.Fx': ('force', 0, 89, -1),
        'F.local.Fy': ('force', 1, 65, 1),
        'F.local.Fz': ('force', 0, 45, 1),
        'F.local.Mx': ('moment', 0, 38, 1),
        'F.local.My': ('moment', 0, 33, 1),
        'F.local.Mz': ('moment', 0, 151, 1),
        'F.F': ('force', 0, 69, 1),
        'F2.Fx': ('force', 1, 65, 1),
        'F2.Fy': ('force', 1, 65, 1),
        'F2.Fz': ('force', 1, 65, 1),
        'F2.Mx': ('moment', 0, 149, -1),
        'F2.My': ('moment', 1, 65, 1),
        'F2.Mz': ('moment', 0, 150, -1),
        'F2.local.Fx': ('force', 1, 65, 1),
        'F2.local.Fy': ('force', 1, 65, 1),
        'F2.local.Fz': ('force', 1, 65, 1),
        'F2.local.Mx': ('moment', 0, 149, -1),
        'F2.local.My': ('moment', 1, 65, 1),
        'F2.local.Mz': ('moment', 0, 150, -1),
        'F2.F': ('force', 1, 65, 1),
        'B.Fx': ('force', 0, 102, 1),
        'B.Fy': ('force', 0, 100, 1),
        'B.Fz': ('force', 0, 47, 1),
        'B.Mx': ('moment', 0, 80, 1),
        'B.My': ('moment', 0, 78, 1),
        'B.Mz': ('moment', 1, 65, 1),
        'B.local.Fx': ('force', 0, 28, 1),
        'B.local.Fy': ('force', 0, 30, 1),
        'B.local.Fz': ('force', 0, 47, 1),
        'B.local.Mx': ('moment', 0, 75, 1),
        'B.local.My': ('moment', 0, 76, 1),
        'B.local.Mz': ('moment', 1, 65, 1),
        'B.F': ('force', 0, 113, 1),
        'B.normal': ('force', 0, 95, 1),
        'B.pressure_angle': ('angle', 0, 57, 1),
        'B.curvature_radius': ('length', 0, 71, 1),
        'B.pitch.x': ('length', 0, 58, 1),
        'B.pitch.y': ('length', 0, 59, 1),
        'B.pitch.z': ('length', 1, 66, 1),
        'B.profile.x': ('length', 0, 97, 1),
        'B.profile.y': ('length', 0, 98, 1),
        'B.profile.z': ('length', 1, 66, 1),
        'B.conjugate.x': ('length', 0, 103, 1),
        'B.conjugate.y': ('length', 0, 104, 1),
        'B.conjugate.z': ('length', 1, 66, 1),
    },
    undetermined={
    },
    checks=(
        Check(fault='parameter', message="The mass of body 'follower' is negative", cure='Give it zero or more.'),
        Check(fault='parameter', message="The mass of body 'link' is negative", cure='Give it zero or more.'),
        Check(fault='parameter', message="The mass of body 'slider' is negative", cure='Give it zero or more.'),
        Check(fault='parameter', message="The diameter of a circle section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="E of a section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="G of a section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="A of a section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="Iy of a section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="J of a section of body 'cam' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="The diameter of a circle section of body 'follower' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="A of a section of body 'follower' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="Iy of a section of body 'follower' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="J of a section of body 'follower' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="The diameter of a circle section of body 'link' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="A of a section of body 'link' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="Iy of a section of body 'link' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="J of a section of body 'link' is not positive", cure='Give it a positive value.'),
        Check(fault='parameter', message="With these parameters a self-stress bends no bar, so energy='bending' leaves it undecided", cure="Derive with energy='all'."),
        Check(fault='parameter', message="With these parameters a self-stress bends no bar, so energy='bending' leaves it undecided", cure="Derive with energy='all'."),
        Check(fault='assembly', message="Joint 'E' cannot close", cure=''),
        Check(fault='singular', message="The force method's base system is unstable", cure="Derive with method='stiffness', or with these parameters as the defaults, so that another is chosen."),
        Check(fault='caution', message="Cam 'B' undercuts", cure='Use a smaller roller, a larger base circle or a gentler law.'),
    ),
    setup=(constants_0, constants_1),
    placing=(position_1,),
    rest=(position_2, unit_loads_1, flexibility_1, flexibility_2, compatibility_1, compatibility_2, reactions_1,
        flexibility_3, flexibility_4, superposition_1, superposition_2, results_1, results_2, results_3),
    iterations={},
    rows=178,
    constants=67,
    divisors=(),
    circular=True,
    bounds=(5, 7, 7, 10, 10, 10),
    pace=(0.03510159389485802, 179.0, 1.0),
    seed=(0.01, 0.0, 1.0, 0.0, 0.0, -1.745876755, 1.545877041, 0.0, 0.0, 0.0),
    table=np.zeros(1),
    operations=1394,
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
