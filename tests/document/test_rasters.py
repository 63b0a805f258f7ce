"""Every kind of PNG and JPEG prints as what it shows. The PNGs are written here by the standard, without Pillow."""

import base64
import io
import struct
import zlib

import pypdfium2
import pytest
from PIL import Image
from support import FIXTURES, beam, write

from hepco_calc.document.pdf import write_pdf
from hepco_calc.reading.images import read_image

WHITE = (255, 255, 255)


def png(depth, colour_type, left, right, **chunks):
    """Eight pixels by eight: half with the samples `left`, half with `right`."""
    bits = "".join(f"{sample:0{depth}b}" for sample in (*left * 4, *right * 4))
    row = b"\0" + int(bits, 2).to_bytes(len(bits) // 8)
    header = struct.pack(">IIBBBBB", 8, 8, depth, colour_type, 0, 0, 0)
    parts = {"IHDR": header, **chunks, "IDAT": zlib.compress(row * 8), "IEND": b""}
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(data))
        + name.encode()
        + data
        + struct.pack(">I", zlib.crc32(name.encode() + data))
        for name, data in parts.items()
    )


def key(*samples):
    return struct.pack(f">{len(samples)}H", *samples)


def printed(path, *places):
    """The colours in a PDF of the picture alone, at shares of its width and height."""
    html = f'<html lang="en"><img alt="a" src="{read_image(path).url}">'
    pdf, logged = write_pdf(
        html,
        "@page { size: 80pt; margin: 0 } body { margin: 0 } img { width: 80pt; height: 80pt; display: block }",
    )
    assert logged == []
    page = pypdfium2.PdfDocument(pdf)[0].render().to_pil().convert("RGB")
    return [pytest.approx(page.getpixel((int(80 * x), int(80 * y))), abs=6) for x, y in places]


def kinds():
    for depth in (1, 2, 4, 8, 16):
        third = (2**depth - 1) // 3 or 1
        grey = (85, 85, 85) if depth > 1 else WHITE
        yield f"grey {depth}", png(depth, 0, [0], [third]), (0, 0, 0), grey
        yield f"grey {depth} keyed", png(depth, 0, [0], [third], tRNS=key(third)), (0, 0, 0), WHITE
        yield f"grey {depth} without black", png(depth, 0, [0], [third], tRNS=key(0)), WHITE, grey
    for depth in (1, 2, 4, 8):
        palette = bytes((200, 0, 0, 0, 0, 200))
        yield f"palette {depth}", png(depth, 3, [0], [1], PLTE=palette), (200, 0, 0), (0, 0, 200)
        yield (
            f"palette {depth} clear",
            png(depth, 3, [0], [1], PLTE=palette, tRNS=b"\0\x80"),
            WHITE,
            (127, 127, 227),
        )
    for depth, one in ((8, 1), (16, 257)):
        red, nearly = [200 * one, 0, 0], [200 * one + 1, 0, 0]
        yield f"colour {depth}", png(depth, 2, red, [0, 90 * one, 0]), (200, 0, 0), (0, 90, 0)
        yield f"colour {depth} keyed", png(depth, 2, red, nearly, tRNS=key(*red)), WHITE, (200, 0, 0)
        yield f"grey and alpha {depth}", png(depth, 4, [85 * one, 255 * one], [0, 0]), (85, 85, 85), WHITE
        yield f"colour and alpha {depth}", png(depth, 6, [*red, 255 * one], [*red, 0]), (200, 0, 0), WHITE


@pytest.mark.parametrize(
    ("content", "left", "right"), [pytest.param(*kind[1:], id=kind[0]) for kind in kinds()]
)
def test_a_png_of_any_colour_type_and_depth(tmp_path, content, left, right):
    (tmp_path / "a.png").write_bytes(content)
    assert printed(tmp_path / "a.png", (0.2, 0.5), (0.8, 0.5)) == [left, right]


def test_sixteen_bits_inside_an_svg(tmp_path):
    url = "data:image/png;base64," + base64.b64encode(png(16, 0, [0], [85 * 257])).decode()
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><image href="{url}"/></svg>'
    assert printed(write(tmp_path / "a.svg", svg), (0.8, 0.5)) == [(85, 85, 85)]


def exif(orientation, *more):
    entries = [struct.pack(">HHIHH", 0x0112, 3, 1, orientation, 0), *more]
    return b"Exif\0\0MM\0*\0\0\0\x08" + struct.pack(">H", len(entries)) + b"".join(entries) + bytes(4)


# Where EXIF puts the first pixel of the first row.
CORNERS = {1: (0, 0), 2: (1, 0), 3: (1, 1), 4: (0, 1), 5: (0, 0), 6: (1, 0), 7: (1, 1), 8: (0, 1)}
RESOLUTION_AS_TEXT = struct.pack(">HHI4s", 0x011A, 2, 4, b"abc")


@pytest.mark.parametrize(
    ("format", "data", "corner"),
    [
        *(("JPEG", exif(orientation), corner) for orientation, corner in CORNERS.items()),
        ("PNG", exif(6), (1, 0)),
        ("JPEG", exif(6, RESOLUTION_AS_TEXT), (1, 0)),
        ("JPEG", b"Exif\0\0damaged", (0, 0)),
        ("PNG", b"Exif\0\0damaged", (0, 0)),
    ],
)
def test_a_photograph_stands_upright(tmp_path, format, data, corner):
    image = Image.new("L", (64, 32), 200)
    image.paste(0, (0, 0, 32, 16))
    image.save(tmp_path / "a", format, exif=data)
    x, y = (0.2 + 0.6 * each for each in corner)
    assert printed(tmp_path / "a", (x, y), (1 - x, y), (x, 1 - y)) == [(0, 0, 0), (200,) * 3, (200,) * 3]


@pytest.mark.slow
def test_sixteen_bits_as_logo_and_picture_come_back_as_they_were(run, folder):
    (folder / "a.png").write_bytes(content := png(16, 0, [0], [85 * 257]))
    brand = write("brand.yaml", "logo: a.png")
    done = run("build", write("a.yaml", beam() | {"pictures": ["a.png"]}), "--brand", brand)
    assert (done.status, done.err) == (0, "")
    assert run("verify", "output", "--extract", "back").status == 0
    assert (folder / "back/a.png").read_bytes() == content
    assert run("build", "back/a.yaml", "--brand", brand, "--out", "again").status == 0
    assert (folder / "again/a.en.pdf").read_bytes() == (folder / "output/a.en.pdf").read_bytes()


@pytest.mark.slow
def test_a_picture_that_now_prints_right_is_no_change_to_a_stored_approved_sheet(run, folder):
    stored = folder / "output" / "format-2-sixteen-bits.en.pdf"
    stored.parent.mkdir()
    stored.write_bytes((FIXTURES / stored.name).read_bytes())
    assert run("verify", stored, "--extract", "back").status == 0
    assert Image.open(io.BytesIO((folder / "back/scan.png").read_bytes())).mode == "I;16"
    assert run("build", "back/format-2-sixteen-bits.yaml").status == 0
