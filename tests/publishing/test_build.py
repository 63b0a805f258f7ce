"""Skipping, collisions, workers and interruptions."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import BEAM, COMMAND, ROOT, in_new_process, page_texts, write

from hepco_calc.errors import InputError
from hepco_calc.publishing import files

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="{}" height="9"/></svg>'


def written(done):
    return sorted(Path(line.split()[0]).name for line in done.out.splitlines()[:-1])


@pytest.mark.slow
def test_only_what_changed_is_rebuilt(run, folder):
    write("cases/a.yaml", BEAM)
    write("cases/pack.yaml", {"cases": ["a.yaml"]})
    write("cases/rows.csv", "name,product,beam.span\nb,HB25,2 m\nc,HB25,3 m\n")
    write("brand.yaml", "logo: logo.svg\ntemplates: own")
    write("logo.svg", LOGO.format(1))
    write("own/brand.css", "")

    def rebuilt(*more):
        return " ".join(
            name.split(".")[0]
            for name in written(run("build", "cases", "--brand", "brand.yaml", "--format", "html", *more))
        )

    everything = "a b c pack"
    assert (rebuilt(), rebuilt(), rebuilt("--force")) == (everything, "", everything)
    for path, text, expected in (
        ("cases/a.yaml", BEAM + "# only a comment\n", ""),
        ("cases/a.yaml", BEAM + "title: New\n", "a pack"),
        ("cases/rows.csv", "name,product,beam.span\nb,HB25,2 m\nc,HB25,4 m\n", "c"),
        ("output/b.en.html", "spoilt", "b"),
        ("logo.svg", LOGO.format(2), everything),
        ("own/brand.css", "p { color: red }", everything),
        ("brand.yaml", "name: Us", everything),
        ("output/.hepco-calc-journal", '[]\n{"file": ', everything),
    ):
        write(path, text)
        assert rebuilt() == expected, path
    (folder / "output" / "c.en.html").unlink()
    assert rebuilt("--lang", "en,nl") == "a b c c pack"


@pytest.mark.parametrize(
    "changed",
    [
        "hepco_calc/catalogue/products.yaml",
        "hepco_calc/sections/beam/closed_form.py",
        "templates/lang/en.yaml",
    ],
)
@pytest.mark.slow
def test_a_change_of_program_data_or_templates_rebuilds(folder, changed):
    for part in ("hepco_calc", "templates"):
        shutil.copytree(ROOT / part, folder / part)  # "python -m" prefers this copy
    command = ("build", write("a.yaml", BEAM), "--format", "html")
    assert [written(in_new_process(*command)) for _ in range(2)] == [["a.en.html"], []]
    with (folder / changed).open("a") as file:
        file.write("# changed\n")
    assert written(in_new_process(*command)) == ["a.en.html"]


def test_two_cases_for_one_file_stop_the_build_before_anything_is_written(run, folder):
    for name in ("in/first.yaml", "in/one/Axis.yaml", "in/two/axis.yml"):
        write(name, BEAM)
    done = run("build", "in")
    assert done.status == 2
    assert "Axis.yaml" in done.err
    assert "axis.yml" in done.err
    assert not (folder / "output").exists()
    write("in/two/axis.yml", BEAM + "languages: nl\n")
    assert run("build", "in", "in/first.yaml", "--format", "html").status == 0


def test_bad_input_writes_nothing_and_stops_no_other_case(run, folder):
    write("in/bad.yaml", BEAM.replace("2000 mm", "2000 kg"))
    done = run("build", "in")
    assert (done.status, done.err.split(": ")[:3]) == (2, ["error", "in/bad.yaml:3", "beam.span"])
    assert not (folder / "output").exists()
    write("in/good.yaml", BEAM)
    done = run("build", "in")
    assert (done.status, written(done)) == (2, ["good.en.pdf"])
    assert done.out.endswith("1 file written, 0 unchanged, 1 document not built.\n")


def test_a_failed_write_leaves_the_old_file(folder, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    path = write("a.pdf", "old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match="No space left"):
        files.write_atomically(path, b"new")
    assert [(each.name, each.read_text()) for each in folder.iterdir()] == [("a.pdf", "old")]


ROWS = 10


@pytest.fixture
def building(folder):
    """A build with two workers that has just written its first PDF."""
    write(
        "axes.csv", "name,product,beam.span (mm)\n" + "".join(f"a{n},HB25,{1500 + n}\n" for n in range(ROWS))
    )
    launch = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    if sys.platform != "win32":  # a test run in the background would hand on an ignored Ctrl-C
        launch["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(
        [*COMMAND, "build", "axes.csv", "--jobs", "2"], start_new_session=True, **launch
    ) as process:
        process.stdout.readline()
        yield process
        process.kill()


def whole_pdfs(folder):
    paths = [path for path in (folder / "output").iterdir() if path.name != ".hepco-calc-journal"]
    assert all(path.suffix == ".pdf" and page_texts(path) for path in paths)
    return len(paths)


@pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")
@pytest.mark.slow
def test_after_ctrl_c_the_next_run_carries_on(run, folder, building):
    os.killpg(building.pid, signal.SIGINT)
    _, errors = building.communicate(timeout=120)
    assert building.returncode == 130
    assert "Traceback" not in errors
    done = whole_pdfs(folder)
    assert 0 < done < ROWS
    assert len(written(run("build", "axes.csv"))) in (ROWS - done, ROWS - done + 1)
    assert whole_pdfs(folder) == ROWS


@pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")
@pytest.mark.slow
def test_a_killed_worker_loses_nothing(folder, building):
    children = Path(f"/proc/{building.pid}/task/{building.pid}/children").read_text().split()
    workers = [pid for pid in children if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    assert len(workers) == 2
    os.kill(int(workers[0]), signal.SIGKILL)
    _, errors = building.communicate(timeout=120)
    assert (building.returncode, errors) == (0, "")
    assert whole_pdfs(folder) == ROWS


@pytest.mark.slow
def test_an_unchanged_build_loads_no_solver(folder):
    command = (
        "build",
        write("a.csv", "name,product,beam.span\na,HB25,2 m\n"),
        "--summary",
        "register.csv",
        "--jobs",
        1,
    )
    for solving in (True, False):
        imported = in_new_process(*command, PYTHONPROFILEIMPORTTIME="1").imported
        loaded = imported & {"sympy", "sympy.core", "pint", "weasyprint"}
        assert bool(loaded) is solving
