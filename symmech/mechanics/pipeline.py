"""The stages, one after the other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import sympy as sp

from symmech.mechanics.families import Family
from symmech.mechanics.kinematics.configuration import Configuration
from symmech.mechanics.kinematics.mobility import Mobility, find_mobility
from symmech.mechanics.kinematics.rates import find_motion
from symmech.mechanics.options import Options
from symmech.mechanics.outputs import Results
from symmech.mechanics.reactions import find_reactions
from symmech.mechanics.rounding.correction import with_exact_geometry
from symmech.mechanics.statics.motors import check_motors
from symmech.mechanics.structure import Structure, name_groups
from symmech.mechanics.undetermined import find_undetermined
from symmech.mechanics.workings import Workings, find_workings
from symmech.model.model import Model
from symmech.model.validation import bounds, validate
from symmech.symbolic.naming import expressions, final_names, rename_symbols
from symmech.symbolic.program import Output, Program, needed
from symmech.symbolic.step import Fault, Name, Stage, Step, Topic


@dataclass(frozen=True)
class Outcome:
    """All that one run of the stages gives."""

    model: Model  # with its rounded geometry made exact, where that was needed
    program: Program
    structure: Structure
    workings: Workings
    supplementary: frozenset[str]  # outputs that follow all others and their derivatives, whose order is promised


def derive(model: Model, options: Options, families: Sequence[Family] = ()) -> Outcome:
    """Runs all stages on a model.

    The `families` of further outputs come last, and leave all earlier steps as they are without them.
    """
    validate(model)
    return with_exact_geometry(model, lambda configuration: _after_positions(configuration, options, families))


def _after_positions(configuration: Configuration, options: Options, families: Sequence[Family]) -> Outcome:
    model = configuration.model
    mobility = find_mobility(configuration)
    motion = find_motion(configuration, mobility)
    check_motors(motion)
    reactions = find_reactions(motion, mobility, options)
    groups = name_groups(model, mobility.groups)
    results = Results(motion, reactions).collect(groups)
    undetermined = find_undetermined(results, reactions, mobility)
    outputs = {name: output for name, output in results.outputs.items() if name not in undetermined}
    _add_requirements(configuration, results, outputs)
    reasons = undetermined | results.missing
    workings, sheet = find_workings(motion, reactions, results, options), configuration.sheet
    steps = needed(_checks_first(sheet.steps, set(model.parameters)), expressions((outputs, workings)))
    further: dict[str, Output] = {}
    if families:
        names, known = dict(sheet.names), results.outputs.keys() | reasons.keys()
        found = {name: it for family in families for name, it in family.write(motion, reactions) if name not in known}
        further = {name: output for name, output in found.items() if isinstance(output, Output)}
        reasons |= {name: reason for name, reason in found.items() if isinstance(reason, str)}
        sheet.names |= {symbol: names[symbol] for step in steps for symbol in step.defines}
        kept = {symbol for step in steps for symbol in step.defines} | {id(step) for step in steps}
        more = needed(sheet.steps, expressions(further))
        steps += tuple(step for step in more if id(step) not in kept and kept.isdisjoint(step.defines))
    program, workings = _finish(configuration, mobility, steps, outputs | further, reasons, workings)
    left_open = tuple(name for name in undetermined if name not in results.supplementary)
    idle = len(reactions.equilibrium.restraints)
    structure = Structure(len(model.motions), idle, groups, reactions.redundancies, left_open)
    return Outcome(model, program, structure, workings, frozenset([*results.supplementary, *further]))


def _add_requirements(configuration: Configuration, results: Results, outputs: dict[str, Output]) -> None:
    """Requires of all parameter values what was checked on the defaults, and writes the pairs' cautions."""
    sheet, model = configuration.sheet, configuration.model
    for bound in bounds(model):
        for condition, fault, cure in bound.conditions(bound.value) if bound.value.free_symbols else ():
            sheet.require(condition, Fault.PARAMETER, fault, cure)
    undecided = set(
        sheet.undetermined_among({str(i): caution.condition for i, (caution, _) in enumerate(results.cautions)})
    )
    for index, ((condition, message, cure), labels) in enumerate(results.cautions):
        if str(index) not in undecided:
            sheet.require(condition, Fault.CAUTION, message, cure, *(outputs[n].expr for n in labels if n in outputs))


def _finish(
    configuration: Configuration,
    mobility: Mobility,
    steps: tuple[Step, ...],
    outputs: dict[str, Output],
    undetermined: dict[str, str],
    workings: Workings,
) -> tuple[Program, Workings]:
    """Gives the steps their names and headings."""
    sheet, model = configuration.sheet, configuration.model
    titles = {body.name: group.title for group in mobility.groups for body in group.bodies}
    steps = tuple(
        replace(step, topic=Topic(Stage.POSITION, titles[step.topic.title]))
        if step.topic.stage is Stage.POSITION and step.topic.title in titles
        else step
        for step in steps
    )
    symbols, names = final_names(
        steps, sheet.names, [sheet.position.name, *(symbol.name for symbol in model.parameters)]
    )
    symbols |= dict.fromkeys(sheet.undecided, sp.S.Zero)
    if model.driver:
        names[sheet.position] = Name(model.driver.letter, 1 if model.driver.joint else "")
    steps, outputs, workings = rename_symbols((steps, outputs, workings), symbols)
    legend = (
        "Bodies: " + ", ".join(f"{body.number} {body.name}" for body in sorted(model.bodies, key=lambda b: b.number)),
    )
    program = Program(
        model.name, sheet.position, configuration.swept, model.parameters, steps, outputs, names, undetermined, legend
    )
    return program, workings


def _checks_first(steps: list[Step], parameters: set[sp.Symbol]) -> list[Step]:
    """Returns the steps with the checks of parameters first, so that a bad one is named before its effects."""
    return sorted(steps, key=lambda step: bool(step.defines) or not step.uses <= parameters)
