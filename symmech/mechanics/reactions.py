"""The reactions, by whichever method the structure and the user call for."""

from __future__ import annotations

from dataclasses import dataclass

from symmech.errors import SymmechError
from symmech.mechanics.elasticity.base_system import choose_base_system, cut_points, named_base_system
from symmech.mechanics.elasticity.displacement_method import DisplacementMethod
from symmech.mechanics.elasticity.distributed import load_bars
from symmech.mechanics.elasticity.force_method import ForceMethod
from symmech.mechanics.elasticity.layout import find_frameworks
from symmech.mechanics.elasticity.sections import NodalLoads
from symmech.mechanics.kinematics.constraints import components
from symmech.mechanics.kinematics.idle import LoadedIdleFreedom
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.mechanics.kinematics.rates import Motion
from symmech.mechanics.options import Options
from symmech.mechanics.statics.equilibrium import Equilibrium, State
from symmech.mechanics.statics.friction import Dependent, dependent_loads, solve_dependents
from symmech.mechanics.statics.loading import find_loads
from symmech.mechanics.statics.redundancy import Redundancy, find_redundancies

MOST_REDUNDANTS = 200


@dataclass(frozen=True)
class Reactions:
    equilibrium: Equilibrium
    nodal: NodalLoads
    redundancies: tuple[Redundancy, ...]
    method: ForceMethod | DisplacementMethod
    dependents: list[Dependent]
    state: State


def find_reactions(motion: Motion, mobility: Mobility, options: Options) -> Reactions:
    configuration = motion.configuration
    loads = find_loads(motion)
    nodes = {*cut_points(configuration.model, options.redundants or ()), (options.unit_load or "").rpartition(".")[0]}
    frameworks = find_frameworks(configuration, loads, nodes)
    loads += load_bars(motion, frameworks, loads)
    equilibrium = Equilibrium(configuration, mobility, loads, frameworks if options.method == "stiffness" else ())
    nodal = NodalLoads(equilibrium, frameworks)
    redundancies = _redundancies(nodal)
    method = _method(nodal, options)
    dependents = dependent_loads(equilibrium, motion)
    state = method.respond(True, solve_dependents(equilibrium, method.respond, dependents) if dependents else {})
    _refuse_loaded_idle_freedoms(equilibrium, state)
    return Reactions(equilibrium, nodal, redundancies, method, dependents, state)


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
