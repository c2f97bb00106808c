"""The reactions, by whichever method the structure and the user call for."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from symmech import tolerances
from symmech.errors import SymmechError
from symmech.mechanics.elasticity.bars import Framework
from symmech.mechanics.elasticity.base_system import choose_base_system, cut_points, named_base_system
from symmech.mechanics.elasticity.displacement_method import DisplacementMethod
from symmech.mechanics.elasticity.distributed import load_bars
from symmech.mechanics.elasticity.force_method import ForceMethod
from symmech.mechanics.elasticity.layout import find_frameworks
from symmech.mechanics.elasticity.nodal_loads import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.kinematics.idle import LoadedIdleFreedom
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.options import Options
from symmech.mechanics.statics.equilibrium import Equilibrium, State
from symmech.mechanics.statics.friction import Dependent, dependent_loads, solve_dependents
from symmech.mechanics.statics.loading import Applied, find_loads
from symmech.mechanics.statics.redundancy import Redundancy, find_redundancies
from symmech.model.bodies import Body
from symmech.model.pair import Pair
from symmech.symbolic.step import Fault, Name, Stage
from symmech.symbolic.user_formulas import magnitude
from symmech.symbolic.worksheet import ROUTINE, Worksheet

MOST_REDUNDANTS = 200


@dataclass(frozen=True)
class Reactions:
    """The solved `state` of the mechanism under its loads, and the equations and the method that gave it."""

    equilibrium: Equilibrium
    nodal: NodalLoads
    redundancies: tuple[Redundancy, ...]
    method: ForceMethod | DisplacementMethod
    dependents: list[Dependent]
    state: State


def find_reactions(motion: Motion, mobility: Mobility, options: Options) -> Reactions:
    """Writes the loads and the reactions, with friction and the forces between teeth."""
    configuration = motion.configuration
    loads = find_loads(motion)
    nodes = cut_points(configuration.model, options.redundants or ())
    frameworks = find_frameworks(configuration, loads, nodes)
    loads += load_bars(motion, frameworks, loads)
    first = _solve(motion, mobility, options, loads, frameworks, {})
    meshes = [dependent for dependent in first.dependents if dependent.load.closes]
    if not meshes or not first.nodal.gives:
        return first
    # A mesh closes along the line of action of its loaded flank, and the first solution tells which flank that is.
    sheet = configuration.sheet
    with sheet.under(Stage.FRICTION):
        forces = [_tooth_force(first, mesh) for mesh in meshes]
        signs = [_flank(sheet, mesh.connection.name, force) for mesh, force in zip(meshes, forces)]
    flanks = {mesh.connection.pair: sign for mesh, sign in zip(meshes, signs)}
    reactions = _solve(motion, mobility, options, loads, frameworks, flanks)
    rounding = magnitude(forces) * sp.Rational(str(tolerances.NOISE))
    for mesh, sign, before in zip(meshes, signs, forces):
        if (force := _tooth_force(reactions, mesh)) != before and not sheet.undetermined_among({"": force}):
            message = f"The teeth of gear pair {mesh.connection.name!r} leave the flank on which they are taken to bear"
            cure = "Backlash is not modelled, so they pull there. Load the train more, or lessen the misfits."
            sheet.require(sign * force >= -rounding, Fault.CAUTION, message, cure, force)
    return reactions


def _solve(
    motion: Motion,
    mobility: Mobility,
    options: Options,
    loads: list[Applied],
    frameworks: dict[Body, Framework],
    flanks: dict[Pair, sp.Expr],
) -> Reactions:
    in_own_axes = frameworks if options.method == "stiffness" else ()
    equilibrium = Equilibrium(motion.configuration, mobility, loads, in_own_axes, flanks)
    nodal = NodalLoads(equilibrium, frameworks)
    redundancies = _redundancies(nodal)
    method = _method(nodal, options)
    dependents = dependent_loads(equilibrium, motion)
    state = method.respond(True, solve_dependents(equilibrium, method.respond, dependents) if dependents else {})
    _refuse_loaded_idle_freedoms(equilibrium, state)
    return Reactions(equilibrium, nodal, redundancies, method, dependents, state)


def _tooth_force(reactions: Reactions, mesh: Dependent) -> sp.Expr:
    equilibrium, (component,) = reactions.equilibrium, mesh.load.measured
    connection = equilibrium.by_name[mesh.connection.name]
    wrench = equilibrium.resultant(reactions.state.values, connection, connection.frame.axes)
    return equilibrium.sheet.define(ROUTINE, wrench[component])


def _flank(sheet: Worksheet, name: str, force: sp.Expr) -> sp.Expr:
    """Returns the sign of a tooth force. Forces that are equal or opposite share one symbol."""
    if force.could_extract_minus_sign():
        return -_flank(sheet, name, -force)
    return sheet.opaque(Name("sigma", name), sp.sign(force, evaluate=force.is_number))


def _redundancies(nodal: NodalLoads) -> tuple[Redundancy, ...]:
    equilibrium = nodal.equilibrium
    each = len(components(equilibrium.configuration.model))
    rings = [
        Redundancy("local", each * len(framework.chords), (body.name,), ())
        for body, framework in nodal.frameworks.items()
        if framework.chords
    ]
    count = len(equilibrium.unknowns) - len(equilibrium.balances) + sum(ring.count for ring in rings)
    if count > MOST_REDUNDANTS:
        raise SymmechError(
            f"The model has {count} redundant constraints, and the limit is {MOST_REDUNDANTS}. "
            "Formulas do not pay at that size: derive it in parts, or use a finite element program."
        )
    return (*rings, *find_redundancies(equilibrium))


def _method(nodal: NodalLoads, options: Options) -> ForceMethod | DisplacementMethod:
    equilibrium = nodal.equilibrium
    # With nothing that gives, or with a misfit that nothing takes up, there is no stiffness problem to pose.
    if options.method == "stiffness" and (nodal.frameworks or equilibrium.configuration.model.stiffnesses):
        method = DisplacementMethod(nodal)
        if not method.misfit_unresisted:
            return method
    if options.redundants is None:
        return ForceMethod(nodal, choose_base_system(nodal), options.energy == "bending")
    return ForceMethod(nodal, named_base_system(nodal, options.redundants), options.energy == "bending")


def _refuse_loaded_idle_freedoms(equilibrium: Equilibrium, state: State) -> None:
    for restraint, motion in equilibrium.restraints.items():
        if restraint in state.values:
            raise LoadedIdleFreedom(
                f"An idle freedom is loaded: {motion}, and a load, a weight or inertia acts to move it, so there is no "
                "equilibrium. Hold that freedom with a joint, or put the loads and the mass where they cannot "
                "drive it, whatever the parameters."
            )
