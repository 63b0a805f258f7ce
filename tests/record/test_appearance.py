"""verify covers what the eye sees, and minds no plain save by another tool."""

import io
import shutil
import subprocess
from pathlib import Path

import pytest
from fontTools.ttLib import TTFont
from PIL import Image
from pypdf import PdfWriter
from pypdf.annotations import Link
from pypdf.generic import ArrayObject, NameObject, NumberObject, RectangleObject
from support import BEAM, FIXTURES, in_new_process, write


@pytest.fixture(scope="module", params=["logo.png", "logo.jpg"])
def issued(request, tmp_path_factory):
    """A pack, since it has links of its own."""
    folder = tmp_path_factory.mktemp("issued")
    Image.linear_gradient("L").convert("RGBA" if "png" in request.param else "RGB").save(
        folder / request.param
    )
    write(folder / "a.yaml", BEAM)
    write(folder / "pack.yaml", {"cases": ["a.yaml"]})
    write(folder / "brand.yaml", {"logo": request.param})
    in_new_process("build", "pack.yaml", "--brand", "brand.yaml", cwd=folder)
    return folder / "output" / "pack.en.pdf"


def halve_the_crop_box(writer):
    writer.pages[1].cropbox = RectangleObject((0, 0, 595, 421))


def rotate(writer):
    writer.pages[1].rotate(180)


def cover_the_verdict_with_a_link(writer):
    link = writer.add_annotation(1, Link(rect=(40, 640, 140, 700), url="about:blank"))
    link[NameObject("/Border")] = ArrayObject(map(NumberObject, (0, 0, 60)))
    link[NameObject("/C")] = ArrayObject(map(NumberObject, (1, 1, 1)))


def draw_a_nine_for_a_six(writer):
    for font in writer.pages[0]["/Resources"]["/Font"].values():
        file = font.get_object()["/DescendantFonts"][0].get_object()["/FontDescriptor"]["/FontFile2"]
        face, content = TTFont(io.BytesIO(file.get_data())), io.BytesIO()
        names = face.getBestCmap()
        if {ord("6"), ord("9")} <= names.keys():
            face["glyf"][names[ord("6")]] = face["glyf"][names[ord("9")]]
            face.save(content)
            file.set_data(content.getvalue())


def replace_the_logo(writer):
    writer.pages[0].images[0].replace(Image.new("RGB", (256, 256), "red"))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "words"),
    [(halve_the_crop_box, "cropping"), (rotate, "rotation"), (cover_the_verdict_with_a_link, "links"),
     (draw_a_nine_for_a_six, "fonts"), (replace_the_logo, "images")],
)  # fmt: skip
def test_a_change_that_leaves_the_content_stream_alone(run, issued, change, words):
    writer = PdfWriter(clone_from=issued)
    change(writer)
    writer.write("changed.pdf")
    done = run("verify", "changed.pdf")
    assert done.status == 1
    assert words in done.out


@pytest.mark.slow
def test_saved_again_by_pypdf(run, issued):
    PdfWriter(clone_from=issued).write("saved.pdf")
    assert run("verify", issued, "saved.pdf").status == 0


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("qpdf"), reason="needs qpdf")
@pytest.mark.parametrize(
    "options", ["", "--linearize", "--stream-data=uncompress --object-streams=disable", "--recompress-flate"]
)
def test_saved_again_by_qpdf(run, issued, options):
    subprocess.run(["qpdf", *options.split(), issued, "saved.pdf"], check=True)
    assert run("verify", "saved.pdf").status == 0


def test_format_1_is_held_to_what_it_recorded(run):
    writer = PdfWriter(clone_from=FIXTURES / "format-1-sheet.fr.pdf")
    rotate(writer)
    writer.write("rotated.pdf")
    done = run("verify", Path("rotated.pdf"))
    assert done.status == 0
    assert "does not cover" in done.out
