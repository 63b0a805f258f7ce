"""The results of a drive against its limits, and what page one must say of those that it lacks."""

import math

from ...engine.check import Check
from ...engine.message import Gap, say, unassessed
from ...engine.numbers import Value
from ...engine.worksheet import Worksheet
from ...mechanics.carriage_loads import State
from ...mechanics.heating import longest_overload
from ...mechanics.motion.phases import Phase
from ..axis.phase_words import phase_in_words
from ..axis.solution import AxisSolution
from ..base import rules_of_thumb as usual
from . import equations as eq
from .chart import Duty
from .curve import Curve, Line, available
from .figures import DriveFigures
from .gearbox import check_gearbox
from .solve import OPTIONAL, DriveSizing

_PLAUSIBLE_PULLEY = (5, 1000)  # mm
_SAME = 1 + 1e-9


class DriveChecks:
    def __init__(self, sizing: DriveSizing) -> None:
        self.sizing, self.scope, self.figures = sizing, sizing.scope, sizing.figures
        self.sheet, self.values, self.axis = sizing.scope.sheet, sizing.scope.values, sizing.axis
        self.curve = Curve(self.figures.curve) if self.figures.curve and self.figures.has_radius else None

    def check(self, name: str, limit: Value | None, without_limit: bool = True, guard: bool = False) -> None:
        id = f"drive.{name}"
        if (result := self.sheet.results.get(id)) and limit:
            guard = guard or not result.value.number
            self.sheet.check(Check(id, say(f"result.{id}"), result.symbol, result.value, limit, guard=guard))
        elif result and without_limit:
            self.sheet.no_limit(id, say(f"topic.motor.{name}"), result.symbol, result.value)

    def exceeds(self, name: str, other: str, factor: float = _SAME) -> bool:
        one, two = (self.sheet.results.get(f"drive.{each}") for each in (name, other))
        return bool(one and two and one.value.number > factor * two.value.number)

    def available(self, line: Line, speed: float) -> float:
        plain = self.values.get("T_max" if line == "peak" else "T_N")
        return available(self.curve, plain.number if plain else math.inf, line, speed)

    def limit(self, name: str, line: Line, speed: float, why: object = None) -> Value | None:
        """The lower of the motor's own figure and its curve."""
        symbol = "T_max" if line == "peak" else "T_N"
        plain = self.values.get(symbol)
        if not self.curve or (plain and plain.number <= self.curve.at(line, speed)):
            return plain
        why = why or say(f"step.drive.curve_{line}", speed=Value(speed, "rpm"))
        return self.curve.work(self.scope, f"{name}_limit", symbol, line, speed, why)

    def hardest(self, rows: dict[Phase, dict[str, Value]]) -> tuple[Phase, float, float]:
        """The phase that uses most of what the motor gives at its highest speed, with that torque and speed."""
        points = [
            (phase, abs(row["T"].number), row["n_m"].number) for phase, row in rows.items() if "T" in row
        ]
        return max(points, key=lambda point: point[1] / max(self.available("peak", point[2]), 1e-12))

    def peak(self, name: str, rows: dict[Phase, dict[str, Value]], guard: bool = False) -> None:
        if not (self.curve and rows):
            self.check(name, self.values.get("T_max"), guard=guard)
            return
        (phase, torque, speed), result = self.hardest(rows), self.sheet.results[f"drive.{name}"]
        why = say("step.drive.curve_peak", phase=phase_in_words(phase), speed=Value(speed, "rpm"))
        limit = self.limit(name, "peak", speed, why)
        assert limit
        value = result.value if math.isclose(torque, result.value.number) else Value(torque, "N·m")
        label = say("check.drive.at_speed", what=say(f"result.drive.{name}"), speed=Value(speed, "rpm"))
        self.sheet.check(Check(f"drive.{name}", label, result.symbol, value, limit, guard=guard))

    def motor(self) -> None:
        sizing, values = self.sizing, self.values
        if self.curve:
            source = self.figures.curve_source
            caption = say("step.drive.curve_from", source=source) if source else say("step.drive.curve")
            sizing.tables.append((len(self.sheet.steps), self.curve.table(say("phases.point"), caption)))
        rated = values.get("n_N") if self.figures.speed_is_rated else None
        fastest = [
            *filter(None, [values.get("n_max"), rated]),
            *(self.curve.speeds[-1:] if self.curve else ()),
        ]
        self.check("speed", min(fastest, key=lambda each: each.number, default=None))
        self.peak("torque_peak", sizing.rows)
        self.check("torque_rms", self.limit("torque_rms", "continuous", sizing.mean_speed))
        self.check("inertia_ratio", values.get("R_Jmax"))
        self.check("torque_holding", values.get("T_b"), without_limit=False)
        if "T_w" in values:
            self.sustained()
        self.overload()
        self.holding_under_forces()
        if self.figures.keys.stop_by == "brake":
            self.check("torque_stop", values.get("T_b"), guard=True)
        else:
            self.peak("torque_stop", sizing.stops, guard=True)
        if (
            not self.figures.keys.stop_by
            and {"T_e", "T_b"} <= values.keys()
            and values["T_e"].number > values["T_b"].number
        ):
            self.sheet.note("drive.brake_too_weak", "warning", needed=values["T_e"], torque=values["T_b"])
        if not self.curve and "n_N" in values and values["n_m"].number > values["n_N"].number * _SAME:
            self.sheet.gaps.append(unassessed("motor.above_rated_speed", "no_curve", speed=values["n_N"]))

    def sustained(self) -> None:
        torque, limit = (
            self.values["T_w"],
            self.limit("torque_sustained", "continuous", self.sizing.sustained_speed),
        )
        self.check(
            "torque_sustained", limit, self.exceeds("torque_sustained", "torque_rms", usual.NOTABLY_MORE)
        )
        if limit and torque.number > limit.number >= self.values["T_rms"].number:
            share = Value(100 * torque.number / limit.number, "%")
            self.sheet.note("drive.long_hold", "warning", share=share, time=self.values["t_w"])

    def overload(self) -> None:
        """The RMS torque says nothing of a drive's overload protection, which trips within seconds."""
        rated, phases = self.values.get("T_N"), self.axis.phases
        if (
            not rated
            or "motor.overload_time" in self.figures.figures
            or self.values["T_rms"].number > rated.number
        ):
            return
        is_over = [abs(self.sizing.rows[phase]["T"].number) > rated.number for phase in phases]
        if (
            time := longest_overload(is_over, [phase.time for phase in phases])
        ) > usual.BRIEF_OVERLOAD.number:
            self.sheet.gaps.append(unassessed("motor.overload", "overload", time=Value(time, "s")))

    def holding_under_forces(self) -> None:
        """A force of one step may end with the power, like a cutter's, or stay, like a weight."""
        torque, brake = self.values.get("T_hF"), self.values.get("T_b")
        if torque and (
            torque.number > brake.number >= self.values["T_h"].number if brake else self.values["T_h"].number
        ):
            self.sheet.note("drive.holds_forces", "warning", torque=torque)

    def one_belt(self) -> None:
        """The two belts of a pair share an off-centre load by the lever rule."""
        figure, loads = self.figures.figures.get("max_force"), self.axis.loads
        if not (figure and figure.units > 1):
            return

        def uneven(phase: Phase) -> float:
            sides = (
                (loads.on(State(each, 1)), loads.on(State(each, -1))) for each in self.axis.posed([phase])
            )
            return max(abs(one.F_x - other.F_x) for one, other in sides)

        rows = self.sizing.rows | self.sizing.stops
        phase = max(rows, key=lambda phase: abs(rows[phase]["F"].number) + uneven(phase))
        if uneven(phase):
            operands = {"F": rows[phase]["F"], "F_d": Value(uneven(phase), "N")}
            why = say("step.drive.one_belt", phase=phase_in_words(phase))
            force = self.sheet.step("drive.force_unit", eq.ours("F_u = (abs(F) + F_d)/2"), operands, why)
            self.scope.result("force_unit", "F_u", force)
            self.check("force_unit", figure.quantity.to("N"))

    def left_out(self) -> None:
        geared = "i" in self.values and self.values["i"].number != 1
        keys = list(OPTIONAL)[: None if self.figures.has_radius else 3]
        absent = (
            key for key in keys if OPTIONAL[key] not in self.values and (geared or key != "gearbox_inertia")
        )
        if figures := [say(f"omitted.{key.replace('.', '_')}") for key in absent]:
            self.sheet.gaps.append(
                Gap(
                    "drive.omitted", say("topic.motor.omitted", figures=figures), say("reason.taken_as_ideal")
                )
            )

    def run(self) -> None:
        self.check("force", self.values.get("F_max"))
        if self.figures.has_radius:
            self.motor()
            check_gearbox(self.sizing, self.check)
        else:
            self.sheet.gaps.append(unassessed("motor.choice", "no_pulley"))
        if self.exceeds("force_stop", "force"):
            self.check("force_stop", self.values.get("F_max"))
        self.one_belt()
        self.left_out()
        if self.figures.shipped_motor:
            self.sheet.assume("drive.confirm_motor")
        if self.figures.has_radius and not (self.curve or "n_N" in self.values):
            self.sheet.note("drive.users_data")

    def warn_of_slips(self, is_belt: bool) -> None:
        sheet, values = self.sheet, self.values
        force = max(values["F"], values.get("F_e", values["F"]), key=lambda each: each.number)
        if is_belt and "F_max" not in values and force.number > usual.BELT_FORCE.number:
            sheet.note("drive.high_force", "warning", force=force, most=usual.BELT_FORCE)
        if "R_J" in values and "R_Jmax" not in values and values["R_J"].number > usual.INERTIA_RATIO.number:
            ratio = values["i"].number if "i" in values else 1.0
            needed = Value(ratio * math.sqrt(values["R_J"].number / usual.INERTIA_RATIO.number))
            sheet.note(
                "drive.high_inertia", "warning", ratio=values["R_J"], most=usual.INERTIA_RATIO, needed=needed
            )
        listed = self.figures.listed_inertia_ratio
        if (
            listed
            and "R_J" in values
            and listed.value.number < values["R_J"].number <= values["R_Jmax"].number
        ):
            sheet.note("drive.over_listed_inertia", "warning", ratio=values["R_J"], most=listed)
        if "D" in values and not _PLAUSIBLE_PULLEY[0] <= (size := values["D"].number) <= _PLAUSIBLE_PULLEY[1]:
            meant = size / 1000 if size > _PLAUSIBLE_PULLEY[1] else size * (1000 if size < 1 else 10)
            sheet.note("drive.odd_pulley", "warning", diameter=values["D"], meant=Value(meant, "mm"))
        if ratio_of_gearbox := self.figures.overruled_ratio:
            sheet.note("drive.other_ratio", "warning", ratio=values["i"], own=ratio_of_gearbox)

    @property
    def duty(self) -> Duty | None:
        """Without a curve, the motor's torques hold up to its rated speed."""
        speeds = [
            each.number
            for each in (self.curve.speeds if self.curve else filter(None, [self.values.get("n_N")]))
        ]
        both: tuple[Line, ...] = ("continuous", "peak")
        lines = {line: [(speed, self.available(line, speed)) for speed in (0.0, *speeds)] for line in both}
        if not (
            speeds and self.figures.has_radius and all(math.isfinite(line[0][1]) for line in lines.values())
        ):
            return None
        rows = [(phase, row) for phase, row in self.sizing.rows.items() if "T" in row and row["T"].number]
        rows += [
            (phase, self.sizing.stops[phase])
            for phase in ([self.hardest(self.sizing.stops)[0]] if self.sizing.stops else ())
        ]
        phases = [
            (
                phase.id if phase.item else say("axis.stop"),
                row["n_m"].number * min(map(abs, phase.speeds)) / (max(map(abs, phase.speeds)) or 1.0),
                row["n_m"].number,
                abs(row["T"].number),
            )
            for phase, row in rows
        ]
        return Duty(dict(lines.items()), phases, (self.sizing.mean_speed, self.values["T_rms"].number))


def checked(sheet: Worksheet, figures: DriveFigures, axis: AxisSolution) -> DriveChecks:
    sizing = DriveSizing(sheet, figures, axis)
    sizing.solve()
    checks = DriveChecks(sizing)
    checks.run()
    return checks
