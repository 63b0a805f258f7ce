"""Size a drive over the cycle of its axis."""

import math
from dataclasses import replace

from ...engine.check import Check
from ...engine.message import Gap, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope, Worksheet
from ..axis.cycle import Phase
from ..axis.solution import AxisSolution
from ..base import rules_of_thumb as usual
from ..base.columns import Table
from . import equations as eq
from .heating import hardest_stretch
from .inputs import Drive
from .phases import DrivePhases, phase_table
from .stopping import Brake, emergency_stop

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
_TIMES = {"motor.brake_delay": "t_B", "motor.overload_time": "t_w"}
_PLAUSIBLE_PULLEY = (5, 1000)  # mm


class DriveSizing:
    def __init__(self, sheet: Worksheet, drive: Drive, axis: AxisSolution) -> None:
        self.scope = scope = Scope(sheet, "drive", eq.SYMBOLS, {"t_cyc": axis.values["t_cyc"]})
        self.axis, self.drive = axis, drive
        for key, symbol in (
            {"pulley_diameter": "D", "travel_per_rev": "p"} | _OPTIONAL | dict(_LIMITS.values()) | _TIMES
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
        self.sustained()
        known = {symbol for symbol, value in scope.values.items() if value.number}
        scope.values["v"] = self.rows[self.greatest("n_m")]["v"]
        scope.solve("speed", eq.speed(known))
        strongest = self.rows[self.greatest("P")]
        scope.result("power", "P", scope.sheet.step("drive.power", eq.POWER, strongest))
        self.inertia(known)
        self.holding(known)
        if self.axis.stops:
            emergency_stop(scope, self.phases)
        if "T_b" in known:
            Brake(scope, self.phases).check()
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

    def sustained(self) -> None:
        """An RMS over the whole cycle would hide a long hold."""
        scope, phases = self.scope, self.axis.phases
        window = scope.values.setdefault("t_w", usual.OVERLOAD_TIME)
        if scope.values["t_cyc"].number <= window.number:
            return
        torques = [self.rows[phase]["T"].number for phase in phases]
        squares, first = hardest_stretch(torques, [phase.time for phase in phases], window.number)
        scope.values["S_w"] = Value(squares, eq.SYMBOLS["S_w"])
        why = say("step.drive.sustained", time=window, phase=phases[first].in_words)
        torque = scope.result(
            "torque_sustained", "T_w", scope.step("torque_sustained", eq.ours("T_w = sqrt(S_w/t_w)"), why)
        )
        if (rated := scope.values.get("T_N")) and torque.number > rated.number >= scope.values[
            "T_rms"
        ].number:
            scope.sheet.note(
                "drive.long_hold",
                "warning",
                share=Value(100 * torque.number / rated.number, "%"),
                time=window,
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

    def check(self, name: str, limit: str, without_limit: bool = True, guard: bool = False) -> None:
        sheet, id = self.scope.sheet, f"drive.{name}"
        if (result := sheet.results.get(id)) and limit in self.scope.values:
            guard = guard or not result.value.number
            sheet.check(
                Check(
                    id,
                    say(f"result.{id}"),
                    result.symbol,
                    result.value,
                    self.scope.values[limit],
                    guard=guard,
                )
            )
        elif result and without_limit:
            sheet.no_limit(id, say(f"topic.motor.{name}"), result.symbol, result.value)

    def exceeds(self, name: str, other: str, factor: float = 1 + 1e-9) -> bool:
        one, two = (self.scope.sheet.results.get(f"drive.{each}") for each in (name, other))
        return bool(one and two and one.value.number > factor * two.value.number)

    def warn_of_slips(self, is_belt: bool) -> None:
        sheet, values = self.scope.sheet, self.scope.values
        force = max(values["F"], values.get("F_e", values["F"]), key=lambda each: each.number)
        if is_belt and "F_max" not in values and force.number > usual.BELT_FORCE.number:
            sheet.note("drive.high_force", "warning", force=force, most=usual.BELT_FORCE)
        if "R_J" in values and "R_Jmax" not in values and values["R_J"].number > usual.INERTIA_RATIO.number:
            ratio = values["i"].number if "i" in values else 1.0
            needed = Value(ratio * math.sqrt(values["R_J"].number / usual.INERTIA_RATIO.number))
            sheet.note(
                "drive.high_inertia", "warning", ratio=values["R_J"], most=usual.INERTIA_RATIO, needed=needed
            )
        if "D" in values and not _PLAUSIBLE_PULLEY[0] <= values["D"].number <= _PLAUSIBLE_PULLEY[1]:
            size = values["D"].number
            meant = size / 1000 if size > _PLAUSIBLE_PULLEY[1] else size * (1000 if size < 1 else 10)
            sheet.note("drive.odd_pulley", "warning", diameter=values["D"], meant=Value(meant, "mm"))

    def checks(self) -> None:
        sheet, values = self.scope.sheet, self.scope.values
        for name, (_, limit) in _LIMITS.items():
            self.check(name, limit, without_limit=name != "torque_holding")
        self.check(
            "torque_sustained", "T_N", self.exceeds("torque_sustained", "torque_rms", usual.NOTABLY_MORE)
        )
        self.check("torque_stop", "T_b" if self.drive.stop_by == "brake" else "T_max", guard=True)
        if self.exceeds("force_stop", "force"):
            self.check("force_stop", "F_max")
        if (
            not self.drive.stop_by
            and {"T_e", "T_b"} <= values.keys()
            and values["T_e"].number > values["T_b"].number
        ):
            sheet.note("drive.brake_too_weak", "warning", needed=values["T_e"], torque=values["T_b"])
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
        sheet.note("drive.users_data")
