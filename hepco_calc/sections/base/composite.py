"""A section that is made of other cases, as a gantry is of its axes. It describes them, and solves none itself."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from .solution import Member, Solution


class Members(Protocol):
    """The members of one case, while they are being solved. Each is a load on those that come after it."""

    @property
    def order(self) -> Sequence[str]:
        """Their names, in the order in which they must be solved."""

    def case_of(self, name: str, /) -> Any:
        """The case of a member, once those before it are added."""

    def allow_for_parts(self, name: str, member: Member, /) -> bool:
        """Allow for the mass of the parts chosen for a member. Returns whether its case has changed by that."""

    def add(self, name: str, member: Member, /) -> None:
        """Take in a solved member."""


@dataclass(frozen=True)
class Composite:
    members_of: Callable[[Any], Members]  # from the case
    join: Callable[[Any], Solution]  # from the members, once all are added
    # The ids of the checks that only the members together can pass. Each gives, from the name of a member, the id of
    # its own result in that check: the member that is worst in it is made stiffer first.
    joint_checks: Mapping[str, Callable[[str], str]]
    stiffened: str  # the id of the note that says which members were made stiffer for it
    mixed_series: str  # the id of the note that says that no one series of parts serves them all
