"""hepco-calc sign"""

import getpass
import os
import sys
from pathlib import Path

from ..errors.phrases import phrase
from ..reading.text_file import read_bytes
from ..record.signing import LARGEST_KEY_FILE, PASSPHRASE_VARIABLE, Signer


def _passphrase(language: str) -> str | None:
    if PASSPHRASE_VARIABLE in os.environ or not sys.stdin.isatty():
        return os.environ.get(PASSPHRASE_VARIABLE)
    return getpass.getpass(phrase("signing.passphrase").text(language))


def signer_of(key: Path, language: str) -> Signer:
    return Signer(key, read_bytes(key, LARGEST_KEY_FILE), lambda: _passphrase(language))


def sign(paths: list[Path], key: Path, reason: str | None, language: str) -> None:
    from ..publishing.signing import require_sound, sign_stored
    from ..record.reading import RecordedPdf

    pdfs = [RecordedPdf(path) for path in dict.fromkeys(paths)]
    signer = signer_of(key, language)
    for pdf in pdfs:
        require_sound(pdf)
    for pdf in pdfs:
        is_new = sign_stored(pdf, signer, reason)
        done = phrase("signing.done") if is_new else phrase("signing.already_done")
        print(f"{pdf.path}: {done.text(language)}")
