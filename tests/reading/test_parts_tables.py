"""Motors and gearboxes in tables, as makers print them and as Excel copies them. Every figure is made up."""

import csv
import io
import random
from pathlib import Path

import openpyxl
import pytest
import yaml
from support import BEAM, CASES, json_of, refusal, solved, write

from hepco_calc.case.catalogues import MODELS, read_entries
from hepco_calc.engine.units import Quantity
from hepco_calc.errors import InputError
from hepco_calc.reading import yaml_edit
from hepco_calc.reading.tables.headings import heading_of
from hepco_calc.workbench.form import fields_of
from hepco_calc.workbench.pasting import with_rows
from hepco_calc.workbench.wording import texts

UNITS = {"inertia": "kg·cm²", "rated_torque": "N·m", "peak_torque": "N·m", "max_speed": "rpm", "mass": "kg", "mass_with_brake": "kg", "brake_torque": "N·m", "ratio": "", "efficiency": "%"}  # fmt: skip
MOTORS = {
    "M400": {"inertia": 1.59, "rated_torque": 1.27, "max_speed": 6000, "mass": 1.1},
    "M400+": {"inertia": 2.125, "rated_torque": 2.4, "max_speed": 5000, "mass": 2.2, "brake_torque": 2.5},
    "M 750": {"inertia": 3.4, "rated_torque": 4.775, "max_speed": 4500, "mass": 3},
}
TABLES = {
    "en": [
        ["Model", "Rotor moment of inertia\n[×10-4 kg·m2]", "Rated torque*1 (N●m)", "Maximum speed (r/min)", "Weight (approx.) [kg]", "Brake holding torque [N·m]", "Rated current (mA)"],
        ["M400", "1.59", "1.27", "6,000", "1.1", "-", "400"],
        ["M400+", "2.125", "2.4", "5,000.0", "2.2", "2.5", "750"],
        ["M 750", "3.4", "4.775", "4500", "3", "N/A", "1500"],
    ],
    "nl": [
        ["Type", "Massatraagheid J\n(kgcm²)", "Nominaal koppel in Nm", "Max. toerental [tpm]", "Gewicht (kg)", "Remkoppel (Nm)", "Opmerking"],
        ["M400", "1,59", "1,27", "6000", "1,1", "n.v.t.", 'met "snelle"\nlevering'],
        ["M400+", "2,125", "2,4", "5000", "2,2", "2,5", ""],
        ["M 750", "3,4", "4,775", "4500", "3", "–", "a;b"],
    ],
    "fr": [
        ["Référence", "Moment d'inertie", "Couple nominal", "Vitesse maximale", "Poids", "Couple du frein", "Tension"],
        ["Unité", "kg·m² × 10⁻⁴", "N.m", "tr/min", "kg", "Nm", "V"],
        ["M400", "1,59", "1,27", "6\u202f000", "1,1", "—", "400"],
        ["M400+", "2,125", "2,4", "5\u00a0000", "2,2", "2,5", "400"],
        ["M 750", "3,4", "4,775", "4 500", "3", "néant", "400"],
    ],
}  # fmt: skip


def as_excel_writes(rows, delimiter):
    """CRLF after each row, and quotes around a cell with a line break, a quote or the delimiter."""
    csv.writer(text := io.StringIO(), delimiter=delimiter, lineterminator="\r\n").writerows(rows)
    return text.getvalue()


def pasted(rows, text="source: Made up\n", source="", kind=""):
    return write("pasted.yaml", with_rows(text, "pasted.yaml", kind, rows, source)[0])


def stored(rows, way):
    if way == "pasted":
        return pasted(as_excel_writes(rows, "\t"))
    if way == "xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        book.save("parts.xlsx")
        return Path("parts.xlsx")
    Path("parts.csv").write_bytes(as_excel_writes(rows, way).encode("utf-8-sig"))
    return Path("parts.csv")


def figures(path, kind="motors"):
    return {
        name: {
            key: pytest.approx(value.to(UNITS[key]).number)
            for key, value in entry
            if isinstance(value, Quantity)
        }
        for name, entry in read_entries([path]).complete().own[kind].items()
    }


def faults(rows, way):
    with pytest.raises(InputError) as raised:
        figures(stored(rows, way))
    return [str(fault) for fault in raised.value.faults]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


WAYS = ["pasted", "xlsx", ",", ";"]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("layout", [list, turned])
@pytest.mark.parametrize("language", TABLES)
def test_a_makers_table_reads_the_same_however_it_comes(folder, language, layout, way):
    assert figures(stored([["Servo motors, 400 V"], [], *layout(TABLES[language])], way)) == MOTORS


@pytest.mark.parametrize("way", WAYS)
def test_the_kind_follows_from_the_headings(folder, way):
    rows = [["", "G3", "G10"], ["Overbrenging i", "3", "10:1"], ["Rendement %", "97", "94"], ["Max. uitgangskoppel T2max [Nm]", "44", "24"]]  # fmt: skip
    assert figures(stored(rows, way), "gearboxes") == {
        "G3": {"ratio": 3, "efficiency": 97, "peak_torque": 44},
        "G10": {"ratio": 10, "efficiency": 94, "peak_torque": 24},
    }


