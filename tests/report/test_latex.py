import math
import os
import re
import shutil
import subprocess
import sys

import matplotlib.style
import pytest

import symmech as sm
from symmech.checks import Check, Checks
from tests.report.odd_models import elastic_wheels, long_formulas, oddly_named
from tests.report.tools import assert_fits, needs_latex, report_of, written
from tests.support import DATA, derived, drives, load, machines

PLAIN = {"figures": False, "checks": False}
MODELS = [f"{name}.py" for name in ("bennett", "coupled_wheels", "packer", "shaper", "triad", "bedford_space_truss")]
HARD = {
    "odd names": lambda: oddly_named().derive(),
    "long formulas": lambda: long_formulas().derive(),
    "gears": lambda: machines.planetary(3, stiffness=1e8).derive(),
    "displacement method": lambda: derived("ferreira_grillage.py", "stiffness"),
    "derivatives": lambda: derived("press.py").differentiate("mu"),
    "locked base system": lambda: elastic_wheels().derive(),
    "limited reach": lambda: machines.fourbar(3, 2, 2, 1.5).derive(),
}


@needs_latex
@pytest.mark.parametrize("name", [*MODELS, *HARD])
def test_a_report_compiles_with_no_line_running_off_the_page(name, tmp_path):
    tex = written(HARD[name](), at=1.0) if name in HARD else report_of(name, "force")
    (tmp_path / "report.tex").write_text(tex, encoding="utf-8")
    assert_fits(tmp_path / "report.tex")


@needs_latex
def test_excerpts_need_amsmath_only_and_fit_a_plain_article(tmp_path):
    excerpts = [HARD["odd names"]().latex(), HARD["long formulas"]().latex(), derived("triad.py").latex("A.drive")]
    excerpts.append(derived("cardan.py").latex("P2.local.Fy"))
    path = tmp_path / "paper.tex"
    path.write_text(
        "\n".join([r"\documentclass[12pt]{article}\usepackage{amsmath}\begin{document}", *excerpts, r"\end{document}"])
    )
    assert_fits(path)


@needs_latex
def test_a_report_with_figures_also_compiles_without_them(tmp_path):
    path = derived("ratchet.py").report(tmp_path / "100% größer.tex")
    assert "968.4" in path.read_text(encoding="utf-8") and "passed" in path.read_text(encoding="utf-8")
    (tmp_path / "alone").mkdir()
    assert "sketch.pdf" in assert_fits(shutil.copy(path, tmp_path / "copy.tex")).replace("\n", "")
    assert "sketch.pdf" not in assert_fits(shutil.copy(path, tmp_path / "alone" / "copy.tex")).replace("\n", "")


@needs_latex
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not installed")
def test_odd_names_stay_text_in_a_pdf(tmp_path):
    path = oddly_named().derive().report(tmp_path / "odd.pdf", checks=False)
    assert list(tmp_path.iterdir()) == [path]
    text = subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8").stdout
    for name in "50% & up_#1 {x} $y$", "<b>bold</b>", "Kurbel äöüß", r"\input{x}", "shatun", "dash--es":
        assert name in text


@needs_latex
def test_the_cardans_main_text_states_the_law_and_works_its_integrals_in_eight_pages(cardan_report):
    tex = cardan_report.read_text(encoding="utf-8")
    main = tex.partition(r"\appendix")[0]
    steps = ["Base system", "Load cases", "Flexibility coefficients", "Compatibility", "Superposition"]
    places = [main.index(r"\Sigma"), *(main.index(rf"\subsection{{{step}}}") for step in steps)]
    assert places == sorted(places) and main.index("The local redundants come first") < main.index(
        "the loop's $X_{11}$"
    )
    assert r"= -\frac{\tan \theta_{1}}{\cos \alpha}" in main and r"\delta_{1,1} &= \frac{2}{E\,A}\int" in main
    assert "round section of diameter $d$" in main and "base-system.pdf" in main and "free-bodies.pdf" in main
    path = cardan_report.with_name("main.tex")
    path.write_text(main + r"\end{document}", encoding="utf-8")
    assert pages(assert_fits(path)) <= 8


