"""The sheet in Word: its package, its equations, and what LibreOffice makes of it."""

import io
import math
import re
import shutil
import subprocess
import sys
import zipfile
from collections import Counter

import docx
import pdfplumber
import pytest
from lxml import etree
from PIL import Image
from support import BEAM, CASES, REPORTS, page_texts, solved, steps, write

import hepco_calc

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30" fill="#00aa66"/></svg>'
SOFFICE = shutil.which("soffice")


def in_word(case, language="en", **options):
    return hepco_calc.render(solved(case), language, format="docx", **options)


def part(content, name="document"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read(f"word/{name}.xml"))


def as_python(node):
    """Office Math, read without the program's help."""
    own = {child.tag.removeprefix(M): child for child in node}

    def inner(name):
        return as_python(own[name])

    match node.tag.removeprefix(M):
        case "r":
            return node.findtext(f"{M}t")
        case "f":
            return f"(({inner('num')})/({inner('den')}))"
        case "sSup":
            return f"{inner('e')}**({inner('sup')})"
        case "rad":
            return f"(({inner('e')})**(1/{inner('deg') or 2}))"
        case "d":
            return f"{'abs' * (own['dPr'][0].get(f'{M}val') == '|')}({inner('e')})"
    return "".join(map(as_python, node))


def words_of_the_sheet(path):
    """How often its web page has each word and each group of digits, in its text and its equations."""
    page = etree.HTML(path.read_text(encoding="utf-8"))
    texts = page.xpath("//article//text()[not(ancestor::svg)]")
    return Counter(re.findall(r"[A-Za-zÀ-Öà-ö]{4,}|[0-9]{3,}", " ".join(texts)))


def equations_of(content):
    found = []
    for paragraph in part(content).iter(f"{W}p"):
        if (equation := paragraph.find(f"{M}oMathPara/{M}oMath")) is not None:
            line = as_python(equation)
            found += [found.pop() + line[1:]] if line[0] == "\u200b" else [line]
    return found


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "language"), [("axis-lift", "fr"), ("beam-overhang", "nl"), ("own-equations", "en")]
)
def test_every_step_is_a_native_equation_whose_numbers_give_its_result(name, language):
    calculation = solved(CASES / f"{name}.yaml")
    printed = sorted(
        (step for step in calculation.sheet.steps if not step.tabled), key=lambda step: bool(step.proves)
    )
    found = [
        each
        for each in equations_of(hepco_calc.render(calculation, language, format="docx"))
        if each.count("=") > 1
    ]
    assert len(found) == len(printed) > 3
    for step, line in zip(printed, found, strict=True):
        *_, numbers, result = line.split("=")
        if line.count("=") == 3:
            if language != "en":
                numbers = numbers.replace(",", ".").replace(";", ",")
            numbers = re.sub(r"\s", "", numbers.translate(str.maketrans({"−": "-", "×": "*", "π": "pi"})))
            value = eval(numbers, {**vars(math), "ln": math.log, "pow": pow})
            assert value == pytest.approx(step.value.number, rel=0.011, abs=1e-9), line
        assert re.sub(r"\D", "", result).startswith(re.sub(r"\D", "", step.printed.partition("e")[0]))


def test_it_has_real_styles_tables_and_the_brand_and_says_that_it_is_no_record(folder):
    write("logo.svg", LOGO)
    brand = write(
        "brand.yaml", {"name": "Test Drives", "logo": "logo.svg", "accent": "#7a1450", "paper": "Letter"}
    )
    document = docx.Document(io.BytesIO(content := in_word(CASES / "sbd-beam.yaml", "nl", brand=brand)))
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert headings == ["Balk", "Conclusie"]
    assert str(document.styles["Heading 1"].font.color.rgb) == "7A1450"
    assert document.sections[0].page_width.inches == pytest.approx(8.5)
    assert any("0,650" in cell.text for table in document.tables for row in table.rows for cell in row.cells)
    assert "bewerkbare kopie" in document.paragraphs[0].text
    assert re.search(
        "Bewerkbare kopie.*Test Drives",
        " ".join(each.text for each in document.sections[0].footer.paragraphs),
    )
    logo = Image.open(io.BytesIO(zipfile.ZipFile(io.BytesIO(content)).read("word/media/image1.png")))
    assert (logo.width / logo.height, logo.getpixel((9, 9))[:3]) == (pytest.approx(3, 0.02), (0, 0xAA, 0x66))
    assert part(content, "styles").find(f".//{W}lang").get(f"{W}val").startswith("nl")


