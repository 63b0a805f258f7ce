"""The keys that every section may rely on. The field descriptions are what editors show."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar

from pydantic import PlainValidator, PrivateAttr, ValidationInfo

from ...catalogue import families, published
from ...engine.units import Quantity
from ...errors.phrases import Phrase, phrase
from ...reading import fields as f
from ...reading.entry import Origin, Path
from ...reading.fields import Model, choice, key, plain_number, reader
from ...reading.spelling import quoted, suggestion
from ...reading.validation import nested
from ...reading.values.quantities import Kind
from . import drive_values as drives
from .company_rules import NO_RULES, CompanyRules, RulesInForce
from .entries import Entries
from .prices import PriceKey


def product_name(value: object, entries: Entries) -> str:
    """The name of a product, or of a family."""
    return entries.find("products", f.one_value(value), tuple(entries.families))


def entry_name(kind: str) -> PlainValidator:
    def validate(value: object, info: ValidationInfo) -> str:
        entries: Entries = (info.context or {}).get("catalogue") or Entries()
        if kind != "products" and "drive" in (info.context or {}).get("finds", ()):
            start = f.one_value(value).strip()
            return start if entries.starting_with(kind, start) else entries.find(kind, start)
        return product_name(value, entries) if kind == "products" else entries.find(kind, f.one_value(value))

    return PlainValidator(validate, str)


def _figure_keys(value: object) -> tuple[str, ...]:
    typed = value if isinstance(value, list) else [value]
    return tuple(name.strip() for each in typed for name in f.one_value(each).split(","))


def _keys_of(model: type[Model]) -> Iterator[str]:
    """The keys of a model and of its groups, such as drive.drag."""
    for name, field in model.model_fields.items():
        annotation: Any = field.annotation
        container, inner = nested(annotation)
        yield from (f"{name}.{each}" for each in inner.model_fields) if inner and not container else [name]


class OtherSource(Model):
    figures: Annotated[tuple[str, ...], PlainValidator(_figure_keys, list[str] | str)] = key(
        "Their keys, such as mass or drive.drag.", ...
    )
    source: f.Line = key("The document that these are from.", ...)


class Listed(Model):
    """An entry of a catalogue."""

    source: f.Line | None = key("The document that the figures are from. Default: that of the file.")
    decimal: f.DecimalSign | None = key("Settles a number such as 1.250 or 1,250.")
    sources: tuple[OtherSource, ...] = key("For the figures that are from another document.", ())
    maker: f.Line | None = key("For the parts list. Default: that of the file.")
    rare: ClassVar[tuple[str, ...]] = ("decimal", "sources", "maker")

    def source_of(self, figure: str) -> f.Text | None:
        return next((each.source for each in self.sources if figure in each.figures), self.source)

    @property
    def is_whole(self) -> bool:
        """Whether it describes a part by itself, and does not just add to one that ships."""
        return True

    def gaps(self) -> Iterator[tuple[Path, Phrase]]:
        """The faults of an entry that is not whole, where it adds to nothing."""
        return iter(())

    def problems(self, name: str) -> Iterator[tuple[Path, Phrase]]:
        if not self.source:
            yield (), phrase("catalogue.entry_without_source", typed=quoted(name))
        known = list(_keys_of(type(self)))
        for index, other in enumerate(self.sources):
            for figure in (each for each in other.figures if each not in known):
                yield (
                    ("sources", index, "figures"),
                    phrase("key.unknown", typed=quoted(figure), mend=suggestion(figure, known)),
                )


class ForSale(Listed):
    """An entry of a catalogue that can be ordered."""

    order_code: f.Line | None = key("For the parts list.")
    price: PriceKey | None = key("With its currency, such as 450 EUR. Of a product also 800 EUR + 300 EUR/m.")


# The keys of an entry that bear on no result.
WORDS_OF_AN_ENTRY = (
    *("name", "source", "sources", "maker", "series", "brake_only_holds"),
    *("order_code", "order_code_with_brake", "price", "price_with_brake", "price_per_length"),
)


class LifeLawKeys(Model):
    basic_life: Annotated[Quantity, reader(Kind(phrase("kind.distance"), ("km",), "400 km").read, str)] = key(
        "The life at a load factor of one.", ...
    )
    offset: Annotated[Quantity, plain_number(phrase("kind.offset"), 0, 0.9)] | None = key(
        "What wears it unloaded. Default: 0."
    )
    exponent: Annotated[Quantity, plain_number(phrase("kind.exponent"), 1, 10)] | None = key("Default: 3.")
    max_load_factor: Annotated[Quantity, plain_number(phrase("kind.load_factor"), 0.01, 10)] | None = key(
        "Default: 0.2."
    )
    fv: Annotated[Quantity, plain_number(phrase("kind.variable_load_factor"), 1, 100)] | None = key(
        "For a case that gives none. Default: 2."
    )


class UnitDrive(Model):
    rare = ("travel_per_rev", "friction", "inertia")
    pulley_diameter: f.Length | None = key("The pitch diameter of the pulley.")
    travel_per_rev: drives.Lead | None = key("In place of the diameter; it also serves a screw.")
    moving_mass: f.Mass | None = key("Of the carriage and belt of one unit.")
    friction: drives.Friction | None = key("The coefficient of the guide, such as 0.02.")
    drag: drives.Drag | None = key("Of one unit, against the motion.")
    inertia: drives.Inertia | None = key("Of the pulleys or screw of one unit.")
    max_force: f.ForceRating | None = key("The limit of the belt or screw of one unit.")


class Ratings(Model):
    L1: f.ForceRating | None = key("Rating for a force square to the carriage top.")
    L2: f.ForceRating | None = key("Rating for a sideways force.")
    Ms: f.MomentRating | None = key("Rating for the roll moment.")
    M: f.MomentRating | None = key("Rating for the pitch moment.")
    Mv: f.MomentRating | None = key("Rating for the yaw moment.")


class ProductChoice(Model):
    rare: ClassVar[tuple[str, ...]] = (
        "name",
        "E",
        "Ixx",
        "Iyy",
        "y_vertical",
        "y_horizontal",
        "mass_per_length",
        "allowable_stress",
        "J",
        "G",
        "guide_height",
        "ratings",
        "max_speed",
        "max_acceleration",
        "dead_length",
        "drive",
        "life_law",
        "source",
    )
    shorthand: ClassVar[str | None] = "base"
    words_only = WORDS_OF_AN_ENTRY
    base: Annotated[str, entry_name("products")] | None = key("A catalogue product to start from.")
    name: f.Line | None = key("The name of your own product.")
    E: f.Modulus | None = key("Young's modulus, such as 210 GPa.")
    Ixx: f.SecondMoment | None = key("Second moment of area for vertical bending.")
    Iyy: f.SecondMoment | None = key("Second moment of area for horizontal bending.")
    y_vertical: f.Length | None = key("From the neutral axis to the outer fibre, in vertical bending.")
    y_horizontal: f.Length | None = key("From the neutral axis to the outer fibre, in horizontal bending.")
    mass_per_length: f.MassPerLength | None = key("The beam's own mass, such as 7 kg/m.")
    allowable_stress: f.Stress | None = key("The allowable bending stress.")
    J: f.SecondMoment | None = key("The torsion constant of the section, for the twist of an axis.")
    G: f.Modulus | None = key("The shear modulus, for the twist of an axis.")
    guide_height: f.Position | None = key("From the guide up to the carriage top.")
    ratings: Ratings | None = key("The guide's nominal ratings.")
    max_speed: f.Speed | None = key("The highest speed of the unit.")
    max_acceleration: f.Acceleration | None = key("The highest acceleration of the unit.")
    dead_length: f.Position | None = key("Its length less its stroke, half at each end.")
    drive: UnitDrive | None = key("The drive figures of one unit.")
    life_law: LifeLawKeys | None = key("For a guide that does not follow that of the SBD.")
    source: f.Line | None = key("The document that your figures are from.")

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        if not cls.shorthand:
            return []
        return [{"enum": [*published(), *families(published())]}, {"type": "string"}]


class CaseKeys(Model):
    """A section extends this with its own top-level keys."""

    decimal: f.DecimalSign | None = key("Settles a number such as 1.250 or 1,250.")
    product: ProductChoice | None = key("A catalogue product, one with gaps filled, or your own.")
    carriage: Annotated[str, choice("standard", "long")] = key("Of an SBD unit.", "standard")
    cleanroom: f.Flag = key("Whether the SBD unit is the cleanroom version.", False)
    rules: CompanyRules | None = key(
        "The company's reserves and allowances: standard, a file, or their values."
    )
    find: str | tuple[str, ...] | None = None  # the case narrows this to what its sections can size

    _origin: Origin = PrivateAttr(default_factory=Origin)
    _entries: Entries = PrivateAttr(default_factory=Entries)
    _rules: RulesInForce = PrivateAttr(NO_RULES)
    # The utilisations in an old record, by the id of their check. They tell which parts it chose.
    _recalled: Mapping[str, float] = PrivateAttr(default_factory=dict)

    @property
    def finds(self) -> tuple[str, ...]:
        return (self.find,) if isinstance(self.find, str) else self.find or ()

    def seeks(self, what: str) -> bool:
        return what in self.finds
