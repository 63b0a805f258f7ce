import datetime
import itertools
import re
from dataclasses import replace
from pathlib import Path

import pytest
from awkward_cases import AWKWARD
from enquiries import with_drive
from gantries import gantry, there_and_back
from short_cases import GIVEN, changed
from stepped_axis import random_axis
from support import CASES, FIXTURES, LANGUAGES, REPORTS, ROOT, beam, solved, steps, write
from telling_cases import AXIS, DOUBTFUL, EVERY_RESULT, OF_DOUBTFUL_PARTS, TABLE, TELLING
from what_if_cases import OWN_PRODUCTS, PRODUCT_SHEETS, WHAT_IFS

from hepco_calc.case.sources import find_sources
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.document.json_view import as_json
from hepco_calc.document.terminal import calculation_lines
from hepco_calc.engine.message import say
from hepco_calc.engine.numbers import Value
from hepco_calc.publishing import papers
from hepco_calc.publishing.comparing import compared
from hepco_calc.publishing.preparation import publication_of, sheet_publication
from hepco_calc.register.entry import Entry
from hepco_calc.register.files import register_file
from hepco_calc.register.register import Register
from hepco_calc.typesetting.language import PLACEHOLDER, load_language, shipped_texts
from hepco_calc.workbench.change_note import change_note

ENGLISH = shipped_texts("en")
OTHERS = sorted({path.stem for path in (ROOT / "templates" / "lang").glob("*.yaml")} - {"en"})


@pytest.mark.parametrize("code", OTHERS)
def test_same_keys_placeholders_and_symbols(code):
    texts = shipped_texts(code)
    assert texts.keys() == ENGLISH.keys()
    for key, text in texts.items():
        for pattern in (PLACEHOLDER, r"\$\w+\$"):
            assert set(re.findall(pattern, text)) == set(re.findall(pattern, ENGLISH[key])), key


@pytest.mark.parametrize("code", OTHERS)
def test_no_sentence_is_left_in_english(code):
    same = [
        key
        for key, text in shipped_texts(code).items()
        if text == ENGLISH[key] and len(re.findall(r"(?<!{)\b\w{3,}", text)) > 2
    ]
    assert all(key.startswith("source.") and "Calculations" in ENGLISH[key] for key in same)


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_figure_is_typed_into_a_translation(code):
    for key, text in shipped_texts(code).items():
        assert key == "format.first_of_month" or not re.search(
            r"[0-9]", re.sub(r"\$\w+\$|L10|HDS2|SBD 03|No\. 2", "", text)
        ), key


class Watched(dict):
    def __init__(self, texts):
        super().__init__(texts)
        self.used = set()

    def __getitem__(self, key):
        self.used.add(key)
        return super().__getitem__(key)


def set_the_papers(monkeypatch, language):
    monkeypatch.setattr(Typesetter, "language", lambda *_: language)
    monkeypatch.setattr(papers, "write_pdf", lambda *_: (b"", []))
    changed_since = Entry(damage=["Edited."], kind="sheet", change="Longer")
    for entries in ({}, {Path("a.pdf"): changed_since}):
        register_file(Path("a.pdf"), Register.of(Path(), entries, bool(entries)), "project", Brand(), "en")
    many = changed(GIVEN, {"axis.masses": {f"m{n}": "1 kg" for n in range(20)}})
    old, new = (compared(Path(), sheet_publication(solved(case))) for case in (GIVEN, many))
    for other in (old, new):
        change_note(old, other, Brand(), "en")


