"""A register in the words of one language, for the terminal, the spreadsheet and the PDF alike."""

from ..errors.phrases import Phrase, Words, phrase, sentences, text_of
from .documents import Filed
from .entry import Signed
from .register import Register

HEADINGS = {
    "file": phrase("register_heading.file"),
    "number": phrase("register_heading.number"),
    "revision": phrase("register_heading.revision"),
    "date": phrase("register_heading.date"),
    "language": phrase("register_heading.language"),
    "kind": phrase("register_heading.kind"),
    "title": phrase("register_heading.title"),
    "customer": phrase("register_heading.customer"),
    "project": phrase("register_heading.project"),
    "change": phrase("register_heading.change"),
    "checked_by": phrase("register_heading.checked_by"),
    "approved_by": phrase("register_heading.approved_by"),
    "signers": phrase("register_heading.signers"),
    "verdict": phrase("register_heading.verdict"),
    "fingerprint": phrase("register_heading.fingerprint"),
    "status": phrase("register_heading.status"),
    "intact": phrase("register_heading.intact"),
    "findings": phrase("register_heading.findings"),
}
_VALUES: dict[object, Phrase] = {
    "sheet": phrase("register_value.sheet"),
    "brief": phrase("register_value.brief"),
    "pack": phrase("register_value.pack"),
    "datasheet": phrase("register_value.datasheet"),
    "pass": phrase("register_value.pass"),
    "fail": phrase("register_value.fail"),
    "unchecked": phrase("register_value.unchecked"),
    "draft": phrase("register_value.draft"),
    "current": phrase("register_value.current"),
    "superseded": phrase("register_value.superseded"),
    True: phrase("register_value.is_intact"),
    False: phrase("register_value.is_not_intact"),
}


def headings(language: str) -> dict[str, str]:
    return {key: heading.text(language) for key, heading in HEADINGS.items()}


def _signer(signed: Signed, has_trust: bool, language: str) -> str:
    doubt = phrase("register_value.not_trusted").text(language) if has_trust and not signed.trusted else ""
    remarks = ", ".join(filter(None, (signed.reason, doubt)))
    return f"{signed.name} ({remarks})" if remarks else signed.name


def cells(register: Register, pdf: Filed, language: str) -> dict[str, str]:
    """The text under each heading."""
    entry = pdf.entry
    coded = {"kind": entry.kind, "verdict": entry.verdict, "status": pdf.status, "intact": entry.intact}
    texts = {key: text_of(_VALUES.get(value, ""), language) for key, value in coded.items()}
    texts |= {
        "file": pdf.file,
        "signers": "; ".join(_signer(each, register.has_trust, language) for each in entry.signatures),
        "findings": " ".join(each.words.text(language) for each in register.findings_of(pdf)),
    }
    return {key: texts[key] if key in texts else getattr(entry, key) or "" for key in HEADINGS}


def counts(register: Register) -> Phrase:
    statuses = [str(pdf.status) for pdf in register.pdfs]
    current, superseded, draft = map(statuses.count, ("current", "superseded", "draft"))
    said: list[Words] = [
        phrase("register.counts", count=len(statuses), current=current, superseded=superseded, draft=draft)
    ]
    if register.uses:
        said.insert(0, phrase("register.narrowed", name=register.uses))
    if register.passed_over:
        said.append(phrase("register.passed_over", count=len(register.passed_over)))
    return sentences(*said)
