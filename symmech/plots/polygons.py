"""The force polygon of a dyad, as the graphical method constructs it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from symmech import tolerances
from symmech.errors import SymmechError, listing
from symmech.mechanics.derived import Derived
from symmech.mechanics.structure import two_body_dyads
from symmech.model.bodies import Body
from symmech.model.joints import Joint
from symmech.plots import style
from symmech.plots.arrows import colour_of
from symmech.plots.canvas import Canvas, square_to, unit_vector
from symmech.plots.free_bodies import acting_on
from symmech.plots.sampling import Parameters, derived
from symmech.plots.snapshots import Acting, Snapshot, one_position, snapshots
from symmech.plots.units import amount, caption

_LETTERS = {"weight and inertia": "F", "spring": "S", "line load": "W"}  # as in the derivation
_SIDE: dict[str, Any] = {"gid": "side", "width": 2.0, "linestyle": "-"}
_RESULTANT: dict[str, Any] = {"gid": "resultant", "width": 0.9, "linestyle": "--", "zorder": 7}
_DIAGONAL: dict[str, Any] = {"gid": "diagonal", "width": 1.0, "linestyle": "-.", "zorder": 7}


@dataclass(frozen=True)
class _Side:
    """One side of a force polygon. `symbol` is TeX, and `words` follow its value in the legend as plain text."""

    symbol: str
    words: str
    force: np.ndarray
    colour: str


def force_polygon(
    source: Any,
    position: float | None = None,
    dyad: int | str = 0,
    ax: Axes | None = None,
    *,
    parameters: Parameters = None,
    units: str | None = None,
) -> Axes:
    """Draws a planar dyad's forces tip to tail and to scale. `dyad` is its place in solving order, or a body's name.

    Each outer reaction is split into a normal component, along its link, and a tangential one across it. In a
    slide, the normal one is square to the guide. The dashed lines are the outer reactions, and the diagonal is what
    the inner joint exerts on the first link.
    """
    derivation = derived(source)
    links, outer, inner = _parts(derivation, dyad)
    (shot,) = snapshots(derivation, one_position(derivation, position, parameters), parameters)
    acting = acting_on(derivation, links, shot.position, parameters)
    noise = tolerances.NOISE * max(np.linalg.norm(action.force) for actions in acting.values() for action in actions)
    if noise == 0:
        raise SymmechError(f"No force acts on this dyad{shot.when(units)}. Choose a position at which it is loaded.")
    chains = [list(_sides(shot, link, acting[link], outer, inner)) for link in links]
    sides = [*chains[0], *reversed(chains[1])]
    corners = np.cumsum([np.zeros(2), *(side.force for side in sides)], axis=0)
    labels = caption("force along x", "force", units), caption("force along y", "force", units)
    inside = next(action for action in acting[links[0]] if action.name == inner.name)
    arrows = [(side, tail, _SIDE) for side, tail in zip(sides, corners)]
    arrows += [
        (_reaction(joint, "", chain[0].force + chain[1].force, style.FAINT), tail, _RESULTANT)
        for joint, chain, tail in zip(outer, chains, (corners[0], corners[-3]))
        if min(np.linalg.norm(side.force) for side in chain[:2]) > noise
    ]
    arrows.append((_reaction(inner, "", inside.force[:2], style.DRIVE), corners[len(chains[0])], _DIAGONAL))
    canvas, keys = Canvas(style.axes_or_new(ax, (7.6, 4.8))), []
    for side, tail, look in arrows:
        if (size := float(np.linalg.norm(side.force))) > noise:
            share, middle = size / np.ptp(corners, axis=0).max(), tail + side.force / 2
            canvas.arrow(tail, tail + side.force, side.colour, head=12 * min(1, 25 * share), **look)
            if share > 0.02:
                canvas.label(side.symbol, middle, 11, middle - corners.mean(axis=0), color=side.colour, parse_math=True)
            text = f"{side.symbol} = {amount(size, 'force', units)}" + _plain(side.words)
            keys.append(
                Line2D([], [], color=side.colour, linewidth=look["width"], linestyle=look["linestyle"], label=text)
            )
    style.legend(canvas.ax, keys, loc="center left", bbox_to_anchor=(1, 0.5), handlelength=1.5, labelspacing=0.4)
    for entry in canvas.ax.get_legend().get_texts():  # type: ignore[union-attr]
        entry.set_parse_math(True)
    canvas.dots(corners[:1], style.INK, zorder=9)
    style.dress(canvas.ax, *labels)
    style.title(canvas.ax, f"forces on {listing(link.name for link in links)}{shot.when(units)}")
    canvas.finish(breadth=0.6)
    return canvas.ax


def _parts(derivation: Derived, dyad: int | str) -> tuple[list[Body], list[Joint], Joint]:
    model = derivation.model
    groups = two_body_dyads(derivation.structure.groups)
    if not model.planar or not groups:
        raise SymmechError(
            f"{model.name!r} has no planar dyad of two bodies, so no force polygon. See plots.free_body."
        )
    name = getattr(dyad, "name", dyad)
    group = next((group for index, group in enumerate(groups) if name == index or name in group.bodies), None)
    if group is None:
        known = listing(f"{index} for the {group}" for index, group in enumerate(groups))
        raise SymmechError(f"There is no dyad {name!r}. Give one of its bodies, or {known}.")
    links = [body for body in model.moving if body.name in group.bodies]
    joints = [joint for joint in model.joints if joint.name in group.joints]
    inner = next(joint for joint in joints if set(joint.bodies) == set(links))
    return links, [next(j for j in joints if j is not inner and link in j.bodies) for link in links], inner


def _sides(shot: Snapshot, link: Body, acting: list[Acting], outer: list[Joint], inner: Joint) -> Iterator[_Side]:
    """Returns one link's sides of the polygon, from the outer joint inwards."""
    joint, other = outer if link in outer[0].bodies else outer[::-1]
    frame = shot.frame(link, joint.name)
    far = shot.place(link, inner.name) if inner.turns else shot.place(other.second, other.name)
    normal = unit_vector((far - frame.origin)[:2]) if joint.turns else square_to(frame.axes[2, :2])
    force = next(action for action in acting if action.name == joint.name).force[:2]
    yield _reaction(joint, "n", normal * (force @ normal), style.REACTION)
    yield _reaction(joint, "t", force - normal * (force @ normal), style.REACTION)
    for action in acting:
        if not action.name:
            symbol = f"${_LETTERS.get(action.kind, 'P')}_{{{link.number}}}$"
            yield _Side(symbol, f"\n{action.kind}, {link.name}", action.force[:2], colour_of(action))
        elif action.name not in (joint.name, inner.name):
            yield _reaction(action, "", action.force[:2], style.LOAD)


def _reaction(pair: Any, component: str, force: np.ndarray, colour: str) -> _Side:
    power = f"^{{{component}}}" if component else ""
    if pair.name.isascii() and pair.name.isalnum():
        return _Side(f"$R{power}_{{\\mathrm{{{pair.name}}}}}$", "", force, colour)
    return _Side(f"$R{power}$ ({_plain(pair.name)})", "", force, colour)


def _plain(text: str) -> str:
    return text.replace("$", r"\$")