@pytest.mark.slow
def test_every_key_is_used_and_none_is_missing(folder, monkeypatch):
    """A missing key raises KeyError as the documents are set."""
    typesetter = Typesetter(Brand(logo="data:image/png;base64,"))
    language = typesetter.language("en")
    language.texts = watched = Watched(language.texts)
    for name, case in (AWKWARD | TELLING | OF_DOUBTFUL_PARTS | WHAT_IFS | PRODUCT_SHEETS).items():
        write(f"cases/{name}.yaml", case)
    write("cases/own-products.yaml", OWN_PRODUCTS)
    write("doubtful.yaml", DOUBTFUL)
    write("cases/a.svg", "<svg/>")
    write("cases/pictured.yaml", beam() | {"pictures": ["a.svg"]})
    write("cases/many-inputs.yaml", steps("a1", {f"a{n}": "1 m" for n in range(30)}))
    masses = {name: {"mass": "1 kg", "z": "9 mm"} for name in "abcde"}
    write(
        "cases/many-masses.yaml",
        {
            "product": "SBD30-100",
            "axis": {"masses": masses, "cycle": [{"move": f"{way} m", "time": "2 s"} for way in (1, -1)]},
        },
    )
    write("own.yaml", {"source": "Made up", "products": {"SBD30-100": {"dead_length": "500 mm"}}})
    supported = AXIS | {"masses": {"a": "20 kg"}, "supports": ["0.2 m", "1.3 m"]}
    write(
        "cases/no-length.yaml",
        {"catalogue": "../own.yaml", "find": "product", "product": "SBD", "axis": supported},
    )
    write("cases/z-at-rest.yaml", gantry(cycle=there_and_back(x=1), z={"product": "SBD20-80"}))
    write("table.csv", TABLE)
    write("failing.yaml", {"cases": ["cases/long-texts.yaml"]})
    write("unchecked.yaml", {"cases": ["cases/short.yaml"], "document": {"approved_by": "Quality"}})
    for source in find_sources([CASES, REPORTS, folder]):
        publication = publication_of(source)
        typesetter.set(publication, "en")
        if publication.kind == "sheet":
            typesetter.set(replace(publication, brief=True), "en")
        for member in publication.members[:1]:
            as_json(member.calculation, language)
            list(calculation_lines(member.calculation, language))
    # A formula may use any result, and the sheet then names it.
    whole = {
        "product": {"base": "SBD30-100", "y_vertical": "5 cm", "allowable_stress": "90 MPa"},
        "beam": {"span": "2 m"},
    }
    whole["life"] = {"mass": "9 kg", "motion": {"speed": "1 m/s"}, "duty": "9 %", "hours_per_week": 9}
    for case in (whole, random_axis(2), *EVERY_RESULT):
        own = [{"name": f"r{n}", "formula": id} for n, id in enumerate(solved(case).results)]
        typesetter.set(sheet_publication(solved(case | {"steps": own})), "en")
    older = Typesetter(Brand(templates=FIXTURES / "templates-0da0b84"))  # a brand may have copied those
    older.languages["en"] = language
    failing = with_drive(motor="SGM7J-A5A") | {"find": ["supports", "drive"], "product": "SBD30-100"}
    for case, brief in itertools.product(
        (CASES / "enquiry.yaml", failing, beam(max_deflection="9 mm") | {"notes": "A note"}), (False, True)
    ):
        older.set(replace(sheet_publication(solved(case)), brief=brief), "en")
    set_the_papers(monkeypatch, language)
    for unit in ("day", "week", "month", "year"):
        language.text([Value(1, unit, exact=True), Value(2, unit, exact=True)])
    elsewhere = "note.table.stale page.editable page.editable_notice buy.two_carriages"  # in a workbook, Word and diff
    # The code can name these figures as lacking a limit, but checks them only where they have one.
    elsewhere += " topic.motor.brake_energy topic.motor.gearbox_speed_mean topic.motor.torque_holding"
    elsewhere += (
        " topic.motor.holding_share"  # in the warning about a counterbalance, where the rules limit it
    )
    elsewhere += " result.axis.payload result.gantry.payload"  # where a formula uses one
    elsewhere += " buy.motor"  # in the summary of a build, for a motor without a name
    unused = ENGLISH.keys() - watched.used
    assert " ".join(sorted(unused ^ set(elsewhere.split()))) == ""


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("en", "0.65 mm, 1.5 years, 6.6 years, 18 690 km/week and 1 December 2026"),
        ("nl", "0,65 mm, 1,5 jaar, 6,6 jaar, 18 690 km/week en 1 december 2026"),
        ("fr", "0,65 mm, 1,5 an, 6,6 ans, 18 690 km/semaine et 1er décembre 2026"),
    ],
)
def test_numbers_units_and_dates(code, expected):
    amounts = [(0.65, "mm"), (1.5, "year"), (6.6, "year"), (18690, "km/week")]
    text = load_language(code).text(
        [*(Value(*amount, exact=True) for amount in amounts), datetime.date(2026, 12, 1)]
    )
    assert " ".join(text.split()) == expected


def test_french_spacing_and_apostrophes():
    french = load_language("fr")
    for key, raw in french.texts.items():
        text = french.text(say(key, **dict.fromkeys(PLACEHOLDER.findall(raw), "x")))
        assert not re.search("'|[^\u00a0\u202f][:;!?»]|«[^\u00a0]", text), key
