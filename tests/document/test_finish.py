"""What would make a right sheet look careless."""

import collections
import math
import re
from itertools import pairwise

import pytest
import tinyhtml5
import yaml
from stepped_axis import random_axis
from support import CASES, LANGUAGES, beam, page_texts, solved, write

import hepco_calc
from hepco_calc.document import pdf
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.engine.units import compatible
from hepco_calc.publishing.preparation import sheet_publication

TYPESETTER = Typesetter(Brand())


def markups_of(case, language="en"):
    return TYPESETTER.set(sheet_publication(solved(case)), language)


def pushed_down(case, language, millimetres):
    """The pages, with everything so much lower, so that they end in other places."""
    markups = markups_of(case, language)
    style = pdf.engine().CSS(string=f"{markups.css} .band {{ margin-top: {millimetres}mm }}")
    document = pdf.engine().HTML(string=markups.html)
    return document.render(pdf.font_configuration(), stylesheets=[style]).pages


@pytest.mark.slow
@pytest.mark.parametrize("step", range(12))
def test_wherever_pages_end_no_two_rows_stand_alone_and_the_last_page_is_more_than_a_few_lines(step):
    name = ("axis-lift", "life-3-accelerating")[step % 2]
    pages = pushed_down(CASES / f"{name}.yaml", LANGUAGES[step % 3], 13 * step)
    rows = collections.defaultdict(collections.Counter)
    for number, page in enumerate(pages):
        for box in page._page_box.descendants():
            if type(box).__name__ == "TableRowGroupBox" and box.element_tag == "tbody":
                rows[box.element][number] += len(box.children)
    assert rows
    assert all(min(parts.values()) >= 3 for parts in rows.values() if len(parts) > 1)
    last = pages[-1]._page_box
    assert last.children[0].children[0].height > last.height / 7


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["axis-lift", "gantry-x", "gantry-z", "axis-catalogue", "beam-overhang", "pick-and-place"]
)
def test_a_symbol_has_one_meaning(name):
    whole = solved(CASES / f"{name}.yaml")
    for calculation in whole.members.values() or [whole]:
        units, steps = collections.defaultdict(set), collections.defaultdict(set)
        for solution in calculation.solutions.values():
            for step in solution.sheet.steps:
                units[step.symbol].add(step.value.unit)
                steps[step.symbol].add(step.id.rpartition(".")[2])
                for operand, value in step.operands.items() if not step.tabled else ():
                    units[step.aliases.get(operand, operand)].add(value.unit)
            for column in (each for _, table in solution.tables for each in table.filled):
                units[column.symbol].add(column.unit)
        mixed = {
            symbol for symbol, own in units.items() if not all(compatible(*pair) for pair in pairwise(own))
        }
        assert {each for each in mixed if not each.isdigit()} == set()
        assert steps["M"] <= {"M"}  # the pitch moment, and no bending moment
        assert len(units["s"]) <= 1  # the distance of a move, and not the place of the carriage


def crosses(one, other):
    def side(line, point):
        (x, y), (far_x, far_y) = line
        return ((far_x - x) * (point[1] - y) - (far_y - y) * (point[0] - x)) / (math.dist(*line) or 1)

    return all(
        side(a, b[0]) * side(a, b[1]) < -1 and min(abs(side(a, end)) for end in b) > 1
        for a, b in ((one, other), (other, one))
    )


@pytest.mark.parametrize(
    "case",
    [CASES / "axis-lift.yaml", CASES / "gantry-z.yaml", *map(random_axis, range(4))],
    ids=list("abcdef"),
)
@pytest.mark.slow
def test_no_leader_crosses_a_dimension(case):
    drawing = next(tinyhtml5.parse(markups_of(case, "fr").html).iter("{http://www.w3.org/2000/svg}svg"))
    lines = collections.defaultdict(list)
    for path in drawing:
        points = [tuple(map(float, each)) for each in re.findall(r"([\d.]+),([\d.]+)", path.get("d", ""))]
        if len(points) == 2:
            lines[path.get("stroke-width")].append(points)
    assert lines["0.5"]
    assert [(one, other) for one in lines["0.3"] for other in lines["0.5"] if crosses(one, other)] == []


def test_a_utilisation_far_over_the_limit_is_not_written_out():
    calculation = solved(beam(max_deflection="0.0001 mm"))
    assert calculation.sheet.governing.utilisation > 10
    for brief, shown in ((False, "&gt; 999 %"), (True, "&lt; −999 %")):
        body = hepco_calc.render(calculation, format="html", brief=brief).decode().partition("<body")[2]
        text = re.sub(r"\s", " ", re.sub("<[^>]*>", "|", body))
        assert shown in text
        assert not re.search(r"\d ?\d{3} %", text)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["beam-overhang", "life-3-accelerating"])
def test_a_last_page_has_the_conclusion_and_not_only_its_notes(name):
    assert "Conclusion" in page_texts(hepco_calc.render(solved(CASES / f"{name}.yaml"), "fr"))[-1]


@pytest.mark.slow
def test_a_long_answer_is_set_tighter_so_that_its_last_sentence_is_on_page_one(folder):
    case = yaml.safe_load((CASES / "pick-and-place.yaml").read_text(encoding="utf-8"))
    case["title"] = "Portaal voor het overzetten van volle dozen van de aanvoerband naar de pallet"
    case["gantry"]["emergency_stop"] = "6 m/s²"
    brand = write("brand.yaml", "name: Test Drives")
    first = page_texts(hepco_calc.render(solved(case), "nl", brand=brand, brief=True))[0]
    assert re.search("Te bevestigen.*Niet meegenomen: .*[.]", first)
