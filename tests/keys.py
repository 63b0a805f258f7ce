"""Signing keys for the tests, written to the working directory."""

import datetime
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, sign_pdf
from pyhanko.sign.fields import SigFieldSpec
from pyhanko.sign.signers import SimpleSigner

PASSPHRASE = "gehéim"


def make_key(name, days=(-1, 1)):
    key, now = rsa.generate_private_key(65537, 2048), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"{name} test certificate")])
    start, end = (now + datetime.timedelta(days=day) for day in days)
    certificate = x509.CertificateBuilder(subject, subject, key.public_key(), 1, start, end).sign(
        key, hashes.SHA256()
    )
    encryption = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    Path(f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption)
    )
    Path(f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))


def signer(name):
    return SimpleSigner.load_pkcs12(f"{name}.p12", passphrase=PASSPHRASE.encode())


def sign_elsewhere(pdf, name, **field):
    """As another program would, in place."""
    with Path(pdf).open("r+b") as file:
        place = SigFieldSpec(name, **field)
        sign_pdf(
            IncrementalPdfFileWriter(file),
            PdfSignatureMetadata(field_name=name),
            signer(name),
            new_field_spec=place,
            in_place=True,
        )
