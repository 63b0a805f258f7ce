"""Dates as people write them. One that can be read two ways is refused."""

import datetime
import re
import unicodedata
from functools import cache

from ...errors.phrases import phrase
from ..spelling import quoted

_MEND = phrase("date.mend")


def _unaccented(word: str) -> str:
    return unicodedata.normalize("NFKD", word.casefold()).encode("ascii", "ignore").decode().rstrip(".")


@cache
def _months() -> dict[str, int]:
    from babel.dates import get_month_names

    return {
        _unaccented(name): number
        for locale in ("en", "en_GB", "nl", "fr")
        for names in (get_month_names("wide", locale=locale), get_month_names("abbreviated", locale=locale))
        for number, name in names.items()
    }


def _parts(typed: str) -> tuple[int, int, int]:
    text = re.sub(r"[T ]\d\d?:\d\d.*$", "", " ".join(typed.split()))
    text = re.sub(r"(?i)(?<=\d)(?:st|nd|rd|th|er)\b", "", text)
    parts = re.findall(r"[0-9]{1,4}(?![0-9])|[0-9]|[^\W\d_]+", text)
    if re.fullmatch(r"[0-9]{8}", text):
        parts = [text[:4], text[4:6], text[6:]]
    words = [part for part in parts if not part.isdecimal()]
    numbers = [int(part) for part in parts if part.isdecimal()]
    if len(parts) != 3 or len(words) > 1 or max(numbers[0], numbers[-1]) < 1000:
        raise ValueError(phrase("date.no_year", typed=quoted(typed), mend=_MEND))
    if words:
        return max(numbers), _months().get(_unaccented(words[0]), 0), min(numbers)
    first, second, third = numbers
    if first >= 1000:
        return first, second, third
    if first != second and 0 < first <= 12 and 0 < second <= 12:
        day_first, month_first = f"{third}-{second:02}-{first:02}", f"{third}-{first:02}-{second:02}"
        raise ValueError(
            phrase("date.ambiguous", typed=quoted(typed), day_first=day_first, month_first=month_first)
        )
    return (third, second, first) if second <= 12 else (third, first, second)


def read_date(typed: str) -> datetime.date:
    parts = _parts(typed[:100])
    try:
        date = datetime.date(*parts)
    except ValueError:
        raise ValueError(phrase("date.not_in_calendar", typed=quoted(typed), mend=_MEND)) from None
    if not 1900 <= date.year <= 2200:
        raise ValueError(phrase("date.out_of_range", typed=quoted(typed), mend=_MEND))
    return date
