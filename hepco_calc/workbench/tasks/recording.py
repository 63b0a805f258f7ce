"""The tasks that approve, sign, compare and check records."""

import base64
import os
from pathlib import Path

from ...case.revising import approved
from ...errors import Fault, InputError
from ...errors.phrases import phrase
from ...publishing.comparing import Compared, compared, difference_between, read_compared
from ...publishing.freezing import frozen
from ...publishing.outcome import default_date
from ...publishing.preparation import publication_of
from ...publishing.signing import require_sound, sign_stored
from ...record.reading import RecordedPdf
from ...record.signing import Signer
from ...record.statement import statement
from .. import comparison, records
from ..from_pdf import start_from
from ..outputs import Outputs
from ..project import Answer, title_block_value
from ..wording import Wording
from .workspace import Workspace


class RecordingTasks(Workspace):
    def approve(self, file: str, text: str, names: dict[str, str], freeze: bool) -> Answer:
        """Only what can be solved, and what its PDF would then call approved."""
        publication = self.publication(file, text)
        if publication.kind == "pack" and publication.drafts:
            files = (member.calculation.case._origin.file for member in publication.drafts)
            raise InputError(
                Fault.of(phrase("workbench.draft_in_report"), os.path.normpath(each)) for each in files
            )
        if freeze:
            text = frozen(text, publication.members[0].calculation)
        return {"text": approved(text, file, names, default_date())}

    def revisions(self, file: str, text: str, code: str) -> Answer:
        source, outputs = self.source(file, text), Outputs(self.project)
        standing: records.Standing = "draft"
        if title_block_value(source.entry, "approved_by"):
            try:
                standing = records.standing(outputs, file, publication_of(source), self.typesetter)
            except InputError:
                standing = "differs"
        language = self.typesetter.language(code)
        return {
            "revisions": records.revisions(outputs, file, source.entry, standing, language),
            "standing": standing,
        }

    def differences(self, file: str, text: str, pdfs: tuple[str, str], code: str) -> Answer:
        """An empty name stands for the text."""

        def side(pdf: str) -> Compared:
            if pdf:
                return read_compared(self.project.output(pdf, ".pdf"), None, ())
            return compared(Path(file), self.publication(file, text))

        difference = difference_between(*map(side, pdfs))
        return {"changes": comparison.differences(difference, self.typesetter.language(code), Wording(code))}

    def sign(self, pdf: str, key: str, passphrase: str, reason: str) -> Answer:
        """The key and its passphrase are in memory only, and only for this call."""
        require_sound(recorded := RecordedPdf(self.project.output(pdf, ".pdf")))
        signer = Signer(Path("key"), base64.b64decode(key), lambda: passphrase)
        return {"signed": sign_stored(recorded, signer, reason.strip() or None)}

    def verify(self, name: str, content: bytes) -> Answer:
        said = statement(RecordedPdf(Path(name), content), [])
        return {"outcome": said.outcome, "lines": said.lines}

    def extract(self, name: str, content: bytes) -> Answer:
        return start_from(self.project, name, content)
