"""What this computer offers: cores, memory, and a BLAS that has threads of its own."""

from __future__ import annotations

import ctypes
import os
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import lru_cache
from typing import Any, Callable, TypeVar

import numpy as np

Done = TypeVar("Done")

_ASSUMED_MEMORY = 8 * 2**30  # where the system doesn't tell
_STACK = 16 * 2**20  # macOS gives a thread 512 KB, which an old OpenBLAS overflows
_STACK_LOCK = threading.Lock()


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def usable_memory() -> int:
    """The bytes that one run may plan on: half of the machine's, or of this process's cap."""
    if sys.platform == "win32":
        return _memory_on_windows() // 2
    import resource

    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    limits += [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    return min(limit for limit in limits if limit > 0) // 2


class _MemoryStatus(ctypes.Structure):
    """Windows's MEMORYSTATUSEX."""

    _fields_ = (
        ("length", ctypes.c_uint32),
        ("load", ctypes.c_uint32),
        ("total_physical", ctypes.c_uint64),
        ("others", ctypes.c_uint64 * 6),
    )


def _memory_on_windows() -> int:
    status = _MemoryStatus(ctypes.sizeof(_MemoryStatus))
    is_known = vars(ctypes)["windll"].kernel32.GlobalMemoryStatusEx(ctypes.pointer(status))
    return status.total_physical if is_known else _ASSUMED_MEMORY


@contextmanager
def large_stacks() -> Iterator[None]:
    """Threads that are started within it get a stack that any BLAS can work on."""
    with _STACK_LOCK:
        before = threading.stack_size(_STACK)
        try:
            yield
        finally:
            threading.stack_size(before)


def run_linear_algebra(work: Callable[[], Done]) -> Done:
    """With BLAS on one thread, and on a large stack, which a thread of QGIS's may lack."""
    with single_blas_thread():
        if threading.current_thread() is threading.main_thread():
            return work()
        with ThreadPoolExecutor(1, "jazida") as pool:
            with large_stacks():
                future = pool.submit(work)
            return future.result()


class _BlasThreads:
    """Keeps OpenBLAS to one thread while any run is going, and then restores it.

    Its threads would spin against the driver's. Another BLAS is left alone, and is only slower.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._runs = 0
        self._before = 0

    @contextmanager
    def single(self) -> Iterator[None]:
        self._count(1)
        try:
            yield
        finally:
            self._count(-1)

    def _count(self, change: int) -> None:
        controls = _openblas_controls()
        if controls is None:
            return
        get_threads, set_threads = controls
        with self._lock:
            if not self._runs:
                self._before = get_threads()
            self._runs += change
            set_threads(1 if self._runs else self._before)


@lru_cache(maxsize=1)
def _openblas_controls() -> tuple[Any, Any] | None:
    # Looking a name up in numpy's extension also searches the libraries that it links to.
    extension = sys.modules.get(f"{np.linalg.__name__}._umath_linalg")
    try:
        library = ctypes.CDLL(getattr(extension, "__file__", ""))
    except OSError:
        return None
    for form in ("openblas_{}", "openblas_{}64_", "scipy_openblas_{}64_", "scipy_openblas_{}"):
        names = form.format("get_num_threads"), form.format("set_num_threads")
        if all(hasattr(library, name) for name in names):
            return getattr(library, names[0]), getattr(library, names[1])
    return None


single_blas_thread = _BlasThreads().single
