"""What the beam of an axis means for the machine: how far the load moves, how it vibrates, and what the frame takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ....engine.check import Check
from ....engine.message import Gap, say
from ....engine.numbers import Value
from ....engine.worksheet import Worksheet
from ....mechanics.beams.carriage import Carriage
from ....mechanics.beams.statics import Load
from ....mechanics.beams.travel import held_at
from ....mechanics.beams.vibration import Model, Point, Spread, places_along
from ....mechanics.carriage_loads import State
from ....mechanics.motion.phases import Pose
from ...base.product import MissingData, lacking
from ...base.rules_of_thumb import FREQUENCY, NOTABLY_MORE
from ...beam.frequency import Shaken, natural_frequency, real_mass
from ...beam.loads import mass_figures
from ...beam.slips import warn_of_lax_limit
from ...beam.verdict import name_lifting_supports
from ..solution import AxisSolution
from .displacement import Moved, arms_of, greatest, work_out
from .fixings import fixing_loads
from .following import Follower
from .planes import planes_of
from .rocking import with_offsets
from .solve import AxisBeam

_ID = "axis.displacement"


def _heaviest_share(axis: AxisSolution, by_lever: bool) -> float:
    """The mass on one unit. A pair shares it by the lever rule, and sideways equally."""
    values = axis.values

    def share(body: int, side: int, pose: Pose) -> float:
        offset = arms_of(axis, body, pose)[1] * by_lever
        return 0.5 + side * offset / values["b"].number if side else 1.0

    return max(
        sum(
            values[f"m_{n}"].number * max(share(n, side, phase.pose), 0.0)
            for n in phase.bodies
            if f"m_{n}" in values
        )
        for phase in axis.posed(axis.at_rest)
        for side in axis.loads.sides
    )


@dataclass
class Surroundings:
    beam: AxisBeam

    def __post_init__(self) -> None:
        self.untwisted: Gap | None = None  # where the displacement lacks the twist
        self.axis, self.product, self.scope = self.beam.axis, self.beam.product, self.beam.scope
        self.sheet, self.frame, self.length = (
            self.scope.sheet,
            self.beam.bending.frame,
            self.beam.bending.length,
        )

    @cached_property
    def carriage(self) -> Carriage:
        values, weights = self.scope.values, {"y": 0.0, "z": 0.0}
        flexibility = {"x": 1 / (values["G"].number * values["J"].number) if "J" in values else 0.0}
        for plane in planes_of("horizontal"):
            inertia = self.product.get(plane.inertia)
            flexibility[plane.axis] = 1 / (values["E"].number * inertia.to("mm⁴").number) if inertia else 0.0
        for plane, weight in zip(self.beam.planes, self.beam.bending.weights, strict=True):
            weights[plane.axis] = weight and weight * (1 if values[f"g_{plane.axis}"].number > 0 else -1)
        return Carriage(
            self.frame,
            self.length,
            flexibility,
            weights,
            self.axis.offsets,
            self.beam.bending.end_load or Load(0.0),
        )

    @cached_property
    def followers(self) -> list[Follower]:
        """Where it carries a machine's tool: one for each guide height that the unit may have."""
        heights = self.beam.heights if self.axis.installation.tool else ()
        return [Follower(each, self.beam.given.phases, self.carriage, self.beam.bending) for each in heights]

    def _greatest(self, heights: int | None = None) -> Moved:
        if self.followers:
            return max((each.greatest() for each in self.followers[:heights]), key=lambda each: each.size)
        return greatest(self.carriage, self.beam.heights[:heights])

    def displacement(self) -> None:
        axis, sheet, values, limit = self.axis, self.sheet, self.scope.values, self.axis.keys.max_displacement
        heights = self.beam.heights
        rolls = any(
            each.loads.on(State(phase, side)).M_s
            for each in heights
            for phase in axis.phases
            for side in axis.loads.sides
        )
        untwisted = lacking(_ID, self.product, ["J", "G"]) if rolls else None
        self.untwisted = untwisted
        moved, start = self._greatest(), len(sheet.steps)
        remark = say("step.beam.either_height", height=heights[-1].values["h_g"]) if heights[1:] else ""
        matters = bool(limit) or (moved.size > NOTABLY_MORE * values["d"].number and not self.followers)
        size, table = work_out(self.scope, moved, remark, matters)
        sheet.result(_ID, "u", size)
        if matters and size.number:
            self.beam.tables.append((start, table))
        name = "displacement_untwisted" if untwisted else "displacement"
        if limit:
            most = self.scope.give("max_displacement", "u_max", limit)
            check = sheet.check(Check(_ID, say(f"check.axis.{name}"), "u", size, most))
            warn_of_lax_limit(sheet, most, self.length)
            if check.passed and untwisted:
                raise MissingData(list(untwisted.missing))
            if not (check.passed or self.beam.is_bounded) and self._greatest(1).size <= most.number:
                raise MissingData(["guide_height"])
        elif matters:
            sheet.no_limit(_ID, say(f"topic.axis.{name}"), "u", size)

    def frequency(self) -> None:
        offsets = self.axis.offsets

        def shaken(mass: float) -> Shaken:
            def model_at(own: Sequence[Spread], place: float) -> Model:
                places = [place + each for each in offsets] if self.frame else [self.length]
                points = [Point(at, mass / len(places)) for at in places if mass]
                points += (
                    [Point(end.at, self.axis.values["m_b"].number)]
                    if (end := self.beam.bending.end_load)
                    else []
                )
                return Model(self.frame or held_at(self.length, place, offsets), own, points)

            low, high = (min(max(place, 0.0), self.length) for place in self.axis.travel)
            if self.frame:
                return Shaken(
                    places_along(self.frame, low, high, offsets), model_at, "frequency_at" * bool(mass)
                )
            return Shaken((high, low), model_at, "frequency_at_reach")

        masses = {key: _heaviest_share(self.axis, by_lever=key == "Ixx") for key in ("Ixx", "Iyy")}
        by_mass = {mass: shaken(mass) for mass in masses.values()}
        planes = {key: by_mass[mass] for key, mass in masses.items()}
        natural_frequency(self.sheet, self.product, self.scope.values, planes, self.axis.keys.min_frequency)
        if result := self.sheet.results.get("beam.frequency"):
            self.rocking(result.value.number)

    def rocking(self, as_a_point: float) -> None:
        frequency, limit = (
            with_offsets(as_a_point, self.carriage, self.beam.heights[-1]),
            self.axis.keys.min_frequency,
        )
        least = limit.to("Hz") if limit else FREQUENCY
        shown = self.scope.result("frequency_offset", "f_e", Value(frequency, "Hz"))
        if frequency < least.number <= as_a_point:
            self.sheet.note("beam.rocking", "warning", frequency=shown, least=least)
        elif as_a_point > NOTABLY_MORE * frequency:
            self.sheet.assume("beam.offsets_lower", frequency=shown)

    def fixings(self) -> None:
        keys, line = self.axis.keys, 0.0
        if keys.self_weight != "none" and all(map(self.product.get, mass_figures(self.product))):
            line = real_mass(Worksheet(), self.product, self.scope.values).values["Q"].number
        fixings, table = fixing_loads(self.scope, self.beam.heights, self.frame, line)
        self.beam.tables.append((len(self.sheet.steps), table))
        up = -1 if keys.mounting == "inverted" else 1
        if self.frame and keys.mounting != "vertical":
            borne = (fixing.sideways if keys.mounting == "wall" else fixing.pressing for fixing in fixings)
            ranges = [sorted(round(up * force, 6) for force in each) for each in borne]
            name_lifting_supports(
                self.scope, [(Value(least, "N"), Value(most, "N")) for least, most in ranges]
            )
        if keys.mounting == "horizontal" and self.frame:
            return
        if moment := max(size for fixing in fixings for size in fixing.sizes[3:]):
            self.sheet.no_limit(
                "beam.fixing_moment",
                say("topic.beam.fixing_moment"),
                "",
                Value(moment, "N·m"),
                "fixing_moment",
            )
        if pull := max(fixing.sizes[1] for fixing in fixings):
            self.sheet.no_limit("beam.fixing", say("topic.beam.fixing"), "R_t", Value(pull, "N"), "fixings")
