"""Values as people type them."""

import codecs
import datetime

import pytest
from support import BEAM, beam, life, notes_of, refusal, results, solved, write

import hepco_calc
from hepco_calc.reading.values import quantities as kinds
from hepco_calc.reading.values.dates import read_date
from hepco_calc.sections.life.inputs.keys import LIFE

READINGS = [
    (
        kinds.OFFSET,
        "mm",
        {"1,5 m": 1500, "1.5m": 1500, "0,150 m": 150, ".5 m": 500, "1.5e3 mm": 1500, "−50 mm": -50},
    ),
    (kinds.LENGTH, "mm", {f"2{space}000 mm": 2000 for space in " \u00a0\u2009\u202f\u2007"}),
    (
        kinds.LENGTH,
        "mm",
        {"2000 MM": 2000, "2000 Mm": 2000, "6 ft 3 in": 1905, "6' 3\"": 1905, "1234.567 mm": 1234.567},
    ),
    (
        kinds.SECOND_MOMENT,
        "mm⁴",
        {"3.700.000 mm4": 3.7e6, "16.9x10^7 mm4": 169e6, "16,9 × 10⁷ mm⁴": 169e6, "120 cm^4": 1.2e6},
    ),
    (
        kinds.FORCE,
        "N",
        {
            "1,234.5 N": 1234.5,
            "1.234,5 N": 1234.5,
            "5 daN": 50,
            "10 kgf": 98.0665,
            "10 lbf": 44.4822162,
            "10 lbs": 44.4822162,
            "2 KN": 2000,
        },
    ),
    (
        kinds.MOMENT,
        "N·m",
        {
            "5 Nm": 5,
            "5 N.m": 5,
            "5 N·m": 5,
            "5 N m": 5,
            "2 kNm": 2000,
            "500 Nmm": 0.5,
            "1 lbf-ft": 1.35581795,
        },
    ),
    (kinds.STRESS, "N/mm²", {"90 N/mm2": 90, "90 mpa": 90, "1000 psi": 6.89475729}),
    (
        kinds.MASS,
        "kg",
        {"100 KG": 100, "100 Kg": 100, "2 t": 2000, "2 tonne": 2000, "100 lbs": 45.359237, "500 g": 0.5},
    ),
    (kinds.SPEED, "m/s", {"30 m/min": 0.5, "2 ms-1": 2, "500 mm/sec": 0.5}),
    (kinds.ACCELERATION, "m/s²", {"2 m/s2": 2, "2 m/s^2": 2, "2 g": 19.62, "2 m·s⁻²": 2}),
    (LIFE, "h", {"40 uur": 40, "5 jaar": 43830, "5 ans": 43830, "2 semaines": 336}),
]


@pytest.mark.parametrize(
    ("kind", "unit", "typed", "meant"),
    [(kind, unit, *pair) for kind, unit, pairs in READINGS for pair in pairs.items()],
)
def test_read_as_meant(kind, unit, typed, meant):
    assert kind.read(typed).to(unit).number == pytest.approx(meant, rel=1e-8)


@pytest.mark.parametrize(
    ("typed", "readings", "point", "comma"),
    [("2.000 mm", ("2 mm", "2000 mm"), 2, 2000), ("1,250 m", ("1.25 m", "1250 m"), 1.25e6, 1250)],
)
def test_an_ambiguous_number_gives_both_readings_and_the_key_that_settles_it(typed, readings, point, comma):
    assert all(
        words in refusal(beam(span=typed)) for words in (*readings, "decimal: point", "decimal: comma")
    )
    assert results(beam(span=typed) | {"decimal": "point"})["beam.span"] == point
    assert results(beam(span=typed) | {"decimal": "comma"})["beam.span"] == comma


def test_a_python_number_is_never_ambiguous():
    assert hepco_calc.load(life(mass="1 kg", fv=1.125) | {"decimal": "comma"}).life.fv.number == 1.125


@pytest.mark.parametrize("duty", ["60 %", "60%", "0.6", "0,6", 0.6])
def test_duty(duty):
    assert hepco_calc.load(life(mass="1 kg", duty=duty)).life.duty.number == 60


