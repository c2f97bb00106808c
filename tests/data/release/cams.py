from math import radians

import symmech as sm
from symmech import laws, profiles

m = sm.Mechanism.planar("valve")
(lift,) = m.parameters(lift=0.012)
up = sm.Axis((0, 0), (0, 1))
ground = m.ground({"O": (0, 0), "G": up})
cam = m.body("cam", {"O": (0, 0), "B": (0, 0)})
tappet = m.body("tappet", {"G": up, "B": (0, 0)}, mass=0.2)
O, G = m.revolute("O", ground, cam), m.prismatic("G", ground, tappet)

law = laws.compose(
    O.position,
    laws.rise(lift, radians(100), laws.modified_sine),
    laws.dwell(radians(40)),
    laws.fall(lift, radians(100), laws.polynomial_345),
    laws.dwell(),
    start=0.04,
)
m.cam("B", O, G, law=law, roller=0.01)
m.drive(O, speed=150)
m.force(tappet, "B", (0, -150 - 2e4 * (G.position - 0.04)))

d = m.derive()
assert d.check()
profiles.write(d, "B", "cam.dxf")  # or "cam.csv"
