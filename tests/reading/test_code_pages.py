"""A file in another code page is read, or its encoding is named as the doubt."""

from pathlib import Path

import pytest
from support import BEAM

import hepco_calc
from hepco_calc.errors import InputError
from hepco_calc.reading.text_file import decode

OTHERS = {
    "cp1250": "Łódź, Wałęsa, Dvořák, Gdańsk, Poznań, Michał, Petrović, Čech, Jiří, Bucureşti, Śląsk, Żywiec, Dąbrowa, Wrocław, Constanţa, PAŁAC",
    "cp1251": "Северсталь, ООО Завод, Київ, Ян",
    "cp1253": "Αθήνα, ΤΙΤΑΝ ΑΕ",
    "cp1254": "Şişecam, Işık, Doğan, İzmir, Yıldız",
    "gbk": "客户, 上海机械, 李",
}
WESTERN = (
    "Müller & Söhne, Größe, één, créée, «Été», “créé”, çà et là, où, Søren Ærø, São João, Muñoz, più, Guðrún, Ø20, buis Ø½ in é, "
    "5 µm, 2 m/s², kg•cm², N·m, 20 °C, £500, nº 3, 10 m³/h, mm³, ±0,5 mm, Citroën, Hämäläinen, œuvre, ¿Qué?, l’été…, Škoda, "
    "Acme®, 1ª, à 3 ‰, Åsa, façade, ideeën, geëerd, ÉLÉVATEUR, cœur, 3×ø8, È vero, Noël"
)


def table(name, encoding):
    Path("axes.csv").write_bytes(
        f"name;product;beam.span;document.customer\na;HB25;2 m;{name}\n".encode(encoding)
    )
    return "build", "axes.csv", "--format", "html"


@pytest.mark.parametrize(
    ("encoding", "name"), [(e, n) for e, names in OTHERS.items() for n in names.split(", ")]
)
def test_another_code_page_is_refused_with_the_mend(encoding, name):
    with pytest.raises(InputError, match=r"a\.csv.*--encoding"):
        decode(f"name\n{name}\n".encode(encoding), "a.csv")


@pytest.mark.parametrize("words", WESTERN.split(", "))
def test_western_text_is_read(words):
    assert decode(words.encode("cp1252"), "a.csv").text == words


@pytest.mark.parametrize("encoding", OTHERS)
def test_a_named_encoding_is_used(run, encoding):
    name = OTHERS[encoding].split(", ")[0]
    refused = run(*table(name, encoding))
    assert (refused.status, f'gives "{name}"' in refused.err) == (2, True)
    assert run(*table(name, encoding), "--encoding", encoding).status == 0
    assert name in Path("output/a.en.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["Třinec", "Győr", "Plzeň", "Kovač", "Němec"])
def test_a_name_that_could_be_western_is_pointed_out(run, name):
    done = run(*table(name, "cp1250"))
    assert (done.status, f'windows-1250 gives "{name}"' in done.err) == (0, True)


def test_a_named_encoding_serves_a_case_and_leaves_unicode_alone(run):
    for encoding in ("cp1251", "utf-8"):
        Path("a.yaml").write_bytes(f"title: Завод\n{BEAM}".encode(encoding))
        assert run("revise", "a.yaml", "--change", "Новый", "--encoding", "windows-1251").status == 0
        assert "Новый".encode(encoding) in Path("a.yaml").read_bytes()
        assert hepco_calc.load("a.yaml", encoding="windows-1251").title == "Завод"


@pytest.mark.parametrize("name", ["latin-99", "base64", "unicode_escape"])
def test_what_is_no_encoding_is_refused(run, name):
    assert "is not an encoding" in run(*table("a", "ascii"), "--encoding", name).err
