"""hepco-calc verify"""

import sys
from pathlib import Path
from typing import Any

from ..errors import HepcoCalcError, as_a_fault_of, file_error
from ..publishing.files import holds, write_new
from ..reading.spelling import printable
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.signatures import trust_roots
from ..record.statement import statement


def _is_taken(target: Path, content: bytes) -> bool:
    return target.exists() and not holds(target, content)


def _extract(record: Record, path: Path, folder: Path) -> None:
    """Several revisions of one document may go into one folder: the later ones keep the revision in their name."""
    for with_revision in (False, True):
        named = case_files(record, record.case_name(path, with_revision))
        files = {folder / file: content for file, content in named.items()}
        if not (taken := [target for target, content in files.items() if _is_taken(target, content)]):
            break
    else:
        raise file_error(taken[0], "Another file of this name exists. Extract into another folder.")
    for target, content in files.items():
        write_new(target, content)
        print(f"  Extracted {target}")


def _verify_one(path: Path, roots: list[Any], extract: Path | None) -> int:
    if path.is_dir():
        raise file_error(path, "The folder holds no PDF. Check its name.")
    pdf = RecordedPdf(path)
    said = statement(pdf, roots)
    print(f"{path}: {said.outcome}")
    for line in said.lines:
        print(f"  {printable(line)}")
    if extract:
        _extract(said.record_to_start_from, path, extract)
        if not said.verifies:
            print("  It does not verify, so its case is a draft, without the date and the names.")
    return said.status


def verify(paths: list[Path], trust: list[Path], extract: Path | None) -> int:
    roots, status = trust_roots(trust), 0
    files = [
        file for path in paths for file in (sorted(path.glob("*.pdf")) if path.is_dir() else []) or [path]
    ]
    for path in files:
        try:
            with as_a_fault_of(path):
                status = max(status, _verify_one(path, roots, extract))
        except HepcoCalcError as error:
            print(f"error: {error}", file=sys.stderr)
            status = 2
    return status
