"""A report: a datasheet, or a pack of a machine's cases."""

from typing import Annotated

from pydantic import PlainValidator

from ..catalogue import families, published
from ..errors import InputError
from ..errors.phrases import phrase
from ..reading.entry import Entry
from ..reading.fields import choice, key
from ..reading.spelling import quoted
from ..reading.validation import validated
from ..sections import SECTIONS
from .model import Case
from .sources import case_file_names
from .title_block import Titled

# Each datasheet's product family, and the section that it is about.
DATASHEETS = {
    topic: (family, section) for section in SECTIONS for topic, family in section.method.datasheets.items()
}


class Report(Titled):
    rare = ("languages", "notes", "pictures", "datasheet")
    datasheet: Annotated[str, choice(*DATASHEETS)] | None = key(
        "Which datasheet; without it, a project pack."
    )
    cases: Annotated[tuple[str, ...], PlainValidator(case_file_names, str | list[str])] = key(
        "The case files, in order.", ...
    )


def report_from(entry: Entry) -> Report:
    report, origin = validated(Report, entry)
    report.read_pictures(origin)
    return report


def check_examples(report: Report, entry: Entry, cases: list[Case]) -> None:
    if report.datasheet is None:
        return
    family, section = DATASHEETS[report.datasheet]
    for index, case in enumerate(cases):
        product = case.product.base if case.product else None
        if product not in products_of(report.datasheet) or not getattr(case, section.key) or case.find:
            message = phrase(
                "report.no_example", typed=quoted(report.cases[index]), section=section.key, family=family
            )
            raise InputError([entry.origin.typed_fault(("cases", index), message)])


def products_of(topic: str) -> list[str]:
    return families(published())[DATASHEETS[topic][0]]
