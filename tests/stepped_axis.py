"""Seeded random axes, and a second model of them that steps through time with plain vectors. SI units."""

import random
from dataclasses import dataclass

import numpy as np

RATINGS = {"force": np.array([np.inf, 52100, 52100]), "moment": np.array([639, 755, 755])}  # SBD30-100
GUIDE_HEIGHT, TICKS = 0.0665, 3000
DOWN = {"horizontal": (0, 0, -1), "inverted": (0, 0, 1), "wall": (0, -1, 0), "vertical": (-1, 0, 0)}
SECTION = {"base": "SBD30-100", "y_vertical": "50 mm", "y_horizontal": "60 mm", "allowable_stress": "90 MPa"}


def random_axis(seed):
    """A case whose every value is a plain number and its SI unit, so that the model can read it too."""
    draw = random.Random(seed)

    def some(keys, size, unit):
        return {
            key: f"{draw.randint(-100, 100) * size / 100:g} {unit}" for key in keys if draw.random() < 0.7
        }

    def forces():
        return [
            {"Fz": "-90 N"} | some(("Fx", "Fy", "Fz"), 300, "N") | some("xyz", 0.1, "m")
            for _ in range(draw.choice([0, 0, 1, 2]))
        ]

    mounting, body = list(DOWN)[seed % 4], seed % 3 == 1
    length = draw.choice([1.2, 1.6] if body else [2, 3, 4])
    places = [n / 10 for n in draw.sample(range(1, round(10 * length)), draw.randint(2, 3))]
    masses = {
        name: {"mass": f"{draw.randint(2, 30)} kg"} | some("xyz", 0.2, "m")
        for name in "abc"[: draw.randint(1, 3)]
    }
    cycle = []
    for start, end in zip(places, [*places[1:], places[0]], strict=True):
        move = {
            "move": f"{end - start:.1f} m",
            "forces": forces(),
            "carries": draw.choice([None, draw.sample(list(masses), draw.randint(0, len(masses)))]),
        }
        ramps = {
            "acceleration": f"{draw.randint(2, 9)} m/s2",
            "deceleration": draw.choice([None, f"{draw.randint(2, 9)} m/s2"]),
        }
        cycle.append(
            move
            | draw.choice(
                [
                    {"speed": f"{draw.randint(5, 30) / 10} m/s"} | ramps,
                    {"time": "3.2 s"} | ramps,
                    {"time": "1.5 s"},
                ]
            )
        )
        cycle += [{"dwell": f"{draw.randint(1, 20) / 10} s", "forces": forces()}] * draw.randint(0, 1)
    supports = sorted(draw.sample(range(round(5 * length) + 1), draw.randint(2, 4)))
    axis = {
        "mounting": mounting, "incline": f"{draw.randint(-60, 60)} deg" if mounting != "vertical" and draw.random() < 0.4 else None,
        "moving": "body" if body else "carriage", "pair": "0.5 m" if seed % 5 < 2 else None, "length": f"{length} m", "start": f"{places[0]} m",
        "supports": None if body else [{"at": f"{n / 5} m", "type": draw.choice(["simple", "simple", "fixed"])} for n in supports],
        "masses": masses, "forces": forces(), "cycle": cycle, "emergency_stop": draw.choice([None, "12 m/s2"]),
        "cycles_per_hour": draw.choice([None, 120]), "weighting": draw.choice(["time", "distance"]), "hours_per_week": 40,
        "required": "1e6 cycles", "max_deflection": draw.choice(["1 mm", "L/1000"]),
    }  # fmt: skip
    drive = {
        "travel_per_rev": f"{draw.choice([0.01, 0.2])} m", "moving_mass": "2 kg", "friction": 0.03, "drag": "25 N", "inertia": "0.0003 kg*m2",
        "ratio": draw.choice([1, 7]), "gearbox_inertia": "0.00002 kg*m2", "efficiency": "85 %", "motor": {"inertia": "0.0002 kg*m2"},
    }  # fmt: skip
    return {"product": SECTION, "axis": axis, "drive": drive}


