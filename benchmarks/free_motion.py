"""Andrews' squeezer against Exudyn at the same error: python -m benchmarks.free_motion"""

import time
from collections.abc import Iterator

import numpy as np
from symmech.derivations.squeezer import MOTOR, m

from benchmarks.harness import print_table, race
from benchmarks.targets import HEADER, Row, faster, ratio
from symmech import studies

DURATION, ERROR = 0.03, 1e-6
# The crank's angle and speed after that time, from the Test Set for IVP Solvers (Mazzia and Magherini), "andrews".
PUBLISHED = np.array([15.81077119629904, 1139.920302151208])


def error(state: object) -> float:
    return float(abs(np.divide(state, PUBLISHED) - 1).max())  # type: ignore[call-overload]


def squeezer() -> Iterator[Row]:
    import exudyn_planar

    def ours(tolerance: float) -> list[float]:
        motion = studies.simulate(derivation, MOTOR, [DURATION], tolerance=tolerance)
        return [motion["O.position"][0], motion["O.rate"][0]]

    start = time.process_time()
    derivation = m.derive()
    ours(1e-6)
    first = time.process_time() - start
    # All finer tolerances must meet the error too, so that no lucky one counts.
    tolerances = 10.0 ** -np.arange(5, 12)
    tolerance = tolerances[max((i + 1 for i, each in enumerate(tolerances) if error(ours(each)) > ERROR), default=0)]
    peer, steps = exudyn_planar.build(derivation, MOTOR), {}
    for method in exudyn_planar.METHODS:
        count = 4000
        while (missed := error(peer(DURATION, count, method)["k1"]) / ERROR) > 1:
            count = round(1.02 * count * missed**0.5)  # both methods are of the second order
        steps[method] = count
    theirs = [lambda method=method: peer(DURATION, steps[method], method) for method in steps]
    mine, *others = race(lambda: ours(tolerance), *theirs, clock=time.process_time)
    best, method = min(zip(others, steps))
    baseline = f"Exudyn, {method}, {steps[method]:,} steps"
    yield faster(f"Squeezer, 30 ms to an error of {ERROR:g} (tolerance {tolerance:g})", mine, baseline, best, 10)
    yield ratio("The same, with the derivation and the compilation", first, baseline, best)


if __name__ == "__main__":
    print_table("Free motion", HEADER, squeezer())
