"""cardan: formulas written by symmech. They need numpy and numba only.

cardan(position, **parameters) gives a tuple of the OUTPUTS, also in @njit code, and sweep(positions, **parameters) a
dict of arrays. NaN means no value, as out of reach. self_test() compares with the high-precision formulas.

Conventions
    The position is the angle of joint A. Units are those of the model, and angles are radians. A joint's wrench
    is what its first body exerts on its second, about the second body's point, in ground axes; 'local' ones are
    in the second body's axes. Variables have the derivation's names; t1 and k1 are shared parts.
    Bodies: 0 ground, 1 driver, 2 cross, 3 driven
Parameters
    alpha = 0.523598775598299, L = 0.06, d = 0.02, E = 210000000000, G = 81000000000, M = 1
Outputs
    Moment: A.drive, A.Mx, A.My, A.Mz, P2.Mx, P2.My, P2.Mz, P3.Mx, P3.My, P3.Mz, P5.Mx, P5.My, P5.Mz, P6.Mx,
    P6.My, P6.Mz, P8.Mx, P8.My, P8.Mz
    Force: A.Fx, A.Fy, A.Fz, P2.Fx, P2.Fy, P2.Fz, P3.Fx, P3.Fy, P3.Fz, P5.Fx, P5.Fy, P5.Fz, P6.Fx, P6.Fy, P6.Fz,
    P8.Fx, P8.Fy, P8.Fz
Assembly
    The results are those of the assembly that moves on from the pose at 0.57 deg. At the defaults its motion
    repeats after 360 deg, apart from any steady advance.
    When alpha or L is changed, the branch is traced anew, in 256 steps. It holds for any values, unless the
    linkage then comes so close to lying flat that those steps cannot tell (some 3 deg). Such a branch is in
    doubt, and gives no values at all. The other parameters may have any valid value.
Cost
    1205 operations for each position, and 292 for each set of parameters.
"""

import math

import numpy as np
from numba import njit

OUTPUTS = ("A.drive", "A.Fx", "A.Fy", "A.Fz", "A.Mx", "A.My", "A.Mz", "P2.Fx", "P2.Fy", "P2.Fz", "P2.Mx", "P2.My",
           "P2.Mz", "P3.Fx", "P3.Fy", "P3.Fz", "P3.Mx", "P3.My", "P3.Mz", "P5.Fx", "P5.Fy", "P5.Fz", "P5.Mx", "P5.My",
           "P5.Mz", "P6.Fx", "P6.Fy", "P6.Fz", "P6.Mx", "P6.My", "P6.Mz", "P8.Fx", "P8.Fy", "P8.Fz", "P8.Mx", "P8.My",
           "P8.Mz")
