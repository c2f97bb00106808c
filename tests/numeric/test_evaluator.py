import csv
import pickle
import threading
import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pandas
import pint
import pytest
import sympy as sp

from symmech import SymmechError, SymmechWarning
from symmech.kernels.layout import STREAMED
from symmech.numeric import threads
from symmech.numeric.kernel import Kernel
from symmech.symbolic.step import Fault, Require
from tests.kernels.programs import TOPIC, fourbar, newton_fourbar, program, q

POSITIONS = np.linspace(0, 2 * np.pi, 101)
UNITS = pint.UnitRegistry()
a = sp.Symbol("a", real=True)


@pytest.fixture(scope="module")
def kernel():
    return Kernel(fourbar(1, 0.5, 1.2, 0.8))


@pytest.mark.parametrize(
    "positions",
    [
        [0, 1, 2, 3],
        range(4),
        np.arange(4, dtype=np.float32),
        np.arange(4).astype(">f8"),
        np.arange(0, 4, 0.5)[::2],
        np.broadcast_to(np.arange(4.0), (1, 4))[0],
        np.arange(4.0).reshape(2, 2),
        pandas.Series([0.0, 1, 2, 3], index=[9, 8, 7, 6]),
        np.degrees(np.arange(4.0)) * UNITS.degree,
        [k * UNITS.radian for k in range(4)],
        [sp.Integer(k) for k in range(4)],
    ],
)
def test_positions_come_in_any_form(kernel, positions):
    assert kernel.sweep(positions)["angle"].ravel() == pytest.approx(kernel.sweep(np.arange(4.0))["angle"], abs=1e-14)


def test_results_have_the_shape_of_the_positions(kernel):
    for shape in (), (0,), (1,), (3, 2), (0, 4):
        assert kernel.sweep(np.ones(shape))["rate"].shape == shape


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"positions": np.array([0, np.nan])}, "finite, but got nan at index 1"),
        ({"positions": [np.inf]}, "finite"),
        ({"positions": [1j]}, "real"),
        ({"positions": ["1"]}, "real"),
        ({"positions": [1, None]}, "gaps"),
        ({"positions": np.ma.array([1.0, 2.0], mask=[0, 1])}, "gaps"),
        ({"positions": [1, 2] * UNITS.mm}, "millimeter"),
        ({"positions": np.broadcast_to(0.0, 10**13)}, "GB of memory"),
        ({"a": 50 * UNITS.mm}, "'a' came in millimeter"),
        ({"a": np.nan}, "'a' must be finite"),
        ({"a": [0.4, 0.5]}, "summary"),
        ({"a": -1}, "The crank has no length. Make a positive."),
        ({"a": -1, "unreachable": "nan"}, "The crank has no length"),
        ({"a": 9}, "cannot be assembled anywhere"),
        ({"A": 1}, "Did you mean 'a'"),
        ({"unreachable": "skip"}, "'raise' or 'nan'"),
        ({"out": np.empty((2, 2))}, r"np.empty\(\(5, 101\)\)"),
    ],
)
def test_bad_input_is_refused_in_words(kernel, arguments, words):
    with pytest.raises(SymmechError, match=words):
        kernel.sweep(**{"positions": POSITIONS} | arguments)


def test_nan_never_comes_without_a_word():
    kernel = Kernel(program({"y": 1 / q, "root": sp.sqrt(a), "fine": q}, parameters={a: 1}))
    with pytest.raises(SymmechError, match="no finite value at 0°"):
        kernel.sweep([1.0, 0.0])
    with pytest.raises(SymmechError, match="no finite value"):
        kernel.sweep([1.0], a=-1)
    with pytest.warns(SymmechWarning, match="no finite value at 0°"):
        assert np.isnan(kernel.sweep([1.0, 0.0], "nan")["y"]).tolist() == [False, True]


def test_a_caution_warns_at_the_callers_line_and_hides_no_error():
    steps = [Require(TOPIC, q < 1, Fault.CAUTION, "The roller lifts"), Require(TOPIC, q < 3, Fault.LOCKING, "It jams")]
    kernel = Kernel(program({"y": q}, steps))
    with pytest.warns(SymmechWarning, match="The roller lifts at 114.59°") as caught:
        assert kernel.sweep([0, 2])["y"].tolist() == [0, 2]
    assert caught[0].filename == __file__
    with pytest.raises(SymmechError, match="It jams"):
        kernel.sweep([4])


