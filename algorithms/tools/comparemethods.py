"""jazida:comparemethods"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import numpy as np

from ...core.driver import Interpolator, Support
from ...core.estimators.base import Output
from ...core.messages import tr
from ...core.validation.folds import CrossValidation
from ...core.validation.scores import Errors, Ranked, rank
from ...formats.reports.validation import comparison_report
from .. import mapping, methods
from .. import parameters as define
from ..base import About, Algorithm, Group, Outputs
from ..inputs.domain import Area, grid_parameters, read_grid
from ..inputs.folds import fold_parameters, read_folds, require_estimates
from ..inputs.samples import read_samples, sample_parameters, weight_parameter
from ..inputs.search import neighbourhood_parameters, read_neighbourhood
from ..inputs.workers import read_workers, worker_parameters
from ..method_parameters import multiquadric_parameters, power_parameter, terms_parameter
from ..methods import Method
from ..outputs.features import write_table
from ..outputs.rasters import RasterOutput
from ..outputs.review import Review, bound_parameters
from ..parameters import Parameter
from ..run import Run

_RIVALS = {
    "kriging": Method.ORDINARY,
    "multiquadric": Method.MULTIQUADRIC,
    "idw": Method.INVERSE_DISTANCE,
    "disjunctivekriging": Method.DISJUNCTIVE,
}


class CompareMethodsAlgorithm(Algorithm):
    key = "comparemethods"
    section = Group.VALIDATION

    def about(self) -> About:
        return About(
            tr("Compare methods"),
            tr(
                "Ranks kriging, the multiquadric, inverse distance and disjunctive kriging on "
                "the same held-out samples. It says when a difference is too small to mean "
                "anything, and can map the winner."
            ),
            tr("best, choose, rank, cross-validation, accuracy, RMSE"),
        )

    def parameters(self) -> Iterable[Parameter]:
        yield from sample_parameters()
        yield from fold_parameters()
        yield from multiquadric_parameters()
        yield from define.advanced(
            power_parameter(),
            terms_parameter(),
            weight_parameter(),
            *grid_parameters(),
        )
        yield from neighbourhood_parameters()
        yield from bound_parameters()
        yield from worker_parameters()
        yield define.sink(
            "OUTPUT", tr("Ranking"), tr("A row for each method, the best first."), define.TABLE
        )
        yield _map_output().parameter()
        yield define.report()

    def texts(self) -> Mapping[str, str]:
        return {"BEST": tr("The best method's algorithm"), "VERDICT": tr("Verdict")}

    def compute(self, run: Run) -> Outputs:
        layer, neighbourhood, wanted = read_samples(run), read_neighbourhood(run), {Output.ESTIMATE}
        samples, folds = layer.samples, read_folds(run, layer.samples)
        area = Area(layer.points, layer.crs, layer.plane)
        domain = read_grid(run, area) if run.is_set("OUTPUT_MAP") else None
        recipes = [methods.recipe(run, layer, method, wanted) for method in _RIVALS.values()]
        with read_workers(run) as workers:
            validation, errors = CrossValidation(folds, neighbourhood, workers, run.feedback), []
            for recipe in recipes:
                (estimate,) = validation.run(recipe.samples, recipe.estimator, wanted)[
                    Output.ESTIMATE
                ]
                errors.append(Errors(samples.values, estimate, np.zeros(len(samples))))
                require_estimates(run, errors[-1])
            ranked = rank(errors)
            if domain:
                best, review = recipes[ranked[0].position], Review(run, samples)
                fitted = Interpolator(
                    best.samples,
                    best.estimator,
                    neighbourhood,
                    run.feedback,
                    workers,
                    Support(plane=layer.plane),
                )
                mapping.Mapping(run, layer, best, fitted, review).write_rasters(
                    [_map_output()], *domain
                )
                review.report()

        keys = [list(_RIVALS)[each.position] for each in ranked]
        ranking = {_RIVALS[key].label: each for key, each in zip(keys, ranked)}
        table: dict[str, object] = {"rank": np.arange(len(keys)) + 1, "method": keys}
        table |= {
            name: [getattr(each.errors, name) for each in ranked]
            for name in ("rmse", "mae", "bias")
        }
        run.ensure("OUTPUT")
        write_table(run, "OUTPUT", table | {"tied": [int(each.is_within_noise) for each in ranked]})
        run.feedback.info(verdict := _verdict(ranking))
        if run.is_set("REPORT"):
            run.write_report(comparison_report(layer.name, verdict, ranking))
        return {"BEST": keys[0], "VERDICT": verdict}


def _map_output() -> RasterOutput:
    help_text = tr("The estimate by the method with the lowest RMSE.")
    return RasterOutput("OUTPUT_MAP", Output.ESTIMATE, tr("The winner's map"), help_text)


def _verdict(ranking: Mapping[str, Ranked]) -> str:
    best, *tied = (name for name, each in ranking.items() if each.is_within_noise)
    if not tied:
        return tr("{best} is clearly the best.").format(best=best)
    return tr("{best} has the lowest RMSE, but these are within noise of it: {others}.").format(
        best=best, others=", ".join(tied)
    )
