"""The ordinary calculation of a complete case."""

from typing import Any

from ..catalogue import Product
from ..engine.worksheet import Worksheet
from ..inputs.case import Case
from .beam import solve_beam
from .calculation import Calculation
from .figures import MissingData
from .life import solve_life
from .user_steps import solve_steps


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
    if case.steps:
        solve_steps(calculation.sheet, case)
    return calculation


def changed(case: Case, section: str, **values: Any) -> Case:
    return case.model_copy(update={section: getattr(case, section).model_copy(update=values)})
