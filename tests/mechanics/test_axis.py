"""The mechanics of an axis against hand calculations. No sheet is involved."""

import math

import pytest

from hepco_calc.mechanics.beams.carriage import Carriage
from hepco_calc.mechanics.beams.displacement import greatest_displacement
from hepco_calc.mechanics.beams.fixings import fixing_loads
from hepco_calc.mechanics.beams.frequency import carried_mass, lowest_mode
from hepco_calc.mechanics.beams.planes import Bending, planes_of
from hepco_calc.mechanics.beams.sag import Sag
from hepco_calc.mechanics.beams.statics import Frame, Support
from hepco_calc.mechanics.beams.twist import worst_twisting
from hepco_calc.mechanics.beams.vibration import Spread, hertz
from hepco_calc.mechanics.carriage_loads import Body, LoadModel, State
from hepco_calc.mechanics.gantry.directions import Basis
from hepco_calc.mechanics.gantry.timing import edges_of_move
from hepco_calc.mechanics.guide.cycle_duty import LoadedGuide
from hepco_calc.mechanics.guide.life import CycleUse, LifeLaw, guide_life
from hepco_calc.mechanics.loaded_axis import LoadedAxis
from hepco_calc.mechanics.motion.move import MoveRequest, plan_move
from hepco_calc.mechanics.motion.phases import Phase

GRAVITY = {"x": 0.0, "y": 0.0, "z": -10.0}
SPAN, STIFFNESS = 2000.0, 2e11  # mm, N·mm²
ON_ITS_ENDS = Frame(SPAN, (Support(0.0, False), Support(SPAN, False)))
STANDING = Phase("dwell", 0, (1,), (0.0, 0.0))


def move(distance, **figures):
    return plan_move(MoveRequest(distance, **figures))


def crossing(body):
    """A mass that crosses the whole span at a steady speed."""
    phase = Phase("cruise", 1, (1,), (0.0, SPAN), 2.0, (1.0, 1.0), 0.0, 1)
    return LoadedAxis(LoadModel({1: body}, GRAVITY), SPAN, [phase], [STANDING], [1])


def bending_of(axis):
    return Bending(axis, ON_ITS_ENDS, planes_of("horizontal")[:1], [0.0])


@pytest.mark.parametrize(
    ("distance", "figures", "profile", "speed", "time"),
    [
        (3, {"speed": 2, "acceleration": 4}, "trapezium", 2, 3 / 2 + 2 / 4),
        (1, {"speed": 9, "acceleration": 4}, "triangle", 2, 1),
        (2, {"time": 3}, "thirds", 1, 3),
        (3, {"speed": 2, "acceleration": 4, "jerk": 40}, "s_curve", 2, 3 / 2 + 2 / 4 + 4 / 40),
        (3, {"speed": 2, "acceleration": 4, "pace": 0.5}, "trapezium", 1, 4),
    ],
)
def test_a_move(distance, figures, profile, speed, time):
    planned = move(distance, **figures)
    assert (planned.profile, planned.top_speed, planned.time) == (
        profile,
        pytest.approx(speed),
        pytest.approx(time),
    )


def test_the_loads_of_a_raised_mass_that_accelerates():
    model = LoadModel({1: Body(mass=20, y=50, h=100)}, GRAVITY)
    loads = model.on(State(Phase("accelerate", 1, (1,), (0.0, 1.0), acceleration=3.0)))
    assert loads._asdict() == pytest.approx(
        {"F_x": -60, "F_y": 0, "F_z": -200, "M_s": -10, "M": -6, "M_v": 3}
    )


def test_a_pair_shares_a_mass_by_the_lever_rule():
    model = LoadModel({1: Body(mass=20, y=100)}, GRAVITY, pair=400)
    assert [model.on(State(STANDING, side)).F_z for side in (1, -1)] == pytest.approx([-150, -50])


def test_the_duty_and_the_life_of_a_guide():
    """Each ramp adds 8 N·m to the weight. The ramps take half the time."""
    model = LoadModel({1: Body(mass=20, h=100)}, GRAVITY)
    guide = LoadedGuide(model, {"L1": 10_000, "M": 100}, LifeLaw(), fv=2, by_time=True)
    duty = guide.duty(move(3, speed=2, acceleration=4).phases(1, (1,)))
    mean = (0.1**3 / 2 + 0.02**3 / 2) ** (1 / 3)
    assert (duty.peak.factor, duty.mean.factor) == pytest.approx((0.1, mean))
    life = guide_life(LifeLaw(), 2, duty.mean.factor, CycleUse(3, 2, 4, hours_per_week=40))
    distance = 50 / (2 * mean) ** 3
    assert (life.distance, life.weeks) == pytest.approx((distance, distance / (40 * 900 * 3 / 1000)))


def test_the_beam_under_a_mass_that_crosses_it():
    axis = crossing(Body(mass=100))
    sag = 1000 * SPAN**3 / (48 * STIFFNESS)
    assert Sag(bending_of(axis), [STIFFNESS]).greatest.peak.size == pytest.approx(sag)
    carriage = Carriage(
        ON_ITS_ENDS, SPAN, {"x": 0, "y": 0, "z": 1 / STIFFNESS}, {"y": 0, "z": 0}, axis.offsets
    )
    assert greatest_displacement(carriage, [axis]).size == pytest.approx(sag)


def test_each_support_takes_the_whole_mass_and_its_roll_moment_in_turn():
    axis = crossing(Body(mass=100, y=30))
    for fixing in fixing_loads([axis], ON_ITS_ENDS, mass_per_metre=10).fixings:
        assert (abs(max(fixing.pressing, key=abs)), fixing.roll) == pytest.approx((1000 + 100, 30))
    assert worst_twisting(axis, ON_ITS_ENDS)[1:] == pytest.approx((30, 1000, 1000))


def test_a_mass_on_a_light_beam_vibrates_slowest_at_midspan():
    planes = {"z": carried_mass(bending_of(crossing(Body(mass=100))), 100)}
    mode = lowest_mode(planes, {"z": 1.0}, Spread(0.0, SPAN, 1e-9))
    spring = 48 * STIFFNESS / SPAN**3 * 1000  # N/m
    assert mode.place == SPAN / 2
    assert hertz(mode.eigenvalue, STIFFNESS) == pytest.approx(math.sqrt(spring / 100) / math.tau, rel=1e-4)


def test_the_axes_of_a_gantry_cut_each_others_phases():
    axes = [move(3, speed=2, acceleration=4).phases(1), move(1, speed=9, acceleration=4).phases(1)]
    assert edges_of_move(axes) == pytest.approx([0, 0.5, 1, 1.5, 2])


def test_the_travel_of_z_points_down():
    assert Basis.of("z", on_a_wall=False).in_machine((1, 0, 0)) == (0, 0, -1)
