"""What users stored with format 1 (commit a20ecdc), format 2 (e921f1e) and 0da0b84 opens whole.

These fixtures are never rebuilt.
"""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from support import FIXTURES, json_of, warnings_of

FORMATS = ["format-1", "format-2", "release-0da0b84"]
PDFS = sorted(path.stem for path in FIXTURES.glob("*.pdf"))
CORRECTED = {
    "format-1-overloaded.en": "verdict is recorded as pass, but solving again gives fail",
    "format-1-turns.en": "recorded as 250 W, but solving again gives 1570.8 W",
    "format-1-factor.en": "2000 would convert twice",
    "format-2-stop.en": "drive.torque_stop is not in the record, and fails",
}

# Its z held the load with more than its rated torque, and its motors were of two makers.
CHOSEN_AFRESH = FIXTURES / "release-0da0b84" / "cases" / "pick-and-place.yaml"


def alike(item):
    return {
        key: pytest.approx(value, rel=1e-12) if isinstance(value, float) else value
        for key, value in item.items()
    }


def by_id(items):
    return {item["id"]: item for item in items}


@pytest.mark.parametrize(
    "case",
    sorted(set(FIXTURES.glob("*/cases/*")) - {CHOSEN_AFRESH}),
    ids=lambda path: f"{path.parts[-3]}-{path.stem}",
)
def test_a_stored_case_keeps_its_results(case):
    """A later release may say more, but nothing else."""
    then, now = json.loads((case.parents[1] / "json" / f"{case.stem}.json").read_bytes()), json_of(case)
    assert [key for key in now if key in then] == list(then)
    assert all(now[key] == then[key] for key in ("format", "product", "verdict"))
    for id, figure in then["results"].items():
        assert now["results"][id] == alike(figure), id
    for id, check in by_id(then["checks"]).items():
        assert by_id(now["checks"])[id] == alike(check), id
    for id, step in by_id(then["steps"]).items():
        # A line may print fewer digits.
        digits = {key: by_id(now["steps"])[id][key] for key in ("substituted", "printed")}
        assert by_id(now["steps"])[id] == alike(step) | digits, id
    assert by_id(then["notes"]).keys() <= by_id(now["notes"]).keys()
    assessed_since = {"motor.emergency_stop"} if "drive.torque_stop" in by_id(now["checks"]) else set()
    assert by_id(then.get("not_assessed", [])).keys() - assessed_since <= by_id(now["not_assessed"]).keys()
    for was, candidate in zip(then.get("candidates", []), now.get("candidates", []), strict=True):
        failed_anyway = was["verdict"] == "not assessed" and candidate["verdict"] == "fail"
        assert candidate == was | (
            {"verdict": "fail", "governing": "beam.deflection"} if failed_anyway else {}
        )


def test_a_stored_gantry_keeps_its_results_with_the_motors_that_it_had_and_is_warned_of_them():
    then = json.loads((CHOSEN_AFRESH.parents[1] / "json" / "pick-and-place.json").read_bytes())
    case = yaml.safe_load(CHOSEN_AFRESH.read_bytes()) | {"find": "supports"}
    for letter, chosen in then["chosen"].items():
        motor = {"base": chosen["motor"], "brake": letter == "z"}
        case["gantry"][letter]["drive"] |= {"motor": motor, "ratio": chosen["ratio"]}
    now = json_of(case)
    assert all(now["results"][id] == alike(figure) for id, figure in then["results"].items())
    assert (
        "holds 0.653 N·m at a standstill, but is rated for 0.637 N·m"
        in warnings_of(case)["z.drive.holds_too_much"]
    )


@pytest.mark.parametrize("name", [name for name in PDFS if name not in CORRECTED])
@pytest.mark.slow
def test_a_stored_pdf_verifies_and_gives_back_its_case(run, name):
    done = run("verify", FIXTURES / f"{name}.pdf", "--extract", "next")
    assert (done.status, done.err) == (0, "")
    assert run("build", f"next/{name[:-3]}.yaml", "--format", "html", "--lang", "en").status == 0


@pytest.mark.parametrize("format", FORMATS)
def test_a_stored_signature_is_still_trusted(run, format):
    done = run("verify", FIXTURES / f"{format}-signed.en.pdf", "--trust", FIXTURES / f"{format}-signer.pem")
    assert done.status == 0
    assert "is trusted" in done.out


@pytest.mark.slow
@pytest.mark.parametrize("format", FORMATS)
def test_an_approved_case_still_builds_beside_its_stored_pdf(run, folder, format):
    (folder / "output").mkdir()
    stored = Path(shutil.copy(FIXTURES / f"{format}-approved.en.pdf", folder / "output")).read_bytes()
    for language in ("nl", "en"):
        done = run("build", FIXTURES / format / f"{format}-approved.yaml", "--lang", language)
        assert done.status == 0
    pdfs = list((folder / "output").rglob("*.pdf"))
    assert stored in [pdf.read_bytes() for pdf in pdfs]
    assert run("verify", *sorted({pdf.parent for pdf in pdfs})).status == 0


@pytest.mark.parametrize(
    ("format", "other", "files"), [("format-1", "axes.csv", 7), ("format-2", "cases", 9)]
)
@pytest.mark.slow
def test_stored_reports_tables_and_brand_files_build(run, format, other, files):
    """The brand has its own copies of a whole language file and of a template."""
    stored = FIXTURES / format
    paths = (stored / "reports", stored / other, "--brand", stored / "brand" / "brand.yaml")
    done = run("build", *paths, "--format", "html", "--lang", "nl")
    assert done.status == 0
    assert (
        done.err
        == "warning: Op het blad staat nog “Your company”. Zet uw eigen gegevens in het huisstijlbestand.\n"
    )
    assert f"{files} files written" in done.out


@pytest.mark.parametrize(("name", "words"), CORRECTED.items())
def test_a_corrected_result_leaves_the_document_intact(run, name, words):
    done = run("verify", FIXTURES / f"{name}.pdf")
    assert done.status == 1
    assert "INTACT, BUT OUTDATED" in done.out
    assert "The document is intact" in done.out
    assert words in done.out
    assert "mismatch" not in done.out.lower()
