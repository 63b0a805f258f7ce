"""The order in which motors and gearboxes are preferred."""

from collections.abc import Sequence

from .candidates import GearingCandidate, MotorCandidate

Cost = tuple[float, ...]


class Preference:
    """The lightest pair or the cheapest, as the rules say. Where a mass is unknown, the least rated torque."""

    def __init__(
        self, prefer: str, motors: Sequence[MotorCandidate], gearings: Sequence[GearingCandidate]
    ) -> None:
        gearboxes = [each for each in gearings if not each.is_direct]
        # A gearbox that is the only one weighs and costs the same with every motor.
        varying: list[MotorCandidate | GearingCandidate] = [
            *motors,
            *(gearboxes if len(gearings) > 1 else ()),
        ]
        self.by_mass = prefer != "torque" and all(each.mass is not None for each in varying)
        self._motors_have_prices = any(each.price is not None for each in motors)
        self._gearboxes_have_prices = any(each.price is not None for each in gearboxes)
        self.by_price = prefer == "price" and (self._motors_have_prices or self._gearboxes_have_prices)
        self.lacks_prices = prefer == "price" and any(each.price is None for each in varying)
        self._of_gearing = {each: self._own_cost(each, self._gearboxes_have_prices) for each in gearings}
        self._of_motor = {each: self._own_cost(each, self._motors_have_prices) for each in motors}
        self._least = min(self._of_gearing.values())

    def _own_cost(self, part: MotorCandidate | GearingCandidate, others_have_prices: bool) -> Cost:
        """A part without a price comes after those that have one."""
        cost: Cost = ()
        if self.by_price:
            cost += (float(others_have_prices and part.price is None), part.price or 0.0)
        if self.by_mass:
            cost += (part.mass or 0.0,)
        return cost

    def _together(self, motor: MotorCandidate, of_the_gearing: Cost) -> Cost:
        sums = [
            round(one + other, 9) for one, other in zip(self._of_motor[motor], of_the_gearing, strict=True)
        ]
        rated_torque, inertia = motor.size
        return (*sums, rated_torque) if self.by_mass else (*sums, rated_torque, inertia)

    def cost(self, motor: MotorCandidate, gearing: GearingCandidate) -> Cost:
        return self._together(motor, self._of_gearing[gearing])

    def least_cost(self, motor: MotorCandidate) -> Cost:
        return self._together(motor, self._least)
