"""The user's own catalogue: how it is read, what it brings to a case, and what a record keeps of it."""

import json
import math
from pathlib import Path

import jsonschema
import openpyxl
import pytest
import yaml
from checked_cases import MADE_UP, RATINGS, axis
from support import CASES, assert_recomputes, failed, json_of, life, refusal, results, solved, text_of, write

from hepco_calc.reading import limits

TYPED = Path(MADE_UP).read_text(encoding="utf-8")
EXAMPLE = (CASES / "axis-catalogue.yaml").read_text(encoding="utf-8").replace("catalogues/made-up", "own")
DRIVEN = {"motor": "M400", "gearbox": "G60-5"}


def listed(mass="8 kg", move=(1, 2, 8), product="SBD15-60", drive=DRIVEN, **keys):
    return axis(mass, move, product, drive, **keys) | {"catalogue": MADE_UP}


def check_of(case, id):
    return next(check for check in solved(case).sheet.checks if check.id == id)


def test_the_length_and_start_follow_from_the_stroke():
    givens = solved(listed()).sheet.givens
    assert [str(givens[f"axis.{key}"].typed) for key in ("length", "start")] == ["1300 mm", "150 mm"]
    assert "axis.end_margin" in failed(listed(length="1.2 m"))


def test_supports_are_found_for_a_length_that_follows_from_the_stroke():
    case = listed(move=(3, 1, 2), max_deflection="0.2 mm") | {"find": "supports"}
    assert results(case) == results(
        listed(move=(3, 1, 2), max_deflection="0.2 mm", length="3.3 m", start="150 mm") | {"find": "supports"}
    )


def test_a_product_brings_its_limits():
    assert {"axis.speed", "axis.acceleration", "drive.force"} <= set(failed(listed("20 kg", (2, 4.5, 35))))


def test_a_value_in_the_case_wins():
    case = listed(drive=DRIVEN | {"pulley_diameter": "60 mm"})
    assert results(case)["drive.speed"] == pytest.approx(2 / (math.pi * 0.06) * 60 * 5)


def test_another_life_law_adds_the_phases_by_miners_rule():
    """The ramps take 1 s of each 1.5 s in motion."""
    case = listed({"mass": "500 kg", "z": "160 mm"}, (1, 1, 2), "TRACK-25", None)
    steady = 500 * 9.81 / 30_000
    lives = [400 / (0.04 + 0.96 * factor) ** 3 for factor in (steady + 200 / 4000, steady)]
    assert results(case)["life.distance"] == pytest.approx(1 / (2 / 3 / lives[0] + 1 / 3 / lives[1]))


def test_the_law_of_the_sbd_typed_out_gives_the_same_life():
    own = {"ratings": RATINGS, "guide_height": "50 mm"}
    law = {"basic_life": "50 km", "offset": 0, "exponent": 3, "max_load_factor": 0.2, "fv": 2}
    keys = {
        "mass": "90 kg",
        "offset": {"z": "0.1 m"},
        "motion": {"speed": "1 m/s", "stroke": "1 m", "acceleration": "2 m/s2"},
    }
    typed, usual = (
        results(life(product, **keys)) for product in (own | {"life_law": law}, own | {"base": "SBD30-100"})
    )
    assert typed["life.distance"] == pytest.approx(usual["life.distance"])


def test_torques_are_held_to_the_curve():
    speed = 2 / (math.pi * 0.048) * 60 * 5
    assert check_of(listed(), "drive.torque_peak").limit.number == pytest.approx(
        4 - 2.2 * (speed - 3000) / 3000
    )
    assert (
        check_of(listed(), "drive.torque_rms").limit.number == 1.3
    )  # the mean speed is under the first point
    for step in json_of(listed())["steps"]:
        assert_recomputes(step)


def test_a_motor_without_a_curve_is_held_to_its_rated_speed():
    check = check_of(listed(drive={"motor": "SGM7J-04A", "ratio": 5}), "drive.speed")
    assert (check.limit.number, check.passed) == (3000, False)


