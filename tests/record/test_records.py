import json
import re
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from support import (
    BEAM,
    CASES,
    REPORTS,
    beam,
    in_new_process,
    life,
    page_texts,
    reader_of,
    solved,
    steps,
    text_of,
    write,
)

import hepco_calc
from hepco_calc import catalogue
from hepco_calc.record.case_data import fingerprint_of
from hepco_calc.record.embedding import FILE_NAME, checksum, page_digest

APPROVED = beam() | {
    "document": {"number": "C-1", "revision": "A", "date": "2026-12-01", "approved_by": "Quality"}
}


@cache
def sheet(span="2000 mm", language="en"):
    return hepco_calc.render(solved(beam(span=span) | {"document": {"customer": "Packers"}}), language)


def record_in(pdf):
    return json.loads(reader_of(pdf).attachments[FILE_NAME][0])


def altered(pages=lambda writer: None, record=lambda record: None, cover_tracks=False):
    writer, data = PdfWriter(clone_from=reader_of(sheet())), record_in(sheet())
    pages(writer)
    record(data)
    if cover_tracks:
        data["pages"] = [page_digest(page.get_contents().get_data()) for page in writer.pages]
        data["checksum"] = checksum(data)
    writer.root_object["/AF"][0].get_object()["/EF"]["/F"].set_data(json.dumps(data).encode())
    writer.write("altered.pdf")
    return "altered.pdf"


def swap_last_for(pdf):
    def swap(writer):
        writer.remove_page(1)
        writer.add_page(reader_of(pdf).pages[1])

    return swap


@pytest.mark.slow
def test_the_same_bytes_from_two_processes_in_any_folder_locale_and_time_zone(folder):
    text = (CASES / "gantry-x.yaml").read_text(encoding="utf-8")
    write("one/a.yaml", text)
    write("two/déjà/b.yml", "# another comment\n" + text)
    write("two/déjà/a-first.yaml", BEAM)
    first = in_new_process(
        "build",
        "a.yaml",
        "--lang",
        "fr",
        "--jobs",
        1,
        cwd="one",
        TZ="Asia/Tokyo",
        LC_ALL="C",
        PYTHONHASHSEED="1",
    )
    second = in_new_process(
        "build",
        "déjà",
        "--lang",
        "fr",
        "--jobs",
        2,
        cwd="two",
        TZ="America/Lima",
        LANG="tr_TR.UTF-8",
        PYTHONHASHSEED="2",
    )
    assert (first.status, second.status) == (0, 0)
    in_python = hepco_calc.render(solved("one/a.yaml"), "fr")
    assert Path("one/output/a.fr.pdf").read_bytes() == Path("two/output/b.fr.pdf").read_bytes() == in_python


@pytest.mark.slow
def test_the_date_is_the_cases_else_the_epoch(run, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    run("build", write("a.yaml", BEAM), write("b.yaml", APPROVED))
    assert "2 January 1970" in text_of("output/a.en.pdf")
    assert "1 December 2026" in text_of("output/b.en.pdf")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "soon")
    assert run("build", "a.yaml").status == 2


@pytest.mark.slow
def test_the_record_holds_no_comment_and_no_path(run, folder):
    write("secret-folder/secret-name.yaml", BEAM + "# secret margin\n")
    run("build", folder / "secret-folder", write("pack.yaml", {"cases": ["secret-folder/secret-name.yaml"]}))
    for name in ("secret-name", "pack"):
        record = record_in(f"output/{name}.en.pdf")
        assert "secret" not in json.dumps(record)
        assert (record["format"], record["program"]["version"]) == (2, hepco_calc.__version__)
        assert record["cases"][0]["product_data"]["SBD30-100"]["Ixx"] == "3700000 mm⁴"


