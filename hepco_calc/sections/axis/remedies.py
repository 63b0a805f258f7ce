"""What might make a failing axis pass. A gantry uses the same for each of its own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.units import Quantity
from ...reading import limits
from ...reading.entry import Path
from ..base.remedy import Lever, Remedy, less_load, lever, one_more_support
from .inputs.keys import AxisKeys, AxisSupport, Mass
from .inputs.stroke import takes_its_time_from_the_throughput
from .inputs.values import SupportCount
from .solution import AxisSolution

# Round spacings to try for a second carriage and a second unit.
_CARRIAGES_APART, _UNITS_APART = Quantity(Decimal(300), "mm"), Quantity(Decimal(500), "mm")


def fewer_cycles(section: str, per_hour: Quantity) -> Lever:
    return lever(
        per_hour, [(section, "cycles_per_hour")], lambda value: say("remedy.throughput", count=value)
    )


def slower_pace(section: str, pace: Quantity | None, move_time: float) -> Lever:
    now = pace or Quantity(Decimal(1))

    def words(value: Quantity) -> Message:
        return say("remedy.pace", pace=value, time=Value(move_time * float(now.number / value.number), "s"))

    own = lever(now, [(section, "pace")], words)
    return replace(own, easiest=max(own.easiest, 0.01))


def _heaviest(masses: Mapping[str, Mass]) -> str:
    return max(masses, key=lambda name: masses[name].mass.in_base_units)


def less_mass(section: str, masses: Mapping[str, Mass]) -> Lever:
    name = _heaviest(masses)
    path, own = (section, "masses", name, "mass"), masses[name]
    if len(masses) == 1:
        return less_load(own.mass, path)
    return lever(own.mass, [path], lambda value: say("remedy.mass_of", name=own.name or name, mass=value))


def nearer_load(section: str, masses: Mapping[str, Mass]) -> Iterator[Lever]:
    name = _heaviest(masses)
    if (height := masses[name].z) and height.number:
        path, printed = (section, "masses", name, "z"), masses[name].name or name
        yield lever(height, [path], lambda value: say("remedy.height", name=printed, z=value))


def another_support(at: Path, supports: Sequence[AxisSupport]) -> Iterator[Remedy]:
    """One more, evenly spaced between the outer two."""
    places = [each.at for each in supports]
    if len(places) == 1 and isinstance(places[0], SupportCount) and places[0].count < limits.SUPPORTS:
        yield Remedy(
            one_more_support(places[0].count), {(*at, "supports"): SupportCount(places[0].count + 1)}
        )
    known = sorted(each.to("mm").number for each in places if isinstance(each, Quantity))
    if 1 < len(known) < limits.SUPPORTS and all(each.type == "simple" for each in supports):
        first, *_, last = known
        between = (round(first + (last - first) * n / len(known)) for n in range(1, len(known)))
        spaced = tuple(Quantity(Decimal(f"{place:.10g}"), "mm") for place in (first, *between, last))
        yield Remedy(one_more_support(len(known)), {(*at, "supports"): spaced})


def stiffer(at: Path, keys: Any, failed: set[str], may_be_a_pair: bool = True) -> Iterator[Remedy]:
    """More parts for the guide or the beam. `keys` are those of one axis, at that path."""
    if all(id.startswith(("beam.", "axis.displacement")) for id in failed):
        yield from another_support(at, keys.supports)
    if not any(id.startswith(("life.", "beam.", "axis.displacement", "drive.force")) for id in failed):
        return
    if not keys.carriages:
        yield Remedy(say("remedy.carriage", spacing=_CARRIAGES_APART), {(*at, "carriages"): _CARRIAGES_APART})
    if may_be_a_pair and not keys.pair:
        yield Remedy(say("remedy.pair", spacing=_UNITS_APART), {(*at, "pair"): _UNITS_APART})


def _more_time(case: AxisKeys, solution: AxisSolution, failed: set[str]) -> Lever:
    axis = case.axis
    assert axis
    if axis.cycles_per_hour and ("axis.cycle_time" in failed or takes_its_time_from_the_throughput(axis)):
        return fewer_cycles("axis", axis.cycles_per_hour)
    moves: dict[Path, Any] = {("axis", "cycle", n): item for n, item in enumerate(axis.cycle) if item.move}
    moves = moves or {("axis",): axis}
    times = {None if keys.speed else keys.time for keys in moves.values()}
    if len(times) == 1 and (time := times.pop()) and not axis.pace:
        paths = [(*path, "time") for path in moves]
        return lever(time, paths, lambda value: say("remedy.time", time=value), rises=True)
    return slower_pace("axis", axis.pace, solution.move_time or 0.0)


def remedies(case: AxisKeys, solution: AxisSolution, failed: set[str]) -> Iterator[Lever | Remedy]:
    assert case.axis
    masses = case.axis.masses
    yield _more_time(case, solution, failed)
    if masses:
        yield less_mass("axis", masses)
    yield from stiffer(("axis",), case.axis, failed)
    if masses:
        yield from nearer_load("axis", masses)
