"""The routes that set the company, file the cases and take uploads."""

import json

import pytest
import yaml
from served import Served
from support import BEAM, CASES, in_new_process, text_of, write

from hepco_calc.reading import limits
from hepco_calc.reading.yaml_file import parse_yaml

pytestmark = pytest.mark.slow
PICTURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><circle r="9"/></svg>'
OUTSIDE = ["../secret.yaml", "link.yaml", "way-out/secret.yaml"]


def uploaded(served, kind, name, content, file=""):
    status, body = served.request(f"/api/upload/{kind}?name={name}&file={file}", content)
    assert status == 200
    return json.loads(body)


@pytest.mark.parametrize(
    "path", ["upload/logo", "upload/picture", "upload/table", "delete", "sign", "set_company"]
)
def test_each_is_behind_the_guard(served, path):
    assert served.request(f"/api/{path}", "{}", x_token=None)[0] == 403
    assert served.request(f"/api/{path}", "{}", origin="http://example.org")[0] == 403


@pytest.mark.parametrize("file", OUTSIDE)
def test_each_stays_inside_the_folder(served, file):
    text = {"text": BEAM, "language": "en"}
    answers = [
        served.ask("duplicate", file=file, title="Copy"),
        served.ask("rename", file=file, name="mine"),
        served.ask("delete", file=file),
        served.ask("restore", kept=f"a/../../{file}"),
        served.ask("pack", files=[file], title="Pack"),
        served.ask("build_table", file=file.replace("yaml", "csv").replace("link", "../link"), language="en"),
        served.ask("revisions", file=file, **text),
        served.ask("differences", file="beam.yaml", old=file, new="", **text),
        served.ask("sign", pdf=file, key="", passphrase="", reason=""),
        served.ask("freeze", file=file, text=BEAM),
        served.ask("sheet", file="beam.yaml", text=f"{BEAM}catalogue: {file}", language="en"),
        served.ask("set_company", changes={"logo": file}, language="en"),
        uploaded(served, "picture", "a.svg", PICTURE, file),
    ]
    assert all("faults" in answer and "not yours" not in json.dumps(answer) for answer in answers)
    assert sorted(path.name for path in served.root.parent.iterdir()) == ["project", "secret.yaml"]


def test_a_new_name_or_an_uploads_name_is_no_path(served):
    write(served.root / "moved.yaml", BEAM)
    names = [
        served.ask("rename", file="moved.yaml", name="../../escaped")["file"],
        uploaded(served, "table", "..%2F..%2Fescaped.csv", b"name\n")["file"],
    ]
    assert all((served.root / name).resolve().parent == served.root.resolve() for name in names)


def test_an_upload_has_a_limit(served):
    assert (
        served.request("/api/upload/table?name=a.csv", "", content_length=str(limits.TABLE_BYTES + 1))[0]
        == 413
    )
    large = uploaded(served, "logo", "a.svg", PICTURE + b" " * limits.IMAGE_BYTES)
    assert "MB" in large["faults"][0]["message"]


def test_nothing_is_overwritten(served):
    taken = write(served.root / "taken.yaml", theirs := "title: theirs\n" + BEAM)
    write(served.root / "other.yaml", BEAM)
    assert "in use" in served.ask("rename", file="other.yaml", name="taken")["faults"][0]["message"]
    assert served.ask("duplicate", file="other.yaml", title="taken")["file"] == "taken-2.yaml"
    kept = served.ask("delete", file="other.yaml")["kept"]
    write(served.root / "other.yaml", "title: newer\n" + BEAM)
    assert (served.root / served.ask("restore", kept=kept)["file"]).read_text() == BEAM
    assert "newer" in (served.root / "other.yaml").read_text()
    first, second = (uploaded(served, "table", "rows.csv", content)["file"] for content in (b"a", b"b"))
    assert [(served.root / name).read_bytes() for name in (first, second)] == [b"a", b"b"]
    assert taken.read_text() == theirs


def test_a_file_with_unsaved_work_is_neither_renamed_nor_deleted(served):
    path = write(served.root / "open.yaml", BEAM)
    served.ask("draft", file=path.name, draft={"text": "x"})
    assert "faults" in served.ask("delete", file=path.name)
    assert "faults" in served.ask("rename", file=path.name, name="closed")
    assert path.exists()


