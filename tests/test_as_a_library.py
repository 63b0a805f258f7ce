"""In another program, with threads of its own: the same documents, and the program's libraries left as they were."""

import gc
import logging
import os
import subprocess
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image
from support import CASES, ROOT, beam, write

import hepco_calc
from hepco_calc.document import pdf, shortcuts
from hepco_calc.reading.quiet import warnings_ignored

LIBRARIES = ("weasyprint", "pydyf", "fontTools", "cssselect2", "ctypes")


def sheet(source, language, format="pdf"):
    return hepco_calc.render(hepco_calc.solve(hepco_calc.load(source)), language, format=format)


def state():
    """All that the host could find changed."""
    modules = {name: each for name, each in sys.modules.copy().items() if name.partition(".")[0] in LIBRARIES}
    owners = modules | {
        f"{name}.{key}": value
        for name, module in modules.items()
        for key, value in vars(module).items()
        if isinstance(value, type) and value.__module__ == name
    }
    loggers = [logging.root, *map(logging.getLogger, ("weasyprint", "fontTools", "fontTools.subset"))]
    return {
        "attributes": {
            f"{name}.{key}": id(value)
            for name, owner in owners.items()
            for key, value in vars(owner).items()
            if key != "__warningregistry__"
        },
        "loggers": [(each.level, each.propagate, each.handlers[:], each.filters[:]) for each in loggers],
        "gc": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()),
        "warnings": warnings.filters[:],
        "stdout": sys.stdout,
    }


@pytest.fixture
def outcome(monkeypatch):
    """A job's bytes, with the warnings of its own thread."""
    own = threading.local()
    warnings.simplefilter("always", UserWarning)
    monkeypatch.setattr(warnings, "showwarning", lambda message, *_: own.said.append(str(message)))

    def run(job):
        own.said = []
        return sheet(*job), own.said

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-4)
    yield run
    sys.setswitchinterval(interval)


@pytest.mark.slow
def test_threads_get_the_same_bytes_and_warnings_and_leave_nothing_changed(folder, outcome):
    Image.new("RGB", (40, 30), "teal").save("a.png")
    pictured = write("a.yaml", beam() | {"pictures": [{"file": "a.png"}]})
    untranslated = [beam() | {"title": {"en": f"Only English {number}"}} for number in range(3)]
    jobs = [
        (pictured, "en"),
        (untranslated[0], "nl"),
        (CASES / "life-3-accelerating.yaml", "fr"),
        (beam(), "nl"),
    ]
    jobs += [(case, "nl", "html") for case in (*untranslated, beam())] * 4
    expected = list(map(outcome, jobs))
    assert "Only English 0" in expected[1][1][0]
    assert expected[3][1] == []
    before = state()
    with ThreadPoolExecutor(8) as threads:
        assert list(threads.map(outcome, jobs)) == expected
    assert state() == before


@pytest.mark.slow
def test_a_host_that_uses_weasyprint_during_a_render_gets_the_plain_library(caplog):
    weasyprint = pdf.engine()

    def hosts_own():
        text = '<ul><li style="hosts-own: 1">An item</ul><p style="text-align: justify; width: 5em">a bb c dd e ff'
        caplog.clear()
        return weasyprint.HTML(string=text).write_pdf(), caplog.messages, gc.isenabled()

    def meanwhile(*_):
        shaped = list(shortcuts._splits)
        during.append(host.submit(hosts_own).result())
        assert list(shortcuts._splits) == shaped

    during = []
    with ThreadPoolExecutor(1) as host:
        alone = host.submit(hosts_own).result()
        html = f'<html lang="en"{pdf.SHIPPED_MARKUP}><head></head><body><p style="our-own: 1">a</p></body></html>'
        _, ours = pdf.write_pdf(html, "", meanwhile)
    assert during == [alone]
    assert ["hosts-own" in message for message in alone[1]] == [True]
    assert ["our-own" in message for message in ours] == [True]


@pytest.mark.slow
def test_a_render_that_fails_leaves_nothing_changed():
    html = f'<html lang="en"{pdf.SHIPPED_MARKUP}><head></head><body>a</body></html>'
    pdf.write_pdf(html, "")
    before = state()
    with pytest.raises(ZeroDivisionError):
        pdf.write_pdf(html, "", lambda *_: 1 / 0)
    assert state() == before


@pytest.mark.slow
def test_a_fault_in_the_styles_is_reported_to_every_caller():
    first, second = (pdf.write_pdf("<p>a", "p { oddity: 1 }")[1] for _ in range(2))
    assert first == second
    assert "oddity" in first[0]


FIRST_CALLS = """
import ctypes.util, gc, sys
from concurrent.futures import ThreadPoolExecutor
import hepco_calc

def sheet(path):
    return hepco_calc.render(hepco_calc.solve(hepco_calc.load(path)))

def state():
    return ctypes.util.find_library, sys.stdout, gc.isenabled(), gc.get_threshold()

before = state()
with ThreadPoolExecutor(4) as threads:
    together = list(threads.map(sheet, sys.argv[1:]))
assert together == list(map(sheet, sys.argv[1:])) and state() == before
gc.disable()
sheet(sys.argv[1])
assert not gc.isenabled() and hasattr(sys.modules["sympy"], "integrate")
"""


@pytest.mark.slow
def test_the_first_calls_of_a_program_may_come_together(folder):
    cases = [CASES / "sbd-beam.yaml", CASES / "life-3-accelerating.yaml", write("a.yaml", beam())]
    done = subprocess.run(
        [sys.executable, "-c", FIRST_CALLS, *cases],
        env=os.environ | {"PYTHONPATH": str(ROOT), "TMPDIR": str(folder)},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
    assert not list(folder.glob("weasyprint-*"))


def test_a_reader_silences_only_its_own_thread():
    with warnings.catch_warnings(record=True, action="always") as said, ThreadPoolExecutor(1) as host:
        before = warnings.filters[:]
        with warnings_ignored():
            warnings.warn("ours", stacklevel=1)
            host.submit(warnings.warn, "the host's").result()
        assert warnings.filters == before
    assert [str(each.message) for each in said] == ["the host's"]
