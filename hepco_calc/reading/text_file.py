"""The one place where a user's file becomes text."""

import codecs
import contextlib
import re
import unicodedata
from collections.abc import Callable
from pathlib import Path

from ..errors import file_error

CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u2060\u200e\u200f\u202a\u202c\u00ad"))


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            problem = "This is not a file" if path.exists() else "There is no such file"
            raise file_error(path, f"{problem}. Check the name and the folder.")
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise file_error(path, f"The file cannot be read ({reason}). Close it in other programs.") from None
    if len(content) > limit:
        raise file_error(
            path, f"The file is larger than {limit // 1_000_000} MB. Make it smaller or split it."
        )
    return content


def _encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    start = content[:400]
    if start.count(0) > len(start) / 4:
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")


def tidy(text: str) -> str:
    """Text with one kind of line end, composed accents and none of the marks that pasting leaves unseen."""
    text = re.sub("\r+\n|[\r\u2028\u2029]", "\n", text.translate(_INVISIBLE))
    return unicodedata.normalize("NFC", text)


def decode(content: bytes, file: object) -> str:
    for encoding in _encodings(content):
        try:
            text = tidy(content.decode(encoding)).removesuffix("\x1a")
        except UnicodeDecodeError:
            continue
        # A UTF-8 file with one stray byte would have every other accent garbled.
        if encoding == "cp1252" and (garbled := re.search("Ã[\xa0-\xbf]|Â[°²³·]|â€", text)):
            line = text.count("\n", 0, garbled.start()) + 1
            raise file_error(file, "The file mixes UTF-8 with another encoding. Save it as UTF-8.", line)
        # In the Mac and MS-DOS encodings é, ë, ü and the like land on these signs.
        if encoding == "cp1252" and (garbled := re.search("[a-z][Ž‚ƒ†‡ˆ‰Š‹Ÿ]|[a-z][„‘”•][a-z]", text)):
            line = text.count("\n", 0, garbled.start()) + 1
            raise file_error(
                file, "The file seems to be in a Mac or MS-DOS encoding. Save it as UTF-8.", line
            )
        if control := CONTROL_CHARACTER.search(text):
            raise file_error(
                file,
                f"The control character U+{ord(control[0]):04X} is not text. Remove it, or save the file as UTF-8.",
                text.count("\n", 0, control.start()) + 1,
            )
        return text
    raise file_error(file, "The file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.")


def as_typed(content: bytes) -> tuple[str, Callable[[str], bytes]]:
    """The text with plain line ends, and a function that encodes an edit of it as the original was."""
    marks = {codecs.BOM_UTF32_LE: "utf-32-le", codecs.BOM_UTF32_BE: "utf-32-be", codecs.BOM_UTF8: "utf-8"}
    marks |= {codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}
    mark = next((mark for mark in marks if content.startswith(mark)), b"")
    for encoding in (marks[mark],) if mark else _encodings(content):
        with contextlib.suppress(UnicodeDecodeError):
            text = content[len(mark) :].decode(encoding)
            break
    else:
        encoding, text = "utf-8", content.decode(errors="replace")
    line_end = found[0] if (found := re.search("\r\n|\r|\n", text)) else "\n"

    def encode(edited: str) -> bytes:
        edited = edited.replace("\n", line_end)
        try:
            return mark + edited.encode(encoding)
        except UnicodeEncodeError:  # Windows-1252 lacks a sign that was typed
            return edited.encode()

    return re.sub("\r\n?", "\n", text), encode
