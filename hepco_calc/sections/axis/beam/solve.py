"""The beam of an axis at its worst: in any phase, anywhere in that phase's travel."""

from dataclasses import replace
from functools import cached_property

from ....catalogue import Product
from ....engine.equation import Equation, Source
from ....engine.message import Gap, Symbol, say, unassessed
from ....engine.numbers import Value
from ....engine.units import GRAVITY
from ....engine.worksheet import Provenance, Scope, Worksheet
from ....mechanics.beams.carriage import Carriage
from ....mechanics.beams.planes import Bending, Plane, planes_of
from ....mechanics.beams.sag import Sag
from ....mechanics.beams.statics import Load
from ....mechanics.beams.travel import Extreme, Measure, Passage, Sweep, resultant
from ....mechanics.carriage_loads import State
from ....mechanics.gantry.tool_path import ToolPath
from ....mechanics.motion.refining import refined
from ...base.columns import Table
from ...base.height_bounds import height_bounds
from ...base.product import MissingData, lacking, take_figures
from ...beam import equations as eq
from ...beam.checks.limits import check, reactions, support_results
from ...beam.checks.notes import SHORT_SPAN
from ...beam.checks.plausibility import warn_of_implausible_beam
from ...beam.checks.worst_states import Proof
from ...beam.solution import Diagram
from ...beam.working.layout import take_supports
from ...beam.working.loads import REFERENCE_LENGTH, mass_figures
from ...beam.working.state_lines import LEFT_END, Named
from ..solution import AxisSolution
from ..working.loads import TRIAL_HEIGHT
from ..working.phase_words import state_in_words
from .working.own_loads import own_loads
from .working.table import phase_table
from .working.twist import twist


def loaded_planes(axis: AxisSolution) -> list[Plane]:
    """The plane of gravity, and the other if anything bends the beam in it."""
    first, other = planes_of(axis.keys.mounting)
    loads = axis.loads if "h_g" in axis.values else axis.loads.with_guide_height(TRIAL_HEIGHT)
    phases = axis.posed((*axis.phases, *axis.stops))
    states = [State(phase, side) for phase in phases for side in loads.sides]
    is_shaken = any(phase.pose.rate(other.axis) for phase in phases)
    is_loaded_sideways = any(
        loads.on(state).of(name) for state in states for name in (other.force, other.moment)
    )
    return [first, other] if is_shaken or is_loaded_sideways else [first]


def figures_needed(axis: AxisSolution, product: Product) -> dict[str, str]:
    weighed = axis.keys.self_weight != "none" and (
        axis.keys.mounting != "vertical" or axis.base.carried_along
    )
    inertias = {plane.inertia: plane.inertia_symbol for plane in loaded_planes(axis)}
    return {"E": "E", **inertias, **(mass_figures(product) if weighed else {})}


def _label(load: Load, subscript: str) -> tuple[object, ...]:
    sizes = (("P", load.force, "N"), ("C", load.couple / 1000, "N·m"))
    parts = (
        (", ", Symbol(f"{name}_{subscript}"), " = ", Value(size, unit)) for name, size, unit in sizes if size
    )
    return tuple(each for part in parts for each in part)[1:]


