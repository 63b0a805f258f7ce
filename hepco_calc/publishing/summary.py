"""The register of a build, as CSV or XLSX."""

from pathlib import Path

from ..case.sources import read_rows
from ..errors.phrases import phrase
from ..reading.tables.rows import is_register
from ..sections import SECTIONS
from .outcome import Outcome
from .rewriting import rewrite
from .spreadsheets import Row, earlier_spreadsheet, spreadsheet

HEADLINE_RESULTS = {id: unit for section in SECTIONS for id, unit in section.register.items()}
# Programs may count columns, so those that format 1 lacks come last.
_FIRST, _LATER = list(HEADLINE_RESULTS)[:8], list(HEADLINE_RESULTS)[8:]
_FACTS = ("number", "revision", "product", *_FIRST, "utilisation", "verdict", "fingerprint")
_MORE = ("not_assessed", "warnings", *_LATER, "chosen")


def earlier_register(path: Path) -> bytes | None:
    """What a summary would replace there. Raises InputError if it may not."""
    return earlier_spreadsheet(
        path,
        lambda _: is_register(read_rows(path)),
        phrase("build.summary_ending"),
        phrase("build.summary_would_replace"),
    )


def _rows(outcomes: list[Outcome]) -> list[Row]:
    units = {key: f" ({unit})" for key, unit in HEADLINE_RESULTS.items() if unit}
    rows: list[Row] = [[key + units.get(key, "") for key in ("name", *_FACTS, "files", "problems", *_MORE)]]
    for outcome in outcomes:
        facts = {"verdict": "error"} if outcome.faults else outcome.facts
        problems = " ".join(map(str, outcome.faults))[:2000]
        files = ", ".join(sorted(outcome.files))
        rows.append([outcome.name, *map(facts.get, _FACTS), files, problems, *map(facts.get, _MORE)])
    return rows


def write_summary(path: Path, outcomes: list[Outcome]) -> None:
    rewrite(path, spreadsheet(path, "Register", _rows(outcomes)), earlier_register(path))
