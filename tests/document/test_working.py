"""The working reads as a hand calculation: short lines, and tables that add up."""

import re
from decimal import Decimal

import pytest
from gantries import gantry
from lxml import etree
from stepped_axis import random_axis
from support import CASES, solved

import hepco_calc

EXAMPLES = sorted(CASES.glob("*.yaml"))
RAISED = str.maketrans("²³⁴", "234")


def page_of(case):
    return etree.HTML(hepco_calc.render(solved(case), format="html").decode().partition("</head>")[2])


def text(node):
    """With 10⁶ as e6, as Python reads it."""
    markup = etree.tostring(node, encoding="unicode", with_tail=False)
    markup = re.sub(r"\s×\s10<sup>(.*?)</sup>", r"e\1", markup)
    return re.sub(r"<[^>]*>|[\u202f]", "", markup).replace("−", "-").strip()


def rows_of(table):
    return [[text(cell) for cell in row] for row in table.iter("tr")]


@pytest.mark.slow
@pytest.mark.parametrize("case", [*EXAMPLES, *map(random_axis, range(12)), gantry(emergency_stop="6 m/s2")])
def test_no_equation_takes_more_than_two_lines_and_every_table_adds_up(case):
    page = page_of(case)
    for maths in page.xpath("//div[contains(@class, 'maths')]"):
        assert len(maths.xpath("div[contains(@class, 'more')]")) <= 1, text(maths)
        assert not maths.xpath("div") or "whole" in maths.get("class")
    for table in page.xpath("//table[.//tr[@class='total'][count(th) > 1]]"):
        _, *rows, totals = rows_of(table)
        for column, total in enumerate(totals[1:], 1):
            cells = [Decimal(row[column]) for row in rows if total and row[column] != "–"]
            rounding = sum(Decimal(10) ** each.as_tuple().exponent for each in [*cells, Decimal(total or 0)])
            assert not total or abs(sum(cells) - Decimal(total)) <= rounding + Decimal("0.005") * abs(
                sum(cells)
            )


def test_each_term_of_a_long_sum_recomputes():
    (table,) = page_of(CASES / "enquiry.yaml").xpath("//table[thead//th[starts-with(., 'Terms of')]]")
    _, *rows, _ = rows_of(table)
    largest = max(abs(float(value)) for _, value in rows)
    assert (
        len(rows) == 5
    )  # the moment and the shear force at the support, own weight, the load and its couple
    for words, value in rows:
        numbers = re.sub("([²³⁴])", r"**\1", words.partition("=")[2]).translate(RAISED).replace("×", "*")
        assert eval(numbers) == pytest.approx(float(value), abs=1e-3 * largest)


def test_the_loads_of_many_masses_are_a_table():
    masses = {
        name: {"mass": f"{kg} kg", "x": f"{mm} mm"}
        for name, kg, mm in zip("abc", (10, 20, 30), (100, -50, 200), strict=True)
    }
    cycle = [{"move": f"{way} m", "speed": "1 m/s", "acceleration": "2 m/s2"} for way in (1, -1)]
    page = page_of({"product": "SBD30-100", "axis": {"masses": masses, "cycle": cycle}})
    (table,) = page.xpath("//table[thead//th[starts-with(., 'Mass or force')]][.//tr[@class='total']]")
    heading, *rows, _ = rows_of(table)
    pitch = [float(row[heading.index("M (N·m)")]) for row in rows]
    # m (9.81 x + 2 × 0.0665), with the guide 66.5 mm under the carriage top
    assert pitch == pytest.approx([11.14, -7.15, 62.85], abs=0.06)


def test_equal_phases_share_a_row_and_the_proofs_follow_the_conclusion():
    page = page_of(CASES / "enquiry.yaml")
    guide = page.xpath("//table[thead//th[starts-with(., 'Phase')]]")[0]
    assert [row[0] for row in rows_of(guide)[1:]] == ["1a, 3d", "1c, 2, 3c", "1d, 3a", "Total"]
    before, _, annex = text(page).rpartition("Conclusion")
    for words in ("Macaulay", "Dunkerley", "balance the loads", "Nearest alternatives"):
        assert (words in before, words in annex) == (False, True)


def test_a_gantry_explains_a_step_once():
    assert text(page_of(CASES / "pick-and-place.yaml")).count("The L10 life is the distance") == 1
