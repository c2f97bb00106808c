"""The signs, the notation and the assumptions that apply to this model."""

from __future__ import annotations

from collections.abc import Iterator

from symmech.errors import listing
from symmech.report.document import Block, Bullets, Heading, Text, prose
from symmech.report.draft import Draft
from symmech.report.typesetting.numerals import MOST_DIGITS

_AXES = (
    ("xyz", "$x, y, z$ are the ground's axes"),
    ("XYZ", "$X, Y, Z$ a body's own (for a reaction, the second body's)"),
    ("uvw", "$u, v, w$ the joint frame's"),
    ("UVW", "$U, V, W$ those of the joint's frame on one of its bodies"),
)


def conventions(draft: Draft) -> Iterator[Block]:
    yield Heading(3, "Conventions and assumptions")
    yield Bullets([*_signs(draft), *_assumptions(draft)])


def _signs(draft: Draft) -> Iterator[Text]:
    model, names = draft.model, [draft.notation.names[symbol] for symbol in draft.notation.printed()]
    yield prose(
        f"Units are {draft.options.units or 'those of the data'}, and angles are in radians unless marked. "
        + ("Angles and moments are positive anticlockwise. " if model.planar else "Axes are right-handed. ")
        + "Whole turns are added to an angle so that it stays continuous. " * bool(draft.motion.coordinates)
        + f"A value that was given as a number stands in the equations without its unit, to {MOST_DIGITS} digits."
    )
    yield prose(
        "A joint's force $R$ and moment $M$ are what its first body exerts on its second, about the second "
        "body's point." + " The drive is positive along its joint's position." * bool(model.driver)
    )
    last = {name.index[-1] for name in (*names, *(unknown.name for unknown in draft.workings.unknowns)) if name.index}
    axes = "; ".join(words for letters, words in _AXES if letters == "xyz" or last & set(letters))
    yield prose(
        f"An index names a joint, a point, or by its number a body{' or a bar' if model.beams else ''}, and "
        "then an axis: "
        f"{axes}. A superscript in brackets marks a load case, or the body that a vector belongs to."
        + (" Numbered quantities such as $k_1$ only abbreviate." if any(name.routine for name in names) else "")
    )
    if any(draft.notation.is_primed(symbol) for symbol in draft.notation.printed()):
        yield prose("A prime tells apart two quantities that would otherwise be written alike. It is not a derivative.")
    if draft.options.at is not None:
        where = (
            prose(" at @ = @", draft.inline(draft.program.position), draft.number(draft.program.position))
            if model.driver
            else []
        )
        yield prose("Each equation ends with its value@.", where)


def _assumptions(draft: Draft) -> Iterator[Text]:
    model = draft.model
    rubbing = any(pair.resisted for pair in model.pairs)
    joints = "Joints have no play, and " + (
        "their friction is Coulomb's: it opposes the joint's rate, and is zero at rest." if rubbing else "no friction."
    )
    if model.beams:
        bends_only = draft.derivation.options.energy == "bending"
        shear = not bends_only and any(beam.section.shear is not None for beam in model.beams)
        strains = ["stretching", *["shear"] * shear, "bending", *["torsion"] * (not model.planar)]
        arcs = "Arcs are thin beside their radii. " * any(beam.circle is not None for beam in model.beams)
        yield prose(
            f"Bars are linearly elastic {'Timoshenko' if shear else 'Euler–Bernoulli'} beams, strained by "
            f"{'bending alone' if bends_only else listing(strains)}. {arcs}A body without bars is rigid. "
            f"Deflections are small, so equilibrium is written for the undeformed shape. {joints}"
        )
    else:
        yield prose(f"Bodies are rigid. {joints}")
    if model.beams or model.stiffnesses or model.misfits:
        yield from map(prose, dict.fromkeys(sentence for pair in model.pairs for sentence in pair.assumptions))
    if model.driver:
        yield prose(
            "The driver's motion is imposed. Inertia enters as a load, by d'Alembert's principle"
            + (", and vibration is left out." if model.beams else ".")
        )
