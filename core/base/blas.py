"""Large matrix products, on whichever of numpy and SciPy has a tuned BLAS."""

from __future__ import annotations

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


@lru_cache(maxsize=1)
def numpy_has_blas() -> bool:
    """Return whether numpy was built with a BLAS.

    OSGeo4W's numpy may lack one, and its products are then tens of times slower.
    """
    settings = vars(vars(np)["__config__"])
    if "CONFIG" in settings:  # from numpy 1.26
        return bool(settings["CONFIG"].get("Build Dependencies", {}).get("blas", {}).get("found"))
    return any("HAVE_CBLAS" in str(value) for name, value in settings.items() if "_info" in name)
