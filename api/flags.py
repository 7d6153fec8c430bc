"""The settings that the flags of the `jazida` command stand for."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Collection
from pathlib import Path

from ..core.base.messages import Feedback, InputError, Quiet, tr
from ..core.base.number_lists import parse_list
from ..core.base.options import option
from ..core.base.setting_names import ARGUMENTS
from ..core.base.unused import given_keys, no_samples, warn_of_unused
from ..core.base.workers import Workers
from ..core.samples.kinds import Kind
from ..core.search.neighbourhood import Neighbourhood
from ..core.variogram.experimental import Lagging
from ..core.variogram.variable import Transform
from ..formats.crs import Crs
from ..formats.storage.location import Location
from ..formats.tables.sources import table_of_file
from ..workflows.data.dataset import Dataset
from ..workflows.data.reading import Reading
from ..workflows.data.routes import USUAL_ELONGATION, Routes
from ..workflows.data.series_groups import DateGrouping
from ..workflows.exploration.variography import ModelChoice, VariogramSettings
from ..workflows.mapping.region import Region
from ..workflows.methods.method import Method
from ..workflows.methods.registry import METHODS
from ..workflows.methods.run_options import RunOptions
from ..workflows.methods.value_limits import ValueLimits
from ..workflows.planning.next_samples import without_samples
from ..workflows.planning.plan import PlanSettings
from ..workflows.planning.sites import candidate_shapes
from ..workflows.products.series_maps import SeriesMaps
from ..workflows.products.series_members import Relation, SeriesSettings, Sharing
from ..workflows.products.series_related import no_gaps_filled
from ..workflows.validation.holding_out import HoldOut
from .flag_parser import METHOD_NAMES, parser, settings_of_methods

# The settings that several methods share and that have a flag. `Method.own_settings` has the rest.
_SHARED_SETTINGS = (
    *("CHOICE", "KIND", "VARIOGRAM", "MEAN", "TRANSFORM", "CUTOFFS", "QUANTILES"),
    *("DRIFT_DEGREE", "DRIFT_RASTERS", "CLASS_RASTERS", "BELOW"),
)
_OF_READING = (
    *("layer", "x", "y", "crs", "weights", "errors", "duplicates", "no_data", "decimal_mark"),
    *("below_limit", "negative_limits", "detection_limit"),
    *("covariates", "class_covariates", "drift_fields"),
)
_LISTS = ("cutoffs", "quantiles", "azimuths")


def flag_of(key: str) -> str | None:
    """Return what the command calls a setting that a message names by its key, or None."""
    own = {"INPUT": "the samples' file", "SCHEDULER": "--scheduler"}
    own["MASK_IS_BARRIER"] = "--mask-is-barrier"
    return own.get(key) or (f"--{ARGUMENTS[key].replace('_', '-')}" if key in ARGUMENTS else None)


def dataset(given: Namespace, feedback: Feedback) -> Dataset:
    """Read the samples' file as the flags say."""
    settings = {name: getattr(given, name) for name in _OF_READING}
    for name in _LISTS:  # read again, where there is someone to tell how
        parse_list(f"--{name}", getattr(given, name, None) or "", feedback)
    kind = method(given).reads if "method" in given else Kind.QUANTITY
    data = Dataset.read(given.samples, given.field, kind=kind, feedback=feedback, **settings)
    if getattr(given, "breaklines", None):
        data = data.with_breaklines(given.breaklines)
    return data.routed(_routes(given, feedback), feedback)


def _routes(given: Namespace, feedback: Feedback) -> Routes:
    """Return the barriers and the centreline, and warn of the flags that need one of them."""
    is_mapped = given.command in ("map", "series", "next-samples")
    if given.elongation != USUAL_ELONGATION and not given.centreline:
        warn_of_unused(["ELONGATION"], tr("CENTRELINE is not set."), feedback)
    if given.mask and not is_mapped and not given.mask_is_barrier:
        warn_of_unused(["MASK"], tr("It counts only with MASK_IS_BARRIER."), feedback)
    is_read = given.mask_is_barrier or (given.barriers and is_mapped)
    return Routes.with_mask(
        given.mask if is_read else None,
        given.mask_is_barrier,
        barriers=given.barriers,
        centreline=given.centreline,
        elongation=given.elongation,
        buffer=getattr(given, "buffer", 0.0),
    )


