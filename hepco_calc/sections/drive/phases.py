"""The force and torque of a drive in each phase."""

from dataclasses import dataclass, replace

from ...engine.equation import Equation
from ...engine.message import Message, say
from ...engine.numbers import Value
from ...engine.worksheet import Scope, Worksheet
from ...mechanics.carriage_loads import State
from ...mechanics.motion.phases import Phase, Pose
from ..axis.phase_words import acceleration_of, phase_columns, phase_name
from ..axis.solution import AxisSolution
from ..base.columns import Column, Table
from . import equations as eq

_FORCES = ("F_x", "F_y", "F_z")


@dataclass
class DrivePhases:
    """The drive's own moving mass, and the body of a cantilever axis, count as further masses on the carriage."""

    scope: Scope
    axis: AxisSolution

    def __post_init__(self) -> None:
        values, units = self.axis.values, len(self.axis.loads.sides)
        own = [self.scope.values["m_d"]] if "m_d" in self.scope.values else []
        own += [values["m_u"]] * units if "m_u" in values else []
        own += [values["m_b"]] if "m_u" in values and "m_b" in values else []
        first = len(self.axis.bodies.names) + 1
        self.numbers = tuple(range(first, first + len(own)))
        self.aliases = {
            f"m_{number}": "m_d"
            if mass is self.scope.values.get("m_d")
            else "m_u"
            if mass is values["m_u"]
            else "m_b"
            for number, mass in zip(self.numbers, own, strict=True)
        }
        self.loads = self.axis.loads.with_values(
            {f"m_{n}": mass for n, mass in zip(self.numbers, own, strict=True)}
        )

    def state(self, phase: Phase) -> State:
        """Where the other axes of a gantry stand alters no force."""
        return State(replace(phase, bodies=phase.bodies + self.numbers, pose=Pose(*phase.pose[:2])))

    def masses(self, phase: Phase) -> list[str]:
        return [f"m_{number}" for number in self.state(phase).phase.bodies if self.loads.has(f"m_{number}")]

    def work(self, phase: Phase, why: Message | None = None, up_to: str = "T") -> dict[str, Value]:
        """The values of a phase. With a sentence its lines are printed."""
        scope = Scope(self.scope.sheet if why else Worksheet(), "drive", eq.SYMBOLS, dict(self.scope.values))
        name, state, pending = f"{'phase' if up_to == 'T' else 'force'}_{phase.id}", self.state(phase), [why]
        needed = _FORCES if "mu" in scope.values and phase.direction else _FORCES[:1]
        if why:
            before = len(scope.sheet.steps)
            scope.values |= self.loads.work(scope, name, state, needed, why, self.aliases)
            pending = [] if len(scope.sheet.steps) > before else pending
        else:
            scope.values |= {each: Value(self.loads.on(state).of(each), "N") for each in needed}
        scope.values["a_x"] = acceleration_of(phase)
        known = {symbol for symbol, value in scope.values.items() if value.number}

        def step(equation: Equation) -> float:
            return scope.step(
                f"{name}.{equation.symbol}", equation, pending.pop() if pending else None
            ).number

        step(eq.force(known, phase.direction))
        if up_to == "T" and "r_p" not in scope.values:
            scope.values["v"] = Value(max(map(abs, phase.speeds)), "m/s")
            scope.values["P"] = Value(eq.BELT_POWER(scope.numbers) * (phase.kind != "stop"), "W")
        elif up_to == "T" and not (phase.kind == "stop" and phase.item):
            step(eq.motor_torque(known, step(eq.pulley_torque(known)) * phase.direction))
            scope.values["v"] = Value(max(map(abs, phase.speeds)), "m/s")
            scope.values["n_m"] = Value(eq.speed(known)(scope.numbers), "rpm")
            scope.values["P"] = Value(eq.POWER(scope.numbers), "W")
        return scope.values


def phase_table(rows: dict[Phase, dict[str, Value]]) -> Table:
    columns = phase_columns(list(rows))
    columns += [
        Column(symbol, eq.SYMBOLS[symbol], [row.get(symbol) for row in rows.values()])
        for symbol in ("F", "T_p", "T", "n_m", "P")
    ]
    return Table(
        say("phases.phase"),
        [phase_name(phase) for phase in rows],
        columns,
        say("step.drive.phases" if "T" in next(iter(rows.values())) else "step.drive.forces"),
    )
