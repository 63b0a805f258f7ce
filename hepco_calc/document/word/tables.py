"""Tables, their rows and their cells."""

from collections.abc import Callable, Sequence

from .columns import Extent, Layout, extent, lay_out, stated_width
from .grid import Slot, slots_of
from .looks import PADDINGS, TYPE_SIZES, VERDICT_COLOURS
from .text import Node, Piece, classes, paragraph, pieces_of, twips, written

_KINDS = {"headlines": "SheetAnswer", "signatures": "SheetSignatures", "block": "SheetBlock"}
_VERDICT_STYLES = {"pass": "SheetVerdictPass", "fail": "SheetVerdictFail"}
_GAUGE = Extent(word=20.0, unwrapped=20.0, line=85.0)
_BLOCKS = Extent(word=100.0, unwrapped=100.0, line=300.0)  # equations and pictures are not measured
_CENTRED = '<w:vAlign w:val="center"/>'
_RULE_ABOVE = '<w:tcBorders><w:top w:val="single" w:sz="8" w:space="0" w:color="1C232B"/></w:tcBorders>'
# Word makes one table of two that touch.
GAP = paragraph("SheetGap")


def cell(content: str, width: float, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>'


def grid(style: str, widths: Sequence[float], rows: str, headed: bool = False, margins: str = "") -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(each)}"/>' for each in widths)
    size = f'<w:tblW w:w="{sum(map(twips, widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    look = f'<w:tblLook w:val="{"0620" if headed else "0600"}" w:firstRow="{int(headed)}" w:noHBand="1" w:noVBand="1"/>'
    properties = f'<w:tblPr><w:tblStyle w:val="{style}"/>{size}{margins}{look}</w:tblPr>'
    return f"<w:tbl>{properties}<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>{GAP}"


def _margins(padding: float) -> str:
    sides = "".join(f'<w:{side} w:w="{twips(padding)}" w:type="dxa"/>' for side in ("left", "right"))
    return f"<w:tblCellMar>{sides}</w:tblCellMar>"


def _shade(fill: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


def _spanning(slot: Slot) -> str:
    across = f'<w:gridSpan w:val="{slot.span}"/>' if slot.span > 1 else ""
    return across + (f'<w:vMerge w:val="{slot.merge}"/>' if slot.merge else "")


def _verdict_box(own: set[str]) -> str:
    if "fail" in own:
        return _shade(VERDICT_COLOURS["fail"]) + _CENTRED
    line = 'w:val="dashed" w:sz="6" w:color="59636E"'
    if "pass" in own:
        line = f'w:val="single" w:sz="12" w:color="{VERDICT_COLOURS["pass"]}"'
    sides = "".join(f'<w:{side} {line} w:space="0"/>' for side in ("top", "left", "bottom", "right"))
    return f"<w:tcBorders>{sides}</w:tcBorders>{_shade('FFFFFF')}{_CENTRED}"


def _bar(node: Node, room: float) -> str:
    """The rule under an empty paragraph, as long as the utilisation."""
    if (filled := node.find("div/div")) is None:
        return paragraph("SheetCell")
    left = room - max(stated_width(filled, room), 1.0)
    style = "SheetBarOver" if "over" in classes(filled) else "SheetBar"
    return paragraph(style, "", f'<w:ind w:right="{twips(left)}"/>')


def _holds_blocks(node: Node) -> bool:
    return any(
        each.tag in ("table", "img") or each.tag.endswith("}svg") or "maths" in classes(each)
        for each in node.iterdescendants("*")
    )


def _type_of(node: Node, kind: str) -> tuple[str, float]:
    """The paragraph style of a cell, and its size."""
    own = classes(node)
    if "verdict" in own:
        style = next((style for name, style in _VERDICT_STYLES.items() if name in own), "SheetVerdict")
        return style, TYPE_SIZES["headline"]
    if kind == "SheetAnswer":
        return "SheetHeadline", TYPE_SIZES["headline"]
    return "SheetCellHeading" if node.tag == "th" else "SheetCell", TYPE_SIZES["cell"]


def _text_of(node: Node) -> list[Piece]:
    if "verdict" in classes(node):
        return pieces_of(node, frozenset({"verdict", "b"}))
    in_total = any("total" in classes(row) for row in node.iterancestors("tr"))
    return pieces_of(node, frozenset({"b" if in_total else node.tag}))


def _extent(node: Node, kind: str, type_scale: float) -> Extent:
    if "gauge" in classes(node):
        return _GAUGE
    if _holds_blocks(node):
        return _BLOCKS
    _, size = _type_of(node, kind)
    return extent(_text_of(node), size, type_scale, wraps=not classes(node) & {"number", "tight", "nowrap"})


class Tables:
    def __init__(self, colours: dict[str, str], blocks: Callable[[Node, float], str]) -> None:
        self._colours, self._blocks = colours, blocks

    def _cell(self, slot: Slot, row: Node, layout: Layout, kind: str, keep: bool) -> str:
        node, own, properties = slot.node, classes(slot.node), _spanning(slot)
        width = sum(map(twips, layout.widths[slot.column : slot.end])) / 20  # as the grid rounds them
        room = width - 2 * layout.padding
        if "total" in classes(row) and "verdict" not in own:  # a verdict has its own borders
            properties += _RULE_ABOVE
        if "gauge" in own:
            return cell(_bar(node, room), width, properties + _CENTRED)
        if _holds_blocks(node):
            return cell(self._blocks(node, room) or GAP, width, properties + _CENTRED)
        if "verdict" in own:
            properties += _verdict_box(own)
        elif "group" in own:
            properties += _shade(self._colours["tint"])
        elif any(_holds_blocks(each) for each in row):
            properties += _CENTRED
        setting = "<w:keepNext/>" if keep else ""
        if "number" in own or "text-align: right" in node.get("style", ""):
            setting += '<w:jc w:val="right"/>'
        elif own & {"centred", "verdict"}:
            setting += '<w:jc w:val="center"/>'
        style, size = _type_of(node, kind)
        text = written(_text_of(node), size, layout.type_scale)
        return cell(paragraph(style, text, setting), width, properties)

    def table(self, table: Node, room: float) -> str:
        rows = table.xpath("tr | */tr")
        slots = slots_of(rows)
        if not any(slots):
            return ""
        kind = next((style for name, style in _KINDS.items() if name in classes(table)), "SheetTable")
        width = min(stated_width(table, room) or room, room)
        layout = lay_out(table, slots, width, PADDINGS[kind], lambda node, scale: _extent(node, kind, scale))
        lines = []
        for index, row in enumerate(rows):
            # As on the sheet, a page ends no nearer than three rows to either end.
            keep = row is not rows[-1] and ("heading" in classes(row) or not 3 <= index < len(rows) - 3)
            cells = "".join(self._cell(slot, row, layout, kind, keep) for slot in slots[index])
            repeated = "<w:tblHeader/>" if row.getparent().tag == "thead" else ""
            lines.append(f"<w:tr><w:trPr><w:cantSplit/>{repeated}</w:trPr>{cells}</w:tr>")
        margins = _margins(layout.padding) if layout.padding < PADDINGS[kind] else ""
        return grid(kind, layout.widths, "".join(lines), table.find("thead") is not None, margins)
