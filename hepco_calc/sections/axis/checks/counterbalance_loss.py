"""A force that offsets other loads, such as a counterbalance, helps only while it acts."""

from collections.abc import Callable, Mapping

from ....engine.message import Note, Symbol, say
from ....engine.worksheet import Worksheet
from ...base.rules_of_thumb import NOTABLY_MORE
from ..solution import AxisSolution

_TRIFLING = 0.05  # mm


def warn_if_it_relies_on_a_force(
    sheet: Worksheet,
    axis: AxisSolution,
    id: str,
    topics: Mapping[str, str],
    solve: Callable[[AxisSolution], Worksheet],
) -> None:
    """Warn where a check would fail without such a force, or a result that has no limit would be notably greater.

    `topics` has the key of the words for each check or result.
    """
    own = {check.id: check for check in sheet.checks}
    worst: dict[str, tuple[float, tuple[int, ...], object]] = {}
    for gone in axis.helping:
        trial = solve(axis.without(gone))
        checks = {check.id: check for check in trial.checks}
        for name, topic in topics.items():
            what = say(f"topic.{topic}")
            if check := checks.get(name):
                value, _, limit = check.comparison()
                matters = not check.passed and (name not in own or own[name].passed)
                size, figure = check.severity, say("format.against", what=what, value=value, limit=limit)
            elif name in trial.results and name in sheet.results:
                size = trial.results[name].value.number
                trifling = trial.results[name].value.unit == "mm" and size < _TRIFLING
                matters = size > NOTABLY_MORE * sheet.results[name].value.number and not trifling
                figure = say("format.would_be", what=what, value=trial.results[name].value)
            else:
                continue
            if matters and size > worst.get(name, (0.0,))[0]:
                worst[name] = size, gone, figure
    if worst:
        numbers = sorted({number for _, gone, _ in worst.values() for number in gone})
        forces = [(Symbol(f"F_{n}"), " (", axis.bodies.names[n], ")") for n in numbers]
        figures = [figure for *_, figure in worst.values()]
        sheet.add_note(Note(id, "warning", say("note.axis.relies_on", forces=forces, figures=figures)))
