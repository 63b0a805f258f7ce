"""An SVG is drawn right or warned of. What is right is what Chromium shows."""

import io
import shutil
import subprocess

import pytest
from PIL import Image
from support import beam, solved, write

import hepco_calc
from hepco_calc.document.pdf import write_pdf
from hepco_calc.reading.images import read_image

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="90" viewBox="0 0 160 90">{}</svg>'
TEXT = '<text x="10" y="50" {}>{}</text>'.format
BOX = '<rect width="160" height="90" {}/>'.format
HATCH = '<pattern id="p" width="8" height="8" patternUnits="userSpaceOnUse" {}><rect width="3" height="8"/></pattern>'.format
LABEL = '<foreignObject width="90" height="40"><div xmlns="http://www.w3.org/1999/xhtml">Gear box</div></foreignObject>'
BLUR = '<filter id="f"><feGaussianBlur stdDeviation="6"/></filter>'
MASK = '<mask id="m" {}><circle cx="60" cy="40" r="25" fill="white"/></mask>'.format
GRADIENT = '<linearGradient id="g" {}><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>'.format
WRONG = [
    (LABEL, "foreignObject"),
    (f"<switch>{LABEL}{TEXT('', 'Gear...')}</switch>", "foreignObject"),
    (TEXT("", 'mm<tspan baseline-shift="super">2</tspan>'), "baseline-shift"),
    ("<style>.up { baseline-shift: 30% }</style>" + TEXT("", 'mm<tspan class="up">2</tspan>'), "baseline-shift"),
    (HATCH('patternTransform="rotate(45)"') + BOX('fill="url(#p)"'), "patternTransform"),
    (HATCH('patternTransform="matrix(.7 .7 -.7 .7 0 0)"') + '<pattern id="q" href="#p"/>' + BOX('style="fill: url(#q)"'), "patternTransform"),
    (GRADIENT('gradientTransform="rotate(45)"') + BOX('fill="url(#g)"'), "gradientTransform"),
    (BLUR + '<defs><g id="a">' + BOX('filter="url(#f)"') + '</g></defs><use href="#a"/>', "filter"),
    (MASK("") + '<path d="M0 0H150V80H0z" mask="url(#m)"/>', "mask"),
    ('<clipPath id="c"><path clip-rule="evenodd" d="M0 0H150V80H0zM30 30H90V60H30z"/></clipPath>' + BOX('clip-path="url(#c)"'), "holes"),
    (TEXT("", '<textPath href="#a">Load</textPath>'), "textPath"),
    (TEXT('writing-mode="tb"', "Load"), "writing-mode"),
    (TEXT('text-decoration="underline"', "Load"), "text-decoration"),
    (TEXT('style="font: bold 24px serif"', "Load"), "font"),
    (TEXT("", 'a<tspan font-size="smaller">b</tspan>'), "font-size"),
    (TEXT("", "שלום"), "right-to-left"),
    (TEXT('stroke="white" paint-order="stroke"', "Load"), "paint-order"),
    ('<path d="M2 5H14" transform="scale(10)" stroke="red" vector-effect="non-scaling-stroke"/>', "vector-effect"),
    (BOX('style="--a: red; fill: var(--a)"'), "var()"),
    (BOX('style="mix-blend-mode: multiply"'), "mix-blend-mode"),
    ("<style>svg { background: #036 }</style>", "background"),
    ("<undeclared:part/>", "cannot be read"),
]  # fmt: skip
RIGHT = [
    TEXT('style="baseline-shift: baseline; word-spacing: 0px; writing-mode: lr-tb; font-variant: normal"', 'mm<tspan dy="-9">2</tspan>'),
    f"<switch>{LABEL}{TEXT('', 'Gear box')}</switch>",
    '<switch><foreignObject width="1" height="1"/><g>' + BOX("") + "</g></switch>",
    HATCH('patternTransform="scale(2) rotate(90)"') + BOX('fill="url(#p)"'),
    "<defs>" + HATCH('patternTransform="rotate(45)"') + BLUR + "</defs>" + BOX(""),
    f'<g style="display: none">{LABEL}</g><style>.unused {{ baseline-shift: super }}</style>',
    MASK('maskUnits="userSpaceOnUse" x="0" y="0" width="160" height="90"') + BOX('mask="url(#m)"'),
    GRADIENT("") + BOX('fill="url(#g)"'),
    BOX('style="fill: light-dark(#fc0, #000)" clip-rule="evenodd"'),
]  # fmt: skip


def picture(folder, inner):
    return read_image(write(folder / "a.svg", SVG.format(inner)))


@pytest.mark.parametrize(("inner", "cause"), WRONG)
def test_what_the_engine_draws_wrong_is_named(tmp_path, inner, cause):
    (warning,) = picture(tmp_path, inner).warnings("a.svg")
    assert all(words in str(warning) for words in ('"a.svg"', cause, "PNG"))


@pytest.mark.parametrize("inner", RIGHT)
def test_what_it_draws_right_is_not(tmp_path, inner):
    assert picture(tmp_path, inner).warnings("a.svg") == []


@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs Poppler")
@pytest.mark.parametrize(
    ("inner", "colour"),
    [
        (GRADIENT("") + BOX('fill="url(#g)"'), (191, 0, 64)),
        (BOX('color="lime" fill="currentcolor"'), (0, 255, 0)),
    ],
)
def test_what_is_repaired(tmp_path, inner, colour):
    html = f'<html lang="en"><img alt="a" src="{picture(tmp_path, inner).url}">'
    pdf, _ = write_pdf(html, "@page { size: 200px; margin: 0 } body { margin: 0 }")
    page = subprocess.run(["pdftoppm", "-r", "96", "-png"], input=pdf, capture_output=True, check=True).stdout
    assert Image.open(io.BytesIO(page)).getpixel((40, 45)) == pytest.approx(colour, abs=6)


def test_the_warning_reaches_the_command_line_and_python(run):
    write("sketch.svg", SVG.format(LABEL))
    write("logo.svg", SVG.format(BLUR + BOX('filter="url(#f)"')))
    case, brand = (
        write("a.yaml", beam() | {"pictures": ["sketch.svg"]}),
        write("brand.yaml", "logo: logo.svg"),
    )
    for path in (case, case, write("pack.yaml", {"cases": ["a.yaml", "a.yaml"]})):  # the second is skipped
        done = run("build", path, "--brand", brand)
        assert (done.status, done.err.count('"sketch.svg"'), done.err.count('"logo.svg"')) == (0, 1, 1)
    with pytest.warns(UserWarning, match="Use a PNG") as given:
        hepco_calc.render(solved(case), brand=brand)
    assert sum("Use a PNG" in str(each.message) for each in given) == 2
