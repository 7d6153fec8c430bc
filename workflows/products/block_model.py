"""A block model: its blocks in every format, and how far they can be trusted."""

from __future__ import annotations

from copy import copy
from functools import cached_property, partial
from os import PathLike, fspath
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import readable
from ...core.base.setting_names import in_python_terms
from ...core.base.workers import Workers
from ...core.estimators.base import Output
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.block import Block
from ...core.validation.swaths import MapCheck
from ...formats import block_files, naming
from ...formats.reports.blocks import add_plans, add_sections
from ...formats.reports.page import Report, labelled
from ...formats.reports.validation import add_swaths
from ...formats.storage.location import Location
from ..data.arguments import Numbers
from ..data.by_domain import ByDomain
from ..data.dataset import Dataset
from ..data.even_composites import with_even_composites
from ..data.ore import OreRules
from ..data.raster import RasterLike
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..mapping.make_map import make_map
from ..mapping.raster_in_memory import RasterInMemory
from ..mapping.raster_stream import RasterResult, RasterStream
from ..mapping.region import Region
from ..methods.deterministic import Nearest
from ..methods.method import Method
from ..methods.registry import MethodLike, as_method
from ..methods.run_options import RunOptions
from ..validation.matched import within_blocks
from ..validation.verdict import Verdict
from .block_parts import BlockParts, block_parts, lattice_in, may_be_split, nearest_mean_of
from .views import plans_of, sections_of

USUAL_SUB_POINTS = (4, 4, 2)
_MOST_CHECKED, _MOST_FILLED, _SWATHS = 1_000_000, 20_000, 15
_TOLERATED = 0.1  # the share by which the blocks' mean may differ from that by the nearest sample
_GSLIB_SUFFIXES = (".gslib", ".dat", ".out")


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    return {
        "BLOCKS": tr("Blocks"),
        "MEAN": tr("Mean of the blocks"),
        "NEAREST_MEAN": tr("Mean by the nearest sample"),
    }


def block_model(
    data: Dataset,
    method: MethodLike = None,
    *,
    neighbourhood: Neighbourhood | None = None,
    min_value: float | None = None,
    outliers: str = "keep",
    workers: Workers | None = None,
    feedback: Feedback | None = None,
    pixel_size: float | None = None,
    extent: Any = None,
    template: RasterLike | None = None,
    mask: Any = None,
    clip: str = "convex_hull",
    buffer: float = 0.0,
    concave_edge: float | None = None,
    block: int = 1,
    block_size: Numbers = None,
    bench_height: float | None = None,
    sub_points: Numbers = None,
    topography: RasterLike | None = None,
    max_distance: float | None = None,
    top: float | None = None,
    bottom: float | None = None,
    max_value: float | None = None,
    shell_cutoff: float | None = None,
    domain_caps: ByDomain = None,
) -> BlockModel:
    """Estimate the mean grade of each block of the ground.

    Parameters
    ----------
    data
        Samples in three dimensions.
    method
        As for `fit`. By default it is ordinary `Kriging`.
    neighbourhood, min_value, max_value, outliers, workers, feedback
        As for `fit`.
    block_size
        The sides of the model's blocks, to the east, to the north and upwards, such as
        (25, 25, 10). One number makes cubes. By default they suit the spacing of the holes.
    bench_height
        The height of a block, in place of the third of those.
    sub_points
        How many points each way a block's mean is estimated from. By default (4, 4, 2), or with
        `Nearest` only its centre.
    topography
        A raster of the surface. Blocks whose centre is above it are left out. By default the
        surface follows the collars.
    max_distance
        Blocks farther than this from every sample are left out, and 0 is no limit. By default it
        is a little more than the spacing of the holes.
    top, bottom
        The elevations between which the model lies. By default, those of the samples.
    shell_cutoff
        Where no rock code marks the ore: samples that reach this grade are the domain "ore", and
        the others "waste".
    domain_caps
        The highest grade in some domains, such as {"ore": 30, "waste": 1}.
    pixel_size, extent, template, mask, clip, buffer, concave_edge, block
        As for `Fitted.write`.

    Examples
    --------
    >>> corners = [[x, y, z] for x in (0, 20) for y in (0, 20) for z in (0, 10)]
    >>> data = Dataset(corners, [1, 3] * 4)
    >>> model = block_model(data, Kriging("spherical(1, 50)"), block_size=(20, 20, 10))
    >>> {name: cells.round(6).tolist() for name, cells in model.columns().items()}["estimate"]
    [2.0]
    """
    if not data.space.has_depth:
        raise InputError(
            tr("A block model needs samples with X, Y and Z. Give the data set its `z`.")
        )
    method = as_method(method or "kriging")
    where = with_usual_sub_points(Region.from_arguments(locals()), method)
    options = RunOptions.of(neighbourhood, workers, feedback, min_value, max_value, outliers)
    data = OreRules(shell_cutoff, domain_caps).applied_to(data, options.feedback)
    outputs = [*method.usual_outputs, *[Output.DOMAIN] * bool(data.domains)]
    mapped = make_map(data, method, options, where, outputs)
    return BlockModel(mapped.fitted_map, mapped.required_map, where)


