import random
import re

import pytest
from support import CASES, LANGUAGES, REPORTS, ROOT

from hepco_calc.case.model import Case
from hepco_calc.case.report import Report
from hepco_calc.case.schema import catalogue_model
from hepco_calc.reading import fields as f
from hepco_calc.reading.yaml_edit import YamlText
from hepco_calc.reading.yaml_file import parse_yaml
from hepco_calc.workbench.editing import Change, changed
from hepco_calc.workbench.form import fields_of, model_of, values_of
from hepco_calc.workbench.page import STATIC
from hepco_calc.workbench.questions import KINDS
from hepco_calc.workbench.starting import EXAMPLES
from hepco_calc.workbench.wording import texts

STARTER = (ROOT / "templates/starter/cases/my-axis.yaml").read_text(encoding="utf-8")


def edited(text, action, path, value=""):
    parts = tuple(int(part) if part.isdigit() else part for part in path.split("."))
    return changed(text, Change(action=action, path=parts, value=value))


def values(text):
    entry = parse_yaml(text, "")
    return values_of(model_of(entry), entry.data)


def every_field(fields):
    for field in fields:
        yield field
        yield from every_field(field.get("fields", ()))


def test_a_new_key_gets_its_field_from_its_model():
    class Rod(f.Model):
        rare = ("finish",)
        force: f.Force | None = f.key("The pull on it.")
        finish: f.Line | None = f.key("How it is finished.")

    force, finish = fields_of(Rod)
    assert (force["help"], force["example"].split()[1], force["rare"]) == ("The pull on it.", "N", False)
    assert (finish["lines"], finish["rare"]) == ("one", True)


@pytest.mark.parametrize(
    ("action", "path", "value", "old", "new"),
    [
        ("set", "axis.length", "2,5 m", "length: 2.4 m", "length: 2,5 m"),
        ("set", "axis.cycle.0.speed", "1,5 m/s", "speed: 1 m/s", "speed: 1,5 m/s"),
        ("set", "axis.supports.1.at", "2.1 m", "2200 mm]", "2.1 m]"),
        ("set", "axis.supports.1.type", "fixed", "2200 mm]", "{at: 2200 mm, type: fixed}]"),
        ("set", "axis.masses.1.y", "5 mm", "z: 150 mm}", "z: 150 mm, y: 5 mm}"),
        ("set", "axis.cycle.2.carries", "tool, part", "[tool]", "[tool, part]"),
        ("set", "axis.cycle.2.carries", "", ", carries: [tool]", ""),
        ("set", "product.base", "SBD20-80", "SBD30-100", "SBD20-80"),
        ("set", "title", "a: b # c", "My first axis", '"a: b # c"'),
        ("rename", "axis.masses.1", "box", "    part:", "    box:"),
        ("remove", "axis.cycle.1", "", "    - {dwell: 1 s}\n", ""),
        ("down", "axis.supports.0", "", "200 mm, 2200 mm", "2200 mm, 200 mm"),
        ("add", "axis.cycle", "", "[tool]}\n", "[tool]}\n    - {}\n"),
    ],
)
def test_only_what_changed_is_rewritten(action, path, value, old, new):
    assert STARTER.count(old) == 1
    assert edited(STARTER, action, path, value) == STARTER.replace(old, new)


def test_a_key_keeps_its_spelling():
    text = "Beam:\n  Max Deflection:   1 mm  # agreed\n"
    assert edited(text, "set", "beam.max_deflection", "2 mm") == text.replace("1 mm", "2 mm")


def test_an_item_moves_with_its_comments():
    first, second = "  # about a\n  # more\n  - {name: a}  # own\n", "  # about b\n  - name: b\n    max: 1\n"
    assert edited(f"# all\nsteps:\n{first}{second}", "down", "steps.0") == f"# all\nsteps:\n{second}{first}"


def test_a_short_form_is_written_out_without_loss():
    text = edited("beam:\n  load: 100 kg\n", "add", "beam.load")
    text = edited(text, "set", "beam.load.1.value", "5 kg")
    assert values(text)["beam"]["load"] == [{"value": "100 kg"}, {"value": "5 kg"}]


def test_the_cases_of_a_report_stay_a_list():
    assert values(edited("cases: a.yaml\n", "set", "cases", "a.yaml, b.yaml")) == {
        "cases": ["a.yaml", "b.yaml"]
    }


@pytest.mark.parametrize(
    ("text", "action", "path", "value", "mend"),
    [
        (STARTER, "rename", "axis.masses.1", "tool", "Choose another name"),
        (STARTER, "set", "axis.cycle.9.move", "1 m", "YAML tab"),
        ("beam: [", "set", "beam.span", "1 m", "YAML tab"),
        ("notes:\n  - one  # why\n  - two\n", "set", "notes", "three", "YAML tab"),
    ],
)
def test_a_change_that_would_lose_something_is_refused(text, action, path, value, mend):
    with pytest.raises(ValueError, match=mend):
        edited(text, action, path, value)


def places(fields, given, path=()):
    """Every value that the form shows, with what it holds."""
    for field in fields:
        own, at = given.get(field["key"]), (*path, field["key"])
        if field["kind"] == "group":
            yield from places(field["fields"], own or {}, at)
        elif field["kind"] != "value":
            for index, item in enumerate(own or ()):
                yield from places(field["fields"], item[1] if field["kind"] == "map" else item, (*at, index))
        elif isinstance(own, dict):
            yield from (((*at, code), text) for code, text in own.items())
        elif not field.get("listed"):
            yield at, own


@pytest.mark.slow
@pytest.mark.parametrize(
    "file", [*sorted(CASES.glob("*.yaml")), *sorted(REPORTS.glob("*.yaml"))], ids=lambda path: path.stem
)
def test_a_typed_value_lands_in_its_own_field_and_no_other(file):
    draw, text = random.Random(file.name), file.read_text(encoding="utf-8")
    fields, comments = fields_of(model_of(parse_yaml(text, ""))), YamlText(text).comments()
    for _ in range(15):
        before = dict(places(fields, values(text)))
        path = draw.choice(list(before))
        value = draw.choice(
            ["1,5 m", "-3 kg", "a, b", "x: y", "# no", "[1]", "{a}", '"q"', "it's", "*a", "null", "é²"]
        )
        text = changed(text, Change(action="set", path=path, value=value))
        assert dict(places(fields, values(text))) == before | {path: value}
        assert sorted(YamlText(text).comments()) == sorted(comments)


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_page_has_all_its_words(code):
    own, english = texts()[code], texts()["en"]
    assert {group: list(words) for group, words in own.items()} == {
        group: list(words) for group, words in english.items()
    }
    for key, text in english["page"].items():
        assert sorted(re.findall(r"{\w+}", own["page"][key])) == sorted(re.findall(r"{\w+}", text))
    scripts = "".join(path.read_text(encoding="utf-8") for path in STATIC.glob("*.js"))
    assert set(re.findall(r'\bt\("(\w+)"', scripts)) <= own["page"].keys()
    assert own["examples"].keys() == EXAMPLES.keys()
    assert own["machines"].keys() == KINDS.keys()
    assert {each.key for asked in KINDS.values() for each in asked} <= own["asked"].keys()
    for field in every_field([*fields_of(Case), *fields_of(Report), *fields_of(catalogue_model())]):
        assert field["key"] in own["fields"]
        assert {part for each in field.get("choices", ()) for part in each.split(", ")} <= own[
            "choices"
        ].keys()
