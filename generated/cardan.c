/* symmech wrote these formulas of cardan. cardan.h has the conventions, the parameters and the outputs. */
#if defined(__FAST_MATH__)
#error "These formulas rely on NaN. Compile them without -ffast-math; -fno-math-errno is enough for speed."
#elif defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("no-trapping-math", "no-math-errno", "fp-contract=fast") /* so that a sweep is vectorised */
#endif

#include "cardan.h"

#include <math.h>

#define OUTPUTS 37

const cardan_parameters cardan_defaults = {
    0.5235987755982989, 0.06, 0.02, 210000000000.0, 81000000000.0, 1.0
};

const char *const cardan_outputs[OUTPUTS] = {
    "A.drive", "A.Fx", "A.Fy", "A.Fz", "A.Mx", "A.My", "A.Mz", "P2.Fx", "P2.Fy", "P2.Fz", "P2.Mx", "P2.My", "P2.Mz",
    "P3.Fx", "P3.Fy", "P3.Fz", "P3.Mx", "P3.My", "P3.Mz", "P5.Fx", "P5.Fy", "P5.Fz", "P5.Mx", "P5.My", "P5.Mz",
    "P6.Fx", "P6.Fy", "P6.Fz", "P6.Mx", "P6.My", "P6.Mz", "P8.Fx", "P8.Fy", "P8.Fz", "P8.Mx", "P8.My", "P8.Mz"
};

/* The default design's lowest, highest. */
static const double MOTION[] = {
    -INFINITY, INFINITY
};

static inline double require(int holds) { return holds ? 0.0 : NAN; }
static inline double checked(double value, double failed) { return value + value * failed; } /* finite, or NaN */
static inline double choose(int condition, double if_true, double if_false) { return condition ? if_true : if_false; }
/* Whether the middle one of three values is so sharp a minimum that they may touch zero. */
static inline double dips(double a, double b, double c)
{
    return b < a && b <= c && a > 0.0 && c > 0.0 && 2.5 * b < fmax(a, c);
}

/* Takes off quarter turns and sums polynomials. It has no jumps, so a sweep runs in vector registers. */
#if defined(__GNUC__)
__attribute__((always_inline))
#endif
static inline double turned(double x, int gives_sine)
{
    const double k = rint(x * 0.6366197723675814);
    const double r = x - k * 1.5707963705062866 + k * 4.371138828673793e-08 + k * 1.7151244994428829e-15;
    const double z = r * r;
    const double w = z * z;
    const double odd = (1.590958626e-10 * z - 2.505100965702e-08) * w + (2.755731549825422e-06 * z - 0.00019841269835557402);
    const double even = (2.0876069827e-09 - 1.137728782e-11 * z) * w + (2.4801587298014246e-05 - 2.755731689368115e-07 * z);
    const double s = r + r * z * (odd * w + (0.00833333333333013 * z - 0.16666666666666663));
    const double c = 1.0 + (w * (even * w + (0.041666666666666664 - 0.0013888888888886886 * z)) - 0.5 * z);
    const double quarters = k - 4.0 * rint(0.25 * k);
    const double along = require(fabs(x) < 8e8) + 1.0 - fabs(quarters);
    const double across = quarters * (2.0 - fabs(quarters));
    return gives_sine ? s * along + c * across : c * along - s * across;
}

#define sine(x) turned(x, 1)
#define cosine(x) turned(x, 0)

