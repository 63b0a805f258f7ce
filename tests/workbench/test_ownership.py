"""A PDF belongs to its case, and the page claims only what the PDF says."""

import shutil
from pathlib import Path

import pytest
import yaml
from checked_cases import MADE_UP
from desk import Desk
from pypdf import PdfWriter
from support import BEAM, CASES, FIXTURES, text_of, write
from windows import Windows

from hepco_calc.errors import InputError
from hepco_calc.reading import limits

pytestmark = pytest.mark.slow
SIGNED = (FIXTURES / "release-0da0b84-signed.en.pdf").read_bytes()
SUM = "steps: [{name: x, formula: 2*3, max: 9}]\n"


@pytest.fixture
def desk(folder):
    return Desk()


@pytest.fixture
def released(folder):
    """A project as the page of 0da0b84 left it: the case gone.yaml is in its trash, and has signed PDFs."""
    shutil.copytree(FIXTURES / "release-0da0b84" / "project", folder, dirs_exist_ok=True)
    return Desk()


def case(file, customer="", more=""):
    return write(file, f"title: Lift\n{SUM}document:\n  customer: {customer}\n{more}").as_posix()


def everything():
    return {
        path: path.read_bytes() for path in Path().rglob("*") if path.is_file() and "journal" not in path.name
    }


def refusal(action, *arguments):
    with pytest.raises(InputError) as raised:
        action(*arguments)
    return str(raised.value)


def test_a_new_case_does_not_get_the_name_of_a_deleted_ones_pdfs(desk):
    issued = desk.issue(case("lift.yaml")).read_bytes()
    kept = desk.delete("lift.yaml")["kept"]
    names = [
        desk.create("beam", "Lift")["file"],
        desk.duplicate(case("other.yaml"), "LIFT")["file"],
        desk.pack(["other.yaml"], "Lift")["file"],
    ]
    assert names == ["lift-2.yaml", "lift-3.yaml", "lift-4.yaml"]
    assert "in use" in refusal(desk.rename, "other.yaml", "Lift")
    assert desk.listed(desk.restore(kept)["file"]) == [issued]


def test_a_case_that_takes_the_name_outside_the_page_gets_none_of_them(desk, run):
    issued = desk.issue(case("lift.yaml")).read_bytes()
    kept = desk.delete("lift.yaml")["kept"]
    case("lift.yaml", more="  revision: B\n")
    assert desk.listed("lift.yaml") == []
    assert "belongs to another case" in refusal(desk.build, "lift.yaml", "en")
    assert "are those of .hepco-calc-trash" in run("build", "lift.yaml").err
    assert (restored := desk.restore(kept)["file"]) == "lift-2.yaml"
    assert desk.listed(restored) == [issued]
    assert desk.listed("lift.yaml") == []
    assert desk.build("lift.yaml", "en")["kept"] == []


def test_a_project_of_the_last_release_keeps_its_pdfs_with_their_cases(released):
    before = everything()
    assert released.listed("cases/bridge.yaml") == [
        before[Path("output", name)] for name in ("superseded/bridge.rev-A.en.pdf", "bridge.en.pdf")
    ]
    assert released.verdict("cases/bridge.yaml")["standing"] == "approved"
    assert "75 kg" in released.read("cases/plain.yaml")["draft"]["text"]
    assert released.verdict("cases/horizontal-axis-18-kg.yaml")["verdict"] == "pass"
    write("cases/gone.yaml", f"title: Another\n{BEAM}")  # as that release would have named it
    assert released.listed("cases/gone.yaml") == []
    assert released.rename("cases/gone.yaml", "another")["file"] == "cases/another.yaml"
    (kept,) = released.deleted()["deleted"]
    assert released.listed(released.restore(kept)["file"]) == [before[Path("output/gone.en.pdf")]]
    assert all(path.read_bytes() == content for path, content in before.items() if path.suffix == ".pdf")


def test_two_files_of_one_name_do_not_share_their_pdfs_on_the_command_line(run):
    run("build", case("one/a.yaml"))
    first = everything()[Path("output/a.en.pdf")]
    write("rows.csv", "name,product,beam.span,beam.load\nA,HB25,2 m,1 kN\nb,HB25,2 m,1 kN\n")
    for other in (case("two/a.yaml", "Another"), "rows.csv"):
        done = run("build", other, "--lang", "en,nl")
        assert (done.status, "are those of one/a.yaml" in done.err) == (2, True)
    assert sorted(path.name for path in Path("output").glob("*.pdf")) == ["a.en.pdf", "b.en.pdf", "b.nl.pdf"]
    assert Path("output/a.en.pdf").read_bytes() == first
    Path("one").rename("moved")
    assert run("build", case("moved/a.yaml", "Known now")).status == 0


