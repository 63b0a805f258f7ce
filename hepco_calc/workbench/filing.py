"""Copy, rename, delete and add the project's files. Nothing is overwritten, and nothing is deleted for good."""

import contextlib
import datetime
import os
from collections.abc import Iterator
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Any

import yaml
from pydantic import validate_call

from ..case.sources import case_file_names
from ..errors import InputError, file_error
from ..publishing.files import claim, holds, write_new
from ..reading.spelling import quoted
from ..reading.tables.file_names import safe_file_name
from ..reading.tables.rows import SUFFIXES as TABLES
from ..reading.yaml_edit import YamlText
from .company import picture_ending
from .drafts import Drafts
from .project import Answer, Project, stem_for

TRASH = ".hepco-calc-trash"
_OF_THE_ORIGINAL = ("number", "revision", "date", "checked_by", "approved_by", "history")
_DELETED_SHOWN = 20


def _relative(target: str, holder: str) -> str:
    return Path(os.path.relpath(target, PurePosixPath(holder).parent)).as_posix()


class FilingActions:
    def __init__(self, project: Project, drafts: Drafts) -> None:
        self._project, self._drafts = project, drafts

    def _settled(self, file: str) -> Path:
        path = (
            self._project.table(file)
            if file.lower().endswith(tuple(TABLES))
            else self._project.document(file)
        )
        if self._drafts.has(file):
            raise file_error(file, "It has changes that are not saved. Open it, and save or discard them.")
        return path

    def _move(self, source: Path, name: str) -> None:
        (target := self._project.inside(name)).parent.mkdir(parents=True, exist_ok=True)
        if not claim(source, target):
            raise file_error("", f"{quoted(target.name)} is already in use. Choose another name.")

    def _beside(self, file: str, stem: str, ending: str) -> Iterator[str]:
        return (
            PurePosixPath(file).with_name(f"{stem}{f'-{n}' * (n > 1)}{ending}").as_posix() for n in count(1)
        )

    def _added(self, names: Iterator[str], content: bytes) -> str:
        return next(
            name
            for name in names
            if holds(path := self._project.inside(name), content) or write_new(path, content)
        )

    @validate_call
    def duplicate(self, file: str, title: str) -> Answer:
        """With any unsaved changes, as a new draft: without its number, approval and history."""
        saved, unsaved = self._project.read(file)[0], self._drafts.get(file) or {}
        edit = YamlText(str(unsaved.get("text") or saved), file)
        try:
            edit.set(("title",), title.strip())
            for key in _OF_THE_ORIGINAL:
                edit.clear(("document", key))
        except ValueError as error:
            raise file_error(file, str(error)) from None
        names = self._beside(file, stem_for(title), ".yaml")
        return {
            "file": next(
                name for name in names if write_new(self._project.document(name), edit.text.encode())
            )
        }

    @validate_call
    def rename(self, file: str, name: str) -> Answer:
        """Its PDFs go along, so that they stay its records, and so do the reports that list it."""
        path, stem = self._settled(file), safe_file_name(name.strip()).lstrip(".")
        if not (name.strip() and stem):
            raise file_error("", f"{quoted(name)} is empty or already in use. Choose another name.")
        new = PurePosixPath(file).with_name(stem + path.suffix).as_posix()
        if new == file:
            return {"file": file}
        shares_them = any(
            Path(each["file"]).stem == path.stem and each["file"] != file for each in self._project.listing()
        )
        if self._project.outputs(stem):
            raise file_error("", f"{quoted(stem)} is already in use. Choose another name.")
        self._move(path, new)
        for pdf in () if shares_them else self._project.outputs(path.stem):
            claim(pdf, pdf.with_name(stem + pdf.name.removeprefix(path.stem)))
        for report in (each["file"] for each in self._project.listing() if each["kind"] == "report"):
            with contextlib.suppress(InputError, ValueError):  # the report then names what it misses
                self._follow(report, file, new)
        return {"file": new}

    def _follow(self, report: str, old: str, new: str) -> None:
        text, version = self._project.read(report)
        edit = YamlText(text, report)
        listed = edit.entry.peek("cases")
        for index, name in enumerate(case_file_names(listed)):
            if os.path.normpath(Path(report).parent / name) == os.path.normpath(old):
                edit.set(("cases", index) if isinstance(listed, list) else ("cases",), _relative(new, report))
        self._project.save(report, edit.text, version)

    @validate_call
    def delete(self, file: str) -> Answer:
        """Its PDFs stay where they are."""
        path = self._settled(file)
        kept = f"{datetime.datetime.now():%Y%m%d-%H%M%S-%f}/{path.relative_to(self._project.root).as_posix()}"
        self._move(path, f"{TRASH}/{kept}")
        return {"kept": kept}

    def _in_the_trash(self) -> list[str]:
        folder = self._project.inside(TRASH)
        return sorted(
            (path.relative_to(folder).as_posix() for path in folder.glob("*/**/*") if path.is_file()),
            reverse=True,
        )

    @validate_call
    def deleted(self) -> Answer:
        return {"deleted": self._in_the_trash()[:_DELETED_SHOWN]}

    @validate_call
    def restore(self, kept: str) -> Answer:
        """Beside a newer file that has taken its name."""
        if kept not in self._in_the_trash():
            raise file_error("", f"{quoted(kept)} does not exist.")
        was = PurePosixPath(kept.partition("/")[2])
        names = self._beside(was.as_posix(), was.stem, was.suffix)
        free = next(name for name in names if not os.path.lexists(self._project.inside(name)))
        self._move(self._project.inside(f"{TRASH}/{kept}"), free)
        return {"file": free}

    @validate_call
    def pack(self, files: list[str], title: str) -> Answer:
        if not (files and title.strip()):
            raise file_error("", "Choose the cases, and give the pack a title.")
        for file in files:
            self._project.document(file)
        home = "reports/a" if (self._project.root / "reports").is_dir() else "a"
        data = {"title": title.strip(), "cases": [_relative(file, home) for file in files]}
        content = yaml.safe_dump(data, allow_unicode=True, sort_keys=False).encode()
        names = self._beside(home, stem_for(title), ".yaml")
        return {"file": next(name for name in names if write_new(self._project.document(name), content))}

    def _take_picture(self, name: str, content: bytes, file: str) -> Answer:
        self._project.document(file)
        folder = PurePosixPath(file).parent / "pictures" / "a"
        names = self._beside(
            folder.as_posix(), stem_for(Path(name).stem), f".{picture_ending(name, content)}"
        )
        return {"picture": _relative(self._added(names, content), file)}

    def _take_table(self, name: str, content: bytes, _: str) -> Answer:
        self._project.table(own := stem_for(Path(name).stem) + Path(name).suffix.lower())
        return {"file": self._added(self._beside(own, Path(own).stem, Path(own).suffix), content)}

    @property
    def uploads(self) -> dict[str, Any]:
        return {"picture": self._take_picture, "table": self._take_table}
