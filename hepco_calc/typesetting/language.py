"""One language: its sentences, and how it writes numbers, units and dates."""

import datetime
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from babel import Locale, UnknownLocaleError
from babel.dates import format_date

from ..engine.message import Message, Symbol, Unit, over_a_century
from ..engine.numbers import Digits, Value, scientific, shortest
from ..engine.units import Quantity, powers, unit_of
from ..errors import Fault, InputError, file_error
from ..errors.phrases import phrase
from ..reading.spelling import nearest, quoted, suggestion
from ..reading.yaml_file import SUFFIXES, read_yaml
from ..resources import shipped
from .runs import Run, Runs, as_text, symbol_runs

NO_BREAK = "\u00a0"
NARROW_NO_BREAK = "\u202f"
PLACEHOLDER = re.compile(r"\{(\w+)\}")
_MARKUP = re.compile(r"\{(\w+)\}|\$(\w+)\$")
_UNIT_SIGNS = {"deg": "°", "gram": "g", "gn": "g"}
_GROUP_FROM_DIGITS = 5
# Released keys that nothing prints any more. A brand's language file may still hold them.
_RETIRED_KEYS = (
    *("buy.gearbox", "topic.motor.above_rated_speed", "reason.no_curve", "note.drive.brake_harsher"),
    *("lost.larger", "lost.busier", "lost.own_steps"),
    *("answer.listed", "step.axis.totals", "choice.slower"),
    "sizing.guide_height",
    "sizing.ratings",
    "pack.fail",
    "note.steps.rpm",
    "note.steps.turns",
    "note.steps.degrees",
    "conclusion.pass",
    "pack.pass",
    "pack.warnings",
    "note.axis.lets_go",
    "note.axis.relieving",
    "note.axis.odd_pair",
    "note.life.odd_speed",
    "note.life.odd_offset",
    "note.beam.odd_modulus",
    "note.beam.odd_span",
    "topic.motor.emergency_stop",
    "reason.force_only",
    "reason.missing",
    "reason.not_supplied",
    "reason.no_height",
)


@dataclass
class Language:
    code: str
    texts: Mapping[str, str]
    untranslated: tuple[str, ...] = ()  # keys that fell back to English
    lacking_user_text: list[str] = field(default_factory=list)

    @cached_property
    def locale(self) -> Locale:
        try:
            return Locale.parse(self.texts["format.locale"].replace("-", "_"))
        except (UnknownLocaleError, ValueError):
            return Locale("en")

    @cached_property
    def decimal_sign(self) -> str:
        return self.texts["format.decimal"]

    @cached_property
    def group_sign(self) -> str:
        return self.texts["format.group"].replace(" ", NARROW_NO_BREAK)

    def number(self, digits: Decimal) -> Runs:
        mantissa, power = scientific(digits)
        whole, _, part = mantissa.removeprefix("-").partition(".")
        if len(whole) >= _GROUP_FROM_DIGITS:
            whole = f"{int(whole):,}".replace(",", self.group_sign)
        sign = "−" if digits < 0 else ""
        text = sign + whole + (self.decimal_sign + part if part else "")
        if power is None:
            return [Run(text)]
        return [Run(f"{text}{NO_BREAK}×{NO_BREAK}10"), Run(str(power).replace("-", "−"), "sup")]

    def unit(self, unit: str, amount: Decimal | None = None) -> str:
        """A unit's name, in the plural that `amount` takes. Without one, as a column heading has it."""

        def name(symbol: str, plural: str) -> str:
            keys = (f"unit.{symbol}.{plural}", f"unit.{symbol}.other", f"unit.{symbol}")
            key = next((key for key in keys if key in self.texts), None)
            return self.texts[key] if key else _UNIT_SIGNS.get(symbol, symbol)

        parts = powers(unit)
        if parts == ((unit, 1),) and f"unit.{unit}.other" in self.texts:
            return name(unit, "other" if amount is None else self.locale.plural_form(abs(amount)))
        return unit_of((name(symbol, "one"), power) for symbol, power in parts)

    def quantity(self, digits: Decimal, unit: str) -> Runs:
        name = self.unit(unit, digits)
        if unit == "1/h":  # "524 1/h" reads as two numbers
            return [*self.number(digits), Run(name.removeprefix("1"))]
        return [*self.number(digits), Run(name if name[:1] in "°" else NO_BREAK + name)]

    def date(self, date: datetime.date) -> str:
        text = format_date(date, "long", self.locale)
        return text.replace("1", self.texts["format.first_of_month"], 1) if text.startswith("1 ") else text

    def user_text(self, text: str | Mapping[str, str] | None) -> str:
        if not isinstance(text, Mapping):
            return text or ""
        own = text.get(self.code) or text.get(self.code.partition("-")[0])
        if not own:
            self.lacking_user_text.append(own := text.get("en") or next(iter(text.values())))
        return own

    def runs(self, what: object) -> Runs:
        """Anything that a sheet can say. Strings are the user's own text and stay as they are."""
        match what:
            case Message(key, values):
                return list(self._sentence(key, values))
            case Value() if not what.finite:
                return self.runs(Message("answer.unlimited"))
            case Value() if in_words := over_a_century(what):
                return self.runs(in_words)
            case Value():
                return self.quantity(what.brief(), what.unit)
            case Digits(digits, unit) | Quantity(digits, unit):
                return self.quantity(digits, unit)
            case Decimal():
                return self.number(what)
            case int() | float():
                return self.number(shortest(what))
            case datetime.date():
                return [Run(self.date(what))]
            case Symbol(name):
                return symbol_runs(name)
            case Unit(name):
                return [Run(self.unit(name) or name)]
            case tuple():
                return [run for part in what for run in self.runs(part)]
            case list():
                return self._listing(what)
        return [Run(self.user_text(what if isinstance(what, Mapping) or what is None else str(what)))]

    def capitalised(self, what: object) -> Runs:
        """A clause or name at the start of a line. A symbol or a user's text keeps its case."""
        runs = [run for run in self.runs(what) if run.text]
        if runs and isinstance(what, Message) and not runs[0].style and runs[0].text[0] < "\u0370":
            runs[0] = Run(runs[0].text[0].upper() + runs[0].text[1:])
        return runs

    def text(self, what: object) -> str:
        return as_text(self.runs(what))

    def _sentence(self, key: str, values: Mapping[str, object]) -> Iterator[Run]:
        for literal, placeholder, symbol in _pieces(self.texts[key]):
            yield Run(literal)
            if placeholder:
                yield from self.runs(values[placeholder])
            elif symbol:
                yield from symbol_runs(symbol)

    def _listing(self, items: list[object]) -> Runs:
        if len(items) < 2:
            return self.runs(tuple(items))
        leading = tuple(part for item in items[:-1] for part in (", ", item))[1:]
        return self.runs(Message("format.list", {"first": leading, "last": items[-1]}))


