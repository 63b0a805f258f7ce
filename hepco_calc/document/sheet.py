"""One calculation, arranged for the templates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from markupsafe import Markup

from ..case.calculation import Calculation
from ..drawing.canvas import Pen
from ..engine.equation import Source
from ..engine.message import Gap, Message, say
from ..engine.worksheet import Given
from ..sections.base.part import Part, View
from ..sections.base.solution import Headline
from ..typesetting.step_lines import MARKS, mixed_series
from . import by_axis, findings, gaps, reservations
from .envelope_chart import envelope_chart, envelope_in_words
from .sizing_chart import utilisation_chart

# Their figures stand on page one and among the inputs, so the notes do not repeat them.
_SAID_IN_FULL = ("axis.allowance", "drive.allowances")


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

    @cached_property
    def members(self) -> dict[str, "Sheet"]:
        return {letter.upper(): Sheet(own, self.pen) for letter, own in self.calculation.members.items()}

    def members_of(self, part: Part[Any]) -> dict[str, "Sheet"]:
        return self.members if part.solution.members else {}

    def _view(self, view: View, said_before: Sequence[object] = ()) -> list[Part[Any]]:
        parts = [replace(part, view=view, said_before=said_before) for part in self.parts]
        return parts if view == "working" else [part for part in parts if part.has_lines]

    @property
    def working(self) -> list[Part[Any]]:
        return self._view("working")

    @property
    def proofs(self) -> list[Part[Any]]:
        return self._view("annex")

    def of_the_members(self, view: View) -> dict[str, list[Part[Any]]]:
        """The parts of each axis of a gantry, without the sentences that an earlier axis has."""
        said: list[object] = []
        found = {}
        for letter, member in self.members.items():
            found[letter] = member._view(view, tuple(said))
            said += [sentence for part in found[letter] for sentence in part.sentences if sentence]
        return found

    @cached_property
    def inputs_of_the_members(self) -> list[tuple[Message, list[list[Given | None]]]]:
        """For each section of the axes its heading, and its inputs with a cell for each axis."""
        axes = [{type(part): part for part in member.parts} for member in self.members.values()]
        sections = []
        for kind, part in {kind: part for own in axes for kind, part in own.items()}.items():
            givens = [[*own[kind].inputs, *own[kind].product_data] if kind in own else [] for own in axes]
            sections.append((part.general_heading, by_axis.inputs(givens)))
        return sections

    def proved_in_the_annex(self, part: Part[Any]) -> list[Headline]:
        sheet = part.solution.sheet
        stated = [gap.id for gap in self.without_a_limit(part)]
        return [Headline(say(f"topic.{id}"), sheet.shown(id)) for id in part.proved if id not in stated]

    def without_a_limit(self, part: Part[Any]) -> list[Gap]:
        """The results of a part that need none, since they are well within their rule of thumb."""
        calculation = self.calculation
        own = [gap for gap in part.solution.sheet.gaps if gap in calculation.sheet.gaps]
        return [gap for gap in own if reservations.is_well_within(gap, calculation)]

    @property
    def closing_notes(self) -> list[object]:
        """All that page one says only in short, and then the notes on the method."""
        assumed = [
            note.message
            for note in self.calculation.sheet.notes
            if note.assumed and note.printed and not note.id.endswith(_SAID_IN_FULL)
        ]
        with_figures = [
            gap
            for gap in self.calculation.sheet.gaps
            if reservations.says_too_little_of(gap, self.calculation)
        ]
        left_open = [
            say("answer.not_assessed", what=gap.label, reason=gap.reason) for gap in gaps.merged(with_figures)
        ]
        return [*assumed, *left_open, *self.notes("note")]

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
    def envelope_in_words(self) -> list[Message]:
        return envelope_in_words(self.calculation.envelope) if self.calculation.envelope else []

    @property
    def envelope_charts(self) -> list[Markup]:
        envelope = self.calculation.envelope
        return [envelope_chart(self.pen, envelope)] if envelope and envelope.points else []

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
