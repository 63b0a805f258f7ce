"""hepco-calc solve, products and schema"""

import json
from pathlib import Path

from rich.console import Console

from ..case.catalogues import read_entries
from ..case.loading import load
from ..case.schema import case_schema, catalogue_schema
from ..document.brand import load_brand
from ..document.catalogue_view import catalogue_tables, lacking_table, part_tables
from ..document.json_view import as_json
from ..document.terminal import calculation_lines
from ..errors.texts import message_language
from ..selection.solve import solve as solve_case
from ..typesetting.language import load_language
from .telling import tell_notices


def solve(
    path: Path,
    in_json: bool,
    code: str,
    brand: Path | None,
    strict: bool,
    encoding: str | None,
    catalogues: list[Path],
) -> int:
    language = load_language(code, load_brand(brand).templates)
    calculation = solve_case(load(path, encoding, catalogues))
    tell_notices(calculation.case._origin.notices, message_language(code))
    if in_json:
        print(json.dumps(as_json(calculation, language), indent=2, allow_nan=False))
    else:
        console = Console(highlight=False, soft_wrap=True)
        for line in calculation_lines(calculation, language):
            console.print(line)
    return int(strict and calculation.verdict == "fail")


def products(catalogues: list[Path], encoding: str | None, language: str) -> None:
    own = read_entries(catalogues, encoding)
    entries = own.complete()
    console = Console(highlight=False, markup=False)
    console.width = max(console.width, 80) if console.is_terminal else 120
    for table in catalogue_tables(entries):
        console.print(table)
    print("– is in neither the three datasheets nor your catalogue. Ratings are for the standard carriage.")
    print("An SBD unit weighs mass_rate × length + fixed_mass.")
    print("max_length is from the SBD catalogue, edition SBD 03 UK.")
    for table in (lacking_table(entries, language), *part_tables(entries)):
        console.print(table)
    tell_notices(own.notices, language)


def schema(of_catalogue: bool) -> None:
    print(json.dumps(catalogue_schema() if of_catalogue else case_schema(), indent=2))
