"""Choosing the solver, and settling whatever the user left open about the neighbours."""

from __future__ import annotations

from dataclasses import replace

from ..base.messages import Feedback, tr
from ..estimators.base import Estimator
from ..samples.samples import Samples
from ..search.finder import SampleLayout
from ..search.neighbourhood import ALL_SAMPLES_UP_TO, DEFAULT_MAX_POINTS, Neighbourhood
from ..solvers.dense import DenseSolver
from ..solvers.empty import EmptySolver
from ..solvers.moving import MovingSolver
from ..solvers.neighbours import Solver


def solver_for(
    samples: Samples, estimator: Estimator, rules: Neighbourhood, feedback: Feedback
) -> Solver:
    """Return the solver that suits these samples and search rules, and log the choice.

    It is the dense solver if every target uses every sample, and otherwise a moving one. A system
    that would not fit in memory is refused.
    """
    if not len(samples):
        return EmptySolver()
    variables, matrices = (samples, *estimator.secondaries), estimator.matrices
    groups = [each.points for each in variables]
    grounds = [SampleLayout(each.space.has_depth, each.holes) for each in variables]
    # Only a method that solves equations can use far samples without being ruled by them.
    if matrices and len(groups) == 1 and (sizes := thinning_sizes(samples, rules)):
        feedback.info(
            tr(
                "The samples lie along lines or in clusters, with gaps of about {gap:.3g} between. "
                "So each place takes its nearest samples, and those of thinnings to one in every "
                "{sizes}. To use the nearest alone, set MAX_POINTS."
            ).format(
                gap=2 * samples.sampling.widest,
                sizes=", ".join(f"{size:.3g}" for size in sizes[::-1]),
            )
        )
        return MovingSolver(groups, rules, matrices, sizes)
    is_in_strings = samples.from_lines or samples.space.has_depth
    if is_in_strings and matrices and rules.is_open and len(samples) > ALL_SAMPLES_UP_TO:
        # Fewer neighbours would often all lie on one contour or in one hole, and the map would have
        # a crack between two of those.
        rules = replace(rules, max_points=2 * DEFAULT_MAX_POINTS, fade=samples.from_lines)
    if matrices and rules.is_open and not samples.space.is_smooth and len(groups) == 1:
        # These stand in for all the samples, which only a smooth space makes quick.
        rules = replace(rules, fade=rules.fade or len(samples) > ALL_SAMPLES_UP_TO)
    is_unset = rules.max_points is None and not rules.max_per_sector
    if is_unset and max(map(len, groups)) > ALL_SAMPLES_UP_TO:
        # The limit holds for every variable: taking one whole beside a moving one would make huge
        # systems.
        rules = replace(rules, max_points=DEFAULT_MAX_POINTS)
    rules.require_memory([len(points) for points in groups], matrices)
    if all(rules.takes_all(len(points)) for points in groups):
        feedback.info(tr("Each place is estimated from all the samples."))
        return DenseSolver(groups)
    feedback.info(
        tr("The search takes up to {count} of the nearest samples.").format(
            count=rules.for_samples(len(samples)).max_points
        )
    )
    _announce_shape(samples, rules, feedback)
    return MovingSolver(groups, rules, matrices, None, grounds)


def thinning_sizes(samples: Samples, rules: Neighbourhood) -> list[float]:
    """Return the cell sizes at which to thin the samples, or none for a search at one scale."""
    if samples.space.has_depth:  # a thinning favours the ends of holes, which are seldom in ore
        return []
    is_ours_to_choose = rules.is_open and len(samples) > ALL_SAMPLES_UP_TO
    return samples.sampling.cell_sizes if is_ours_to_choose else []


def _announce_shape(samples: Samples, rules: Neighbourhood, feedback: Feedback) -> None:
    if samples.space.has_depth:
        feedback.info(
            tr("The search is an ellipsoid with the axes (azimuth, dip, roll): {shape}.").format(
                shape=rules.ellipsoid
            )
        )
