"""A copy of an SVG that says the same in terms that the PDF engine gets right."""

import base64
import contextlib
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .. import rasters
from .elements import HREFS, Index, href_of, tag_of

_COORDINATES = {
    "linearGradient": {"x1": "0", "y1": "0", "x2": "1", "y2": "0"},
    "radialGradient": {"cx": ".5", "cy": ".5", "r": ".5", "fx": "", "fy": "", "fr": ""},
}
_FINER = 1000


def repaired(content: bytes) -> bytes:
    """The same bytes wherever they will do."""
    content = content.replace(b"currentcolor", b"currentColor")  # the engine fails on the other spelling
    root = ElementTree.fromstring(content)
    index = Index(root)
    templates = {index.target(href_of(each)) for each in root.iter() if tag_of(each) in _COORDINATES}
    changed = False
    for element in root.iter():
        changes = {}
        with contextlib.suppress(ValueError):  # what cannot be read is left to the engine
            if tag_of(element) == "image":
                changes = _printable_raster(element)
            elif tag_of(element) in _COORDINATES and element not in templates:
                changes = _in_finer_units(tag_of(element), index.attributes(element))
        element.attrib.update(changes)
        changed |= bool(changes)
    return ElementTree.tostring(root) if changed else content


def _printable_raster(image: Element) -> dict[str, str]:
    content = base64.b64decode(href_of(image).partition(";base64,")[2])
    if not (type := rasters.media_type(content)) or (copy := rasters.printable(content)) == content:
        return {}
    url = f"data:{type};base64,{base64.b64encode(copy).decode()}"
    return {name: url for name in HREFS if name in image.attrib}


def _in_finer_units(tag: str, own: dict[str, str]) -> dict[str, str]:
    """A gradient across its shape becomes a tile of one unit, which viewers built on Poppler leave blank."""
    if own.get("gradientUnits") == "userSpaceOnUse" or own.get("spreadMethod", "pad") != "pad":
        return {}
    changes = {"gradientTransform": f"{own.get('gradientTransform', '')} scale({1 / _FINER})"}
    for name, default in _COORDINATES[tag].items():
        if value := own.get(name, default).strip():
            share = float(value.removesuffix("%")) / (100 if value.endswith("%") else 1)
            changes[name] = f"{share * _FINER:g}"
    return changes
