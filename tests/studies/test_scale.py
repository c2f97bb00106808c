import importlib.util
import multiprocessing
import os
import signal
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest

import symmech as sm
from symmech.studies import scan, scan_chunks

GRID = {"a": np.linspace(0.04, 0.2, 23)[:, None], "b": np.linspace(0.2, 0.4, 17), "M_R": 2000}
pytestmark = pytest.mark.filterwarnings("ignore:Joint 'C' cannot close")


def assert_same(found, expected):
    for kind in "min", "max", "mean", "rms":
        np.testing.assert_array_equal(getattr(found["A.drive"], kind), getattr(expected["A.drive"], kind))
    np.testing.assert_equal(found.reasons(), expected.reasons())


@pytest.fixture(scope="module")
def serial(torque):
    return torque.summary(None, "nan", **GRID)


@pytest.mark.parametrize("chunk", [1, 50, None])
def test_a_scan_is_the_summary_whatever_the_chunks(torque, serial, chunk):
    with pytest.warns(sm.SymmechWarning, match=f"cannot close in {np.sum(~serial.assembled)} of 391") as warned:
        found = scan(torque, GRID, "A.drive", chunk=chunk)
    assert_same(found, serial)
    assert len(warned) == 1 and 0 < found.assembled.sum() < 391
    np.testing.assert_array_equal(found.to_pandas()["A.drive.peak"], serial["A.drive"].peak.ravel())


def test_threads_and_processes_give_the_serial_result(ratchet, torque, serial):
    with ThreadPoolExecutor(2) as pool:
        assert_same(scan(ratchet, GRID, "A.drive", executor=pool, chunk=9), serial)
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        assert_same(scan(torque, GRID, "A.drive", executor=pool, chunk=9), serial)
        pool.submit(os._exit, 1).exception()
        with pytest.raises(sm.SymmechError, match="worker of the executor died"):
            scan(torque, GRID, "A.drive", executor=pool)


def test_a_written_kernel_that_was_loaded_by_its_path_is_scanned_on_spawned_workers(ratchet, serial, tmp_path):
    spec = importlib.util.spec_from_file_location("by_path", ratchet.write_kernel(tmp_path / "kernel.py", ["A.drive"]))
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    here = scan(module, GRID, "A.drive")
    np.testing.assert_allclose(here["A.drive"].peak, serial["A.drive"].peak, rtol=1e-12)  # other code, other last bits
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert_same(scan(module, GRID, "A.drive", executor=pool, chunk=200), here)


def test_dask_gives_the_serial_result_when_a_worker_is_killed_midway(torque, serial, tmp_path, caplog):
    distributed = pytest.importorskip("distributed")
    local = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": None}
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, local_directory=tmp_path, **local) as cluster,
        distributed.Client(cluster) as client,
    ):
        assert_same(scan(torque, GRID, "A.drive", executor=client.get_executor(), chunk=40), serial)
        for executor in [client, client.get_executor()] * 3:
            next(scan_chunks(torque, GRID, "A.drive", executor=executor, chunk=2))  # left early
        victim, peaks = min(client.run(os.getpid).values()), []
        for index, part in enumerate(scan_chunks(torque, GRID, "A.drive", executor=client, chunk=10)):
            peaks.append(part["A.drive"].peak)
            if index == 10:
                os.kill(victim, getattr(signal, "SIGKILL", signal.SIGTERM))
        assert victim not in client.run(os.getpid, on_error="ignore").values()
    assert not [record for record in caplog.records if record.name.startswith("tornado")]
    np.testing.assert_array_equal(np.concatenate(peaks), serial["A.drive"].peak.ravel())


def test_a_grid_of_a_trillion_designs_is_refused_whole_but_streams(torque):
    huge = {"x_D": np.linspace(0.16, 0.18, 10**6)[:, None], "y_D": np.linspace(0.25, 0.27, 10**6)}
    with pytest.raises(sm.SymmechError, match="scan_chunks"):
        scan(torque, huge, "A.drive")
    first = next(scan_chunks(torque, huge, "A.drive", chunk=5))
    np.testing.assert_array_equal(first.parameters["y_D"], huge["y_D"][:5])
    assert first.assembled.all()


def test_ctrl_c_stops_a_scan_and_leaves_no_queue_behind(torque, request):
    # A shell's background job inherits Ctrl-C as ignored.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, inherited))
    futures = []

    class Interrupted(ThreadPoolExecutor):
        def submit(self, *job):
            if len(futures) == 10:
                signal.raise_signal(signal.SIGINT)
            futures.append(super().submit(*job))
            return futures[-1]

    with Interrupted(1) as pool:
        with pytest.raises(KeyboardInterrupt):
            scan(torque, {"a": np.linspace(0.05, 0.06, 10**6)}, "A.drive", executor=pool, chunk=5000)
        assert len(futures) == 10 and sum(not future.done() for future in futures) <= 1


def test_progress_is_shown_when_asked_for(torque, capsys):
    scan(torque, {"a": [0.05, 0.06]}, "A.drive", progress=True)
    assert "100%" in capsys.readouterr().err


def test_wrong_names_are_refused_before_any_work(torque):
    with pytest.raises(sm.SymmechError, match="Did you mean 'x_D'"):
        scan(torque, {"x_d": [0.1]}, "A.drive")
    with pytest.raises(sm.SymmechError, match="no output 'A.F'"):
        scan(torque, {"a": [0.05]}, "A.F")
    with pytest.raises(sm.SymmechError, match="concurrent.futures executor"):
        scan(torque, {"a": [0.05]}, "A.drive", executor=2)