@lru_cache(maxsize=4096)
def _pieces(sentence: str) -> list[tuple[str, str | None, str | None]]:
    """Split at placeholders and symbols. French spacing and apostrophes need no special keys to type."""
    sentence = re.sub(r" ([:»%])|(«) ", lambda at: f"{at[2] or ''}{NO_BREAK}{at[1] or ''}", sentence)
    sentence = re.sub(r" ([;!?])", NARROW_NO_BREAK + r"\1", sentence).replace("'", "’")
    parts: list[Any] = [*_MARKUP.split(sentence), None, None]
    return list(zip(parts[::3], parts[1::3], parts[2::3], strict=True))


def _flattened(tree: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(tree, dict):
        for key, branch in tree.items():
            yield from _flattened(branch, (*path, key))
    elif tree is not None:
        yield path, str(tree)


def _files(folder: Path | None) -> dict[str, Path]:
    paths = (
        [path for place in (folder, folder / "lang") for path in sorted(place.glob("*"))] if folder else []
    )
    return {path.stem.lower(): path for path in paths if path.suffix.lower() in SUFFIXES}


@lru_cache(maxsize=16)
def shipped_texts(code: str) -> dict[str, str]:
    path = _files(shipped("templates")).get(code)
    return {".".join(key): text for key, text in _flattened(read_yaml(path).data)} if path else {}


def _overrides(path: Path) -> dict[str, str]:
    entry, english = read_yaml(path), shipped_texts("en")
    texts, faults = {}, list[Fault](entry.faults)
    for at, text in _flattened(entry.data):
        if (key := ".".join(at)) in _RETIRED_KEYS:
            continue
        texts[key] = text
        if key not in english and at[0] != "unit":
            mend = suggestion(key, english) if nearest(key, english) else phrase("language.remove_key")
            faults.append(entry.origin.typed_fault(at, phrase("key.unknown", typed=quoted(key), mend=mend)))
        elif (wanted := set(PLACEHOLDER.findall(english.get(key, "")))) != set(PLACEHOLDER.findall(text)):
            names = ", ".join(f"{{{name}}}" for name in sorted(wanted)) or phrase("language.no_placeholders")
            faults.append(
                entry.origin.typed_fault(
                    at, phrase("language.other_placeholders", typed=quoted(text), names=names)
                )
            )
    if faults:
        raise InputError(faults)
    return texts


def available_languages(overrides: Path | None = None) -> list[str]:
    return sorted({*_files(shipped("templates")), *_files(overrides)})


def load_language(code: str, overrides: Path | None = None) -> Language:
    code = code.lower()
    own = _files(overrides)
    texts = shipped_texts(code) | (_overrides(own[code]) if code in own else {})
    if not texts:
        known = ", ".join(available_languages(overrides))
        raise file_error("", phrase("language.unknown", typed=quoted(code), known=known))
    english = shipped_texts("en")
    texts = {"format.locale": code} | texts
    if "format.decimal" not in texts:
        symbols = Language(code, texts).locale.number_symbols
        texts["format.decimal"] = symbols["latn"]["decimal"]
    untranslated = tuple(key for key in english if key not in texts and not key.startswith("format."))
    return Language(code, english | texts, untranslated)
