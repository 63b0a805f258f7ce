"""Points, lines and boxes on the page, and whether they meet."""

import math

Point = tuple[float, float]
Line = tuple[Point, Point]
Box = tuple[float, float, float, float]  # left, top, right, bottom


def grown(box: Box, across: float, down: float) -> Box:
    return box[0] - across, box[1] - down, box[2] + across, box[3] + down


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def contains(outer: Box, inner: Box) -> bool:
    return outer[0] <= inner[0] and outer[1] <= inner[1] and inner[2] <= outer[2] and inner[3] <= outer[3]


def nearest_in(box: Box, point: Point) -> Point:
    return max(box[0], min(point[0], box[2])), max(box[1], min(point[1], box[3]))


def crosses(line: Line, box: Box) -> bool:
    (x, y), (far_x, far_y) = line
    left, top, right, bottom = box
    # Most lines are nowhere near, and this is asked for each line at each place that a label tries.
    if (x < left and far_x < left) or (x > right and far_x > right):
        return False
    if (y < top and far_y < top) or (y > bottom and far_y > bottom):
        return False
    sides = [(far_x - x) * (b - y) - (far_y - y) * (a - x) for a in (left, right) for b in (top, bottom)]
    return min(sides) <= 0 <= max(sides)


def intersect(one: Line, other: Line) -> bool:
    """Lines that only touch do not."""

    def straddles(line: Line, ends: Line) -> bool:
        (x, y), (far_x, far_y), length = *line, math.dist(*line) or 1
        first, last = (((far_x - x) * (end[1] - y) - (far_y - y) * (end[0] - x)) / length for end in ends)
        return min(first, last) < -0.5 and max(first, last) > 0.5

    return straddles(one, other) and straddles(other, one)
