"""Sheets that draw on a catalogue of made-up motors and gearboxes, as whole processes."""

import random
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from measuring import COMMAND, Row, medians, run

from hepco_calc.resources import shipped


def catalogue(name: str, motors: int, gearboxes: int) -> Path:
    """The example's own entries, and so many more. All are seeded and differ."""
    draw, lines = random.Random(motors), []
    for number in range(motors):
        rated = 0.2 * 60 ** draw.random()
        lines.append(
            f"  B{number}: {{inertia: {rated**1.3 * draw.uniform(0.2, 1.5):.4f} kg·cm², rated_torque: {rated:.2f} Nm, "
            f"peak_torque: {3 * rated:.2f} Nm, rated_speed: 3000 rpm, max_speed: 6000 rpm, mass: {rated + 1:.1f} kg}}\n"
        )
    text = (shipped("cases") / "catalogues" / "made-up.yaml").read_text(encoding="utf-8")
    text = text.replace("gearboxes:\n", "".join([*lines, "gearboxes:\n"]))
    for number in range(gearboxes):
        rated = draw.uniform(5, 200)
        text += (
            f"  P{number}: {{ratio: {draw.choice([3, 4, 5, 7, 10, 15, 20])}, efficiency: {draw.randint(90, 97)} %, "
            f"inertia: {rated / 500:.4f} kg·cm², rated_torque: {rated:.1f} Nm, peak_torque: {1.6 * rated:.1f} Nm, "
            f"mass: {rated / 30 + 0.5:.2f} kg}}\n"
        )
    (path := Path(f"{name}.yaml")).write_text(text, encoding="utf-8")
    return path


def large_catalogue() -> Iterator[Row]:
    text = (shipped("cases") / "axis-catalogue.yaml").read_text(encoding="utf-8")
    Path("listed.yaml").write_text(text.replace("catalogue: catalogues/made-up.yaml", ""), encoding="utf-8")
    builds = [
        partial(run, COMMAND, "build", "listed.yaml", "--force", "--catalogue", str(each))
        for each in (catalogue("large", 998, 998), catalogue("small", 3, 3))
    ]
    large, small = medians([*builds], 7)
    yield Row("a sheet with a catalogue of 2000 entries against 10, whole process", large, small, "s", 1.3)
