"""Where a map is when it has no samples: the CRS and box of its template, extent or mask."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.messages import InputError, tr
from ...core.samples import Samples
from ...formats.raster.reader import RasterReader
from ..run import Run
from .crs import plane_for
from .domain import bounds_of, read_extent
from .features import PointTable
from .samples import Reading, SampleLayer


def frame_without_samples(run: Run) -> SampleLayer:
    """A layer without samples, whose points are the corners of the box."""
    if run.is_set("TEMPLATE"):
        (template,) = run.rasters("TEMPLATE")
        crs, bounds = template.crs, RasterReader(template.source).grid.bounds
    elif run.is_set("EXTENT"):
        crs = run.algorithm.parameterAsExtentCrs(run.parameters, "EXTENT", run.context)
        bounds = read_extent(run, crs)
    elif run.is_set("MASK"):
        crs, bounds = run.source("MASK").sourceCrs(), bounds_of(run.source("MASK").sourceExtent())
    else:
        raise InputError(tr("Give samples as INPUT, or a VARIOGRAM with an EXTENT."))
    corners = np.array([(x, y) for x in bounds[::2] for y in bounds[1::2]])
    context, nothing = run.context.transformContext(), np.full(4, np.nan)
    plane = plane_for(corners, crs, context, run.feedback)
    table = PointTable(np.c_[corners, nothing], np.arange(4), {})
    samples = replace(Samples.none(), rows=np.arange(4))
    return SampleLayer(samples, "z", table, nothing, crs, plane, Reading(), context)