MOTION = {"stroke": "1 m", "speed": "1 m/s", "acceleration": "1 g"}
PHASE = {"L1": "1 N", "time": "1 s"}


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (beam(load="5 ton"), "ambiguous"),
        (beam(span=2000), "has no unit"),
        (beam(span="2 kg"), "wrong unit"),
        (beam(span="2 mtrs"), "Did you mean m?"),
        *((beam(span=typed), "not above zero") for typed in ("0 mm", "-2 m")),
        *((beam(span=typed), "finite number") for typed in ("nan mm", "inf m", ".inf", float("nan"))),
        *(
            (beam(span=typed), "one number with one unit")
            for typed in ("2 00 mm", "1 1/3 in", "2m50", "2 m 50", "2-3 m", "1:30 m")
        ),
        (beam(span="1.2.3 m"), "separators"),
        (beam(span="1e999 m"), "out of range"),
        (beam(load="-5 kg"), "negative"),
        (beam(position="2.1 m"), "beyond the span"),
        (beam(position="1 m", load=None), "no point load"),
        (beam("SBD20-80", length="1 m"), "shorter than the span"),
        (beam(length="3 m"), "SBD unit only"),
        (beam(max_deflection="L/0"), "L/1000"),
        (beam() | {"carriage": "long"}, "SBD units only"),
        (beam() | {"cleanroom": "ja"}, "SBD units only"),
        (beam() | {"find": "span"}, "Remove one"),
        (beam() | {"find": "product"}, "product: SBD"),
        (beam() | {"span": "2 m"}, "belongs under beam"),
        (beam("SBD"), "is a family"),
        (beam("SBD30-10"), "Did you mean SBD30-100 or"),
        (beam(None), "product: This key is missing"),
        (beam(support="cantilver"), "Did you mean cantilever?"),
        ({"product": "HB25"}, "nothing to calculate"),
        (life(mass="1 kg", duty=60), "60 %"),
        (life(mass="1 kg", duty="120 %"), "up to 100 %"),
        (life(mass="1 kg", hours_per_week=169), "168"),
        (life(mass="1 kg", fv=0.5), "from 1"),
        (life(mass="1 kg", phases=[PHASE]), "Remove one"),
        (life(mass="1 kg", required="5 years", motion=MOTION), "duty and hours_per_week"),
        (life(mass="1 kg", required="9000 h"), "motion.speed"),
        (life(mass="1 kg", motion=MOTION | {"stroke": None}), "stroke"),
        (life(mass="1 kg", forces=[{"Fz": "20 kg"}]), "kgf"),
        (life(phases=[PHASE, PHASE], weighting="distance"), "weighted by distance"),
        (life(phases=[PHASE, PHASE | {"distance": "0 m"}]), "standstill"),
        (life(phases=[PHASE, PHASE | {"distance": "1 m"}]), "Other phases have a distance"),
        (
            beam("SBD30-100", span="0.5 m", length="0.8 m") | life(mass="1 kg", motion=MOTION),
            "longer than the unit",
        ),
        (life(phases=[PHASE] * 501), "more than 500"),
        (beam() | {"title": "x" * 501}, "longer than 500"),
        (beam() | {"document": {"date": "03/02/2026"}}, "2026-02-03 or 2026-03-02"),
        (beam() | {"document": {"date": "31-02-2026"}}, "not a day"),
        *(
            (beam() | {"document": {"approved_by": name}}, "for a draft")
            for name in ("no", "-", "n.v.t.", "TBD")
        ),
        (beam(load="2 x 50 kg"), "List the loads"),
        (life(mass="1 kg", required="6 m"), "months"),
        (beam() | {"languages": ["../x"]}, "not a language code"),
    ],
)
def test_refused(case, words):
    assert words in refusal(case)


@pytest.mark.parametrize(
    ("case", "id"),
    [
        (beam("SBD15-60", span="3 m", load="1 t"), "beam.large_deflection"),
        (beam("SBD30-100XL", span="6.1 m"), "beam.too_long"),
        (beam("SBD30-100XL", length="6.1 m"), "beam.too_long"),
        (life(mass="1 kg", motion={"speed": "60 m/s"}), "life.odd_speed"),
        (life(mass="1 kg", motion=MOTION | {"stroke": "8 m"}), "life.long_stroke"),
        (beam("SBD30-100", load="1 kg") | life(mass="400 kg"), "beam.lighter_than_carriage"),
    ],
)
def test_implausible_but_valid_gets_a_warning(case, id):
    assert notes_of(case)[id]["level"] == "warning"


@pytest.mark.parametrize(
    ("typed", "day"),
    [
        ("2026-12-01", 1),
        ("1 Dec 2026", 1),
        ("25/12/2026", 25),
        ("25-12-2026", 25),
        ("12/25/2026", 25),
        ("12.12.2026", 12),
        ("1er décembre 2026", 1),
        ("December 3rd, 2026", 3),
    ],
)
def test_dates(typed, day):
    assert read_date(typed) == datetime.date(2026, 12, day)