def test_the_mean_torque_of_a_gearbox_is_cubic_and_weighted_by_turns():
    """Each ramp covers a quarter of the move."""
    drag, inertial = 15 + 0.02 * 9 * 9.81, 9 * 8 * 0.024 + 0.8e-4 * 8 / 0.024
    up, steady, down = (abs(drag * 0.024 + way * inertial) for way in (1, 0, -1))
    found = results(listed())
    assert found["drive.gearbox_torque_peak"] == pytest.approx(up)
    assert found["drive.gearbox_torque_mean"] == pytest.approx(
        math.cbrt(up**3 / 4 + steady**3 / 2 + down**3 / 4)
    )


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("peak_torque: 4 Nm", "peak_torque: 1 Nm", ["own.yaml:2", "peak"]),
        ("speed: 6000 rpm, continuous", "speed: 2000 rpm, continuous", ["own.yaml:28", "rising"]),
        ("source: Made up / verzonnen / fictif", "", ["own.yaml:4", "has no source"]),
        ("gearboxes:\n", "gearboxes:\n  g60 5: {ratio: 5}\n", ["own.yaml:31", "already given", "line 30"]),
        ("  M400:", "  M401:", ["case.yaml:", "Did you mean M401"]),
        ("dead_length", "dead_lenght", ["own.yaml:7", "dead_length"]),
    ],
)
def test_a_slip_is_named_with_its_line(folder, old, new, expected):
    write("own.yaml", TYPED.replace(old, new))
    message = refusal(write("case.yaml", EXAMPLE))
    assert [each for each in expected if each not in message] == []


def as_workbook(path, **changes):
    book, typed = openpyxl.Workbook(), yaml.safe_load(TYPED)
    book.remove(book.active)

    def flat(node, prefix=""):
        for key, value in node.items() if isinstance(node, dict) else enumerate(node, 1):
            yield from (
                flat(value, f"{prefix}{key}.")
                if isinstance(value, dict | list)
                else [(f"{prefix}{key}", value)]
            )

    for kind in ("products", "motors", "gearboxes"):
        rows = [
            {"name": name, "source": typed["source"], **dict(flat(keys))}
            for name, keys in typed[kind].items()
        ]
        headings, sheet = list({key: 0 for row in rows for key in row}), book.create_sheet(kind.title())
        for row in (dict(zip(headings, headings, strict=True)), *(row | changes for row in rows)):
            sheet.append([row.get(key) for key in headings])
    book.save(path)


def test_a_workbook_gives_the_same_results_and_names_the_cell(folder):
    case = write("case.yaml", EXAMPLE.replace("own.yaml", "own.xlsx"))
    as_workbook("own.xlsx")
    assert results(case) == results(CASES / "axis-catalogue.yaml")
    as_workbook("own.xlsx", rated_speed="3 kg")
    assert "sheet Motors, row 2, column F" in refusal(case)


def test_too_many_entries_are_refused(folder):
    write(
        "own.yaml",
        "gearboxes:\n" + "".join(f"  G{n}: {{ratio: 5}}\n" for n in range(limits.CATALOGUE_ENTRIES + 1)),
    )
    assert f"over {limits.CATALOGUE_ENTRIES} entries" in refusal(write("case.yaml", EXAMPLE))


@pytest.mark.slow
def test_a_sheet_is_rebuilt_for_its_own_entries_and_outlives_the_catalogue(run):
    catalogue, _ = write("own.yaml", TYPED), write("case.yaml", EXAMPLE)
    assert run("build", ".", "--out", "out").status == 0
    (pdf,) = Path("out").glob("*.pdf")
    first = pdf.read_bytes()
    assert "Made up / verzonnen / fictif" in text_of(pdf)
    write(catalogue, TYPED.replace("400 km", "500 km"))
    assert "1 unchanged" in run("build", ".", "--out", "out").out
    write(catalogue, TYPED.replace("drag: 15 N", "drag: 25 N"))
    run("build", ".", "--out", "out")
    assert pdf.read_bytes() != first
    expected = results("case.yaml")
    catalogue.unlink()
    assert run("verify", pdf).status == 0
    assert run("verify", pdf, "--extract", "back").status == 0
    assert (
        results(next(path for path in Path("back").glob("*.yaml") if "catalogue" not in path.name))
        == expected
    )


def test_a_run_may_name_the_catalogue(run):
    write("case.yaml", EXAMPLE.replace("catalogue: own.yaml\n", ""))
    assert "M400" in run("solve", "case.yaml").err
    assert run("solve", "case.yaml", "--catalogue", MADE_UP).status == 0


def test_products_says_what_a_figure_would_unlock(run):
    def lacks(*arguments):
        listing = " ".join(run("products", *arguments).out.split())
        return listing.partition("Which would unlock")[2].partition("SBD15-60")[2].partition("SBD20-80")[0]

    assert "ratings, guide_height load factor and life" in lacks()
    assert "load factor" not in lacks("--catalogue", MADE_UP)


def test_the_schema_fits_the_example_and_the_catalogue_to_fill_in(run):
    schema = json.loads(run("schema", "catalogue").out)
    run("init", ".")
    for text in (TYPED, Path("catalogue.yaml").read_text(encoding="utf-8")):
        jsonschema.validate(yaml.safe_load(text), schema)
    assert run("solve", "cases/my-axis.yaml", "--catalogue", "catalogue.yaml").status == 0
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"motors": {"M": {"torque": "1 Nm"}}}, schema)
