/* symmech wrote these formulas of ratchet. ratchet.h has the conventions, the parameters and the outputs. */
#if defined(__FAST_MATH__)
#error "These formulas rely on NaN. Compile them without -ffast-math; -fno-math-errno is enough for speed."
#elif defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("no-trapping-math", "no-math-errno", "fp-contract=fast") /* so that a sweep is vectorised */
#endif

#include "ratchet.h"

#include <math.h>

#define OUTPUTS 9

const ratchet_parameters ratchet_defaults = {
    0.06, 0.3, 0.182, 0.17, 0.26, 2.81, 2.0, 2.5, 0.005, 0.013, 0.007, 3.58979, 2600.0
};

const char *const ratchet_outputs[OUTPUTS] = {
    "A.drive", "A.Fx", "A.Fy", "B.Fx", "B.Fy", "C.Fx", "C.Fy", "D.Fx", "D.Fy"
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
static int ratchet_formulas(size_t n, const double *restrict positions, double *restrict out,
    const ratchet_parameters *p, const double *motion)
{
    long long missing = 0;
    const double a = p->a;
    const double b = p->b;
    const double c = p->c;
    const double x_D = p->x_D;
    const double y_D = p->y_D;
    const double m_1 = p->m_1;
    const double m_2 = p->m_2;
    const double m_3 = p->m_3;
    const double I_1 = p->I_1;
    const double I_2 = p->I_2;
    const double I_3 = p->I_3;
    const double omega = p->omega;
    const double M_R = p->M_R;
    const double lowest = motion[0];
    const double highest = motion[1];
    const double k1 = c * c * 0.5 - b * b * 0.5;
    const double k2 = 1e-12 * fabs(omega);
    const double k3 = omega * omega * a;
    const double k4 = 0.5 * a * (omega * omega);
    const double k5 = 0.5 * b / b;
    /* Or else: A parameter's value is not valid */
    const double check_1 = require((0.0 <= m_1) & (0.0 <= I_1) & (0.0 <= m_2) & (0.0 <= I_2) & (0.0 <= m_3) &
        (0.0 <= I_3));

#if defined(__clang__)
#pragma clang loop vectorize(assume_safety)
#elif defined(__GNUC__)
#pragma GCC ivdep
#endif
    for (size_t i = 0; i < n; i++) {
        const double position = positions[i];
        const double theta_1 = position;

        /* Position: crank */
        const double c_1 = cosine(theta_1);
        const double s_1 = sine(theta_1);
        const double x_B = a * c_1;
        const double y_B = a * s_1;

        /* Position: rocker and coupler */
        const double t1 = x_D - x_B;
        const double A_D = -c * t1;
        const double t2 = y_D - y_B;
        const double B_D = -c * t2;
        const double C_D = k1 + t1 * t1 * 0.5 + t2 * t2 * 0.5;
        const double N_D = A_D * A_D + B_D * B_D;
        const double D_D = N_D - C_D * C_D;
        const double W_D = sqrt(D_D);
        const double t3 = 1.0 / N_D;
        const double c_3 = -t3 * (B_D * W_D - A_D * C_D);
        const double s_3 = t3 * (A_D * W_D + B_D * C_D);
        const double x_DC = c * c_3;
        const double x_C = x_D + x_DC;
        const double y_DC = c * s_3;
        const double y_C = y_D + y_DC;
        const double x_BC = x_C - x_B;
        const double y_BC = y_C - y_B;

        /* Velocity: rocker and coupler */
        const double v_Bx = -a * omega * s_1;
        const double v_By = a * omega * c_1;
        const double t4 = 1.0 / W_D;
        const double omega_2 = t4 * (x_DC * v_Bx + y_DC * v_By);
        const double omega_3 = t4 * (x_BC * v_Bx + y_BC * v_By);

        /* Acceleration: rocker and coupler */
        const double a_Bx = -c_1 * k3;
        const double a_By = -s_1 * k3;
        const double t5 = omega_3 * omega_3;
        const double t6 = omega_2 * omega_2;
        const double k_1 = a_Bx + x_DC * t5 - x_BC * t6;
        const double k_2 = a_By + y_DC * t5 - y_BC * t6;
        const double epsilon_2 = t4 * (x_DC * k_1 + y_DC * k_2);
        const double epsilon_3 = t4 * (x_BC * k_1 + y_BC * k_2);

        /* Loads: rocker */
        const double Q_3z = choose(omega_3 < -k2, M_R, 0.0);

        /* Loads: crank */
        const double x_G1 = 0.5 * a * c_1;
        const double y_G1 = 0.5 * a * s_1;
        const double a_G1y = -s_1 * k4;
        const double F_1x = m_1 * k4 * c_1;
        const double F_1y = -m_1 * (a_G1y + 9.81);

        /* Loads: coupler */
        const double x_B_G2 = x_BC * k5;
        const double y_B_G2 = y_BC * k5;
        const double a_G2x = a_Bx - epsilon_2 * y_B_G2 - t6 * x_B_G2;
        const double a_G2y = a_By + epsilon_2 * x_B_G2 - t6 * y_B_G2;
        const double F_2x = -m_2 * a_G2x;
        const double F_2y = -m_2 * (9.81 + a_G2y);
        const double T_2z = -I_2 * epsilon_2;

        /* Loads: rocker */
        const double x_D_G3 = 0.5 * c * c_3;
        const double y_D_G3 = 0.5 * c * s_3;
        const double a_G3x = -epsilon_3 * y_D_G3 - t5 * x_D_G3;
        const double a_G3y = epsilon_3 * x_D_G3 - t5 * y_D_G3;
        const double F_3x = -m_3 * a_G3x;
        const double F_3y = -m_3 * (9.81 + a_G3y);
        const double T_3z = -I_3 * epsilon_3;

        /* Reactions: rocker and coupler */
        const double k_3 = -Q_3z - T_3z + y_D_G3 * F_3x - x_D_G3 * F_3y;
        const double k_4 = y_B_G2 * F_2x - T_2z - x_B_G2 * F_2y;
        const double R_Cx = t4 * (x_BC * k_3 + x_DC * k_4);
        const double R_Cy = t4 * (y_BC * k_3 + y_DC * k_4);
        const double R_By = R_Cy - F_2y;
        const double R_Bx = R_Cx - F_2x;
        const double R_Dy = -F_3y - R_Cy;
        const double R_Dx = -F_3x - R_Cx;

        /* Reactions: crank */
        const double R_Ax = R_Bx - F_1x;
        const double R_Ay = R_By - F_1y;
        const double M_driveA = y_G1 * F_1x + x_B * R_By - x_G1 * F_1y - y_B * R_Bx;

        /* Requirements: each is 0 if it holds, and otherwise NaN */
        const double check_2 = require(0.0 <= D_D);  /* Or else: Joint 'C' cannot close */
        /* Or else: The branch is not known here */
        const double check_3 = require((lowest <= theta_1) & (theta_1 <= highest));
        const double failed = check_1 + check_2 + check_3;

        /* The outputs. Their sum is NaN if any is. */
        double sum = 0.0;
        sum += out[0 * n + i] = checked(M_driveA, failed); /* A.drive */
        sum += out[1 * n + i] = checked(R_Ax, failed); /* A.Fx */
        sum += out[2 * n + i] = checked(R_Ay, failed); /* A.Fy */
        sum += out[3 * n + i] = checked(R_Bx, failed); /* B.Fx */
        sum += out[4 * n + i] = checked(R_By, failed); /* B.Fy */
        sum += out[5 * n + i] = checked(R_Cx, failed); /* C.Fx */
        sum += out[6 * n + i] = checked(R_Cy, failed); /* C.Fy */
        sum += out[7 * n + i] = checked(R_Dx, failed); /* D.Fx */
        sum += out[8 * n + i] = checked(R_Dy, failed); /* D.Fy */
        missing |= sum != sum;
    }
    return missing != 0;
}

/* The node so many steps from the assembly pose: D_D, doubts. */
static void ratchet_step(double offset, const ratchet_parameters *p, const double *before,
    const double *earlier, double *next)
{
    const double a = p->a;
    const double b = p->b;
    const double c = p->c;
    const double x_D = p->x_D;
    const double y_D = p->y_D;
    const double k1 = c * c * 0.5 - b * b * 0.5;
    const double D_D_before = before[0];
    const double doubts_before = before[1];
    const double D_D_earlier = earlier[0];
    const double theta_1 = 0.47 + 0.04908738521234052 * offset;
    const double t1 = x_D - a * cosine(theta_1);
    const double A_D = -c * t1;
    const double t2 = y_D - a * sine(theta_1);
    const double B_D = -c * t2;
    const double C_D = k1 + t1 * t1 * 0.5 + t2 * t2 * 0.5;
    const double D_D = A_D * A_D + B_D * B_D - C_D * C_D;
    next[0] = D_D;
    next[1] = doubts_before + dips(D_D_earlier, D_D_before, D_D);
}

static void ratchet_summary(const ratchet_parameters *p, const double *first, const double *home, const double *last,
    double *motion)
{
    (void)p;
    const double doubts_first = first[1];
    const double D_D_home = home[0];
    const double D_D_last = last[0];
    const double doubts_last = last[1];
    const double repeat = choose(!(1e-05 * fabs(D_D_home) < fabs(D_D_home - D_D_last)), 6.283185307179586, 0.0);
    const double highest = choose(0.0 < repeat, INFINITY, 6.704097921967246);
    const double lowest = choose(doubts_first + doubts_last == 0.0, choose(0.0 < repeat, -INFINITY,
        -5.764097921967246), NAN);
    motion[0] = lowest;
    motion[1] = highest;
}

/* Follows the branch of any design both ways from the assembly pose. */
enum { BELOW = 128, ABOVE = 128, COLUMNS = 2 };
static void ratchet_trace(const ratchet_parameters *p, double *motion, double *nodes)
{
    static const double seed[] = {
        NAN, 0.0
    };
    double *const home = nodes + BELOW * COLUMNS;
    ratchet_step(0.0, p, seed, seed, home);
    for (int k = 1; k <= ABOVE; k++)
        ratchet_step(k, p, home + (k - 1) * COLUMNS, home + (k > 1 ? k - 2 : 0) * COLUMNS,
            home + k * COLUMNS);
    for (int k = -1; k >= -BELOW; k--)
        ratchet_step(k, p, home + (k + 1) * COLUMNS, home + (k + 2) * COLUMNS, home + k * COLUMNS);
    ratchet_summary(p, nodes, home, home + ABOVE * COLUMNS, motion);
}

int ratchet_sweep(size_t n, const double *positions, const ratchet_parameters *p, double *out)
{
    const double *motion = MOTION;
    if (!p) p = &ratchet_defaults;
    double traced_motion[2], traced_nodes[(BELOW + 1 + ABOVE) * COLUMNS];
    if (p->a != ratchet_defaults.a ||
        p->b != ratchet_defaults.b ||
        p->c != ratchet_defaults.c ||
        p->x_D != ratchet_defaults.x_D ||
        p->y_D != ratchet_defaults.y_D) {
        ratchet_trace(p, traced_motion, traced_nodes);
        motion = traced_motion;
    }
    return ratchet_formulas(n, positions, out, p, motion);
}

int ratchet(double position, const ratchet_parameters *p, double *out)
{
    return ratchet_sweep(1, &position, p, out);
}

int ratchet_self_test(void)
{
    static const double positions[] = {1.006, 2.43, 4.734};
    static const double expected[][OUTPUTS] = {
        {636.8080116293, -16147.85230802, -5640.809948519, -16147.27085144, -5667.458419924, -16146.20180181,
         -5685.79253995, 16145.38279991, 5709.52658553},
        {694.3160747549, -14497.6401456, -2764.932773761, -14498.46285541, -2791.78944965, -14499.4373719,
         -2811.278832246, 14499.92356928, 2836.271720732},
        {0.6043387706597, 9.401173017039, 44.94250071446, 9.424648098785, 16.29031465838, 9.219047438905,
         -4.434935270107, -8.94116131001, 29.37522894755},
    };
    static const double allowed[OUTPUTS] = {
        1e-07, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05, 1e-05
    };
    int misses = 0;
    for (int i = 0; i < 3; i++) {
        double out[OUTPUTS];
        ratchet(positions[i], NULL, out);
        for (int output = 0; output < OUTPUTS; output++)
            misses += !(fabs(out[output] - expected[i][output]) <= allowed[output]);
    }
    return misses;
}