@pytest.mark.parametrize(
    "unit",
    [
        "[×10-4 kg·m2]",
        "(10^-4 kg m²)",
        "(x10⁻⁴ kgm²)",
        "[kg·m² ×10-4]",
        "×10-4 [kg·m2]",
        "(1e-4 kg.m^2)",
        "kgcm2",
        "(10³ g·cm²)",
    ],
)
def test_a_scaled_unit(folder, unit):
    assert figures(stored([["Name", f"Inertia {unit}"], ["M", "1.59"]], "pasted")) == {"M": {"inertia": 1.59}}


def test_a_typed_figure_takes_the_same_spellings(folder):
    typed = "source: Made up\nmotors:\n  M: {inertia: 1.59 ×10-4 kg·m2, rated_torque: 2 N●m, max_speed: 6000 tpm}\n"
    assert figures(write("a.yaml", typed)) == {"M": {"inertia": 1.59, "rated_torque": 2, "max_speed": 6000}}


@pytest.mark.parametrize(
    "heading", ["Mass with encoder (kg)", "Weight (with fan) [kg]", "Holding torque (Nm)", "Max. current (A)"]
)
def test_another_figure_is_not_taken_for_a_known_one(folder, heading):
    path = stored([["Name", "Rated torque (Nm)", heading], ["M", "2", "9"]], ",")
    assert figures(path) == {"M": {"rated_torque": 2}}
    assert f'row 1, column C: "{heading}" is no key' in str(read_entries([path]).notices[0])


@pytest.mark.parametrize("heading", ["Mass with brake (kg)", "Weight (with brake) [kg]"])
def test_the_mass_with_a_brake_is_a_figure_of_its_own(folder, heading):
    path = stored([["Name", "Rated torque (Nm)", heading], ["M", "2", "9"]], ",")
    assert figures(path) == {"M": {"rated_torque": 2, "mass_with_brake": 9}}


@pytest.mark.parametrize(
    ("heading", "cell", "price"),
    [
        ("Prijs (€)", "1.250,50", "1250.50 EUR"),
        ("Price", "£ 420", "420 GBP"),
        ("price", "420", None),
        ("Price", "see the quotation", None),
    ],
)
def test_a_price_is_read_with_its_currency_and_is_otherwise_a_remark(folder, heading, cell, price):
    path = stored([["Name", "Rated torque (Nm)", heading], ["M", "2", cell]], ";")
    found = read_entries([path]).complete().own["motors"]["M"].price
    assert (found and str(found)) == price


def test_a_workbook_headed_by_keys_keeps_its_remarks(folder):
    rows = [["name", "rated_torque (Nm)", "mass (kg)", "Weight", "Highest speed"], ["M", 2, 3, "heavy", 9]]
    assert figures(stored(rows, "xlsx")) == {"M": {"rated_torque": 2, "mass": 3}}


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(("layout", "place"), [(list, "row 3, column B"), (turned, "column C, row 2")])
@pytest.mark.parametrize("unit", ["kg·cm²", "10-4 kg·m²"])
def test_an_ambiguous_cell_is_named(folder, way, layout, place, unit):
    (fault,) = faults(
        layout([["Name", f"Inertia ({unit})", "Mass (kg)"], ["A", "2", "1"], ["B", "2,125", "1"]]), way
    )
    assert place in fault and "ambiguous" in fault


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Inertia", ["row 2, column B", "no unit", "7 more"]),
        ("Inertai (kg·cm²)", ["row 1, column B", "Did you mean inertia"]),
    ],
)
def test_a_fault_of_a_column_is_told_once(folder, way, heading, words):
    (fault,) = faults([["Name", heading, "Mass (kg)"], *([f"M{n}", f"1.{n}", "2"] for n in range(8))], way)
    assert [each for each in words if each not in fault] == []


@pytest.mark.parametrize("decimal", ["", "decimal: comma\n", "decimal: point\n"])
def test_a_pasted_number_keeps_its_size_under_any_decimal_key(folder, decimal):
    assert figures(pasted(as_excel_writes(TABLES["nl"], "\t"), f"source: Made up\n{decimal}")) == MOTORS


def test_the_catalogues_decimal_key_settles_a_pasted_column(folder):
    path = pasted("Naam\tPoeliediameter (mm)\nSBD30-100\t63,662\n", "source: Made up\ndecimal: comma\n")
    assert str(read_entries([path]).sound["products"]["SBD30-100"].drive.pulley_diameter) == "63.662 mm"


def test_two_rows_of_one_name_are_a_question(folder):
    (fault,) = faults([["Name", "Mass (kg)"], ["M1", "1"], ["M2", "2"], ["m-1", "3"]], "pasted")
    assert fault.startswith('row 4: "m-1" is also in row 2. Which of the two')


