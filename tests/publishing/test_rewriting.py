"""A user's file is replaced only by what reads back, and only if it is still the one that was read."""

import csv
import errno
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from keys import PASSPHRASE, make_key, sign_elsewhere
from support import BEAM, COMMAND, write

from hepco_calc.commands import sign
from hepco_calc.errors import InputError
from hepco_calc.publishing import printing, rewriting
from hepco_calc.workbench.project import Project

PDF = Path("output/a.en.pdf")
posix = pytest.mark.skipif(sys.platform == "win32", reason="owners, links and limits of POSIX")


def saved(text):
    project = Project(Path())
    project.write("a.yaml", text, project.read("a.yaml")[1])
    return project.read("a.yaml")[0]


@pytest.mark.parametrize("typed", ["kg•cm²", "a•b", "Ã©", "Łódź", "£ódŸ", "客户", "été"])
def test_what_is_typed_into_a_windows_file_reads_back(folder, typed):
    Path("a.yaml").write_bytes(f"# één\r\n{BEAM}".encode("cp1252"))
    assert saved(text := f"# één\ntitle: {typed}\n{BEAM}") == text


@pytest.mark.parametrize(
    ("typed", "cause"), [("title: a\x0bb", "a.yaml:5: .*U\\+000B"), ("title: \ud800", "U\\+D800"), ("title: [", "not valid YAML")]
)  # fmt: skip
def test_what_could_not_be_read_again_is_not_saved(folder, typed, cause):
    write("a.yaml", BEAM)
    with pytest.raises(InputError, match=cause):
        saved(BEAM + typed)
    assert Path("a.yaml").read_text() == BEAM


@pytest.mark.parametrize(
    ("protect", "cause"), [(lambda path: path.chmod(0o444), "read-only"), (lambda path: os.link(path, "b.yaml"), "hard link")]
)  # fmt: skip
def test_a_protected_file_is_refused(run, protect, cause):
    protect(path := write("a.yaml", BEAM))
    before = path.stat()
    done = run("revise", path, "--change", "More")
    assert (done.status, cause in done.err) == (2, True)
    with pytest.raises(InputError, match=cause):
        saved(BEAM + "title: New")
    assert saved(BEAM) == BEAM
    assert path.stat()[:4] == before[:4]


@posix
@pytest.mark.parametrize("may_give_away", [True, False])
def test_owner_permissions_and_a_symbolic_link_are_kept(run, monkeypatch, may_give_away):
    if os.geteuid():
        pytest.skip("only root can make another's file")
    os.chown(real := write("real/a.yaml", BEAM), 1234, 4321)
    real.chmod(0o664)
    Path("a.yaml").symlink_to(real)
    if not may_give_away:
        monkeypatch.setattr(os, "chown", failing(errno.EPERM))
    assert run("revise", "a.yaml", "--change", "More").status == 0
    assert (real.stat().st_uid, real.stat().st_gid, real.stat().st_mode & 0o777) == (1234, 4321, 0o664)
    assert Path("a.yaml").is_symlink()
    assert "More" in real.read_text()
    assert list(real.parent.iterdir()) == [real]


def failing(number, times=10**6, then=None):
    left = iter(range(times))

    def call(*arguments, **keywords):
        if next(left, None) is None:
            return then(*arguments, **keywords)
        raise OSError(number, os.strerror(number))

    return call


@pytest.mark.parametrize(("times", "status"), [(2, 0), (99, 2)])
def test_a_rename_that_a_viewer_blocks_is_retried_then_named(run, monkeypatch, times, status):
    monkeypatch.setattr(rewriting, "_RETRY_SECONDS", (0, 0, 0))
    monkeypatch.setattr(os, "replace", failing(errno.EACCES, times, os.replace))
    done = run("revise", write("a.yaml", BEAM), "--change", "More")
    assert (done.status, "Another program holds the file open" in done.err) == (status, bool(status))
    assert (Path("a.yaml").read_text() == BEAM) is bool(status)


