"""What kernels cost for each position, and how costs grow with the job."""

import math
import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from sympy.core.cache import clear_cache

import symmech as sm
from benchmarks.harness import afresh, duration, figure, peak_bytes, race
from benchmarks.machines import CARDAN_OUTPUTS, RATCHET_OUTPUTS, continuous_beam, machine
from benchmarks.targets import POSITIONS, Row
from symmech.kernels.schedule import Part, schedule_of
from symmech.numeric.specify import procedure_for

KERNEL_HEADER = ("Kernel", "Outputs", "Operations", "Time per position")
GROWTH_HEADER = ("Job", "Measure", "Usual", "Ten times", "Ratio")


def kernels() -> Iterator[Row]:
    chosen = {"ratchet": RATCHET_OUTPUTS, "cardan": CARDAN_OUTPUTS}
    for name in "ratchet", "shaper", "cardan", "packer", "press", "triad", "tabled_cam":
        derivation = machine(name).derive()
        reactions = [out for out in derivation.outputs if re.fullmatch(r"\w+\.([FM][xyz]|drive)", out)]
        for title, outputs in ("reactions", chosen.get(name, reactions)), ("everything", None):
            yield costs(f"{name}, {title}", derivation.compile(outputs))


def costs(title: str, kernel: Any) -> Row:
    (seconds,) = race(lambda: kernel.sweep(POSITIONS), seconds=0.5)
    return title, str(len(kernel.outputs)), f"{kernel.operations:,}", duration(seconds / len(POSITIONS))


def grown(job: str, measure: str, usual: float, tenfold: float) -> Row:
    shown = {"time": duration, "memory": lambda size: f"{figure(size / 1e6)} MB"}.get(measure, "{:,}".format)
    return job, measure, shown(usual), shown(tenfold), f"{tenfold / usual:.1f}×"


def both(job: str, usual: Callable[[], object], tenfold: Callable[[], object]) -> Iterator[Row]:
    yield grown(job, "time", *race(usual, tenfold))
    yield grown(job, "memory", peak_bytes(usual), peak_bytes(tenfold))


def growth() -> Iterator[Row]:
    job, names = "Chain of 4 and 40 dyads (target: at most 15×)", ("chain4", "chain40")
    rounds = [[afresh("derive", name)["seconds"] for name in names] for _ in range(2)]
    yield grown(job, "time", *map(min, zip(*rounds)))
    small, large = (afresh("size", name) for name in names)
    yield grown(job, "operations", small["operations"], large["operations"])
    yield grown(job, "memory", small["bytes"], large["bytes"])

    kernel = machine("ratchet").derive().compile(RATCHET_OUTPUTS)
    few, many = (np.linspace(0, 7, count) for count in (10**6, 10**7))
    yield from both(
        "Sweep of 10⁶ and 10⁷ positions, 72 bytes each", lambda: kernel.sweep(few), lambda: kernel.sweep(many)
    )
    designs = [np.linspace(0.16, 0.18, count) for count in (10**4, 10**5)]
    yield from both(
        "Summary of 10⁴ and 10⁵ designs", *(lambda x=x: kernel.summary(POSITIONS[::10], x_D=x) for x in designs)
    )

    def tabled(rows: int) -> object:
        m, angles = sm.Mechanism.planar("tabled"), np.linspace(0, 2 * np.pi, rows)
        crank = m.body("crank", {"A": (0, 0)})
        joint = m.revolute("A", m.ground({"A": (0, 0)}), crank)
        m.drive(joint)
        m.torque(crank, sm.Table(angles, np.cos(angles))(joint.position))
        return m.derive().compile(["A.drive"]).sweep(POSITIONS)

    yield from both("Load table of 10⁴ and 10⁵ rows, model to result", lambda: tabled(10**4), lambda: tabled(10**5))

    for method, spans in ("stiffness", (14, 131)), ("force", (4, 40)):
        job = f"Beam of {spans[0]} and {spans[1]} spans, method `{method}`" + " (target: at most 15×)" * (
            method == "force"
        )
        yield from both(job, *(lambda n=n, method=method: derived_anew(continuous_beam(n), method) for n in spans))
        programs = (continuous_beam(n).derive(method=method).program for n in spans)
        schedules = (schedule_of(procedure_for(program, None), math.inf) for program in programs)
        yield grown(job, "operations", *(schedule.operations(*Part) for schedule in schedules))


def derived_anew(m: Any, method: str) -> object:
    clear_cache()
    return m.derive(method=method)
