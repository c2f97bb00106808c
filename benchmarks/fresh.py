"""Jobs that must start in a new process. Each prints its measurements as JSON."""

import json
import sys
import time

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
    from symmech.kernels.module import module_of

    machine("chain1").derive()  # or the imports would count as the derivation's memory
    model, derivations = machine(name), []
    memory = peak_bytes(lambda: derivations.append(model.derive()))
    return {"bytes": memory, "operations": module_of(derivations[0].program, None).facts["operations"]}


def first_result(name: str) -> dict[str, float]:
    start = time.perf_counter()
    from benchmarks.machines import machine

    derivation = machine(name).derive()
    derived = time.perf_counter()
    derivation.compile().sweep([0.5])
    return {"seconds": time.perf_counter() - start, "compiling": time.perf_counter() - derived}


if __name__ == "__main__":
    jobs = {"baseline": baseline, "derive": derive, "size": size, "first_result": first_result}
    print(json.dumps(jobs[sys.argv[1]](*sys.argv[2:])))
