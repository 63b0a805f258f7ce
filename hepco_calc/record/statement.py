"""What `verify` finds of a PDF, in words."""

from dataclasses import dataclass
from typing import Any

from ..errors import SetupError, reason_of
from ..errors.phrases import Phrase, Words, all_of, joined, phrase, sentences
from .extract import as_a_draft
from .reading import Record, RecordedPdf
from .signatures import Signature, signatures
from .verify import verdict_named
from .verify import verify as verify_record


@dataclass(frozen=True)
class Statement:
    record: Record
    outcome: str
    lines: list[Phrase]
    status: int  # for the command to exit with

    @property
    def verifies(self) -> bool:
        return self.outcome in ("OK", "INCOMPLETE")

    @property
    def record_to_start_from(self) -> Record:
        return self.record if self.verifies else as_a_draft(self.record)


def _signed_by(signature: Signature) -> Phrase:
    who = signature.signer
    if signature.time:
        date = f"{signature.time:%Y-%m-%d}"
        who = phrase("signature.dated", who=who, date=date)
    if signature.reason:
        who = sentences(who, f"({signature.reason})")
    return phrase("signature.signed_by", who=who)


def _standing(signature: Signature, has_roots: bool) -> Phrase:
    """What came after an intact signature, and whether its signer is trusted."""
    state = phrase("signature.unchanged")
    if signature.followed_by:
        additions = all_of(signature.followed_by)
        state = phrase("signature.followed_by", additions=additions)
    if signature.trusted:
        trusted = phrase("signature.trusted", state=state)
        return sentences(trusted, phrase("signature.expired")) if signature.expired_since else trusted
    if not signature.in_date:
        return phrase("signature.outside_dates", state=state)
    if not has_roots:
        return phrase("signature.no_roots", state=state)
    return phrase("signature.not_trusted", state=state)


def _indented(line: Phrase) -> Phrase:
    return joined("", ("  ", line))


def _signature_lines(pdf: RecordedPdf, roots: list[Any]) -> tuple[list[Phrase], list[Phrase]]:
    """The mismatches, and the remarks."""
    mismatches: list[Phrase] = []
    remarks: list[Phrase] = []
    found = signatures(pdf.content, roots) if pdf.is_signed else []
    if not found:
        remarks.append(phrase("signature.none"))
        if pdf.is_signed:
            remarks.append(phrase("signature.has_timestamp"))
        if roots:
            mismatches.append(phrase("signature.required"))
    for signature in found:
        remarks.append(_signed_by(signature))
        if signature.changed:
            mismatches.append(phrase("signature.changed", signer=signature.signer))
            continue
        remarks.append(_indented(_standing(signature, bool(roots))))
        if roots and not signature.trusted:
            mismatches.append(phrase("signature.other_signer", signer=signature.signer))
    return mismatches, remarks


def _identity(record: Record) -> Phrase:
    """The line that says which document this is."""
    about: list[Words] = [record.printed_texts.get(key, "") for key in ("title", "document.number")]
    if revision := record.printed_texts.get("document.revision"):
        about.append(phrase("verify.revision", revision=revision))
    if record.brief:
        about.append(phrase("verify.brief"))
    about += [
        str(record.date),
        phrase("verify.fingerprint", fingerprint=record.fingerprint),
        f"hepco-calc {record.program.get('version')}",
    ]
    return joined(", ", about)


def statement(pdf: RecordedPdf, roots: list[Any]) -> Statement:
    found = verify_record(pdf)
    record = found.record
    try:
        (mismatches, signed), checked = _signature_lines(pdf, roots), True
    except SetupError as error:
        mismatches, signed, checked = [], [phrase("signature.not_checked", reason=reason_of(error))], False
    mismatches = found.mismatches + mismatches
    lines = [_identity(record), *(phrase("verify.mismatch", finding=finding) for finding in mismatches)]
    if found.corrections:
        if not mismatches:
            lines.append(phrase("verify.intact_but_outdated"))
        else:
            lines.append(phrase("verify.outdated"))
        lines += map(_indented, found.corrections)
    elif record.cases and not found.mismatches:
        verdicts = joined(", ", (verdict_named(case.verdict) for case in record.cases))
        lines.append(phrase("verify.same_results", verdicts=verdicts))
    if record.appearance is None:
        lines.append(phrase("verify.format_1"))
    changes = joined("; ", found.catalogue_changes)
    lines.append(
        phrase("verify.other_catalogue", changes=changes)
        if found.catalogue_changes
        else phrase("verify.same_catalogue")
    )
    sound = "INTACT, BUT OUTDATED" if found.corrections else "OK" if checked else "INCOMPLETE"
    status = 1 if mismatches or found.corrections else 0 if checked else 2
    return Statement(record, "MISMATCH" if mismatches else sound, lines + signed, status)
