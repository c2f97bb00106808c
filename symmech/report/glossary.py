"""What a letter means. A report says it once, where the reader first meets the letter."""

from __future__ import annotations

from typing import NamedTuple

from symmech.symbolic.step import Name, Stage


class Entry(NamedTuple):
    """A sentence that explains these letters in the steps of these stages, or of any stage if there are none."""

    letters: str
    sentence: str
    stages: tuple[Stage, ...] = ()
    numbered: bool = False  # whether only those letters whose first index is a number


HAT = "A hat marks a velocity at a unit rate."
_PLACES = (Stage.GEOMETRY, Stage.POSITION)
_STRAINS = (Stage.UNIT_LOADS, Stage.FLEXIBILITY, Stage.STIFFNESS, Stage.RESULTS)
_ENTRIES = (
    Entry("x y z", "$x_P$ is a ground coordinate of point $P$, and $x_{PQ} = x_Q - x_P$."),
    Entry(
        "p", "$p$ is a point's place in its body's axes, or with a number for its index, that body's place.", _PLACES
    ),
    Entry("epsilon", r"$\varepsilon_{i,0}$ to $\varepsilon_{i,3}$ are the Euler parameters of body $i$.", _PLACES),
    Entry("n t", "$n$ is the unit vector of an axis or of a contact's normal, and $t$ lies across it.", _PLACES),
    Entry("r phi", r"$r$ is an arc's radius and $\varphi$ its angle.", (Stage.GEOMETRY,)),
    Entry("l", "$l$ is a length."),
    Entry("c s", "$c$ and $s$ are the cosine and the sine of a body's or a joint's angle.", (Stage.POSITION,)),
    Entry("u v w", "$u_i, v_i, w_i$ are the unit vectors of the axes of body $i$.", _PLACES, numbered=True),
    Entry("W", "$W$ is a root whose sign selects the assembly.", (Stage.POSITION,)),
    Entry("sigma", r"The sign $\sigma$ changes where the links lie flat.", (Stage.POSITION,)),
    Entry("sigma", r"The sign $\sigma$ tells which flank or side bears.", (Stage.GEOMETRY, Stage.FRICTION)),
    Entry("i j", "$i$ and $j$ are the first two derivatives of a law by its own angle."),
    Entry("kappa", r"$\kappa$ is the curvature of a cam's pitch curve."),
    Entry("psi", r"$\psi$ is the pressure angle."),
    Entry("v", "$v_P$ is the velocity of point $P$.", (Stage.POSITION, Stage.VELOCITY, Stage.LOADS, Stage.RESULTS)),
    Entry("a", "$a_P$ is the acceleration of point $P$, and $G_i$ the centre of mass of body $i$."),
    Entry("F", "$F_i$ is the weight and the inertia force of body $i$.", (Stage.LOADS,)),
    Entry("T", "$T_i$ is the inertia torque of body $i$.", (Stage.LOADS,)),
    Entry("H", "$H_i$ is the angular momentum of body $i$, in its own axes.", (Stage.LOADS,)),
    Entry("P", "$P$ is an applied force.", (Stage.LOADS,)),
    Entry("Q", "$Q_i$ is a torque applied to body $i$.", (Stage.LOADS,)),
    Entry("mu", r"$\mu_i$ is the mass of bar $i$ for each unit of length.", (Stage.LOADS,)),
    Entry("epsilon", r"$\varepsilon_i$ is the free strain of bar $i$.", (Stage.LOADS,)),
    Entry("S d", "$S$ is a spring's force and $d$ its span.", (Stage.LOADS,)),
    Entry("w W", "$w$ is a line load and $W$ its resultant.", (Stage.LOADS,)),
    Entry("f", "$f$ is a compliance: the strain under a unit of the force in its index.", _STRAINS),
    Entry("xi", r"$\xi$ is the small motion that strains and misfits add to a joint's, with the driver held."),
    Entry(
        "N V T",
        "$N$, $V$, $T$ and $M$ are a bar's section forces: at the named end, or else at its middle or an arc's start.",
        _STRAINS,
    ),
    Entry("sigma", r"$\sigma$ is the peak of von Mises' stress in a bar.", (Stage.RESULTS,)),
    Entry("vhat omegahat thetahat qhat", HAT, (Stage.VIRTUAL_POWER,)),
    Entry("eta", r"$P_f$ is the power that friction takes, and $\eta$ the efficiency."),
)


def meaning(name: Name, stage: Stage) -> str:
    """Returns the sentence about this symbol, or nothing."""
    fitting = (e for e in _ENTRIES if name.letter in e.letters.split() and (stage in e.stages or not e.stages))
    fitting = (entry for entry in fitting if not entry.numbered or "".join(name.index[:1]).isdigit())
    return "" if name.routine else next((entry.sentence for entry in fitting), "")
