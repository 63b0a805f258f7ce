"""From a source to HTML and a record for each language. The case is solved once for all of them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..case.calculation import Calculation
from ..case.loading import case_from
from ..case.report import check_examples, products_of, report_from
from ..case.sources import Source
from ..catalogue import published
from ..document import findings
from ..document.html import Markups, Typesetter
from ..document.publication import Member, Publication
from ..errors import Fault, InputError
from ..errors.phrases import as_data
from ..record.case_data import fingerprint_of, report_fingerprint
from ..record.contents import record_of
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

    def fingerprint_at(self, method: int) -> str:
        """What it would have been under an earlier revision of the method, to compare with a stored one."""
        members = [fingerprint_of(member.calculation, method) for member in self.publication.members]
        topic = self.publication.topic
        return (
            members[0]
            if self.publication.kind == "sheet"
            else report_fingerprint(members, topic, _tabled_data(topic))
        )


def sheet_publication(calculation: Calculation) -> Publication:
    member, case = Member(calculation, fingerprint_of(calculation)), calculation.case
    return Publication("sheet", case, [member], member.fingerprint, case.document.date or default_date())


def _tabled_data(topic: str | None) -> Mapping[str, Any]:
    return {name: published()[name] for name in products_of(topic)} if topic else {}


def publication_of(source: Source) -> Publication:
    if source.entry.faults and not source.entry.data:
        raise InputError(source.entry.faults)
    if not source.entry.is_report:
        return sheet_publication(solve(case_from(source.entry)))
    members, faults = [], list[Fault]()
    for entry in source.cases:
        try:
            calculation = solve(case_from(entry))
            members.append(Member(calculation, fingerprint_of(calculation)))
        except InputError as error:
            faults += error.faults
    try:
        report = report_from(source.entry)
    except InputError as error:
        faults += error.faults
    if faults:
        raise InputError(faults)
    check_examples(report, source.entry, [member.calculation.case for member in members])
    topic, date = report.datasheet, report.document.date or default_date()
    fingerprint = report_fingerprint([member.fingerprint for member in members], topic, _tabled_data(topic))
    return Publication("datasheet" if topic else "pack", report, members, fingerprint, date, topic)


def edition_of(publication: Publication, typesetter: Typesetter, code: str) -> Edition:
    markups, language = typesetter.set(publication, code), typesetter.language(code)
    record = record_of(publication, language, _tabled_data(publication.topic))
    return Edition(markups, record, _facts(publication, language, typesetter.language("en")), publication)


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
        "not_assessed": "; ".join(
            dict.fromkeys(f"{gap.id} – {english.text(findings.gap_text(gap))}" for gap in gaps)
        ),
    }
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
