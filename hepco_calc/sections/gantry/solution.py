"""A solved gantry: its own lines, and those of its axes under their letters."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from ...engine.message import Message, Note, say, unassessed
from ...engine.table import Column, Table
from ...engine.worksheet import Worksheet
from ...mechanics.gantry.directions import LETTERS
from ..axis.inputs.values import SupportCount
from ..axis.working.requirements import load_rows, longest_move, motion_rows, total_mass
from ..base.choice import Choice, Option
from ..base.solution import Headline, Member, Setting, Solution
from .checks.frequency import check_frequency
from .checks.tool import ID, tool_displacement
from .inputs.keys import GantryAxis
from .working.assembly import Assembly, axis_of

_REQUIREMENTS = ("axis.emergency_stop", "life.hours_per_week", "life.required")


@dataclass(kw_only=True)
class GantrySolution(Solution):
    assembly: Assembly
    own: Worksheet  # without the axes

    @property
    def move_time(self) -> float | None:
        return max(longest_move(axis_of(member).motion) for member in self.members.values())[1]

    def headlines(self, setting: Setting) -> list[Headline]:
        labels = {
            "gantry.cycle_time": "axis.cycle_time",
            "gantry.cycles_per_hour": "axis.cycles_per_hour",
            ID: ID,
        }
        return [
            Headline(say(f"result.{label}"), self.own.shown(id))
            for id, label in labels.items()
            if id in self.own.results
        ]

    def requirements(self) -> list[Headline]:
        gantry = self.assembly.gantry
        forces = [*gantry.forces, *(force for item in gantry.cycle for force in item.forces)]
        rows = load_rows(gantry.masses, forces)
        for letter, member in self.members.items():
            rows += [
                Headline(say("gantry.of", what=row.label, axes=letter.upper()), row.value)
                for row in motion_rows(axis_of(member).motion)
            ]
        shared = self.members[self.assembly.last].sheet.givens
        return rows + [Headline(shared[id].label, shared[id].value) for id in _REQUIREMENTS if id in shared]

    def findings(self, setting: Setting) -> list[Message]:
        moved = [say("conclusion.tool", displacement=self.own.shown(ID))] if ID in self.own.results else []
        return [say("conclusion.cycle", time=self.own.shown("gantry.cycle_time")), *moved]


def _lettered(letter: str, sheet: Worksheet) -> Worksheet:
    def id_of(id: str) -> str:
        return f"{letter}.{id}"

    def named(label: object) -> Message:
        return say("gantry.of", what=label, axes=letter.upper())

    return Worksheet(
        {
            id_of(id): replace(each, id=id_of(id), label=named(each.label))
            for id, each in sheet.givens.items()
        },
        [replace(each, id=id_of(each.id)) for each in sheet.steps],
        {id_of(id): each for id, each in sheet.results.items()},
        [replace(each, id=id_of(each.id), label=named(each.label)) for each in sheet.checks],
        gaps=[replace(each, id=id_of(each.id), of=letter) for each in sheet.gaps],
    )


def _notes(members: Mapping[str, Member]) -> Iterator[Note]:
    """The notes of the axes. One that holds for several is printed once."""
    every = [(letter, note) for letter, member in members.items() for note in member.sheet.notes]
    for letter, note in every:
        alike = [other for other, own in every if own == note]
        message = say("gantry.about", axes=[each.upper() for each in alike], sentence=note.message)
        yield replace(
            note, id=f"{letter}.{note.id}", message=message, printed=note.printed and letter == alike[0]
        )


def _in_the_gantry(letter: str, path: tuple[str, ...]) -> tuple[str, ...]:
    """The path in the gantry's case of a key in the case of one axis."""
    return ("gantry", letter, *(path[1:] if path[0] == "axis" else path))


def _choice(letter: str, choice: Choice, keys: GantryAxis) -> Choice:
    """A choice for one axis, under its letter."""

    def option(own: Option) -> Option:
        edits = {_in_the_gantry(letter, path): value for path, value in own.edits.items()}
        supports = edits.get(path := ("gantry", letter, "supports"))
        if isinstance(supports, tuple) and keys.stroke and not keys.length:  # so that they follow the stroke
            edits[path] = SupportCount(len(supports))
        return replace(own, name=(letter.upper(), " · ", own.name), edits=edits)

    passing = choice.passing
    return Choice(
        f"{letter}.{choice.find}",
        option(choice.chosen),
        {letter: choice.figures},
        list(map(option, choice.others)),
        had_rivals=choice.had_rivals,
        passing=passing and (lambda: map(option, passing())),
    )


def _places_table(assembly: Assembly) -> Table:
    gantry = assembly.gantry
    tool = [(mass.name or key, mass.mass, mass) for key, mass in gantry.masses.items()]
    offsets = [
        (say("gantry.offset_of", axis=letter.upper()), None, own.offset)
        for letter, own in gantry.axes.items()
        if own.offset
    ]
    rows = [*tool, *offsets]
    columns = [Column("m", "kg", [mass.to("kg") if mass else None for _, mass, _ in rows], given=True)]
    for way in LETTERS:
        sizes = (getattr(place, way) for *_, place in rows)
        columns.append(Column(way.upper(), "mm", [size and size.to("mm") for size in sizes], given=True))
    origin = (
        say("gantry.from_lower_end") if gantry.z else say("gantry.from_carriage", axis=assembly.last.upper())
    )
    return Table(
        say("gantry.places"),
        [name for name, *_ in rows],
        columns,
        (origin, " ", say("gantry.offsets") if offsets else ""),
    )


def _title(assembly: Assembly) -> Message:
    """That of a gantry with strokes names its figures, and so follows every change of them."""
    gantry = assembly.gantry
    kind = say("title.gantry", axes="".join(gantry.axes).upper())
    if not gantry.has_strokes:
        return kind
    strokes = tuple(part for axis in gantry.axes.values() if axis.stroke for part in (" × ", axis.stroke))
    return say("title.with_strokes", kind=kind, mass=total_mass(gantry.masses), strokes=strokes[1:])


def solved(assembly: Assembly) -> GantrySolution:
    own, members = assembly.scope.sheet, assembly.members
    tables = [(0, _places_table(assembly)), (0, assembly.timeline.table)]
    before = len(own.steps)
    if shares := tool_displacement(assembly):
        tables.append((before, shares))
    check_frequency(assembly)
    own.note("gantry.rigid")
    if on_the_brake := [
        letter.upper() for letter, member in members.items() if axis_of(member).keys._brake_rates
    ]:
        own.gaps.append(unassessed("gantry.brake_stop", "other_axes", axes=on_the_brake))
    carried = list(assembly.gantry.axes.items())[1:]
    if flat := [
        letter.upper() for letter, axis in carried if not (axis.offset and (axis.offset.x or axis.offset.z))
    ]:
        own.assume("gantry.no_offset", axes=flat)
    sheet = Worksheet.joined([own, *(_lettered(letter, member.sheet) for letter, member in members.items())])
    sheet.notes += _notes(members)
    return GantrySolution(
        sheet=sheet,
        title=_title(assembly),
        sources=[
            name for member in members.values() for each in member.solutions.values() for name in each.sources
        ],
        tables=tables,
        entries=[key for member in members.values() for key in member.product_data],
        choices=[
            _choice(letter, each, assembly.gantry.axes[letter])
            for letter, member in members.items()
            for each in member.choices
        ],
        members=members,
        assembly=assembly,
        own=own,
    )
