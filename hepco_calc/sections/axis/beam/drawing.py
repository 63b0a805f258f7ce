"""What the diagram of an axis's beam shows."""

from ....engine.message import Symbol
from ....engine.numbers import Value
from ....mechanics.beams.statics import Load
from ....mechanics.beams.travel import Extreme, Sweep
from ...beam.solution import Diagram
from .solve import AxisBeam


def _label(load: Load, subscript: str) -> tuple[object, ...]:
    sizes = (("P", load.force, "N"), ("C", load.couple / 1000, "N·m"))
    parts = (
        (", ", Symbol(f"{name}_{subscript}"), " = ", Value(size, unit)) for name, size, unit in sizes if size
    )
    return tuple(each for part in parts for each in part)[1:]


def diagram_of(beam: AxisBeam, deflected: Extreme) -> Diagram:
    """The diagram of the plane that deflects more."""
    sweep, stiffnesses = beam.sweep, beam.stiffnesses
    sags = [
        abs(bent.at("deflection", deflected.peak.x)) / each
        for bent, each in zip(deflected.planes, stiffnesses, strict=True)
    ]
    index = sags.index(max(sags))
    group, name = deflected.passage.groups[index], beam.planes[index].axis
    labels = [_label(load, name + letter) for load, letter in zip(group, beam.bending.letters, strict=True)]
    symbol = f"d_{name}" if len(beam.planes) > 1 else "d"
    if beam.bending.frame:
        return Diagram(
            sweep, deflected, stiffnesses[index], [], list(labels), beam.axis.travel, index, symbol
        )
    standing = [
        [*own, *group]
        for own, group in zip(
            deflected.passage.standing or sweep.standing, deflected.passage.groups, strict=True
        )
    ]
    still = Sweep(deflected.planes[0].frame, standing)
    return Diagram(
        still,
        deflected,
        stiffnesses[index],
        [(group[0], group[0].at, labels[0])],
        [],
        None,
        index,
        symbol,
    )
