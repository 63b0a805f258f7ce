"""Add a signature to a stored PDF."""

from ..errors import file_error
from ..errors.phrases import phrase
from ..record.reading import RecordedPdf
from ..record.signatures import signatures
from ..record.signing import Signer
from ..record.verify import verify
from .archive import Stored
from .rewriting import ChangedMeanwhile


def require_sound(pdf: RecordedPdf) -> None:
    found = verify(pdf)
    broken = pdf.is_signed and any(signature.changed for signature in signatures(pdf.content, []))
    if found.mismatches or found.corrections or broken:
        raise file_error(pdf.path, phrase("signing.does_not_verify"))


def sign_stored(pdf: RecordedPdf, signer: Signer, reason: str | None) -> bool:
    """False if this key has signed it already."""
    while not signer.has_signed(pdf.content):
        signed = RecordedPdf(pdf.path, signer.sign(pdf.content, reason))
        require_sound(signed)
        try:
            Stored(pdf.path, pdf.content).replace_by(signed.content)
            return True
        except ChangedMeanwhile:
            # A colleague's signature is appended. Anything else is not the document that was to be signed.
            if not (now := RecordedPdf(pdf.path)).content.startswith(pdf.content):
                raise
            require_sound(pdf := now)
    return False
