"""What Word needs of a document. Word cannot be run here, so the schema and Carlito stand in for it."""

import io
import re
import zipfile
from functools import cache
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from lxml import etree
from support import CASES, REPORTS, beam, in_new_process, solved, write

import hepco_calc
from hepco_calc.document.brand import Brand
from hepco_calc.document.word.metrics import calibri_width
from hepco_calc.document.word.package import write_docx
from hepco_calc.publishing.formats import typesetter_for
from hepco_calc.publishing.preparation import sheet_publication

NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}
W = f"{{{NAMESPACES['w']}}}"
CARLITO = next(Path("/usr/share/fonts").rglob("Carlito-Regular.ttf"), None)
needs_carlito = pytest.mark.skipif(not CARLITO, reason="needs the package fonts-crosextra-carlito")
GREEN, DARK_RED, WHITE = "1D6B3A", "A3161C", "FFFFFF"

# The content of each element by ECMA-376 (wml.xsd and shared-math.xsd), less the children that we never write.
# It is stricter in one way: a structure of Office Math must have its properties.
SIDES = "w:top? w:left? w:bottom? w:right?"
MATHS = "(m:r|m:f|m:d|m:rad|m:sSub|m:sSup)*"
CONTENT = {
    "w:document": "w:body",
    "w:body": "(w:p|w:tbl)* w:sectPr",
    "w:ftr": "(w:p|w:tbl)+",
    "w:sectPr": "w:footerReference* w:type? w:pgSz? w:pgMar? w:cols? w:docGrid?",
    "w:p": "w:pPr? (w:r|w:fldSimple|m:oMathPara)*",
    "w:pPr": "w:pStyle? w:keepNext? w:keepLines? w:pageBreakBefore? w:numPr? w:pBdr? w:shd? w:tabs? w:spacing? w:ind? w:jc? w:outlineLvl? w:rPr? w:sectPr?",
    "w:numPr": "w:ilvl? w:numId?",
    "w:tabs": "w:tab+",
    "w:pBdr": SIDES,
    "w:fldSimple": "w:r*",
    "w:r": "w:rPr? (w:t|w:br|w:tab|w:noBreakHyphen|w:drawing)*",
    "w:rPr": "w:rStyle? w:rFonts? w:b? w:i? w:color? w:sz? w:shd? w:vertAlign? w:lang?",
    "w:tbl": "w:tblPr w:tblGrid w:tr+",
    "w:tblPr": "w:tblStyle? w:tblW? w:tblBorders? w:tblLayout? w:tblCellMar? w:tblLook?",
    "w:tblBorders": f"{SIDES} w:insideH? w:insideV?",
    "w:tblCellMar": SIDES,
    "w:tblGrid": "w:gridCol+",
    "w:tr": "w:trPr? w:tc+",
    "w:trPr": "(w:cantSplit|w:tblHeader)*",
    "w:tc": "w:tcPr? (w:p|w:tbl)* w:p",
    "w:tcPr": "w:tcW? w:gridSpan? w:vMerge? w:tcBorders? w:shd? w:vAlign?",
    "w:tcBorders": SIDES,
    "w:docDefaults": "w:rPrDefault? w:pPrDefault?",
    "w:rPrDefault": "w:rPr?",
    "w:style": "w:name? w:basedOn? w:qFormat? w:pPr? w:rPr? w:tblPr? w:tcPr? w:tblStylePr*",
    "w:tblStylePr": "w:pPr? w:rPr? w:tblPr? w:tcPr?",
    "w:compat": "w:compatSetting*",
    "m:oMathPara": "m:oMathParaPr? m:oMath+",
    "m:oMathParaPr": "m:jc?",
    "m:r": "m:rPr? w:rPr? m:t",
    "m:rPr": "m:nor?",
    "m:f": "m:fPr m:num m:den",
    "m:fPr": "m:type?",
    "m:d": "m:dPr m:e+",
    "m:dPr": "m:begChr? m:endChr?",
    "m:rad": "m:radPr m:deg m:e",
    "m:radPr": "m:degHide?",
    "m:sSub": "m:sSubPr m:e m:sub",
    "m:sSup": "m:sSupPr m:e m:sup",
} | dict.fromkeys(("m:oMath", "m:e", "m:num", "m:den", "m:deg", "m:sub", "m:sup"), MATHS)
WHOLE, COLOUR, ANY = r"\d+", "[0-9A-F]{6}|auto", ".+"
BORDER = {"val": "single|dashed", "sz": WHOLE, "color": COLOUR}
CHARACTER, NUMBER, NAME = {"val": "."}, {"val": WHOLE}, {"val": ANY}
WIDTH = {"w": WHOLE, "type": "dxa"}
# The attributes that an element needs, and the form of their values. A key with a slash names the parent too.
ATTRIBUTES = {
    "w:zoom": {"percent": WHOLE},
    "w:compatSetting": {"name": ANY, "uri": ANY, "val": ANY},
    "w:pgSz": {"w": WHOLE, "h": WHOLE},
    "w:pgMar": dict.fromkeys(("top", "right", "bottom", "left", "header", "footer", "gutter"), WHOLE),
    "w:footerReference": {"type": "default|even|first"},
    "w:fldSimple": {"instr": ANY},
    "w:color": {"val": COLOUR},
    "w:shd": {"val": "clear", "fill": COLOUR},
    "w:jc": {"val": "left|center|right"},
    "w:vAlign": {"val": "top|center|bottom"},
    "w:vertAlign": {"val": "subscript|superscript"},
    "w:vMerge": {"val": "restart|continue"},
    "w:gridCol": {"w": WHOLE},
    "w:tblStylePr": {"type": "firstRow"},
    "w:tabs/w:tab": {"val": "left|right", "pos": WHOLE},
    "m:type": {"val": "bar|skw|lin|noBar"},
    "m:jc": {"val": "left|right|center|centerGroup"},
    **dict.fromkeys(("m:begChr", "m:endChr"), CHARACTER),
    **dict.fromkeys(("w:tblW", "w:tcW"), WIDTH),
    **dict.fromkeys(("w:sz", "w:gridSpan", "w:numId", "w:outlineLvl"), NUMBER),
    **dict.fromkeys(("w:pStyle", "w:rStyle", "w:tblStyle", "w:name", "w:basedOn"), NAME),
    **dict.fromkeys(("w:top", "w:left", "w:bottom", "w:right", "w:insideH", "w:insideV"), BORDER),
    **{f"w:tblCellMar/w:{side}": WIDTH for side in ("top", "left", "bottom", "right")},
}


