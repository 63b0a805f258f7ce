"""Check a PDF against its own record.

Nothing here renders or knows any wording or layout, so that it holds for the PDFs of every release.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.catalogues import shipped_parts
from ..case.loading import case_from
from ..case.model import Case
from ..case.plain_data import resolved
from ..case.title_block import Titled
from ..catalogue import published
from ..engine.units import compatible, measure
from ..errors import InputError, reason_of
from ..errors.phrases import Phrase, Words, in_quotes, joined, phrase
from ..reading.entry import entry_from_mapping
from ..reading.validation import validated
from ..sections.base.entries import SHIPPED
from ..sections.base.inputs import WORDS_OF_AN_ENTRY
from ..selection.solve import solve_design
from ..typesetting.language import Language
from .appearance import PARTS
from .case_data import fingerprint, report_fingerprint
from .chosen import case_as_chosen, variant_as_chosen
from .contents import close, outcome, printed_texts, printed_values, recorded_parts, rounds_to
from .embedding import checksum
from .page_text import has_fingerprint, shows
from .reading import CaseRecord, Notation, Page, Record, RecordedOutcome, RecordedPdf

# These checks hold the same results to a stricter limit. An older record that still meets it is not outdated.
_STRICTER_IN_METHOD_4 = ("drive.speed", "drive.torque_holding")


@dataclass
class Verification:
    record: Record
    mismatches: list[Phrase] = field(default_factory=list)
    corrections: list[Phrase] = field(default_factory=list)  # of an intact record, by a later method
    catalogue_changes: list[Phrase] = field(default_factory=list)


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
        mismatches, corrections = _check_case(case, own, record)
        if len(record.cases) > 1:
            mismatches, corrections = _of_case(number, mismatches), _of_case(number, corrections)
        found.mismatches += mismatches
        found.corrections += corrections
    members = [case.fingerprint for case in record.cases]
    topic = record.report.get("datasheet")
    whole = members[0] if record.kind == "sheet" else report_fingerprint(members, topic, record.product_data)
    if whole != record.fingerprint:
        found.mismatches.append(
            phrase("verify.document_fingerprint", recorded=record.fingerprint, found=whole)
        )
    found.mismatches += [*page_mismatches(record, pages), *_text_mismatches(record, pages)]
    if checksum(data) != record.checksum:
        found.mismatches.append(phrase("verify.checksum"))
    used = record.product_data | {
        name: entry for case in record.cases for name, entry in case.product_data.items()
    }
    # The user's own catalogue is not at hand, and need not be.
    ours = {key: entry for key, entry in used.items() if "/" not in key or key.startswith(SHIPPED)}
    found.catalogue_changes = list(_differences(ours, {key: _today(key) for key in ours}))
    return found


def _of_case(number: int, findings: list[Phrase]) -> list[Phrase]:
    return [phrase("verify.of_case", number=number, finding=finding) for finding in findings]


def _today(key: str) -> Any:
    kind, slash, name = key.partition("/")
    return resolved(shipped_parts(kind.removeprefix(SHIPPED)).get(name)) if slash else published().get(key)


def _check_case(recorded: CaseRecord, pages: list[Page], record: Record) -> tuple[list[Phrase], list[Phrase]]:
    """The mismatches, and what a later method has corrected."""
    earlier_method, calculation, mismatches = recorded.method < METHOD_REVISION, None, []
    try:
        case = case_from(entry_from_mapping(recorded.case), recorded.product_data)
        if (actual := fingerprint(case, recorded.product_data, recorded.method)) != recorded.fingerprint:
            mismatches.append(phrase("verify.case_fingerprint", found=actual, recorded=recorded.fingerprint))
        try:
            calculation = solve_design(case_as_chosen(recorded, case))
            differences = [
                *_differences_from(recorded, calculation, recorded.method),
                *_of_the_variants(recorded, case),
            ]
        except InputError as error:
            if not earlier_method:
                raise
            differences = [phrase("verify.refused_today", reason=reason_of(error))]
    except InputError as error:
        return [phrase("verify.unsolvable", reason=reason_of(error))], []
    except (LookupError, ValueError, TypeError, ArithmeticError, AttributeError):
        return [phrase("verify.product_data")], []
    values = _values_as_recorded(recorded, calculation) if calculation else {}
    if differences and earlier_method:
        # That method cannot be run again, so its results are held against what it printed.
        values = {
            f"result {id}": figure.value
            for id, figure in recorded.results.items()
            if figure.value is not None
        }
        if (recorded.verdict == "fail") == all(check.passed for check in recorded.checks.values()):
            mismatches.append(
                phrase("verify.verdict_against_checks", verdict=verdict_named(recorded.verdict))
            )
        return [*mismatches, *_print_mismatches(recorded, values, pages, record)], differences
    if differences and recorded.method != METHOD_REVISION:
        differences.append(phrase("verify.later_method", method=recorded.method))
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


def _of_the_variants(recorded: CaseRecord, case: Case) -> Iterator[Phrase]:
    if recorded.variants.keys() != (case.variants or {}).keys():
        yield phrase("verify.other_variants")
        return
    for name, own in recorded.variants.items():
        again = solve_design(variant_as_chosen(recorded, case, name))
        for finding in _differences_from(own, again, recorded.method):
            yield phrase("verify.of_variant", name=in_quotes(name), finding=finding)


def _differences_from(recorded: RecordedOutcome, calculation: Calculation, method: int) -> Iterator[Phrase]:
    """A later release may give more results than were recorded, but never other ones."""
    again = outcome(calculation)
    was: Words
    solved: Words
    if again["product"] != recorded.product:
        was, solved = str(recorded.product), str(again["product"])
        yield phrase("verify.other_product", was=was, solved=solved)
    if again["verdict"] != recorded.verdict:
        was, solved = verdict_named(recorded.verdict), verdict_named(again["verdict"])
        yield phrase("verify.other_verdict", was=was, solved=solved)
    for id, figure in recorded.results.items():
        now = again["results"].get(id, {"value": None, "unit": ""})
        same = close(figure.value, _in_unit(now["value"], now["unit"], figure.unit))
        if not (same and compatible(figure.unit, now["unit"]) and id in again["results"]):
            was, solved = _figure(figure.value, figure.unit), _figure(now["value"], now["unit"])
            yield phrase("verify.other_result", id=id, was=was, solved=solved)
    for id, check in recorded.checks.items():
        now = again["checks"].get(id)
        has_another_limit = method < 4 and id.endswith(_STRICTER_IN_METHOD_4)
        if (
            not now
            or check.passed != now["passed"]
            or not (has_another_limit or close(check.utilisation, now["utilisation"]))
        ):
            yield phrase("verify.other_check", id=id)
    if recorded.parts and _ordered(recorded.model_dump()["parts"]) != _ordered(recorded_parts(calculation)):
        yield phrase("verify.other_parts")
    for id, now in again["checks"].items():
        if id not in recorded.checks and not now["passed"] and recorded.verdict != "fail":
            yield (phrase("verify.new_failure", id=id, utilisation=_figure(now["utilisation"], "")))


def _ordered(parts: list[dict[str, Any]]) -> list[tuple[object, ...]]:
    keys = ("axis", "part", "quantity", "name", "length", "brake", "ratio")
    return [
        tuple(line[key] for key in keys)
        for line in parts
        if line["part"] in ("unit", "supports", "motor", "gearbox")
    ]


def verdict_named(verdict: str) -> Words:
    """An edited record may hold any word, which stays as it is."""
    names = {
        "pass": phrase("verify.pass"),
        "fail": phrase("verify.fail"),
        "unchecked": phrase("verify.unchecked"),
    }
    return names.get(verdict, verdict)


def _value_named(name: str) -> Words:
    """A record lists a printed value as "input <id>" or "result <id>"."""
    kind, _, id = name.partition(" ")
    names = {"input": phrase("verify.input", id=id), "result": phrase("verify.result", id=id)}
    return names.get(kind, name)


def _figure(number: float | None, unit: str) -> Words:
    return phrase("verify.no_value") if number is None else f"{number:.6g} {unit}".strip()


def _numbers_on(pages: list[Page], notation: Notation) -> set[str]:
    text = "\n".join(page.text for page in pages)
    if notation.group:
        text = re.sub(rf"(?<=\d){re.escape(notation.group)}(?=\d{{3}}(?!\d))", "", text)
    text = text.replace(notation.decimal, ".").replace("−", "-")
    signed = re.findall(r"-?\d+(?:\.\d+)?", text)
    return {*signed, *(number.removeprefix("-") for number in signed)}


def _print_mismatches(
    recorded: CaseRecord, values: dict[str, float], pages: list[Page], record: Record
) -> Iterator[Phrase]:
    if not pages:
        yield phrase("verify.no_page", fingerprint=recorded.fingerprint)
        return
    shown = _numbers_on(pages, record.notation)
    if not (record.brief or recorded.printed.keys() & values.keys()):
        yield phrase("verify.no_values")
    absent = []
    for name, printed in recorded.printed.items():
        if name in values and not _rounds_to(values[name], printed):
            yield phrase(
                "verify.misprinted", name=_value_named(name), printed=printed, solved=f"{values[name]:.6g}"
            )
        if printed.partition("e")[0] not in shown:
            absent.append(joined(" = ", (_value_named(name), printed)))
    listed, more = joined(", ", absent[:5]), len(absent) - 5
    if more > 0:
        yield phrase("verify.values_and_more_absent", listed=listed, more=more)
    elif absent:
        yield phrase("verify.values_absent", listed=listed)


def _rounds_to(number: float, printed: str) -> bool:
    try:
        return rounds_to(number, Decimal(printed))
    except (InvalidOperation, ValueError, OverflowError):
        return False


def page_mismatches(record: Record, pages: list[Page]) -> Iterator[Phrase]:
    if len(pages) != len(record.pages):
        yield phrase("verify.page_count", issued=len(record.pages), found=len(pages))
    present = [page.digest for page in pages]
    fingerprints = {record.fingerprint, *(case.fingerprint for case in record.cases)}
    for number, page in enumerate(pages, 1):
        if not any(has_fingerprint(page.text, mark) for mark in fingerprints):
            yield phrase("verify.foreign_page", number=number)
        elif page.digest not in record.pages:
            yield phrase("verify.changed_page", number=number)
        elif record.appearance and (
            issued := dict(zip(record.pages, record.appearance, strict=False)).get(page.digest)
        ):
            changed = [name for part, name in PARTS.items() if page.appearance[part] != issued.get(part)]
            yield from (phrase("verify.page_part", number=number, part=name) for name in changed)
        if page.has_markup:
            yield phrase("verify.annotation", number=number)
    if len(pages) < len(record.pages):
        yield from (
            phrase("verify.missing_page", number=n)
            for n, mark in enumerate(record.pages, 1)
            if mark not in present
        )
    elif present != record.pages and sorted(present) == sorted(record.pages):
        yield phrase("verify.page_order")
    elif len(set(present)) < len(present):
        yield phrase("verify.page_twice")


def _text_mismatches(record: Record, pages: list[Page]) -> Iterator[Phrase]:
    """The title block as recorded, and as the embedded case has it."""
    head = record.report or record.cases[0].case
    try:
        titled, _ = validated(
            Titled, entry_from_mapping({key: head.get(key) for key in ("title", "document")})
        )
    except InputError as error:
        yield phrase("verify.title_block", reason=reason_of(error))
        return
    embedded = printed_texts(titled, Language(record.language, {}), record.kind)
    text = "".join(page.text for page in pages)
    for key, printed in dict.fromkeys([*record.printed_texts.items(), *embedded.items()]):
        if not shows(text, printed):
            yield phrase("verify.text_absent", key=key, text=in_quotes(printed))


def _catalogue_value(value: object) -> Words:
    if isinstance(value, Mapping):
        return phrase("verify.listed")
    return str(value) if value else phrase("verify.absent")


def _differences(then: Any, now: Any, path: str = "") -> Iterator[Phrase]:
    if isinstance(then, Mapping) and isinstance(now, Mapping):
        # Words that an entry has gained, such as its maker, alter no result.
        for key in (key for key in {**then, **now} if key in then or key not in WORDS_OF_AN_ENTRY):
            yield from _differences(then.get(key), now.get(key), f"{path} {key}")
    elif then != now:
        was, is_now = _catalogue_value(then), _catalogue_value(now)
        yield phrase("verify.catalogue_change", figure=path.strip(), was=was, now=is_now)
