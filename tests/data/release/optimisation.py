from math import radians

from symmech import studies
from symmech.derivations.ratchet import m

best = studies.optimise(
    m,
    minimise="A.drive.peak",
    bounds={"a": (0.04, 0.08), "b": (0.2, 0.4), "x_D": (0.1, 0.25), "y_D": (0.18, 0.32)},
    constraints={"D.position.swing": (0.690336, None), "C.transmission": (radians(40), radians(140))},
)
print(best)
assert round(best.before["A.drive.peak"], 2) == 968.39 and round(best.objective, 2) == 812.55
