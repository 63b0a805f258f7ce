"""Seeded random gantries, and a second model of them: rigid bodies in machine directions, stepped through time. SI units."""

import random
from collections import defaultdict
from itertools import pairwise

import numpy as np

X, Y, Z = np.eye(3)
ALONG, GRAVITY, TICKS = {"x": X, "y": Y, "z": Z}, -9.81 * Z, 240
GUIDE_HEIGHT, FORCE, MOMENTS = 0.0665, 52100, np.array([639, 755, 755])  # SBD30-100
BENDING, TORSION, RADIUS = np.array([68e9 * 4.6e-6, 68e9 * 3.7e-6]), 26e9 * 1e-6, 0.032
PRODUCT = {"base": "SBD30-100", "J": "1e6 mm4", "G": "26 GPa"}


def random_gantry(seed, together, x_on_a_wall=False):
    draw = random.Random(seed)
    letters, pair = draw.choice(["xyz", "xyz", "xyz", "xy", "xz", "yz"]), draw.random() < 0.7

    def place(size):
        return {key: f"{draw.randint(-100, 100) * size / 100:g} m" for key in "xyz"}

    sizes = {
        "x": {"length": "3 m", "start": "0.5 m", "supports": ["0.2 m", "1.5 m", "2.8 m"], "pair": "1.6 m" if pair else None},
        "y": {"length": "1.9 m", "start": "0.45 m", "mounting": draw.choice(["wall", "horizontal"]), "supports": None if "x" in letters else ["0.1 m", "1.8 m"]},
        "z": {"length": "0.9 m", "start": "0.3 m"},
    }  # fmt: skip
    if x_on_a_wall:
        letters = draw.choice(["xyz", "xy", "xz"])
        sizes["x"] |= {"mounting": "wall", "pair": "0.5 m" if pair else None}
    gantry = {
        "masses": {
            "a": {"mass": f"{draw.randint(2, 30)} kg", **place(0.2)},
            "b": {"mass": "9 kg", **place(0.2)},
        }
    }
    for letter in letters:
        gantry[letter] = own = {key: value for key, value in sizes[letter].items() if value} | {
            "product": PRODUCT
        }
        own |= {"speed": f"{draw.randint(5, 20) / 10} m/s", "acceleration": f"{draw.randint(1, 6)} m/s2"}
        own["drive"] = {"pulley_diameter": "0.064 m", "friction": 0.05, "mass": f"{draw.randint(1, 6)} kg", "end": draw.choice(["minus", "plus"])}  # fmt: skip
        own["masses"] = {"plate": {"mass": "3 kg", **place(0.1)}}
        if letter != letters[0]:
            own["offset"] = place(0.1) | ({"y": "-0.5 m"} if letter == "y" else {})
    ways = {letter: {"x": 2, "y": 1, "z": -0.4}[letter] for letter in letters}
    groups = [list(ways)] if together else [[letter] for letter in ways]
    out, back = (
        [{"move": {each: f"{sign * ways[each]} m" for each in group}} for group in groups] for sign in (1, -1)
    )
    pressed = {"dwell": "0.3 s", "forces": [{"Fx": "30 N", "Fy": "-40 N", "Fz": "-80 N", **place(0.1)}]}
    gantry["cycle"] = [*out, pressed, *(item | {"carries": ["a"]} for item in back)]
    return {"decimal": "point", "gantry": gantry}


def size(text):
    return float(str(text).split()[0]) if text else 0.0


def vector(keys, prefix=""):
    return np.array([size((keys or {}).get(prefix + key)) for key in "xyz"])


def trapezoid(way, speed, rate):
    """Its corners in time, and its place, speed and acceleration at any time."""
    top, sign = min(speed, np.sqrt(abs(way) * rate)), np.sign(way)
    ramp, whole = top / rate, abs(way) / top + top / rate

    def at(t):
        left = max(whole - t, 0)
        if t < ramp:
            return sign * np.array([rate * t * t / 2, rate * t, rate])
        if left > ramp:
            return sign * np.array([top * (t - ramp / 2), top, 0])
        return sign * np.array([abs(way) - rate * left**2 / 2, rate * left, -rate * (left > 0)])

    return [ramp, whole - ramp, whole], at


def ticks(gantry):
    """The item, the tick's length, and each axis's place, speed and acceleration."""
    places = defaultdict(float)
    for item in gantry["cycle"]:
        moves = {key: trapezoid(size(way), size(gantry[key]["speed"]), size(gantry[key]["acceleration"])) for key, way in item.get("move", {}).items()}  # fmt: skip
        edges = np.unique(
            np.round([0, *(t for corners, _ in moves.values() for t in corners), size(item.get("dwell"))], 10)
        )
        for start, end in pairwise(edges):
            count = max(4, round(TICKS * (end - start) / edges[-1])) if moves else 1
            step = (end - start) / count
            for t, length in [
                (start + 1e-9, 0),
                *((start + step * (n + 0.5), step) for n in range(count)),
                (end - 1e-9, 0),
            ]:
                yield item, length, {key: (moves[key][1](t) if key in moves else np.zeros(3)) + np.array([places[key], 0, 0]) for key in "xyz"}  # fmt: skip
        for key, way in item.get("move", {}).items():
            places[key] += size(way)


