"""hepco-calc sign"""

import getpass
import os
import sys
from pathlib import Path

from ..errors import file_error
from ..record.signing import PASSPHRASE_VARIABLE, Signer


def _passphrase() -> str | None:
    if PASSPHRASE_VARIABLE in os.environ or not sys.stdin.isatty():
        return os.environ.get(PASSPHRASE_VARIABLE)
    return getpass.getpass("Passphrase of the key: ")


def signer_of(key: Path) -> Signer:
    return Signer(key, _passphrase)


def sign(paths: list[Path], key: Path, reason: str | None) -> None:
    from ..publishing.archive import keep_if_issued
    from ..publishing.files import rewrite
    from ..record.reading import RecordedPdf
    from ..record.signatures import signatures
    from ..record.verify import verify

    pdfs = [RecordedPdf(path) for path in dict.fromkeys(paths)]
    signer = signer_of(key)
    for pdf in pdfs:
        found = verify(pdf)
        broken = pdf.is_signed and any(signature.changed for signature in signatures(pdf.content, []))
        if found.mismatches or found.corrections or broken:
            raise file_error(
                pdf.path, 'It does not verify, so nothing was signed. Run "hepco-calc verify" on it.'
            )
    for pdf in pdfs:
        if signer.has_signed(pdf.content):
            print(f"{pdf.path}: already signed with this key, and left as it is")
            continue
        content = signer.sign(pdf.content, reason)
        keep_if_issued(pdf.path)
        rewrite(pdf.path, content)
        print(f"{pdf.path}: signed")
