"""An SVG must stand alone."""

import re
from collections.abc import Iterator

from ...errors.phrases import phrase
from ..spelling import quoted

_EMBEDDED = re.compile(r"(?i)\s*(#|data:(?!image/svg|text/)\w+/)")


def _in_css(text: str) -> Iterator[str]:
    text = re.sub(
        r"\\([0-9a-fA-F]{1,6})\s?|\\(.)", lambda at: at[2] or chr(min(int(at[1], 16), 0xFFFF)), text
    )
    text = re.sub(r"(?i)@namespace[^;]*;", "", text)
    yield from (f"@import {found}" for found in re.findall(r"(?i)@import\s*([^;]*)", text))
    yield from re.findall(r"""(?i)url\(\s*["']?([^"')]*)""", text)


def is_svg(content: bytes) -> bool:
    """False if it is no SVG. A link is a ValueError."""
    from xml.parsers import expat

    links: list[str] = []
    tags: list[str] = []
    styles: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        tags.append(tag.rpartition(":")[2])
        for name, value in attributes.items():
            links.extend([value] if name.rpartition(":")[2] in ("href", "src") else _in_css(value))

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.CharacterDataHandler = lambda text: styles.append(text if tags[-1] == "style" else "")
    parser.ProcessingInstructionHandler = lambda target, data: links.extend(
        re.findall(r"""href\s*=\s*["']([^"']*)""", data) if target == "xml-stylesheet" else ()
    )
    parser.EntityDeclHandler = lambda *declared: links.append(str(declared[4] or "#"))  # its SYSTEM address
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError, ValueError):
        return False
    if tags[0] != "svg":
        return False
    if link := next(
        (link for link in (*links, *_in_css("".join(styles))) if link and not _EMBEDDED.match(link)), None
    ):
        mend = phrase("picture.export_without_links")
        if "foreignObject" in tags:  # draw.io adds a link of its own to such a file
            mend = phrase("picture.foreign_object")
        raise ValueError(phrase("picture.links", link=quoted(link), mend=mend))
    return True
