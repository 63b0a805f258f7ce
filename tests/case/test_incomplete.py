"""A half-filled catalogue, an axis that stands still, a part without a limit: each gives a sheet or a clear refusal."""

import warnings
from pathlib import Path

import pytest
import yaml
from incomplete_cases import EXAMPLES, incomplete
from support import BEAM, CASES, LANGUAGES, json_of, notes_of, refusal, solved, write

import hepco_calc
from hepco_calc.sections.formulas.solve import _label_of
from hepco_calc.typesetting.language import load_language


def example(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text(encoding="utf-8"))


def in_every_form(calculation):
    with warnings.catch_warnings(action="ignore"):
        sheets = [hepco_calc.render(calculation, code, format="html").decode() for code in LANGUAGES]
        assert b"<html" in hepco_calc.render(calculation, "nl", format="html", brief=True)
        assert hepco_calc.render(calculation, "fr", format="docx").startswith(b"PK")
    return sheets


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_only_a_refusal_comes_out_of_an_incomplete_case(folder, name):
    """It goes on until one of the variants of each example has had its sheets."""
    english = load_language("en")
    for turn, seed in enumerate(range(EXAMPLES.index(name), 60 * len(EXAMPLES), len(EXAMPLES))):
        case, catalogue = incomplete(seed)
        try:
            calculation = hepco_calc.solve(hepco_calc.load(case, catalogue=write("own.yaml", catalogue)))
            in_every_form(calculation)
        except hepco_calc.HepcoCalcError as error:
            assert str(error).endswith((".", "?")), seed
            continue
        # A formula may use any result, and the sheet then names it.
        assert all(english.text(_label_of(id)) for id in calculation.results if not id.startswith("steps."))
        if turn >= 3:
            return
    pytest.fail("no variant had a sheet")


def test_a_dead_length_for_one_unit_of_the_family(folder):
    write("own.yaml", {"source": "Made up", "products": {"SBD30-100": {"dead_length": "500 mm"}}})
    case = example("enquiry") | {"catalogue": "own.yaml", "find": ["product", "supports"], "drive": None}
    del case["rules"]
    calculation = solved(case)
    assert (calculation.verdict, calculation.product.name) == ("pass", "SBD30-100")
    assert str(calculation.sheet.givens["axis.length"].typed) == "3000 mm"
    assert "the length less stroke" in in_every_form(calculation)[0]


@pytest.mark.slow
def test_a_gantry_whose_z_stands_still():
    case = example("pick-and-place")
    case["gantry"]["cycle"] = [item for item in case["gantry"]["cycle"] if "z" not in item.get("move", {})]
    calculation = solved(case)
    assert "z.life.distance" not in calculation.results
    assert "z.life.load_factor_peak" in calculation.results
    assert "its guide does not wear" in in_every_form(calculation)[0]
    assert "lives" not in notes_of(case)["z.life.height_bounds"]["text"]


def test_a_gantry_that_moves_by_nothing_is_refused():
    case = example("pick-and-place")
    case["gantry"]["cycle"] = [{"move": {"x": "0 m"}}]
    assert "gantry.cycle: It has no move" in refusal(case)


def driven_by(*points):
    curve = [dict(zip(("speed", "continuous", "peak"), point, strict=True)) for point in points]
    motor = {"inertia": "2 kg·cm²", "curve": curve}
    return example("enquiry") | {"find": "supports", "product": "SBD30-100", "drive": {"pulley_diameter": "64 mm", "ratio": 5, "motor": motor}}  # fmt: skip


@pytest.mark.parametrize("more", [[], [("3000 rpm", "2 Nm", "6 Nm")]])
def test_a_curve_that_starts_without_torque_is_refused(more):
    assert "curve[1]" in refusal(driven_by(("0 rpm", "0 Nm", "0 Nm"), *more))


def test_a_curve_that_has_only_a_standstill_is_refused():
    assert "curve[1].speed" in refusal(driven_by(("0 rpm", "2 Nm", "6 Nm")))


def test_a_curve_may_end_without_torque():
    case = driven_by(("500 rpm", "2 Nm", "6 Nm"), ("1000 rpm", "0 Nm", "0 Nm"))
    assert json_of(case)["verdict"] == "fail"
    in_every_form(solved(case))


@pytest.mark.parametrize(
    ("place", "format"),
    [
        ("hepco_calc.case.sources.with_cases", "html"),
        ("hepco_calc.publishing.preparation.publication_of", "html"),
        ("hepco_calc.publishing.formats.editable", "docx"),
        ("hepco_calc.publishing.output_folder.rewrite", "html"),
    ],
)
def test_an_unforeseen_error_in_one_document_stops_no_other(run, monkeypatch, place, format):
    module, _, name = place.rpartition(".")
    original, failures = getattr(__import__(module, fromlist=[name]), name), [ZeroDivisionError("by zero")]

    def fails_once(*arguments):
        if failures:
            raise failures.pop()
        return original(*arguments)

    monkeypatch.setattr(place, fails_once)
    done = run("build", write("a.yaml", BEAM), write("b.yaml", BEAM), "--format", format)
    assert (done.status, [path.name for path in Path("output").glob("*.en.*")]) == (2, [f"b.en.{format}"])
    assert "hepco-calc failed on this (ZeroDivisionError" in done.err
    assert "Traceback" not in done.err
