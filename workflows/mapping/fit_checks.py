"""What is checked before a method is fitted: that it can give what is asked, and uses all given."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from copy import copy
from dataclasses import replace
from os import PathLike, fspath

from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.setting_names import renamed
from ...core.base.unused import warn_of_unused
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...core.variogram.families import FAMILIES
from ...formats.raster.bands import require_room_for_bands
from ..data.dataset import Dataset
from ..data.sample_checks import warn_of_bearings
from ..methods.method import Method
from ..methods.run_options import RunOptions
from .bends import require_bendable
from .region import Region
from .unused_search import warn_of_unused_search


def require_possible(
    data: Dataset, method: Method, wanted: Collection[Output], options: RunOptions
) -> None:
    """Refuse at once what would otherwise fail only after the fit, which takes seconds."""
    for output in wanted:
        if output not in method.outputs and output is not Output.DOMAIN:
            raise no_such_output(output.value, method.outputs)
    if data.domains and not len(data):
        raise InputError(tr("DOMAINS need samples. Set INPUT, or clip to them as a MASK."))
    if Output.DOMAIN in wanted and not data.domains:
        raise InputError(tr("There are no domains. Set DOMAINS, or DOMAIN_FIELD."))
    if options.neighbourhood.max_per_hole and data.samples.holes is None:
        raise InputError(tr("MAX_PER_HOLE needs the name of each sample's hole. Set HOLE_FIELD."))
    if data.breaklines:
        require_bendable(method, wanted)
    _require_valid_model(method, data.space.dimensions)
    if len(data) and not data.domains:
        options.neighbourhood.require_memory([len(data)], method.matrices)


def require_formats_for_bands(
    data: Dataset, method: Method, benches: int, files: Mapping[Output, str | PathLike[str]]
) -> None:
    """Refuse a raster file whose format can't hold a band for each bench and each level."""
    # Without cutoffs there is one, so only the usual quantiles need settling.
    settled = method.with_levels(data, {Output.QUANTILE} & set(files), Quiet(Feedback()))
    levels = settled.levels(data, files)
    for output, file in files.items():
        require_room_for_bands(fspath(file), benches * max(1, len(levels.get(output, ()))))


def require_blocks(method: Method, region: Region) -> None:
    """Refuse blocks that the method can't estimate, and name the setting that made them."""
    try:
        method.require_blocks(region.most_divisions)
    except InputError as error:
        key = "SUB_POINTS" if region.ground.sub_points else "BLOCK"
        raise InputError(renamed(error.text, {"BLOCK": key}.get)) from None


def _require_valid_model(method: Method, dimensions: int) -> None:
    """Refuse a given model with a family that is not valid with so many coordinates."""
    invalid = "|".join(kind for kind, each in FAMILIES.items() if each.most_dimensions < dimensions)
    if not (invalid and method.matrices):
        return
    given = [getattr(method, name, None) for name in ("model", "choice")]
    for each in filter(None, [*given, *getattr(method, "models", ())]):
        if found := re.search(rf"({invalid})\s*\(", re.sub("#.*", "", str(each)).lower()):
            raise InputError(
                tr(
                    "A {kind} model is not valid for these BARRIERS or this MASK_IS_BARRIER: their "
                    "detours take {count} extra coordinates, and with more than one its variances "
                    "can be negative. Use exponential, matern or gaussian with the same sill and "
                    "range, or leave {name} empty to have one fitted."
                ).format(
                    kind=found[1],
                    count=dimensions - 2,
                    name="CHOICE" if each is given[1] else "VARIOGRAM",
                )
            )


def warn_of_settings(
    data: Dataset, method: Method, wanted: Collection[Output], options: RunOptions
) -> None:
    """Warn of the settings that the method or the search won't use, and of likely bearings."""
    feedback = options.feedback
    warn_of_unused_search(data, options)
    if method.reads is Kind.QUANTITY:
        warn_of_bearings(data.name, data.samples, feedback)
    # The cutoff that stands in for none is the weighted median.
    needs_median = Output.PROBABILITY in wanted and "CUTOFFS" in method.takes
    if data.samples.weights is not None and (method.given_cutoffs or not needs_median):
        method.warn_of_unused(["WEIGHT_FIELD"], feedback)
    if data.covariates.without_classes().names and "SECONDARY_RASTERS" not in method.takes:
        method.warn_of_unused(["DRIFT_RASTERS"], feedback)
    if method.reads is Kind.CLASS:
        limits = options.given_among(("MIN_VALUE", "MAX_VALUE", "MIN_RASTER", "MAX_RASTER"))
        warn_of_unused(limits, tr("No class is higher than another."), feedback)


def warn_of_unused_covariates(data: Dataset, method: Method, feedback: Feedback) -> None:
    """Warn of covariates that were given with a choice to repeat, for a fit that uses none."""
    if data.covariates.names and getattr(method, "choice", None):
        reason = tr("The CHOICE to repeat follows none of them. To try them, leave it empty.")
        keys = (
            "CLASS_RASTERS" if each else "DRIFT_RASTERS" for each in data.covariates.are_classes
        )
        warn_of_unused(list(dict.fromkeys(keys)), reason, feedback)


def warn_of_unused_levels(method: Method, wanted: Collection[Output], feedback: Feedback) -> None:
    """Warn of cutoffs and quantile levels that none of a run's outputs depends on."""
    if method.given_cutoffs and method.outputs_of_cutoffs.isdisjoint(wanted):
        warn_of_unused(["CUTOFFS"], tr("Ask for the output of the probabilities too."), feedback)
    if method.gives_below and Output.PROBABILITY not in wanted:
        warn_of_unused(["BELOW"], tr("Ask for the output of the probabilities too."), feedback)
    if method.given_quantiles and Output.QUANTILE not in wanted:
        warn_of_unused(["QUANTILES"], tr("Ask for the output of the quantiles too."), feedback)


def without_unused_weights(data: Dataset, method: Method) -> Dataset:
    """Return the data set for one step of a job, whose other steps do use the weights."""
    if "WEIGHT_FIELD" in method.takes:
        return data
    return data.with_samples(replace(data.samples, weights=None))


def without_unused_classes(data: Dataset, method: Method, feedback: Feedback) -> Dataset:
    """Return the data set without covariates of classes, with a warning, if they aren't taken."""
    if "CLASS_RASTERS" in method.takes or not data.covariates.classes:
        return data
    method.warn_of_unused(["CLASS_RASTERS"], feedback)
    data, kept = copy(data), data.covariates.without_classes()
    data.covariates = kept
    return data


def without_unused_facts(data: Dataset, method: Method, feedback: Feedback) -> Dataset:
    """Return the data set without errors and bounds, with a warning, if the method takes none."""
    samples = data.samples
    if "ERROR_FIELD" in method.takes or (samples.errors is None and samples.bounds is None):
        return data
    if samples.errors is not None:
        method.warn_of_unused(["ERROR_FIELD"], feedback)
    if samples.bounds is not None:
        feedback.warn(
            tr(
                'The method "{method}" takes no bounds, so each limit stands for its value. To '
                "use them as bounds, choose the automatic map or kriging."
            ).format(method=method.label)
        )
    return data.with_samples(replace(samples, errors=None, bounds=None))


def no_such_output(name: str, offered: Collection[Output]) -> InputError:
    """Return the error for an output that is not among those offered."""
    return InputError(
        tr(
            'There is no output "{name}" here. Use one of {offered}; a probability needs cutoffs.'
        ).format(name=name, offered=", ".join(each.value for each in offered))
    )
