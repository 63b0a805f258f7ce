"""Errors, warnings and findings in the language of --lang."""

import json

import pytest
from support import BEAM, FIXTURES, write

NO_UNIT = BEAM.replace("2000 mm", "2000")
TABLE = "name,product,beam.span,beam.load,Colour\na,SBD30-100,2000 mm,100 kg,red\n"
HTML = ("--format", "html")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ((), '"2000" has no unit.'),
        (("--lang", "nl"), "“2000” heeft geen eenheid."),
        (("--lang", "fr,nl"), "n’a pas d’unité."),
        (("--lang", "en,nl"), '"2000" has no unit.'),
    ],
)
def test_a_build_tells_errors_in_its_first_language(run, options, words):
    done = run("build", write("a.yaml", NO_UNIT + "languages: [fr]\n"), *options)
    assert done.status == 2
    assert done.err.startswith("error: a.yaml:3: beam.span: ")
    assert words in done.err


@pytest.mark.parametrize(
    "command",
    [
        ("build", "gone.yaml"),
        ("solve", "gone.yaml"),
        ("verify", "gone.pdf"),
        ("revise", "gone.yaml", "--change", "Longer"),
        ("freeze", "gone.yaml"),
        ("diff", "gone.yaml", "other.yaml"),
        ("sign", "gone.pdf", "--key", "key.p12"),
        ("products", "--catalogue", "gone.yaml"),
        ("serve", "gone"),
    ],
    ids=lambda command: command[0],
)
def test_every_command_takes_a_language(run, command):
    done = run(*command, "--lang", "nl")
    assert done.status == 2
    assert done.err.startswith("error: gone")
    assert "bestaat niet." in done.err


def test_a_language_without_texts_is_refused_where_it_has_no_other_use(run):
    done = run("verify", "a.pdf", "--lang", "de")
    assert done.status == 2
    assert "en, fr, nl" in done.err


def test_the_command_line_names_keys_where_the_page_names_labels(run):
    done = run("solve", write("a.yaml", BEAM.replace("  span: 2000 mm\n", "")), "--lang", "nl")
    assert 'Voeg bijvoorbeeld "span: 2000 mm" toe, of "supports" en "length".' in done.err


def test_a_place_in_a_table_is_translated(run):
    done = run("build", write("a.csv", TABLE.replace("2000 mm", "2000")), *HTML, "--lang", "nl")
    assert "error: a.csv: rij 2, kolom C: beam.span: “2000” heeft geen eenheid." in done.err


def test_an_unchanged_build_repeats_its_notes_and_warnings_in_the_language_of_the_day(run):
    write("a.csv", TABLE)
    write("brand.yaml", {"name": "Your company"})
    first = run("build", "a.csv", *HTML, "--lang", "en,nl")
    assert 'note: a.csv: row 1, column E: "Colour" is no key' in first.err
    again = run("build", "a.csv", *HTML, "--lang", "nl,en")
    assert "0 files written, 2 unchanged" in again.out
    assert again.err.splitlines() == [
        "note: a.csv: rij 1, kolom E: “Colour” is geen veld en wordt overgeslagen.",
        "warning: Op het blad staat nog “Your company”. Zet uw eigen gegevens in het huisstijlbestand.",
    ]


def test_a_journal_with_finished_sentences_still_loads(run, folder):
    run("build", write("a.yaml", BEAM), *HTML)
    journal = folder / "output" / ".hepco-calc-journal"
    lines = [json.loads(line) for line in journal.read_text().splitlines()]
    for line in lines:
        if "facts" in line:
            line["warnings"], line["facts"]["notices"] = ["An old warning."], ["An old notice."]
    journal.write_text("".join(f"{json.dumps(line)}\n" for line in lines))
    done = run("build", "a.yaml", *HTML)
    assert (done.status, done.err) == (0, "note: An old notice.\nwarning: a: An old warning.\n")


def test_verify_translates_its_details_and_keeps_its_outcome(run):
    pdf = FIXTURES / "release-0da0b84-approved.en.pdf"
    english, dutch = run("verify", pdf), run("verify", pdf, "--lang", "nl")
    assert (dutch.status, dutch.out.splitlines()[0]) == (english.status, english.out.splitlines()[0])
    assert "controlecode" in dutch.out
    assert "Niet ondertekend" in dutch.out
    assert set(dutch.out.splitlines()[1:]).isdisjoint(english.out.splitlines())


def test_diff_translates_its_findings(run):
    done = run(
        "diff", write("a.yaml", BEAM), write("b.yaml", BEAM.replace("100 kg", "90 kg")), "--lang", "fr"
    )
    assert all(words in done.out for words in ("Ancien : a.yaml, empreinte", "Données", "Résultats"))
