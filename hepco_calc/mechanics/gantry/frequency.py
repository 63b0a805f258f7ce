"""The natural frequency of beams that carry each other."""

from collections.abc import Sequence

from ...engine.equation import Equation, Source, Symbols

SYMBOLS = Symbols({"Hz": "f f_X f_Y f_Z f_min"})


def frequency_of_the_machine(beams: Sequence[str]) -> Equation:
    """Dunkerley's sum over the beams with these symbols, each on rigid supports. The true figure is no lower."""
    return SYMBOLS.equation(f"f = 1/sqrt({' + '.join(f'1/{beam}^2' for beam in beams)})", Source.THEORY)
