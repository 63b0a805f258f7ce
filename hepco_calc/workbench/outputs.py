"""The documents in a project's output folder, and whose they are."""

import contextlib
from functools import cached_property
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..publishing.archive import Stored
from ..publishing.files import file_identity
from ..publishing.journal import FILE_NAME as JOURNAL
from ..publishing.ownership import Identity, Owners, names_in
from ..reading import limits
from ..reading.text_file import read_bytes
from ..reading.yaml_file import SUFFIXES, read_yaml
from .project import OUTPUT, TRASH, Project


def identity_of(path: Path) -> Identity:
    with contextlib.suppress(InputError):
        return Identity.of(read_yaml(path).data)
    return Identity.of({})


class Outputs:
    """As the folder is when this is made."""

    def __init__(self, project: Project) -> None:
        self.project, self.folder = project, project.root / OUTPUT
        self._stored: dict[Path, Stored] = {}

    @cached_property
    def owners(self) -> Owners:
        self.project.inside(f"{OUTPUT}/{JOURNAL}")
        return Owners(self.folder)

    @cached_property
    def _by_name(self) -> dict[str, list[Path]]:
        by_name: dict[str, list[Path]] = {}
        for path, name in names_in(self.folder).items():
            if self.project.holds(path) and path.is_file():
                by_name.setdefault(file_identity(name), []).append(path)
        return by_name

    def named(self, name: str) -> list[Path]:
        """Whoever they belong to, with the superseded ones."""
        return self._by_name.get(file_identity(name), [])

    def stamp(self, name: str) -> str:
        with contextlib.suppress(OSError):  # one is being replaced
            return " ".join(str(path.stat().st_mtime_ns) for path in self.named(name))
        return ""

    def stored(self, pdf: Path) -> Stored:
        if pdf not in self._stored:
            self._stored[pdf] = Stored(pdf, read_bytes(pdf, limits.PDF_BYTES))
        return self._stored[pdf]

    def of(self, file: str) -> list[Path]:
        """Those of a case or report, which may be in the trash."""
        case, name = self.project.root / file, Path(file).stem
        if not (paths := self.named(name)):
            return []
        namesakes = [
            self.project.root / other
            for other in (
                *self.project.documents(),
                *(f"{TRASH}/{kept}" for kept in self.project.in_the_trash()),
            )
            if file_identity(Path(other).stem) == file_identity(name)
            and Path(other).suffix.lower() in SUFFIXES
        ]
        builder = self.owners.of(name)
        claimants = {path: identity_of(path) for path in (*namesakes, case)}
        if builder and not any(path.exists() and builder.samefile(path) for path in claimants):
            return []  # a row of a table, or a case outside the project
        return [path for path in paths if self._owner(path, claimants, builder) == case]

    def _owner(self, path: Path, claimants: dict[Path, Identity], builder: Path | None) -> Path | None:
        """The case that built it. Where that was not noted, the one whose title block is most like its own."""
        stored = self.stored(path) if path.suffix == ".pdf" else None

        def claim(case: Path) -> tuple[bool, int]:
            built_it = bool(builder and case.exists() and builder.samefile(case))
            return built_it, claimants[case].likeness(stored.identity) if stored else 0

        possible = (case for case, own in claimants.items() if not (stored and stored.is_foreign_to(own)))
        return max(possible, key=claim, default=None)

    def of_others(self, file: str) -> list[Path]:
        """Those that a build of this case would replace or stand beside, and that are not its own."""
        own = self.of(file)
        return [
            path for path in self.named(Path(file).stem) if path.parent == self.folder and path not in own
        ]

    def are_like(self, name: str, row: dict[str, Any]) -> bool:
        """Whether the PDFs of this name, whose builder was not noted, can be those of a table's row."""
        own, pdfs = (
            Identity.of(row),
            [self.stored(path) for path in self.named(name) if path.suffix == ".pdf"],
        )
        is_deleted = any(
            file_identity(Path(kept).stem) == file_identity(name) for kept in self.project.in_the_trash()
        )
        return all(
            own.title & pdf.identity.title and not (pdf.is_foreign_to(own) or is_deleted) for pdf in pdfs
        )
