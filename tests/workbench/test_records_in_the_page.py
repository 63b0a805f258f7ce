"""The register, the change note, datasheets and downloads, in the browser."""

import io
import re
import zipfile

import openpyxl
import pytest
from archives import copy_of
from bench import IN_A_BROWSER
from playwright.sync_api import expect
from served import Served
from support import page_texts, text_of, write

pytestmark = IN_A_BROWSER


@pytest.fixture(scope="module")
def served(archive, tmp_path_factory):
    with Served(copy_of(archive, tmp_path_factory.mktemp("project"))) as server:
        yield server


def test_the_register_is_searched_filtered_and_downloaded(bench):
    page = bench.page
    page.goto(bench.served.address)
    bench.press("Register")
    rows = page.locator(".listed tbody tr")
    expect(rows).to_have_count(6)
    expect(page.locator(".raised")).to_contain_text("output/post.en.pdf was changed after it was issued")
    page.get_by_label("Search").fill("muller bridge")
    expect(rows).to_have_count(3)
    with zipfile.ZipFile(bench.download("Download the PDFs (zip)")[1]) as archive:
        assert archive.namelist() == [
            "bridge.rev-A.en.pdf",
            "bridge.rev-B.en.pdf",
            "bridge.rev-C.signed.en.pdf",
        ]
        assert (
            archive.read(archive.namelist()[-1]) == (bench.served.root / "output/bridge.en.pdf").read_bytes()
        )
    page.get_by_label("Status").select_option("Current")
    expect(rows).to_have_text([re.compile("CALC-1.*Quality.*qa test certificate.*Current")])
    page.get_by_label("Search").fill("")
    page.get_by_label("Relies on").fill("HB25C")
    expect(rows).to_have_text([re.compile("CALC-2.*Fail")])
    name, pdf = bench.download("Register as PDF")
    assert (name, "CALC-2" in text_of(pdf), "CALC-1" in text_of(pdf)) == ("register.pdf", True, False)


def test_a_trusted_certificate_serves_the_register_and_verify(bench):
    page, root = bench.page, bench.served.root
    page.goto(f"{bench.served.address}#register")
    with_a_key = "-----BEGIN PRIVATE KEY-----\nc2VjcmV0\n-----END PRIVATE KEY-----\n"
    bench.choose_file(
        "Add a certificate", write(root.parent / "a.pem", (root / "other.pem").read_text() + with_a_key)
    )
    expect(page.locator(".raised")).to_contain_text("no trusted certificate vouches")
    assert not any("PRIVATE" in path.read_text() for path in (root / "trusted").iterdir())
    bench.choose_file("Add a certificate", root / "qa.pem")
    expect(page.locator(".raised")).not_to_contain_text("no trusted certificate vouches")
    page.get_by_role("link", name="← Project").click()
    for pdf, said in (("bridge", "signer is trusted"), ("idea", "not signed")):
        bench.choose_file("Verify a PDF", root / "output" / f"{pdf}.en.pdf")
        expect(page.get_by_role("dialog")).to_contain_text(
            re.compile(f"its results stand.*{said}", re.IGNORECASE | re.DOTALL)
        )
        bench.press("Close")
    bench.press("Register")
    for name in ("qa", "other"):
        bench.press(f"Remove: {name} test certificate")
    expect(page.locator(".trusted table")).to_have_count(0)


def test_the_list_says_who_signed_and_compare_offers_a_change_note(bench):
    page = bench.page
    page.goto(bench.served.address)
    page.get_by_label("Search").fill("line MULLER")
    expect(page.locator(".project tbody tr")).to_have_text(
        [re.compile("Bridge.*signed by qa test certificate")]
    )
    with zipfile.ZipFile(bench.download("Download the PDFs (zip)")[1]) as archive:
        assert archive.namelist() == ["bridge.rev-C.signed.en.pdf"]
    page.get_by_role("link", name="Bridge").click()
    bench.press("Revisions")
    bench.press("Compare")
    name, pdf = bench.download("Change note (PDF)")
    assert name == "bridge.changes-B-C.en.pdf"
    assert "2 kN 3 kN" in page_texts(pdf)[0]


def test_a_duplicate_has_its_own_customer(bench):
    bench.page.goto(bench.served.address)
    bench.press("Duplicate: Bridge")
    bench.fill({"Title": "Second", "Customer": "Test Works"})
    bench.press("Create")
    bench.is_current()
    expect(bench.sheet).to_contain_text("Test Works")
    expect(bench.sheet).not_to_contain_text(re.compile("Müller|Line 4"))


def test_a_product_that_is_typed_under_parts_gets_its_datasheet(bench):
    page = bench.page
    write(bench.served.root / "catalogue.yaml", "source: Made up\nproducts:\n  EX-80: {E: 70 GPa, Ixx: 180 cm4, mass_per_length: 8 kg/m}\n")  # fmt: skip
    page.goto(bench.served.address)
    bench.press("Parts")
    page.get_by_label("Pulley diameter").fill("57")
    bench.press("Save")
    expect(page.locator("#state")).to_have_text("Saved")
    page.get_by_role("link", name="← Project").click()
    bench.press("Make a datasheet")
    page.get_by_label("Datasheet of").select_option("EX-80")
    bench.press("Create")
    bench.is_current()
    name, pdf = bench.download("PDF FR")
    assert name == "ex-80.fr.pdf"
    assert re.search("EX-80 : données techniques.*Diamètre de la poulie mm 57", page_texts(pdf)[0])


def test_a_life_case_and_a_published_datasheet_start_solved(served):
    for file in (
        served.ask("create", example="life", title="Guide"),
        served.ask("datasheet", subject="sbd-load-life"),
    ):
        assert served.ask("verdict", **file)["verdict"] == "pass"


def test_the_template_for_a_table_builds_as_it_comes(bench, tmp_path):
    bench.page.goto(bench.served.address)
    name, path = bench.download("Template for a table")
    workbook = openpyxl.load_workbook(io.BytesIO(path.read_bytes()))
    workbook.active.append(["second", *(cell.value for cell in workbook.active[2][1:])])
    workbook.save(tmp_path / name)
    bench.choose_file("Build from a table", tmp_path / name)
    expect(bench.page.locator("dialog .verdict.pass")).to_have_count(2)
    with zipfile.ZipFile(bench.download("Download the PDFs (zip)")[1]) as archive:
        assert archive.namelist() == ["example.draft.en.pdf", "second.draft.en.pdf"]
