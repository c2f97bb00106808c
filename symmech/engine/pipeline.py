"""The stages, one after the other."""

from __future__ import annotations

from dataclasses import dataclass, replace

import sympy as sp

from symmech.algebra.spelling import expressions, respell, spell
from symmech.engine.exhibits import Exhibits, find_exhibits
from symmech.engine.options import Options
from symmech.engine.outputs import Results
from symmech.engine.reactions import find_reactions
from symmech.engine.structure import Structure, name_groups
from symmech.engine.undetermined import find_undetermined
from symmech.laws import law_requirements
from symmech.model.model import Model
from symmech.model.validation import bounds, validate
from symmech.motion.mobility import Mobility, find_mobility
from symmech.motion.rates import find_motion
from symmech.position.posture import Posture, find_posture
from symmech.steps.program import Output, Program, needed
from symmech.steps.step import Fault, Name, Stage, Step, Topic


@dataclass(frozen=True)
class Derived:
    program: Program
    structure: Structure
    exhibits: Exhibits


def derive(model: Model, options: Options) -> Derived:
    validate(model)
    posture = find_posture(model)
    mobility = find_mobility(posture)
    motion = find_motion(posture, mobility)
    reactions = find_reactions(motion, mobility, options)
    results = Results(motion, reactions).collect()
    undetermined = find_undetermined(results, reactions, mobility)
    outputs = {name: output for name, output in results.outputs.items() if name not in undetermined}
    _add_requirements(posture, outputs)
    program, exhibits = _close(posture, mobility, outputs, undetermined, find_exhibits(reactions, results))
    groups, idle = name_groups(model, mobility.groups), len(reactions.equilibrium.restraints)
    return Derived(
        program, Structure(len(model.driven), idle, groups, reactions.redundancies, tuple(undetermined)), exhibits
    )


def _add_requirements(posture: Posture, outputs: dict[str, Output]) -> None:
    """What was checked on the defaults must hold for other parameter values too."""
    sheet, model = posture.sheet, posture.model
    for bound in bounds(model):
        for condition, fault, cure in bound.conditions(bound.value) if bound.value.free_symbols else ():
            sheet.require(condition, Fault.PARAMETER, fault, cure)
    for cam in model.cams:
        for gap, clause in law_requirements(cam.law, cam.shaft.position):
            allowed = (sp.S.One if cam.follower.turns else posture.round_size) / 10**9
            sheet.require(
                sp.Abs(gap) <= allowed,
                Fault.PARAMETER,
                f"The law of cam {cam.name!r} {clause}",
                "Check its parameters.",
            )
        if not cam.conjugate and (normal := outputs.get(f"{cam.name}.normal")):
            cure = (
                "Add a return spring, or say m.cam(..., conjugate=True) if a second cam or a groove holds the roller."
            )
            loads = [
                output.expr
                for name, output in outputs.items()
                if name.startswith(f"{cam.name}.") and output.name.letter in "RMN"
            ]
            loads += [outputs[f"{joint.name}.drive"].expr for joint in model.driven]
            sheet.require(
                normal.expr >= 0, Fault.CAUTION, f"The roller of cam {cam.name!r} loses contact", cure, *loads
            )


def _close(
    posture: Posture, mobility: Mobility, outputs: dict[str, Output], undetermined: dict[str, str], exhibits: Exhibits
) -> tuple[Program, Exhibits]:
    """Drops the steps that nothing needs, and gives the rest their names and headings."""
    sheet, model = posture.sheet, posture.model
    steps = needed(_checks_first(sheet.steps, set(model.parameters)), expressions((outputs, exhibits)))
    titles = {body.name: group.title for group in mobility.groups for body in group.bodies}
    steps = tuple(
        replace(step, topic=Topic(Stage.POSITION, titles[step.topic.title]))
        if step.topic.stage is Stage.POSITION and step.topic.title in titles
        else step
        for step in steps
    )
    symbols, names = spell(steps, sheet.names, [sheet.position.name, *(symbol.name for symbol in model.parameters)])
    symbols |= dict.fromkeys(sheet.undecided, sp.S.Zero)
    if model.driver:
        names[sheet.position] = Name("theta" if model.driver.joint.turns else "q", 1)
    steps, outputs, exhibits = respell((steps, outputs, exhibits), symbols)
    legend = (
        "Bodies: " + ", ".join(f"{body.number} {body.name}" for body in sorted(model.bodies, key=lambda b: b.number)),
    )
    program = Program(
        model.name, sheet.position, posture.travel, model.parameters, steps, outputs, names, undetermined, legend
    )
    return program, exhibits


def _checks_first(steps: list[Step], parameters: set[sp.Symbol]) -> list[Step]:
    """A bad parameter is then named before whatever it breaks."""
    return sorted(steps, key=lambda step: bool(step.defines) or not step.uses <= parameters)
