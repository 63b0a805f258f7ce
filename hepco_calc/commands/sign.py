"""hepco-calc sign"""

import getpass
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import file_error
from ..publishing.rewriting import ChangedMeanwhile
from ..record.signing import PASSPHRASE_VARIABLE, Signer

if TYPE_CHECKING:
    from ..record.reading import RecordedPdf


def _passphrase() -> str | None:
    if PASSPHRASE_VARIABLE in os.environ or not sys.stdin.isatty():
        return os.environ.get(PASSPHRASE_VARIABLE)
    return getpass.getpass("Passphrase of the key: ")


def signer_of(key: Path) -> Signer:
    return Signer(key, _passphrase)


def _require_sound(pdf: "RecordedPdf") -> None:
    from ..record.signatures import signatures
    from ..record.verify import verify

    found = verify(pdf)
    broken = pdf.is_signed and any(signature.changed for signature in signatures(pdf.content, []))
    if found.mismatches or found.corrections or broken:
        raise file_error(
            pdf.path, 'It does not verify, so nothing was signed. Run "hepco-calc verify" on it.'
        )


def _sign_one(pdf: "RecordedPdf", signer: Signer, reason: str | None) -> str:
    from ..publishing.archive import Stored
    from ..record.reading import RecordedPdf

    while not signer.has_signed(pdf.content):
        signed = RecordedPdf(pdf.path, signer.sign(pdf.content, reason))
        _require_sound(signed)
        try:
            Stored(pdf.path, pdf.content).replace_by(signed.content)
            return "signed"
        except ChangedMeanwhile:
            # A colleague's signature is appended. Anything else is not the document that was to be signed.
            if not (now := RecordedPdf(pdf.path)).content.startswith(pdf.content):
                raise
            _require_sound(pdf := now)
    return "already signed with this key, and left as it is"


def sign(paths: list[Path], key: Path, reason: str | None) -> None:
    from ..record.reading import RecordedPdf

    pdfs = [RecordedPdf(path) for path in dict.fromkeys(paths)]
    signer = signer_of(key)
    for pdf in pdfs:
        _require_sound(pdf)
    for pdf in pdfs:
        print(f"{pdf.path}: {_sign_one(pdf, signer, reason)}")
