"""Units as people write them, to the engine's one spelling."""

import re
import unicodedata

from ...engine.units import SYMBOLS, compatible, powers, unit_of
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
_TON = "is ambiguous: it may be 1000, 907 or 1016 kg. Write t for the metric tonne, or give kg."
_DAYS = "is ambiguous: a day may be 24 hours or a shift. Give hours, weeks or years."
_REFUSED = {
    **dict.fromkeys(("ton", "tons", "tonnen"), _TON),
    **dict.fromkeys(("day", "days", "dag", "dagen", "jour", "jours"), _DAYS),
    "mnm": "is ambiguous. Write mNm for a thousandth of N·m, or MNm for a million.",
    "mPa": "would be millipascals. Write MPa.",
    "mN": "may be millinewtons or metre-newtons. Write N, N·m, or mNm for a thousandth of that.",
}
# What the first reading becomes when only the other fits: 2 g as an acceleration, 50 lb as a force.
_OTHER_READING = {"gram": "gn", "lb": "lbf", "oz": "ozf"}
_FACTOR = re.compile(r"""(?P<name>[^\W\d_]+|[%°"'])(?:\^?(?P<power>-?[1-9]))?(?:$|[ ·⋅•●・∙.*×-]+)""")


def unit_names() -> list[str]:
    """Every word that may stand in a unit, in lower case."""
    return [*_ANY_CASE, *(name.casefold() for name in _THIS_CASE)]


def _unit_named(name: str, typed: str, example: str) -> str:
    if name not in _THIS_CASE and (refusal := _REFUSED.get(name) or _REFUSED.get(name.casefold())):
        raise ValueError(f"{quoted(typed)} {refusal}")
    if unit := _THIS_CASE.get(name) or _ANY_CASE.get(name.casefold()):
        return unit
    close = nearest(name, _ANY_CASE, cutoff=0.7)
    if close and name[1:].casefold() == close:
        close = None  # the first letter may be a prefix, and the unit without it a thousand times off
    mend = f"Did you mean {_ANY_CASE[close]}?" if close else f"Write for example {example}."
    raise ValueError(f"{quoted(typed)} has the unknown unit {quoted(name)}. {mend}")


def _factors(side: str, typed: str, example: str) -> list[tuple[str, int]]:
    factors: list[tuple[str, int]] = []
    position = 0
    while position < len(side):
        found = _FACTOR.match(side, position)
        if not found:
            raise ValueError(f"{quoted(typed)} is not one number with one unit. Write for example {example}.")
        power = int(found["power"] or 1)
        unit = "m·s" if found["name"] == "ms" and power < 0 else _unit_named(found["name"], typed, example)
        *leading, (last, last_power) = powers(unit)
        factors += [*leading, (last, last_power * power)]
        position = found.end()
    return factors


def read_unit(text: str, typed: str, wanted: tuple[str, ...] = (), example: str = "N·m") -> str:
    """The unit that `text` names. `wanted` picks between two readings; `typed` and `example` are for messages."""
    text = unicodedata.normalize("NFKC", text.replace("″", '"').replace("”", '"').replace("′", "'"))
    text = re.sub(r" (?:per|par) ", "/", text.replace("−", "-").replace("**", "^")).strip()
    text = re.sub(r"(?i)^(?:(?:rev|trs?|omw|r|u)\.? ?/ ?(?:min|mn)\.?|tpm)$", "rpm", text)
    text = re.sub(r"^mN[ ·⋅•●・∙.*×-]m\b", "mNm", text)
    text = re.sub(r"(?<=[a-zA-Z])\.(?=[ -]|$)", "", text)  # as in ft.-lb.
    if re.fullmatch("(?i)[°o] ?[cf]", text):
        raise ValueError(f"{quoted(typed)} is a temperature. Give a temperature difference in K.")
    if not wanted and text in ("g", "G", "nm"):
        mend = "Write N·m for a moment." if text == "nm" else "Write gram for a mass, or gn for 9.81 m/s²."
        raise ValueError(f"{quoted(typed)} is ambiguous here. {mend}")
    above, *below = (side.strip() for side in text.split("/"))
    factors = [] if above in ("1", "-") else _factors(above, typed, example)
    for side in below:
        bracketed = side.startswith("(") and side.endswith(")")
        divisors = _factors(side[1:-1].strip() if bracketed else side, typed, example)
        if not divisors or (len(divisors) > 1 and not bracketed and not side.isalpha()):
            raise ValueError(f"{quoted(typed)} is unclear after the slash. Write for example N/(m·s).")
        factors += [(symbol, -power) for symbol, power in divisors]
    if len(factors) > 6:
        raise ValueError(f"{quoted(typed)} has too many units. Write a simpler one.")
    readings = (unit_of(factors), unit_of((_OTHER_READING.get(name, name), power) for name, power in factors))
    return next((unit for unit in readings if any(compatible(unit, fit) for fit in wanted)), readings[0])
