"""Each axis as a case of its own, solved from the tool outward: what is chosen for one is a mass for the next."""

from dataclasses import replace
from typing import Any, TypeVar

from ....catalogue import Product
from ....engine.message import Gap, say
from ....engine.units import Quantity
from ....engine.worksheet import Scope, Worksheet
from ....mechanics import axis_symbols as eq
from ....mechanics.gantry.directions import LETTERS, added, bases_of
from ....mechanics.motion.base import BaseMotion
from ....reading.entry import Origin
from ...axis.inputs.installation import EndMass, Installation
from ...axis.inputs.keys import Axis
from ...axis.payload import state_payload
from ...axis.solution import AxisSolution
from ...axis.working.bodies import take_unit_mass
from ...base.product import MissingData, missing_figures
from ...base.solution import Member, Solution
from ...drive.inputs.figures import DriveContext, DriveFigures
from ...drive.solution import DriveSolution
from ..inputs.keys import GantryDrive, GantryKeys
from ..inputs.strokes import written_out
from .riders import Geometry, Rider, rounded, typed_riders, vector_of
from .timeline import Timeline

Solved = TypeVar("Solved", bound=Solution)
TOOL = "tool/"
_OWN = (
    "pair",
    "carriages",
    "length",
    "start",
    "supports",
    "max_deflection",
    "max_twist",
    "max_displacement",
    "min_frequency",
)
_SHARED = ("hours_per_week", "required", "pace", "weighting")


def solution_of(member: Member, kind: type[Solved]) -> Solved | None:
    return next((each for each in member.solutions.values() if isinstance(each, kind)), None)


def axis_of(member: Member) -> AxisSolution:
    axis = solution_of(member, AxisSolution)
    assert axis
    return axis


def _origin_of(whole: Origin, letter: str) -> Origin:
    """The origin by which a fault in the case of an axis names its place in the gantry."""
    own = {path[2:]: typed for path, typed in whole.typed_paths.items() if path[:2] == ("gantry", letter)}
    paths = {
        path if path[:1] in (("product",), ("drive",)) else ("axis", *path): typed
        for path, typed in own.items()
    }
    return Origin(whole.file, whole.places, whole.typed_paths | paths)


def _mass_of_its_drive(member: Member) -> tuple[float, bool]:
    """The known mass of the motor and the gearbox of an axis in kg, and whether that is all of it."""
    drive = solution_of(member, DriveSolution)
    return drive.figures.mass if drive else (0.0, False)


