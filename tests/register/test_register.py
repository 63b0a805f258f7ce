"""The register of real PDFs."""

import csv
import json
import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from archives import copy_of
from pypdf import PdfWriter
from short_cases import ENQUIRY
from support import BEAM, FIXTURES, reader_of, text_of, write

import hepco_calc
from hepco_calc.register import scanning
from hepco_calc.register.examining import Examiner

pytestmark = pytest.mark.slow


def listed(run, *arguments):
    done = run("register", *arguments, "--json")
    data = json.loads(done.out)
    return done.status, {each["file"]: each for each in data["documents"]}, data


def state_of(folder):
    return {
        path: (path.read_bytes(), path.stat().st_mtime_ns) for path in folder.rglob("*") if path.is_file()
    }


def test_it_tells_which_revision_is_current_and_who_approved_it(run, archive):
    before = state_of(archive)
    status, documents, data = listed(run, archive)
    assert (status, data["passed_over"]) == (1, 1)
    assert {file: (each["revision"], each["status"], each["intact"]) for file, each in documents.items()} == {
        "output/superseded/bridge.rev-A.en.pdf": ("A", "superseded", True),
        "output/superseded/bridge.rev-B.en.pdf": ("B", "superseded", True),
        "output/bridge.en.pdf": ("C", "current", True),
        "output/rail.en.pdf": ("A", "current", True),
        "output/post.en.pdf": ("A", "current", False),
        "output/idea.en.pdf": (None, "draft", True),
    }
    bridge = documents["output/bridge.en.pdf"]
    expected = {
        "number": "CALC-1",
        "date": "2026-04-06",
        "language": "en",
        "title": "Bridge",
        "change": "Change C",
    }
    expected |= {
        "customer": "Müller & Co",
        "project": "Line 4",
        "checked_by": "Engineering",
        "approved_by": "Quality",
    }
    assert bridge.items() >= (expected | {"signers": ["qa test certificate"], "verdict": "pass"}).items()
    assert f"Fingerprint {bridge['fingerprint']}" in text_of(archive / "output/bridge.en.pdf")
    assert documents["output/rail.en.pdf"]["title"] == "Beam deflection"
    assert [(each["kind"], *each["files"]) for each in data["findings"]] == [
        ("changed", "output/post.en.pdf"),
        ("approved_but_fails", "output/rail.en.pdf"),
        ("checker_is_approver", "output/rail.en.pdf"),
    ]
    assert state_of(archive) == before


