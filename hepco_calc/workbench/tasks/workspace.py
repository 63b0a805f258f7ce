"""What every task starts from: the project, its brand, and a case whose files all lie inside it."""

from functools import lru_cache, partial
from pathlib import Path

from ...case.calculation import Calculation
from ...case.catalogue_paths import catalogues_of, named_catalogues
from ...case.catalogues import read_entries
from ...case.rules_file import rules_path
from ...case.sources import Source, case_file_names, with_cases
from ...document.brand import load_brand
from ...document.html import Typesetter
from ...document.publication import Publication
from ...publishing.preparation import publication_of
from ...reading.entry import Entry
from ...reading.yaml_file import parse_yaml
from ...sections.base.entries import Entries
from ..alternatives import Alternatives
from ..company import Letterhead
from ..drafts import Drafts
from ..project import CATALOGUE, Project


@lru_cache(maxsize=1)
def _typesetter(brand: Path | None, confined: bool, _changed: int) -> Typesetter:
    return Typesetter(load_brand(brand, confined))


def leave_unfinished(publication: Publication) -> bool:
    """Drop the remedies and the envelope, which must not hold up a verdict. Returns whether there were any."""
    calculations = [member.calculation for member in publication.members]
    had_any = any(each.find_remedies or each.find_envelope for each in calculations)
    for each in calculations:
        each.find_remedies = each.find_envelope = None
    return had_any


class Workspace:
    def __init__(self, brand: Path | None, catalogues: tuple[Path, ...]) -> None:
        self.project, self.catalogues = Project(Path()), catalogues
        self.letterhead, self.drafts = Letterhead(self.project, brand), Drafts(self.project)

    @property
    def typesetter(self) -> Typesetter:
        path = self.letterhead.path
        return _typesetter(path, not self.letterhead.named, path.stat().st_mtime_ns if path else 0)

    def confine(self, entry: Entry) -> None:
        entry.origin.catalogues = self.catalogues
        for path in named_catalogues(entry):
            self.project.inside(path.as_posix())
        if rules := rules_path(entry):
            self.project.inside(rules.as_posix())

    def source(self, file: str, text: str) -> Source:
        self.project.document(file)
        entry = parse_yaml(text, file)
        try:
            listed = case_file_names(entry.peek("cases")) if entry.is_report else ()
        except ValueError:
            listed = ()  # validation reports it
        for name in listed:
            self.project.inside(f"{Path(file).parent.as_posix()}/{name}")
        source = with_cases(Path(file), entry)
        for each in (entry, *source.cases):
            self.confine(each)
        return source

    def publication(self, file: str, text: str) -> Publication:
        return publication_of(self.source(file, text))

    def calculation(self, file: str, text: str) -> Calculation:
        return self.publication(file, text).members[0].calculation

    def saved(self, file: str) -> Source:
        return self.source(file, self.project.read(file)[0])

    def unsaved(self, *entries: Entry) -> list[str]:
        """Of the catalogues that these use, and of the cases among them, those with work that is left out."""
        paths = [path for entry in entries for path in catalogues_of(entry)]
        paths += [Path(entry.origin.file) for entry in entries[1:]]
        inside = (path.resolve().relative_to(self.project.root) for path in paths if self.project.holds(path))
        return [file for file in dict.fromkeys(map(Path.as_posix, inside)) if self.drafts.has(file)]

    def with_my_parts(self) -> tuple[Path, ...]:
        own = [Path(CATALOGUE)] if self.project.inside(CATALOGUE).is_file() else []
        return tuple({path.resolve(): path for path in (*own, *self.catalogues)}.values())

    def entries(self) -> Entries:
        return read_entries(self.with_my_parts()).usable

    def alternatives(self, file: str, text: str, publication: Publication) -> Alternatives:
        return Alternatives(text, publication.members[0].calculation, partial(self.calculation, file))
