"""One calculation, arranged for the templates."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from markupsafe import Markup

from ..case.calculation import Calculation
from ..drawing.canvas import Pen
from ..engine.equation import Source
from ..engine.message import Message, say
from ..sections.base.part import Part
from ..typesetting.step_lines import MARKS, mixed_series
from . import findings
from .sizing_chart import utilisation_chart


@dataclass
class Sheet:
    calculation: Calculation
    pen: Pen

    @property
    def us(self) -> bool:
        return self.calculation.case.units == "us"

    @cached_property
    def parts(self) -> list[Part[Any]]:
        product, name = self.calculation.product, findings.product_name(self.calculation)
        solutions = self.calculation.solutions
        every = list(solutions.values())
        parts = (
            section.part(own, self.pen, product, name, every, self.us) for section, own in solutions.items()
        )
        return [part for part in parts if part.printed]

    def members_of(self, part: Part[Any]) -> dict[str, "Sheet"]:
        return {
            letter.upper(): Sheet(self.calculation.members[letter], self.pen)
            for letter in part.solution.members
        }

    @property
    def marks(self) -> list[tuple[str, Source]]:
        used = {step.equation.source for step in self.calculation.sheet.steps if not step.tabled}
        return [(mark, source) for source, mark in MARKS.items() if source in used]

    @property
    def numbering(self) -> object:
        series = [
            say(f"source.series_{name}", letter=say(f"series.{name}"))
            for name in mixed_series(self.calculation.sheet.steps)
        ]
        return say("source.series", series=series) if series else None

    @property
    def has_own_equations(self) -> bool:
        return any(step.equation.source is Source.USER for step in self.calculation.sheet.steps)

    def notes(self, level: str) -> list[object]:
        notes = self.calculation.sheet.notes
        return [note.message for note in notes if note.level == level and note.printed and not note.assumed]

    @property
    def has_warnings(self) -> bool:
        return bool(self.notes("warning"))

    @property
    def particular_notes(self) -> list[object]:
        """Those that a worked example keeps; a datasheet states the general ones once."""
        return [note.message for note in self.calculation.sheet.notes if note.particular]

    @property
    def catalogues(self) -> list[Message]:
        parts = [each for part in self.parts for own in self.members_of(part).values() for each in own.parts]
        found = [pages for part in (*self.parts, *parts) for pages in part.catalogues]
        return [pages for index, pages in enumerate(found) if pages not in found[:index]]

    @property
    def overview(self) -> list[Markup]:
        """The first section's: those after it draw parts of the same design."""
        return next((drawings for part in self.parts if (drawings := part.overview)), [])

    @property
    def data_sources(self) -> list[object]:
        found = [given.source for given in self.calculation.sheet.givens.values() if given.source]
        return [source for index, source in enumerate(found) if source not in found[:index]]

    @property
    def utilisation_chart(self) -> Markup:
        assert self.calculation.sizing
        return utilisation_chart(self.pen, self.calculation.sizing)

    @property
    def credit(self) -> Message | None:
        used = (name for solution in self.calculation.solutions.values() for name in solution.sources)
        titles = [say(f"source.{name}") for name in dict.fromkeys(used)]
        givens = self.calculation.sheet.givens.values()
        with_data = any(given.provenance == "catalogue" for given in givens)
        return (
            say("source.credit" if with_data else "source.credit_equations", titles=titles)
            if titles
            else None
        )
