import datetime
import sys
from pathlib import Path

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pypdf import PdfWriter
from support import BEAM, reader_of, write

PDF = "output/a.en.pdf"


def make_key(name):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"{name} test certificate")])
    day = datetime.timedelta(days=1)
    certificate = x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day).sign(
        key, hashes.SHA256()
    )
    encryption = serialization.BestAvailableEncryption("gehéim".encode())
    Path(f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption)
    )
    Path(f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))


@pytest.fixture
def signed(run, monkeypatch):
    make_key("ours")
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", "gehéim")
    assert run("build", write("a.yaml", BEAM), "--sign", "ours.p12").status == 0


@pytest.mark.slow
def test_signer_and_trust(run, signed):
    assert reader_of(PDF).get_fields()["Signature"]["/V"]["/SubFilter"] == "/ETSI.CAdES.detached"
    make_key("theirs")
    for trust, status, words in (
        ([], 0, "not trusted"),
        (["--trust", "ours.pem"], 0, "is trusted"),
        (["--trust", "theirs.pem"], 1, "not trusted"),
    ):
        done = run("verify", PDF, *trust)
        assert (done.status, done.err) == (status, "")
        assert "ours test certificate" in done.out
        assert words in done.out
    assert "not a certificate" in run("verify", PDF, "--trust", "a.yaml").err


@pytest.mark.parametrize("incremental", [True, False])
@pytest.mark.slow
def test_an_edit_after_signing(run, signed, incremental):
    writer = PdfWriter(PDF, incremental=True) if incremental else PdfWriter(clone_from=PDF)
    writer.add_metadata({"/Title": "Edited"})
    writer.write("edited.pdf")
    done = run("verify", "edited.pdf", "--trust", "ours.pem")
    assert done.status == 1
    assert "changed after it was signed" in done.out


@pytest.mark.slow
def test_a_signed_pdf_is_not_replaced_by_an_unsigned_one(run, signed):
    before = Path(PDF).read_bytes()
    assert "1 unchanged" in run("build", "a.yaml", "--sign", "ours.p12").out
    done = run("build", "a.yaml")
    assert done.status == 2
    assert "--sign" in done.err
    assert Path(PDF).read_bytes() == before
    assert run("build", "a.yaml", "--force").status == 0
    assert "It is not signed" in run("verify", PDF, "--trust", "ours.pem").out


def test_a_wrong_passphrase_writes_nothing(run, folder, monkeypatch):
    make_key("ours")
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", "wrong")
    done = run("build", write("a.yaml", BEAM), "--sign", "ours.p12")
    assert done.status == 2
    assert "passphrase" in done.err
    assert not (folder / "output").exists()


def test_without_the_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko.sign.signers", None)
    assert '"sign" extra' in run("build", write("a.yaml", BEAM), "--sign", "ours.p12").err


@pytest.mark.slow
def test_without_the_extra_the_record_of_a_signed_pdf_is_still_checked(run, signed, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko.pdf_utils.reader", None)
    done = run("verify", PDF)
    assert done.status == 2
    assert all(words in done.out for words in ("INCOMPLETE", "same results", "signature was not checked"))
