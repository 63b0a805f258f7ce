"""The search among the candidates of one offer, such as every motor with every gearbox."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, groupby, islice
from typing import Generic, NamedTuple

from ..engine.check import Check
from ..engine.message import say
from ..sections.base.offer import Assessed, Candidate, Fitting, Offer, Part, Shortlist
from .ranking import Placed, best_first

_SIZES_TRIED = 20  # either way from the choice, for an alternative
_MAY_PASS = 1 + 1e-9  # a check allows for rounding
_DIGITS = 9  # severities that agree this far are equal


class _Place(NamedTuple):
    """A candidate by its indexes in the offer, or with no fitting all those of one part."""

    part: int
    fitting: int = -1
    is_checked: bool = False  # so that its severity is its own, and no longer a bound


class PartSearch(Generic[Part, Fitting]):
    def __init__(self, offer: Offer[Part, Fitting]) -> None:
        self._offer = offer
        self._checks: dict[Candidate[Part, Fitting], Sequence[Check]] = {}
        self._bounds: dict[int, Sequence[float]] = {}
        self._all = range(len(offer.parts))

    def passing(self, parts: Iterable[int] | None = None) -> Iterator[Candidate[Part, Fitting]]:
        """The candidates that pass, in the order of preference."""
        offer, seen = self._offer, set()
        for found in self._in_order(self._all if parts is None else parts, only_passing=True):
            plainer = (found._replace(fitting=each) for each in offer.plainer_fittings(found.fitting))
            for candidate in (*plainer, found):
                if (
                    candidate not in seen
                    and offer.rank(candidate) <= offer.rank(found)
                    and self._passes(candidate)
                ):
                    seen.add(candidate)
                    yield candidate

    def nearest(self, parts: Iterable[int] | None = None) -> Candidate[Part, Fitting]:
        """The candidate whose highest utilisation is lowest."""
        return next(self._in_order(self._all if parts is None else parts, only_passing=False))

    def most_like(self, utilisations: Mapping[str, float]) -> Candidate[Part, Fitting]:
        """The candidate whose checks come nearest to these. It tries them all."""

        def distance(candidate: Candidate[Part, Fitting]) -> float:
            own = {check.id: check.utilisation for check in self._all_checks(candidate)}
            return sum(_apart(own.get(id), then) for id, then in utilisations.items())

        offer = self._offer
        return min(
            (Candidate(part, fitting) for part in offer.parts for fitting in offer.fittings), key=distance
        )

    def shortlist(
        self, chosen: Candidate[Part, Fitting], is_acceptable: Callable[[Candidate[Part, Fitting]], bool]
    ) -> Shortlist[Part, Fitting]:
        """The choice alone."""
        return Shortlist(
            self._assessed(chosen),
            lambda: (self._assessed(each) for each in self.passing() if is_acceptable(each)),
        )

    def with_alternatives(
        self, chosen: Candidate[Part, Fitting], is_acceptable: Callable[[Candidate[Part, Fitting]], bool]
    ) -> Shortlist[Part, Fitting]:
        """The choice, between the next size down and the next size up."""
        size, sizes = self._offer.size_of(chosen.part), self._by_size()
        smaller = [parts for own, parts in sizes if own < size]
        larger = [parts for own, parts in sizes if own > size]
        has_passed = self._passes(chosen)
        return replace(
            self.shortlist(chosen, is_acceptable),
            smaller=self._size_down(smaller[::-1][:_SIZES_TRIED], is_acceptable),
            larger=self._size_up(larger[:_SIZES_TRIED], has_passed, is_acceptable),
            held_back=self._held_back(chain.from_iterable(smaller), chosen) if has_passed else None,
        )

    def _by_size(self) -> list[tuple[float, list[int]]]:
        groups = groupby(self._all, lambda part: self._offer.size_of(self._offer.parts[part]))
        return [(size, list(parts)) for size, parts in groups]

    def _size_down(
        self, sizes: list[list[int]], is_acceptable: Callable[[Candidate[Part, Fitting]], bool]
    ) -> Assessed[Part, Fitting] | None:
        """The largest of these that will not do. One that lost only by its mass or price is passed over."""
        for parts in sizes:
            best = next(self.passing(parts), None)
            if best is None:
                return self._assessed(self.nearest(parts))
            if doubt := self._offer.doubt(best):
                return Assessed(best, self._governing(best), doubt)
            if not is_acceptable(best):
                return Assessed(best, self._governing(best), say("lost.other_checks"))
        return None

    def _size_up(
        self,
        sizes: list[list[int]],
        must_pass: bool,
        is_acceptable: Callable[[Candidate[Part, Fitting]], bool],
    ) -> Assessed[Part, Fitting] | None:
        for parts in sizes:
            if not must_pass:
                return self._assessed(self.nearest(parts))
            for best in islice(self.passing(parts), 1):
                if not self._offer.doubt(best) and is_acceptable(best):
                    return self._assessed(best)
        return None

    def _held_back(
        self, parts: Iterable[int], chosen: Candidate[Part, Fitting]
    ) -> Assessed[Part, Fitting] | None:
        """The best candidate of the smallest part that would win, but for the negotiable check."""
        offer, to_beat = self._offer, self._offer.rank(chosen)
        for part in (offer.parts[index] for index in parts):
            if offer.best_rank(part) >= to_beat:
                continue
            bounds = offer.least_severities(part, negotiable=False)
            hopeful = (
                Candidate(part, each)
                for each, bound in zip(offer.fittings, bounds, strict=True)
                if bound <= _MAY_PASS
            )
            found = [
                self._assessed(each)
                for each in hopeful
                if offer.rank(each) < to_beat
                and [check.id for check in self._all_checks(each) if not check.passed]
                == [offer.negotiable_check]
            ]
            if found:
                return min(found, key=lambda each: each.governing.severity)
        return None

    def _all_checks(self, candidate: Candidate[Part, Fitting]) -> Sequence[Check]:
        if candidate not in self._checks:
            self._checks[candidate] = self._offer.checks(candidate)
        return self._checks[candidate]

    def _governing(self, candidate: Candidate[Part, Fitting]) -> Check:
        return max(self._all_checks(candidate), key=lambda check: check.severity)

    def _passes(self, candidate: Candidate[Part, Fitting]) -> bool:
        return all(check.passed for check in self._all_checks(candidate))

    def _assessed(self, candidate: Candidate[Part, Fitting]) -> Assessed[Part, Fitting]:
        return Assessed(candidate, self._governing(candidate))

    def _candidate(self, place: _Place) -> Candidate[Part, Fitting]:
        return Candidate(self._offer.parts[place.part], self._offer.fittings[place.fitting])

    def _least_severities(self, part: int) -> Sequence[float]:
        if part not in self._bounds:
            self._bounds[part] = self._offer.least_severities(self._offer.parts[part])
        return self._bounds[part]

    def _in_order(self, parts: Iterable[int], only_passing: bool) -> Iterator[Candidate[Part, Fitting]]:
        """Those that pass by their rank and then their severity, or else all by their severity alone."""
        offer = self._offer

        def whole(part: int) -> Placed[_Place]:
            if only_passing:
                return (offer.best_rank(offer.parts[part]), 0.0, part, -1), _Place(part)
            return ((), round(min(self._least_severities(part)), _DIGITS), part, -1), _Place(part)

        def placed(place: _Place, severity: float) -> Placed[_Place]:
            rank = offer.rank(self._candidate(place)) if only_passing else ()
            return (rank, round(severity, _DIGITS), place.part, place.fitting), place

        def refine(place: _Place) -> list[Placed[_Place]] | None:
            if place.is_checked:
                return None
            if place.fitting < 0:
                bounds = enumerate(self._least_severities(place.part))
                most = _MAY_PASS if only_passing else math.inf
                return [
                    placed(_Place(place.part, fitting), bound) for fitting, bound in bounds if bound <= most
                ]
            candidate = self._candidate(place)
            if only_passing and not self._passes(candidate):
                return []
            return [placed(place._replace(is_checked=True), self._governing(candidate).severity)]

        return map(self._candidate, best_first(map(whole, parts), refine))


def _apart(now: float | None, then: float) -> float:
    """How far two utilisations differ, from 0 to 1."""
    if now is None:
        return 1.0
    return abs(now - then) / max(now, then) if now != then else 0.0
