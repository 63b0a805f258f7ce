"""Copy, rename, delete and add the project's files. Nothing is overwritten, and nothing is deleted for good."""

import datetime
import os
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path, PurePosixPath
from typing import Any

import yaml
from pydantic import validate_call

from ..case.sources import case_file_names
from ..errors import InputError, file_error, reason_of
from ..errors.phrases import phrase
from ..publishing.files import file_identity, holds, move, write_new
from ..publishing.outcome import BRIEF
from ..reading.spelling import quoted
from ..reading.tables.file_names import safe_file_name
from ..reading.tables.rows import SUFFIXES as TABLES
from ..reading.yaml_edit import YamlText
from .company import picture_ending
from .drafts import Drafts
from .naming import Names, numbered, stem_for
from .outputs import Outputs
from .project import CATALOGUE, TRASH, Answer, Project

_OF_THE_ORIGINAL = (
    "number",
    "revision",
    "date",
    "checked_by",
    "approved_by",
    "history",
    "customer",
    "project",
)


def _relative(target: str, holder: str) -> str:
    return Path(os.path.relpath(target, PurePosixPath(holder).parent)).as_posix()


def _in_use(name: str) -> InputError:
    return file_error("", phrase("name.in_use", typed=quoted(name)))


def _is_table(file: str) -> bool:
    return file.lower().endswith(TABLES)


def _move(source: Path, target: Path, undo: ExitStack) -> None:
    if not move(source, target):
        raise _in_use(target.name)
    undo.callback(move, target, source)


