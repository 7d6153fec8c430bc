"""The subcommands and flags of the `jazida` command, with their help."""

from __future__ import annotations

from argparse import ArgumentParser, BooleanOptionalAction
from enum import Enum
from pathlib import Path
from typing import Any

from .. import __version__
from ..core.base.numbers import BelowLimit, DecimalMark
from ..core.base.options import name_of
from ..core.samples.samples import Duplicates
from ..core.space.clipping import Clip
from ..core.variogram.variable import Transform
from ..workflows.data.routes import USUAL_ELONGATION
from ..workflows.data.series_groups import DateGrouping
from ..workflows.methods.method import Setting
from ..workflows.methods.registry import METHODS, method_names, needs_one_field
from ..workflows.methods.run_options import Outliers
from ..workflows.planning.plan import USUAL_COUNT
from ..workflows.products.series_members import Relation, Sharing
from ..workflows.validation.holding_out import Scheme

METHOD_NAMES = method_names(needs_one_field)
_EXIT_CODES = "Exit codes: 0 success, 1 bad data or settings, 2 bad usage, 130 interrupted."


def parser() -> ArgumentParser:
    """Return the parser of the command and its subcommands."""
    main = ArgumentParser("jazida", description="Maps from scattered samples.", epilog=_EXIT_CODES)
    main.add_argument("--version", action="version", version=__version__)
    commands = main.add_subparsers(dest="command", required=True)
    for name, purpose, additions in (
        (
            "map",
            "Make rasters from samples.",
            (_add_rasters, _add_grid, _add_method, _add_search, _add_run_options),
        ),
        (
            "validate",
            "Score a method on held-out samples.",
            (_add_scores, _add_method, _add_search, _add_run_options),
        ),
        (
            "series",
            "Map several fields or dates, as the bands of one raster.",
            (_add_series, _add_grid, _add_method, _add_search, _add_run_options),
        ),
        ("variogram", "Fit a variogram, and print its model.", (_add_variogram,)),
        ("next-samples", "Propose where to sample next.", (_add_plan, _add_run_options)),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose, epilog=_EXIT_CODES)
        command.add_argument("--quiet", action="store_true", help="Show only warnings and errors.")
        _add_samples(command, name)
        for add in (*additions, _add_routes):
            add(command)
    return main


def settings_of_methods() -> list[Setting]:
    """Return the settings that the command's methods each have to themselves."""
    methods = (METHODS[name] for name in METHOD_NAMES)
    return list(dict.fromkeys(setting for each in methods for setting in each.own_settings()))


def _options(kind: type[Enum]) -> dict[str, Any]:
    """Return argparse's choices for an enum, whose first member is the default."""
    names = list(map(name_of, kind))
    return {"choices": names, "default": names[0]}


def _add_samples(command: ArgumentParser, name: str) -> None:
    add = command.add_argument_group("samples").add_argument
    is_series, are_needed = name == "series", name != "next-samples"
    text = "A text table, a workbook or, if pyogrio is installed, any vector file."
    add("samples", help=text, nargs=None if are_needed else "?")
    if is_series:
        add("--fields", nargs="+", required=True, help="The columns that hold the values.")
    else:
        add("--field", required=are_needed, help="The column that holds the values.")
    add("--crs", help="The CRS of the coordinates, such as EPSG:28992.")
    add("--x", help="The column that holds X. By default it is found by its name.")
    add("--y", help="The column that holds Y.")
    if not is_series:
        add("--layer", help="The layer or sheet to read, if the file has several.")
        add("--weights", help="The column that holds declustering weights.")
        add("--errors", help="The column that holds the standard deviation of each sample's error.")
    add("--covariates", nargs="+", metavar="RASTER", help="Rasters that the value follows.")
    add("--class-covariates", nargs="+", metavar="RASTER", help="The same, of classes' codes.")
    add(
        "--drift-fields",
        nargs="+",
        metavar="COLUMN",
        help="The samples' own values of the first covariates, such as their altitude.",
    )
    add("--duplicates", **_options(Duplicates), help="What stands for samples at one place.")
    add("--no-data", type=float, help="Samples with this value, such as -9999, are skipped.")
    add("--below-limit", **_options(BelowLimit), help='What becomes of text such as "<0.5".')
    add("--detection-limit", type=float, help='The limit of results that state none, like "ND".')
    add("--negative-limits", action="store_true", help='Read -25 as "<25".')
    add(
        "--decimal-mark", **_options(DecimalMark), help='It is needed only for the like of "1,234".'
    )


