"""The inputs of a life case, and its lines up to the loads on the carriage."""

from dataclasses import replace
from decimal import Decimal

from ....engine.message import Message, say, unassessed
from ....engine.numbers import Value
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics.guide.stroke_duty import MEAN_SPEED, LoadState, Timing, total_equation
from ....mechanics.guide.stroke_loads import StrokeLoads, symbol_of
from ....mechanics.motion.move import PEAK_SPEED, Move
from ....mechanics.motion.phases import Phase
from .. import equations as eq
from ..inputs.keys import Life, Motion, Point

FEW_PHASES = 6  # the sums of more are tabled
_ON_THE_CARRIAGE_TOP = Quantity(Decimal(0), "mm")


def take_bodies(scope: Scope, life: Life, mass_is_found: bool) -> None:
    if life.mass:
        scope.give("mass", "m", life.mass, "found" if mass_is_found else "case")
        scope.result("mass", "m")
    for body, point in enumerate((life.offset or Point(), *life.forces)):
        scope.values[symbol_of("z", body)] = _ON_THE_CARRIAGE_TOP.value
        for key in ("Fx", "Fy", "Fz", "x", "y", "z"):
            if quantity := getattr(point, key, None):
                label = say(f"given.life.{'force' if body else 'offset'}_{key}", number=body)
                name = f"forces.{body}.{key}" if body else f"offset_{key}"
                scope.give(
                    name, symbol_of(key.replace("F", "F_"), body), quantity, label=label, tabled=bool(body)
                )


def print_motion(scope: Scope, motion: Motion | None, stroke: Move | None) -> None:
    """Leaves the peak speed v_p and the mean speed v_m in scope."""
    if motion is None:
        scope.sheet.aside("life.no_motion")
        scope.sheet.gaps.append(unassessed("life.acceleration", "no_speed"))
        return
    speed = scope.give("speed", "v", motion.speed)
    if motion.stroke:
        scope.give("stroke", "s", motion.stroke)
    scope.values |= {"v_p": speed, "v_m": speed, "u": Value(0.0, "m/s", exact=True)}
    if not (stroke and motion.acceleration):
        scope.sheet.aside("life.constant_speed")
        scope.sheet.gaps.append(unassessed("life.acceleration", "constant_speed"))
        return
    scope.give("acceleration", "a", motion.acceleration)
    scope.give("deceleration", "a_d", motion.deceleration or motion.acceleration)
    _print_stroke(scope, stroke)


def _print_stroke(scope: Scope, stroke: Move) -> None:
    """The lines of a move, but with each ramp's time as the datasheet writes it: from a speed u, which is 0."""
    speed, lines = "v", dict(stroke.lines)
    if stroke.profile == "triangle":
        speed = "v_p"
        peak = scope.step("peak_speed", PEAK_SPEED, "peak_speed")
        scope.sheet.remark("life.triangular", speed=scope.values["v"], peak=peak)
    scope.step("time_accelerating", eq.phase_time("t_a", speed, "a"), "ramps")
    scope.step("distance_accelerating", lines["distance_accelerate"])
    scope.step("time_braking", eq.phase_time("t_d", speed, "a_d"))
    scope.step("distance_braking", lines["distance_brake"])
    if stroke.cruise_distance:
        scope.step("distance_cruising", lines["distance_cruise"], "cruise")
        scope.step("time_cruising", lines["time_cruise"])
    scope.step("stroke_time", lines["time"], "stroke_time")
    scope.step("mean_speed", MEAN_SPEED)


def print_steady_loads(scope: Scope, loads: StrokeLoads) -> None:
    """Each kind of line has its sentence once, above the first."""
    sentences = {
        "weight": say(f"step.life.weight_{loads.mounting}"),
        "lever": say("step.life.lever_arm"),
        "load": say("step.life.steady_components" if loads.varying else "step.life.components"),
    }
    for name, equation in loads.steady.worked:
        kind = "load" if name in eq.COMPONENT_SYMBOLS else name.partition("_")[0]
        scope.step(name, equation, sentences.pop(kind, None))


def phase_names(state: LoadState) -> list[Message]:
    """Its phases in words, with the two strokes named only where they differ."""

    def stroke_of(phase: Phase) -> str:
        directions = {each.direction for each in state.phases if each.kind == phase.kind}
        return "both" if len(directions) > 1 else "out" if phase.direction > 0 else "back"

    keys = (f"{stroke_of(phase)}.{phase.kind}" for phase in state.phases if phase.direction)
    return [say(f"phase.{key}") for key in dict.fromkeys(keys)]


def print_state(scope: Scope, state: LoadState, tabled: bool) -> Message | None:
    """The lines that are a state's own. Returns its sentence if none of them has carried that."""
    if state.inertia is None:
        return None
    phase = state.phases[0]
    given = scope.values["a_d" if phase.kind == "brake" else "a"]
    rate = scope.values["a_x"] = replace(given, number=phase.acceleration)
    why: Message | None = say("step.life.state", number=state.number, phases=phase_names(state), rate=rate)
    scope.values["F_x"] = Value(0.0, "N")
    for name, equation in state.lines:
        scope.step(f"phase_{state.number}.{name}", equation, why, tabled=tabled)
        why = None
    return why


def take_listed_phases(scope: Scope, life: Life, timing: Timing) -> list[dict[str, Value]]:
    """Returns the loads of each, by their symbols. Leaves the peak and mean speed in scope if the phases give them."""
    loads = []
    for number, known in enumerate(life.phases, 1):
        own, label = {}, say("given.life.phase", number=number)
        for key, quantity in known:
            if quantity is None or not quantity.number:
                continue
            is_a_load = key in eq.COMPONENT_SYMBOLS
            symbol = (
                eq.COMPONENT_SYMBOLS[key][0] if is_a_load else f"{'t' if key == 'time' else 's'}_{number}"
            )
            size = Quantity(abs(quantity.number), quantity.unit)
            value = scope.give(f"phases.{number}.{key}", symbol, size, label=label, tabled=True)
            if is_a_load:
                own[symbol] = value
        loads.append(own)
    why: str | None = "cycle_totals"
    tabled = not 1 < len(loads) <= FEW_PHASES
    for key, symbol in (("time", "t"), ("distance", "s")):
        if symbol in timing.numbers:
            scope.step(f"cycle_{key}", total_equation(symbol, len(loads)), why, tabled=tabled)
            why = why if tabled else None
    if fastest := max(phase.speeds[1] for phase in timing.phases):
        scope.values["v_p"] = Value(fastest, "m/s")
    if "v_m" in timing.numbers:
        scope.step("mean_speed", MEAN_SPEED, why)
    return loads
