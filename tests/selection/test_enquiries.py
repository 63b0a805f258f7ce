"""Choosing a unit, its supports and its drive."""

import csv
import itertools
from pathlib import Path

import pytest
from checked_cases import MADE_UP, with_axis
from enquiries import WORKED, random_enquiry, with_drive
from support import CASES, assert_recomputes, failed, json_of, page_texts, refusal, results, solved, write
from telling_cases import OVER_ITS_MAKERS_INERTIA

import hepco_calc


def page_one(case):
    return page_texts(hepco_calc.render(solved(case)))[0]


def test_the_worked_example():
    data = json_of(WORKED)
    assert data["chosen"] == {
        "product": "SBD20-80",
        "supports": 3,
        "motor": "SGM7J-02A",
        "gearbox": None,
        "ratio": 10,
    }
    found = [
        data["results"][f"drive.{name}"]["value"]
        for name in ("speed", "torque_peak", "torque_rms", "inertia_ratio")
    ]
    assert found == pytest.approx([2984, 0.4706, 0.2077, 8.64], rel=6e-4)
    for step in data["steps"]:
        assert_recomputes(step)


def by_a_plain_loop(enquiry, catalogue):
    """Every candidate as an ordinary case. Only two units of the family have ratings."""
    length, falls = float(enquiry["axis"]["length"][:-2]), enquiry["axis"]["mounting"] == "vertical"
    for product, count in itertools.product(("SBD20-80", "SBD30-100"), range(2, 9)):
        supports = [f"{1000 * length * n / (count - 1):.1f} mm" for n in range(count)]
        frame = with_axis(enquiry, supports=supports) | {"find": None, "product": product}
        if failed(frame):
            continue
        for name, motor in catalogue["motors"].items():
            passing = {}
            for gearbox in catalogue["gearboxes"] if motor["brake_torque"] or not falls else ():
                held = {"base": name, "max_speed": None if motor["curve"] else motor["rated_speed"]}
                keys = {
                    "motor": held,
                    "gearbox": gearbox,
                    "max_inertia_ratio": motor["max_inertia_ratio"] or 10,
                }
                data = json_of(frame | {"drive": enquiry["drive"] | keys})
                if data["verdict"] == "pass":
                    passing[gearbox] = max(
                        each["utilisation"] for each in data["checks"] if "drive" in each["id"]
                    )
            if passing:
                return product, count, name, min(passing, key=passing.get)
        return None
    return None


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(14))
def test_the_choice_is_that_of_a_plain_loop(folder, seed):
    enquiry, catalogue = random_enquiry(seed)
    enquiry["catalogue"] = str(write("own.yaml", catalogue))
    data = json_of(enquiry)
    chosen = tuple(data["chosen"][key] for key in ("product", "supports", "motor", "gearbox"))
    assert (chosen if data["verdict"] == "pass" else None) == by_a_plain_loop(enquiry, catalogue)


@pytest.mark.slow
def test_page_one_says_what_to_buy_and_the_annex_why():
    text, *rest = page_texts(hepco_calc.render(solved(WORKED)))
    for words in (
        "What to buy",
        "1 × Yaskawa SGM7J-02A, without a brake",
        "Gearbox",
    ):
        assert words in text
    assert "2 supports Fails on" in " ".join(rest).partition("Annex")[2]


def test_what_is_given_stays_and_only_what_is_sought_is_chosen():
    case = with_drive(ratio=5) | {"find": "drive", "product": "SBD30-100"}
    chosen = json_of(with_axis(case, max_deflection=None))["chosen"]
    assert chosen == {
        "motor": "SGM7J-08A",
        "gearbox": None,
        "ratio": 5,
    }  # 9.09 kg·cm² are 11.4 times the 06A's


@pytest.mark.slow
def test_an_axis_that_would_fall_gets_a_brake_and_its_inertia():
    calculation = solved(with_axis(WORKED, mounting="vertical"))
    found, givens = calculation.results, calculation.sheet.givens
    assert found["drive.torque_holding"].value == pytest.approx(22 * 9.81 * 0.032 / 7)
    assert givens["drive.motor_inertia"].value.number == pytest.approx(0.556e-4)  # the 04A with a brake
    assert "with a brake that holds 0.987 N·m" in page_one(with_axis(WORKED, mounting="vertical"))


def test_without_a_pulley_the_belt_is_still_sized():
    data = json_of(WORKED | {"drive": None})
    assert data["chosen"]["motor"] is None and data["results"]["drive.force"]["value"] == pytest.approx(80)
    assert "diameter of the pulley" in str(data["not_assessed"])