class Document:
    def __init__(self, content):
        with zipfile.ZipFile(io.BytesIO(content)) as package:
            self.parts = {
                Path(name).stem: etree.fromstring(package.read(name))
                for name in package.namelist()
                if re.fullmatch(r"word/\w+\.xml", name)
            }
        self.body = self.parts["document"]
        self.styles = {each.get(f"{W}styleId"): each for each in self.parts["styles"].iter(f"{W}style")}
        self.text_parts = [self.body, *(part for name, part in self.parts.items() if "footer" in name)]

    def styles_used(self):
        tags = (f"{W}pStyle", f"{W}rStyle", f"{W}tblStyle")
        return {each.get(f"{W}val") for part in self.text_parts for each in part.iter(*tags)}

    def look(self, run, name):
        """A property of a run: its own, or else that of its style, its paragraph's style or the document."""
        styles = (value(run, "w:rPr/w:rStyle"), value(run.getparent(), "w:pPr/w:pStyle"))
        sources = [run, *(self.styles[each] for each in styles if each), self.parts["styles"][0][0]]
        found = (each.find(f"{W}rPr/{W}{name}") for each in sources)
        return next((each for each in found if each is not None), None)

    def colours(self, text):
        """Of the runs with this text: the ink, and the shading of the run or else of its cell."""
        found = set()
        for run in self.body.xpath("//w:r[w:t=$text]", namespaces=NAMESPACES, text=text):
            shade = self.look(run, "shd")
            if shade is None:
                shade = run.find(f"../../{W}tcPr/{W}shd")
            found.add(
                (self.look(run, "color").get(f"{W}val"), None if shade is None else shade.get(f"{W}fill"))
            )
        return found

    def padding(self, table):
        """At both sides together, in points."""
        style, total = self.styles[value(table, "w:tblPr/w:tblStyle")], 0
        for side in ("left", "right"):
            path = f"w:tblPr/w:tblCellMar/w:{side}"
            total += int(value(table, path, "w") or value(style, path, "w"))
        return total / 20

    def words(self, paragraph):
        """Each with its width in Carlito, in points. Only a plain space or a new line ends one."""
        words = [["", 0.0]]
        for run in paragraph.iterfind(f"{W}r"):
            size = int(self.look(run, "sz").get(f"{W}val")) / 2
            if self.look(run, "vertAlign") is not None:
                size *= 2 / 3
            advances = carlito(self.look(run, "b") is not None, self.look(run, "i") is not None)
            for char in text_in(run).replace("\n", " ").replace("\u2011", "-"):
                if char == " ":
                    words.append(["", 0.0])
                else:
                    words[-1][0] += char
                    words[-1][1] += size * advances.get(char, 1.0)
        return words

    def broken_words(self):
        return [
            word
            for cell in self.body.iter(f"{W}tc")
            for room in [
                int(value(cell, "w:tcPr/w:tcW", "w")) / 20 - self.padding(cell.getparent().getparent())
            ]
            for paragraph in cell.iterfind(f"{W}p")
            for word, width in self.words(paragraph)
            if width > room
        ]


