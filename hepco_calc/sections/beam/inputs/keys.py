"""The keys under `beam`."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import create_model, model_validator

from ....engine.units import Quantity
from ....errors.phrases import phrase
from ....reading import fields as f
from ....reading import limits
from ....reading.fields import Model, Notation, choice, key, reader
from ....reading.spelling import quoted
from ....reading.values.notation import split_number, tidy_value
from ....reading.values.quantities import FREQUENCY, Kind
from ...base.inputs import CaseKeys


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
        return Kind(phrase("kind.length_or_l_n"), ("mm",), "2 mm", other_example="L/1000").read(
            typed, decimal
        )
    divisor, rest = split_number(ratio[1], decimal)
    if rest or divisor < 1:
        raise ValueError(phrase("value.share_of_span", typed=quoted(typed)))
    return SpanRatio(divisor)


def _read_frequency(typed: str, decimal: str | None) -> Quantity:
    if (frequency := FREQUENCY.read(typed, decimal)).unit != "Hz":
        raise ValueError(phrase("value.frequency", typed=quoted(typed)))
    return frequency


Frequency = Annotated[Quantity, reader(_read_frequency, str, "20 Hz")]
DeflectionLimit = Annotated[Quantity | SpanRatio, reader(read_deflection_limit, str, "0.5 mm")]


class PointLoad(Model):
    rare = ("name",)
    shorthand, by_name, words_only, ordered = "value", True, ("name",), False
    name: f.Line | None = key("What the load is.")
    value: f.Load = key("A mass or a force.", ...)

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}, {"type": "object", "additionalProperties": {"type": "string"}}]


SupportType = Annotated[str, choice("simple", "fixed", pinned="simple", clamp="fixed", clamped="fixed")]


class SupportKeys(Model):
    shorthand, ordered = "at", False
    at: f.Position = key("From the left end.", ...)
    type: SupportType = key("A fixed support also holds the slope.", "simple")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}]


if TYPE_CHECKING:

    class _Stretch(Model):
        to: Quantity | None

else:  # "from" is a keyword, so it cannot be declared in a class
    _Stretch = create_model(
        "Stretch",
        __base__=Model,
        **{
            "from": (
                f.Position | None,
                key("Where it begins, from the left end. Default: as early as it can."),
            ),
            "to": (f.Position | None, key("Where it ends. Default: as late as it can.")),
        },
    )


def ends_of(stretch: _Stretch) -> tuple[Quantity | None, Quantity | None]:
    return getattr(stretch, "from"), stretch.to


class _LoadKeys(Model):
    name: f.Line | None = key("What the load is.")
    force: f.SignedLoad | None = key("A force or a mass. Positive acts as own weight does; negative lifts.")
    at: f.Position | None = key("The place of a force or a moment, from the left end.")
    moment: f.Moment | None = key("A couple; positive is clockwise as drawn.")
    uniform: f.SignedLineLoad | None = key("A mass or a force per length.")


class LoadKeys(_Stretch, _LoadKeys):
    words_only = ("name",)


class MovingLoad(Model):
    rare = ("name",)
    shorthand, words_only = "force", ("name",)
    name: f.Line | None = key("What the load is.")
    force: f.SignedLoad = key("A force or a mass.", ...)
    offset: f.Offset | None = key("From the load without an offset, to the right.")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"type": "string"}]


class _Group(Model):
    name: f.Line | None = key("What travels.")
    loads: tuple[MovingLoad, ...] = key("They travel as one.", ..., max_length=limits.MOVING_LOADS)


class Moving(_Stretch, _Group):
    words_only = ("name",)


SUPPORTS = ("simply-supported", "cantilever", "fixed")


class Beam(Model):
    rare = (
        "length",
        "bending",
        "position",
        "uniform_load",
        "self_weight",
        "supports",
        "loads",
        "moving",
        "min_frequency",
    )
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
    length: f.Length | None = key("Of the whole beam; with a span, of an SBD unit for its mass.")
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
    supports: tuple[SupportKeys, ...] = key(
        "Their places, instead of support and span.", (), max_length=limits.SUPPORTS
    )
    loads: tuple[LoadKeys, ...] = key(
        "Forces, couples and uniform loads, anywhere.", (), max_length=limits.LOADS
    )
    moving: Moving | None = key("A group of loads that travels.")
    min_frequency: Frequency | None = key("The least natural frequency. A load typed as a mass vibrates.")

    @model_validator(mode="before")
    @classmethod
    def _distributed_on_supports(cls, data: dict[str, Any]) -> dict[str, Any]:
        return {"self_weight": "distributed"} | data if data.get("supports") else data

    def unused(self) -> tuple[str, ...]:
        defaults = (
            ("support", "simply-supported"),
            ("self_weight", "published" if not self.supports else ""),
        )
        return tuple(
            name for name, default in defaults if self.span is None and getattr(self, name) == default
        )

    @property
    def is_general(self) -> bool:
        """Whether it goes beyond one load on one span, which has its closed forms."""
        return bool(self.supports or self.loads or self.moving)


class BeamKeys(CaseKeys):
    beam: Beam | None = key("Deflection and stress.")
