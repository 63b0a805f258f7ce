"""How a beam is read, solved and sized."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from ...catalogue import Product
from ...engine.message import say, unassessed
from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from ...reading import limits
from ...reading.entry import Path
from ..base.method import Method, Task, Unknown
from ..base.remedy import Lever, Remedy, less_load, lever, one_more_support
from .any_beam import solve_any_beam
from .capacity import example_of
from .checks.frequency import INERTIAS, natural_frequency
from .checks.masses import has_forces, masses_on
from .closed_form import solve_beam
from .equations import SUPPORTS
from .inputs.keys import Beam, BeamKeys, PointLoad, SupportKeys, ends_of
from .inputs.rules import problems
from .solution import BeamSolution
from .working.layout import evenly_spaced


def solve_either(sheet: Worksheet, beam: Beam, product: Product, found: str | None = None) -> BeamSolution:
    return (solve_any_beam if beam.is_general else solve_beam)(sheet, beam, product, found)


def _solve(case: BeamKeys, task: Task) -> BeamSolution:
    assert case.beam and task.product
    solution = solve_either(task.sheet, beam := case.beam, task.product, next(reversed(case.finds), None))
    if beam.min_frequency:
        usual = SUPPORTS[beam.support].usual_position * solution.values["L"].number
        shaken = masses_on(beam, solution.sweep, beam.position.to("mm").number if beam.position else usual)
        natural_frequency(
            task.sheet, task.product, solution.values, dict.fromkeys(INERTIAS, shaken), beam.min_frequency
        )
        if case.seeks("load"):
            task.sheet.note("beam.load_is_still", "warning")
        elif has_forces(beam):
            task.sheet.assume("beam.forces_are_still")
    return solution


def _span_bounds(beam: Beam) -> tuple[Quantity | None, Quantity | None]:
    """The span must reach to every load."""
    places = [beam.position, *(place for load in beam.loads for place in (load.at, *ends_of(load)))]
    reach = [place.to("mm").number for place in places if place]
    if beam.moving:
        offsets = [load.offset.to("mm").number if load.offset else 0.0 for load in beam.moving.loads]
        reach += [max(offsets) + place.to("mm").number for place in ends_of(beam.moving) if place]
        reach.append(max(offsets) - min(offsets))
    return Quantity(Decimal(repr(max(reach))), "mm") if reach else None, beam.length


def _on_supports(beam: Beam, count: Quantity) -> dict[str, object]:
    assert beam.length
    own_weight = "none" if beam.self_weight == "none" else "distributed"
    return {"supports": evenly_spaced(beam.length, int(count.number)), "self_weight": own_weight}


def _remedies(case: BeamKeys, *_: object) -> Iterator[Lever | Remedy]:
    beam = case.beam
    assert beam
    if len(beam.load) == 1 and beam.load[0].value.number:
        path: Path = ("beam", "load", 0, "value") if beam.load[0].name else ("beam", "load")
        yield less_load(beam.load[0].value, path)
    if beam.span:
        yield lever(beam.span, [("beam", "span")], lambda value: say("remedy.span", span=value))
    places = sorted(each.at.to("mm").number for each in beam.supports)
    if 1 < len(places) < limits.SUPPORTS:
        longest = max(pairwise(places), key=lambda ends: ends[1] - ends[0])
        added = SupportKeys.model_construct(
            at=Quantity(Decimal(round(sum(longest) / 2)), "mm"), type="simple"
        )
        yield Remedy(one_more_support(len(places)), {("beam", "supports"): (*beam.supports, added)})


METHOD = Method(
    BeamKeys,
    problems,
    _solve,
    absent=tuple(unassessed(f"beam.{name}", "no_beam") for name in ("deflection", "stress", "torsion")),
    loads={"beam.load": 0, "beam.uniform_load": 0.5, "beam.moving": 0.5},
    limit="beam.max_deflection",
    unknowns={
        "span": Unknown("L", "mm", Decimal(1), 10**6, lambda _, span: {"span": span}, _span_bounds),
        "load": Unknown(
            "W",
            "N",
            Decimal(1),
            10**9,
            lambda _, load: {"load": (PointLoad.model_construct(name=None, value=load),)},
        ),
        "supports": Unknown("n_s", "", Decimal(1), limits.SUPPORTS, _on_supports, fewest_from=2),
    },
    remedies=_remedies,
    example=example_of,
    datasheets={"sbd-beam-deflection": "SBD", "hds2-beam-deflection": "HDS2"},
)
