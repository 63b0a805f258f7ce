"""The beam of an axis at its worst: in any phase, anywhere in that phase's travel."""

from dataclasses import replace
from functools import cached_property

from ....catalogue import Product
from ....engine.message import say, unassessed
from ....engine.numbers import Value
from ....engine.table import Table
from ....engine.units import GRAVITY
from ....engine.worksheet import Provenance, Scope, Worksheet
from ....mechanics.beams.carriage import Carriage
from ....mechanics.beams.planes import Bending, Plane, planes_of
from ....mechanics.beams.sag import Sag
from ....mechanics.beams.statics import Load
from ....mechanics.beams.travel import Extreme, Passage
from ....mechanics.carriage_loads import State
from ....mechanics.gantry.tool_path import ToolPath
from ...base.height_bounds import height_bounds
from ...base.product import take_figures
from ...beam import equations as eq
from ...beam.working.layout import take_supports
from ...beam.working.loads import REFERENCE_LENGTH, mass_figures
from ...beam.working.state_lines import LEFT_END, Named
from ..solution import AxisSolution
from ..working.loads import TRIAL_HEIGHT
from ..working.phase_words import state_in_words
from .working.own_loads import own_loads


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
            steps, start = self.scope.sheet.steps, len(self.scope.sheet.steps)
            self.axis.loads.work_carriages(
                self.scope,
                name,
                [state._replace(end=end) for end in (self.axis.loads.ends if self.bending.frame else (0,))],
                [each for plane in self.planes for each in (plane.force, plane.moment)],
                why,
            )
            # They are found as those of the guide are, and the table of phases begins with these.
            if name.startswith("at_deflection") and not self.keys.is_cantilever:
                steps[start:] = [replace(step, tabled=True) for step in steps[start:]]
            self.worked[extreme.passage] = (
                own_loads(self.scope, self.axis, self.bending, name, state.phase)
                if self.axis.base.carried_along
                else {}
            )