def number(keys, key, default=0.0):
    return float(str(keys[key]).split()[0]) if keys.get(key) is not None else default


def vector(keys, names):
    return np.array([number(keys, name) for name in names])


@dataclass
class Stretch:
    """Ticks with one acceleration."""

    item: dict
    acceleration: float
    direction: float
    places: np.ndarray
    speeds: np.ndarray
    tick: float


def stretches(axis):
    """The speed of a move is the least of its two ramps and its top, which a bisection fits to a time."""
    place, found = number(axis, "start"), []
    for item in axis["cycle"]:
        if "dwell" in item:
            found.append(Stretch(item, 0, 0, np.full(2, place), np.zeros(2), number(item, "dwell")))
            continue
        way, sign = abs(number(item, "move")), np.sign(number(item, "move"))
        up = number(item, "acceleration") or 4.5 * way / number(item, "time") ** 2
        down = number(item, "deceleration", up)
        low, top = 0, min(number(item, "speed", np.inf), np.sqrt(2 * way / (1 / up + 1 / down)))
        for _ in range(60 * ("time" in item)):
            middle = (low + top) / 2
            low, top = (
                (middle, top)
                if way / middle + middle / 2 * (1 / up + 1 / down) > number(item, "time")
                else (low, middle)
            )
        speed = 0
        for rate, time in (
            (up, top / up),
            (0, way / top - top / 2 * (1 / up + 1 / down)),
            (-down, top / down),
        ):
            if time > 1e-6:
                speeds = speed + rate * np.linspace(0, time, TICKS)
                places = place + sign * np.concatenate(
                    [[0], np.cumsum(speeds[1:] + speeds[:-1]) / 2 * time / (TICKS - 1)]
                )
                found.append(Stretch(item, sign * rate, sign, places, sign * speeds, time / (TICKS - 1)))
                place, speed = places[-1], speeds[-1]
    if (rest := 3600 / number(axis, "cycles_per_hour", np.inf) - sum(map(duration, found))) > 0:
        found.append(Stretch({}, 0, 0, np.full(2, place), np.zeros(2), rest))
    return found


def stops(axis, running):
    rate = number(axis, "emergency_stop")
    return [
        Stretch(each.item, -each.direction * rate, each.direction, each.places, each.speeds, 0)
        for each in running
        if rate and each.direction
    ]


def duration(stretch):
    return stretch.tick * (len(stretch.places) - 1)


def gravity(axis):
    slope = np.radians(number(axis, "incline"))
    return 9.81 * (np.cos(slope) * np.array(DOWN[axis["mounting"]]) - [np.sin(slope), 0, 0])


def unit_mass(axis):
    return 15.7 * number(axis, "length") + 12.2


def on_board(axis, stretch):
    names = stretch.item.get("carries")
    return [mass for name, mass in axis["masses"].items() if names is None or name in names]


def applied(axis, stretch):
    """Each force, and where it acts from the guide."""
    felt = gravity(axis) - [stretch.acceleration, 0, 0]
    pairs = [(number(mass, "mass") * felt, mass) for mass in on_board(axis, stretch)]
    pairs += [
        (vector(force, ("Fx", "Fy", "Fz")), force)
        for force in [*axis["forces"], *stretch.item.get("forces", [])]
    ]
    return [(force, vector(keys, "xyz") + np.array([0, 0, GUIDE_HEIGHT])) for force, keys in pairs]


