"""Counting the redundant constraints by rank, and saying where they are."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from symmech.errors import SymmechError, listing
from symmech.mechanics.statics.connections import Action, Connection
from symmech.mechanics.statics.equilibrium import Equilibrium
from symmech.model.joints import COMPONENTS, MX
from symmech.symbolic.rank import Echelon


@dataclass(frozen=True)
class Redundancy:
    """A set of `count` independent self-stresses, with the joint frames' `components` that take part in them.

    `kind` is "local" for those within one body or between two, and "loop" for the rest.
    """

    kind: str
    count: int
    bodies: tuple[str, ...]
    components: tuple[str, ...]


def parallel_joints(equilibrium: Equilibrium) -> list[list[Connection]]:
    """Returns the sets of several connections between the same two bodies."""
    found: dict[frozenset[object], list[Connection]] = {}
    for connection in equilibrium.connections:
        found.setdefault(frozenset((connection.pair.first, connection.pair.second)), []).append(connection)
    return [bundle for bundle in found.values() if len(bundle) > 1]


def find_redundancies(equilibrium: Equilibrium) -> list[Redundancy]:
    """Returns the sets of redundant constraints among the joints. Rings of bars are not counted here."""
    remaining = len(equilibrium.unknowns) - len(equilibrium.balances)
    found, doubled = [], set[Action]()
    for bundle in parallel_joints(equilibrium) if remaining else ():
        actions = [action for connection in bundle for action in equilibrium.carried[connection]]
        echelon = Echelon(equilibrium.sheet)
        surplus = [action for action in actions if not echelon.add(equilibrium.column(action))]
        if surplus:
            found.append(_describe(equilibrium, "local", actions))
            doubled.update(surplus)
            remaining -= len(surplus)
    if remaining:
        found.append(_describe(equilibrium, "loop", (a for a in equilibrium.unknowns if a not in doubled)))
    return found


def surplus_moments(equilibrium: Equilibrium, among: Collection[str]) -> list[tuple[Connection, int]]:
    """Returns moments of the joints of these names whose release would leave no self-stress in them, or else none."""
    chosen = [connection for connection in equilibrium.connections if connection.name in among]
    own = {action for connection in chosen for action in equilibrium.carried[connection]}
    echelon = Echelon(equilibrium.sheet, (equilibrium.column(a) for a in equilibrium.unknowns if a not in own))
    candidates = sorted(((c, part) for c in chosen for part in c.carried), key=lambda each: each[1] >= MX)
    surplus = [(c, part) for c, part in candidates if not echelon.add(equilibrium.column(c.action(part)))]
    return surplus if all(part >= MX for _, part in surplus) else []


def _describe(equilibrium: Equilibrium, kind: str, among: Iterable[Action]) -> Redundancy:
    sheet, actions = equilibrium.sheet, list(among)
    stresses = Echelon(sheet, equilibrium.rows(actions).values()).null_space(actions)
    if driven := [j.name for j, drive in equilibrium.drives.items() if any(drive in stress for stress in stresses)]:
        raise SymmechError(
            f"The mechanism has too little mobility for its drivers: {listing(map(repr, driven))} work against each "
            "other or against the joints. Remove a driver."
        )
    names, bodies = [], dict[str, None]()
    for connection in equilibrium.connections:
        for component in connection.carried:
            measure = connection.action(component)
            shares = {a: sheet.generic(equilibrium.share(a, measure)) for a in equilibrium.carried[connection]}
            terms = ([share * stress[a] for a, share in shares.items() if a in stress] for stress in stresses)
            if any(parts and sheet.probes.arithmetic.sum(parts) for parts in terms):
                names.append(f"{connection.name}.{COMPONENTS[component]}")
                bodies |= dict.fromkeys((connection.pair.first.name, connection.pair.second.name))
    return Redundancy(kind, len(stresses), tuple(bodies), tuple(names))
