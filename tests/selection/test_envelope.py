"""The payload of a design, and its boundary against the time of a move."""

import math

import pytest
from short_cases import ENQUIRY, GANTRY, GIVEN, changed
from support import beam, failed, json_of, refusal, results, solved

import hepco_calc
from hepco_calc.document.envelope_chart import outline

LIFT = changed(
    GIVEN,
    {"axis.mounting": "vertical", "axis.stroke": "1.2 m", "axis.masses.load.mass": "20 kg", "axis.masses.load.z": "250 mm"}
    | {"drive.motor": "1FK2205-4AF", "drive.gearbox": "PLE080-5"},
)  # fmt: skip
DESIGNS = {"level": GIVEN, "lift": LIFT, "gantry": changed(GANTRY, {"gantry.max_displacement": None, "gantry.y.max_deflection": "0.1 mm"})}  # fmt: skip


def at(case, payload, pace):
    section = "gantry" if "gantry" in case else "axis"
    return changed(
        case, {f"{section}.masses.load.mass": f"{payload:.4f} kg", f"{section}.pace": f"{pace:.5f}"}
    )


def limits_broken(case):
    """A throughput is a demand on the pace, and no limit of the parts."""
    return [id for id in failed(case) if not id.endswith(".cycle_time")]


def test_the_payload_of_an_axis_is_what_its_inertia_ratio_allows():
    most = (10 * 0.56e-4 - 0.654e-4) * 10**2 / 0.032**2 - 3.454
    assert results(GIVEN | {"find": "mass"})["axis.payload"] == math.floor(10 * most) / 10


@pytest.mark.parametrize("name", DESIGNS)
def test_a_tenth_of_a_kilogram_over_the_payload_fails(name):
    found = results(DESIGNS[name] | {"find": "mass"})
    payload = found.get("axis.payload") or found["gantry.payload"]
    assert [solved(at(DESIGNS[name], payload + more, 1)).verdict for more in (0, 0.1)] == ["pass", "fail"]


@pytest.mark.parametrize("name", ["level", "lift", pytest.param("gantry", marks=pytest.mark.slow)])
def test_points_just_inside_pass_and_those_just_outside_fail_on_the_named_check(name):
    case = DESIGNS[name]
    envelope = json_of(case | {"envelope": True})["envelope"]
    assert len(envelope["points"]) >= 7
    for point in envelope["points"]:
        assert limits_broken(at(case, 0.999 * point["payload"], point["pace"])) == []
        assert point["check"] in limits_broken(at(case, 1.02 * point["payload"], point["pace"]))
    quickest = envelope["points"][0]
    assert envelope["quickest_check"] in limits_broken(at(case, quickest["payload"], 1.02 * quickest["pace"]))


@pytest.mark.parametrize(
    "case", [LIFT, changed(GIVEN, {"drive": None, "axis.masses.load.z": "300 mm", "axis.time": "6 s"})]
)
def test_the_line_between_two_points_promises_no_more_than_passes(case):
    envelope = solved(case | {"envelope": True}).envelope
    for _, (time, payload) in outline(envelope)[3::6]:
        assert limits_broken(at(case, 0.995 * payload, envelope.duty[0] / time)) == []


def test_it_is_that_of_the_chosen_parts():
    sought, given = (json_of(case | {"envelope": True})["envelope"] for case in (ENQUIRY, GIVEN))
    assert sought == given
    assert given["duty"] == {"time": pytest.approx(2), "payload": 30}
    assert given["points"][0]["time"] == pytest.approx(1.5 * 2.5 / (6000 / 600 * math.pi * 0.064), rel=0.02)


def test_the_chart_marks_the_duty_and_names_each_stretch():
    html = hepco_calc.render(solved(GIVEN | {"envelope": True}), format="html").decode()
    chart = " ".join(html.split("Payload against move time", 1)[1].split("</svg>")[0].split())
    for words in ("30.0 kg in 2.00 s", "Motor speed", "Inertia ratio"):
        assert words in chart


def test_a_case_without_masses_has_none():
    assert "Remove" in refusal(beam() | {"envelope": True})
