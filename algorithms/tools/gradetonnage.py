"""jazida:gradetonnage"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...core.arrays import Floats, ratio
from ...core.messages import InputError, tr
from ...formats.reports.reserves import add_reconciliation, curve_report
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.blocks import rock_parameters
from ..inputs.curves import CurveSource, EstimateCurves, ReserveCurves, SampleCurves, curve_output
from ..inputs.domain import clip_parameters
from ..inputs.model import ModelOf, variogram_parameter
from ..inputs.samples import number_reader, sample_parameters, weight_parameter
from ..inputs.zones import Zone, read_zones, zone_cells, zone_parameters
from ..method_parameters import cutoffs_parameter
from ..outputs.features import write_table, write_zones
from ..parameters import Parameter
from ..run import Run


class GradeTonnageAlgorithm(Algorithm):
    key = "gradetonnage"
    section = Group.RESERVES
    returns_model = True

    def about(self) -> About:
        return About(
            tr("Grade–tonnage curve"),
            tr(
                "Tabulates and plots tonnage, grade, metal and benefit against the cutoff. Give "
                "it one source: samples with a block size, an estimated raster, or the tonnage "
                "and metal of Recoverable reserves. With the actual production of zones, it "
                "also reconciles the two."
            ),
            tr("selectivity, cutoff, change of support, affine, lognormal, reconciliation"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters(optional=True)
        help_text = tr("For samples: the side of the square that is selected. Unset, points.")
        yield define.number("BLOCK_SIZE", tr("Block size"), help_text)
        help_text = tr("Instead of samples. Each cell is a block.")
        yield define.raster("RASTER", tr("Estimated raster"), help_text)
        help_text = tr("From Recoverable reserves, instead of samples.")
        yield define.raster("TONNAGE", tr("Tonnage raster"), help_text)
        yield define.raster("METAL", tr("Metal raster"), help_text)
        yield cutoffs_parameter(tr("A row each. Unset, round numbers across the data."))
        yield from rock_parameters()
        yield from define.advanced(
            *_support_parameters(), *clip_parameters(), *_production_parameters()
        )
        yield curve_output("OUTPUT")
        help_text = tr("The zones with their estimates, and the ratios of actual to estimated.")
        yield define.sink("OUTPUT_ZONES", tr("Reconciliation"), help_text, define.POLYGONS, False)
        yield define.report()

    def numbers(self) -> Mapping[str, str]:
        return {
            "VARIANCE_RATIO": tr("Block variance / point variance"),
            "F_TONNAGE": tr("Actual / estimated tonnage"),
            "F_GRADE": tr("Actual / estimated grade"),
            "F_METAL": tr("Actual / estimated metal"),
        }

    def compute(self, run: Run) -> Outputs:
        source, points, model = _source(run), None, ""
        curve, numbers = source.curve(source.cutoffs), dict.fromkeys(self.numbers(), math.nan)
        if curve.total == 0:
            raise InputError(
                tr("There is no tonnage. Check that the rasters overlap and have data.")
            )
        if isinstance(source, SampleCurves):
            numbers["VARIANCE_RATIO"], model = source.ratio, source.model
            points = source.of_points() if source.ratio < 1 else None
        zones = read_zones(run, source.crs)
        by_zone: dict[str, Floats] = {}
        if zones:
            by_zone, overall = _reconcile(run, source, zones)
            numbers |= {name.upper(): value.item() for name, value in overall.items()}
            run.ensure("OUTPUT_ZONES")
            write_zones(run, "OUTPUT_ZONES", [zone.feature for zone in zones], by_zone)

        run.ensure("OUTPUT")
        write_table(run, "OUTPUT", curve.columns())
        if run.is_set("REPORT"):
            title = tr("Grade–tonnage curve of {name}").format(name=source.name)
            report = curve_report(title, curve, points)
            report.facts(self.labelled(numbers))
            if zones:
                add_reconciliation(report, [zone.name for zone in zones], by_zone)
            run.write_report(report)
        return numbers | {"VARIOGRAM": model}


def _support_parameters() -> list[Parameter]:
    return [
        define.choice(
            "CORRECTION",
            tr("Change of support"),
            tr(
                "How the samples' histogram becomes the blocks'. The affine one keeps its shape, "
                "which suits only small blocks."
            ),
            [tr("Discrete Gaussian"), tr("Affine"), tr("Indirect lognormal"), tr("None")],
        ),
        define.number(
            "VARIANCE_RATIO",
            tr("Block variance / point variance"),
            tr("Unset, it follows from the block size and the variogram."),
        ),
        variogram_parameter(ModelOf.SCORES),
        weight_parameter(),
    ]


def _production_parameters() -> list[Parameter]:
    help_text = tr("A field of the zones, with what was produced there.")
    return [
        *zone_parameters(tr("The areas that have been mined, to reconcile.")),
        define.field("ACTUAL_TONNAGE", tr("Actual tonnage"), help_text, "ZONES"),
        define.field("ACTUAL_GRADE", tr("Actual grade"), help_text, "ZONES"),
        define.number(
            "ACTUAL_CUTOFF",
            tr("Cutoff of the production"),
            tr("The one that the zones were mined at. Unset, the first of the cutoffs."),
        ),
    ]


def _source(run: Run) -> CurveSource:
    given = [
        run.is_set("INPUT"),
        run.is_set("RASTER"),
        run.is_set("TONNAGE") or run.is_set("METAL"),
    ]
    if sum(given) != 1:
        raise InputError(tr("Give one source: INPUT, or RASTER, or TONNAGE with METAL."))
    if given[0]:
        return SampleCurves(run)
    for name in ("BLOCK_SIZE", "VARIANCE_RATIO", "MASK"):
        if run.is_set(name):
            run.feedback.warn(tr("{name} is used only with samples.").format(name=name))
    return EstimateCurves(run) if given[1] else ReserveCurves(run)


def _reconcile(
    run: Run, source: CurveSource, zones: Sequence[Zone]
) -> tuple[dict[str, Floats], dict[str, Floats]]:
    """The columns for the zones, and the ratios over all that have a production."""
    if not (run.is_set("ACTUAL_TONNAGE") and run.is_set("ACTUAL_GRADE")):
        raise InputError(tr("To reconcile ZONES, set ACTUAL_TONNAGE and ACTUAL_GRADE."))
    tonnage, grade = (
        number_reader(run).column(run.text(name), zone_cells(run, zones, name), run.feedback)
        for name in ("ACTUAL_TONNAGE", "ACTUAL_GRADE")
    )
    cutoff = run.number("ACTUAL_CUTOFF") if run.is_set("ACTUAL_CUTOFF") else source.cutoffs[0]
    run.feedback.info(
        tr("Production is reconciled at the cutoff {cutoff:g}.").format(cutoff=cutoff)
    )
    curves = [source.curve([cutoff], zone.polygon) for zone in zones]
    estimated = np.hstack([[curve.tonnage, curve.metal] for curve in curves])
    actual = np.array([tonnage, tonnage * grade])
    known = np.isfinite(actual).all(axis=0)

    def ratios(actual: Floats, estimated: Floats) -> dict[str, Floats]:
        by_tonnage, by_metal = ratio(actual, estimated)
        return {
            "f_tonnage": by_tonnage,
            "f_grade": ratio(by_metal, by_tonnage),
            "f_metal": by_metal,
        }

    columns = {
        "e_tonnage": estimated[0],
        "e_grade": ratio(estimated[1], estimated[0]),
        "e_metal": estimated[1],
    }
    overall = ratios(actual[:, known].sum(axis=1), estimated[:, known].sum(axis=1))
    return columns | ratios(actual, estimated), overall