def test_a_structure_needs_no_positions():
    kernel = Kernel(program({"y": 2 * a}, parameters={a: 3}, start=None))
    assert kernel.sweep()["y"] == 6 and kernel.sweep([0, 1], a=1)["y"].tolist() == [2, 2]
    assert kernel.summary(a=[1, 2])["y"].peak.tolist() == [2, 4]


def test_out_takes_over_an_earlier_result(kernel):
    first = kernel.sweep(POSITIONS)
    second = kernel.sweep(POSITIONS, out=first, a=0.4)
    assert np.shares_memory(first["rate"], second["rate"])
    assert np.array_equal(second["rate"], kernel.sweep(POSITIONS, a=0.4)["rate"])


def test_a_sweep_allocates_its_outputs_and_little_more(kernel):
    positions = np.linspace(0, 7, 500_000)
    kernel.sweep(POSITIONS)
    tracemalloc.start()
    kernel.sweep(positions)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1.1 * 5 * positions.nbytes


@pytest.mark.parametrize("count", [2**20, 2**20 + 3])
def test_a_result_larger_than_the_caches_equals_its_parts(kernel, count):
    positions = np.linspace(0, 7, count)
    whole, parts = kernel.sweep(positions), [kernel.sweep(part) for part in np.array_split(positions, 20)]
    assert len(whole) * count >= STREAMED
    for name, values in whole.items():
        assert np.array_equal(values, np.concatenate([part[name] for part in parts]))


def test_a_thread_that_is_held_up_leaves_its_pieces_to_the_others(monkeypatch):
    monkeypatch.setattr(threads, "thread_count", lambda: 2)
    others = threading.Semaphore(0)

    def job(start, stop):
        if start:
            others.release()
        else:
            assert all(others.acquire(timeout=30) for _ in range(9))
        return start, stop

    assert sorted(threads.share(job, 10, threads.WORTH_THREADS)) == [(item, item + 1) for item in range(10)]


def test_threads_change_nothing(kernel, monkeypatch):
    positions, cranks = np.linspace(-50, 50, 20_001), np.linspace(0.2, 0.5, 24)
    alone = [kernel.sweep(positions, a=crank)["accel"] for crank in cranks]
    figures = kernel.summary(POSITIONS, a=cranks)["accel"]
    monkeypatch.setattr(threads, "thread_count", lambda: 3)
    monkeypatch.setattr(threads, "WORTH_THREADS", 1e4)
    monkeypatch.setattr("symmech.numeric.machine.WORTH_THREADS", 1e4)
    with ThreadPoolExecutor(4) as pool:
        assert np.array_equal(list(pool.map(lambda crank: kernel.sweep(positions, a=crank)["accel"], cranks)), alone)
    assert np.array_equal(kernel.summary(POSITIONS, a=cranks)["accel"].rms, figures.rms)


@pytest.mark.parametrize("linkage", [fourbar(3, 1, 3, 1.5), newton_fourbar(3, 1, 3, 1.5, 1.0, 1.0)])
@pytest.mark.parametrize("count", [1, 7, 101, 20_003])
def test_a_summary_is_the_figures_of_each_sweep(linkage, count):
    kernel, positions = Kernel(linkage), np.linspace(0.1, 9, count)
    cranks, rockers = np.array([[0.5], [1.0], [40.0]]), np.array([1.0, 1.5])  # one is a parallelogram
    summary = kernel.summary(positions, "nan", a=cranks, c=rockers)
    assert summary.assembled.tolist() == [[True, True], [True, True], [False, False]]
    for name, figures in summary.items():
        assert np.isnan(figures.peak[2]).all()
        for i, j in np.ndindex(2, 2):
            y = kernel.sweep(positions, a=cranks[i, 0], c=rockers[j])[name]
            found = [getattr(figures, kind)[i, j] for kind in ("peak", "min", "max", "mean", "rms")]
            assert found == pytest.approx(
                [abs(y).max(), y.min(), y.max(), y.mean(), np.sqrt(np.mean(y * y))], abs=1e-10
            )


