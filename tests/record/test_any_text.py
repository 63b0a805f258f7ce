"""Whatever is typed gives a PDF that verifies, with the fonts of this machine or with none."""

import io
import random
import shutil
import warnings
from pathlib import Path

import pytest
from keys import PASSPHRASE, make_key
from pypdf import PdfWriter
from support import CASES, FIXTURES, beam, in_new_process, reader_of, solved, text_of, write

import hepco_calc
from hepco_calc.record.page_text import shows
from hepco_calc.record.reading import RecordedPdf
from hepco_calc.record.verify import verify

NO_FONT_HAS = "\U00050000"  # unassigned
AWKWARD = [
    "客户 ✅ 5 \uf06dm",
    "(שלום) 12 مرحبا \u202eover \u2067ride",
    "i\u0323\u0301 x\u0304 g\u0303 \u0301 j\u030c",
    "soft\u00adhyphen\u2009thin\u3000wide\u2011dash",
    "👨\u200d👩\u200d👧 1\ufe0f\u20e3 \U0010fffd \u0378",
    "ǍḂḈḊḔḞ Ωμ Ж",
]
BLOCKS = [
    (0x20, 0x7F), (0xA0, 0x250), (0x300, 0x370), (0x370, 0x530), (0x590, 0x700), (0x900, 0x1000), (0x1E00, 0x2000),
    (0x2000, 0x2070), (0x2070, 0x2C00), (0x3000, 0xD800), (0xE000, 0xFFFE), (0x1F300, 0x1FB00), (0x10000, 0x110000),
]  # fmt: skip


def rendered(**keys):
    with warnings.catch_warnings(action="ignore"):
        return hepco_calc.render(solved(beam() | keys))


def mismatches(pdf):
    return [str(each) for each in verify(RecordedPdf(Path("a.pdf"), pdf)).mismatches]


def without_system_fonts():
    return {"FONTCONFIG_FILE": str(write("fonts.conf", "<fontconfig/>").resolve())}


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_titles_from_across_unicode(seed):
    chance = random.Random(seed)

    def text():
        blocks = [BLOCKS[0], *chance.sample(BLOCKS, chance.randint(1, 4))]
        return "".join(chr(chance.randrange(*chance.choice(blocks))) for _ in range(40))

    document = {key: text() for key in ("customer", "project", "prepared_by")}
    assert mismatches(rendered(title=AWKWARD[seed] + text(), notes=text(), document=document)) == []


@pytest.mark.slow
@pytest.mark.parametrize("system_fonts", [True, False])
def test_awkward_text_in_every_place(run, system_fonts):
    axis = (CASES / "gantry-x.yaml").read_text(encoding="utf-8")
    write("cases/axis.yaml", axis.replace("carton:", '"客 \uf06d שלום \u202e":'))
    for number, text in enumerate(AWKWARD):
        document = {"customer": text, "project": "Café (B) 0123456789", "checked_by": text}
        write(f"cases/{number}.yaml", beam() | {"title": text, "notes": text, "document": document})
    write("brand.yaml", {"name": AWKWARD[0], "address": AWKWARD[1]})
    fonts = {} if system_fonts else without_system_fonts()
    assert (
        in_new_process("build", "cases", "--lang", "en", "--brand", "brand.yaml", "--jobs", 1, **fonts).status
        == 0
    )
    done = run("verify", "output")
    assert (done.status, done.out.count("Solved again")) == (0, len(AWKWARD) + 1)


def test_a_character_that_no_font_has_is_named_among_any_number_of_others(run):
    done = run("build", write("a.yaml", beam() | {"title": "一二三四五六七八九十" + NO_FONT_HAS}))
    (line,) = (line for line in done.err.splitlines() if "No font on this machine has" in line)
    assert "U+50000" in line
    assert "PDF/A" in line


def test_an_override_of_direction_does_not_reach_the_footer():
    pdf = rendered(title="Axis \u202eabc")
    assert RecordedPdf(Path("a.pdf"), pdf).data()["fingerprint"] in text_of(pdf)


def test_a_stored_pdf_with_boxes_can_be_signed(run, monkeypatch):
    make_key("ours")
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", PASSPHRASE)
    shutil.copy(FIXTURES / "format-2-characters.en.pdf", "a.pdf")
    assert run("sign", "a.pdf", "--key", "ours.p12").status == 0
    assert run("verify", "a.pdf").status == 0


@pytest.mark.parametrize("key", ["/Encoding", "/ToUnicode"])
def test_a_font_with_boxes_that_swaps_a_digit_is_caught(key):
    """By the text alone too, which is all that format 1 has."""
    writer = PdfWriter(clone_from=reader_of(rendered(title=NO_FONT_HAS, notes=NO_FONT_HAS)))
    for font in (each.get_object() for each in writer.pages[0]["/Resources"]["/Font"].values()):
        lines = font["/ToUnicode"].get_data().splitlines()
        code = next((line[1:5] for line in lines if line.endswith(b" <0032>")), None)  # of a 2
        if code and font["/Encoding"] != "/Identity-H":
            old, new = b"<0032>", b"<0033>"
            if key == "/Encoding":
                old, new = (b"> %d" % glyph for glyph in (int(code, 16), int(code, 16) + 1))
            font[key].set_data(font[key].get_data().replace(old + b"\n", new + b"\n"))
    writer.write(changed := io.BytesIO())
    found = mismatches(changed.getvalue())
    assert any("fonts" in text or "fingerprint" in text for text in found)
    assert any("do not show" in text or "No page carries" in text for text in found)


@pytest.mark.parametrize(
    ("page", "title", "shown"),
    [("Ca\nfe\u0301", "Café", True), ("Cafe", "Café", False), ("Cafè x\u0304", "Café x\u0304", False),
     ("\u0131\u0331 axis", "i\u0331 axis", True), ("é \u0331", "é \u0331", True), ("a y\u0304 b", "a x\u0304 b", False)],
)  # fmt: skip
def test_a_title_is_held_to_its_letters_and_their_accents(page, title, shown):
    assert shows(page, title) is shown
