/* symmech wrote these formulas of cardan. They are C99, and need only libm: no heap, and no state.
 *
 * Conventions
 *     The position is the angle of joint A. Units are those of the model, and angles are radians. A joint's wrench
 *     is what its first body exerts on its second, about the second body's point, in ground axes; "local" ones are
 *     in the second body's axes. Variables have the derivation's names; t1 and k1 are shared parts.
 *     Bodies: 0 ground, 1 driver, 2 cross, 3 driven
 * Parameters
 *     alpha = 0.523598775598299, L = 0.06, d = 0.02, E = 210000000000, G = 81000000000, M = 1
 * Outputs
 *     Moment: A.drive, A.Mx, A.My, A.Mz, P2.Mx, P2.My, P2.Mz, P3.Mx, P3.My, P3.Mz, P5.Mx, P5.My, P5.Mz, P6.Mx,
 *     P6.My, P6.Mz, P8.Mx, P8.My, P8.Mz
 *     Force: A.Fx, A.Fy, A.Fz, P2.Fx, P2.Fy, P2.Fz, P3.Fx, P3.Fy, P3.Fz, P5.Fx, P5.Fy, P5.Fz, P6.Fx, P6.Fy, P6.Fz,
 *     P8.Fx, P8.Fy, P8.Fz
 * Assembly
 *     The results are those of the assembly that moves on from the pose at 0.57 deg. At the defaults its motion
 *     repeats after 360 deg, apart from any steady advance.
 *     When alpha or L is changed, the branch is traced anew, in 256 steps. It holds for any values, unless the
 *     linkage then comes so close to lying flat that those steps cannot tell (some 3 deg). Such a branch is in
 *     doubt, and gives no values at all. The other parameters may have any valid value.
 * Cost
 *     1205 operations for each position, and 292 for each set of parameters.
 *     A trace takes 7 kB of stack, and is made in each call whose parameters need it.
 */
#ifndef SYMMECH_cardan_H
#define SYMMECH_cardan_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct cardan_parameters {
    double alpha;
    double L;
    double d;
    double E;
    double G;
    double M;
} cardan_parameters;

extern const cardan_parameters cardan_defaults;

/* The outputs' names, in the order of the results. */
enum { cardan_output_count = 37 };
extern const char *const cardan_outputs[cardan_output_count];

/* Fills out[output]. A null pointer stands for the default parameters.
 * Returns 0, or 1 if an output has no value, as out of reach. That output is then NaN. */
int cardan(double position, const cardan_parameters *p, double *out);

/* The same for n positions. Fills out[output * n + i], which must not overlap the positions. */
int cardan_sweep(size_t n, const double *positions, const cardan_parameters *p, double *out);

/* Returns 0 if this target reproduces values that the formulas gave in 20 digits, or else how many it misses. */
int cardan_self_test(void);

#ifdef __cplusplus
}
#endif

#endif
