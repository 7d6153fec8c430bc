"""Keeping OpenBLAS to one thread, since its own threads would spin against the driver's.

numpy and SciPy may each bring an OpenBLAS. Another BLAS is left alone, and is only slower.
"""

from __future__ import annotations

import ctypes
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy import linalg

# How each build of OpenBLAS spells the names of its functions.
_SPELLINGS = ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}64_", "scipy_openblas_{}")
_MOST_WINDOWS_LIBRARIES = 4096


class _OpenBlas(NamedTuple):
    """An _OpenBlas holds the functions of one OpenBLAS that read and set its thread count."""

    get_threads: Any
    set_threads: Any


class _ThreadLimit:
    """A _ThreadLimit restrains OpenBLAS while any run is going, and is lifted after the last."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs = 0
        self._before: list[int] = []

    @contextmanager
    def single(self) -> Iterator[None]:
        """Keep every OpenBLAS to one thread within this block."""
        self._count(1)
        try:
            yield
        finally:
            self._count(-1)

    def _count(self, change: int) -> None:
        libraries = _openblas_libraries()
        with self._lock:
            if not self._runs:
                self._before = [each.get_threads() for each in libraries]
            self._runs += change
            for library, before in zip(libraries, self._before):
                library.set_threads(1 if self._runs else before)


@lru_cache(maxsize=1)
def _openblas_libraries() -> list[_OpenBlas]:
    """Return the OpenBLAS libraries that numpy and SciPy use.

    One that they share may be listed twice, which does no harm.
    """
    libraries = _loaded_on_windows() if sys.platform == "win32" else _linear_algebra_extensions()
    found = []
    for library in libraries:
        for spelling in _SPELLINGS:
            names = spelling.format("get_num_threads"), spelling.format("set_num_threads")
            if all(hasattr(library, name) for name in names):
                found.append(_OpenBlas(*(getattr(library, name) for name in names)))
    return found


def _linear_algebra_extensions() -> list[ctypes.CDLL]:
    """Return the compiled modules that do numpy's and SciPy's linear algebra.

    Looking a name up in one of them also searches the libraries that it links to.
    """
    libraries = []
    for name in (f"{np.linalg.__name__}._umath_linalg", f"{linalg.__name__}._fblas"):
        with suppress(KeyError, OSError):
            libraries.append(ctypes.CDLL(sys.modules[name].__file__))
    return libraries


def _loaded_on_windows() -> list[ctypes.CDLL]:
    """Return every library of this process, since Windows looks a name up in only one at a time."""
    handles, size = (ctypes.c_void_p * _MOST_WINDOWS_LIBRARIES)(), ctypes.c_uint32()
    this_process = ctypes.c_void_p(-1)
    vars(ctypes)["windll"].kernel32.K32EnumProcessModules(
        this_process, handles, ctypes.sizeof(handles), ctypes.byref(size)
    )
    return [ctypes.CDLL("loaded", handle=handle) for handle in handles if handle]


single_blas_thread = _ThreadLimit().single
