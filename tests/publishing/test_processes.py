"""No result depends on how long a process has to wait, and no process outlives its parent."""

import contextlib
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from served import Served
from support import COMMAND, write

pytestmark = [pytest.mark.slow, pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")]
SHAFT = "given: {M: 120 Nm, s: 80 MPa}\nsteps:\n- {name: d, equation: s = 32*M/(pi*d^3), unit: mm}\n"
INVOLVED = "given: {a: 2, b: 3, c: 5}\nsteps:\n- {name: x, equation: sqrt(x + a) + cbrt(x^2 + b) + sqrt(x^3 + c) = a*b*c, unit: 1}\n"


def descendants(pid):
    found = []
    for listing in Path(f"/proc/{pid}/task").glob("*/children"):
        with contextlib.suppress(OSError):
            found += [
                each for child in listing.read_text().split() for each in (int(child), *descendants(child))
            ]
    return found


def command_of(pid):
    """Empty once it has ended."""
    with contextlib.suppress(OSError):
        return Path(f"/proc/{pid}/cmdline").read_text()
    return ""


def wait_for(condition):
    for _ in range(3000):
        if found := condition():
            return found
        time.sleep(0.02)
    raise AssertionError("it never happened")


def algebra_of(pid):
    return [each for each in descendants(pid) if "working.algebra" in command_of(each)]


def test_an_equation_waits_for_a_process_that_gets_no_time(folder):
    solving = subprocess.Popen([*COMMAND, "solve", write("a.yaml", SHAFT), "--json"], stdout=subprocess.PIPE)
    (algebra,) = wait_for(lambda: algebra_of(solving.pid))
    os.kill(algebra, signal.SIGSTOP)
    time.sleep(11)
    os.kill(algebra, signal.SIGCONT)
    assert json.loads(solving.communicate()[0])["results"]["steps.d"]["value"] == pytest.approx(
        24.814, abs=1e-3
    )
    assert not command_of(algebra)


def test_the_equations_of_a_run_share_one_process(folder):
    steps = "".join(f"- {{name: x{n}, equation: {n}*x{n} = M, unit: Nm}}\n" for n in range(2, 6))
    solving, seen = (
        subprocess.Popen([*COMMAND, "solve", write("a.yaml", SHAFT + steps)], stdout=subprocess.DEVNULL),
        set(),
    )
    wait_for(lambda: seen.update(algebra_of(solving.pid)) or solving.poll() is not None)
    assert (solving.returncode, len(seen)) == (0, 1)


def test_nothing_outlives_a_server_that_is_killed_in_the_middle_of_an_equation(folder):
    served = Served(folder)
    served.start_request("sheet", file="a.yaml", text=INVOLVED, language="en")
    wait_for(lambda: algebra_of(served.process.pid))
    family = descendants(served.process.pid)
    (algebra,) = algebra_of(served.process.pid)
    os.kill(algebra, signal.SIGSTOP)  # so that the worker cannot end merely because its task did
    served.process.kill()
    workers = [pid for pid in family if "spawn_main" in command_of(pid)]
    wait_for(lambda: not any(map(command_of, workers)))
    with contextlib.suppress(ProcessLookupError):
        os.kill(algebra, signal.SIGCONT)
    wait_for(lambda: not any(map(command_of, family)))
    served.process.communicate()
