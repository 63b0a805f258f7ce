"""Tables, with the column widths that the sheet has."""

import re
from collections.abc import Callable, Sequence

from .text import Node, classes, paragraph, runs, twips

_MM, _PADDING = 72 / 25.4, 4.0
_VERDICT_WIDTH = 90.0
_KINDS = {"headlines": "SheetAnswer", "signatures": "SheetSignatures", "block": "SheetBlock"}
# Word makes one table of two that touch.
GAP = paragraph("SheetGap")


def cell(content: str, width: float, properties: str = "", span: int = 1) -> str:
    spanning = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    return f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{spanning}{properties}</w:tcPr>{content}</w:tc>'


def grid(style: str, widths: Sequence[float], rows: str, headed: bool = False) -> str:
    columns = "".join(f'<w:gridCol w:w="{twips(each)}"/>' for each in widths)
    size = f'<w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
    look = f'<w:tblLook w:val="{"0620" if headed else "0600"}" w:firstRow="{int(headed)}" w:noHBand="1" w:noVBand="1"/>'
    properties = f'<w:tblPr><w:tblStyle w:val="{style}"/>{size}{look}</w:tblPr>'
    return f"<w:tbl>{properties}<w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>{GAP}"


def _span(node: Node) -> int:
    return int(node.get("colspan", 1))


def _stated_width(node: Node, room: float) -> float:
    if found := re.search(r"width: ?([\d.]+)(%|mm)", node.get("style", "")):
        return float(found[1]) * (room / 100 if found[2] == "%" else _MM)
    return _VERDICT_WIDTH * ("verdict" in classes(node))


def _widths(table: Node, rows: list[Node], room: float) -> list[float]:
    """What is not stated is shared: equally in the answer and the sign-off, and else by the longest texts."""
    full = [row for row in rows if len(row) == max(map(len, rows))]
    stated = [_stated_width(each, room) for each in table.findall("colgroup/col") or full[0]]
    if len(stated) != sum(map(_span, rows[0])):
        stated = [0.0] * sum(map(_span, rows[0]))
    shares = [1.0] * len(stated)
    if "ruled" in classes(table) and len(full[0]) == len(stated):
        shares = [
            4 + max(len("".join(row[column].itertext())) for row in full) for column in range(len(stated))
        ]
    left = (room - sum(stated)) / (
        sum(share for share, own in zip(shares, stated, strict=True) if not own) or 1
    )
    return [own or left * share for share, own in zip(shares, stated, strict=True)]


class Tables:
    def __init__(self, colours: dict[str, str], blocks: Callable[[Node, float], str]) -> None:
        self._colours, self._blocks = colours, blocks

    def _bar(self, node: Node, width: float) -> str:
        """The rule under an empty paragraph, as long as the utilisation."""
        if (filled := node.find("div/div")) is None:
            return paragraph("SheetCell")
        room = width - 2 * _PADDING
        left = room - max(_stated_width(filled, room), 1.0)
        return paragraph(
            "SheetBarOver" if "over" in classes(filled) else "SheetBar",
            "",
            f'<w:ind w:right="{twips(left)}"/>',
        )

    def _cell(self, node: Node, width: float, kind: str, keep: bool) -> str:
        own, properties = classes(node), ""
        if "gauge" in own:
            return cell(self._bar(node, width), width, '<w:vAlign w:val="center"/>')
        if node.find("div") is not None:
            return cell(self._blocks(node, width), width, '<w:vAlign w:val="center"/>')
        style = (
            "SheetHeadline"
            if kind == "SheetAnswer"
            else "SheetCellHeading"
            if node.tag == "th"
            else "SheetCell"
        )
        side = "right" if "number" in own else "center" if own & {"centred", "verdict"} else ""
        if "group" in own:
            properties = f'<w:shd w:val="clear" w:color="auto" w:fill="{self._colours["tint"]}"/>'
        marks = frozenset(["failed" if "fail" in own else "b"] if "verdict" in own else [])
        layout = "<w:keepNext/>" * keep + f'<w:jc w:val="{side}"/>' * bool(side)
        return cell(paragraph(style, runs(node, marks), layout), width, properties, _span(node))

    def table(self, table: Node, room: float) -> str:
        rows = list(table.iter("tr"))
        if not rows:
            return ""
        kind = next((style for name, style in _KINDS.items() if name in classes(table)), "SheetTable")
        widths, written = _widths(table, rows, _stated_width(table, room) or room), []
        for index, row in enumerate(rows):
            is_head, column, cells = row.getparent().tag == "thead", 0, []
            # As on the sheet, a page ends no nearer than three rows to either end.
            keep = "heading" in classes(row) or not 3 <= index < len(rows) - 3
            for node in row:
                width = sum(widths[column : column + _span(node)])
                cells.append(self._cell(node, width, kind, keep and row is not rows[-1]))
                column += _span(node)
            written.append(
                f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' * is_head}</w:trPr>{''.join(cells)}</w:tr>"
            )
        return grid(kind, widths, "".join(written), headed=table.find("thead") is not None)