class FilingActions:
    def __init__(self, project: Project, drafts: Drafts) -> None:
        self._project, self._drafts = project, drafts

    def _settled(self, file: str) -> Path:
        path = self._project.table(file) if _is_table(file) else self._project.document(file)
        self._drafts.follow_files()
        if self._drafts.has(file):
            raise file_error(file, phrase("workbench.unsaved"))
        return path

    def _refile(self, old: str, new: str, outputs: Outputs, undo: ExitStack) -> None:
        """Move a file, and keep its PDFs its own: under a new name, they are renamed with it."""
        source, target = self._project.inside(old), self._project.inside(new)
        own, names = [] if _is_table(old) else outputs.of(old), outputs.owners.names_of(source)
        _move(source, target, undo)
        for pdf in own if source.stem != target.stem else ():
            _move(pdf, pdf.with_name(target.stem + pdf.name[len(source.stem) :]), undo)
        if own and (source.stem != target.stem or own == outputs.named(source.stem)):
            names = [target.stem]
        undo.callback(outputs.owners.give, names, source)
        outputs.owners.give(names, target)

    def _beside(self, file: str, stem: str, ending: str) -> Iterator[str]:
        return (PurePosixPath(file).with_name(each + ending).as_posix() for each in numbered(stem))

    def _added(self, names: Iterator[str], content: bytes) -> str:
        return next(
            name
            for name in names
            if holds(path := self._project.inside(name), content) or write_new(path, content)
        )

    @validate_call
    def duplicate(self, file: str, title: str, customer: str = "") -> Answer:
        """With any unsaved changes, as a new draft: without its number, customer, approval and history."""
        saved, unsaved = self._project.read(file)[0], self._drafts.get(file) or {}
        edit, title, customer = (
            YamlText(str(unsaved.get("text") or saved), file),
            title.strip(),
            customer.strip(),
        )
        try:
            for key in _OF_THE_ORIGINAL:
                edit.clear(("document", key))
            for path, value in {("title",): title, ("document", "customer"): customer}.items():
                if value:
                    edit.set(path, value)
                else:
                    edit.clear(path)
        except ValueError as error:
            raise file_error(file, reason_of(error)) from None
        name = f"{customer} {title}".strip() or "case"
        return {"file": Names(self._project).create(name, edit.text, PurePosixPath(file).parent.as_posix())}

    @validate_call
    def rename(self, file: str, name: str) -> Answer:
        """Its PDFs and the reports that list it go along, or else nothing changes."""
        path, stem = self._settled(file), safe_file_name(name.strip()).lstrip(".")
        if not (name.strip() and stem):
            raise file_error("", phrase("name.empty_or_in_use", typed=quoted(name)))
        new = PurePosixPath(file).with_name(stem + path.suffix).as_posix()
        if new == file:
            return {"file": file}
        with self._project.filing, ExitStack() as undo:
            names, is_respelt = Names(self._project), file_identity(stem) == file_identity(path.stem)
            is_taken = names.is_used(stem, but_for=file) or names.outputs.named(stem) or self._drafts.has(new)
            if not (_is_table(file) or is_respelt) and (is_taken or stem.endswith(BRIEF)):
                raise _in_use(stem)
            self._refile(file, new, names.outputs, undo)
            for report in (each["file"] for each in self._project.listing() if each["kind"] == "report"):
                self._follow(report, file, new, undo)
            undo.pop_all()
        return {"file": new}

    def _follow(self, report: str, old: str, new: str, undo: ExitStack) -> None:
        text, version = self._project.read(report)
        edit = YamlText(text, report)
        listed = edit.entry.peek("cases")
        try:
            names = case_file_names(listed)
        except ValueError:
            return  # a datasheet without cases, or a list that is at fault already
        try:
            for index, name in enumerate(names):
                if os.path.normpath(Path(report).parent / name) == os.path.normpath(old):
                    edit.set(
                        ("cases", index) if isinstance(listed, list) else ("cases",), _relative(new, report)
                    )
        except ValueError as error:
            raise file_error(report, reason_of(error)) from None
        if edit.text != text:
            undo.callback(self._project.save, report, text, self._project.save(report, edit.text, version))

    @validate_call
    def delete(self, file: str) -> Answer:
        """Its PDFs stay where they are, and stay its own."""
        path = self._settled(file)
        kept = f"{datetime.datetime.now():%Y%m%d-%H%M%S-%f}/{path.relative_to(self._project.root).as_posix()}"
        with self._project.filing, ExitStack() as undo:
            self._refile(file, f"{TRASH}/{kept}", Outputs(self._project), undo)
            undo.pop_all()
        return {"kept": kept}

    @validate_call
    def deleted(self) -> Answer:
        return {"deleted": self._project.in_the_trash()}

    def _name_to_restore(self, kept: str, names: Names) -> str:
        was = PurePosixPath(kept.partition("/")[2])
        if was.as_posix() == CATALOGUE:
            self._project.drop_untouched_catalogue()
        is_free = not os.path.lexists(self._project.inside(was.as_posix()))
        is_shared = not _is_table(kept) and (
            names.is_used(was.stem) or names.outputs.of_others(f"{TRASH}/{kept}")
        )
        if is_free and not is_shared:
            return was.as_posix()
        files = (was.with_stem(stem).as_posix() for stem in names.free_stems(was.parent.as_posix(), was.stem))
        return next(file for file in files if not os.path.lexists(self._project.inside(file)))

    @validate_call
    def restore(self, kept: str) -> Answer:
        """Beside a newer file that has taken its name."""
        with self._project.filing, ExitStack() as undo:
            if kept not in self._project.in_the_trash():
                raise file_error("", phrase("workbench.not_in_trash", typed=quoted(kept)))
            names = Names(self._project)
            file = self._name_to_restore(kept, names)
            self._refile(f"{TRASH}/{kept}", file, names.outputs, undo)
            undo.pop_all()
        return {"file": file}

    @validate_call
    def pack(self, files: list[str], title: str) -> Answer:
        """`unsaved` names the cases whose latest changes it will not show."""
        if not (files and title.strip()):
            raise file_error("", phrase("workbench.choose_cases"))
        for file in files:
            self._project.document(file)
        folder = "reports" if (self._project.root / "reports").is_dir() else "."
        data = {"title": title.strip(), "cases": [_relative(file, f"{folder}/a") for file in files]}
        text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False)
        return {
            "file": Names(self._project).create(title, text, folder),
            "unsaved": list(filter(self._drafts.has, files)),
        }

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
