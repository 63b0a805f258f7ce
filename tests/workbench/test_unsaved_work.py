"""No issued byte and no acknowledged edit is lost."""

import contextlib
import random
import re
from itertools import count
from pathlib import Path

import pytest
from desk import Desk
from keys import make_key
from support import BEAM, write

from hepco_calc.errors import InputError


class Browser:
    """What the page does with an open file. Each edit adds a line that can be looked for."""

    clock = count(1)

    def __init__(self, name, desk, file):
        self.name, self.file = name, file
        found = desk.read(file)
        draft = found["draft"] or {
            "text": found["text"],
            "saved": {"text": found["text"], "version": found["version"]},
        }
        self.text, self.saved, self.seen = draft["text"], draft["saved"], draft.get("time")

    def edit(self, desk):
        time = next(self.clock)
        self.text += f"# edit {time}.\n"
        desk.draft(
            self.file,
            {"text": self.text, "saved": self.saved, "pending": [], "time": time},
            self.name,
            self.seen,
        )
        self.seen = time
        return f"# edit {time}."

    def save(self, desk):
        """In a conflict it keeps its own side, as a user may."""
        answer = desk.save(self.file, self.text, self.saved["version"], self.name, self.seen)
        if "conflict" in answer:
            theirs = desk.read(self.file)
            desk.set_aside(self.file, theirs["text"])
            answer = desk.save(self.file, self.text, theirs["version"], self.name, self.seen)
        self.saved = {"text": self.text, "version": answer["version"]}


def draft_of(desk, file):
    return (desk.read(file)["draft"] or {}).get("text", "")


@pytest.mark.parametrize("title", ["", "title: Lift\n"])
@pytest.mark.parametrize("noticed", [False, True])
def test_work_follows_a_case_that_is_renamed_outside_the_page(folder, title, noticed):
    desk = Desk()
    page = Browser("one", desk, write("a.yaml", title + BEAM).name)
    edit = page.edit(desk)
    Path("a.yaml").rename("b.yaml")
    if noticed:
        assert desk.read("a.yaml", page.saved["version"])["moved"] == "b.yaml"
    write("a.yaml", "title: Another\n" + BEAM)
    assert (draft_of(desk, "a.yaml"), edit in draft_of(desk, "b.yaml")) == ("", True)


def test_work_follows_a_case_that_was_renamed_and_edited(folder):
    desk = Desk()
    edit = Browser("one", desk, write("a.yaml", "title: Lift\n" + BEAM).name).edit(desk)
    write(Path("a.yaml").rename("b.yaml"), "title: Lift\n" + BEAM.replace("100", "120"))
    assert edit in draft_of(desk, "b.yaml")


def test_work_whose_case_is_gone_is_offered_back_and_goes_to_no_other(folder):
    desk = Desk()
    edit = Browser("one", desk, write("lift.yaml", "title: Lift\n" + BEAM).name).edit(desk)
    Path("lift.yaml").unlink()
    assert desk.project()["homeless"] == ["lift.yaml"]
    assert desk.create("beam", "Lift!")["file"] == "lift-2.yaml"
    Path("lift-2.yaml").unlink()
    write("lift.yaml", "title: Another\n" + BEAM)
    (homeless,) = desk.project()["homeless"]
    assert (draft_of(desk, "lift.yaml"), edit in draft_of(desk, homeless)) == ("", True)


def test_unsaved_work_that_is_left_out_is_named(folder):
    desk = Desk()
    Browser("one", desk, desk.catalogue()["file"]).edit(desk)
    Browser("one", desk, write("a.yaml", BEAM + "catalogue: catalogue.yaml\n").name).edit(desk)
    pack = desk.pack(["a.yaml"], "All")
    assert (pack["unsaved"], desk.products()["unsaved"]) == (["a.yaml"], ["catalogue.yaml"])
    assert desk.sheet(pack["file"], desk.text(pack["file"]), "en")["unsaved"] == ["catalogue.yaml", "a.yaml"]


