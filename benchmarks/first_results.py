"""How long a user waits for a first result. Every job runs in a new process with an empty cache."""

import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import ROOT, afresh, environment_with
from benchmarks.machines import RATCHET_OUTPUTS, machine
from benchmarks.targets import Row, at_most, ratio

ROUNDS = 3


def best(*jobs: tuple[str, ...]) -> list[float]:
    """The jobs take turns, and each one's shortest time counts."""
    return [min(runs) for runs in zip(*([afresh(*job)["seconds"] for job in jobs] for _ in range(ROUNDS)))]


def compiling() -> Iterator[Row]:
    for name, outputs in ("ratchet", "nine outputs"), ("cardan", "36 reactions"):
        ours, lambdified, peer = best(*(("first_sweep", name, tool) for tool in ("symmech", "lambdify", "casadi")))
        work = f"`compile` and first sweep: {name}, {outputs}"
        yield at_most(work, ours, "`lambdify` of the steps", lambdified, 3)
        yield ratio(work, ours, "CasADi of the steps, not compiled", peer)
    titles = {"delta_robot": "delta robot", "crankshaft": "crankshaft on five bearings", "triad": "triad"}
    for name, title in (titles | {"tabled_cam": "cam with tables and friction"}).items():
        run = min((afresh("first_sweep", name, "symmech") for _ in range(ROUNDS)), key=lambda run: run["seconds"])
        yield ratio(f"The same for all outputs: {title}", run["seconds"], "its `derive()`", run["deriving"])


def processes() -> Iterator[Row]:
    def whole(*arguments: str) -> float:
        with tempfile.TemporaryDirectory() as folder:
            paths = f"{ROOT}:{ROOT / 'benchmarks' / 'baselines'}"
            environment, before = environment_with(folder, PYTHONPATH=paths), _children()
            subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, check=True, capture_output=True)
            return _children() - before

    commands = ("-m", "symmech", "run", "ratchet"), ("-c", "import sympy_fourbar; sympy_fourbar.build()")
    ours, theirs = (min(runs) for runs in zip(*([whole(*command) for command in commands] for _ in range(ROUNDS))))
    yield at_most("`symmech run ratchet`, whole process", ours, "a process that derives it by hand in SymPy", theirs, 2)

    with tempfile.TemporaryDirectory() as folder:
        written = machine("ratchet").derive().write_kernel(Path(folder) / "ratchet_kernel.py", RATCHET_OUTPUTS)
        handwritten = ROOT / "benchmarks" / "baselines" / "handwritten_fourbar.py"
        ours, theirs = best(("first_call", str(written)), ("first_call", str(handwritten)))
    yield at_most("Written ratchet, import and first sweep", ours, "tuned by hand", theirs, 3)


def _children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime
