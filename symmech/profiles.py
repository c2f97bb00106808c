"""A cam's outline over one turn of its shaft, and files of it for CAD and the workshop."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from numbers import Integral
from pathlib import Path
from typing import Any

import numpy as np
from sympy import S

from symmech import tolerances
from symmech.errors import SymmechError, suggestion
from symmech.files import PathLike, write_csv, write_text
from symmech.mechanics.derived import Derivable, Derived
from symmech.mechanics.options import Options
from symmech.model.bodies import Body
from symmech.model.model import Model
from symmech.model.pairs.cam import Cam
from symmech.numeric.evaluate import exact_parameters
from symmech.numeric.kernel import Kernel

__all__ = ["Profile", "profile", "write"]

MOST_POINTS = 1_000_000


@dataclass(frozen=True, eq=False)
class Profile:
    """Rows of (x, y) on the cam, one for each of the shaft's `angles`. The first is not repeated at the end.

    `pitch` is the path of the roller's centre and `profile` the surface to be cut. `conjugate` is the surface on
    the roller's other side, or None for a single cam. The coordinates are the cam body's own; if its shaft is not
    along its z, they are along the x and y of the shaft joint's `Axis` on it.

    A barrel cam's curves are `unrolled`: x runs round the cylinder through the roller's centre, and y along the shaft.
    A flat follower's `pitch` is the path of its point. `face` holds the least and the greatest offset of the contact
    from that point, so the face must be as wide as their difference.
    """

    angles: np.ndarray
    pitch: np.ndarray
    profile: np.ndarray
    conjugate: np.ndarray | None = None
    unrolled: bool = False
    face: tuple[float, float] | None = None

    @property
    def face_width(self) -> float | None:
        return None if self.face is None else self.face[1] - self.face[0]

    @property
    def curves(self) -> dict[str, np.ndarray]:
        found = {"profile": self.profile, "pitch": self.pitch, "conjugate": self.conjugate}
        return {name: points for name, points in found.items() if points is not None}

    def write(self, path: PathLike, *, decimal: str = ".", separator: str | None = None) -> Path:
        """Writes `.csv`, with this decimal mark and separator, or `.dxf`, with a polyline for each curve."""
        if (suffix := Path(path).suffix.lower()) == ".csv":
            header = ["angle_deg", *(f"{curve}_{axis}" for curve in self.curves for axis in "xy")]
            rows = np.column_stack([np.degrees(self.angles).round(10), *self.curves.values()]).tolist()
            return write_csv(path, header, rows, separator, decimal)
        if suffix != ".dxf":
            raise SymmechError(f"A cam's profile cannot be written as {str(path)!r}. End the name in .csv or .dxf.")
        return write_text(path, "\n".join(_dxf(self)) + "\n")


def profile(
    source: Derivable | Derived, cam: str, count: int = 720, parameters: Mapping[str, Any] | None = None
) -> Profile:
    """The outline at `count` even steps of the cam's own shaft, whatever drives that. It warns of an undercut."""
    if not isinstance(count, Integral) or not 3 <= count <= MOST_POINTS:
        raise SymmechError(f"count must be a whole number from 3 to {MOST_POINTS:,}, not {count!r}.")
    alone = cam_alone(model_of(source), cam)
    angles, outputs = np.linspace(0, 2 * np.pi, count, endpoint=False), curve_outputs(alone)
    (pair,), wanted = alone.model.cams, [name for names in outputs.values() for name in names]
    offset = [name for name in [f"{pair.name}.offset"] if name in alone]
    result = Kernel(alone.program, wanted + offset).sweep(angles, **(parameters or {}))
    points = {curve: np.column_stack([result[name] for name in names]) for curve, names in outputs.items()}
    face = (float(result[offset[0]].min()), float(result[offset[0]].max())) if offset else None
    curves = flattened(alone, points, parameters)
    return Profile(angles, curves["pitch"], curves["profile"], curves.get("conjugate"), pair.unrolled, face)


def write(
    source: Derivable | Derived,
    cam: str,
    path: PathLike,
    count: int = 720,
    parameters: Mapping[str, Any] | None = None,
) -> Path:
    """The cam's `profile`, written to a `.csv` or `.dxf` file."""
    return profile(source, cam, count, parameters).write(path)


