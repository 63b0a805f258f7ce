"""Paragraphs and their runs. Lengths are in points."""

import re
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

Node = Any  # an element of lxml
_LOOKS = {
    "b": "<w:b/>",
    "i": "<w:i/>",
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
}
_STYLES = {"label": "SheetLabel", "failed": "SheetFailed", "quiet": "SheetQuiet", "us": "SheetQuiet"}
BREAK = "<w:r><w:br/></w:r>"


def classes(node: Node) -> set[str]:
    return set(node.get("class", "").split())


def twips(points: float) -> int:
    return round(20 * points)


def paragraph(style: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def run(text: str, marks: frozenset[str] = frozenset()) -> str:
    style = next((f'<w:rStyle w:val="{own}"/>' for name, own in _STYLES.items() if name in marks), "")
    looks = style + "".join(look for tag, look in _LOOKS.items() if tag in marks)
    return (
        f'<w:r>{f"<w:rPr>{looks}</w:rPr>" * bool(looks)}<w:t xml:space="preserve">{escape(text)}</w:t></w:r>'
    )


def field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}">{run("1")}</w:fldSimple>'


def _texts(node: Node, marks: frozenset[str]) -> Iterator[tuple[str, frozenset[str]]]:
    """With a line feed only where a line ends."""
    spaces = " +" if "lines" in marks else "[ \n]+"
    yield re.sub(spaces, " ", node.text or ""), marks
    for child in node:
        ends_a_line = "\n" * ("label" in classes(child))
        is_first = child is node[0] and not (node.text or "").strip()
        yield "\n" if child.tag == "br" else ends_a_line * (not is_first), marks
        yield from _texts(child, marks | classes(child) | {child.tag})
        yield ends_a_line + re.sub(spaces, " ", child.tail or ""), marks


def runs(node: Node, marks: frozenset[str] = frozenset()) -> str:
    texts = [each for each in _texts(node, marks | classes(node) & {"lines", "quiet"}) if each[0]]
    while texts and not texts[-1][0].strip(" \n"):
        texts.pop()
    written, before = [], "\n"
    for text, own in texts:
        text = text.lstrip(" ") if before in " \n" else text
        written.append(BREAK.join(run(line, own) if line else "" for line in text.split("\n")))
        before = text[-1:] or before
    return "".join(written)
