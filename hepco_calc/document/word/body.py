"""The blocks of a sheet's markup as Word's paragraphs and tables."""

from lxml import etree

from . import equations
from .markup import wrap_loose_text
from .pictures import Pictures
from .tables import GAP, Tables, cell, grid
from .text import Node, classes, paragraph, runs

_HEADINGS = {"h1": "Title", "h2": "Heading1", "h3": "Heading2", "li": "ListBullet"}
_PARAGRAPHS = {
    "warning": "SheetWarning",
    "confirm": "SheetConfirm",
    "conclusion": "SheetConclusion",
    "small": "Caption",
    "why": "SheetStep",
    "remarks": "SheetNote",
}
_SVG = "{http://www.w3.org/2000/svg}svg"
_DRAWN_FOR, _BESIDE_A_DRAWING = 499.0, 254.0  # the widths that the drawings are made for
_GUTTER = 8.0  # between what stands side by side
_LOGO, _PICTURE_HEIGHT = (170.0, 31.0), 147.0


def _style_of(node: Node) -> str:
    around = {name for each in (node, *node.iterancestors()) for name in classes(each)}
    own = next((style for name, style in _PARAGRAPHS.items() if name in classes(node)), None)
    return own or ("Subtitle" if "band" in around else "SheetNote" if "notes" in around else "BodyText")


def _paragraph(node: Node) -> str:
    style = _HEADINGS.get(node.tag) or _style_of(node)
    return paragraph(style, runs(node), "<w:keepNext/>" if "why" in classes(node) else "")


def _page_break_after(node: Node) -> str:
    """None at the end of a sheet, where it would leave an empty page."""
    later = "ancestor-or-self::*[ancestor::article]/following-sibling::*"
    if "page-break" not in classes(node) or not node.xpath(later):
        return ""
    # A break at the foot of a page that is full would leave an empty page too.
    return paragraph("SheetGap", "", "<w:keepNext/><w:pageBreakBefore/>")


def _equation(line: Node, style: str, number: str, keep: bool) -> str:
    parts = [
        etree.tostring(each, encoding="unicode", with_tail=False)
        for each in line.iterchildren(f"{{{equations.NAMESPACE}}}*")
    ]
    if not parts:
        return ""
    # LibreOffice wants something before the sign that a further line begins with.
    if style == "SheetEquationMore":
        parts.insert(0, equations.plain("\u200b"))
    if number:
        parts.append(equations.aside(f"\u2003\u2003{number}"))
    at_the_left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return paragraph(
        style,
        f"<m:oMathPara>{at_the_left}<m:oMath>{''.join(parts)}</m:oMath></m:oMathPara>",
        "<w:keepNext/>" if keep else "",
    )


def _maths(node: Node) -> str:
    """Two that share a row on the sheet get a paragraph each, and so does each line of a long one."""
    number, more = node.findtext("span[@class='tag']", ""), node.findall("div")
    lines = [_equation(each, "SheetEquation", "", False) for each in node.findall("span")]
    lines.append(_equation(node, "SheetEquation", number, bool(more)))
    return "".join(lines + [_equation(each, "SheetEquationMore", "", each is not more[-1]) for each in more])


class Body:
    def __init__(self, pictures: Pictures, colours: dict[str, str], width: float) -> None:
        self._pictures, self._tables = pictures, Tables(colours, self.blocks)
        # Two drawings on a line must not push each other off it.
        self._scale = min(1.0, width / _DRAWN_FOR) * 0.98

    def blocks(self, parent: Node, room: float) -> str:
        wrap_loose_text(parent)
        return "".join(self._block(node, room) + _page_break_after(node) for node in parent)

    def _block(self, node: Node, room: float) -> str:
        own = classes(node)
        if node.tag == _SVG or "charts" in own:
            return paragraph(
                "SheetFigure", "".join(self._pictures.drawing(each, self._scale) for each in node.iter(_SVG))
            )
        if node.tag == "table":
            return self._tables.table(node, room)
        if node.tag == "img":
            return paragraph("SheetPicture", self._pictures.picture(node, room, _PICTURE_HEIGHT))
        if node.tag == "p" or node.tag in _HEADINGS:
            return _paragraph(node)
        if "maths" in own:
            return _maths(node)
        if "issuer" in own:
            return paragraph(
                "SheetIssuer",
                self._pictures.picture(node[0], *_LOGO) if node.find("img") is not None else runs(node),
            )
        if "corner" in own:
            return "".join(paragraph("SheetCorner", runs(each)) for each in node)
        if own & {"pair", "pictures"} and len(node):
            return self._side_by_side(node, room)
        if "footer" in own:
            return ""
        return self.blocks(node, room)

    def _side_by_side(self, node: Node, room: float) -> str:
        widths = [room / len(node)] * len(node)
        if "pair" in classes(node) and "even" not in classes(node):
            widths = [_BESIDE_A_DRAWING, room - _BESIDE_A_DRAWING]
        cells = [
            cell(self.blocks(each, width if each is node[-1] else width - _GUTTER) or GAP, width)
            for each, width in zip(node, widths, strict=True)
        ]
        return grid("SheetLayout", widths, f"<w:tr>{''.join(cells)}</w:tr>")
