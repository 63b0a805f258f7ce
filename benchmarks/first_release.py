"""Today's program against the first release, both on that release's own example cases."""

import compileall
import io
import os
import resource
import statistics
import subprocess
import sys
import tarfile
import time
from collections.abc import Iterator
from pathlib import Path

from measuring import Row, table

RELEASE = "a20ecdc"
CHECKOUT = Path(__file__).resolve().parent.parent
_WARM = """
import sys, time, hepco_calc
case = hepco_calc.load(sys.argv[1])
for line in sys.stdin:
    start = time.perf_counter()
    hepco_calc.render(hepco_calc.solve(case))
    print(time.perf_counter() - start, flush=True)
"""


def _environment(source: Path) -> dict[str, str]:
    return os.environ | {"PYTHONPATH": str(source)}


def _whole_process(source: Path, *arguments: object) -> tuple[float, float]:
    """Wall time, and CPU time with that of the workers."""
    start, before = time.perf_counter(), resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-m", "hepco_calc", *map(str, arguments)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=_environment(source))
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.perf_counter() - start, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _by_turns(sources: list[Path], repeats: int, *arguments: object) -> list[list[float]]:
    """The median wall time of each, then the median CPU time of each. Each writes in a folder of its own."""
    rounds = [
        [
            _whole_process(source, *(str(each).format(n) for each in arguments))
            for n, source in enumerate(sources)
        ]
        for _ in range(repeats)
    ]
    return [
        [statistics.median(run[kind] for run in runs) for runs in zip(*rounds, strict=True)]
        for kind in (0, 1)
    ]


def _warm(sources: list[Path], case: Path) -> list[float]:
    def once(process: subprocess.Popen[str]) -> float:
        assert process.stdin and process.stdout
        print(file=process.stdin, flush=True)
        return float(process.stdout.readline())

    command, pipe = [sys.executable, "-c", _WARM, str(case)], subprocess.PIPE
    processes = [
        subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, env=_environment(each))
        for each in sources
    ]
    rounds = [list(map(once, processes)) for _ in range(11)][2:]
    for process in processes:
        process.communicate()
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def against_the_first_release() -> Iterator[Row]:
    archive = subprocess.run(
        ["git", "-C", CHECKOUT, "archive", RELEASE], check=True, capture_output=True
    ).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(release := Path("release").resolve(), filter="data")
    compileall.compile_dir(release / "hepco_calc", quiet=1)
    both, cases, name = [CHECKOUT, release], release / "cases", f"against {RELEASE}"
    now, then = _warm(both, cases / "gantry-x.yaml")
    yield Row(f"gantry-x, warm, {name}", now, then, "s", 0.65)
    wall, cpu = _by_turns(both, 21, "build", cases / "sbd-beam.yaml", "--force", "--out", "sheet-{}")
    yield Row(f"one beam sheet, whole process, wall time, {name}", wall[0], wall[1], "s", 0.75)
    yield Row("the same, CPU time", cpu[0], cpu[1], "s", 0.75)
    wall, _ = _by_turns(both, 11, "--help")
    yield Row(f"`--help`, {name}", wall[0], wall[1], "s", 1.1)
    build = ("build", table(100), "--out", "hundred-{}")
    wall, _ = _by_turns(both, 3, *build, "--force")
    yield Row(f"100 cases, {name}", wall[0], wall[1], "s", 0.65)
    wall, _ = _by_turns(both, 7, *build)
    yield Row(f"the same build again, nothing changed, {name}", wall[0], wall[1], "s", 1.1)
