"""Variants of the program, each in a process of its own, timed by turns."""

import os
import resource
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
_WARM = """
import sys, time, hepco_calc
case = hepco_calc.load(sys.argv[1])
for line in sys.stdin:
    start = time.process_time()
    hepco_calc.render(hepco_calc.solve(case))
    print(time.process_time() - start, flush=True)
"""
_COLD = """
if __name__ == "__main__":
    from hepco_calc.__main__ import main
    main()
"""


@dataclass(frozen=True)
class Variant:
    name: str
    prelude: str = ""  # Python that runs first, in the workers too

    def start(self, program: str, *arguments: object) -> subprocess.Popen[str]:
        (script := Path(f"variant-{self.name}.py")).write_text(self.prelude + program, encoding="utf-8")
        return subprocess.Popen(
            [sys.executable, script, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env=os.environ | {"PYTHONPATH": str(CHECKOUT)},
        )


def warm(variants: list[Variant], case: Path) -> list[float]:
    """The median CPU time that each takes to solve and render the case in a running process."""

    def once(process: subprocess.Popen[str]) -> float:
        assert process.stdin and process.stdout
        print(file=process.stdin, flush=True)
        return float(process.stdout.readline())

    processes = [each.start(_WARM, case) for each in variants]
    rounds = [list(map(once, processes)) for _ in range(2 + 15)][2:]
    for process in processes:
        process.communicate()
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def _whole_process(variant: Variant, case: Path) -> tuple[float, float]:
    start, before = time.perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN)
    process = variant.start(_COLD, "build", case, "--force", "--out", f"sheet-{variant.name}")
    process.communicate()
    if process.returncode:
        raise SystemExit(f"The build of {case} failed.")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.perf_counter() - start, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def cold(variants: list[Variant], case: Path) -> tuple[list[float], list[float]]:
    """The median wall time that each takes to build the case, and the median CPU time with that of the workers."""
    rounds = [[_whole_process(each, case) for each in variants] for _ in range(1 + 21)][1:]
    wall, cpu = (
        [statistics.median(run[kind] for run in runs) for runs in zip(*rounds, strict=True)]
        for kind in (0, 1)
    )
    return wall, cpu