def _add_method(command: ArgumentParser) -> None:
    add = command.add_argument_group("method").add_argument
    add(
        "--method",
        choices=METHOD_NAMES,
        help="The default is the first of these that takes all the flags that are given.",
    )
    add("--kind", choices=["quantity", "direction"], help="A direction is in degrees.")
    add("--choice", help="What an earlier automatic map chose, to repeat it.")
    add("--model", help="A variogram's text or file. By default the variogram is fitted.")
    add("--lognormal", action="store_true", default=None, help="Krige the logarithms.")
    add("--mean", type=float, help="The known mean, for simple kriging.")
    add("--degree", type=int, help="The degree of a trend, 1 or 2, for universal kriging.")
    add("--cutoffs", help='The values whose probability is wanted, such as "300; 500".')
    add("--below", action="store_true", default=None, help="Map the chance of being under them.")
    add("--quantiles", help='The levels of the quantiles, such as "0.05; 0.95".')
    for key, label, help_text, default, _, choices in settings_of_methods():
        how: dict[str, Any] = {"type": type(default), "choices": list(dict(choices)) or None}
        if isinstance(default, bool):
            how = {"action": BooleanOptionalAction}
        text = f"{label}. {help_text} The default is {default}.".replace("%", "%%")
        add(f"--{key.lower().replace('_', '-')}", help=text, **how)


def _add_search(command: ArgumentParser) -> None:
    add = command.add_argument_group("neighbours").add_argument
    add("--max-points", type=int, help="The number of nearest samples to use; 0 is all.")
    add("--min-points", type=int, default=1, help="A cell with fewer neighbours gets no data.")
    add("--radius", type=float, help="Farther samples are not used.")
    add("--sectors", type=int, default=1, help="Take neighbours from 1, 4 or 8 sectors.")
    add("--tolerance", type=float, help="The error allowed for speed, in standard deviations.")


def _add_run_options(command: ArgumentParser) -> None:
    add = command.add_argument_group("limits and workers").add_argument
    add("--min-value", type=float, help="Estimates, quantiles and probabilities allow no less.")
    add("--max-value", type=float, help="Estimates, quantiles and probabilities allow no more.")
    add("--min-raster", metavar="RASTER", help="The lowest possible value at each place.")
    add("--max-raster", metavar="RASTER", help="The highest possible value at each place.")
    add("--outliers", **_options(Outliers), help="What becomes of likely mistakes.")
    add("--threads", type=int, help="By default there is one for each core.")
    add("--scheduler", help="The address of a Dask cluster to compute on.")


def _add_rasters(command: ArgumentParser) -> None:
    add = command.add_argument_group("rasters").add_argument
    add("--output", metavar="FILE", help="Write the estimate, or the likeliest class, here.")
    add("--variance", metavar="FILE", help="Write the variance here.")
    add("--standard-error", metavar="FILE", help="Write the standard error here.")
    add("--probability", metavar="FILE", help="Write the probability of each cutoff here.")
    add("--quantile", metavar="FILE", help="Write the quantiles here.")
    add("--suspects", type=Path, metavar="CSV", help="Write the likely mistakes here.")


def _add_series(command: ArgumentParser) -> None:
    add = command.add_argument_group("series").add_argument
    add("--group", metavar="COLUMN", help="Make a map for each of its values, such as each date.")
    add("--group-dates-by", **_options(DateGrouping), help="Which dates make one map.")
    add("--share-model", **_options(Sharing), help="Which groups share a variogram's shape.")
    add("--relation", **_options(Relation), help="How the maps belong together.")
    add("--output", metavar="FILE", help="Write the maps here.")
    add("--standard-error", metavar="FILE", help="Write their standard errors here.")
    add("--table", type=Path, metavar="CSV", help="Write each map's model and verdict here.")
    add("--filled", type=Path, metavar="CSV", help="Write the readings, with gaps filled, here.")


