from symmech.derivations.ratchet import m

d = m.derive()
print(d.latex("C.position"))    # one result, with just the definitions that it needs
d.report("ratchet.html")        # or .tex, or .pdf

tex = d.latex("A.drive", symbols={"b": r"\ell_2", "A.drive": "T", "theta_1": r"\psi"})

d.report("note.tex", at=1.2, parameters={"b": 0.31}, outputs=["A.drive", "B.F"], figures=False)
