"""diff --out"""

import re
from pathlib import Path

import pytest
from short_cases import GANTRY, GIVEN, changed
from support import page_texts, write

pytestmark = pytest.mark.slow


def test_it_says_what_to_order_what_changed_and_how_the_checks_moved(run):
    history = [{"revision": "A"}, {"revision": "B", "change": "Longer <b>stroke</b>"}]
    write("old.yaml", GIVEN | {"document": {"revision": "A", "approved_by": "Quality"}})
    new = changed(
        GIVEN, {"axis.stroke": "2.8 m", "drive.gearbox": "PLE080-8", "axis.max_deflection": "0.05 mm"}
    )
    write("new.yaml", new | {"document": {"revision": "B", "history": history}})
    assert run("diff", "old.yaml", "new.yaml", "--out", "note.pdf", "--lang", "fr").status == 0
    (page,) = page_texts("note.pdf")
    # The unit is its stroke and the 600 mm that the standard rules allow for.
    for pattern in (
        "Indice B. Longer <b>stroke</b>",
        "Résultat Conforme Non conforme",
        "Approuvé par Quality PROVISOIRE",
        "longueur 3100 mm.*longueur 3400 mm",
        "Réducteur Neugart PLE080-10 Neugart PLE080-8",
        "Course 2,5 m 2,8 m",
        r"Indice B Flèche totale Conforme, [\d,]+ % Non conforme",
    ):
        assert re.search(pattern, page), pattern
    assert "Siemens" not in page


def test_it_stays_on_one_page_and_says_what_it_left_out(run):
    masses = {f"part {n}": f"{n + 1} kg" for n in range(30)}
    write("old.yaml", GANTRY)
    write("new.yaml", changed(GANTRY, {"gantry.masses": masses, "gantry.x.stroke": "2 m"}))
    done = run("diff", "old.yaml", "new.yaml", "--out", "note.pdf")
    (page,) = page_texts("note.pdf")
    assert (done.status, done.err, "Further changes" in page) == (0, "", True)


def test_it_takes_pdfs_and_replaces_only_an_earlier_note(run, archive):
    old, new = archive / "output/superseded/bridge.rev-A.en.pdf", archive / "output/bridge.en.pdf"
    assert [run("diff", old, new, "--out", "note.pdf").status for _ in range(2)] == [0, 0]
    assert re.search("Change B.*Change C.*Point load.* 1 kN 3 kN", page_texts("note.pdf")[0])
    Path("issued.pdf").write_bytes(new.read_bytes())
    assert [run("diff", old, new, "--out", name).status for name in ("issued.pdf", "note.txt")] == [2, 2]
    assert Path("issued.pdf").read_bytes() == new.read_bytes()
