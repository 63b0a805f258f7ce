"""The section that docs/extending.md shows is all that it takes."""

import re
import shutil
from pathlib import Path

import pytest
import yaml
from support import ROOT, in_new_process, text_of, write


def merged(texts, more):
    return texts | {key: merged(texts[key], item) if key in texts else item for key, item in more.items()}


@pytest.mark.slow
def test_the_documented_section_builds(folder):
    for part in ("hepco_calc", "templates"):
        shutil.copytree(ROOT / part, folder / part)  # "python -m" prefers this copy
    page = (ROOT / "docs/extending.md").read_text(encoding="utf-8")
    for path, text in re.findall(r"```\w+\n\{?# (\S+).*\n((?s:.*?))```", page):
        is_texts = path.endswith(".yaml")
        write(
            path, merged(yaml.safe_load(Path(path).read_bytes()), yaml.safe_load(text)) if is_texts else text
        )
    listing = Path("hepco_calc/sections/__init__.py")
    write(
        listing,
        listing.read_text()
        .replace("import ", "import rod, ")
        .replace("formulas.SECTION", "rod.SECTION, formulas.SECTION"),
    )
    write("rods.csv", "name,rod.force,rod.diameter,rod.max_stress\na,10 kN,10 mm,100 MPa\n")
    done = in_new_process("build", "rods.csv", "--summary", "register.csv")
    assert (done.status, done.err) == (0, "")
    assert "the stress in the rod is 127 N/mm²" in text_of("output/a.en.pdf")  # 10 000 N on 78.54 mm²
    assert re.search(
        r'rod.stress.*"fail".*127\.32', Path("register.csv").read_text(encoding="utf-8"), re.DOTALL
    )
    assert in_new_process("verify", "output").status == 0


@pytest.mark.slow
def test_the_documented_check_is_made(folder):
    for part in ("hepco_calc", "templates"):
        shutil.copytree(ROOT / part, folder / part)
    page = (ROOT / "docs/extending.md").read_text(encoding="utf-8").partition("## Add a check")[2]
    function, labels = re.findall(r"```\w+\n((?s:.*?))```", page)[:2]
    checks, texts = Path(re.search(r"`(hepco_calc/\S+)`", page)[1]), Path("templates/lang/en.yaml")
    listed = f"{function}\nCHECKS = (standstill_torque,"
    write(checks, checks.read_text(encoding="utf-8").replace("\nCHECKS = (", f"\n{listed}"))
    write(texts, merged(yaml.safe_load(texts.read_bytes()), yaml.safe_load(labels)))
    done = in_new_process("solve", ROOT / "cases/axis-lift.yaml")
    assert re.search("Torque at a standstill.*≤.*Pass", done.out)
