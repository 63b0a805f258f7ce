"""What stands beside a verdict, in four kinds.

A warning asks the reader to act, and something to confirm could turn the verdict: those two count as reservations.
What is not covered takes one sentence, and a result well within its rule of thumb stands in the working.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..case.calculation import Calculation
from ..engine.message import Gap, Message, Note, say
from ..engine.numbers import Value
from ..sections.base import rules_of_thumb as usual
from .gaps import gap_label, of_axes

# The warnings of a load that falls come before all others.
_MOST_URGENT = ("axis.falls", "drive.falls", "drive.brake_slips", "drive.brake_distance")
_ASSUMED_GAPS = ("drive.omitted", "drive.mass")
_BELT_FORCES = ("drive.force", "drive.force_stop", "drive.force_unit")
_NOBODY_ASKED = (
    *("no_stop", "no_drive", "no_beam", "no_motion", "no_speed", "constant_speed", "no_phase_speed"),
    *("left_out", "none_given", "continuous", "height_unknown"),
)
_NOTHING_SUGGESTS = ("drive", "beam.stress", "beam.torsion", "beam.frequency", "beam.frequency_across")
_SLIGHT = {
    "beam.fixing": usual.SLIGHT_PULL,
    "beam.uplift": usual.SLIGHT_PULL,
    "beam.fixing_moment": usual.SLIGHT_MOMENT,
    "beam.stress": usual.SLIGHT_STRESS,
    "beam.twist": usual.SLIGHT_TWIST,
}
_DEFLECTIONS = ("beam.deflection", "beam.sag", "axis.displacement", "gantry.displacement")
# The assumptions that have a short form for page one, by the id of their note.
SHORT_FORMS = (
    *("axis.allowance", "drive.allowances", "drive.brake_at_once", "gantry.no_height", "gantry.no_offset"),
    *(
        "life.height_bounds",
        "life.ball_guide",
        "life.fv_decides",
        "beam.greatest_height",
        "beam.forces_are_still",
    ),
)


class Reservation(NamedTuple):
    id: str  # of its note or gap; where a line has several, of the first
    words: Message


class _Item(NamedTuple):
    id: str
    letter: str  # of its axis, in a gantry
    words: object


def _parted(id: str, calculation: Calculation) -> tuple[str, str]:
    """The letter of its axis, if it has one, and the id without that."""
    letter, _, rest = id.partition(".")
    return (letter, rest) if letter in calculation.members else ("", id)


def is_well_within(gap: Gap, calculation: Calculation) -> bool:
    """Whether it is a result without a limit that no engineer would worry about."""
    letter, id = _parted(gap.id, calculation)
    if gap.value is None:
        return False
    if id == "life.required" or id.startswith("steps."):  # a short life has a warning of its own
        return True
    if not isinstance(gap.value, Value):
        return False
    size = abs(gap.value.number)
    if id in ("beam.frequency", "gantry.frequency"):
        return size >= usual.AMPLE_FREQUENCY
    if id in _DEFLECTIONS:
        span = calculation.members.get(letter, calculation).sheet.results.get("beam.span")
        return size <= usual.SLIGHT_DEFLECTION * (span.value.number if span else 1000)
    return id in _SLIGHT and size <= _SLIGHT[id]


def _is_not_covered(gap: Gap, calculation: Calculation) -> bool:
    letter, id = _parted(gap.id, calculation)
    if gap.value is not None:
        return False
    if id == "motor.brake_shock":  # part of an emergency stop, so it counts only where one is asked for
        return "axis.emergency_stop" not in calculation.members.get(letter, calculation).sheet.givens
    return id in _NOTHING_SUGGESTS or gap.reason.key.removeprefix("reason.") in _NOBODY_ASKED


def says_too_little_of(gap: Gap, calculation: Calculation) -> bool:
    """Whether page one only names a gap whose reason has a figure that the reader should have."""
    has_a_figure = any(isinstance(value, Value) for value in gap.reason.values.values())
    return has_a_figure and _is_not_covered(gap, calculation)


def warnings(calculation: Calculation) -> list[Reservation]:
    notes = [note for note in calculation.sheet.notes if note.level == "warning" and note.printed]
    notes.sort(key=lambda note: _parted(note.id, calculation)[1] not in _MOST_URGENT)
    return [Reservation(note.id, note.message) for note in notes]


def _in_short(note: Note, letter: str) -> object:
    if note.id not in SHORT_FORMS:
        return note.message
    if letter and note.id == "drive.allowances":  # each axis has its own figures, which stand with its inputs
        return note.message.values["names"]
    if (
        note.id == "life.height_bounds"
    ):  # its other figures differ from axis to axis, and are not printed here
        return say("assumed.life.height_bounds", used=note.message.values["used"])
    return say(f"assumed.{note.id}", **note.message.values)


def _assumed(calculation: Calculation) -> Iterator[_Item]:
    for note in calculation.sheet.notes:
        if note.assumed and not _parted(note.id, calculation)[0]:
            yield _Item(note.id, "", _in_short(note, ""))
    for letter, member in calculation.members.items():
        notes = (note for note in member.sheet.notes if note.assumed)
        yield from (_Item(f"{letter}.{note.id}", letter, _in_short(note, letter)) for note in notes)
    for gap in calculation.sheet.gaps:
        if (id := _parted(gap.id, calculation)[1]) in _ASSUMED_GAPS:
            values = gap.label.values if isinstance(gap.label, Message) else {}
            yield _Item(gap.id, gap.of, say(f"assumed.{id}", **values))


def _stands_elsewhere(gap: Gap, calculation: Calculation) -> bool:
    is_assumed = _parted(gap.id, calculation)[1] in _ASSUMED_GAPS
    return is_assumed or is_well_within(gap, calculation) or _is_not_covered(gap, calculation)


def _unchecked(calculation: Calculation) -> Iterator[_Item]:
    belts = [gap for gap in calculation.sheet.gaps if _parted(gap.id, calculation)[1] in _BELT_FORCES]
    forces = [(gap.value.number, gap.value) for gap in belts if isinstance(gap.value, Value)]
    for gap in calculation.sheet.gaps:
        if gap in belts and forces:
            words = say("confirm.belt", force=max(forces, key=lambda each: each[0])[1])
        elif _stands_elsewhere(gap, calculation):
            continue
        elif gap.value is None:
            words = say("confirm.because", what=gap.label, reason=gap.reason)
        else:
            words = say("confirm.no_limit", what=gap_label(gap), value=gap.value)
        yield _Item(gap.id, gap.of, words)


def _each_once(items: Sequence[_Item], calculation: Calculation) -> list[object]:
    words = [item.words for item in items]
    distinct = [each for index, each in enumerate(words) if each not in words[:index]]
    return [
        of_axes(each, [item.letter for item in items if item.words == each], calculation) for each in distinct
    ]


def _clauses(clauses: Sequence[object]) -> object:
    first, *rest = clauses
    return say("format.clauses", first=first, rest=_clauses(rest)) if rest else first


def to_confirm(calculation: Calculation) -> list[Reservation]:
    """A line for what was assumed, and one for what could not be checked."""
    kinds = {"assumed": list(_assumed(calculation)), "unchecked": list(_unchecked(calculation))}
    return [
        Reservation(items[0].id, say(f"confirm.{kind}", items=_clauses(_each_once(items, calculation))))
        for kind, items in kinds.items()
        if items
    ]


def not_covered(calculation: Calculation) -> Message | None:
    gaps = [gap for gap in calculation.sheet.gaps if _is_not_covered(gap, calculation)]
    topics = _each_once([_Item(gap.id, gap.of, gap.label) for gap in gaps], calculation)
    return say("confirm.not_covered", topics=topics) if topics else None


def counted(calculation: Calculation) -> list[Reservation]:
    return [*warnings(calculation), *to_confirm(calculation)]
