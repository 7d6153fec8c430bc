"""A method fitted to a data set: results at points and over a grid. Every map is made here."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, partial

import numpy as np

from ..core.arrays import Floats
from ..core.driver import Interpolator, Support
from ..core.engine import Tile
from ..core.estimators.base import Output, Results
from ..core.kinds import Kind
from ..core.messages import InputError, tr
from ..core.search.neighbourhood import DEFAULT_MAX_POINTS
from ..core.space.block import Block
from ..formats import naming
from .data.dataset import Dataset
from .data.doubts import warn_of_bearings
from .methods.method import Method
from .rasters import Map
from .region import Layout, share_far_from_samples
from .review import Review
from .setup import Setup


class Interpolation:
    def __init__(
        self, data: Dataset, method: Method, wanted: Collection[Output], setup: Setup
    ) -> None:
        """Only what the wanted outputs need is fitted."""
        for output in wanted:
            if output not in method.outputs:
                raise no_such_output(output.value, method.outputs)
        wanted = _computed(wanted)
        if len(data):  # before the fit, which takes seconds
            setup.neighbourhood.require_memory([len(data)], method.matrices)
        data = data.of_kind(method.reads, setup.feedback)
        if method.reads is Kind.QUANTITY:
            warn_of_bearings(data.name, data.samples, setup.feedback)
        self.data, self.method, self.setup, self.wanted = data, method, setup, list(wanted)
        self.plan = method.plan(data, wanted, setup)
        self.neighbourhood = (self.plan.neighbourhood or setup.neighbourhood).with_defaults(
            len(self.plan.samples), method.all_samples_up_to, method.usual_tolerance
        )
        if Output.VARIANCE in wanted and not method.has_error_variance:
            setup.feedback.info(
                tr(
                    "This method's variance is the interpolation variance. It says how much the "
                    "neighbours disagree, and is not the variance of the error."
                )
            )

    @cached_property
    def interpolator(self) -> Interpolator:
        plan, setup = self.plan, self.setup
        return Interpolator(
            plan.samples,
            plan.estimator,
            self.neighbourhood,
            setup.feedback,
            setup.workers,
            self._support(None),
        )

    def require_solvable(self) -> None:
        """Whatever would stop its map stops it now."""
        samples = self.plan.samples
        self.interpolator.at_points(
            samples.space.to_points(samples.points[:1]), self.wanted[:1], samples.covariates[:, :1]
        )

    def release(self) -> None:
        """Frees its matrices and trees, which are made again if they are needed."""
        vars(self).pop("interpolator", None)

    def at_points(
        self,
        points: Floats,
        outputs: Sequence[Output],
        block: Block | None = None,
        covariates: Floats | None = None,
    ) -> Results:
        """For points in the data's CRS. `covariates` take the place of the data's rasters."""
        feedback, review = self.setup.feedback, self._review(outputs)
        if share := share_far_from_samples(self.data, points):
            feedback.warn(
                tr(
                    "Some targets ({share:.0%}) are far from all the samples, so their estimates "
                    "are guesswork. Check that they are the right points, and their CRS."
                ).format(share=max(share, 0.01))
            )
        interpolator = self.interpolator.with_support(self._support(block))
        results = interpolator.at_points(points, _computed(outputs), self.used(covariates))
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

    def over_grid(self, layout: Layout, outputs: Collection[Output]) -> Map:
        """Its tiles are computed as they are read."""
        computed = set(_computed(outputs))
        if self.plan.estimator.corrects_order and computed & {Output.PROBABILITY, Output.SHARE}:
            computed.add(Output.CORRECTED)
        interpolator, review = (
            self.interpolator.with_support(self._support(layout.block)),
            self._review(outputs),
        )

        def tiles() -> Iterator[Tile]:
            for tile in interpolator.over_grid(layout.grid, computed, layout.footprint):
                _derive(tile.results, outputs)
                review.record_tile(tile.results)
                yield tile
            self._report(review)

        contents = {output: self.method.content_of(output) for output in outputs}
        bands = {
            output: naming.bands(content, self.data.name, self.plan.levels.get(output))
            for output, content in contents.items()
        }
        side = interpolator.window_side(layout.grid, computed)
        return Map(
            layout.grid,
            self.data.crs,
            side,
            tiles(),
            bands,
            contents,
            self._metadata(layout),
            self.data.classes.names,
        )

    def used(self, covariates: Floats | None) -> Floats | None:
        """Of the values of all the data's covariates, those that the plan picked."""
        picked = self.plan.covariates
        return covariates if covariates is None or picked is None else covariates[list(picked)]

    def _support(self, block: Block | None) -> Support:
        if not len(self.plan.samples.covariates):
            return Support(block)
        read = partial(self.data.covariates_at, picked=self.plan.covariates)
        return Support(block, read)

    def _metadata(self, layout: Layout) -> dict[str, str]:
        record = self.data.record() | self.method.record() | layout.record | self.setup.record()
        levels = self.plan.levels
        cutoffs = levels.get(Output.PROBABILITY) or levels.get(Output.SHARE) or ()
        classes = self.data.classes.names
        metadata = {
            "JAZIDA_ALGORITHM": f"jazida:{self.method.algorithm}",
            "JAZIDA_METHOD": self.plan.name,
            "JAZIDA_FIELD": self.data.name,
            "JAZIDA_VARIOGRAM": str(self.plan.model or ""),
            "JAZIDA_CHOICE": self.plan.choice,
            "JAZIDA_CUTOFFS": "; ".join(repr(float(each)) for each in cutoffs if not classes),
            "JAZIDA_CLASSES": json.dumps(classes) if classes else "",
            "JAZIDA_PARAMETERS": json.dumps(
                {k: v for k, v in record.items() if v is not None}, default=float
            ),
        }
        return {name: text for name, text in metadata.items() if text}

    def _review(self, outputs: Collection[Output]) -> Review:
        rules = self.neighbourhood
        if Output.INTERPOLATION_VARIANCE in outputs and self.plan.estimator.matrices:
            # Raising the weights until none is negative gives every neighbour a say, however far.
            count = rules.for_samples(len(self.plan.samples)).max_points or 0
            if count > 2 * DEFAULT_MAX_POINTS and rules.radius is None:
                self.setup.feedback.warn(
                    tr(
                        "With {count} neighbours, the interpolation variance mostly reflects "
                        "distant samples, and is too high. Set MAX_POINTS to about 12 for a local "
                        "measure."
                    ).format(count=count)
                )
        return Review(self.setup.limits, self.data.samples)

    def _report(self, review: Review) -> None:
        review.report(self.setup.feedback, "TRANSFORM" in self.method.record())


def _computed(outputs: Collection[Output]) -> list[Output]:
    sources = (Output.VARIANCE if each is Output.STANDARD_ERROR else each for each in outputs)
    return list(dict.fromkeys(sources))


def _derive(results: Results, outputs: Collection[Output]) -> None:
    if Output.STANDARD_ERROR in outputs:
        results[Output.STANDARD_ERROR] = np.sqrt(results[Output.VARIANCE])


def no_such_output(name: str, offered: Collection[Output]) -> InputError:
    return InputError(
        tr(
            'There is no output "{name}" here. Use one of {offered}; a probability needs cutoffs.'
        ).format(name=name, offered=", ".join(each.value for each in offered))
    )
