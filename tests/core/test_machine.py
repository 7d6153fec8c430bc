"""What differs on Windows and macOS, tested by the nearest means."""

import ctypes
import struct
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import numpy as np
from threadpoolctl import threadpool_info, threadpool_limits

from jazida import api
from jazida.core.base import blas, machine
from support import data

TABLE = data.smooth_table(300)


def test_windows_is_asked_for_its_memory(monkeypatch):
    def fill(pointer):
        # As Microsoft documents MEMORYSTATUSEX: 64 bytes, with the length first and the total at 8.
        assert struct.unpack_from("I", bytes(pointer.contents)) == (64,)
        ctypes.memmove(ctypes.addressof(pointer.contents) + 8, struct.pack("Q", 64 * 2**30), 8)
        return 1

    windows = SimpleNamespace(kernel32=SimpleNamespace(GlobalMemoryStatusEx=fill))
    monkeypatch.setattr(ctypes, "windll", windows, raising=False)
    monkeypatch.setattr(machine, "sys", SimpleNamespace(platform="win32", modules=sys.modules))
    assert machine.usable_memory() == 32 * 2**30


def own_stack_size():
    if sys.platform == "win32":
        low, high = ctypes.c_size_t(), ctypes.c_size_t()
        ctypes.windll.kernel32.GetCurrentThreadStackLimits(ctypes.byref(low), ctypes.byref(high))
        return high.value - low.value
    system = ctypes.CDLL(None)
    attributes = ctypes.create_string_buffer(256)
    size = ctypes.c_size_t()
    system.pthread_getattr_np(ctypes.c_ulong(threading.get_ident()), attributes)
    system.pthread_attr_getstacksize(attributes, ctypes.byref(size))
    return size.value


def test_linear_algebra_never_runs_on_a_stack_as_small_as_macoss(monkeypatch):
    from scipy.linalg import lapack

    from jazida.core.solvers import cholesky

    sizes = {}

    def watch(owner, name):
        work = getattr(owner, name)
        monkeypatch.setattr(
            owner,
            name,
            lambda *a, **k: (sizes.setdefault(name, set()).add(own_stack_size()), work(*a, **k))[1],
        )

    def as_qgis_does():
        fitted = api.fit(api.Dataset(data.xy(TABLE), TABLE["z"]), api.Kriging())
        fitted.predict(data.xy(TABLE) + 1)
        return own_stack_size()

    watch(lapack, "dpotrf")
    watch(cholesky, "cholesky")
    before = threading.stack_size(512 * 1024)
    try:
        with ThreadPoolExecutor(1) as pool:
            callers = pool.submit(as_qgis_does).result()
        assert threading.stack_size(before) == 512 * 1024
    finally:
        threading.stack_size(before)
    assert callers < 4 * 2**20 and len(sizes) == 2 and min(map(min, sizes.values())) >= 8 * 2**20


def test_every_openblas_keeps_to_one_thread_during_a_run_and_is_then_restored():
    def threads(*_):
        found = [each for each in threadpool_info() if each["internal_api"] == "openblas"]
        return {each["num_threads"] for each in found}

    with threadpool_limits(2, "blas"):
        assert threads() == {2}
        assert list(api.Workers().map(threads, None, [0], 1, api.Feedback())) == [{1}]
        assert threads() == {2}


def test_scipys_blas_stands_in_where_numpy_has_none(monkeypatch):
    assert blas.numpy_has_blas()
    samples = api.Dataset(data.xy(TABLE), TABLE["z"])
    method = api.Kriging("nugget(0.1) + spherical(1, 400)")
    usual = api.fit(samples, method).predict(data.xy(TABLE) + 1)
    monkeypatch.setattr(blas, "numpy_has_blas", lambda: False)
    other = api.fit(samples, method).predict(data.xy(TABLE) + 1)
    np.testing.assert_allclose(list(other.values()), list(usual.values()), rtol=1e-9)
    a, b = np.arange(6, dtype=np.float32).reshape(2, 3), np.ones((3, 1), np.float32)
    assert blas.product(a, b).tolist() == [[3], [12]] and blas.product(a, b).dtype == np.float32
    assert blas.times_vector(a, b[:, 0]).tolist() == [3, 12]
