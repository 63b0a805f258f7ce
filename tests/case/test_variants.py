"""Variants of a design, beside it on one sheet."""

import pytest
from short_cases import ENQUIRY, GANTRY, GIVEN, changed
from support import beam, json_of, page_texts, refusal, solved, write

import hepco_calc

VARIANTS = {
    "Load +20 %": {"axis.masses.load.mass": "36 kg"},
    "Faster": {"axis.time": "1.6 s"},
    "Faster, with its own drive": {"axis.time": "1.6 s", "find": "drive"},
}
CASE = ENQUIRY | {"variants": VARIANTS}


def figures(answer):
    return {id: figure["value"] for id, figure in answer["results"].items()}


def test_a_variant_keeps_the_parts_of_the_base_unless_it_has_its_own_find():
    answer = json_of(CASE)
    heavier, faster, afresh = answer["variants"].values()
    assert answer["verdict"] == "pass"
    assert [each["verdict"] for each in (heavier, faster, afresh)] == ["pass", "fail", "pass"]
    assert heavier["chosen"]["motor"] == faster["chosen"]["motor"] == answer["chosen"]["motor"]
    assert figures(faster) == pytest.approx(figures(json_of(changed(GIVEN, VARIANTS["Faster"]))))
    typed_in = json_of(changed(ENQUIRY, VARIANTS["Faster"]))
    assert afresh["checks"] == typed_in["checks"]
    assert figures(answer) == figures(json_of(ENQUIRY))


@pytest.mark.parametrize(
    ("case", "edits"),
    [
        (GIVEN, {"axis.stroke": "3 m"}),
        (GIVEN, {"axis.time": None, "axis.speed": "1 m/s"}),
        (GIVEN, {"axis.masses.tool": {"mass": "4 kg", "z": "200 mm"}}),
        (GANTRY, {"gantry.y.stroke": "1.2 m"}),
        (beam(), {"beam.span": "3 m"}),
    ],
)
def test_a_variant_is_the_case_with_its_edits_typed_in(case, edits):
    variant = json_of(case | {"variants": {"Other": edits}})["variants"]["Other"]
    assert figures(variant) == pytest.approx(figures(json_of(changed(case, edits))))


@pytest.mark.parametrize(
    ("variants", "words"),
    [
        ({"A": {"axis.tme": "1 s"}}, "Did you mean time?"),
        ({"A": {"axis.masses.laod.mass": "1 kg"}}, "Did you mean load?"),
        ({"A": {"axis.time": "fast"}}, "fast"),
        ({"A": {"axis.speed": "0.1 m/s"}}, "too low"),
        ({"A": {"title": "Other"}}, "holds for the whole document"),
        ({"A": {}}, "changes nothing"),
        ({f"V{n}": {"axis.time": f"{n + 2} s"} for n in range(13)}, "at most 12"),
    ],
)
def test_a_variant_that_is_at_fault_is_refused_at_its_line(folder, variants, words):
    said = refusal(write("case.yaml", GIVEN | {"variants": variants}))
    line = (folder / "case.yaml").read_text().splitlines().index("variants:") + 1
    assert words in said
    assert int(said.split(":")[1]) >= line


def test_the_name_of_a_variant_stays_text():
    case = GIVEN | {"variants": {"<b>&": {"axis.time": "3 s"}}}
    assert "&lt;b&gt;&amp;" in hepco_calc.render(solved(case), format="html").decode()


@pytest.mark.slow
@pytest.mark.parametrize("options", [(), ("--brief",)])
def test_they_stand_side_by_side_and_the_record_covers_them(run, folder, options):
    assert run("build", write("case.yaml", CASE), *options).status == 0
    (pdf,) = (folder / "output").glob("*.pdf")
    text = " ".join(page_texts(pdf)[:2])
    assert "Among the variants: “Faster”." in page_texts(pdf)[0]
    assert "Load +20 % mass 36 kg The same" in text
    assert "Faster time 1.6 s The same Motor speed 117 % Fail" in text
    assert run("verify", pdf).status == 0
    other = write("other.yaml", changed(CASE, {"variants.Faster": {"axis.time": "1.5 s"}}))
    assert "variants.Faster" in run("diff", pdf, other).out
