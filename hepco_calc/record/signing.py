"""PAdES signatures, through the optional pyHanko. Nothing here reaches a network."""

import io
import logging
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import SetupError, file_error
from ..reading.text_file import read_bytes

PASSPHRASE_VARIABLE = "HEPCO_CALC_PASSPHRASE"
_LARGEST_KEY_FILE = 1_000_000
for _name in ("pyhanko", "pyhanko_certvalidator"):  # they log a traceback for every untrusted signer
    logging.getLogger(_name).addHandler(logging.NullHandler())


@contextmanager
def _extra() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # pyHanko imports algorithms that are deprecated
            yield
    except ImportError:
        raise SetupError('Signatures need the "sign" extra. Install it with: pip install pyhanko') from None


class Signer:
    def __init__(self, key_file: Path, ask_passphrase: Callable[[], str | None]) -> None:
        with _extra():
            from pyhanko.sign.signers import SimpleSigner

        content = read_bytes(key_file, _LARGEST_KEY_FILE)

        def opened(passphrase: str | None) -> Any:
            try:
                return SimpleSigner.load_pkcs12_data(content, (), passphrase.encode() if passphrase else None)
            except (ValueError, TypeError, AttributeError):
                return None

        if content.lstrip().startswith(b"-----"):
            raise file_error(
                key_file, "This is a PEM file. Give the key and its certificate as PKCS#12 (.p12)."
            )
        self._signer, passphrase = opened(None), None
        if self._signer is None and (passphrase := ask_passphrase()):
            self._signer = opened(passphrase)
        if self._signer is None:
            problem = "The passphrase is wrong, or this is no PKCS#12 key. Check both."
            raise file_error(
                key_file, problem if passphrase else f"The key needs a passphrase. Set {PASSPHRASE_VARIABLE}."
            )
        self._key_file = key_file

    @property
    def identity(self) -> str:
        return str(self._signer.signing_cert.sha256.hex())

    def sign(self, pdf: bytes) -> bytes:
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import PdfSignatureMetadata, sign_pdf
        from pyhanko.sign.fields import SigSeedSubFilter
        from pyhanko.sign.general import SigningError

        metadata = PdfSignatureMetadata(field_name="Signature", subfilter=SigSeedSubFilter.PADES)
        try:
            signed: io.BytesIO = sign_pdf(
                IncrementalPdfFileWriter(io.BytesIO(pdf)), metadata, signer=self._signer
            )
        except SigningError as error:
            raise file_error(
                self._key_file, f"This key cannot sign ({error}). Use an RSA or EC key."
            ) from None
        return signed.getvalue()


@dataclass(frozen=True)
class Signature:
    signer: str
    changed: bool
    trusted: bool


def trust_roots(files: Sequence[Path]) -> list[Any]:
    if not files:
        return []
    with _extra():
        from pyhanko.keys import load_certs_from_pemder_data

    roots = []
    for file in files:
        try:
            certificates = list(load_certs_from_pemder_data(read_bytes(file, _LARGEST_KEY_FILE)))
            roots += [certificate for certificate in certificates if certificate.subject.native is not None]
        except (ValueError, TypeError):
            certificates = []
        if not certificates:
            raise file_error(file, "This is not a certificate. Give one in PEM or DER form.")
    return roots


def signatures(pdf: bytes, roots: list[Any]) -> list[Signature]:
    """Only `roots` are trusted. A signer's certificate is judged at the time that the signature claims."""
    with _extra():
        from pyhanko.pdf_utils.reader import PdfFileReader
        from pyhanko.sign.validation import validate_pdf_signature
        from pyhanko.sign.validation.settings import KeyUsageConstraints
        from pyhanko.sign.validation.status import SignatureCoverageLevel
        from pyhanko_certvalidator import ValidationContext

    usage = KeyUsageConstraints(key_usage=set())
    found = []
    try:
        for embedded in PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures:
            moment = embedded.self_reported_timestamp
            context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
            status = validate_pdf_signature(embedded, context, key_usage_settings=usage, skip_diff=True)
            whole = status.intact and status.valid and status.coverage is SignatureCoverageLevel.ENTIRE_FILE
            found.append(Signature(embedded.signer_cert.subject.human_friendly, not whole, status.trusted))
    except Exception:  # a rewritten file breaks the signature's structure in many ways
        found = []
    return found or [Signature("an unreadable signature", changed=True, trusted=False)]
