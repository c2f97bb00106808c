/* symmech wrote these formulas of ratchet. They are C99, and need only libm: no heap, and no state.
 *
 * Conventions
 *     The position is the angle of joint A. Units are those of the model, and angles are radians. A joint's wrench
 *     is what its first body exerts on its second, about the second body's point, in ground axes; "local" ones are
 *     in the second body's axes. Variables have the derivation's names; t1 and k1 are shared parts.
 *     Bodies: 0 ground, 1 crank, 2 coupler, 3 rocker
 * Parameters
 *     a = 0.06, b = 0.3, c = 0.182, x_D = 0.17, y_D = 0.26, m_1 = 2.81, m_2 = 2, m_3 = 2.5, I_1 = 0.005,
 *     I_2 = 0.013, I_3 = 0.007, omega = 3.58979, M_R = 2600
 * Outputs
 *     Moment: A.drive
 *     Force: A.Fx, A.Fy, B.Fx, B.Fy, C.Fx, C.Fy, D.Fx, D.Fy
 * Assembly
 *     The results are those of the assembly that moves on from the pose at 26.93 deg. At the defaults its motion
 *     repeats after 360 deg, apart from any steady advance.
 *     When a, b, c, x_D or y_D is changed, the branch is traced anew, in 256 steps. It holds for any values,
 *     unless the linkage then comes so close to lying flat that those steps cannot tell (some 3 deg). Such a
 *     branch is in doubt, and gives no values at all. The other parameters may have any valid value.
 * Cost
 *     136 operations for each position, and 28 for each set of parameters.
 *     A trace takes 5 kB of stack, and is made in each call whose parameters need it.
 */
#ifndef SYMMECH_ratchet_H
#define SYMMECH_ratchet_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ratchet_parameters {
    double a;
    double b;
    double c;
    double x_D;
    double y_D;
    double m_1;
    double m_2;
    double m_3;
    double I_1;
    double I_2;
    double I_3;
    double omega;
    double M_R;
} ratchet_parameters;

extern const ratchet_parameters ratchet_defaults;

/* The outputs' names, in the order of the results. */
enum { ratchet_output_count = 9 };
extern const char *const ratchet_outputs[ratchet_output_count];

/* Fills out[output]. A null pointer stands for the default parameters.
 * Returns 0, or 1 if an output has no value, as out of reach. That output is then NaN. */
int ratchet(double position, const ratchet_parameters *p, double *out);

/* The same for n positions. Fills out[output * n + i], which must not overlap the positions. */
int ratchet_sweep(size_t n, const double *positions, const ratchet_parameters *p, double *out);

/* Returns 0 if this target reproduces values that the formulas gave in 20 digits, or else how many it misses. */
int ratchet_self_test(void);

#ifdef __cplusplus
}
#endif

#endif
