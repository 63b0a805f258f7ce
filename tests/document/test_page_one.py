"""Page one, its reservations, and the length of the sheet."""

import html
import re

import pytest
import yaml
from checked_cases import axis, span, with_axis
from support import CASES, FIXTURES, LANGUAGES, beam, json_of, page_texts, solved, write

import hepco_calc

ENQUIRY = yaml.safe_load((CASES / "enquiry.yaml").read_text(encoding="utf-8"))
LIFT = with_axis(
    ENQUIRY,
    mounting="vertical",
    masses={"load": {"mass": "25 kg", "z": "120 mm"}},
    stroke="1.2 m",
    time="1.5 s",
    pause="2 s",
)
KNOWN = axis(
    "20 kg",
    drive={
        "pulley_diameter": "64 mm", "moving_mass": "2 kg", "friction": 0.02, "drag": "30 N", "inertia": "2 kg·cm²",
        "max_force": "900 N", "max_inertia_ratio": 10, "motor": "1FK2104-5AK", "gearbox": "PLE080-10",
    },
    **span(1.6),
)  # fmt: skip


def html_of(case, language="en", **options):
    return hepco_calc.render(solved(case), language, format="html", **options).decode().partition("<body")[2]


def answer_of(case):
    markup = html_of(case).partition('<section class="answer">')[2].partition("</section>")[0]
    return " ".join(html.unescape(re.sub(r"<svg.*?</svg>|<[^>]*>", " ", markup, flags=re.DOTALL)).split())


@pytest.mark.parametrize(
    "case", [ENQUIRY, LIFT, CASES / "pick-and-place.yaml"], ids=["level", "lift", "gantry"]
)
def test_a_sound_enquiry_has_two_reservations_and_the_json_keeps_every_note(case):
    data = json_of(case)
    ids = [each["id"] for each in (*data["notes"], *data["not_assessed"])]
    assert len(data["reservations"]) == 2
    assert set(data["reservations"]) < set(ids)
    assert any(id.endswith("axis.emergency_stop") for id in ids)
    assert re.search("Not covered: emergency stop(,| and) bending stress", answer_of(case))


def test_a_design_whose_figures_are_all_known_gets_a_plain_pass():
    assert json_of(KNOWN)["reservations"] == []
    assert answer_of(KNOWN).startswith("Pass Cycle time")
    assert "Without a limit: deflection" in html_of(KNOWN)


def test_the_warning_of_a_falling_axis_comes_first():
    case = axis("5 kg", (4, 6, 10), mounting="vertical", forces=[], pair="2 mm")
    assert len(json_of(case)["reservations"]) > 2
    assert json_of(case)["reservations"][0] == "axis.falls"
    assert re.search("Warning. (.*?)[.]", answer_of(case))[1] == "Without power this axis would fall"


@pytest.mark.parametrize(("metres", "counted"), [(2, []), (6, ["beam.deflection"])])
def test_a_deflection_without_a_limit_counts_beyond_a_thousandth_of_the_span(metres, counted):
    """1000 N bends 2 m of HB25 by 0.06 mm. 6 m of HB25C bends by 70 mm under 250 kg."""
    case = beam() if metres == 2 else beam("HB25C", span="6 m", load="250 kg")
    assert json_of(case)["reservations"] == counted


@pytest.mark.parametrize("name", ["enquiry", "pick-and-place"])
def test_page_one_is_the_same_after_freeze(run, name):
    path = write("a.yaml", (CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    before = answer_of(path)
    assert run("freeze", path).status == 0
    assert answer_of(path) == before


def test_figures_are_such_as_an_engineer_would_say():
    light = answer_of(axis("0.1 kg", hours_per_week=40, required="5 years"))
    assert "over 100 years ≥ 5 years" in light
    heavy = answer_of(axis("900 kg", hours_per_week=40, required="5 years"))
    assert "must reach 5 years" in heavy
    assert not re.search(r"by [\d ]{4,} %|∞", light + heavy)
    # 1.875 m/s on a pulley of 64 mm, times 10, is 5595.3 rpm.
    just_over = ENQUIRY | {"find": None, "product": "SBD30-100"}
    just_over["drive"] = {"pulley_diameter": "64 mm", "ratio": 10, "motor": {"max_speed": "5595 rpm"}}
    assert "> 100 % Fail" in answer_of(with_axis(just_over, max_deflection=None))


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_lift_takes_five_pages_and_its_brief_one(language):
    calculation = solved(LIFT)
    assert len(page_texts(hepco_calc.render(calculation, language))) <= 5
    assert len(page_texts(hepco_calc.render(calculation, language, brief=True))) == 1


@pytest.mark.parametrize(("name", "most"), [("enquiry", 250), ("pick-and-place", 330)])
def test_page_one_has_few_words(name, most):
    assert (
        len(re.findall(r"[^\W\d]{2,}", answer_of(CASES / f"{name}.yaml"))) < most - 30
    )  # for the title and footer


def test_pass_and_fail_keep_their_colours_under_a_red_brand(folder):
    brand = write("brand.yaml", "accent: '#cc0000'")
    css = hepco_calc.render(solved(beam()), format="html", brand=brand).decode()
    assert re.search(r"\.verdict\.pass {[^}]*background: #fff; color: #1d6b3a", css)
    assert re.search(r"\.verdict\.fail {[^}]*background: #a3161c; color: #fff", css)


def test_the_terminal_prints_the_answer_before_the_working(run):
    out = run(
        "solve",
        write("a.yaml", with_axis(KNOWN, mounting="vertical") | {"drive": {"pulley_diameter": "64 mm"}}),
    ).out
    places = [
        out.index(words) for words in ("Pass", "Warning.", "HepcoMotion SBD30-100", "≤", "Mounting", "L_10 =")
    ]
    assert places == sorted(places)


@pytest.mark.slow
@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize("files", ["*", "calculation", "brief", "choice", "working"])
def test_a_brands_copy_of_a_released_template_still_gives_a_sheet_that_verifies(run, folder, files, brief):
    for path in (FIXTURES / "templates-0da0b84").glob(f"{files}.html"):
        write(f"own/{path.name}", path.read_text(encoding="utf-8"))
    case = CASES / ("pick-and-place.yaml" if files == "*" else "enquiry.yaml")
    pdf = hepco_calc.render(solved(case), brand=write("brand.yaml", "templates: own"), brief=brief)
    (folder / "a.pdf").write_bytes(pdf)
    assert run("verify", "a.pdf").status == 0
    assert "allowance" in page_texts(pdf)[0].lower() + page_texts(pdf)[-1 if brief else 1].lower()
