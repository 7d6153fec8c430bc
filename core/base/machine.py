"""What this computer offers: cores, memory, and stacks that are large enough for any BLAS."""

from __future__ import annotations

import ctypes
import os
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import Callable, TypeVar

from .blas_threads import single_blas_thread

Done = TypeVar("Done")

_ASSUMED_MEMORY = 8 * 2**30  # where the system doesn't tell
_STACK = 16 * 2**20  # macOS gives a thread 512 KB, which an old OpenBLAS overflows
_STACK_LOCK = threading.Lock()


def cores() -> int:
    """Return how many processor cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def usable_memory() -> int:
    """Return the bytes that one run may plan on: half of the memory that it can get."""
    if sys.platform == "win32":
        return _memory_on_windows() // 2
    import resource

    limits = [os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")]
    limits += [resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA)]
    return min(limit for limit in limits if limit > 0) // 2


class _MemoryStatus(ctypes.Structure):
    """A _MemoryStatus is the MEMORYSTATUSEX structure, in which Windows reports its memory."""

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
    """Give the threads that start within this block a stack that any BLAS can work on."""
    with _STACK_LOCK:
        before = threading.stack_size(_STACK)
        try:
            yield
        finally:
            threading.stack_size(before)


def run_linear_algebra(work: Callable[[], Done]) -> Done:
    """Call `work` with BLAS on one thread and on a large stack, and return its result.

    A thread that QGIS started may have a small stack, so there the work moves to a new thread.
    """
    with single_blas_thread():
        if threading.current_thread() is threading.main_thread():
            return work()
        with ThreadPoolExecutor(1, "jazida") as pool:
            with large_stacks():
                future = pool.submit(work)
            return future.result()
