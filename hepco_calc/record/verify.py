"""Check a PDF against its own record.

Nothing here renders or knows any wording or layout, so that it holds for the PDFs of every release.
"""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.catalogues import shipped_motors
from ..case.loading import case_from
from ..case.title_block import Titled
from ..catalogue import published
from ..engine.units import compatible, measure
from ..errors import InputError
from ..reading.entry import entry_from_mapping
from ..reading.validation import validated
from ..sections.base.entries import SHIPPED
from ..selection.solve import solve
from ..typesetting.language import Language
from .appearance import PARTS
from .case_data import fingerprint, report_fingerprint, resolved
from .contents import TOLERANCE, outcome, printed_texts, printed_values, rounds_to
from .embedding import checksum
from .page_text import has_fingerprint, shows
from .reading import CaseRecord, Notation, Page, Record, RecordedPdf


@dataclass
class Verification:
    record: Record
    mismatches: list[str] = field(default_factory=list)
    corrections: list[str] = field(default_factory=list)  # of an intact record, by a later method
    catalogue_changes: list[str] = field(default_factory=list)


def verify(pdf: RecordedPdf) -> Verification:
    data, pages = pdf.data(), pdf.pages()
    record = Record.model_validate(data)
    found = Verification(record)
    for number, case in enumerate(record.cases, 1):
        own = [
            page
            for page in pages
            if record.kind == "datasheet" or has_fingerprint(page.text, case.fingerprint)
        ]
        prefix = f"case {number}: " if len(record.cases) > 1 else ""
        mismatches, corrections = _check_case(case, own, record)
        found.mismatches += [prefix + text for text in mismatches]
        found.corrections += [prefix + text for text in corrections]
    members = [case.fingerprint for case in record.cases]
    topic = record.report.get("datasheet")
    whole = members[0] if record.kind == "sheet" else report_fingerprint(members, topic, record.product_data)
    if whole != record.fingerprint:
        found.mismatches.append(
            f"The document's fingerprint is {record.fingerprint}, but its cases give {whole}."
        )
    found.mismatches += [*page_mismatches(record, pages), *_text_mismatches(record, pages)]
    if checksum(data) != record.checksum:
        found.mismatches.append("The embedded record was edited after it was made: its checksum is wrong.")
    used = record.product_data | {
        name: entry for case in record.cases for name, entry in case.product_data.items()
    }
    # The user's own catalogue is not at hand, and need not be.
    ours = {key: entry for key, entry in used.items() if "/" not in key or key.startswith(SHIPPED)}
    found.catalogue_changes = list(_differences(ours, {key: _today(key) for key in ours}))
    return found


def _today(key: str) -> Any:
    return resolved(shipped_motors().get(key.partition("/")[2])) if "/" in key else published().get(key)


def _check_case(recorded: CaseRecord, pages: list[Page], record: Record) -> tuple[list[str], list[str]]:
    """The mismatches, and what a later method has corrected."""
    earlier_method, calculation, mismatches = recorded.method < METHOD_REVISION, None, []
    try:
        case = case_from(entry_from_mapping(recorded.case), recorded.product_data)
        if (actual := fingerprint(case, recorded.product_data, recorded.method)) != recorded.fingerprint:
            mismatches.append(
                f"The embedded inputs and data give the fingerprint {actual}, not {recorded.fingerprint}."
            )
        try:
            calculation = solve(case)
            differences = list(_differences_from(recorded, calculation))
        except InputError as error:
            if not earlier_method:
                raise
            differences = [f"Today's method refuses the case. {error}"]
    except InputError as error:
        return [f"The embedded case cannot be solved. {error}"], []
    except (LookupError, ValueError, TypeError, ArithmeticError, AttributeError):
        return ["The embedded product data cannot be read."], []
    values = _values_as_recorded(recorded, calculation) if calculation else {}
    if differences and earlier_method:
        # That method cannot be run again, so its results are held against what it printed.
        values = {
            f"result {id}": figure.value
            for id, figure in recorded.results.items()
            if figure.value is not None
        }
        if (recorded.verdict == "fail") == all(check.passed for check in recorded.checks.values()):
            mismatches.append(f"The verdict is recorded as {recorded.verdict}, which its checks do not give.")
        return [*mismatches, *_print_mismatches(recorded, values, pages, record)], differences
    if differences and recorded.method != METHOD_REVISION:
        differences.append(f"It was made with revision {recorded.method} of the method. Upgrade hepco-calc.")
    return [*mismatches, *differences, *_print_mismatches(recorded, values, pages, record)], []


def _in_unit(number: float | None, unit: str, wanted: str) -> float | None:
    """A later release may give the same quantity in another unit."""
    if number is None or unit == wanted or not compatible(unit, wanted):
        return number
    return number * float(measure(unit).scale / measure(wanted).scale)


def _values_as_recorded(recorded: CaseRecord, calculation: Calculation) -> dict[str, float]:
    values = {name: number for name, number, _ in printed_values(calculation)}
    for id, figure in calculation.results.items():
        if (name := f"result {id}") in values and id in recorded.results:
            values[name] = _in_unit(values[name], figure.unit, recorded.results[id].unit) or 0.0
    return values


def _close(one: float | None, other: float | None) -> bool:
    return one == other if one is None or other is None else math.isclose(one, other, rel_tol=TOLERANCE)


