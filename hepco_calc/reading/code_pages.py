"""Whether text that was read as Windows-1252 looks like another code page, which no file says of itself.

Statistical detectors need more text than a few names in a table, so this looks at the shape of single words.
"""

import contextlib
import re
from typing import NamedTuple

from ..errors.phrases import Phrase, joined, phrase, sentences
from .spelling import quoted

WESTERN = "cp1252"
_OTHERS = ("windows-1250", "windows-1251", "windows-1253", "windows-1254", "gbk")
_WORD = re.compile(r"[a-zA-Z\xa1-\uffff]+")
_QUOTES = "«»“”„‘’‹›…–—•®™©¿¡"
_UTF_8 = re.compile("Ã[\xa0-\xbf]|Â[°²³·]|â€")
# In the Mac and MS-DOS encodings é, ë, ü and the like land on these signs.
_MAC_OR_DOS = re.compile("[a-z][Ž‚ƒ†‡ˆ‰Š‹Ÿ]|[a-z][„‘”•][a-z]")
_PRODUCT_OF_UNITS = re.compile(r"(?:k?gf?|k?N|daN|lbf?|oz|ft|in)•(?:[mc]?m|ft|in|s)[²³]?")
_NOT_WESTERN = re.compile(
    r"""(?x)
    (?=[^\x00-\x7f]{0,2}[À-ÖØ-öø-ÿ]) [\xa1-\xff]{3}            # Cyrillic, Greek and Chinese have no Latin letters,
    | ^ (?![çÇ]à|[Øø][¼-¾]|[×±]) [À-ÿ][\xa1-\xff] $            # even in a word of two bytes
    | [A-Za-zÀ-ÿŒœ]{2} [³¹¿£¯¥¾¼ºª] [a-zß-ÿ]{2}                # ł, ą, ż, ľ and ş land on signs,
    | ^ [A-Z] [³¹¿¾] [a-zß-ÿ]{2} | ^ [£¯¥ª] [a-zß-ÿ]{2}
    | ^ [A-Z][a-zß-ÿ]{3,} [³¹¿¾] [a-z]? $ | [A-ZÀ-Þ]{2} [£¯¥ª] [A-Z]
    | ñ [^aeiouáéíóú] | [a-z]{3}ñ $ | iæ $ | ^ È [aeiou]       # and ń, ć and Č where ñ, æ and È never stand
    | ø .* [áí] | [áí] .* [øìè] | [ìè] .* [áí]                 # ř, ě and č beside accents that they never meet
    """
)
_CHINESE = re.compile("(?:[\xb0-\xd7][\xa1-\xfe]){2,}")  # the common characters of GBK
_TURKISH, _ICELANDIC = re.compile("[ðþýÐÞÝ]"), re.compile("[áíóúæÁÍÓÚÆ]")
# English, Dutch, French and German do without these, and other code pages have common letters there.
_UNSURE = re.compile("[ãåæìðñòõøýþÃÅÆÌÐÑÒÕØÝÞ][a-zß-ÿ]|[a-z][ãåæìðñòõøýþ]|[aeiou][èù](?<!où)$")


class Doubt(NamedTuple):
    message: Phrase
    line: int
    is_grave: bool  # the text is almost surely garbled


def _other_readings(word: str) -> list[Phrase]:
    readings: dict[Phrase, str] = {}
    for encoding in _OTHERS:
        with contextlib.suppress(UnicodeError):
            reading = word.encode(WESTERN).decode(encoding)
            if reading != word and reading.isalpha():
                readings.setdefault(quoted(reading), encoding)
    return [
        phrase("encoding.reading", encoding=encoding, reading=reading)
        for reading, encoding in readings.items()
    ]


def mend(word: str = "") -> Phrase:
    if others := _other_readings(word):
        readings = joined(", ", others)
        return phrase("encoding.name_one_of", readings=readings)
    return phrase("encoding.name_it")


def doubt_of(text: str) -> Doubt | None:
    """The gravest doubt that the text, read as Windows-1252, gives rise to."""

    def line_of(found: re.Match[str]) -> int:
        return text.count("\n", 0, found.start()) + 1

    # A UTF-8 file with one stray byte would have every other accent garbled.
    if found := _UTF_8.search(text):
        return Doubt(phrase("encoding.mixed"), line_of(found), True)
    words = [found for found in _WORD.finditer(text) if not found[0].isascii()]
    turkish = not _ICELANDIC.search(text)
    for found in words:
        word = found[0].strip(_QUOTES)
        if _CHINESE.fullmatch(found[0]) or _NOT_WESTERN.search(word) or (turkish and _TURKISH.search(word)):
            problem = phrase("encoding.in_doubt", typed=quoted(found[0]))
            return Doubt(sentences(problem, mend(found[0])), line_of(found), True)
    for found in words:
        if _MAC_OR_DOS.search(_PRODUCT_OF_UNITS.sub("", found[0])):
            return Doubt(phrase("encoding.mac_or_dos", mend=mend()), line_of(found), True)
    if found := next((found for found in words if _UNSURE.search(found[0])), None):
        problem = phrase("encoding.taken_for_western", typed=quoted(found[0]))
        return Doubt(sentences(problem, mend(found[0])), line_of(found), False)
    return None