/* Returns whether an output has no value. */
static int cardan_formulas(size_t n, const double *restrict positions, double *restrict out,
    const cardan_parameters *p, const double *motion)
{
    long long missing = 0;
    const double alpha = p->alpha;
    const double L = p->L;
    const double d = p->d;
    const double E = p->E;
    const double G = p->G;
    const double M = p->M;
    const double lowest = motion[0];
    const double highest = motion[1];

    /* The branch: the roots' signs, and guesses of what continues along the motion */
    const double k1 = d * d * (d * d);

    /* Geometry */
    const double n_P8x_0 = cosine(alpha);
    const double n_P8z_0 = -sine(alpha);
    const double p_P8x_0 = 2.0 * L * n_P8x_0;
    const double p_P8z_0 = 2.0 * L * n_P8z_0;

    /* Position: driven and cross */
    const double k_35 = -L * n_P8x_0;
    const double k2 = 1.0 / L;
    const double k3 = 2.0 * L * k2;

    /* Unit loads: case 1 */
    const double k_85 = 0.5 * L * n_P8z_0;
    const double k4 = 0.5 * L * k2;

    /* Unit loads: case 11 */
    const double k_86 = -0.5 * L * n_P8x_0;

    /* Flexibility coefficients */
    const double k5 = 1.0 / E;
    const double k6 = 1.0 / d;
    const double f_N5 = 1.2732395447351628 * L * k5 * (k6 * k6);
    const double k7 = k6 * k6 * (k6 * k6);
    const double f_Vy5 = 1.6976527263135504 * k5 * (L * L * L) * k7;
    const double f_Mz5 = 20.371832715762604 * L * k5 * k7;
    const double f_T3 = 10.185916357881302 * L * k7 / G;
    const double k_48 = 0.5 * L * f_Mz5;
    const double delta_10_12 = 1.5 * L * f_Mz5;
    const double k_53 = -L * f_Mz5;
    const double k_88 = -n_P8z_0 * f_Mz5;
    const double k_64 = -2.0 * L * f_T3;
    const double k_65 = -L * f_T3;
    const double k_66 = -n_P8x_0 * f_N5;
    const double k_72 = -n_P8x_0 * f_Vy5;
    const double k8 = 0.5 * L * k_48;
    const double k9 = 1.5 * L * delta_10_12;
    const double k10 = 2.0 * f_Vy5 + k8 + k9;
    const double k11 = k4 * f_Mz5 * L + k3 * f_Mz5 * (0.5 * L);
    const double k12 = k_48 + delta_10_12;
    const double k13 = 0.5 * L * delta_10_12;
    const double k14 = k2 * f_N5 * n_P8x_0 + k2 * f_Vy5 * n_P8x_0;
    const double k15 = f_Vy5 + k13;
    const double k16 = -n_P8z_0 * f_Vy5 - k_85 * delta_10_12;
    const double k17 = -k_85 * f_Mz5 * L - p_P8z_0 * f_Mz5 * (0.5 * L);
    const double k18 = -n_P8z_0 * f_N5 * n_P8x_0 - n_P8z_0 * f_Vy5 * n_P8x_0;
    const double delta_33 = 2.0 * f_Vy5 + 4.0 * f_N5 + L * k_48 - 2.0 * L * k_53;
    const double k19 = 2.0 * k_53 * n_P8z_0 - 2.0 * k_48 * n_P8z_0;
    const double k20 = 2.0 * k_48 * k2 - 2.0 * k_53 * k2;
    const double k21 = -n_P8z_0 * f_Vy5 - 2.0 * f_N5 * n_P8z_0;
    const double k22 = f_Vy5 + 2.0 * f_N5;
    const double k23 = 2.0 * f_Vy5 + 2.0 * f_N5 + k8;
    const double k24 = L * k_48 + L * delta_10_12;
    const double k25 = f_N5 + f_Vy5 + k13;
    const double delta_7_10 = 2.0 * k_53 - 2.0 * k_48;
    const double delta_7_11 = L * k_48 - 0.5 * L * k_53;
    const double delta_7_12 = L * k_53 - k22 - k8;
    const double k26 = -2.0 * L * k_65;
    const double k27 = 4.0 * f_Vy5 - 2.0 * L * k_64 + k26 + k9 + 1.5 * L * k_48;
    const double k28 = delta_10_12 - k_64 + k_48;
    const double k29 = 2.0 * f_Vy5 - L * k_64 - L * k_65 + k13 + k8;
    const double k_87 = -n_P8x_0 * f_Mz5;
    const double k30 = -2.0 * n_P8x_0 * k_87;
    const double k31 = -2.0 * n_P8z_0 * k_88;
    const double delta_99 = 2.0 * f_Mz5 + 2.0 * f_T3 + k30 + k31;
    const double delta_9_13 = k_86 * k_87 - k_65 + k_48 - k_85 * k_88;
    const double delta_10_10 = k30 + 4.0 * f_Mz5 + k31;
    const double k32 = k8 + k22 - L * k_53 - n_P8x_0 * k_72 - 2.0 * n_P8x_0 * k_66;
    const double k33 = n_P8z_0 * k_72 + 2.0 * k_66 * n_P8z_0;
    const double k34 = 2.0 * f_N5 + 3.0 * f_Vy5 + L * k_48 - L * k_53 + k9;
    const double k35 = L * k_48 + 3.0 * f_Vy5 + k26 + k9;

    /* Compatibility */
    const double k36 = 1.0 / delta_99;
    const double k_89 = delta_9_13 * k36;
    const double k37 = 1.0 / delta_33;
    const double k_91 = delta_7_10 * k37;
    const double k_92 = delta_7_11 * k37;
    const double k_94 = delta_10_10 - delta_7_10 * k_91;
    const double k38 = 1.0 / k_94;
    const double k39 = 0.5 * delta_7_11 - delta_7_12 * k_92;

    /* Flexibility coefficients: loads */
    const double k_162 = M * f_T3;
    const double k_164 = M * f_Mz5;
    const double k40 = 2.0 * L * k_162 + 1.5 * L * k_164;
    const double k41 = k_162 + k_164;
    const double k42 = 3.0 * L * f_Mz5;
    const double k43 = L * k_162 + 0.5 * L * k_164;

    /* The divisors again, with each parameter moved a little */
    /* With nudged parameters, only to test for a singular design */
    const double k44 = cosine(0.9996180339887 * alpha);
    /* With nudged parameters, only to test for a singular design */
    const double k45 = sine(0.9996180339887 * alpha);
    const double k46 = 1.0 / (0.9998885438192 * E);  /* With nudged parameters, only to test for a singular design */
    const double k47 = 1.0 / (0.9995623058983 * d);  /* With nudged parameters, only to test for a singular design */
    const double k48 = k47 * k47 * (k47 * k47);  /* With nudged parameters, only to test for a singular design */
    /* With nudged parameters, only to test for a singular design */
    const double k49 = 1.6976527263135504 * k46 * (1.0004721359548 * L * (1.0004721359548 * L) * (1.0004721359548 * L)) * k48;
    /* With nudged parameters, only to test for a singular design */
    const double k50 = 1.0004721359548 * L * 20.371832715762604 * k46 * k48;
    /* With nudged parameters, only to test for a singular design */
    const double k51 = 1.0004721359548 * L * 0.5 * k50;
    const double k52 = 1.0004721359548 * L * k50;  /* With nudged parameters, only to test for a singular design */
    /* With nudged parameters, only to test for a singular design */
    const double k53 = 2.0 * k49 + 1.0004721359548 * L * 1.2732395447351628 * k46 * (k47 * k47) * 4.0;
    /* With nudged parameters, only to test for a singular design */
    const double k54 = 1.0004721359548 * L * k51 + k53 + 1.0004721359548 * L * 2.0 * k52;
    const double k55 = 2.0 * k52 + 2.0 * k51;  /* With nudged parameters, only to test for a singular design */
    const double k56 = 2.0 * k44 * (k44 * k50);  /* With nudged parameters, only to test for a singular design */
    const double k57 = 2.0 * k45 * (k45 * k50);  /* With nudged parameters, only to test for a singular design */
    /* With nudged parameters, only to test for a singular design */
    const double k58 = 2.0 * k50 + 1.0004721359548 * L * 10.185916357881302 * k48 / (1.0004508497175 * G) * 2.0;
    const double k59 = -k56 - 4.0 * k50 - k57 + k55 / k54 * k55 + k_94;

    /* Requirements: each is 0 if it holds, and otherwise NaN */
    /* Or else: A parameter's value is not valid */
    const double check_1 = require((0.0 <= L) & (0.0 < d) & (0.0 < E) & (0.0 < G) &
        (0.0 < d * d * 0.7853981633974483) & (0.0 < 0.04908738521234052 * k1));
    const double check_2 = require(0.0 < 0.09817477042468103 * k1);  /* Or else: A parameter's value is not valid */
    /* Or else: These parameters make the mechanism singular */
    const double check_3 = require((!(100000000.0 * fabs(delta_99) < fabs(-k56 - k58 - k57 + delta_99))) &
        (!(100000000.0 * fabs(delta_33) < fabs(delta_33 - k54))) & (!(100000000.0 * fabs(k_94) < fabs(k59))));
    const double k60 = check_1 + check_2 + check_3;

#if defined(__clang__)
#pragma clang loop vectorize(assume_safety)
#elif defined(__GNUC__)
#pragma GCC ivdep
#endif
    for (size_t i = 0; i < n; i++) {
        const double position = positions[i];
        const double theta_1 = position;

        /* Position: driver */
        const double c_A = cosine(theta_1);
        const double s_A = sine(theta_1);
        const double y_P2 = -L * s_A;
        const double z_P2 = L * c_A;

        /* Position: driven and cross */
        const double A_P8 = -L * L * s_A;
        const double B_P8 = L * (n_P8z_0 * p_P8x_0 + n_P8x_0 * (z_P2 - p_P8z_0));
        const double N_P8 = A_P8 * A_P8 + B_P8 * B_P8;
        const double W_P8 = -sqrt(N_P8);
        const double t1 = -1.0 / W_P8;
        const double c_P8 = B_P8 * t1;
        const double s_P8 = -A_P8 * t1;
        const double v_3x = -n_P8z_0 * s_P8;
        const double v_3z = n_P8x_0 * s_P8;
        const double w_3x = -n_P8z_0 * c_P8;
        const double w_3z = n_P8x_0 * c_P8;
        const double x_P8_P5 = -p_P8x_0 - L * n_P8z_0 * s_P8;
        const double x_P5 = p_P8x_0 + x_P8_P5;
        const double y_P5 = L * c_P8;
        const double z_P8_P5 = -p_P8z_0 - s_P8 * k_35;
        const double z_P5 = p_P8z_0 + z_P8_P5;
        const double k_1 = c_A * (y_P5 - y_P2) - s_A * (z_P2 - z_P5);
        const double c_P2 = k_1 * k2;
        const double u_2y = -c_A * v_3x;
        const double u_2z = -s_A * v_3x;
        const double c_P5 = n_P8x_0 * k2 * k_1 + n_P8z_0 * u_2z;
        const double s_P5 = -n_P8z_0 * c_A;

        /* Velocity: driven and cross */
        const double k_4 = L * n_P8z_0 * c_P8;

        /* Position: driven and cross */
        const double k_30 = p_P8z_0 * s_P8;
        const double k_31 = k_1 * k3;
        const double k_32 = L * n_P8z_0 * c_A;
        const double k_33 = -L * c_P5;

        /* Unit loads: case 1 */
        const double M_z5_1 = -s_P8 * k_85;
        const double M_z4_1 = -k_1 * k4;
        const double M_y2_1 = k_30 + M_z5_1;
        const double M_z2_1 = -k_31 - M_z4_1;

        /* Unit loads: case 6 */
        const double t2 = 1.0 / c_P5;
        const double M_P5V_6 = 2.0 * k_33 * t2;
        const double M_y9_6 = c_A * k_85;
        const double M_z9_6 = -0.5 * L * c_P5;
        const double M_AU_11 = -s_P5 * M_P5V_6;
        const double k_34 = -c_P5 * M_P5V_6;
        const double M_y8_6 = -M_y9_6 - M_AU_11;
        const double M_z8_6 = -M_z9_6 - k_34;
        const double M_z_11_6 = 0.5 * L + M_P5V_6;

        /* Unit loads: case 11 */
        const double R_AY_11 = -v_3x * c_P5;
        const double M_AV_11 = c_P5 * k_30;
        const double T_3_11 = -v_3x * k_33;
        const double M_y3_11 = M_y9_6 - k_35;
        const double M_z3_11 = -0.5 * L * R_AY_11;
        const double k_36 = M_y9_6 + M_y3_11;
        const double M_z2_11 = k_36 + k_86;
        const double M_z1_11 = T_3_11 + M_z3_11;

        /* Unit loads: case 13 */
        const double R_AY_13 = -v_3x * s_P5;
        const double M_AV_13 = s_P5 * k_30;
        const double T_3_13 = -v_3x * k_32;
        const double M_y3_13 = -k_4 - M_z9_6;
        const double M_z3_13 = -0.5 * L * R_AY_13;
        const double k_37 = M_y3_13 - M_z9_6;
        const double M_z2_13 = k_37 + c_P8 * k_85;
        const double M_z1_13 = T_3_13 + M_z3_13;

        /* Flexibility coefficients */
        const double k_38 = -k2 * f_N5 * k_1;
        const double k_39 = -n_P8z_0 * f_Vy5 * s_P8;
        const double k_40 = -k_85 * f_Mz5 * s_P8;
        const double k_41 = p_P8z_0 * f_T3 * s_P8;
        const double k_42 = -k3 * f_Mz5 * k_1;
        const double k_43 = -k2 * f_Vy5 * k_1;
        const double k_44 = -x_P5 * f_T3;
        const double k_45 = -k4 * f_Mz5 * k_1;
        const double k_46 = M_y2_1 * f_Mz5;
        const double k_47 = M_z2_1 * f_Mz5;
        const double k_49 = n_P8z_0 * f_N5 * s_P8;
        const double k_50 = k3 * f_T3 * k_1;
        const double k_51 = p_P8z_0 * f_Mz5 * s_P8;
        const double k_52 = k_1 * f_T3;
        const double k_54 = -k2 * f_T3 * k_1;
        const double k_55 = s_P8 * k_88;
        const double k_56 = -k2 * f_Mz5 * k_1;
        const double k_57 = n_P8z_0 * f_T3 * s_P8;
        const double k_58 = -c_P5 * f_Vy5;
        const double k_59 = -n_P8z_0 * f_Vy5 * c_A;
        const double k_60 = k_85 * f_Mz5 * c_A;
        const double k_61 = -c_P5 * k_48;
        const double k_62 = M_y8_6 * f_Mz5;
        const double k_63 = M_z8_6 * f_Mz5;
        const double delta_10_11 = M_P5V_6 * f_Mz5;
        const double k_67 = -R_AY_11 * f_Vy5;
        const double k_68 = T_3_11 * f_T3;
        const double k_69 = M_y3_11 * f_Mz5;
        const double k_70 = -R_AY_11 * k_48;
        const double k_71 = -n_P8z_0 * f_N5 * c_A;
        const double k_73 = M_z2_11 * f_Mz5;
        const double k_74 = M_z1_11 * f_Mz5;
        const double k_75 = x_P5 * f_Mz5;
        const double k_76 = n_P8z_0 * f_N5 * c_P8;
        const double k_77 = -R_AY_13 * f_Vy5;
        const double k_78 = T_3_13 * f_T3;
        const double k_79 = M_y3_13 * f_Mz5;
        const double k_80 = -R_AY_13 * k_48;
        const double k_81 = -c_P5 * f_N5;
        const double k_82 = n_P8z_0 * f_Vy5 * c_P8;
        const double k_83 = M_z2_13 * f_Mz5;
        const double k_84 = M_z1_13 * f_Mz5;
        const double t3 = M_y2_1 * k_46;
        const double t4 = M_z2_1 * k_47;
        const double t5 = M_z4_1 * k_45;
        const double t6 = 4.0 * v_3x;
        const double t7 = k10 - 2.0 * (c_P2 * k_38 + c_P2 * k_43 + x_P5 * k_44) + t3;
        const double t8 = t4 + t7 + t5 + k_30 * k_41 - k_31 * k_42 + 3.0 * M_z5_1 * k_40;
        const double delta_11 = k_39 * t6 + t8;
        const double t9 = v_3x * k_38 + v_3x * k_43 - k_1 * k_44;
        const double t10 = 4.0 * c_P2;
        const double t11 = -3.0 * M_z4_1;
        const double t12 = 2.0 * t9 - M_y2_1 * k_47 - k_30 * k_42 - k_31 * k_41 + M_z2_1 * k_46;
        const double delta_12 = -M_z5_1 * k_45 - t12 - k_39 * t10 - k_40 * t11;
        const double delta_13 = k_1 * k11 + M_z2_1 * k_53;
        const double t13 = c_P2 * k_41 + c_P2 * k_46 - c_P2 * k_40 - v_3x * k_42 - v_3x * k_45;
        const double delta_14 = t13 - v_3x * k_47;
        const double t14 = -c_P2 * k_45;
        const double t15 = -c_P2 * k_47;
        const double t16 = -v_3x * k_46;
        const double t17 = v_3x * k_40;
        const double delta_15 = c_P2 * k_42 - k12 - t14 - t15 + v_3x * k_41 - t16 - t17;
        const double t18 = -2.0 * R_AY_11;
        const double t19 = -M_y3_11 * k_42 - M_z2_11 * k_47 - M_z3_11 * k_46 + c_P5 * k15 - T_3_11 * k_41;
        const double delta_1_11 = T_3_11 * k_44 - t19 - k_1 * k14 - M_z3_11 * k_40 - k_39 * t18;
        const double t20 = 2.0 * c_P2;
        const double t21 = t9 + M_z4_1 * k_46 + M_z5_1 * k_47 + x_P5 * k_42 - M_z4_1 * k_40;
        const double delta_1_12 = t21 - k_1 * k_41 + k_39 * t20;
        const double t22 = -2.0 * R_AY_13;
        const double t23 = c_A * k16 - M_y3_13 * k_42 - M_z2_13 * k_47 - M_z3_13 * k_46 - T_3_13 * k_41;
        const double t24 = t23 - T_3_13 * k_44 - w_3x * k_38 - w_3x * k_43 + M_z3_13 * k_40;
        const double delta_1_13 = -k_39 * t22 - t24;
        const double t25 = -v_3x * k_49;
        const double t26 = k_1 * k_52;
        const double t27 = v_3x * k_39;
        const double t28 = M_z5_1 * k_40;
        const double t29 = k10 + t3 + t4 + 2.0 * (t25 + t26 + t27) + t28 + k_30 * k_51;
        const double delta_22 = k_31 * k_50 + t29 - k_43 * t10 - k_45 * t11;
        const double delta_23 = s_P8 * k17 + M_y2_1 * k_53;
        const double delta_24 = k12 + t14 + t15 + t16 + t17 + c_P2 * k_50 - v_3x * k_51;
        const double t30 = -M_y3_11 * k_51 - M_z2_11 * k_46 - T_3_11 * k_50 - T_3_11 * k_52 + s_P8 * k18;
        const double delta_2_11 = -M_z3_11 * k_45 - t30 - M_z3_11 * k_47 - k_43 * t18;
        const double t31 = t5 + k15 + t25 + t26 + t27 - M_z5_1 * k_46 - x_P5 * k_51;
        const double delta_2_12 = -M_z4_1 * k_47 - t31 - k_1 * k_50 + k_43 * t20;
        const double t32 = T_3_13 * k_52;
        const double t33 = w_3x * k_49;
        const double t34 = -M_z3_13 * k_45;
        const double t35 = -w_3x * k_39;
        const double t36 = M_y3_13 * k_51 + M_z2_13 * k_46 + T_3_13 * k_50 + t32 + t33 + t34;
        const double delta_2_13 = t36 - M_z3_13 * k_47 + t35 - k_43 * t22;
        const double delta_34 = s_P8 * k19;
        const double delta_35 = -k_1 * k20;
        const double delta_3_11 = M_z2_11 * k_53 + c_A * k21 - M_y3_11 * k_48;
        const double delta_3_12 = -k_85 * k_53 * s_P8 - x_P5 * k_48;
        const double delta_3_13 = M_z2_13 * k_53 - M_y3_13 * k_48 - c_P5 * k22;
        const double t37 = -2.0 * k_54 - 2.0 * k_56;
        const double delta_44 = 2.0 * f_Mz5 + c_P2 * t37 + k_55 * t6;
        const double delta_45 = v_3x * t37 - k_55 * t10;
        const double delta_4_11 = -M_y3_11 * k_55 - M_z2_11 * k_55 - M_z3_11 * k_56 - T_3_11 * k_54;
        const double delta_4_12 = k_1 * k_54 - k_48 - M_z4_1 * k_56 - M_z5_1 * k_55 - x_P5 * k_55;
        const double delta_4_13 = -M_y3_13 * k_55 - M_z2_13 * k_55 - M_z3_13 * k_56 - T_3_13 * k_54;
        const double delta_55 = 2.0 * f_Mz5 + v_3x * (2.0 * k_55 - 2.0 * k_57) - k_56 * t10;
        const double delta_5_11 = M_z3_11 * k_55 - k_61 - M_y3_11 * k_56 - M_z2_11 * k_56 - T_3_11 * k_57;
        const double delta_5_12 = M_z4_1 * k_55 + k_1 * k_57 - M_z5_1 * k_56 - x_P5 * k_56;
        const double delta_5_13 = M_z3_13 * k_55 - k_60 - M_y3_13 * k_56 - M_z2_13 * k_56 - T_3_13 * k_57;
        const double t38 = -c_P5 * k_58;
        const double t39 = s_P5 * k_59;
        const double t40 = 2.0 * (t38 + t39);
        const double t41 = M_y8_6 * k_62;
        const double t42 = M_y9_6 * k_60;
        const double t43 = M_z8_6 * k_63;
        const double t44 = M_z9_6 * k_61;
        const double delta_66 = k23 + t40 + M_P5V_6 * delta_10_11 + t41 + t42 + t43 + t44 - M_z_11_6 * delta_10_12;
        const double delta_67 = M_P5V_6 * k_48 - k24;
        const double t45 = -c_P5 * k_61;
        const double t46 = c_P5 * k_63;
        const double t47 = -s_P5 * k_60;
        const double t48 = s_P5 * k_62;
        const double delta_6_10 = k12 - delta_10_11 + t45 - t46 + t47 - t48;
        const double t49 = -M_y9_6 * k_62;
        const double t50 = -M_z9_6 * k_63;
        const double delta_6_11 = -t38 - k25 - t39 - M_P5V_6 * k_53 + t49 + t50;
        const double delta_88 = t40 + k27 + t41 + t42 + t43 + t44;
        const double delta_89 = -t45 - k28 + t46 - t47 + t48;
        const double delta_8_13 = -t38 - k29 - t39 + t49 + t50;
        const double t51 = 2.0 * (t38 + t44 + M_z3_11 * k_70 + T_3_11 * k_68 + s_P5 * k_71);
        const double t52 = t41 + k32 + t42 + t51 + 3.0 * (t39 - R_AY_11 * k_67) + M_y3_11 * k_69;
        const double delta_11_11 = M_z1_11 * k_74 + t52 + M_z2_11 * k_73;
        const double t53 = 3.0 * c_P2;
        const double t54 = delta_7_11 + 2.0 * (k_1 * k_68 - M_z4_1 * k_70) - M_z2_1 * k_74 - M_z5_1 * k_73;
        const double delta_11_12 = x_P5 * k_69 - t54 + s_P8 * k33 - k_67 * t53;
        const double t55 = -c_P5 * k_71 - s_P5 * k_58 + M_y9_6 * k_61 + M_z3_13 * k_70 + T_3_13 * k_68;
        const double t56 = 3.0 * (R_AY_13 * k_67 + c_P5 * k_59) - 2.0 * t55 - M_y3_13 * k_69;
        const double t57 = t56 - M_z1_13 * k_74 - M_z2_13 * k_73 + M_z8_6 * k_62 + M_z9_6 * k_60;
        const double delta_11_13 = c_P8 * k33 - t57;
        const double t58 = t4 + k34 + t27 + t28 + 2.0 * (t5 + t25 + t26) + x_P5 * k_75;
        const double delta_12_12 = t58 - k_43 * t53;
        const double t59 = t35 + 2.0 * (t32 + t33 + t34) - M_y3_13 * k_75 - M_z1_13 * k_47;
        const double delta_12_13 = M_z2_13 * k_40 - t59 - 3.0 * R_AY_13 * k_43;
        const double t60 = t39 + t42 - c_P5 * k_81 - w_3x * k_76 + M_z3_13 * k_80 + T_3_13 * k_78;
        const double t61 = t43 + k35 + t44 + 2.0 * t60 + 3.0 * (t38 - R_AY_13 * k_77);
        const double delta_13_13 = M_y3_13 * k_79 + t61 + M_z1_13 * k_84 + M_z2_13 * k_83 - w_3x * k_82;

        /* Compatibility */
        const double k_90 = delta_67 * k37;
        const double k_93 = delta_6_10 - delta_67 * k_91;
        const double k_95 = delta_10_11 - delta_7_11 * k_91;
        const double k_96 = k_95 * k38;
        const double k_97 = delta_13 * k37;
        const double k_98 = delta_23 * k37;
        const double k_99 = k19 * k37 * s_P8;
        const double k_100 = -k20 * k37 * k_1;
        const double k_101 = delta_3_11 * k37;
        const double k_102 = delta_3_12 * k37;
        const double k_103 = delta_3_13 * k37;
        const double k_104 = delta_88 + L * delta_89;
        const double k_105 = delta_8_13 + L * delta_9_13;
        const double k_106 = delta_66 - L * k_93 - delta_67 * k_90;
        const double k_107 = delta_6_11 - L * k_95 - delta_67 * k_92;
        const double t62 = -1.0 / k_106;
        const double k_108 = -delta_7_11 * t62;
        const double k_109 = delta_11 - delta_13 * k_97;
        const double k_110 = delta_12 - delta_23 * k_97;
        const double k_111 = delta_14 - delta_34 * k_97;
        const double k_112 = delta_15 - delta_35 * k_97;
        const double k_113 = delta_1_11 - delta_3_11 * k_97;
        const double k_114 = delta_1_12 - delta_3_12 * k_97;
        const double k_115 = delta_1_13 - delta_3_13 * k_97;
        const double t63 = 1.0 / k_109;
        const double k_116 = k_110 * t63;
        const double k_117 = k_111 * t63;
        const double k_118 = k_112 * t63;
        const double k_119 = k_113 * t63;
        const double k_120 = k_114 * t63;
        const double k_121 = k_115 * t63;
        const double k_122 = delta_22 - delta_23 * k_98 - k_110 * k_116;
        const double k_123 = delta_24 - delta_34 * k_98 - k_111 * k_116;
        const double k_124 = -delta_14 - delta_35 * k_98 - k_112 * k_116;
        const double k_125 = delta_2_11 - delta_3_11 * k_98 - k_113 * k_116;
        const double k_126 = delta_2_12 - delta_3_12 * k_98 - k_114 * k_116;
        const double k_127 = delta_2_13 - delta_3_13 * k_98 - k_115 * k_116;
        const double t64 = -1.0 / k_122;
        const double k_128 = -k_123 * t64;
        const double k_129 = -k_124 * t64;
        const double k_130 = -k_125 * t64;
        const double k_131 = -k_126 * t64;
        const double k_132 = -k_127 * t64;
        const double k_133 = delta_44 - delta_34 * k_99 - k_111 * k_117 - k_123 * k_128;
        const double k_134 = delta_45 - delta_35 * k_99 - k_112 * k_117 - k_124 * k_128;
        const double k_135 = delta_4_11 - delta_3_11 * k_99 - k_113 * k_117 - k_125 * k_128;
        const double k_136 = delta_4_12 - delta_3_12 * k_99 - k_114 * k_117 - k_126 * k_128;
        const double k_137 = delta_4_13 - delta_3_13 * k_99 - k_115 * k_117 - k_127 * k_128;
        const double t65 = 1.0 / k_133;
        const double k_138 = k_134 * t65;
        const double k_139 = k_135 * t65;
        const double k_140 = k_136 * t65;
        const double k_141 = k_137 * t65;
        const double k_142 = delta_55 - delta_35 * k_100 - k_112 * k_118 - k_124 * k_129 - k_134 * k_138;
        const double k_143 = delta_5_11 - delta_3_11 * k_100 - k_113 * k_118 - k_125 * k_129 - k_135 * k_138;
        const double k_144 = delta_5_12 - delta_3_12 * k_100 - k_114 * k_118 - k_126 * k_129 - k_136 * k_138;
        const double k_145 = delta_5_13 - delta_3_13 * k_100 - k_115 * k_118 - k_127 * k_129 - k_137 * k_138;
        const double t66 = -1.0 / k_142;
        const double k_146 = -k_143 * t66;
        const double k_147 = -k_144 * t66;
        const double k_148 = -k_145 * t66;
        const double t67 = delta_7_11 * k_92 - delta_11_11 - 0.5 * k_107 + delta_3_11 * k_101 + k_113 * k_119;
        const double k_149 = -k_125 * k_130 - t67 - k_135 * k_139 - k_143 * k_146 - k_95 * k_96;
        const double t68 = delta_11_12 + k39 - delta_3_12 * k_101 - k_114 * k_119 - k_126 * k_130 - k_136 * k_139;
        const double k_150 = t68 - k_144 * k_146;
        const double t69 = delta_3_13 * k_101 - delta_11_13 + k_115 * k_119 + k_127 * k_130 + k_137 * k_139;
        const double k_151 = -k_145 * k_146 - t69;
        const double t70 = -1.0 / k_149;
        const double k_152 = -k_150 * t70;
        const double k_153 = -k_151 * t70;
        const double t71 = -delta_12_12 - 0.5 * delta_7_12 + delta_3_12 * k_102 - delta_7_11 * delta_7_11 * t62 + k_114 * k_120;
        const double k_154 = -k_126 * k_131 - t71 - k_136 * k_140 - k_144 * k_147 - k_150 * k_152;
        const double t72 = delta_12_13 - delta_3_13 * k_102 - k_115 * k_120 - k_127 * k_131 - k_137 * k_140;
        const double k_155 = t72 - k_145 * k_147 - k_151 * k_152;
        const double t73 = 1.0 / k_154;
        const double k_156 = k_155 * t73;
        const double t74 = delta_9_13 * k_89 - delta_13_13 - 0.5 * k_105 + delta_3_13 * k_103 + k_115 * k_121;
        const double t75 = -k_127 * k_132 - t74 - k_137 * k_141 - k_145 * k_148 - k_151 * k_153;
        const double k_157 = t75 - k_155 * k_156;

        /* Reactions: driven and cross */
        const double M_P5V_0 = -M * s_P5 * t2;
        const double M_P2U_0 = s_P5 * M_P5V_0 - M * c_P5;

        /* Reactions: driver */
        const double M_driveA_0 = c_P2 * M_P2U_0;
        const double M_AU_0 = -v_3x * M_P2U_0;

        /* Flexibility coefficients: loads */
        const double k_158 = -f_T3 * M_driveA_0;
        const double k_159 = -f_Mz5 * M_AU_0;
        const double k_160 = -f_Mz5 * M_driveA_0;
        const double k_161 = f_Mz5 * M_P2U_0;
        const double k_163 = f_Mz5 * M_P5V_0;
        const double delta_10 = M_y2_1 * k_160 + M_z2_1 * k_159 + k_30 * k_158 - k_31 * k_159;
        const double delta_20 = M_y2_1 * k_159 + k_31 * k_158 + k_30 * k_159 - M_z2_1 * k_160 - delta_10_12 * M_P2U_0;
        const double delta_30 = delta_10_12 * M_AU_0;
        const double delta_40 = c_P2 * k_158 - k_161 + c_P2 * k_160 - 2.0 * v_3x * k_159;
        const double delta_50 = v_3x * k_158 + v_3x * k_160 + t20 * k_159;
        const double delta_60 = M_P5V_6 * k_163 + M_y8_6 * k_161 + M_z_11_6 * k_163;
        const double delta_70 = delta_10_12 * M_P5V_0;
        const double delta_80 = -k40 - M_z8_6 * k_161;
        const double delta_90 = k41 - c_P5 * k_161;
        const double delta_100 = -2.0 * f_Mz5 * M_P5V_0 - s_P5 * k_161;
        const double t76 = delta_70 + M_y3_11 * k_159 + M_y8_6 * k_159 + M_z2_11 * k_159 + M_z3_11 * k_160;
        const double delta_110 = T_3_11 * k_158 + t76 - M_y9_6 * k_161;
        const double t77 = -M_z4_1 * k_160 - M_z5_1 * k_159 - x_P5 * k_159 - k_48 * M_P2U_0 + k_1 * k_158;
        const double delta_120 = -M_P5V_0 * k42 - t77;
        const double t78 = k43 + M_y3_13 * k_159 + M_z2_13 * k_159 + M_z3_13 * k_160 + M_z9_6 * k_161;
        const double delta_130 = T_3_13 * k_158 + t78 - M_z8_6 * k_159;

        /* Compatibility */
        const double k_165 = delta_10_12 * k_91 * M_P5V_0 - delta_100;
        const double k_166 = -delta_80 - L * delta_90;
        const double k_167 = k_90 * delta_70 - delta_60 - L * k_165;
        const double k_168 = k_97 * delta_30 - delta_10;
        const double k_169 = k_98 * delta_30 - delta_20 - k_116 * k_168;
        const double k_170 = k_99 * delta_30 - delta_40 - k_117 * k_168 - k_128 * k_169;
        const double k_171 = k_100 * delta_30 - delta_50 - k_118 * k_168 - k_129 * k_169 - k_138 * k_170;
        const double t79 = delta_110 - 0.5 * k_167 - k_101 * delta_30 - delta_10_12 * k_92 * M_P5V_0 + k_119 * k_168;
        const double k_172 = -k_130 * k_169 - t79 - k_139 * k_170 - k_146 * k_171 - k_96 * k_165;
        const double t80 = -delta_120 - 0.5 * delta_10_12 * M_P5V_0 + k_102 * delta_30 - k_108 * k_167 - k_120 * k_168;
        const double k_173 = t80 - k_131 * k_169 - k_140 * k_170 - k_147 * k_171 - k_152 * k_172;
        const double t81 = delta_130 - 0.5 * k_166 - k_103 * delta_30 - k_89 * delta_90 + k_121 * k_168;
        const double t82 = k_132 * k_169 + t81 + k_141 * k_170 + k_148 * k_171 + k_153 * k_172;
        const double k_174 = -k_156 * k_173 - t82;
        const double X_13 = k_174 / k_157;
        const double X_12 = t73 * k_173 - k_156 * X_13;
        const double X_11 = -t70 * k_172 - k_152 * X_12 - k_153 * X_13;
        const double X_5 = -t66 * k_171 - k_146 * X_11 - k_147 * X_12 - k_148 * X_13;
        const double X_4 = t65 * k_170 - k_139 * X_11 - k_140 * X_12 - k_141 * X_13 - k_138 * X_5;
        const double t83 = -t64 * k_169 - k_130 * X_11 - k_131 * X_12 - k_132 * X_13 - k_128 * X_4;
        const double X_2 = t83 - k_129 * X_5;
        const double t84 = k_119 * X_11 - t63 * k_168 + k_120 * X_12 + k_121 * X_13 + k_116 * X_2;
        const double X_1 = -k_117 * X_4 - t84 - k_118 * X_5;
        const double X_6 = 0.5 * X_11 - t62 * k_167 - k_108 * X_12;
        const double X_8 = 0.5 * X_13 + k_166 / k_104;
        const double t85 = -k_97 * X_1 - k_101 * X_11 - k_102 * X_12 - k_103 * X_13 - k_98 * X_2;
        const double X_3 = t85 - k_99 * X_4 - k_100 * X_5 - delta_10_12 * k37 * M_AU_0;
        const double X_10 = k38 * k_165 - L * X_6 - k_96 * X_11;
        const double X_7 = 0.5 * X_12 - k_91 * X_10 - k_92 * X_11 - k_90 * X_6 - delta_10_12 * k37 * M_P5V_0;
        const double X_9 = L * X_8 - k_89 * X_13 - k36 * delta_90;

        /* Superposition */
        const double M_P5U = M + X_9 + L * X_13 - 2.0 * L * X_8;
        const double M_P5V = M_P5V_0 - X_10 + L * X_11 + M_P5V_6 * X_6;
        const double M_P2U = M_P2U_0 - X_4 + L * X_12 - 2.0 * L * X_2;
        const double M_P8V = M_P5V_0 - 2.0 * L * X_12;
        const double M_AU = M_AU_0 + M_AU_11 * X_11 - k_34 * X_13;
        const double R_P2X = c_P5 * X_11 - X_1 + s_P5 * X_13;
        const double M_P2V = k_33 * X_11 - X_5 + k_32 * X_13 + 2.0 * L * X_1;
        const double R_P2Y = X_12 - X_2;
        const double R_P5X = X_11 - X_6;
        const double R_P5Z = X_13 - X_8;
        const double R_AX = n_P8x_0 * X_11 + v_3x * X_12 + w_3x * X_13;
        const double R_AY = R_AY_11 * X_11 + R_AY_13 * X_13 + c_P2 * X_12;
        const double R_AZ = c_P5 * X_13 - s_P5 * X_11;
        const double M_AV = M_AV_11 * X_11 + M_AV_13 * X_13 + k_31 * X_12;
        const double M_P8U = 2.0 * L * X_13;

        /* Compatibility */
        const double k_175 = -c_P2 * X_1 - v_3x * X_2;
        const double k_177 = -c_P2 * X_4 - v_3x * X_5;

        /* Superposition */
        const double k_181 = -c_P2 * R_P2X - v_3x * R_P2Y;
        const double k_183 = -c_P2 * M_P2U - v_3x * M_P2V;

        /* Results: joints */
        const double R_Ay = c_A * R_AY - s_A * R_AZ;
        const double R_Az = s_A * R_AY + c_A * R_AZ;
        const double M_Ay = c_A * M_AU - s_A * M_AV;
        const double M_Az = s_A * M_AU + c_A * M_AV;
        const double t86 = -s_A * X_3;
        const double R_P2y = u_2y * R_P2X + c_P8 * R_P2Y + t86;
        const double t87 = -c_A * X_3;
        const double R_P2z = u_2z * R_P2X + v_3z * R_P2Y - t87;
        const double M_P2y = u_2y * M_P2U + c_P8 * M_P2V;
        const double M_P2z = u_2z * M_P2U + v_3z * M_P2V;
        const double R_P3y = t86 + u_2y * X_1 + c_P8 * X_2;
        const double R_P3z = u_2z * X_1 - t87 + v_3z * X_2;
        const double M_P3y = u_2y * X_4 + c_P8 * X_5;
        const double M_P3z = u_2z * X_4 + v_3z * X_5;
        const double t88 = v_3x * X_7;
        const double R_P5x = n_P8x_0 * R_P5X + w_3x * R_P5Z + t88;
        const double t89 = -c_P8 * X_7;
        const double R_P5y = -t89 - s_P8 * R_P5Z;
        const double t90 = v_3z * X_7;
        const double R_P5z = n_P8z_0 * R_P5X + w_3z * R_P5Z + t90;
        const double M_P5x = w_3x * M_P5V - n_P8x_0 * M_P5U;
        const double M_P5y = -s_P8 * M_P5V;
        const double M_P5z = w_3z * M_P5V - n_P8z_0 * M_P5U;
        const double R_P6x = t88 + n_P8x_0 * X_6 + w_3x * X_8;
        const double R_P6y = -t89 - s_P8 * X_8;
        const double R_P6z = t90 + n_P8z_0 * X_6 + w_3z * X_8;
        const double M_P6x = w_3x * X_10 + n_P8x_0 * X_9;
        const double M_P6y = -s_P8 * X_10;
        const double M_P6z = w_3z * X_10 + n_P8z_0 * X_9;
        const double M_P8x = v_3x * M_P8U + w_3x * M_P8V;
        const double M_P8y = c_P8 * M_P8U - s_P8 * M_P8V;
        const double M_P8z = v_3z * M_P8U + w_3z * M_P8V;

        /* Requirements: each is 0 if it holds, and otherwise NaN */
        const double check_4 = require(0.0 <= N_P8);  /* Or else: Joint 'P5' cannot close */
        /* Or else: The branch is not known here */
        const double check_5 = require((lowest <= theta_1) & (theta_1 <= highest));
        const double failed = k60 + check_4 + check_5;

        /* The outputs. Their sum is NaN if any is. */
        double sum = 0.0;
        sum += out[0 * n + i] = checked(M_driveA_0, failed); /* A.drive */
        sum += out[1 * n + i] = checked(R_AX, failed); /* A.Fx */
        sum += out[2 * n + i] = checked(R_Ay, failed); /* A.Fy */
        sum += out[3 * n + i] = checked(R_Az, failed); /* A.Fz */
        sum += out[4 * n + i] = checked(M_driveA_0, failed); /* A.Mx */
        sum += out[5 * n + i] = checked(M_Ay, failed); /* A.My */
        sum += out[6 * n + i] = checked(M_Az, failed); /* A.Mz */
        sum += out[7 * n + i] = checked(-k_181, failed); /* P2.Fx */
        sum += out[8 * n + i] = checked(R_P2y, failed); /* P2.Fy */
        sum += out[9 * n + i] = checked(R_P2z, failed); /* P2.Fz */
        sum += out[10 * n + i] = checked(-k_183, failed); /* P2.Mx */
        sum += out[11 * n + i] = checked(M_P2y, failed); /* P2.My */
        sum += out[12 * n + i] = checked(M_P2z, failed); /* P2.Mz */
        sum += out[13 * n + i] = checked(-k_175, failed); /* P3.Fx */
        sum += out[14 * n + i] = checked(R_P3y, failed); /* P3.Fy */
        sum += out[15 * n + i] = checked(R_P3z, failed); /* P3.Fz */
        sum += out[16 * n + i] = checked(-k_177, failed); /* P3.Mx */
        sum += out[17 * n + i] = checked(M_P3y, failed); /* P3.My */
        sum += out[18 * n + i] = checked(M_P3z, failed); /* P3.Mz */
        sum += out[19 * n + i] = checked(R_P5x, failed); /* P5.Fx */
        sum += out[20 * n + i] = checked(R_P5y, failed); /* P5.Fy */
        sum += out[21 * n + i] = checked(R_P5z, failed); /* P5.Fz */
        sum += out[22 * n + i] = checked(M_P5x, failed); /* P5.Mx */
        sum += out[23 * n + i] = checked(M_P5y, failed); /* P5.My */
        sum += out[24 * n + i] = checked(M_P5z, failed); /* P5.Mz */
        sum += out[25 * n + i] = checked(R_P6x, failed); /* P6.Fx */
        sum += out[26 * n + i] = checked(R_P6y, failed); /* P6.Fy */
        sum += out[27 * n + i] = checked(R_P6z, failed); /* P6.Fz */
        sum += out[28 * n + i] = checked(M_P6x, failed); /* P6.Mx */
        sum += out[29 * n + i] = checked(M_P6y, failed); /* P6.My */
        sum += out[30 * n + i] = checked(M_P6z, failed); /* P6.Mz */
        sum += out[31 * n + i] = checked(R_AX, failed); /* P8.Fx */
        sum += out[32 * n + i] = checked(R_Ay, failed); /* P8.Fy */
        sum += out[33 * n + i] = checked(R_Az, failed); /* P8.Fz */
        sum += out[34 * n + i] = checked(M_P8x, failed); /* P8.Mx */
        sum += out[35 * n + i] = checked(M_P8y, failed); /* P8.My */
        sum += out[36 * n + i] = checked(M_P8z, failed); /* P8.Mz */
        missing |= sum != sum;
    }
    return missing != 0;
}

