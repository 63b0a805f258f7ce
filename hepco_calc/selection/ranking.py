"""Items in order, each worked out only as far as it takes to place it."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

Item = TypeVar("Item")
Placed = tuple[Any, Item]  # a key that no two items share, and the item


def best_first(
    items: Iterable[Placed[Item]], refine: Callable[[Item], Iterable[Placed[Item]] | None]
) -> Iterator[Item]:
    """The items by their keys. `refine` gives what takes the place of a rough item, or None for a final one.

    Nothing that it gives may have a lower key than the rough item had. Only the item that leads is refined.
    """
    pending = list(items)
    heapq.heapify(pending)
    while pending:
        _, item = heapq.heappop(pending)
        finer = refine(item)
        if finer is None:
            yield item
            continue
        for placed in finer:
            heapq.heappush(pending, placed)