class AxisBeam:
    def __init__(self, sheet: Worksheet, axis: AxisSolution, product: Product, supports: Provenance) -> None:
        self.axis, self.keys, self.product, self.planes = axis, axis.keys, product, loaded_planes(axis)
        inherited: dict[str, Value] = {
            name: axis.values[name] for name in ("L", "g_y", "g_z") if name in axis.values
        }
        self.scope = scope = Scope(sheet, "beam", eq.SYMBOLS, {"g": GRAVITY, **inherited})
        self.tables: list[tuple[int, Table]] = []
        self.worked: dict[Passage, dict[str, Value]] = {}  # with the beam's own loads then
        frame = None if self.keys.is_cantilever else take_supports(scope, self.keys.point_supports, supports)
        take_figures(scope, product, figures_needed(axis, product))
        weights = self.own_weight()
        mass = scope.values["Q"].number if axis.base.carried_along else 0.0
        self.bending = Bending(axis.loaded, frame, self.planes, weights, mass)
        modulus = scope.values["E"].number
        self.stiffnesses = [modulus * scope.values[plane.inertia_symbol].number for plane in self.planes]
        self.sag = Sag(self.bending, self.stiffnesses)
        self.sweep = self.sag.sweep
        self.given = axis  # before its phases are refined
        self.axis = replace(axis, phases=self.sag.phases, stops=axis.posed(axis.stops))
        self.is_bounded = bool(height_bounds(product))

    @cached_property
    def carriage(self) -> Carriage:
        values, bending, weights = self.scope.values, self.bending, {"y": 0.0, "z": 0.0}
        flexibility = {"x": 1 / (values["G"].number * values["J"].number) if "J" in values else 0.0}
        for plane in planes_of("horizontal"):
            inertia = self.product.get(plane.inertia)
            flexibility[plane.axis] = 1 / (values["E"].number * inertia.to("mm⁴").number) if inertia else 0.0
        for plane, weight in zip(self.planes, bending.weights, strict=True):
            if weight:
                weights[plane.axis] = weight if values[f"g_{plane.axis}"].number > 0 else -weight
        end_load = bending.end_load or Load(0.0)
        return Carriage(bending.frame, bending.length, flexibility, weights, self.axis.offsets, end_load)

    @cached_property
    def tool_paths(self) -> list[ToolPath]:
        """The paths of a machine's tool, if it carries one: one for each guide height that the unit may have."""
        tool = {name: self.axis.bodies.masses[name] for name in self.axis.installation.tool}
        if not tool:
            return []
        return [
            ToolPath(each.loaded, tool, self.given.phases, self.carriage, self.bending)
            for each in self.heights
        ]

    @cached_property
    def lacking_for_twist(self) -> list[str]:
        """The product's figures without which the displacement leaves out a twist."""
        rolls = any(each.loads.model.roll(phase) for each in self.heights for phase in self.axis.phases)
        return [key for key in ("J", "G") if rolls and not self.product.get(key)]

    @cached_property
    def heights(self) -> list[AxisSolution]:
        """The axis as it is and, where an unknown guide height matters, with the greatest that is likely."""
        axis, depth = self.axis, self.product.get("y_vertical")
        phases = (*axis.phases, *axis.worst_stops)
        if not axis.loads.lack_guide_height(
            State(phase, side) for phase in phases for side in axis.loads.sides
        ):
            return [axis]
        height = Value(TRIAL_HEIGHT + (depth.to("mm").number if depth else 0), "mm", exact=True)
        if bounds := height_bounds(self.product):
            height = bounds[1].assumed["guide_height"].to("mm")
        return [axis, axis.with_values({"h_g": height})]

    def own_weight(self) -> list[float]:
        scope, method = self.scope, self.keys.self_weight
        if method != "distributed":
            scope.sheet.choose("beam.self_weight", say(f"self_weight.{method}"))
        if method == "none":
            scope.sheet.gaps.append(unassessed("beam.self_weight", "left_out"))
        why: str | None = "own_line_load"
        if "m_L" in scope.values:
            scope.values |= {"L_u": scope.values["L"], "L_ref": REFERENCE_LENGTH}
            scope.step("unit_mass", eq.UNIT_MASS, why)
            scope.step("mass_per_length", eq.MASS_PER_LENGTH[method], why := None)
        for plane in self.planes:
            scope.values[f"p_{plane.axis}"] = Value(0.0, "N/mm")
            if "Q" in scope.values and f"g_{plane.axis}" in scope.values:
                scope.step("line_load", eq.equation(f"p_{plane.axis} = Q*abs(g_{plane.axis})/{{1000}}"), why)
        return [scope.values[f"p_{plane.axis}"].number for plane in self.planes]

    def solve(self) -> Diagram:
        scope, sweep, planes = self.scope, self.sweep, self.planes
        ranges = support_results(scope, sweep, self.sag.resultant)
        if len(planes) > 1:
            reactions(scope, sweep, 1, "side_reaction")
        names = [(plane.inertia_symbol, f"_{plane.axis}") for plane in planes]
        proof = Proof(scope, sweep, names, self.loads_at, self.opening, ranges, self.tables)
        proof.sag, proof.greatest = self.sag.measure, self.sag.greatest
        self.tables.append((len(scope.sheet.steps), phase_table(self.bending, self.sag.by_phase())))
        deflected = proof.deflection(self.keys.max_deflection)
        scope.result("moving_position", "x_P", Value(deflected.position, "mm"))
        moment = sweep.worst(self.sag.resultant("moment", [1e-3] * len(planes))).peak.size
        scope.sheet.result("beam.moment", "M_b", Value(moment, "N·m"))
        stress = self.stress(proof)
        twist(scope, self.axis, self.product, self.bending.frame)
        self.unknown_height({"deflection": proof.sag} | ({"stress": stress} if stress else {}), deflected)
        if stress and self.axis.stops:
            self.stress_in_a_stop(stress)
        self.notes(deflected)
        return self.diagram(deflected)

    def opening(self, extreme: Extreme, cause: str) -> object:
        where = "reach_in" if self.keys.is_cantilever else "position_in"
        state = state_in_words(self.bending.states[extreme.passage])
        return say(
            f"step.beam.{where}", what=say(f"cause.{cause}"), state=state, s=Value(extreme.position, "mm")
        )

    def loads_at(self, name: str, extreme: Extreme) -> list[list[Named]]:
        values, loads = self.scope.values, []
        self.work_loads(name, extreme)
        values |= self.worked[extreme.passage]
        values["s"] = Value(extreme.position, "mm")
        letters, frame = self.bending.letters, extreme.planes[0].frame
        if not self.bending.frame:
            values |= {f"x_R{n}": Value(place, "mm") for n, place in enumerate(frame.places, 1)}
        for plane, group in zip(self.planes, extreme.passage.groups, strict=True):
            named = []
            for letter, load in zip(letters, group, strict=True):
                force, couple = f"P_{plane.axis}{letter}", f"C_{plane.axis}"
                at = f"s_{letter}" if letter else "s" if self.bending.frame else "L"
                values |= {force: Value(load.force, "N"), couple: Value(load.couple / 1000, "N·m")}
                if letter:
                    values[at] = Value(min(max(extreme.position + load.at, 0.0), frame.length), "mm")
                named += [Named("force", force, at), Named("couple", couple, at)]
            if end := self.bending.end_load:
                named.append(Named("force", f"P_b{plane.axis}", "L" if end.at else LEFT_END))
            loads.append([*named, Named("line", f"p_{plane.axis}", LEFT_END, "L")])
        return loads

    def work_loads(self, name: str, extreme: Extreme) -> None:
        if extreme.passage not in self.worked:
            state = self.bending.states[extreme.passage]
            why = say(
                "step.beam.end_loads" if self.keys.is_cantilever else "step.beam.carriage_loads",
                state=state_in_words(state),
            )
            self.axis.loads.work_carriages(
                self.scope,
                name,
                [state._replace(end=end) for end in (self.axis.loads.ends if self.bending.frame else (0,))],
                [each for plane in self.planes for each in (plane.force, plane.moment)],
                why,
            )
            self.worked[extreme.passage] = (
                own_loads(self.scope, self.axis, self.bending, name, state.phase)
                if self.axis.base.carried_along
                else {}
            )

    def stress(self, proof: Proof) -> Measure | None:
        """Work out the stress at a corner of the section, where both planes add up."""
        scope, product, planes = self.scope, self.product, self.planes
        fibres = {plane.fibre: f"y_{plane.axis}" for plane in planes}
        if gap := lacking("beam.stress", product, fibres):
            if "allowable_stress" in product.supplied:
                raise MissingData(list(gap.missing))
            scope.sheet.gaps.append(gap)
            return None
        take_figures(
            scope,
            product,
            fibres | ({"allowable_stress": "sigma_max"} if product.get("allowable_stress") else {}),
        )
        scales = [
            scope.values[f"y_{plane.axis}"].number / scope.values[plane.inertia_symbol].number
            for plane in planes
        ]
        measure = resultant("moment", scales, [(1, 1), (1, -1)] if len(planes) > 1 else ())
        phases = refined(
            self.given.phases, lambda phase: self.bending.sweep([phase]).worst(measure).peak.size
        )
        is_swept = phases == self.axis.phases and not self.axis.stops
        sweep = self.sweep if is_swept else self.bending.sweep([*phases, *self.axis.stops])
        proof.moments(worst := sweep.worst(measure), scales)
        stress = scope.solve(
            "stress",
            self.stress_equation,
            "corner_stress" if len(planes) > 1 else "stress_of_moment",
        )
        scope.result("stress_position", "x_sigma", Value(worst.peak.x, "mm"))
        if "sigma_max" in scope.values:
            check(scope, "stress", "sigma", "sigma_max")
        else:
            scope.sheet.no_limit("beam.stress", say("topic.beam.stress"), "sigma", stress, "no_stress_limit")
        return measure

    def stress_in_a_stop(self, measure: Measure) -> None:
        """Work it out again where another load than a move's own, or the other direction, makes that worse."""
        scope, axis = self.scope, self.heights[-1]
        bending = replace(self.bending, axis=axis.loaded)
        worst = bending.sweep(axis.worst_stops).worst(measure)
        if worst.peak.size <= scope.values["sigma"].number * (1 + 1e-6):
            return
        x, own = worst.peak.x + 1e-6 * (worst.peak.inside - worst.peak.x), dict(scope.values)
        for plane, bent in zip(self.planes, worst.planes, strict=True):
            own[f"M_{plane.axis}"] = Value(bent.at("moment", x) / 1000, "N·m")
        state, place = state_in_words(bending.states[worst.passage]), Value(worst.peak.x, "mm")
        why = say("step.beam.stress_stop", state=state, s=Value(worst.position, "mm"), x=place)
        stress = scope.sheet.step("beam.stress_stop", self.stress_equation, own, why, symbol="sigma_e")
        scope.result("stress_stop", "sigma_e", stress)
        if "sigma_max" in own:
            check(scope, "stress_stop", "sigma_e", "sigma_max")

    @property
    def stress_equation(self) -> Equation:
        terms = (f"abs(M_{each.axis})*{{1000}}*y_{each.axis}/{each.inertia_symbol}" for each in self.planes)
        return eq.equation(f"sigma = {' + '.join(terms)}", Source.THEORY)

    def unknown_height(self, measures: dict[str, Measure], deflected: Extreme) -> None:
        """List a missing guide height as a gap, or refuse the case where that height would decide a check."""
        axis, sheet = self.axis, self.scope.sheet
        states = [State(phase, side) for phase in (*axis.phases, *axis.stops) for side in axis.loads.sides]
        if not axis.loads.lack_guide_height(states):
            return
        height, trial = self.heights[1].values["h_g"], replace(self.bending, axis=self.heights[1].loaded)
        sag = trial.sweep(axis.phases).worst(measures["deflection"], smooth=True).peak.size
        growth = {"beam.deflection": sag / (deflected.peak.size or sag or 1)}
        if "stress" in measures:
            stress = trial.sweep([*axis.phases, *axis.stops]).worst(measures["stress"]).peak.size
            growth["beam.stress"] = stress / (self.scope.values["sigma"].number or stress or 1)
        torques = [
            max(abs(loads.on(state).M_s) for state in states) for loads in (trial.loads, axis.loads.model)
        ]
        growth["beam.twist"] = torques[0] / (torques[1] or 1e-9)
        for each in sheet.checks:
            grown = (
                sag
                if each.id == "beam.deflection" and not each.value.number
                else each.value.number * growth[each.id]
            )
            if each.passed and grown > each.limit.number:
                raise MissingData(["guide_height"])
        reason = say("reason.height_unknown", height=height, deflection=Value(sag, "mm"))
        sheet.gaps.append(
            Gap("beam.guide_height", say("topic.beam.guide_height"), reason, missing=("guide_height",))
        )

    def notes(self, deflected: Extreme) -> None:
        sheet, values, frame = self.scope.sheet, self.scope.values, deflected.planes[0].frame
        span = warn_of_implausible_beam(sheet, values, frame)
        spans = [end - start for start, end in frame.bays[1:-1] if self.bending.frame]
        sheet.result(
            "beam.span",
            "L",
            Value(max(spans, default=self.axis.travel[1] if self.keys.is_cantilever else span), "mm"),
        )
        sheet.result(
            "beam.load",
            "W",
            Value(max(abs(sum(load.force for load in each.groups[0])) for each in self.sweep.passages), "N"),
        )
        if not self.keys.max_deflection:
            sheet.no_limit(
                "beam.deflection", say("topic.beam.deflection"), "d", values["d"], "no_deflection_limit"
            )
        is_clamped = self.keys.is_cantilever and not self.keys.carriages
        sheet.note("beam.cantilever_carriage" if is_clamped else "beam.rigid_supports")
        if self.product.family == "HDS2":
            sheet.note("beam.bare")
        if span < 1000 * SHORT_SPAN.number:
            sheet.note("beam.short", span=SHORT_SPAN)

    def diagram(self, deflected: Extreme) -> Diagram:
        """The diagram of the plane that deflects more."""
        sweep, stiffnesses = self.sweep, self.stiffnesses
        sags = [
            abs(bent.at("deflection", deflected.peak.x)) / each
            for bent, each in zip(deflected.planes, stiffnesses, strict=True)
        ]
        index = sags.index(max(sags))
        group, name = deflected.passage.groups[index], self.planes[index].axis
        labels = [
            _label(load, name + letter) for load, letter in zip(group, self.bending.letters, strict=True)
        ]
        symbol = f"d_{name}" if len(self.planes) > 1 else "d"
        if self.bending.frame:
            return Diagram(
                sweep, deflected, stiffnesses[index], [], list(labels), self.axis.travel, index, symbol
            )
        standing = [
            [*own, *group]
            for own, group in zip(
                deflected.passage.standing or sweep.standing, deflected.passage.groups, strict=True
            )
        ]
        still = Sweep(deflected.planes[0].frame, standing)
        return Diagram(
            still,
            deflected,
            stiffnesses[index],
            [(group[0], group[0].at, labels[0])],
            [],
            None,
            index,
            symbol,
        )
