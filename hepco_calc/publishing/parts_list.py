"""The parts of all the cases of a build, summed for a buyer."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Any

from ..errors.phrases import phrase
from ..reading.catalogue_file import PARTS_LIST_HEADINGS
from .outcome import Outcome
from .rewriting import rewrite
from .spreadsheets import Row, earlier_spreadsheet, grids_in, spreadsheet

_ORDER = ("unit", "supports", "motor", "gearbox", "drive", "brake", "braking_resistor")
_BRAKE = {True: "yes", False: "no", None: None}


@dataclass
class _Sum:
    line: dict[str, Any]
    verdict: str
    quantity: int = 0
    cases: list[str] = field(default_factory=list)


def earlier_list(path: Path) -> bytes | None:
    """What a parts list would replace there. Raises InputError if it may not."""

    def is_a_parts_list(content: bytes) -> bool:
        return all(grid[:1] == [list(PARTS_LIST_HEADINGS)] for grid in grids_in(content, path))

    return earlier_spreadsheet(
        path, is_a_parts_list, phrase("build.parts_ending"), phrase("build.parts_would_replace")
    )


def _cases(outcomes: list[Outcome]) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each with its name. One that is built by itself and in a pack too counts once."""
    seen = set()
    for outcome in (each for each in outcomes if not each.faults):
        for case in outcome.facts.get("parts", ()):
            if (place := (Path(case["file"]).resolve(), case["row"])) not in seen:
                seen.add(place)
                yield outcome.name if case["row"] else Path(case["file"]).stem, case


def _requirement(line: dict[str, Any]) -> str | None:
    """What a part must do, where no name says it."""
    return None if line["name"] or line["part"] == "supports" else line["description"]


def _sums(outcomes: list[Outcome]) -> list[_Sum]:
    """The parts of a design that fails keep lines of their own, so that nobody orders them unawares."""
    sums: dict[object, _Sum] = {}
    for name, case in _cases(outcomes):
        for line in (each for each in case["lines"] if each["quantity"]):
            keys = (
                "part",
                "maker",
                "name",
                "length",
                "carriages",
                "brake",
                "order_code",
                "price",
                "currency",
            )
            alike = (*(line[key] for key in keys), _requirement(line), case["verdict"])
            own = sums.setdefault(alike, _Sum(line, case["verdict"]))
            own.quantity += line["quantity"]
            own.cases.append(name)
    return sorted(sums.values(), key=lambda each: (each.verdict == "fail", _ORDER.index(each.line["part"])))


def _row(own: _Sum) -> Row:
    line = own.line
    price = None if line["price"] is None else round(Decimal(str(line["price"])), 2)
    row: Row = [line["part"], own.quantity, line["maker"], line["name"], line["length"], line["carriages"]]
    row += [
        _BRAKE[line["brake"]],
        line["order_code"],
        price,
        price and own.quantity * price,
        line["currency"],
    ]
    return [*row, _requirement(line), own.verdict, ", ".join(dict.fromkeys(own.cases))]


def write_parts_list(path: Path, outcomes: list[Outcome]) -> None:
    rows: list[Row] = [list(PARTS_LIST_HEADINGS), *map(_row, _sums(outcomes))]
    rewrite(path, spreadsheet(path, "Parts", rows), earlier_list(path))