def test_users_text_stays_text():
    text = '</w:t><w:br/> &amp; {PAGE} "<m:f>" \ufffd]]>'
    content = in_word(
        steps("2*3", title=text, max=7)
        | {"title": text, "notes": f"{text}\nnext", "document": {"customer": text}}
    )
    document = docx.Document(io.BytesIO(content))
    texts = [each.text for each in document.paragraphs]
    assert (texts.count(text), texts.count(f"{text}\nnext"), document.core_properties.title) == (2, 1, text)
    assert not list(part(content).iter(f"{W}fldSimple", f"{W}instrText", f"{M}f"))


def test_any_picture_is_taken(folder):
    Image.new("RGB", (60, 40), "red").save("plain.jpg")
    whole = (folder / "plain.jpg").read_bytes()
    (folder / "bare.jpg").write_bytes(whole[:2] + whole[20:])  # without its JFIF segment
    Image.new("LA", (60, 40)).save("grey.png")
    write(
        "no-size.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><text y="2">a</text></svg>'
    )
    with_pictures = write("a.yaml", BEAM + "pictures: [plain.jpg, bare.jpg, grey.png, no-size.svg]\n")
    counts = [
        len(list(part(in_word(each)).iter(f"{W}drawing"))) for each in (with_pictures, write("b.yaml", BEAM))
    ]
    assert counts[0] - counts[1] == 4


def test_build_writes_the_bytes_of_render_and_keeps_a_copy_that_was_edited(run, folder):
    assert run("build", case := write("a.yaml", BEAM), "--format", "docx").status == 0
    path = folder / "output" / "a.en.docx"
    assert path.read_bytes() == in_word(case)
    assert run("build", write("a.yaml", BEAM.replace("100 kg", "90 kg")), "--format", "docx").err == ""
    (document := docx.Document(path)).add_paragraph("Our price")
    document.save(path)
    edited = path.read_bytes()
    assert "kept as" in run("build", case, "--format", "docx").err
    assert (folder / "output" / "superseded" / "a.edited.en.docx").read_bytes() == edited


def test_without_the_extra_it_says_what_to_install(run, monkeypatch):
    monkeypatch.setitem(sys.modules, "hepco_calc.document.word", None)
    done = run("build", write("a.yaml", BEAM), "--format", "docx")
    assert (done.status, "pip install python-docx" in done.err) == (2, True)


@pytest.mark.slow
@pytest.mark.skipif(
    not SOFFICE, reason="needs the packages libreoffice-writer-nogui and libreoffice-math-nogui"
)
@pytest.mark.parametrize(
    ("source", "language", "notice"),
    [
        (CASES / "enquiry.yaml", "fr", "Copie modifiable"),
        (REPORTS / "hds2-beam-deflection.yaml", "nl", "Bewerkbare kopie"),
        (CASES / "life-3-accelerating.yaml", "en", "Editable copy"),
    ],
)
def test_libreoffice_sets_it_with_its_words_its_equations_and_its_margins(
    run, folder, tmp_path_factory, source, language, notice
):
    for format in ("docx", "html"):
        assert run("build", source, "--lang", language, "--format", format).status == 0
    name = f"{source.stem}.{language}"
    profile = f"-env:UserInstallation={(tmp_path_factory.getbasetemp() / 'libreoffice').as_uri()}"
    subprocess.run(
        [SOFFICE, profile, "--headless", "--convert-to", "pdf", f"output/{name}.docx"],
        check=True,
        capture_output=True,
    )
    pages = page_texts(pdf := folder / f"{name}.pdf")
    text, words = " ".join(pages), words_of_the_sheet(folder / "output" / f"{name}.html")
    assert len(words) > 50
    assert [word for word, count in words.items() if text.count(word) < count] == []
    assert "¿" not in text  # its sign for an equation that it cannot read
    assert all(notice in page for page in pages)
    with pdfplumber.open(pdf) as document:
        assert any(page.images for page in document.pages)
        assert all(
            char["x1"] < page.width - 44
            for page in document.pages
            for char in page.chars
            if char["text"].strip()
        )


@pytest.mark.parametrize("make", [b"LGE", b"Cam\xe9ra"])
def test_a_photograph_goes_in_whatever_its_camera_wrote(run, make):
    exif = Image.Exif()
    exif[0x010F] = "x" * len(make)
    Image.new("RGB", (60, 40), "red").save("a.jpg", exif=exif.tobytes().replace(b"x" * len(make), make))
    assert run("build", write("a.yaml", BEAM + "pictures: [a.jpg]\n"), "--format", "docx").status == 0
    with zipfile.ZipFile("output/a.en.docx") as package:
        (photograph,) = [name for name in package.namelist() if name.endswith(".jpg")]
        assert Image.open(package.open(photograph)).getpixel((9, 9))[0] > 250
