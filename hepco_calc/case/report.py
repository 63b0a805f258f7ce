"""A report: a datasheet, or a pack of a machine's cases."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any

from pydantic import PlainValidator, PrivateAttr

from ..catalogue import Product
from ..errors import InputError
from ..errors.phrases import Words, one_of, phrase
from ..reading.entry import Entry, Path, entry_from_mapping
from ..reading.fields import choice, key
from ..reading.spelling import match, quoted
from ..reading.validation import validated
from ..sections import SECTIONS
from ..sections.base.entries import Entries
from ..sections.base.inputs import entry_name
from ..sections.base.product import named_product
from .catalogue_paths import catalogue_names, catalogues_of
from .loading import entries_of
from .model import Case
from .sources import case_file_names
from .title_block import Titled

# Each published datasheet's product family, and the section that it is about.
DATASHEETS = {
    topic: (family, section) for section in SECTIONS for topic, family in section.method.datasheets.items()
}
OF_A_PRODUCT = "product"


class Report(Titled):
    rare = ("languages", "notes", "pictures", "datasheet", "product", "catalogue")
    datasheet: Annotated[str, choice(OF_A_PRODUCT, *DATASHEETS)] | None = key(
        "Which datasheet; without it, a project pack."
    )
    product: Annotated[str, entry_name("products")] | None = key(
        "The product or family that a datasheet is of."
    )
    catalogue: Annotated[tuple[str, ...], PlainValidator(catalogue_names, str | list[str])] | None = key(
        "Your own catalogue, for the datasheet of a product: one file, or several."
    )
    cases: Annotated[tuple[str, ...], PlainValidator(case_file_names, str | list[str])] = key(
        "The case files, in order. The datasheet of a product needs none.", ()
    )

    _entries: Entries = PrivateAttr(default_factory=Entries)

    def unused(self) -> tuple[str, ...]:
        """A record holds the entries and the cases themselves, and no paths."""
        return ("catalogue", "cases")

    @property
    def products(self) -> list[Product]:
        """Those that a datasheet tables."""
        if not self.datasheet:
            return []
        name = self.product or DATASHEETS[self.datasheet][0]
        names = self._entries.families.get(name, [name])
        return [named_product(each, "standard", self._entries) for each in names]


def _is_of_a_product(datasheet: object) -> bool:
    return bool(match(str(datasheet), [OF_A_PRODUCT]))


def _problems(data: dict[str, Any], _: Mapping[str, Any]) -> Iterator[tuple[Path, Words]]:
    is_of_a_product = _is_of_a_product(data.get("datasheet"))
    if (needed := "product" if is_of_a_product else "cases") not in data:
        yield (needed,), phrase("key.missing", key=needed)
    for own in ("product", "catalogue"):
        if own in data and not is_of_a_product:
            yield (own,), phrase("report.only_for_a_product", key=own)


def report_from(entry: Entry) -> Report:
    """The published datasheets table the published figures alone, whatever catalogue the command line names."""
    entries = entries_of(entry)[0] if _is_of_a_product(entry.peek("datasheet")) else Entries()
    report, origin = validated(Report, entry, _problems, catalogue=entries)
    report._entries = entries
    report.read_pictures(origin)
    return report


def with_the_reports_catalogue(case: Entry, report: Entry) -> Entry:
    """An example that names no catalogue uses that of its datasheet."""
    if case.peek("catalogue") or not report.peek("catalogue"):
        return case
    return replace(case, origin=replace(case.origin, catalogues=tuple(catalogues_of(report))))


def usual_examples(report: Report, entry: Entry) -> list[Entry]:
    """One for each section, on the first product that has the figures for it."""
    examples = []
    for example_of in filter(None, (section.method.example for section in SECTIONS)):
        for product in report.products:
            if keys := example_of(product):
                examples.append(
                    own := entry_from_mapping({"product": product.name, **keys}, entry.origin.file)
                )
                own.origin.catalogues, own.origin.encoding = (
                    tuple(catalogues_of(entry)),
                    entry.origin.encoding,
                )
                break
    return examples


def check_examples(report: Report, entry: Entry, cases: list[Case]) -> None:
    if not (report.datasheet and report.cases):
        return
    if report.product:
        family, keys = report.product, [section.key for section in SECTIONS if section.method.example]
    else:
        family, section = DATASHEETS[report.datasheet]
        keys = [section.key]
    names = [product.name for product in report.products]
    for index, case in enumerate(cases):
        product = case.product.base if case.product else None
        if product not in names or not any(getattr(case, each) for each in keys) or case.find:
            message = phrase(
                "report.no_example", typed=quoted(report.cases[index]), section=one_of(keys), family=family
            )
            raise InputError([entry.origin.typed_fault(("cases", index), message)])
