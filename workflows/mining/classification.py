"""Marking each cell or block as measured, indicated or inferred."""

from __future__ import annotations

import math
from dataclasses import replace
from os import PathLike
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet, tr
from ...core.base.numbers import significant
from ...core.base.unused import warn_of_unused
from ...core.base.workers import Workers
from ...core.driver.driver import Driver
from ...core.estimators.base import Output
from ...core.mining import classification as rules
from ...core.search.neighbourhood import Neighbourhood
from ...core.space.ellipse import Ellipsoid
from ...formats import naming
from ...formats.mining_reports.reserves import whose_judgement
from ...formats.reports.blocks import add_classes
from ...formats.reports.page import Report
from ...formats.reports.validation import add_choice
from ..data.arguments import (
    Numbers,
)
from ..data.dataset import Dataset
from ..data.ore import OreRules
from ..data.raster import RasterLike
from ..mapping import exports
from ..mapping.fitted_map import FittedMap
from ..mapping.raster_in_memory import RasterInMemory
from ..mapping.raster_stream import RasterResult, RasterStream
from ..mapping.region import Region, TargetGrid
from ..methods.domain_fit import DomainFit
from ..methods.kriging import Kriging
from ..methods.models import ModelLike
from ..methods.registry import MethodLike
from ..methods.run_options import RunOptions
from ..products.block_model import USUAL_SUB_POINTS
from ..products.views import plans_of
from ..validation.matched import within_blocks
from ..validation.verdict import Verdict
from .class_rules import USUAL_RULE, ClassRules, Rule, rule_and_model
from .class_support import FARTHEST, ClassSupport, in_units_of
from .classifier import Classifier

_AMONG_IN_GAPS = 4.0  # a block this near to two holes lies among them: 1.6 spacings, on a grid
_MOST_JUDGED = 100_000


def classify(
    data: Dataset,
    method: MethodLike = USUAL_RULE,
    model: ModelLike = None,
    *,
    rule: str | None = None,
    limits: Numbers = (),
    min_holes: Numbers = (),
    speck_size: int | None = None,
    neighbourhood: Neighbourhood | None = None,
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
    shell_cutoff: float | None = None,
) -> Classification:
    """Mark cells or blocks as measured (1), indicated (2), inferred (3) or unclassified (4).

    The classes only support a competent person's judgement.

    Parameters
    ----------
    data
        The samples.
    method
        The estimates that the classes rest on, as for `fit`. They must be ordinary `Kriging`. The
        name of a `rule` is taken here too.
    rule
        By default "distance" to the holes; or kriging "variance", kriging "efficiency", or the
        "interval" to each side of the estimate, at 90 % and as a share of it.
    model
        The variogram. By default it is fitted.
    limits
        A limit for each of the three classes. By default they follow from the variogram,
        and classes that the drilling can't support are withheld.
    min_holes
        The holes, or on a map the samples, that each class needs within its distance: (3, 2, 1),
        or (3, 3, 2) for drill holes with the default distances.
    speck_size
        Patches of fewer cells take the class around them, and 0 keeps all. By default it is about
        half the area of one hole.
    neighbourhood, outliers, workers, feedback
        As for `fit`.
    pixel_size, extent, template, mask, clip, buffer, concave_edge, block
        As for `Fitted.write`.
    block_size, bench_height, sub_points, topography, max_distance, top, bottom, shell_cutoff
        As for `block_model`.
    """
    region = Region.from_arguments(locals())
    by, model = rule_and_model(method, rule, model)
    settings = ClassRules(by, limits, min_holes, speck_size)
    options = RunOptions.of(neighbourhood, workers, feedback, outliers=outliers)
    ore = OreRules(shell_cutoff)
    return classified(ore.applied_to(data, options.feedback), model, settings, region, options)


def classified(
    data: Dataset, model: ModelLike, settings: ClassRules, region: Region, options: RunOptions
) -> Classification:
    """Krige the cells or blocks of a region, and classify them."""
    if settings.rule is Rule.DISTANCE:
        reason = tr(
            "Classes by distance need no kriging, and are measured from the centre of each cell. "
            "To use it, choose another rule."
        )
        unused = [*options.given, *region.given_among(["BLOCK", "SUB_POINTS"])]
        warn_of_unused(unused, reason, options.feedback)
        options = replace(options, neighbourhood=Neighbourhood())
    if data.reading.cap is not None and model and settings.rule is not Rule.INTERVAL:
        reason = tr("With a given VARIOGRAM, these classes don't depend on the values.")
        warn_of_unused(["CAP"], reason, options.feedback)
    region = region.with_sub_points(USUAL_SUB_POINTS) if data.space.has_depth else region
    target, wanted = region.layout(data, options.feedback), [Output.ESTIMATE, Output.VARIANCE]
    return Classification(
        FittedMap(data, Kriging(model), wanted, options), settings, target, region
    )


