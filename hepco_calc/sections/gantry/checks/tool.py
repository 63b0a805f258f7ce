"""How far the tool moves, from all beams together, and the share of each."""

from ....engine.check import Check
from ....engine.equation import Source, Symbols
from ....engine.message import Gap, say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.worksheet import Scope
from ....errors import InputError
from ....errors.phrases import phrase
from ....mechanics.gantry.tool import worst_tool_displacement
from ...axis.beam.method import AxisBeamSolution
from ..working.assembly import Assembly, axis_of, solution_of

ID = "gantry.displacement"
_SYMBOLS = Symbols({"mm": "u u_X u_Y u_Z u_max"})


def _refuse_a_pass_on_a_part(assembly: Assembly, beams: dict[str, AxisBeamSolution]) -> None:
    for letter, member in assembly.members.items():
        if letter not in beams:
            message = phrase("gantry.needs_stiffness")
        elif beams[letter].lacks_twist:
            message = phrase("gantry.needs_torsion")
        else:
            continue
        if not axis_of(member).keys.is_continuous:
            raise InputError([assembly.case._origin.fault(("gantry", letter, "product"), message)])


def tool_displacement(assembly: Assembly) -> Table | None:
    """Returns the table of the shares, which goes before its line."""
    solved = {letter: solution_of(member, AxisBeamSolution) for letter, member in assembly.members.items()}
    beams = {letter: own for letter, own in solved.items() if own and own.tool_paths}
    scope, limit = Scope(assembly.scope.sheet, "gantry", _SYMBOLS), assembly.gantry.max_displacement
    if not beams:
        if limit:
            _refuse_a_pass_on_a_part(assembly, beams)
        return None
    worst = worst_tool_displacement({letter: own.tool_paths for letter, own in beams.items()}, assembly.bases)
    moment, vectors = worst
    scope.values |= {
        f"u_{way}": Value(round(size, 12) + 0.0, "mm") for way, size in zip("XYZ", worst.vector, strict=True)
    }
    size = scope.solve(
        "displacement", _SYMBOLS.equation("u = sqrt(u_X^2 + u_Y^2 + u_Z^2)", Source.THEORY), ""
    )
    shares = [
        scope.result(f"share_{letter}", f"u_{letter}", Value(worst.share(letter, size.number), "mm"))
        for letter in vectors
    ]
    is_whole = len(beams) == len(solved) and not any(each.lacks_twist for each in beams.values())
    name = "displacement" if is_whole else "displacement_in_part"
    if limit:
        most = scope.give("max_displacement", "u_max", limit, label=say("given.beam.max_displacement"))
        if scope.sheet.check(Check(ID, say(f"result.gantry.{name}"), "u", size, most)).passed:
            _refuse_a_pass_on_a_part(assembly, beams)
    else:
        scope.sheet.gaps.append(Gap(ID, say(f"topic.gantry.{name}"), say("reason.no_limit"), "u", size))
    columns = [
        Column(
            f"u_{way}", "mm", [Value(round(own[n], 12) + 0.0, "mm") for own in vectors.values()], summed=True
        )
        for n, way in enumerate("XYZ")
    ]
    phase = axis_of(assembly.members[assembly.last]).phases[moment.stretch]
    caption = say("gantry.displacement", mass=assembly.riders[moment.mass].name, phase=phase.id)
    rows = [letter.upper() for letter in vectors]
    return Table(
        say("gantry.axis"),
        rows,
        [*columns, Column("u", "mm", list(shares), summed=True)],
        caption,
        say("gantry.together"),
    )