def bent(length, supports, fixed, loads, line, places):
    """E I times the deflection and the slope at `places`, by Macaulay's terms. A load is (at, force, couple)."""

    def terms(x, order):
        def power(at, n):
            return np.maximum(x - at, 0) ** (n - order) / [1, 1, 2, 6, 24][n - order] * (x > at)

        known = line * power(0, 4) + sum(
            force * power(at, 3) - couple * power(at, 2) for at, force, couple in loads
        )
        free = [x**0 * (order == 0), x * (order == 0) + (order == 1)]
        return np.array([*(power(at, 3) for at in supports), *(power(at, 2) for at in fixed), *free, known])

    beyond = np.array([length + 1e-12])
    rows = [terms(np.array(supports), 0), terms(np.array(fixed, float), 1), terms(beyond, 2)]
    shear = [
        *[1] * len(supports),
        *[0] * (len(fixed) + 2),
        line * length + sum(force for _, force, _ in loads),
    ]
    system = np.vstack([np.hstack(rows).T, shear])
    solved = np.append(np.linalg.solve(system[:, :-1], -system[:, -1]), 1)
    return solved @ terms(places, 0), solved @ terms(places, 1)


class Machine:
    def __init__(self, gantry):
        self.gantry, self.letters = gantry, [key for key in "xyz" if key in gantry]

    def basis(self, key):
        on_a_wall = [each for each in self.letters if self.gantry[each].get("mounting") == "wall"]
        along, out = ALONG[key], {"x": -Y, "y": X}[key] if key in on_a_wall else Z
        if key == "z":
            along, out = -Z, Y if on_a_wall == ["x"] and "y" not in self.letters else -X
        return np.array([along, np.cross(out, along), out])

    def pose(self, item, motion):
        """Each axis's guide centre and the acceleration under it; and every load: (last axis that moves it, place, force)."""
        top, shaken, guides, loads = np.zeros(3), np.zeros(3), {}, []
        for index, key in enumerate(self.letters):
            own, (along, _, out), (way, _, rate) = self.gantry[key], self.basis(key), motion[key]
            top, length, below = top + vector(own.get("offset")), size(own["length"]), shaken
            shaken = shaken + rate * ALONG[key]
            if key == "z":
                guides[key] = top - GUIDE_HEIGHT * out, below, size(own["start"]) - way
                top = top + along * guides[key][2]
                left, holder, moved = top - along * length, key, shaken
            else:
                left, holder, moved = top - along * size(own["start"]), self.letters[index - 1], below
                top = top + way * along
                guides[key] = top - GUIDE_HEIGHT * out, below, size(own["start"]) + way
            at_far_end = (own["drive"]["end"] == "plus") != (key == "z")
            for mass, share in (
                ((15.7 * length + 12.2, 0.5), (size(own["drive"]["mass"]), at_far_end)) if index else ()
            ):
                loads.append(
                    (
                        holder,
                        left + along * length * share - GUIDE_HEIGHT * out,
                        mass * (GRAVITY - moved),
                        key,
                    )
                )
            loads += [
                (key, top + vector(each), size(each["mass"]) * (GRAVITY - shaken), "")
                for each in own["masses"].values()
            ]
        tool = [each for name, each in self.gantry["masses"].items() if name in item.get("carries", [name])]
        loads += [(key, top + vector(each), size(each["mass"]) * (GRAVITY - shaken), "") for each in tool]
        loads += [(key, top + vector(each), vector(each, "F"), "") for each in item.get("forces", [])]
        return guides, loads, [top + vector(each) for each in tool], top

    def on_units(self, key, centre, loads):
        """The force and moment on each carriage. A pair shares each load by the lever rule."""
        basis, spacing = self.basis(key), size(self.gantry[key].get("pair"))
        own = [
            (basis @ (place - centre), basis @ force) for holder, place, force, _ in loads if holder >= key
        ]
        if not spacing:
            return [(sum(force for _, force in own), sum(np.cross(*each) for each in own))]
        units = []
        for side in (1, -1):
            shares = [(arm * [1, 0, 1], force * [0.5 + side * arm[1] / spacing, 0.5, 0.5 + side * arm[1] / spacing]) for arm, force in own]  # fmt: skip
            roll = sum(-arm[2] * force[1] for arm, force in own)
            units.append((sum(force for _, force in shares) + Z * side * roll / spacing, sum(np.cross(*each) for each in shares) * [0, 1, 1]))  # fmt: skip
        return units

    def beam(self, key, place, below, force, moment):
        """The greatest deflection, and the movement and rotation of the loaded point."""
        own, carried = self.gantry[key], key != self.letters[0]
        length, felt = size(own["length"]), self.basis(key) @ (GRAVITY - below)
        supports, fixed, at = [size(each) for each in own.get("supports", [])], [], place
        if key == "z":
            supports, fixed, at = [length - place], [length - place], length
        elif carried:
            middle, spacing = (
                size(own["start"]) - vector(own["offset"])[1],
                0 if self.gantry["x"].get("mounting") else size(self.gantry["x"].get("pair")),
            )
            supports, fixed = (
                ([middle - spacing / 2, middle + spacing / 2], []) if spacing else ([middle], [middle])
            )
        motor = (
            length * ((own["drive"]["end"] == "plus") != (key == "z")),
            size(own["drive"]["mass"]) * carried,
        )
        places, curves = np.append(np.linspace(0, length, 201), at), []
        for way, couple, stiffness in zip((1, 2), (moment[2], -moment[1]), BENDING, strict=True):
            loads = [(at, force[way], couple), (motor[0], motor[1] * felt[way], 0)]
            curves.append(
                np.array(bent(length, supports, fixed, loads, (15.7 + 12.2 / length) * felt[way], places))
                / stiffness
            )
        arms = [
            min((abs(at - each) for each in supports if (each - at) * side >= 0), default=np.inf)
            for side in (1, -1)
        ]
        twist = moment[0] / TORSION / sum(1 / max(arm, 1e-12) for arm in arms)
        (v, v_slope), (w, w_slope) = curves
        return np.hypot(v, w).max(), np.array([0, v[-1], w[-1]]), np.array([twist, -w_slope[-1], v_slope[-1]])

    def tool_moves(self, key, guide, loads, tools, end):
        centre, below, place = guide
        basis, spacing = self.basis(key), size(self.gantry[key].get("pair"))
        if key == "z":
            centre, loads = end - GUIDE_HEIGHT * basis[2], [each for each in loads if each[3] != "z"]
        sags, shifts, turns = zip(
            *(self.beam(key, place, below, *unit) for unit in self.on_units(key, centre, loads)), strict=True
        )
        moved = []
        for arm in (basis @ (tool - centre) for tool in tools):
            shares = [0.5 + side * arm[1] / spacing for side in (1, -1)] if spacing else [1]
            shift, turn = (np.dot(shares, each) for each in (shifts, turns))
            if spacing:
                shift[2], turn[0] = (shifts[0][2] + shifts[1][2]) / 2, (shifts[0][2] - shifts[1][2]) / spacing
            moved.append((shift + np.cross(turn, arm)) @ basis)
        return max(sags), np.array(moved)