def with_usual_sub_points(region: Region, method: Method) -> Region:
    """Return the region with a block model's usual sub-points, unless the user has set some.

    The nearest sample gets none, since as a check it gives each block the grade at its centre.
    """
    return region if isinstance(method, Nearest) else region.with_sub_points(USUAL_SUB_POINTS)


class BlockModel(RasterResult):
    """A BlockModel holds the estimates of the blocks, as `block_model` returns them.

    They are computed once, when they are first needed.
    """

    def __init__(self, fitted_map: FittedMap, found: RasterStream, region: Region) -> None:
        self._fitted_map, self._region, self._kept = fitted_map, region, RasterInMemory(found)
        self._data, self._grid = fitted_map.data, found.grid
        self._is_split = may_be_split(fitted_map) and Output.ESTIMATE in found.bands

    @property
    def model(self) -> Any:
        """The variogram model, unless each domain has its own."""
        return self._fitted_map.model

    @property
    def estimates(self) -> Floats:
        """The estimates as (benches, rows, columns), from the top and the north; NaN where none."""
        return self._arrays[Output.ESTIMATE][0]

    @property
    def verdict(self) -> str:
        """How far the model can be trusted, in plain words, at points within its blocks."""
        return in_python_terms(" ".join(self._sentences))

    @cached_property
    def _sentences(self) -> list[str]:
        numbers = self.numbers()
        text = tr("The blocks have a mean of {0}, against {1} if each took its nearest sample.")
        means = text.format(readable(numbers["MEAN"]), readable(numbers["NEAREST_MEAN"]))
        if self._is_far_from(numbers["NEAREST_MEAN"]) and self._is_far_from(self._mean_within()):
            self._feedback.warn(self._on_bias(numbers["MEAN"] > numbers["NEAREST_MEAN"]))
        return [*self._verdict.sentences, means]

    def _is_far_from(self, nearest: float) -> bool:
        gap = abs(np.nanmean(self.estimates) - nearest)
        return bool(gap > _TOLERATED * max(abs(nearest), self._data.values.std() / 2))

    def _mean_within(self) -> float:
        """Return the mean by the nearest sample all through the blocks.

        Their centres alone may all miss a thin bed, or all meet it.
        """
        if self._is_split:
            return self._nearest_mean
        centres = self._some_blocks[0]
        centres = centres[:: len(centres) // _MOST_FILLED + 1]
        sides = self._grid.sides
        offsets = (lattice_in(np.arange(len(centres)))[..., : len(sides)] - 0.5) * sides
        points, check = (centres[:, None] + offsets).reshape(-1, len(sides)), self._empty_check()
        check.add(points, np.zeros(len(points)))
        return check.nearest_mean

    def _on_bias(self, is_higher: bool) -> str:
        """Return the warning that the blocks' mean is off, with the remedies that are left."""
        cause = (
            tr(
                "The mean of the blocks is well above that by the nearest sample, so high grades "
                "may be spread into poorer ground."
            )
            if is_higher
            else tr(
                "The mean of the blocks is well below that by the nearest sample, so rich ground "
                "may be diluted by poorer samples."
            )
        )
        remedy = (
            tr("See in the swaths where they differ, and lower MAX_POINTS or MAX_DISTANCE.")
            if self._data.domains
            else tr(
                "Part the ore from the waste with domains or SHELL_CUTOFF, or lower MAX_DISTANCE."
            )
        )
        return f"{cause} {remedy}"

    @cached_property
    def _nearest_mean(self) -> float:
        if self._is_split:
            return nearest_mean_of(self._parts, self._fitted_map, self._grid)
        return self._check.nearest_mean

    def _stream(self) -> RasterStream:
        if self._is_split:
            _ = self._arrays  # the blocks are mixed before any is handed out
        return self._kept.map()

    def numbers(self) -> dict[str, float]:
        """Return the count of blocks and their means, by the names that Processing gives them."""
        known = self.estimates[np.isfinite(self.estimates)]
        return dict(zip(number_labels(), (len(known), known.mean(), self._nearest_mean)))

    def columns(self) -> dict[str, Any]:
        """Return a row for each estimated block, with x, y and z of its centre and its results."""
        known = np.isfinite(self.estimates)
        columns: dict[str, Any] = dict(zip("xyz", self._grid.centres_in(self._grid.whole, known).T))
        columns |= {name: cells[known] for name, cells in self._cubes().items()}
        if self._data.domains and Output.DOMAIN.value in columns:
            numbers = columns[Output.DOMAIN.value].astype(np.intp)
            columns[Output.DOMAIN.value] = np.array(self._data.domains.names, object)[numbers - 1]
        return columns

    def to_frame(self) -> Any:
        """Return `columns` as a pandas frame."""
        return exports.to_frame(self.columns())

    def to_xarray(self) -> Any:
        """Return all its outputs as an `xarray.Dataset` over z, y and x."""
        return exports.to_xarray(self._stream(), self._fitted_map.levels)

    def write(self, path: str | PathLike[str], output: str = "estimate") -> str:
        """Write it to a file, and return the source that opens that.

        Parameters
        ----------
        path
            A .vtk, .gslib, .dat, .out or .csv file gets all the outputs. Any other is a raster with
            a band for each bench.
        output
            What a raster holds.
        """
        writers = {".vtk": write_vtk, **dict.fromkeys(_GSLIB_SUFFIXES, write_gslib)}
        suffix = Path(path).suffix.lower()
        with exports.staging_beside(self._data, self._region) as staging:
            if suffix not in (*writers, ".csv"):
                return exports.write_one(self._stream(), output, path, staging, self._feedback)
            staging.claim(Location(Path(path)), "path")
            if suffix == ".csv":
                exports.write_csv(self.columns(), Path(path), staging, self._feedback)
            else:
                staging.write_bytes(Path(path), partial(writers[suffix], self))
            return fspath(path)

    def report(self) -> Report:
        """Make a page with plans, sections, swaths and scores, whose `html()` is a file's text."""
        report = Report(tr("Block model of {name}").format(name=self._data.name))
        report.verdict(self._sentences)
        report.facts(labelled(number_labels(), self.numbers()))
        add_views(report, self)
        add_validation(report, self)
        return report

    def __repr__(self) -> str:
        size = " × ".join(map(str, self._grid.shape_of(self._grid.whole)[::-1]))
        return f"<BlockModel of {self._data.name}: {size} blocks>"

    @property
    def _feedback(self) -> Feedback:
        return self._fitted_map.options.feedback

    @cached_property
    def _arrays(self) -> dict[Output, Floats]:
        """Each output's cells, where a block in several domains has the mean of its parts."""
        arrays = self._kept.arrays()
        if self._is_split:
            estimates = arrays[Output.ESTIMATE][0]
            estimates[:] = self._parts.mixed(estimates.size).reshape(estimates.shape)
        return arrays

    @cached_property
    def _parts(self) -> BlockParts:
        region, grid = self._region, self._grid
        divisions = region.ground.divisions or region.block
        block = Block(grid.sides, divisions) if grid.benches and region.most_divisions > 1 else None
        return block_parts(self._fitted_map, grid, block, self._kept.arrays()[Output.ESTIMATE][0])

    @cached_property
    def _verdict(self) -> Verdict:
        points = within_blocks(self._some_blocks[0], self._grid.sides)
        return Verdict(self._fitted_map, points, of_blocks=self._region.most_divisions > 1)

    @cached_property
    def _check(self) -> MapCheck:
        check = self._empty_check()
        check.add(*self._some_blocks)
        return check

    def _empty_check(self) -> MapCheck:
        samples, shape = self._data.samples, None
        if self._is_split:  # a short composite would be the nearest for too much of the ground
            whole = copy(self._data)
            whole.domains = None
            samples = with_even_composites(whole, Quiet(self._feedback)).samples
        if samples.space.has_depth:
            shape = self._fitted_map.largest_fit.driver.neighbourhood.ellipsoid
        return MapCheck(samples, self._grid, _SWATHS, shape)

    @cached_property
    def _some_blocks(self) -> tuple[Floats, Floats]:
        """The centres and the estimates of all the blocks, or of a seeded pick of them."""
        cells = np.flatnonzero(np.isfinite(self.estimates))
        if len(cells) > _MOST_CHECKED:
            cells = np.random.default_rng(0).choice(cells, _MOST_CHECKED, replace=False)
        centres = self._grid.centres(*np.unravel_index(cells, self.estimates.shape))
        return centres, self.estimates.ravel()[cells]

    def _cubes(self) -> dict[str, Floats]:
        return naming.columns(self._arrays)


def verdict_sentences(model: BlockModel) -> list[str]:
    """Return the parts of a block model's verdict, from the most important."""
    return model._sentences


def verdict_of(model: BlockModel) -> Verdict:
    """Return the verdict on a block model's estimates, with its numbers."""
    return model._verdict


def parts_of(model: BlockModel) -> BlockParts:
    """Return the parts of a model's blocks, each of which lies in one domain."""
    return model._parts


def write_gslib(model: BlockModel, file: BinaryIO) -> None:
    """Write all of a block model's outputs to an open file, in GSLIB's format."""
    block_files.write_gslib(file, model._data.name, model._grid, model._cubes())


def write_vtk(model: BlockModel, file: BinaryIO) -> None:
    """Write all of a block model's outputs to an open file, in VTK's format."""
    block_files.write_vtk(file, model._data.name, model._grid, model._cubes())


def add_validation(report: Report, model: BlockModel) -> None:
    """Add a block model's scores on held-out samples to a report."""
    report.include(model._verdict.report(), tr("Validation"))


def add_views(report: Report, model: BlockModel) -> None:
    """Add a block model's plans, sections and swaths to a report."""
    data, grid = model._data, model._grid
    add_plans(report, data.name, plans_of(model.estimates, grid, data))
    if grid.benches:
        add_sections(report, data.name, sections_of(model.estimates, grid, data))
    add_swaths(report, data.name, model._check.swaths())
