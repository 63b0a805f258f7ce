"""Statuses and findings, from entries that are written here and not read from PDFs."""

from pathlib import Path

import pytest

from hepco_calc.register.entry import Entry, Signed
from hepco_calc.register.register import Register

ONE, TWO = Signed("One", "Checked", None, True), Signed("Two", "Approved", None, True)


def sheet(revision="A", **keys):
    usual = {"kind": "sheet", "number": "N-1", "language": "en", "verdict": "pass", "date": "2026-01-01"}
    usual |= {"fingerprint": f"print {revision}", "inputs": f"inputs {revision}", "method": 4}
    usual |= {"checked_by": "Engineering", "approved_by": "Quality", "is_issued": True}
    return Entry(revision=revision, **usual | keys)


def draft(revision="A", **keys):
    return sheet(revision, approved_by=None, is_issued=False, **keys)


def register_of(files, has_trust=False):
    return Register.of(Path(), {Path(file): entry for file, entry in files.items()}, has_trust)


def statuses(files):
    found = {pdf.file: pdf.status for pdf in register_of(files).pdfs}
    return [found[file] for file in files]


def raised(files, has_trust=False):
    return {each.kind: str(each.words) for each in register_of(files, has_trust).findings}


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"old/a.pdf": sheet("A"), "b.pdf": sheet("B")}, "superseded current"),
        ({"a.pdf": sheet("9"), "b.pdf": sheet("10")}, "superseded current"),
        ({"a.pdf": sheet("Z"), "b.pdf": sheet("AA")}, "superseded current"),
        ({"a.pdf": sheet("1", history=["C", "1"]), "b.pdf": sheet("C")}, "current superseded"),
        ({"a.pdf": sheet("P2"), "b.pdf": sheet("C1", date="2026-02-01")}, "superseded current"),
        ({"a.fr.pdf": sheet("A", language="fr"), "a.en.pdf": sheet("B")}, "superseded current"),
        ({"superseded/a.pdf": sheet("A"), "a.pdf": draft("B")}, "current draft"),
        ({"superseded/a.pdf": sheet("A")}, "superseded"),
        ({"superseded/a.pdf": sheet("A"), "a.pdf": sheet("A", signatures=[ONE])}, "superseded current"),
        (
            {"superseded/a.pdf": sheet(), "superseded/a~2.pdf": sheet(signatures=[ONE]), "a.pdf": draft("B")},
            "superseded current draft",
        ),
        ({"a.pdf": sheet("A"), "b.pdf": sheet("B", number="N-2")}, "current current"),
        (
            {
                "x/superseded/lift.rev-A.en.pdf": sheet("A", number=None),
                "x/lift.en.pdf": sheet("B", number=None),
                "y/lift.en.pdf": sheet("A", number=None),
            },
            "superseded current current",
        ),
    ],
)
def test_the_current_revision_is_the_last_that_was_approved(files, expected):
    assert statuses(files) == expected.split()
    assert statuses(dict(reversed(files.items()))) == expected.split()[::-1]


@pytest.mark.parametrize(
    ("entries", "missing"),
    [
        ([sheet("A"), sheet("D")], "B and C"),
        ([sheet("C")], "A and B"),
        ([sheet("1"), sheet("3")], "2"),
        ([sheet("K", history=["H", "K"])], "H"),
        ([sheet("A"), sheet("C", history=["A", "C"])], None),
        ([sheet("H", history=["H"]), sheet("J")], None),
        ([sheet("0"), sheet("1")], None),
        ([sheet("A"), draft("B"), sheet("C")], None),
        ([sheet("2026-03")], None),
    ],
)
def test_a_missing_revision(entries, missing):
    found = raised({f"{n}.pdf": entry for n, entry in enumerate(entries)}).get("missing_revision")
    assert found == (missing and f"The revisions of N-1 are incomplete: there is no PDF of {missing}.")


@pytest.mark.parametrize(
    ("file", "other", "is_raised"),
    [
        ("b.pdf", sheet(fingerprint="other"), True),
        ("superseded/b.pdf", sheet(fingerprint="other"), True),
        ("b.pdf", sheet("rev. a", number="n-1"), True),
        ("b.pdf", sheet(customer="Another"), True),
        ("b.pdf", draft(fingerprint="other"), True),
        ("b.pdf", sheet(fingerprint="other", language="fr"), True),
        ("b.pdf", draft(fingerprint="other", language="fr"), False),
        ("b.pdf", sheet(fingerprint="other", method=3, inputs="other"), True),
        ("b.pdf", sheet(title="Pont", language="fr"), False),
        ("b.pdf", sheet(kind="brief", signatures=[ONE]), False),
        ("b.pdf", sheet(fingerprint="other", method=3), False),
        ("superseded/b.pdf", draft(fingerprint="other"), False),
    ],
)
def test_one_number_and_revision_with_two_contents(file, other, is_raised):
    assert ("two_contents" in raised({"a.pdf": sheet(), file: other})) == is_raised


@pytest.mark.parametrize(
    ("entry", "kinds"),
    [
        (sheet(signatures=[ONE, TWO]), []),
        (sheet(verdict="fail"), ["approved_but_fails"]),
        (draft(verdict="fail"), []),
        (sheet(checked_by="QUALITY."), ["checker_is_approver"]),
        (sheet(signatures=[ONE, Signed("One", "Approved", None, True)]), ["checker_is_approver"]),
        (sheet(corrections=["Lower."]), ["corrected"]),
        (sheet(damage=["Edited."]), ["changed"]),
        (Entry(damage=["No PDF."]), ["unreadable"]),
    ],
)
def test_what_one_pdf_raises(entry, kinds):
    assert list(raised({"a.pdf": entry})) == kinds
    assert register_of({"a.pdf": entry}).is_intact == (not entry.damage)


def test_signers_are_judged_only_against_trusted_certificates():
    files = {"a.pdf": sheet(), "b.pdf": sheet(number="N-2", signatures=[Signed("Who", "", None, False)])}
    assert (list(raised(files)), list(raised(files, True))) == ([], ["not_signed", "not_trusted"])


@pytest.mark.parametrize(
    ("name", "found"),
    [("PLE080-10", "a"), ("ple080 10", "a"), ("PLE080", "ab"), ("HB25", "a"), ("PLE08", ""), ("HB25C", "b")],
)
def test_a_name_finds_its_part_and_not_a_longer_one(name, found):
    files = {"a": sheet(relies_on=["PLE080-10", "HB25"]), "b": sheet(relies_on=["PLE080-100", "HB25C"])}
    assert "".join(pdf.file for pdf in register_of(files).using(name).pdfs) == found