def test_a_fixed_portals_main_text_ends_on_its_moment(tmp_path):
    m = sm.Mechanism.planar("portal")
    L, h, E, I1, I2, w = m.parameters(L=6, h=4, E=2.1e11, I1=4e-5, I2=9e-5, w=1e4)
    ground, frame = (
        m.ground({"A": (0, 0), "D": (L, 0)}),
        m.body("frame", {"A": (0, 0), "B": (0, h), "C": (L, h), "D": (L, 0)}),
    )
    for path, I in ("AB", I1), ("BC", I2), ("CD", I1):
        m.beam(frame, list(path), sm.Section(E=E, Iz=I))
    m.fixed("A", ground, frame), m.fixed("D", ground, frame), m.line_load(frame, ["B", "C"], (0, -w))
    tex = m.derive(energy="bending").report(tmp_path / "portal.tex", units="SI", **PLAIN).read_text(encoding="utf-8")
    ending = tex.partition(r"\appendix")[0].rpartition(r"\section{Results}")[2]
    assert r"= -\frac{L^{2}\,w}{12\,(k + 2)}" in ending.rpartition("M_{Az}")[2]
    assert r"$I_{1}$ & $4 \times 10^{-5}$~m\ensuremath{{}^{4}}" in tex and "$10000$~N/m" in tex


@needs_latex
@pytest.mark.parametrize("script", ["ratchet.py", "packer.py", "logan_gable_frame.py"])
def test_a_summary_has_two_pages_at_most_and_no_derivation(script, tmp_path):
    path = derived(script).report(tmp_path / "summary.tex", summary=True, units="SI")
    tex = path.read_text(encoding="utf-8")
    assert pages(assert_fits(path)) <= 2 and "passed" in tex and "sketch.pdf" in tex and r"\Sigma" not in tex


def first_page(tex):
    return tex.partition(r"\section{The ")[0]


def test_the_first_page_has_typed_numbers_with_their_units_and_the_drive_with_all_that_it_rests_on():
    page = first_page(written(machines.fourbar(0.3, 0.1, 0.28, 0.2, mass=2, load=-30).derive(), units="SI"))
    assert "$2$~kg & mass of coupler" in page and "$1$~rad/s & driver's speed" in page
    assert all(part in page for part in (r"\varphi_{3} &=", "a_{G2,x}", r"M_{\mathrm{drive},A}", "A.drive:"))


def test_a_drive_that_rests_on_too_much_is_on_the_first_page_by_virtual_power():
    assert r"M_{\mathrm{drive},A} &= " in first_page(report_of("triad.py", "force")).partition("as derived in")[2]


def test_three_redundants_have_all_their_integrals_in_the_main_text():
    main = report_of("logan_gable_frame.py", "force").partition(r"\appendix")[0]
    assert len(re.findall(r"\\delta_\{\d,\d\} &= [^=]*\\int", main)) == 9


def test_figures_ignore_the_users_matplotlib_style(tmp_path):
    d = machines.slider_crank().derive()
    plain = d.report(tmp_path / "r.html", summary=True, checks=False).read_bytes()
    with matplotlib.style.context(["dark_background", {"text.usetex": True, "savefig.bbox": "tight", "font.size": 30}]):
        assert d.report(tmp_path / "r.html", summary=True, checks=False).read_bytes() == plain


def test_shafts_that_happen_to_be_parallel_are_sketched_without_their_angle(tmp_path):
    drives.hooke_joint().derive().report(tmp_path / "r.tex", parameters={"alpha": 0}, summary=True, checks=False)
    assert (tmp_path / "r-sketch.pdf").stat().st_size > 1000


def test_a_table_of_loads_is_plotted(tmp_path):
    m = load("ratchet.py")
    m.torque("crank", sm.Table([0, 2, 4, 2 * math.pi], [0, 5, -1, 0], periodic=True)(m.derive().model.driver.position))
    m.derive().report(tmp_path / "r.tex", checks=False)
    assert (tmp_path / "r-tables.pdf").stat().st_size > 1000


def pages(log):
    return int(re.search(r"\((\d+) pages?,", log.replace("\n", ""))[1])


def test_chosen_outputs_leave_out_the_steps_of_the_others(tmp_path):
    tex = derived("ratchet.py").report(tmp_path / "r.tex", outputs="B.Fx", **PLAIN).read_text(encoding="utf-8")
    assert "B.Fx" in tex and "R_{BX}" not in tex and "Shaking" not in tex


