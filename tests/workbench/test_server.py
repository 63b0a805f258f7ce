import json
import shutil
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest
from served import Served
from support import BEAM, CASES, FIXTURES, in_new_process, write

from hepco_calc.workbench.guard import MOST_BYTES
from hepco_calc.workbench.starting import EXAMPLES

pytestmark = pytest.mark.slow
APPROVED = BEAM + "document: {number: C-1, revision: A, date: 2026-11-01, approved_by: QA}\n"


@pytest.mark.parametrize(
    "path", ["/", "/static/main.js", "/fonts/x", "/output/beam.en.pdf", "/api/project", "/nothing"]
)
@pytest.mark.parametrize("token", [None, "wrong", "é"])
def test_every_request_needs_the_token(served, path, token):
    assert served.request(path, "{}" if "api" in path else None, x_token=token)[0] == 403


@pytest.mark.parametrize(
    "headers",
    [{"host": "example.org"}, {"host": "127.0.0.1"}, {"origin": "http://example.org"}, {"origin": "null"}],
)
def test_a_foreign_host_or_origin_is_refused(served, headers):
    assert served.request("/api/project", "{}")[0] == 200
    assert served.request("/api/project", "{}", **headers)[0] == 403


def test_a_request_has_a_size_limit(served):
    assert served.request("/api/form", "", content_length=str(MOST_BYTES + 1))[0] == 413
    assert served.request("/api/form", iter([b" " * MOST_BYTES, b" "]))[0] == 413


@pytest.mark.parametrize("body", ["", "[1]", "{}", '{"text": 1}', '{"text": "", "more": 1}'])
def test_a_malformed_request_is_a_400(served, body):
    assert served.request("/api/form", body)[0] == 400


@pytest.mark.parametrize(
    "name",
    [
        "../secret.yaml",
        "link.yaml",
        "way-out/secret.yaml",
        "way-out/new.yaml",
        "{above}/secret.yaml",
        "beam.py",
    ],
)
def test_nothing_outside_the_folder_is_read_or_written(served, name):
    above = served.root.parent
    file = name.format(above=above)
    answers = [
        served.ask("read", file=file),
        served.ask("verdict", file=file),
        served.ask("save", file=file, text="x", version=None),
        served.ask("build", file=file, language="en"),
        served.ask("sheet", file="pack.yaml", text=f"cases: [{file}]", language="en"),
    ]
    assert all("faults" in answer and "not yours" not in json.dumps(answer) for answer in answers)
    assert sorted(path.name for path in above.iterdir()) == ["project", "secret.yaml"]
    assert "not yours" in (above / "secret.yaml").read_text()
    assert file not in [each["file"] for each in served.ask("project")["documents"]]