class Assembly:
    """The axes of a gantry. It gives the case of each in turn, and takes it back solved."""

    def __init__(self, case: GantryKeys) -> None:
        assert case.gantry
        self.case, self.gantry = case, written_out(case.gantry, case._rules)
        self.scope = Scope(Worksheet(), "gantry", eq.SYMBOLS)
        if pace := self.gantry.pace:
            given = self.scope.give(
                "pace", "k", pace, "found" if case.seeks("pace") else "case", say("given.axis.pace")
            )
            self.scope.result("pace", "k", given)
        if case.seeks("mass"):
            state_payload(self.scope.sheet, "gantry", self.gantry)
        self.bases = bases_of({letter: axis.mounting == "wall" for letter, axis in self.gantry.axes.items()})
        self.timeline, self.geometry = (
            Timeline(self.scope, self.gantry, self.bases, case),
            Geometry(self.gantry, self.bases),
        )
        self.lowest, *_, self.last = self.bases
        self.riders = typed_riders(self.gantry.masses, self.last, TOOL)
        self.order = list(reversed(self.bases))
        self.members: dict[str, Member] = {}  # from the lowest axis up
        self._drive_masses = {letter: self._given_drive_mass(letter) for letter in self.order}
        self._settled_drives: dict[str, Any] = {}

    def finds(self, letter: str) -> tuple[str, ...]:
        """What the case seeks, as far as this axis leaves it open."""
        own = self.gantry.axes[letter]
        is_open = {
            "product": own.product.base in self.case._entries.families,
            "supports": letter == self.lowest and not own.supports,
            "drive": True,
        }
        return tuple(find for find in self.case.finds if is_open.get(find))

    def _rests_at(self, letter: str) -> tuple[float, ...]:
        if letter != "y" or not self.gantry.x:
            return ()
        middle, pair = -vector_of(self.gantry.axes["y"].offset)[1], self.gantry.x.spacing
        if not pair or self.gantry.x.mounting == "wall":  # there the two units are one above the other
            return (middle,)
        return tuple(middle + side * pair.to("mm").number / 2 for side in (-1, 1))

    def _motor_at_far_end(self, letter: str) -> bool:
        drive = self.gantry.axes[letter].drive
        return ((drive and drive.end) or ("plus" if letter == "z" else "minus")) == (
            "minus" if letter == "z" else "plus"
        )

    def _keys(self, letter: str, drive_mass: float) -> Axis:
        gantry, own, timeline = self.gantry, self.gantry.axes[letter], self.timeline
        fixed = [key for key in self.riders if not key.startswith(TOOL)]
        cycle = [
            own_item.model_copy(
                update={
                    "carries": (*(TOOL + key for key in timeline.on_board(item)), *fixed) or ("none",),
                    "forces": tuple(self.geometry.forces(letter, item.forces, self.last)),
                }
            )
            for item, own_item in zip(timeline.items, timeline.own_items(letter), strict=True)
        ]
        keys: dict[str, Any] = {key: getattr(own, key) for key in (*_OWN, *{"fv"} & own.model_fields_set)}
        keys |= {key: getattr(gantry, key) for key in _SHARED} | {"mounting": own.mounting or "horizontal"}
        if letter == "z":
            keys |= {"moving": "body", "mounting": "vertical", "incline": rounded(-90, "deg")}
        lasting = (
            *self.geometry.forces(letter, gantry.forces, self.last),
            *self.geometry.forces(letter, own.forces, letter),
        )
        axis = Axis.model_construct(
            masses=self.geometry.masses(letter, self.riders),
            cycle=tuple(cycle),
            forces=lasting,
            emergency_stop=own.emergency_stop or gantry.emergency_stop,
            **keys,
        )
        end = EndMass(rounded(drive_mass, "kg"), self._motor_at_far_end(letter)) if drive_mass else None
        tool = tuple(TOOL + key for key in gantry.masses)
        base = BaseMotion(timeline.neighbours(letter), timeline.edges)
        axis._installation = Installation(base, self._rests_at(letter), end, self.bases[letter].names, tool)
        return axis

    def _given_drive_mass(self, letter: str) -> float:
        """The mass of a carried motor and gearbox, as far as it is known before they are chosen."""
        drive = self.gantry.axes[letter].drive
        if letter == self.lowest or not drive or ("drive" in self.finds(letter) and not drive.mass):
            return 0.0
        forces = (*self.gantry.forces, *self.gantry.axes[letter].forces)
        can_fall = letter == "z" or any(vector_of(force, "F", "N")[LETTERS.index(letter)] for force in forces)
        context = DriveContext(Product(""), self.case._entries, self.case._rules, can_fall=can_fall)
        return DriveFigures.of(drive, context).mass[0]

    def case_of(self, letter: str) -> GantryKeys:
        """The case of one axis, whose masses are its own and all that was added before it."""
        own, finds = self.gantry.axes[letter], self.finds(letter)
        self.riders |= typed_riders(own.masses, letter, f"{letter}/")
        drive = self._settled_drives.get(letter) or own.drive or (GantryDrive() if "drive" in finds else None)
        keys = {
            "product": own.product,
            "axis": self._keys(letter, self._drive_masses[letter]),
            "drive": drive,
        }
        case = self.case.model_copy(update=keys | {"gantry": None, "steps": (), "find": finds or None})
        case._origin = _origin_of(self.case._origin, letter)
        return case

    def allow_for_parts(self, letter: str, member: Member) -> bool:
        """Take the mass of the chosen drive, if the axis was solved with another, and say if it was."""
        chosen, _ = _mass_of_its_drive(member)
        if letter == self.lowest or chosen == self._drive_masses[letter] or letter in self._settled_drives:
            return False
        drive = solution_of(member, DriveSolution)
        if drive and chosen < self._drive_masses[letter]:
            # It bears a heavier drive than itself. To choose afresh might bring that one back.
            self._settled_drives[letter] = drive.figures.keys
        self._drive_masses[letter] = chosen
        return True

    def add(self, letter: str, member: Member) -> None:
        """Take in a solved axis. Unless it is the lowest, its unit and its drive ride on the next one."""
        self.members = {letter: member, **self.members}
        if letter == self.lowest:
            return
        _, is_whole = _mass_of_its_drive(member)
        if not is_whole:
            topic, reason = say("topic.gantry.drive_mass"), say("reason.left_out_unknown")
            self.scope.sheet.gaps.append(Gap(f"{letter}.drive.mass", topic, reason, of=letter))
        self._take_on_board(letter, member, self._drive_masses[letter])

    def _unit_mass(self, letter: str, member: Member) -> float:
        axis = axis_of(member)
        assert member.product
        own = Scope(Worksheet(), "gantry", eq.SYMBOLS, {"L": axis.values["L"]})
        try:
            take_unit_mass(own, member.product)
        except MissingData as gap:
            raise missing_figures(_origin_of(self.case._origin, letter), member.product, gap.keys) from None
        why = say("gantry.unit_mass", axis=letter.upper())
        self.scope.sheet.steps += [
            replace(step, id=f"gantry.unit_mass_{letter}", why=why) for step in own.sheet.steps
        ]
        return axis.units * own.values["m_u"].number

    def _take_on_board(self, letter: str, member: Member, drive_mass: float) -> None:
        """Add the unit as a mass at its mid-length and the height of its guide, and its motor at one end."""
        axis, height = axis_of(member), member.sheet.givens.get("product.guide_height")
        length, start = axis.values["L"].number, axis.values["r_0"].number
        if not height:
            self.scope.sheet.assume("gantry.no_height")
        if letter == "z":
            self.geometry.reach = start
        low, depth = (
            -length if letter == "z" else -start,
            -height.typed.to("mm").number if height and height.typed else 0.0,
        )
        carrier = max(each for each in self.bases if each < letter)

        def take(kind: str, mass: Quantity, along: float) -> None:
            place = self.bases[letter].in_machine((low + along, 0.0, depth))
            if letter != "z":  # its carriage moves, and the unit stays with the axis below
                place = added(place, vector_of(self.gantry.axes[letter].offset))
            name = say(f"gantry.{kind}_of", axis=letter.upper())
            self.riders[f"{letter} {kind}"] = Rider(name, mass, place, letter if letter == "z" else carrier)

        take("unit", rounded(self._unit_mass(letter, member), "kg"), length / 2)
        if drive_mass:
            take("drive", rounded(drive_mass, "kg"), length if self._motor_at_far_end(letter) else 0.0)
