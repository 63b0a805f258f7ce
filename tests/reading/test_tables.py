import csv
import datetime

import openpyxl
import pytest
from support import write

from hepco_calc.case.loading import case_from
from hepco_calc.case.sources import read_rows
from hepco_calc.reading.tables.cell_format import shown_number

CLEAN = "name,product,beam.span,beam.load\nas é,SBD30-100,2000 mm,100 kg\n"


def register(run, table, status=0):
    done = run("build", table, "--format", "html", "--summary", "register.csv")
    assert done.status == status, done.err
    with open("register.csv", encoding="utf-8-sig", newline="") as file:  # noqa: PTH123
        return list(csv.DictReader(file))


def workbook(rows, formats=None, merged=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cell, layout in (formats or {}).items():
        book.active[cell].number_format = layout
    if merged:
        book.active.merge_cells(merged)
    book.save("axes.xlsx")
    return "axes.xlsx"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        "Offerte 12, assen;;;\r\n\r\nName;Product;Beam.Span (m);beam.load [kg];notes\r\n;;;;\r\nas é;sbd 30-100;2,0;100;\r\n",
        "sep=;\nname;product;beam.span (mm);beam.load\nas é;SBD30-100;2 m;0,1 t\n",
        CLEAN.replace(",", "\t"),
        '"product", "beam.load.tool (kg)", "beam.load.part", "name", "beam.span (m)"\nSBD30-100,"39,5",60.5 kg,as é,2\n',
    ],
)
def test_csv_as_people_save_it(run, folder, text, encoding):
    (folder / "axes.csv").write_bytes(text.encode(encoding))
    (row,) = register(run, "axes.csv")
    assert float(row["beam.deflection (mm)"]) == pytest.approx(1.00400, abs=1e-5)
    assert (row["name"], row["product"], row["verdict"], row["files"]) == (
        "as é",
        "SBD30-100",
        "unchecked",
        "as é.en.html",
    )


def test_workbook_cells_are_read_as_they_show(folder):
    headings = [
        "name",
        "product",
        "life.mass (kg)",
        "life.duty (%)",
        "life.offset.z",
        "document.date",
        "document.number",
        "document.revision",
        "cleanroom",
        "decimal",
    ]
    rows = [
        ["Quotation"],
        [],
        headings,
        [7, "SBD30-100", 1.125, 0.6, 150, datetime.datetime(2026, 2, 3), 42, 1.1, True, "comma"],
        ["b", None, 5, 60],
    ]
    path = workbook(rows, {"D4": "0%", "E4": '0 "mm"', "G4": "0000", "H4": "0.00"}, merged="B4:B5")
    (name, first), (_, second) = ((name, case_from(entry)) for name, entry in read_rows(folder / path))
    assert (name, str(first.life.mass), str(first.life.duty), str(first.life.offset.z)) == (
        "7",
        "1.125 kg",
        "60 %",
        "150 mm",
    )
    assert (first.document.date, first.document.number, first.document.revision) == (
        datetime.date(2026, 2, 3),
        "0042",
        "1.10",
    )
    assert (first.cleanroom, second.product.base, str(second.life.duty)) == (True, "SBD30-100", "60 %")


def test_lists_and_a_product_with_gaps_filled(run):
    headings = "name,product,product.ratings.L1,life.phases.1.L1,life.phases.1.time,life.phases[2].L1 (N),life.phases[2].time"
    (row,) = register(run, write("axes.csv", f"{headings}\na,SBD15-60,10 kN,100 N,1 s,200,1 s\n"))
    assert float(row["life.load_factor"]) == pytest.approx(0.01 * 4.5 ** (1 / 3))


