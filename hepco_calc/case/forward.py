"""The ordinary calculation of a complete case."""

from typing import Any

from ..catalogue import Product
from ..engine.units import GRAVITY
from ..engine.worksheet import Worksheet
from ..sections.base.product import MissingData
from ..sections.beam.solve import solve_beam
from ..sections.formulas.solve import solve_steps
from ..sections.life.solve import solve_life
from .calculation import Calculation
from .model import Case

_ROUNDING_OF_GRAVITY = 1.01


def calculate(case: Case, product: Product | None) -> Calculation:
    calculation = Calculation(case, product, Worksheet())
    missing: list[str] = []
    if case.beam and product:
        try:
            calculation.beam = solve_beam(calculation.sheet, case.beam, product, case.find)
        except MissingData as gap:
            missing += gap.keys
    if case.life and product:
        try:
            calculation.life = solve_life(calculation.sheet, case.life, product, case.find)
        except MissingData as gap:
            missing += gap.keys
    if missing:
        raise MissingData(missing)
    _compare_loads(calculation)
    if case.steps:
        solve_steps(calculation.sheet, case)
    return calculation


def _compare_loads(calculation: Calculation) -> None:
    """The beam's load and the carriage's mass are separate inputs, and are easily left out of step."""
    beam, life = calculation.beam, calculation.life
    if beam and life and "m" in life.values and life.mounting != "vertical" and beam.support != "cantilever":
        mass, load = life.values["m"], beam.values["W"]
        if mass.number * GRAVITY.number > _ROUNDING_OF_GRAVITY * load.number:
            calculation.sheet.note("beam.lighter_than_carriage", "warning", mass=mass, load=load)


def changed(case: Case, section: str, **values: Any) -> Case:
    return case.model_copy(update={section: getattr(case, section).model_copy(update=values)})
