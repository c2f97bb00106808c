"""Jobs that must start in a new process. Each prints its measurements as JSON."""

import json
import runpy
import sys
import time
import warnings
from importlib import import_module

import numpy as np

from benchmarks.harness import peak_bytes


def baseline() -> dict[str, float]:
    from sympy_fourbar import build

    start = time.process_time()
    build()
    return {"seconds": time.process_time() - start}


def derive(name: str) -> dict[str, float]:
    import symmech.derivation  # noqa: F401  (imports are not timed here, as they are not for the baseline)
    from benchmarks.machines import machine

    model, start = machine(name), time.process_time()
    model.derive()
    return {"seconds": time.process_time() - start}


def size(name: str) -> dict[str, float]:
    from benchmarks.machines import machine

    machine("chain1").derive()  # or the imports would count as the derivation's memory
    model, derivations = machine(name), []
    memory = peak_bytes(lambda: derivations.append(model.derive()))
    return {"bytes": memory, "operations": derivations[0].compile().operations}


def first_sweep(name: str, tool: str) -> dict[str, float]:
    """From a derivation to its first numbers, with whatever must be imported for that."""
    from benchmarks.machines import CARDAN_OUTPUTS, RATCHET_OUTPUTS, machine

    warnings.simplefilter("ignore")
    positions = np.linspace(-0.3, 0.8, 3600) if name == "delta_robot" else np.linspace(0, 2 * np.pi, 3600)
    outputs = {"ratchet": RATCHET_OUTPUTS, "cardan": CARDAN_OUTPUTS}.get(name)
    model, before = machine(name), time.process_time()
    derivation, start = model.derive(), time.process_time()
    if tool == "symmech":
        derivation.compile(outputs).sweep(positions)
    elif tool == "lambdify":
        import_module("lambdify_steps").build(derivation, outputs)(positions)
    else:
        import_module("casadi_steps").build(derivation, outputs, len(positions))(positions)
    return {"seconds": time.process_time() - start, "deriving": start - before}


def first_call(path: str) -> dict[str, float]:
    """Of a module with a function `sweep`. Importing numba is not timed."""
    import_module("numba")
    start = time.process_time()
    runpy.run_path(path)["sweep"](np.linspace(0, 2 * np.pi, 3600))
    return {"seconds": time.process_time() - start}


if __name__ == "__main__":
    jobs = {job.__name__: job for job in (baseline, derive, size, first_sweep, first_call)}
    print(json.dumps(jobs[sys.argv[1]](*sys.argv[2:])))
