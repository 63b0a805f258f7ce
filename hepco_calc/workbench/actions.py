"""What the page can ask for. An action takes its JSON as keywords; InputError is what the user can mend."""

import difflib
import threading
from pathlib import Path
from typing import Any, Literal

from pydantic import validate_call

from ..case.revising import revised
from ..errors import InputError, file_error
from ..reading.spelling import language_codes
from ..reading.yaml_edit import YamlText
from ..reading.yaml_file import parse_yaml
from ..resources import shipped
from .background import Background
from .drafts import Drafts
from .editing import Change, changed
from .form import model_of, values_of
from .project import Project, title_block_value

Answer = dict[str, Any]
EXAMPLES: dict[str, tuple[Literal["templates", "cases"], str]] = {
    "horizontal": ("templates", "starter/cases/my-axis.yaml"),
    "lift": ("cases", "axis-lift.yaml"),
    "cantilever": ("cases", "axis-cantilever.yaml"),
    "beam": ("cases", "beam-off-centre.yaml"),
    "formulas": ("cases", "own-equations.yaml"),
}


def _for_the_form(text: str) -> Answer:
    try:
        entry = parse_yaml(text, "")
    except InputError:
        return {"text": text, "values": None}
    model = model_of(entry)
    return {
        "text": text,
        "model": model.__name__,
        "values": values_of(model, entry.data),
        "approved": bool(title_block_value(entry, "approved_by")),
    }


def _code(language: str) -> str:
    try:
        return language_codes(language)[0]
    except ValueError as error:
        raise file_error("", str(error)) from None


class Actions:
    def __init__(self, root: Path, background: Background) -> None:
        self._project, self._background = Project(root), background
        self._drafts = Drafts(self._project)
        self._writing, self._building = threading.Lock(), threading.Lock()

    @validate_call
    def project(self) -> Answer:
        return {
            "documents": [
                each | {"unsaved": self._drafts.has(each["file"])} for each in self._project.listing()
            ]
        }

    @validate_call
    def verdict(self, file: str) -> Answer:
        return self._background.run("verdict", file)

    @validate_call
    def create(self, example: str, title: str) -> Answer:
        if example not in EXAMPLES or not title.strip():
            raise file_error("", "Choose an example, and give the case a title.")
        folder, name = EXAMPLES[example]
        edit = YamlText((shipped(folder) / name).read_text(encoding="utf-8"))
        edit.set(("title",), title.strip())
        edit.clear(("document", "number"))
        with self._writing:
            return {"file": self._project.create(title, {name: edit.text.encode()}, name)}

    @validate_call
    def read(self, file: str, known: str | None = None) -> Answer:
        """Nothing but the version, while that is the `known` one."""
        text, version = self._project.read(file)
        return (
            {"version": version}
            if known and version == known
            else {"version": version, "text": text, "draft": self._drafts.get(file)}
        )

    @validate_call
    def form(self, text: str) -> Answer:
        return _for_the_form(text)

    @validate_call
    def change(self, text: str, change: Change) -> Answer:
        try:
            return _for_the_form(changed(text, change))
        except ValueError as error:
            raise file_error("", str(error)) from None

    @validate_call
    def revise(self, file: str, text: str, change: str) -> Answer:
        return _for_the_form(revised(text, file, change)[0])

    @validate_call
    def sheet(self, file: str, text: str, language: str, page: str = "") -> Answer:
        return self._background.run("sheet", file, text, _code(language), page=page)

    @validate_call
    def draft(self, file: str, draft: dict[str, Any] | None) -> Answer:
        self._drafts.put(file, draft)
        return {}

    @validate_call
    def save(self, file: str, text: str, version: str | None) -> Answer:
        """Only over the version that the page has seen."""
        with self._writing:
            if not (written := self._project.write(file, text, version)):
                return {"conflict": True}
            self._drafts.put(file, None)
            return {"version": written}

    @validate_call
    def compare(self, theirs: str, mine: str) -> Answer:
        return {
            "lines": list(difflib.unified_diff(theirs.splitlines(), mine.splitlines(), lineterm="", n=1))[
                2:200
            ]
        }

    @validate_call
    def set_aside(self, file: str, text: str) -> Answer:
        self._project.document(file)
        return {"kept": self._drafts.set_aside(file, text)}

    @validate_call
    def build(self, file: str, language: str) -> Answer:
        with self._building:
            return self._background.run("pdf", file, _code(language))