def samples_so_far(given: Namespace, area: Region, feedback: Feedback) -> Dataset:
    """Read the samples that a plan starts from. Without a file, there are none yet."""
    if given.samples and not given.field:
        raise InputError(tr("Give --field, the column that holds the values."))
    if given.samples:
        return dataset(given, feedback)
    usual = parser().parse_args([given.command])
    names = ["field", *(name for name in _OF_READING if name != "crs")]
    unused = [name for name in names if getattr(given, name) != getattr(usual, name)]
    warn_of_unused([f"--{name.replace('_', '-')}" for name in unused], no_samples(), feedback)
    empty = without_samples(area, Crs.of(given.crs), feedback)
    return empty.routed(_routes(given, feedback), feedback)


def plan(given: Namespace, feedback: Feedback) -> PlanSettings:
    """Return how many new samples the flags ask for, what for, and where they may go."""
    candidates = candidate_shapes(given.candidates, feedback)
    return PlanSettings(given.count, given.cutoff, given.min_spacing, candidates)


def series(given: Namespace, workers: Workers, feedback: Feedback) -> SeriesMaps:
    """Read the samples' file as the maps of a series, which are yet to be fitted."""
    chosen, path = method(given), Path(given.samples)
    rules = Reading.from_arguments(vars(given) | {"kind": chosen.reads})
    table = table_of_file(path, None, given.x, given.y, Crs.of(given.crs), rules.numbers, feedback)
    settings = SeriesSettings(
        given.fields,
        given.group or "",
        chosen,
        option(Sharing, given.share_model, "SHARE_MODEL"),
        rules,
        given.covariates,
        dates_by=option(DateGrouping, given.group_dates_by, "GROUP_DATES_BY"),
        relation=option(Relation, given.relation, "RELATION"),
        class_covariates=given.class_covariates,
        drift_fields=given.drift_fields or (),
        routes=_routes(given, feedback),
    )
    if given.filled and settings.relation is not Relation.DATES:
        raise no_gaps_filled()
    maps = SeriesMaps(table, settings, options(given, workers, feedback))
    maps.places.location = Location(path, path.stem)
    return maps


def method(given: Namespace) -> Method:
    """Return the method that was named, or else the first that takes all the flags given."""
    keys = [*_SHARED_SETTINGS, *(each.key for each in settings_of_methods())]
    flags = {key: ARGUMENTS.get(key, key.lower()) for key in keys}
    values = {key: getattr(given, flag, None) for key, flag in flags.items()}
    settings = {key: values[key] for key in given_keys(values)}
    settings |= {key: _listed(given, flags[key]) for key in settings if flags[key] in _LISTS}
    fitting = (name for name in METHOD_NAMES if not _unused(name, settings))
    name = given.method or next(fitting, "kriging")
    for key in _unused(name, settings):
        raise InputError(
            tr("--{flag} is not used by the method {name}. Change --method.").format(
                flag=flags[key].replace("_", "-"), name=name
            )
        )
    return METHODS[name].with_settings(settings)


def _listed(given: Namespace, name: str) -> tuple[float, ...]:
    return parse_list(f"--{name}", getattr(given, name), Quiet(Feedback()))


def _unused(name: str, keys: Collection[str]) -> list[str]:
    """List the settings that no kind of a method takes. --mean makes kriging simple, and so on."""
    kinds = [each for each in METHODS.values() if type(each) is type(METHODS[name])]
    return [key for key in keys if not any(key in each.takes for each in kinds)]


def options(given: Namespace, workers: Workers, feedback: Feedback) -> RunOptions:
    """Return the search, the limits and the rule for outliers that the flags give."""
    names = "max_points", "min_points", "radius", "sectors", "tolerance"
    rules = Neighbourhood(**{name: getattr(given, name) for name in names if name in given})
    limits, rasters = (given.min_value, given.max_value), (given.min_raster, given.max_raster)
    return RunOptions.of(rules, workers, feedback, *limits, given.outliers, *rasters)


def limits(given: Namespace) -> ValueLimits:
    """Return the limits of the values that the flags give."""
    return options(given, Workers(1), Feedback()).limits


def region(given: Namespace) -> Region:
    """Return the grid and the clipping that the flags give."""
    return Region(
        given.pixel_size,
        given.extent,
        given.mask,
        given.template,
        given.clip,
        given.buffer,
        block=given.block,
    )


def hold_out(given: Namespace) -> HoldOut:
    """Return the scheme of cross-validation that the flags give."""
    return HoldOut(given.scheme, given.folds, given.block_size, given.seed)


def variogram(given: Namespace) -> tuple[VariogramSettings, ModelChoice]:
    """Return the variogram's settings that the flags give, and the automatic fit."""
    settings = VariogramSettings(
        option(Transform, given.transform, "--transform"),
        given.threshold,
        given.degree,
        lagging=Lagging(given.lag_width, given.cutoff),
        azimuths=_listed(given, "azimuths"),
    )
    return settings, ModelChoice()
