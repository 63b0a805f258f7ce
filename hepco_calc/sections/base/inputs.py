"""The keys that every section may rely on. The field descriptions are what editors show."""

from typing import Annotated, Any

from pydantic import PlainValidator, PrivateAttr, ValidationInfo

from ...catalogue import families, published
from ...reading import fields as f
from ...reading.entry import Origin
from ...reading.fields import Model, choice, key
from ...reading.spelling import match, nearest, quoted


def product_name(value: object, catalogue: Any = None) -> str:
    typed, catalogue = f.one_value(value), catalogue or published()
    names = [*catalogue, *families(catalogue)]
    if found := match(typed, names):
        return found
    close = nearest(typed, catalogue)
    raise ValueError(
        f"{quoted(typed)} is not in the catalogue. {f'Did you mean {close}? ' if close else ''}"
        f"Use one of {', '.join(catalogue)}, or give your own product's figures."
    )


def _product_name(value: object, info: ValidationInfo) -> str:
    return product_name(value, (info.context or {}).get("catalogue"))


class Ratings(Model):
    L1: f.ForceRating | None = key("Rating for a force square to the carriage top.")
    L2: f.ForceRating | None = key("Rating for a sideways force.")
    Ms: f.MomentRating | None = key("Rating for the roll moment.")
    M: f.MomentRating | None = key("Rating for the pitch moment.")
    Mv: f.MomentRating | None = key("Rating for the yaw moment.")


class ProductChoice(Model):
    rare = (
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
    )
    shorthand, words_only = "base", ("name",)
    base: Annotated[str, PlainValidator(_product_name, str)] | None = key(
        "A catalogue product to start from."
    )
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

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        return [{"enum": [*published(), *families(published())]}]


class CaseKeys(Model):
    """A section extends this with its own top-level keys."""

    decimal: f.DecimalSign | None = key("Settles a number such as 1.250 or 1,250.")
    product: ProductChoice | None = key("A catalogue product, one with gaps filled, or your own.")
    carriage: Annotated[str, choice("standard", "long")] = key("Of an SBD unit.", "standard")
    cleanroom: f.Flag = key("Whether the SBD unit is the cleanroom version.", False)
    find: str | None = None  # the case narrows this to what its sections can size

    _origin: Origin = PrivateAttr(default_factory=Origin)