PARAMETERS = {"alpha": 0.5235987755982989, "L": 0.06, "d": 0.02, "E": 210000000000.0, "G": 81000000000.0, "M": 1.0}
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
    alpha, L, d, E, G, M = p
    lowest, highest = motion[:2]

    # The branch: the roots' signs, and guesses of what continues along the motion
    k1 = d * d * (d * d)

    # Geometry
    n_P8x_0 = cos(alpha)
    n_P8z_0 = -sin(alpha)
    p_P8x_0 = 2.0 * L * n_P8x_0
    p_P8z_0 = 2.0 * L * n_P8z_0

    # Position: driven and cross
    k_35 = -L * n_P8x_0
    k2 = 1.0 / L
    k3 = 2.0 * L * k2

    # Unit loads: case 1
    k_85 = 0.5 * L * n_P8z_0
    k4 = 0.5 * L * k2

    # Unit loads: case 11
    k_86 = -0.5 * L * n_P8x_0

    # Flexibility coefficients
    k5 = 1.0 / E
    k6 = 1.0 / d
    f_N5 = 1.2732395447351628 * L * k5 * (k6 * k6)
    k7 = k6 * k6 * (k6 * k6)
    f_Vy5 = 1.6976527263135504 * k5 * (L * L * L) * k7
    f_Mz5 = 20.371832715762604 * L * k5 * k7
    f_T3 = 10.185916357881302 * L * k7 / G
    k_48 = 0.5 * L * f_Mz5
    delta_10_12 = 1.5 * L * f_Mz5
    k_53 = -L * f_Mz5
    k_88 = -n_P8z_0 * f_Mz5
    k_64 = -2.0 * L * f_T3
    k_65 = -L * f_T3
    k_66 = -n_P8x_0 * f_N5
    k_72 = -n_P8x_0 * f_Vy5
    k8 = 0.5 * L * k_48
    k9 = 1.5 * L * delta_10_12
    k10 = 2.0 * f_Vy5 + k8 + k9
    k11 = k4 * f_Mz5 * L + k3 * f_Mz5 * (0.5 * L)
    k12 = k_48 + delta_10_12
    k13 = 0.5 * L * delta_10_12
    k14 = k2 * f_N5 * n_P8x_0 + k2 * f_Vy5 * n_P8x_0
    k15 = f_Vy5 + k13
    k16 = -n_P8z_0 * f_Vy5 - k_85 * delta_10_12
    k17 = -k_85 * f_Mz5 * L - p_P8z_0 * f_Mz5 * (0.5 * L)
    k18 = -n_P8z_0 * f_N5 * n_P8x_0 - n_P8z_0 * f_Vy5 * n_P8x_0
    delta_33 = 2.0 * f_Vy5 + 4.0 * f_N5 + L * k_48 - 2.0 * L * k_53
    k19 = 2.0 * k_53 * n_P8z_0 - 2.0 * k_48 * n_P8z_0
    k20 = 2.0 * k_48 * k2 - 2.0 * k_53 * k2
    k21 = -n_P8z_0 * f_Vy5 - 2.0 * f_N5 * n_P8z_0
    k22 = f_Vy5 + 2.0 * f_N5
    k23 = 2.0 * f_Vy5 + 2.0 * f_N5 + k8
    k24 = L * k_48 + L * delta_10_12
    k25 = f_N5 + f_Vy5 + k13
    delta_7_10 = 2.0 * k_53 - 2.0 * k_48
    delta_7_11 = L * k_48 - 0.5 * L * k_53
    delta_7_12 = L * k_53 - k22 - k8
    k26 = -2.0 * L * k_65
    k27 = 4.0 * f_Vy5 - 2.0 * L * k_64 + k26 + k9 + 1.5 * L * k_48
    k28 = delta_10_12 - k_64 + k_48
    k29 = 2.0 * f_Vy5 - L * k_64 - L * k_65 + k13 + k8
    k_87 = -n_P8x_0 * f_Mz5
    k30 = -2.0 * n_P8x_0 * k_87
    k31 = -2.0 * n_P8z_0 * k_88
    delta_99 = 2.0 * f_Mz5 + 2.0 * f_T3 + k30 + k31
    delta_9_13 = k_86 * k_87 - k_65 + k_48 - k_85 * k_88
    delta_10_10 = k30 + 4.0 * f_Mz5 + k31
    k32 = k8 + k22 - L * k_53 - n_P8x_0 * k_72 - 2.0 * n_P8x_0 * k_66
    k33 = n_P8z_0 * k_72 + 2.0 * k_66 * n_P8z_0
    k34 = 2.0 * f_N5 + 3.0 * f_Vy5 + L * k_48 - L * k_53 + k9
    k35 = L * k_48 + 3.0 * f_Vy5 + k26 + k9

    # Compatibility
    k36 = 1.0 / delta_99
    k_89 = delta_9_13 * k36
    k37 = 1.0 / delta_33
    k_91 = delta_7_10 * k37
    k_92 = delta_7_11 * k37
    k_94 = delta_10_10 - delta_7_10 * k_91
    k38 = 1.0 / k_94
    k39 = 0.5 * delta_7_11 - delta_7_12 * k_92

    # Flexibility coefficients: loads
    k_162 = M * f_T3
    k_164 = M * f_Mz5
    k40 = 2.0 * L * k_162 + 1.5 * L * k_164
    k41 = k_162 + k_164
    k42 = 3.0 * L * f_Mz5
    k43 = L * k_162 + 0.5 * L * k_164

    # The divisors again, with each parameter moved a little
    k44 = cos(0.9996180339887 * alpha)  # With nudged parameters, only to test for a singular design
    k45 = sin(0.9996180339887 * alpha)  # With nudged parameters, only to test for a singular design
    k46 = 1.0 / (0.9998885438192 * E)  # With nudged parameters, only to test for a singular design
    k47 = 1.0 / (0.9995623058983 * d)  # With nudged parameters, only to test for a singular design
    k48 = k47 * k47 * (k47 * k47)  # With nudged parameters, only to test for a singular design
    # With nudged parameters, only to test for a singular design
    k49 = 1.6976527263135504 * k46 * (1.0004721359548 * L * (1.0004721359548 * L) * (1.0004721359548 * L)) * k48
    # With nudged parameters, only to test for a singular design
    k50 = 1.0004721359548 * L * 20.371832715762604 * k46 * k48
    k51 = 1.0004721359548 * L * 0.5 * k50  # With nudged parameters, only to test for a singular design
    k52 = 1.0004721359548 * L * k50  # With nudged parameters, only to test for a singular design
    # With nudged parameters, only to test for a singular design
    k53 = 2.0 * k49 + 1.0004721359548 * L * 1.2732395447351628 * k46 * (k47 * k47) * 4.0
    # With nudged parameters, only to test for a singular design
    k54 = 1.0004721359548 * L * k51 + k53 + 1.0004721359548 * L * 2.0 * k52
    k55 = 2.0 * k52 + 2.0 * k51  # With nudged parameters, only to test for a singular design
    k56 = 2.0 * k44 * (k44 * k50)  # With nudged parameters, only to test for a singular design
    k57 = 2.0 * k45 * (k45 * k50)  # With nudged parameters, only to test for a singular design
    # With nudged parameters, only to test for a singular design
    k58 = 2.0 * k50 + 1.0004721359548 * L * 10.185916357881302 * k48 / (1.0004508497175 * G) * 2.0
    k59 = -k56 - 4.0 * k50 - k57 + k55 / k54 * k55 + k_94

    # Requirements: each is 0 if it holds, and otherwise NaN
    # Or else: A parameter's value is not valid
    check_1 = require((0.0 <= L) & (0.0 < d) & (0.0 < E) & (0.0 < G) & (0.0 < d * d * 0.7853981633974483) &
        (0.0 < 0.04908738521234052 * k1))
    check_2 = require(0.0 < 0.09817477042468103 * k1)  # Or else: A parameter's value is not valid
    # Or else: These parameters make the mechanism singular
    check_3 = require((not (100000000.0 * abs(delta_99) < abs(-k56 - k58 - k57 + delta_99))) &
        (not (100000000.0 * abs(delta_33) < abs(delta_33 - k54))) & (not (100000000.0 * abs(k_94) < abs(k59))))
    k60 = check_1 + check_2 + check_3
    theta_1 = position

    # Position: driver
    c_A = cos(theta_1)
    s_A = sin(theta_1)
    y_P2 = -L * s_A
    z_P2 = L * c_A

    # Position: driven and cross
    A_P8 = -L * L * s_A
    B_P8 = L * (n_P8z_0 * p_P8x_0 + n_P8x_0 * (z_P2 - p_P8z_0))
    N_P8 = A_P8 * A_P8 + B_P8 * B_P8
    W_P8 = -np.sqrt(N_P8)
    t1 = -1.0 / W_P8
    c_P8 = B_P8 * t1
    s_P8 = -A_P8 * t1
    v_3x = -n_P8z_0 * s_P8
    v_3z = n_P8x_0 * s_P8
    w_3x = -n_P8z_0 * c_P8
    w_3z = n_P8x_0 * c_P8
    x_P8_P5 = -p_P8x_0 - L * n_P8z_0 * s_P8
    x_P5 = p_P8x_0 + x_P8_P5
    y_P5 = L * c_P8
    z_P8_P5 = -p_P8z_0 - s_P8 * k_35
    z_P5 = p_P8z_0 + z_P8_P5
    k_1 = c_A * (y_P5 - y_P2) - s_A * (z_P2 - z_P5)
    c_P2 = k_1 * k2
    u_2y = -c_A * v_3x
    u_2z = -s_A * v_3x
    c_P5 = n_P8x_0 * k2 * k_1 + n_P8z_0 * u_2z
    s_P5 = -n_P8z_0 * c_A

    # Velocity: driven and cross
    k_4 = L * n_P8z_0 * c_P8

    # Position: driven and cross
    k_30 = p_P8z_0 * s_P8
    k_31 = k_1 * k3
    k_32 = L * n_P8z_0 * c_A
    k_33 = -L * c_P5

    # Unit loads: case 1
    M_z5_1 = -s_P8 * k_85
    M_z4_1 = -k_1 * k4
    M_y2_1 = k_30 + M_z5_1
    M_z2_1 = -k_31 - M_z4_1

    # Unit loads: case 6
    t2 = 1.0 / c_P5
    M_P5V_6 = 2.0 * k_33 * t2
    M_y9_6 = c_A * k_85
    M_z9_6 = -0.5 * L * c_P5
    M_AU_11 = -s_P5 * M_P5V_6
    k_34 = -c_P5 * M_P5V_6
    M_y8_6 = -M_y9_6 - M_AU_11
    M_z8_6 = -M_z9_6 - k_34
    M_z_11_6 = 0.5 * L + M_P5V_6

    # Unit loads: case 11
    R_AY_11 = -v_3x * c_P5
    M_AV_11 = c_P5 * k_30
    T_3_11 = -v_3x * k_33
    M_y3_11 = M_y9_6 - k_35
    M_z3_11 = -0.5 * L * R_AY_11
    k_36 = M_y9_6 + M_y3_11
    M_z2_11 = k_36 + k_86
    M_z1_11 = T_3_11 + M_z3_11

    # Unit loads: case 13
    R_AY_13 = -v_3x * s_P5
    M_AV_13 = s_P5 * k_30
    T_3_13 = -v_3x * k_32
    M_y3_13 = -k_4 - M_z9_6
    M_z3_13 = -0.5 * L * R_AY_13
    k_37 = M_y3_13 - M_z9_6
    M_z2_13 = k_37 + c_P8 * k_85
    M_z1_13 = T_3_13 + M_z3_13

    # Flexibility coefficients
    k_38 = -k2 * f_N5 * k_1
    k_39 = -n_P8z_0 * f_Vy5 * s_P8
    k_40 = -k_85 * f_Mz5 * s_P8
    k_41 = p_P8z_0 * f_T3 * s_P8
    k_42 = -k3 * f_Mz5 * k_1
    k_43 = -k2 * f_Vy5 * k_1
    k_44 = -x_P5 * f_T3
    k_45 = -k4 * f_Mz5 * k_1
    k_46 = M_y2_1 * f_Mz5
    k_47 = M_z2_1 * f_Mz5
    k_49 = n_P8z_0 * f_N5 * s_P8
    k_50 = k3 * f_T3 * k_1
    k_51 = p_P8z_0 * f_Mz5 * s_P8
    k_52 = k_1 * f_T3
    k_54 = -k2 * f_T3 * k_1
    k_55 = s_P8 * k_88
    k_56 = -k2 * f_Mz5 * k_1
    k_57 = n_P8z_0 * f_T3 * s_P8
    k_58 = -c_P5 * f_Vy5
    k_59 = -n_P8z_0 * f_Vy5 * c_A
    k_60 = k_85 * f_Mz5 * c_A
    k_61 = -c_P5 * k_48
    k_62 = M_y8_6 * f_Mz5
    k_63 = M_z8_6 * f_Mz5
    delta_10_11 = M_P5V_6 * f_Mz5
    k_67 = -R_AY_11 * f_Vy5
    k_68 = T_3_11 * f_T3
    k_69 = M_y3_11 * f_Mz5
    k_70 = -R_AY_11 * k_48
    k_71 = -n_P8z_0 * f_N5 * c_A
    k_73 = M_z2_11 * f_Mz5
    k_74 = M_z1_11 * f_Mz5
    k_75 = x_P5 * f_Mz5
    k_76 = n_P8z_0 * f_N5 * c_P8
    k_77 = -R_AY_13 * f_Vy5
    k_78 = T_3_13 * f_T3
    k_79 = M_y3_13 * f_Mz5
    k_80 = -R_AY_13 * k_48
    k_81 = -c_P5 * f_N5
    k_82 = n_P8z_0 * f_Vy5 * c_P8
    k_83 = M_z2_13 * f_Mz5
    k_84 = M_z1_13 * f_Mz5
    t3 = M_y2_1 * k_46
    t4 = M_z2_1 * k_47
    t5 = M_z4_1 * k_45
    t6 = 4.0 * v_3x
    t7 = k10 - 2.0 * (c_P2 * k_38 + c_P2 * k_43 + x_P5 * k_44) + t3
    t8 = t4 + t7 + t5 + k_30 * k_41 - k_31 * k_42 + 3.0 * M_z5_1 * k_40
    delta_11 = k_39 * t6 + t8
    t9 = v_3x * k_38 + v_3x * k_43 - k_1 * k_44
    t10 = 4.0 * c_P2
    t11 = -3.0 * M_z4_1
    t12 = 2.0 * t9 - M_y2_1 * k_47 - k_30 * k_42 - k_31 * k_41 + M_z2_1 * k_46
    delta_12 = -M_z5_1 * k_45 - t12 - k_39 * t10 - k_40 * t11
    delta_13 = k_1 * k11 + M_z2_1 * k_53
    t13 = c_P2 * k_41 + c_P2 * k_46 - c_P2 * k_40 - v_3x * k_42 - v_3x * k_45
    delta_14 = t13 - v_3x * k_47
    t14 = -c_P2 * k_45
    t15 = -c_P2 * k_47
    t16 = -v_3x * k_46
    t17 = v_3x * k_40
    delta_15 = c_P2 * k_42 - k12 - t14 - t15 + v_3x * k_41 - t16 - t17
    t18 = -2.0 * R_AY_11
    t19 = -M_y3_11 * k_42 - M_z2_11 * k_47 - M_z3_11 * k_46 + c_P5 * k15 - T_3_11 * k_41
    delta_1_11 = T_3_11 * k_44 - t19 - k_1 * k14 - M_z3_11 * k_40 - k_39 * t18
    t20 = 2.0 * c_P2
    t21 = t9 + M_z4_1 * k_46 + M_z5_1 * k_47 + x_P5 * k_42 - M_z4_1 * k_40
    delta_1_12 = t21 - k_1 * k_41 + k_39 * t20
    t22 = -2.0 * R_AY_13
    t23 = c_A * k16 - M_y3_13 * k_42 - M_z2_13 * k_47 - M_z3_13 * k_46 - T_3_13 * k_41
    t24 = t23 - T_3_13 * k_44 - w_3x * k_38 - w_3x * k_43 + M_z3_13 * k_40
    delta_1_13 = -k_39 * t22 - t24
    t25 = -v_3x * k_49
    t26 = k_1 * k_52
    t27 = v_3x * k_39
    t28 = M_z5_1 * k_40
    t29 = k10 + t3 + t4 + 2.0 * (t25 + t26 + t27) + t28 + k_30 * k_51
    delta_22 = k_31 * k_50 + t29 - k_43 * t10 - k_45 * t11
    delta_23 = s_P8 * k17 + M_y2_1 * k_53
    delta_24 = k12 + t14 + t15 + t16 + t17 + c_P2 * k_50 - v_3x * k_51
    t30 = -M_y3_11 * k_51 - M_z2_11 * k_46 - T_3_11 * k_50 - T_3_11 * k_52 + s_P8 * k18
    delta_2_11 = -M_z3_11 * k_45 - t30 - M_z3_11 * k_47 - k_43 * t18
    t31 = t5 + k15 + t25 + t26 + t27 - M_z5_1 * k_46 - x_P5 * k_51
    delta_2_12 = -M_z4_1 * k_47 - t31 - k_1 * k_50 + k_43 * t20
    t32 = T_3_13 * k_52
    t33 = w_3x * k_49
    t34 = -M_z3_13 * k_45
    t35 = -w_3x * k_39
    t36 = M_y3_13 * k_51 + M_z2_13 * k_46 + T_3_13 * k_50 + t32 + t33 + t34
    delta_2_13 = t36 - M_z3_13 * k_47 + t35 - k_43 * t22
    delta_34 = s_P8 * k19
    delta_35 = -k_1 * k20
    delta_3_11 = M_z2_11 * k_53 + c_A * k21 - M_y3_11 * k_48
    delta_3_12 = -k_85 * k_53 * s_P8 - x_P5 * k_48
    delta_3_13 = M_z2_13 * k_53 - M_y3_13 * k_48 - c_P5 * k22
    t37 = -2.0 * k_54 - 2.0 * k_56
    delta_44 = 2.0 * f_Mz5 + c_P2 * t37 + k_55 * t6
    delta_45 = v_3x * t37 - k_55 * t10
    delta_4_11 = -M_y3_11 * k_55 - M_z2_11 * k_55 - M_z3_11 * k_56 - T_3_11 * k_54
    delta_4_12 = k_1 * k_54 - k_48 - M_z4_1 * k_56 - M_z5_1 * k_55 - x_P5 * k_55
    delta_4_13 = -M_y3_13 * k_55 - M_z2_13 * k_55 - M_z3_13 * k_56 - T_3_13 * k_54
    delta_55 = 2.0 * f_Mz5 + v_3x * (2.0 * k_55 - 2.0 * k_57) - k_56 * t10
    delta_5_11 = M_z3_11 * k_55 - k_61 - M_y3_11 * k_56 - M_z2_11 * k_56 - T_3_11 * k_57
    delta_5_12 = M_z4_1 * k_55 + k_1 * k_57 - M_z5_1 * k_56 - x_P5 * k_56
    delta_5_13 = M_z3_13 * k_55 - k_60 - M_y3_13 * k_56 - M_z2_13 * k_56 - T_3_13 * k_57
    t38 = -c_P5 * k_58
    t39 = s_P5 * k_59
    t40 = 2.0 * (t38 + t39)
    t41 = M_y8_6 * k_62
    t42 = M_y9_6 * k_60
    t43 = M_z8_6 * k_63
    t44 = M_z9_6 * k_61
    delta_66 = k23 + t40 + M_P5V_6 * delta_10_11 + t41 + t42 + t43 + t44 - M_z_11_6 * delta_10_12
    delta_67 = M_P5V_6 * k_48 - k24
    t45 = -c_P5 * k_61
    t46 = c_P5 * k_63
    t47 = -s_P5 * k_60
    t48 = s_P5 * k_62
    delta_6_10 = k12 - delta_10_11 + t45 - t46 + t47 - t48
    t49 = -M_y9_6 * k_62
    t50 = -M_z9_6 * k_63
    delta_6_11 = -t38 - k25 - t39 - M_P5V_6 * k_53 + t49 + t50
    delta_88 = t40 + k27 + t41 + t42 + t43 + t44
    delta_89 = -t45 - k28 + t46 - t47 + t48
    delta_8_13 = -t38 - k29 - t39 + t49 + t50
    t51 = 2.0 * (t38 + t44 + M_z3_11 * k_70 + T_3_11 * k_68 + s_P5 * k_71)
    t52 = t41 + k32 + t42 + t51 + 3.0 * (t39 - R_AY_11 * k_67) + M_y3_11 * k_69
    delta_11_11 = M_z1_11 * k_74 + t52 + M_z2_11 * k_73
    t53 = 3.0 * c_P2
    t54 = delta_7_11 + 2.0 * (k_1 * k_68 - M_z4_1 * k_70) - M_z2_1 * k_74 - M_z5_1 * k_73
    delta_11_12 = x_P5 * k_69 - t54 + s_P8 * k33 - k_67 * t53
    t55 = -c_P5 * k_71 - s_P5 * k_58 + M_y9_6 * k_61 + M_z3_13 * k_70 + T_3_13 * k_68
    t56 = 3.0 * (R_AY_13 * k_67 + c_P5 * k_59) - 2.0 * t55 - M_y3_13 * k_69
    t57 = t56 - M_z1_13 * k_74 - M_z2_13 * k_73 + M_z8_6 * k_62 + M_z9_6 * k_60
    delta_11_13 = c_P8 * k33 - t57
    t58 = t4 + k34 + t27 + t28 + 2.0 * (t5 + t25 + t26) + x_P5 * k_75
    delta_12_12 = t58 - k_43 * t53
    t59 = t35 + 2.0 * (t32 + t33 + t34) - M_y3_13 * k_75 - M_z1_13 * k_47
    delta_12_13 = M_z2_13 * k_40 - t59 - 3.0 * R_AY_13 * k_43
    t60 = t39 + t42 - c_P5 * k_81 - w_3x * k_76 + M_z3_13 * k_80 + T_3_13 * k_78
    t61 = t43 + k35 + t44 + 2.0 * t60 + 3.0 * (t38 - R_AY_13 * k_77)
    delta_13_13 = M_y3_13 * k_79 + t61 + M_z1_13 * k_84 + M_z2_13 * k_83 - w_3x * k_82

    # Compatibility
    k_90 = delta_67 * k37
    k_93 = delta_6_10 - delta_67 * k_91
    k_95 = delta_10_11 - delta_7_11 * k_91
    k_96 = k_95 * k38
    k_97 = delta_13 * k37
    k_98 = delta_23 * k37
    k_99 = k19 * k37 * s_P8
    k_100 = -k20 * k37 * k_1
    k_101 = delta_3_11 * k37
    k_102 = delta_3_12 * k37
    k_103 = delta_3_13 * k37
    k_104 = delta_88 + L * delta_89
    k_105 = delta_8_13 + L * delta_9_13
    k_106 = delta_66 - L * k_93 - delta_67 * k_90
    k_107 = delta_6_11 - L * k_95 - delta_67 * k_92
    t62 = -1.0 / k_106
    k_108 = -delta_7_11 * t62
    k_109 = delta_11 - delta_13 * k_97
    k_110 = delta_12 - delta_23 * k_97
    k_111 = delta_14 - delta_34 * k_97
    k_112 = delta_15 - delta_35 * k_97
    k_113 = delta_1_11 - delta_3_11 * k_97
    k_114 = delta_1_12 - delta_3_12 * k_97
    k_115 = delta_1_13 - delta_3_13 * k_97
    t63 = 1.0 / k_109
    k_116 = k_110 * t63
    k_117 = k_111 * t63
    k_118 = k_112 * t63
    k_119 = k_113 * t63
    k_120 = k_114 * t63
    k_121 = k_115 * t63
    k_122 = delta_22 - delta_23 * k_98 - k_110 * k_116
    k_123 = delta_24 - delta_34 * k_98 - k_111 * k_116
    k_124 = -delta_14 - delta_35 * k_98 - k_112 * k_116
    k_125 = delta_2_11 - delta_3_11 * k_98 - k_113 * k_116
    k_126 = delta_2_12 - delta_3_12 * k_98 - k_114 * k_116
    k_127 = delta_2_13 - delta_3_13 * k_98 - k_115 * k_116
    t64 = -1.0 / k_122
    k_128 = -k_123 * t64
    k_129 = -k_124 * t64
    k_130 = -k_125 * t64
    k_131 = -k_126 * t64
    k_132 = -k_127 * t64
    k_133 = delta_44 - delta_34 * k_99 - k_111 * k_117 - k_123 * k_128
    k_134 = delta_45 - delta_35 * k_99 - k_112 * k_117 - k_124 * k_128
    k_135 = delta_4_11 - delta_3_11 * k_99 - k_113 * k_117 - k_125 * k_128
    k_136 = delta_4_12 - delta_3_12 * k_99 - k_114 * k_117 - k_126 * k_128
    k_137 = delta_4_13 - delta_3_13 * k_99 - k_115 * k_117 - k_127 * k_128
    t65 = 1.0 / k_133
    k_138 = k_134 * t65
    k_139 = k_135 * t65
    k_140 = k_136 * t65
    k_141 = k_137 * t65
    k_142 = delta_55 - delta_35 * k_100 - k_112 * k_118 - k_124 * k_129 - k_134 * k_138
    k_143 = delta_5_11 - delta_3_11 * k_100 - k_113 * k_118 - k_125 * k_129 - k_135 * k_138
    k_144 = delta_5_12 - delta_3_12 * k_100 - k_114 * k_118 - k_126 * k_129 - k_136 * k_138
    k_145 = delta_5_13 - delta_3_13 * k_100 - k_115 * k_118 - k_127 * k_129 - k_137 * k_138
    t66 = -1.0 / k_142
    k_146 = -k_143 * t66
    k_147 = -k_144 * t66
    k_148 = -k_145 * t66
    t67 = delta_7_11 * k_92 - delta_11_11 - 0.5 * k_107 + delta_3_11 * k_101 + k_113 * k_119
    k_149 = -k_125 * k_130 - t67 - k_135 * k_139 - k_143 * k_146 - k_95 * k_96
    t68 = delta_11_12 + k39 - delta_3_12 * k_101 - k_114 * k_119 - k_126 * k_130 - k_136 * k_139
    k_150 = t68 - k_144 * k_146
    t69 = delta_3_13 * k_101 - delta_11_13 + k_115 * k_119 + k_127 * k_130 + k_137 * k_139
    k_151 = -k_145 * k_146 - t69
    t70 = -1.0 / k_149
    k_152 = -k_150 * t70
    k_153 = -k_151 * t70
    t71 = -delta_12_12 - 0.5 * delta_7_12 + delta_3_12 * k_102 - delta_7_11 * delta_7_11 * t62 + k_114 * k_120
    k_154 = -k_126 * k_131 - t71 - k_136 * k_140 - k_144 * k_147 - k_150 * k_152
    t72 = delta_12_13 - delta_3_13 * k_102 - k_115 * k_120 - k_127 * k_131 - k_137 * k_140
    k_155 = t72 - k_145 * k_147 - k_151 * k_152
    t73 = 1.0 / k_154
    k_156 = k_155 * t73
    t74 = delta_9_13 * k_89 - delta_13_13 - 0.5 * k_105 + delta_3_13 * k_103 + k_115 * k_121
    t75 = -k_127 * k_132 - t74 - k_137 * k_141 - k_145 * k_148 - k_151 * k_153
    k_157 = t75 - k_155 * k_156

    # Reactions: driven and cross
    M_P5V_0 = -M * s_P5 * t2
    M_P2U_0 = s_P5 * M_P5V_0 - M * c_P5

    # Reactions: driver
    M_driveA_0 = c_P2 * M_P2U_0
    M_AU_0 = -v_3x * M_P2U_0

    # Flexibility coefficients: loads
    k_158 = -f_T3 * M_driveA_0
    k_159 = -f_Mz5 * M_AU_0
    k_160 = -f_Mz5 * M_driveA_0
    k_161 = f_Mz5 * M_P2U_0
    k_163 = f_Mz5 * M_P5V_0
    delta_10 = M_y2_1 * k_160 + M_z2_1 * k_159 + k_30 * k_158 - k_31 * k_159
    delta_20 = M_y2_1 * k_159 + k_31 * k_158 + k_30 * k_159 - M_z2_1 * k_160 - delta_10_12 * M_P2U_0
    delta_30 = delta_10_12 * M_AU_0
    delta_40 = c_P2 * k_158 - k_161 + c_P2 * k_160 - 2.0 * v_3x * k_159
    delta_50 = v_3x * k_158 + v_3x * k_160 + t20 * k_159
    delta_60 = M_P5V_6 * k_163 + M_y8_6 * k_161 + M_z_11_6 * k_163
    delta_70 = delta_10_12 * M_P5V_0
    delta_80 = -k40 - M_z8_6 * k_161
    delta_90 = k41 - c_P5 * k_161
    delta_100 = -2.0 * f_Mz5 * M_P5V_0 - s_P5 * k_161
    t76 = delta_70 + M_y3_11 * k_159 + M_y8_6 * k_159 + M_z2_11 * k_159 + M_z3_11 * k_160
    delta_110 = T_3_11 * k_158 + t76 - M_y9_6 * k_161
    t77 = -M_z4_1 * k_160 - M_z5_1 * k_159 - x_P5 * k_159 - k_48 * M_P2U_0 + k_1 * k_158
    delta_120 = -M_P5V_0 * k42 - t77
    t78 = k43 + M_y3_13 * k_159 + M_z2_13 * k_159 + M_z3_13 * k_160 + M_z9_6 * k_161
    delta_130 = T_3_13 * k_158 + t78 - M_z8_6 * k_159

    # Compatibility
    k_165 = delta_10_12 * k_91 * M_P5V_0 - delta_100
    k_166 = -delta_80 - L * delta_90
    k_167 = k_90 * delta_70 - delta_60 - L * k_165
    k_168 = k_97 * delta_30 - delta_10
    k_169 = k_98 * delta_30 - delta_20 - k_116 * k_168
    k_170 = k_99 * delta_30 - delta_40 - k_117 * k_168 - k_128 * k_169
    k_171 = k_100 * delta_30 - delta_50 - k_118 * k_168 - k_129 * k_169 - k_138 * k_170
    t79 = delta_110 - 0.5 * k_167 - k_101 * delta_30 - delta_10_12 * k_92 * M_P5V_0 + k_119 * k_168
    k_172 = -k_130 * k_169 - t79 - k_139 * k_170 - k_146 * k_171 - k_96 * k_165
    t80 = -delta_120 - 0.5 * delta_10_12 * M_P5V_0 + k_102 * delta_30 - k_108 * k_167 - k_120 * k_168
    k_173 = t80 - k_131 * k_169 - k_140 * k_170 - k_147 * k_171 - k_152 * k_172
    t81 = delta_130 - 0.5 * k_166 - k_103 * delta_30 - k_89 * delta_90 + k_121 * k_168
    t82 = k_132 * k_169 + t81 + k_141 * k_170 + k_148 * k_171 + k_153 * k_172
    k_174 = -k_156 * k_173 - t82
    X_13 = k_174 / k_157
    X_12 = t73 * k_173 - k_156 * X_13
    X_11 = -t70 * k_172 - k_152 * X_12 - k_153 * X_13
    X_5 = -t66 * k_171 - k_146 * X_11 - k_147 * X_12 - k_148 * X_13
    X_4 = t65 * k_170 - k_139 * X_11 - k_140 * X_12 - k_141 * X_13 - k_138 * X_5
    t83 = -t64 * k_169 - k_130 * X_11 - k_131 * X_12 - k_132 * X_13 - k_128 * X_4
    X_2 = t83 - k_129 * X_5
    t84 = k_119 * X_11 - t63 * k_168 + k_120 * X_12 + k_121 * X_13 + k_116 * X_2
    X_1 = -k_117 * X_4 - t84 - k_118 * X_5
    X_6 = 0.5 * X_11 - t62 * k_167 - k_108 * X_12
    X_8 = 0.5 * X_13 + k_166 / k_104
    t85 = -k_97 * X_1 - k_101 * X_11 - k_102 * X_12 - k_103 * X_13 - k_98 * X_2
    X_3 = t85 - k_99 * X_4 - k_100 * X_5 - delta_10_12 * k37 * M_AU_0
    X_10 = k38 * k_165 - L * X_6 - k_96 * X_11
    X_7 = 0.5 * X_12 - k_91 * X_10 - k_92 * X_11 - k_90 * X_6 - delta_10_12 * k37 * M_P5V_0
    X_9 = L * X_8 - k_89 * X_13 - k36 * delta_90

    # Superposition
    M_P5U = M + X_9 + L * X_13 - 2.0 * L * X_8
    M_P5V = M_P5V_0 - X_10 + L * X_11 + M_P5V_6 * X_6
    M_P2U = M_P2U_0 - X_4 + L * X_12 - 2.0 * L * X_2
    M_P8V = M_P5V_0 - 2.0 * L * X_12
    M_AU = M_AU_0 + M_AU_11 * X_11 - k_34 * X_13
    R_P2X = c_P5 * X_11 - X_1 + s_P5 * X_13
    M_P2V = k_33 * X_11 - X_5 + k_32 * X_13 + 2.0 * L * X_1
    R_P2Y = X_12 - X_2
    R_P5X = X_11 - X_6
    R_P5Z = X_13 - X_8
    R_AX = n_P8x_0 * X_11 + v_3x * X_12 + w_3x * X_13
    R_AY = R_AY_11 * X_11 + R_AY_13 * X_13 + c_P2 * X_12
    R_AZ = c_P5 * X_13 - s_P5 * X_11
    M_AV = M_AV_11 * X_11 + M_AV_13 * X_13 + k_31 * X_12
    M_P8U = 2.0 * L * X_13

    # Compatibility
    k_175 = -c_P2 * X_1 - v_3x * X_2
    k_177 = -c_P2 * X_4 - v_3x * X_5

    # Superposition
    k_181 = -c_P2 * R_P2X - v_3x * R_P2Y
    k_183 = -c_P2 * M_P2U - v_3x * M_P2V

    # Results: joints
    R_Ay = c_A * R_AY - s_A * R_AZ
    R_Az = s_A * R_AY + c_A * R_AZ
    M_Ay = c_A * M_AU - s_A * M_AV
    M_Az = s_A * M_AU + c_A * M_AV
    t86 = -s_A * X_3
    R_P2y = u_2y * R_P2X + c_P8 * R_P2Y + t86
    t87 = -c_A * X_3
    R_P2z = u_2z * R_P2X + v_3z * R_P2Y - t87
    M_P2y = u_2y * M_P2U + c_P8 * M_P2V
    M_P2z = u_2z * M_P2U + v_3z * M_P2V
    R_P3y = t86 + u_2y * X_1 + c_P8 * X_2
    R_P3z = u_2z * X_1 - t87 + v_3z * X_2
    M_P3y = u_2y * X_4 + c_P8 * X_5
    M_P3z = u_2z * X_4 + v_3z * X_5
    t88 = v_3x * X_7
    R_P5x = n_P8x_0 * R_P5X + w_3x * R_P5Z + t88
    t89 = -c_P8 * X_7
    R_P5y = -t89 - s_P8 * R_P5Z
    t90 = v_3z * X_7
    R_P5z = n_P8z_0 * R_P5X + w_3z * R_P5Z + t90
    M_P5x = w_3x * M_P5V - n_P8x_0 * M_P5U
    M_P5y = -s_P8 * M_P5V
    M_P5z = w_3z * M_P5V - n_P8z_0 * M_P5U
    R_P6x = t88 + n_P8x_0 * X_6 + w_3x * X_8
    R_P6y = -t89 - s_P8 * X_8
    R_P6z = t90 + n_P8z_0 * X_6 + w_3z * X_8
    M_P6x = w_3x * X_10 + n_P8x_0 * X_9
    M_P6y = -s_P8 * X_10
    M_P6z = w_3z * X_10 + n_P8z_0 * X_9
    M_P8x = v_3x * M_P8U + w_3x * M_P8V
    M_P8y = c_P8 * M_P8U - s_P8 * M_P8V
    M_P8z = v_3z * M_P8U + w_3z * M_P8V

    # Requirements: each is 0 if it holds, and otherwise NaN
    check_4 = require(0.0 <= N_P8)  # Or else: Joint 'P5' cannot close
    check_5 = require((lowest <= theta_1) & (theta_1 <= highest))  # Or else: The branch is not known here
    failed = k60 + check_4 + check_5
    return (checked(M_driveA_0, failed), checked(R_AX, failed), checked(R_Ay, failed), checked(R_Az, failed),
            checked(M_driveA_0, failed), checked(M_Ay, failed), checked(M_Az, failed), checked(-k_181, failed),
            checked(R_P2y, failed), checked(R_P2z, failed), checked(-k_183, failed), checked(M_P2y, failed),
            checked(M_P2z, failed), checked(-k_175, failed), checked(R_P3y, failed), checked(R_P3z, failed),
            checked(-k_177, failed), checked(M_P3y, failed), checked(M_P3z, failed), checked(R_P5x, failed),
            checked(R_P5y, failed), checked(R_P5z, failed), checked(M_P5x, failed), checked(M_P5y, failed),
            checked(M_P5z, failed), checked(R_P6x, failed), checked(R_P6y, failed), checked(R_P6z, failed),
            checked(M_P6x, failed), checked(M_P6y, failed), checked(M_P6z, failed), checked(R_AX, failed),
            checked(R_Ay, failed), checked(R_Az, failed), checked(M_P8x, failed), checked(M_P8y, failed),
            checked(M_P8z, failed))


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
    """The node so many steps from the assembly pose: N_P8, square_2, doubts."""
    alpha, L = p[:2]
    n_P8x_0 = cos(alpha)
    n_P8z_0 = -sin(alpha)
    p_P8z_0 = 2.0 * L * n_P8z_0
    k1 = -2.0 * L * n_P8x_0 * n_P8z_0
    k2 = n_P8x_0 / L
    N_P8_before, square_2_before, doubts_before = before[:3]
    N_P8_earlier, square_2_earlier = earlier[:2]
    theta_1 = 0.01 + 0.04908738521234052 * offset
    c_A = cos(theta_1)
    s_A = sin(theta_1)
    z_P2 = L * c_A
    A_P8 = -L * L * s_A
    B_P8 = -L * (k1 - n_P8x_0 * (z_P2 - p_P8z_0))
    N_P8 = A_P8 * A_P8 + B_P8 * B_P8
    t1 = 1.0 / np.sqrt(N_P8)
    s_P8 = -A_P8 * t1
    k_1 = c_A * (L * s_A + B_P8 * t1 * L) - s_A * (p_P8z_0 - L * n_P8x_0 * s_P8 - p_P8z_0 + z_P2)
    c_P5 = k2 * k_1 + n_P8z_0 * s_P8 * s_A * n_P8z_0
    square_2_kept = select(0.0 <= N_P8, c_P5 * c_P5, math.nan)
    return (N_P8, square_2_kept,
            doubts_before + dips(N_P8_earlier, N_P8_before, N_P8) + dips(square_2_earlier, square_2_before, square_2_kept))


