"""How wide Word sets a text in Calibri, at most. Calibri may not be installed, so Source Sans stands in for it."""

from functools import cache

from ...typesetting.fonts import text_width

# In em. Word may take a narrow no-break space from another font.
_DIGIT, _SPACE = 0.51, 0.25
# How much wider a kind of character can be in Calibri than in the regular Source Sans.
_SMALL_LETTER, _BOLD_SMALL_LETTER, _CAPITAL, _OTHER = 1.08, 1.1, 1.12, 1.3
_WIDE_LETTERS = frozenset("MVWŴΛΜΨℓªº")
_FAR_WIDER = frozenset("|¦•←↑→↓⁄∕")


@cache
def _advance(char: str, bold: bool) -> float:
    if char in "0123456789":
        return _DIGIT
    if char in " \u00a0\u202f":
        return _SPACE
    if char in _FAR_WIDER:
        return 1.0
    if char in _WIDE_LETTERS or not char.isalpha():
        return _OTHER * text_width(char)
    if char.isupper():
        return _CAPITAL * text_width(char)
    return (_BOLD_SMALL_LETTER if bold else _SMALL_LETTER) * text_width(char)


def calibri_width(text: str, bold: bool) -> float:
    """In em, upright or italic."""
    return sum(_advance(char, bold) for char in text)