def test_each_figure_keeps_its_source(run):
    text = (
        "source: Old sheet\nproducts:\n  SBD30-100:\n    max_speed: 4 m/s  # ours\n    drive: {drag: 20 N}\n"
    )
    text = pasted("Name\tPulley diameter (mm)\tDrag (N)\nSBD30-100\t64\t30\n", text, "New mail").read_text()
    path = pasted("Name\tDrag (N)\nSBD30-100\t35\n", text, "Test report")
    assert "# ours" in path.read_text()
    case = yaml.safe_load((CASES / "enquiry.yaml").read_text()) | {"catalogue": str(path), "drive": None}
    givens = solved(write("a.yaml", case | {"find": "supports", "product": "SBD30-100"})).sheet.givens
    sources = [givens[id].source for id in ("product.max_speed", "drive.pulley_diameter", "drive.drag")]
    assert sources == ["Old sheet", "New mail", "Test report"]


def test_the_catalogue_is_not_read_again_for_each_row(folder, monkeypatch):
    parse, texts_read = yaml_edit.parse_with_spans, []
    monkeypatch.setattr(
        yaml_edit, "parse_with_spans", lambda text, file: texts_read.append(text) or parse(text, file)
    )
    text = "source: Made up\nmotors:\n" + "".join(f"  M{n}: {{mass: 1 kg}}\n" for n in range(150))
    rows = "Name\tRated torque (Nm)\n" + "".join(f"M{n}\t{n + 1}\n" for n in range(300))
    found = figures(pasted(rows, text))
    assert (found["M7"], found["M299"], len(texts_read)) == (
        {"mass": 1, "rated_torque": 8},
        {"rated_torque": 300},
        2,
    )


@pytest.mark.parametrize("flow", [False, True, None])
def test_many_values_are_merged_in_any_style(flow):
    draw = random.Random(1)

    def tree(depth):
        keys = draw.sample("abcde", draw.randint(1, 4))
        return {key: tree(depth - 1) if depth and key < "d" else f"{draw.randint(1, 9)} mm" for key in keys}

    def merged(old, new):
        return old | {
            key: merged(old.get(key, {}), value) if isinstance(value, dict) else value
            for key, value in new.items()
        }

    for _ in range(60):
        old, new = tree(2), tree(2)
        edit = yaml_edit.YamlText(yaml.safe_dump(old, default_flow_style=flow, sort_keys=False))
        edit.merge(new)
        assert yaml.safe_load(edit.text) == merged(old, new)


def labelled_keys(fields, above=""):
    for field in fields:
        if field["kind"] == "group":
            yield from labelled_keys(field["fields"], f"{field['key']}.")
        elif field["kind"] == "value" and field["key"] != "name":
            for own in (each["fields"] for each in texts().values()):
                label = own.get(f"{field['model']}.{field['key']}") or own[field["key"]]
                yield label[0] if isinstance(label, list) else label, above + field["key"]


@pytest.mark.parametrize("kind", MODELS)
def test_every_key_and_every_label_of_the_page_is_a_heading(kind):
    for label, key in labelled_keys(fields_of(MODELS[kind])):
        assert [heading_of(f"{each} (mm)", kind)[:2] for each in (label, key)] == [(key, "mm")] * 2, label


def test_a_folder_is_built_without_its_csv_catalogue(run):
    stored(TABLES["nl"], ";")
    write("a.yaml", BEAM + "catalogue: parts.csv\n")
    done = run("build", ".", "--format", "html")
    assert (done.status, "1 file written" in done.out) == (0, True)
    assert "M400+" in run("products", "--catalogue", "parts.csv").out


ENQUIRY = yaml.safe_load((CASES / "enquiry.yaml").read_text(encoding="utf-8")) | {"catalogue": "own.yaml"}


def test_a_plus_makes_another_motor(folder):
    write(
        "own.yaml",
        {
            "source": "Made up",
            "motors": {"M400": {"rated_torque": "1 Nm"}, "M400+": {"rated_torque": "2 Nm"}},
        },
    )
    for name, torque in (("m 400", 1), ("M400 +", 2)):
        case = ENQUIRY | {
            "rules": {"reserve": "0 %"},
            "find": "supports",
            "product": "SBD30-100",
            "drive": {"pulley_diameter": "64 mm", "motor": name},
        }
        assert (
            next(each for each in solved(case).sheet.checks if each.id == "drive.torque_rms").limit.number
            == torque
        )
    assert "not in the catalogue" in refusal(case | {"drive": {"motor": "SGM7J-04A+"}})


def test_an_unfinished_entry_troubles_only_the_cases_that_use_it(run):
    write(
        "own.yaml",
        "source: Made up\ngearboxes:\n  G5: {efficiency: 95 %}\nproducts:\n  HB25: {max_speed: 4}\n",
    )
    assert json_of(ENQUIRY) == json_of(ENQUIRY | {"catalogue": None})
    assert '"G5" is not tried' in run("solve", write("a.yaml", ENQUIRY)).err
    assert "own.yaml:3: gearboxes.G5: It has no ratio" in refusal(ENQUIRY | {"drive": {"gearbox": "g5"}})
    # Left out, its limit would no longer be checked.
    for product in ("HB25", "HDS2"):
        assert "own.yaml:5: products.HB25.max_speed" in refusal(ENQUIRY | {"product": product})
    assert run("products", "--catalogue", "own.yaml").status == 2
