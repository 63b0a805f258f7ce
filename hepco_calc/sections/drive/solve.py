"""Size a drive over the cycle of its axis."""

from dataclasses import replace

from ...engine.check import Check
from ...engine.message import Gap, say, unassessed
from ...engine.numbers import Value
from ...engine.worksheet import Scope, Worksheet
from ..axis.cycle import Phase
from ..axis.solution import AxisSolution
from ..base.columns import Table
from . import equations as eq
from .inputs import Drive
from .phases import DrivePhases, phase_table

# Each key and its symbol. The first are taken as zero or ideal when they are left out.
_OPTIONAL = {
    "moving_mass": "m_d",
    "friction": "mu",
    "drag": "F_0",
    "inertia": "J_p",
    "efficiency": "eta",
    "motor.inertia": "J_m",
    "gearbox_inertia": "J_g",
    "ratio": "i",
}
_LIMITS = {
    "force": ("max_force", "F_max"),
    "speed": ("motor.max_speed", "n_max"),
    "torque_peak": ("motor.peak_torque", "T_max"),
    "torque_rms": ("motor.rated_torque", "T_N"),
    "inertia_ratio": ("max_inertia_ratio", "R_Jmax"),
    "torque_holding": ("motor.brake_torque", "T_b"),
}


class DriveSizing:
    def __init__(self, sheet: Worksheet, drive: Drive, axis: AxisSolution) -> None:
        self.scope = scope = Scope(sheet, "drive", eq.SYMBOLS, {"t_cyc": axis.values["t_cyc"]})
        self.axis = axis
        for key, symbol in (
            {"pulley_diameter": "D", "travel_per_rev": "p"} | _OPTIONAL | dict(_LIMITS.values())
        ).items():
            owner, _, name = key.rpartition(".")
            if quantity := getattr(drive.motor if owner else drive, name, None):
                scope.give(key.replace(".", "_"), symbol, quantity)
        scope.step(
            "radius", eq.ours("r_p = D/(2*{1000})" if drive.pulley_diameter else "r_p = p/(2*pi*{1000})")
        )
        self.phases = DrivePhases(scope, axis)
        self.rows = {phase: self.phases.work(phase) for phase in (*axis.phases, *axis.stops)}
        self.tables: list[tuple[int, Table]] = []

    def greatest(self, symbol: str) -> Phase:
        return max(
            (phase for phase in self.rows if symbol in self.rows[phase]),
            key=lambda phase: abs(self.rows[phase][symbol].number),
        )

    def size_of(self, name: str, symbol: str, value: Value) -> None:
        self.scope.result(name, symbol, value if value.number >= 0 else replace(value, number=-value.number))

    def solve(self) -> None:
        scope, peak, pull = self.scope, self.greatest("T"), self.greatest("F")
        worked = self.phases.work(peak, say("step.drive.peak", phase=peak.in_words, rate=peak.acceleration))
        self.size_of("torque_peak", "T", worked["T"])
        if pull is not peak:
            worked = self.phases.work(
                pull, say("step.drive.force", phase=pull.in_words, rate=pull.acceleration), "F"
            )
        self.size_of("force", "F", worked["F"])
        self.tables.append((len(scope.sheet.steps), phase_table(self.rows)))
        self.rms()
        known = {symbol for symbol, value in scope.values.items() if value.number}
        scope.values["v"] = self.rows[self.greatest("n_m")]["v"]
        scope.solve("speed", eq.speed(known))
        strongest = self.rows[self.greatest("P")]
        scope.result("power", "P", scope.sheet.step("drive.power", eq.POWER, strongest))
        self.inertia(known)
        self.holding(known)
        self.checks()

    def rms(self) -> None:
        scope, phases = self.scope, self.axis.phases
        for number, phase in enumerate(phases, 1):
            scope.values |= {f"T_{number}": self.rows[phase]["T"], f"t_{number}": Value(phase.time, "s")}
        scope.step(
            "squares",
            eq.ours("S = " + " + ".join(f"T_{n}^2*t_{n}" for n in range(1, len(phases) + 1))),
            tabled=True,
        )
        scope.solve("torque_rms", eq.ours("T_rms = sqrt(S/t_cyc)"))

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
        state = max(
            map(self.phases.state, at_rest), key=lambda state: abs(self.phases.loads.on(state)["F_x"])
        )
        if not self.phases.loads.on(state)["F_x"]:
            scope.result("torque_holding", "T_h", Value(0.0, "N·m"))
            return
        scope.values |= self.phases.loads.work(
            scope, "holding", state, ["F_x"], say("step.drive.holding"), self.phases.aliases
        )
        torque = scope.solve("torque_holding", eq.ours("T_h = abs(F_x)*r_p" + "/i" * ("i" in known)), "")
        scope.sheet.note("drive.falls", "note" if "T_b" in known else "warning", torque=torque)

    def checks(self) -> None:
        sheet, values = self.scope.sheet, self.scope.values
        for name, (_, limit) in _LIMITS.items():
            id = f"drive.{name}"
            if (result := sheet.results.get(id)) and limit in values:
                sheet.check(
                    Check(
                        id,
                        say(f"result.{id}"),
                        result.symbol,
                        result.value,
                        values[limit],
                        guard=not result.value.number,
                    )
                )
            elif result and name != "torque_holding":
                sheet.no_limit(id, say(f"topic.motor.{name}"), result.symbol, result.value)
        geared = "i" in values and values["i"].number != 1
        left_out = [
            say(f"omitted.{key.replace('.', '_')}")
            for key, symbol in _OPTIONAL.items()
            if symbol not in values and (geared or symbol != "J_g")
        ]
        if left_out:
            sheet.gaps.append(
                Gap(
                    "drive.omitted",
                    say("topic.motor.omitted", figures=left_out),
                    say("reason.taken_as_ideal"),
                )
            )
        if self.axis.stops:
            sheet.gaps.append(unassessed("motor.emergency_stop", "force_only"))
        sheet.note("drive.users_data")
