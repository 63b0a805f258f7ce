"""One load on one span, by the closed forms: deflection, stress and load capacity."""

import math

from ...catalogue import Product
from ...engine.equation import Source
from ...engine.message import say, unassessed
from ...engine.numbers import Value, rounded
from ...engine.units import GRAVITY
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.beams.statics import Load
from ...mechanics.beams.travel import Sweep, resultant
from . import equations as eq
from .checks.carriage import check_carriage
from .checks.limits import check, support_results, take_deflection_limit
from .checks.notes import beam_notes
from .inputs.keys import Beam
from .solution import BeamSolution
from .working.layout import frame_of, supports_of
from .working.loads import OWN_WEIGHT_METHODS, line_load, own_weight, point_load, take_section, uniform_load


def solve_beam(sheet: Worksheet, beam: Beam, product: Product, found: str | None) -> BeamSolution:
    return _BeamMethod(Scope(sheet, "beam", eq.SYMBOLS, {"g": GRAVITY}), beam, product, found).solve()


class _BeamMethod:
    def __init__(self, scope: Scope, beam: Beam, product: Product, found: str | None) -> None:
        self.scope, self.sheet, self.values = scope, scope.sheet, scope.values
        self.beam, self.product, self.found = beam, product, found
        self.support = eq.SUPPORTS[beam.support]
        self.region = "usual"
        self.load_on_support = False

    def has(self, symbol: str) -> bool:
        """Whether it is there, is not zero and has an effect."""
        if symbol == "W" and self.load_on_support:
            return False
        return symbol in self.values and self.values[symbol].number != 0

    @property
    def placement(self) -> eq.Placement:
        placement: eq.Placement = getattr(self.support, self.region)
        return placement

    def solve(self) -> BeamSolution:
        scope, beam = self.scope, self.beam
        assert beam.span
        self.sheet.choose("beam.support", say(f"support.{beam.support}"))
        self.sheet.choose("beam.bending", say(f"bending.{beam.bending}"))
        scope.give("span", "L", beam.span, "found" if self.found == "span" else "case")
        scope.result("span", "L")
        take_section(scope, beam, self.product)
        point_load(scope, beam.load, "found" if self.found == "load" else "case")
        self.place_load()
        uniform_load(scope, beam.uniform_load)
        own_weight(scope, beam, self.product)
        off_centre = self.region != "usual" and self.has("W") and self.support is not eq.CANTILEVER
        self.deflection_parts()
        line_load(scope, shown=off_centre)
        sweep = self.sweep()
        moment = sweep.worst(resultant("moment", [1e-3])).peak
        self.greatest_deflection(off_centre, sweep)
        if beam.max_deflection:
            take_deflection_limit(scope, beam.max_deflection)
            check(scope, "deflection", "d", "d_max")
        if "y" in self.values:
            line_load(scope, shown=not off_centre)
            self.stress(
                moment.x
                if moment.size
                else (self.support is eq.SIMPLY_SUPPORTED) / 2 * self.values["L"].number
            )
        self.sheet.result("beam.moment", "M_b", Value(moment.size, "N·m"))
        support_results(scope, sweep)
        self.elsewhere()
        with_carriage = check_carriage(scope, beam, self.product)
        beam_notes(self.sheet, beam, self.product, self.values, sweep.frame)
        return BeamSolution(
            sheet=self.sheet,
            title=say("title.beam"),
            sources=self.sources(),
            other_methods=[OWN_WEIGHT_METHODS]
            if self.product.weighed_whole and beam.self_weight != "none"
            else [],
            covers=("life.load_factor_peak",) if with_carriage else (),
            on_carriage=self.product.family == "SBD" and beam.support == "cantilever",
            keys=beam,
            values=self.values,
            sweep=sweep,
            usual_position=self.region == "usual",
        )

    def elsewhere(self) -> None:
        """A load that is given one place may well travel."""
        if self.region != "usual" and self.values["W"].number:
            parts = (
                self.support.usual.deflection(self.scope.numbers),
                *(self.values[d].number for d in ("d_Q", "d_q")),
            )
            place = Value(self.support.usual_position * self.values["L"].number, "mm")
            self.sheet.gaps.append(
                unassessed("beam.travel", "one_place", place=place, deflection=Value(sum(parts), "mm"))
            )

    def sources(self) -> list[str]:
        published = {step.id for step in self.sheet.steps if step.equation.source is Source.PUBLISHED}
        used = [self.product.sources["beam"]] if self.product.family else []
        if published & {"beam.stress_load", "beam.load_capacity"} or (published and not used):
            used.append("hds2-beam")
        if "LF" in self.values:
            used.append("sbd-life")
        return used

    def place_load(self) -> None:
        span = self.values["L"].number
        usual = self.support.usual_position * span
        a = self.scope.give("position", "a", self.beam.position).number if self.beam.position else usual
        if math.isclose(a, usual, rel_tol=1e-12):
            self.values |= {"a": Value(usual, "mm"), "b": Value(span - usual, "mm")}
            return
        self.region = "left" if a < span / 2 else "right"
        if a == 0 or a == span:
            self.load_on_support = True
            self.values["b"] = Value(span - a, "mm")
            self.sheet.note("beam.load_on_support")
        elif self.support is not eq.CANTILEVER:
            self.scope.step("remaining_length", eq.REMAINING_LENGTH, "remaining_length")

    def deflection_parts(self) -> None:
        for name, cause, equation in (
            ("deflection_load", "W", self.placement.deflection),
            ("deflection_self_weight", "Q", self.support.self_weight),
            ("deflection_uniform", "q", self.support.uniform),
        ):
            if self.has(cause):
                self.scope.solve(name, equation)
            else:
                self.scope.result(name, equation.symbol, Value(0.0, "mm"))

    def sweep(self) -> Sweep:
        """The solver finds where the beam is worst off; the closed forms are then printed for that place."""
        assert self.beam.span
        span, at, force, line = (self.values[symbol].number for symbol in ("L", "a", "W", "p"))
        frame = frame_of(span, supports_of(self.beam.support, self.beam.span))
        return Sweep(frame, [[Load(min(at, span), force), Load(0.0, line=line), Load(span, line=-line)]])

    def greatest_deflection(self, off_centre: bool, sweep: Sweep) -> None:
        scope, support = self.scope, self.support
        x = support.usual_position * self.values["L"].number
        if off_centre:
            x = float(rounded(sweep.worst(resultant("deflection", [1.0])).peak.x, 5))
        scope.result("deflection_position", "x", Value(x, "mm", exact=off_centre))
        terms = ["d_W", "d_Q", "d_q"]
        if self.region != "usual" and self.has("W"):
            curve = support.curve_before if x <= self.values["a"].number else support.curve_after
            why = say("step.beam.zero_slope" if off_centre else "step.beam.at_tip", x=self.values["x"])
            scope.step("deflection_load_at_x", curve, why)
            terms[0] = "d_Wx"
        if off_centre:
            terms[1:] = ["d_px"]
            if self.has("p"):
                scope.step("deflection_line_at_x", support.curve_line)
        self.total("deflection", "d", terms, Source.ARITHMETIC)

    def total(self, name: str, symbol: str, terms: list[str], source: Source) -> None:
        terms = [term for term in terms if self.has(term)]
        if terms:
            equation = eq.equation(f"{symbol} = {' + '.join(terms)}", source)
            self.scope.step(name, equation, name, tabled=len(terms) == 1)
        self.scope.result(name, symbol, None if terms else Value(0.0, eq.SYMBOLS[symbol]))

    def stress(self, place: float) -> None:
        scope = self.scope
        placement = self.placement if self.has("W") else self.support.usual
        under_load = self.support is eq.SIMPLY_SUPPORTED and self.has("W")
        x = Value(self.values["a"].number if under_load else place, "mm")
        leaves_load = under_load and not math.isclose(place, x.number, rel_tol=1e-6)
        if self.has("W"):
            scope.step("stress_load", placement.stress, say("step.beam.stress_load", x=x))
        scope.result("stress_load", "sigma_W", None if self.has("W") else Value(0.0, "N/mm²"))
        terms = ["sigma_W", "sigma_p"]
        if leaves_load:
            position, load_stress = eq.ZERO_SHEAR[self.region]
            scope.solve("stress_position", position)
            scope.step("stress_load_at_x", load_stress)
            scope.step("stress_line", eq.LINE_STRESS_AT_ZERO_SHEAR)
            terms[0] = "sigma_Wx"
        else:
            scope.result("stress_position", "x_sigma", x)
            if self.has("p"):
                scope.step("stress_line", placement.line_stress, say("step.beam.stress_line", x=x))
        self.total("stress", "sigma", terms, Source.OURS)
        if "sigma_max" in self.values:
            check(scope, "stress", "sigma", "sigma_max")
            if self.load_on_support:
                scope.result("load_capacity", "W_max", Value(math.inf, "N"))
            else:
                scope.solve("load_capacity", self.placement.capacity)
