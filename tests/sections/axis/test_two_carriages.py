"""Two carriages on a unit and four under a table, against THK's example, statics by hand and anaStruct."""

import numpy as np
import pytest
from checked_cases import TWO_CARRIAGES, axis, span, with_axis
from finite_elements import Mesh, analysed
from support import CASES, assert_recomputes, json_of, refusal, results

STIFFNESS = 68_000 * 3.7e6
LEVEL = axis(
    {"mass": "60 kg", "x": "150 mm"}, (1, 0.01, 1e-4), **span(2, 0.5), carriages="400 mm", self_weight="none"
)
FRONT, BACK = 588.6 * (0.5 + 150 / 400), 588.6 * (0.5 - 150 / 400)


def test_the_published_table_on_four_carriages():
    """THK prints 7958.9 N and 20 600 km, with g = 9.8 m/s²."""
    found = results(CASES / "axis-table.yaml")
    assert found["life.carriage_load"] == pytest.approx(7964, abs=0.5)
    assert found["life.distance"] == pytest.approx(20_611, abs=1)


def test_pitch_and_yaw_become_forces_and_roll_is_shared():
    direct = 588.6 / 2 + (588.6 * 150 + 60 * 4 * 266.5) / 400
    sideways, roll = 60 * 4 * 40 / 400, 588.6 * 0.04 / 2
    found = results(TWO_CARRIAGES)
    assert found["life.carriage_load"] == pytest.approx(direct + sideways)
    assert found["life.load_factor_peak"] == pytest.approx((direct + sideways) / 52_100 + roll / 639)


def test_the_beam_takes_both_carriages():
    def sag(middle):
        loads = [(middle + 200, FRONT), (middle - 200, BACK)]
        deflections = analysed(2000, STIFFNESS, {0: False, 2000: False}, loads, places=range(905, 1100, 10))[
            0
        ]
        return max(map(abs, deflections.values()))

    found = results(LEVEL)
    assert found["beam.deflection"] == pytest.approx(max(map(sag, range(800, 920, 20))), rel=1e-3)
    assert found["beam.fixing.2.push"] == pytest.approx(588.6 * 1650 / 2000, rel=1e-3)


def test_each_carriage_vibrates_with_half_the_load():
    case = with_axis(LEVEL, self_weight=None)
    line = (15.7 * 2 + 12.2) / 2
    expected = Mesh(2, STIFFNESS / 1e6, {0: False, 2: False}, [0.8, 1.2]).frequency(
        lambda _: line, [(0.8, 30), (1.2, 30)]
    )
    assert results(case)["beam.frequency"] == pytest.approx(expected, rel=0.01)


def test_a_cantilever_lies_on_its_two_carriages():
    """An overhang a beyond a span c deflects by P a² (a + c) / 3 E I."""
    case = axis(
        "20 kg",
        (0.4, 1, 2),
        moving="body",
        length="1.2 m",
        start="0.4 m",
        carriages="300 mm",
        self_weight="none",
    )
    case["axis"]["masses"]["load"] = {"mass": "20 kg", "z": "-66.5 mm"}
    assert results(case)["beam.deflection"] == pytest.approx(196.2 * 650**2 * 950 / (3 * STIFFNESS))


def test_the_load_moves_with_the_plate_on_its_two_carriages():
    def moved(middle):
        loads = [(middle + 200, FRONT), (middle - 200, BACK)]
        sags = analysed(2000, STIFFNESS, {0: False, 2000: False}, loads)[0]
        slope = (sags[middle + 200] - sags[middle - 200]) / 400
        return np.hypot(sags[middle - 200] + 350 * slope, 66.5 * slope)

    assert results(LEVEL)["axis.displacement"] == pytest.approx(
        max(map(moved, range(800, 920, 20))), rel=1e-3
    )


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"pair": "0.5 m", "mounting": "wall"},
        {"moving": "body", "supports": None, "emergency_stop": "9 m/s2"},
    ],
)
def test_every_line_can_be_recomputed(keys):
    steps = json_of(with_axis(TWO_CARRIAGES, **keys))["steps"]
    assert len({step["id"] for step in steps}) == len(steps)
    for step in steps:
        assert_recomputes(step)


def test_both_carriages_must_stay_on_the_unit():
    assert 'set "start" between 200 mm and 800 mm' in refusal(with_axis(TWO_CARRIAGES, start="100 mm"))