def test_a_second_run_examines_only_what_has_changed(run, archive, folder, monkeypatch):
    copy_of(archive, folder)
    Path("output/post.en.pdf").unlink()
    first = listed(run, ".")
    assert first[0] == 0
    with monkeypatch.context() as patch:
        patch.setattr(scanning, "Pool", None)
        assert listed(run, ".") == first
    signed = Path("output/bridge.en.pdf")
    content, stamp = signed.read_bytes(), signed.stat()
    signed.write_bytes(content[:7] + b"4" + content[8:])  # the same size and time, but not what was signed
    os.utime(signed, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    Path("output/superseded/bridge.rev-B.en.pdf").write_bytes(content[:5000])
    status, documents, data = listed(run, ".")
    assert (status, documents["output/bridge.en.pdf"]["intact"]) == (1, False)
    assert [each["kind"] for each in data["findings"]][:3] == ["changed", "unreadable", "missing_revision"]


def test_only_a_trusted_certificate_vouches_for_a_signer(run, archive):
    for certificate, is_trusted in (("qa.pem", True), ("other.pem", False)):
        _, documents, data = listed(run, archive, "--trust", archive / certificate, "--uses", "HB25")
        assert documents["output/bridge.en.pdf"]["signatures"][0]["trusted"] == is_trusted
        assert [each["kind"] for each in data["findings"]] == ([] if is_trusted else ["not_trusted"])


def test_it_reads_every_released_format(run, folder):
    for pdf in FIXTURES.glob("*.pdf"):
        shutil.copy(pdf, folder)
    status, documents, data = listed(run, ".")
    assert (status, len(documents)) == (0, len(list(FIXTURES.glob("*.pdf"))))
    assert all(each["title"] and each["fingerprint"] and each["intact"] for each in documents.values())
    assert all(each["signers"] for file, each in documents.items() if "signed" in file)
    corrected = {file for each in data["findings"] if each["kind"] == "corrected" for file in each["files"]}
    assert "format-1-overloaded.en.pdf" in corrected
    assert not any("0da0b84" in file for file in corrected)
    motor = (
        hepco_calc.solve(hepco_calc.load(FIXTURES / "release-0da0b84/cases/enquiry.yaml"))
        .choices[-1]
        .figures["motor"]
    )
    assert "release-0da0b84-brief.nl.pdf" in listed(run, ".", "--uses", motor)[1]


def test_a_document_relies_on_its_parts_and_not_on_those_that_were_only_tried():
    case = ENQUIRY | {"variants": {"Other": {"drive.gearbox": "PLE080-8"}}}
    names = Examiner(()).examine(hepco_calc.render(hepco_calc.solve(hepco_calc.load(case)))).relies_on
    parts = {name for name in names if name.startswith(("SBD", "1FK", "PLE"))}
    assert parts == {"SBD", "SBD30-100", "1FK2104-5AK", "PLE080-10", "PLE080-8"}


def test_one_of_ours_that_has_lost_its_record_is_not_passed_over(archive, tmp_path):
    original = reader_of(archive / "output/rail.en.pdf")
    stripped = PdfWriter()
    for page in original.pages:
        stripped.add_page(page)
    stripped.add_metadata(original.metadata)
    stripped.write(tmp_path / "a.pdf")
    for content in ((tmp_path / "a.pdf").read_bytes(), b"", b"%PDF-1.7 and no more"):
        assert not Examiner(()).examine(content).intact


def test_the_spreadsheets_keep_text_as_text_and_are_no_tables_of_cases(run, archive, folder):
    write("beam.yaml", BEAM)
    for name in ("register.xlsx", "register.csv") * 2:
        assert run("register", archive, "--out", name, "--lang", "nl").status == 1
    heads, *rows = openpyxl.load_workbook("register.xlsx").active.iter_rows()
    customers = [row[[cell.value for cell in heads].index("Klant")] for row in rows]
    assert ("=Example Foods", "s") in [(cell.value, cell.data_type) for cell in customers]
    with Path("register.csv").open(encoding="utf-8-sig", newline="") as file:
        (rail,) = (row for row in csv.DictReader(file) if row["Document"] == "CALC-2")
    assert (rail["Klant"], rail["Oordeel"], rail["Status"]) == ("'=Example Foods", "Voldoet niet", "Geldend")
    assert "zowel gecontroleerd als goedgekeurd" in rail["Bevindingen"]
    assert run("build", ".", "--format", "html").status == 0


def test_the_pdf_has_the_brand_and_is_passed_over_by_the_next_register(run, archive, folder):
    copy_of(archive, folder)
    write("brand.yaml", {"name": "Test Drives"})
    for _ in range(2):
        assert run("register", ".", "--out", "register.pdf", "--lang", "fr").status == 1
    text = text_of("register.pdf")
    for words in (
        "Test Drives",
        "Registre des documents",
        "Müller & Co",
        "En vigueur",
        "Altéré",
        "ignorés : 2",
    ):
        assert words in text


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["nowhere"], "not a folder"),
        ([".", "--out", "a.txt"], ".xlsx, .csv or .pdf"),
        ([".", "--out", "output/rail.en.pdf"], "not replaced"),
        ([".", "--out", "own.csv"], "not replaced"),
        ([".", "--trust", "own.csv"], "certificate"),
        ([".", "--uses", " "], "Name a product"),
    ],
)
def test_refusals_lose_nothing(run, archive, folder, arguments, said):
    copy_of(archive, folder)
    write("own.csv", "File,Size\nnotes.txt,3\n")
    before, done = state_of(folder), run("register", *arguments)
    assert (done.status, said in done.err, state_of(folder) == before) == (2, True, True)
