"""`beam` and `life` are separate inputs. Warn where they describe different machines, and say how."""

from dataclasses import dataclass
from decimal import Decimal

from ....catalogue import Product
from ....engine.message import Symbol, say
from ....engine.numbers import Value
from ....engine.units import GRAVITY, Quantity
from ....engine.worksheet import Worksheet
from ...beam.inputs.keys import Moving, MovingLoad, PointLoad
from ...beam.method import solve_either
from ...beam.solution import BeamSolution
from ..solution import LifeSolution

_ROUNDING = 1.01
# The beam may also carry the carriage itself and a cable chain, which the guide's life leaves out.
_FAR_ABOVE, _CARRIAGE_ALLOWANCE = 1.25, 50  # a ratio, and N
# A load in the other plane, or a moment, that is under this share of the beam's own changes little.
_MINOR = 0.25
_GRAVITY_PLANE = {"horizontal": "vertical", "inverted": "vertical", "wall": "horizontal"}
_PLANES = {"vertical": ("L1", "M"), "horizontal": ("L2", "Mv")}


@dataclass
class Agreement:
    beam: BeamSolution
    life: LifeSolution
    product: Product
    disagree: bool = False

    def warn(self, id: str, **values: object) -> None:
        self.life.sheet.note(f"beam.{id}", "warning", **values)
        self.disagree = True

    def check(self) -> None:
        if self.beam.is_cantilever and not self.beam.keys.moving:
            self.cantilever()
        else:
            self.direct_load()
            self.travel()
        self.mounting()
        if self.disagree:
            self.warn("use_axis")

    def __post_init__(self) -> None:
        self.load = self.beam.values["W"]
        self.mass = self.life.values.get("m", Value(0.0, "kg"))

    def greatest(self, component: str) -> float:
        return max(state.sizes.get(component, 0.0) for state in self.life.figures.duty.states)

    def deflection_with(self, **changes: object) -> Value:
        return solve_either(Worksheet(), self.beam.keys.model_copy(update=changes), self.product).values["d"]

    def deflection_under(self, force: float) -> Value:
        """The deflection with this force on the carriage. On any beam it travels, in place of the point loads."""
        keys, load = self.beam.keys, Quantity(Decimal(repr(force)), "N")
        if not keys.is_general:
            return self.deflection_with(load=(PointLoad.model_construct(name=None, value=load),))
        group = {"loads": (MovingLoad.model_construct(force=load),)}
        if keys.moving:
            return self.deflection_with(moving=keys.moving.model_copy(update=group))
        standing = tuple(each for each in keys.loads if not each.force)
        return self.deflection_with(moving=Moving.model_construct(None, **group), load=(), loads=standing)

    def direct_load(self) -> None:
        force, moment = _PLANES[self.beam.keys.bending]
        weight = self.mass.number * GRAVITY.number * (self.life.mounting != "vertical")
        carried, load = self.greatest(force), self.load.number
        if weight > _ROUNDING * load:
            self.warn("lighter_than_carriage", mass=self.mass, load=self.load)
        if carried > _ROUNDING * max(load, weight):
            self.warn(
                "force_unseen",
                force=Value(carried, "N"),
                load=self.load,
                deflection=self.deflection_under(carried),
            )
        elif load > _FAR_ABOVE * max(carried, weight) + _CARRIAGE_ALLOWANCE:
            self.warn("heavier_than_carriage", load=self.load, force=Value(max(carried, weight), "N"))
        if self.greatest(moment) > _MINOR * load * self.beam.sheet.results["beam.span"].value.number / 4000:
            self.warn("moment_unseen", moment=Value(self.greatest(moment), "N·m"))

    def travel(self) -> None:
        span, stroke = self.beam.values["L"].number, self.life.values.get("s")
        reach = 1000 * stroke.number if stroke and not self.life.known_phases else None
        if (diagram := self.beam.diagram) and diagram.travel:
            if reach and reach > _ROUNDING * (travel := diagram.travel[1] - diagram.travel[0]):
                self.warn("stroke_beyond_travel", stroke=stroke, travel=Value(travel, "mm"))
            return
        if diagram:
            if (deflection := self.deflection_under(self.load.number)).number > _ROUNDING * self.beam.values[
                "d"
            ].number:
                self.warn("loads_stand_still", deflection=deflection)
            return
        if reach and reach > _ROUNDING * span:
            self.warn("stroke_beyond_span", stroke=stroke, span=self.beam.values["L"])
        if not self.beam.usual_position and self.load.number:
            place = self.beam.values["a"].number
            nearest = min(max(span / 2, place - (reach or span)), place + (reach or span))
            deflection = self.deflection_with(position=Quantity(Decimal(repr(nearest)), "mm"))
            if deflection.number > _ROUNDING * self.beam.values["d"].number:
                self.warn("load_travels", position=Value(nearest, "mm"), deflection=deflection)

    def cantilever(self) -> None:
        own, peak = self.beam.values.get("LF"), self.life.sheet.results["life.load_factor_peak"].value
        if own and own.number > _FAR_ABOVE * peak.number:
            self.warn("cantilever_unseen", factor=own, peak=peak)
        unit = self.beam.values.get("m_u", Value(0.0)).number * GRAVITY.number
        carried = self.greatest(_PLANES[self.beam.keys.bending][0])
        if carried > _FAR_ABOVE * (self.load.number + unit) + _CARRIAGE_ALLOWANCE:
            self.warn("lighter_than_guide", force=Value(carried, "N"), load=self.load)

    def mounting(self) -> None:
        plane, bending = _GRAVITY_PLANE.get(self.life.mounting), self.beam.keys.bending
        mounting, weighed = say(f"mounted.{self.life.mounting}"), self.beam.keys.self_weight != "none"
        other = self.greatest(_PLANES["horizontal" if bending == "vertical" else "vertical"][0])
        if self.life.known_phases and self.life.mounting == "horizontal" and not weighed:
            plane = None  # known loads need no mounting, so the default says nothing
        if plane and plane != bending:
            self.warn(
                "other_plane", mounting=mounting, inertia=Symbol("I_xx" if plane == "vertical" else "I_yy")
            )
        elif other > _MINOR * self.load.number:
            self.warn("other_plane_force", force=Value(other, "N"))
        if weighed != bool(plane):
            self.warn("own_weight_upright" if weighed else "own_weight_omitted", mounting=mounting)