def value(node, path, attribute="val"):
    found = node.find(path, NAMESPACES)
    return None if found is None else found.get(W + attribute)


def text_in(node):
    signs = {f"{W}br": "\n", f"{W}noBreakHyphen": "\u2011"}
    return "".join(signs.get(each.tag) or each.text or "" for each in node.iter(f"{W}t", *signs))


def name_of(node):
    return f"{node.prefix}:{etree.QName(node).localname}"


@cache
def carlito(bold, italic):
    face = ("Bold" if bold else "") + ("Italic" if italic else "") or "Regular"
    with TTFont(CARLITO.with_name(f"Carlito-{face}.ttf")) as font:
        em = font["head"].unitsPerEm
        advances = {chr(code): font["hmtx"][glyph][0] / em for code, glyph in font.getBestCmap().items()}
    return {"\u00a0": advances[" "]} | advances  # Carlito leaves the no-break space to the space's glyph


@cache
def content_pattern(name):
    return re.compile(re.sub(r"\w:\w+", r"(?:<\g<0>>)", CONTENT.get(name, "")).replace(" ", ""))


def faults(node):
    name = name_of(node)
    if name == "w:drawing":  # python-docx writes what is in it
        return
    children = "".join(f"<{name_of(child)}>" for child in node)
    if not content_pattern(name).fullmatch(children):
        yield f"{name} holds {children}"
    parent = "" if node.getparent() is None else name_of(node.getparent())
    for key, form in (ATTRIBUTES.get(f"{parent}/{name}") or ATTRIBUTES.get(name, {})).items():
        if not re.fullmatch(form, found := node.get(f"{{{NAMESPACES[node.prefix]}}}{key}", "")):
            yield f"{name} has {key}={found!r}"
    for child in node:
        yield from faults(child)


@cache
def frame():
    return sheet_publication(solved(beam())), typesetter_for("docx", Brand())


def from_markup(markup):
    page = f'<html><head><title>A</title></head><body><article><div class="footer"><div>A</div></div>{markup}</article></body></html>'
    return Document(write_docx(page, *frame(), "en"))


def table_of(*rows, opening="<table>"):
    return opening + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def numbers(columns):
    return table_of("<td>Réducteur</td>" + '<td class="number"><b>−21\u202f200,5</b></td>' * columns)


def texts(document):
    return [
        ["".join(cell.itertext()) for cell in row.iterfind(f"{W}tc")] for row in document.body.iter(f"{W}tr")
    ]


SPANS = table_of(
    '<th rowspan="2">a</th><td>b</td><td rowspan="3" colspan="2">c</td>',
    "<td>d</td>",
    "<td>e</td>",
    "<td>f</td>",
    "",
)
TOTALLED = table_of("<td>Motor</td><td>1</td><td>2</td><td>3</td>").replace(
    "</table>", '<tr class="total"><td colspan="2">Total</td><td class="number">21\u202f200</td></tr></table>'
)
LONG_PHRASE = "a phrase that is far too long for any narrow column to hold on one line"
UNWRAPPED = table_of(
    f'<td>Order <span class="nowrap">2 × SBD30-100</span> now</td><td><span class="nowrap">{LONG_PHRASE}</span></td>',
    opening='<table><colgroup><col style="width:2%"><col></colgroup>',
)
ODD_MARKUP = "".join(
    [
        SPANS,
        TOTALLED,
        UNWRAPPED,
        '<div class="page-break"></div>',
        *map(numbers, (10, 12, 16)),
        table_of(
            "<td>Motoréducteur</td><td>52\u202f100\u00a0N·m</td><td>a</td>",
            '<td colspan="2">Aandrijvingsberekeningsgegevensblad</td>',
            opening='<table><colgroup><col style="width:2%"><col style="width:3%"><col></colgroup>',
        ),
        table_of(
            '<td class="verdict fail">Onvoldoende, <span class="label">a</span></td>'
            + "<td><b>SGM7J-08A</b></td>" * 6,
            opening='<table class="headlines">',
        ),
        table_of(f"<td>{table_of('<td>Within</td>')}</td><td><ul><li>one</li><li>two</li></ul></td>"),
        '<section class="annex"><h2>Annex</h2><ul><li>item</li></ul><p class="warning">warning</p>',
        '<p class="confirm">confirm</p><p class="small">small</p><div class="small">bare</div></section>',
    ]
)
SHIPPED = {
    "enquiry": CASES,
    "pick-and-place": CASES,
    "own-equations": CASES,
    "sbd-load-life": REPORTS,
    "sbd-beam-deflection": REPORTS,
}


