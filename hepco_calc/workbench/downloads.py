"""What the browser saves: a document under a name that says which it is, or many as one zip."""

import base64
import io
import zipfile
from pathlib import Path

from pydantic import validate_call

from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.archive import Stored
from ..publishing.files import file_identity
from ..reading import limits
from ..reading.tables.file_names import safe_file_name
from ..reading.text_file import read_bytes
from .naming import numbered
from .outputs import Outputs
from .project import OUTPUT, Answer, Project

_MOST_ZIPPED = 300_000_000  # bytes


def to_save(name: str, content: bytes) -> Answer:
    return {"name": name, "content": base64.b64encode(content).decode()}


def _marks(pdf: Stored) -> list[str]:
    if not (pdf.pdf and pdf.record):
        return []
    marks = [] if pdf.is_approved or pdf.record["kind"] == "datasheet" else ["draft"]
    if signatures := pdf.pdf.signature_count if pdf.signed else 0:
        marks.append(f"signed-{signatures}" if signatures > 1 else "signed")
    return marks


def download_name(path: Path, revision: str = "") -> str:
    """With its revision, and whether it is a draft or signed. A PDF tells those itself."""
    stem, _, language = path.stem.rpartition(".")
    marks = []
    if path.suffix.lower() == ".pdf":
        pdf = Stored(path, read_bytes(path, limits.PDF_BYTES))
        marks, revision = _marks(pdf), str(pdf.document.get("revision", ""))
    if revision and path.parent.name == OUTPUT:  # one that was superseded has it already
        marks.insert(0, f"rev-{safe_file_name(revision[:20])}")
    return ".".join([stem, *marks, language]) + path.suffix if stem else path.name


class DownloadActions:
    def __init__(self, project: Project) -> None:
        self._project = project

    def _current_pdfs(self, files: tuple[str, ...]) -> list[Path]:
        outputs = Outputs(self._project)
        for file in files:
            self._project.document(file)
        own = (path for file in files for path in outputs.of(file))
        return [path for path in own if path.suffix == ".pdf" and path.parent == outputs.folder]

    @validate_call
    def zip(self, pdfs: tuple[str, ...] = (), files: tuple[str, ...] = ()) -> Answer:
        """These PDFs, and the current ones of these cases and reports, each byte for byte."""
        paths = list(dict.fromkeys([*map(self._project.pdf, pdfs), *self._current_pdfs(files)]))
        if not paths:
            raise file_error("", phrase("workbench.no_pdfs"))
        if sum(path.stat().st_size for path in paths) > _MOST_ZIPPED:
            raise file_error("", phrase("workbench.too_many_pdfs", most=_MOST_ZIPPED // 10**6))
        content, taken = io.BytesIO(), set[str]()
        with zipfile.ZipFile(content, "w", strict_timestamps=False) as archive:
            for path in paths:
                stems = numbered(Path(download_name(path)).stem)
                name = next(f"{stem}.pdf" for stem in stems if file_identity(f"{stem}.pdf") not in taken)
                taken.add(file_identity(name))
                archive.write(path, name)
        return to_save(f"{safe_file_name(self._project.root.name)}.zip", content.getvalue())