class Office:
    """Two browsers at work on two customers' cases, which want the same file name."""

    def __init__(self, seed):
        self.draw, self.desk = random.Random(seed), Desk()
        self.browsers, self.edits, self.issued, self.done = {}, set(), {}, set()
        for folder, customer in ((".", "First"), ("more", "Second")):
            write(
                f"{folder}/lift.yaml",
                f"title: Lift\ndocument:\n  customer: {customer}\nsteps: [{{name: x, formula: 2*3}}]\n",
            )

    def files(self):
        return [each["file"] for each in self.desk.project()["documents"]]

    def browser(self):
        name = self.draw.choice(["one", "two"])
        is_open = name in self.browsers and Path(self.browsers[name].file).exists()
        if not is_open or self.draw.random() < 0.2:
            self.browsers[name] = Browser(name, self.desk, self.draw.choice(self.files()))
        return self.browsers[name]

    def close(self, file):
        self.browsers = {name: each for name, each in self.browsers.items() if each.file != file}

    def edit(self):
        self.edits.add(self.browser().edit(self.desk))

    def save(self):
        self.browser().save(self.desk)

    def approve(self):
        page = self.browser()
        if "approved_by: Quality" in page.text:
            page.text = self.desk.revise(page.file, page.text, "More")["text"]
        page.text = self.desk.approve(page.file, page.text, {"approved_by": "Quality"}, False)["text"]
        page.save(self.desk)
        self.note(page.file, self.desk.build(page.file, "en")["pdf"])

    def sign(self):
        file = self.draw.choice(self.files())
        pdfs = [
            pdf
            for row in self.desk.revisions(file, self.desk.text(file), "en")["revisions"]
            for pdf in row["pdfs"]
        ]
        pdf = self.draw.choice([each["file"] for each in pdfs if not each["superseded"]])
        self.desk.sign_with(".key/ours.p12", pdf)
        self.note(file, pdf)

    def note(self, file, pdf):
        self.issued[Path(pdf).read_bytes()] = self.customer_of(file)

    def customer_of(self, file):
        return re.search(r"customer: (\w+)", self.desk.text(file))[1]

    def rename(self):
        self.desk.rename(
            file := self.draw.choice(self.files()), self.draw.choice(["lift", "Lift", "hoist", "crane"])
        )
        self.close(file)

    def delete(self):
        self.desk.delete(file := self.draw.choice(self.files()))
        self.close(file)

    def restore(self):
        self.desk.restore(self.draw.choice(self.desk.deleted()["deleted"]))

    def restart(self):
        self.desk, self.browsers = Desk(), {}

    def step(self):
        action = self.draw.choice(["edit", "edit", "save", "save", "save", "approve", "approve", "sign", "rename", "rename", "delete", "restore", "restore", "restart"])  # fmt: skip
        with contextlib.suppress(InputError, IndexError):  # refused, or there is nothing to do it to
            getattr(self, action)()
            self.done.add(action)

    def check(self):
        files = [path for path in Path().rglob("*") if path.is_file()]
        assert self.issued.keys() <= {path.read_bytes() for path in files if path.suffix == ".pdf"}
        texts = " ".join(path.read_text() for path in files if path.suffix in (".yaml", ".json"))
        assert [edit for edit in self.edits if edit not in texts] == []
        for file in self.files():
            assert {self.issued[pdf] for pdf in self.desk.listed(file)} <= {self.customer_of(file)}


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, 2])
def test_nothing_is_lost_and_no_pdf_changes_hands(folder, seed):
    (folder / ".key").mkdir()
    make_key(".key/ours")
    office = Office(seed)
    for _ in range(70):
        office.step()
        office.check()
    assert len(office.done) == 8
    for kept in office.desk.deleted()["deleted"]:
        office.desk.restore(kept)
    latest = {customer: pdf for pdf, customer in office.issued.items()}
    listed = {pdf for file in office.files() for pdf in office.desk.listed(file)}
    assert set(latest.values()) <= listed


def test_work_on_a_file_that_was_changed_outside_does_not_go_to_its_copy(folder):
    desk = Desk()
    write("a.yaml", BEAM)
    write("copy.yaml", BEAM)
    Browser("one", desk, "a.yaml").edit(desk)
    write("a.yaml", BEAM + "# from elsewhere\n")
    assert desk.read("copy.yaml")["draft"] is None
    assert "# edit" in desk.read("a.yaml")["draft"]["text"]
