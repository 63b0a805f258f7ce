"""Whether a text is among what was read from the pages, however it was broken into lines and glyphs."""

import re
import unicodedata

_MARK = "[\u0300-\u036f\u25cc]"  # with the dotted circle that carries a stray one
_DOTLESS = {"i": "[i\u0131]", "j": "[j\u0237]"}


def _squeezed(text: str) -> str:
    return "".join(text.split())


def has_fingerprint(page: str, fingerprint: str) -> bool:
    """Earlier releases printed it backwards after a title with a right-to-left override."""
    page = _squeezed(page)
    return fingerprint in page or fingerprint[::-1] in page


def shows(pages: str, text: str) -> bool:
    """Accents that make no single character with their letter are drawn with glyphs that do not say which they are."""
    pattern = ""
    for letter, marks in re.findall(f"(.)({_MARK}*)", " " + _squeezed(unicodedata.normalize("NFC", text))):
        parts = unicodedata.normalize("NFD", letter).strip()
        if not marks:
            pattern += re.escape(parts)
        else:
            pattern += f"{_DOTLESS.get(parts[0], re.escape(parts[0]))}?+" if parts else ""
            pattern += f"{_MARK}*+"
    return bool(re.search(pattern, unicodedata.normalize("NFD", _squeezed(pages))))
