"""The tasks that show a case as it stands."""

from ...case.sources import Source
from ...publishing.preparation import publication_of
from ...reading.catalogue_file import has_catalogue_keys
from ...reading.yaml_file import parse_yaml
from ...resources import shipped
from ...typesetting.language import available_languages
from .. import catalogue_changes, parts, records
from ..alternatives import MOST_RANKED
from ..outputs import Outputs
from ..project import CATALOGUE, Answer
from ..summary import option_row, reservations, summary, verdict_text
from ..wording import Wording
from .workspace import Workspace


class ShowingTasks(Workspace):
    def warm_up(self) -> None:
        text = (shipped("cases") / "gantry-x.yaml").read_text(encoding="utf-8")
        self.typesetter.set(publication_of(Source("", parse_yaml(text, ""))), "en")

    def verdict(self, file: str) -> Answer:
        publication, typesetter = publication_of(self.saved(file)), self.typesetter
        typesetter.set(publication, "en")  # a case that has no sheet has no verdict
        languages = list(map(typesetter.language, available_languages(None)))
        standing = records.standing(Outputs(self.project), file, publication, typesetter)
        return {
            "verdict": publication.verdict,
            "verdict_text": {language.code: verdict_text(publication, language) for language in languages},
            "approved": standing in ("approved", "no_pdf"),
            "standing": standing,
            "reservations": {language.code: reservations(publication, language) for language in languages},
        }

    def sheet(self, file: str, text: str, code: str) -> Answer:
        source, typesetter = self.source(file, text), self.typesetter
        if has_catalogue_keys(source.entry):
            return parts.overview(source.entry, Wording(code)) | {"css": typesetter.css}
        markups = typesetter.set(publication := publication_of(source), code)
        others = self.alternatives(file, text, publication).nearest() if publication.kind == "sheet" else []
        return {
            "html": markups.html,
            "css": markups.css,
            "unsaved": self.unsaved(source.entry, *source.cases),
            **summary(publication, typesetter.language(code), others),
        }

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
