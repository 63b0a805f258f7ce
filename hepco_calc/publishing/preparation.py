"""From a source to HTML and a record for each language. The case is solved once for all of them."""

import contextlib
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..case.calculation import METHOD_REVISION, Calculation
from ..case.catalogues import recorded_entries
from ..case.loading import case_from
from ..case.report import check_examples, report_from, usual_examples, with_the_reports_catalogue
from ..case.sources import Source
from ..document import findings
from ..document.gaps import gap_text
from ..document.html import Markups, Typesetter
from ..document.order import order_lines
from ..document.publication import Member, Publication
from ..errors import Fault, InputError
from ..errors.phrases import as_data
from ..reading.entry import Entry
from ..record.case_data import fingerprint, fingerprint_of, report_fingerprint, tabled_data
from ..record.contents import close, record_of
from ..selection.solve import solve
from ..typesetting.language import Language
from .outcome import default_date
from .summary import HEADLINE_RESULTS


@dataclass(frozen=True)
class Edition:
    """One document in one language, ready for the PDF engine."""

    markups: Markups
    record: dict[str, Any]
    facts: dict[str, Any]
    publication: Publication

    def fingerprint_as_in(self, stored: Mapping[str, Any]) -> str:
        """What it would have been in the release that made a stored record, to compare with that record's."""
        own, then = [member.calculation for member in self.publication.members], stored["cases"]
        if not then:
            return self.publication.fingerprint
        members = [_fingerprint_as_in(each, then[min(n, len(then) - 1)]) for n, each in enumerate(own)]
        topic = self.publication.topic
        return (
            members[0]
            if self.publication.kind == "sheet"
            else report_fingerprint(members, topic, tabled_data(self.publication.head))
        )


def _fingerprint_as_in(calculation: Calculation, stored: Mapping[str, Any]) -> str:
    """A later release may name other alternatives, or know more of a part that ships. That is no new content."""
    case, method, data = calculation.case, stored["method"], stored["product_data"]
    results = {id: figure.value for id, figure in calculation.results.items()}
    has_its_results = all(close(results.get(id), figure["value"]) for id, figure in stored["results"].items())
    if method < METHOD_REVISION and has_its_results:
        with contextlib.suppress(InputError, LookupError):  # the user's catalogue has lost an entry
            return fingerprint(
                case, data, method, replace(case._entries, shipped=recorded_entries(data).shipped)
            )
    return fingerprint_of(calculation, method)


def sheet_publication(calculation: Calculation) -> Publication:
    member, case = Member(calculation, fingerprint_of(calculation)), calculation.case
    return Publication("sheet", case, [member], member.fingerprint, case.document.date or default_date())


def publication_of(source: Source) -> Publication:
    if source.entry.faults and not source.entry.data:
        raise InputError(source.entry.faults)
    if not source.entry.is_report:
        return sheet_publication(solve(case_from(source.entry)))
    faults: list[Fault] = []

    def solved(entries: Iterable[Entry]) -> Iterator[Member]:
        for entry in entries:
            try:
                calculation = solve(case_from(entry))
                yield Member(calculation, fingerprint_of(calculation))
            except InputError as error:
                faults.extend(error.faults)

    members = list(solved(with_the_reports_catalogue(each, source.entry) for each in source.cases))
    try:
        report = report_from(source.entry)
        members += solved(() if report.cases else usual_examples(report, source.entry))
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(faults)
    check_examples(report, source.entry, [member.calculation.case for member in members])
    topic, date = report.datasheet, report.document.date or default_date()
    whole = report_fingerprint([member.fingerprint for member in members], topic, tabled_data(report))
    return Publication("datasheet" if topic else "pack", report, members, whole, date, topic)


def edition_of(publication: Publication, typesetter: Typesetter, code: str) -> Edition:
    markups, language = typesetter.set(publication, code), typesetter.language(code)
    record = record_of(publication, language)
    return Edition(markups, record, _facts(publication, language, typesetter.language("en")), publication)


def _for_the_buyer(calculation: Calculation, english: Language) -> dict[str, Any]:
    origin = calculation.case._origin
    return {
        "file": os.path.normpath(origin.file),
        "row": str(origin.places[()][1]) if origin.is_table else "",
        "verdict": calculation.verdict,
        "lines": order_lines(calculation, english),
    }


def _facts(publication: Publication, language: Language, english: Language) -> dict[str, Any]:
    document, sheets = publication.head.document, [member.calculation.sheet for member in publication.members]
    warnings = [
        english.text(note.message) for sheet in sheets for note in sheet.notes if note.level == "warning"
    ]
    gaps = [gap for sheet in sheets for gap in sheet.gaps]
    failed = (label for member in publication.members for label in findings.failed_checks(member.calculation))
    facts: dict[str, Any] = {
        "number": language.user_text(document.number),
        "revision": language.user_text(document.revision),
        "verdict": publication.verdict,
        "failed_checks": "; ".join(dict.fromkeys(map(english.text, failed))),
        "fingerprint": publication.fingerprint,
        "sheet_warnings": len(warnings),
        "warnings": " ".join(dict.fromkeys(warnings)),
        "not_assessed": "; ".join(dict.fromkeys(f"{gap.id} – {english.text(gap_text(gap))}" for gap in gaps)),
    }
    if publication.kind != "datasheet":
        facts["parts"] = [_for_the_buyer(member.calculation, english) for member in publication.members]
    if publication.kind == "sheet":
        calculation = publication.members[0].calculation
        governing = calculation.sheet.governing
        facts["reservations"] = " ".join(map(english.text, findings.reservations(calculation)))
        facts["notices"] = [as_data(notice) for notice in calculation.case._origin.notices]
        facts["product"] = language.text(findings.product_name(calculation))
        facts["chosen"] = "; ".join(
            filter(None, (english.text(each.chosen.name) for each in calculation.choices))
        )
        facts["utilisation"] = governing.utilisation if governing else None
        facts |= {id: figure.value for id, figure in calculation.results.items() if id in HEADLINE_RESULTS}
    return facts
