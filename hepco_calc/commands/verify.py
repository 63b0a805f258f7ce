"""hepco-calc verify"""

import sys
from pathlib import Path
from typing import Any

from ..errors import HepcoCalcError, SetupError, file_error
from ..publishing.files import write_new
from ..reading.spelling import printable
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.signatures import signatures, trust_roots
from ..record.verify import verify as verify_record

_UNSIGNED = "Not signed: this shows that the document is consistent with itself, not who issued it."


def _signature_lines(pdf: RecordedPdf, roots: list[Any]) -> tuple[list[str], list[str]]:
    """The mismatches, and the remarks."""
    found = signatures(pdf.content, roots) if pdf.is_signed else []
    if not found:
        stamped = ["It has a document timestamp."] * pdf.is_signed
        return ["It is not signed, so it cannot be from a trusted signer."] * bool(roots), [
            _UNSIGNED,
            *stamped,
        ]
    mismatches, remarks = [], []
    for signature in found:
        when = f", on {signature.time:%Y-%m-%d} by its own account" if signature.time else ""
        remarks.append(
            f"Signed by {signature.signer}{when}{f' ({signature.reason})' * bool(signature.reason)}."
        )
        if signature.changed:
            mismatches.append(f"The file was changed after it was signed by {signature.signer}.")
            continue
        state = "  The file is unchanged since signing"
        if signature.followed_by:
            state = f"  Since then only {' and '.join(signature.followed_by)} came, as PAdES allows"
        if signature.trusted:
            expired = " The certificate has expired since." * signature.expired_since
            remarks.append(f"{state}, and the signer is trusted.{expired}")
            continue
        why = ": give --trust CERT" if signature.in_date else ": the certificate was outside its dates"
        remarks.append(f"{state}. The signer is not trusted{'' if roots and signature.in_date else why}.")
        if roots:
            mismatches.append(f"{signature.signer} is not trusted by the certificates given with --trust.")
    return mismatches, remarks


def _extract(record: Record, path: Path, folder: Path) -> None:
    name = path.stem.removesuffix(f".{record.language}") or "case"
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
    found = verify_record(pdf)
    record = found.record
    try:
        (mismatches, signed), checked = _signature_lines(pdf, roots), True
    except SetupError as error:
        mismatches, signed, checked = [], [f"Signed, but the signature was not checked. {error}"], False
    mismatches = found.mismatches + mismatches
    about = [record.printed_texts.get(key, "") for key in ("title", "document.number")]
    if revision := record.printed_texts.get("document.revision"):
        about.append(f"revision {revision}")
    about += [
        str(record.date),
        f"fingerprint {record.fingerprint}",
        f"hepco-calc {record.program.get('version')}",
    ]
    lines = [", ".join(filter(None, about)), *(f"Mismatch: {text}" for text in mismatches)]
    if found.corrections:
        state = "The method" if mismatches else "The document is intact, as it was issued. But the method"
        lines.append(f"{state} has been corrected since, and today's gives other results:")
        lines += [f"  {text}" for text in found.corrections]
    elif not found.mismatches:
        verdicts = ", ".join(case.verdict for case in record.cases)
        lines.append(f"Solved again with the same results (verdict: {verdicts}), and the pages show them.")
    if record.appearance is None:
        lines.append("Its record is of format 1, which does not cover page boxes, fonts, images or links.")
    changes = "; ".join(found.catalogue_changes)
    lines.append(
        f"Today's catalogue differs from the embedded data: {changes}."
        if changes
        else "Today's catalogue has the same product data."
    )
    sound = "INTACT, BUT OUTDATED" if found.corrections else "OK" if checked else "INCOMPLETE"
    print(f"{path}: {'MISMATCH' if mismatches else sound}")
    for line in lines + signed:
        print(f"  {printable(line)}")
    if extract:
        _extract(record, path, extract)
    return 1 if mismatches or found.corrections else 0 if checked else 2


def verify(paths: list[Path], trust: list[Path], extract: Path | None) -> int:
    roots, status = trust_roots(trust), 0
    files = [
        file for path in paths for file in (sorted(path.glob("*.pdf")) if path.is_dir() else []) or [path]
    ]
    for path in files:
        try:
            status = max(status, _verify_one(path, roots, extract))
        except HepcoCalcError as error:
            print(f"error: {error}", file=sys.stderr)
            status = 2
    return status
