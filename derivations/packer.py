"""Cam-driven packet former in five builds that differ only in what their pairs can carry.

The layout and the counts of redundant constraints follow the NAGEMA PA1 butter packer.
Its dimensions are not published: these are representative values, not the machine's.

Run this file to compare the builds pair by pair. With a file name as its argument, it also plots Mz in both guides.
"""

import math
import sys
from typing import Any, NamedTuple

import numpy as np
from sympy import Expr, Piecewise, pi, sin

import symmech as sm
from symmech import studies

UNITS = "SI"
CAVEAT = "The dimensions are representative, not those of the real packer."

Y = (0, 1, 0)
BENDING = ("Mx", "My")
BALL_AT_E = {"E": BENDING}
ROUND_GUIDE = {"F": ("Mz",)}
LOOSE_SECOND_GUIDE = {"F2": ("Fx", "Fy", *BENDING)}
CROWNED_ROLLER = {"B": ("Fz", "My")}


def cycloid(u: Expr) -> Expr:
    return u - sin(2 * pi * u) / (2 * pi)


def packer(name: str, releases: dict[str, tuple[str, ...]]) -> sm.Mechanism:
    m = sm.Mechanism.spatial(f"{name} (representative dimensions)", gravity=(0, -9.81, 0))
    omega, swing, d_shaft, d_arm, d_rod = m.parameters(omega=10.472, swing=0.4, d_shaft=0.035, d_arm=0.025, d_rod=0.02)
    m_2, m_3, m_4, E, G = m.parameters(m_2=3.0, m_3=0.6, m_4=4.0, E=2.1e11, G=8.1e10)
    shaft, arm, rod = (sm.Section.circle(d, E=E, G=G) for d in (d_shaft, d_arm, d_rod))

    guide = sm.Axis((0.45, 0, 0.15), Y)
    ground = m.ground({"A": (0, 0, 0), "C": (0.16, 0, 0), "F": guide, "F2": guide})
    cam = m.body("cam", {"A": (0, 0, 0), "B": (0, 0, 0.06)})
    follower = m.body("follower", {
        "C": (0, 0, 0), "H1": (0, 0, 0.06), "H2": (0, 0, 0.12), "B": (-0.085, 0.085, 0.06),
        "G2": (0.05, 0, 0.12), "D": (0.25, 0, 0.12),
    }, mass=m_2, com="G2", inertia=(0.008, 0.024, 0.022))
    link = m.body("link", {"D": (0, 0, 0), "G3": (0.1, 0, 0), "E": (0.2, 0, 0)},
                  mass=m_3, com="G3", inertia=(0.00005, 0.002, 0.002))
    slider = m.body("slider", {
        "E": (-0.04, 0, -0.03), "T": (0, 0, 0), "F": sm.Axis((0, -0.06, 0), Y), "F2": sm.Axis((0, -0.2, 0), Y),
        "K": (0, -0.28, 0), "P": (0.05, -0.28, 0.06),
    }, mass=m_4, com="P")

    m.beam(cam, ["A", "B"], shaft)
    m.beam(follower, ["C", "H1", "H2"], shaft)
    m.beam(follower, ["H1", "B"], arm)
    m.beam(follower, ["H2", "G2", "D"], arm)
    m.beam(link, ["D", "G3", "E"], rod)
    m.beam(slider, ["E", "T", "F", "F2", "K", "P"], rod)

    A = m.revolute("A", ground, cam)
    C = m.revolute("C", ground, follower)
    m.revolute("D", follower, link)
    u = A.position / (2 * pi / 3)  # rise 120, dwell 60, return 120, dwell 60 degrees
    lift = Piecewise((cycloid(u), u < 1), (1, u < 1.5), (1 - cycloid(u - 1.5), u < 2.5), (0, True))
    pairs = {
        "B": m.cam("B", A, C, law=swing * (0.5 - lift), roller=0.016, flanged=True, conjugate=True),
        "E": m.revolute("E", link, slider),
        "F": m.prismatic("F", ground, slider),
        "F2": m.cylindrical("F2", ground, slider),
    }
    for pair, components in releases.items():
        m.release(pairs[pair], *components)

    m.drive(A, speed=omega)
    m.assemble(at=0, near={"E": (0.41, -0.15, 0.12)})
    return m


m = a = packer("packer_a", {})
b = packer("packer_b", BALL_AT_E | ROUND_GUIDE)
c = packer("packer_c", BALL_AT_E)
d = packer("packer_d", BALL_AT_E | ROUND_GUIDE | LOOSE_SECOND_GUIDE)
base = packer("packer_0", BALL_AT_E | ROUND_GUIDE | LOOSE_SECOND_GUIDE | CROWNED_ROLLER)

BUILDS = {"a": a, "b": b, "c": c, "d": d, "base": base}
PAIRS = ("A", "B", "C", "D", "E", "F", "F2")
SPEEDS = [rpm * math.pi / 30 for rpm in (80, 100, 120)]


