"""The states in which a beam is worst off, each with its reactions and its lines."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ....engine.equation import Source
from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.units import Quantity
from ....engine.worksheet import Scope
from ....mechanics.beams.statics import Bent, Curve
from ....mechanics.beams.travel import Extreme, Measure, Peak, Sweep, resultant
from .. import equations as eq
from ..inputs.keys import SpanRatio
from ..working.state_lines import Named, Working
from .limits import check, take_deflection_limit

# A plane with less than this share of the other is left to the JSON; the sheet gives its result.
_MINOR = 0.2


@dataclass
class Proof:
    scope: Scope
    sweep: Sweep
    planes: Sequence[tuple[str, str]]  # the symbol of each one's I, and the suffix of its results, such as _z
    # Puts the values of a state in scope, with steps under the name given. Returns each plane's loads.
    loads_at: Callable[[str, Extreme], list[list[Named]]]
    opening: Callable[[Extreme, str], object]  # the sentence that says where the moving loads then are
    ranges: list[tuple[Value, Value]]  # of the reactions
    tables: list[tuple[int, Table]]
    is_all_for_the_annex: bool = False  # the reactions and the moments too
    _shown: list[tuple[object, float, int]] = field(default_factory=list)

    def _shares(self, extreme: Extreme, curve: Curve, scales: Sequence[float]) -> list[float]:
        x = extreme.peak.x + 1e-6 * (extreme.peak.inside - extreme.peak.x)
        sizes = [abs(scale * bent.at(curve, x)) for scale, bent in zip(scales, extreme.planes, strict=True)]
        return [size / max(sizes) if max(sizes) else float(not plane) for plane, size in enumerate(sizes)]

    def _working(self, extreme: Extreme, cause: str, plane: int, minor: bool) -> Working:
        """The reactions and their equilibrium are printed once for each state and plane."""
        scope, (inertia, suffix) = self.scope, self.planes[plane]
        name, key = f"at_{cause}{suffix}", (extreme.passage, extreme.position, plane)
        working = Working(
            scope, name, extreme.planes[plane], self.loads_at(name, extreme)[plane], inertia, minor
        )
        if minor or key in self._shown:
            return working
        frame, numbers = self.sweep.frame, range(1, len(self.sweep.frame.supports) + 1)
        couples = [scope.values[f"M_R{n}"] if frame.supports[n - 1].fixed else None for n in numbers]
        columns = [
            Column("x_R", "mm", [scope.values[f"x_R{n}"] for n in numbers], given=True),
            Column("R", "N", [scope.values[f"R_{n}"] for n in numbers]),
            Column("M_R", "N·m", couples),
        ]
        if not (self._shown or plane) and any(least != most for least, most in self.ranges):
            columns += [
                Column(symbol, "N", [pair[end] for pair in self.ranges])
                for end, symbol in enumerate(("R_min", "R_max"))
            ]
        rows = [
            (n, "\u00a0 ", say("support.clamp" if frame.supports[n - 1].fixed else "support.simple"))
            for n in numbers
        ]
        opening = self.opening(extreme, cause) if all(key[:2] != each[:2] for each in self._shown) else ""
        sentence = say(f"step.beam.reactions_in{suffix}" if len(self.planes) > 1 else "step.beam.reactions")
        caption = (opening, " ", sentence) if opening else sentence
        table = Table(say("support.heading"), rows, columns, caption, in_annex=self.is_all_for_the_annex)
        self.tables.append((len(scope.sheet.steps), table))
        self._shown.append(key)
        working.equilibrium(say("step.beam.equilibrium"))
        return working

    def moments(self, extreme: Extreme, scales: Sequence[float] = (1.0,)) -> list[Value]:
        shares, start = self._shares(extreme, "moment", scales), len(self.scope.sheet.steps)
        moments = [
            self._working(extreme, "moment", plane, shares[plane] < _MINOR).moment(extreme.peak, f"M{suffix}")
            for plane, (_, suffix) in enumerate(self.planes)
        ]
        if self.is_all_for_the_annex:
            self.scope.sheet.mark_as_proof(start, "beam.moments")
        return moments

    @cached_property
    def _flexibilities(self) -> list[float]:
        values = self.scope.values
        return [1 / (values["E"].number * values[inertia].number) for inertia, _ in self.planes]

    @cached_property
    def sag(self) -> Measure:
        return resultant("deflection", self._flexibilities)

    @cached_property
    def greatest(self) -> Extreme:
        return self.sweep.worst(self.sag, smooth=True)

    def _deflection_at(self, extreme: Extreme, cause: str, symbol: str) -> Value:
        start = len(self.scope.sheet.steps)
        deflection = self._print_deflection(extreme, cause, symbol)
        self.scope.sheet.mark_as_proof(start, "beam.deflection")
        return deflection

    def _print_deflection(self, extreme: Extreme, cause: str, symbol: str) -> Value:
        scope, several = self.scope, len(self.planes) > 1
        rises, shares = (
            extreme.planes[0].at("deflection", extreme.peak.x) < 0,
            self._shares(extreme, "deflection", self._flexibilities),
        )
        for plane, (_, suffix) in enumerate(self.planes):
            own = f"d{suffix}" if several else "d_z" if rises else symbol
            value = self._working(extreme, cause, plane, shares[plane] < _MINOR).deflection(
                extreme.peak, own, cause
            )
        if several:
            squares = " + ".join(f"d{suffix}^2" for _, suffix in self.planes)
            why = "resultant_minor" if min(shares) < _MINOR else "resultant"
            alone = sorted(scope.values[f"d{suffix}"].number for _, suffix in self.planes)[0] == 0
            return scope.step(
                cause, eq.equation(f"{symbol} = sqrt({squares})", Source.THEORY), why, tabled=alone
            )
        if value.number < 0:
            return scope.step(cause, eq.equation(f"{symbol} = abs(d_z)"), "upward")
        return value

    def deflection(self, limit: Quantity | SpanRatio | None) -> Extreme:
        """The greatest one, and its check. Under L/n a shorter span with less deflection may govern that."""
        scope = self.scope
        governing = greatest = self.greatest
        scope.result("deflection", "d", self._deflection_at(greatest, "deflection", "d"))
        scope.result("deflection_position", "x", Value(greatest.peak.x, "mm"))
        if limit is None:
            return greatest

        def share(planes: Sequence[Bent], bay: int) -> Peak:
            peak = self.sag(planes, bay)
            return peak._replace(size=peak.size / (planes[0].frame.reference_length(bay) or 1.0))

        if isinstance(limit, SpanRatio):
            other = self.sweep.worst(share, smooth=True)
            if other.peak.size > (1 + 1e-7) * share(greatest.planes, greatest.bay).size:
                governing = other
                self._deflection_at(other, "share", "d_c")
        frame = governing.planes[0].frame
        scope.values["L_d"] = Value(frame.reference_length(governing.bay), "mm")
        overhang = len(frame.supports) > 1 and governing.bay in (0, len(frame.supports))
        take_deflection_limit(
            scope, limit, "L_d", say("step.beam.limit_overhang" if overhang else "step.beam.limit_span")
        )
        if governing is greatest:
            check(scope, "deflection", "d", "d_max")
        else:
            check(
                scope,
                "deflection",
                "d_c",
                "d_max",
                say("check.beam.deflection_at", x=Value(governing.peak.x, "mm")),
            )
        return greatest