def test_another_customers_case_in_the_place_of_a_removed_one_supersedes_nothing(run):
    run("build", case("a.yaml", "First", "  revision: A\n  approved_by: QA\n"))
    before = everything()[Path("output/a.en.pdf")]
    assert "another document" in run("build", case("a.yaml", "Second", "  revision: B\n")).err
    assert Path("output/a.en.pdf").read_bytes() == before
    history = "  revision: B\n  history: [{revision: A}, {revision: B, change: New name of the customer}]\n"
    assert run("build", case("a.yaml", "Second", history)).status == 0


def test_a_row_named_like_a_case_gets_its_own_files(desk):
    issued = desk.issue(case("lift.yaml")).read_bytes()
    case("later.yaml")
    write("rows.csv", "name,product,beam.span,beam.load\nLift,HB25,2 m,1 kN\nlater,HB25,2 m,1 kN\n")
    for _ in range(2):
        assert [row["pdf"] for row in desk.build_table("rows.csv", "en")["rows"]] == [
            "output/Lift-2.en.pdf",
            "output/later-2.en.pdf",
        ]
    assert desk.listed("lift.yaml") == [issued]
    table = desk.rename("rows.csv", "beams")["file"]
    assert desk.build_table(table, "en")["rows"][0]["pdf"] == "output/Lift-2.en.pdf"


def test_a_table_uses_the_projects_parts_and_says_what_build_says(desk):
    shutil.copy(MADE_UP, "catalogue.yaml")
    desk.draft("catalogue.yaml", {"text": "motors:"})
    write(
        "rows.csv",
        "name,product,beam.span,beam.load,beam.max_deflection,Tool (kg)\na,TRACK-25,2 m,1 kN,9 mm,40\n",
    )
    answer = desk.build_table("rows.csv", "nl")
    (row,) = answer["rows"]
    assert (row["verdict"], answer["unsaved"]) == ("pass", ["catalogue.yaml"])
    assert "voorbehoud" in row["verdict_text"]
    assert "40 kg" in " ".join(row["cautions"])
    assert "Tool" in " ".join(map(str, row["notices"]))


def test_a_signed_pdf_is_kept_as_the_earlier_revision_each_time_that_it_is_started_from(desk):
    files = [
        desk.extract(name, SIGNED)["file"] for name in ("bridge.rev-A.en.pdf", "bridge.rev-A.en (1).pdf")
    ]
    assert files == ["bridge.yaml", "bridge-2.yaml"]
    assert desk.verdict("bridge.yaml")["standing"] == "approved"
    desk.write("bridge.yaml", desk.revise("bridge.yaml", desk.text("bridge.yaml"), "Heavier")["text"])
    assert desk.build("bridge.yaml", "en")["kept"] == ["output/superseded/bridge.rev-A.en.pdf"]
    assert (desk.listed("bridge.yaml")[0], desk.listed("bridge-2.yaml")) == (SIGNED, [SIGNED])


def test_a_pdf_that_fails_verify_gives_a_draft_without_names(desk, run):
    writer = PdfWriter(clone_from=FIXTURES / "release-0da0b84-approved.en.pdf")
    writer.pages[0].rotate(90)
    writer.write("turned.rev-A.en.pdf")
    file = desk.extract("turned.en.pdf", Path("turned.rev-A.en.pdf").read_bytes())["file"]
    assert "is a draft" in run("verify", "turned.rev-A.en.pdf", "--extract", "next").out
    for path in (file, "next/turned.yaml"):
        assert yaml.safe_load(Path(path).read_text())["document"] == {"number": "C-7", "revision": "A"}
    assert not Path("output").exists()


def test_an_approval_counts_only_with_its_pdf(desk):
    def standing():
        answer = desk.revisions("a.yaml", desk.text("a.yaml"), "en")
        assert answer["standing"] == desk.verdict("a.yaml")["standing"]
        return answer["standing"], answer["revisions"][-1]["approved"]

    desk.build(case("a.yaml"), "en")
    desk.write(
        "a.yaml", desk.approve("a.yaml", desk.text("a.yaml"), {"approved_by": "Quality"}, False)["text"]
    )
    assert standing() == ("differs", False)  # the PDF is the draft
    desk.build("a.yaml", "en")
    assert standing() == ("approved", True)
    desk.write("a.yaml", desk.text("a.yaml").replace("2*3", "2*4"))
    assert standing() == ("differs", False)


def test_a_name_that_is_emptied_in_the_dialog_is_not_printed(desk):
    text = desk.text(case("a.yaml", more="  checked_by: Old checker\n"))
    desk.write(
        "a.yaml", desk.approve("a.yaml", text, {"checked_by": " ", "approved_by": "Quality"}, False)["text"]
    )
    assert "Old checker" not in text_of(desk.build("a.yaml", "en")["pdf"])


