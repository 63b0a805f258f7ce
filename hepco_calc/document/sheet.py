"""One calculation, arranged for the templates."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from markupsafe import Markup

from ..case.calculation import Calculation
from ..catalogue import CATALOGUE_PAGES
from ..drawing.canvas import Pen
from ..engine.equation import Source
from ..engine.message import Message, say
from ..engine.numbers import Value, rounded, to_place
from ..engine.step import Step
from ..engine.worksheet import Given
from ..sections.beam.figure import beam_figure, section_figure
from ..sections.life import equations as life_equations
from ..sections.life.figure import carriage_figure, offset_figure
from ..sections.life.loads import components_in
from ..typesetting.step_lines import MARKS, Paragraph, paragraphs
from . import findings
from .figures import charts

_GUIDE_DATA = ("product.ratings.", "product.guide_height")
_TABLED = ("life.phases.", "life.forces.")
_ABOUT_THIS_CASE = ("beam.self_weight_", "life.weighting_", "life.guide_height", "life.triangular")


def catalogue_pages(source: str) -> list[Message]:
    return [say(f"catalogue.{source}", pages=CATALOGUE_PAGES[source])] if source in CATALOGUE_PAGES else []


@dataclass(frozen=True)
class Column:
    symbol: str
    unit: str
    cells: list[Value | None]
    summed: bool = False
    given: bool = False  # inputs print with their own digits

    @cached_property
    def _place(self) -> int:
        """One number of decimals for the column: three figures of the smallest, within five of the largest."""
        sizes = [rounded(cell.number).adjusted() for cell in self.cells if cell and cell.number]
        return min(0, max(min(sizes) - 2, max(sizes) - 4)) if sizes else 0

    def digits(self, value: Value | None) -> Decimal | str:
        if value is None:
            return "–"
        as_it_is = value.exact or self.given or not 1e-4 < abs(value.number) < 1e6
        return value.digits() if as_it_is else to_place(value.number, self._place)

    @property
    def total(self) -> Decimal | str:
        return Value(sum(cell.number for cell in self.cells if cell)).digits() if self.summed else ""


@dataclass
class Sheet:
    calculation: Calculation
    pen: Pen

    def inputs(self, part: str) -> list[Given]:
        """Those of "beam", "life" or "steps". Known phases and forces have tables of their own."""
        givens = self.calculation.sheet.givens.values()
        return [
            given for given in givens if given.id.startswith(f"{part}.") and not given.id.startswith(_TABLED)
        ]

    def product_data(self, part: str) -> list[Given]:
        givens = [
            given for given in self.calculation.sheet.givens.values() if given.id.startswith("product.")
        ]
        return [given for given in givens if part == ("life" if given.id.startswith(_GUIDE_DATA) else "beam")]

    def _steps(self, part: str) -> list[Step]:
        return [step for step in self.calculation.sheet.steps if step.id.startswith(f"{part}.")]

    def paragraphs(self, part: str) -> list[Paragraph]:
        return paragraphs(self.pen.language, self._steps(part))

    @cached_property
    def life_paragraphs(self) -> tuple[list[Paragraph], list[Paragraph]]:
        """Before and after the table of phases, which precedes the mean."""
        steps = self._steps("life")
        cut = next((index for index, step in enumerate(steps) if step.id.endswith(".share")), len(steps))
        return paragraphs(self.pen.language, steps[:cut]), paragraphs(self.pen.language, steps[cut:])

    @property
    def marks(self) -> list[tuple[str, Source]]:
        used = {step.equation.source for step in self.calculation.sheet.steps if not step.tabled}
        return [(mark, source) for source, mark in MARKS.items() if source in used]

    def notes(self, level: str) -> list[object]:
        return [note.message for note in self.calculation.sheet.notes if note.level == level]

    @property
    def has_warnings(self) -> bool:
        return bool(self.notes("warning"))

    @property
    def method_comparisons(self) -> list[object]:
        """The notes that a worked example keeps; a datasheet states the general ones once."""
        notes = self.calculation.sheet.notes
        return [
            note.message for note in notes if note.level == "note" and note.id.startswith(_ABOUT_THIS_CASE)
        ]

    @property
    def catalogues(self) -> list[Message]:
        product = self.calculation.product
        return (
            catalogue_pages(product.sources["beam"])
            if product and product.family and self.calculation.beam
            else []
        )

    def drawings(self, part: str) -> list[Markup]:
        beam, life = self.calculation.beam, self.calculation.life
        if part == "beam" and beam:
            deflection = findings.shown_result(self.calculation, "beam.deflection")
            return [
                beam_figure(self.pen, beam, deflection=deflection),
                section_figure(self.pen, [beam.bending]),
            ]
        if part != "life" or life is None:
            return []
        mass = life.values.get("m")
        if mass and any(axis in life.values and life.values[axis].number for axis in "xyz"):
            return [
                carriage_figure(self.pen, life.mounting),
                offset_figure(self.pen, life.mounting, life.values),
            ]
        return [carriage_figure(self.pen, life.mounting, mass, gravity=not life.known_phases)]

    @property
    def life_charts(self) -> list[Markup]:
        life = self.calculation.life
        assert life
        drawn = [charts.cycle_chart(self.pen, life)] if len(life.phases) > 1 else []
        if life.values["L_10"].finite:
            distance = findings.shown_result(self.calculation, "life.distance")
            drawn.append(
                charts.life_chart(self.pen, life, charts.HALF_WIDTH if drawn else charts.FULL_WIDTH, distance)
            )
        return drawn

    @property
    def utilisation_chart(self) -> Markup:
        assert self.calculation.sizing
        return charts.utilisation_chart(self.pen, self.calculation.sizing)

    @property
    def phase_columns(self) -> list[Column]:
        """The table of load states; none for a single state that the steps already show."""
        life = self.calculation.life
        if life is None or (len(life.states) == 1 and not life.known_phases):
            return []
        states, columns = life.states, []
        for key, symbol, unit in (("time", "t", "s"), ("distance", "s", "m")):
            if life.known_phases:
                cells = [life.values.get(f"{symbol}_{state.number}") for state in states]
            else:
                cells = [Value(sum(getattr(phase, key) for phase in state.phases), unit) for state in states]
            columns.append(
                Column(
                    symbol if life.known_phases else f"Σ{symbol}",
                    unit,
                    cells,
                    summed=True,
                    given=life.known_phases,
                )
            )
        columns.append(Column("q", "%", [state.share for state in states], summed=True))
        if len(states) > 2:
            columns.append(Column("F_x", "N", [state.inertia for state in states]))
        for component in components_in(states):
            symbol = life_equations.COMPONENT_SYMBOLS[component][0]
            columns.append(
                Column(
                    symbol,
                    life_equations.SYMBOLS[symbol],
                    [s.loads.get(component) for s in states],
                    given=life.known_phases,
                )
            )
        columns.append(Column("LF", "", [state.load_factor for state in states]))
        return [column for column in columns if any(column.cells)]

    @property
    def force_columns(self) -> list[Column]:
        """The applied forces, one a row."""
        givens, life = self.calculation.sheet.givens, self.calculation.case.life
        numbers, columns = range(1, len(life.forces) + 1) if life else (), []
        for symbol in ("F_x", "F_y", "F_z", "x", "y", "z"):
            found = [givens.get(f"life.forces.{number}.{symbol.replace('_', '')}") for number in numbers]
            cells = [given.value if given and isinstance(given.value, Value) else None for given in found]
            columns.append(Column(symbol, life_equations.SYMBOLS[symbol], cells, given=True))
        return columns if numbers else []

    @property
    def credit(self) -> Message | None:
        titles = [say(f"source.{name}") for name in findings.datasheets_used(self.calculation)]
        givens = self.calculation.sheet.givens.values()
        with_data = any(given.provenance == "catalogue" for given in givens)
        return (
            say("source.credit" if with_data else "source.credit_equations", titles=titles)
            if titles
            else None
        )
