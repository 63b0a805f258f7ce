"""Searches for parts, as whole processes: among many parts, where none passes, for a long cycle, and what-ifs."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import yaml
from catalogues import catalogue
from measuring import COMMAND, Row, medians, peak_memory, run

import hepco_calc
from hepco_calc.resources import shipped

Case = dict[str, Any]


def _example(name: str) -> Case:
    case: Case = yaml.safe_load((shipped("cases") / f"{name}.yaml").read_bytes())
    return case


def _stored(name: str, case: Case, verdict: str) -> str:
    (path := Path(f"{name}.yaml")).write_text(yaml.safe_dump(case), encoding="utf-8")
    if hepco_calc.solve(hepco_calc.load(path)).verdict != verdict:
        raise SystemExit(f"The verdict of {path} is not {verdict}, so it would measure something else.")
    return str(path)


def _too_heavy(case: Case, section: str) -> Case:
    return case | {section: case[section] | {"masses": dict.fromkeys(case[section]["masses"], "2000 kg")}}


def _against(work: str, measured: str, baseline: str, target: float) -> Iterator[Row]:
    for command in (("solve",), ("build", "--force")):
        times = medians([partial(run, COMMAND, *command, path) for path in (measured, baseline)], 5)
        yield Row(f"{work}: `{command[0]}`", times[0], times[1], "s", target)


def _with_sixty_moves(case: Case) -> Case:
    """Each round has its own force, so that no phase repeats another."""
    moves = [item for item in case["gantry"]["cycle"] if "move" in item]
    cycle = [
        item | {"forces": [{"Fz": f"-{turn + 1} N"}]} for turn in range(60 // len(moves)) for item in moves
    ]
    return case | {"gantry": case["gantry"] | {"cycle": cycle}}


def what_ifs() -> Iterator[Row]:
    enquiry = _example("enquiry")
    plain = _stored("plain", enquiry, "pass")
    variants = {
        "Heavier": {"axis.masses.load.mass": "36 kg"},
        "Faster": {"axis.time": "1.6 s"},
        "Longer": {"axis.stroke": "3 m"},
    }
    in_haste = enquiry | {"axis": enquiry["axis"] | {"time": "0.4 s"}}
    for work, name, case, verdict, target in (
        (
            "the enquiry with three variants, against itself",
            "variants",
            enquiry | {"variants": variants},
            "pass",
            1.5,
        ),
        ("in 0.4 s, where it fails and gets remedies", "haste", in_haste, "fail", 2),
        ("with its envelope", "envelope", enquiry | {"envelope": True}, "pass", 2),
    ):
        yield from _against(work, _stored(name, case, verdict), plain, target)


def searches() -> Iterator[Row]:
    enquiry = _example("enquiry") | {"catalogue": str(catalogue("many", 499, 499))}
    sought = _stored("sought", enquiry, "pass")
    chosen = hepco_calc.solve(hepco_calc.load(sought)).choices[-1].figures
    drive = _example("enquiry")["drive"] | {key: chosen[key] for key in ("motor", "gearbox")}
    given = _stored("given", enquiry | {"find": ["product", "supports"], "drive": drive}, "pass")
    yield from _against(
        "an enquiry with 500 motors and 500 gearboxes against a given drive", sought, given, 2
    )
    failing = _stored("failing", _too_heavy(enquiry, "axis"), "fail")
    yield from _against("that search where nothing passes, against it", failing, sought, 3)

    gantry = _example("pick-and-place")
    heavy = _too_heavy(gantry, "gantry")
    both = _stored("heavy", heavy, "fail"), _stored("gantry", gantry, "pass")
    yield from _against("the example gantry where nothing passes, against itself", *both, 3)
    for case, verdict in ((gantry, "pass"), (heavy, "fail")):
        memory = peak_memory(COMMAND, "solve", _stored("long", _with_sixty_moves(case), verdict))[1]
        yield Row(
            f"memory of a search for a gantry of sixty moves that ends in a {verdict}", memory, 400, "MB", 1
        )
