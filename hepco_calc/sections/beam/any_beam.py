"""Any beam: its extremes from the solver, and the lines that show them."""

from decimal import Decimal

from ...catalogue import Product
from ...engine.equation import Source
from ...engine.message import Symbol, say
from ...engine.numbers import Value
from ...engine.table import Table
from ...engine.units import GRAVITY, Quantity
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.beams.travel import Extreme, Sweep, resultant
from . import equations as eq
from .checks.carriage import check_any_carriage
from .checks.limits import check, name_lifting_supports, support_results
from .checks.notes import beam_notes
from .checks.worst_states import Proof
from .inputs.keys import Beam
from .solution import BeamSolution, Diagram
from .working.layout import layout_of, supports_of, take_supports
from .working.loads import OWN_WEIGHT_METHODS, own_weight, take_section
from .working.state_lines import LEFT_END, Named, as_loads, place


def solve_any_beam(sheet: Worksheet, beam: Beam, product: Product, found: str | None) -> BeamSolution:
    scope = Scope(sheet, "beam", eq.SYMBOLS, {"g": GRAVITY})
    values, supports, position = scope.values, list(beam.supports), beam.position
    if beam.span:
        sheet.choose("beam.support", say(f"support.{beam.support}"))
        scope.give("span", "L", beam.span, "found" if found == "span" else "case")
        supports = supports_of(beam.support, beam.span)
        share = Decimal(repr(eq.SUPPORTS[beam.support].usual_position))
        position = position or Quantity(share * beam.span.number, beam.span.unit)
    else:
        length = beam.length or max((each.at for each in supports), key=lambda at: at.in_base_units)
        scope.give("whole_length", "L", length)
    sheet.choose("beam.bending", say(f"bending.{beam.bending}"))
    frame = take_supports(scope, supports, "found" if found == "supports" else "case")
    take_section(scope, beam, product)
    layout = layout_of(scope, beam, position)
    tables: list[tuple[int, Table]] = [(0, layout.table)] if layout.table else []
    own_weight(scope, beam, product)
    standing = list(layout.standing)
    if beam.self_weight != "none":
        scope.step("line_load", eq.equation(f"p = {eq.OWN_WEIGHT_TERM}"), "own_line_load")
        standing.append(Named("line", "p", LEFT_END, "L"))
    sweep = Sweep(frame, [as_loads(scope, standing)], [layout.passage] if layout.passage else [])
    stiffness = values["E"].number * values["I"].number

    def loads_at(name: str, extreme: Extreme) -> list[list[Named]]:
        layout.place_moving(name, extreme.position)
        return [[*standing, *layout.moving]]

    def opening(_: Extreme, cause: str) -> object:
        return say("step.beam.position", what=say(f"cause.{cause}"), s=values["s"]) if layout.moving else ""

    ranges = support_results(scope, sweep)
    proof = Proof(scope, sweep, [("I", "")], loads_at, opening, ranges, tables)
    bent = sweep.worst(resultant("moment", [1e-3]))
    moment = proof.moments(bent)[0]
    sheet.result("beam.moment", "M_b", Value(abs(moment.number), "N·m"))
    if "y" in values:
        scope.solve("stress", eq.equation("sigma = abs(M)*{1000}*y/I", Source.THEORY), "stress_of_moment")
        scope.result("stress_position", "x_sigma", Value(bent.peak.x, "mm"))
    deflected = proof.deflection(beam.max_deflection)
    if "sigma_max" in values:
        check(scope, "stress", "sigma", "sigma_max")
    if layout.moving:
        scope.result("moving_position", "x_P", Value(deflected.position, "mm"))
    spans = [end - start for start, end in frame.bays[1:-1] or frame.bays]
    sheet.result("beam.span", "L", values["L"] if beam.span else Value(max(spans), "mm"))
    forces = [load for load in (*layout.standing, *layout.moving) if load.kind == "force"]
    sought = [load for load in layout.standing if load.kind == "force"][-1:] if found == "load" else forces
    sheet.result("beam.load", "W", Value(sum(values[load.size].number for load in sought), "N"))
    name_lifting_supports(scope, ranges)
    on_carriage = (
        product.family == "SBD" and len(supports) == 1 and (beam.span is not None or not layout.moving)
    )
    with_carriage = check_any_carriage(scope, beam, product, layout, bent if on_carriage else None)
    beam_notes(sheet, beam, product, values, frame)
    on_its_ends = set(frame.places) <= {0, frame.length}
    is_datasheets_own = on_its_ends and [each.type for each in supports] in (["simple", "simple"], ["fixed"])
    has_two_methods = (
        product.weighed_whole and beam.self_weight != "none" and (beam.span or is_datasheets_own)
    )

    def label(load: Named) -> object:
        return Symbol(load.size), " = ", values[load.size]

    drawn = [
        (as_loads(scope, [load])[0], place(scope, load.to or load.at), label(load))
        for load in layout.standing
    ]
    travel = (layout.passage.start, layout.passage.end) if layout.passage else None
    sources = [product.sources["beam"]] if product.family else []
    if sources and "LF" in values:
        sources.append("sbd-life")
    return BeamSolution(
        sheet=sheet,
        title=say("title.beam"),
        sources=sources,
        other_methods=[OWN_WEIGHT_METHODS] if has_two_methods and found != "supports" else [],
        tables=tables,
        covers=("life.load_factor_peak",) if with_carriage else (),
        keys=beam,
        values=values,
        sweep=sweep,
        on_carriage=on_carriage,
        diagram=Diagram(sweep, deflected, stiffness, drawn, list(map(label, layout.moving)), travel),
    )
