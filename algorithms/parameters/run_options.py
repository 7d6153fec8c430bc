"""What every method is run with: its neighbours, the limits of its values, and who computes."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterString

from ...core.base.dask import dask_workers
from ...core.base.messages import Feedback, tr
from ...core.base.workers import Workers
from ...core.search.neighbourhood import Neighbourhood
from ...workflows.methods.run_options import Outliers, RunOptions
from ...workflows.methods.value_limits import ValueLimits
from ..form import Form


@dataclass(frozen=True)
class RunOptionsSource:
    """A RunOptionsSource holds the options of a run, whose workers are yet to be started."""

    neighbourhood: Neighbourhood
    limits: ValueLimits
    threads: int
    scheduler: str
    outliers: Outliers

    @contextmanager
    def opened(self, feedback: Feedback) -> Iterator[RunOptions]:
        """Start the threads or connect to the cluster, and yield the options of the run."""
        local = nullcontext(Workers(self.threads))
        with dask_workers(self.scheduler) if self.scheduler else local as workers:
            yield RunOptions(self.neighbourhood, self.limits, workers, feedback, self.outliers)


def run_options_source(
    form: Form, with_limits: bool = True, has_depth: bool = False, has_quantities: bool = True
) -> RunOptionsSource:
    """Declare the search, the limits of the values and the workers, as advanced parameters."""
    form = form.advanced
    neighbourhood = _neighbourhood(form, has_depth)
    limits = value_limits(form) if with_limits else ValueLimits()
    return replace(worker_source(form, has_quantities), neighbourhood=neighbourhood, limits=limits)


def worker_source(form: Form, has_quantities: bool = True) -> RunOptionsSource:
    """Declare what a job needs that chooses its own neighbours."""
    form, outliers = form.advanced, Outliers.KEEP
    if has_quantities:
        outliers = form.choice(
            "OUTLIERS",
            tr("Samples that look like mistakes"),
            tr(
                "Every sample is compared with its neighbours. One that they contradict may be a "
                "typing error, a broken sensor or a true extreme, so check them before you leave "
                "them out."
            ),
            {Outliers.KEEP: tr("Keep them, and warn"), Outliers.LEAVE_OUT: tr("Leave them out")},
        )
    help_text = tr(
        "If left empty, QGIS's setting or the number of cores is used. It never changes the result."
    )
    threads = form.optional_integer("THREADS", tr("Number of threads"), help_text)
    scheduler = form.unrecorded_text(
        QgsProcessingParameterString("SCHEDULER", tr("Dask scheduler"), optional=True),
        tr(
            "The address of a Dask cluster to compute on. Its scheduler and its workers all need "
            "the jazida package."
        ),
    )
    count = threads or max(QgsApplication.maxThreads(), 0)
    return RunOptionsSource(Neighbourhood(), ValueLimits(), count, scheduler, outliers)


def _neighbourhood(form: Form, has_depth: bool) -> Neighbourhood:
    return Neighbourhood(
        form.optional_integer(
            "MAX_POINTS",
            tr("Maximum number of neighbours"),
            tr(
                "Each cell is estimated from this many nearest samples, or with 0 from all. If "
                "left empty, all of up to 1,000 samples are used, or 2,000 in most kriging, and 32 "
                "of more; samples along lines or in clusters get neighbours at several scales. In "
                "three dimensions it is all of up to 1,000, or 64."
            ),
        ),
        form.integer(
            "MIN_POINTS",
            tr("Minimum number of neighbours"),
            tr("A cell with fewer samples within the radius gets no data."),
            1,
        ),
        form.optional_number(
            "RADIUS",
            tr("Search radius"),
            tr(
                "Farther samples are not used. It is in the layer's units, or in metres if those "
                "are degrees."
            ),
        ),
        form.optional_number(
            "RADIUS_MINOR",
            tr("Search radius across the azimuth"),
            tr("This makes the search an ellipse, with the search radius along the azimuth."),
        ),
        form.number(
            "SEARCH_AZIMUTH",
            tr("Search azimuth"),
            tr("The direction of the ellipse and of the sectors, in degrees clockwise from north."),
            0,
        ),
        form.integer(
            "SECTORS",
            tr("Number of sectors (1, 4 or 8)"),
            tr(
                "Sectors take neighbours from all sides, which helps with clusters and survey "
                "lines. In three dimensions, 8 are octants."
            ),
            1,
        ),
        form.optional_integer(
            "MAX_PER_SECTOR",
            tr("Maximum number of neighbours in a sector"),
            tr("If left empty, the sectors share the maximum number of neighbours equally."),
        ),
        min_per_sector=form.integer(
            "MIN_PER_SECTOR",
            tr("Minimum number of neighbours in a sector"),
            tr("A cell gets no data unless enough of its sectors have this many neighbours."),
            0,
        ),
        min_sectors=form.optional_integer(
            "MIN_SECTORS",
            tr("Number of sectors that need that minimum"),
            tr("If left empty, they all do."),
        ),
        **(_in_depth(form) if has_depth else {}),
        tolerance=form.optional_number(
            "TOLERANCE",
            tr("Tolerance"),
            tr(
                "A raster may differ from the exact result by this many standard deviations of the "
                "samples, which makes it much faster. If left empty it is 0.001, or 0 once the "
                "maximum number of neighbours is set."
            ),
        ),
    )


def _in_depth(form: Form) -> dict[str, Any]:
    return {
        "vertical_radius": form.optional_number(
            "RADIUS_VERTICAL",
            tr("Search radius along the third axis"),
            tr(
                "This makes the search an ellipsoid. Without it or a radius across the azimuth, a "
                "search in three dimensions has the variogram's shape."
            ),
        ),
        "dip": form.number(
            "SEARCH_DIP",
            tr("Search dip"),
            tr("How far the ellipsoid's first axis points down, in degrees."),
            0,
        ),
        "roll": form.number(
            "SEARCH_ROLL",
            tr("Search roll"),
            tr("How far its other axes are turned around the first, in degrees."),
            0,
        ),
        "max_per_hole": form.optional_integer(
            "MAX_PER_HOLE",
            tr("Maximum number of neighbours in a hole"),
            tr("Only this many of a hole's nearest samples are used, so that several holes count."),
        ),
    }


def value_limits(form: Form) -> ValueLimits:
    """Declare the lowest and the highest possible value, as numbers and as rasters."""
    low = tr(
        "Estimates and quantiles below it are raised to it, and the probability of reaching a "
        "cutoff below it is 1. Use 0 for a grade or a thickness."
    )
    high = tr(
        "Estimates and quantiles above it are lowered to it, and the probability of reaching a "
        "cutoff above it is 0. Use 100 for a percentage."
    )
    low_raster = tr(
        "A raster that the value is never below, such as the bedrock for a water table. It bounds "
        "the estimate, the quantiles and the probabilities."
    )
    high_raster = tr(
        "A raster that the value is never above, such as the ground for a water table. It bounds "
        "the estimate, the quantiles and the probabilities."
    )
    return ValueLimits(
        form.optional_number("MIN_VALUE", tr("Lowest possible value"), low),
        form.optional_number("MAX_VALUE", tr("Highest possible value"), high),
        form.raster("MIN_RASTER", tr("Lowest possible value at each place"), low_raster),
        form.raster("MAX_RASTER", tr("Highest possible value at each place"), high_raster),
    )
