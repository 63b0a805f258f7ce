"""Size a drive over the cycle of its axis."""

from dataclasses import replace

from ...engine.message import say
from ...engine.numbers import Value
from ...engine.worksheet import Provenance, Scope, Worksheet
from ...mechanics.heating import hardest_stretch
from ...mechanics.motion.phases import Phase
from ..axis.phase_words import acceleration_of, phase_in_words
from ..axis.solution import AxisSolution
from ..base import rules_of_thumb as usual
from ..base.columns import Table
from . import equations as eq
from .braking import braking_energy
from .figures import DriveFigures, Figure
from .phases import DrivePhases, phase_table
from .stopping import Brake, emergency_stop

# Each key and its symbol. The first are taken as zero or ideal when they are left out.
OPTIONAL = {
    "moving_mass": "m_d",
    "friction": "mu",
    "drag": "F_0",
    "inertia": "J_p",
    "efficiency": "eta",
    "motor.inertia": "J_m",
    "gearbox_inertia": "J_g",
    "ratio": "i",
}
_SYMBOLS = (
    {"pulley_diameter": "D", "travel_per_rev": "p"}
    | OPTIONAL
    | {
        "max_force": "F_max",
        "motor.max_speed": "n_max",
        "motor.rated_speed": "n_N",
        "motor.peak_torque": "T_max",
        "motor.rated_torque": "T_N",
        "max_inertia_ratio": "R_Jmax",
        "motor.brake_torque": "T_b",
        "motor.brake_delay": "t_B",
        "motor.overload_time": "t_w",
        "gearbox.peak_torque": "T_gmax",
        "gearbox.rated_torque": "T_gN",
        "gearbox.stop_torque": "T_gemax",
        "gearbox.max_speed": "n_gmax",
    }
)
_SOUGHT: dict[str, Provenance] = {"ratio": "found", "max_inertia_ratio": "assumed"}
_AT_THE_BELT = ("moving_mass", "friction", "drag", "max_force")


