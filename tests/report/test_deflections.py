import symmech as sm


def two_spans():
    m, supports = sm.Mechanism.planar("two spans"), {"A": (0, 0), "B": (5, 0), "C": (10, 0)}
    x, P, E, I = m.parameters(x=2, P=1000, E=2e11, I=1e-6)
    ground, bar = m.ground(supports), m.body("bar", {**supports, "W": (x, 0)})
    m.beam(bar, ["A", "C"], sm.Section(E=E, A=1e-3, Iz=I))
    for name in supports:
        m.revolute(name, ground, bar)
    m.force(bar, "W", (0, -P))
    return m.derive()


def test_a_report_works_a_named_deflection_on_the_span_that_its_parameters_put_the_load_on(tmp_path):
    options = {"outputs": ["bar.W.uy"], "parameters": {"x": 7.5}, "figures": False, "checks": False}
    text = two_spans().report(tmp_path / "beam.tex", **options).read_text(encoding="utf-8")
    chapter = text.partition("unit-load theorem")[2].partition(r"\section")[0]
    assert chapter.count(r"\int") >= 3
    assert f"{23 * 1000 * 5**3 / (1536 * 2e5):.6g}" in chapter
