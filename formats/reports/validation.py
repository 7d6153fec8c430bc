"""The reports that say how far a method or a map can be trusted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.base.numbers import readable
from ...core.validation.scores import Errors, Ranked, brier_scores
from ...core.validation.swaths import Swaths
from ..plots import validation as plots
from ..plots.style import new_figure, new_panels
from .page import Report, with_constants_named


def validation_report(
    title: str,
    verdict: Sequence[str],
    facts: Mapping[str, float],
    points: Floats,
    errors: Errors,
    typical_error: float,
) -> Report:
    """Return a page with a validation's verdict and scores, and three plots of its errors."""
    report = Report(title)
    report.verdict(verdict)
    report.facts(facts)
    if readable(typical_error) != readable(errors.rmse):
        report.paragraph(
            tr(
                "The RMSE is that of the hidden samples. The typical error is the one to expect in "
                "the map's cells, so the two differ."
            )
        )
    figure, (agreement, mapped, coverage) = new_figure(3, height=3.2)
    plots.draw_agreement(agreement, errors)
    plots.draw_residual_map(mapped, points, errors)
    plots.draw_coverage(coverage, errors)
    report.figure(
        figure,
        tr(
            "Left: good estimates lie along the line. Middle: red where the estimate was too low, "
            "blue where too high; patches of one colour point to a trend. Right: below the line, "
            "the variance promises more than the method delivers."
        ),
    )
    return report


def add_choice(report: Report, reasons: Sequence[str], text: str) -> None:
    """Add the reasons for what a method chose, and the text of its model."""
    if reasons:
        report.heading(tr("What was chosen, and why"))
    for reason in reasons:
        report.paragraph(with_constants_named(reason))
    if text:
        report.model(text)


def add_probabilities(
    report: Report, chances: Floats, cutoffs: Sequence[float], observed: Floats
) -> None:
    """Add the Brier score of each cutoff's probabilities, and a plot of their reliability."""
    report.heading(tr("Probability"))
    shares = [float((observed >= cutoff).mean()) for cutoff in cutoffs]
    report.table(
        {
            tr("Cutoff"): cutoffs,
            tr("Brier score"): brier_scores(chances, cutoffs, observed),
            tr("With one probability everywhere"): [share * (1 - share) for share in shares],
        }
    )
    figure, (axes,) = new_figure()
    plots.draw_reliability(axes, chances, cutoffs, observed)
    report.figure(
        figure, tr("Honest probabilities lie along the line. A lower Brier score is better.")
    )


def comparison_report(name: str, verdict: str, ranking: Mapping[str, Ranked]) -> Report:
    """Return a page that ranks methods by their errors, with a scatter plot for each."""
    report = Report(tr("Methods compared on {name}").format(name=name))
    report.verdict([verdict])
    errors = [each.errors for each in ranking.values()]
    report.table(
        {
            tr("Method"): list(ranking),
            tr("RMSE"): [each.rmse for each in errors],
            tr("Mean absolute error"): [each.mae for each in errors],
            tr("Bias"): [each.bias for each in errors],
            tr("Within noise of the best"): [
                tr("yes") if each.is_within_noise else tr("no") for each in ranking.values()
            ],
        }
    )
    figure, axes = new_panels(len(ranking))
    for each, method, its_errors in zip(axes, ranking, errors):
        plots.draw_agreement(each, its_errors)
        each.set_title(method, fontsize="medium")
    report.figure(
        figure,
        tr("The variograms were fitted to all the samples, which favours the krigings slightly."),
    )
    return report


def check_report(
    name: str, means: tuple[float, float], facts: Mapping[str, float], swaths: Sequence[Swaths]
) -> Report:
    """Return a page that compares a map's mean with its samples', overall and in strips."""
    report = Report(tr("The map of {name} against its samples").format(name=name))
    text = tr("The map has a mean of {0}, against {1} from the declustered samples.")
    report.verdict([text.format(*map(readable, means))])
    report.facts(facts)
    add_swaths(report, name, swaths)
    return report


def add_swaths(report: Report, name: str, swaths: Sequence[Swaths]) -> None:
    """Add a swath plot for each axis, which compares the map with the samples in strips."""
    figure, axes = new_panels(len(swaths), 3.4)
    for each, strips, axis in zip(axes, swaths, "XYZ"):
        plots.draw_swaths(each, strips, axis, name)
    report.figure(
        figure,
        tr(
            "Means in strips. The estimate should follow the map of the nearest sample, which is "
            "declustered, only more smoothly. Where it stays above or below that, it is biased."
        ),
    )
