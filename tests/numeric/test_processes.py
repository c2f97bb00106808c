"""Kernels in processes that are set up in unusual ways."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

START = """
import os, sys, threading, numpy as np
from symmech import SymmechError
from symmech.numeric.kernel import Kernel
from tests.kernels.programs import fourbar
linkage = fourbar(3, 1, 3, 1)
"""


def run(script, **environment):
    command, root = [sys.executable, "-W", "ignore", "-c", START + script], Path(__file__).parents[2]
    done = subprocess.run(command, cwd=root, env=os.environ | environment, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_a_sweep_and_a_small_summary_do_not_wait_for_numba():
    script = "k = Kernel(linkage, 'rate'); k.sweep(c=1.5); k.summary(c=[1.2, 1.5]); print('numba' in sys.modules)"
    assert run(script) == "False\n"


def test_with_numbas_compiler_switched_off_there_are_results_or_a_clear_message(tmp_path):
    script = f"""
import runpy
from symmech.numeric import tracer
from symmech.numeric.standalone import write
tracer.PATIENCE = 0
k = Kernel(linkage, ["rate"])
print(*np.round([k.sweep(2.0)["rate"], k.summary(g=[3, 4], b=[3, 4])["rate"].peak[1], k.function("c")(2.0, 1)[0]], 9))
try:
    runpy.run_path(str(write(linkage, {str(tmp_path / "kernel.py")!r})))["sweep"](2.0)
except SymmechError as error:
    print(error)
"""
    numbers, message = run(script, NUMBA_DISABLE_JIT="1").splitlines()
    assert numbers == "1.0 1.0 1.0" and "Unset NUMBA_DISABLE_JIT" in message


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_child_that_is_forked_while_another_thread_compiles_can_compile():
    script = """
import signal, time
done = threading.Event()
def compile_on():
    while not done.is_set():
        Kernel(linkage)
thread = threading.Thread(target=compile_on)
thread.start()
for pause in range(8):
    time.sleep(0.013 * pause)
    if not (child := os.fork()):
        signal.alarm(60)
        os._exit(int(abs(Kernel(linkage, "rate").sweep(2.0)["rate"] - 1) > 1e-9))
    print(os.waitpid(child, 0)[1], end="")
done.set()
"""
    assert run(script) == "0" * 8
