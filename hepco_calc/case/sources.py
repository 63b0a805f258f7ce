"""From the paths on the command line to the documents that they ask for. Loads no heavy library."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath

from ..errors import Fault, InputError, as_a_fault_of, file_error, reason_of
from ..errors.phrases import Phrase, Words, phrase
from ..reading import limits, yaml_file
from ..reading.catalogue_file import has_catalogue_keys, is_catalogue
from ..reading.entry import Entry, Origin
from ..reading.spelling import fold, language_codes, quoted
from ..reading.tables import rows as table
from ..sections import SECTIONS
from .catalogue_paths import IS_A_CATALOGUE
from .rules_file import is_rules_file

BRAND_FILE = "brand.yaml"
_BRAND_KEYS = {"name", "logo", "accent", "paper", "address", "templates"}


@dataclass
class Source:
    """One document to build, not yet validated."""

    name: str
    entry: Entry
    cases: list[Entry] = field(default_factory=list)  # those that a report lists

    @property
    def file(self) -> str:
        return self.entry.origin.file

    @property
    def row(self) -> Words:
        """Its place in a table. Empty for a file of its own."""
        origin = self.entry.origin
        return origin.places[()][1] if origin.is_table else ""

    def fault(self, message: Words) -> Fault:
        """A fault of the whole document."""
        return Fault.of(message, self.file, cell=self.row)

    @property
    def languages(self) -> tuple[str, ...]:
        try:
            return language_codes(self.entry.peek("languages") or "en")
        except ValueError:
            return ("en",)  # validation reports it


def read_rows(path: Path, encoding: str | None = None) -> list[tuple[str, Entry]]:
    own = (key for section in SECTIONS for key in (section.key, *section.more_keys))
    return table.read_table(path, ("document", "product", *own), encoding)


def case_file_names(value: object) -> tuple[str, ...]:
    names = value if isinstance(value, list) else [value]
    if not 0 < len(names) <= limits.REPORT_CASES or not all(isinstance(name, str) for name in names):
        raise ValueError(phrase("report.not_a_list", most=limits.REPORT_CASES))
    return tuple(str(name).strip().replace("\\", "/") for name in names)


def _listed_case(report: Path, name: str) -> Path:
    """A report reaches only YAML files in the folder above its own, so that it cannot read unrelated ones."""
    path = report.parent / name
    inside = "\0" not in name and not PureWindowsPath(name).anchor
    if not (inside and Path(os.path.realpath(path)).is_relative_to(report.resolve().parent.parent)):
        raise ValueError(phrase("report.outside_project", typed=quoted(name)))
    if path.suffix.lower() not in yaml_file.SUFFIXES:
        raise ValueError(phrase("report.not_yaml", typed=quoted(name)))
    if not os.path.isfile(path):  # noqa: PTH113 - unlike Path.is_file, it never raises
        raise ValueError(phrase("report.no_such_case", typed=quoted(name)))
    return path


def with_cases(path: Path, entry: Entry, encoding: str | None = None) -> Source:
    source = Source(path.stem, entry)
    try:
        names = case_file_names(entry.peek("cases")) if entry.is_report else ()
    except ValueError:
        names = ()  # validation reports it
    key = next((key for key in entry.data if fold(key) == "cases"), "cases")
    for index, name in enumerate(names):
        try:
            source.cases.append(yaml_file.read_yaml(_listed_case(path, name), encoding))
        except InputError as error:
            entry.faults += error.faults
        except ValueError as error:
            entry.faults.append(entry.origin.typed_fault((key, index), reason_of(error)))
    return source


def _sources_in(path: Path, encoding: str | None) -> list[Source]:
    try:
        with as_a_fault_of(path):
            if is_catalogue(path, encoding):
                return []
            if path.suffix.lower() in table.SUFFIXES:
                return [Source(name, entry) for name, entry in read_rows(path, encoding)]
            if path.suffix.lower() in yaml_file.SUFFIXES or not path.exists():
                return [with_cases(path, yaml_file.read_yaml(path, encoding), encoding)]
        raise file_error(path, phrase("case.other_kind_of_file"))
    except InputError as error:
        return [_refused(error)]


def _files_under(folder: Path, left_out: set[Path]) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        # "~$" marks the lock file of a workbook that is open.
        if path.name.startswith((".", "~$")) or path.resolve() in left_out:
            continue
        if path.is_dir() and not path.is_symlink():
            yield from _files_under(path, left_out)
        elif path.suffix.lower() in (*yaml_file.SUFFIXES, *table.SUFFIXES, ".xls", ".ods"):
            yield path


def find_sources(
    paths: Iterable[Path],
    left_out: Iterable[Path] = (),
    encoding: str | None = None,
    catalogues: tuple[Path, ...] = (),
) -> list[Source]:
    """Every document under the paths. A file that cannot be read is a source with faults and no name."""
    skipped = {path.resolve() for path in left_out}
    seen: set[Path] = set()
    sources: list[Source] = []
    for given in paths:
        files = list(_files_under(given, skipped)) if given.is_dir() else [given]
        if not files:
            sources.append(_refused(file_error(given, phrase("case.empty_folder"))))
        for path in files:
            if path.resolve() not in seen:
                seen.add(path.resolve())
                found = _sources_in(path, encoding)
                other_kind = _other_kind(found)
                if not other_kind:
                    sources += found
                elif not given.is_dir():
                    sources.append(_refused(file_error(path, other_kind)))
    for entry in (entry for source in sources for entry in (source.entry, *source.cases)):
        entry.origin.catalogues = catalogues
    return sources


def is_brand(entry: Entry) -> bool:
    return bool(entry.data) and set(map(fold, entry.data)) <= _BRAND_KEYS


def found_brand(folders: Iterable[Path]) -> Path | None:
    """The first brand.yaml. One that cannot be read counts, so that its fault is told."""
    for path in (folder / BRAND_FILE for folder in folders):
        try:
            if os.path.isfile(path) and is_brand(yaml_file.read_yaml(path)):  # noqa: PTH113 - never raises
                return path
        except InputError:
            return path
    return None


def _other_kind(found: list[Source]) -> Phrase | None:
    """Files that live beside cases, and that a folder's build passes over."""
    if found and is_rules_file(found[0].entry):
        return phrase("rules.is_no_case")
    if not found or has_catalogue_keys(found[0].entry):
        return IS_A_CATALOGUE
    if is_brand(found[0].entry):
        return phrase("case.is_a_brand")
    if table.is_register([(source.name, source.entry) for source in found]):
        return phrase("case.is_a_register")
    return None


def _refused(error: InputError) -> Source:
    return Source("", Entry({}, Origin(error.faults[0].file), list(error.faults)))
