"""Who computes: this machine's threads, or a Dask cluster."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication

from ...core.cluster import dask_workers
from ...core.messages import tr
from ...core.workers import Workers
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run


def worker_parameters() -> list[Parameter]:
    return define.advanced(
        define.integer(
            "THREADS",
            tr("Threads"),
            tr(
                "Unset follows QGIS's setting, or the machine's cores. It never changes the result."
            ),
        ),
        define.text(
            "SCHEDULER",
            tr("Dask scheduler"),
            tr("The address of a Dask cluster to compute on. Its workers need the jazida package."),
        ),
    )


@contextmanager
def read_workers(run: Run) -> Iterator[Workers]:
    if run.is_set("SCHEDULER"):
        with dask_workers(run.text("SCHEDULER")) as workers:
            yield workers
    else:
        yield Workers(run.optional_integer("THREADS") or max(QgsApplication.maxThreads(), 0))
