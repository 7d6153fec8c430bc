"""A method fitted to a data set: results at points and over a grid. Every map is made here."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.driver.driver import Mosaic
from ...core.driver.engine import Tile
from ...core.estimators.base import Output, Results
from ...core.samples.kinds import Kind
from ...core.search.neighbourhood import DEFAULT_MAX_POINTS
from ...core.space.block import Block
from ...core.space.grid import Grid
from ...formats import naming
from ..data.dataset import Dataset
from ..data.sample_checks import warn_of_bearings
from ..methods.method import Method, Plan
from ..methods.run_options import RunOptions
from .domain_fits import Part, joint_plan, parts_by_domain
from .output_checks import OutputChecks
from .raster_stream import RasterStream
from .region import TargetGrid, share_far_from_samples


class FittedMap:
    def __init__(
        self, data: Dataset, method: Method, wanted: Collection[Output], options: RunOptions
    ) -> None:
        """Only what the wanted outputs need is fitted."""
        for output in wanted:
            if output not in method.outputs and output is not Output.DOMAIN:
                raise no_such_output(output.value, method.outputs)
        if Output.DOMAIN in wanted and not data.domains:
            raise InputError(tr("There are no domains. Set DOMAINS, or DOMAIN_FIELD."))
        if options.neighbourhood.max_per_hole and data.samples.holes is None:
            raise InputError(
                tr("MAX_PER_HOLE needs the name of each sample's hole. Set HOLE_FIELD.")
            )
        wanted = _computed(wanted, method)
        if len(data) and not data.domains:  # before the fit, which takes seconds
            options.neighbourhood.require_memory([len(data)], method.matrices)
        data = data.of_kind(method.reads, options.feedback)
        if method.reads is Kind.QUANTITY:
            warn_of_bearings(data.name, data.samples, options.feedback)
        self.data, self.method, self.options, self.wanted = data, method, options, list(wanted)
        if data.domains:
            self.parts = parts_by_domain(data, data.domains, method, wanted, options)
            self.plan = joint_plan(data, data.domains, self.parts)
        else:
            self.parts = [Part(data, method, wanted, options)]
            self.plan = self.parts[0].plan
        if Output.VARIANCE in wanted and not method.has_error_variance:
            options.feedback.info(
                tr(
                    "This method's variance is the interpolation variance. It says how much the "
                    "neighbours disagree, and is not the variance of the error."
                )
            )

    @property
    def uses_covariates(self) -> bool:
        return any(len(part.plan.samples.covariates) for part in self.parts)

    def derived(self, plan_of: Callable[[Part], Plan]) -> FittedMap:
        """On the same samples and domains, with estimators that follow from its own."""
        other = copy(self)
        other.parts = [part.with_plan(plan_of(part)) for part in self.parts]
        first = other.parts[0].plan
        other.plan = replace(self.plan, name=first.name, estimator=first.estimator)
        return other

    def require_solvable(self) -> None:
        """Whatever would stop its map stops it now."""
        for part in self.parts:
            samples = part.plan.samples
            first = samples.space.to_points(samples.points[:1])
            part.driver.at_points(first, self.wanted[:1], samples.covariates[:, :1])

    def release(self) -> None:
        """Frees its matrices and trees, which are made again if they are needed."""
        for part in self.parts:
            vars(part).pop("interpolator", None)

    def unreviewed(
        self,
        points: Floats,
        outputs: Collection[Output],
        block: Block | None = None,
        covariates: Floats | None = None,
    ) -> Results:
        """As `at_points`, but as the estimators give them, and without a word."""
        known = [part.used(covariates) for part in self.parts]
        return self._mosaic(block).at_points(points, outputs, known)

    def at_points(
        self,
        points: Floats,
        outputs: Sequence[Output],
        block: Block | None = None,
        covariates: Floats | None = None,
    ) -> Results:
        """For points in the data's CRS. `covariates` take the place of the data's rasters."""
        feedback, review = self.options.feedback, self._review(outputs)
        if share := share_far_from_samples(self.data, points):
            feedback.warn(
                tr(
                    "Some targets ({share:.0%}) are far from all the samples, so their estimates "
                    "are guesswork. Check that they are the right points, and their CRS."
                ).format(share=max(share, 0.01))
            )
        results = self.unreviewed(points, _computed(outputs, self.method), block, covariates)
        _derive(results, outputs)
        review.record_tile(results)
        self._report(review)
        if missing := np.count_nonzero(np.isnan(results[outputs[0]][0])):
            feedback.warn(
                tr(
                    "Targets left NULL, for lack of a place, of neighbours or of raster data: "
                    "{count}."
                ).format(count=missing)
            )
        return {output: results[output] for output in outputs}

    def over_grid(self, layout: TargetGrid, outputs: Collection[Output]) -> RasterStream:
        """Its tiles are computed as they are read."""
        computed = set(_computed(outputs, self.method))
        if self.plan.estimator.corrects_order and computed & {Output.PROBABILITY, Output.SHARE}:
            computed.add(Output.CORRECTED)
        mosaic, review, grid = self._mosaic(layout.block), self._review(outputs), layout.grid

        def tiles() -> Iterator[Tile]:
            for tile in mosaic.over_grid(grid, computed, layout.footprint):
                _derive(tile.results, outputs)
                if Output.DOMAIN in outputs:
                    tile.results[Output.DOMAIN] = self._domains_of(tile, grid)
                review.record_tile(tile.results)
                yield tile
            self._report(review)

        contents = {output: self.method.content_of(output) for output in outputs}
        bands = {
            output: naming.bands(content, self.data.name, self.plan.levels.get(output))
            for output, content in contents.items()
        }
        legends = {
            Output.CLASS: self.data.classes.names,
            Output.RESOURCE_CLASS: naming.resource_classes(),
            Output.DOMAIN: self._domain_names,
        }
        side, metadata = mosaic.window_side(grid, computed), self._metadata(layout)
        return RasterStream(grid, self.data.crs, side, tiles(), bands, contents, metadata, legends)

    @property
    def _domain_names(self) -> dict[int, str]:
        return dict(enumerate(self.data.domains.names, start=1)) if self.data.domains else {}

    def _mosaic(self, block: Block | None) -> Mosaic:
        parts = [part.driver.with_support(part.support(block)) for part in self.parts]
        if not (domains := self.data.domains):
            return Mosaic(parts)
        positions = np.full(len(domains.names) + 1, -1, np.intp)  # the last is for none
        positions[[part.domain for part in self.parts]] = range(len(parts))
        return Mosaic(parts, lambda points: positions[domains.locate(points)])

    def _domains_of(self, tile: Tile, grid: Grid) -> Floats:
        known = np.isfinite(next(iter(tile.results.values()))[: grid.layers])
        numbers, mask = np.full(known.shape, np.nan), known.reshape(grid.shape_of(tile.window))
        if self.data.domains:
            numbers[known] = self.data.domains.locate(grid.centres_in(tile.window, mask)) + 1
        return numbers

    def _metadata(self, layout: TargetGrid) -> dict[str, str]:
        record = self.data.record() | self.method.record() | layout.record | self.options.record()
        levels = self.plan.levels
        cutoffs = levels.get(Output.PROBABILITY) or levels.get(Output.SHARE) or ()
        classes, domains = self.data.classes.names, self._domain_names
        models = {domains[part.domain + 1]: part.plan.text for part in self.parts if domains}
        metadata = {
            "JAZIDA_ALGORITHM": f"jazida:{self.method.algorithm}",
            "JAZIDA_METHOD": self.plan.name,
            "JAZIDA_FIELD": self.data.name,
            "JAZIDA_VARIOGRAM": self.plan.model_text,
            "JAZIDA_CHOICE": self.plan.choice,
            "JAZIDA_CUTOFFS": "; ".join(repr(float(each)) for each in cutoffs if not classes),
            "JAZIDA_CLASSES": json.dumps(classes) if classes else "",
            "JAZIDA_DOMAINS": json.dumps(domains) if domains else "",
            "JAZIDA_DOMAIN_MODELS": json.dumps(models) if any(models.values()) else "",
            "JAZIDA_PARAMETERS": json.dumps(
                {k: v for k, v in record.items() if v is not None}, default=float
            ),
        }
        return {name: text for name, text in metadata.items() if text}

    def _review(self, outputs: Collection[Output]) -> OutputChecks:
        largest = max(self.parts, key=lambda part: len(part.plan.samples))
        rules = largest.neighbourhood
        if Output.INTERPOLATION_VARIANCE in outputs and self.plan.estimator.matrices:
            # Raising the weights until none is negative gives every neighbour a say, however far.
            count = rules.for_samples(len(largest.plan.samples)).max_points or 0
            if count > 2 * DEFAULT_MAX_POINTS and rules.radius is None:
                self.options.feedback.warn(
                    tr(
                        "With {count} neighbours, the interpolation variance mostly reflects "
                        "distant samples, and is too high. Set MAX_POINTS to about 12 for a local "
                        "measure."
                    ).format(count=count)
                )
        return OutputChecks(self.options.limits, self.data.samples, ())

    def _report(self, review: OutputChecks) -> None:
        review.report(self.options.feedback, "TRANSFORM" in self.method.record())


def _computed(outputs: Collection[Output], method: Method) -> list[Output]:
    """Those that the estimators must give."""
    sources = {Output.STANDARD_ERROR: Output.VARIANCE, Output.DOMAIN: method.usual_outputs[0]}
    return list(dict.fromkeys(sources.get(each, each) for each in outputs))


def _derive(results: Results, outputs: Collection[Output]) -> None:
    if Output.STANDARD_ERROR in outputs:
        results[Output.STANDARD_ERROR] = np.sqrt(results[Output.VARIANCE])


def no_such_output(name: str, offered: Collection[Output]) -> InputError:
    return InputError(
        tr(
            'There is no output "{name}" here. Use one of {offered}; a probability needs cutoffs.'
        ).format(name=name, offered=", ".join(each.value for each in offered))
    )
