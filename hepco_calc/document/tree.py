"""Our own HTML as the tree that an HTML parser would make of it, by the XML parser, which is many times faster."""

import re
from xml.etree import ElementTree

_VOID = re.compile(r"<((?:meta|br|col|img)\b[^>]*)>")
_GROUPS = ("colgroup", "thead", "tbody")


def as_xml(markup: str) -> str:
    return _VOID.sub(r"<\1/>", markup.removeprefix("<!DOCTYPE html>")).replace("&nbsp;", "\u00a0")


def html_tree(markup: str) -> ElementTree.Element | None:
    """None for markup that only an HTML parser can read."""
    text = as_xml(markup)
    try:
        root = ElementTree.fromstring(text) if "<!" not in text else None
    except ElementTree.ParseError:
        return None
    for table in root.iter("table") if root is not None else ():
        if rows := [child for child in table if child.tag not in _GROUPS]:
            table[:] = [child for child in table if child.tag in _GROUPS]
            ElementTree.SubElement(table, "tbody").extend(rows)
    return root
