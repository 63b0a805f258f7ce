"""Timing, and the rows of the table."""

import csv
import gc
import os
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

COMMAND = str(Path(sys.executable).with_name("hepco-calc"))


@dataclass(frozen=True)
class Row:
    work: str
    measured: float
    baseline: float
    unit: str
    target: float
    at_least: bool = False

    def __str__(self) -> str:
        ratio = self.baseline / self.measured if self.at_least else self.measured / self.baseline
        met = ratio >= self.target if self.at_least else ratio <= self.target
        target = f"{'≥' if self.at_least else '≤'} {self.target}{'' if met else ', MISSED'}"
        figures = [f"{figure:.3g} {self.unit}" for figure in (self.measured, self.baseline)]
        return f"| {' | '.join([self.work, *figures, f'{ratio:.3g}', target])} |"


def seconds(work: Callable[[], object]) -> float:
    gc.collect()  # or this work would pay for the garbage of the one before
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(works: list[Callable[[], object]], repeats: int) -> list[float]:
    """Interleaved, so that a busy moment slows all alike. The first round only warms the caches."""
    rounds = [[seconds(work) for work in works] for _ in range(repeats + 1)]
    return [statistics.median(times) for times in zip(*rounds[1:], strict=True)]


def run(*command: str, quiet: bool = False) -> None:
    subprocess.run(
        command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL if quiet else None
    )


def peak_memory(*command: str) -> tuple[float, float]:
    """Seconds, and the peak memory in MB of the largest process that the command runs."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{' '.join(command)} failed.")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def table(count: int) -> Path:
    """Seeded, different cases: beams and lives by turns."""
    draw, path = random.Random(count), Path(f"{count}.csv")
    beam = ["beam.span (mm)", "beam.load (kg)", "beam.max_deflection"]
    life = [
        "life.mass (kg)",
        "life.offset.z (mm)",
        "life.motion.stroke",
        "life.motion.speed",
        "life.motion.acceleration",
    ]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["name", "product", *beam, *life])
        for number in range(count):
            as_beam = [draw.randint(1000, 4000), draw.randint(20, 200), "L/1000", *[""] * 5]
            as_life = [*[""] * 3, draw.randint(10, 80), draw.randint(20, 200), "2 m", "1 m/s", "2 m/s2"]
            writer.writerow([f"axis-{number}", "SBD30-100", *(as_life if number % 2 else as_beam)])
    return path
