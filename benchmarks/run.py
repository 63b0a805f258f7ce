"""Speed and memory, as ratios to baselines that are measured in the same run.

python benchmarks/run.py            everything: about an hour on two cores
python benchmarks/run.py --quick    without the 1000 cases
python benchmarks/run.py axis warm  only these groups
"""

import argparse
import compileall
import os
import platform
import random
import statistics
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from catalogues import large_catalogue
from measuring import COMMAND, Row, medians, peak_memory, run, table
from patches import patches
from processes import CHECKOUT
from register import register
from searches import searches, what_ifs
from signatures import signatures
from workbench import workbench

import hepco_calc
from hepco_calc.case.loading import case_from
from hepco_calc.case.model import Case
from hepco_calc.case.sources import read_rows
from hepco_calc.document import pdf
from hepco_calc.document.brand import Brand
from hepco_calc.document.html import Typesetter
from hepco_calc.document.json_view import as_json
from hepco_calc.publishing.outcome import Options
from hepco_calc.publishing.pool import settle_memory, usable_cores
from hepco_calc.publishing.preparation import edition_of, sheet_publication
from hepco_calc.publishing.printing import Printer
from hepco_calc.publishing.run import Build
from hepco_calc.reading.yaml_file import read_yaml
from hepco_calc.resources import PACKAGE, shipped
from hepco_calc.typesetting.language import load_language

BASELINE = (
    "import sympy, pint, yaml, jinja2, weasyprint; pint.UnitRegistry(); "
    "weasyprint.HTML(string='').write_pdf('empty.pdf')"
)


def batch(cases: Path, out: str, jobs: int) -> tuple[float, float]:
    return peak_memory(COMMAND, "build", str(cases), "--out", out, "--jobs", str(jobs))


def start_up() -> Iterator[Row]:
    sheet = ("build", str(shipped("cases") / "sbd-beam.yaml"), "--force")
    commands = [
        (sys.executable, "-c", BASELINE),
        (COMMAND, *sheet),
        (COMMAND, "--help"),
        (COMMAND, "--version"),
    ]
    baseline, one, usage, version = medians([partial(run, *command) for command in commands], 7)
    yield Row("one beam sheet, whole process", one, baseline, "s", 1.0)
    yield Row("`--help`", usage, baseline, "s", 0.15)
    yield Row("`--version`", version, baseline, "s", 0.15)


def batches(quick: bool) -> Iterator[Row]:
    hundred = table(100)
    rounds = [(batch(hundred, f"one-{n}", 1), batch(hundred, f"two-{n}", 2)) for n in range(3)]
    one, two = (statistics.median(spent for spent, _ in runs) for runs in zip(*rounds, strict=True))
    memory = statistics.median(peak for _, (_, peak) in rounds)
    again = statistics.median(batch(hundred, "two-0", 2)[0] for _ in range(3))
    yield Row("100 cases, two workers against one", two, one, "s", 1.7, at_least=True)
    yield Row("the same build again, nothing changed", again, two, "s", 0.05)
    if not quick:
        thousand, more_memory = batch(table(1000), "thousand", 2)
        yield Row("1000 cases against 100, time", thousand, two, "s", 11)
        yield Row("1000 cases against 100, peak memory of a process", more_memory, memory, "MB", 1.3)
        yield Row("the same memory against 300 MB", more_memory, 300, "MB", 1)


def warm() -> Iterator[Row]:
    cases, typesetter = table(20), Typesetter(Brand())
    calculations = [hepco_calc.solve(case_from(entry)) for _, entry in read_rows(cases)]
    finished = [edition_of(sheet_publication(each), typesetter, "en").markups for each in calculations]

    def weasyprint_alone() -> None:
        settle_memory()  # the build's tuning is no part of what is compared
        for markups in finished:
            pdf.write_pdf(markups.html, markups.css)

    def whole_build() -> None:
        Build([cases], Options(out=Path("warm"), force=True)).run(Printer(1), lambda _: None)

    alone, whole = medians([weasyprint_alone, whole_build], 3)
    yield Row("each sheet in a batch, one worker", whole / 20, alone / 20, "s", 1.15)

    english = load_language("en")
    for name in ("sbd-beam", "life-3-accelerating"):
        case = hepco_calc.load(shipped("cases") / f"{name}.yaml")

        def solve_with_lines(case: Case = case) -> None:
            as_json(hepco_calc.solve(case), english)

        solving, rendering = medians(
            [solve_with_lines, partial(hepco_calc.render, hepco_calc.solve(case))], 15
        )
        yield Row(f"solving {name}, warm, against rendering it", 1000 * solving, 1000 * rendering, "ms", 0.02)


