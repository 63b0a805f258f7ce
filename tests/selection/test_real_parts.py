"""The choice of a motor and a gearbox that can be ordered."""

import pytest
from checked_cases import axis, with_axis
from gantries import gantry
from plain_drive import Job, passing
from support import CASES, assert_recomputes, json_of, notes_of, refusal, results, solved, warnings_of, write

LIFT = with_axis(
    Job(40, 1.2, 0.9, 2, "vertical").case,
    cycle=[each for way in (1.2, -1.2) for each in ({"move": f"{way} m", "speed": "0.9 m/s", "acceleration": "2 m/s2"}, {"dwell": "2 s"})],
)  # fmt: skip
LEVEL = Job(40, 5, 3, 5, pulley=63.66).case
SMALL = Job(10, 1, 1, 2).case
MOTOR = {"inertia": "2 kg·cm²", "rated_torque": "3 Nm", "peak_torque": "9 Nm", "rated_speed": "3000 rpm"}


def chosen(case):
    data = json_of(case)["chosen"]
    return data["motor"], data["gearbox"]


def with_catalogue(case, **kinds):
    return case | {"catalogue": str(write("own.yaml", {"source": "Made up", **kinds}))}


@pytest.mark.parametrize(
    ("case", "names", "figures"),
    [
        (LIFT, ("1FK2104-5AF", "PLE080-10"), (2686, 2.364, 1.444, 7.85)),
        (LEVEL, ("1FK2205-4AF", "PLE080-3"), (2700, 3.916, 1.913, 9.72)),
    ],
)
def test_the_sample_choices(case, names, figures):
    found = results(case)
    assert chosen(case) == names
    ids = ("speed", "torque_peak", "torque_rms", "inertia_ratio")
    assert [found[f"drive.{id}"] for id in ids] == pytest.approx(figures, rel=5e-4)
    for step in json_of(case)["steps"]:
        assert_recomputes(step)


@pytest.mark.parametrize("seed", range(25))
def test_the_choice_and_the_ranked_list_are_those_of_brute_force(seed):
    job = Job.seeded(seed)
    expected, calculation = passing(job), solved(job.case)
    (choice,) = calculation.choices
    ranked = [
        (option.name[0], option.name[2]) for option in choice.passing() if isinstance(option.name[2], str)
    ]
    assert sorted(ranked) == sorted(expected)
    assert ranked[:1] == expected[:1]
    assert expected[:1] == [chosen(job.case)] or (not expected and calculation.verdict == "fail")


def test_the_alternatives_are_a_size_down_that_fails_and_a_size_up_with_its_reserve():
    down, up = json_of(LIFT)["alternatives"]
    assert (down["name"], down["check"]["id"], down["check"]["passed"]) == (
        "1FK2104-4AF, PLE080-12",
        "drive.holding_share",
        False,
    )
    assert down["check"]["utilisation"] == pytest.approx(43.454 * 9.81 * 0.032 / 12 / (0.7 * 1.27))
    assert (up["name"], up["check"]["passed"]) == ("1FK2205-2AF, PLE080-8", True)
    assert solved(LIFT).choices[0].others[1].lost.values["reserve"].number == 40


def test_a_motor_has_its_brake_only_where_it_needs_one():
    for case, inertia in ((LIFT, 0.65e-4), (with_axis(LIFT, mounting="horizontal"), 0.56e-4)):
        given = case | {
            "find": None,
            "drive": case["drive"] | {"motor": "1FK2104-5AF", "gearbox": "PLE080-10"},
        }
        assert solved(given).sheet.givens["drive.motor_inertia"].value.number == pytest.approx(inertia)


def test_a_shaft_that_is_too_thick_fails():
    given = SMALL | {"find": None, "drive": SMALL["drive"] | {"motor": "1FK2104-5AF", "gearbox": "PLE060-10"}}
    assert [check["id"] for check in json_of(given)["checks"] if not check["passed"]] == ["drive.shaft"]


def test_a_given_ratio_or_the_beginning_of_a_name_narrows_the_gearboxes():
    assert chosen(SMALL | {"drive": SMALL["drive"] | {"ratio": 7}})[1].endswith("-7")
    assert chosen(SMALL | {"drive": SMALL["drive"] | {"gearbox": "PLE080"}})[1].startswith("PLE080")


def test_a_screw_needs_no_gearbox_and_its_whirling_is_said_to_be_open():
    data = json_of(Job(40, 2, 0.5, 2).case | {"drive": {"travel_per_rev": "10 mm"}})
    assert (data["chosen"]["gearbox"], data["chosen"]["ratio"]) == (None, 1)
    assert "motor.whirling" in [gap["id"] for gap in data["not_assessed"]]


