"""The `jazida` command. Each subcommand reads its flags, and calls what Python's users would."""

from __future__ import annotations

import json
import math
import sys
from argparse import Namespace
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from ..core.base.dask import dask_workers
from ..core.base.messages import Cancelled, InputError, tr
from ..core.base.workers import Workers
from ..core.estimators.base import Output
from ..formats.storage.location import Location
from ..formats.storage.staging import Staging
from ..formats.tables.delimited import format_delimited
from ..workflows.exploration.variogram_page import variogram_page
from ..workflows.exploration.variography import Variography
from ..workflows.mapping import exports
from ..workflows.mapping.fitted_map import FittedMap
from ..workflows.mapping.make_map import make_map
from ..workflows.mapping.region import Region
from ..workflows.planning.next_samples import propose
from ..workflows.planning.proposal import claim_sites
from ..workflows.validation.verdict import Verdict, validate
from . import flag_parser, flags
from .terminal import Terminal, escape_what_cannot_be_encoded, print_result

BAD_INPUT, INTERRUPTED = 1, 130  # argparse itself ends with 2 for bad usage


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or with the process's, and return its exit code."""
    for stream in (sys.stdout, sys.stderr):
        escape_what_cannot_be_encoded(stream)
    parser = flag_parser.parser()
    given = parser.parse_args(arguments)
    terminal = Terminal(sys.stderr, flags.flag_of, given.quiet)
    run = {
        "map": _map,
        "series": _series,
        "validate": _validate,
        "variogram": _variogram,
        "next-samples": _next_samples,
    }[given.command]
    try:
        printed = run(given, terminal)
    except InputError as error:
        terminal.fail(error.text)
        return BAD_INPUT
    except (KeyboardInterrupt, Cancelled):
        terminal.fail("Interrupted.")
        return INTERRUPTED
    terminal.clear()
    print_result(printed, sys.stdout)
    return 0


def _map(given: Namespace, terminal: Terminal) -> str:
    method, region, data = flags.method(given), flags.region(given), flags.dataset(given, terminal)
    paths = {method.usual_outputs[0]: given.output, Output.VARIANCE: given.variance}
    paths |= {Output.PROBABILITY: given.probability, Output.QUANTILE: given.quantile}
    paths[Output.STANDARD_ERROR] = given.standard_error
    paths = {output: path for output, path in paths.items() if path}
    if not paths:
        raise InputError(tr("There is nothing to write. Give --output, or another raster's flag."))
    limits = flags.limits(given)
    with exports.staging_beside(data, region, limits) as staging, _workers(given) as workers:
        targets = exports.raster_targets(paths, staging)
        if given.suspects:
            staging.claim(Location(given.suspects), "--suspects")
        options = flags.options(given, workers, terminal)
        mapped = make_map(data, method, options, region, paths, files=paths)
        if mapped.map:
            mapped.map.write(targets, terminal)
        if given.suspects:
            table = mapped.fitted_map.screening.table()
            exports.write_csv(table, given.suspects, staging, terminal)
        if method.algorithm in ("automatic", "kriging", "classes"):
            Verdict(mapped.fitted_map, mapped.where, mapped.of_blocks).announce()
        return "\n".join(target.source for target in targets.values())


def _series(given: Namespace, terminal: Terminal) -> str:
    if not (given.output or given.standard_error or given.table or given.filled):
        raise InputError(tr("There is nothing to write. Give --output, or another raster's flag."))
    with _workers(given) as workers:
        maps, region = flags.series(given, workers, terminal), flags.region(given)
        outputs = maps.outputs(bool(given.standard_error))
        paths = {o: path for o, path in zip(outputs, (given.output, given.standard_error)) if path}
        tables = {"table": maps.columns, "filled": maps.filled}
        with exports.staging_beside(maps.places, region, maps.limits) as staging:
            targets = exports.raster_targets(paths, staging)
            _claim(staging, given, *tables)
            maps.fit(region)
            if targets:
                maps.over(region, list(targets)).write(targets, terminal)
            for name, columns in tables.items():
                if path := getattr(given, name):
                    exports.write_csv(columns(), path, staging, terminal)
            return "\n".join(target.source for target in targets.values())


def _validate(given: Namespace, terminal: Terminal) -> str:
    method, data = flags.method(given), flags.dataset(given, terminal)
    limits = flags.limits(given)
    with exports.staging_beside(data, None, limits) as staging, _workers(given) as workers:
        _claim(staging, given, "output", "report")
        fitted = FittedMap(
            data, method, method.usual_outputs, flags.options(given, workers, terminal)
        )
        found = validate(fitted, flags.hold_out(given))
        terminal.info(" ".join(found.sentences()))
        if given.output:
            exports.write_csv(found.table(), given.output, staging, terminal)
        if given.report:
            staging.write_text(given.report, found.report().html(terminal.warnings))
    scores = {
        name.lower(): value for name, value in found.numbers().items() if not math.isnan(value)
    }
    if given.json:
        return json.dumps(
            scores
            | {
                "model": str(fitted.model or ""),
                "choice": fitted.choice,
                "verdict": found.verdict,
            }
        )
    return "\n".join(f"{name}: {value:.6g}" for name, value in scores.items())


def _variogram(given: Namespace, terminal: Terminal) -> str:
    settings, data = flags.variogram(given), flags.dataset(given, terminal)
    with exports.staging_beside(data) as staging:
        _claim(staging, given, "output", "lags", "report")
        found = Variography(data, *settings, terminal)
        if given.output:
            staging.write_text(given.output, f"{found.model}\n")
        if given.lags:
            exports.write_csv(found.columns(), given.lags, staging, terminal)
        if given.report:
            staging.write_text(
                given.report, variogram_page(found, terminal).html(terminal.warnings)
            )
    return str(found.model)


def _next_samples(given: Namespace, terminal: Terminal) -> str:
    settings, method = flags.plan(given, terminal), flags.method(given)
    area = Region(mask=given.mask, clip=given.clip, buffer=given.buffer)
    data, limits = flags.samples_so_far(given, area, terminal), flags.limits(given)
    beside = exports.staging_beside(data, area, limits, settings.candidates)
    with beside as staging, _workers(given) as workers:
        _claim(staging, given, "report")
        if given.output:
            claim_sites(given.output, data.crs, staging, "--output")
        found = propose(data, method, area, settings, flags.options(given, workers, terminal))
        if given.output:
            found.stage(given.output, staging)
        if given.report:
            staging.write_text(given.report, found.report().html(terminal.warnings))
    return str(given.output or format_delimited(found.columns()).rstrip())


def _claim(staging: Staging, given: Namespace, *names: str) -> None:
    if getattr(given, "report", None):
        exports.optional_library("matplotlib")
    for name in names:
        if path := getattr(given, name):
            staging.claim(Location(Path(path)), f"--{name}")


def _workers(given: Namespace) -> AbstractContextManager[Workers]:
    return dask_workers(given.scheduler) if given.scheduler else nullcontext(Workers(given.threads))
