"""Choosing which reactions and section forces to cut, so that the rest is determinate and always stable."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from symmech.errors import SymmechError, listing, suggestion
from symmech.mechanics.elasticity.local_cuts import local_cuts
from symmech.mechanics.elasticity.nodal_equations import NodalEquations, SectionForce
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.elasticity.self_stress import SelfStresses
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action, Connection
from symmech.mechanics.statics.determinate import Cut
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.mechanics.statics.redundancy import parallel_joints
from symmech.model.joints import COMPONENTS, MX, Joint
from symmech.model.model import Model
from symmech.symbolic.geometry import IDENTITY
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Name


@dataclass(frozen=True)
class BaseSystem:
    """The `cuts` that make the `equations` determinate, and the cuts in the `rings` of the bodies that stay whole.

    Where no determinate system holds, more is cut, and `locks` hold the rest still. They must end up unloaded.
    """

    equations: NodalEquations
    cuts: tuple[Cut, ...] = ()
    rings: tuple[SectionForce, ...] = ()
    locks: tuple[Action, ...] = ()


def choose_base_system(nodal: NodalLoads) -> BaseSystem:
    """Cuts the local redundants first, then those of the loops, preferring the joints that were declared last."""
    equilibrium, whole = nodal.equilibrium, NodalEquations(nodal, ())
    rings = _ring_cuts(nodal, whole)
    if len(equilibrium.unknowns) == len(equilibrium.balances):
        return BaseSystem(whole, (), rings)
    if sectioned := _sectioned_base_system(nodal):
        return sectioned
    cuts = _joint_cuts(equilibrium, parallel_joints(equilibrium), True)
    if cuts is None:
        return replace(_spanning_tree(equilibrium, whole), rings=rings)
    return BaseSystem(whole, tuple(cuts), rings)


def named_base_system(nodal: NodalLoads, names: Sequence[str]) -> BaseSystem:
    """Returns the base system with the redundants that the user named, or refuses them with the reason."""
    equilibrium, whole = nodal.equilibrium, NodalEquations(nodal, ())
    tree, rings = _spanning_tree(equilibrium, whole), _ring_cuts(nodal, whole)
    count = len(equilibrium.unknowns) - len(equilibrium.balances)
    if len(names) > count + len(rings) and list(names) == [cut.label for cut in tree.cuts] + [r.label for r in rings]:
        return replace(tree, rings=rings)
    outputs = {cut.label: cut for connection in equilibrium.connections for cut in _outputs(equilibrium, connection)}
    reactions = {cut.label: cut for c in equilibrium.connections for cut in _candidates(equilibrium, c)} | outputs
    active = components(equilibrium.configuration.model)
    forces = (SectionForce(bar, node, c) for bar in nodal.bars for node in (None, bar.start, bar.end) for c in active)
    sections = {force.label: force for force in forces}
    for name in names:
        if name not in reactions and name not in sections:
            raise SymmechError(
                f"The redundant {name!r} is no component of a joint's reaction, and no section force. "
                f"{suggestion(name, [*outputs, *sections])}"
            )
    if len(names) not in (count, count + len(rings)):
        state = "still indeterminate" if len(names) < count + len(rings) else "a mechanism, so not stable"
        more = f", or {count + len(rings)} to choose the cuts in the rings of bars too" if rings else ""
        raise SymmechError(
            f"The joints have {count} redundant constraints, and with {len(names)} cut the base system is {state}. "
            f"Name exactly {count}{more}."
        )
    equations = NodalEquations(nodal, (sections[name].bar.body for name in names if name not in reactions))
    cuts = [reactions[name] if name in reactions else equations.cut(sections[name]) for name in names]
    left = _ring_cuts(nodal, equations)
    if len(names) == count:
        cuts += [equations.cut(force) for force in rings if force not in left]
    elif left:
        raise SymmechError(
            f"The base system is still indeterminate: no redundant opens the ring at bar {left[0].bar.label}. "
            "Name section forces in that ring, or only the joints' redundants."
        )
    _check_stable(equations, cuts)
    return BaseSystem(equations, tuple(cuts), left)


def cut_points(model: Model, names: Sequence[str]) -> set[str]:
    """Returns the ends, such as `"beam.A"`, of the bars whose section forces are among these names."""
    labels = {name.rsplit(".", 2)[0] for name in names}
    return {
        f"{body.name}.{point}"
        for body in (model.moving if names else ())
        for start in body.points
        for end in body.points
        if f"{body.name}.{start}-{end}" in labels
        for point in (start, end)
    }


def _check_stable(equations: NodalEquations, cuts: list[Cut]) -> None:
    names = [cut.label for cut in cuts]
    echelon = Echelon(equations.sheet, equations.rows(equations.unknowns).values())
    for index, cut in enumerate(cuts):
        if not echelon.add(cut.shares):
            others = f", once {listing(names[:index])} are cut" if index else ""
            reason = f"equilibrium needs it{others}" if cut.shares else "the joint does not carry it"
            raise SymmechError(
                f"The base system is not stable, and elsewhere still indeterminate: {cut.label} is not redundant, as "
                f"{reason}. Name another component; `structure.redundancies` of m.derive() lists those that take part."
            )
    if cuts and (where := SelfStresses(equations, cuts).failure(equations.unknowns, cuts)):
        raise SymmechError(
            f"The base system without {listing(names)} is not stable {where}. "
            "Name other components, such as local ones, or leave `redundants` out."
        )


def _ring_cuts(nodal: NodalLoads, equations: NodalEquations) -> tuple[SectionForce, ...]:
    """Returns all section forces of one bar in each ring, in the bodies that these equations leave whole."""
    chords = [
        bar for body, frame in nodal.frameworks.items() if body not in equations.sectioned for bar in frame.chords
    ]
    return tuple(SectionForce(bar, None, c) for bar in chords for c in components(equations.configuration.model))


def _sectioned_base_system(nodal: NodalLoads) -> BaseSystem | None:
    """Returns a base system that cuts the bars of bodies on many supports, or None if there is none."""
    equilibrium, forces, others = nodal.equilibrium, list[SectionForce](), []
    for bundle in parallel_joints(equilibrium):
        found = local_cuts(nodal, bundle)
        if found and all(force.bar.body is not found[0].bar.body for force in forces):
            forces += found
        else:
            others.append(bundle)
    cuts = _joint_cuts(equilibrium, others, False) if forces else None
    if cuts is None:
        return None
    equations = NodalEquations(nodal, (force.bar.body for force in forces))
    cuts = [*map(equations.cut, forces), *cuts]
    if len(cuts) != len(equations.unknowns) - len(equations.balances):
        return None
    return BaseSystem(equations, tuple(cuts), _ring_cuts(nodal, equations))


def _joint_cuts(equilibrium: Equilibrium, local: list[list[Connection]], loops: bool) -> list[Cut] | None:
    """Returns reactions to cut in these sets of parallel joints and then in the `loops`, or None if none hold."""
    levels = [(bundle, [a for c in bundle for a in equilibrium.carried[c]]) for bundle in local]
    levels += [(equilibrium.connections, equilibrium.unknowns)] * loops
    if not levels:
        return []
    candidates = {connection: list(_candidates(equilibrium, connection)) for connection in equilibrium.connections}
    stresses = SelfStresses(equilibrium, [cut for cuts in candidates.values() for cut in cuts])
    chosen: list[Cut] = []
    for connections, actions in levels:
        earlier = [cut for cut in chosen if set(actions).issuperset(cut.shares)]
        rank = len(Echelon(equilibrium.sheet, [*equilibrium.rows(actions).values(), *(cut.shares for cut in earlier)]))
        offered = [cut for connection in reversed(connections) for cut in candidates[connection]]
        picked = stresses.pick(actions, earlier, offered, len(actions) - rank)
        if picked is None:
            return None
        chosen += picked
    return chosen


def _candidates(equilibrium: Equilibrium, connection: Connection) -> Iterator[Cut]:
    """Yields the cuts that a joint offers. Its own unknowns come first, as cutting those costs nothing."""
    outputs = [cut for cut in _outputs(equilibrium, connection) if cut.shares]
    for action in equilibrium.carried[connection]:
        same = (cut for cut in outputs if cut.shares in ({action: 1}, {action: -1}))
        yield next(same, None) or Cut(_label(action), {action: 1}, action.is_moment)
    yield from (cut for cut in outputs if len(cut.shares) > 1)
    for component in connection.carried:
        cut = _measuring(equilibrium, connection, connection.action(component), _label(connection.action(component)))
        if len(cut.shares) > 1:
            yield cut


def _outputs(equilibrium: Equilibrium, connection: Connection) -> Iterator[Cut]:
    """Yields a cut for each of the joint's reaction outputs, in ground axes and in its second body's."""
    pair, configuration = connection.pair, equilibrium.configuration
    for prefix, axes in ("", IDENTITY), ("local.", configuration.pose(pair.second).axes):
        for c in components(configuration.model):
            measure = Action(Name("R"), pair.first, pair.second, connection.frame.origin, axes[c % 3], c >= MX)
            yield _measuring(equilibrium, connection, measure, f"{pair.name}.{prefix}{COMPONENTS[c]}")


def _measuring(equilibrium: Equilibrium, connection: Connection, measure: Action, label: str) -> Cut:
    """Returns the cut of the component of a joint's reaction that lies along `measure`."""
    shares = {action: equilibrium.share(action, measure) for action in equilibrium.carried[connection]}
    return Cut(label, {action: share for action, share in shares.items() if not absent(share)}, measure.is_moment)


