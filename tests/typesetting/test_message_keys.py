"""Every key that the code can ask for exists in every language, whether or not any example reaches it."""

import ast
import re
from typing import get_args

import pytest
from jinja2 import nodes
from message_keys import Reader, Unknown, argument, calls, template_keys
from support import LANGUAGES

from hepco_calc.case.finds import FINDS
from hepco_calc.case.report import DATASHEETS
from hepco_calc.catalogue import CATALOGUE_PAGES, VARIANTS
from hepco_calc.document import reservations
from hepco_calc.engine.message import figures_named
from hepco_calc.engine.worksheet import Verdict
from hepco_calc.mechanics.motion.phases import Kind
from hepco_calc.sections.axis.inputs.keys import Axis
from hepco_calc.sections.base import plausibility as product_slips
from hepco_calc.sections.base import purchase
from hepco_calc.sections.base.inputs import ProductChoice
from hepco_calc.sections.beam.inputs.keys import Beam
from hepco_calc.sections.drive.checks.notes import IDEAL_AT_THE_BELT, IDEAL_AT_THE_MOTOR
from hepco_calc.sections.drive.inputs.figures import SYMBOL_OF
from hepco_calc.sections.life.inputs.keys import Life
from hepco_calc.typesetting.language import shipped_texts
from hepco_calc.typesetting.step_lines import MARKS
from hepco_calc.workbench.form import traits


def choices(model, key):
    return traits(model.model_fields[key])["choices"]


