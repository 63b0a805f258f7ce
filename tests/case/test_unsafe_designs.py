"""Designs that fail, or may: page one says so. Expected values are worked by hand."""

import csv

import pytest
from support import CASES, beam, json_of, life, notes_of, page_texts, results, solved, write

import hepco_calc

CALENDAR = {"duty": "50 %", "hours_per_week": 80, "required": "5 years"}
SLOW = {"speed": "0.5 m/s"}
G = 9.81


def sbd(**keys):
    return beam("SBD30-100", **keys)


def warnings_of(case):
    return {
        id: " ".join(note["text"].split())
        for id, note in notes_of(case).items()
        if note["level"] == "warning"
    }


def gaps_of(case):
    return {gap["id"]: " ".join(gap["reason"].split()) for gap in json_of(case)["not_assessed"]}


def page_one(case):
    return page_texts(hepco_calc.render(solved(case)))[0]


def test_the_carriage_of_a_cantilever_takes_the_moment():
    case = sbd(support="cantilever", span="1 m", length="1.3 m", load="40 kg", max_deflection="2 mm")
    unit = 15.7 * 1.3 + 12.2
    expected = (40 + unit) * G / 52100 + (40 * 1 + unit * 0.35) * G / 755
    assert results(case)["beam.load_factor"] == pytest.approx(expected)
    assert solved(case).verdict == "fail"
    assert ">carriage</text>" in hepco_calc.render(solved(case), format="html").decode()


def test_a_long_tail_loads_the_carriage_most_when_the_load_is_off():
    case = sbd(support="cantilever", span="0.3 m", length="2.6 m", load="50 kg", bending="horizontal")
    unit = 15.7 * 2.6 + 12.2
    assert results(case)["beam.load_factor"] == pytest.approx((50 + unit) * G / 52100 + unit * G * 1.0 / 755)


def test_find_respects_the_carriage():
    case = beam("SBD20-80", span="500 mm", load=None, max_deflection="1 mm") | {"find": "load"}
    assert results(case)["beam.load"] == 0.2 * 21200


def test_no_unit_wins_for_lack_of_ratings():
    data = json_of(beam("SBD", span="300 mm", load="6 kN", max_deflection="1 mm") | {"find": "product"})
    assert data["product"] == "SBD30-100"
    assert [each["verdict"] for each in data["candidates"]] == ["not assessed", "fail", "pass", "pass"]


def test_the_carriage_check_fails_a_design_but_passes_none():
    assert [solved(sbd(load=load)).verdict for load in ("10 kN", "11 kN")] == ["unchecked", "fail"]


def test_a_speed_that_the_stroke_cannot_reach_fails():
    case = life(
        mass="100 kg", offset={"z": "300 mm"}, motion={"speed": "3 m/s", "stroke": "0.5 m"}, **CALENDAR
    )
    assert results(case)["life.load_factor_ramp"] == pytest.approx(981 / 52100 + 1800 * 0.3665 / 755)
    assert solved(case).verdict == "fail"
    assert "18.0 m/s²" in warnings_of(case)["life.unreachable"]


def test_without_a_guide_height_the_ramp_fails_if_it_surely_does():
    def case(speed):
        return life(
            "SBD20-80", mass="50 kg", offset={"z": "200 mm"}, motion={"speed": speed, "stroke": "1 m"}
        )

    assert results(case("2 m/s"))["life.load_factor_ramp"] == pytest.approx(490.5 / 21200 + 200 * 0.2 / 175)
    assert solved(case("1 m/s")).verdict == "pass"
    assert results(case("1 m/s"))["life.load_factor_ramp"] == pytest.approx(490.5 / 21200 + 50 * 0.2665 / 175)
    unknown = case("1 m/s") | {"product": {"base": "SBD15-60", "ratings": {"L1": "21 kN", "M": "175 Nm"}}}
    assert "product.guide_height" in gaps_of(unknown)["life.load_factor_ramp"]


def test_ramps_within_the_limit_that_cost_the_required_life_warn():
    case = life(mass="100 kg", offset={"z": "300 mm"}, motion={"speed": "2 m/s", "stroke": "2 m"}, **CALENDAR)
    assert (
        f"{round(50 / (2 * (981 / 52100 + 200 * 0.3665 / 755)) ** 3, -1):.0f} km"
        in warnings_of(case)["life.ramps_shorten"]
    )


