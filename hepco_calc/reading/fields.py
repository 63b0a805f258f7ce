"""The types of value that models are made of: how each is read, and how editors see it."""

import datetime
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, ValidationInfo

from ..engine.units import Quantity
from ..errors.phrases import Phrase, phrase, sentences
from . import limits
from .entry import Unreadable
from .spelling import LANGUAGE_CODE, language_codes, match, nearest, quoted
from .text_file import CONTROL_CHARACTER, tidy
from .values import quantities as kinds
from .values.dates import read_date
from .values.notation import DECIMAL_SIGNS, split_number

# The same in every language, or a mapping by language code.
Text = str | dict[str, str]


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)
    # The key that a bare value stands for, as in "product: HB33".
    shorthand: ClassVar[str | None] = None
    by_name: ClassVar[bool] = False  # a list of these may be typed as a mapping from name to value
    # For the fingerprint: the keys that bear on no result, and whether the order in a list of these does.
    words_only: ClassVar[tuple[str, ...]] = ()
    ordered: ClassVar[bool] = True
    rare: ClassVar[tuple[str, ...]] = ()  # keys that a form folds away while they are empty
    unfolded: ClassVar[tuple[str, ...]] = ()  # the groups that a form shows open, even while they are empty

    def unused(self) -> tuple[str, ...]:
        """Keys whose defaults would contradict the others, and so are left out of a record."""
        return ()

    def canonical(self, method: int) -> dict[str, object]:
        """The keys whose text has several spellings, each in the one that a fingerprint takes."""
        return {}

    @classmethod
    def short_forms(cls) -> list[dict[str, Any]]:
        """For the schema: what may stand in place of these keys."""
        return []


class Notation(ABC):
    """A value with a notation of its own, which str() gives in a form that reads back."""

    @abstractmethod
    def canonical(self) -> str: ...


def key(description: str, default: Any = None, **limit: Any) -> Any:
    return Field(default, description=description, **limit)


def one_value(value: object) -> str:
    if isinstance(value, Unreadable):
        raise ValueError(value.reason)
    if not isinstance(value, str):
        if isinstance(value, list):
            what = phrase("value.a_list")
        else:
            what = phrase("value.keys") if value else phrase("value.nothing")
        raise ValueError(phrase("value.not_one", what=what))
    if control := CONTROL_CHARACTER.search(value):
        raise ValueError(phrase("value.control_character", code=f"{ord(control[0]):04X}"))
    return value


def reader(
    read: Callable[[str, str | None], object], accepts: Any = str | float, example: str = ""
) -> PlainValidator:
    """A validator from a function of the text and the `decimal` key."""

    def validate(value: object, info: ValidationInfo) -> object:
        return read(one_value(value), (info.context or {}).get("decimal"))

    kind = getattr(read, "__self__", None)
    vars(validate)["example"] = getattr(kind, "example", example)  # for a form to show, with its unit
    return PlainValidator(validate, json_schema_input_type=accepts)


def pick(typed: str, options: tuple[str, ...], aliases: dict[str, str] | None = None) -> str:
    names = dict(zip(options, options, strict=True)) | (aliases or {})
    if found := match(typed, names):
        return names[found]
    close = nearest(typed, options, cutoff=0.8)  # a looser guess could name another load case
    mend = phrase("mend.use_one_of", options=", ".join(options))
    if close:
        mend = sentences(phrase("mend.did_you_mean", name=close), mend)
    raise ValueError(phrase("value.not_a_choice", typed=quoted(typed), mend=mend))


def choice(*options: str, **aliases: str) -> PlainValidator:
    return reader(lambda typed, _: pick(typed, options, aliases), Literal[options])


def plain_number(what: Phrase, low: float, high: float) -> PlainValidator:
    def read(typed: str, decimal: str | None) -> Quantity:
        number, rest = split_number(typed, decimal)
        if rest or not low <= number <= high:
            raise ValueError(
                phrase("value.plain_number", typed=quoted(typed), kind=what, least=low, most=high)
            )
        return Quantity(number)

    return reader(read)


