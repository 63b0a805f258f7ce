"""revise and diff."""

import json
from pathlib import Path

import pytest
from support import BEAM, CASES, FIXTURES, REPORTS, write

import hepco_calc
from hepco_calc.case.revisions import is_earlier, next_revision

APPROVED = """\
# The X axis.
title:   'Infeed'   # as on the drawing
Document:
    Revision: A      # raise with care
    date: 1 Dec 2026
    checked_by: Design review  # second pair of eyes
    approved_by:
        en: Quality
        nl: Kwaliteit
    history:
    - revision: A
      change: First issue   # long ago

product: SBD30-100
life: {mass: 1,5 kg}   # é
"""
REVISED = """\
# The X axis.
title:   'Infeed'   # as on the drawing
Document:
    Revision: B      # raise with care
    date:
    checked_by:  # second pair of eyes
    approved_by:
    history:
    - revision: A
      change: First issue   # long ago
      date: 2026-12-01
    - revision: B
      change: "Gripper: 5 kg #2"

product: SBD30-100
life: {mass: 1,5 kg}   # é
"""


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\n")]
)
def test_revise_changes_nothing_else(run, encoding, line_end):
    Path("a.yaml").write_bytes(APPROVED.replace("\n", line_end).encode(encoding))
    assert run("revise", "a.yaml", "--change", "Gripper: 5 kg #2").status == 0
    assert Path("a.yaml").read_bytes() == REVISED.replace("\n", line_end).encode(encoding)


@pytest.mark.parametrize(
    ("head", "revision"),
    [
        ("", "A"), ("document:\n", "A"), ("document: {}\n", "A"), ("document: {revision: 09, approved_by: Q, history: []}\n", "10"),
        ("document: {date: 2026-01-01, revision: Z, history: {revision: Z}, checked_by: Q}\n", "AA"),
        ("document:\n  revision: '1.9'\n  history:   # newest last\n  approved_by: >\n    Q\n", "1.10"),
    ],
)  # fmt: skip
def test_revise_any_layout(run, head, revision):
    assert run("revise", write("a.yaml", head + BEAM), "--change", "New, {x}").status == 0
    document = hepco_calc.load("a.yaml").document
    assert (document.revision, document.date, document.checked_by, document.approved_by) == (
        revision,
        None,
        None,
        None,
    )
    assert (document.history[-1].revision, document.history[-1].change) == (revision, "New, {x}")


def test_revise_a_report_and_what_it_refuses(run):
    report = write("pack.yaml", (REPORTS / "palletiser-pack.yaml").read_text(encoding="utf-8"))
    assert "revision C" in run("revise", report, "--change", "More").out
    before = write("a.yaml", "document: {revision: final}\n" + BEAM).read_bytes()
    for arguments in (
        ["--change", "x"],
        ["--change", "x" * 600, "--revision", "1"],
        ["--change", " ", "--revision", "1"],
    ):
        assert run("revise", "a.yaml", *arguments).status == 2
    assert Path("a.yaml").read_bytes() == before


@pytest.mark.parametrize("chain", ["A B", "Z AA AB", "9 10", "1.9 1.10", "P1 P2", "a b", "01 02"])
def test_the_order_of_revisions(chain):
    first, second = chain.split()[-2:]
    assert (next_revision(first), is_earlier(first, second), is_earlier(second, first)) == (
        second,
        True,
        False,
    )
    assert not any(is_earlier(*pair) for pair in (("C", "1"), ("1", "C"), ("C1", "P2")))


def test_diff_of_two_cases(run):
    write("a.yaml", BEAM + "  max_deflection: 1.2 mm\n")
    write(
        "b.yaml",
        BEAM.replace("2000 mm", "2 m").replace("100 kg", "200 kg") + "  max_deflection: 1.2 mm\ntitle: New\n",
    )
    text = " ".join(run("diff", "a.yaml", "b.yaml").out.split())
    assert all(
        row in text
        for row in (
            "beam.load.1 100 kg 200 kg",
            "beam.deflection 1.00 mm 1.65 mm",
            "pass, 83.7 % FAIL, 138 %",
        )
    )
    data = json.loads(run("diff", "a.yaml", "b.yaml", "--json").out)
    assert [change["id"] for change in data["inputs"] + data["texts"]] == ["beam.load.1", "title"]
    assert data["checks"][0] == {"id": "verdict", "old": "pass", "new": "fail", "case": None}
    assert "Nothing differs" in run("diff", "a.yaml", "a.yaml").out


def test_diff_takes_a_pdf_with_the_results_that_it_was_issued_with(run):
    stored = FIXTURES / "format-1-turns.en.pdf"
    run("verify", stored, "--extract", ".")
    assert "steps.P 250 W 1571 W" in " ".join(run("diff", stored, "format-1-turns.yaml").out.split())


def test_diff_pairs_the_cases_of_reports(run):
    for name, load in (("x", "100 kg"), ("y", "50 kg"), ("y2", "60 kg")):
        write(f"{name}.yaml", BEAM.replace("100 kg", load) + f"document: {{number: {name[0]}}}\n")
    old, new = (
        write(f"{name}.yaml", {"cases": cases})
        for name, cases in (("old", ["x.yaml", "y.yaml"]), ("new", ["y2.yaml", "x.yaml"]))
    )
    assert json.loads(run("diff", old, new, "--json").out)["inputs"] == [
        {"id": "beam.load.1", "old": "50 kg", "new": "60 kg", "case": "y"}
    ]
    assert run("diff", old, CASES).status == 2