@pytest.mark.parametrize(
    ("of_beam", "of_life", "id", "words"),
    [
        ({"load": "20 kg"}, {"mass": "20 kg", "forces": [{"Fz": "-3000 N"}]}, "force_unseen", "2.47 mm"),
        ({"load": "20 kg"}, {"phases": [{"L1": "3196.2 N"}], "motion": None}, "force_unseen", "2.47 mm"),
        ({"load": "300 kg", "position": "200 mm"}, {"mass": "300 kg", "motion": SLOW | {"stroke": "1.6 m"}}, "load_travels", "2.30 mm"),
        ({"load": "20 kg"}, {"mass": "60 kg"}, "lighter_than_carriage", "60 kg"),
        ({"load": "200 kg"}, {"mass": "20 kg"}, "heavier_than_carriage", "1960 N"),
        ({"load": "20 kg"}, {"mass": "20 kg", "mounting": "wall"}, "other_plane", "I_yy"),
        ({"load": "20 kg", "bending": "horizontal"}, {"mass": "20 kg"}, "other_plane", "I_xx"),
        ({"load": "20 kg"}, {"mass": "20 kg", "forces": [{"Fy": "500 N"}]}, "other_plane_force", "500 N"),
        ({"load": "20 kg", "self_weight": "none"}, {"mass": "20 kg"}, "own_weight_omitted", "level"),
        ({"load": "20 kg"}, {"mass": "20 kg", "mounting": "vertical"}, "own_weight_upright", "upright"),
        ({"load": "20 kg"}, {"mass": "20 kg", "offset": {"x": "500 mm"}}, "moment_unseen", "98.1 N·m"),
        ({"load": "20 kg"}, {"mass": "20 kg", "motion": SLOW | {"stroke": "3 m"}}, "stroke_beyond_span", "3 m"),
        ({"load": "5 kg", "support": "cantilever", "span": "0.6 m"}, {"mass": "5 kg"}, "cantilever_unseen", "overstated"),
        ({"load": "5 kg", "support": "cantilever", "span": "0.3 m"}, {"mass": "200 kg"}, "lighter_than_guide", "1960 N"),
    ],
)  # fmt: skip
def test_a_beam_and_a_life_of_different_machines_warn(of_beam, of_life, id, words):
    assert words in warnings_of(sbd(**of_beam) | life(**{"motion": SLOW} | of_life))[f"beam.{id}"]


def test_a_beam_and_a_life_of_one_machine_do_not():
    assert not warnings_of(sbd(load="62 kg") | life(mass="60 kg", motion=SLOW | {"stroke": "1.6 m"}))


@pytest.mark.parametrize("others", [[], [{"Fy": "1 N"}]])
def test_a_force_that_offsets_the_mass_warns(others):
    forces = [{"Fz": "600 N", "x": "250 mm"}, *others]
    case = life(mass="60 kg", offset={"x": "250 mm"}, forces=forces, motion=SLOW, **CALENDAR)
    assert "force 1 to offset" in warnings_of(case)["life.relieving"]
    assert "0.206" in warnings_of(case)["life.relieving"]


def test_page_one_says_that_the_deflection_has_no_limit():
    case = beam("HB25C", span="6 m", load="250 kg")
    assert "To confirm. Not checked: deflection of 69.8 mm, which has no limit." in page_one(case)
    assert list(gaps_of(case)) == [
        "beam.deflection",
        "beam.torsion",
        "life.load_factor_peak",
        "life.required",
        "drive",
    ]


def test_a_life_of_a_day_reads_so(run):
    case = life(
        mass="60 kg",
        offset={"x": "230 mm"},
        fv=3.5,
        motion={"speed": "3 m/s"},
        duty="80 %",
        hours_per_week=120,
    )
    assert "The guide lasts only 1.14 days, and no life was required" in page_one(case)
    said = " ".join(run("solve", write("a.yaml", case)).out.split())
    assert "about 1.14 days; the limits that were checked are met, but no life was required." in said
    assert "Deflection, bending stress and torsion: the supports are not described Not assessed" in said
    assert "every check" not in said


@pytest.mark.parametrize(("hours", "words"), [(4, "4.87 weeks"), (168, "15.6 h")])
def test_a_short_life_in_weeks_or_hours(hours, words):
    case = life(
        mass="60 kg",
        offset={"x": "230 mm"},
        fv=3.5,
        motion={"speed": "3 m/s"},
        duty="80 %",
        hours_per_week=hours,
    )
    assert words in gaps_of(case)["life.required"]


def test_the_pack_the_register_and_the_build_say_the_same(run, folder):
    write("cases/a.yaml", beam("HB25C", span="6 m", load="250 kg"))
    write("cases/pack.yaml", {"cases": ["a.yaml"]})
    done = run("build", "cases", "--format", "html", "--summary", "register.csv")
    said = "deflection of 69.8 mm, which has no limit. Not covered: torsion, carriage load, guide life and drive."
    assert said in done.out
    assert said in " ".join((folder / "output/pack.en.html").read_text(encoding="utf-8").split())
    rows = csv.DictReader((folder / "register.csv").read_text(encoding="utf-8-sig").splitlines())
    assert all(row["not_assessed"].startswith("beam.deflection – deflection 69.8") for row in rows)


def test_a_last_step_without_a_limit_is_listed():
    case = hepco_calc.load(CASES / "own-equations.yaml")
    assert not hepco_calc.solve(case).sheet.gaps
    assert list(gaps_of({"steps": [{"name": "a", "formula": "2"}, {"name": "b", "formula": "2*a"}]})) == [
        "steps.b"
    ]


def test_a_load_near_a_support_says_what_it_would_do_at_mid_span():
    # 29 430 × 4000³ / (48 E I) = 12.65 mm, and 0.25 mm of own weight.
    assert (
        "12.9 mm"
        in gaps_of(beam(span="4 m", load="3000 kg", position="100 mm", max_deflection="2 mm"))["beam.travel"]
    )