@pytest.mark.parametrize("product", ["sbd 30-100", "SBD30–100"])
def test_names_ignore_case_spaces_and_dashes(folder, product):
    text = f"Product: {product}\nBeam:\n  Support: Simply Supported\n  Span: 2 m\n  load\u00a0: 100 kg\n\u00a0\u00a0Max deflection: 2 mm\n"
    assert solved(write("a.yaml", text)).sheet.checks[0].utilisation == pytest.approx(0.502, abs=1e-5)


def test_text_stays_as_typed(folder):
    document = hepco_calc.load(
        write("a.yaml", BEAM + "document: {revision: 1.10, number: 0042, customer: NO, project: 1:30}")
    ).document
    assert (document.revision, document.number, document.customer, document.project) == (
        "1.10",
        "0042",
        "NO",
        "1:30",
    )


def test_a_decimal_comma_in_braces_or_brackets(folder):
    text = "product: HB25\nbeam: {span: 2,5 m, load: [1,5 kN,2 kN]}\nlife: {mass: 1 kg, offset: {x: 1,5 mm, y: -0,25 m}}"
    case = hepco_calc.load(write("a.yaml", text))
    typed = (case.beam.span, *(load.value for load in case.beam.load), case.life.offset.x, case.life.offset.y)
    assert list(map(str, typed)) == ["2.5 m", "1.5 kN", "2 kN", "1.5 mm", "-0.25 m"]


def test_anchors_and_merges(folder):
    text = (
        "product: SBD30-100\nlife:\n  phases:\n    - &a {L1: 521 N, time: 1 s}\n    - {<<: *a, time: 2 s}\n"
    )
    assert results(write("a.yaml", text))["life.load_factor"] == pytest.approx(0.01)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (BEAM + "  span: 3 m\n", 5, "already given on line 3"),
        (BEAM + "  Span: 3 m\n", 5, "repeats"),
        (BEAM + "  suport: fixed\n", 5, "Did you mean support?"),
        (BEAM.replace("  load", "\tload"), 4, "tab"),
        (BEAM.replace("span: ", "span:"), 3, "space after the colon"),
        (BEAM + "title: Axis: X\n", 5, "in quotes"),
        *((BEAM + f"title: Axis {sign}\n", 5, "comment") for sign in ("#2", "# 2", "#B")),
        (BEAM + "document: {customer: Smit, Jansen}\n", 5, "comma"),
        (BEAM + "title: [open\n", 5, "closed"),
        (BEAM + "---\ntitle: two\n", 5, "second document"),
        (BEAM + "title: !!python/object/apply:os.getcwd []\n", 5, "not allowed"),
        (BEAM + "title: a\x07\n", 5, "control character"),
        ("", 1, "empty"),
        ("a: " + "[" * 30 + "]" * 30, 1, "nests more than 20"),
        ("a: " + "[" * 100_000, 1, "nest"),
        (BOMB, 5, "aliases"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_a_fault_in_the_file_names_its_line(folder, text, line, words):
    message = refusal(write("a.yaml", text))
    assert message.startswith(f"a.yaml:{line}: ")
    assert words in message


def test_a_huge_file_is_refused(folder):
    assert "larger than 1 MB" in refusal(write("a.yaml", "#" * 1_000_001))


def test_all_faults_come_in_one_run(folder):
    text = "product: HB26\nbeam:\n  span: 2 m\n  lod: 5 ton\n  position: 3 m\nlife:\n  mass: 5\n  duty: 60\n  duty: 1\n"
    places = [line.split(": ")[:2] for line in refusal(write("a.yaml", text)).splitlines()]
    expected = [
        (1, "product"),
        (4, "beam.lod"),
        (4, "beam.lod"),
        (5, "beam.position"),
        (7, "life.mass"),
        (8, "life.duty"),
        (9, "life.duty"),
    ]
    assert places == [[f"a.yaml:{line}", key] for line, key in expected]


@pytest.mark.parametrize("suffix", [".yml", ".YAML"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (b"", "utf-16-le"),
        (b"", "cp1252"),
    ],
)
def test_encodings(run, folder, mark, encoding, suffix):
    text = (BEAM + "title: Müller – l’été à 2 m/s²\n").replace("\n", "\r\n")
    (folder / f"a{suffix}").write_bytes(mark + text.encode(encoding))
    assert run("build", ".", "--format", "html").status == 0
    page = (folder / "output" / "a.en.html").read_text(encoding="utf-8")
    assert "Müller – l’été à 2 m/s²" in page
    assert "0.650" in page
