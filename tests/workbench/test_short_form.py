"""The short form of the page, without a browser: what it stores, and what each change does to the text."""

from pathlib import Path

import pytest
import yaml
from desk import Desk
from short_cases import ENQUIRY, GANTRY, GIVEN, changed
from support import FIXTURES, results, solved, write

from hepco_calc.errors import InputError
from hepco_calc.workbench.enquiry import new_case

AXIS = {"mass": "18", "height": "50", "stroke": "1800", "time": "1.2"}
XYZ = {"mass": "5", "drop": "60", "stroke_x": "1500", "stroke_y": "800", "stroke_z": "200", "speed": "1"}
# As the page of release 0da0b84 wrote them.
OLD_AXIS = """\
title: {en: 'Horizontal axis, 18 kg', nl: 'Horizontale as, 18 kg', fr: 'Axe horizontal, 18 kg'}
languages: [en]
find: [product, supports, drive]
product: SBD
axis:
  length: 2300 mm
  start: 250 mm
  masses:
    load:
      mass: 18 kg
      z: 50 mm
      name: {en: load, nl: last, fr: charge}
  cycle:
  - {move: 1800 mm, time: 1.2 s}
  - {dwell: 1 s}
  - {move: -1800 mm, time: 1.2 s}
  - {dwell: 1 s}
  max_deflection: 0.5 mm
drive: {pulley_diameter: 64 mm}
"""
OLD_GANTRY = """\
title: {en: 'XY gantry, 5 kg', nl: 'XY-portaal, 5 kg', fr: 'Portique XY, 5 kg'}
find: [product, drive]
gantry:
  x: {product: SBD, length: 1900 mm, start: 200 mm, speed: 1 m/s, acceleration: 3 m/s², pair: 1200 mm}
  y:
    product: SBD
    length: 1200 mm
    start: 200 mm
    speed: 1 m/s
    acceleration: 3 m/s²
    offset: {y: -400 mm}
  masses:
    load: {mass: 5 kg, z: -60 mm}
  cycle:
  - move: {x: 1500 mm, y: 800 mm}
  - move: {x: -1500 mm, y: -800 mm}
"""


@pytest.fixture
def desk(folder):
    return Desk()


def as_text(case):
    return yaml.safe_dump({key: own for key, own in case.items() if own}, allow_unicode=True, sort_keys=False)


def stored(kind="horizontal", **values):
    typed = (XYZ if kind == "xyz" else AXIS) | values
    return new_case(kind, typed, "en", None, "standard", ["SBD", "HDS2"])


def answered(desk, text, **values):
    for key, value in values.items():
        text = desk.change(text, {"action": "set", "path": ["enquiry", key], "value": value})["text"]
    return text


def test_it_stores_what_was_typed_and_nothing_that_follows_from_it():
    case = yaml.safe_load(stored(stroke="1,8 m", customer="Test Works", pause="0.5"))
    assert case["document"] == {"customer": "Test Works"}
    assert "title" not in case
    del case["axis"]["masses"]
    assert case["axis"] == {"stroke": "1,8 m", "time": "1.2 s", "pause": "0.5 s"}


@pytest.mark.parametrize(
    ("key", "typed"), [("stroke", "1.8"), ("stroke", "0,9"), ("length", "3"), ("height", "0.08")]
)
def test_a_small_bare_length_is_a_question(key, typed):
    with pytest.raises(InputError, match=f"{key}: .*Did you mean {typed} m"):
        stored(**{key: typed})


@pytest.mark.parametrize(
    ("kind", "values"),
    [
        ("horizontal", {"mass": "25", "stroke": "2.2 m", "customer": "Test Works", "title": "Feeder"}),
        ("lift", {"time": "", "speed": "0.6", "throughput": "8/min", "deflection": "0.5", "pulley": "64"}),
        ("wall", {"product": "SBD20-80", "length": "2500", "hours": "40", "life": "5"}),
        ("xyz", {"drop": "90", "stroke_y": "1 m", "speed": "0.8", "spare": "400", "deflection": "0.5"}),
    ],
)
def test_a_change_of_mind_gives_the_case_that_a_new_enquiry_would(desk, kind, values):
    text = answered(desk, stored(kind), **values)
    assert yaml.safe_load(text) == yaml.safe_load(stored(kind, **values))
    shown = desk.form(text)["enquiry"]
    assert shown["kind"] == kind
    assert all(shown["values"][key].startswith(value) for key, value in values.items())
    back = dict.fromkeys(values, "") | (XYZ if kind == "xyz" else AXIS)
    assert yaml.safe_load(answered(desk, text, **back)) == yaml.safe_load(stored(kind))


def test_one_change_is_one_line_and_comments_stay(desk):
    text = "# For the feeder\nproduct: SBD30-100\naxis:\n  masses: {tool: 3 kg, part: 18 kg}  # weighed\n"
    text += "  stroke: 1.8 m\n  time: 2 s\n"
    assert answered(desk, text, mass="25", stroke="2.2 m") == text.replace("18", "25").replace("1.8", "2.2")
    assert "part: {mass: 18 kg, z: 40 mm}}  # weighed" in answered(desk, text, height="40")


def test_a_field_is_left_out_where_the_axes_differ(desk):
    case = changed(GANTRY, {"gantry.x.speed": "2 m/s", "gantry.y.length": "1.4 m"})
    values = desk.form(as_text(case))["enquiry"]["values"]
    assert (values["length_y"], values["throughput"]) == ("1.4 m", "10/min")
    assert not values.keys() & {"speed", "length_x"}


