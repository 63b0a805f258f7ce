"""The supports and loads of any beam, from its keys."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from ....engine.message import say
from ....engine.numbers import Value
from ....engine.table import Column, Table
from ....engine.units import Quantity
from ....engine.worksheet import Provenance, Scope
from ....mechanics.beams.statics import Frame, Load, Support
from ....mechanics.beams.travel import Passage
from .. import equations as eq
from ..inputs.keys import Beam, LoadKeys, Moving, SupportKeys, ends_of
from .state_lines import LEFT_END, Named

_START = Quantity(Decimal(0), "mm")


def supports_of(support: str, span: Quantity) -> list[SupportKeys]:
    places = [_START] if support == "cantilever" else [_START, span]
    kind = "simple" if support == "simply-supported" else "fixed"
    return [SupportKeys.model_construct(at=place, type=kind) for place in places]


def evenly_spaced(
    length: Quantity, count: int, inset: float = 0.0, pitch: float = 0.1
) -> tuple[SupportKeys, ...]:
    """Evenly spaced supports, the outer ones so many mm from the ends, and each at a multiple of the pitch."""
    whole = length.to("mm").number
    inset = min(inset, whole / 4)

    def place(number: int) -> Quantity:
        if not inset and number in (0, count - 1):
            return length if number else _START
        exact = inset + (whole - 2 * inset) * number / (count - 1)
        return Quantity(Decimal(f"{min(round(round(exact, 1) / pitch) * pitch, whole):.12g}"), "mm")

    return tuple(SupportKeys.model_construct(at=place(number), type="simple") for number in range(count))


def frame_of(length: float, supports: Sequence[SupportKeys]) -> Frame:
    return Frame(
        length, (Support(min(each.at.to("mm").number, length), each.type == "fixed") for each in supports)
    )


def take_supports(scope: Scope, supports: Sequence[SupportKeys], provenance: Provenance = "case") -> Frame:
    """Needs the length L in scope."""
    for number, support in enumerate(sorted(supports, key=lambda each: each.at.in_base_units), 1):
        _give_place(
            scope,
            f"supports.{number}",
            f"x_R{number}",
            support.at,
            say("given.beam.support_at", number=number),
            provenance,
        )
    return frame_of(scope.values["L"].number, supports)


def _give_place(
    scope: Scope, name: str, symbol: str, place: Quantity, label: object, provenance: Provenance = "case"
) -> str:
    value = scope.give(name, symbol, place, provenance, label, tabled=True)
    scope.values[symbol] = min(
        value, scope.values["L"], key=lambda each: each.number
    )  # another unit may round past it
    return symbol


def _give_force(scope: Scope, name: str, symbol: str, mass: str, force: Quantity, label: object) -> None:
    is_mass = force.fits("kg")
    scope.give(name, mass if is_mass else symbol, force, label=label, tabled=True)
    if is_mass:
        scope.step(f"{name}.weight", eq.equation(f"{symbol} = {mass}*g"), tabled=True)


@dataclass
class Layout:
    scope: Scope
    standing: list[Named] = field(default_factory=list)
    moving: list[Named] = field(default_factory=list)
    passage: Passage | None = None
    _rows: list[tuple[object, dict[str, str]]] = field(default_factory=list)  # each column's symbol

    def take_load(self, load: LoadKeys) -> None:
        scope, number = self.scope, len(self._rows) + 1
        name, label = f"loads.{number}", load.name or say("given.beam.numbered_load", number=number)
        if load.uniform:
            start, end = ends_of(load)
            at = _give_place(scope, f"{name}.from", f"a_{number}", start, label) if start else LEFT_END
            to = _give_place(scope, f"{name}.to", f"c_{number}", end, label) if end else "L"
            by_mass = load.uniform.fits("kg/m")
            scope.give(
                name, f"q_m{number}" if by_mass else f"q_{number}", load.uniform, label=label, tabled=True
            )
            if by_mass:
                scope.step(f"{name}.weight", eq.equation(f"q_{number} = q_m{number}*g/{{1000}}"), tabled=True)
            self.standing.append(Named("line", f"q_{number}", at, to, label=label))
        else:
            assert load.at
            at = _give_place(scope, f"{name}.at", f"a_{number}", load.at, label)
            if load.force:
                _give_force(scope, name, f"F_{number}", f"m_{number}", load.force, label)
                self.standing.append(Named("force", f"F_{number}", at, label=label))
            elif load.moment:
                scope.give(name, f"C_{number}", load.moment, label=label, tabled=True)
                self.standing.append(Named("couple", f"C_{number}", at, label=label))
        cells = {column: f"{column}_{number}" for column in ("m", "F", "C", "q", "a", "c")} | {
            "q_m": f"q_m{number}"
        }
        self._rows.append(((number, "\u00a0 ", load.name or say(f"load.{self.standing[-1].kind}")), cells))

    def take_moving(self, moving: Moving) -> None:
        scope, loads = self.scope, []
        for number, load in enumerate(moving.loads, len(self._rows) + 1):
            name, label = f"moving.{number}", load.name or moving.name or say("load.moving")
            _give_force(scope, name, f"F_{number}", f"m_{number}", load.force, label)
            offset = (
                scope.give(f"{name}.offset", f"e_{number}", load.offset, label=label, tabled=True).number
                if load.offset
                else 0.0
            )
            loads.append(Load(offset, scope.values[f"F_{number}"].number))
            self.moving.append(Named("force", f"F_{number}", f"b_{number}" if offset else "s", label=label))
            self._rows.append(
                ((number, "\u00a0 ", label), {column: f"{column}_{number}" for column in "mFe"})
            )
        start, end = ends_of(moving)
        offsets, length = [load.at for load in loads], scope.values["L"].number
        first = scope.give("moving_from", "s_1", start).number if start else 0.0 - min(offsets)
        last = scope.give("moving_to", "s_2", end).number if end else length - max(offsets)
        self.passage = Passage([loads], first, max(first, last))

    def place_moving(self, name: str, position: float) -> None:
        self.scope.values["s"] = Value(position, "mm")
        for load in self.moving:
            if load.at != "s":
                self.scope.step(
                    f"{name}.place_{load.at[2:]}", eq.equation(f"{load.at} = s + e{load.at[1:]}"), tabled=True
                )

    @property
    def table(self) -> Table | None:
        values = self.scope.values
        columns = [
            Column(
                column,
                eq.SYMBOLS[column],
                [values.get(cells.get(column, "")) for _, cells in self._rows],
                given=True,
            )
            for column in ("m", "F", "C", "q_m", "q", "a", "c", "e")
        ]
        caption = say("step.beam.loads_moving" if self.moving else "step.beam.loads")
        return (
            Table(say("load.heading"), [name for name, _ in self._rows], columns, caption)
            if self._rows
            else None
        )


def layout_of(scope: Scope, beam: Beam, position: Quantity | None) -> Layout:
    """`load` and `uniform_load` count as further loads, the first at `position`."""
    layout, blank = Layout(scope), dict.fromkeys(LoadKeys.model_fields)
    plain = [{"name": load.name, "force": load.value, "at": position} for load in beam.load]
    if beam.uniform_load:
        plain.append({"uniform": beam.uniform_load})
    for load in (*beam.loads, *(LoadKeys.model_construct(None, **blank | keys) for keys in plain)):
        layout.take_load(load)
    if beam.moving:
        layout.take_moving(beam.moving)
    return layout