def test_of_many_writers_who_read_the_same_one_wins(folder):
    path = write("a.yaml", "old")

    def wins(number):
        try:
            rewriting.rewrite(path, b"%d" % number, b"old")
        except rewriting.ChangedMeanwhile:
            return False
        return True

    with ThreadPoolExecutor(8) as threads:
        won = list(threads.map(wins, range(8)))
    assert won == [number == int(path.read_text()) for number in range(8)]


def test_the_lock_of_a_dead_process_is_taken_over(folder, monkeypatch):
    monkeypatch.setattr(rewriting, "_LOCK_SECONDS", 0.05)
    held = rewriting._locked(path := write("a.yaml", "old"))
    held.__enter__()
    rewriting.rewrite(path, b"new", b"old")
    assert [each.read_text() for each in folder.iterdir()] == ["new"]


def case(revision, name="a.yaml"):
    return write(name, BEAM + f"document: {{revision: {revision}, date: 2026-12-01, approved_by: Quality}}\n")


@pytest.fixture
def issued(run, monkeypatch):
    monkeypatch.setenv("HEPCO_CALC_PASSPHRASE", PASSPHRASE)
    make_key("ours")
    make_key("theirs")
    run("build", case("A"))


@pytest.mark.slow
def test_two_signers_at_once_leave_two_signatures(run, issued):
    signers = [subprocess.Popen([*COMMAND, "sign", PDF, "--key", f"{key}.p12"]) for key in ("ours", "theirs")]
    assert [each.wait(200) for each in signers] == [0, 0]
    done = run("verify", PDF)
    assert (done.status, done.out.count("Signed by")) == (0, 2)


@pytest.mark.slow
def test_a_signature_made_while_the_passphrase_is_asked_stays(run, issued, monkeypatch):
    monkeypatch.setattr(sign, "_passphrase", lambda _: (sign_elsewhere(PDF, "theirs"), PASSPHRASE)[1])
    assert run("sign", PDF, "--key", "ours.p12").status == 0
    assert run("verify", PDF).out.count("Signed by") == 2


@pytest.mark.slow
def test_a_revision_built_while_the_passphrase_is_asked_stays_unsigned(run, issued, monkeypatch):
    monkeypatch.setattr(sign, "_passphrase", lambda _: (run("build", case("B")), PASSPHRASE)[1])
    done = run("sign", PDF, "--key", "ours.p12")
    assert (done.status, "changed by someone else" in done.err) == (2, True)
    said = run("verify", PDF).out
    assert "revision B" in said
    assert "Not signed" in said


@pytest.mark.slow
def test_a_signature_made_while_a_build_lays_out_stays(run, issued, monkeypatch):
    def slow_press(*arguments):
        sign_elsewhere(PDF, "theirs")
        return printing.print_pdf(*arguments)

    monkeypatch.setattr(printing._Press, "print", staticmethod(slow_press))
    assert "changed by someone else" in run("build", case("B")).err
    assert "Signed by" in run("verify", PDF).out


@pytest.mark.slow
@pytest.mark.parametrize("signed", [True, False])
def test_a_case_renamed_in_case_only_has_one_pdf_and_the_register_lists_it(run, issued, signed):
    if signed:
        sign_elsewhere(PDF, "theirs")
    before = PDF.read_bytes()
    Path("a.yaml").rename("A.yaml")
    assert run("build", "A.yaml", "--summary", "register.csv").status == 0
    (row,) = csv.DictReader(Path("register.csv").read_text(encoding="utf-8-sig").splitlines())
    assert Path("output", row["files"]).read_bytes() == before
    assert len(list(Path("output").glob("*.pdf"))) == 1


@posix
@pytest.mark.slow
@pytest.mark.parametrize("jobs", ["1", "2"])
@pytest.mark.parametrize("room", [0, 20_000])
def test_a_full_disk_is_named(folder, jobs, room):
    import resource

    done = subprocess.run(
        [*COMMAND, "build", write("a.yaml", BEAM), "--jobs", jobs],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1", "TMPDIR": tempfile.mkdtemp(dir=folder)},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "The disk is full" in done.stderr, "Traceback" in done.stderr) == (
        2,
        True,
        False,
    )
    assert not list(folder.glob("output/*.pdf"))
