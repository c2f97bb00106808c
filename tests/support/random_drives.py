"""Seeded random drive trains. Each shaft has its own frame, and drives the next by a part of a random kind."""

import numpy as np
import sympy as sp
from scipy.spatial.transform import Rotation

import symmech as sm
from tests.support.random_models import unit

STAGES = ("helical", "internal", "bevel", "belt", "crossed", "reducer", "wobble")
ROD = sm.Section.circle(0.04, E=2e11, G=8e10)


def drive_train(seed, stages, beams=False, friction=0):
    """Returns the model and the last shaft's mean speed over the first's. With `beams`, shafts have two bearings."""
    rng = np.random.default_rng(seed)
    axis, centre = unit(rng.normal(size=3)), rng.normal(size=3)
    shafts, sizes, ratio = [(axis, {"A0": centre})], [], 1.0
    for index, kind in enumerate(stages):
        name, teeth = f"M{index}", (int(rng.integers(15, 30)), int(rng.integers(35, 60)))
        here, outward = centre + axis * rng.uniform(0.08, 0.12), unit(np.cross(axis, rng.normal(size=3)))
        shafts[-1][1][name] = here
        there, way = here + outward * 0.3, 1 if kind in ("internal", "belt", "reducer", "wobble") else -1
        if kind == "bevel":
            angle = rng.uniform(0.8, 2)
            cone, apex = np.arctan2(np.sin(angle), teeth[1] / teeth[0] + np.cos(angle)), here - axis * 0.15
            axis = axis * np.cos(angle) + outward * np.sin(angle)
            there = apex + axis * 0.15 * np.cos(angle - cone) / np.cos(cone)
        centre = there + axis * rng.uniform(0.03, 0.06)
        shafts.append((axis, {name: there, f"A{index + 1}": centre}))
        sizes.append(teeth)
        ratio *= way * teeth[0] / teeth[1]
    m, grounded = sm.Mechanism.spatial("train", gravity=(0, 0, -9.81)), {}
    for index, (axis, places) in enumerate(shafts):
        places[f"B{index}"] = places[f"A{index}"] + 0.2 * axis
        turn, shift = Rotation.from_quat(rng.normal(size=4)).as_matrix(), rng.normal(size=3)
        zero = np.cross(axis, [0.3, 0.8, 0.1])
        grounded |= {n: sm.Axis(place, axis, zero) for n, place in places.items() if n[0] in "AB"}
        points = {n: sm.Axis(turn @ place + shift, turn @ axis, turn @ zero) for n, place in places.items()}
        body = m.body(f"s{index}", points, com=f"A{index}", inertia=tuple(rng.uniform(0.01, 0.02, 3)))
        m.mass(body, list(places)[-2], rng.uniform(1, 3), inertia=0.01)
        if beams:
            m.beam(body, list(places), ROD)
    m.ground(grounded)
    joints = [m.revolute(f"A{i}", "ground", f"s{i}", friction, 0.02) for i in range(len(shafts))]
    for index in range(len(shafts)) if beams else ():
        m.release(m.cylindrical(f"B{index}", "ground", f"s{index}"), "Mx", "My")
    for index, (kind, teeth) in enumerate(zip(stages, sizes)):
        ends, angle = (f"M{index}", f"s{index}", f"s{index + 1}"), joints[index].position
        if kind in ("belt", "crossed"):
            m.belt(*ends, [count / 400 for count in teeth], rng.choice([0, 3000]), kind == "crossed")
        elif kind in ("reducer", "wobble"):
            law = angle * teeth[0] / teeth[1] + int(kind == "wobble") * sp.sin(angle) ** 3 / 10
            m.couple(ends[0], *joints[index : index + 2], law, 0.8 if friction else 1)
        else:
            m.gear(*ends, teeth, kind == "internal", helix=0 if kind == "bevel" else rng.uniform(-0.4, 0.4))
    m.drive(joints[0], speed=3, accel=-2)
    m.load(joints[-1], rng.choice([-40, 40]) - 2 * joints[-1].rate)
    return m, ratio