def _add_plan(command: ArgumentParser) -> None:
    add = command.add_argument_group("new samples").add_argument
    add("--count", type=int, default=USUAL_COUNT, help=f"How many. The default is {USUAL_COUNT}.")
    add("--cutoff", type=float, help="Settle which ground reaches this, and not the map's error.")
    add("--min-spacing", type=float, default=0.0, help="The least distance to any other sample.")
    add("--candidates", metavar="FILE", help="The only points, lines or polygons to sample.")
    add("--output", type=Path, metavar="FILE", help="Write the sites here, as CSV or as GPX.")
    add("--report", type=Path, metavar="HTML", help="Write a report here. It needs matplotlib.")
    add = command.add_argument_group("the map that they are for").add_argument
    add("--mask", metavar="FILE", help="Its polygons, which are covered evenly without samples.")
    add("--clip", **_options(Clip), help="Its outline, if there is no mask.")
    add("--buffer", type=float, default=0.0, help="Grow the hull or mask by this distance.")
    add("--model", help="A variogram's text or file, for kriging. The default map is automatic.")
    add("--lognormal", action="store_true", default=None, help="Krige the logarithms.")
    add("--choice", help="What an earlier automatic map chose, to repeat it.")
    add("--kind", choices=["quantity", "direction"], help="A direction is in degrees.")
    command.set_defaults(method=None)


def _add_grid(command: ArgumentParser) -> None:
    add = command.add_argument_group("grid").add_argument
    add("--pixel-size", type=float, help="It is in the CRS's units. The default is a round size.")
    add(
        "--extent",
        type=float,
        nargs=4,
        metavar=("WEST", "SOUTH", "EAST", "NORTH"),
        help="The raster's box.",
    )
    add("--template", metavar="RASTER", help="Copy this raster's grid.")
    add("--clip", **_options(Clip), help="What the map is clipped to.")
    add("--mask", metavar="FILE", help="Clip to these polygons instead. It needs pyogrio.")
    add("--buffer", type=float, default=0.0, help="Grow the hull or mask by this distance.")
    add("--block", type=int, default=1, help="Estimate each cell's mean from n × n sub-points.")


def _add_routes(command: ArgumentParser) -> None:
    add = command.add_argument_group("barriers and centrelines, which need pyogrio").add_argument
    add("--barriers", metavar="FILE", help="Distances go round these lines and polygons.")
    if command.prog.endswith(" map"):
        add("--breaklines", metavar="FILE", help="The map passes along these lines with Z.")
    elif not command.prog.endswith((" series", " next-samples")):  # which have a mask already
        add("--mask", metavar="FILE", help="The polygons for --mask-is-barrier.")
    add("--mask-is-barrier", action="store_true", help="Distances stay within --mask.")
    add("--centreline", metavar="FILE", help="Distances are measured along and across this line.")
    text = "Distances along the centreline are divided by this. The default is 10."
    add("--elongation", type=float, default=USUAL_ELONGATION, help=text)


def _add_scores(command: ArgumentParser) -> None:
    add = command.add_argument_group("validation").add_argument
    add("--scheme", **_options(Scheme), help="How samples are held out.")
    add("--folds", type=int, default=10, help="The number of folds.")
    add("--block-size", type=float, help="The side of a spatial block.")
    add("--seed", type=int, default=1, help="The same seed gives the same folds.")
    add("--json", action="store_true", help="Print the scores and the model as JSON.")
    add("--output", type=Path, metavar="CSV", help="Write each sample's residual here.")
    add("--report", type=Path, metavar="HTML", help="Write a report here. It needs matplotlib.")


def _add_variogram(command: ArgumentParser) -> None:
    add = command.add_argument_group("variogram").add_argument
    add("--transform", **_options(Transform), help="What it is the variogram of.")
    add("--threshold", type=float, help="The threshold of an indicator. The default is the median.")
    add("--degree", type=int, default=1, help="The degree of the trend that leaves the residuals.")
    add("--lag-width", type=float, help="The default is a fifteenth of the cutoff.")
    add("--cutoff", type=float, help="Farther pairs are left out.")
    add("--azimuths", default="", help='Directions in degrees from north, such as "0; 90".')
    add("--output", type=Path, metavar="TXT", help="Write the model here too.")
    add("--lags", type=Path, metavar="CSV", help="Write the lags here.")
    add("--report", type=Path, metavar="HTML", help="Write a report here. It needs matplotlib.")
