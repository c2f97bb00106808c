"""The report's figures. `symmech.plots` draws them."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import TYPE_CHECKING, Any

from symmech.errors import SymmechError, SymmechWarning, listing
from symmech.mechanics.structure import two_body_dyads
from symmech.report.document import Block, Figure, say
from symmech.symbolic.program import Quantity

if TYPE_CHECKING:
    from symmech.report.draft import Draft

_MOST_CURVES = 6
_STYLE: Any = {"font.size": 9, "svg.hashsalt": "symmech", "pdf.fonttype": 42}


def sketch(draft: Draft) -> Iterator[Block]:
    at = draft.options.at
    where = " at the worked position" if draft.model.driver and at is not None else ""
    yield from _drawn(draft, "sketch", f"The model{where}.", 3.1, "sketch", at)


def curves(draft: Draft, names: list[str]) -> Iterator[Block]:
    """One plot for each quantity among these outputs, and the drive apart."""
    groups: dict[str, list[str]] = {}
    for name in names if draft.model.driver else ():
        quantity = draft.outputs[name].quantity
        if draft.options.outputs or name.endswith(".drive") or quantity is Quantity.FORCE:
            groups.setdefault(f"drive {quantity.value}" if name.endswith(".drive") else quantity.value, []).append(name)
    for key, group in groups.items():
        shown, positions = group[:_MOST_CURVES], draft.options.positions
        caption = f"{listing(shown)} over the motion."
        yield from _drawn(draft, key.replace(" ", "-"), caption, 2.3, "cycle", *shown, positions=positions)


def diagrams(draft: Draft) -> Iterator[Block]:
    """What suits this kind of model: cam profiles, a plane structure's moments, and the worked position's forces."""
    model, at = draft.model, draft.options.at
    for number, cam in enumerate(model.cams, 1):
        yield from _drawn(draft, f"cam-{number}", f"The profile of cam {cam.name}.", 3.1, "cam", cam.name)
    if not model.planar or draft.derivation.structure.undetermined:
        return
    if model.beams and at is not None:
        yield from _drawn(draft, "bending", "The bending moments.", 3.1, "section_forces", "Mz", at)
    if at is not None and not model.beams and two_body_dyads(draft.derivation.structure.groups):
        yield from _drawn(
            draft, "polygon", "The first dyad's force polygon at the worked position.", 3.1, "force_polygon", at
        )


def rendered(figure: Figure, form: str) -> bytes:
    """As "pdf" or "svg", without a date."""
    file, crop = BytesIO(), "tight" if figure.drawing.axes[0].get_aspect() != "auto" else None
    with _drawing():
        figure.drawing.savefig(
            file, format=form, bbox_inches=crop, metadata={"CreationDate" if form == "pdf" else "Date": None}
        )
    return file.getvalue()


def _drawn(
    draft: Draft, key: str, caption: str, height: float, plot: str, *arguments: Any, **keywords: Any
) -> Iterator[Block]:
    if not draft.options.figures:
        return
    import matplotlib.figure

    from symmech import plots

    try:
        with _drawing():
            drawing = matplotlib.figure.Figure(figsize=(6.4, height), layout="constrained")
            keywords |= {"ax": drawing.subplots(), "parameters": draft.options.parameters, "units": draft.options.units}
            getattr(plots, plot)(draft.derivation, *arguments, **keywords)
    except SymmechError as error:
        yield say("A figure is missing here. @", str(error))
    else:
        yield Figure(key, caption, drawing)


@contextmanager
def _drawing() -> Iterator[None]:
    import matplotlib

    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)  # the table of peaks states them
        warnings.filterwarnings("ignore", "Glyph .* missing|constrained_layout not applied")
        yield
