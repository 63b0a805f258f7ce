"""The elements of an SVG that are drawn, each with the styles that reach it."""

import contextlib
import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from .elements import Index, href_of, tag_of

_ONLY_BY_REFERENCE = {
    *(
        "defs",
        "symbol",
        "clipPath",
        "mask",
        "marker",
        "pattern",
        "filter",
        "linearGradient",
        "radialGradient",
    ),
    *("metadata", "title", "desc"),
}
_NOT_INHERITED = {
    *("clip-path", "filter", "mask", "mix-blend-mode", "stop-color", "vector-effect"),
    *("transform", "transform-box", "transform-origin"),
}
_REFERRING = ("fill", "stroke", "clip-path", "mask", "marker", "marker-start", "marker-mid", "marker-end")


class Drawn(NamedTuple):
    element: Element
    parent: Element | None
    style: dict[str, str]
    is_clip: bool
    is_scaled: bool

    @property
    def tag(self) -> str:
        return tag_of(self.element)

    @property
    def is_stroked(self) -> bool:
        return self.value("stroke") not in ("", "none")

    def value(self, name: str) -> str:
        return self.style.get(name, "").strip().lower()

    def referred(self, index: Index, name: str) -> Element | None:
        return index.target(self.style[name].strip()) if self.value(name).startswith("url(") else None


def _rules(root: Element) -> Iterator[Any]:
    for element in root.iter():
        if tag_of(element) == "style":
            yield from tinycss2.parse_stylesheet(element.text or "")


def has_conditional_rules(root: Element) -> bool:
    """Those for a dark screen are rightly left out on paper."""
    return any(
        rule.type == "at-rule"
        and rule.lower_at_keyword in ("media", "supports")
        and "dark" not in tinycss2.serialize(rule.prelude)
        for rule in _rules(root)
    )


def _declared(content: Any) -> dict[str, str]:
    return {
        each.lower_name: tinycss2.serialize(each.value)
        for each in tinycss2.parse_blocks_contents(content)
        if each.type == "declaration"
    }


def _own_styles(root: Element) -> dict[Element, dict[str, str]]:
    matcher = cssselect2.Matcher()
    for rule in _rules(root):
        if rule.type == "qualified-rule":
            with contextlib.suppress(cssselect2.SelectorError):
                for selector in cssselect2.compile_selector_list(rule.prelude):
                    matcher.add_selector(selector, _declared(rule.content))
    styles = {}
    for wrapper in cssselect2.ElementWrapper.from_xml_root(root).iter_subtree():
        element = wrapper.etree_element
        style = dict(element.attrib)
        for *_, declared in matcher.match(wrapper):
            style |= declared
        style |= _declared(element.get("style", ""))
        styles[element] = {name: value for name, value in style.items() if value.strip() != "inherit"}
    return styles


def _scales(element: Element, style: dict[str, str]) -> bool:
    box = element.get("viewBox", "").replace(",", " ").split()
    resized = len(box) == 4 and element.get("width", box[2]).removesuffix("px") != box[2]
    return resized or bool(re.search("scale|matrix", style.get("transform", "")))


def drawn_elements(root: Element, index: Index) -> Iterator[Drawn]:
    """What several elements refer to comes once, in the style of the first."""
    styles, reached = _own_styles(root), {root}
    outside = Drawn(root, None, {}, is_clip=False, is_scaled=False)
    waiting = [(root, outside)]
    while waiting:
        element, above = waiting.pop()
        inherited = {name: value for name, value in above.style.items() if name not in _NOT_INHERITED}
        drawn = Drawn(
            element,
            None if above is outside else above.element,
            inherited | styles[element],
            above.is_clip or tag_of(element) == "clipPath",
            above.is_scaled or _scales(element, styles[element]),
        )
        if drawn.value("display") == "none":
            continue
        if drawn.value("visibility") != "hidden":
            yield drawn
        if drawn.tag != "foreignObject":
            waiting += [
                (child, drawn) for child in reversed(element) if tag_of(child) not in _ONLY_BY_REFERENCE
            ]
        targets = [(drawn.referred(index, name), outside) for name in _REFERRING]
        for target, context in (*targets, (index.target(href_of(element)), drawn)):
            if target is not None and target not in reached:
                reached.add(target)
                waiting.append((target, context))
