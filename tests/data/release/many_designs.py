from concurrent.futures import ThreadPoolExecutor

import numpy as np

from symmech import studies
from symmech.derivations.ratchet import m

kernel = m.derive().compile(["A.drive"])
grid = {"x_D": np.linspace(0.14, 0.2, 61)[:, None], "y_D": np.linspace(0.22, 0.3, 81)}
with ThreadPoolExecutor(2) as pool:
    found = studies.scan(kernel, grid, "A.drive", executor=pool, chunk=1000)
assert found["A.drive"].peak.shape == (61, 81) and found.assembled.all()

least = min(np.nanmin(part["A.drive"].peak) for part in studies.scan_chunks(kernel, grid, "A.drive", chunk=1000))
assert least == found["A.drive"].peak.min()