def on_one_unit(axis, stretch, side, reach=None):
    force, moment, spacing = np.zeros(3), np.zeros(3), number(axis, "pair")
    for own, at in applied(axis, stretch):
        if spacing:
            share = 0.5 + side * at[1] / spacing
            force[2] -= side * at[2] * own[1] / spacing
            own, at = own * [share, 0.5, share], at * [1, 0, 1]
        force += own
        moment += np.cross(at + np.array([reach or 0, 0, 0]), own) * [not spacing, 1, 1]
    if reach is not None:
        own = unit_mass(axis) * (gravity(axis) - [stretch.acceleration, 0, 0])
        force, moment = force + own, moment + np.cross([reach - number(axis, "length") / 2, 0, 0], own)
    return force, moment


def sides(axis):
    return (1, -1) if axis["pair"] else (0,)


def load_factor(axis, stretch, side):
    reaches = stretch.places[[0, len(stretch.places) // 2, -1]] if axis["moving"] == "body" else [None]
    loads = (on_one_unit(axis, stretch, side, reach) for reach in reaches)
    return max(
        sum(abs(force) / RATINGS["force"]) + sum(abs(moment) / RATINGS["moment"]) for force, moment in loads
    )


def guide(axis):
    running = stretches(axis)
    moving = [each for each in running if each.direction]
    ways = [abs(each.places[-1] - each.places[0]) for each in moving]
    weights = ways if axis["weighting"] == "distance" else list(map(duration, moving))
    mean = max(
        np.cbrt(np.average([load_factor(axis, each, side) ** 3 for each in moving], weights=weights))
        for side in sides(axis)
    )
    distance, time = 50 / (2 * mean) ** 3, sum(map(duration, running))
    return {
        "axis.cycle_time": time, "life.load_factor": mean, "life.distance": distance, "life.cycles": 1000 * distance / sum(ways),
        "life.years": 1000 * distance / sum(ways) * time / 3600 / 40 * 7 / 365.25,
        "life.load_factor_peak": max(load_factor(axis, each, side) for each in running + stops(axis, running) for side in sides(axis)),
    }  # fmt: skip


def carried_by_drive(case, stretch):
    axis = case["axis"]
    own = number(case["drive"], "moving_mass") + (axis["moving"] == "body") * len(sides(axis)) * unit_mass(
        axis
    )
    total = sum(
        (force for force, _ in applied(axis, stretch)), own * (gravity(axis) - [stretch.acceleration, 0, 0])
    )
    return own + sum(number(mass, "mass") for mass in on_board(axis, stretch)), total


def force(case, stretch):
    total = carried_by_drive(case, stretch)[1]
    return -total[0] + stretch.direction * (0.03 * (abs(total[1]) + abs(total[2])) + 25)


def torque(case, stretch):
    radius, ratio = number(case["drive"], "travel_per_rev") / (2 * np.pi), case["drive"]["ratio"]
    at_pulley = force(case, stretch) * radius + 0.0003 * stretch.acceleration / radius
    return (
        at_pulley / ratio / 0.85 ** np.sign(at_pulley * stretch.direction)
        + 0.00022 * stretch.acceleration * ratio / radius
    )


def drive(case):
    axis, keys = case["axis"], case["drive"]
    radius, ratio = number(keys, "travel_per_rev") / (2 * np.pi), keys["ratio"]
    running = stretches(axis)

    def turning(stretch):
        return max(abs(stretch.speeds)) * ratio / radius

    inertia = (
        max(carried_by_drive(case, each)[0] for each in running) * radius**2 + 0.0003
    ) / ratio**2 + 0.00002
    return {
        "drive.force": max(abs(force(case, each)) for each in running + stops(axis, running)), "drive.speed": max(map(turning, running)) * 30 / np.pi,
        "drive.torque_peak": max(abs(torque(case, each)) for each in running), "drive.power": max(abs(torque(case, each)) * turning(each) for each in running),
        "drive.torque_rms": np.sqrt(np.average([torque(case, each) ** 2 for each in running], weights=list(map(duration, running)))),
        "drive.inertia": inertia, "drive.inertia_ratio": inertia / 0.0002,
    }  # fmt: skip
