"""From the bytes of a PDF to its entry, by the same checks as `verify`. This runs in the workers."""

import contextlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from ..case.calculation import METHOD_REVISION
from ..case.loading import case_from
from ..document.publication import worst_verdict
from ..errors import InputError, SetupError, as_a_fault_of
from ..errors.phrases import phrase
from ..publishing.archive import Stored
from ..reading.entry import entry_from_mapping
from ..record.case_data import fingerprint
from ..record.difference import Version
from ..record.embedding import FILE_NAME
from ..record.reading import CaseRecord, Record, RecordedPdf
from ..record.signatures import Signature, signatures, trust_roots
from ..record.verify import verify
from .entry import Entry, Signed

_KINDS_OF_PART = ("product", "motor", "gearbox")
_OUR_CREATOR = re.compile(
    r"hepco-calc \d"
)  # a register and a change note, which have no record, name another


def _is_foreign(pdf: RecordedPdf) -> bool:
    """Whether it is a sound PDF that never had a record. One of ours that has lost it still names its program."""
    with contextlib.suppress(Exception):  # pypdf meets damage with errors of every kind
        if FILE_NAME in pdf.reader.attachments or FILE_NAME.encode() in pdf.content:
            return False
        is_whole = len(pdf.reader.pages) > 0 and b"%%EOF" in pdf.content.rstrip(b"\0")[-2048:]
        return is_whole and not _OUR_CREATOR.match(pdf.about("/Creator"))
    return False


def _named_in(node: Any, key: str = "") -> Iterator[str]:
    """The catalogue's names for the parts in a case, which the sheet may print under other names."""
    if isinstance(node, Mapping):
        for own, item in node.items():
            yield from _named_in(item, key if own == "base" else own)
    elif isinstance(node, str) and key in _KINDS_OF_PART:
        yield node


def _relies_on(case: CaseRecord) -> list[str]:
    """The parts of the design and of its variants, and not those that a search only tried."""
    names = list(_named_in(case.case))
    lines = [line.model_dump() for own in (case, *case.variants.values()) for line in own.parts]
    if not lines and case.case.get("find") and case.case.keys() & {"axis", "gantry"}:
        with contextlib.suppress(InputError):
            lines = list(map(dict, Version.recorded(case).parts))
    for line in (each for each in lines if each["name"]):
        names += [line["name"], f"{line['maker'] or ''} {line['name']}".strip(), line["order_code"]]
    for own in (case, *case.variants.values()):
        names += [
            own.product or "",
            *(name for each in own.chosen for name in _named_in(each.value, each.path[-1])),
        ]
    for key, entry in case.product_data.items():
        if (key.partition("/")[2] or key) in names:
            names += [entry.get("base") or "", entry.get("family") or ""]
    return names


def _inputs_of(record: Record) -> str:
    cases = (case_from(entry_from_mapping(each.case), each.product_data) for each in record.cases)
    with contextlib.suppress(
        InputError, LookupError, ValueError, TypeError, AttributeError
    ):  # verify names it
        return " ".join(fingerprint(case, (), METHOD_REVISION) for case in cases)
    return ""


def _signed(signature: Signature) -> Signed:
    date = signature.time.date().isoformat() if signature.time else None
    return Signed(signature.name, signature.reason, date, signature.trusted)


def _text(value: Any) -> str | None:
    """A text that lacks the PDF's own language was printed in English, or else in its first."""
    if isinstance(value, dict):
        value = value.get("en") or next(iter(value.values()), None)
    return str(value) if value else None


def _entry(stored: Stored, pdf: RecordedPdf, roots: list[Any]) -> Entry:
    verified = verify(pdf)
    record, block = verified.record, stored.document
    try:
        signed, unchecked = signatures(pdf.content, roots) if pdf.is_signed else [], False
    except SetupError:
        signed, unchecked = [], True
    edits = [phrase("signature.changed", signer=each.signer) for each in signed if each.changed]
    changes = {_text(line.get("revision")): _text(line.get("change")) for line in block.get("history", ())}
    tabled = [key.partition("/")[2] or key for key in record.product_data]
    return Entry(
        damage=[*verified.mismatches, *edits],
        corrections=list(verified.corrections),
        kind="brief" if record.brief else record.kind,
        number=_text(block.get("number")),
        revision=(revision := _text(block.get("revision"))),
        date=record.date.isoformat(),
        language=record.language,
        title=record.printed_texts.get("title") or pdf.about("/Title") or None,
        customer=_text(block.get("customer")),
        project=_text(block.get("project")),
        checked_by=_text(block.get("checked_by")),
        approved_by=_text(block.get("approved_by")),
        is_issued=stored.is_approved or record.kind == "datasheet",
        history=list(filter(None, changes)),
        change=changes.get(revision),
        signatures=[_signed(each) for each in signed if each.name],
        signatures_unchecked=unchecked,
        verdict=worst_verdict(case.verdict for case in record.cases),
        fingerprint=record.fingerprint,
        method=max((case.method for case in record.cases), default=METHOD_REVISION),
        inputs=_inputs_of(record),
        relies_on=sorted({*tabled, *(name for case in record.cases for name in _relies_on(case) if name)}),
    )


class Examiner:
    def __init__(self, trust: tuple[Path, ...]) -> None:
        self._roots = trust_roots(trust)

    def warm_up(self) -> None:
        """Importing this module has loaded all that it needs."""

    def examine(self, content: bytes) -> Entry | None:
        """None for a sound PDF that is not ours."""
        try:
            with as_a_fault_of(""):
                stored = Stored(Path(), content)
                pdf = stored.pdf or RecordedPdf(Path(), content)
                return None if _is_foreign(pdf) else _entry(stored, pdf, self._roots)
        except InputError as error:
            return Entry(damage=[fault.problem for fault in error.faults])