VERDICTS = get_args(Verdict)
SIZED = [find for find in FINDS if find != "drive"]  # a drive is chosen, and has no sizing of its own
SOURCES = [source.value for source in MARKS]
SLIPS = ["section", "strength", "shear_modulus", "torsion_constant", "small", "rating"]
# The values of data that end up in a key, by the expression that holds them.
DOMAINS = {
    **dict.fromkeys(["axis.keys.mounting", "axis.mounting"], choices(Axis, "mounting")),
    **dict.fromkeys(["life.mounting", "self.life.mounting", "loads.mounting", "life.drawing.figure: mounting"], choices(Life, "mounting")),
    "keys.weighting": choices(Axis, "weighting"),
    "life.weighting": choices(Life, "weighting"),
    "self.keys.self_weight": choices(Axis, "self_weight"),
    "beam.self_weight": choices(Beam, "self_weight"),
    "beam.working.loads: f'step.beam.mass_per_length_{beam.self_weight}'": [
        f"step.beam.mass_per_length_{each}" for each in choices(Beam, "self_weight") if each != "none"
    ],
    **dict.fromkeys(["beam.support", "beam.keys.support"], choices(Beam, "support")),
    **dict.fromkeys(["beam.bending", "beam.drawing.figure: bending"], choices(Beam, "bending")),
    **dict.fromkeys(["calculation.verdict", "publication.verdict", "candidate.sheet.verdict", "row.calculation.verdict"], VERDICTS),
    "document.publication: self.topic": DATASHEETS,
    **dict.fromkeys(
        ["product.sources['guide' if is_of_the_guide else 'beam']", "document.product_sheet: each.source"],
        ("sbd-beam", "hds2-beam", "sbd-life"),
    ),
    "sizing.find": SIZED,
    "document.sizing_chart: sizing.find": [find for find in SIZED if find not in ("product", "supports")],
    "product.variant": VARIANTS,
    "source.value": SOURCES,
    **dict.fromkeys(["phase.kind", "phases[0].kind"], get_args(Kind)),
    "document.reservations: note.id": reservations.SHORT_FORMS,
    "_parted(gap.id, calculation)[1]": reservations._ASSUMED_GAPS,
    "document.sheet: f'topic.{id}'": ["topic.beam.deflection", "topic.beam.frequency"],
    "base.datasheet: source": CATALOGUE_PAGES,
    "base.plausibility: key": product_slips._UNITS,
    "base.plausibility: reason": SLIPS,
    "beam.any_beam: cause": ["moment", "deflection", "share"],
    "axis.beam.solve: cause": ["moment", "deflection", "share"],
    "beam.checks.worst_states: suffix": ["_y", "_z"],
    "self.standing[-1].kind": ["force", "couple", "line"],
    "beam.solution: id": [f"beam.{each}" for each in ("deflection", "stress", "load_capacity", "deflection_load", "deflection_self_weight")],
    "drive.drawing.torque_chart: name": ["continuous", "peak"],
    "drive.checks.notes: key.replace('.', '_')": [key.replace(".", "_") for key in (*IDEAL_AT_THE_BELT, *IDEAL_AT_THE_MOTOR)],
    "drive.working.page: name": [key.replace(".", "_") for key in SYMBOL_OF],
    "drive.offer: key": ["inertia", "rated_torque", "peak_torque", "rated_speed", "brake_torque"],
    "drive.checks.notes: f'omitted.{key}'": [f"omitted.{key}" for key in IDEAL_AT_THE_BELT],
    "limit.protects": ["gearbox", "belt"],
    "document.order: kind": get_args(purchase.Kind),
    "search.composite.mixed_series": ["gantry.mixed_series"],
    "checks.PEAK": ["life.load_factor_peak"],
    "self.composite.stiffened": ["gantry.stiffened"],
    "life.working.stroke_lines: key": [f"{way}.{kind}" for way in ("out", "back", "both") for kind in ("accelerate", "brake")] + ["both.cruise"],
    "life.working.stroke_lines: f\"given.life.{('force' if body else 'offset')}_{key}\"": [f"given.life.offset_{way}" for way in "xyz"]
    + [f"given.life.force_{key}" for key in ("Fx", "Fy", "Fz", "x", "y", "z")],
    "values.pop('text', kind)": ["efficiency", "misfit", "factor", "mass_or_force", "limit_turns", "surely_degrees"]
    + [f"either_{doubt}" for doubt in ("coefficient", "cycles", "length", "pi", "rate", "frequency")],
    "case.alternatives: verdict": ["pass", "fail"],  # another method changes no check into a mere guard
    "case.alternatives: id": ["life.weighting", "beam.self_weight"],
    "f'{id}_{used}'": ["life.weighting_time", "life.weighting_distance", "beam.self_weight_published", "beam.self_weight_distributed"],
    "f'conclusion.{key}'": [f"conclusion.{each}" for each in ("within", "within_but", "fail", "unchecked")],
    "document.sheet: f'source.{name}'": ["source.sbd-beam", "source.hds2-beam", "source.sbd-life"],
    "document.sheet: name": ["beam", "life"],
    "_TOPICS[0]": ["beam.deflection"],
}  # fmt: skip
# The function, the place and name of its argument, and what it puts before that.
ASKING = [
    ("say", 0, "", ""),
    ("Message", 0, "key", ""),
    *((name, 0, "", "note.") for name in ("note", "assume", "remark", "aside")),
    ("unassessed", 0, "", "topic."),
    ("unassessed", 1, "", "reason."),
    ("no_limit", 4, "reason", "reason."),
    ("choose", 0, "id", "given."),
]
NOT_READ = (
    "engine.message", "engine.worksheet", "document.html",  # they pass on their callers' keys
    "beam.datasheet", "life.datasheet",  # they take no input, and test_languages.py sets them whole
    "workbench.comparison",  # it asks only for keys that it has found
    "word.body", "word.equations",  # theirs are other functions of these names
)  # fmt: skip


def asked_by_the_code():
    reader, keys, unknown = Reader(DOMAINS), {}, []
    for function, index, name, start in ASKING:
        for call in (each for each in calls()[function] if not each.module.name.endswith(NOT_READ)):
            node = argument(call, index, name)
            if node is None or isinstance(node, ast.Lambda) or "result.{result" in ast.unparse(node):
                continue  # the last names any result, which test_incomplete.py holds to its label
            try:
                keys |= dict.fromkeys(
                    (start + key for key in reader.texts(node) if key), f"{call.module.name}:{call.lineno}"
                )
            except Unknown as error:
                unknown.append(str(error))
    assert not unknown, f"add the values that these can have to DOMAINS: {unknown}"
    assert DOMAINS.keys() == reader.used
    del keys["topic.motor.force_unit"]  # that check is made only where it has a limit
    return keys


