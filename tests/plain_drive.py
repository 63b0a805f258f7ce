"""A second model of a belt axis under the standard rules, which tries every motor with every gearbox."""

import math
import random
from typing import NamedTuple

import yaml
from checked_cases import axis
from support import ROOT

G, MOVING_MASS, DRAG, FRICTION, USABLE = 9.81, 0.22 * 15.7, 5 * 15.7, 0.02, 0.8
MOUNTINGS = ("horizontal", "inverted", "wall", "vertical", "inclined")


def shipped(kind, series):
    """The figures as bare numbers, in the units of the file."""
    entries = yaml.safe_load((ROOT / "hepco_calc" / "catalogue" / f"{kind}.yaml").read_bytes())[kind]
    words = ("maker", "series", "source", "sources")
    return {
        name: {key: float(str(text).split()[0]) for key, text in entry.items() if key not in words}
        for name, entry in entries.items()
        if name.startswith(series)
    }


MOTORS, GEARBOXES = shipped("motors", "1FK2"), shipped("gearboxes", "PLE")


class Job(NamedTuple):
    mass: float
    stroke: float
    speed: float
    acceleration: float
    mounting: str = "horizontal"
    pulley: float = 64

    @classmethod
    def seeded(cls, seed):
        draw = random.Random(seed)
        mass, speed = round(2 * 90 ** draw.random(), 1), draw.choice([0.3, 0.6, 1, 1.5, 2.5])
        rate = draw.choice([1, 2, 4, 8])
        stroke = round(speed**2 / rate + draw.uniform(0.2, 2), 1) if speed**2 / rate < 3 else 0
        if not stroke:
            return cls.seeded(seed + 1000)
        return cls(mass, stroke, speed, rate, MOUNTINGS[seed % 5], draw.choice([48, 64, 80]))

    @property
    def slope(self):
        return {"vertical": math.pi / 2, "inclined": math.radians(30)}.get(self.mounting, 0.0)

    @property
    def case(self):
        placed = {"incline": "30 deg"} if self.mounting == "inclined" else {"mounting": self.mounting}
        move, drive = (self.stroke, self.speed, self.acceleration), {"pulley_diameter": f"{self.pulley} mm"}
        return axis(f"{self.mass} kg", move, drive=drive, **placed) | {"rules": "standard", "find": "drive"}


def utilisations(job, motor, gearbox):
    """Of every check of the drive, or None where the two do not fit."""
    if motor["shaft"] > gearbox["bore"]:
        return None
    mass, radius, ratio = job.mass + MOVING_MASS, job.pulley / 2000, gearbox["ratio"]
    weight, resistance = mass * G * math.sin(job.slope), DRAG + FRICTION * mass * G * math.cos(job.slope)
    rotor = 1e-4 * motor["inertia_with_brake" if job.slope else "inertia"]
    rotors, efficiency = rotor + 1e-4 * gearbox["inertia"], gearbox["efficiency"] / 100
    ramp = job.speed / job.acceleration
    cruise = job.stroke / job.speed - ramp
    phases = [(0, 0, 1, 0), (0, 0, 1, 0)]  # the direction, the acceleration, the time and the distance
    for way in (1, -1):
        phases += [(way, way * sign * job.acceleration, ramp, job.speed * ramp / 2) for sign in (1, -1)]
        phases.append((way, 0, cruise, job.speed * cruise))
    outputs = [(weight + mass * rate + way * resistance) * radius for way, rate, _, _ in phases]
    torques = []
    for (way, rate, _, _), output in zip(phases, outputs, strict=True):
        losses = 1 if not way else 1 / efficiency if output * way > 0 else efficiency
        torques.append(
            output * losses / ratio + rotors * rate * ratio / radius + way * gearbox["idle_torque"]
        )
    time = sum(phase[2] for phase in phases)
    rms = math.sqrt(sum(torque**2 * phase[2] for torque, phase in zip(torques, phases, strict=True)) / time)
    cubes = sum(abs(output) ** 3 * phase[3] for output, phase in zip(outputs, phases, strict=True))
    turns = ratio / radius * 30 / math.pi
    shares = [
        job.speed * turns / min(motor["rated_speed"], gearbox["max_speed"]),
        2 * job.stroke / time * turns / gearbox["rated_speed"],
        max(map(abs, torques)) / (USABLE * motor["peak_torque"]),
        rms / (USABLE * motor["rated_torque"]),
        max(map(abs, outputs)) / (USABLE * gearbox["peak_torque"]),
        math.cbrt(cubes / (2 * job.stroke)) / (USABLE * gearbox["rated_torque"]),
        (mass * radius**2 / ratio**2 + 1e-4 * gearbox["inertia"]) / rotor / 10,
    ]
    if not job.slope:
        return shares
    holding, braking = weight * radius / ratio, motor["brake_dynamic_torque"] * ratio / radius
    falling = weight - resistance
    speed = job.speed + max(falling, 0) / mass * motor["brake_delay"] / 1000
    rate = (braking - falling * efficiency) / (mass * efficiency + rotors * (ratio / radius) ** 2)
    heat = braking * speed**2 / (2 * rate) if rate > 0 else math.inf
    return [
        *shares,
        holding / (0.7 * motor["rated_torque"]),
        1.5 * holding / motor["brake_torque"],
        heat / motor["brake_energy"],
    ]


def passing(job):
    """The names of the pairs that pass: the lightest first, then by rated torque, then by utilisation."""
    found = []
    for motor_name, motor in MOTORS.items():
        for gearbox_name, gearbox in GEARBOXES.items():
            shares = utilisations(job, motor, gearbox)
            if shares and max(shares) <= 1:
                mass = round(motor["mass_with_brake" if job.slope else "mass"] + gearbox["mass"], 6)
                found.append((mass, motor["rated_torque"], round(max(shares), 9), motor_name, gearbox_name))
    return [each[-2:] for each in sorted(found)]
