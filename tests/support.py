"""What several test files share."""

import io
import math
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml
from pypdf import PdfReader

import hepco_calc
from hepco_calc.document.json_view import as_json
from hepco_calc.typesetting.language import load_language

ROOT = Path(__file__).resolve().parent.parent
CASES, REPORTS = ROOT / "cases", ROOT / "reports"
FIXTURES = ROOT / "tests" / "fixtures"
LANGUAGES = ("en", "nl", "fr")
BEAM = "product: SBD30-100\nbeam:\n  span: 2000 mm\n  load: 100 kg\n"
COMMAND = [sys.executable, "-m", "hepco_calc"]
CALCULATOR = {
    name: getattr(math, name)
    for name in (
        "sqrt",
        "cbrt",
        "pi",
        "sin",
        "cos",
        "tan",
        "log",
        "exp",
        "asin",
        "acos",
        "atan",
        "floor",
        "ceil",
        "log10",
    )
} | {"abs": abs, "min": min, "max": max, "__builtins__": {}}


class Finished(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def imported(self):
        """The modules that a run with PYTHONPROFILEIMPORTTIME loaded."""
        return {line.split("|")[-1].strip() for line in self.err.splitlines()}


def in_new_process(*arguments, cwd=None, **environment):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        cwd=cwd,
        env=os.environ | environment,
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    return Finished(done.returncode, done.stdout, done.stderr)


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = (
        content if isinstance(content, str) else yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
    )
    path.write_text(text, encoding="utf-8")
    return path


def solved(case):
    return hepco_calc.solve(hepco_calc.load(case))


def results(case):
    return {id: figure.value for id, figure in solved(case).results.items()}


def json_of(case, language="en"):
    return as_json(solved(case), load_language(language))


def notes_of(case):
    return {note["id"]: note for note in json_of(case)["notes"]}


def warnings_of(case):
    """With every kind of space as one plain space."""
    return {
        id: " ".join(note["text"].split())
        for id, note in notes_of(case).items()
        if note["level"] == "warning"
    }


def failed(case):
    return [check.id for check in solved(case).sheet.checks if not check.passed]


def refusal(case):
    with pytest.raises(hepco_calc.HepcoCalcError) as raised:
        solved(case)
    return str(raised.value)


def beam(product="HB25", **keys):
    return {"product": product, "beam": {"span": "2000 mm", "load": "1000 N"} | keys}


def life(product="SBD30-100", **keys):
    return {"product": product, "life": keys}


def steps(formula, given=None, **keys):
    return {"given": given, "steps": [{"name": "r", "formula": formula} | keys]}


def assert_recomputes(step):
    """Python is the pocket calculator here."""
    printed = Decimal(step["printed"])
    last_digit = 10.0 ** printed.as_tuple().exponent
    assert abs(eval(step["substituted"], CALCULATOR) - float(printed)) <= last_digit, step
    assert abs(step["value"] - float(printed)) <= 0.50001 * last_digit, step


def reader_of(pdf):
    return PdfReader(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf)


def page_texts(pdf):
    """With every kind of space as one plain space."""
    return [" ".join(page.extract_text().split()) for page in reader_of(pdf).pages]


def text_of(pdf):
    return " ".join(page_texts(pdf))
