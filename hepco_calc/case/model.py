"""A design case. The field descriptions are what editors show from the JSON Schema."""

from decimal import Decimal
from typing import Annotated, Any

from pydantic import AfterValidator, Field, PlainValidator, PrivateAttr, ValidationInfo

from ..catalogue import families, published
from ..engine.units import Quantity
from ..reading import fields as f
from ..reading import limits
from ..reading.entry import Origin
from ..reading.fields import Section, choice, reader
from ..reading.spelling import match, nearest, quoted
from ..sections.formulas import inputs as user_steps


def key(description: str, default: Any = None, **limit: Any) -> Any:
    return Field(default, description=description, **limit)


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


_NOT_AN_APPROVAL = (
    "",
    "no",
    "nee",
    "neen",
    "non",
    "false",
    "none",
    "geen",
    "aucun",
    "na",
    "nvt",
    "tbd",
    "pending",
    "draft",
)


def _approver(text: f.Text) -> f.Text:
    for name in text.values() if isinstance(text, dict) else [text]:
        if match(name, _NOT_AN_APPROVAL) is not None and name != "NO":  # NO may be someone's initials
            raise ValueError(f"{quoted(name)} would mark the sheet as approved. Leave it empty for a draft.")
    return text


class Revision(Section):
    revision: f.Code = key("The revision, printed as typed.", ...)
    date: f.Date | None = key("Its date, such as 2026-12-01.")
    change: f.Line | None = key("What changed.")


class Document(Section):
    number: f.Code | None = key("The document number, printed as typed.")
    revision: f.Code | None = key("The revision, printed as typed.")
    date: f.Date | None = key("Such as 2026-12-01. Default: SOURCE_DATE_EPOCH, else today.")
    customer: f.Line | None = key("The customer.")
    project: f.Line | None = key("The project.")
    prepared_by: f.Line | None = key("Who prepared it.")
    checked_by: f.Line | None = key("Who checked it.")
    approved_by: Annotated[f.Line, AfterValidator(_approver)] | None = key(
        "Who approved it. Without this the sheet is a draft."
    )
    history: tuple[Revision, ...] = key("The revisions so far.", (), max_length=limits.REVISIONS)


class Ratings(Section):
    L1: f.ForceRating | None = key("Rating for a force square to the carriage top.")
    L2: f.ForceRating | None = key("Rating for a sideways force.")
    Ms: f.MomentRating | None = key("Rating for the roll moment.")
    M: f.MomentRating | None = key("Rating for the pitch moment.")
    Mv: f.MomentRating | None = key("Rating for the yaw moment.")


class ProductChoice(Section):
    shorthand = "base"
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
    guide_height: f.Position | None = key("From the guide up to the carriage top.")
    ratings: Ratings | None = key("The guide's nominal ratings.")


class PointLoad(Section):
    shorthand = "value"
    name: f.Line | None = key("What the load is.")
    value: f.Load = key("A mass or a force.", ...)


SUPPORTS = ("simply-supported", "cantilever", "fixed")


class Beam(Section):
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
    max_deflection: f.DeflectionLimit | None = key("A length, or a share of the span such as L/1000.")


class Point(Section):
    x: f.Offset | None = key("Along the travel, from the centre of the carriage top.")
    y: f.Offset | None = key("Across the carriage.")
    z: f.Offset | None = key("Out of the carriage top.")


class AppliedForce(Point):
    Fx: f.Force | None = key("Along the travel.")
    Fy: f.Force | None = key("Across the carriage.")
    Fz: f.Force | None = key("Out of the carriage top; negative presses on it.")


class Motion(Section):
    stroke: f.Length | None = key("The length of one stroke.")
    speed: f.Speed = key("The top speed. Given alone, the speed is constant.", ...)
    acceleration: f.Acceleration | None = key("Such as 2 m/s² or 0.5 g.")
    deceleration: f.Acceleration | None = key("As a positive value. Default: the acceleration.")


class Phase(Section):
    L1: f.Force | None = key("Force square to the carriage top.")
    L2: f.Force | None = key("Sideways force.")
    Ms: f.Moment | None = key("Roll moment.")
    M: f.Moment | None = key("Pitch moment.")
    Mv: f.Moment | None = key("Yaw moment.")
    distance: f.PhaseDistance | None = key("The distance travelled in this phase.")
    time: f.Time | None = key("How long this phase lasts.")


class Life(Section):
    mounting: Annotated[str, choice("horizontal", "inverted", "wall", "vertical")] = key(
        "Gravity acts along −z, +z, −y or −x.", "horizontal"
    )
    mass: f.Mass | None = key("The mass on the carriage.")
    offset: Point | None = key("Of the centre of mass.")
    forces: tuple[AppliedForce, ...] = key("Forces that act throughout.", (), max_length=limits.FORCES)
    motion: Motion | None = key("One stroke; a cycle is out and back.")
    phases: tuple[Phase, ...] = key("Known loads, in place of mass and motion.", (), max_length=limits.PHASES)
    fv: f.VariableLoadFactor = key("The variable load factor. Default: 2.", Quantity(Decimal(2)))
    duty: f.Duty | None = key("The share of working time in motion, such as 60 %.")
    hours_per_week: f.HoursPerWeek | None = key("Working hours a week.")
    weighting: Annotated[str, choice("time", "distance")] = key("How phases are averaged.", "time")
    required: f.RequiredLife | None = key("Years, weeks, a distance, or hours in motion.")


class GivenValue(Section):
    shorthand = "value"
    value: f.AnyQuantity = key("A number with its unit.", ...)
    title: f.Line | None = key("What it is.")


StepLimit = Annotated[Quantity | str, reader(user_steps.read_limit)]


class UserStep(Section):
    name: Annotated[str, reader(user_steps.read_name, str)] = key("The symbol, such as theta or F_bolt.", ...)
    title: f.Line | None = key("What it is.")
    formula: Annotated[str, reader(user_steps.read_formula)] = key("Such as T*l/(G*J).", ...)
    unit: Annotated[str, reader(user_steps.read_result_unit, str)] | None = key("The unit of the result.")
    max: StepLimit | None = key("An upper limit: a value, or the name of one.")
    min: StepLimit | None = key("A lower limit: a value, or the name of one.")


class Titled(Section):
    """What a case and a report have in common."""

    title: f.Line | None = key("The title. Any text may be a mapping by language.")
    document: Document = Field(default_factory=Document, description="The title block.")
    languages: f.Languages = key("The languages to build; --lang overrides.", ("en",))
    notes: f.Paragraphs | None = key("Your own notes, printed at the end.")


FINDS = ("product", "span", "load", "mass")


class Case(Titled):
    """A design case for hepco-calc."""

    decimal: f.DecimalSign | None = key("Settles a number such as 1.250 or 1,250.")
    product: ProductChoice | None = key("A catalogue product, one with gaps filled, or your own.")
    carriage: Annotated[str, choice("standard", "long")] = key("Of an SBD unit.", "standard")
    cleanroom: f.Flag = key("Whether the SBD unit is the cleanroom version.", False)
    find: Annotated[str, choice(*FINDS)] | None = key("What to size; leave that value out of the case.")
    beam: Beam | None = key("Deflection and stress.")
    life: Life | None = key("The life of the guide.")
    given: dict[str, GivenValue] = key("Values for your own steps.", {}, max_length=limits.STEPS)
    steps: tuple[UserStep, ...] = key("Your own equations.", (), max_length=limits.STEPS)

    _origin: Origin = PrivateAttr(default_factory=Origin)