@pytest.mark.slow
def test_page_one_says_when_the_case_overrules_the_inertia_limit_of_the_motors_maker():
    case = OVER_ITS_MAKERS_INERTIA
    assert "of 9.60 meets the limit that was given, but the motor’s catalogue allows only 5." in page_one(
        case
    )
    assert "allows only" not in page_one(case | {"drive": case["drive"] | {"ratio": 7}})


@pytest.mark.slow
def test_when_nothing_passes_the_nearest_says_what_must_give():
    case = with_drive(motor="SGM7J-A5A", max_inertia_ratio=100)
    calculation, text = solved(case), page_one(case)
    assert calculation.verdict == "fail" and "No choice passes" in text and "must fall by" in text
    assert calculation.remedies and "It passes " in text


def test_a_limit_of_the_users_own_takes_part_in_the_choice():
    case = WORKED | {"steps": [{"name": "n", "formula": "drive.speed", "max": "2500 rpm"}]}
    data = json_of(case)
    assert (data["verdict"], data["chosen"]["motor"], data["chosen"]["ratio"]) == ("pass", "SGM7J-04A", 7)


def test_braking_gives_back_the_kinetic_energy():
    found = results(WORKED | {"drive": {"pulley_diameter": "64 mm", "ratio": 10, "motor": "SGM7J-02A"}})
    energy = 2 * (20 + 0.263e-4 * (10 / 0.032) ** 2) / 2
    assert found["drive.braking_energy"] == pytest.approx(energy)
    assert found["drive.braking_power"] == pytest.approx(energy / 3.5)


@pytest.mark.parametrize(
    ("case", "mend"),
    [
        (WORKED | {"find": ["drive", "pace"]}, "by itself"),
        (WORKED | {"find": ["drvie"]}, "Did you mean drive?"),
        (with_drive(motor="SGM9"), "not in the catalogue"),
        (with_drive(motor={"rated_torque": "1 Nm"}), "It lacks inertia"),
        ({"find": "drive", "product": "HB25", "beam": {"span": "1 m"}}, 'Add "axis:"'),
    ],
)
def test_refused(case, mend):
    assert mend in refusal(case)


def test_a_table_may_seek(run):
    headings = "name,find,product,axis.masses.a,axis.cycle.1.move,axis.cycle.1.time,axis.cycle.2.move,axis.cycle.2.time,drive.pulley_diameter"
    write("t.csv", f'{headings}\na,"product, drive",SBD,5 kg,1 m,2 s,-1 m,2 s,64 mm\n')
    assert run("build", "t.csv", "--format", "html", "--summary", "r.csv").status == 0
    (row,) = csv.DictReader(Path("r.csv").read_text(encoding="utf-8-sig").splitlines())
    assert row["chosen"] == "SBD20-80; SGM7J-01A, ratio 10"


@pytest.mark.parametrize(
    "name", ["enquiry", "find-pace", "find-span", "find-load", "find-mass", "find-product", "find-supports"]
)
def test_freezing_keeps_the_results_and_the_comments(run, name):
    text = (CASES / f"{name}.yaml").read_text(encoding="utf-8").replace("catalogues/made-up.yaml", MADE_UP)
    expected = results(write("case.yaml", text))
    assert run("freeze", "case.yaml").status == 0
    after = Path("case.yaml").read_text(encoding="utf-8")
    assert "find:" not in after and after.splitlines()[0] == text.splitlines()[0]
    assert results("case.yaml") == expected
    assert "nothing to freeze" in run("freeze", "case.yaml").err


def test_neither_an_approved_case_nor_a_failing_one_is_frozen(run):
    for case, words in (
        (WORKED | {"document": {"approved_by": "Quality"}}, "revise"),
        (with_drive(motor="SGM7J-A5A"), "Nothing passes"),
    ):
        before = write("case.yaml", case).read_bytes()
        assert words in run("freeze", "case.yaml").err and Path("case.yaml").read_bytes() == before


@pytest.mark.slow
@pytest.mark.parametrize("keys", [{}, {"drive": {"motor": "M"}}])
def test_a_choice_verifies_without_its_catalogue(run, keys):
    enquiry, catalogue = random_enquiry(3)
    write("case.yaml", enquiry | keys | {"catalogue": str(write("own.yaml", catalogue))})
    assert run("build", "case.yaml").status == 0
    Path("own.yaml").unlink()
    assert run("verify", "output").status == 0
