import numpy as np
from symmech.derivations.ratchet import m

d = m.derive()
k = d.compile(["A.drive", "C.F", "D.position"])  # or d.compile() for every output

angles = np.linspace(0, 2 * np.pi, 360, endpoint=False)
result = k.sweep(angles, M_R=2000)
print(result["A.drive"].max())

result.write_csv("ratchet.csv")
result = k.sweep(angles, out=result, M_R=2600)

cranks, pivots = np.array([0.05, 0.06, 0.3])[:, None], np.linspace(0.15, 0.19, 5)
designs = k.summary(angles, unreachable="nan", a=cranks, x_D=pivots)
print(designs["A.drive"].peak.shape)  # (3, 5)
print(designs.assembled[:, 0])  # [True, True, False]
print(list(designs.reasons()))  # ["Joint 'C' cannot close"]

print(k.reach().period)  # 2π; a kite or a gear train may need several turns
rocking = k.reach(a=0.2)
print(rocking.limited, np.degrees([rocking.low, rocking.high]))
result = k.sweep(rocking.positions(200), a=0.2)

import numba

at = k.function("omega", M_R=2000)


@numba.njit
def power(angle, speed):
    return at(angle, speed)[0] * speed


print(power(1.0, 3.5))

import runpy

d.write_kernel("ratchet_kernel.py", k.outputs)
print(runpy.run_path("ratchet_kernel.py")["sweep"](angles)["A.drive"].max())
