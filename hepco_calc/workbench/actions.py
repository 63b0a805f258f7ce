"""What the page can ask for. An action takes its JSON as keywords; InputError is what the user can mend."""

import contextlib
import difflib
import threading
from pathlib import Path
from typing import Any, Literal

from pydantic import validate_call

from ..case.revising import title_block
from ..errors import InputError, file_error, reason_of
from ..reading.entry import Entry
from ..reading.yaml_file import parse_yaml
from .background import Background
from .drafts import Drafts, Writer
from .editing import Change, changed
from .enquiry import answers_in, with_answer
from .form import model_of, values_of
from .language import language_code
from .outputs import Outputs
from .pasting import with_rows
from .project import CATALOGUE, Answer, Project, title_block_value


def for_the_form(text: str) -> Answer:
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
        "enquiry": answers_in(entry.data),
        **_revisions(entry),
    }


def _revisions(entry: Entry) -> Answer:
    """`revision` only if the history has a line for it: one that was started, and not merely typed."""
    with contextlib.suppress(InputError):
        document = title_block(entry)
        listed = [str(line.revision) for line in document.history]
        current = str(document.revision or "")
        return {
            "revision": current if current in listed else None,
            "earlier_revisions": [each for each in listed if each != current],
        }
    return {"revision": None, "earlier_revisions": []}


class Actions:
    """On the text of one file."""

    def __init__(self, project: Project, drafts: Drafts, background: Background) -> None:
        self._project, self._drafts, self._background = project, drafts, background
        self._writing = threading.Lock()

    @validate_call
    def project(self) -> Answer:
        """`homeless` names the unsaved work whose file is gone."""
        homeless = self._drafts.follow_files()
        documents, outputs = self._project.listing(), Outputs(self._project)
        for each in documents:
            each["unsaved"] = self._drafts.has(each["file"])
            each["pdfs"] = outputs.stamp(Path(each["file"]).stem)  # its standing changes with them
        return {"documents": documents, "homeless": homeless}

    @validate_call
    def verdict(self, file: str) -> Answer:
        return self._background.run("verdict", file)

    @validate_call
    def read(self, file: str, known: str | None = None) -> Answer:
        """Nothing but the version, while that is the `known` one."""
        text, version = self._project.read(file)
        if known and version == known:
            return {"version": version}
        self._drafts.follow_files()
        answer = {"version": version, "text": text, "draft": self._drafts.get(file)}
        if known and not version:
            answer["moved"] = self._drafts.moved_to(known)
        return answer

    @validate_call
    def form(self, text: str) -> Answer:
        return for_the_form(text)

    @validate_call
    def change(self, text: str, change: Change) -> Answer:
        try:
            is_an_answer = change.path[:1] == ("enquiry",)
            return for_the_form(self._answered(text, change) if is_an_answer else changed(text, change))
        except ValueError as error:
            raise file_error("", reason_of(error)) from None

    def _answered(self, text: str, change: Change) -> str:
        key = str(change.path[-1])
        families = self._background.run("products")["families"] if key == "product" else ()
        return with_answer(text, key, change.value, change.language, families)

    @validate_call
    def catalogue(self) -> Answer:
        self._project.catalogue_from("")
        return {"file": CATALOGUE}

    @validate_call
    def paste(
        self,
        file: str,
        text: str,
        kind: Literal["", "products", "motors", "gearboxes"],
        rows: str,
        source: str,
    ) -> Answer:
        """Without a kind, the headings tell it."""
        text, notices = with_rows(text, file, kind, rows, source)
        return {"text": text, "warnings": notices}

    @validate_call
    def use_catalogue(self, file: str, text: str) -> Answer:
        self._project.document(file)
        return self.change(
            text,
            Change(
                action="set", path=("catalogue",), value=self._project.catalogue_from(str(Path(file).parent))
            ),
        )

    @validate_call
    def add_picture(self, file: str, text: str, picture: str) -> Answer:
        self._project.document(file)
        added = self.change(text, Change(action="add", path=("pictures",)))
        place = len(added["values"]["pictures"]) - 1
        return self.change(
            added["text"], Change(action="set", path=("pictures", place, "file"), value=picture)
        )

    @validate_call
    def sheet(self, file: str, text: str, language: str, page: str = "", quick: bool = False) -> Answer:
        """A quick one is without what takes many more calculations, and is then marked `unfinished`."""
        return self._background.run("sheet", file, text, language_code(language), quick, page=page)

    @validate_call
    def draft(
        self, file: str, draft: dict[str, Any] | None, browser: str = "", seen: float | None = None
    ) -> Answer:
        """`seen` is the time of the last draft that this browser has had."""
        displaced = self._drafts.put(file, draft, Writer(browser, seen))
        return {"displaced": displaced} if displaced else {}

    @validate_call
    def save(
        self, file: str, text: str, version: str | None, browser: str = "", seen: float | None = None
    ) -> Answer:
        """Only over the version that the page has seen."""
        with self._writing:
            if not (written := self._project.write(file, text, version)):
                return {"conflict": True}
            self._drafts.put(file, None, Writer(browser, seen))
            return {"version": written}

    @validate_call
    def affected(self, file: str, text: str | None) -> Answer:
        """By this text in a catalogue or in the rules, or with None by its deletion."""
        return self._background.run("affected", file, text)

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
