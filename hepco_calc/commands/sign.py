"""hepco-calc sign"""

import getpass
import os
import sys
from pathlib import Path

from ..reading.text_file import read_bytes
from ..record.signing import LARGEST_KEY_FILE, PASSPHRASE_VARIABLE, Signer


def _passphrase() -> str | None:
    if PASSPHRASE_VARIABLE in os.environ or not sys.stdin.isatty():
        return os.environ.get(PASSPHRASE_VARIABLE)
    return getpass.getpass("Passphrase of the key: ")


def signer_of(key: Path) -> Signer:
    return Signer(key, read_bytes(key, LARGEST_KEY_FILE), _passphrase)


def sign(paths: list[Path], key: Path, reason: str | None) -> None:
    from ..publishing.signing import require_sound, sign_stored
    from ..record.reading import RecordedPdf

    pdfs = [RecordedPdf(path) for path in dict.fromkeys(paths)]
    signer = signer_of(key)
    for pdf in pdfs:
        require_sound(pdf)
    for pdf in pdfs:
        done = (
            "signed"
            if sign_stored(pdf, signer, reason)
            else "already signed with this key, and left as it is"
        )
        print(f"{pdf.path}: {done}")
