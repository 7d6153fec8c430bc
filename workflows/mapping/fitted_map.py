"""A method fitted to a data set, with one fit for each domain. Every map is made here."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.driver.driver import Driver, Support, tiles_over, window_side
from ...core.driver.engine import Tile
from ...core.estimators.base import Output, Results
from ...core.estimators.widening import WIDENED
from ...core.samples.guessed_domains import DomainGuess
from ...core.samples.kinds import Kind
from ...core.samples.samples import Samples
from ...core.samples.trials import Hiding
from ...core.space.block import Block
from ...core.space.grid import Grid
from ...core.variogram.coregionalisation.model import Coregionalisation
from ...core.variogram.model import Model
from ...formats import naming
from ..data.dataset import Dataset
from ..data.domain_samples import for_each_domain
from ..methods.domain_fit import DomainFit
from ..methods.method import Method
from ..methods.registry import estimates_quantities
from ..methods.run_options import RunOptions
from .bends import Bends
from .corrections import Correction, correct, correct_tile
from .fit_checks import (
    require_possible,
    warn_of_settings,
    warn_of_unused_covariates,
    without_unused_classes,
    without_unused_facts,
)
from .guessed_domains import Widening
from .output_checks import (
    OutputChecks,
    check_limits_at_samples,
    warn_of_distant_neighbours,
    warn_of_targets,
)
from .poor_parts import PoorParts
from .raster_stream import RasterStream, metadata_of
from .region import TargetGrid
from .suspects import Screening
from .unseen_classes import UnseenClasses
from .unused_search import warn_if_exact


class FittedMap:
    """A FittedMap is a method fitted to a data set, which estimates at points and over grids.

    Attributes
    ----------
    data, method, options
        What it was fitted to, and with.
    wanted
        The outputs that it was fitted for.
    shows_estimate
        Whether the user gets its estimate, and not only such outputs as a probability.
    levels
        The cutoffs, quantile levels or names that the bands stand for, in every domain alike.
    fits
        The fit of each domain that could be estimated, by its position among the data set's.
        Without domains there is one, at 0.
    screening
        The samples that may be mistakes. If they were left out, `data` is without them.
    recorded_name
        What the metadata of its rasters call the method.
    """

    def __init__(
        self, data: Dataset, method: Method, wanted: Collection[Output], options: RunOptions
    ) -> None:
        require_possible(data, method, wanted, options)
        self.shows_estimate = Output.ESTIMATE in wanted
        feedback, wanted = options.feedback, _computed(wanted, method)
        data = data.of_kind(method.reads, feedback)
        warn_of_settings(data, method, wanted, options)
        if method.reads is Kind.QUANTITY:
            check_limits_at_samples(data, options.limits, feedback)
        data = without_unused_classes(data, method, feedback)
        self.screening = Screening.of(without_unused_facts(data, method, feedback), options)
        data = self.screening.used
        self.data, self.method, self.options, self.wanted = data, method, options, wanted
        settled = method.with_levels(data, wanted, feedback)
        self.levels, self.recorded_name = settled.levels(data, wanted), method.recorded_name

        def fit(samples: Dataset, named: Feedback) -> DomainFit:
            return settled.fit(samples, wanted, replace(options, feedback=named))

        self.fits = for_each_domain(data, fit, feedback)
        self._widening = Widening(data, self.guess, self.levels) if self.guess else None
        self._corrections: list[Correction] = [self._widening] if self._widening else []
        if data.domains and data.domains.too_poor:
            self._corrections.append(PoorParts(data, data.domains, method))
        if data.breaklines:  # they come last, since they measure the map as the others leave it
            estimate = Output.ESTIMATE
            self._corrections.append(
                Bends(data, lambda at: self.unchecked_at(at, [estimate])[estimate][0], feedback)
            )
        if not self.uses_covariates:
            warn_of_unused_covariates(data, method, feedback)
        if Output.VARIANCE in wanted and not method.has_error_variance:
            feedback.info(
                tr(
                    "This method's variance is the interpolation variance. It says how much the "
                    "neighbours disagree, and is not the variance of the error."
                )
            )

    # What was fitted

    @property
    def advice(self) -> str:
        """Sentences on the settings that would give a better estimate, if the user gets one."""
        return self.method.advice(self.samples) if self.shows_estimate else ""

    @cached_property
    def samples(self) -> Samples:
        """The samples that are used in their own domain."""
        fits, every = self.fits, self.data.samples
        if not self.data.domains or not len(self.largest_fit.samples):
            return self.largest_fit.samples
        owners = self.data.domains.owners(every, self.data.points)
        used = [(owners == n) & np.isin(every.rows, fit.samples.rows) for n, fit in fits.items()]
        return every.subset(np.flatnonzero(np.any(used, axis=0)))

    @cached_property
    def owners(self) -> Ints:
        """The position of the domain that each of `samples` lies in."""
        if not self.data.domains:
            return np.zeros(len(self.samples), np.intp)
        owners = self.data.domains.owners(self.data.samples, self.data.points)
        return owners[np.isin(self.data.samples.rows, self.samples.rows)]

    @property
    def largest_fit(self) -> DomainFit:
        """The fit of the domain with the most samples."""
        return max(self.fits.values(), key=lambda fit: len(fit.samples))

    @property
    def model(self) -> Model | Coregionalisation | None:
        """The variogram model, unless each domain has its own."""
        return self._shared("model")

    @property
    def model_text(self) -> str:
        """The text of the variogram, or of each cutoff's, unless each domain has its own."""
        return self._shared("model_text") or ""

    @property
    def choice(self) -> str:
        """What the automatic map chose, unless each domain chose its own."""
        return self._shared("choice") or ""

    @property
    def text(self) -> str:
        """The text that repeats the fit, unless each domain has its own."""
        return self.choice or self.model_text

    @property
    def domain_texts(self) -> dict[str, str]:
        """The text that repeats each domain's fit, by its name. It is empty without domains."""
        if not (domains := self.data.domains):
            return {}
        return {domains.names[domain]: fit.text for domain, fit in self.fits.items()}

    @property
    def reasons(self) -> Sequence[str]:
        """Sentences for a report: why the fit chose what it did, or each domain's model."""
        if not self.data.domains:
            return self.largest_fit.reasons
        return [f'"{name}": {text}' for name, text in self.domain_texts.items() if text]

    @property
    def cutoffs(self) -> tuple[float, ...]:
        """The cutoffs of its probabilities or of its reserves, if it has any."""
        cutoffs = self.levels.get(Output.PROBABILITY) or self.levels.get(Output.SHARE) or ()
        return () if self.method.reads is Kind.CLASS else cutoffs

    @property
    def uses_covariates(self) -> bool:
        """Whether the targets need covariates too."""
        return any(len(fit.samples.covariates) for fit in self.fits.values())

    def with_fits(self, fits: dict[int, DomainFit], recorded_name: str) -> FittedMap:
        """Return a copy in which these fits, by their domains' positions, replace its own.

        Classification uses it to map resource classes over the samples and domains of a kriging.
        `recorded_name` is what the copy's rasters call their method.
        """
        other = copy(self)
        other.fits, other.recorded_name = fits, recorded_name
        # The bends were measured on the fits that are replaced.
        other._corrections = [each for each in self._corrections if not isinstance(each, Bends)]
        return other

    def announce_search(self) -> None:
        """Tell the user, the first time, which neighbours each domain is estimated from."""
        for fit in self.fits.values():
            fit.driver.announce_search()

    def require_solvable(self) -> None:
        """Raise now any error that solving its equations would raise later."""
        for fit in self.fits.values():
            samples = fit.samples
            first = samples.space.to_points(samples.points[:1])
            fit.driver.at_points(first, self.wanted[:1], samples.covariates[:, :1])

    def release(self) -> None:
        """Free its largest matrices, which are made again if they are needed."""
        for fit in self.fits.values():
            fit.driver.release()

    # Estimating

    def at_points(
        self,
        points: Floats,
        outputs: Sequence[Output],
        block: Block | None = None,
        covariates: Floats | None = None,
    ) -> Results:
        """Estimate at points in the data's CRS, and return each output as (bands, points).

        `covariates` (covariates, points) take the place of the data set's rasters.
        """
        checks, unseen = self._checks(outputs), UnseenClasses(self.data.covariates)
        results = self.unchecked_at(
            points, _computed(outputs, self.method), block, covariates, unseen
        )
        unseen.report(self.options.feedback)
        _add_standard_error(results, outputs)
        results = {output: results[output] for output in outputs}
        checks.record_points(results, points)
        self._turn_round(results)
        checks.report(self.options.feedback)
        warn_of_targets(self.data, points, results[outputs[0]][0], self.options.feedback)
        return results

    def unchecked_at(
        self,
        points: Floats,
        outputs: Collection[Output],
        block: Block | None = None,
        covariates: Floats | None = None,
        unseen: UnseenClasses | None = None,
    ) -> Results:
        """Estimate as `at_points` does, but without applying the limits or warning of anything."""
        drivers, positions = self._drivers(block, unseen), self.locate(points)
        outputs = self.with_moments(outputs)
        results = {out: np.full((drivers[0].bands(out), len(points)), np.nan) for out in outputs}
        for position, (driver, fit) in enumerate(zip(drivers, self.fits.values())):
            if (own := positions == position).any():
                picked = slice(None) if fit.covariates is None else list(fit.covariates)
                known = None if covariates is None else covariates[picked][:, own]
                if unseen and known is not None:
                    unseen.count(fit, known)
                for output, found in driver.at_points(points[own], outputs, known).items():
                    results[output][:, own] = found
        correct(self._corrections, results, points, block)
        return results

    def with_moments(self, outputs: Collection[Output]) -> set[Output]:
        """Return the outputs, with the estimate and the variance if `widen` will need them."""
        is_widened = self.guess and not WIDENED.isdisjoint(outputs)
        return {*outputs, *([Output.ESTIMATE, Output.VARIANCE] if is_widened else [])}

    def widen(self, results: Results, points: Floats, hiding: Hiding | None = None) -> None:
        """Allow, in place, for the chance that a guessed domain is wrong at each of the points."""
        if self._widening:
            self._widening.widen(results, points, hiding)

    def over_grid(
        self, target: TargetGrid, outputs: Collection[Output], side: int | None = None
    ) -> RasterStream:
        """Return the map over a grid, whose tiles are computed as they are read.

        A `side` makes the tiles smaller, so that those of several maps can match.
        """
        unseen, grid = UnseenClasses(self.data.covariates), target.grid
        drivers, checks = self._drivers(target.block, unseen), self._checks(outputs)
        computed = self.with_moments(_computed(outputs, self.method))
        warn_if_exact(drivers, grid, computed, self.options)
        is_corrected = any(driver.estimator.corrects_order for driver in drivers)
        if is_corrected and computed & {Output.PROBABILITY, Output.SHARE}:
            computed.add(Output.CORRECTED)
        locate = self.locate if self.data.domains or self.data.placement else None

        def tiles() -> Iterator[Tile]:
            for tile in tiles_over(drivers, grid, computed, target.footprint, locate, side):
                correct_tile(self._corrections, tile, target)
                _add_standard_error(tile.results, outputs)
                if Output.DOMAIN in outputs:
                    tile.results[Output.DOMAIN] = self._domain_numbers(tile, grid)
                checks.record_tile(tile, grid)
                self._turn_round(tile.results)
                yield tile
            checks.report(self.options.feedback)
            unseen.report(self.options.feedback)

        data, contents = self.data, {output: self.method.content_of(output) for output in outputs}
        bands = {
            output: naming.bands(
                content, data.name, self.levels.get(output), below=self.method.gives_below
            )
            for output, content in contents.items()
        }
        legends = {
            Output.CLASS: data.classes.names,
            Output.RESOURCE_CLASS: naming.resource_classes(),
            Output.DOMAIN: dict(enumerate(data.domains.names, start=1)) if data.domains else {},
        }
        side = side or window_side(drivers, grid, computed)
        metadata = self._metadata(target, legends)
        return RasterStream(grid, data.crs, side, tiles(), bands, contents, metadata, legends)

    @property
    def guess(self) -> DomainGuess | None:
        """How the domains are guessed, if they are, and if the method's uncertainty can show it."""
        method, domains = self.method, self.data.domains
        is_forecast = Output.STANDARD_ERROR in method.outputs and estimates_quantities(method)
        return domains.guess if domains and is_forecast and len(domains.names) > 1 else None

    def _turn_round(self, results: Results) -> None:
        """Replace the chances of reaching the cutoffs by those of being under them, if asked to."""
        if self.method.gives_below and Output.PROBABILITY in results:
            results[Output.PROBABILITY] = 1 - results[Output.PROBABILITY]

    def _shared(self, name: str) -> Any:
        """Return an attribute of the domains' fits, or None if they were not all fitted alike."""
        is_shared = len({fit.text for fit in self.fits.values()}) == 1
        return getattr(self.largest_fit, name) if is_shared else None

    def _drivers(self, block: Block | None, unseen: UnseenClasses | None = None) -> list[Driver]:
        """Return the driver of each fit, set to estimate these blocks with its own covariates."""
        self.announce_search()
        drivers = []
        for fit in self.fits.values():
            read = partial(self._covariates_at, fit, unseen)
            support = Support(block, read if len(fit.samples.covariates) else None)
            support = replace(support, by_points=not self.method.estimates_blocks)
            drivers.append(fit.driver.with_support(support))
        return drivers

    def _covariates_at(
        self, fit: DomainFit, unseen: UnseenClasses | None, places: Floats
    ) -> Floats:
        found = self.data.covariates_at(places, fit.covariates)
        if unseen:
            unseen.count(fit, found)
        return found

    def locate(self, points: Floats) -> Ints:
        """Return the position among `fits` of the one that estimates each point, or −1."""
        placement, found = self.data.placement, np.zeros(len(points), np.intp)
        if placement:
            found[~placement.reaches(points)] = -1
        if domains := self.data.domains:
            positions = np.full(len(domains.names) + 1, -1, np.intp)  # the last is for no domain
            positions[list(self.fits)] = range(len(self.fits))
            found[found == 0] = positions[domains.locate(points[found == 0])]
        return found

    def _domain_numbers(self, tile: Tile, grid: Grid) -> Floats:
        """Return the number, from 1, of the domain of each cell that has a result."""
        known = np.isfinite(next(iter(tile.results.values()))[: grid.layers])
        numbers, mask = np.full(known.shape, np.nan), known.reshape(grid.shape_of(tile.window))
        if self.data.domains:
            numbers[known] = self.data.domains.locate(grid.centres_in(tile.window, mask)) + 1
        return numbers

    def _metadata(self, target: TargetGrid, legends: dict[Output, Any]) -> dict[str, str]:
        models = self.domain_texts
        record = self.data.record() | self.method.record() | target.record | self.options.record()
        record["BELOW"] = self.method.gives_below or None
        return metadata_of(
            ALGORITHM=f"jazida:{self.method.algorithm}",
            METHOD=self.recorded_name,
            FIELD=self.data.name,
            VARIOGRAM=self.model_text,
            CHOICE=self.choice,
            CUTOFFS="; ".join(repr(float(each)) for each in self.cutoffs),
            BELOW=self.method.gives_below,
            CLASSES=legends[Output.CLASS],
            DOMAINS=legends[Output.DOMAIN],
            DOMAIN_MODELS=models if any(models.values()) else {},
            PARAMETERS={key: value for key, value in record.items() if value is not None},
        )

    def _checks(self, outputs: Collection[Output]) -> OutputChecks:
        if Output.INTERPOLATION_VARIANCE in outputs:
            warn_of_distant_neighbours(self.largest_fit.driver, self.options.feedback)
        offers_logarithms = "TRANSFORM" in self.method.takes
        return OutputChecks(self.options.limits, self.data, self.cutoffs, offers_logarithms)


def _computed(outputs: Collection[Output], method: Method) -> list[Output]:
    """Return the outputs that the estimators must give, for these to be derived from them."""
    sources = {Output.STANDARD_ERROR: Output.VARIANCE, Output.DOMAIN: method.usual_outputs[0]}
    return list(dict.fromkeys(sources.get(each, each) for each in outputs))


def _add_standard_error(results: Results, outputs: Collection[Output]) -> None:
    if Output.STANDARD_ERROR in outputs:
        results[Output.STANDARD_ERROR] = np.sqrt(results[Output.VARIANCE])
