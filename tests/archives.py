"""A folder of PDFs as a company would have it after some months. The customers are made up."""

import os
import shutil
from pathlib import Path

from keys import make_key, sign_elsewhere
from pypdf import PdfWriter
from support import beam, in_new_process, write


def issued(number, revision, date, history=(), **document):
    lines = [{"revision": each, "change": f"Change {each}"} for each in history]
    names = {"checked_by": "Engineering", "approved_by": "Quality"}
    own = {"number": number, "revision": revision, "date": date, "history": lines} | names | document
    return {key: value for key, value in own.items() if value}


def make_archive(root):
    """Bridge has three revisions, of which the last is signed. Rail fails, and one PDF has been edited."""

    def build(cases):
        for name, case in cases.items():
            write(root / "cases" / f"{name}.yaml", case)
        done = in_new_process("build", "cases", "--jobs", "1", cwd=root)
        assert done.status == 0, done.err

    def bridge(load, revision, date, history):
        document = issued("CALC-1", revision, date, history, customer="Müller & Co", project="Line 4")
        return beam(load=load, max_deflection="1 mm") | {"title": "Bridge", "document": document}

    rail = issued("CALC-2", "A", "2026-03-02", customer="=Example Foods", checked_by="quality")
    build(
        {
            "bridge": bridge("1 kN", "A", "2026-01-05", "A"),
            "rail": beam("HB25C", max_deflection="0.01 mm") | {"document": rail},
            "post": beam("HB33") | {"title": "Post", "document": issued("CALC-3", "A", "2026-03-03")},
            "idea": beam("SBD20-80") | {"title": "Idea"},
        }
    )
    build({"bridge": bridge("2 kN", "B", "2026-02-02", "AB")})
    build({"bridge": bridge("3 kN", "C", "2026-04-06", "ABC")})
    output, before = root / "output", Path.cwd()
    os.chdir(root)
    try:
        make_key("qa")
        make_key("other")
        sign_elsewhere(output / "bridge.en.pdf", "qa")
    finally:
        os.chdir(before)
    edited = PdfWriter(clone_from=output / "post.en.pdf")
    edited.pages[0].rotate(180)
    edited.write(output / "post.en.pdf")
    quotation = PdfWriter()
    quotation.add_blank_page(595, 842)
    quotation.write(root / "quotation.PDF")
    return root


def copy_of(archive, target):
    return Path(shutil.copytree(archive, target, dirs_exist_ok=True))
