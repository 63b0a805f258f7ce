"""The part of the sheet with the user's formulas."""

from ...engine.message import Message, say
from ..base.part import Part
from .method import FormulaSolution


class FormulaPart(Part[FormulaSolution]):
    template = "sections/formulas.html"

    @property
    def heading(self) -> Message:
        return say("heading.more_steps" if self.solution.sheet.earlier else "heading.steps")


PART = FormulaPart
