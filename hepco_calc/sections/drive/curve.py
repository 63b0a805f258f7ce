"""A motor's torque by speed: straight between its points, and level below the first."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import Literal

from ...engine.numbers import Value
from ...engine.worksheet import Scope
from ..base.columns import Column, Table
from . import equations as eq
from .parts import CurvePoint

Line = Literal["continuous", "peak"]
_BETWEEN = eq.ours("T = T_1 + (T_2 - T_1)*(n - n_1)/(n_2 - n_1)")


class Curve:
    def __init__(self, points: Sequence[CurvePoint]) -> None:
        self.speeds = [point.speed.to("rpm") for point in points]
        self.lines = {
            line: [getattr(point, line).to("N·m") for point in points] for line in ("continuous", "peak")
        }
        self._numbers = [speed.number for speed in self.speeds]

    def _operands(self, line: Line, speed: float) -> dict[str, Value]:
        """Those of the line between two points, or just T where the curve is level."""
        index, torques = bisect_left(self._numbers, speed), self.lines[line]
        if index in (0, len(torques)) or torques[index - 1] == torques[index]:
            return {"T": torques[min(index, len(torques) - 1)]}
        ends = {
            f"{name}_{n}": own[index - 2 + n]
            for name, own in (("T", torques), ("n", self.speeds))
            for n in (1, 2)
        }
        return ends | {"n": Value(speed, "rpm")}

    def at(self, line: Line, speed: float) -> float:
        """Beyond its last point, where the speed fails, as at that point."""
        operands = self._operands(line, speed)
        return (
            operands["T"].number
            if "T" in operands
            else _BETWEEN({name: each.number for name, each in operands.items()})
        )

    def work(self, scope: Scope, name: str, symbol: str, line: Line, speed: float, why: object) -> Value:
        operands = self._operands(line, speed)
        return operands.get("T") or scope.sheet.step(f"drive.{name}", _BETWEEN, operands, why, symbol=symbol)

    def table(self, heading: object, caption: object) -> Table:
        columns = [Column("n", "rpm", list(self.speeds), given=True)]
        columns += [
            Column(symbol, "N·m", list(self.lines[line]), given=True)
            for symbol, line in (("T_N", "continuous"), ("T_max", "peak"))
        ]
        return Table(heading, list(range(1, len(self.speeds) + 1)), columns, caption)


def available(curve: Curve | None, plain: float, line: Line, speed: float) -> float:
    """The lower of the motor's own figure and its curve."""
    return min(curve.at(line, speed), plain) if curve else plain
