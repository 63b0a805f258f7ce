"""A report: a datasheet, or a pack of a machine's cases."""

from typing import Annotated

from pydantic import PlainValidator

from .case import Titled, key
from .entry import Entry
from .fields import choice
from .sources import case_file_names
from .validation import validated

DATASHEETS = ("sbd-beam-deflection", "hds2-beam-deflection", "sbd-load-life")


class Report(Titled):
    datasheet: Annotated[str, choice(*DATASHEETS)] | None = key(
        "Which datasheet; without it, a project pack."
    )
    cases: Annotated[tuple[str, ...], PlainValidator(case_file_names)] = key("The case files, in order.", ...)


def report_from(entry: Entry) -> Report:
    return validated(Report, entry)[0]
