"""The tasks that start a design or change it."""

import re
from itertools import combinations

from ...case.finds import PARTS
from ...errors import InputError, file_error, reason_of
from ...errors.phrases import phrase
from ...publishing.freezing import frozen, with_options
from ..editing import Change, changed
from ..enquiry import Enquiry
from ..naming import Names
from ..project import CATALOGUE, Answer
from .workspace import Workspace

_OF_THE_BEAM = re.compile(r"beam\.|displacement")


class DesigningTasks(Workspace):
    def enquire(self, kind: str, values: dict[str, str], code: str) -> Answer:
        """Nothing is written unless it can be solved."""
        enquiry = Enquiry(kind, values, code)
        catalogue, rules = (
            self.project.catalogue_from(self.project.home),
            self.project.rules_from(self.project.home),
        )
        text = enquiry.text(code, catalogue, rules, self.entries().families)
        try:
            self.publication(f"{self.project.home}enquiry.yaml", text)
        except InputError as error:
            raise InputError(map(enquiry.field_of, error.faults)) from None
        title = self.typesetter.language(code).user_text(enquiry.title)
        return {
            "file": Names(self.project).create(title, text),
            "unsaved": list(filter(self.drafts.has, [CATALOGUE])),
        }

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
