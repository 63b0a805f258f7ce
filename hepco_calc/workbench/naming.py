"""Names for new files. A name that another case, its PDFs or unsaved work still have is not given out again."""

import os
import re
from collections.abc import Iterator, Mapping
from itertools import count
from pathlib import PurePosixPath

from ..case.sources import Source
from ..publishing.files import file_identity, write_new
from ..reading.tables.file_names import safe_file_name
from ..reading.yaml_file import SUFFIXES
from .drafts import Drafts
from .outputs import Outputs
from .project import Project


def stem_for(title: str) -> str:
    return safe_file_name("-".join(re.findall(r"\w+", title.lower())) or "case")


def numbered(stem: str) -> Iterator[str]:
    yield stem
    yield from (f"{stem}-{number}" for number in count(2))


class Names:
    """As the project is when this is made."""

    def __init__(self, project: Project) -> None:
        self._project, self._drafts, self.outputs = project, Drafts(project), Outputs(project)
        self._documents = project.documents()

    def is_used(self, stem: str, but_for: str = "") -> bool:
        """By a case or report in any folder, since they share the output folder."""
        others = (file for file in self._documents if file != but_for)
        return any(file_identity(PurePosixPath(file).stem) == file_identity(stem) for file in others)

    def is_free(self, folder: str, stem: str) -> bool:
        files = [(PurePosixPath(folder) / f"{stem}{ending}").as_posix() for ending in ("", *SUFFIXES)]
        exists = any(os.path.lexists(self._project.root / file) or self._drafts.has(file) for file in files)
        return not (exists or self.is_used(stem) or self.outputs.named(stem))

    def free_stems(self, folder: str, stem: str) -> Iterator[str]:
        return (each for each in numbered(stem) if self.is_free(folder, each))

    def create(self, title: str, text: str, folder: str | None = None) -> str:
        """Write a case or report, by default where new cases go. Returns its file."""
        folder = self._project.home if folder is None else folder
        files = (
            (PurePosixPath(folder) / f"{stem}.yaml").as_posix()
            for stem in self.free_stems(folder, stem_for(title))
        )
        return next(file for file in files if write_new(self._project.document(file), text.encode()))

    def create_with_others(self, stem: str, files: Mapping[str, bytes]) -> str:
        """A case that has other files with it gets a folder of its own. Returns the file named by the stem."""
        folder = self._project.home + (f"{stem}/" if len(files) > 1 else "")
        for file, content in files.items():
            write_new(self._project.inside(folder + file), content)
        return f"{folder}{stem}.yaml"

    def name_rows(self, rows: list[Source], table: str) -> None:
        """Give a row another name for its files where its own is that of a case, or of another table's PDFs."""
        in_the_table = {file_identity(row.name) for row in rows}
        table_path = self._project.root / table

        def may_have(row: Source, name: str) -> bool:
            if name != row.name and file_identity(name) in in_the_table:
                return False
            if owner := self.outputs.owners.of(name):
                return owner.samefile(table_path) or not (self.outputs.named(name) or self.is_used(name))
            return not self.is_used(name) and self.outputs.are_like(name, row.entry.data)

        for row in (each for each in rows if each.name):
            row.name = next(name for name in numbered(row.name) if may_have(row, name))
