"""Choosing which reactions to cut, so that what remains is determinate and stable over the whole motion."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from symmech.errors import SymmechError, listing, suggestion
from symmech.mechanics.elasticity.self_stress import SelfStresses
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.statics.connections import Action, Connection
from symmech.mechanics.statics.determinate import Cut
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.mechanics.statics.redundancy import bundles
from symmech.model.joints import COMPONENTS, MX, Joint
from symmech.symbolic.geometry import IDENTITY
from symmech.symbolic.geometry.vectors import absent
from symmech.symbolic.rank import Echelon
from symmech.symbolic.step import Name


@dataclass(frozen=True)
class BaseSystem:
    """Where no determinate system holds, more is cut, and `locks` hold the rest still. They must end up unloaded."""

    cuts: tuple[Cut, ...] = ()
    locks: tuple[Action, ...] = ()


def choose_base_system(equilibrium: Equilibrium) -> BaseSystem:
    """Cuts the local redundants first, then those of the loops, preferring the joints that were declared last."""
    count = len(equilibrium.unknowns) - len(equilibrium.balances)
    if not count:
        return BaseSystem()
    candidates = {connection: list(_candidates(equilibrium, connection)) for connection in equilibrium.connections}
    stresses = SelfStresses(equilibrium, [cut for cuts in candidates.values() for cut in cuts])
    levels = [(bundle, [a for c in bundle for a in equilibrium.carried[c]]) for bundle in bundles(equilibrium)]
    chosen: list[Cut] = []
    for connections, actions in [*levels, (equilibrium.connections, equilibrium.unknowns)]:
        earlier = [cut for cut in chosen if set(actions).issuperset(cut.shares)]
        rank = len(Echelon(equilibrium.sheet, [*equilibrium.rows(actions).values(), *(cut.shares for cut in earlier)]))
        offered = [cut for connection in reversed(connections) for cut in candidates[connection]]
        picked = stresses.pick(actions, earlier, offered, len(actions) - rank)
        if picked is None:
            return _spanning_tree(equilibrium)
        chosen += picked
    return BaseSystem(tuple(chosen))


def named_base_system(equilibrium: Equilibrium, names: Sequence[str]) -> BaseSystem:
    """The user's choice, or the reason why it is none."""
    known = {cut.label: cut for connection in equilibrium.connections for cut in _outputs(equilibrium, connection)}
    count = len(equilibrium.unknowns) - len(equilibrium.balances)
    for name in names:
        if name not in known:
            raise SymmechError(
                f"The redundant {name!r} is no component of a joint's reaction. {suggestion(name, known)}"
            )
    if len(names) != count:
        state = "still indeterminate" if len(names) < count else "a mechanism, so not stable"
        raise SymmechError(
            f"The joints have {count} redundant constraints, and with {len(names)} cut the base system is {state}. "
            f"Name exactly {count}. Rings of bars within a body are cut automatically."
        )
    cuts = [known[name] for name in names]
    echelon = Echelon(equilibrium.sheet, equilibrium.rows(equilibrium.unknowns).values())
    for index, cut in enumerate(cuts):
        if not echelon.add(cut.shares):
            others = f", once {listing(names[:index])} are cut" if index else ""
            reason = f"equilibrium needs it{others}" if cut.shares else "the joint does not carry it"
            raise SymmechError(
                f"The base system is not stable, and elsewhere still indeterminate: {cut.label} is not redundant, as "
                f"{reason}. Name another component; `structure.redundancies` of m.derive() lists those that take part."
            )
    if cuts and (where := SelfStresses(equilibrium, cuts).failure(equilibrium.unknowns, cuts)):
        raise SymmechError(
            f"The base system without {listing(names)} is not stable {where}. "
            "Name other components, such as local ones, or leave `redundants` out."
        )
    return BaseSystem(tuple(cuts))


def _candidates(equilibrium: Equilibrium, connection: Connection) -> Iterator[Cut]:
    """The unknowns themselves come first, as cutting one of them costs nothing."""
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
    pair, configuration = connection.pair, equilibrium.configuration
    for prefix, axes in ("", IDENTITY), ("local.", configuration.pose(pair.second).axes):
        for c in components(configuration.model):
            measure = Action(Name("R"), pair.first, pair.second, connection.frame.origin, axes[c % 3], c >= MX)
            yield _measuring(equilibrium, connection, measure, f"{pair.name}.{prefix}{COMPONENTS[c]}")


def _measuring(equilibrium: Equilibrium, connection: Connection, measure: Action, label: str) -> Cut:
    shares = {action: equilibrium.share(action, measure) for action in equilibrium.carried[connection]}
    return Cut(label, {action: share for action, share in shares.items() if not absent(share)}, measure.is_moment)


def _label(action: Action) -> str:
    if not action.connection:
        return f"the restraint on {action.second.name}"
    letter, name = action.name.index[-1], action.connection.name
    if len(action.name.index) != 2 or action.name.index[0] != name or letter not in "xyzXYZuvwUVW":
        return f"{name}.drive" if action.name.letter != "Z" else f"the restraint in {name}"
    axes, axis = divmod("xyzXYZuvwUVW".index(letter), 3)
    host = action.first if action.second.is_ground else action.second
    where = ("", f" in the axes of {host.name}", " in the joint frame", f" in its seat on {host.name}")[axes]
    return f"{name}.{COMPONENTS[axis + 3 * action.is_moment]}{where}"


def _spanning_tree(equilibrium: Equilibrium) -> BaseSystem:
    """Every body held by one joint with its freedoms locked. That is stable in any position."""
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
                taken = (*connection.carried, *(pair.kind.freedoms if pair in equilibrium.drives else ()))
                locks += [
                    connection.action(c, Name("Lambda", pair.name, COMPONENTS[c]))
                    for c in connection.available
                    if c not in taken
                ]
    cuts = [Cut(_label(action), {action: 1}, action.is_moment) for action in equilibrium.unknowns if action not in kept]
    return BaseSystem(tuple(cuts), tuple(locks))
