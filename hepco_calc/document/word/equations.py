"""The parts of an equation in Office Math, which Word edits as its own."""

import re
from dataclasses import replace
from xml.sax.saxutils import escape

from ...typesetting.runs import Run, Runs
from ...typesetting.script import Piece, Script

NAMESPACE = "http://schemas.openxmlformats.org/officeDocument/2006/math"
_OPERATORS = frozenset("+−×=/")
_NUMBER = re.compile(r"−?\d[\d.,\u202f]*")
_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_QUIET = '<w:color w:val="59636E"/>'


def plain(text: str, look: str = "") -> str:
    """As it stands. As maths a word would be set as a product, and LibreOffice would take "in" for a sign."""
    properties = f"<m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}{look}</w:rPr>"
    return f'<m:r>{properties}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def aside(text: str) -> str:
    return plain(text, _QUIET)


def _run(run: Run, look: str) -> str:
    is_letter = run.style == "i" and len(run.text) == 1
    if not look and (is_letter or run.text.strip() in _OPERATORS or _NUMBER.fullmatch(run.text)):
        return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escape(run.text.strip())}</m:t></m:r>"
    slant = "<w:i/>" if run.style == "i" else ""
    return plain(run.text if run.text.strip() else " ", look + slant)


def _structure(kind: str, parts: str, properties: str = "") -> str:
    """The schema lets the properties be left out, but some readers then drop every equation."""
    return f"<m:{kind}><m:{kind}Pr>{properties}</m:{kind}Pr>{parts}</m:{kind}>"


def _scripted(place: str, base: str, script: str) -> str:
    return _structure(f"s{place.capitalize()}", f"<m:e>{base}</m:e><m:{place}>{script}</m:{place}>")


class OfficeMath(Script):
    line_width = 37.0  # LibreOffice sets every equation in 12 points, and breaks none

    def text(self, runs: Runs, look: str = "") -> str:
        parts: list[str] = []
        for run in (each for each in runs if each.text):
            if run.style in ("sub", "sup"):
                parts.append(_scripted(run.style, parts.pop() if parts else plain(""), plain(run.text, look)))
            else:
                parts.append(_run(run, look))
        return "".join(parts)

    def result(self, runs: Runs) -> str:
        return self.text(runs, "<w:b/>")

    def factor(self, markup: str) -> str:
        return markup.replace(_QUIET, "").replace("</w:rPr>", f"{_QUIET}</w:rPr>")

    def mark(self, sign: str) -> str:
        return aside(f" {sign}")

    def fenced(self, left: str, inner: Piece, right: str) -> Piece:
        signs = f'<m:begChr m:val="{left}"/><m:endChr m:val="{right}"/>'
        markup = _structure("d", f"<m:e>{inner.markup}</m:e>", signs)
        return replace(super().fenced(left, inner, right), markup=markup)

    def fraction(self, above: Piece, below: Piece) -> str:
        parts = f"<m:num>{above.markup}</m:num><m:den>{below.markup}</m:den>"
        return _structure("f", parts, '<m:type m:val="bar"/>')

    def power(self, base: Piece, exponent: Piece) -> str:
        return _scripted("sup", base.markup, exponent.markup)

    def root(self, inner: Piece, cubic: bool) -> Piece:
        degree, properties = (plain("3"), "") if cubic else ("", '<m:degHide m:val="1"/>')
        markup = _structure("rad", f"<m:deg>{degree}</m:deg><m:e>{inner.markup}</m:e>", properties)
        return replace(super().root(inner, cubic), markup=markup)
