"""Guide life against a second model, written with cross products."""

import math

import numpy as np
import pytest
from random_cases import random_case
from support import json_of, life, notes_of, results

RATINGS = np.array([52_100, 52_100, 639, 755, 755])
GRAVITY = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}


def number(text):
    return float(str(text).split()[0]) if text else 0.0


def by_vectors(keys):
    motion = keys["motion"]
    stroke, speed, up = (
        number(motion["stroke"]) / 1000,
        number(motion["speed"]),
        number(motion["acceleration"]),
    )
    down = number(motion["deceleration"]) or up
    speed = min(speed, math.sqrt(stroke / (0.5 / up + 0.5 / down)))
    cruise = stroke - speed**2 / 2 / up - speed**2 / 2 / down
    ramps = [(up, speed / up, speed**2 / 2 / up), (-down, speed / down, speed**2 / 2 / down)]
    phases = ramps + [(0, cruise / speed, cruise)] * (cruise > 1e-9 * stroke)
    phases += [(-rate, time, distance) for rate, time, distance in phases]

    def arm(point):
        return np.array([number(point.get(axis)) for axis in "xyz"]) / 1000 + (0, 0, 0.0665)

    factors = []
    for rate, _, _ in phases:
        inertial = number(keys["mass"]) * (9.81 * np.array(GRAVITY[keys["mounting"]]) - (rate, 0, 0))
        bodies = [(arm(keys["offset"]), inertial)]
        bodies += [
            (arm(each), np.array([number(each.get(f"F{axis}")) for axis in "xyz"])) for each in keys["forces"]
        ]
        force, moment = sum(force for _, force in bodies), sum(np.cross(*body) for body in bodies)
        factors.append(sum(np.abs([force[2], force[1], *moment]) / RATINGS))
    _, times, distances = zip(*phases, strict=True)
    mean = np.average(
        np.array(factors) ** 3, weights=times if keys["weighting"] == "time" else distances
    ) ** (1 / 3)
    kilometres = 50 / (mean * keys["fv"]) ** 3
    hours = kilometres / (3.6 * sum(distances) / sum(times))
    weeks = hours / (number(keys["duty"]) / 100 * keys["hours_per_week"])
    return {
        "load_factor": mean,
        "load_factor_peak": max(factors),
        "distance": kilometres,
        "hours": hours,
        "weeks": weeks,
        "years": weeks * 7 / 365.25,
    }


@pytest.mark.parametrize("seed", range(80))
def test_random_case(seed):
    keys = random_case(seed)["life"]
    data, expected = json_of(life(**keys)), by_vectors(keys)
    assert {key: data["results"][f"life.{key}"]["value"] for key in expected} == pytest.approx(
        expected, rel=1e-9
    )
    amount, unit = keys["required"].split()
    reached = expected[{"years": "years", "h": "hours", "km": "distance", "weeks": "weeks"}[unit]]
    assert [check["utilisation"] for check in data["checks"]] == pytest.approx(
        [expected["load_factor_peak"] / 0.2, float(amount) / reached]
    )


PHASES = [
    {"L1": "-5210 N", "distance": "1 m", "time": "3 s"},
    {"M": "151 N·m", "distance": "3 m", "time": "1 s"},
]


@pytest.mark.parametrize(
    ("weighting", "cube"), [("time", 0.001 * 0.75 + 0.008 * 0.25), ("distance", 0.001 * 0.25 + 0.008 * 0.75)]
)
def test_known_phases(weighting, cube):
    data = json_of(life(phases=PHASES, weighting=weighting, fv=2))
    assert data["results"]["life.distance"]["value"] == pytest.approx(50 / 8 / cube)
    assert data["results"]["life.hours"]["value"] == pytest.approx(50 / 8 / cube / 3.6)
    assert data["verdict"] == "pass"  # a load factor of exactly 0.2 is allowed


def test_the_limit_holds_for_every_phase():
    data = json_of(life(phases=[{"L1": "11 kN", "time": "0.01 s"}, {"L1": "1 kN", "time": "10 s"}]))
    assert data["results"]["life.load_factor"]["value"] < 0.03
    assert data["verdict"] == "fail"
    assert [note["id"] for note in data["notes"] if note["level"] == "warning"] == ["life.overloaded"]


@pytest.mark.parametrize(
    ("speed", "fv", "warns"),
    [
        ("15 m/min", 1, False),
        ("15.1 m/min", 1.4, True),
        ("1 m/s", 1.5, False),
        ("61 m/min", 1.9, True),
        ("5 m/s", None, False),
    ],
)
def test_fv_bands(speed, fv, warns):
    assert ("life.fv_low" in notes_of(life(mass="9 kg", motion={"speed": speed}, fv=fv))) is warns


@pytest.mark.parametrize(("stroke", "triangular"), [("0.5 m", True), ("2 m", False), ("3 m", False)])
def test_triangular_profile_has_a_note_and_its_own_peak_for_the_band(stroke, triangular):
    notes = notes_of(
        life(mass="9 kg", motion={"stroke": stroke, "speed": "2 m/s", "acceleration": "2 m/s2"}, fv=1.5)
    )
    assert ("life.triangular" in notes) is triangular
    assert ("life.fv_low" in notes) is not triangular


@pytest.mark.parametrize("loads", [{"mass": "0 kg"}, {"mass": "10 kg", "forces": [{"Fz": "98.1 N"}]}])
def test_no_load_is_not_limited_by_fatigue(loads):
    data = json_of(
        life(**loads, motion={"speed": "1 m/s"}, duty="50 %", hours_per_week=40, required="5 years")
    )
    assert [
        data["results"][f"life.{key}"]["value"] for key in ("distance", "years", "distance_per_week")
    ] == [None, None, 72]
    assert data["verdict"] == "pass"


def test_no_weeks_without_a_duty():
    assert "life.weeks" not in results(life(mass="9 kg", motion={"speed": "1 m/s"}))
