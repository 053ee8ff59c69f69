import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import lamella
from lamella import _process

# This takes far longer than any of these tests waits.
LONG_SWEEP = {"2.count": "900..999", "2.pressure": "1e-4 Pa..1e-3 Pa:5000"}

START = f"""
import os, sys, lamella
from lamella import _process
tank = lamella.load("examples/ln2-dewar.lamella")
receive = _process._JavaProcess.receive

def announce(java):
    _process._JavaProcess.receive = receive
    print(java.child.pid, flush=True)
    return receive(java)

def long_sweep():
    _process._JavaProcess.receive = announce
    tank.sweep({LONG_SWEEP})
"""


def script(code):
    """Start another Python in a process group of its own, as a terminal does."""
    return subprocess.Popen(
        [sys.executable, "-c", START + code],
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


def assert_ends(pid):
    for _ in range(1200):
        try:
            # A container may have nobody to collect an orphan that has ended.
            if Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2].startswith("Z"):
                return
        except (FileNotFoundError, ProcessLookupError):
            return
        time.sleep(0.05)
    os.kill(pid, signal.SIGKILL)
    pytest.fail("Java was left running.")


def java_pid():
    return _process._running.child.pid


def flux_and_pid(design, count):
    return design.solve({"2.count": count}).heat_flux, java_pid()


def test_threads_share_one_process_and_get_their_own_answers(plates):
    expected = [flux_and_pid(plates, count) for count in range(1, 60)]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda count: flux_and_pid(plates, count), range(1, 60))) == expected


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_worker_has_its_own_process_which_ends_with_it(plates, method):
    flux, parent = flux_and_pid(plates, 5)
    # The lock is held, as it is when another thread is in the middle of a call.
    with _process._lock:
        pool = multiprocessing.get_context(method).Pool(1)
    with pool:
        found, child = pool.apply_async(flux_and_pid, (plates, 5)).get(120)
    assert found == flux and child != parent
    assert_ends(child)
    assert flux_and_pid(plates, 5) == (flux, parent)


def test_a_process_that_died_while_idle_is_replaced(tank):
    result = tank.solve()
    os.kill(java_pid(), signal.SIGKILL)
    assert_ends(java_pid())
    assert result.expected_range.high > result.heat_flux == tank.solve().heat_flux


def test_a_process_that_dies_in_a_call_is_reported_and_replaced(tank, monkeypatch):
    flux = tank.solve().heat_flux
    java = _process._running
    receive = java.receive

    def kill_and_receive():
        threading.Timer(0.1, java.child.kill).start()
        return receive()

    monkeypatch.setattr(java, "receive", kill_and_receive)
    with pytest.raises(lamella.LamellaError, match="ended with status -9"):
        tank.sweep(LONG_SWEEP)
    assert tank.solve().heat_flux == flux


def test_ctrl_c_ends_the_calculation_and_the_next_call_works(tank):
    code = "try:\n long_sweep()\nexcept KeyboardInterrupt:\n print(tank.solve().heat_flux)"
    with script(code) as python:
        pid = int(python.stdout.readline())
        os.killpg(python.pid, signal.SIGINT)
        assert_ends(pid)
        assert float(python.stdout.readline()) == tank.solve().heat_flux


def test_java_ends_when_python_is_killed_in_a_call_though_a_forked_child_lives():
    code = "reader, writer = os.pipe()\nif not os.fork():\n os.read(reader, 1)\nlong_sweep()"
    with script(code) as python:
        try:
            pid = int(python.stdout.readline())
            python.kill()
            assert_ends(pid)
        finally:
            os.killpg(python.pid, signal.SIGKILL)


def test_java_has_ended_when_python_exits():
    with script("print(_process._running.child.pid)") as python:
        pid = int(python.stdout.readline())
    assert python.returncode == 0 and not Path(f"/proc/{pid}").exists()


@pytest.mark.parametrize(
    "variables, message",
    [
        ({"PATH": "", "JAVA_HOME": ""}, "needs Java 17"),
        ({"LAMELLA_OPTS": "-XX:+NoSuchOption"}, "NoSuchOption"),
        ({"LAMELLA_OPTS": "-Xmx1k"}, "Error occurred during initialization"),
    ],
)
def test_a_java_that_cannot_start_says_why(monkeypatch, variables, message):
    _process.stop()
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(lamella.LamellaError, match=message):
        lamella.load("examples/ln2-dewar.lamella")
