"""A design case: the title block, and the keys of every section."""

from typing import TYPE_CHECKING, Annotated

from ..reading.fields import choice, key
from ..sections import SECTIONS
from ..sections.base.inputs import CaseKeys
from ..sections.base.section import Section
from .title_block import Titled

FINDS = ("product", *dict.fromkeys(name for section in SECTIONS for name in section.method.unknowns))

if TYPE_CHECKING:
    _SectionKeys = CaseKeys
else:  # pydantic takes fields from the last base first
    _SectionKeys = type(
        "SectionKeys", tuple(dict.fromkeys(each.method.keys for each in reversed(SECTIONS))), {}
    )


class Case(_SectionKeys, Titled):
    """A design case for hepco-calc."""

    rare = ("languages", "notes", "pictures", "decimal", "carriage", "cleanroom", "units")
    find: Annotated[str, choice(*FINDS)] | None = key("What to size; leave that value out of the case.")
    units: Annotated[str, choice("metric", "us", si="metric", imperial="us")] = key(
        "With us, inches and pounds stand beside the metric values.", "metric"
    )


def sections_of(case: Case) -> list[Section]:
    return [section for section in SECTIONS if getattr(case, section.key)]
