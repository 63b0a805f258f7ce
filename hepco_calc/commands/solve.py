"""hepco-calc solve, products and schema"""

import json
from pathlib import Path

from rich.console import Console

from ..case.loading import load
from ..case.schema import case_schema
from ..case.solve import solve as solve_case
from ..catalogue import published
from ..document.brand import load_brand
from ..document.catalogue_view import catalogue_tables
from ..document.json_view import as_json
from ..document.terminal import calculation_lines
from ..typesetting.language import load_language


def solve(
    path: Path, in_json: bool, code: str, brand: Path | None, strict: bool, encoding: str | None
) -> int:
    language = load_language(code, load_brand(brand).templates)
    calculation = solve_case(load(path, encoding))
    if in_json:
        print(json.dumps(as_json(calculation, language), indent=2, allow_nan=False))
    else:
        console = Console(highlight=False, soft_wrap=True)
        for line in calculation_lines(calculation, language):
            console.print(line)
    return int(strict and calculation.verdict == "fail")


def products() -> None:
    console = Console(highlight=False)
    console.width = max(console.width, 80)
    for table in catalogue_tables(published()):
        console.print(table)
    print("– is not in the three datasheets: supply it under product. Ratings are for the standard carriage.")
    print("An SBD unit weighs mass_rate × length + fixed_mass.")
    print("max_length is from the SBD catalogue, edition SBD 03 UK.")


def schema() -> None:
    print(json.dumps(case_schema(), indent=2))