@pytest.fixture(scope="module")
def shipped(tmp_path_factory):
    """In French, which has the longest texts and groups its digits."""
    out = tmp_path_factory.mktemp("word")
    sources = [folder / f"{name}.yaml" for name, folder in SHIPPED.items()]
    done = in_new_process("build", *sources, "--lang", "fr", "--format", "docx", "--out", out, "--jobs", 1)
    assert done.status == 0, done.err
    return out


@pytest.fixture(
    scope="module", params=["odd markup", *(pytest.param(name, marks=pytest.mark.slow) for name in SHIPPED)]
)
def document(request):
    if request.param not in SHIPPED:
        return from_markup(ODD_MARKUP)
    return Document((request.getfixturevalue("shipped") / f"{request.param}.fr.docx").read_bytes())


def test_its_elements_have_the_order_and_the_attributes_of_the_schema(document):
    assert document.styles_used() <= document.styles.keys()
    own_styles = [
        style
        for id, style in document.styles.items()
        if id.startswith("Sheet") or id in document.styles_used()
    ]
    settings = [document.parts["settings"].find(W + name) for name in ("zoom", "compat")]
    roots = [*document.text_parts, document.parts["styles"][0], *own_styles, *settings]
    assert {fault for root in roots for fault in faults(root)} == set()


def test_every_row_fills_its_grid_and_every_table_fits_its_place(document):
    page = document.body.find(f"{W}body/{W}sectPr")
    text_width = int(value(page, "w:pgSz", "w")) - sum(
        int(value(page, "w:pgMar", side)) for side in ("left", "right")
    )
    for table in document.body.iter(f"{W}tbl"):
        grid = [int(each.get(f"{W}w")) for each in table.find(f"{W}tblGrid")]
        room = int(value(table.getparent(), "w:tcPr/w:tcW", "w") or text_width)
        assert sum(grid) == int(value(table, "w:tblPr/w:tblW", "w")) <= room + len(grid)  # each is rounded
        merged_above = set()
        for row in table.iterfind(f"{W}tr"):
            column, merged = 0, set()
            for cell in row.iterfind(f"{W}tc"):
                end = column + int(value(cell, "w:tcPr/w:gridSpan") or 1)
                assert int(value(cell, "w:tcPr/w:tcW", "w")) == sum(grid[column:end])
                if merge := value(cell, "w:tcPr/w:vMerge"):
                    assert merge == "restart" or (column, end) in merged_above
                    merged.add((column, end))
                column = end
            assert column == len(grid)
            merged_above = merged


@needs_carlito
def test_every_column_holds_its_longest_word(document):
    assert document.broken_words() == []


@needs_carlito
@pytest.mark.parametrize("bold", [False, True])
@pytest.mark.parametrize("italic", [False, True])
def test_no_character_is_wider_in_calibri_than_its_estimate(bold, italic):
    codes = [
        *range(0x20, 0x7F),
        *range(0xA0, 0xAD),
        *range(0xAE, 0x100),
        *range(0x391, 0x3A2),
        *range(0x3A3, 0x3CA),
    ]
    characters = [*map(chr, codes), *"\u202fŒœ–—‘’“”†‡•…€−≤≥≈√∞→"]
    assert [each for each in characters if calibri_width(each, bold) < carlito(bold, italic)[each]] == []


def test_cells_stay_in_their_columns_beside_cells_that_span_rows():
    assert texts(from_markup(SPANS)) == [
        ["a", "b", "c"],
        ["", "d", ""],
        ["e", "", ""],
        ["f", "", "", ""],
        ["", "", "", ""],
    ]


def test_padding_gives_way_before_type_and_only_where_a_table_needs_it():
    document = from_markup("".join(map(numbers, (3, 11, 16))))
    roomy, close, crowded = (
        (document.padding(table), int(document.look(table.find(f".//{W}r"), "sz").get(f"{W}val")))
        for table in document.body.iter(f"{W}tbl")
    )
    assert roomy[0] > close[0] >= crowded[0]
    assert roomy[1] == close[1] > crowded[1]


@needs_carlito
def test_a_word_that_no_column_could_hold_breaks_alone_and_shrinks_nothing():
    document = from_markup(table_of(f"<td>Réducteur</td><td>{'x' * 400}</td><td>21\u202f200</td>"))
    assert document.broken_words() == ["x" * 400]
    assert document.body.find(f".//{W}sz") is None


