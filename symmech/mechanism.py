"""`Mechanism`: the calls with which users describe a machine."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from sympy import Symbol

from symmech.errors import SymmechError
from symmech.model.bodies import Body, make_body
from symmech.model.builder.drivers import DriverCalls
from symmech.model.builder.joints import JointCalls
from symmech.model.builder.loads import LoadCalls
from symmech.model.builder.pairs import PairCalls
from symmech.model.model import Model
from symmech.model.values import exact, text, vector
from symmech.printing import Printable
from symmech.symbolic.geometry import ZERO
from symmech.symbolic.keywords import RESERVED

if TYPE_CHECKING:
    from symmech.derivation import Derivation


class Mechanism(JointCalls, PairCalls, DriverCalls, LoadCalls, Printable):
    """Collects bodies, joints and loads. Start from `Mechanism.planar` or `Mechanism.spatial`.

    Any number may be a SymPy expression of the parameters. A call that is refused changes nothing. Wherever a body
    or a joint is asked for, its name will do.
    """

    def __init__(self, model: Model) -> None:
        if not isinstance(model, Model):
            raise SymmechError("Start a model with Mechanism.planar(name) or Mechanism.spatial(name).")
        self._model = model

    @classmethod
    def planar(cls, name: str, gravity: Any = None) -> Mechanism:
        """Starts a mechanism called `name` in the XY plane, where places and vectors such as `gravity` are (x, y).

        >>> m = Mechanism.planar("press", gravity=(0, -9.81))
        """
        return cls._start(name, gravity, planar=True)

    @classmethod
    def spatial(cls, name: str, gravity: Any = None) -> Mechanism:
        """Starts a mechanism called `name` in space, where places and vectors such as `gravity` are (x, y, z).

        >>> m = Mechanism.spatial("cardan", gravity=(0, 0, -9.81))
        """
        return cls._start(name, gravity, planar=False)

    @property
    def name(self) -> str:
        return self._model.name

    def copy(self) -> Mechanism:
        """Returns a mechanism that can be edited without changing this one.

        >>> variant = m.copy()
        """
        return Mechanism(self._model)

    def parameters(self, /, *without_defaults: Any, **defaults: Any) -> tuple[Symbol, ...]:
        """Returns a symbol for each name in `defaults`. It stays in every formula, and is an argument of kernels.

        >>> r, F = m.parameters(r=0.05, F=1000)
        """
        if without_defaults:
            names = re.findall(r"\w+", first) if isinstance(first := without_defaults[0], str) else []
            example = "**values" if isinstance(first, Mapping) else ", ".join(f"{name}=1" for name in names or "F")
            raise SymmechError(f"A parameter needs a default value. Give each by name, as in m.parameters({example}).")
        new = {}
        for name, default in defaults.items():
            symbol, value = Symbol(text(name, "a parameter")), exact(default, f"The default of parameter {name!r}")
            if name in RESERVED:
                raise SymmechError(f"{name!r} is a keyword of sweep or evaluate. Give the parameter another name.")
            if symbol in self._model.parameters:
                raise SymmechError(f"There is already a parameter {name!r}. Give the new one another name.")
            if value.free_symbols:
                raise SymmechError(
                    f"The default of parameter {name!r} is {value}, but must be a number. "
                    "For a value that follows from other parameters, use the expression itself."
                )
            new[symbol] = value
        self._model = replace(self._model, parameters=self._model.parameters | new)
        return tuple(new)

    def ground(self, points: Mapping[str, Any]) -> Body:
        """Adds the frame, whose `points` map names to places or `Axis` objects.

        >>> ground = m.ground({"O": (0, 0), "G": Axis((0, 0), (1, 0))})
        """
        if any(body.is_ground for body in self._model.bodies):
            raise SymmechError("The mechanism already has a ground. Give all its points in one call.")
        return self._add("bodies", make_body("ground", 0, points, 0, None, 0, self._model.planar))

    def body(self, name: str, points: Mapping[str, Any], mass: Any = 0, com: Any = None, inertia: Any = 0) -> Body:
        """Adds a moving body called `name`, with its `points` in its own frame.

        Its `mass` lies at `com`, a place or a point's name, by default the origin. `inertia` is about `com`: a number
        (about z), three principal values, or a 3×3 tensor.

        >>> rod = m.body("rod", {"A": (0, 0), "B": (0.2, 0)}, mass=1.5, com=(0.1, 0), inertia=0.005)
        """
        if text(name, "a body") == "ground" or any(body.name == name for body in self._model.bodies):
            raise SymmechError(f"The name {name!r} is already taken by a body. Give each body its own name.")
        number = len(self._model.moving) + 1
        return self._add("bodies", make_body(name, number, points, mass, com, inertia, self._model.planar))

    def derive(self, method: str = "force", energy: str = "all", redundants: Sequence[str] | None = None) -> Derivation:
        """Derives the motion, the reactions and the driving torque as formulas.

        `method="stiffness"` is the displacement method. `energy="bending"` drops axial and torsional strain from the
        force method. `redundants` names the outputs to cut for its base system.

        >>> d = m.derive(redundants=["B.Fy"])
        """
        from symmech.derivation import Derivation
        from symmech.mechanics.options import Options

        return Derivation.of(self._model, Options.checked(method, energy, redundants))

    def __repr__(self) -> str:
        model = self._model
        space = "planar" if model.planar else "spatial"
        return f"<Mechanism {model.name!r}: {space}, {len(model.moving)} bodies, {len(model.pairs)} joints>"

    def _repr_html_(self) -> str:
        from symmech.report.notebook import model_html

        return model_html(self._model)

    @classmethod
    def _start(cls, name: str, gravity: Any, planar: bool) -> Mechanism:
        pull = ZERO if gravity is None else vector(gravity, "Gravity", planar)
        return cls(Model(text(name, "the mechanism"), planar, pull))
