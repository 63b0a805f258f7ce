"""What the checks and the repairs both ask of an element."""

import re
from xml.etree.ElementTree import Element

HREFS = ("href", "{http://www.w3.org/1999/xlink}href")


def tag_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def href_of(element: Element) -> str:
    return next((element.attrib[name].strip() for name in HREFS if name in element.attrib), "")


class Index:
    def __init__(self, root: Element) -> None:
        self._by_id = {element.get("id"): element for element in reversed(list(root.iter()))}

    def target(self, reference: str) -> Element | None:
        """Of #a or url(#a)."""
        found = re.match(r"""(?:url\(\s*["']?)?#([^"')\s]+)""", reference)
        return self._by_id.get(found[1]) if found else None

    def attributes(self, element: Element) -> dict[str, str]:
        """With those that a gradient or pattern takes from its templates."""
        chain = [element]
        while (template := self.target(href_of(chain[-1]))) is not None and template not in chain:
            chain.append(template)
        return {name: value for each in reversed(chain) for name, value in each.attrib.items()}
