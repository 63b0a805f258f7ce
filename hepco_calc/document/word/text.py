"""Paragraphs and their runs. Lengths are in points."""

import re
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

from .looks import TYPE_SIZES

Node = Any  # an element of lxml
Piece = tuple[str, frozenset[str]]  # a text, with the tags and classes around it
_FACES = {"b": "<w:b/>", "i": "<w:i/>"}
_SCRIPTS = {"sub": '<w:vertAlign w:val="subscript"/>', "sup": '<w:vertAlign w:val="superscript"/>'}
_STYLES = {
    "label": "SheetLabel",
    "failed": "SheetFailed",
    "passed": "SheetPassed",
    "quiet": "SheetQuiet",
    "us": "SheetQuiet",
}
_PASSED_ON = {"lines", "quiet", "passed", "failed"}  # the classes of a paragraph that its runs take
BREAK = "<w:r><w:br/></w:r>"
_TEXT = '<w:t xml:space="preserve">'
# A longer phrase wraps at its spaces, because a column might not hold it and would then cut it anywhere.
_LONGEST_UNWRAPPED = 40


def classes(node: Node) -> set[str]:
    return set(node.get("class", "").split())


def twips(points: float) -> int:
    return round(20 * points)


def paragraph(style: str, content: str = "", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def type_size(marks: frozenset[str], of_paragraph: float, scale: float) -> float:
    """Word has only whole and half points."""
    return round(2 * scale * (TYPE_SIZES["label"] if "label" in marks else of_paragraph)) / 2


def _character_style(marks: frozenset[str]) -> str | None:
    if marks >= {"verdict", "fail"}:
        return "SheetFailed"
    if marks >= {"verdict", "pass"}:
        return "SheetPassed"
    if marks >= {"verdict", "label"}:
        return "SheetVerdictLabel"  # which keeps the verdict's colour
    return next((style for name, style in _STYLES.items() if name in marks), None)


def run(text: str, marks: frozenset[str] = frozenset(), size: float | None = None) -> str:
    style = _character_style(marks)
    looks = f'<w:rStyle w:val="{style}"/>' if style else ""
    looks += "".join(look for tag, look in _FACES.items() if tag in marks)
    if size:
        looks += f'<w:sz w:val="{round(2 * size)}"/>'
    looks += next((look for tag, look in _SCRIPTS.items() if tag in marks), "")
    properties = f"<w:rPr>{looks}</w:rPr>" if looks else ""
    content = escape(text)
    if "nowrap" in marks:
        content = content.replace("-", f"</w:t><w:noBreakHyphen/>{_TEXT}")
    return f"<w:r>{properties}{_TEXT}{content}</w:t></w:r>"


def field(name: str) -> str:
    return f'<w:fldSimple w:instr="{name}">{run("1")}</w:fldSimple>'


def _marks_of(node: Node) -> set[str]:
    marks = classes(node) | {node.tag}
    return marks - {"nowrap"} if len("".join(node.itertext())) > _LONGEST_UNWRAPPED else marks


def _raw_pieces(node: Node, marks: frozenset[str]) -> Iterator[Piece | None]:
    """With a line feed only where a line ends, and None at either end of what has a line to itself."""
    spaces = " +" if "lines" in marks else "[ \n]+"
    yield re.sub(spaces, " ", node.text or ""), marks
    for child in node:
        inner = _raw_pieces(child, marks | _marks_of(child))
        if child.tag == "br":
            yield "\n", marks
        elif child.tag == "li":
            yield from (None, ("• ", marks), *inner, None)
        elif "label" in classes(child) or child.tag in ("p", "div"):
            yield from (None, *inner, None)
        else:
            yield from inner
        yield re.sub(spaces, " ", child.tail or ""), marks


def pieces_of(node: Node, marks: frozenset[str] = frozenset()) -> list[Piece]:
    """Its text without the white space that a browser would not show."""
    pieces: list[Piece] = []
    before = "\n"
    for piece in _raw_pieces(node, marks | (classes(node) & _PASSED_ON)):
        text, own = piece or ("" if before == "\n" else "\n", marks)
        if text := text.lstrip(" ") if before in " \n" else text:
            pieces.append((text.replace(" ", "\u00a0") if "nowrap" in own else text, own))
            before = text[-1]
    while pieces and not pieces[-1][0].strip(" \n"):
        pieces.pop()
    return pieces


def written(pieces: list[Piece], size: float = 0.0, scale: float = 1.0) -> str:
    """`size` is that of the paragraph's style, and matters only where the type is scaled."""
    parts = []
    for text, marks in pieces:
        own_size = None if scale == 1 else type_size(marks, size, scale)
        parts.append(BREAK.join(run(line, marks, own_size) if line else "" for line in text.split("\n")))
    return "".join(parts)


def runs(node: Node) -> str:
    return written(pieces_of(node))
