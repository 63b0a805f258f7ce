"""Units as people write them, to the engine's one spelling."""

import re
import unicodedata

from ...engine.units import SYMBOLS, compatible, powers, unit_of
from ...errors.phrases import Words, phrase, sentences
from ..spelling import nearest, quoted

_WORDS = {
    "µm": "um μm micron microns micrometer micrometre",
    "mm": "millimeter millimeters millimetre millimetres millimètre millimètres",
    "cm": "centimeter centimeters centimetre centimetres centimètre centimètres",
    "m": "meter meters metre metres mètre mètres mtr",
    "km": "kilometer kilometers kilometre kilometres kilomètre kilomètres",
    "in": 'inch inches duim pouce pouces "',
    "ft": "foot feet voet pied pieds '",
    "mi": "mile miles",
    "gram": "g grams gramme grammes",
    "kg": "kgs kilo kilos kilogram kilograms kilogramme kilogrammes",
    "t": "tonne tonnes",
    "lb": "lbs pound pounds",
    "oz": "ounce ounces",
    "s": "sec secs second seconds seconde seconden secondes",
    "min": "mins minute minutes minuut minuten",
    "h": "hr hrs hour hours u uur uren heure heures",
    "week": "wk wks weeks weken semaine semaines sem",
    "month": "months maand maanden mois",
    "year": "y yr yrs years jr jaar jaren an ans année années",
    "N": "newton newtons",
    "kgf": "kp",
    "lbf": "lbsf",
    "deg": "° degree degrees graad graden degré degrés",
    "rev": "revs turn turns omw tr tour tours",
    "rad": "radian radians",
    "%": "percent procent pct",
    "N·m": "Nm",
    "N·mm": "Nmm",
    "N·cm": "Ncm",
    "daN·m": "daNm",
    "kN·m": "kNm",
    "kgf·m": "kgfm",
    "kg·m": "kgm",
    "kg·cm": "kgcm",
    "ft·lbf": "ftlb ftlbs ftlbf lbft lbfft",
    "in·lbf": "inlb inlbs inlbf lbin lbfin",
    "in·ozf": "ozin inoz ozfin inozf",
    "gram·cm": "gcm",
    "mi/h": "mph",
    "in/min": "ipm",
    "in/s": "ips",
    "ft/min": "fpm",
    "rev/s": "rps",
    "kip": "kips",
    "hp": "horsepower",
}
_ANY_CASE = {symbol.casefold(): symbol for symbol in SYMBOLS if symbol not in ("MN", "mN")} | {
    word.casefold(): unit for unit, words in _WORDS.items() for word in words.split()
}
_THIS_CASE = {"MN": "MN", "mn": "min", "mNm": "mN·m", "MNm": "MN·m"}
_TON = phrase("unit.ton")
_DAYS = phrase("unit.day")
_REFUSED = {
    **dict.fromkeys(("ton", "tons", "tonnen"), _TON),
    **dict.fromkeys(("day", "days", "dag", "dagen", "jour", "jours"), _DAYS),
    "mnm": phrase("unit.mnm"),
    "mPa": phrase("unit.millipascal"),
    "mN": phrase("unit.millinewton"),
}
# What the first reading becomes when only the other fits: 2 g as an acceleration, 50 lb as a force.
_OTHER_READING = {"gram": "gn", "lb": "lbf", "oz": "ozf"}
_FACTOR = re.compile(r"""(?P<name>[^\W\d_]+|[%°"'])(?:\^?(?P<power>-?[1-9]))?(?:$|[ ·⋅•●・∙.*×-]+)""")


def unit_names() -> list[str]:
    """Every word that may stand in a unit, in lower case."""
    return [*_ANY_CASE, *(name.casefold() for name in _THIS_CASE)]


def _unit_named(name: str, typed: str, example: Words) -> str:
    if name not in _THIS_CASE and (refusal := _REFUSED.get(name) or _REFUSED.get(name.casefold())):
        raise ValueError(sentences(quoted(typed), refusal))
    if unit := _THIS_CASE.get(name) or _ANY_CASE.get(name.casefold()):
        return unit
    close = nearest(name, _ANY_CASE, cutoff=0.7)
    if close and name[1:].casefold() == close:
        close = None  # the first letter may be a prefix, and the unit without it a thousand times off
    mend = (
        phrase("mend.did_you_mean", name=_ANY_CASE[close])
        if close
        else phrase("mend.example", example=example)
    )
    raise ValueError(phrase("unit.unknown", typed=quoted(typed), unit=quoted(name), mend=mend))


def _factors(side: str, typed: str, example: Words) -> list[tuple[str, int]]:
    factors: list[tuple[str, int]] = []
    position = 0
    while position < len(side):
        found = _FACTOR.match(side, position)
        if not found:
            raise ValueError(phrase("unit.not_one", typed=quoted(typed), example=example))
        power = int(found["power"] or 1)
        unit = "m·s" if found["name"] == "ms" and power < 0 else _unit_named(found["name"], typed, example)
        *leading, (last, last_power) = powers(unit)
        factors += [*leading, (last, last_power * power)]
        position = found.end()
    return factors


def read_unit(text: str, typed: str, wanted: tuple[str, ...] = (), example: Words = "N·m") -> str:
    """The unit that `text` names. `wanted` picks between two readings; `typed` and `example` are for messages."""
    text = unicodedata.normalize("NFKC", text.replace("″", '"').replace("”", '"').replace("′", "'"))
    text = re.sub(r" (?:per|par) ", "/", text.replace("−", "-").replace("**", "^")).strip()
    text = re.sub(r"(?i)^(?:(?:rev|trs?|omw|r|u)\.? ?/ ?(?:min|mn)\.?|tpm)$", "rpm", text)
    text = re.sub(r"^mN[ ·⋅•●・∙.*×-]m\b", "mNm", text)
    text = re.sub(r"(?<=[a-zA-Z])\.(?=[ -]|$)", "", text)  # as in ft.-lb.
    if re.fullmatch("(?i)[°o] ?[cf]", text):
        raise ValueError(phrase("unit.temperature", typed=quoted(typed)))
    if not wanted and text in ("g", "G", "nm"):
        mend = phrase("unit.moment") if text == "nm" else phrase("unit.gram_or_gravity")
        raise ValueError(phrase("unit.ambiguous", typed=quoted(typed), mend=mend))
    above, *below = (side.strip() for side in text.split("/"))
    factors = [] if above in ("1", "-") else _factors(above, typed, example)
    for side in below:
        bracketed = side.startswith("(") and side.endswith(")")
        divisors = _factors(side[1:-1].strip() if bracketed else side, typed, example)
        if not divisors or (len(divisors) > 1 and not bracketed and not side.isalpha()):
            raise ValueError(phrase("unit.after_slash", typed=quoted(typed)))
        factors += [(symbol, -power) for symbol, power in divisors]
    if len(factors) > 6:
        raise ValueError(phrase("unit.too_many", typed=quoted(typed)))
    readings = (unit_of(factors), unit_of((_OTHER_READING.get(name, name), power) for name, power in factors))
    return next((unit for unit in readings if any(compatible(unit, fit) for fit in wanted)), readings[0])
