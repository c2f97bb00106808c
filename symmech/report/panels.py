"""What the report's drawings show: the symbols on the sketch, and the arrows on the free bodies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from itertools import combinations

import numpy as np
import sympy as sp
from sympy import Expr, S

from symmech.mechanics.workings import Load
from symmech.model.bodies import Body
from symmech.model.loads import LineLoad
from symmech.plots import style
from symmech.plots.arrows import INERTIAL
from symmech.plots.illustrations import Illustrator
from symmech.plots.marks import Arrow, Intensity, Length, Mark, Panel, PanelStyle, Turn
from symmech.plots.sampling import sampler
from symmech.plots.snapshots import snapshots
from symmech.report.draft import Draft
from symmech.report.typesetting.boxes import join, tidy
from symmech.report.typesetting.numerals import rounded
from symmech.report.worked import polynomials
from symmech.report.worked.solution import NamedQuantity
from symmech.symbolic.geometry import AXES, Vec, X, Y, Z
from symmech.symbolic.step import Name
from symmech.tolerances import NOISE

# In letters and numbers. A longer label would hide the drawing.
LONGEST_LABEL = 5
_MOST_LENGTHS, _FEW_BODIES = 16, 5
# A link's angle shows well if its sine, and that of its angle with any other link, is at least this.
_CLEAR = 0.4


def label(draft: Draft, expr: Expr, longest: int = LONGEST_LABEL) -> str:
    """Returns its LaTeX, or nothing if it is long or holds a symbol that means nothing outside the text."""
    names = draft.notation.names
    if polynomials.size(expr) > longest or any(s in names and names[s].routine for s in expr.free_symbols):
        return ""
    return tidy(join(draft.inline(expr)).tex)


def _length_label(draft: Draft, length: Expr) -> str:
    """Returns the LaTeX of a length that is short to write. A number has its unit, and none is negative."""
    length = draft.in_parameters(length)
    length = -length if length.xreplace(draft.parameters).is_negative else length
    if not length.is_number:
        return label(draft, length, 3) if length.free_symbols <= draft.parameters.keys() else ""
    # Numbers are wider than letters, and would hide a spatial or a crowded drawing.
    shown = length != 0 and draft.model.planar and len(draft.model.moving) <= _FEW_BODIES
    return rounded(float(length), 4).tex + r"\,\mathrm{m}" * bool(draft.options.units) if shown else ""


def illustrator(draft: Draft) -> Illustrator:
    """Returns the one illustrator of a report, so that all its drawings show the same position."""
    if draft.illustrator is None:
        draft.illustrator = Illustrator(draft.derivation, _clear_position(draft), draft.options.parameters)
    return draft.illustrator


def _clear_position(draft: Draft) -> float | None:
    """Returns the worked position, or else one at which the angles of a plane mechanism can be seen."""
    links = [body for body in draft.model.moving if body.name in draft.motion.link_angles]
    if draft.options.at is not None or not links or not draft.program.swept:
        return draft.options.at
    given, parameters = draft.options.positions, draft.options.parameters
    positions = (
        sampler(draft.derivation, parameters).cycle(24)[1:-1] if given is None else given[:: 1 + len(given) // 24]
    )
    shots = snapshots(draft.derivation, positions, parameters)
    axes = np.array([[shot.poses[link].axes[0] for shot in shots] for link in links])
    angles = np.vstack([np.zeros(len(positions)), np.arctan2(axes[..., 1], axes[..., 0])])
    sines = [abs(np.sin(first - second)).clip(max=_CLEAR) for first, second in combinations(angles, 2)]
    scores = np.nan_to_num(np.mean(np.sqrt(sines), axis=0) + 0.02 * (angles[1] > 0) + 0.02 * np.cos(angles[1] - 1))
    return float(positions[np.argmax(scores.round(6))]) if scores.any() else None


def sketch(draft: Draft) -> Panel:
    loads = (load for load in draft.workings.loads if load.kind in ("force", "torque"))
    marks = [*_angles(draft), *(arrow for load in loads for arrow in load_arrows(draft, load)), *line_loads(draft)]
    return Panel(PanelStyle.WHOLE, [*marks, *list(_lengths(draft))[:_MOST_LENGTHS]], loaded=True)


def free_bodies(draft: Draft) -> list[Panel]:
    return [
        Panel(PanelStyle.FREE, list(_on_free_body(draft, body)), body.name, bodies=(body.name,), loaded=True)
        for body in draft.model.moving
    ]


def place(draft: Draft, body: Body, point: str) -> Vec:
    return draft.workings.poses[body.name].out(body.points[point].origin)


def load_arrows(draft: Draft, load: Load) -> Iterator[Arrow]:
    """Yields one arrow if the load's size is a parameter, and otherwise one for each component."""
    colour, solution = style.INERTIA if load.kind in INERTIAL else style.LOAD, draft.solution
    for is_moment, vector in enumerate((load.wrench.force, load.wrench.moment)):
        parts = [(axis, S(part)) for axis, part in zip(AXES, vector) if part != 0]
        whole = solution.samples.product(sp.sqrt(vector.dot(vector))) if len(parts) > 1 else None
        if whole is not None and whole.free_symbols <= draft.parameters.keys():
            yield Arrow(load.place, vector * (1 / whole), label(draft, whole), colour, bool(is_moment))
            continue
        for axis, part in parts:
            value = solution.rewritten(part, briefly=True)
            sign = -1 if value.could_extract_minus_sign() else 1
            yield Arrow(load.place, axis * sign, label(draft, sign * value), colour, bool(is_moment))