/* The node so many steps from the assembly pose: N_P8, square_2, doubts. */
static void cardan_step(double offset, const cardan_parameters *p, const double *before,
    const double *earlier, double *next)
{
    const double alpha = p->alpha;
    const double L = p->L;
    const double n_P8x_0 = cosine(alpha);
    const double n_P8z_0 = -sine(alpha);
    const double p_P8z_0 = 2.0 * L * n_P8z_0;
    const double k1 = -2.0 * L * n_P8x_0 * n_P8z_0;
    const double k2 = n_P8x_0 / L;
    const double N_P8_before = before[0];
    const double square_2_before = before[1];
    const double doubts_before = before[2];
    const double N_P8_earlier = earlier[0];
    const double square_2_earlier = earlier[1];
    const double theta_1 = 0.01 + 0.04908738521234052 * offset;
    const double c_A = cosine(theta_1);
    const double s_A = sine(theta_1);
    const double z_P2 = L * c_A;
    const double A_P8 = -L * L * s_A;
    const double B_P8 = -L * (k1 - n_P8x_0 * (z_P2 - p_P8z_0));
    const double N_P8 = A_P8 * A_P8 + B_P8 * B_P8;
    const double t1 = 1.0 / sqrt(N_P8);
    const double s_P8 = -A_P8 * t1;
    const double k_1 = c_A * (L * s_A + B_P8 * t1 * L) - s_A * (p_P8z_0 - L * n_P8x_0 * s_P8 - p_P8z_0 + z_P2);
    const double c_P5 = k2 * k_1 + n_P8z_0 * s_P8 * s_A * n_P8z_0;
    const double square_2_kept = choose(0.0 <= N_P8, c_P5 * c_P5, NAN);
    next[0] = N_P8;
    next[1] = square_2_kept;
    next[2] = doubts_before + dips(N_P8_earlier, N_P8_before, N_P8) + dips(square_2_earlier, square_2_before, square_2_kept);
}

