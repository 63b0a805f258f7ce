"""Numbers as people write them in English, Dutch and French."""

import re
import unicodedata
from decimal import Decimal

from ...errors.phrases import phrase
from .. import limits
from ..entry import MachineText
from ..spelling import match, quoted

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_DASHES = str.maketrans(dict.fromkeys("−–‒‐‑", "-"))
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>(?:[0-9]|[.,][0-9])(?:[0-9.,]|[ '’](?=[0-9]{3}(?![0-9])))*)
    (?:[eE](?P<e>[-+]?[0-9]+)
      |\ ?[x×*·]\ ?10\ ?(?:(?:\^|\*\*)\ ?(?P<power>[-+]?[0-9]+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|-[0-9]+)))?""",
    re.VERBOSE,
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
# A power of ten in a unit. Copied from a PDF, 10⁻⁴ loses its superscript and becomes 10-4.
_TEN = r"(?:10 ?(?:\^|\*\*)? ?(?=[-⁻])|10 ?\^ ?|10(?=[⁰¹²³⁴⁵⁶⁷⁸⁹])|1?[eE](?=-))"
_POWER_OF_TEN = _TEN + "(?P<power>[-⁻]?[0-9⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})"
_SCALE_BEFORE = re.compile(rf"[xX×*·]? ?{_POWER_OF_TEN}[ ·*×]*(?P<unit>[^\W\d].*)")
_SCALE_AFTER = re.compile(rf"(?P<unit>[^\W\d].*?)(?: ?[xX×*·] ?| ){_POWER_OF_TEN}")
DECIMAL_SIGNS = {
    "point": "point",
    "dot": "point",
    "punt": "point",
    "comma": "comma",
    "komma": "comma",
    "virgule": "comma",
}
_FRACTION = re.compile(
    r"(?P<sign>-?) ?(?:(?P<whole>[0-9]{1,6})[ "
    r"-]+)?(?P<above>[0-9]{1,3})/(?P<below>2|4|8|16|32|64|128)(?P<rest> ?[^0-9.,/ ].*)"
)


def tidy_value(text: str) -> str:
    text = " ".join(text.translate(_DASHES).split())
    return text[1:-1].strip() if len(text) > 2 and text[0] in "“„‘«" and text[-1] in "”“’»" else text


def is_bare_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(tidy_value(text)))


def decimal_sign_in(typed: str) -> str | None:
    """The word point or comma, if the number at the start can be read one way only."""
    found = _NUMBER.match(tidy_value(typed))
    digits = found["digits"] if found else ""
    marks = re.findall("[.,]", digits)
    if not marks or _AMBIGUOUS.fullmatch(digits):
        return None
    groups = marks.count(marks[-1]) > 1
    return "point" if (marks[-1] == ".") != groups else "comma"


def with_decimal_sign(typed: str, decimal: str) -> str:
    """An ambiguous number at the start, settled."""
    text = tidy_value(typed)
    found = _NUMBER.match(text)
    if not found or not _AMBIGUOUS.fullmatch(found["digits"]) or found.end() > found.end("digits"):
        return typed
    return MachineText(found["sign"] + _settled(typed, found["digits"], decimal, "") + text[found.end() :])


def decimal_sign_named(typed: object) -> str | None:
    return DECIMAL_SIGNS.get(match(str(typed), DECIMAL_SIGNS) or "")


def as_typed(text: str, decimal: str | None) -> str:
    """A value with a decimal point, as text that reads the same in a file with this `decimal` key."""
    if decimal is None:
        return re.sub(r"(?<![0-9])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9e])", r"\g<0>e0", text)
    return re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", text) if decimal == "comma" else text


def split_scale(unit: str) -> tuple[int, str]:
    """The power of ten and the unit in a heading's "×10⁻⁴ kg·m²"."""
    text = tidy_value(unit)
    if before := _SCALE_BEFORE.fullmatch(text):
        return int(before["power"].translate(_RAISED)), before["unit"]
    # After the unit, a positive power is read both ways in the trade. It stays, and is refused as a unit.
    if (after := _SCALE_AFTER.fullmatch(text)) and (power := int(after["power"].translate(_RAISED))) < 0:
        return power, after["unit"]
    return 0, unit


def split_number(typed: str, decimal: str | None) -> tuple[Decimal, str]:
    """The number at the start of the text, and the rest. `decimal` settles a number such as 1.250."""
    if len(typed) > limits.VALUE_LENGTH:
        raise ValueError(phrase("number.too_long", typed=quoted(typed), most=limits.VALUE_LENGTH))
    text = tidy_value(typed)
    text = re.sub("^([-+]?)10(?=[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹])", r"\g<1>1×10", text)
    if fraction := _fraction(text):
        return fraction
    found = _NUMBER.match(text)
    if not found:
        raise ValueError(phrase("number.absent", typed=quoted(typed)))
    rest = text[found.end() :].strip()
    power = found["e"] or found["power"] or (found["raised"] or "").translate(_RAISED)
    digits = found["digits"]
    if _AMBIGUOUS.fullmatch(digits) and not power:
        digits = _settled(typed, digits, "point" if isinstance(typed, MachineText) else decimal, rest)
    else:
        digits = _ungrouped(typed, digits)
    number = Decimal(f"{found['sign']}{digits}e{max(-999, min(999, int(power or 0)))}")
    if number and not limits.SMALLEST <= float(abs(number)) <= limits.LARGEST:
        raise ValueError(phrase("number.out_of_range", typed=quoted(typed)))
    return number or Decimal(0), rest


def _fraction(text: str) -> tuple[Decimal, str] | None:
    """30 1/2 or ¾, as inches are written. Other denominators are more likely a slip or a date."""
    text = re.sub("[¼½¾⅛-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text).strip()
    found = _FRACTION.fullmatch(text.replace("⁄", "/"))
    if not found or int(found["above"]) >= int(found["below"]):
        return None
    size = int(found["whole"] or 0) + Decimal(found["above"]) / Decimal(found["below"])
    return -size if found["sign"] else size, found["rest"].strip()


def _settled(typed: str, digits: str, decimal: str | None, unit: str) -> str:
    whole, mark, part = re.split("([.,])", digits)
    name, other = ("point", "comma") if mark == "." else ("comma", "point")
    if decimal is None:
        small = f"{whole}.{part}".rstrip("0").rstrip(".")
        small, large = (f"{number} {unit}".rstrip() for number in (small, whole + part))
        raise ValueError(
            phrase(
                "number.ambiguous", typed=quoted(typed), small=small, large=large, sign=name, other_sign=other
            )
        )
    return f"{whole}.{part}" if decimal == name else whole + part


def _ungrouped(typed: str, digits: str) -> str:
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"0[.,][0-9]{3}( [0-9]{3})+", digits):
        return digits.replace(",", ".").replace(" ", "")
    grouped = re.fullmatch(
        r"([1-9][0-9]{0,2}([ .,'’])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]*))?", digits
    )
    if not grouped:
        raise ValueError(phrase("number.separators", typed=quoted(typed)))
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or ''}"
