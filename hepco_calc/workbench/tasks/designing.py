"""The tasks that start a design or change it."""

import os
import re
from functools import partial
from itertools import combinations
from pathlib import Path
from typing import Any

from ...case.edits import TypedEdits, edits_of
from ...case.finds import PARTS
from ...case.loading import case_from
from ...case.rules_file import RULES_FILE
from ...case.short_form import as_a_cycle
from ...document.publication import Publication
from ...errors import InputError, file_error, reason_of
from ...errors.phrases import phrase
from ...publishing.freezing import frozen, with_options
from ...reading.spelling import match, quoted
from ..editing import Change, changed
from ..enquiry import in_its_field, new_case
from ..naming import Names
from ..project import CATALOGUE, Answer
from ..shortening import shortened
from ..summary import summary
from ..typed_edits import with_edits
from ..wording import Wording
from .workspace import Workspace, leave_unfinished

_OF_THE_BEAM = re.compile(r"beam\.|displacement")


class DesigningTasks(Workspace):
    def _enquired(self, kind: str, text: str) -> Publication:
        try:
            return self.publication(f"{self.project.home}enquiry.yaml", text)
        except InputError as error:
            raise InputError(in_its_field(fault, kind) for fault in error.faults) from None

    def preview(self, kind: str, values: dict[str, str], code: str) -> Answer:
        """The answer to an enquiry that is still being typed. No file is made, not even the project's rules."""
        catalogue, rules = (
            Path(os.path.relpath(name, self.project.home or ".")).as_posix() if Path(name).exists() else None
            for name in (CATALOGUE, RULES_FILE)
        )
        text = new_case(kind, values, code, catalogue, rules or "standard", self.entries().families)
        publication = self._enquired(kind, text)
        leave_unfinished(publication)
        return summary(publication, self.typesetter.language(code))

    def enquire(self, kind: str, values: dict[str, str], code: str) -> Answer:
        """Nothing is written unless it can be solved. The file's name has no figure, since those change."""
        home = self.project.home
        catalogue, rules = self.project.catalogue_from(home), self.project.rules_from(home)
        text = new_case(kind, values, code, catalogue, rules, self.entries().families)
        self._enquired(kind, text)
        subject = values.get("title", "").strip() or Wording(code).word(kind, "machines")
        return {
            "file": Names(self.project).create(f"{values.get('customer', '')} {subject}", text),
            "unsaved": list(filter(self.drafts.has, [CATALOGUE])),
        }

    def _edited(self, file: str, text: str, edits: TypedEdits) -> Answer:
        """Only if the case can then be solved."""
        try:
            text = with_edits(text, edits)
        except ValueError as error:
            raise file_error(file, reason_of(error)) from None
        self.publication(file, text)
        return {"text": text}

    def remedy(self, file: str, text: str, edits: dict[str, Any]) -> Answer:
        case = case_from(self.source(file, text).entry)
        try:
            changes = {
                path: own for typed in edits for path, own in edits_of(case, typed, edits[typed]).items()
            }
        except ValueError:
            raise file_error("", phrase("workbench.case_changed")) from None
        return self._edited(file, text, changes)

    def variant(self, file: str, text: str, name: str, changes: dict[str, Any] | None) -> Answer:
        """Add one, or with None remove it."""
        if changes is not None and (
            not name or match(name, case_from(self.source(file, text).entry).variants or ())
        ):
            raise file_error("", phrase("name.empty_or_in_use", typed=quoted(name)))
        if changes == {}:
            raise file_error("", phrase("workbench.variant_is_the_same"))
        return self._edited(file, text, {("variants", name): changes})

    def as_a_cycle(self, file: str, text: str) -> Answer:
        return self._edited(file, text, as_a_cycle(self.calculation(file, text)))

    def shorten(self, file: str, text: str) -> Answer:
        if not (short := shortened(text, self.calculation(file, text), partial(self.calculation, file))):
            raise file_error("", phrase("workbench.case_changed"))
        return {"text": short}

    def take(self, file: str, text: str, find: str, name: str, code: str) -> Answer:
        """An alternative, by the name that the page showed for it."""
        publication, language = self.publication(file, text), self.typesetter.language(code)
        calculation = publication.members[0].calculation
        for own, option in self.alternatives(file, text, publication).all():
            if (own, language.text(option.name).casefold()) == (find, name.casefold()):
                return {"text": with_options(text, calculation, [(find, option)])}
        raise file_error("", phrase("workbench.case_changed"))

    def reopen(self, file: str, text: str) -> Answer:
        """Seeks as much as the case has the figures for."""
        refusals = []
        for finds in (each for size in (3, 2, 1) for each in combinations(PARTS, size)):
            try:
                own = changed(text, Change(action="set", path=("find",), value=", ".join(finds)))
                checks = self.calculation(file, own).sheet.checks
                # With no limit on the beam, the fewest supports would be any two.
                if "supports" not in finds or any(_OF_THE_BEAM.search(check.id) for check in checks):
                    return {"text": own}
            except InputError as error:
                refusals.append(error)
            except ValueError as error:
                raise file_error(file, reason_of(error)) from None
        raise refusals[0]

    def freeze(self, file: str, text: str) -> Answer:
        return {"text": frozen(text, self.calculation(file, text))}