def stepped(case):
    """The results that both models give, by id."""
    machine, most, sums = Machine(case["gantry"]), defaultdict(float), defaultdict(float)
    for item, length, motion in ticks(machine.gantry):
        (guides, loads, tools, end), moved = machine.pose(item, motion), 0
        sums["time"] += length
        for key in machine.letters:
            factors = np.array([(abs(force[1]) + abs(force[2])) / FORCE + sum(abs(moment) / MOMENTS) for force, moment in machine.on_units(key, guides[key][0], loads)])  # fmt: skip
            whole, moves = (
                machine.basis(key) @ sum(force for holder, _, force, _ in loads if holder >= key),
                abs(motion[key][1]) > 0,
            )
            pull = -whole[0] + 0.05 * np.sign(motion[key][1] * machine.basis(key)[0] @ ALONG[key]) * sum(
                abs(whole[1:])
            )
            sag, shift = machine.tool_moves(key, guides[key], loads, tools, end)
            moved = moved + shift
            for id, value in (
                ("life.load_factor_peak", max(factors)),
                ("drive.force", abs(pull)),
                ("beam.deflection", 1000 * sag),
            ):
                most[f"{key}.{id}"] = max(most[f"{key}.{id}"], value)
            for name, value in (
                ("cubes", factors**3 * moves),
                ("moving", moves),
                ("squares", (pull * RADIUS) ** 2),
            ):
                sums[key, name] = sums[key, name] + value * length
        most["gantry.displacement"] = max(
            most["gantry.displacement"], 1000 * np.linalg.norm(moved, axis=1).max()
        )
    for key in machine.letters:
        most[f"{key}.life.distance"] = 50 / (8 * max(sums[key, "cubes"]) / sums[key, "moving"])
        most[f"{key}.drive.torque_rms"] = np.sqrt(sums[key, "squares"] / sums["time"])
    return most | {"gantry.cycle_time": sums["time"]}
