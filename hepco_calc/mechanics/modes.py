"""The softest mode of a rigid body on springs."""

from operator import mul

Matrix = list[list[float]]
_SQUARINGS = 4


def softest_mode(flexibility: Matrix, inertia: Matrix) -> float:
    """The greatest eigenvalue of their product, from the traces of two high powers of it."""
    size = len(flexibility)
    first = [
        [sum(map(mul, row, column[start : start + size])) for column in inertia]
        for start in range(0, len(inertia), size)
        for row in flexibility
    ]
    power = first
    for _ in range(_SQUARINGS):
        if (trace := sum(row[n] for n, row in enumerate(power))) <= 0:
            return 0.0
        columns = list(zip(*power, strict=True))
        power = [[sum(map(mul, row, column)) / trace**2 for column in columns] for row in power]
    further = sum(
        sum(map(mul, row, column)) for row, column in zip(power, zip(*first, strict=True), strict=True)
    )
    return further / sum(row[n] for n, row in enumerate(power))