class Finding(NamedTuple):
    """One of the paper's findings, whether this model bears it out, and what the model gives."""

    claim: str
    holds: bool
    evidence: str

    def __str__(self) -> str:
        return f"{self.claim}: {'borne out' if self.holds else 'not borne out'}. {self.evidence}."


def compare_builds() -> Any:
    """Each pair's force and moment at each speed, with the strain energy of bending alone, as in the paper."""
    derivations = {label: build.derive(energy="bending") for label, build in BUILDS.items()}
    outputs = [*(f"{pair}.{kind}" for kind in "FM" for pair in PAIRS), "F.Mz", "F2.Mz", "C.position"]
    return studies.compare(derivations, outputs, parameters={"omega": SPEEDS})


def findings(comparison: Any) -> list[Finding]:
    """The paper's findings, tested at every speed. Forces and moments are judged apart, as they behave differently."""
    kinds = {"F": "force", "M": "moment"}
    return [
        *(_raised(comparison, kind, word) for kind, word in kinds.items()),
        _at_stroke_ends(comparison),
        *(_best(comparison, kind, word) for kind, word in kinds.items()),
    ]


def _peaks(comparison: Any, output: str, label: str) -> np.ndarray:
    return np.array([comparison.peaks(output, **case)[label] for case in comparison.cases])


def _exceeds(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    return one > other * (1 + 1e-6) + 1e-9


def _raised(comparison: Any, kind: str, word: str) -> Finding:
    peaks = {pair: [_peaks(comparison, f"{pair}.{kind}", label) for label in ("a", "base")] for pair in PAIRS}
    raised = [pair for pair, (most, least) in peaks.items() if _exceeds(most, least).all()]
    figures = ", ".join(f"{pair} {least[-1]:.4g} to {most[-1]:.4g}" for pair, (most, least) in peaks.items())
    return Finding(
        f"Redundancy raises the {word} in every pair but E",
        set(raised) == set(PAIRS) - {"E"},
        f"From the base system to build a it rises in {', '.join(raised)}. At the top speed: {figures}",
    )


def _at_stroke_ends(comparison: Any) -> Finding:
    """A peak counts as at an end if the follower is nearer to that than to the middle of its stroke."""
    shares = []
    for case in comparison.cases:
        for output in (f"{pair}.{kind}" for pair in PAIRS for kind in "FM"):
            for label, (_, values) in comparison.curves(output, **case).items():
                follower = comparison.curves("C.position", **case)[label][1]
                share = (follower[values.argmax()] - follower.min()) / np.ptp(follower)
                shares += [min(share, 1 - share)] if values.max() > 1e-9 else []
    near = sum(share < 0.25 for share in shares)
    evidence = (
        f"{near} of {len(shares)} lie nearer to an end than to the middle, "
        f"at {min(shares):.0%} to {max(shares):.0%} of the stroke from it"
    )
    return Finding("The peaks fall near the stroke's ends", near == len(shares), evidence)


def _best(comparison: Any, kind: str, word: str) -> Finding:
    def beaten(output: str) -> bool:
        return any(_exceeds(_peaks(comparison, output, "d"), _peaks(comparison, output, o)).any() for o in "abc")

    worse = [pair for pair in PAIRS if beaten(f"{pair}.{kind}")]
    evidence = f"Another build has less in {', '.join(worse)}" if worse else "No other build has less in any pair"
    return Finding(f"Of builds a to d, d has the least {word}", not worse, evidence)


def plot_guides(comparison: Any) -> Any:
    """A figure of Mz in the two guides, with a row for each speed."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 7), layout="constrained")
    rows = figure.subplots(len(comparison.cases), 2, sharex=True, sharey=True)
    for case, row in zip(comparison.cases, rows):
        for guide, ax in zip(("F", "F2"), row):
            curves = comparison.curves(f"{guide}.Mz", **case)
            for label, (positions, values) in curves.items():
                same = [other for other, (_, theirs) in curves.items() if np.allclose(values, theirs, atol=1e-6)]
                if label == same[0]:  # builds that coincide share a line
                    ax.plot(np.degrees(positions), values, label=", ".join(same))
            ax.set(title=f"Guide {guide}, {case['omega'] * 30 / math.pi:.0f} rpm", xticks=range(0, 361, 60))
            ax.grid(alpha=0.3)
            ax.legend(loc="upper right", fontsize="small")
    figure.supxlabel("cam angle (°)")
    figure.supylabel("Mz (N·m)")
    figure.suptitle(CAVEAT)
    return figure


if __name__ == "__main__":
    study = compare_builds()
    print(CAVEAT, study, *findings(study), sep="\n\n")
    for path in sys.argv[1:2]:
        plot_guides(study).savefig(path)
