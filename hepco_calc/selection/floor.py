"""The least that a search may choose for one member of a larger whole."""

from typing import NamedTuple


class Floor(NamedTuple):
    too_light: tuple[str, ...] = ()  # the names of the products that the whole found too weak
    least_supports: int = 0


NO_FLOOR = Floor()