def _on_five_supports(loads: int) -> Case:
    draw = random.Random(loads)
    standing = [
        {"force": f"{draw.randint(50, 900)} N", "at": f"{draw.randint(0, 8000)} mm"} for _ in range(loads)
    ]
    moving = {"loads": [{"force": "1 kN"}, {"force": "1 kN", "offset": "400 mm"}]}
    supports = [f"{place} m" for place in range(0, 9, 2)]
    return hepco_calc.load(
        {"product": "HB25", "beam": {"supports": supports, "loads": standing, "moving": moving}}
    )


def any_beam() -> Iterator[Row]:
    pair, few, many = (partial(hepco_calc.solve, _on_five_supports(loads)) for loads in (0, 10, 100))
    solving, rendering, ten, hundred = medians([pair, partial(hepco_calc.render, pair()), few, many], 15)
    yield Row("solving five supports with a moving pair, against rendering it", solving, rendering, "s", 0.1)
    yield Row("the same with 100 standing loads against 10", hundred, ten, "s", 10)


def axis() -> Iterator[Row]:
    example = hepco_calc.load(shipped("cases") / "gantry-x.yaml")
    data = read_yaml(shipped("cases") / "gantry-x.yaml").data
    # Each round has its own acceleration, so that no phase repeats another.
    data["axis"]["cycle"] = [
        item | ({"acceleration": f"{3 + turn / 10} m/s2"} if "move" in item else {})
        for turn in range(10)
        for item in data["axis"]["cycle"]
    ]
    once, tenfold = partial(hepco_calc.solve, example), partial(hepco_calc.solve, hepco_calc.load(data))
    settle_memory()  # as every command does
    solving, rendering, longer = medians([once, partial(hepco_calc.render, once()), tenfold], 15)
    yield Row("solving the example axis, against rendering it", solving, rendering, "s", 0.2)
    yield Row("the same with ten times the phases", longer, solving, "s", 10)


def gantry() -> Iterator[Row]:
    data = read_yaml(CHECKOUT / "benchmarks" / "gantry.yaml").data
    own = data["gantry"]
    # Each round has its own load, so that no phase repeats another.
    rounds = [[item | {"forces": [{"Fz": f"-{turn + 1} N"}]} for item in own["cycle"]] for turn in range(10)]
    varied = (
        {"gantry": own | {"cycle": cycle}}
        for cycle in (rounds[0], [item for each in rounds for item in each])
    )
    cases = [hepco_calc.load(shipped("cases") / "gantry-x.yaml"), *map(hepco_calc.load, (data, *varied))]
    settle_memory()
    single, whole, once, tenfold = medians([partial(hepco_calc.solve, case) for case in cases], 11)
    yield Row("solving an XYZ gantry against the example axis", whole, single, "s", 5)
    yield Row("the same with ten times the cycle", tenfold, once, "s", 10)


def word() -> Iterator[Row]:
    for name in ("sbd-beam", "gantry-x"):
        case = shipped("cases") / f"{name}.yaml"
        rendered = partial(hepco_calc.render, hepco_calc.solve(hepco_calc.load(case)))
        as_word, as_pdf = medians([partial(rendered, format="docx"), rendered], 9)
        yield Row(f"{name} in Word against its PDF, warm", as_word, as_pdf, "s", 1)
        built = partial(run, COMMAND, "build", str(case), "--force", "--format")
        as_word, as_pdf = medians([partial(built, "docx"), partial(built, "pdf")], 7)
        yield Row("the same, whole process", as_word, as_pdf, "s", 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("groups", nargs="*")
    parser.add_argument("--quick", action="store_true")
    asked = parser.parse_args()
    groups = {
        "start": start_up(),
        "batches": batches(asked.quick),
        "warm": warm(),
        "beam": any_beam(),
        "axis": axis(),
        "gantry": gantry(),
        "catalogue": large_catalogue(),
        "searches": searches(),
        "what-if": what_ifs(),
        "word": word(),
        "signatures": signatures(),
        "register": register(),
        "workbench": workbench(),
        "patches": patches(),
    }
    if unknown := set(asked.groups) - groups.keys():
        parser.error(f"{min(unknown)} is not one of {', '.join(groups)}")
    compileall.compile_dir(PACKAGE, quiet=1)  # as pip did for the baseline's libraries
    print(
        f"{platform.system()} {platform.machine()}, {usable_cores()} cores, Python {platform.python_version()}\n"
    )
    print("| Work | Measured | Baseline | Ratio | Target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in asked.groups or groups:
            for row in groups[name]:
                print(row, flush=True)


if __name__ == "__main__":
    main()
