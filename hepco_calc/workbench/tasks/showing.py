"""The tasks that show a case as it stands."""

from functools import partial

from ...case.short_form import as_strokes
from ...case.sources import Source
from ...document.findings import title_of_the_whole
from ...publishing.preparation import publication_of
from ...reading.catalogue_file import has_catalogue_keys
from ...reading.yaml_file import parse_yaml
from ...resources import shipped
from ...typesetting.language import available_languages
from .. import catalogue_changes, parts, records
from ..alternatives import MOST_RANKED
from ..outputs import Outputs
from ..project import CATALOGUE, Answer
from ..shortening import shortened
from ..summary import option_row, reservations, summary, verdict_text
from ..what_if import what_if
from ..wording import Wording
from .workspace import Workspace, leave_unfinished


class ShowingTasks(Workspace):
    def warm_up(self) -> None:
        text = (shipped("cases") / "gantry-x.yaml").read_text(encoding="utf-8")
        self.typesetter.set(publication_of(Source("", parse_yaml(text, ""))), "en")

    def verdict(self, file: str) -> Answer:
        publication, typesetter = publication_of(self.saved(file)), self.typesetter
        if not publication.standing.approved_by:  # an approved one is compared with its PDF
            leave_unfinished(publication)
        typesetter.set(publication, "en")  # a case that has no sheet has no verdict
        title = title_of_the_whole(publication)
        languages = list(map(typesetter.language, available_languages(None)))
        outputs = Outputs(self.project)
        standing = records.standing(outputs, file, publication, typesetter)
        return {
            "title": {language.code: language.text(title) for language in languages},
            "verdict": publication.verdict,
            "verdict_text": {language.code: verdict_text(publication, language) for language in languages},
            "approved": standing in ("approved", "no_pdf"),
            "standing": standing,
            "signers": records.current_signers(outputs, file) if standing == "approved" else [],
            "reservations": {language.code: reservations(publication, language) for language in languages},
        }

    def sheet(self, file: str, text: str, code: str, quick: bool = False) -> Answer:
        source, typesetter = self.source(file, text), self.typesetter
        if has_catalogue_keys(source.entry):
            return parts.overview(source.entry, Wording(code)) | {"css": typesetter.css}
        publication, language = publication_of(source), typesetter.language(code)
        unfinished = quick and leave_unfinished(publication)
        markups = typesetter.set(publication, code)
        answer = {
            "html": markups.html,
            "css": markups.css,
            "unsaved": self.unsaved(source.entry, *source.cases),
        }
        if publication.kind != "sheet":
            return answer | summary(publication, language) | {"unfinished": unfinished}
        calculation = publication.members[0].calculation
        answer |= summary(publication, language, self.alternatives(file, text, publication).nearest())
        answer |= what_if(calculation, language)
        if quick:
            return answer | {"unfinished": unfinished or bool(as_strokes(calculation.case))}
        short = shortened(text, calculation, partial(self.calculation, file))
        return answer | {"can_be_shortened": bool(short)}

    def ranked(self, file: str, text: str, code: str, count: int) -> Answer:
        """For each drive, the first so many pairs that pass, and whether there are more."""
        language, count = self.typesetter.language(code), min(max(count, 1), MOST_RANKED)
        lists = []
        for find, options in (
            self.alternatives(file, text, self.publication(file, text)).ranked(count + 1).items()
        ):
            rows = [option_row(find, option, language) for option in options]
            lists.append(
                {"find": find, "options": rows[:count], "has_more": count < min(len(rows), MOST_RANKED)}
            )
        return {"lists": lists}

    def affected(self, file: str, text: str | None) -> Answer:
        return {"affected": list(catalogue_changes.affected(self.project, file, text, self.saved))}

    def products(self) -> Answer:
        entries, unsaved = self.entries(), list(filter(self.drafts.has, [CATALOGUE]))
        return {"families": list(entries.families), "products": entries.names("products"), "unsaved": unsaved}
