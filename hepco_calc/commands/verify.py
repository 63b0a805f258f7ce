"""hepco-calc verify"""

import sys
from pathlib import Path
from typing import Any

from ..errors import HepcoCalcError, as_a_fault_of, file_error
from ..publishing.files import write_new
from ..reading.spelling import printable
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.signatures import trust_roots
from ..record.statement import statement


def _extract(record: Record, path: Path, folder: Path) -> None:
    name = record.case_name(path)
    files = {folder / file: content for file, content in case_files(record, name).items()}
    for target, content in files.items():
        if target.exists() and (not target.is_file() or target.read_bytes() != content):
            raise file_error(target, "Another file of this name exists. Extract into another folder.")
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
        _extract(said.record, path, extract)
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
