"""The natural frequency of the whole machine, estimated from below from those of its beams."""

from ....engine.check import Check
from ....engine.message import say
from ....engine.worksheet import Scope
from ....errors import InputError
from ....errors.phrases import phrase
from ....mechanics.gantry.frequency import SYMBOLS, frequency_of_the_machine
from ...base import rules_of_thumb as usual
from ..working.assembly import Assembly, axis_of

ID = "gantry.frequency"


def check_frequency(assembly: Assembly) -> None:
    """A limit on any axis holds for the machine, since every beam sways with those that carry it."""
    gantry, members = assembly.gantry, assembly.members
    results = {letter: member.sheet.results.get("beam.frequency") for letter, member in members.items()}
    beams = {f"f_{letter.upper()}": result.value for letter, result in results.items() if result}
    unknown = [
        letter
        for letter, result in results.items()
        if not (result or axis_of(members[letter]).keys.is_continuous)
    ]
    if gantry.min_frequency and (unknown or not beams):
        path = ("gantry", "min_frequency")
        raise InputError([assembly.case._origin.fault(path, phrase("gantry.needs_frequencies"))])
    limits = list(
        filter(None, [gantry.min_frequency, *(axis.min_frequency for axis in gantry.axes.values())])
    )
    if len(beams) < 2 and not gantry.min_frequency:
        return
    scope = Scope(assembly.scope.sheet, "gantry", SYMBOLS, dict(beams))
    frequency = scope.solve("frequency", frequency_of_the_machine(list(beams)))
    name = "frequency_in_part" if unknown else "frequency"
    if limits:
        limit = max(limits, key=lambda each: each.in_base_units)
        least = scope.give("min_frequency", "f_min", limit, label=say("given.beam.min_frequency"))
        scope.sheet.check(Check(ID, say(f"result.gantry.{name}"), "f", frequency, least, "min"))
    elif frequency.number >= usual.FREQUENCY.number:
        scope.sheet.no_limit(ID, say(f"topic.gantry.{name}"), "f", frequency)
    else:
        scope.sheet.note("gantry.low_frequency", "warning", frequency=frequency, least=usual.FREQUENCY)
