from scipy import stats

from symmech import studies
from symmech.derivations.ratchet import m

study = studies.tolerances(m, {"a": 1e-4, "b": (0, 3e-4), "x_D": stats.uniform(-2e-4, 4e-4)}, "A.drive")
print(study)
band = study["A.drive"]
low, high = band.worst_case
assert (low <= band.nominal).all() and (band.nominal <= high).all()
assert next(iter(band.contributors)) == "a"

import symmech as sm

shaft = sm.Mechanism.planar("shaft in three bearings")
points = {"A": (0, 0), "B": (0.3, 0), "C": (0.6, 0)}
ground, bar = shaft.ground(points), shaft.body("bar", points)
shaft.beam(bar, ["A", "B", "C"], sm.Section.circle(0.03, E=2.1e11, G=8.1e10))
for name in points:
    shaft.revolute(name, ground, bar)

loads = studies.misfit_loads(shaft)
print(loads)
assert round(loads.allowed("B.offset_y", "B.F", 100) * 1e6) == 54  # 54 µm out of line add 100 N

both = studies.tolerances(shaft, {"A.offset_y": 5e-5, "B.offset_y": 5e-5}, "B.Fy")
assert round(both["B.Fy"].contributors["B.offset_y"], 3) == 0.8
