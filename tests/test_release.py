"""What users stored with format 1 (commit a20ecdc) opens whole. These fixtures are never rebuilt."""

import json
import shutil

import pytest
from support import FIXTURES, json_of

STORED = FIXTURES / "format-1"
PDFS = ["sheet.fr", "pack.nl", "approved.en", "signed.en", "datasheet.en", "units.en"]


def alike(item):
    return {
        key: pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
        for key, value in item.items()
    }


def by_id(items):
    return {item["id"]: item for item in items}


@pytest.mark.parametrize("case", sorted((STORED / "cases").iterdir()), ids=lambda path: path.stem)
def test_a_stored_case_keeps_its_results(case):
    """A later release may say more, but nothing else."""
    then, now = json.loads((STORED / "json" / f"{case.stem}.json").read_bytes()), json_of(case)
    assert [key for key in now if key in then] == list(then)
    assert all(now[key] == then[key] for key in ("format", "product", "verdict"))
    for id, figure in then["results"].items():
        assert now["results"][id] == alike(figure), id
    for id, check in by_id(then["checks"]).items():
        assert by_id(now["checks"])[id] == alike(check), id
    for id, step in by_id(then["steps"]).items():
        digits = {
            key: by_id(now["steps"])[id][key] for key in ("substituted", "printed")
        }  # these may be fewer
        assert by_id(now["steps"])[id] == alike(step) | digits, id
    assert by_id(then["notes"]).keys() <= by_id(now["notes"]).keys()
    for was, candidate in zip(then.get("candidates", []), now.get("candidates", []), strict=True):
        failed_anyway = was["verdict"] == "not assessed" and candidate["verdict"] == "fail"
        assert candidate == was | (
            {"verdict": "fail", "governing": "beam.deflection"} if failed_anyway else {}
        )


@pytest.mark.parametrize("name", PDFS)
def test_a_stored_pdf_verifies_and_gives_back_its_case(run, name):
    done = run("verify", FIXTURES / f"format-1-{name}.pdf", "--extract", "next")
    assert (done.status, done.err) == (0, "")
    assert run("build", f"next/format-1-{name[:-3]}.yaml", "--format", "html", "--lang", "en").status == 0


def test_a_stored_signature_is_still_trusted(run):
    done = run("verify", FIXTURES / "format-1-signed.en.pdf", "--trust", FIXTURES / "format-1-signer.pem")
    assert done.status == 0
    assert "is trusted" in done.out


@pytest.mark.slow
def test_an_approved_case_still_builds_beside_its_stored_pdf(run, folder):
    (folder / "output").mkdir()
    shutil.copy(FIXTURES / "format-1-approved.en.pdf", folder / "output")
    for language in ("nl", "en"):
        done = run("build", STORED / "format-1-approved.yaml", "--lang", language)
        assert done.status == 0
    assert run("verify", "output", "output/superseded").status == 0


def test_stored_reports_tables_and_brand_files_build(run):
    """The brand has its own copies of a whole language file and of a template."""
    paths = (STORED / "reports", STORED / "axes.csv", "--brand", STORED / "brand" / "brand.yaml")
    done = run("build", *paths, "--format", "html", "--lang", "nl")
    assert (done.status, done.err) == (0, "")
    assert "7 files written" in done.out


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("overloaded", "verdict is recorded as pass, but solving again gives fail"),
        ("turns", "recorded as 250 W, but solving again gives 1570.8 W"),
        ("factor", "2000 would convert twice"),
    ],
)
def test_a_corrected_result_leaves_the_document_intact(run, name, words):
    done = run("verify", FIXTURES / f"format-1-{name}.en.pdf")
    assert done.status == 1
    assert "The document is intact" in done.out
    assert words in done.out
    assert "mismatch" not in done.out.lower()