def _differences_from(recorded: CaseRecord, calculation: Calculation) -> Iterator[str]:
    """A later release may give more results than were recorded, but never other ones."""
    again = outcome(calculation)
    for key in ("product", "verdict"):
        if again[key] != getattr(recorded, key):
            yield f"The {key} is recorded as {getattr(recorded, key)}, but solving again gives {again[key]}."
    for id, figure in recorded.results.items():
        now = again["results"].get(id, {"value": None, "unit": ""})
        same = _close(figure.value, _in_unit(now["value"], now["unit"], figure.unit))
        if not (same and compatible(figure.unit, now["unit"]) and id in again["results"]):
            was, solved = _figure(figure.value, figure.unit), _figure(now["value"], now["unit"])
            yield f"The result {id} is recorded as {was}, but solving again gives {solved}."
    for id, check in recorded.checks.items():
        now = again["checks"].get(id)
        if not now or check.passed != now["passed"] or not _close(check.utilisation, now["utilisation"]):
            yield f"The check {id} is recorded with another outcome than solving again gives."
    for id, now in again["checks"].items():
        if id not in recorded.checks and not now["passed"] and recorded.verdict != "fail":
            yield (
                f"The check {id} is not in the record, and fails with a utilisation of "
                f"{_figure(now['utilisation'], '')}."
            )


def _figure(number: float | None, unit: str) -> str:
    return "no value" if number is None else f"{number:.6g} {unit}".strip()


def _numbers_on(pages: list[Page], notation: Notation) -> set[str]:
    text = "\n".join(page.text for page in pages)
    if notation.group:
        text = re.sub(rf"(?<=\d){re.escape(notation.group)}(?=\d{{3}}(?!\d))", "", text)
    text = text.replace(notation.decimal, ".").replace("−", "-")
    signed = re.findall(r"-?\d+(?:\.\d+)?", text)
    return {*signed, *(number.removeprefix("-") for number in signed)}


def _print_mismatches(
    recorded: CaseRecord, values: dict[str, float], pages: list[Page], record: Record
) -> Iterator[str]:
    if not pages:
        yield f"No page carries the fingerprint {recorded.fingerprint}."
        return
    shown = _numbers_on(pages, record.notation)
    if not (record.brief or recorded.printed.keys() & values.keys()):
        yield "The record lists none of the values that its pages should show."
    absent = []
    for name, printed in recorded.printed.items():
        if name in values and not _rounds_to(values[name], printed):
            yield f"The {name} was printed as {printed}, but the embedded case gives {values[name]:.6g}."
        if printed.partition("e")[0] not in shown:
            absent.append(f"{name} = {printed}")
    if absent:
        yield f"The pages do not show {', '.join(absent[:5])}{f' and {len(absent) - 5} more' * (len(absent) > 5)}."


def _rounds_to(number: float, printed: str) -> bool:
    try:
        return rounds_to(number, Decimal(printed))
    except (InvalidOperation, ValueError, OverflowError):
        return False


def page_mismatches(record: Record, pages: list[Page]) -> Iterator[str]:
    if len(pages) != len(record.pages):
        yield f"The document was issued with {len(record.pages)} pages, but has {len(pages)}."
    present = [page.digest for page in pages]
    fingerprints = {record.fingerprint, *(case.fingerprint for case in record.cases)}
    for number, page in enumerate(pages, 1):
        if not any(has_fingerprint(page.text, mark) for mark in fingerprints):
            yield f"Page {number} is from another document: it lacks this fingerprint."
        elif page.digest not in record.pages:
            yield f"Page {number} is not as it was issued: it was changed, or is from another document."
        elif record.appearance and (
            issued := dict(zip(record.pages, record.appearance, strict=False)).get(page.digest)
        ):
            changed = [name for part, name in PARTS.items() if page.appearance[part] != issued.get(part)]
            yield from (
                f"Page {number} does not have the {name} that it was issued with." for name in changed
            )
        if page.has_markup:
            yield f"Page {number} carries an annotation that was added later."
    if len(pages) < len(record.pages):
        yield from (
            f"Page {n} as issued is missing." for n, mark in enumerate(record.pages, 1) if mark not in present
        )
    elif present != record.pages and sorted(present) == sorted(record.pages):
        yield "The pages are not in the order in which they were issued."
    elif len(set(present)) < len(present):
        yield "A page occurs twice."


def _text_mismatches(record: Record, pages: list[Page]) -> Iterator[str]:
    """The title block as recorded, and as the embedded case has it."""
    head = record.report or record.cases[0].case
    try:
        titled, _ = validated(
            Titled, entry_from_mapping({key: head.get(key) for key in ("title", "document")})
        )
    except InputError as error:
        yield f"The embedded title block cannot be read. {error}"
        return
    embedded = printed_texts(titled, Language(record.language, {}), record.kind)
    text = "".join(page.text for page in pages)
    for key, printed in dict.fromkeys([*record.printed_texts.items(), *embedded.items()]):
        if not shows(text, printed):
            yield f'The pages do not show the {key} "{printed}".'


def _differences(then: Any, now: Any, path: str = "") -> Iterator[str]:
    if isinstance(then, Mapping) and isinstance(now, Mapping):
        for key in {**then, **now}:
            yield from _differences(then.get(key), now.get(key), f"{path} {key}")
    elif then != now:
        was, is_now = ("listed" if isinstance(each, Mapping) else each or "absent" for each in (then, now))
        yield f"{path.strip()} was {was} and is now {is_now}"
