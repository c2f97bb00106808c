from symmech import plots, studies
from symmech.derivations import packer


d = packer.a.derive(energy="bending")
plots.sketch(d, position=1.0).set_title("Build a, with representative dimensions")
d.structure

d.redundants

derivations = {label: build.derive(energy="bending") for label, build in packer.BUILDS.items()}
studies.compare(derivations, parameters={"omega": packer.SPEEDS[-1]})

comparison = packer.compare_builds()
packer.plot_guides(comparison)

print(*packer.findings(comparison), sep="\n\n")

for label in ("a", "d", "base"):
    loads = studies.misfit_loads(packer.BUILDS[label], "C.M")
    print(f"{label:5} {1e-3 * loads.peak('C.tilt_x', 'C.M'):5.1f} N·m")

studies.release_advice(d, joints=["B", "E", "F", "F2"])
