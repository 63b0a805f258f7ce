"""A section's entry in the list. It loads the rest on demand, so that an unchanged build needs no solver."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .method import Method
    from .part import Part


@dataclass(frozen=True, eq=False)
class Section:
    package: str
    key: str  # the top-level key that asks for it
    more_keys: tuple[str, ...] = ()
    register: Mapping[str, str] = field(default_factory=dict)  # the results in a register, with their units
    follows: bool = False  # it works on from an earlier section, and is nothing alone

    @cached_property
    def method(self) -> "Method[Any]":
        method: Method[Any] = import_module(f"{self.package}.method").METHOD
        return method

    @cached_property
    def part(self) -> "type[Part[Any]]":
        part: type[Part[Any]] = import_module(f"{self.package}.part").PART
        return part
