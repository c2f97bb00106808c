"""Sliders in a notebook, which replot as they move."""

from __future__ import annotations

import html
import io
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib.figure import Figure

from symmech.errors import SymmechError, SymmechWarning
from symmech.numeric.inputs import known_parameter, real_numbers
from symmech.numeric.kernel import Kernel
from symmech.plots.curves import cycle
from symmech.plots.sampling import derived
from symmech.plots.sketches import sketch

MOST_SLIDERS = 12


def sliders(
    source: Any,
    *names: str,
    ranges: Mapping[str, Sequence[float]] | Sequence[str] | None = None,
    units: str | None = None,
) -> Any:
    """An ipywidgets view with a slider for each parameter: the sketch, and these outputs beside the defaults'.

    `ranges` maps parameters to (low, high), or merely names them for half to one and a half times their defaults.
    """
    try:
        import ipywidgets
    except ImportError:
        raise SymmechError("plots.sliders needs ipywidgets. Install it with: pip install ipywidgets") from None
    derivation = derived(source)
    defaults = derivation.parameters
    if not defaults:
        raise SymmechError(f"{derivation.name!r} has no parameters to slide. Declare some with m.parameters().")
    bars = {}
    for name in list(defaults)[:MOST_SLIDERS] if ranges is None else [ranges] if isinstance(ranges, str) else ranges:
        what, default = known_parameter(name, defaults), defaults[name]
        usual = sorted((0.5 * default, 1.5 * default)) if default else (-1, 1)
        ends = real_numbers(ranges[name] if isinstance(ranges, Mapping) else usual, what)
        if ends.shape != (2,) or not ends[0] < ends[1]:
            raise SymmechError(f"{what} has the range {ends.tolist()}. Give (low, high).")
        bars[name] = ipywidgets.FloatSlider(
            default, min=ends[0], max=ends[1], step=(ends[1] - ends[0]) / 100, description=name,
            readout_format=".4g", continuous_update=False,
        )  # fmt: skip
    picture, message = ipywidgets.Image(format="png", layout={"max_width": "100%"}), ipywidgets.HTML()
    kernel = Kernel(derivation.program, names or [f"{joint.name}.drive" for joint in derivation.model.driven[:1]])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", SymmechWarning)
        usual_result = kernel.sweep(None, "nan")
    cycle(usual_result, *kernel.outputs, ax=Figure().subplots(), units=units)  # refuses now what it cannot plot

    def replot(change: Any = None) -> None:
        values = {name: bar.value for name, bar in bars.items()}
        figure = Figure(figsize=(10, 4), layout="constrained")
        left, right = figure.subplots(1, 2, width_ratios=(4, 6))
        with warnings.catch_warnings(record=True) as notes:
            warnings.simplefilter("always", SymmechWarning)
            try:
                sketch(derivation, ax=left, parameters=values, units=units)
                results = {"sliders": kernel.sweep(None, "nan", **values), "defaults": usual_result}
                cycle(results, *kernel.outputs, ax=right, units=units)
                trouble = []
            except SymmechError as error:
                trouble = [str(error)]
                left.set_title("", loc="left")
                right.set_axis_off()
            png = io.BytesIO()
            figure.savefig(png, format="png", dpi=90)
        trouble += [str(note.message) for note in notes if note.category is SymmechWarning]
        picture.value, message.value = png.getvalue(), "<br>".join(map(html.escape, dict.fromkeys(trouble)))

    for bar in bars.values():
        bar.observe(replot, "value")
    replot()
    return ipywidgets.VBox([ipywidgets.Box(list(bars.values()), layout={"flex_flow": "row wrap"}), picture, message])
