"""The shipped templates' HTML as XML, with the paragraphs that a browser implies."""

import re
from html.entities import name2codepoint

from lxml import etree

from .text import Node, classes

_VOID = re.compile(r"<((?:meta|br|hr|col|img)\b[^>]*?)/?>")
_ENTITY = re.compile(r"&(\w+);")
_INLINE = {"a", "b", "br", "i", "span", "sub", "sup"}


def as_xml(markup: str) -> str:
    closed = _VOID.sub(r"<\1/>", markup.removeprefix("<!DOCTYPE html>"))
    return _ENTITY.sub(lambda found: f"&#{name2codepoint[found[1]]};", closed)


def wrap_loose_text(parent: Node) -> None:
    """Puts what stands between its blocks into paragraphs, which take its classes."""
    own = {"class": " ".join(sorted(classes(parent) - {"page-break"}))}
    loose = [etree.Element("p", own)]
    loose[0].text, parent.text = parent.text, None
    children = list(parent)
    parent.insert(0, loose[0])
    for child in children:
        if child.tag in _INLINE and "page-break" not in classes(child):
            loose[-1].append(child)
        else:
            loose.append(etree.Element("p", own))
            loose[-1].text, child.tail = child.tail, None
            child.addnext(loose[-1])
    for each in loose:
        if not "".join(each.itertext()).strip():
            parent.remove(each)
