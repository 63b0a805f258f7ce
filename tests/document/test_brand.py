import http.server
import threading

import pytest
from PIL import Image
from support import BEAM, page_texts, reader_of, text_of, write

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 30">{}<rect width="90" height="9"/></svg>'


@pytest.mark.parametrize("logo", ["logo.svg", "logo.png", "logo.jpg"])
@pytest.mark.slow
def test_brand(run, folder, logo):
    write("house/logo.svg", SVG.format(""))
    for raster in ("logo.png", "logo.jpg"):
        Image.new("RGB", (900, 300), "red").save(folder / "house" / raster)
    address = {"en": "Works <1>\nBelgium", "fr": ["Usine 1", "Belgique"]}
    write(
        "house/brand.yaml",
        {"name": "Drives & Co", "logo": logo, "accent": "#fc0", "paper": "letter", "address": address},
    )
    done = run("build", write("a.yaml", BEAM), "--brand", "house/brand.yaml", "--lang", "en,fr")
    assert (done.status, done.err) == (0, "")
    for language, footer in (
        ("en", "Drives & Co · Works <1> · Belgium"),
        ("fr", "Drives & Co · Usine 1 · Belgique"),
    ):
        assert [footer in text for text in page_texts(f"output/a.{language}.pdf")] == [True, True]
    page = reader_of("output/a.en.pdf").pages[0]
    assert (page.mediabox.width, page.mediabox.height) == (612, 792)
    assert b"1 0.8 0 rg" in page.get_contents().get_data()
    assert len(page.images) == (logo != "logo.svg")
    assert not any(
        str(image.get_object().get("/Interpolate")) == "True"
        for image in page["/Resources"]["/XObject"].values()
    )


@pytest.mark.slow
def test_a_made_up_language_and_an_own_template(run):
    write("own/lang/qx.yaml", {"format": {"decimal": "·", "group": "'"}, "heading": {"beam": "Zorbal"}})
    write("own/lang/nl.yaml", {"heading": {"beam": "Ligger"}})
    write("own/brand.css", "h1::after { content: ' by us' }")
    write("brand.yaml", {"templates": "own"})
    done = run("build", write("a.yaml", BEAM), "--brand", "brand.yaml", "--lang", "qx,nl")
    assert done.status == 0
    assert done.err.count("\n") == 1
    assert '"qx" lacks' in done.err
    assert all(words in text_of("output/a.qx.pdf") for words in ("Zorbal", "0·650", "3'700'000", "by us"))
    assert all(words in text_of("output/a.nl.pdf") for words in ("Ligger", "doorbuiging"))
    assert run("verify", "output").status == 0
    assert "no language" in run("build", "a.yaml", "--lang", "qx", "--no-brand").err


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"brand.yaml": "accent: #123456"}, "brand.yaml:1: accent"),
        ({"brand.yaml": 'accent: "red; x: url(y)"'}, "not a colour"),
        ({"brand.yaml": "logo: a.yaml"}, "not a readable SVG, PNG or JPEG"),
        ({"brand.yaml": "logo: gone.png"}, "no such file"),
        (
            {"brand.yaml": "logo: a.svg\npaper: A3", "a.svg": SVG.format('<image href="b.png"/>')},
            "images embedded",
        ),
        ({"brand.yaml": "adress: x"}, "Did you mean address?"),
        (
            {"brand.yaml": "templates: own", "own/lang/en.yaml": "page:\n  revision: Rev {number}"},
            "en.yaml:2",
        ),
        ({"brand.yaml": "templates: own", "own/sheet.html": "\n{% if %}"}, "sheet.html:2"),
        ({"brand.yaml": "templates: own", "own/sheet.html": "{{ show.__globals__['x'] }}"}, "unsafe"),
    ],
)
def test_a_bad_brand_is_refused(run, folder, files, words):
    for name, text in files.items():
        write(name, text)
    done = run("build", write("a.yaml", BEAM), "--brand", "brand.yaml")
    assert done.status == 2
    assert words in done.err
    assert not (folder / "output").exists()


def test_rendering_reaches_no_file_and_no_server(run, folder):
    requests = []

    class Listener(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)

    Image.new("RGB", (9, 9)).save("private.png")
    with http.server.HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        urls = (f"http://127.0.0.1:{server.server_port}/a.png", (folder / "private.png").as_uri())
        write("own/brand.css", "".join(f"h{n} {{ background: url({url}) }}" for n, url in enumerate(urls, 1)))
        done = run("build", write("a.yaml", BEAM), "--brand", write("brand.yaml", "templates: own"))
        server.shutdown()
    assert done.err.count("disallowed protocol") == 2
    assert requests == []
    assert len(reader_of("output/a.en.pdf").pages[0].images) == 0