@njit(**_OPTIONS)
def _trace(p):
    """Follows the branch of any design both ways from the assembly pose."""
    seed = (math.nan, math.nan, 0.0)
    home = _step(0.0, p, seed, seed)
    up = [home, home]
    for offset in range(1, 129):
        up.append(_step(1.0 * offset, p, up[-1], up[-2]))
    down = [up[2], home]
    for offset in range(1, 129):
        down.append(_step(-1.0 * offset, p, down[-1], down[-2]))
    first, last = down[-1], up[-1]
    _, _, doubts_first = first[:3]
    N_P8_home, square_2_home = home[:2]
    N_P8_last, square_2_last, doubts_last = last[:3]
    repeat = select((not (1e-05 * abs(N_P8_home) < abs(N_P8_home - N_P8_last))) &
        (not (1e-05 * abs(square_2_home) < abs(square_2_home - square_2_last))), 6.283185307179586, 0.0)
    highest = select(0.0 < repeat, math.inf, 6.244097921967246)
    lowest = select(doubts_first + doubts_last == 0.0, select(0.0 < repeat, -math.inf, -6.224097921967246), math.nan)
    return (lowest, highest)


@njit(**_OPTIONS)
def _sweep(positions, p, motion, out):
    for i in range(len(positions)):
        (out[0, i], out[1, i], out[2, i], out[3, i], out[4, i], out[5, i], out[6, i], out[7, i], out[8, i], out[9, i],
         out[10, i], out[11, i], out[12, i], out[13, i], out[14, i], out[15, i], out[16, i], out[17, i], out[18, i],
         out[19, i], out[20, i], out[21, i], out[22, i], out[23, i], out[24, i], out[25, i], out[26, i], out[27, i],
         out[28, i], out[29, i], out[30, i], out[31, i], out[32, i], out[33, i], out[34, i], out[35, i], out[36, i]) = _formulas(
            positions[i], p, motion)


