"""How the beam of an axis is solved and sized."""

import contextlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from ....catalogue import Product
from ....engine.check import Check
from ....engine.message import Message, say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Provenance, Scope, Worksheet
from ....mechanics.axis_symbols import SYMBOLS as AXIS_SYMBOLS
from ....mechanics.gantry.tool_path import ToolPath
from ....reading import limits
from ...base.height_bounds import height_bounds
from ...base.method import Method, Task, Unknown, no_problems
from ...base.product import MissingData, lacking, take_figures
from ...base.purchase import Purchase
from ...base.solution import Headline, Setting, Solution
from ...beam import equations as eq
from ...beam.inputs.keys import SupportKeys
from ...beam.solution import Diagram
from ...beam.working.loads import OWN_WEIGHT_METHODS
from ..checks.counterbalance_loss import warn_if_it_relies_on_a_force
from ..checks.extent import evenly_supported
from ..inputs.keys import Axis, AxisKeys, AxisSupport
from ..inputs.values import SupportCount
from ..solution import AxisSolution
from .checks.bending import check_bending
from .checks.displacement import check_displacement
from .checks.fixings import state_fixing_loads
from .checks.frequency import check_frequency
from .drawing import diagram_of
from .solve import AxisBeam, figures_needed

_PLACES_NAMED = 4
_TOPICS = ("beam.deflection", "beam.stress", "beam.torsion")
_RELIEVED = {id: id for id in ("beam.deflection", "beam.stress", "beam.twist", "axis.displacement")}


@dataclass(kw_only=True)
class AxisBeamSolution(Solution):
    diagram: Diagram | None = None
    on_carriage: bool = False
    is_upright: bool = False
    supports: Sequence[SupportKeys] = ()
    tool_paths: Sequence[ToolPath] = ()  # of a machine that it is part of
    lacks_twist: bool = False  # in its displacement

    def purchases(self, product: object) -> list[Purchase]:
        if not self.supports:
            return []
        places = sorted((each.at.to("mm") for each in self.supports), key=lambda each: each.number)
        what = say("buy.supports_at", places=places)
        if len(places) > _PLACES_NAMED:
            spans = (Value(after.number - before.number, "mm") for before, after in pairwise(places))
            what = say("buy.supports_apart", span=max(spans, key=lambda each: each.number))
        return [Purchase("supports", None, what, ("beam.", "axis.displacement"), quantity=len(places))]

    def headlines(self, setting: Setting) -> list[Headline]:
        return (
            [Headline(say("result.beam.deflection"), self.sheet.shown("beam.deflection"))]
            if self.diagram
            else []
        )

    def findings(self, setting: Setting) -> list[Message]:
        return (
            [say("conclusion.deflection", deflection=self.sheet.shown("beam.deflection"))]
            if self.diagram
            else []
        )


def _on_a_base(scope: Scope, axis: AxisSolution) -> None:
    """The unit cannot bend, but what it lies on can: so its checks are too little to pass a design."""
    sag, limit = scope.result("deflection", "d", Value(0.0, "mm")), axis.keys.max_deflection
    scope.result("torque", "T", Value(max(map(axis.loads.model.roll, axis.phases)), "N·m"))
    if isinstance(limit, Quantity):
        scope.sheet.check(
            Check("beam.deflection", say("check.beam.on_a_base"), "d", sag, limit.to("mm"), guard=True)
        )
    scope.sheet.gaps.append(unassessed("beam.base", "continuous"))


def _bent(
    sheet: Worksheet, axis: AxisSolution, product: Product, supports: Provenance
) -> tuple[AxisBeam, Diagram]:
    beam = AxisBeam(sheet, axis, product, supports)
    diagram = diagram_of(beam, check_bending(beam))
    check_displacement(beam)
    return beam, diagram


def _at_the_greatest_height(
    axis: AxisSolution, product: Product, supports: Provenance
) -> tuple[AxisBeam, Diagram]:
    """Solve the beam with the greatest guide height, which fails a check that a height of zero passes."""
    scope, highest = Scope(Worksheet(), "beam", AXIS_SYMBOLS), height_bounds(product)[1]
    take_figures(scope, highest, {"guide_height": "h_g"})
    scope.sheet.assume("beam.greatest_height", height=scope.values["h_g"])
    return _bent(scope.sheet, axis.with_values(scope.values), highest, supports)


