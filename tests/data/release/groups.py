import numpy as np

from symmech.derivations.triad import m

d = m.derive()
assert [group.kind for group in d.structure.groups] == ["driver", "triad"]

kernel = d.compile()
turn = np.linspace(0, 2 * np.pi, 361)
assert kernel.sweep(turn[200])["A.drive"] == kernel.sweep(turn)["A.drive"][200]
assert kernel.check()
