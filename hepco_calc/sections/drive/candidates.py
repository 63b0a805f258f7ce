"""The motors and gearboxes that a search may try, each as the keys that it adds to the drive."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ...engine.units import Quantity
from ...reading.catalogue_file import identity
from ..base.purchase import Article, last_given
from ..base.rules_of_thumb import INERTIA_RATIO_TO_CHOOSE
from .inputs.figures import DriveContext, DriveFigures, Figure
from .inputs.keys import Drive
from .inputs.parts import Gearbox, Motor
from .inputs.ratings import GearboxRatings, MotorRatings

RATIOS = (1, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50)
_STEM = re.compile(
    r"\d*[^\W\d]*(?:\d[A-Z](?=[- ]))?"
)  # such as AM of AM8021, 1FK of 1FK7042 or SGM7G of SGM7G-09A


@dataclass(frozen=True, eq=False)
class MotorCandidate:
    keys: Mapping[str, object]
    figures: DriveFigures  # of the drive with just this motor

    @property
    def name(self) -> str:
        """Its name in the catalogue, if it is from one."""
        return (self.figures.keys.motor or Motor()).base or ""

    @cached_property
    def size(self) -> tuple[float, float]:
        """Its rated torque and then its inertia. The smallest motor is preferred."""
        curve = self.figures.curve
        on_its_curve = curve[0].continuous.to("N·m").number if curve else math.inf
        return self.figures.number("motor.rated_torque", on_its_curve), self.figures.number(
            "motor.inertia", math.inf
        )

    @cached_property
    def mass(self) -> float | None:
        return self.figures.kilograms("motor.mass")

    @cached_property
    def price(self) -> float | None:
        return _amount(self.figures.article("motor"))

    @cached_property
    def ratings(self) -> MotorRatings:
        return MotorRatings.of(self.figures)

    @cached_property
    def lacking(self) -> list[str]:
        """The figures that it must have to be chosen, and lacks. No motor may win for want of a limit."""
        needed = ["inertia"]
        if not self.figures.curve:
            needed += ["rated_torque", "peak_torque", "rated_speed"]
        if self.figures.keys.stop_by == "brake":
            needed.append("brake_torque")
        return [key for key in needed if f"motor.{key}" not in self.figures.figures]


@dataclass(frozen=True, eq=False)
class GearingCandidate:
    """A gearbox, or just a ratio."""

    keys: Mapping[str, object]
    figures: DriveFigures  # of the drive with just this gearing

    @cached_property
    def ratings(self) -> GearboxRatings:
        return GearboxRatings.of(self.figures)

    @cached_property
    def ratio(self) -> float:
        return self.figures.ratio

    @property
    def is_direct(self) -> bool:
        return self.ratio == 1 and not self.ratings.is_named

    @cached_property
    def is_rated(self) -> bool:
        """Whether any limit holds its torque."""
        return bool(self.ratings.peak_torque or self.ratings.rated_torque)

    @cached_property
    def size(self) -> tuple[float, ...]:
        """Its rated torque, its peak torque and its mass. An unknown one counts as the greatest."""
        torques = (self.figures.number(f"gearbox.{key}_torque", math.inf) for key in ("rated", "peak"))
        return *torques, self.mass or math.inf

    @cached_property
    def mass(self) -> float | None:
        return 0.0 if self.is_direct else self.figures.kilograms("gearbox.mass")

    @cached_property
    def price(self) -> float | None:
        return 0.0 if self.is_direct else _amount(self.figures.article("gearbox"))


def _amount(article: Article) -> float | None:
    return float(article.price.amount) if article.price else None


def _series_of(motors: Sequence[MotorCandidate]) -> list[str]:
    """The series of each. One that no entry names follows from the name, where another motor's begins alike."""
    listed = [motor.figures.listed.get("motor", []) for motor in motors]
    stems = [
        f"{last_given(entries, 'maker') or ''} {_STEM.findall(motor.name.upper())[0]}"
        for motor, entries in zip(motors, listed, strict=True)
    ]
    counts = Counter(stems)
    return [
        str(last_given(entries, "series") or (stem if counts[stem] > 1 else last_given(entries, "source")))
        for entries, stem in zip(listed, stems, strict=True)
    ]