class DriveSizing:
    """The results of a drive. Without a pulley or a lead, only those at the belt."""

    def __init__(self, sheet: Worksheet, figures: DriveFigures, axis: AxisSolution) -> None:
        self.scope = scope = Scope(sheet, "drive", eq.SYMBOLS, {"t_cyc": axis.values["t_cyc"]})
        self.axis, self.figures = axis, figures
        for key, symbol in _SYMBOLS.items():
            if (figure := figures.figures.get(key)) and (figures.has_radius or key in _AT_THE_BELT):
                self.give(key.replace(".", "_"), symbol, figure)
        if figures.has_radius:
            scope.step(
                "radius", eq.ours("r_p = D/(2*{1000})" if "D" in scope.values else "r_p = p/(2*pi*{1000})")
            )
        self.phases = DrivePhases(scope, axis)
        self.rows = {phase: self.phases.work(phase) for phase in (*axis.phases, *axis.stops)}
        self.stops = {phase: self.phases.work(phase) for phase in axis.worst_stops}
        self.tables: list[tuple[int, Table]] = []
        self.sustained_speed = 0.0

    def give(self, name: str, symbol: str, figure: Figure) -> None:
        (quantity, source, units), givens = figure, self.scope.sheet.givens
        label = (say(f"given.drive.{name}"), ", ", units, "\u00a0×\u00a0", quantity) if units > 1 else None
        self.scope.give(
            name,
            symbol,
            replace(quantity, number=units * quantity.number),
            _SOUGHT[name] if name in self.figures.keys._sought else "listed" if source else "case",
            label,
        )
        givens[f"drive.{name}"] = replace(givens[f"drive.{name}"], source=source)

    @property
    def speeds(self) -> list[float]:
        """The mean of the motor in each phase."""
        return [self.rows[phase]["n_m"].number * phase.mean_share for phase in self.axis.phases]

    @property
    def mean_speed(self) -> float:
        turned = sum(speed * phase.time for speed, phase in zip(self.speeds, self.axis.phases, strict=True))
        return turned / self.scope.values["t_cyc"].number

    def greatest(self, symbol: str) -> Phase:
        return max(
            (phase for phase in self.rows if symbol in self.rows[phase]),
            key=lambda phase: abs(self.rows[phase][symbol].number),
        )

    def size_of(self, name: str, symbol: str, value: Value) -> None:
        self.scope.result(name, symbol, value if value.number >= 0 else replace(value, number=-value.number))

    def solve(self) -> None:
        if self.figures.has_radius:
            self.at_the_motor()
        else:
            self.at_the_belt()
        braking_energy(self.scope, {phase: self.rows[phase] for phase in self.axis.phases})
        if self.stops:
            emergency_stop(self.scope, self.phases, self.stops)
        if "T_b" in self.scope.values and self.axis.values["s_cyc"].number:
            Brake(self.scope, self.phases).check(self.figures.keys.stop_by == "brake")

    def at_the_belt(self) -> None:
        scope, pull = self.scope, self.greatest("F")
        why = say("step.drive.force", phase=phase_in_words(pull), rate=acceleration_of(pull))
        self.size_of("force", "F", self.phases.work(pull, why, "F")["F"])
        self.tables.append((len(scope.sheet.steps), phase_table(self.rows)))
        strongest = self.rows[self.greatest("P")]
        scope.result("linear_speed", "v", self.rows[self.greatest("v")]["v"])
        why = say("step.drive.belt_power", speed=scope.values["v"])
        scope.result(
            "linear_power", "P", scope.sheet.step("drive.linear_power", eq.BELT_POWER, strongest, why)
        )
        if force := max(
            abs(self.phases.loads.on(self.phases.state(phase)).F_x) for phase in self.axis.at_rest
        ):
            scope.result("force_holding", "F_h", Value(force, "N"))
            scope.sheet.note("axis.falls", "warning")

    def at_the_motor(self) -> None:
        scope, peak, pull = self.scope, self.greatest("T"), self.greatest("F")
        worked = self.phases.work(
            peak, say("step.drive.peak", phase=phase_in_words(peak), rate=acceleration_of(peak))
        )
        self.size_of("torque_peak", "T", worked["T"])
        if pull is not peak:
            worked = self.phases.work(
                pull, say("step.drive.force", phase=phase_in_words(pull), rate=acceleration_of(pull)), "F"
            )
        self.size_of("force", "F", worked["F"])
        self.tables.append((len(scope.sheet.steps), phase_table(self.rows)))
        self.rms()
        self.sustained()
        known = {symbol for symbol, value in scope.values.items() if value.number}
        scope.values["v"] = self.rows[self.greatest("n_m")]["v"]
        scope.solve("speed", eq.speed(known))
        strongest = self.rows[self.greatest("P")]
        scope.result("power", "P", scope.sheet.step("drive.power", eq.POWER, strongest))
        self.inertia(known)
        self.holding(known)
        self.holding_under_forces(known)

    def rms(self) -> None:
        scope, phases = self.scope, self.axis.phases
        for number, phase in enumerate(phases, 1):
            scope.values |= {f"T_{number}": self.rows[phase]["T"], f"t_{number}": Value(phase.time, "s")}
        scope.step(
            "squares",
            eq.ours("S = " + " + ".join(f"T_{n}^2*t_{n}" for n in range(1, len(phases) + 1))),
            tabled=True,
        )
        if (squares := self._squares_on_s_curves()) > scope.values["S"].number * (1 + 1e-9):
            scope.values["S"] = Value(squares, eq.SYMBOLS["S"])
            scope.sheet.note("drive.unequal_ramps")
        scope.solve("torque_rms", eq.ours("T_rms = sqrt(S/t_cyc)"))

    def _squares_on_s_curves(self) -> float:
        """The peak over a whole ramp is too little where it relieves a weight. This sum never is."""
        total = 0.0
        for phase in self.axis.phases:
            steady = self.phases.work(phase.steady) if phase.rounding else self.rows[phase]
            total += self.rows[phase]["T"].number ** 2 * (phase.time - phase.rounding)
            total += steady["T"].number ** 2 * phase.rounding
        return total

    def sustained(self) -> None:
        """An RMS over the whole cycle would hide a long hold."""
        scope, phases = self.scope, self.axis.phases
        window = scope.values.setdefault("t_w", usual.OVERLOAD_TIME)
        if scope.values["t_cyc"].number <= window.number:
            return
        torques = [self.rows[phase]["T"].number for phase in phases]
        squares, self.sustained_speed, first = hardest_stretch(
            torques, self.speeds, [phase.time for phase in phases], window.number
        )
        scope.values["S_w"] = Value(squares, eq.SYMBOLS["S_w"])
        why = say("step.drive.sustained", time=window, phase=phase_in_words(phases[first]))
        scope.result(
            "torque_sustained", "T_w", scope.step("torque_sustained", eq.ours("T_w = sqrt(S_w/t_w)"), why)
        )

    def inertia(self, known: set[str]) -> None:
        scope, values = self.scope, self.phases.loads.values
        masses = max(
            map(self.phases.masses, self.axis.phases),
            key=lambda names: sum(values[name].number for name in names),
        )
        scope.values["m"] = Value(sum(values[name].number for name in masses), "kg")
        scope.result(
            "inertia",
            "J_L",
            scope.step("inertia", eq.load_inertia(known), say("step.drive.inertia", mass=scope.values["m"])),
        )
        if "J_m" in known:
            scope.solve("inertia_ratio", eq.ours("R_J = J_L/J_m"), "")

    def holding(self, known: set[str]) -> None:
        scope, at_rest = self.scope, self.axis.at_rest
        state = max(map(self.phases.state, at_rest), key=lambda state: abs(self.phases.loads.on(state).F_x))
        if not self.phases.loads.on(state).F_x:
            scope.result("torque_holding", "T_h", Value(0.0, "N·m"))
            return
        scope.values |= self.phases.loads.work(
            scope, "holding", state, ["F_x"], say("step.drive.holding"), self.phases.aliases
        )
        torque = scope.solve("torque_holding", eq.ours("T_h = abs(F_x)*r_p" + "/i" * ("i" in known)), "")
        scope.sheet.note("drive.falls", "note" if "T_b" in known else "warning", torque=torque)

    def holding_under_forces(self, known: set[str]) -> None:
        loads, scope = self.phases.loads, self.scope
        states = (self.phases.state(phase.steady) for phase in self.axis.phases)
        force = max(abs(loads.on(state).F_x) for state in states)
        equation = eq.ours("T_hF = F_x*r_p" + "/i" * ("i" in known))
        if equation(scope.numbers | {"F_x": force}) > scope.values["T_h"].number * (1 + 1e-9):
            scope.values["F_x"] = Value(force, "N")
            why = say("step.drive.holding_under_forces")
            printed = "T_b" in known or scope.values["T_h"].number
            torque = scope.step("torque_holding_forces", equation, why, tabled=not printed)
            scope.result("torque_holding_forces", "T_hF", torque)
