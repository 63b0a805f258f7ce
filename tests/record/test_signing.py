import io
import shutil
import sys
from pathlib import Path

import pytest
from keys import make_key, sign_elsewhere, signer
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.signers import PdfTimeStamper
from pyhanko.sign.timestamps import DummyTimeStamper
from pyhanko.sign.validation import DocumentSecurityStore
from pypdf import PdfWriter
from support import BEAM, FIXTURES, reader_of, write

from hepco_calc.record.indexed_reader import IndexedReader

PDF = "output/a.en.pdf"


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


def test_a_wrong_passphrase_writes_nothing(run, folder, monkeypatch):
    make_key("ours")
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", "wrong")
    done = run("build", write("a.yaml", BEAM), "--sign", "ours.p12")
    assert done.status == 2
    assert "passphrase" in done.err
    assert not (folder / "output").exists()


def test_without_the_extra(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko.sign.signers", None)
    assert '"sign" extra' in run("build", write("a.yaml", BEAM), "--sign", write("a.p12", "key")).err


@pytest.mark.slow
def test_without_the_extra_the_record_of_a_signed_pdf_is_still_checked(run, signed, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyhanko.sign.validation", None)
    done = run("verify", PDF)
    assert done.status == 2
    assert all(words in done.out for words in ("INCOMPLETE", "same results", "signature was not checked"))


@pytest.mark.slow
def test_the_checker_and_then_the_approver_sign(run, signed):
    make_key("theirs")
    assert run("sign", PDF, "--key", "theirs.p12", "--reason", "Approved").status == 0
    assert "already signed" in run("sign", PDF, "--key", "ours.p12").out
    done = run("verify", PDF, "--trust", "ours.pem", "--trust", "theirs.pem")
    assert (done.status, done.out.count("is trusted")) == (0, 2)
    assert all(
        words in done.out for words in ("ours test", "theirs test", "(Approved)", "only a further signature")
    )
    assert run("verify", PDF, "--trust", "ours.pem").status == 1


@pytest.mark.slow
def test_a_timestamp_and_validation_data_are_named_for_what_they_are(run, signed):
    make_key("clock")
    clock = signer("clock")
    with Path(PDF).open("r+b") as file:
        stamper = PdfTimeStamper(DummyTimeStamper(clock.signing_cert, clock.signing_key))
        stamper.timestamp_pdf(IncrementalPdfFileWriter(file), "sha256", in_place=True)
    assert "only a document timestamp came" in run("verify", PDF).out
    with Path(PDF).open("r+b") as file:
        DocumentSecurityStore.add_dss(file, None, certs=[clock.signing_cert])
    done = run("verify", PDF, "--trust", "ours.pem")
    assert done.status == 0
    assert "a document timestamp and validation data" in done.out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("place", "status"), [({"on_page": 1, "box": (380, 90, 540, 130)}, 0), ({"box": (40, 640, 140, 700)}, 1)]
)
def test_a_visible_signature_may_not_hide_the_answer(run, signed, place, status):
    make_key("theirs")
    sign_elsewhere(PDF, "theirs", **place)
    assert run("verify", PDF).status == status


@pytest.mark.slow
@pytest.mark.parametrize("days", [(-9, -2), (2, 9)])
def test_a_certificate_outside_its_dates_neither_signs_nor_is_trusted(run, monkeypatch, days):
    make_key("old", days)
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", "gehéim")
    run("build", write("a.yaml", BEAM))
    for command in (("build", "a.yaml", "--sign", "old.p12"), ("sign", PDF, "--key", "old.p12")):
        assert "valid only from" in run(*command).err
    sign_elsewhere(PDF, "old")
    done = run("verify", PDF, "--trust", "old.pem")
    assert done.status == 1
    assert "outside its dates" in done.out


@pytest.mark.slow
def test_what_does_not_verify_is_not_signed(run, signed):
    writer = PdfWriter(clone_from=PDF)
    writer.remove_page(1)
    writer.write("cut.pdf")
    assert "does not verify" in run("sign", "cut.pdf", "--key", "ours.p12").err


TWICE_SIGNED = FIXTURES / "release-0da0b84-signed.en.pdf"


def test_the_index_finds_every_object_as_pyhanko_does(monkeypatch):
    def written(reader, reference):
        reader.get_object(generic.Reference(reference.idnum, 0, reader), revision=0).write_to_stream(
            out := io.BytesIO()
        )
        return out.getvalue()

    plain = PdfFileReader(io.BytesIO(TWICE_SIGNED.read_bytes()), strict=False)
    expected = {each: written(plain, each) for each in plain.xrefs.explicit_refs_in_revision(0)}
    assert len(expected) > 300
    monkeypatch.delattr(PdfFileReader, "_get_object_from_stream")  # so that the slow search cannot be used
    indexed = IndexedReader(TWICE_SIGNED.read_bytes())
    assert {each: written(indexed, each) for each in expected} == expected


def retag(writer):
    tag = writer.root["/StructTreeRoot"]["/K"][0].get_object()
    tag["/ActualText"] = generic.TextStringObject("Pass")
    writer.update_container(tag)


def turn_a_page(writer):
    page = writer.root["/Pages"]["/Kids"][0].get_object()
    page["/Rotate"] = generic.NumberObject(90)
    writer.update_container(page)


@pytest.mark.slow
@pytest.mark.parametrize("edit", [retag, turn_a_page])
def test_an_edit_that_a_later_signature_covers_is_still_caught(run, edit):
    with Path(shutil.copyfile(TWICE_SIGNED, "a.pdf")).open("r+b") as file:
        edit(writer := IncrementalPdfFileWriter(file))
        writer.write_in_place()
    make_key("third")
    sign_elsewhere("a.pdf", "third")
    done = run("verify", "a.pdf")
    assert (done.status, done.out.count("changed after it was signed")) == (1, 2)
