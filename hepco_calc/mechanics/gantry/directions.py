"""The directions of each axis in the machine."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

LETTERS = ("x", "y", "z")  # of the axes: each carries the next
Vector = tuple[float, ...]
_BASES = {
    "x": "+x +y +z",
    "x on a wall": "+x +z -y",
    "y": "+y -x +z",
    "y on a wall": "+y +z +x",
    "z": "-z -y -x",
    "z on a wall": "-z -x +y",  # its carriage top faces that of x
}


class Basis(NamedTuple):
    """The directions of an axis. For each of its own x, y and z: the axis of the machine, and the sense."""

    letters: tuple[str, ...]
    signs: tuple[int, ...]

    @classmethod
    def of(cls, letter: str, on_a_wall: bool) -> "Basis":
        named = _BASES[f"{letter} on a wall" if on_a_wall else letter].split()
        return cls(tuple(each[1] for each in named), tuple(int(f"{each[0]}1") for each in named))

    def own(self, vector: Sequence[float]) -> Vector:
        return tuple(
            sign * vector[LETTERS.index(letter)]
            for letter, sign in zip(self.letters, self.signs, strict=True)
        )

    def in_machine(self, vector: Sequence[float]) -> Vector:
        return tuple(self.signs[n := self.letters.index(letter)] * vector[n] for letter in LETTERS)

    def way_of(self, letter: str) -> str:
        """Its own name for that direction of the machine."""
        return LETTERS[self.letters.index(letter)]

    @property
    def names(self) -> dict[str, str]:
        signed = zip(LETTERS, self.letters, self.signs, strict=True)
        return {way: f"{'+' if sign > 0 else '−'}{letter.upper()}" for way, letter, sign in signed}


def bases_of(on_a_wall: Mapping[str, bool]) -> dict[str, Basis]:
    """The directions of the axes with these letters. Straight on an x that is on a wall, z turns to face it."""
    faces_x = on_a_wall.get("x", False) and "y" not in on_a_wall
    return {
        letter: Basis.of(letter, faces_x if letter == "z" else is_on_it)
        for letter, is_on_it in on_a_wall.items()
    }


def added(*vectors: Sequence[float]) -> Vector:
    return tuple(map(sum, zip(*vectors, strict=True)))
