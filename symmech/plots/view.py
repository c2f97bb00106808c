"""From which side a mechanism is seen. The projection is parallel, so lengths in the page's plane are true."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

from symmech.errors import SymmechError
from symmech.numeric.inputs import real_numbers
from symmech.plots.snapshots import Snapshot

Angles = Sequence[float] | None


def choose_view(shot: Snapshot, angles: Angles) -> np.ndarray:
    """Rows: rightwards, upwards and towards the eye. `angles` are the elevation and the azimuth, in degrees."""
    model = shot.design.model
    if model.planar:
        return np.eye(3)
    gravity = shot.design.vector(model.gravity)
    upright = int(np.argmax(abs(gravity))) if gravity.any() else 2
    basis = np.roll(np.eye(3), 2 - upright, axis=0)
    if gravity[upright] > 0:
        basis[1:] *= -1
    if angles is not None:
        given = real_numbers(angles, "The view")
        if given.shape != (2,):
            raise SymmechError(f"The view is {angles!r}. Give (elevation, azimuth) in degrees.")
        return _seen_from(*given) @ basis
    choices = [_seen_from(*pair) @ basis for pair in product((22, 34, 50), (-58, -32, 32, 58, -122, 122, -148, 148))]
    places = np.array([shot.place(body, name) for body in model.bodies for name in body.points]).reshape(-1, 3)
    places = np.unique(places.round(12), axis=0)[:200]
    spans = (places[:, None] - places).reshape(-1, 3)
    spans = np.vstack(
        [spans[spans.any(axis=1)], *(shot.frame(j.first, j.name).axes[2] for j in model.joints), [1, 0, 0]]
    )
    spans /= np.linalg.norm(spans, axis=1, keepdims=True)
    # The view that hides the least: no two points, and no axis's two ends, should fall together.
    # Nor should the plane of three points, or that in which a hinge turns, be seen on edge.
    normals = np.cross(*spans[np.random.default_rng(0).integers(len(spans), size=(2, 400))])
    normals = np.vstack([normals[np.linalg.norm(normals, axis=1) > 0.1], *[spans[-1 - len(model.joints) :]] * 20])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    costs: list[Any] = [
        np.mean(1 / (1.03 - (spans @ eye) ** 2)) + 0.15 * np.mean(1 / (0.03 + (normals @ eye) ** 2))
        for *_, eye in choices
    ]
    return choices[int(np.argmin(costs * (1 + 0.01 * np.arange(len(costs)))))]


def _seen_from(elevation: float, azimuth: float) -> np.ndarray:
    up, around = np.radians([elevation, azimuth])
    eye = np.array([np.cos(up) * np.cos(around), np.cos(up) * np.sin(around), np.sin(up)])
    right = np.array([-np.sin(around), np.cos(around), 0])
    return np.array([right, np.cross(eye, right), eye])
