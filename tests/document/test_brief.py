"""The brief: short, true to the full sheet, and a record like it."""

import io
import json
import re

import pytest
from awkward_cases import AWKWARD
from pypdf import PdfReader, PdfWriter
from stepped_axis import random_axis
from support import BEAM, CASES, LANGUAGES, REPORTS, beam, page_texts, reader_of, solved, text_of, write

import hepco_calc
from hepco_calc.record.embedding import FILE_NAME

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("error::UserWarning")]
APPROVED = BEAM + "document: {number: C-1, revision: A, date: 2026-11-01, approved_by: QA}\n"


def brief_of(case, language="en"):
    return hepco_calc.render(solved(case), language, brief=True)


def record_of(pdf):
    return json.loads(reader_of(pdf).attachments[FILE_NAME][0])


def test_one_page_has_what_was_asked_what_to_buy_each_check_and_what_to_confirm(run, folder):
    for flags in (["--brief"], []):
        assert run("build", CASES / "enquiry.yaml", "--lang", "en", *flags).status == 0
    (page,) = page_texts(brief := folder / "output" / "enquiry.brief.en.pdf")
    # 2.5 m in 2 s by thirds takes 1.875 m/s and 2.8125 m/s².
    asked = ["30 kg", "2500 mm in 2.00 s", "1.88 m/s", "2.81 m/s²", "40 h/week"]
    parts = ["SBD30-100, 3100 mm long", "1FK2104-5AK", "Side view", "made up for this example"]
    assert [each for each in (*asked, *parts) if each not in page] == []
    assert re.search("with 2 reservations.*To confirm.*To confirm", page)
    # 1.875 m/s on a pulley of 64 mm, times 10, is 5595 of the rated 6000 rpm.
    assert "Motor speed 5600 rpm ≤ 6000 rpm 93 % Pass" in page

    own, full = record_of(brief), record_of(folder / "output" / "enquiry.en.pdf")
    assert page.count(" Pass") == 1 + len(full["cases"][0]["checks"])
    assert full["fingerprint"] in page
    assert own["cases"][0].pop("printed").keys() < full["cases"][0].pop("printed").keys()
    assert own["cases"] == full["cases"]
    done = run("verify", brief, "--extract", "next")
    assert (done.status, "brief" in done.out.splitlines()[1]) == (0, True)
    assert (folder / "next" / "enquiry.yaml").exists()


def test_a_page_of_another_brief_does_not_verify(run, folder):
    own, other = (PdfReader(io.BytesIO(brief_of(beam(load=load)))) for load in ("100 kg", "90 kg"))
    (forged := PdfWriter(clone_from=own)).pages[0].replace_contents(other.pages[0].get_contents())
    forged.write("forged.pdf")
    assert run("verify", "forged.pdf").status == 1


@pytest.mark.parametrize("index", range(len(EXAMPLES := sorted(CASES.glob("*.yaml")))))
def test_that_of_each_example_is_short_and_verifies(run, folder, index):
    language = LANGUAGES[index % 3]
    done = run("build", EXAMPLES[index], "--brief", "--lang", language)
    assert (done.status, done.err) == (0, "")
    (pdf,) = (folder / "output").glob(f"*.brief.{language}.pdf")
    assert len(page_texts(pdf)) <= 2
    assert run("verify", pdf).status == 0


@pytest.mark.parametrize("case", [*AWKWARD.values(), *map(random_axis, range(4))], ids=[*AWKWARD, *"abcd"])
def test_that_of_an_awkward_case_has_two_pages_too(run, folder, case):
    (folder / "a.pdf").write_bytes(pdf := brief_of(case, "fr"))
    assert len(page_texts(pdf)) <= 2
    assert run("verify", "a.pdf").status == 0


def test_too_many_checks_are_set_smaller_on_the_same_paper_and_then_get_a_warning():
    def with_checks(count, title="Check"):
        return {
            "steps": [
                {"name": f"a{n}", "title": f"{title} {n}", "formula": "2", "max": 3} for n in range(count)
            ]
        }

    pdf = brief_of(with_checks(100))
    assert [round(page.mediabox.width) for page in reader_of(pdf).pages] == [595, 595]
    assert text_of(pdf).count("33 % Pass") == 100
    with pytest.warns(UserWarning, match="more than 2 pages"):
        assert (
            text_of(brief_of(with_checks(200, "A check whose title takes two lines " * 4))).count("33 % Pass")
            == 200
        )


def test_a_failing_design_says_on_page_one_what_fails():
    first = page_texts(brief_of(beam(max_deflection="0.001 mm")))[0]
    assert re.search("Fail.*Total deflection: 0.0695 mm must reach 0.001 mm", first)


def test_it_cannot_have_other_inputs_than_the_approved_sheet_nor_that_than_it(run):
    for out, (first, second) in {"a": ([], ["--brief"]), "b": (["--brief"], [])}.items():
        assert run("build", write("a.yaml", APPROVED), "--out", out, *first).status == 0
        done = run("build", write("a.yaml", APPROVED.replace("100 kg", "120 kg")), "--out", out, *second)
        assert (done.status, "is approved" in done.err) == (2, True)


def test_a_pack_binds_briefs_and_a_datasheet_is_passed_over(run, folder):
    write("a.yaml", BEAM)
    done = run(
        "build", write("pack.yaml", "cases: [a.yaml]"), REPORTS / "sbd-beam-deflection.yaml", "--brief"
    )
    assert (done.status, "no brief" in done.err) == (0, True)
    (pdf,) = (folder / "output").glob("*.pdf")
    assert "Summary of the calculation" in page_texts(pdf)[1]
    assert run("verify", pdf).status == 0
