"""What a build finds in its output folder, and whether a new edition may take its place."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..reading import limits
from ..reading.text_file import read_bytes
from .files import file_identity, keep_copy
from .journal import Journal
from .outcome import BRIEF, Options
from .rewriting import rewrite

if TYPE_CHECKING:
    from .archive import Stored
    from .preparation import Edition
    from .protection import Succession


@dataclass
class Place:
    """Where an edition goes, and what was there when that was allowed."""

    path: Path
    was: bytes | None = None
    stored: "Stored | None" = None  # unless that is known to be nothing worth keeping
    marked: bytes | None = (
        None  # the same edition, signed or commented on, which takes the place of a new one
    )
    spelt_as: Path | None = None  # before the case was renamed in upper or lower case only
    edited: bool = False  # a Word file that is no longer as it was written
    warnings: list[str] = field(default_factory=list)

    def _keep_edited(self, content: bytes) -> Path:
        from .archive import FOLDER

        stem, _, language = self.path.stem.rpartition(".")
        return keep_copy(
            content,
            self.path.parent / FOLDER,
            lambda n: f"{stem}.edited{f'~{n}' * (n > 1)}.{language}{self.path.suffix}",
        )

    def fill(self, content: bytes) -> Path | None:
        """Returns where the earlier file is kept, if it was issued."""
        kept = None
        if self.stored:
            kept = self.stored.replace_by(content)
        else:
            if self.edited and self.was and self.was != content:
                kept = self._keep_edited(self.was)
            rewrite(self.spelt_as or self.path, content, self.was)
        if self.spelt_as and not self.path.exists():
            self.spelt_as.rename(self.path)
        return kept


class OutputFolder:
    def __init__(self, options: Options, journal: Journal, signing: bool) -> None:
        self.options, self.journal, self.signing = options, journal, signing

    @cached_property
    def _earlier_pdfs(self) -> defaultdict[str, list[Path]]:
        """In any language, by the name of their document."""
        by_name = defaultdict(list)
        for path in sorted(self.options.out.glob("*.*.pdf")):
            by_name[file_identity(path.name.rsplit(".", 2)[0])].append(path)
        return by_name

    def _spelt_otherwise(self, path: Path) -> Path | None:
        """The PDF that Windows and macOS would take for this one."""
        others = () if path.exists() else self._earlier_pdfs[file_identity(path.name.rsplit(".", 2)[0])]
        return next((each for each in others if file_identity(each.name) == file_identity(path.name)), None)

    def _stored(self, path: Path, content: bytes, edition: "Edition") -> "Stored | None":
        """None for a draft of the same revision that this program wrote and nobody touched."""
        facts = (self.journal.line_of(path.name, content) or {}).get("facts", {})
        if facts.get("draft") and facts.get("revision") == edition.facts["revision"]:
            return None
        from .archive import Stored

        return Stored(path, content)

    def place_for(self, file: str, edition: "Edition") -> Place:
        """Raises InputError where the file that is there must stay."""
        path = self.options.out / file
        place = Place(path, spelt_as=self._spelt_otherwise(path))
        if (found := place.spelt_as or path).exists():
            place.was = read_bytes(found, limits.PDF_BYTES)
            place.stored = self._stored(found, place.was, edition) if self.options.format == "pdf" else None
            place.edited = self.options.format == "docx" and not self.journal.line_of(file, place.was)
        if not (succession := _succession(place.stored, edition)):
            return place
        place.warnings, stored = list(succession.warnings()), succession.stored
        if self.options.force:
            return place
        if not (succession.is_unchanged and stored.is_whole and stored.is_marked):
            succession.check(self.signing)
        elif stored.signed or not self.signing:  # a comment must not end up under a signature
            place.marked = stored.content
        return place

    def check_other_languages(self, name: str, own_files: Iterable[str], edition: "Edition") -> None:
        """Raises InputError where an approved PDF or brief of this document, which is not rebuilt, has other inputs."""
        if self.options.force or self.options.format != "pdf":
            return
        paths = [self.options.out / file for file in own_files]
        own = {self._spelt_otherwise(path) or path for path in paths}
        for path in (
            *self._earlier_pdfs[file_identity(name)],
            *self._earlier_pdfs[file_identity(name + BRIEF)],
        ):
            if path.is_file() and not any(each.exists() and path.samefile(each) for each in own):
                stored = self._stored(path, read_bytes(path, limits.PDF_BYTES), edition)
                if succession := _succession(stored, edition):
                    succession.check_beside()


def _succession(stored: "Stored | None", edition: "Edition") -> "Succession | None":
    if not (stored and stored.record):
        return None
    from .protection import Succession

    return Succession(stored, stored.record, edition)
