"""Where a formula needs 2π. The rule is in docs/cases.md, under "Angles".

Each term's turns are counted as a dimension. What is left of them where the term meets a sum, a function or
the result becomes radians, less each π that the formula has for that purpose.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from sympy import core

from ....engine import expression as ex
from ....engine.expression import Expr
from ....engine.units import compatible, measure, powers, symbols_in, unit_of
from ..inputs.terms import RADIAN, ZERO, Angle, Term, angle_of, exponents, leaf

# Where both readings are sound, the customary names pick the one to print; the sheet gives the other.
_RADIUS = re.compile(r"[rR](\d|_|$)|(?i:radius|rayon|straal|arm)")
_DIAMETER = re.compile(r"[dD](\d|_|$)|(?i:dia)")
_LEAD = re.compile(r"(?i)(p|ph|pas)(\d|_|$)|lead|pitch|spoed")
_TORQUE = re.compile(r"[TM]|(?i:torque|couple|koppel)")
_PER_CYCLE = ("m", "m²", "m³")


@dataclass(frozen=True)
class _Tally:
    term: Term = field(default_factory=Term)
    angle: Angle = field(default_factory=Angle)

    def times(self, other: "_Tally", power: Fraction) -> "_Tally":
        one, two = self.angle, other.angle
        angle = Angle(
            one.turns + power * two.turns,
            one.radians + power * two.radians,
            one.cycles + power * two.cycles,
            one.unsure or two.unsure,
        )
        return _Tally(self.term * other.term**power, angle)

    @property
    def twos(self) -> Fraction:
        """The power of 2 among its numbers, as in 2π and 4π²."""
        return sum(
            ({2: 1, 4: 2, 0.5: -1}.get(number, 0) * power for number, power in self.term.numbers), ZERO
        )


@dataclass
class Turns:
    name: str  # of the step
    units: Mapping[str, str]
    angles: Mapping[str, Angle]  # of earlier results, where the unit does not tell
    constants: Mapping[str, float]
    other_reading: bool = False  # take the first doubt the other way
    other_methods: list[str] = field(default_factory=list)
    result: Angle = field(default_factory=Angle)

    def mark(self, written: Expr, unit: str, declared: bool) -> tuple[Expr, str]:
        """The formula with its turns marked, and its unit. One that is not `declared` may gain an angle."""
        expr, tally = self._visit(written)
        unit = unit if declared else self._natural_unit(written, tally, unit)
        self.result = wanted = angle_of(unit)
        factor = self._factor(tally, wanted, {self.name: unit})
        if wanted.unsure and (factor or tally.angle.radians or self._is_angular(tally)):
            self.result = RADIAN
        return ex.in_radians(expr, factor), unit

    def _is_angular(self, tally: _Tally) -> bool:
        """Whether a result in 1/s is in radians, as v/r and √(k/m) are."""
        lengths = self._per_cycle(tally, Fraction(-1), {})
        sure = not lengths or self._is_radial(tally, lengths)
        return self._is_mechanical(tally) and not tally.angle.turns and not tally.term.pis and sure

    def _natural_unit(self, written: Expr, tally: _Tally, unit: str) -> str:
        angle, pis, dimension = tally.angle, tally.term.pis, measure(unit).dimension
        if set(dimension) - {"[time]"} or dimension.get("[time]", 0) > 0:
            return unit
        per_time = [("s", int(dimension["[time]"]))] if dimension else []
        if (
            not dimension
            and angle.total == 1
            and any(ex.form(node)[0] in ex.ARC_FUNCTIONS for node in ex.walk(written))
        ):
            return "deg"
        converts = pis and pis == tally.twos and not (angle_of(unit).total and self._is_mechanical(tally))
        if converts and angle.total == 1 and (pis == 1 or angle.radians):
            return unit_of([("rad" if pis == 1 else "rev", 1), *per_time]) if per_time else unit
        by_diameter = pis == -1 and not angle.total and per_time and not self._is_areal(tally, pis)
        counts = angle.turns == 1 and not angle.radians and not pis and not angle.cycles
        if not angle_of(unit).total and (by_diameter or counts):
            return unit_of([("rev", 1), *per_time])
        return unit

    def _visit(self, expr: Expr, as_angle: bool = False) -> tuple[Expr, _Tally]:
        kind, operands = ex.form(expr)
        if not operands:
            term = leaf(expr, self.constants)
            angle = (self.angles.get(expr.name) or angle_of(self.units[expr.name])) if term.names else Angle()
            return expr, _Tally(term, angle)
        if factors := list(exponents(expr)):
            tally, marked = _Tally(), list[Expr]()
            for operand, power in factors:
                part, own = self._visit(operand, as_angle and kind != "quotient")
                tally, marked = tally.times(own, power), [*marked, part]
            return ex.rebuilt(kind, [*marked, *operands[len(marked) :]]), tally
        if kind in ("sum", "min", "max"):
            return self._alike(kind, [self._visit(operand, as_angle) for operand in operands], as_angle)
        counts = kind in ("floor", "ceil", "power", "log", "log10")
        marked = []
        for operand in operands:
            part, tally = self._visit(operand, not counts)
            marked.append(ex.in_radians(part, self._factor(tally, Angle() if counts else RADIAN)))
        return ex.rebuilt(kind, marked), _Tally(angle=RADIAN if kind in ex.ARC_FUNCTIONS else Angle())

    def _alike(self, kind: str, parts: list[tuple[Expr, _Tally]], as_angle: bool) -> tuple[Expr, _Tally]:
        tallies = [tally for part, tally in parts if part is not core.S.Zero] or [_Tally()]
        first = next((tally for tally in tallies if tally.angle.total), tallies[0])
        if len({(tally.angle.turns, tally.term.pis) for tally in tallies}) == 1:
            return ex.rebuilt(kind, [part for part, _ in parts]), first
        bare = [t for t in tallies if t.angle.turns and not t.term.pis and not self._is_mechanical(t)]
        timed = not set(first.term.dimension(self.units)) - {"[time]"}
        wanted = Angle(radians=Fraction(as_angle or (timed and first.angle.total == 1)))
        if bare and not as_angle:
            first, wanted = bare[0], bare[0].angle
        marked = [
            part if part is core.S.Zero else ex.in_radians(part, self._factor(own, wanted))
            for part, own in parts
        ]
        return ex.rebuilt(kind, marked), _Tally(Term(first.term.names), wanted)

    def _doubt(self, kind: str, usual: Fraction, other: Fraction) -> Fraction:
        self.other_methods.append(kind)
        return other if self.other_reading and len(self.other_methods) == 1 else usual

    def _factor(self, tally: _Tally, wanted: Angle, result: Mapping[str, str] | None = None) -> Fraction:
        """The power of 2π that brings a term to the angle wanted."""
        bare, bare_wanted = tally.angle.without_cycles, wanted.without_cycles
        angular = bare.turns or bare.radians
        if angular and abs(bare.total - bare_wanted.total) < abs(tally.angle.total - wanted.total):
            tally, wanted = replace(tally, angle=bare), bare_wanted  # pulses, each with its own angle
        turns, pis, result = tally.angle.turns - wanted.turns, tally.term.pis, result or {}
        if not turns:
            return self._without_turns(tally, wanted, result)
        if pis * turns <= 0:
            if tally.term.odd_number and tally.angle.total != wanted.total and self._is_mechanical(tally):
                factor = self._quietly(tally, wanted, result)
                if factor:
                    return self._doubt("coefficient", ZERO, factor)
            return self._leftover(tally, wanted, result)
        rest = turns - pis if abs(pis) < abs(turns) else ZERO
        if abs(pis) <= abs(turns) and tally.twos * turns <= 0 and self._is_areal(tally, turns):
            # The π of an area or a volume converts nothing.
            geometric = replace(tally, term=replace(tally.term, pis=ZERO))
            whole = self._quietly(geometric, wanted, result)
            if whole != rest:
                return self._doubt(
                    "pi",
                    *(
                        (whole, rest)
                        if self._has_density(tally) or self._is_stress(result)
                        else (rest, whole)
                    ),
                )
        return rest

    def _quietly(self, tally: _Tally, wanted: Angle, result: Mapping[str, str]) -> Fraction:
        return replace(self, other_methods=[], other_reading=False)._leftover(tally, wanted, result)

    def _leftover(self, tally: _Tally, wanted: Angle, result: Mapping[str, str]) -> Fraction:
        angle, pis = tally.angle, tally.term.pis
        turns = angle.turns - wanted.turns
        if angle.total == wanted.total and not pis:
            return turns
        if any(angle_of(self.units[name]).turns < 0 for name in tally.term.names):  # a lead
            return turns if self._has_torque(tally, result) else ZERO
        if not self._is_mechanical(tally):
            if pis or wanted.radians:
                return turns
            return self._doubt("rate", ZERO, turns) if angle.unsure else ZERO
        if pis and not angle.turns:
            return self._doubt("pi", *((turns, ZERO) if abs(pis) >= 2 and not tally.twos else (ZERO, turns)))
        if lengths := self._per_cycle(tally, turns, result):
            if self._is_radial(tally, lengths):
                return self._doubt("length", turns, ZERO)
            is_a_time = compatible(result.get(self.name, "m"), "s")  # a distance over a stroke and a rate
            return ZERO if is_a_time else self._doubt("length", ZERO, turns)
        units = [*(self.units[name] for name in tally.term.names), *result.values()]
        energy = any(symbols_in(unit) & {"J", "kJ"} for unit in units)
        if abs(turns) == 1 and (energy or angle.cycles):
            torque = any(
                _TORQUE.match(name) and compatible(unit, "N·m")
                for name, unit in {**self.units, **result}.items()
            )
            return self._doubt("cycles", *((turns, ZERO) if torque and not energy else (ZERO, turns)))
        return turns

    def _without_turns(self, tally: _Tally, wanted: Angle, result: Mapping[str, str]) -> Fraction:
        """Speeds in radians, in a formula that may be written for turns."""
        angle, pis, mechanical = tally.angle, tally.term.pis, self._is_mechanical(tally)
        left = angle.total - wanted.total
        units = [*(self.units[name] for name in tally.term.names), *result.values()]
        rate = any(angle_of(unit).total and measure(unit).dimension.get("[time]", 0) < 0 for unit in units)
        if pis and rate:
            whole_turn, converts = pis == tally.twos, pis * left > 0
            if whole_turn and angle.total and not left:
                return self._doubt("pi", ZERO, -pis) if mechanical else -pis
            if converts and (mechanical or whole_turn):
                turn = Fraction(1 if left < 0 else -1) * min(abs(pis), abs(left))
                if not self._is_areal(tally, left):
                    return turn
                return self._doubt("pi", turn, ZERO) if whole_turn else ZERO
        if pis:
            return ZERO
        if left and any(map(_LEAD.match, self._per_cycle(tally, left, result))):
            return self._doubt("length", -left, ZERO)
        if rate and left < 0 and not mechanical and not wanted.total:
            return self._doubt("cycles", ZERO, -left)
        if angle.unsure and not wanted.unsure and (wanted.radians or mechanical):
            power = sum(
                (power for name, power in tally.term.names.items() if self.units[name] == "1/s"), ZERO
            )
            return self._doubt("rate", ZERO, power) if power else ZERO
        return ZERO

    def _is_mechanical(self, tally: _Tally) -> bool:
        """Whether it holds a length, force or the like.

        A ratio of two forces, as in a bearing's life, is a plain number.
        """
        net: dict[object, Fraction] = {}
        for name, power in tally.term.names.items():
            unit = self.units[name]
            if compatible(unit, "m"):
                return True
            if any("[length]" in measure(symbol).dimension for symbol, _ in powers(unit)):
                net[measure(unit).dimension] = net.get(measure(unit).dimension, ZERO) + power
        return any(net.values())

    def _per_cycle(self, tally: _Tally, turns: Fraction, result: Mapping[str, str]) -> list[str]:
        """The plain lengths and volumes that would use up the turns if they were per turn."""
        if self._has_density(tally) and tally.term.dimension(self.units) == measure("N·m").dimension:
            return []  # the length of a cylinder, in its inertia
        units, names = {**self.units, **result}, {**tally.term.names, **dict.fromkeys(result, Fraction(-1))}
        return [
            name
            for name, power in names.items()
            if power == turns
            and not angle_of(units[name]).total
            and any(compatible(units[name], kind) for kind in _PER_CYCLE)
        ]

    @staticmethod
    def _is_radial(tally: _Tally, names: list[str]) -> bool:
        return any(_RADIUS.match(name) or (_DIAMETER.match(name) and tally.twos) for name in names)

    def _has_density(self, tally: _Tally) -> bool:
        return any(
            compatible(self.units[name], kind) for name in tally.term.names for kind in ("kg/m³", "Pa")
        )

    @staticmethod
    def _is_stress(result: Mapping[str, str]) -> bool:
        return any(compatible(unit, "Pa") for unit in result.values())

    def _is_areal(self, tally: _Tally, side: Fraction) -> bool:
        lengths = (
            power
            for name, power in tally.term.names.items()
            if power * side > 0 and compatible(self.units[name], "m") and not angle_of(self.units[name]).total
        )
        return abs(sum(lengths, ZERO)) >= 2 or self._has_density(tally)

    def _has_torque(self, tally: _Tally, result: Mapping[str, str]) -> bool:
        units = [*(self.units[name] for name in tally.term.names), *result.values()]
        dimensions = [measure(unit).dimension for unit in units if not symbols_in(unit) & {"J", "kJ"}]
        dimensions += [] if result else [tally.term.dimension(self.units)]
        return any(measure(kind).dimension in dimensions for kind in ("N·m", "kg·m²"))
