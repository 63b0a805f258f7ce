"""A design case: the title block, and the keys of every section."""

from typing import TYPE_CHECKING, Annotated

from pydantic import PlainValidator

from ..reading.fields import Flag, Model, choice, key
from ..sections import SECTIONS
from ..sections.base.inputs import CaseKeys
from ..sections.base.product import products_of
from ..sections.base.section import Section
from .catalogue_paths import catalogue_names
from .finds import Find
from .title_block import Titled
from .variant_keys import Variants

if TYPE_CHECKING:
    _SectionKeys = CaseKeys
else:  # pydantic takes fields from the last base first
    _SectionKeys = type(
        "SectionKeys", tuple(dict.fromkeys(each.method.keys for each in reversed(SECTIONS))), {}
    )


class Case(_SectionKeys, Titled):
    """A design case for hepco-calc."""

    rare = (
        "languages",
        "notes",
        "pictures",
        "decimal",
        "carriage",
        "cleanroom",
        "units",
        "catalogue",
        "show_prices",
        "envelope",
    )
    find: Find | None = key(
        "What to size or choose; leave it out of the case. Product, supports and drive go together."
    )
    units: Annotated[str, choice("metric", "us", si="metric", imperial="us")] = key(
        "With us, inches and pounds stand beside the metric values.", "metric"
    )
    catalogue: Annotated[tuple[str, ...], PlainValidator(catalogue_names, str | list[str])] | None = key(
        "Your own catalogue of products, motors and gearboxes: one file, or several."
    )

    show_prices: Flag = key("Whether the parts list on the sheet shows the prices of the catalogues.", False)
    variants: Variants | None = key(
        "Other figures to show beside the design: for each name, the values by their paths."
    )
    envelope: Flag = key("Whether the sheet has a chart of the payload against the time of a move.", False)

    def unused(self) -> tuple[str, ...]:
        """A record holds the entries of the catalogues themselves, and no paths."""
        return ("catalogue", *(flag for flag in ("show_prices", "envelope") if not getattr(self, flag)))

    def canonical(self, method: int) -> dict[str, object]:
        """The default fv is left out of a fingerprint, unless it was given in place of a life law's."""
        given = any("fv" in keys.model_fields_set for _, keys in self if isinstance(keys, Model))
        overrules = given and any(each.get("life_law.fv") for each in products_of(self))
        return super().canonical(method) | ({"fv": "given"} if overrules else {})


def sections_of(case: Case) -> list[Section]:
    return [section for section in SECTIONS if getattr(case, section.key)]


def delegates(case: Case) -> bool:
    """Whether the case is made of other cases, as a gantry is."""
    return any(section.method.delegates for section in sections_of(case))
