"""No label lies on a line or on another label, or leaves its drawing."""

import itertools

import pytest
from drawing.ink import drawings_of, faults, labels
from drawing.samples import axis_with, cantilever_at, drawings
from plain_drive import Job
from random_cases import random_beam, random_case
from stepped_axis import random_axis
from stepped_gantry import random_gantry
from support import CASES, LANGUAGES, REPORTS, beam, life

from hepco_calc.case.sources import with_cases
from hepco_calc.publishing.preparation import publication_of
from hepco_calc.reading.yaml_file import read_yaml


def faults_in(found):
    assert found
    return [(svg.findtext("{*}title"), fault) for svg in found for fault in faults(svg)]


def assert_legible(case, language):
    assert faults_in(drawings(case, language)) == []


@pytest.mark.parametrize("support", ["simply-supported", "cantilever", "fixed"])
@pytest.mark.parametrize("span", [100, 6000])
def test_beam(support, span):
    for share in (0, 0.01, 0.3, 0.5, 0.99, 1):
        case = beam(
            support=support, span=f"{span} mm", position=f"{share * span:g} mm", uniform_load="123.45 kg/m"
        )
        assert_legible(case, "fr")


@pytest.mark.parametrize("mounting", ["horizontal", "inverted", "wall", "vertical"])
@pytest.mark.slow
def test_carriage(mounting):
    for sizes in itertools.product((-1234.5, 0, 0.5, 1234.5), repeat=3):
        offset = {axis: f"{size} mm" for axis, size in zip("xyz", sizes, strict=True)}
        assert_legible(life(mounting=mounting, mass="123.45 kg", offset=offset), "nl")


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.slow
def test_random_case(seed):
    assert_legible(random_case(seed, decades=2), LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", range(16))
@pytest.mark.slow
def test_any_beam(seed):
    assert_legible(random_beam(seed, moving=seed % 2, most=18 if seed > 11 else 5)[0], LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_axis(seed):
    assert_legible(random_axis(seed), LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", [0, 2, 3, 5])
@pytest.mark.slow
def test_two_or_four_carriages(seed):
    assert_legible(axis_with(seed, carriages="0.15 m"), LANGUAGES[seed % 3])


@pytest.mark.parametrize("degrees", [-90, -45, 3])
@pytest.mark.slow
def test_sloping_cantilever(degrees):
    assert_legible(cantilever_at(degrees), "fr")


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.slow
def test_motor_torque(seed):
    assert_legible(Job.seeded(seed).case, LANGUAGES[seed % 3])


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.slow
def test_gantry(seed):
    assert_legible(random_gantry(seed, together=bool(seed % 2)), LANGUAGES[seed % 3])


@pytest.mark.parametrize(
    "path",
    [
        *(
            CASES / f"{name}.yaml"
            for name in ("pick-and-place", "find-load", "find-mass", "find-pace", "find-span")
        ),
        *sorted(path for path in REPORTS.glob("*.yaml") if "datasheet:" in path.read_text("utf-8")),
    ],
    ids=lambda path: path.stem,
)
@pytest.mark.slow
def test_examples_and_datasheets(path):
    publication = publication_of(with_cases(path, read_yaml(path, None)))
    for language in LANGUAGES:
        assert faults_in(drawings_of(publication, language)) == []


def test_the_drawing_has_the_numbers_of_the_case():
    svg = drawings(beam("SBD30-100", load="100 kg"), "nl")[0]
    assert {"= 981\u00a0N", "= 2000\u00a0mm", "= 1,00\u00a0mm"} <= {text for text, _ in labels(svg)}


def test_applied_forces_are_drawn():
    case = life(forces=[{"Fz": "-90 N", "x": "50 mm"}, {"Fy": "40 N"}])
    assert [text for text, _ in labels(drawings(case, "en")[1]) if text in "12"] == ["1", "2", "1", "2"]
