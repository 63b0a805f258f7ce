"""PAdES signatures, through the optional pyHanko. Nothing here reaches a network."""

import datetime
import io
import logging
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from ..errors import SetupError, file_error
from ..errors.phrases import phrase

PASSPHRASE_VARIABLE = "HEPCO_CALC_PASSPHRASE"
LARGEST_KEY_FILE = 1_000_000
for _name in ("pyhanko", "pyhanko_certvalidator"):  # they log a traceback for every untrusted signer
    logging.getLogger(_name).addHandler(logging.NullHandler())


@contextmanager
def sign_extra() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # pyHanko imports algorithms that are deprecated
            yield
    except ImportError:
        raise SetupError(phrase("setup.sign")) from None


def is_valid_at(certificate: Any, moment: datetime.datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)


class Signer:
    def __init__(self, key_file: Path, content: bytes, ask_passphrase: Callable[[], str | None]) -> None:
        with sign_extra():
            from pyhanko.sign.signers import SimpleSigner

        def opened(passphrase: str | None) -> Any:
            try:
                return SimpleSigner.load_pkcs12_data(content, (), passphrase.encode() if passphrase else None)
            except (ValueError, TypeError, AttributeError):
                return None

        if content.lstrip().startswith(b"-----"):
            raise file_error(key_file, phrase("signing.pem"))
        self._signer, passphrase = opened(None), None
        if self._signer is None and (passphrase := ask_passphrase()):
            self._signer = opened(passphrase)
        if self._signer is None:
            problem = phrase("signing.wrong_passphrase")
            raise file_error(
                key_file,
                problem if passphrase else phrase("signing.no_passphrase", variable=PASSPHRASE_VARIABLE),
            )
        self._key_file, certificate = key_file, self._signer.signing_cert
        if not is_valid_at(certificate, datetime.datetime.now(datetime.UTC)):
            first, last = (
                f"{certificate.not_valid_before:%Y-%m-%d}",
                f"{certificate.not_valid_after:%Y-%m-%d}",
            )
            raise file_error(key_file, phrase("signing.certificate_dates", first=first, last=last))

    @property
    def identity(self) -> str:
        return str(self._signer.signing_cert.sha256.hex())

    def has_signed(self, pdf: bytes) -> bool:
        from .indexed_reader import IndexedReader

        signatures = IndexedReader(pdf).embedded_regular_signatures
        return any(signature.signer_cert.sha256.hex() == self.identity for signature in signatures)

    def sign(self, pdf: bytes, reason: str | None = None) -> bytes:
        """The PDF with a signature appended, so that earlier ones stay valid."""
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign import PdfSignatureMetadata, sign_pdf
        from pyhanko.sign.fields import SigFieldSpec, SigSeedSubFilter, enumerate_sig_fields
        from pyhanko.sign.general import SigningError

        writer = IncrementalPdfFileWriter(io.BytesIO(pdf), strict=False)
        taken = {name for name, *_ in enumerate_sig_fields(writer)}
        name = next(name for n in count(1) if (name := f"Signature{n if n > 1 else ''}") not in taken)
        metadata = PdfSignatureMetadata(field_name=name, subfilter=SigSeedSubFilter.PADES, reason=reason)
        # Off the page, PDF/UA asks no tag of the field; adding one would count as a change after signing.
        field = SigFieldSpec(name, box=(-9, -9, -9, -9), readable_field_name=name)
        try:
            signed: io.BytesIO = sign_pdf(writer, metadata, signer=self._signer, new_field_spec=field)
        except SigningError as error:
            raise file_error(self._key_file, phrase("signing.key_cannot_sign", reason=str(error))) from None
        return signed.getvalue()