@njit(**_OPTIONS)
def cardan(position, alpha=0.5235987755982989, L=0.06, d=0.02, E=210000000000.0, G=81000000000.0, M=1.0):
    """The OUTPUTS at one position."""
    _p = (1.0 * alpha, 1.0 * L, 1.0 * d, 1.0 * E, 1.0 * G, 1.0 * M)
    _usual = (_p[0], _p[1]) == (0.5235987755982989, 0.06)
    _motion = _MOTION if _usual else _trace(_p)
    return _formulas(1.0 * position, _p, _motion)


def sweep(positions, **parameters):
    """An array of each output, by its name."""
    values, places = PARAMETERS | parameters, np.asarray(positions, float)
    if len(values) > len(PARAMETERS):
        raise TypeError(f"There is no parameter {list(values)[-1]!r}. The parameters are {list(PARAMETERS)}.")
    _p, out = tuple(map(float, values.values())), np.empty((len(OUTPUTS), places.size))
    _usual = (_p[0], _p[1]) == (0.5235987755982989, 0.06)
    _motion = _MOTION if _usual else _trace(_p)
    _sweep(places.ravel(), _p, _motion, out)
    return dict(zip(OUTPUTS, out.reshape(len(OUTPUTS), *places.shape)))


def self_test():
    """Whether this machine reproduces values that the formulas gave in 20 digits."""
    expected = [[-0.9328365344645, -5.056744796964, -2.469676219, 1.291286697731, -0.9328365344645, 0.08854495938234,
                 0.08791858087111, 1.172340081195, 1.424636749203, 4.842706782686, -0.1703988122351, 0.02996859254238,
                 0.04729508290372, -6.229084878159, -3.894312968203, -3.551420084956, -0.1661916898913,
                 -0.02416323193955, -0.03813332428563, -2.041413406975, 3.4347378439, -2.594385604718,
                 -0.1839851429031, 0.05840562520858, 0.06921506924701, -3.01533138999, -5.9044140629, 3.885672302449,
                 -0.1363748281546, -0.02969870628275, 0.09755466870588, -5.056744796964, -2.469676219, 1.291286697731,
                 0.08136944245997, 0.07428912534856, 0.1409360085242],
                [-1.010984913731, 5.977931592413, -2.602810024845, -1.613643529491, -1.010984913731,
                 -0.09503523112669, -0.06341443924873, 5.911998806438, -5.379566306209, 2.70978386835,
                 -0.1740448846451, 0.03375677697578, -0.02910852796555, 0.06593278597513, 2.776756281363,
                 -4.323427397842, -0.1907434862886, -0.05678769718025, 0.04896813083359, 2.115511033263,
                 2.45684799896, 4.055864157418, -0.1877405163175, -0.05160304018925, 0.04854867073442, 3.862420559151,
                 -5.059658023805, -5.66950768691, -0.1341653933855, 0.0328390350356, 0.1155434229393, 5.977931592413,
                 -2.602810024845, -1.613643529491, 0.0112090915444, -0.0976913138239, 0.01941471606159],
                [-0.8661265161444, 0.2244913785019, -2.281028305685, -0.05431601735267, -0.8661265161444,
                 -0.00428548486273, 0.2261014715731, -4.184765369728, -1.040821880427, -4.639469400797,
                 -0.1562143252532, 0.000121119152188, -0.005603636389287, 4.40925674823, -1.240206425259,
                 4.585153383445, -0.1563055517061, 0.0002181413513159, -0.0100924155442, 0.1276776692648,
                 -6.466041719927, -0.1511756676302, -0.1382633485761, 0.001335247789285, 0.07985524207878,
                 0.09681370923704, 4.185013414241, 0.09685965027753, -0.1742365187233, -0.003095440960353,
                 0.1005285949361, 0.2244913785019, -2.281028305685, -0.05431601735267, 0.1367605859812,
                 -0.002978610338116, 0.2368762833923]]
    allowed = [1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09,
               1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09,
               1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09]
    return bool((abs(np.transpose(list(sweep([1.006, 2.43, 4.734]).values())) - expected) <= allowed).all())