def test_a_picture_cannot_come_from_outside(served):
    outside = served.root.parent / "view.svg"
    outside.write_text('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
    shutil.copy(outside, served.root)
    try:
        inside, linked = (
            served.ask("sheet", file="beam.yaml", text=f"{BEAM}pictures: [{name}]", language="en")
            for name in ("view.svg", "way-out/view.svg")
        )
    finally:
        outside.unlink()
    assert "html" in inside
    assert "faults" in linked


def test_linked_output_and_draft_folders_are_refused(tmp_path):
    write(tmp_path / "project" / "beam.yaml", BEAM)
    (outside := tmp_path / "outside").mkdir()
    for name in ("output", ".hepco-calc-drafts"):
        (tmp_path / "project" / name).symlink_to(outside)
    with Served(tmp_path / "project") as server:
        assert "faults" in server.ask("build", file="beam.yaml", language="en")
        assert "faults" in server.ask("draft", file="beam.yaml", draft={"text": "x"})
    assert not list(outside.iterdir())


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_starts_a_case_and_overwrites_none(served, example):
    first, second = (served.ask("create", example=example, title=f"../{example}")["file"] for _ in range(2))
    assert first != second
    assert (served.root / first).resolve().parent == served.root.resolve()
    assert served.ask("verdict", file=first)["verdict"] == "pass"


def test_a_save_keeps_the_encoding_and_line_ends(served):
    path = served.root / "windows.yaml"
    path.write_bytes(before := f"# één\n{BEAM}".replace("\n", "\r\n").encode("utf-16"))
    read = served.ask("read", file=path.name)
    served.ask("save", file=path.name, text=read["text"].replace("100 kg", "90 kg"), version=read["version"])
    assert path.read_bytes() == before.decode("utf-16").replace("100 kg", "90 kg").encode("utf-16")


def test_a_save_over_an_unseen_change_is_refused(served):
    write(path := served.root / "shared.yaml", BEAM)
    version = served.ask("read", file=path.name)["version"]
    write(path, theirs := BEAM + "# theirs\n")
    assert served.ask("save", file=path.name, text="mine", version=version) == {"conflict": True}
    assert path.read_text() == theirs


def test_a_pdf_has_the_bytes_of_build(served, tmp_path):
    shutil.copy(CASES / "gantry-z.yaml", served.root)
    made = served.ask("build", file="gantry-z.yaml", language="nl")
    in_new_process("build", "gantry-z.yaml", "--lang", "nl", "--out", tmp_path, cwd=served.root)
    assert served.request(f"/{made['pdf']}") == (200, (tmp_path / "gantry-z.nl.pdf").read_bytes())


def test_an_approved_pdf_has_the_protection_of_build(served):
    write(path := served.root / "issued.yaml", APPROVED)
    pdf = served.root / served.ask("build", file=path.name, language="en")["pdf"]
    issued = pdf.read_bytes()
    write(path, heavier := APPROVED.replace("100 kg", "120 kg"))
    assert "revis" in served.ask("build", file=path.name, language="en")["faults"][0]["message"]
    assert pdf.read_bytes() == issued
    write(path, served.ask("revise", file=path.name, text=heavier, change="Heavier")["text"])
    (kept,) = served.ask("build", file=path.name, language="en")["kept"]
    assert (served.root / kept).read_bytes() == issued


def test_a_pdf_is_verified_and_other_files_are_named_for_what_they_are(served):
    def verify(content):
        return json.loads(served.request("/api/pdf/verify?name=a.pdf", content)[1])

    assert verify((FIXTURES / "format-1-pack.nl.pdf").read_bytes())["outcome"] == "OK"
    assert "PDF" in verify(b"no document")["faults"][0]["message"]


def test_a_slow_case_holds_up_nothing_and_gives_way_to_the_next_edit(served):
    slow = json.dumps(
        {
            "product": "HDS2",
            "find": "product",
            "beam": {
                "supports": [f"{place} m" for place in range(50)],
                "loads": [{"force": "1 kN", "at": f"{137 + 480 * place} mm"} for place in range(100)],
                "moving": {
                    "loads": [{"force": "1 kN", "offset": f"{place**2 * 7} mm"} for place in range(20)]
                },
                "max_deflection": "0.001 mm",
            },
        }
    )
    with ThreadPoolExecutor() as threads:
        waiting = threads.submit(served.ask, "sheet", file="a.yaml", text=slow, language="en", page="one")
        assert "html" in served.ask("sheet", file="a.yaml", text=BEAM, language="en", page="two")
        assert not waiting.done()
        assert "html" in served.ask("sheet", file="a.yaml", text=BEAM, language="en", page="one")
        assert waiting.result() == {"overtaken": True}


def test_serve_names_the_mend_for_a_port_in_use_or_no_folder(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = in_new_process("serve", tmp_path, "--port", taken.getsockname()[1], "--no-browser")
    missing = in_new_process("serve", tmp_path / "none", "--no-browser")
    assert (busy.status, missing.status) == (2, 2)
    assert "0 for a free one" in busy.err
    assert "hepco-calc init" in missing.err
