"""The keys under `beam`."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Annotated, Any

from ...engine.units import Quantity
from ...reading import fields as f
from ...reading import limits
from ...reading.fields import Model, Notation, choice, key, reader
from ...reading.spelling import quoted
from ...reading.values.notation import split_number, tidy_value
from ...reading.values.quantities import Kind
from ..base.inputs import CaseKeys


@dataclass(frozen=True)
class SpanRatio(Notation):
    """A deflection limit of L/n."""

    divisor: Decimal

    def __str__(self) -> str:
        return f"L/{self.divisor:f}"

    def canonical(self) -> str:
        return f"L/{float(self.divisor):.12g}"


def read_deflection_limit(typed: str, decimal: str | None) -> Quantity | SpanRatio:
    ratio = re.fullmatch(r"(?i)(?:l|span|1) ?[/:] ?(.+)", tidy_value(typed))
    if not ratio:
        return Kind("a length or L/n", ("mm",), "2 mm or L/1000").read(typed, decimal)
    divisor, rest = split_number(ratio[1], decimal)
    if rest or divisor < 1:
        raise ValueError(f"{quoted(typed)} is not a share of the span. Write for example L/1000.")
    return SpanRatio(divisor)


DeflectionLimit = Annotated[Quantity | SpanRatio, reader(read_deflection_limit, str)]


class PointLoad(Model):
    shorthand, words_only, ordered = "value", ("name",), False
    name: f.Line | None = key("What the load is.")
    value: f.Load = key("A mass or a force.", ...)

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}, {"type": "object", "additionalProperties": {"type": "string"}}]


SUPPORTS = ("simply-supported", "cantilever", "fixed")


class Beam(Model):
    support: Annotated[
        str,
        choice(
            *SUPPORTS,
            simple="simply-supported",
            fixed_free="cantilever",
            fixed_fixed="fixed",
            pinned_pinned="simply-supported",
            fixed_both_ends="fixed",
            fixed_at_both_ends="fixed",
        ),
    ] = key("How the beam is held; fixed means at both ends.", "simply-supported")
    span: f.Length | None = key("Between the supports, or the cantilever's length.")
    length: f.Length | None = key("Of the whole SBD unit, for its mass. Default: the span.")
    bending: Annotated[str, choice("vertical", "horizontal")] = key("Uses Ixx or Iyy.", "vertical")
    load: tuple[PointLoad, ...] = key(
        "The point load: a mass or a force. A list or a mapping is summed.", (), max_length=limits.LOADS
    )
    position: f.Position | None = key(
        "Of the load, from the left or fixed end. Default: mid-span or the tip."
    )
    uniform_load: f.LineLoad | None = key("A mass or a force per length, over the whole span.")
    self_weight: Annotated[str, choice("published", "distributed", "none")] = key(
        "How own weight is taken.", "published"
    )
    max_deflection: DeflectionLimit | None = key("A length, or a share of the span such as L/1000.")


class BeamKeys(CaseKeys):
    beam: Beam | None = key("Deflection and stress.")
