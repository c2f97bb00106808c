"""Which outputs have no value, and why."""

from __future__ import annotations

from symmech.errors import listing
from symmech.mechanics.kinematics.idle import moved_points
from symmech.mechanics.kinematics.mobility import Mobility
from symmech.mechanics.outputs import Results
from symmech.mechanics.reactions import Reactions
from symmech.mechanics.statics.redundancy import surplus_moments
from symmech.model.joints import COMPONENTS, MZ


def find_undetermined(results: Results, reactions: Reactions, mobility: Mobility) -> dict[str, str]:
    """Returns the error message for each output that has no value."""
    configuration = reactions.equilibrium.configuration
    names = configuration.sheet.undetermined_among({name: output.expr for name, output in results.outputs.items()})
    cause = _cause(results, reactions, names)
    found = {name: f"{name} is statically indeterminate: {cause}" for name in names}
    for name, output in results.outputs.items():
        if complaint := reactions.method.compliances.lacking([output.expr]):
            found[name] = f"{name} is undetermined. {complaint}"
    for name in results.loose:
        loose = "the joint takes part in an idle freedom, which nothing decides. Hold that freedom with a joint."
        found[name] = f"{name} is undetermined: {cause if reactions.method.misfit_unresisted else loose}"
    for idle in mobility.idle:
        for body, point in moved_points(configuration, idle):
            for name in (f"{body.name}.{point}.{letter}{axis}" for letter in ("", "v", "a") for axis in "xyz"):
                if name in results.outputs:
                    found[name] = (
                        f"{name} is undetermined: an idle freedom of body {body.name!r} moves point {point!r}, "
                        "and nothing decides it. Hold that freedom with a joint."
                    )
        for body in idle.bodies if idle.turns else ():
            if (name := f"{body.name}.angle") in results.supplementary:
                found[name] = f"{name} is undetermined: an idle freedom turns the body. Hold that freedom with a joint."
    return found


def _cause(results: Results, reactions: Reactions, names: list[str]) -> str:
    """Returns why these outputs are statically indeterminate, and the cure."""
    model, frameworks = reactions.equilibrium.configuration.model, reactions.nodal.frameworks
    pairs = dict.fromkeys(results.joints_of[name].pair for name in names if name in results.joints_of)
    rigid = [b for b in model.moving if b not in frameworks and any(b in (pair.first, pair.second) for pair in pairs)]
    where = f"a self-stress through joints {listing(repr(pair.name) for pair in pairs)}" if pairs else "a self-stress"
    if reactions.method.needs_all_energy:
        return (
            f"{where} only stretches or twists the bars, which energy='bending' cannot see. Derive with energy='all'."
        )
    forced = "a misfit forces " if reactions.method.misfit_unresisted else ""
    cure = f"Give beams to {listing(repr(body.name) for body in rigid)} with m.beam(), or" if rigid else "Either"
    cause = f"{forced}{where}, which only rigid parts carry" if forced else f"rigid parts leave {where} undecided"
    if pairs and (moments := surplus_moments(reactions.equilibrium, {pair.name for pair in pairs})):
        calls = listing(f"m.release({connection.name!r}, {COMPONENTS[part]!r})" for connection, part in moments)
        renamed = listing(dict.fromkeys(COMPONENTS[part] for _, part in moments if model.planar and part != MZ))
        frame = f", whose {renamed} is the moment that the outputs call Mz" if renamed else ""
        cause += f". If the joints are too short to carry moments, say {calls}"
        cause += f". That names them in each joint's own frame{frame}"
        cure = f"If they do carry them: {cure}"
    return f"{cause}. {cure} let a joint give with m.stiffness(), or free one with m.release()."