IN_TEMPLATES = {
    "verdict.": VERDICTS,
    "source.": SOURCES,
    "kind.": ["sheet", "pack", "datasheet", "brief", "register", "change_note"],
    "pack.": ["within", "unchecked"],
    "inputs.": ["found", "assumed", "stroke", "allowance", "rule"],
    "sizing.": [*SIZED, "unit_length", "no_value"],
    "sizing.count_of_": ["supports"],
    "document.": [
        "number",
        "revision",
        "date",
        "customer",
        "project",
        "prepared_by",
        "checked_by",
        "approved_by",
    ],
}


def keys_of(node):
    if isinstance(node, nodes.CondExpr):
        return [*keys_of(node.expr1), *keys_of(node.expr2)]
    if isinstance(node, nodes.Concat):
        return [node.nodes[0].value + each for each in IN_TEMPLATES[node.nodes[0].value]]
    return [node.value]


def asked_by_the_templates():
    """A datasheet takes no input, so its keys that are put together are all asked for whenever it is set."""
    of_datasheets = ("datasheet", "sbd-", "hds2-", "beam-datasheet")
    return {
        key: name
        for name, node in template_keys()
        if isinstance(node, nodes.Const) or not name.startswith(of_datasheets)
        for key in keys_of(node)
    }


def figures_that_may_lack():
    """A product's own keys, but for those that only ever add a check."""
    optional = (
        "base",
        "name",
        "source",
        "allowable_stress",
        "max_speed",
        "max_acceleration",
        "drive",
        "life_law",
    )
    return {
        each.key: "a product"
        for each in figures_named(key for key in ProductChoice.model_fields if key not in optional)
    }


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_key_that_can_be_asked_for_exists(code):
    asked = asked_by_the_code() | asked_by_the_templates() | figures_that_may_lack()
    assert len(asked) > 600
    assert {key: where for key, where in asked.items() if key not in shipped_texts(code)} == {}


# A scope labels an input and explains a step under its own prefix: the first that its package may have.
PREFIXES = {"axis.beam": ("beam", "axis"), "axis.guide": ("life",), "base": ("beam", "life", "axis")}


def prefixes_of(module):
    package = module.name.removeprefix("hepco_calc.sections.").rpartition(".")[0]
    package = re.sub(r"\.(inputs|checks|working|drawing)$", "", package)
    return PREFIXES.get(package, (package,))


def asked_through_scopes():
    reader = Reader(DOMAINS | SENTENCES)
    for function in ("give", "step", "solve"):
        for call in calls()[function]:
            owner = ast.unparse(getattr(call.func, "value", call.func))
            if (
                not call.args
                or ".sections." not in call.module.name
                or owner.endswith(("sheet", "self", "sympy", function))
            ):
                continue
            if function == "give":
                label = argument(call, 4, "label")
                node = None if label else call.args[0]
            else:
                node = argument(call, 2, "why") or (call.args[0] if function == "solve" else None)
            for name in filter(None, reader.texts(node)) if node else ():
                group = "given" if function == "give" else "step"
                yield [f"{group}.{prefix}.{name}" for prefix in prefixes_of(call.module)], call


# These hold sentences that were made with say().
WHOLE_MESSAGES = [
    "why.pop()",
    "pending.pop()",
    "axis.working.move: sentence",
    "beam.working.state_lines: why",
    "sentences.get(name)",
    "sentences.pop(kind, None)",
    "print_state(scope, state, tabled)",
]
SENTENCES = dict.fromkeys(WHOLE_MESSAGES, ())


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_input_has_its_label_and_every_step_its_sentence(code):
    asked = list(asked_through_scopes())
    assert len(asked) > 60
    assert [(keys, call.lineno) for keys, call in asked if not shipped_texts(code).keys() & keys] == []