@pytest.mark.parametrize(
    ("row", "place", "words"),
    [
        (["b", "HB25", "2000", "1 kg"], "row 3, column C: beam.span", "no unit"),
        (["b", "HB25", None, "1 kg"], "row 3, column C: beam.span", "missing"),
        (["b", "HB26", "2 m", "1 kg"], "row 3, column B: product", "Did you mean"),
        (["b", "HB25", "2 m", "#REF!"], "row 3, column D", "#REF!"),
        (["b", "HB25", "2 m", "=1+1"], "row 3, column D", "without a saved result"),
        (["b", "HB25", "2 m", "1 kg", "stray"], "row 3, column E", "no heading"),
        ([None, "HB25", "2 m", "1 kg"], "row 3, column A", "name"),
    ],
)
def test_a_bad_row_is_named_and_stops_no_other(run, folder, row, place, words):
    good = ["HB25", "2 m", "1 kg"]
    rows = register(
        run,
        workbook([["name", "product", "beam.span", "beam.load"], ["a", *good], row, ["c", *good]]),
        status=2,
    )
    assert [each["verdict"] for each in rows] == ["pass", "error", "pass"]
    assert rows[1]["problems"].startswith(f"axes.xlsx: {place}")
    assert words in rows[1]["problems"]
    assert sorted(path.name for path in folder.rglob("*.html")) == ["a.en.html", "c.en.html"]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("a.csv", "product\nHB25\n", '"name"'),
        ("a.csv", "name,beam.span,Beam.Span (m)\n", "repeats column B"),
        ("a.csv", 'name,title\na,"open\n', "quotes"),
        ("a.xlsx", "not a workbook", "cannot be read"),
        ("a.xls", "old", ".xlsx"),
    ],
)
def test_a_bad_table(run, name, text, words):
    done = run("build", write(name, text))
    assert done.status == 2
    assert words in done.err


def test_text_never_becomes_a_formula_in_the_register(run):
    table = write(
        "axes.csv", "name,document.number,document.revision,product,beam.span\n=1+1,@SUM(1),x;-2,HB25,2 m\n"
    )
    (row,) = register(run, table)
    assert (row["name"], row["number"], row["revision"]) == ("'=1+1", "'@SUM(1)", "x;'-2")
    run("build", table, "--format", "html", "--summary", "register.xlsx")
    cells = openpyxl.load_workbook("register.xlsx").active[2]
    assert [(cell.value, cell.data_type) for cell in (cells[0], cells[4])] == [("=1+1", "s"), (2000, "n")]


def test_the_register_never_replaces_a_table_of_cases(run):
    table = write("in/axes.csv", CLEAN)
    assert run("build", "in", "--summary", table).status == 2
    assert table.read_text(encoding="utf-8") == CLEAN


@pytest.mark.parametrize(
    ("value", "layout", "shown"),
    [
        (42, '"CALC-"0000', "CALC-0042"),
        (2026001, "0000\\-000", "2026-001"),
        (2500, "#,##0 [$N]", "2500 N"),
        (1000, '"L/"0', "L/1000"),
        (1.256, "0.0", "1.256"),
        (-5, "0.00_);[Red](0.00)", "-5.00"),
        (3.7e6, "0.00E+00", "3700000"),
        (0.125, "General", "0.125"),
    ],
)
def test_cell_formats(value, layout, shown):
    assert shown_number(value, layout) == shown


def test_a_format_that_shows_thousands_is_refused(run):
    table = workbook([["name", "product", "beam.span"], ["a", "HB25", 2500]], {"C2": '0.0,"m"'})
    assert "plain number format" in register(run, table, status=2)[0]["problems"]


def test_each_row_of_headings_holds_for_the_rows_under_it(run):
    text = "name;product;beam.span (m);beam.load (kg);# price\na;HB25;2;50;9\n\n"
    text += "name;product;beam.span (m);beam.load (N);beam.max_deflection (L/n)\nb;HB25;2;50;1000\n"
    rows = register(run, write("axes.csv", text))
    assert [(row["name"], float(row["beam.load (N)"])) for row in rows] == [("a", 490.5), ("b", 50)]
    assert "2 unchanged" in run("build", ".", "--format", "html").out  # the register is no table of cases


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"name,product,beam.span (m),beam.load (kg),notes\na,HB25,2,5,100,\n", "comma in quotes"),
        (b"name;product;beam.span;title\na;HB25;2 m;#N/B\n", "#N/B"),
        (b"naam;product;beam.span\na;HB25;2 m\n", 'lack "name"'),
        *(
            ("name;product;beam.span\nSociété;HB25;2 m\n".encode(old), "UTF-8")
            for old in ("mac_roman", "cp850")
        ),
    ],
)
def test_a_csv_that_would_be_misread_is_refused(run, folder, content, words):
    (folder / "axes.csv").write_bytes(content)
    done = run("build", "axes.csv")
    assert done.status == 2
    assert words in done.err


def test_a_table_of_cases_with_a_verdict_column_is_no_register(run):
    text = "name,product,beam.span,verdict\na,HB25,2 m,ok\n"
    table = write("axes.csv", text)
    assert "1 file written" in run("build", ".", "--format", "html").out
    assert "not a register" in run("build", ".", "--summary", table).err
    assert table.read_text(encoding="utf-8") == text