def line_loads(draft: Draft, body: Body | None = None) -> Iterator[Mark]:
    """Yields the line loads' intensities as labels."""
    for load in draft.model.loads:
        if isinstance(load, LineLoad) and body in (None, load.body):
            start, end = (place(draft, load.body, name) for name in (load.start, load.end))
            shown = [((start + end) * S.Half, load.intensity)] if load.final is None else []
            if load.final is not None:
                shown += [(start, load.intensity)] * (load.piece == 0)
                shown += [(end, load.final)] * (load.piece == len(load.path) - 2)
            for at, vector in shown:
                parts = [S(part) for part in vector if part != 0]
                if len(parts) == 1 and parts[0].free_symbols <= draft.parameters.keys():
                    size = -parts[0] if parts[0].could_extract_minus_sign() else parts[0]
                    way = draft.workings.poses[load.body.name].axes.out(vector) if load.turns_with_body else vector
                    yield Intensity(at, way, label(draft, size))


def _on_free_body(draft: Draft, body: Body) -> Iterator[Mark]:
    pairs = {pair.name: pair for pair in draft.model.pairs if body in (pair.first, pair.second)}
    acting = {index for b in draft.workings.balances if b.body == body.name for _, index in b.terms}
    unknowns = [draft.workings.unknowns[index] for index in sorted(acting)]
    for name, pair in pairs.items():
        own = [unknown for unknown in unknowns if unknown.joint == name]
        at, sign = draft.workings.frames[name].origin, 1 if body is pair.second else -1
        for unknown in own if draft.model.planar else ():
            symbol = draft.solution.symbol(NamedQuantity(unknown.name, unknown.value))
            yield Arrow(at, unknown.axis * sign, label(draft, symbol), style.REACTION, unknown.is_moment)
        if own and not draft.model.planar:
            index = draft.notation.written(Name("R", name)).below.tex
            letters = ["R"] * any(not u.is_moment for u in own) + ["M"] * any(u.is_moment for u in own)
            text = ",\\,".join(rf"{'-' * (sign < 0)}\vec{{{letter}}}_{{{index}}}" for letter in letters)
            yield Arrow(at, Vec(1, 1, 2) * sign, text, style.REACTION)
    yield from _from_couplings(draft, body, pairs.keys()) if draft.model.planar else ()
    for load in draft.workings.loads:
        if load.body == body.name and load.kind != "line load":
            yield from load_arrows(draft, load)
    yield from line_loads(draft, body)


