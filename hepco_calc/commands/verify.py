"""hepco-calc verify"""

from pathlib import Path
from typing import Any

from ..errors import HepcoCalcError, as_a_fault_of, file_error
from ..errors.phrases import phrase
from ..publishing.files import holds, write_new
from ..reading.spelling import printable
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.signatures import trust_roots
from ..record.statement import statement
from .telling import tell_error


def _is_taken(target: Path, content: bytes) -> bool:
    return target.exists() and not holds(target, content)


def _extract(record: Record, path: Path, folder: Path, language: str) -> None:
    """Several revisions of one document may go into one folder: the later ones keep the revision in their name."""
    for with_revision in (False, True):
        named = case_files(record, record.case_name(path, with_revision))
        files = {folder / file: content for file, content in named.items()}
        if not (taken := [target for target, content in files.items() if _is_taken(target, content)]):
            break
    else:
        raise file_error(taken[0], phrase("verify.file_exists"))
    for target, content in files.items():
        write_new(target, content)
        extracted = phrase("verify.extracted", target=target)
        print(f"  {extracted.text(language)}")


def _verify_one(path: Path, roots: list[Any], extract: Path | None, language: str) -> int:
    if path.is_dir():
        raise file_error(path, phrase("verify.no_pdf"))
    pdf = RecordedPdf(path)
    said = statement(pdf, roots)
    print(f"{path}: {said.outcome}")
    for line in said.lines:
        print(f"  {printable(line.text(language))}")
    if extract:
        _extract(said.record_to_start_from, path, extract, language)
        if not said.verifies:
            draft = phrase("verify.draft")
            print(f"  {draft.text(language)}")
    return said.status


def verify(paths: list[Path], trust: list[Path], extract: Path | None, language: str) -> int:
    roots, status = trust_roots(trust), 0
    files = [
        file for path in paths for file in (sorted(path.glob("*.pdf")) if path.is_dir() else []) or [path]
    ]
    for path in files:
        try:
            with as_a_fault_of(path):
                status = max(status, _verify_one(path, roots, extract, language))
        except HepcoCalcError as error:
            tell_error(error, language)
            status = 2
    return status
