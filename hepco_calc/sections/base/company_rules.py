"""The key `rules`: how much room a company leaves in its designs, and what it assumes where a figure is unknown."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Annotated, Any, ClassVar

from pydantic import PlainValidator

from ...catalogue import Product
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.units import GRAVITY, Quantity
from ...errors.phrases import phrase
from ...reading import fields as f
from ...reading.fields import Model, choice, key, reader
from ...reading.spelling import quoted
from ...reading.values.notation import split_number
from ...reading.values.quantities import Kind
from . import drive_values as drives

STANDARD_NAME = "standard"
_MASS_OR_RATE = Kind(
    phrase("kind.mass_or_length_of_unit"), ("kg", "m"), "3 kg", "not negative", other_example="0.22 m"
)
_DRAG_OR_RATE = Kind(phrase("kind.force"), ("N", "N·m/kg"), "40 N", "not negative", other_example="5 N·m/kg")


def _read_percentage(typed: str, decimal: str | None, least: int, most: int) -> Quantity:
    number, rest = split_number(typed, decimal)
    percent = number if rest else number.scaleb(2)
    if rest not in ("", "%") or not least <= percent <= most:
        raise ValueError(phrase("rules.percentage", typed=quoted(typed), least=least, most=most))
    return Quantity(percent, "%")


def _read_beginnings(value: object) -> tuple[str, ...]:
    texts = map(f.one_value, value if isinstance(value, list) else [value])
    return tuple(start.strip() for text in texts for start in text.split(",") if start.strip())


Beginnings = Annotated[tuple[str, ...], PlainValidator(_read_beginnings, list[str] | str)]
Reserve = Annotated[Quantity, reader(partial(_read_percentage, least=0, most=90), example="20 %")]
HoldingShare = Annotated[Quantity, reader(partial(_read_percentage, least=1, most=100), example="70 %")]


class Allowances(Model):
    moving_mass: Annotated[Quantity, reader(_MASS_OR_RATE.read, str)] | None = key(
        "Of a carriage and its belt: a mass, or the length of unit that weighs as much. Standard: 0.22 m."
    )
    drag: Annotated[Quantity, reader(_DRAG_OR_RATE.read, str)] | None = key(
        "Of a carriage: a force, or the force for each kg/m of the unit. Standard: 5 N·m/kg."
    )
    friction: drives.Friction | None = key("The coefficient of the guide. Standard: 0.02.")
    dead_length: f.Position | None = key("The length of a unit less its stroke. Standard: 500 mm.")


class CompanyRules(Model):
    shorthand: ClassVar[str | None] = "base"
    words_only = ("base", "name")
    rare = (
        *("name", "reserve", "max_holding", "brake_factor", "max_inertia_ratio", "motors", "gearboxes"),
        *("prefer", "overtravel", "support_inset", "ramp", "allowances"),
    )
    base: Annotated[str, reader(lambda typed, _: typed.strip(), str)] | None = key(
        "The word standard, or the file with the company's rules."
    )
    name: f.Line | None = key("What the sheet calls these rules. Default: the name of their file.")
    reserve: Reserve | None = key(
        "On the torques of motor and gearbox, and on the belt force. Standard: 20 %."
    )
    max_holding: HoldingShare | None = key(
        "The share of the rated torque that may hold the load. Standard: 70 %."
    )
    brake_factor: Annotated[Quantity, f.plain_number(phrase("kind.factor"), 1, 10)] | None = key(
        "The brake's torque over the torque that it must hold. Standard: 1.5."
    )
    max_inertia_ratio: drives.Ratio | None = key(
        "Where neither the case nor the motor has a limit. Standard: 10."
    )
    motors: Beginnings | None = key(
        "How the names of the motors to choose from begin. Standard: your own, else 1FK2."
    )
    gearboxes: Beginnings | None = key("Likewise for the gearboxes. Standard: your own, else PLE.")
    prefer: Annotated[str, choice("mass", "price", weight="mass")] | None = key(
        "Whether the lightest drive wins, or the cheapest design. Standard: mass."
    )
    overtravel: f.Position | None = key(
        "At each end, where the length follows from the stroke. Standard: 50 mm."
    )
    support_inset: f.Position | None = key("Of the outer supports that are sought. Standard: 100 mm.")
    ramp: f.Time | None = key("To reach the speed of a move that has no acceleration. Standard: 0.3 s.")
    allowances: Allowances | None = key("In place of figures that neither the case nor a catalogue gives.")

    def unused(self) -> tuple[str, ...]:
        return ("base",)  # a record holds the values themselves, and no paths

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"enum": [STANDARD_NAME]}, {"type": "string"}]

    @property
    def is_standard(self) -> bool:
        words = dict.fromkeys(self.words_only)
        return dict(self) | words == dict(STANDARD) | words

    def with_those_of(self, other: "CompanyRules") -> "CompanyRules":
        """These rules, but for the values that the other ones name."""
        allowances = self.allowances or Allowances()
        allowances = allowances.model_copy(update=_named(other.allowances or Allowances()))
        return self.model_copy(update=_named(other) | {"allowances": allowances})


def _named(keys: Model) -> dict[str, object]:
    return {name: value for name, value in keys if value is not None}


def _quantity(number: float, unit: str = "") -> Quantity:
    return Quantity(Decimal(f"{number:.6g}"), unit)


# docs/rules.md says where each figure is from.
STANDARD_RESERVE = _quantity(20, "%")
STANDARD = CompanyRules.model_construct(
    reserve=STANDARD_RESERVE,
    max_holding=_quantity(70, "%"),
    brake_factor=_quantity(1.5),
    max_inertia_ratio=_quantity(10),
    prefer="mass",
    overtravel=_quantity(50, "mm"),
    support_inset=_quantity(100, "mm"),
    ramp=_quantity(0.3, "s"),
    allowances=Allowances.model_construct(
        moving_mass=_quantity(0.22, "m"),
        drag=_quantity(5, "N·m/kg"),
        friction=_quantity(0.02),
        dead_length=_quantity(500, "mm"),
    ),
)


def mass_per_length(product: Product) -> Value | None:
    """That of the unit in kg/m, without its carriage and its ends."""
    mass = product.get("mass_rate" if product.weighed_whole else "mass_per_length")
    if mass is None:
        return None
    return mass.to("kg/m") if mass.fits("kg/m") else Value(mass.in_base_units / GRAVITY.number, "kg/m")


@dataclass(frozen=True)
class RulesInForce:
    """The rules as the calculation reads them. The defaults are those of a case without `rules`."""

    title: Message | None = None  # what the sheet calls them
    reserve: float = 0.0
    max_holding: float | None = None
    brake_factor: float = 1.0
    max_inertia_ratio: Quantity | None = None
    motors: tuple[str, ...] = ()
    gearboxes: tuple[str, ...] = ()
    # What is tried where the rules name nothing and the user has no catalogue.
    usual_motors: tuple[str, ...] = ("SGM7", "HG-KN")
    usual_gearboxes: tuple[str, ...] = ()
    prefer: str = "torque"  # the least of this wins: mass, price or rated torque
    series: str | None = None  # of the motors, where a gantry has settled on one
    fits_brakes: bool = (
        False  # a motor that is sold with and without a brake gets one just where it needs one
    )
    overtravel: float = 0.0  # mm
    support_inset: float = 0.0  # mm
    support_pitch: float = 0.1  # mm, that the places of supports are rounded to
    shortest_span: float = 0.0  # mm, between supports that are sought
    ramp: Quantity | None = None
    allowances: Allowances | None = None

    @classmethod
    def of(cls, rules: CompanyRules) -> "RulesInForce":
        """`rules` must have every value, as those do that start from STANDARD."""
        assert rules.reserve and rules.max_holding and rules.brake_factor and rules.prefer
        assert rules.overtravel and rules.support_inset
        return cls(
            title=_title(rules),
            reserve=rules.reserve.in_base_units,
            max_holding=rules.max_holding.in_base_units,
            brake_factor=rules.brake_factor.in_base_units,
            max_inertia_ratio=rules.max_inertia_ratio,
            motors=rules.motors or (),
            gearboxes=rules.gearboxes or (),
            usual_motors=("1FK2",),
            usual_gearboxes=("PLE",),
            prefer=rules.prefer,
            fits_brakes=True,
            overtravel=rules.overtravel.to("mm").number,
            support_inset=rules.support_inset.to("mm").number,
            support_pitch=10,
            shortest_span=200,
            ramp=rules.ramp,
            allowances=rules.allowances,
        )

    @property
    def dead_length(self) -> Quantity | None:
        return self.allowances.dead_length if self.allowances else None

    def drive_allowances(self, product: Product) -> Mapping[str, Quantity]:
        """Those of one carriage, by the drive's keys. A rate gives none where the unit's mass is unknown."""
        if not self.allowances:
            return {}
        found, per_metre = {}, mass_per_length(product)
        for name, unit in (("moving_mass", "kg"), ("friction", ""), ("drag", "N")):
            allowance: Quantity = getattr(self.allowances, name)
            if allowance.fits(unit):
                found[name] = allowance
            elif per_metre:
                found[name] = _quantity(allowance.in_base_units * per_metre.number, unit)
        return found


def _title(rules: CompanyRules) -> Message:
    if rules.name:
        return say("rules.named", name=rules.name)
    return say("rules.standard" if rules.is_standard else "rules.of_the_case")


NO_RULES = RulesInForce()