@dataclass
class Candidates:
    """What the catalogues have for a drive, as far as its keys leave the choice open."""

    drive: Drive
    context: DriveContext

    def figures(self, keys: Mapping[str, object]) -> DriveFigures:
        """The figures of the drive with these keys filled in."""
        drive = self.drive.model_copy(update=keys)
        drive._sought = tuple(keys)
        return DriveFigures.of(drive, self.context)

    def _names(self, kind: str, asked: Sequence[str], usual: Sequence[str]) -> list[str]:
        """Those that begin as is asked, or else the user's own, or else the usual series."""
        entries = self.context.entries
        own = set(map(identity, entries.own.get(kind, ())))
        if self.context.rules.title:  # to add a price to a part that ships is not to ask for that part alone
            own -= set(map(identity, entries.shipped(kind)))
        if own and not asked:
            return [name for name in entries.names(kind) if identity(name) in own]
        return list(
            dict.fromkeys(name for start in asked or usual for name in entries.starting_with(kind, start))
        )

    @property
    def motor_names(self) -> list[str]:
        rules, start = self.context.rules, self.drive.motor and self.drive.motor.base
        return self._names("motors", [start] if start else rules.motors, rules.usual_motors)

    @property
    def entries_of_the_series(self) -> list[str]:
        """An entry of each series that the rules name. A case that is taken from a record needs them to be read."""
        rules, entries = self.context.rules, self.context.entries
        starts = [
            *(("motors", each) for each in rules.motors),
            *(("gearboxes", each) for each in rules.gearboxes),
        ]
        return [
            key
            for kind, start in starts
            for name in entries.starting_with(kind, start)[:1]
            for key in entries.layers(kind, name)
        ]

    def _has_brake(self, name: str) -> bool:
        listed = self.context.entries.layers("motors", name).values()
        return any(entry.brake or entry.brake_torque or entry.inertia_with_brake for entry in listed)

    def _motor(self, motor: Motor) -> MotorCandidate:
        keys: dict[str, object] = {"motor": motor}
        figures = self.figures({"gearbox": None, **keys})
        if "max_inertia_ratio" not in figures.figures:
            limit = Quantity(Decimal(INERTIA_RATIO_TO_CHOOSE.number))
            keys["max_inertia_ratio"] = limit
            figures.figures["max_inertia_ratio"] = Figure(limit)
        return MotorCandidate(keys, figures)

    def motors(self) -> dict[MotorCandidate, str]:
        """The motors from the smallest up, each with its series. One that the case describes itself is the only one."""
        own = self.drive.motor or Motor()
        if not own.base and (own.rated_torque or own.curve):
            return {self._motor(own): ""}
        names = self.motor_names
        needs_brake = self.context.can_fall or self.drive.stop_by == "brake" or own.brake
        if needs_brake and (with_brake := [name for name in names if self._has_brake(name)]):
            names = with_brake
            if own.brake is None:
                own = own.model_copy(update={"brake": True})
        motors = [self._motor(own.model_copy(update={"base": name})) for name in names]
        motors.sort(key=lambda motor: (motor.size, motor.name))
        return dict(zip(motors, _series_of(motors), strict=True))

    def _gearings(self, options: Sequence[Mapping[str, object]]) -> list[GearingCandidate]:
        gearings = [GearingCandidate(keys, self.figures({"motor": None, **keys})) for keys in options]
        return sorted(gearings, key=lambda gearing: gearing.ratio)

    def gearings(self) -> list[GearingCandidate]:
        """The gearboxes from the lowest ratio up, or bare ratios where there are none to try."""
        rules, given, ratio = self.context.rules, self.drive.gearbox, self.drive.ratio
        is_a_beginning = given and given.base and given.base not in self.context.entries.names("gearboxes")
        if (given and not is_a_beginning) or (ratio and (ratio.number == 1 or not rules.usual_gearboxes)):
            return self._gearings([{}])
        asked = [given.base] if given and given.base else rules.gearboxes
        names = sorted(self._names("gearboxes", asked, rules.usual_gearboxes))
        if not names:
            return self._gearings([{}] if ratio else [{"ratio": Quantity(Decimal(each))} for each in RATIOS])
        own = given or Gearbox()
        options: list[dict[str, object]] = [
            {"gearbox": own.model_copy(update={"base": name})} for name in names
        ]
        if ratio:
            of_that_ratio = [each for each in self._gearings(options) if not each.figures.overruled_ratio]
            return of_that_ratio or self._gearings([{"gearbox": None}])
        if rules.usual_gearboxes and not given:
            options.append({"ratio": Quantity(Decimal(1))})
        return self._gearings(options)
