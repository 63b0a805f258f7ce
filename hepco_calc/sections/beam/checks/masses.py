"""What vibrates with a beam: each load that was typed as a mass. A force does not."""

from collections.abc import Sequence

from ....engine.units import Quantity
from ....mechanics.beams.frequency import VibratingMass
from ....mechanics.beams.travel import Sweep
from ....mechanics.beams.vibration import Model, Point, Spread, places_along
from ..inputs.keys import Beam, ends_of


def _millimetres(place: Quantity | None, default: float = 0.0) -> float:
    return place.to("mm").number if place else default


def _kilograms(load: Quantity | None, unit: str = "kg") -> float:
    return abs(load.to(unit).number) if load and load.fits(unit) else 0.0


def has_forces(beam: Beam) -> bool:
    loads = [*(each.value for each in beam.load), *(each.force or each.uniform for each in beam.loads)]
    loads += [beam.uniform_load, *(each.force for each in (beam.moving.loads if beam.moving else ()))]
    return any(load and load.number and not (load.fits("kg") or load.fits("kg/m")) for load in loads)


def masses_on(beam: Beam, sweep: Sweep, position: float) -> VibratingMass:
    """`position` is that of the key `load`."""
    frame, passage = sweep.frame, sweep.passages[0]
    standing = [Point(position, _kilograms(load.value)) for load in beam.load]
    standing += [Point(_millimetres(load.at), _kilograms(load.force)) for load in beam.loads]
    moving = (
        [Point(_millimetres(load.offset), _kilograms(load.force)) for load in beam.moving.loads]
        if beam.moving
        else []
    )
    spread = [Spread(0.0, frame.length, _kilograms(beam.uniform_load, "kg/m") / 1000)]
    for load in beam.loads:
        start, end = ends_of(load)
        spread.append(
            Spread(
                _millimetres(start), _millimetres(end, frame.length), _kilograms(load.uniform, "kg/m") / 1000
            )
        )

    def model_at(own: Sequence[Spread], place: float) -> Model:
        points = [*standing, *(Point(place + offset, mass) for offset, mass in moving)]
        on_the_beam = [Point(min(max(at, 0.0), frame.length), mass) for at, mass in points if mass]
        return Model(frame, [*own, *(each for each in spread if each.mass)], on_the_beam)

    offsets = [offset for offset, mass in moving if mass]
    return VibratingMass(
        places_along(frame, passage.start, passage.end, offsets) if offsets else [0.0],
        model_at,
        travels=bool(offsets),
    )
