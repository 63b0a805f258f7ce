"""Polynomials as their coefficients, lowest power first, and their extremes on [0, length]."""

import math
from collections.abc import Sequence
from itertools import count
from operator import mul

Polynomial = Sequence[float]


def value_at(polynomial: Polynomial, x: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * x + coefficient
    return value


def derivative(polynomial: Polynomial) -> list[float]:
    return list(map(mul, count(1), polynomial[1:]))


def _crossings(polynomial: list[float], length: float) -> list[float]:
    """The places where it changes sign. Between two turning points it can do so once at most."""
    while polynomial and not polynomial[-1]:
        polynomial = polynomial[:-1]
    if len(polynomial) < 2:
        return []
    if len(polynomial) == 2:
        return [x] if 0 < (x := -polynomial[0] / polynomial[1]) < length else []
    if len(polynomial) == 3:
        c, b, a = polynomial
        if (discriminant := b * b - 4 * a * c) <= 0:
            return []
        half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2  # the form that does not cancel
        return sorted(x for x in (half / a, c / half) if 0 < x < length)
    slope = derivative(polynomial)
    roots, low, at_low = [], 0.0, polynomial[0]
    for high in (*_crossings(slope, length), length):
        if at_low * (at_high := value_at(polynomial, high)) < 0:
            roots.append(_root(polynomial, slope, low, high, at_low < 0))
        low, at_low = high, at_high
    return roots


def _root(polynomial: Polynomial, slope: Polynomial, low: float, high: float, rising: bool) -> float:
    """Newton's method, kept inside its bracket."""
    x, close = (low + high) / 2, 1e-11 * (high - low)
    for _ in range(80):
        value, gradient = value_at(polynomial, x), value_at(slope, x)
        low, high = (x, high) if (value < 0) == rising else (low, x)
        step = value / gradient if gradient else math.inf
        if abs(step) <= close or high - low <= close:
            break
        x = x - step if low < x - step < high else (low + high) / 2
    return x


def greatest_of_one(polynomial: Polynomial, length: float) -> tuple[float, float]:
    """Its greatest size, and the place."""
    best, place = abs(polynomial[0]), 0.0
    for x in (*_crossings(derivative(polynomial), length), length):
        if (size := abs(value_at(polynomial, x))) > best * (1 + 1e-12):
            best, place = size, x
    return best, place


def greatest(polynomials: Sequence[Polynomial], length: float) -> tuple[float, float]:
    """The same of the resultant of several at right angles."""
    polynomials = [each for each in polynomials if any(each)] or polynomials[:1]
    if len(polynomials) == 1:
        return greatest_of_one(polynomials[0], length)
    slope = [0.0] * (2 * len(polynomials[0]))
    for each in polynomials:
        for power, rate in enumerate(derivative(each)):
            for other, coefficient in enumerate(each):
                slope[power + other] += rate * coefficient
    best, place = -1.0, 0.0
    for x in (0.0, *_crossings(slope, length), length):
        size = math.hypot(*[value_at(each, x) for each in polynomials])
        if size > best * (1 + 1e-12):
            best, place = size, x
    return best, place