static void cardan_summary(const cardan_parameters *p, const double *first, const double *home, const double *last,
    double *motion)
{
    (void)p;
    const double doubts_first = first[2];
    const double N_P8_home = home[0];
    const double square_2_home = home[1];
    const double N_P8_last = last[0];
    const double square_2_last = last[1];
    const double doubts_last = last[2];
    const double repeat = choose((!(1e-05 * fabs(N_P8_home) < fabs(N_P8_home - N_P8_last))) &
        (!(1e-05 * fabs(square_2_home) < fabs(square_2_home - square_2_last))), 6.283185307179586, 0.0);
    const double highest = choose(0.0 < repeat, INFINITY, 6.244097921967246);
    const double lowest = choose(doubts_first + doubts_last == 0.0, choose(0.0 < repeat, -INFINITY,
        -6.224097921967246), NAN);
    motion[0] = lowest;
    motion[1] = highest;
}

/* Follows the branch of any design both ways from the assembly pose. */
enum { BELOW = 128, ABOVE = 128, COLUMNS = 3 };
static void cardan_trace(const cardan_parameters *p, double *motion, double *nodes)
{
    static const double seed[] = {
        NAN, NAN, 0.0
    };
    double *const home = nodes + BELOW * COLUMNS;
    cardan_step(0.0, p, seed, seed, home);
    for (int k = 1; k <= ABOVE; k++)
        cardan_step(k, p, home + (k - 1) * COLUMNS, home + (k > 1 ? k - 2 : 0) * COLUMNS,
            home + k * COLUMNS);
    for (int k = -1; k >= -BELOW; k--)
        cardan_step(k, p, home + (k + 1) * COLUMNS, home + (k + 2) * COLUMNS, home + k * COLUMNS);
    cardan_summary(p, nodes, home, home + ABOVE * COLUMNS, motion);
}