def test_lists_and_marked_paragraphs_keep_their_text_and_have_styles():
    paragraphs = from_markup(ODD_MARKUP).body.iterfind(f"{W}body/{W}p")
    styles = {"".join(each.itertext()): value(each, "w:pPr/w:pStyle") for each in paragraphs}
    assert [styles[text] for text in ("Annex", "item", "warning", "confirm", "small", "bare")] == [
        "Heading1",
        "ListBullet",
        "SheetWarning",
        "SheetConfirm",
        "Caption",
        "Caption",
    ]


def lines_of(markup):
    """The paragraphs after the notice, with a form feed where a page starts."""
    _, *paragraphs = from_markup(markup).body.iter(f"{W}p")
    return ["\f" * len(each.findall(f"{W}pPr/{W}pageBreakBefore")) + text_in(each) for each in paragraphs]


@pytest.mark.parametrize(
    ("markup", "lines"),
    [
        ('<section><p>a</p><div class="page-break"></div></section><h2>b</h2>', ["a", "\f", "b"]),
        ('<section class="page-break">a</section><section class="annex">b</section>', ["a", "\f", "b"]),
        ('<p>a</p><hr class="page-break"><p>b</p>', ["a", "\f", "b"]),
        ('<section><p>a</p><div class="page-break"></div></section>', ["a"]),
    ],
)
def test_a_page_starts_after_a_page_break_unless_the_sheet_ends_there(markup, lines):
    assert lines_of(markup) == lines


def test_text_between_blocks_is_kept_in_its_order():
    markup = "<div><i>I</i><sub>xx</sub> is &lt; 1&middot;2<p>b</p>c <b>d</b><!-- e --></div>"
    assert lines_of(markup) == ["Ixx is < 1·2", "b", "c d"]


def test_a_list_in_a_cell_has_a_line_and_a_bullet_for_each_item():
    assert lines_of(table_of("<td><ul><li>one</li><li>two</li></ul></td>"))[0] == "• one\n• two"


def test_a_short_phrase_is_kept_on_one_line_and_a_long_one_wraps():
    assert lines_of(UNWRAPPED)[:2] == ["Order 2\u00a0×\u00a0SBD30\u2011100 now", LONG_PHRASE]


def test_a_total_is_bold_and_ruled_above_across_its_table():
    document = from_markup(TOTALLED)
    bold = [text_in(run) for run in document.body.iter(f"{W}r") if document.look(run, "b") is not None]
    rules = [value(cell, "w:tcPr/w:tcBorders/w:top") for cell in document.body.iter(f"{W}tc")]
    assert bold == ["Total", "21\u202f200"]
    assert rules == [None] * 4 + ["single"] * 3


def test_a_verdict_within_a_line_has_its_colours():
    document = from_markup('<p><span class="verdict pass">a</span><span class="verdict fail">b</span></p>')
    assert (document.colours("a"), document.colours("b")) == ({(GREEN, None)}, {(WHITE, DARK_RED)})


def test_verdicts_and_marks_have_their_own_colours():
    document = from_markup(
        table_of(
            '<td class="verdict pass">Pass<span class="label">with reservations</span></td>'
            '<td class="verdict fail">Fail<span class="label">on two checks</span></td>',
            opening='<table class="headlines">',
        )
        + table_of('<td><span class="passed">passed</span></td><td><span class="failed">failed</span></td>')
    )
    assert document.colours("Pass") == document.colours("with reservations") == {(GREEN, WHITE)}
    assert document.colours("Fail") == document.colours("on two checks") == {(WHITE, DARK_RED)}
    assert (document.colours("passed"), document.colours("failed")) == ({(GREEN, None)}, {(WHITE, DARK_RED)})
    assert [side.get(f"{W}color") for side in document.body.find(f".//{W}tcBorders")] == [GREEN] * 4


@pytest.mark.parametrize(("limit", "bar"), [("100 mm", GREEN), ("0.001 mm", DARK_RED)])
def test_a_bar_is_green_or_dark_red_under_a_brand_of_another_colour(folder, limit, bar):
    brand = write("brand.yaml", {"accent": "#7a1450"})
    document = Document(hepco_calc.render(solved(beam(max_deflection=limit)), format="docx", brand=brand))
    bars = document.body.xpath("//w:pStyle/@w:val[starts-with(., 'SheetBar')]", namespaces=NAMESPACES)
    assert bar in {value(document.styles[each], "w:pPr/w:pBdr/w:bottom", "color") for each in bars}
