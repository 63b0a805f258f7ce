"""The reader of drawings finds each fault that the other tests rule out."""

from xml.etree import ElementTree

import pytest
from drawing.ink import faults

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 50" font-size="8">{}<text x="20" y="20">Load</text></svg>'
GRID = '<path d="M0,17 99,17" fill="none" stroke="#d5dae0" stroke-width="0.4"/>'
LINE = '<path d="M10,0 50,40" fill="none" stroke="#59636e" stroke-width="0.3"/>'
MASK = '<path d="M19,12 40,12 40,22 19,22Z" fill="#fff"/>'
ON_A_LINE = ["Load lies on a line"]


@pytest.mark.parametrize(
    ("under", "expected"),
    [
        ("", []),
        (GRID + MASK, []),
        ('<path d="M0,0 99,0 99,50Z" fill="#eef1f4"/>', []),
        (GRID, ON_A_LINE),
        (MASK + GRID, ON_A_LINE),
        (LINE, ON_A_LINE),
        (LINE + MASK, [*ON_A_LINE, "a white box hides a line"]),
        ('<circle cx="25" cy="22" r="3" fill="#000"/>', ON_A_LINE),
        ('<path d="M22,15 26,17 22,19Z" fill="#1c232b"/>', ON_A_LINE),
        ('<path d="M25,40 60,40 60,5 25,5Z" fill="#fff" stroke="#1c232b" stroke-width="0.6"/>', ON_A_LINE),
        ('<text x="25" y="22">Mass</text>', ["Mass lies on Load"]),
        ('<text x="90" y="40">Mass</text>', ["Mass leaves the drawing"]),
    ],
)
def test_faults(under, expected):
    assert list(faults(ElementTree.fromstring(SVG.format(under)))) == expected