int cardan_sweep(size_t n, const double *positions, const cardan_parameters *p, double *out)
{
    const double *motion = MOTION;
    if (!p) p = &cardan_defaults;
    double traced_motion[2], traced_nodes[(BELOW + 1 + ABOVE) * COLUMNS];
    if (p->alpha != cardan_defaults.alpha ||
        p->L != cardan_defaults.L) {
        cardan_trace(p, traced_motion, traced_nodes);
        motion = traced_motion;
    }
    return cardan_formulas(n, positions, out, p, motion);
}

int cardan(double position, const cardan_parameters *p, double *out)
{
    return cardan_sweep(1, &position, p, out);
}

int cardan_self_test(void)
{
    static const double positions[] = {1.006, 2.43, 4.734};
    static const double expected[][OUTPUTS] = {
        {-0.9328365344645, -5.056744796964, -2.469676219, 1.291286697731, -0.9328365344645, 0.08854495938234,
         0.08791858087111, 1.172340081195, 1.424636749203, 4.842706782686, -0.1703988122351, 0.02996859254238,
         0.04729508290372, -6.229084878159, -3.894312968203, -3.551420084956, -0.1661916898913, -0.02416323193955,
         -0.03813332428563, -2.041413406975, 3.4347378439, -2.594385604718, -0.1839851429031, 0.05840562520858,
         0.06921506924701, -3.01533138999, -5.9044140629, 3.885672302449, -0.1363748281546, -0.02969870628275,
         0.09755466870588, -5.056744796964, -2.469676219, 1.291286697731, 0.08136944245997, 0.07428912534856,
         0.1409360085242},
        {-1.010984913731, 5.977931592413, -2.602810024845, -1.613643529491, -1.010984913731, -0.09503523112669,
         -0.06341443924873, 5.911998806438, -5.379566306209, 2.70978386835, -0.1740448846451, 0.03375677697578,
         -0.02910852796555, 0.06593278597513, 2.776756281363, -4.323427397842, -0.1907434862886, -0.05678769718025,
         0.04896813083359, 2.115511033263, 2.45684799896, 4.055864157418, -0.1877405163175, -0.05160304018925,
         0.04854867073442, 3.862420559151, -5.059658023805, -5.66950768691, -0.1341653933855, 0.0328390350356,
         0.1155434229393, 5.977931592413, -2.602810024845, -1.613643529491, 0.0112090915444, -0.0976913138239,
         0.01941471606159},
        {-0.8661265161444, 0.2244913785019, -2.281028305685, -0.05431601735267, -0.8661265161444, -0.00428548486273,
         0.2261014715731, -4.184765369728, -1.040821880427, -4.639469400797, -0.1562143252532, 0.000121119152188,
         -0.005603636389287, 4.40925674823, -1.240206425259, 4.585153383445, -0.1563055517061, 0.0002181413513159,
         -0.0100924155442, 0.1276776692648, -6.466041719927, -0.1511756676302, -0.1382633485761, 0.001335247789285,
         0.07985524207878, 0.09681370923704, 4.185013414241, 0.09685965027753, -0.1742365187233, -0.003095440960353,
         0.1005285949361, 0.2244913785019, -2.281028305685, -0.05431601735267, 0.1367605859812, -0.002978610338116,
         0.2368762833923},
    };
    static const double allowed[OUTPUTS] = {
        1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09,
        1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09,
        1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09, 1e-09
    };
    int misses = 0;
    for (int i = 0; i < 3; i++) {
        double out[OUTPUTS];
        cardan(positions[i], NULL, out);
        for (int output = 0; output < OUTPUTS; output++)
            misses += !(fabs(out[output] - expected[i][output]) <= allowed[output]);
    }
    return misses;
}
