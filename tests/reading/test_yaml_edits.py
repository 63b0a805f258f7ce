"""An edit changes its own key and nothing else, or is refused."""

import copy
import json
import random

import pytest
from support import BEAM, write
from yaml_styles import HARD, WORDS, Styled

from hepco_calc.reading.text_file import decode
from hepco_calc.reading.yaml_edit import YamlText
from hepco_calc.reading.yaml_file import parse_yaml
from hepco_calc.workbench.actions import for_the_form
from hepco_calc.workbench.editing import Change, changed


def paths(node, path=()):
    for key, item in node.items() if isinstance(node, dict) else enumerate(node):
        yield (*path, key), node
        if isinstance(item, dict | list):
            yield from paths(item, (*path, key))


def plain(node):
    """Without empty values and last line ends, and in order."""
    if isinstance(node, dict):
        return [(key, plain(item)) for key, item in node.items() if plain(item)] or None
    return ([plain(item) for item in node] if isinstance(node, list) else node and node.rstrip("\n")) or None


def one_edit(draw, edit, data):
    """Makes it in `data`, and returns the same for the text."""
    path, parent = draw.choice(list(paths(data)))
    key, value = path[-1], draw.choice([*WORDS, *HARD, {"n": draw.choice(HARD)}, [draw.choice(HARD), "b"]])
    action = draw.choice(["set", "set", "add", "remove", "swap", "clear", "rename"])
    new = f"n{draw.randrange(10**6)}"
    if action == "add":
        key = new if isinstance(parent, dict) else len(parent)
        parent.update({key: value}) if isinstance(parent, dict) else parent.append(value)
        return lambda: edit.set((*path[:-1], key), value)
    if action == "remove" and (len(path) > 1 or len(parent) > 1):
        del parent[key]
        return lambda: edit.remove(path)
    if action == "swap" and isinstance(parent, list):
        parent[key : key + 2] = parent[key : key + 2][::-1]
        return lambda: edit.swap(path[:-1], key)
    if action == "clear" and isinstance(parent, dict):
        parent[key] = None
        return lambda: edit.clear(path)
    if action == "rename" and isinstance(parent, dict):
        items = [(new if name == key else name, item) for name, item in parent.items()]
        parent.clear()
        parent.update(items)
        return lambda: edit.rename(path, new)
    parent[key] = value
    return lambda: edit.set(path, value)


@pytest.mark.parametrize("seed", range(120))
def test_an_edit_of_any_style_reads_back(seed):
    sample, draw = Styled(seed), random.Random(seed)
    encoding, line_end = draw.choice(["utf-8", "utf-8-sig", "utf-16"]), draw.choice(["\n", "\r\n", "\r"])
    stored = decode(sample.text.replace("\n", line_end).encode(encoding), "a.yaml")
    assert plain(parse_yaml(stored.text, "").data) == plain(sample.data)
    for _ in range(8):
        edit, data = YamlText(stored.text), json.loads(json.dumps(sample.data))
        try:
            one_edit(draw, edit, data)()
        except ValueError as refusal:
            assert edit.text == stored.text
            assert "drop a comment" in str(refusal) or sample.shares
            continue
        content = stored.encoded(edit.text, "a.yaml")
        assert plain(parse_yaml(decode(content, "a.yaml").text, "").data) == plain(data)
        text = content.decode(encoding)
        assert all(text.count(comment) == 1 for comment in sample.about)
        assert not {"\r", "\n"} & set(text.replace(line_end, ""))


@pytest.mark.parametrize("seed", [seed for seed in range(60) if seed % 3])
def test_a_comment_stays_with_the_item_that_moves(seed):
    sample = Styled(seed)
    edit = YamlText(sample.text)
    for path, parent in reversed(list(paths(copy.deepcopy(sample.data)))):
        if isinstance(parent, list) and path[-1] == 0:
            edit.swap(path[:-1], 0)
    lines = edit.text.split("\n")
    for comment, value in sample.about.items():
        if isinstance(value, str):
            (number,) = (n for n, line in enumerate(lines) if line.endswith(comment))
            assert value.split()[-1] in lines[number + (lines[number].strip() == comment)]


def edited(text, path, value="", action="set"):
    return changed(text, Change(action=action, path=path, value=value))


SHARED = """\
axis:
  masses:
    one: &one {mass: 5 kg, z: 90 mm}
    two: {<<: *one, y: 1 mm}
    three: *one
"""


@pytest.mark.parametrize(
    ("mass", "key", "value", "expected"),
    [
        (1, "mass", "7 kg", {"mass": "7 kg", "y": "1 mm", "z": "90 mm"}),
        (1, "z", "", {"mass": "5 kg", "y": "1 mm"}),
        (2, "z", "3 mm", {"mass": "5 kg", "z": "3 mm"}),
    ],
)
def test_a_value_that_comes_from_an_anchor_is_changed_alone(mass, key, value, expected):
    before = for_the_form(SHARED)["values"]["axis"]["masses"]
    after = for_the_form(edited(SHARED, ("axis", "masses", mass, key), value))["values"]["axis"]["masses"]
    before[mass][1] = expected
    assert after == before


def test_a_value_that_others_take_is_not_changed():
    with pytest.raises(ValueError, match="&one"):
        edited(SHARED, ("axis", "masses", 0, "mass"), "7 kg")


def test_the_form_shows_what_is_calculated():
    text = "product: HB25\nbeam:\n  <<: {span: 1 m, load: 5 kg}\n  \u200bspan: 2\u200b m\n"
    assert for_the_form(text)["values"]["beam"] == {"span": "2 m", "load": [{"value": "5 kg"}]}


def test_a_tab_before_a_comment_is_read_everywhere(run):
    text = BEAM.replace("100 kg", "100 kg\t# weighed")
    assert edited(text, ("beam", "span"), "3 m") == text.replace("2000 mm", "3 m")
    assert run("revise", write("a.yaml", text), "--change", "First").status == 0
    assert run("diff", "a.yaml", write("b.yaml", text)).status == 0


@pytest.mark.parametrize(
    ("value", "new"), [("three\nfour", "notes: | # why\n    three\n    four\n"), ("", "notes:\n# why\n")]
)
def test_a_comment_after_the_sign_of_a_block_stays(value, new):
    assert edited("notes: | # why\n    one\n    two\n" + BEAM, ("notes",), value) == new + BEAM


def test_items_in_brackets_over_several_lines_keep_their_comments():
    text = "beam:\n  supports: [0 m,  # wall\n             2 m]  # post\n"
    moved = "beam:\n  supports: [2 m,  # post\n             0 m]  # wall\n"
    assert edited(text, ("beam", "supports", 0), action="down") == moved
    with pytest.raises(ValueError, match="comment could not move"):
        edited(text.replace("2 m]", "1 m, 2 m]"), ("beam", "supports", 0), action="down")
