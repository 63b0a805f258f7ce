"""The examples in the README and the manual run as they are printed."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from short_cases import ENQUIRY
from support import CASES, REPORTS, ROOT, page_texts, solved, write

from hepco_calc.reading.yaml_edit import YamlText

pytestmark = pytest.mark.slow
# Those of extending.md are code, which test_new_section.py runs.
PAGES = {path.name: path for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
REFERENCE = [name for name in PAGES if name not in ("walk.md", "extending.md")]
SECTIONS = {"axis", "gantry", "beam", "life", "steps"}


def blocks(page, *kinds):
    found = re.findall(
        r"^```(\w+)\n(.*?)^```", PAGES[page].read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )
    return [(kind, text) for kind, text in found if kind in kinds]


def follow(line, run):
    program, *arguments = shlex.split(line, comments=True)
    if program == "hepco-calc":
        done = run(*arguments)
        assert done.status == 0, (line, done.err)
    else:
        subprocess.run([program, *arguments], check=True, capture_output=True)


def test_the_walk_ends_with_a_signed_revision_b(run):
    for kind, text in blocks("walk.md", "yaml", "sh"):
        if kind == "sh":
            for line in text.splitlines():
                follow(line, run)
        elif text.startswith("# in "):
            edit = YamlText(Path("feeder.yaml").read_text(encoding="utf-8"))
            edit.merge(yaml.load(text, yaml.BaseLoader))
            write("feeder.yaml", edit.text)
        else:
            write("feeder.yaml", text)
    register = json.loads(run("register", ".", "--trust", "company.pem", "--json").out)
    signed = [
        (each["revision"], each["status"], each["verdict"])
        for each in register["documents"]
        if each["signers"]
    ]
    assert signed == [("A", "superseded", "pass"), ("B", "current", "pass")]
    assert (register["findings"], register["passed_over"]) == ([], 2)
    assert "Stroke 1.8 m 2.2 m" in page_texts("changes.pdf")[0]


@pytest.mark.parametrize("page", [name for name in REFERENCE if blocks(name, "yaml", "csv")])
def test_every_file_in_the_manual_is_accepted(run, page):
    """One that is only a few keys goes into the first whole case of its page, or else into the enquiry."""
    shutil.copytree(CASES, "cases")
    whole = [keys for _, text in blocks(page, "yaml") if (keys := yaml.safe_load(text)).keys() & SECTIONS]
    for kind, text in blocks(page, "yaml", "csv"):
        keys = yaml.safe_load(text) if kind == "yaml" else {"motors": None}
        file = write(f"own/example.{kind}", text)
        if keys.keys() & {"products", "motors", "gearboxes"}:
            done = run("products", "--catalogue", file)
        elif text.startswith("# brand.yaml"):
            done = run("build", "cases/sbd-beam.yaml", "--brand", file, "--format", "html")
        else:
            if not keys.keys() & {*SECTIONS, "cases", "datasheet"}:
                write(file, (whole[0] if whole and "drive" not in keys else ENQUIRY) | keys)
            done = run("build", file, "--format", "html", "--lang", "en")
        assert (done.status, "error:" in done.err) == (0, False), (text, done.err)


def test_the_commands_in_the_manual_run(run):
    """On a small project that has the files which they name."""
    for name in ("enquiry", "sbd-beam"):
        write(f"cases/{name}.yaml", (CASES / f"{name}.yaml").read_text(encoding="utf-8"))
    write("reports/sheet.yaml", (REPORTS / "sbd-beam-deflection.yaml").read_text(encoding="utf-8"))
    write("axes.csv", "name,product,beam.span\na,HB25,2 m\n")
    run("build", write("axis.yaml", "product: HB25\nbeam: {span: 2 m}\n"))
    pages = ("commands.md", "documents.md", "enquiry.md", "tables.md", "records.md", "register.md")
    lines = [line for page in pages for _, text in blocks(page, "sh") for line in text.splitlines()]
    assert len(lines) > 10
    for line in (each for each in lines if "--help" not in each):
        follow(line, run)


def test_the_python_example_runs(folder):
    ((_, code),) = blocks("commands.md", "python")
    assert subprocess.check_output([sys.executable, "-c", code], text=True).startswith("unchecked 1.004")


def test_the_readme_shows_the_case_of_its_picture(folder):
    shown, pictured = (
        solved(write("a.yaml", blocks("README.md", "yaml")[0][1])),
        solved(CASES / "enquiry.yaml"),
    )
    assert shown.results.items() <= pictured.results.items()


@pytest.mark.parametrize("page", PAGES)
def test_every_link_leads_somewhere(page):
    for target in re.findall(
        r"\]\(([^)]+)\)", re.sub("(?s)```.*?```", "", PAGES[page].read_text(encoding="utf-8"))
    ):
        file, _, anchor = target.partition("#")
        path = PAGES[page].parent / file if file else PAGES[page]
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", path.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], (
                target
            )
