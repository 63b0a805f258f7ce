"""What to order: for the buyer, on the sheet, in its record and in a comparison."""

import csv
import json
from pathlib import Path

import openpyxl
import pytest
from checked_cases import with_axis
from plain_drive import Job
from support import FIXTURES, page_texts, write

from hepco_calc.record.reading import RecordedPdf
from hepco_calc.sections.drive import preference

PRICES = {
    "source": "Made up",
    "products": {"SBD30-100": {"price": "800 EUR", "price_per_length": "300 EUR/m", "order_code": "=U-30"}},
    "motors": {"1FK2104-5AF": {"price": "611 EUR", "price_with_brake": "777 EUR", "order_code": "M0", "order_code_with_brake": "M1"}},
    "gearboxes": {"PLE080-10": {"price": "345.5 EUR"}},
}  # fmt: skip
LIFT = Job(40, 1.2, 0.9, 2, "vertical").case | {
    "catalogue": "prices.yaml",
    "rules": {"motors": "1FK2", "gearboxes": "PLE"},
}


@pytest.fixture
def project(folder):
    write("job/prices.yaml", PRICES)
    write("job/lift.yaml", LIFT)


def rows_of(path):
    if path.endswith(".xlsx"):
        headings, *rows = openpyxl.load_workbook(path).active.values
        return [dict(zip(headings, row, strict=True)) for row in rows]
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8-sig").splitlines()))


@pytest.mark.usefixtures("project")
@pytest.mark.parametrize("file", ["job/parts.csv", "job/parts.xlsx"])
def test_the_parts_of_all_cases_are_summed_and_those_of_a_failing_one_kept_apart(run, file):
    write("job/twin.yaml", with_axis(LIFT, pair="0.5 m", masses={"load": "34 kg"}))
    write("job/weak.yaml", with_axis(LIFT, required="1e9 km"))
    write("job/pack.yaml", {"cases": ["lift.yaml", "twin.yaml"]})
    for _ in ("built", "unchanged"):
        assert run("build", "job", "--format", "html", "--parts", file).status == 0
        rows = rows_of(file)
        sound = [row for row in rows if row["verdict"] == "pass" and row["name"]]
        assert [
            (row["maker"], row["name"], float(row["quantity"]), float(row["total"])) for row in sound
        ] == [
            ("HepcoMotion", "SBD30-100", 3, 3 * (800 + 300 * 1.8)),
            ("Siemens", "1FK2104-5AF", 2, 2 * 777),
            ("Neugart", "PLE080-10", 2, 691),
        ]
        unit, motor, _ = sound
        assert (float(unit["length (mm)"]), unit["cases"]) == (1800, "lift, twin")
        assert unit["order_code"] == ("'=U-30" if file.endswith(".csv") else "=U-30")
        assert (motor["brake"], motor["order_code"]) == ("yes", "M1")
        assert {row["cases"] for row in rows if row["verdict"] == "fail"} == {"weak"}
    assert run("build", "job", "--format", "html").status == 0  # the list is no table of cases


@pytest.mark.usefixtures("project")
@pytest.mark.parametrize(
    ("file", "words"), [("mine.csv", "would replace a file"), ("mine.txt", ".csv or .xlsx")]
)
def test_the_list_replaces_no_other_file(run, file, words):
    write(file, "name,product\na,HB25\n")
    done = run("build", "job", "--parts", file)
    assert done.status == 2 and words in done.err
    assert Path(file).read_text(encoding="utf-8") == "name,product\na,HB25\n"


@pytest.mark.slow
@pytest.mark.usefixtures("project")
@pytest.mark.parametrize("brief", [[], ["--brief"]])
@pytest.mark.parametrize("asked", [False, True])
def test_page_one_has_the_parts_and_their_prices_only_if_the_case_asks(run, asked, brief):
    write("job/lift.yaml", LIFT | {"show_prices": asked})
    assert run("build", "job", *brief).status == 0
    (pdf,) = Path("output").glob("*.pdf")
    page = page_texts(pdf)[0]
    for words in (
        "1 × HepcoMotion SBD30-100, 1800 mm long",
        "1 × Siemens 1FK2104-5AF",
        "order code M1",
        "1 × Neugart PLE080-10",
    ):
        assert words in page
    assert "Torque limit 6.00 N·m" in page and "Braking resistor" in page
    assert ("777.00 EUR each" in page and "2462.50 EUR" in page) == asked
    assert ("EUR" in json.dumps(RecordedPdf(pdf).data())) == asked
    assert run("verify", pdf).status == 0


@pytest.mark.slow
@pytest.mark.usefixtures("project")
def test_a_record_is_verified_on_its_own_parts_whatever_a_search_prefers_later(run, monkeypatch):
    assert run("build", "job").status == 0
    monkeypatch.setattr(preference.Preference, "cost", lambda _, motor, __: (-motor.size[0],))
    monkeypatch.setattr(preference.Preference, "least_cost", lambda _, motor: (-motor.size[0],))
    assert "1FK2208-5AC" in run("solve", "job/lift.yaml").out
    assert run("verify", "output", FIXTURES / "release-0da0b84-choice.en.pdf").status == 0


@pytest.mark.usefixtures("project")
def test_a_comparison_begins_with_what_to_order(run):
    heavier = Job(80, 1.5, 0.9, 2, "vertical").case
    lines = run(
        "diff", "job/lift.yaml", write("job/b.yaml", LIFT | {"axis": heavier["axis"]})
    ).out.splitlines()
    first = next(n for n, line in enumerate(lines) if "What to order" in line)
    unit, motor = (" ".join(line.split()) for line in lines[first + 1 : first + 3])
    assert first < next(n for n, line in enumerate(lines) if "Inputs" in line)
    assert unit.startswith("Unit HepcoMotion SBD30-100, 1800 mm long") and "2100 mm long" in unit
    assert motor.startswith("Motor Siemens 1FK2104-5AF, with a brake, M1 Siemens 1FK2")


@pytest.mark.slow
def test_a_comparison_knows_the_parts_of_an_older_record(run):
    old = FIXTURES / "release-0da0b84-choice.en.pdf"
    changes = json.loads(run("diff", old, write("a.yaml", Job(30, 2, 1, 2).case), "--json").out)["parts"]
    motor = next(change for change in changes if change["id"] == "motor")
    assert motor["old"]["name"] in page_texts(old)[0] and motor["new"]["maker"] == "Siemens"
