from symmech import studies
from symmech.derivations.ratchet import m

d = m.derive()
pivots = studies.compare({"first": d, "second": (d, {"x_D": 0.145, "y_D": 0.236})}, parameters={"omega": [3, 6]})
print(pivots)
peaks = pivots.peaks("A.drive", omega=3)
assert peaks["first"] < peaks["second"]
pivots.write_csv("pivots.csv")

figures = studies.machine_figures(d, fluctuation=0.05)
print(figures)
assert abs(figures.work - 2600 * 0.690336) < 0.01  # the load times the rocker's swing