def test_a_summary_says_which_designs_fail_and_why(kernel):
    with pytest.warns(SymmechWarning, match="in 1 of 3 designs"):
        summary = kernel.summary(POSITIONS, a=[0.5, -1, 1.1])
    reasons = {cause: mask.tolist() for cause, mask in summary.reasons().items()}
    assert reasons == {"The crank has no length": [False, True, False], "Joint C cannot close": [False, False, True]}
    assert summary.to_pandas()[["a", "assembled"]].values.tolist() == [[0.5, True], [-1, False], [1.1, False]]
    with pytest.raises(SymmechError, match="The first has a = 1.1"):
        kernel.summary(POSITIONS, "raise", a=[0.5, 1.1])
    with pytest.raises(SymmechError, match="do not broadcast"):
        kernel.summary(POSITIONS, a=[0.4, 0.5], b=[1, 1.1, 1.2])
    with pytest.raises(SymmechError, match="GB of memory"):
        kernel.summary(POSITIONS, a=np.ones((10**6, 1)), b=np.ones(10**6))


def test_tables_keep_every_digit_and_names_stay_text(tmp_path):
    result = Kernel(program({"=1+1": q / 3, '<b>,"é"': q})).sweep([1.0, 2.0])
    with result.write_csv(tmp_path / "table.csv").open(encoding="utf-8-sig", newline="") as file:
        header, first, _ = csv.reader(file)
    assert header == ["position", "'=1+1", '<b>,"é"'] and float(first[1]) == 1 / 3
    assert "<b>" not in result._repr_html_() and "&lt;b&gt;" in result._repr_html_()
    assert result.to_pandas()["=1+1"].tolist() == [1 / 3, 2 / 3]


def test_kernels_and_results_can_be_pickled(kernel):
    result, summary = kernel.sweep(POSITIONS, a=0.4), kernel.summary(POSITIONS, a=[0.4])
    copies = pickle.loads(pickle.dumps((kernel, result, summary)))
    assert np.array_equal(copies[0].sweep(POSITIONS, a=0.4)["rate"], copies[1]["rate"])
    assert copies[1].parameters["a"] == 0.4 and copies[2]["rate"].max[0] == result["rate"].max()


def test_one_position_can_be_had_inside_numba():
    kernel = Kernel(fourbar(3, 1, 3, 1.5), ["angle", "rate"])
    function = kernel.function("c")

    @numba.njit
    def rate(position, rocker):
        return function(position, rocker)[1]

    assert rate(2.0, 1.5) == kernel.sweep(2.0)["rate"]
    assert [rate(4.0, 1.0), rate(np.pi, 1.0)] == pytest.approx([1, 1], abs=1e-11)
    with pytest.raises(SymmechError, match="Joint C cannot close"):
        rate(0.0, 0.1)


@pytest.mark.parametrize("linkage", [fourbar(3, 1, 3, 1.5), newton_fourbar(3, 1, 3, 1.5, 1.0, 1.0)])
def test_a_parameter_may_have_a_value_for_each_position(linkage):
    kernel, positions = Kernel(linkage), np.linspace(0.1, 9, 40).reshape(4, 10)
    rockers = np.linspace(1, 2, 40).reshape(4, 10)  # the first makes a parallelogram
    result = kernel.sweep(positions, c=rockers, g=3)
    for name, values in result.items():
        wanted = [kernel.sweep(position, c=rocker)[name] for position, rocker in zip(positions.flat, rockers.flat)]
        assert values.shape == (4, 10) and values.ravel() == pytest.approx(np.array(wanted), abs=1e-12)


def test_a_position_whose_own_parameters_fail_is_named_or_marked(kernel):
    with pytest.raises(SymmechError, match="Joint C cannot close at 57.3°. .*cannot be assembled anywhere"):
        kernel.sweep([0.5, 1, 2], a=[0.5, 9, 0.4])
    assert np.isnan(kernel.sweep([0.5, 1, 2], "nan", a=[0.5, 9, 0.4])["rate"]).tolist() == [False, True, False]
    with pytest.raises(SymmechError, match="The crank has no length"):
        kernel.sweep([0.5, 1], "nan", a=[0.5, -1])
