import symmech as sm

m = sm.Mechanism.planar("planetary")
ground = m.ground({"S": (0, 0), "C": (0, 0), "outer": (0, 0)})
sun = m.body("sun", {"S": (0, 0), "inner": (0, 0)})
carrier = m.body("carrier", {"C": (0, 0), "P": (0.06, 0)})
planet = m.body("planet", {"P": (0, 0), "inner": (0, 0), "outer": (0, 0)})
m.drive(m.revolute("S", ground, sun))
m.revolute("C", ground, carrier)
m.revolute("P", carrier, planet)
m.gear("inner", sun, planet, teeth=(20, 40))
m.gear("outer", planet, ground, teeth=(40, 100), internal=True)
m.torque(carrier, -120)

d = m.derive()
assert d.closed_form("C.position") == d.position / 6
assert d.closed_form("inner.tangential") == 1000
assert d.check()
