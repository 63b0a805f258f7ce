"""What a calculation found, in the words that the sheet, the terminal and the register share."""

from dataclasses import dataclass
from decimal import Decimal

from ..case.calculation import Calculation, Candidate
from ..engine.check import Check
from ..engine.equation import Source
from ..engine.message import Message, Symbol, say
from ..engine.numbers import to_place
from ..typesetting.language import Digits

_MOST_HEADLINES = 4


@dataclass(frozen=True)
class Headline:
    label: object
    value: object


def check_label(check: Check) -> object:
    return check.label or Symbol(check.symbol)


def comparison(check: Check) -> tuple[object, str, object]:
    """The value, the sign that truly holds, and the limit."""
    sign = {("max", True): "≤", ("max", False): ">", ("min", True): "≥", ("min", False): "<"}
    if not check.value.finite:
        return check.value, "≥", check.limit
    value, limit = check.digits()
    return Digits(value, check.value.unit), sign[check.bound, check.passed], Digits(limit, check.limit.unit)


def utilisation(check: Check) -> object:
    percentage = check.percentage()
    return "–" if percentage is None else Digits(percentage, "%")


def shown_result(calculation: Calculation, id: str) -> object:
    """A result, with the digits of its check if it has one."""
    value = calculation.sheet.results[id].value
    if not value.finite and id.startswith("life."):
        return say("answer.unlimited")
    return next((comparison(check)[0] for check in calculation.sheet.checks if check.value is value), value)


def product_name(calculation: Calculation) -> object:
    product, choice = calculation.product, calculation.case.product
    if product is None or choice is None:
        return ""
    if not product.family:
        return choice.name or say("product.own")
    name: object = product.name
    if product.variant != "standard":
        name = (name, ", ", say(f"product.{product.variant}"))
    return (choice.name, " (", name, ")") if choice.name else name


def title_of(calculation: Calculation) -> object:
    parts = [part for part in ("beam", "life") if getattr(calculation, part)]
    return calculation.case.title or say(f"title.{'_and_'.join(parts) or 'steps'}")


def _beam_headlines(calculation: Calculation) -> list[str]:
    results, sizing = calculation.sheet.results, calculation.sizing
    assert calculation.beam
    # Elsewhere the parts would not add up to the total, and the capacity would hold for one place only.
    usual = calculation.beam.usual_position and not results["beam.deflection_uniform"].value.number
    if "beam.stress" in results:
        # Beside a found load or a failure, a greater load would mislead.
        misleads = calculation.verdict == "fail" or (sizing and sizing.find == "load")
        more = ["beam.stress", "beam.load_capacity"] if usual and not misleads else ["beam.stress"]
    else:
        more = ["beam.deflection_load", "beam.deflection_self_weight"] if usual else []
    return ["beam.deflection", *(id for id in more if id in results and results[id].value.number)]


def headlines(calculation: Calculation) -> list[Headline]:
    results, sizing = calculation.sheet.results, calculation.sizing
    found: list[Headline] = []
    if sizing:
        label = say(f"answer.found_{sizing.find}" if sizing.succeeded else "answer.nearest")
        found.append(Headline(label, sizing.answer))
    beam = _beam_headlines(calculation) if calculation.beam else []
    time = "life.years" if "life.years" in results else "life.hours"
    life = [id for id in ("life.distance", time, "life.load_factor") if id in results]
    if life and not results["life.distance"].value.finite:
        life = life[:1]
    if beam and life:
        beam, life = beam[: 1 + ("beam.stress" in beam and not sizing)], life[: 3 - ("beam.stress" in beam)]
    labels = {} if calculation.life and len(calculation.life.states) > 1 else {"life.load_factor": "check"}
    found += [
        Headline(say(f"{labels.get(id, 'result')}.{id}"), shown_result(calculation, id)) for id in beam + life
    ]
    steps = [step for step in calculation.case.steps if step.max or step.min] or calculation.case.steps[-3:]
    found += [
        Headline(s.title or Symbol(s.name), shown_result(calculation, f"steps.{s.name}")) for s in steps
    ]
    return found[:_MOST_HEADLINES]


def _about_years(calculation: Calculation) -> object:
    """To a tenth of a year, unless that would hide which side of the requirement it is on."""
    years = calculation.sheet.results["life.years"].value
    if years.number >= 100:
        return shown_result(calculation, "life.years")
    tenths = to_place(years.number, -1)
    for check in calculation.sheet.checks:
        if check.value is years and (tenths >= Decimal(repr(check.limit.number))) != check.passed:
            return comparison(check)[0]
    return Digits(tenths, "year")


def conclusion(calculation: Calculation) -> Message:
    sheet, sizing = calculation.sheet, calculation.sizing
    findings: list[object] = []
    if calculation.beam:
        findings.append(say("conclusion.deflection", deflection=shown_result(calculation, "beam.deflection")))
    if calculation.life:
        distance = shown_result(calculation, "life.distance")
        if not sheet.results["life.distance"].value.finite:
            findings.append(say("conclusion.no_fatigue"))
        elif "life.years" in sheet.results and sheet.results["life.years"].value.number >= 1:
            findings.append(
                say("conclusion.life_in_years", distance=distance, years=_about_years(calculation))
            )
        else:
            findings.append(say("conclusion.life", distance=distance))
    if not findings:
        governing = sheet.governing
        name = governing.symbol if governing else calculation.case.steps[-1].name
        findings.append(
            say("conclusion.step", symbol=Symbol(name), value=shown_result(calculation, f"steps.{name}"))
        )
    subject = say("conclusion.as_given")
    if sizing:
        subject = say(
            f"conclusion.with_{sizing.find}",
            value=product_name(calculation) if sizing.candidates else sizing.answer,
        )
    failed = [say("format.quoted", text=check_label(check)) for check in sheet.checks if not check.passed]
    verdict = say(f"conclusion.{sheet.verdict}", checks=failed)
    return say("conclusion.sentence", subject=subject, findings=findings, verdict=verdict)


def missing_figures(candidate: Candidate) -> list[Message]:
    return [
        say(f"sizing.{name}") for name in dict.fromkeys(key.partition(".")[0] for key in candidate.missing)
    ]


def datasheets_used(calculation: Calculation) -> list[str]:
    """The manufacturer's datasheets that this calculation takes data or equations from."""
    sheet, product = calculation.sheet, calculation.product
    published = {step.id for step in sheet.steps if step.equation.source is Source.PUBLISHED}
    used = []
    if calculation.beam and product and product.family:
        used.append(product.sources["beam"])
    beam_steps = {id for id in published if id.startswith("beam.")}
    if beam_steps & {"beam.stress_load", "beam.load_capacity"} or (beam_steps and not used):
        used.append("hds2-beam")
    if calculation.life:
        used.append("sbd-life")
    return list(dict.fromkeys(used))