def _solve(case: AxisKeys, task: Task) -> AxisBeamSolution:
    axis, product, sheet = task.solved(AxisSolution), task.product, task.sheet
    assert axis and product
    axis = axis.under(case)
    keys = axis.keys
    if keys.is_continuous:
        _on_a_base(Scope(sheet, "beam", eq.SYMBOLS), axis)
        return AxisBeamSolution(sheet=sheet)
    if not (keys.supports or keys.is_cantilever):
        sheet.gaps += [unassessed(id, "no_beam") for id in _TOPICS]
        return AxisBeamSolution(sheet=sheet)
    limits = keys.max_deflection, keys.max_twist, keys.max_displacement, keys.min_frequency
    asked = any(limits) or "allowable_stress" in product.supplied
    if not asked and (gap := lacking(_TOPICS[0], product, figures_needed(axis, product))):
        sheet.gaps += [replace(gap, id=id, label=say(f"topic.{id}")) for id in _TOPICS]
        return AxisBeamSolution(sheet=sheet)
    supports: Provenance = "found" if case.seeks("supports") else "case"
    try:
        beam, diagram = _bent(sheet, axis, product, supports)
    except MissingData as missing:
        if missing.keys != ["guide_height"] or not height_bounds(product):
            raise
        beam, diagram = _at_the_greatest_height(axis, product, supports)
    sheet, frame = beam.scope.sheet, beam.bending.frame

    def without_help(other: AxisSolution) -> Worksheet:
        trial = Worksheet()
        with contextlib.suppress(MissingData):  # what was solved until then still counts
            _bent(trial, other, beam.product, supports)
        return trial

    warn_if_it_relies_on_a_force(sheet, beam.given, "beam.relieving", _RELIEVED, without_help)
    check_frequency(beam)
    state_fixing_loads(beam)
    beam.sweep.forget()
    one_span = frame is None or (
        frame.places == [0, frame.length] and not any(each.fixed for each in frame.supports)
    )
    has_two_methods = (
        one_span and "m_L" in beam.scope.values and axis.base.is_at_rest and not case.seeks("supports")
    )
    return AxisBeamSolution(
        sheet=sheet,
        sources=[product.sources["beam"]] if product.family else [],
        other_methods=[replace(OWN_WEIGHT_METHODS, topic="beam", alone=True)] if has_two_methods else [],
        tables=beam.tables,
        diagram=diagram,
        on_carriage=keys.is_cantilever,
        is_upright=keys.mounting == "vertical",
        supports=()
        if axis.installation.rests_at
        else keys.point_supports,  # carriages below it are not bought
        tool_paths=beam.tool_paths,
        lacks_twist=bool(beam.lacking_for_twist),
    )


def _most_supports(axis: Axis) -> tuple[None, Quantity | None]:
    """As many as there is room for, where the company's rules keep them apart."""
    if not (axis.length and axis._rules.shortest_span):
        return None, None
    room = axis.length.to("mm").number - 2 * axis._rules.support_inset
    return None, Quantity(Decimal(1 + max(int(room / axis._rules.shortest_span), 1)))


def _on_supports(axis: Axis, count: Quantity) -> dict[str, object]:
    """On a unit whose length follows from its stroke, only their number is settled."""
    supports = evenly_supported(axis, int(count.number))
    if "length" in axis._from_the_stroke and axis.stroke:
        supports = (AxisSupport.model_construct(at=SupportCount(len(supports)), type="simple"),)
    return {"supports": supports}


METHOD = Method(
    AxisKeys,
    no_problems,
    _solve,
    limit="axis.max_deflection",
    unknowns={
        "supports": Unknown(
            "n_s",
            "",
            Decimal(1),
            limits.SUPPORTS,
            _on_supports,
            _most_supports,
            fewest_from=2,
            falls_steadily=True,
            alone=True,
        )
    },
)
