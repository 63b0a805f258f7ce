"""A fault keeps its key and arguments wherever it goes, and is English for programs."""

import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
from support import CASES, beam, solved

from hepco_calc.errors import Fault, InputError, reason_of
from hepco_calc.errors.phrases import as_data, from_data, in_quotes, joined, one_of, phrase
from hepco_calc.errors.texts import message_language
from hepco_calc.reading.tables.cells import Sheet, error_cell


def fault_of(case):
    with pytest.raises(InputError) as raised:
        solved(case)
    (fault,) = raised.value.faults
    return fault


def test_a_fault_is_english_and_can_be_told_in_another_language():
    fault = fault_of(beam(span="2000"))
    assert fault.message == '"2000" has no unit. Add one, as in 2000 mm.'
    assert str(fault) == f"beam.span: {fault.message}"
    assert fault.problem.key == "value.no_unit"
    assert fault.in_full.text("nl") == "beam.span: “2000” heeft geen eenheid. Zet die erbij, zoals 2000 mm."


def test_a_fault_keeps_its_languages_between_processes():
    error = Sheet("parts.xlsx", "Motors").error(phrase("table.no_name"), 3, 1)
    (fault,) = pickle.loads(pickle.dumps(error)).faults
    assert (fault,) == error.faults
    assert fault.cell == "sheet Motors, row 3, column B"
    assert fault.in_full.text("fr").startswith("parts.xlsx: feuille Motors, ligne 3, colonne B: Le nom")


def test_an_unreadable_cell_keeps_its_reason_between_processes():
    cell = pickle.loads(pickle.dumps(error_cell("#REF!")))
    assert cell == "The cell shows the error #REF!. Mend its formula."
    assert cell.reason.text("nl").startswith("De cel toont de fout #REF!")


def test_a_fault_of_plain_text_stays_as_it_is_in_every_language():
    fault = Fault("Something new went wrong.", "a.csv", 3, "beam.span", "row 3")
    assert str(fault) == fault.in_full.text("nl") == "a.csv: row 3: beam.span: Something new went wrong."
    assert reason_of(ValueError("As a library says it.")) == "As a library says it."


def test_what_the_user_typed_is_never_read_as_a_placeholder():
    said = phrase("name.in_use", typed=in_quotes("{typed} [span]"))
    assert str(said) == '"{typed} [span]" is already in use. Choose another name.'


def test_a_phrase_reads_back_from_json():
    said = joined(": ", (phrase("build.kept", path=Path("a.pdf")), one_of(["1", "2"])))
    stored = from_data(json.loads(json.dumps(as_data(said))))
    assert stored.text("nl") == said.text("nl") == "het vorige bestand is bewaard als a.pdf: 1 of 2"


@pytest.mark.parametrize(("asked", "told"), [("FR", "fr"), ("nl-be", "nl"), ("de", "en")])
def test_a_language_without_texts_falls_back(asked, told):
    assert message_language(asked) == told


@pytest.mark.slow
def test_a_sound_case_reads_no_texts_of_faults():
    program = (
        "import sys, hepco_calc\n"
        "from hepco_calc.errors.texts import texts_in\n"
        "for case in sys.argv[1:]:\n"
        "    hepco_calc.render(hepco_calc.solve(hepco_calc.load(case)), format='html')\n"
        "print(texts_in.cache_info().currsize)"
    )
    cases = [CASES / f"{name}.yaml" for name in ("axis-lift", "sbd-beam", "own-equations")]
    assert subprocess.check_output([sys.executable, "-c", program, *cases], text=True) == "0\n"