@pytest.mark.slow
def test_the_fingerprint_is_on_every_page_in_every_language():
    pages = [text for language in ("en", "nl", "fr") for text in page_texts(sheet(language=language))]
    assert [re.findall(r"\w{4}-\w{4}-\w{4}", text) for text in pages] == [
        [record_in(sheet())["fingerprint"]]
    ] * 6


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        (
            beam(),
            {
                "Beam": {"load": "1 kN", "span": "2,0 M", "support": "Simply supported"},
                "product": "hb 25",
                "title": "T",
            },
            True,
        ),
        (beam(load={"a": "1 kg", "b": "2 kg"}), beam(load={"b": "2 kg", "a": "1 kg"}), True),
        (
            steps("a*b^2", {"a": "1 Nm", "b": 2}, unit="Nm"),
            steps("a * b**2", {"b": 2, "a": "1 N·m"}, unit="N.m"),
            True,
        ),
        (life(mass="1 kg"), life(mass="1 kg", fv="2,0"), True),
        (beam(), beam(span="2000.01 mm"), False),
        (beam(), beam("HB33"), False),
        (beam(), beam(self_weight="none"), False),
        (beam(), beam({"base": "HB25", "E": "70 GPa"}), False),
        (beam(load="5 N"), beam(load="5 kg"), False),
        (steps("2*3"), steps("2+3"), False),
    ],
)
def test_what_the_fingerprint_depends_on(one, other, same):
    assert (fingerprint_of(solved(one)) == fingerprint_of(solved(other))) is same


@pytest.mark.slow
def test_drafts_and_history(run):
    run(
        "build",
        write("a.yaml", APPROVED),
        CASES / "gantry-x.yaml",
        REPORTS / "sbd-beam-deflection.yaml",
        "--lang",
        "en",
    )
    assert all("DRAFT" in text for text in page_texts("output/gantry-x.en.pdf"))
    assert "A 16 November 2026 First issue" in text_of("output/gantry-x.en.pdf")
    assert "DRAFT" not in text_of("output/a.en.pdf") + text_of("output/sbd-beam-deflection.en.pdf")


@pytest.mark.slow
def test_an_approved_record_is_not_replaced_by_other_content(run, folder):
    run("build", write("a.yaml", APPROVED))
    pdf = folder / "output" / "a.en.pdf"
    issued, document = pdf.read_bytes(), APPROVED["document"]
    (folder / "output" / ".hepco-calc-journal").unlink()  # the PDF itself is the authority
    changes = [
        beam(load="2 kN"),
        {"notes": "More"},
        {"document": None},
        {"document": document | {"revision": "a"}} | beam(load="2 kN"),
        {"document": document | {"approved_by": None}},
        {"document": document | {"date": "2026-12-02"}},
    ]
    for change in changes:
        done = run("build", write("a.yaml", APPROVED | change), "--lang", "en,nl")
        assert done.status == 2
        assert "--force" in done.err
        assert list(pdf.parent.iterdir()) == [pdf]
        assert pdf.read_bytes() == issued
    assert run("build", write("a.yaml", APPROVED | beam(load="2 kN")), "--lang", "nl").status == 2
    assert (
        run("build", write("a.yaml", APPROVED), "--brand", write("brand.yaml", "name: New letterhead")).status
        == 0
    )
    assert "New letterhead" in text_of(pdf)
    assert run("build", write("a.yaml", APPROVED | beam(load="2 kN")), "--force").status == 0
    assert (
        run("build", write("a.yaml", beam(load="3 kN") | {"document": document | {"revision": "B"}})).status
        == 0
    )
    assert "3000 N" in text_of(pdf)


def test_verify_accepts_a_copy_that_another_tool_saved(run):
    done = run("verify", altered())
    assert done.status == 0
    assert "not who issued it" in done.out
    assert "same product data" in done.out


def changed_input(record):
    record["cases"][0]["case"]["beam"]["span"] = "1900 mm"


def changed_result(record):
    record["cases"][0]["results"]["beam.deflection"]["value"] *= 0.999


def other_record(record):
    record.update(record_in(sheet("2100 mm")))


