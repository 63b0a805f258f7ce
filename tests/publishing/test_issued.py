"""Nothing issued is destroyed."""

import os
import random
from pathlib import Path

import pytest
import yaml
from keys import PASSPHRASE, make_key, sign_elsewhere
from pypdf import PdfWriter
from pypdf.annotations import Text
from support import beam, page_texts, write

pytestmark = pytest.mark.slow
PDF, KEPT = Path("output/a.en.pdf"), Path("output/superseded")


def case(revision="A", approved=True, factor=2, date="2026-12-01"):
    document = {"revision": revision, "date": date, "approved_by": "Quality" if approved else None}
    return write("a.yaml", {"document": document, "steps": [{"name": "x", "formula": f"{factor}*3"}]})


def kept():
    return {path.name: path.read_bytes() for path in KEPT.glob("*")}


def comment():
    writer = PdfWriter(PDF, incremental=True)
    writer.add_annotation(0, Text(text="Seen", rect=(9, 9, 30, 30)))
    writer.write("commented.pdf")
    Path("commented.pdf").replace(PDF)


@pytest.fixture
def keys(folder, monkeypatch):
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", PASSPHRASE)
    make_key("ours")
    make_key("theirs")


def test_an_earlier_revision_does_not_replace_a_later_one(run):
    run("build", case("B"))
    issued = PDF.read_bytes()
    done = run("build", case("A", approved=False))
    assert (done.status, PDF.read_bytes()) == (2, issued)
    assert "earlier A" in done.err
    assert "superseded" in run("build", "a.yaml", "--force").err
    assert kept() == {"a.rev-B.en.pdf": issued}


@pytest.mark.parametrize("touch", [comment, lambda: sign_elsewhere(PDF, "theirs")])
@pytest.mark.parametrize("options", [[], ["--sign", "ours.p12"]])
def test_an_unchanged_case_leaves_a_countersigned_or_commented_file_alone(
    run, keys, monkeypatch, touch, options
):
    run("build", case(approved=False, date=None), *options)
    touch()
    touched = PDF.read_bytes()
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for _ in range(2):
        assert run("build", "a.yaml", *options)[:2] == (0, "0 files written, 1 unchanged.\n")
    assert PDF.read_bytes() == touched
    assert run("build", case("B", approved=False)).status == 0
    assert kept() == {"a.rev-A.en.pdf": touched}


def encrypt():
    writer = PdfWriter(clone_from=PDF)
    writer.encrypt("secret")
    writer.write(PDF)


@pytest.mark.parametrize("spoil", [encrypt, lambda: PDF.write_bytes(PDF.read_bytes()[:9000])])
def test_an_unreadable_pdf_is_kept(run, spoil):
    run("build", case())
    spoil()
    spoilt = PDF.read_bytes()
    write(KEPT / "a.rev-unknown.en.pdf", "another")
    assert run("build", case(factor=3)).status == 0
    assert kept() == {"a.rev-unknown.en.pdf": b"another", "a.rev-unknown~2.en.pdf": spoilt}


def test_another_key_adds_its_signature(run, keys):
    run("build", case(), "--sign", "ours.p12")
    first = PDF.read_bytes()
    assert run("build", "a.yaml", "--sign", "theirs.p12").status == 0
    assert run("verify", PDF).out.count("Signed by") == 2
    assert list(kept().values()) == [first]


def test_a_signed_draft_is_not_replaced_by_an_unsigned_change(run, keys):
    run("build", case(approved=False), "--sign", "ours.p12")
    assert "--sign" in run("build", case(approved=False, factor=3)).err


def test_drafts_leave_nothing_behind(run):
    for factor in (2, 3, 4):
        if factor == 4:
            Path("output/.hepco-calc-journal").unlink()
        assert run("build", case(approved=False, factor=factor)).status == 0
    assert not KEPT.exists()


def test_a_new_revision_with_the_old_approval_date_warns(run):
    run("build", case(date="2026-11-02"))
    assert "approval date of its predecessor" in run("build", case("B", factor=3, date="2026-11-02")).err
    for revision, factor in (("C", 4), ("D", 5)):  # both are approved today
        assert "approval date" not in run("build", case(revision, factor=factor)).err


def test_a_pack_that_holds_a_draft_is_a_draft_and_names_what_fails(run):
    write("weak.yaml", beam(max_deflection="0.01 mm") | {"title": "Weak axis"})
    run("build", write("pack.yaml", {"document": {"approved_by": "Quality"}, "cases": ["weak.yaml"]}))
    cover = page_texts("output/pack.en.pdf")[0]
    assert "Status DRAFT" in cover
    assert "A check fails in “Weak axis”." in cover


@pytest.mark.parametrize("call", ["fsync", "link", "replace"])
def test_a_kill_at_any_step_leaves_the_issued_file(run, monkeypatch, call):
    run("build", case())
    issued = PDF.read_bytes()

    def killed(*_):
        raise SystemExit(137)

    with monkeypatch.context() as patch:
        patch.setattr(os, call, killed)
        assert run("build", case("B", approved=False)).status == 137
    assert PDF.read_bytes() == issued
    run("build", "a.yaml")
    assert kept() == {"a.rev-A.en.pdf": issued}


@pytest.mark.parametrize("seed", range(3))
def test_every_pdf_that_was_ever_issued_stays_on_disk(run, keys, seed):
    draw, issued = random.Random(seed), set()

    def edit(change):
        data = yaml.safe_load(Path("a.yaml").read_bytes())
        change(data)
        write("a.yaml", data)

    actions = [
        lambda: edit(lambda data: data["steps"][0].update(formula=f"{draw.randint(2, 99)}*3")),
        lambda: edit(
            lambda data: data["document"].update(
                approved_by="Quality", date=f"2026-12-{draw.randint(10, 28)}"
            )
        ),
        lambda: edit(lambda data: data["document"].update(revision=draw.choice("ABC"), history=None)),
        lambda: run("revise", "a.yaml", "--change", "More"),
        lambda: run("sign", PDF, "--key", draw.choice(["ours.p12", "theirs.p12"])),
        lambda: run("build", "a.yaml"),
        lambda: run("build", "a.yaml", "--force"),
        lambda: run("build", "a.yaml", "--sign", draw.choice(["ours.p12", "theirs.p12"])),
    ]
    run("build", case(approved=False))
    for _ in range(30):
        draw.choice(actions)()
        if b"/ByteRange" in PDF.read_bytes() or "DRAFT" not in page_texts(PDF)[0]:
            issued.add(PDF.read_bytes())
        assert issued <= {PDF.read_bytes(), *kept().values()}
    assert len(issued) > 2
