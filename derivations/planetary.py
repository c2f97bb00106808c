"""A planetary set with a fixed ring: the sun drives, the carrier is loaded, and one planet carries the torque."""

import symmech as sm

UNITS = "SI"

m = sm.Mechanism.planar("planetary")
z_sun, z_planet, module = m.parameters(z_sun=20, z_planet=40, module=0.002)
omega, M = m.parameters(omega=150, M=120)
arm = module * (z_sun + z_planet) / 2

ground = m.ground({"S": (0, 0), "C": (0, 0), "outer": (0, 0)})
sun = m.body("sun", {"S": (0, 0), "inner": (0, 0)})
carrier = m.body("carrier", {"C": (0, 0), "P": (arm, 0)})
planet = m.body("planet", {"P": (0, 0), "inner": (0, 0), "outer": (0, 0)}, mass=0.8, inertia=0.0006)

S = m.revolute("S", ground, sun)
m.revolute("C", ground, carrier)
m.revolute("P", carrier, planet)
m.gear("inner", sun, planet, teeth=(z_sun, z_planet))
m.gear("outer", planet, ground, teeth=(z_planet, z_sun + 2 * z_planet), internal=True)

m.drive(S, speed=omega)
m.torque(carrier, -M)