@pytest.mark.parametrize("rules", [None, "standard"])
def test_of_two_gearboxes_with_one_ratio_the_smaller_wins(folder, rules):
    gearboxes = {
        name: {"ratio": 5, "rated_torque": torque, "peak_torque": torque}
        for name, torque in (("A", "312 Nm"), ("B", "64 Nm"))
    }
    assert chosen(with_catalogue(SMALL, motors={"M": MOTOR}, gearboxes=gearboxes) | {"rules": rules}) == (
        "M",
        "B",
    )


@pytest.mark.parametrize("rules", [None, "standard"])
def test_a_gearbox_that_is_proven_beats_one_without_ratings(folder, rules):
    gearboxes = {"A": {"ratio": 7}, "B": {"ratio": 5, "rated_torque": "8 Nm", "peak_torque": "9 Nm"}}
    assert chosen(with_catalogue(SMALL, motors={"M": MOTOR}, gearboxes=gearboxes) | {"rules": rules}) == (
        "M",
        "B",
    )


def test_the_cheapest_wins_where_the_rules_prefer_that(folder):
    motors = {
        "Light": MOTOR | {"mass": "2 kg", "price": "900 EUR"},
        "Cheap": MOTOR | {"mass": "5 kg", "price": "€ 400"},
    }
    gearboxes = {"PLE080-5": {"price": "300 EUR"}, "PLE080-7": {"price": "290 EUR"}}
    products = {"SBD20-80": {"price": "2000 EUR"}, "SBD30-100": {"price": "900 EUR + 500 EUR/m"}}
    case = with_catalogue(SMALL, motors=motors, gearboxes=gearboxes, products=products)
    case |= {"product": "SBD", "find": ["product", "drive"]}
    lightest, cheapest = json_of(case), json_of(case | {"rules": {"prefer": "price"}})
    assert (lightest["product"], lightest["chosen"]["motor"]) == ("SBD20-80", "Light")
    bought = [(line["name"], line["price"]) for line in cheapest["parts"][:3]]
    assert bought == [("SBD30-100", 900 + 500 * 1.6), ("Cheap", 400), ("PLE080-7", 290)]


def test_prices_in_two_currencies_are_refused(folder):
    write(
        "own.yaml",
        "source: Made up\ngearboxes:\n  PLE080-5: {price: 300 EUR}\n  PLE080-7: {price: 290 GBP}\n",
    )
    message = refusal(SMALL | {"catalogue": "own.yaml"})
    assert message.startswith("own.yaml:4: ") and "in GBP, but that in own.yaml, line 3 is in EUR" in message


def test_a_users_own_description_of_a_part_that_ships_stands_alone(folder):
    own = with_catalogue(
        axis("10 kg", drive={"pulley_diameter": "64 mm", "gearbox": "PLE080-10"}),
        gearboxes={"PLE080-10": {"ratio": 10}},
    )
    assert results(own)["drive.torque_peak"] == pytest.approx(10 * 2 * 0.032 / 10)


def test_without_rules_a_choice_with_little_reserve_is_warned_of():
    case = LIFT | {"rules": None}
    assert chosen(case) == ("SGM7J-04A", None)
    assert "has 0 % reserve on torque, where 20 % is usual" in warnings_of(case)["drive.low_reserve"]


def test_a_pace_stops_at_the_rated_speed_of_a_motor_without_a_curve():
    case = axis("2 kg", (2, 0.2, 0.1), drive={"pulley_diameter": "64 mm", "motor": "SGM7A-15A", "ratio": 10})
    assert results(case | {"find": "pace"})["axis.pace"] == 5.02  # 3000 rpm are 1.005 m/s


@pytest.mark.parametrize("rules", [None, "standard"])
def test_a_gantry_takes_its_motors_from_one_series_and_none_holds_more_than_its_rating(rules):
    case = gantry("drive", z={"product": "SBD20-80", "drive": {"pulley_diameter": "48 mm"}}) | {
        "rules": rules
    }
    assert len({own["motor"][:4] for own in json_of(case)["chosen"].values()}) == 1
    assert "z.drive.holds_too_much" not in notes_of(case)


def test_the_example_gantry_carries_the_drives_that_it_chose():
    calculation = solved(CASES / "pick-and-place.yaml")
    assert calculation.members["z"].choices[0].figures["motor"] == "1FK2203-4AK"
    assert calculation.sheet.givens["z.axis.end_mass"].value.number == pytest.approx(1.97 + 1.1)
