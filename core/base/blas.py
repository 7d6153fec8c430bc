"""Large matrix products, on whichever of numpy and SciPy has a tuned BLAS."""

from __future__ import annotations

import ctypes
import os
import sys
from functools import lru_cache

import numpy as np
from scipy.linalg import get_blas_funcs

from .arrays import Floats


def product(a: Floats, b: Floats) -> Floats:
    """Return `a @ b` for two matrices.

    numpy is preferred, since it lets other threads run meanwhile.
    """
    if numpy_has_blas() or not (a.size and b.size):
        return a @ b
    return get_blas_funcs("gemm", (a, b))(1.0, b.T, a.T).T


def times_vector(matrix: Floats, vector: Floats) -> Floats:
    """Return `matrix @ vector`, for a large matrix whose rows are contiguous."""
    if numpy_has_blas() or not matrix.size:
        return matrix @ vector
    return get_blas_funcs("gemv", (matrix, vector))(1.0, matrix.T, vector, trans=1)


@lru_cache(maxsize=1)
def numpy_has_blas() -> bool:
    """Return whether numpy was built with a BLAS, and its calls reach that.

    OSGeo4W's numpy may lack one, and its products are then tens of times slower.
    """
    if _gsl_answers_for_blas():
        return False
    settings = vars(vars(np)["__config__"])
    if "CONFIG" in settings:  # from numpy 1.26
        return bool(settings["CONFIG"].get("Build Dependencies", {}).get("blas", {}).get("found"))
    return any("HAVE_CBLAS" in str(value) for name, value in settings.items() if "_info" in name)


def _gsl_answers_for_blas() -> bool:
    """Return whether this program takes its `cblas_` functions from GSL's plain loops.

    QGIS on Linux is linked to those, and a program's own libraries come before numpy's. Products
    are then tens of times slower. SciPy calls BLAS by its Fortran names, which GSL doesn't have.
    """
    if sys.platform != "linux":
        return False
    try:
        gsl = ctypes.CDLL("libgslcblas.so.0", os.RTLD_NOLOAD)
        functions = ctypes.CDLL(None).cblas_dgemm, gsl.cblas_dgemm
    except (AttributeError, OSError):
        return False
    found, its_own = (ctypes.cast(each, ctypes.c_void_p).value for each in functions)
    return found == its_own and not hasattr(gsl, "dgemm_")  # conda gives a real BLAS that name