def test_reactions_that_the_model_leaves_open_are_not_printed_as_results():
    tex = report_of("coupled_wheels.py", "force")
    assert (
        "does not determine O1.Fx" in tex
        and "R_{O1,x} &=" not in tex
        and "R_{O1,x} =" not in tex.split("{Reactions}")[1]
    )


def test_a_failed_check_is_reported_as_failed(tmp_path):
    checks = Checks((Check("joints close", 0.5, 1e-9, "joint C"),))
    path = derived("shaft.py").report(tmp_path / "r.tex", figures=False, checks=checks)
    assert "FAILED, in joint C" in path.read_text(encoding="utf-8")


def test_positions_that_lock_give_a_note_and_no_peak(tmp_path):
    d = machines.fourbar(3, 1, 2.2, 2, friction=0.9, radius=0.9).derive()
    assert re.search(r"Note: .*jams", d.report(tmp_path / "r.tex", **PLAIN).read_text(encoding="utf-8"))


def test_the_text_is_the_same_for_every_hash_seed(tmp_path):
    script = (
        "import sys; from tests.support import load\n"
        "for name in sys.argv[2:]:\n"
        "    load(name).derive().report(f'{sys.argv[1]}/{name}.tex', figures=False, checks=False)"
    )
    names = "shaft.py", "ratchet.py", "rssr.py"
    environment = os.environ | {"PYTHONHASHSEED": "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"}
    subprocess.run(
        [sys.executable, "-c", script, tmp_path, *names], env=environment, cwd=DATA.parent.parent, check=True
    )
    for name in names:
        assert (tmp_path / f"{name}.tex").read_text(encoding="utf-8") == report_of(name, "force")


def test_without_latex_a_pdf_says_what_to_install_and_the_other_formats_work(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    d = derived("shaft.py")
    with pytest.raises(sm.SymmechError, match="texlive-latex-recommended"):
        d.report(tmp_path / "shaft.pdf")
    assert (
        d.report(tmp_path / "shaft.tex", **PLAIN).stat().st_size
        and d.report(tmp_path / "shaft.html", **PLAIN).stat().st_size
    )
    assert not (tmp_path / "shaft.pdf").exists()


@pytest.mark.parametrize(
    "name, options, message",
    [
        ("r.docx", {}, ".tex, .html or .pdf"),
        ("r.tex", {"figure": False}, "figures"),
        ("r.tex", {"omega": 2}, "parameters="),
        ("r.tex", {"parameters": {"omeg": 2}}, "omega"),
        ("r.tex", {"parameters": {"m_1": -1}, "figures": False}, "mass"),
        ("r.tex", {"outputs": ["A.drv"]}, "A.drive"),
        ("r.tex", {"checks": [1]}, "check()"),
        ("r.tex", {"at": 4.1, "parameters": {"a": 0.2}}, "cannot"),
        pytest.param("r.pdf", {"symbols": {"a": r"\nonsense"}, **PLAIN}, "Undefined control", marks=needs_latex),
    ],
)
def test_a_refused_report_leaves_the_earlier_file_whole(name, options, message, tmp_path):
    (tmp_path / name).write_text("earlier")
    with pytest.raises(sm.SymmechError, match=message):
        derived("ratchet.py").report(tmp_path / name, **options)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_the_peaks_may_be_those_of_a_working_stroke_and_carry_units(tmp_path):
    d = machines.slider_crank("G", at=3).derive()
    path = d.report(tmp_path / "r.tex", positions=[2.5, 3, 3.5], units="SI", outputs=["G.drive", "O.position"], **PLAIN)
    tex = path.read_text(encoding="utf-8")
    assert "Over 3 positions" in tex and "without bound" not in tex and re.search(r"G.drive & .* & N &", tex)
    assert f"{abs(math.degrees(d.evaluate(2.5)['O.position'])):.4g}" in tex


def test_a_reaction_without_bound_is_not_passed_off_as_a_peak(tmp_path):
    d = machines.fourbar(3, 1, 3, 1, near=(3.5, 0.8)).derive()
    assert "There is no bound on A.F" in d.report(tmp_path / "r.tex", **PLAIN).read_text(encoding="utf-8")