def test_a_renamed_case_keeps_its_pdfs_and_its_place_in_a_report(served):
    write(served.root / "old.yaml", BEAM + "document: {revision: A, approved_by: QA}\n")
    pack = served.ask("pack", files=["old.yaml", "beam.yaml"], title="Both")["file"]
    issued = (served.root / served.ask("build", file="old.yaml", language="en")["pdf"]).read_bytes()
    served.ask("rename", file="old.yaml", name="new")
    assert (served.root / "output" / "new.en.pdf").read_bytes() == issued
    assert yaml.safe_load((served.root / pack).read_text())["cases"] == ["new.yaml", "beam.yaml"]


def test_the_company_is_found_by_build_and_keeps_its_other_languages(tmp_path):
    write(tmp_path / "beam.yaml", BEAM)
    write(
        brand := tmp_path / "brand.yaml", "name: Your company\naddress: {en: Mill Road, fr: Rue du Moulin}\n"
    )
    assert "Your company" in in_new_process("build", "beam.yaml", cwd=tmp_path).err
    with Served(tmp_path) as server:
        assert server.ask("company")["name"] is None
        before = brand.read_text()
        assert "faults" in server.ask("set_company", changes={"accent": "url(x)"}, language="en")
        assert brand.read_text() == before
        server.ask("set_company", changes={"name": "<b>Drives & Co", "address": "Dock Road"}, language="en")
    assert yaml.safe_load(brand.read_text())["address"] == {"en": "Dock Road", "fr": "Rue du Moulin"}
    assert in_new_process("build", "beam.yaml", cwd=tmp_path).err == ""
    assert "<b>Drives & Co" in text_of(pdf := tmp_path / "output" / "beam.en.pdf")
    in_new_process("build", "beam.yaml", "--no-brand", cwd=tmp_path)
    assert "Drives" not in text_of(pdf)


def test_pasted_rows_join_what_the_catalogue_has(served):
    text = "source: Made up\nmotors:\n  M1: {mass: 1 kg, rated_torque: 9 Nm}  # ours\n"

    def pasted(rows):
        return served.ask("paste", file="c.yaml", text=text, kind="motors", rows=rows, source="")

    answer = pasted("Naam\tNominaal koppel (Nm)\tpeak_torque (Nm)\nM1\t1,3\t4\nM2\t2,4\t7\n")
    assert "# ours" in answer["text"]
    assert parse_yaml(answer["text"], "").data["motors"] == {
        "M1": {"mass": "1 kg", "rated_torque": "1,3 Nm", "peak_torque": "4 Nm"},
        "M2": {"rated_torque": "2,4 Nm", "peak_torque": "7 Nm"},
    }
    assert pasted("Type | Inertia of the rotor (kg·cm²)\nM3 | 2")["text"].count("inertia: 2 kg·cm²") == 1
    assert "M4:" in pasted("Nom;Couple nominal (Nm)\nM4;2,4")["text"]
    for rows, word in [
        ("M1\t1,3\t4", "headings"),
        ("Name\tPrice\nM3\t90", '"Price"'),
        ("Name\tPeak torque (Nm)\nM1\t2", "rated"),
    ]:
        assert word in pasted(rows)["faults"][0]["message"]


def test_a_copy_has_the_unsaved_changes(served):
    write(served.root / "edited.yaml", BEAM)
    served.ask("draft", file="edited.yaml", draft={"text": BEAM.replace("100 kg", "32 kg")})
    assert (
        "32 kg"
        in (served.root / served.ask("duplicate", file="edited.yaml", title="Next")["file"]).read_text()
    )


def test_choosing_afresh_forgets_the_motor_and_the_gearbox_that_were_locked_in(served):
    enquiry = (CASES / "enquiry.yaml").read_text(encoding="utf-8")
    locked = served.ask("freeze", file="beam.yaml", text=enquiry)["text"]
    assert {"motor", "gearbox"} <= yaml.safe_load(locked)["drive"].keys()
    reopened = yaml.safe_load(served.ask("reopen", file="beam.yaml", text=locked)["text"])
    assert reopened == yaml.safe_load(enquiry) | {"find": "product, supports, drive"}
    without_a_limit = locked.replace("  max_deflection: 0.5 mm\n", "")
    again = yaml.safe_load(served.ask("reopen", file="beam.yaml", text=without_a_limit)["text"])
    assert again["find"] == "product, drive"