def _from_couplings(draft: Draft, body: Body, own: Collection[str]) -> Iterator[Arrow]:
    """Yields what acts on a body from pairs that are not its `own`, as a coupling does on its leader."""
    pose = draft.workings.poses[body.name]
    for balance in (balance for balance in draft.workings.balances if balance.body == body.name):
        axis = AXES["xyz".index(balance.component[1])]
        for factor, index in balance.terms:
            if (x := draft.workings.unknowns[index]).joint not in own:
                value = draft.solution.rewritten(factor) * draft.solution.symbol(NamedQuantity(x.name, x.value))
                sign = -1 if value.could_extract_minus_sign() else 1
                way = (pose.axes.out(axis) if balance.own_axes else axis) * sign
                yield Arrow(pose.place, way, label(draft, sign * value), style.REACTION, balance.component[0] == "M")


def _lengths(draft: Draft) -> Iterator[Length]:
    model, poses = draft.model, draft.workings.poses
    counts = Counter[tuple[str, Expr]]()
    for bar in draft.workings.bars:
        length = draft.in_parameters(bar.length)
        counts[bar.body, length] += 1
        # In space, the labels of many equal bars would hide them.
        if counts[bar.body, length] <= (8 if model.planar else 2) and (text := _length_label(draft, length)):
            yield Length(poses[bar.body].out(bar.start), poses[bar.body].out(bar.end), text)
    barred = {bar.body for bar in draft.workings.bars}
    for body in (body for body in model.moving if body.name not in barred):
        points = list(dict.fromkeys(point.origin for point in body.points.values()))
        for count, end in enumerate(points[1:], 1):
            for start in points[:count]:
                parts = [S(part) for part in end - start if part != 0]
                if len(parts) == 1 and (text := _length_label(draft, parts[0])):
                    yield Length(poses[body.name].out(start), poses[body.name].out(end), text)
                    break
    points = [point.origin for point in model.ground.points.values()] if model.planar and not barred else []
    for along in X, Y:
        steps = {S((end - points[0]).dot(along)): end for end in points[1:]}
        for step, end in steps.items():
            if text := _length_label(draft, step):
                yield Length(points[0], end, text, along)


def _angles(draft: Draft) -> Iterator[Turn]:
    poses, frames, motion = draft.workings.poses, draft.workings.frames, draft.motion
    for name, angle in motion.link_angles.items():
        symbols = angle.free_symbols
        if len(symbols) == 1 and (angle in symbols or symbols == {draft.program.position}):
            (symbol,) = symbols
            axis = poses[name].axes.x
            offset = -(angle - symbol * angle.coeff(symbol))
            start = Vec(sp.cos(offset), -sp.sin(offset), 0)
            yield Turn(poses[name].place, start, axis, Z, label(draft, symbol * angle.coeff(symbol)))
    grounded = [j for j in draft.model.joints if draft.model.ground in j.bodies and not draft.model.planar]
    for joint in grounded:
        for symbol, coordinate in motion.coordinates.items():
            if coordinate.owner == joint.name and coordinate.turns:
                at = frames[joint.name].origin
                yield Turn(at, X, X, frames[joint.name].axes.z, label(draft, symbol), radius=0)
    for first, second in combinations((draft.model.ground.points[joint.name] for joint in grounded), 2):
        cosine = polynomials.tidy(S(first.direction.dot(second.direction)))
        normal = first.direction.cross(second.direction)
        if isinstance(cosine, sp.cos) and abs(float(sp.sin(cosine.args[0]).xreplace(draft.parameters))) > NOISE:
            along = (second.origin - first.origin).cross(second.direction).dot(normal) / normal.dot(normal)
            corner = first.origin + first.direction * along
            yield Turn(corner, first.direction, second.direction, normal, label(draft, cosine.args[0]), radius=2)
