"""What `verify` finds of a PDF, in words."""

from dataclasses import dataclass
from typing import Any

from ..errors import SetupError
from .extract import as_a_draft
from .reading import Record, RecordedPdf
from .signatures import signatures
from .verify import verify as verify_record

_UNSIGNED = "Not signed: this shows that the document is consistent with itself, not who issued it."


@dataclass(frozen=True)
class Statement:
    record: Record
    outcome: str
    lines: list[str]
    status: int  # for the command to exit with

    @property
    def verifies(self) -> bool:
        return self.outcome in ("OK", "INCOMPLETE")

    @property
    def record_to_start_from(self) -> Record:
        return self.record if self.verifies else as_a_draft(self.record)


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


def statement(pdf: RecordedPdf, roots: list[Any]) -> Statement:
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
        "brief" * record.brief,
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
    status = 1 if mismatches or found.corrections else 0 if checked else 2
    return Statement(record, "MISMATCH" if mismatches else sound, lines + signed, status)
