"""A planar linkage of hinges and springs in Exudyn, in redundant coordinates, under a constant torque.

`build(d, torque)` returns a function of the duration and the number of steps, which gives each body's angle and speed at
the end. Only the dimensions, the masses and the first pose are taken from the derivation.
"""

import cmath

import exudyn
from exudyn import itemInterface as items

METHODS = {"generalized-α": exudyn.DynamicSolverType.GeneralizedAlpha, "trapezoidal": exudyn.DynamicSolverType.TrapezoidalIndex2}


def build(d, torque):
    model, number = d.model, d.model.default
    pose = {name: float(value) for name, value in d.evaluate(model.assembly.at).items()}
    container = exudyn.SystemContainer()
    system = container.AddSystem()
    objects, nodes = {model.ground: system.AddObject(items.ObjectGround())}, {}
    for body in model.moving:
        name, point = next(iter(body.points.items()))
        angle = pose[f"{body.name}.angle"]
        arm = complex(*map(number, (body.com - point.origin)[:2])) * cmath.exp(1j * angle)
        centre = [pose[f"{body.name}.{name}.x"] + arm.real, pose[f"{body.name}.{name}.y"] + arm.imag]
        nodes[body.name] = node = system.AddNode(items.NodeRigidBody2D(referenceCoordinates=[*centre, angle]))
        objects[body] = system.AddObject(items.ObjectRigidBody2D(physicsMass=number(body.mass), physicsInertia=number(body.inertia.z.z), nodeNumber=node))

    def marker(body, point):
        place = [number(part) for part in body.points[point].origin - body.com]
        return system.AddMarker(items.MarkerBodyPosition(bodyNumber=objects[body], localPosition=place))

    for joint in model.joints:
        system.AddObject(items.ObjectJointRevolute2D(markerNumbers=[marker(body, joint.name) for body in joint.bodies]))
    for spring in model.loads:
        ends = [marker(spring.first, spring.first_point), marker(spring.second, spring.second_point)]
        system.AddObject(items.ObjectConnectorSpringDamper(markerNumbers=ends, referenceLength=number(spring.free_length), stiffness=number(spring.stiffness)))
    shaft = system.AddMarker(items.MarkerNodeCoordinate(nodeNumber=nodes[model.driver.joint.second.name], coordinate=2))
    system.AddLoad(items.LoadCoordinate(markerNumber=shaft, load=torque))
    system.Assemble()

    def run(duration, steps, method):
        settings = exudyn.SimulationSettings()
        settings.solutionSettings.writeSolutionToFile = False
        integration = settings.timeIntegration
        integration.endTime, integration.numberOfSteps, integration.verboseMode = duration, steps, 0
        integration.newton.useModifiedNewton = True
        integration.generalizedAlpha.spectralRadius = 0.9
        system.SolveDynamic(settings, solverType=METHODS[method])
        states = {name: [system.GetNodeOutput(node, kind)[2] for kind in (exudyn.OutputVariableType.Coordinates, exudyn.OutputVariableType.Coordinates_t)] for name, node in nodes.items()}
        return {name: (pose[f"{name}.angle"] + turned, speed) for name, (turned, speed) in states.items()}

    run.container = container  # which owns the system
    return run
