"""What a build finds in its output folder, and whether a new edition may take its place."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from ..case.sources import Source
from ..errors import InputError
from ..errors.phrases import Phrase, phrase
from ..reading import limits
from ..reading.spelling import quoted
from ..reading.text_file import read_bytes
from .files import file_identity, keep_copy
from .journal import Journal
from .outcome import BRIEF, SUPERSEDED, Options
from .ownership import Owners, names_in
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
    warnings: list[Phrase] = field(default_factory=list)

    def _keep_edited(self, content: bytes) -> Path:
        stem, _, language = self.path.stem.rpartition(".")
        return keep_copy(
            content,
            self.path.parent / SUPERSEDED,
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
        self._owners = Owners(options.out)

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
            succession.check_owner()
        elif stored.signed or not self.signing:  # a comment must not end up under a signature
            place.marked = stored.content
        return place

    def check_name(self, source: Source) -> None:
        """Raises InputError where the documents of this name were built from another file, which still exists."""
        owner = self._owners.of(source.name)
        if (
            self.options.force
            or self.options.format == "html"
            or not owner
            or owner.samefile(source.entry.origin.file)
        ):
            return
        if any(
            file_identity(name) == file_identity(source.name) for name in names_in(self.options.out).values()
        ):
            message = phrase(
                "build.name_taken", name=quoted(source.name), folder=self.options.out, owner=_from_here(owner)
            )
            raise InputError([source.fault(message)])

    def claim_name(self, source: Source) -> None:
        if self.options.format != "html":
            self._owners.give([source.name], Path(source.entry.origin.file))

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


def _from_here(path: Path) -> Path:
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path


def _succession(stored: "Stored | None", edition: "Edition") -> "Succession | None":
    if not (stored and stored.record):
        return None
    from .protection import Succession

    return Succession(stored, stored.record, edition)