def digits_not_on_the_page(record):
    record["cases"][0]["printed"]["result beam.deflection_load"] = "0.05373"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"record": changed_input}, "input beam.span was printed as 2000"),
        ({"record": changed_input, "cover_tracks": True}, "give the fingerprint"),
        ({"record": changed_result, "cover_tracks": True}, "The result beam.deflection is recorded as"),
        ({"record": lambda r: r["cases"][0].update(verdict="fail"), "cover_tracks": True}, "The verdict"),
        (
            {"record": lambda r: r["cases"][0]["product_data"]["HB25"].update(E="70000 N/mm²")},
            "give the fingerprint",
        ),
        ({"record": lambda r: r["cases"][0]["product_data"]["HB25"].update(E="much")}, "cannot be read"),
        ({"record": lambda r: r["cases"][0]["case"]["document"].update(approved_by="Quality")}, "checksum"),
        (
            {"record": lambda r: r["printed_texts"].update(title="Other"), "cover_tracks": True},
            "do not show the title",
        ),
        (
            {
                "record": lambda r: r["cases"][0]["case"]["document"].update(customer="Others"),
                "cover_tracks": True,
            },
            'do not show the document.customer "Others"',
        ),
        ({"record": other_record, "cover_tracks": True}, "No page carries the fingerprint"),
        ({"record": digits_not_on_the_page, "cover_tracks": True}, "do not show result beam.deflection_load"),
        ({"pages": lambda w: swap_last_for(sheet("2100 mm"))(w)}, "Page 2 is from another document"),
        ({"pages": lambda w: swap_last_for(sheet(language="nl"))(w)}, "Page 2 is not as it was issued"),
        ({"pages": lambda w: w.remove_page(1)}, "Page 2 as issued is missing"),
        ({"pages": lambda w: w.remove_page(0), "cover_tracks": True}, "The pages do not show input"),
        ({"pages": lambda w: w.add_annotation(0, FreeText(text="0.01", rect=(9, 9, 99, 99)))}, "annotation"),
    ],
)
@pytest.mark.slow
def test_verify_names_a_mismatch(run, change, words):
    done = run("verify", altered(**change))
    assert done.status == 1
    assert words in done.out


def test_verify_says_when_the_catalogue_has_changed_but_solves_with_the_embedded_data(run, monkeypatch):
    path = altered()
    monkeypatch.setitem(catalogue.published()["HB25"], "Ixx", "48000000 mm⁴")
    done = run("verify", path)
    assert done.status == 0
    assert "HB25 Ixx was 47000000 mm⁴ and is now 48000000 mm⁴" in done.out


def test_verify_explains_a_pdf_that_it_cannot_check(run, folder):
    blank = PdfWriter()
    blank.add_blank_page(99, 99)
    blank.write("blank.pdf")
    (folder / "cut.pdf").write_bytes(sheet()[:9000])
    for path, words in (
        ("blank.pdf", "no hepco-calc record"),
        ("cut.pdf", "damaged"),
        ("gone.pdf", "no such file"),
    ):
        done = run("verify", path)
        assert done.status == 2
        assert words in done.err
    assert "record is damaged" in run("verify", altered(record=lambda record: record.pop("cases"))).err
    assert "newer format" in run("verify", altered(record=lambda record: record.update(format=3))).err


@pytest.mark.parametrize(
    "name", ["gantry-y", "beam-fixed-ends", "own-equations", "find-product", "hds2-gantry"]
)
@pytest.mark.slow
def test_an_extracted_case_builds_the_same_pdf(run, name):
    run("build", CASES / f"{name}.yaml")
    assert run("verify", f"output/{name}.en.pdf", "--extract", "next").status == 0
    run("build", "next", "--out", "again")
    assert Path(f"again/{name}.en.pdf").read_bytes() == Path(f"output/{name}.en.pdf").read_bytes()
    write(f"next/{name}.yaml", "edited")
    assert run("verify", f"output/{name}.en.pdf", "--extract", "next").status == 2
    assert Path(f"next/{name}.yaml").read_text() == "edited"


@pytest.mark.parametrize(
    ("decimal", "typed", "kept"), [("comma", "1,250 kg", "1,250 kg"), (None, "1.25e0 kg", "1.25 kg")]
)
@pytest.mark.slow
def test_an_extracted_case_keeps_its_authors_decimal_sign(run, decimal, typed, kept):
    run("build", write("a.yaml", life(mass=typed, fv="1.125e0") | {"decimal": decimal}))
    assert run("verify", "output/a.en.pdf", "--extract", "next").status == 0
    case = hepco_calc.load("next/a.yaml")
    assert (case.decimal, case.life.mass.number, case.life.fv.number) == (decimal, 1.25, 1.125)
    assert kept in Path("next/a.yaml").read_text()


@pytest.mark.filterwarnings("error::UserWarning")
@pytest.mark.slow
def test_without_harfbuzz_subset_the_bytes_are_the_same_and_nothing_is_logged(monkeypatch):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    calculation, pdfs = solved(APPROVED), set()
    for clock in ("1000000000", "1500000000"):  # fontTools takes this for the time of day
        monkeypatch.setenv("SOURCE_DATE_EPOCH", clock)
        pdfs.add(hepco_calc.render(calculation))
    assert len(pdfs) == 1