def _dxf(outline: Profile) -> Iterator[str]:
    """Release 12, which every CAD and CAM program reads. It is a list of group codes, each with its value."""
    groups: list[object] = [0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 0, "ENDSEC"]
    groups += [0, "SECTION", 2, "ENTITIES"]
    for curve, points in outline.curves.items():
        layer = 8, curve.upper()
        groups += [0, "POLYLINE", *layer, 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, int(not outline.unrolled)]
        for x, y in points.tolist():
            groups += [0, "VERTEX", *layer, 10, f"{x:.15f}", 20, f"{y:.15f}", 30, 0.0]
        groups += [0, "SEQEND", *layer]
    return map(str, [*groups, 0, "ENDSEC", 0, "EOF"])


def model_of(source: object) -> Model:
    source = getattr(source, "derivation", source)
    if isinstance(source, Derivable | Derived):
        return source._model if isinstance(source, Derivable) else source.model
    raise SymmechError(f"This needs a mechanism or its derivation, and got {source!r:.80}.")


def cam_alone(model: Model, name: Any) -> Derived:
    """The cam and its follower with their carrier as the ground. The outline depends on nothing else."""
    cams = {cam.name: cam for cam in model.cams}
    if (name := getattr(name, "name", name)) not in cams:
        raise SymmechError(f"{model.name!r} has no cam {name!r}. {suggestion(name, cams)}")
    return _alone(cams[name], model.planar, tuple(model.parameters.items()))


@lru_cache(maxsize=32)
def _alone(cam: Cam, planar: bool, parameters: tuple[tuple[Any, Any], ...]) -> Derived:
    parts = {"ground": cam.carrier, "cam": cam.first, "follower": cam.second}
    joints = cam.shaft, cam.follower
    kept = {cam.name, *(joint.name for joint in joints)}
    new = {
        body: Body(name, number, {label: point for label, point in body.points.items() if label in kept})
        for number, (name, body) in enumerate(parts.items())
    }
    shaft, follower = (replace(j, first=new[j.first], second=new[j.second], friction=S.Zero) for j in joints)
    pair = replace(
        cam, first=new[cam.first], second=new[cam.second], carrier=new[cam.carrier], shaft=shaft, follower=follower
    )
    model = Model(cam.name, planar, parameters=dict(parameters), bodies=tuple(new.values()), joints=(shaft, follower))
    return Derived.of(replace(model, higher_pairs=(pair,)).driven_at(shaft), Options())


def curve_outputs(alone: Derived) -> dict[str, list[str]]:
    (cam,), axes = alone.model.cams, "xy" if alone.model.planar else "xyz"
    curves = ("pitch", "profile", "conjugate") if cam.conjugate else ("pitch", "profile")
    return {curve: [f"{cam.name}.{curve}.{axis}" for axis in axes] for curve in curves}


def flattened(
    alone: Derived, curves: Mapping[str, np.ndarray], parameters: Mapping[str, Any] | None
) -> dict[str, np.ndarray]:
    """Returns rows of places on the cam as rows of a profile's x and y."""
    model = replace(alone.model, parameters=exact_parameters(alone.program, parameters or {}))
    (cam,) = model.cams
    point = cam.first.points[cam.shaft.name]
    origin, z = (np.array([model.default(part) for part in vector]) for vector in (point.origin, point.direction))
    axes = np.eye(3)
    if np.hypot(*z[:2]) > tolerances.TYPED_NUMBER * abs(z[2]):
        y = np.cross(z, [-z[1], z[0], 0] if point.zero is None else [model.default(part) for part in point.zero])
        axes = np.array([way / np.linalg.norm(way) for way in (np.cross(y, z), y, z)])
    if not cam.unrolled:
        return {name: rows @ axes[:2, : rows.shape[1]].T for name, rows in curves.items()}
    local = {name: ((rows - origin) @ axes.T).T for name, rows in curves.items()}
    pitch = local["pitch"][0] + 1j * local["pitch"][1]
    round_it = np.unwrap(np.angle(pitch))
    return {
        name: np.column_stack([abs(pitch) * (round_it + np.angle((x + 1j * y) / pitch)), along])
        for name, (x, y, along) in local.items()
    }
