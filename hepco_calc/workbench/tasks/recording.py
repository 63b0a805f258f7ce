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
from ...reading.tables.file_names import safe_file_name
from ...record.reading import RecordedPdf
from ...record.signatures import trust_roots
from ...record.signing import Signer
from ...record.statement import statement
from ...register.files import register_file
from ...register.register import Register
from .. import comparison, records
from ..change_note import change_note
from ..downloads import to_save
from ..from_pdf import start_from
from ..outputs import Outputs
from ..project import Answer, title_block_value
from ..trust import trusted_files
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

    def _sides(self, file: str, text: str, pdfs: tuple[str, str]) -> list[Compared]:
        """An empty name stands for the text."""
        return [
            read_compared(self.project.output(pdf, ".pdf"), None, ())
            if pdf
            else compared(Path(file), self.publication(file, text))
            for pdf in pdfs
        ]

    def differences(self, file: str, text: str, pdfs: tuple[str, str], code: str) -> Answer:
        old, new = self._sides(file, text, pdfs)
        cases = [version.case for side in (old, new) for version in side.versions]
        language, difference = self.typesetter.language(code), difference_between(old, new)
        return {"changes": comparison.differences(difference, language, Wording(code), cases)}

    def change_note(self, file: str, text: str, pdfs: tuple[str, str], code: str) -> Answer:
        old, new = self._sides(file, text, pdfs)
        revisions = (self.typesetter.language(code).user_text(side.document.revision) for side in (old, new))
        name = ".".join([Path(file).stem, "-".join(["changes", *filter(None, revisions)]), code, "pdf"])
        return to_save(safe_file_name(name), change_note(old, new, self.typesetter.brand, code)[0])

    def register_file(self, name: Path, register: Register, code: str) -> Answer:
        return to_save(
            name.name, register_file(name, register, self.project.root.name, self.typesetter.brand, code)[0]
        )

    def sign(self, pdf: str, key: str, passphrase: str, reason: str) -> Answer:
        """The key and its passphrase are in memory only, and only for this call."""
        require_sound(recorded := RecordedPdf(self.project.output(pdf, ".pdf")))
        signer = Signer(Path("key"), base64.b64decode(key), lambda: passphrase)
        return {"signed": sign_stored(recorded, signer, reason.strip() or None)}

    def verify(self, name: str, content: bytes) -> Answer:
        """The company's certificates judge a signer. They do not ask for one, or no draft would verify."""
        pdf = RecordedPdf(Path(name), content)
        said = statement(pdf, trust_roots(trusted_files(self.project)) if pdf.is_signed else [])
        return {"outcome": said.outcome, "lines": said.lines}

    def extract(self, name: str, content: bytes) -> Answer:
        return start_from(self.project, name, content)