class Classification(RasterResult):
    """A Classification holds the resource class of each cell or block, as `classify` returns it.

    Attributes
    ----------
    model
        The variogram, unless each domain has its own.
    reasons
        The rules that were used, as sentences.
    """

    def __init__(
        self,
        kriging: FittedMap,
        settings: ClassRules,
        layout: TargetGrid,
        region: Region,
        verdict: Verdict | None = None,
    ) -> None:
        self._kriging = kriging
        self._settings = settings
        self._layout = layout
        self._region = region
        self._data = kriging.data
        self._feedback = kriging.options.feedback
        self.model = kriging.model
        self.reasons: list[str] = []
        self.caveats: list[str] = []  # those of the reasons that withhold a class
        cells = layout._replace(block=None) if settings.rule is Rule.DISTANCE else layout
        self._classifier = Classifier(kriging, settings, layout.block)
        fits = {domain: self._classifying(domain, fit) for domain, fit in kriging.fits.items()}
        self._kept = RasterInMemory(
            kriging.with_fits(fits, "classification").over_grid(cells, [Output.RESOURCE_CLASS])
        )
        support = ClassSupport.of(self._data, verdict or self._judged())
        self._keep_to(support)
        if settings.rule is Rule.DISTANCE and not settings.limits:
            self._infer_among_holes()
        self._smooth()
        self._warn_if_unclassified()
        for sentence in (*self.reasons, whose_judgement()):
            self._feedback.info(sentence)

    @property
    def classes(self) -> Floats:
        """The codes, as (rows, columns) or (benches, rows, columns), with NaN outside the clip."""
        return self._kept.arrays()[Output.RESOURCE_CLASS][0]

    def numbers(self) -> dict[str, float]:
        """Return the share of the cells in each class, by the names that Processing gives them."""
        counts = [np.count_nonzero(self.classes == code) for code in naming.resource_classes()]
        return {name: count / sum(counts) for name, count in zip(number_labels(), counts)}

    def _stream(self) -> RasterStream:
        found = self._kept.map()
        return replace(found, metadata={**found.metadata, "JAZIDA_RULES": " ".join(self.reasons)})

    def write(self, path: str | PathLike[str]) -> str:
        """Write it to `path` as a raster, and return the source that opens that."""
        with exports.staging_beside(self._data, self._region) as staging:
            return exports.write_one(
                self._stream(), Output.RESOURCE_CLASS.value, path, staging, self._feedback
            )

    def to_xarray(self) -> Any:
        """Return the codes as an `xarray.Dataset`, with its CRS."""
        return exports.to_xarray(self._stream(), {})

    def report(self) -> Report:
        """Make a page with the rules and a plan, whose `html()` is the text of a file."""
        report = Report(tr("Resource classes of {name}").format(name=self._data.name))
        text = tr("Of all the ground, {:.0%} is measured, {:.0%} indicated and {:.0%} inferred.")
        report.verdict([text.format(*self.numbers().values()), whose_judgement()])
        add_rules(report, self)
        add_choice(report, self._kriging.reasons, self._kriging.text)
        return report

    def _classifying(self, domain: int, fit: DomainFit) -> DomainFit:
        """Turn a domain's kriging into a fit that classifies, and note the rule that it follows."""
        (classifying, reason), domains = self._classifier.of(fit), self._data.domains
        self.reasons.append(f'"{domains.names[domain]}": {reason}' if domains else reason)
        if self._classifier.lacks_continuity(fit):
            self.caveats.append(self.reasons[-1])
        return classifying

    def _judged(self) -> Verdict:
        """Return the verdict on the kriging, over the cells that have a class."""
        grid, cells = self._layout.grid, np.flatnonzero(np.isfinite(self.classes))
        cells = cells[:: len(cells) // _MOST_JUDGED + 1]
        centres = grid.centres(*np.unravel_index(cells, self.classes.shape))
        return Verdict(self._kriging, within_blocks(centres, grid.sides), bool(self._layout.block))

    def _keep_to(self, support: ClassSupport) -> None:
        """Lower the classes that the evidence can't support, or warn if the user set the limits."""
        is_too_good = self.classes < support.best
        if self._settings.limits:
            if is_too_good.any():
                advice = tr("LIMITS were set, so the classes stand, but they claim too much.")
                self._feedback.warn(f"{support.reason} {advice}")
            return
        if is_too_good.any():
            self.classes[is_too_good] = support.best
        if support.best == rules.INFERRED and self._settings.rule is Rule.DISTANCE:
            # The variogram's distances mean nothing then, so only the holes' spacing counts.
            self.classes[self.classes == rules.INFERRED] = rules.UNCLASSIFIED
        if support.reason:
            self.reasons.append(f"{support.reason} {support.consequence}")
            (self._feedback.warn if support.is_a_warning else self.caveats.append)(self.reasons[-1])

    def _infer_among_holes(self) -> None:
        """Mark as inferred the unclassified cells that lie among holes which are not far apart."""
        samples, grid = self._kriging.samples, self._layout.grid
        farthest = in_units_of(self._data, FARTHEST[2])
        reach = min(significant(_AMONG_IN_GAPS * samples.sampling.gap, 2), farthest)
        count = self._classifier.holes_of_inferred
        if max(samples.space.cell_size(grid.cell_width, grid.cell_height)) > 2 * farthest:
            if samples.space.has_depth:  # a block's centre says nothing of so wide a block
                self.classes[np.isfinite(self.classes)] = rules.UNCLASSIFIED
                text = tr("Blocks that are wider than {width:g} are not classified.")
                self.reasons.append(text.format(width=2 * farthest))
            return
        is_open = self.classes == rules.UNCLASSIFIED
        if is_open.any() and count <= len(samples):
            per_hole = None if samples.holes is None else 1
            search = Neighbourhood(count, max_per_hole=per_hole, shape=Ellipsoid())
            rule = rules.ByDistance((reach,), (count,), Ellipsoid(), rules.INFERRED)
            workers = self._kriging.options.workers
            driver = Driver(samples, rule, search, Quiet(self._feedback), workers)
            found = driver.at_points(grid.centres_in(grid.whole, is_open), [Output.RESOURCE_CLASS])
            self.classes[is_open] = found[Output.RESOURCE_CLASS][0]
        self.reasons.append(
            tr(
                "Other ground is inferred if it has at least {count} holes or samples within "
                "{distance:g}, in any direction."
            ).format(count=count, distance=reach)
        )

    def _warn_if_unclassified(self) -> None:
        share = self.numbers()["UNCLASSIFIED"]
        if share > 0.5 and not self._settings.limits:
            self._feedback.warn(
                tr(
                    "{share:.0%} of the ground is too far from the holes to be classified, so it "
                    "is no resource. If the deposit is known to be continuous over such "
                    "distances, as some beds are, set LIMITS."
                ).format(share=share)
            )

    def _smooth(self) -> None:
        smallest, grid = self._settings.speck_size, self._layout.grid
        if smallest is None:
            area = math.prod(self._data.space.cell_size(grid.cell_width, grid.cell_height))
            smallest = max(
                int(significant(math.pi * self._data.samples.sampling.gap**2 / area, 2)), 2
            )
        if changed := rules.without_specks(self.classes, smallest):
            self.reasons.append(
                tr(
                    "Patches of fewer than {size} cells took the class around them. Cells that "
                    "changed: {count}."
                ).format(size=smallest, count=changed)
            )


def add_rules(report: Report, classes: Classification) -> None:
    """Add a classification's rules and its plans to a report."""
    for sentence in classes.reasons:
        report.paragraph(sentence)
    add_classes(report, plans_of(classes.classes, classes._layout.grid, classes._data))


def number_labels() -> dict[str, str]:
    """Return the label of each number of the result, by its name in Processing."""
    labels = (
        tr("Share measured"),
        tr("Share indicated"),
        tr("Share inferred"),
        tr("Share unclassified"),
    )
    return dict(zip(("MEASURED", "INDICATED", "INFERRED", "UNCLASSIFIED"), labels))
