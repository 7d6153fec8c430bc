"""Finds the samples that are probably mistakes, before anything is fitted to them.

A first look sets aside every sample that is far from the median of its neighbours. A second look
compares each of those with a plane through its neighbours that were not set aside, so that one
mistake neither hides another nor incriminates a good sample. Whatever fits is taken back, and may
then vouch for others: the top of a real peak is cleared by its flanks.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtri

from ..base.arrays import Bools, Floats, Ints, chunks
from ..base.messages import Feedback
from ..samples.kinds import FULL_TURN, Kind, bearing, components, shortest_turn
from ..samples.samples import Samples
from .screening_scales import Scale, plausible_scales, usual_size

_FEWEST = 8  # samples with a value of their own, below which a mistake can't be told
_MEDIAN_OF = 11  # neighbours; up to six mistakes side by side leave their median sound
_PLANE_OF = 14  # neighbours
_POOL = 32  # the nearest samples, among which those of the plane are sought
_FEWEST_FOR_PLANE = 6
_DOUBTFUL = 3.0  # usual differences from the median, beyond which a sample is set aside
_SUSPECT = 5.5  # standard errors from the plane, when there are many samples
_OWN_ERRORS = 4.0  # how many times its declared error a sample may be off
_SHARE_UNTRANSFORMED = 0.7  # of that, for the values as they are, if a logarithm is tested too
_CHANCE = 0.005  # that a survey with normal errors has a sample too low to be accepted
_REMOTE = 1.5  # usual gaps between samples, beyond which a sample may differ more
_WIDEST_APART = 3.0  # the most that a plane far from its neighbours widens that allowance
_FINEST = 0.01  # of the spread of all values: smoother data than this get no stricter test
_RIDGE = 0.01  # steadies the plane across a track or a drill hole
_TEACHERS = 600  # samples from which the scales and the usual differences are learnt
_AT_ONCE = 8192


@dataclass(frozen=True, eq=False)
class Suspects:
    """Suspects are the samples that are probably mistakes, the worst first."""

    positions: Ints  # among the samples
    expected: Floats  # what the neighbours of each suggest
    scores: Floats  # the distance from that, in usual differences between neighbouring samples

    @classmethod
    def none(cls) -> Suspects:
        """Return an empty list of suspects."""
        return cls(np.empty(0, np.intp), np.empty(0), np.empty(0))

    def __len__(self) -> int:
        return len(self.positions)


def find_suspects(
    samples: Samples, kind: Kind, feedback: Feedback, tested: Bools | None = None
) -> Suspects:
    """Return the samples that are far from their neighbours on every plausible scale.

    Only the samples marked in `tested` (by default, all) may be named, and teach the usual size of
    differences. The others serve as neighbours. But a bound is named if its neighbours lie far on
    the wrong side of it, and no sample is named for what its own error explains. Classes have no
    suspects.
    """
    positions = np.arange(len(samples)) if tested is None else np.flatnonzero(tested)
    if kind is Kind.CLASS or len(positions) < _FEWEST:
        return Suspects.none()
    teachers = _Teachers(samples.values, positions)
    if len(teachers.positions) + 1 < _FEWEST:
        return Suspects.none()

    survey, scales = _Survey(samples, kind), [Scale()]
    if kind is Kind.QUANTITY:
        scales = plausible_scales(*survey.with_medians(teachers.positions), teachers.tied_share)
    sides = np.zeros(len(samples)) if samples.bounds is None else samples.bounds
    positions = np.union1d(positions, np.flatnonzero(sides))
    doubtful = _first_look(survey, scales[0], positions, teachers, feedback)
    if not doubtful.any():
        return Suspects.none()
    yardstick = _Yardstick(survey, scales, teachers, doubtful)
    found, pools = _second_look(survey, yardstick, doubtful, feedback)
    if not len(found):
        return Suspects.none()

    expected = np.concatenate(
        [
            survey.expected(_Planes(survey, found[part], pools[part], doubtful))
            for part in chunks(len(found), _AT_ONCE)
        ]
    )
    off = samples.values[found] - expected
    off = shortest_turn(off) if kind is Kind.DIRECTION else off
    scores = np.abs(off) / yardstick.scatter[Scale()]
    own = 0.0 if samples.errors is None else samples.errors[found]
    is_named = (sides[found] * off >= 0) & (np.abs(off) > _OWN_ERRORS * own)
    order = np.flatnonzero(is_named)[np.argsort(-scores[is_named], kind="stable")]
    return Suspects(found[order], expected[order], scores[order])


class _Survey:
    """A Survey holds the samples, and finds and compares their neighbours."""

    def __init__(self, samples: Samples, kind: Kind) -> None:
        self.values, self.is_direction = samples.values, kind is Kind.DIRECTION
        shifted = samples.points - samples.points.min(axis=0)
        # In whole numbers, ties in distance fall the same way whatever the unit and the origin.
        self.places = np.rint(shifted * (2**26 / shifted.max()))
        self.tree = cKDTree(self.places, balanced_tree=False, compact_nodes=False)
        self.axes = samples.space.position_axes  # which its planes slope along

    def nearest(self, positions: Ints, count: int) -> Ints:
        """Return the other samples nearest to each of these, as (positions, neighbours)."""
        return self.tree.query(self.places[positions], min(count + 1, self.tree.n))[1][:, 1:]

    def beside(self, own: Floats, near: Floats) -> tuple[Floats, Floats]:
        """Return values and their neighbours' values, with no jump at north between directions."""
        if not self.is_direction:
            return own, near
        middle = bearing(*components(near).sum(axis=2))
        turns = shortest_turn(near - middle[:, None])
        return middle + shortest_turn(own - middle), middle[:, None] + turns

    def with_medians(self, positions: Ints) -> tuple[Floats, Floats]:
        """Return the values of these samples, and the medians of their neighbours."""
        near = self.values[self.nearest(positions, _MEDIAN_OF)]
        own, near = self.beside(self.values[positions], near)
        return own, np.sort(near, axis=1)[:, near.shape[1] // 2]

    def expected(self, planes: _Planes) -> Floats:
        """Return the value of each plane at its sample, within those that it was fitted to."""
        lowest = np.where(planes.used, planes.near, np.inf).min(axis=1)
        highest = np.where(planes.used, planes.near, -np.inf).max(axis=1)
        expected = np.clip(planes.own - planes.fit(Scale()).off, lowest, highest)
        return bearing(*components(expected)) if self.is_direction else expected


class _Fit(NamedTuple):
    """A Fit tells how well some planes describe their samples and their neighbours."""

    off: Floats  # the sample's value less the plane's
    scatter: Floats  # the standard deviation of the neighbours about the plane


class _Planes:
    """Planes are fitted around some samples, to the nearest of their pools that aren't doubtful."""

    def __init__(self, survey: _Survey, positions: Ints, pools: Ints, doubtful: Bools) -> None:
        first = np.argsort(doubtful[pools], axis=1, kind="stable")[:, :_PLANE_OF]
        neighbours = np.take_along_axis(pools, first, axis=1)
        self.own, self.near = survey.beside(survey.values[positions], survey.values[neighbours])
        self.used = ~doubtful[neighbours]
        self.counts = self.used.sum(axis=1)
        self._shares = self.used / np.maximum(self.counts, 1)[:, None]

        steps = survey.places[neighbours] - survey.places[positions, None]
        self.gaps = np.linalg.norm(steps[:, :3], axis=2).mean(axis=1)  # to the nearest three
        steps = steps[..., : survey.axes]
        centres = self._shares[:, None] @ steps
        self._steps = (steps - centres) * self.used[..., None]
        across = self._steps.transpose(0, 2, 1)
        moments = across @ self._steps
        ridge = _RIDGE * np.trace(moments, axis1=1, axis2=2) + 1
        inverse = np.linalg.inv(moments + ridge[:, None, None] * np.eye(steps.shape[2]))
        self._to_slopes, self._centres = inverse @ across, centres
        leverage = (centres @ inverse * centres).sum(axis=(1, 2))
        # How many times the scatter a good sample is off, which is more far from its neighbours.
        self.widening = np.sqrt(1 + self._shares.max(axis=1) + leverage)

    def fit(self, scale: Scale) -> _Fit:
        """Fit the planes by least squares, to the values on this scale."""
        near = scale.of(self.near)
        means = (self._shares * near).sum(axis=1)
        centred = ((near - means[:, None]) * self.used)[..., None]
        slopes = self._to_slopes @ centred
        squares = ((centred - self._steps @ slopes) ** 2).sum(axis=(1, 2))
        freedom = np.maximum(self.counts - 1 - slopes.shape[1], 1)
        off = scale.of(self.own) - means + (self._centres @ slopes)[:, 0, 0]
        return _Fit(off, np.sqrt(squares / freedom))


class _Teachers:
    """Teachers are a seeded pick of the tested samples, from which what is usual is learnt.

    Those with the commonest value are left out: zeros, or readings at a detection limit, say
    nothing of how much the other values vary.
    """

    def __init__(self, values: Floats, tested: Ints) -> None:
        levels, counts = np.unique(values[tested], return_counts=True)
        commonest = levels[counts.argmax()]
        others = tested[values[tested] != commonest]
        self.tied_share = 1 - len(others) / len(tested)
        if len(others) > _TEACHERS:
            others = np.sort(np.random.default_rng(0).choice(others, _TEACHERS, replace=False))
        self.positions = others
        levels, counts = np.unique(np.r_[values[others], commonest, commonest], return_counts=True)
        shared = levels[counts > 1]
        # Mistakes are seldom shared, and could be as many as the levels of some contours.
        self._levels = shared if 2 * len(levels) < len(others) and len(shared) > 1 else levels

    def step(self, scale: Scale) -> float:
        """Return the usual gap between values: the interval of contours, or the rounding."""
        gaps = np.sort(np.diff(scale.of(self._levels)))
        return float(gaps[(len(gaps) - 1) // 2])


def _first_look(
    survey: _Survey, scale: Scale, positions: Ints, teachers: _Teachers, feedback: Feedback
) -> Bools:
    """Mark the samples, among these positions, that are far from the median of their neighbours."""
    versions = [scale.of(survey.values)]
    if not survey.is_direction:
        versions += _without_trend(survey.places, versions[0], teachers.positions)
    off, spread = np.zeros((2, len(versions), len(survey.values)))
    is_tested = np.zeros(len(survey.values), bool)
    is_tested[positions] = True
    ordered = survey.tree.indices[is_tested[survey.tree.indices]]  # the quickest order to search in
    for part in chunks(len(ordered), _AT_ONCE):
        feedback.check()
        these = ordered[part]
        neighbours = survey.nearest(these, _MEDIAN_OF)
        half = neighbours.shape[1] // 2
        for version, values in enumerate(versions):
            own, near = survey.beside(values[these], values[neighbours])
            near.sort(axis=1)
            off[version, these] = np.abs(own - near[:, half])
            # The range of the closest half of the neighbours, which mistakes don't widen.
            spread[version, these] = (near[:, half:] - near[:, :-half]).min(axis=1)
    usual = [[max(usual_size(each[teachers.positions]), teachers.step(scale) / 2)] for each in off]
    return (off > _DOUBTFUL * np.maximum(usual, spread)).any(axis=0)


def _without_trend(places: Floats, values: Floats, teachers: Ints) -> list[Floats]:
    """Return the values less a robust quadratic surface, or nothing if that explains little.

    On a steep slope, neighbours differ so much that a mistake would pass among them.
    """
    axes = range(places.shape[1] + 1)
    pairs = np.array(list(combinations_with_replacement(axes, 2))).T
    if len(teachers) < 4 * pairs.shape[1]:
        return []
    middle, size = places[teachers].mean(axis=0), places[teachers].std(axis=0).max()

    def terms(of: Floats) -> Floats:
        linear = np.c_[np.ones(len(of)), (of - middle) / size]
        return linear[:, pairs[0]] * linear[:, pairs[1]]

    design, known = terms(places[teachers]), values[teachers] - np.median(values[teachers])
    off = np.abs(known)
    before = np.median(off)
    for _ in range(4):
        close = off <= 4 * np.median(off)
        factors = np.linalg.lstsq(design[close], known[close], rcond=1e-6)[0]
        off = np.abs(known - design @ factors)
    if np.median(off) >= before / 3:
        return []
    parts = chunks(len(values), _AT_ONCE)
    return [np.concatenate([values[part] - terms(places[part]) @ factors for part in parts])]


class _Yardstick:
    """A Yardstick holds how far good samples usually are from their planes, on each scale."""

    def __init__(
        self, survey: _Survey, scales: list[Scale], teachers: _Teachers, doubtful: Bools
    ) -> None:
        pools = survey.nearest(teachers.positions, _POOL)
        planes = _Planes(survey, teachers.positions, pools, doubtful)
        # What is usual is itself uncertain when few samples teach it.
        limit = _SUSPECT * (1 + 12 / (len(teachers.positions) - 3))
        # A value divided by ten can fall no farther than to 0, which only a logarithm shows well.
        # So the values as they are need less, but still more than chance gives among so many.
        by_chance = -float(ndtri(_CHANCE / len(doubtful)))
        self._limits = dict.fromkeys(scales, limit)
        if len(scales) > 1:
            self._limits[Scale()] = max(_SHARE_UNTRANSFORMED * limit, by_chance)
        self._usual_gap = max(float(np.median(planes.gaps)), 1.0)
        self.scatter: dict[Scale, float] = {}
        self._spread: dict[Scale, float] = {}
        good = ~doubtful[teachers.positions]
        for scale in scales:
            fit, values = planes.fit(scale), scale.of(planes.own)
            spread = (
                FULL_TURN / 4 if survey.is_direction else usual_size(values - np.median(values))
            )
            sizes = [float(np.median(fit.scatter)), teachers.step(scale) / 2, _FINEST * spread]
            if teachers.tied_share > 0.5:
                # Among zeros any other value stands out, so it is compared with how the others do.
                sizes.append(usual_size(fit.off))
            self.scatter[scale] = max(sizes)
            # Unlike the robust spread, this includes the step to a second population.
            self._spread[scale] = max(spread, float(values[good].std()) if good.any() else 0.0)

    def accepts(self, planes: _Planes) -> Bools:
        """Tell which samples are close enough to their planes, on at least one scale."""
        accepted = planes.counts < _FEWEST_FOR_PLANE
        remoteness = planes.gaps / (_REMOTE * self._usual_gap)
        for scale, usual in self.scatter.items():
            fit = planes.fit(scale)
            # Between clusters, a sample may be as different as any two samples are.
            apart = np.minimum(usual * remoteness, self._spread[scale])
            apart *= np.minimum(planes.widening, _WIDEST_APART)
            error = np.maximum(np.maximum(fit.scatter, usual) * planes.widening, apart)
            accepted |= np.abs(fit.off) <= self._limits[scale] * error
        return accepted


def _second_look(
    survey: _Survey, yardstick: _Yardstick, doubtful: Bools, feedback: Feedback
) -> tuple[Ints, Ints]:
    """Clear, in place, the doubtful samples that fit. Return the rest, and their pools."""
    positions = np.flatnonzero(doubtful)
    pools = np.empty((len(positions), min(_POOL, len(doubtful) - 1)), np.int32)
    for part in chunks(len(positions), _AT_ONCE):
        feedback.check()
        pools[part] = survey.nearest(positions[part], _POOL)
    pending = np.arange(len(positions))
    while len(pending):
        cleared = np.zeros(len(doubtful), bool)
        for part in chunks(len(pending), _AT_ONCE):
            feedback.check()
            these = pending[part]
            planes = _Planes(survey, positions[these], pools[these], doubtful)
            cleared[positions[these[yardstick.accepts(planes)]]] = True
        doubtful &= ~cleared
        positions, pools = positions[doubtful[positions]], pools[doubtful[positions]]
        pending = np.flatnonzero(cleared[pools].any(axis=1))
    return positions, pools
