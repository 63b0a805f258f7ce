"""Spreadsheets as people keep them: nothing in a cell is silently read as another number."""

import csv
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from support import in_new_process, write

from hepco_calc.reading.tables.cell_format import shown_number

HEADINGS = ["name", "product", "beam.span", "beam.load"]


def built(run, table):
    done = run("build", table, "--format", "html", "--summary", "register.csv")
    return done, list(
        csv.DictReader(Path("register.csv").read_text(encoding="utf-8-sig").splitlines(keepends=True))
    )


def loads(rows):
    return [float(row["beam.load (N)"]) / 9.81 if row["beam.load (N)"] else row["verdict"] for row in rows]


def workbook(*rows, edit=lambda xml: xml, font=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if font:
        book.active["D2"].font = font
    book.save("plain.xlsx")
    with zipfile.ZipFile("plain.xlsx") as plain, zipfile.ZipFile("axes.xlsx", "w") as edited:
        for name in plain.namelist():
            edited.writestr(name, edit(plain.read(name).decode()))
    return "axes.xlsx"


@pytest.mark.parametrize(
    ("stored", "flagged", "load", "warned"),
    [(0, True, "error", False), (40, True, 40, True), (40, False, 40, False), (0, False, 0, False)],
)
def test_a_formula_that_was_never_calculated(run, stored, flagged, load, warned):
    def edit(xml):
        xml = re.sub(r"</f><v ?/>|</f><v></v>", f"</f><v>{stored}</v>", xml)
        return xml if flagged else xml.replace('fullCalcOnLoad="1"', "")

    _, rows = built(
        run, workbook([*HEADINGS[:3], "beam.load (kg)"], ["a", "HB25", "2 m", "=4*10"], edit=edit)
    )
    assert loads(rows) == [load if load == "error" else pytest.approx(load)]
    assert ("not recalculated" in rows[0]["warnings"]) is warned


def test_an_empty_load_among_filled_ones_warns_on_page_one(run):
    text = "name,product,beam.span,beam.load,life.mass,find\na,HB25,2 m,40 kg,,\nb,HB25,2 m,,,\nc,SBD20-80,,,5 kg,\nd,HB25,2 m,,,load\n"
    _, rows = built(run, write("axes.csv", text))
    assert ["beam.load is empty" in row["warnings"] for row in rows] == [False, True, False, False]
    assert "beam.load is empty" in Path("output/b.en.html").read_text(encoding="utf-8").partition("<h2>")[0]


def styled(text, **font):
    return TextBlock(InlineFont(**font), text)


@pytest.mark.parametrize(
    ("parts", "load"),
    [
        (["10", styled("3", vertAlign="superscript"), " kg"], 1000),
        ([styled("40", strike=True), " 400 kg"], 400),
        (["4", styled("5", strike=True), "00 kg"], "error"),
        (["40", styled("1", vertAlign="subscript"), " kg"], "error"),
        (["40", styled("1", vertAlign="superscript"), " kg"], "error"),
        ([styled("40", b=True), "0 kg"], 400),
    ],
)
def test_formatted_parts_of_a_cell(run, parts, load):
    _, rows = built(run, workbook(HEADINGS, ["a", "HB25", "2 m", CellRichText(parts)]))
    assert loads(rows) == [load if load == "error" else pytest.approx(load)]


def test_a_struck_out_cell_is_refused(run):
    done, _ = built(run, workbook(HEADINGS, ["a", "HB25", "2 m", "40 kg"], font=Font(strike=True)))
    assert "struck out" in done.err


@pytest.mark.parametrize(
    ("value", "layout", "shown"),
    [
        (800, '[<10]0.0" m";0" mm"', "800 mm"), (2, '[<10]0.0" m";0" mm"', "2.0 m"), (5, '0" a;b"', "5 a;b"),
        (50, '[>=1000]0" N";[>=100]0" daN";0" kg"', "50 kg"), (50, '[>100]0" N"', "50"),
    ],
)  # fmt: skip
def test_a_format_with_conditions(value, layout, shown):
    assert shown_number(value, layout) == shown


def test_a_line_break_in_a_cell(run):
    built(run, workbook([*HEADINGS, "title"], ["a", "HB25", "2 m", "1 kg", "Infeed_x000D_\naxis"]))
    assert "Infeed<br>axis" in Path("output/a.en.html").read_text(encoding="utf-8")


ORDINARY = "name;product;beam.span;beam.load;Remarks;Art.nr;Price (EUR)\n;;m;[kg];;;\na;HB25;2;40;check;7;9\nb;HB25;3;60;#N/A;8;9\nTotal;;5;100;;;18\n"


def test_remarks_units_and_totals_are_named_once_and_again_when_nothing_changed(run):
    for _ in ("built", "unchanged"):
        done, rows = built(run, write("axes.csv", ORDINARY))
        assert (done.status, loads(rows)) == (0, pytest.approx([40, 60]))
        assert [
            done.err.count(words)
            for words in ('"Remarks"', "row 2 is read as the units", "row 5 is passed over")
        ] == [1] * 3


@pytest.mark.parametrize("heading", ["beam.laod", "baem.load", "load", "beam load", "Loads", "prodcut"])
def test_a_near_miss_of_a_key_is_an_error_once(run, heading):
    done, rows = built(run, write("axes.csv", ORDINARY.replace("beam.load", heading)))
    assert (done.status, loads(rows)) == (2, ["error"] * 2)
    assert done.err.count("axes.csv: row 1, column D") == 1


def test_a_load_under_an_unknown_heading_warns_on_the_sheet(run):
    _, rows = built(run, write("axes.csv", "name,product,beam.span,Gewicht (kg)\na,HB25,2 m,400\n"))
    assert "Gewicht = 400" in rows[0]["warnings"]


@pytest.mark.parametrize(
    ("other", "load"), [("2.5", 4000), ("1,234.5", 4000), ("2,5", 4), ("500", "error"), ("2.500", "error")]
)
def test_other_cells_of_a_column_settle_its_notation(run, other, load):
    _, rows = built(
        run,
        write("axes.csv", f"name;product;beam.span;beam.load (kg)\na;HB25;2 m;4,000\nb;HB25;2 m;{other}\n"),
    )
    assert loads(rows)[0] == (load if load == "error" else pytest.approx(load))


@pytest.mark.parametrize(
    ("name", "file"), [("X/Y axis", "X-Y axis"), ("../up", "up"), ("C:\\x", "C-x"), ("nul", "_nul")]
)
def test_a_name_gives_a_safe_file_and_the_title_as_typed(run, name, file):
    built(run, write("axes.csv", f"name,product,beam.span\n{name},HB25,2 m\n"))
    assert f"<title>{name}</title>" in Path(f"output/{file}.en.html").read_text(encoding="utf-8")


@pytest.mark.slow
def test_an_accent_where_file_names_are_ascii(folder):
    table = write("axes.csv", "name,product,beam.span\ncafé,HB25,2 m\n")
    done = in_new_process(
        "build", table, "--format", "html", LC_ALL="C", PYTHONUTF8="0", PYTHONCOERCECLOCALE="0"
    )
    assert (done.status, done.err) == (0, "")
    assert "<title>café</title>" in next((folder / "output").glob("caf*.html")).read_text(encoding="utf-8")
