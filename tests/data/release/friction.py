from symmech.derivations.press import m

d = m.derive()
real, ideal = d.evaluate(-0.5), d.evaluate(-0.5, mu=0)
assert abs(real["efficiency"] - ideal["O.drive"] / real["O.drive"]) < 1e-20
assert d.check()
