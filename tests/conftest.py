"""Marks the tests that need R, so that `make test-windows` can leave them out."""

import inspect
from pathlib import Path
from types import CodeType

import pytest

from support import gstat


def _names_in(code):
    nested = [each for each in code.co_consts if isinstance(each, CodeType)]
    return set(code.co_names).union(*map(_names_in, nested))


def _reaches_gstat(things):
    """Return whether any is `support.gstat`, or a function of the tests that leads to it."""
    waiting, seen = list(things), set()
    while waiting:
        thing = waiting.pop()
        if thing is gstat:
            return True
        function = inspect.unwrap(thing) if callable(thing) else None
        if not inspect.isfunction(function) or function in seen:
            continue
        seen.add(function)
        if function.__module__ == gstat.__name__:
            return True
        if Path(__file__).parent in Path(function.__code__.co_filename).parents:
            waiting += map(function.__globals__.get, _names_in(function.__code__))
    return False


@pytest.hookimpl(tryfirst=True)  # before `-m` selects by the marks
def pytest_collection_modifyitems(items):
    # A test that this misses fails where there is no R, and can be marked by hand.
    for item in items:
        fixtures = [vars(item.module).get(name) for name in item.fixturenames]
        parameters = item.callspec.params.values() if hasattr(item, "callspec") else ()
        if _reaches_gstat([item.function, *fixtures, *parameters]):
            item.add_marker(pytest.mark.needs_r)
