"""One design has one set of checks and one verdict, whether it was sought, taken, frozen or typed in."""

import random

import pytest
import yaml
from checked_cases import with_axis
from enquiries import random_enquiry
from gantries import gantry
from plain_drive import Job
from support import json_of, solved, write

from hepco_calc.publishing.freezing import with_options


def enquiry(seed):
    """With and without rules, from the parts that ship and from a catalogue; some stop on the brake."""
    draw = random.Random(seed)
    case, catalogue = random_enquiry(seed)
    if seed % 2:
        case |= {"catalogue": str(write("own.yaml", catalogue))}
    if seed % 3:
        case |= {"rules": draw.choice(["standard", {"reserve": "35 %", "support_inset": "0 mm"}])}
    if seed % 4 == 0:
        case = with_axis(
            Job.seeded(seed).case, max_deflection="0.3 mm", carriages=draw.choice([None, "300 mm"])
        )
        case |= {"find": ["product", "supports", "drive"], "product": "SBD"}
    if seed % 8 in (0, 5):
        case = with_axis(case, emergency_stop="6 m/s2") | {"drive": case["drive"] | {"stop_by": "brake"}}
    return case


def outcome(case):
    data = json_of(case)
    checks = {check["id"]: (check["passed"], check["utilisation"]) for check in data["checks"]}
    return data["verdict"], checks, data["results"], data["parts"]


def with_taken(path, calculation, options):
    return write(
        "taken.yaml", with_options(path.read_text(encoding="utf-8"), calculation, options, for_good=True)
    )


@pytest.mark.parametrize("seed", range(24))
def test_sought_frozen_taken_and_typed(folder, seed):
    path = write("case.yaml", enquiry(seed))
    sought, expected = solved(path), outcome(path)
    chosen = [(choice.find, choice.chosen) for choice in sought.choices]
    frozen = with_taken(path, sought, chosen)
    assert outcome(frozen) == expected

    typed, parts = yaml.safe_load(frozen.read_bytes()), json_of(path)["chosen"]
    if "rules" in typed and "catalogue" not in typed:  # the names alone will do
        typed["drive"] |= {"motor": parts["motor"], "gearbox": parts["gearbox"]}
        assert outcome(typed) == expected

    for option in sought.choices[-1].others:
        checks = outcome(with_taken(path, sought, [*chosen[:-1], ("drive", option)]))[1]
        assert checks[option.check.id] == (option.check.passed, option.check.utilisation)
        if option.lost and option.lost.key == "lost.reserve" and sought.verdict == "pass":
            assert all(passed for passed, _ in checks.values())


@pytest.mark.parametrize("rules", [None, "standard", {"motors": "1FK21"}])
def test_a_gantry_that_is_frozen(folder, rules):
    path = write("case.yaml", gantry("drive") | {"rules": rules})
    sought = solved(path)
    assert outcome(
        with_taken(path, sought, [(choice.find, choice.chosen) for choice in sought.choices])
    ) == outcome(path)
