"""Deflection, stress and load capacity of a beam."""

import math

from ...catalogue import Product
from ...engine.check import Check
from ...engine.equation import Source
from ...engine.message import say, unassessed
from ...engine.numbers import Value, rounded
from ...engine.units import GRAVITY, Quantity
from ...engine.worksheet import Scope, Worksheet
from ..base.product import take_figures
from ..base.solution import Doubt
from . import equations as eq
from .carriage import check_carriage
from .inputs import Beam
from .loads import line_load, own_weight, point_load, uniform_load
from .notes import beam_notes
from .solution import BeamSolution

_OWN_WEIGHT = Doubt("self_weight", ("published", "distributed"), "beam.deflection", always_named=True)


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
        self.take_section()
        point_load(scope, beam.load, "found" if self.found == "load" else "case")
        self.place_load()
        uniform_load(scope, beam.uniform_load)
        own_weight(scope, beam, self.product)
        off_centre = self.region != "usual" and self.has("W") and self.support is not eq.CANTILEVER
        self.deflection_parts()
        line_load(scope, shown=off_centre)
        self.greatest_deflection(off_centre)
        self.deflection_check()
        if "y" in self.values:
            line_load(scope, shown=not off_centre)
            self.stress()
        self.elsewhere()
        with_carriage = check_carriage(scope, beam, self.product)
        beam_notes(self.sheet, beam, self.product, self.values)
        return BeamSolution(
            sheet=self.sheet,
            title=say("title.beam"),
            sources=self.sources(),
            doubts=[_OWN_WEIGHT] if self.product.weighed_whole and beam.self_weight != "none" else [],
            covers=("life.load_factor_peak",) if with_carriage else (),
            on_carriage=self.product.family == "SBD" and beam.support == "cantilever",
            keys=beam,
            support=beam.support,
            bending=beam.bending,
            values=self.values,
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

    def take_section(self) -> None:
        product, fibre = self.product, f"y_{self.beam.bending}"
        wanted = {"E": "E", "Ixx" if self.beam.bending == "vertical" else "Iyy": "I"}
        if product.get(fibre) or product.get("allowable_stress"):
            wanted[fibre] = "y"
        if product.get("allowable_stress"):
            wanted["allowable_stress"] = "sigma_max"
        if self.beam.self_weight != "none":
            wanted |= (
                {"mass_rate": "m_L", "fixed_mass": "m_0"}
                if product.weighed_whole
                else {"mass_per_length": "Q"}
            )
        take_figures(self.scope, product, wanted)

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

    def greatest_deflection(self, off_centre: bool) -> None:
        scope, support = self.scope, self.support
        x = self.zero_slope() if off_centre else support.usual_position * self.values["L"].number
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

    def zero_slope(self) -> float:
        """Where the beam hangs lowest, to five figures. That is always within the middle third."""
        numbers, span = self.scope.numbers, self.values["L"].number
        low, high, step = 0.3 * span, 0.7 * span, 1e-5 * span
        for _ in range(30):
            middle = (low + high) / 2
            ahead, behind = (self.support.deflection_at(numbers, middle + d) for d in (step, -step))
            low, high = (middle, high) if ahead > behind else (low, middle)
        return float(rounded(low, 5))

    def total(self, name: str, symbol: str, terms: list[str], source: Source) -> None:
        terms = [term for term in terms if self.has(term)]
        if terms:
            equation = eq.equation(f"{symbol} = {' + '.join(terms)}", source)
            self.scope.step(name, equation, name, tabled=len(terms) == 1)
        self.scope.result(name, symbol, None if terms else Value(0.0, eq.SYMBOLS[symbol]))

    def deflection_check(self) -> None:
        limit = self.beam.max_deflection
        if limit is None:
            return
        if isinstance(limit, Quantity):
            self.scope.give("max_deflection", "d_max", limit)
        else:
            self.scope.give("span_ratio", "n", Quantity(limit.divisor))
            self.scope.step("max_deflection", eq.DEFLECTION_LIMIT, "max_deflection")
        self.check("deflection", "d", "d_max")

    def check(self, name: str, symbol: str, limit: str) -> None:
        id = f"beam.{name}"
        self.sheet.check(Check(id, say(f"result.{id}"), symbol, self.values[symbol], self.values[limit]))

    def stress(self) -> None:
        scope = self.scope
        placement = self.placement if self.has("W") else self.support.usual
        span = self.values["L"].number
        places = {"0": 0.0, "L": span, "a": self.values["a"].number if self.has("W") else span / 2}
        x = Value(places[placement.stress_at], "mm")
        if self.has("W"):
            scope.step("stress_load", placement.stress, say("step.beam.stress_load", x=x))
        scope.result("stress_load", "sigma_W", None if self.has("W") else Value(0.0, "N/mm²"))
        terms = ["sigma_W", "sigma_p"]
        if self.peak_leaves_load():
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
            self.check("stress", "sigma", "sigma_max")
            if self.load_on_support:
                scope.result("load_capacity", "W_max", Value(math.inf, "N"))
            else:
                scope.solve("load_capacity", self.placement.capacity)

    def peak_leaves_load(self) -> bool:
        if self.support is not eq.SIMPLY_SUPPORTED or self.region == "usual":
            return False
        if not (self.has("W") and self.has("p")):
            return False
        x, a = eq.ZERO_SHEAR[self.region][0](self.scope.numbers), self.values["a"].number
        return x > a if self.region == "left" else x < a