def test_a_pack_is_approved_only_after_its_cases(desk):
    pack = desk.pack([case("a.yaml")], "Both")["file"]
    assert "a.yaml: It is still a draft" in refusal(desk.issue, pack)
    desk.write(pack, desk.text(pack) + "document: {approved_by: Quality}\n")
    desk.build(pack, "en")
    (row,) = desk.revisions(pack, desk.text(pack), "en")["revisions"]
    assert (row["approved"], row["pdfs"][0]["approved"]) == (False, False)
    desk.issue("a.yaml")
    assert "DRAFT" not in text_of(desk.build(pack, "en")["pdf"])


def test_a_case_that_has_no_sheet_has_no_verdict(desk, monkeypatch):
    monkeypatch.setattr("hepco_calc.document.html.Typesetter.set", lambda *_: {}["lacking"])
    with pytest.raises(KeyError):
        desk.verdict(case("a.yaml"))


def test_the_cases_that_a_catalogue_would_change_are_known_beforehand(desk):
    parts = Path(shutil.copy(MADE_UP, "catalogue.yaml")).read_text(encoding="utf-8")
    write(
        "locked.yaml",
        (CASES / "axis-catalogue.yaml")
        .read_text(encoding="utf-8")
        .replace("catalogues/made-up", "catalogue"),
    )
    write("beam.yaml", BEAM + "catalogue: catalogue.yaml\n")

    def affected(text):
        return [
            (each["file"], each["before"], each["after"])
            for each in desk.affected("catalogue.yaml", text)["affected"]
        ]

    assert affected(parts.replace("rated_torque: 1.3 Nm", "rated_torque: 0.1 Nm")) == [
        ("locked.yaml", "pass", "fail")
    ]
    assert affected(parts.replace("M400", "M500")) == [("locked.yaml", "pass", "invalid")]
    assert affected(parts + "  Unfinished: {efficiency: 9 %}\n") == []
    assert [each[::2] for each in affected(None)] == [("beam.yaml", "invalid"), ("locked.yaml", "invalid")]
    kept = desk.delete("catalogue.yaml")["kept"]
    desk.create("beam", "This makes an empty catalogue")
    assert Path(desk.restore(kept)["file"]) == Path("catalogue.yaml")


def test_every_deleted_case_can_be_put_back(desk):
    for number in range(22):
        desk.delete(case(f"a{number}.yaml"))
    assert (
        len([desk.restore(kept) for kept in desk.deleted()["deleted"]])
        == len(list(Path().glob("*.yaml")))
        == 22
    )


def test_a_catalogue_may_be_as_large_in_the_page_as_anywhere(served):
    text = "source: Made up\nmotors:\n" + "".join(
        f"  M{n}: {{mass: 1 kg, rated_torque: 2 Nm, peak_torque: 6 Nm, name: {'x' * 400}}}\n"
        for n in range(9000)
    )
    assert 0.8 * limits.CATALOGUE_BYTES < len(text) < limits.CATALOGUE_BYTES
    read = served.ask("read", file=write(served.root / "large.yaml", text).name)
    edited = served.ask(
        "paste", file="large.yaml", text=read["text"], kind="", rows="Name\tMass (kg)\nM7\t3", source=""
    )["text"]
    assert served.ask("draft", file="large.yaml", draft={"text": edited, "saved": read}) == {}
    assert "version" in served.ask("save", file="large.yaml", text=edited, version=read["version"])
    assert "M7: {mass: 3 kg" in (served.root / "large.yaml").read_text()


@pytest.fixture
def on_windows(desk, folder, monkeypatch):
    """A case with a report and two revisions."""
    desk.issue(case("a.yaml"))
    desk.write("a.yaml", desk.revise("a.yaml", desk.text("a.yaml"), "More")["text"])
    desk.build("a.yaml", "en")
    desk.pack(["a.yaml"], "All")
    return Windows(monkeypatch, folder)


@pytest.mark.parametrize(
    "held", ["a.yaml", "output/a.en.pdf", "output/superseded/a.rev-A.en.pdf", "all.yaml"]
)
def test_a_rename_is_all_or_nothing_where_a_viewer_holds_a_file(desk, on_windows, held):
    before, pdfs = everything(), desk.listed("a.yaml")
    on_windows.hold_open(held)
    assert "holds the file open" in refusal(desk.rename, "a.yaml", "b")
    assert (everything(), desk.listed("a.yaml")) == (before, pdfs)
    on_windows.open_files.clear()
    assert desk.listed(desk.rename("a.yaml", "b")["file"]) == pdfs


def test_a_name_may_change_in_letter_case_only_where_the_file_system_ignores_that(desk, on_windows):
    pdfs = desk.listed("a.yaml")
    assert "in use" in refusal(desk.rename, "a.yaml", "ALL")
    assert desk.listed(desk.rename("a.yaml", "A")["file"]) == pdfs
    assert sorted(path.name for path in everything()) == ["A.en.pdf", "A.rev-A.en.pdf", "A.yaml", "all.yaml"]
    assert desk.build("A.yaml", "en")["pdf"] == "output/A.en.pdf"
