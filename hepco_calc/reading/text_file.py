"""The one place where a user's file becomes text."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError, file_error
from ..errors.phrases import Phrase, phrase
from . import code_pages
from .places import notice
from .spelling import quoted

CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
INVISIBLE = re.compile("[\ufeff\u200b\u2060\u200e\u200f\u202a\u202c\u00ad]")
_LINE_END = re.compile("\r+\n|\r|\n")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            if path.exists():
                raise file_error(path, phrase("file.not_a_file"))
            raise file_error(path, phrase("file.absent"))
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = str(getattr(error, "strerror", None) or error)
        raise file_error(path, phrase("file.unreadable", reason=reason)) from None
    refuse_if_larger(len(content), limit, path)
    return content


def refuse_if_larger(size: int, limit: int, file: object) -> None:
    if size > limit:
        raise file_error(file, phrase("file.too_large", most=limit // 1000000))


def tidy(text: str) -> str:
    """Text with one kind of line end, composed accents and none of the marks that pasting leaves unseen."""
    text = re.sub("\r+\n|[\r\u2028\u2029]", "\n", INVISIBLE.sub("", text))
    return unicodedata.normalize("NFC", text)


def refuse_control_characters(text: str, file: object) -> None:
    if control := CONTROL_CHARACTER.search(text):
        raise file_error(
            file,
            phrase("encoding.control_character", code=f"{ord(control[0]):04X}"),
            text.count("\n", 0, control.start()) + 1,
        )


def encoding_named(name: str) -> str:
    """Python's name for it. Raises ValueError for what is no code page."""
    try:
        if b"a: \\u0041+-\n".decode(name) == "a: \\u0041+-\n":
            return codecs.lookup(name).name
    except (LookupError, ValueError):
        pass
    raise ValueError(phrase("encoding.unknown", typed=quoted(name)))


@dataclass(frozen=True)
class TextFile:
    """A file's text as it was typed but for its line ends, and how to store another text in its place."""

    text: str = ""
    encoding: str = "utf-8"
    mark: bytes = b""
    line_end: str = "\n"
    named: str | None = None  # the encoding that the user gave for it
    notices: tuple[Phrase, ...] = ()  # a slight doubt of the encoding

    def encoded(self, text: str, file: object) -> bytes:
        """As this file was stored, or as UTF-8 where that would not read back as `text`."""
        refuse_control_characters(text, file)
        lines = _LINE_END.sub("\n", text)
        for encoding, mark in ((self.encoding, self.mark), ("utf-8", b"")):
            try:
                content = mark + lines.replace("\n", self.line_end).encode(encoding)
                if decode(content, file, self.named).text == lines:
                    return content
            except (UnicodeEncodeError, InputError):
                continue
        return codecs.BOM_UTF8 + lines.replace("\n", self.line_end).encode()  # it begins with such a mark


def _encodings(content: bytes, named: str | None) -> tuple[str, ...]:
    start = content[:400]
    if start.count(0) > len(start) / 4:
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be",)
    return ("utf-8", named or code_pages.WESTERN)


def decode(content: bytes, file: object, named: str | None = None) -> TextFile:
    """`named` is the encoding of a file that is not in Unicode."""
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    for encoding in (_MARKS[mark],) if mark else _encodings(content, named):
        try:
            typed = content[len(mark) :].decode(encoding).removesuffix("\x1a")
        except UnicodeDecodeError:
            continue
        text = _LINE_END.sub("\n", typed) if "\r" in typed else typed
        doubt = code_pages.doubt_of(text) if encoding == code_pages.WESTERN and not named else None
        if doubt and doubt.is_grave:
            raise file_error(file, doubt.message, doubt.line)
        refuse_control_characters(text, file)
        line_end = found[0] if (found := _LINE_END.search(typed)) else "\n"
        notices = (notice(f"{file}:{doubt.line}", doubt.message),) if doubt else ()
        return TextFile(text, encoding, mark, line_end, named, notices)
    tried = named or "Windows-1252"
    raise file_error(file, phrase("encoding.not_text", encoding=tried, mend=code_pages.mend()))
