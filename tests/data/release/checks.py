from symmech.derivations.ratchet import m

checks = m.derive().compile().check(x_D=0.145, y_D=0.236)
print(checks)
assert checks and checks["kernel equals formulas"].error < 1e-11