def _label(action: Action) -> str:
    """Returns the name under which an unknown action is listed as a redundant."""
    if not action.connection:
        return f"the restraint on {action.second.name}"
    letter, name = action.name.index[-1], action.connection.name
    if len(action.name.index) != 2 or action.name.index[0] != name or letter not in "xyzXYZuvwUVW":
        return f"{name}.drive" if action.name.letter != "Z" else f"the restraint in {name}"
    axes, axis = divmod("xyzXYZuvwUVW".index(letter), 3)
    host = action.first if action.second.is_ground else action.second
    where = ("", f" in the axes of {host.name}", " in the joint frame", f" in its frame on {host.name}")[axes]
    return f"{name}.{COMPONENTS[axis + 3 * action.is_moment]}{where}"


def _spanning_tree(equilibrium: Equilibrium, equations: NodalEquations) -> BaseSystem:
    """Returns the base system that holds each body by one locked joint, which is stable in any position."""
    reached, kept, locks = [equilibrium.configuration.model.ground], set[Action](), []
    for body in reached:
        for connection in equilibrium.connections:
            pair = connection.pair
            if isinstance(pair, Joint) and body in pair.bodies and pair.other(body) not in reached:
                reached.append(pair.other(body))
                held = [
                    *equilibrium.carried[connection],
                    *([equilibrium.drives[pair]] if pair in equilibrium.drives else []),
                ]
                kept.update(held)
                taken = (*connection.carried, *(pair.freedoms if pair in equilibrium.drives else ()))
                locks += [
                    connection.action(c, Name("Lambda", pair.name, COMPONENTS[c]))
                    for c in connection.available
                    if c not in taken
                ]
    cuts = [Cut(_label(action), {action: 1}, action.is_moment) for action in equilibrium.unknowns if action not in kept]
    return BaseSystem(equations, tuple(cuts), (), tuple(locks))