def read_flag(typed: str, _: str | None = None) -> bool:
    if match(typed, ("true", "yes", "y", "on", "1", "ja", "waar", "oui", "vrai")):
        return True
    if match(typed, ("false", "no", "n", "off", "0", "nee", "onwaar", "non", "faux")):
        return False
    raise ValueError(phrase("value.not_a_flag", typed=quoted(typed)))


def _text(limit: int, joiner: str | None = None) -> PlainValidator:
    """Text of limited length. With a `joiner` it may also be typed as a list."""

    def words(value: object) -> str:
        if isinstance(value, list) and joiner:
            value = joiner.join(map(one_value, value))
        text = tidy(one_value(value)).strip()
        if len(text) > limit:
            raise ValueError(phrase("value.text_too_long", typed=quoted(text), most=limit))
        return text

    def validate(value: object) -> Text:
        if not isinstance(value, dict):
            return words(value)
        for code in value:
            if not LANGUAGE_CODE.fullmatch(code.lower()):
                raise ValueError(phrase("language.code_or_colon", typed=quoted(code)))
        by_language = {code.lower(): words(text) for code, text in value.items() if text}
        return by_language or ""

    vars(validate)["lines"] = "many" if joiner else "one"
    accepts = str | float | dict[str, str]
    return PlainValidator(validate, accepts | list[str] if joiner else accepts)


Code = Annotated[Text, _text(limits.CODE_LENGTH)]
IssuerName = Annotated[Text, _text(limits.ISSUER_LENGTH)]
Line = Annotated[Text, _text(limits.LINE_LENGTH)]
Paragraphs = Annotated[Text, _text(limits.NOTES_LENGTH, "\n\n")]
Address = Annotated[Text, _text(limits.ADDRESS_LENGTH, "\n")]
Flag = Annotated[bool, reader(read_flag, bool)]
Date = Annotated[datetime.date, reader(lambda typed, _: read_date(typed), str)]
Languages = Annotated[tuple[str, ...], PlainValidator(language_codes, list[str] | str)]
DecimalSign = Annotated[str, choice("point", "comma", **DECIMAL_SIGNS)]

Length = Annotated[Quantity, reader(kinds.LENGTH.read, str)]
Position = Annotated[Quantity, reader(kinds.POSITION.read, str)]
Offset = Annotated[Quantity, reader(kinds.OFFSET.read, str)]
Mass = Annotated[Quantity, reader(kinds.MASS.read, str)]
Load = Annotated[Quantity, reader(kinds.LOAD.read, str)]
SignedLoad = Annotated[Quantity, reader(kinds.SIGNED_LOAD.read, str)]
SignedLineLoad = Annotated[Quantity, reader(kinds.SIGNED_LINE_LOAD.read, str)]
LineLoad = Annotated[Quantity, reader(kinds.LINE_LOAD.read, str)]
MassPerLength = Annotated[Quantity, reader(kinds.MASS_PER_LENGTH.read, str)]
Force = Annotated[Quantity, reader(kinds.FORCE.read, str)]
Moment = Annotated[Quantity, reader(kinds.MOMENT.read, str)]
ForceRating = Annotated[Quantity, reader(kinds.FORCE_RATING.read, str)]
MomentRating = Annotated[Quantity, reader(kinds.MOMENT_RATING.read, str)]
Stress = Annotated[Quantity, reader(kinds.STRESS.read, str)]
Modulus = Annotated[Quantity, reader(kinds.MODULUS.read, str)]
SecondMoment = Annotated[Quantity, reader(kinds.SECOND_MOMENT.read, str)]
Speed = Annotated[Quantity, reader(kinds.SPEED.read, str)]
Acceleration = Annotated[Quantity, reader(kinds.ACCELERATION.read, str)]
PhaseDistance = Annotated[Quantity, reader(kinds.PHASE_DISTANCE.read, str)]
Time = Annotated[Quantity, reader(kinds.TIME.read, str)]
AnyQuantity = Annotated[Quantity, reader(kinds.ANY.read)]
