"""The force method's drawings: the base system with its redundants, and the moments of each load case."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sympy import Expr, S

from symmech.mechanics.elasticity.centre_lines import ALONG
from symmech.mechanics.workings import CompatibilityWorkings
from symmech.model.joints import FX, MY, MZ
from symmech.plots import style
from symmech.plots.marks import Arrow, DrawnCut, Mark, Ordinates, Panel, PanelStyle, Support
from symmech.report.draft import Draft
from symmech.report.panels import LONGEST_LABEL, label, line_loads, load_arrows
from symmech.report.worked.integrals import Integrals, Strain
from symmech.report.worked.polynomials import tidy

# More redundants at one place get a cut with their numbers, as their arrows would hide each other.
_MOST_ARROWS = 3
_LONGEST_ORDINATE = 12  # in a plane there is room for a moment of two terms


def base_system(draft: Draft, system: CompatibilityWorkings) -> Panel:
    loads = (load for load in draft.workings.loads if load.kind in ("force", "torque"))
    marks: list[Mark] = [*(arrow for load in loads for arrow in load_arrows(draft, load)), *line_loads(draft)]
    places: dict[object, list[int]] = {}
    for number, cut in enumerate(system.cuts, 1):
        places.setdefault(cut.joint or cut.place, []).append(number)
    for numbers in places.values():
        first = system.cuts[numbers[0] - 1]
        grounded = any(p.name == first.joint and draft.model.ground in (p.first, p.second) for p in draft.model.pairs)
        if draft.model.planar and len(numbers) <= _MOST_ARROWS:
            marks += [_arrow(system, number, f"X_{{{number}}}") for number in numbers]
            marks += [] if grounded else [DrawnCut(first.place, "")]
        else:
            in_a_row = len(numbers) > 2 and numbers[-1] - numbers[0] < len(numbers)
            texts = [f"X_{{{number}}}" for number in numbers]
            marks.append(DrawnCut(first.place, rf"{texts[0]} \ldots {texts[-1]}" if in_a_row else ", ".join(texts)))
    if draft.model.planar and not draft.program.swept:
        return Panel(
            PanelStyle.FREE, [*_supports(draft, system), *marks], formula=r"\mathrm{base\ system}", loaded=True
        )
    return Panel(PanelStyle.WHOLE, marks, formula=r"\mathrm{base\ system}")


def case(draft: Draft, system: CompatibilityWorkings, integrals: Integrals, number: int) -> Panel:
    """Returns the diagram of the bending moments, or in a truss of the axial forces."""
    bends = any(strain.component in (MY, MZ) for strain in integrals.strains)
    shown = [s for s in integrals.strains if s.bar and s.component in ((MY, MZ) if bends else (FX,))]
    marks: list[Mark] = [_ordinates(draft, integrals, s, s.cases[number]) for s in shown if s.cases[number] != 0]
    marks += [_arrow(system, number, "1")] if number else []
    letter = "M" if bends else "N"
    title = rf"{letter}^{{({number})}}" + (
        rf"\ \mathrm{{for}}\ X_{{{number}}} = 1" if number else r"\ \mathrm{for\ the\ loads}"
    )
    return Panel(PanelStyle.OUTLINE, marks, formula=title)


def _arrow(system: CompatibilityWorkings, number: int, text: str) -> Arrow:
    cut = system.cuts[number - 1]
    return Arrow(cut.place, cut.axis, text, style.REACTION, cut.is_moment)


def _supports(draft: Draft, system: CompatibilityWorkings) -> Iterator[Support]:
    """Yields the supports with those of their components that are not redundants."""
    ground, workings = draft.model.ground, draft.workings
    for pair in (pair for pair in draft.model.pairs if ground in (pair.first, pair.second)):
        cuts = [cut for cut in system.cuts if cut.joint == pair.name]
        own = [x for x in workings.unknowns if x.joint == pair.name]
        forces = [x.axis for x in own if not x.is_moment]
        freed: Sequence = [cut.axis for cut in cuts if not cut.is_moment]
        left = forces if not freed else [freed[0].cross(workings.poses[ground.name].axes.z)][: len(forces) - len(freed)]
        clamps = any(x.is_moment for x in own) and not any(cut.is_moment for cut in cuts)
        if left or clamps:
            yield Support(workings.frames[pair.name].origin, tuple(left), clamps)


def _ordinates(draft: Draft, integrals: Integrals, strain: Strain, function: Expr) -> Ordinates:
    """Returns the diagram along one bar. A moment is drawn on the side in tension."""
    bar = strain.bar
    assert bar
    pose, frame = draft.workings.poses[bar.body], bar.frame(ALONG)
    side = {MZ: -frame.axes.y, MY: frame.axes.z}.get(strain.component, frame.axes.y)
    labels, longest = {}, _LONGEST_ORDINATE if draft.model.planar else LONGEST_LABEL
    for share in (S.Zero, S.One) if function.has(ALONG) else (S.Half,):
        value = tidy(function.xreplace({ALONG: share * integrals.limit(bar)}))
        if value != 0 and (draft.model.planar or len(draft.workings.bars) <= 6):
            labels[float(share)] = label(draft, value, longest)
    exact = draft.in_steps(function)
    return Ordinates(pose.out(frame.origin), pose.axes.out(side), exact, bar.extent, labels)
