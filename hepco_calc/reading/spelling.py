"""Names that differ only in case, spacing or dashes are the same name."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from ..errors.phrases import Phrase, in_quotes, phrase

LANGUAGE_CODE = re.compile(r"[a-z]{2,3}(-[a-z0-9]{2,8})?")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


def match(name: str, known: Iterable[str]) -> str | None:
    return next((candidate for candidate in known if fold(candidate) == fold(name)), None)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_folded = {fold(candidate): candidate for candidate in known}
    close = difflib.get_close_matches(fold(name)[:100], by_folded, n=1, cutoff=cutoff)
    return by_folded[close[0]] if close else None


def suggestion(name: str, known: Iterable[str]) -> Phrase:
    """The mend for an unknown name."""
    known = list(known)
    if close := nearest(name, known):
        return phrase("mend.did_you_mean", name=close)
    return phrase("mend.use_one_of", options=", ".join(known))


def printable(text: str) -> str:
    """Text from a file must not steer the terminal."""
    return "".join(char if char.isprintable() else " " for char in text)


def quoted(text: object) -> Phrase:
    """The text at fault, short and safe for a terminal."""
    shown = printable(str(text)[:200]).strip()
    return in_quotes(f"{shown[:57]}…" if len(shown) > 60 else shown)


def language_codes(value: object) -> tuple[str, ...]:
    """Codes from a list, or from text such as "en, nl"."""
    items = value if isinstance(value, list | tuple) else [value]
    codes = [code for item in items for code in re.split(r"[\s,;/]+", str(item).lower()) if code]
    for code in codes or [""]:
        if not LANGUAGE_CODE.fullmatch(code):
            raise ValueError(phrase("language.not_a_code", typed=quoted(code)))
    return tuple(dict.fromkeys(codes))