def test_a_preview_makes_no_file(desk):
    answer = desk.preview("horizontal", AXIS, "en")
    assert answer["verdict"] == "pass"
    assert list(Path().iterdir()) == []


@pytest.mark.parametrize(
    "case",
    [
        GIVEN,
        changed(GIVEN, {"axis.time": None, "axis.cycles_per_hour": "7/min"}),
        changed(GIVEN, {"rules": None, "axis.length": "3.2 m"}),
        changed(GIVEN, {"variants": {"Quick": {"axis.time": "1.6 s"}, "Far": {"axis.stroke": "3 m"}}}),
        GANTRY,
        changed(GANTRY, {"gantry.x.time": "1.3 s", "gantry.z.length": "0.7 m"})
        | {"variants": {"Wide": {"gantry.y.stroke": "1.1 m", "gantry.masses.load.mass": "7 kg"}}},
    ],
)
def test_the_full_cycle_has_the_results_of_the_strokes(desk, case):
    text = desk.as_a_cycle("case.yaml", as_text(case))["text"]
    assert "stroke" not in text
    assert desk.form(text)["enquiry"] is None
    short, long = solved(case), solved(write("case.yaml", text))
    assert short.variants.keys() == long.variants.keys()
    for one, other in zip((short, *short.variants.values()), (long, *long.variants.values()), strict=True):
        assert [check.id for check in one.sheet.checks] == [check.id for check in other.sheet.checks]
        for id, figure in one.results.items():
            assert other.results[id].value == pytest.approx(figure.value, rel=1e-3, abs=1e-4), id


@pytest.mark.parametrize("old", [OLD_AXIS, OLD_GANTRY])
def test_a_case_of_the_earlier_page_is_shortened_with_the_same_results(desk, old):
    assert desk.form(old)["enquiry"] is None
    assert desk.sheet("case.yaml", old, "en")["can_be_shortened"]
    text = desk.shorten("case.yaml", old)["text"]
    assert not any(key in text for key in ("title", "cycle", "start", "offset"))
    assert desk.form(text)["enquiry"]["values"]["mass"] in old
    assert results(write("short.yaml", text)) == pytest.approx(results(write("old.yaml", old)))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("start: 250 mm", "start: 200 mm"),
        ("-1800 mm, time: 1.2 s", "-1800 mm, time: 2 s"),
        ("{dwell", "{name: a, dwell"),
    ],
)
def test_no_shortening_is_offered_that_would_change_the_case(desk, old, new):
    text = OLD_AXIS.replace(old, new)
    assert not desk.sheet("case.yaml", text, "en")["can_be_shortened"]
    with pytest.raises(InputError):
        desk.shorten("case.yaml", text)


def test_the_case_that_the_last_release_stored_is_shortened(desk):
    old = (FIXTURES / "release-0da0b84/project/cases/horizontal-axis-18-kg.yaml").read_text(encoding="utf-8")
    write("cases/old.yaml", old)
    write("catalogue.yaml", (FIXTURES / "release-0da0b84/project/catalogue.yaml").read_text(encoding="utf-8"))
    assert "stroke:" in desk.shorten("cases/old.yaml", old)["text"]


def test_a_title_that_the_user_wrote_stays(desk):
    text = "title: Feeder, 18 kg\n" + OLD_AXIS.partition("\n")[2]
    assert desk.shorten("case.yaml", text)["text"].startswith("title: Feeder, 18 kg\n")


@pytest.mark.parametrize(
    "edits", [{"axis.masses": {"load": "75 kg"}}, {"axis.supports": 2}, {"axis.time": "1.5 s"}]
)
def test_the_verdict_comes_without_the_remedies_and_each_remedy_passes(desk, edits):
    text = as_text(changed(GIVEN, edits))
    quick, whole = (desk.sheet("case.yaml", text, "en", quick=each) for each in (True, False))
    assert (quick["verdict"], quick["unfinished"], quick["remedies"]) == ("fail", True, [])
    assert "No single change" not in quick["html"]
    assert whole["remedies"]
    for remedy in whole["remedies"]:
        mended = desk.remedy("case.yaml", text, remedy["edits"])["text"]
        assert solved(write("case.yaml", mended)).verdict == "pass"


def test_a_variant_is_added_from_the_figures_of_the_case_and_removed(desk):
    text = as_text(ENQUIRY)
    figures = {each["label"]: each for each in desk.sheet("case.yaml", text, "en")["figures"]}
    mass = figures["Masses › load › Mass"]
    assert mass["value"] == "30 kg"
    added = desk.variant("case.yaml", text, "Later: heavy", {mass["path"]: "300 kg"})["text"]
    rows = desk.sheet("case.yaml", added, "en")["variants"]
    assert [(row["name"], row["verdict"]) for row in rows] == [("As asked", "pass"), ("Later: heavy", "fail")]
    for name, changes in [
        ("later: heavy", {"axis.time": "1 s"}),
        ("Same", {}),
        ("Odd", {"axis.time": "1 kg"}),
    ]:
        with pytest.raises(InputError):
            desk.variant("case.yaml", added, name, changes)
    assert desk.variant("case.yaml", added, "Later: heavy", None)["text"] == text
