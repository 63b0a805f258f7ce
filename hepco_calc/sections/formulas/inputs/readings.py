"""Units that mean a mass to one engineer and a force to another, as lb and ft-lb do."""

from collections.abc import Iterator, Mapping

from ....engine.units import Quantity, compatible, powers, symbols_in, unit_of

_AS_FORCE = {"lb": ("lbf",), "oz": ("ozf",), "kg": ("kgf",), "gram": ("gram", "gn")}


def as_force(unit: str) -> str:
    return unit_of(
        (each, power) for symbol, power in powers(unit) for each in _AS_FORCE.get(symbol, (symbol,))
    )


def is_torque_like(unit: str) -> bool:
    return len(powers(unit)) == 2 and compatible(unit, "kg·m")


def in_pounds(unit: str) -> bool:
    return bool(symbols_in(unit) & {"lb", "oz"})


def readings(given: Mapping[str, Quantity]) -> Iterator[set[str]]:
    """The values to take as forces, the likeliest reading first."""
    torques = {name for name, value in given.items() if is_torque_like(value.unit)}
    usual = {name for name in torques if in_pounds(given[name].unit)}
    pounds = {name for name, value in given.items() if in_pounds(value.unit) and name not in torques}
    tried: list[set[str]] = []
    for forces in (usual, usual ^ torques, usual | pounds):
        if forces not in tried:
            tried.append(forces)
            yield forces
