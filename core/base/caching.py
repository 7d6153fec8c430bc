"""A cached property for objects that worker threads share."""

from __future__ import annotations

from typing import Any, Callable, Generic, TypeVar

Value = TypeVar("Value")


class cached(Generic[Value]):
    """`cached` makes a property that is computed on first use and then kept, without a lock.

    Before Python 3.12, `cached_property` has one lock for all instances, so threads queue for it.
    """

    def __init__(self, compute: Callable[[Any], Value]) -> None:
        self._compute = compute

    def __get__(self, instance: Any, owner: type | None = None) -> Value:
        if instance is None:
            raise AttributeError(self._compute.__name__)
        value = vars(instance)[self._compute.__name__] = self._compute(instance)
        return value
