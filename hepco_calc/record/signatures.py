"""Who signed a PDF, and what was added to it afterwards."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from ..errors import file_error
from ..errors.phrases import Phrase, Words, phrase
from ..reading.text_file import read_bytes
from .signing import LARGEST_KEY_FILE, is_valid_at, sign_extra


@dataclass(frozen=True)
class Signature:
    signer: Words
    changed: bool  # by more than PAdES allows
    trusted: bool = False
    time: datetime.datetime | None = None  # as the signature itself claims
    reason: str = ""
    in_date: bool = True  # the certificate, at that time
    expired_since: bool = False
    followed_by: list[Phrase] = field(default_factory=list)
    name: str = ""  # the signer in short; empty where the signature cannot be read


CERTIFICATE_SUFFIXES = (".pem", ".crt", ".cer", ".der")


def certificates_in(content: bytes, file: object) -> list[Any]:
    with sign_extra():
        from pyhanko.keys import load_certs_from_pemder_data

    try:
        found = [each for each in load_certs_from_pemder_data(content) if each.subject.native is not None]
    except (ValueError, TypeError):
        found = []
    if not found:
        raise file_error(file, phrase("signature.not_a_certificate"))
    return found


def certificate_files(folder: Path) -> list[Path]:
    return [path for path in sorted(folder.glob("*")) if path.suffix.lower() in CERTIFICATE_SUFFIXES]


def trust_roots(paths: Sequence[Path]) -> list[Any]:
    """From these files, and from those in these folders."""
    files = [file for path in paths for file in (certificate_files(path) if path.is_dir() else []) or [path]]
    return [root for file in files for root in certificates_in(read_bytes(file, LARGEST_KEY_FILE), file)]


def name_in(certificate: Any) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def _signed_length(embedded: Any) -> int:
    return int(sum(list(embedded.sig_object["/ByteRange"])[2:]))


def _state(pdf: bytes) -> tuple[object, object]:
    """What the file says of itself, and its validation data."""
    reader = PdfReader(io.BytesIO(pdf))
    about = {
        key: str(text)
        for key, text in (reader.metadata or {}).items()
        if key not in ("/Producer", "/ModDate")
    }
    store: Any = reader.root_object.get("/DSS")
    return about, store and {key: len(store[key]) for key in store.get_object() if key != "/Type"}


def _additions(pdf: bytes, own: Any, everything: list[Any]) -> list[Phrase] | None:
    """What follows a signature. None where that is a mere edit, which pyHanko lets pass as upkeep."""
    later = [other for other in everything if _signed_length(other) > _signed_length(own)]
    (about_then, store_then), (about, store) = _state(pdf[: _signed_length(own)]), _state(pdf)
    last_length = max(map(_signed_length, everything))
    if about != about_then or (pdf[last_length:].strip() and _state(pdf[:last_length])[1] == store):
        return None
    kinds = (
        phrase("signature.further") if other.sig_object_type == "/Sig" else phrase("signature.timestamp")
        for other in later
    )
    additions = list(dict.fromkeys(kinds))
    if store != store_then:
        additions.append(phrase("signature.validation_data"))
    return additions


def signatures(pdf: bytes, roots: list[Any]) -> list[Signature]:
    """Only `roots` are trusted. A certificate is judged at the time that the signature claims."""
    with sign_extra():
        from pyhanko.sign.diff_analysis import ModificationLevel
        from pyhanko.sign.validation import validate_pdf_signature
        from pyhanko.sign.validation.settings import KeyUsageConstraints
        from pyhanko_certvalidator import ValidationContext

        from .indexed_reader import IndexedReader

    usage, now = KeyUsageConstraints(key_usage=set()), datetime.datetime.now(datetime.UTC)
    found = []
    try:
        reader = IndexedReader(pdf)
        for embedded in reader.embedded_regular_signatures:
            claimed, certificate = embedded.self_reported_timestamp, embedded.signer_cert
            moment = claimed or now
            # The validator takes a root on trust, whatever its dates.
            valid_roots = [root for root in roots if is_valid_at(root, moment)]
            context = ValidationContext(trust_roots=valid_roots, allow_fetching=False, moment=moment)
            status = validate_pdf_signature(embedded, context, key_usage_settings=usage)
            level = status.modification_level
            allowed = (
                status.intact
                and status.valid
                and level is not None
                and level <= ModificationLevel.FORM_FILLING
            )
            additions = _additions(pdf, embedded, reader.embedded_signatures) if allowed else None
            in_date = is_valid_at(certificate, moment)
            found.append(
                Signature(
                    certificate.subject.human_friendly,
                    changed=additions is None or status.docmdp_ok is False,
                    trusted=status.trusted and in_date,
                    time=claimed,
                    reason=str(embedded.sig_object.get("/Reason", "")),
                    in_date=in_date,
                    expired_since=in_date and not is_valid_at(certificate, now),
                    followed_by=additions or [],
                    name=name_in(certificate),
                )
            )
        only_timestamps = bool(reader.embedded_timestamp_signatures) and not found
    except Exception:  # a rewritten file breaks the signature's structure in many ways
        found, only_timestamps = [], False
    return found if found or only_timestamps else [Signature(phrase("signature.unreadable"), changed=True)]
