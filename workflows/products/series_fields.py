"""The fields of a series that must agree: parts of a whole, and surfaces one under another."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.base.numbers import readable
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.estimators.reconciling import in_falling_order, with_sum
from ...core.samples.kinds import Kind
from ..data.dataset import Dataset
from ..data.reading import Reading
from ..mapping.fitted_map import FittedMap
from ..mapping.output_checks import OutputChecks
from ..mapping.region import TargetGrid
from ..methods.automatic import Automatic
from ..methods.value_limits import ValueLimits
from .series_members import Member
from .series_related import RelatedMaps, left_out

MOST_RELATED_FIELDS = 30
_NEARLY_WHOLE = 0.03  # the share by which a laboratory's parts may miss their sum
_USUAL_WHOLES = (1.0, 100.0, 1000.0, 1e6)
_FEWEST_TESTED = 8  # left-out samples, to tell two ways of mapping apart
_WORTH_A_THICKNESS = 0.9  # of the squared error of a surface's own map


@dataclass
class _Stack:
    """The fitted maps of one group's fields, with what was learnt of them together."""

    members: Sequence[Member]
    maps: Sequence[FittedMap]
    # For a surface that is mapped as the one above it less a thickness, by its position.
    thicknesses: dict[int, FittedMap] = field(default_factory=dict)
    # For a method without a variance of the error, each map's usual squared error.
    usual_variances: Floats | None = None
    scales: Sequence[float] = ()  # which make each reconciled variance fit the left-out errors


class _RelatedFields(RelatedMaps):
    """The fields of each group are mapped apart, and then reconciled in every cell."""

    def _check(self) -> None:
        settings, count = self._settings, len(set(self._settings.fields))
        if not 2 <= count <= MOST_RELATED_FIELDS:
            raise InputError(
                tr("This RELATION takes from 2 to {most} FIELDS, and there are {count}.").format(
                    most=MOST_RELATED_FIELDS, count=count
                )
            )
        if settings.output is not Output.ESTIMATE or settings.method.reads is not Kind.QUANTITY:
            raise InputError(
                tr(
                    "This RELATION makes the estimates of quantities agree. Leave CUTOFFS and KIND "
                    "unset, or else RELATION."
                )
            )
        self._stacks: list[_Stack] = []

    def _reconciled(self, estimates: Floats, variances: Floats) -> Floats:
        """Return the estimates (fields, ...) moved so that they agree."""
        raise NotImplementedError

    def _prepare(self, stack: _Stack, observed: Floats, found: Floats) -> Floats:
        """Return the left-out estimates and variances that are to be reconciled."""
        return found

    def _may_relate(self, members: Sequence[Member]) -> bool:
        return True

    def relate(self) -> None:
        """Reconcile left-out samples as the cells will be, to learn how their errors change."""
        for members in by_group(self._members):
            made = [each for each in members if each.fitted_map]
            if len(made) < 2 or not self._may_relate(members):
                continue
            stack = _Stack(made, [each.fitted_map for each in made if each.fitted_map])
            observed = np.array([each.samples.by_row(each.samples.values) for each in stack.maps])
            alone = np.stack([_at_rows(each) for each in stack.maps], axis=1)
            before = _mean_squares(alone[0] - observed)
            if Output.STANDARD_ERROR not in self._settings.method.outputs:
                stack.usual_variances = np.nan_to_num(before, nan=1.0)
                alone[1] = stack.usual_variances[:, None]
            estimates, variances = self._prepare(stack, observed, alone)
            moved = self._reconciled(estimates, variances)
            # The same samples are compared, with and without the other fields.
            is_tested = np.isfinite(moved + alone[0] + observed)
            after, before, new, old = (
                _mean_squares(np.where(is_tested, each, np.nan))
                for each in (moved - observed, alone[0] - observed, *np.sqrt([variances, alone[1]]))
            )
            gains = _ratios(after, before)
            stack.scales = (gains * _ratios(old, new)).tolist()
            for member, gain in zip(made, gains.tolist()):
                member.gain = gain
            self._stacks.append(stack)
            for each in (*stack.maps, *stack.thicknesses.values()):
                each.release()

    def tiles(self, layout: TargetGrid, outputs: Sequence[Output]) -> Iterator[tuple[Member, Tile]]:
        """Compute the tiles of each group's fields together, and those of any other map alone."""
        for stack in self._stacks:
            yield from self._tiles_of(stack, layout)
        yield from super().tiles(layout, outputs)

    def _final(self, member: Member) -> FittedMap | None:
        is_stacked = any(member is each for stack in self._stacks for each in stack.members)
        return None if is_stacked else member.fitted_map

    def _tiles_of(self, stack: _Stack, layout: TargetGrid) -> Iterator[tuple[Member, Tile]]:
        usual = stack.usual_variances
        outputs = [Output.ESTIMATE, *[Output.VARIANCE] * (usual is None)]
        maps = [stack.thicknesses.get(n, each) for n, each in enumerate(stack.maps)]
        side = min(each.over_grid(layout, outputs).tile_side for each in maps)
        checks = OutputChecks(self._options.limits, maps[0].data, (), False)
        for tiles in zip(*(each.over_grid(layout, outputs, side).tiles for each in maps)):
            window, found = tiles[0].window, [tile.results for tile in tiles]
            estimates = np.array([each[Output.ESTIMATE] for each in found])
            variances = (
                np.array([each[Output.VARIANCE] for each in found])
                if usual is None
                else usual.reshape(-1, 1, 1, 1) + 0 * estimates
            )
            for position in stack.thicknesses:
                estimates[position] = estimates[position - 1] - estimates[position]
                variances[position] += variances[position - 1]
                checks.record_tile(
                    Tile(window, {Output.ESTIMATE: estimates[position]}), layout.grid
                )
            moved = self._reconciled(estimates, variances)
            errors = np.sqrt(variances * np.reshape(stack.scales, (-1, 1, 1, 1))) + 0 * moved
            for member, estimate, error in zip(stack.members, moved, errors):
                yield (
                    member,
                    Tile(window, {Output.ESTIMATE: estimate, Output.STANDARD_ERROR: error}),
                )
        for each in maps:
            each.release()


class PartsOfAWhole(_RelatedFields):
    """PartsOfAWhole keep the sum that the samples have, and none is negative."""

    def _check(self) -> None:
        super()._check()
        rows, limits = rows_of(self._members), self._options.limits
        sums = rows.sum(axis=0)[np.isfinite(rows).all(axis=0)]
        if not len(sums):
            raise InputError(
                tr("No sample has all the FIELDS, so their sum is unknown. Leave RELATION unset.")
            )
        if (total := whole_of(rows)) is None:
            raise InputError(
                tr(
                    "The FIELDS are not the parts of one whole: their sums run from {low} to "
                    "{high}, and their least value is {least}. Add a field for the remainder, or "
                    "leave RELATION unset."
                ).format(
                    low=readable(sums.min()),
                    high=readable(sums.max()),
                    least=readable(np.nanmin(rows)),
                )
            )
        self._total, self._limits = total, (max(limits.span[0], 0.0), limits.span[1])
        if limits.rasters:
            raise InputError(
                tr(
                    "Parts take no MIN_RASTER or MAX_RASTER, since they could then not be sure to "
                    "keep their sum. Use MIN_VALUE and MAX_VALUE, or leave RELATION unset."
                )
            )
        if not self._limits[0] <= total / len(rows) <= self._limits[1]:
            raise InputError(
                tr(
                    "The parts can't be sure to sum to {total} within these limits. Leave "
                    "MIN_VALUE and MAX_VALUE unset."
                ).format(total=readable(total))
            )
        feedback = self._options.feedback
        feedback.info(tr("The parts sum to {total} in every cell.").format(total=readable(total)))
        if count := np.count_nonzero(np.abs(sums / total - 1) > _NEARLY_WHOLE):
            text = tr("Samples whose parts miss that sum by over {share:.0%}: {count}. Check them.")
            feedback.warn(text.format(share=_NEARLY_WHOLE, count=count))

    def _may_relate(self, members: Sequence[Member]) -> bool:
        made = [each for each in members if each.fitted_map]
        for member in made if len(made) < len(members) else ():
            member.feedback.always_warn(
                tr("Another part could not be mapped, so this one is not made to fit the sum.")
            )
        return len(made) == len(members)

    def _reconciled(self, estimates: Floats, variances: Floats) -> Floats:
        return with_sum(estimates, variances, self._total, self._limits)


class StackedSurfaces(_RelatedFields):
    """StackedSurfaces are listed from the top down, and none rises above the one before it."""

    def _check(self) -> None:
        super()._check()
        rows, names = rows_of(self._members), list(dict.fromkeys(self._settings.fields))
        for upper, lower, thickness in zip(names, names[1:], -np.diff(rows, axis=0)):
            count = np.count_nonzero(thickness < 0)
            facts = {"upper": upper, "lower": lower, "count": count}
            if count > np.count_nonzero(thickness > 0):
                text = tr(
                    '"{lower}" is above "{upper}" at most samples. List the FIELDS from the '
                    "highest values to the lowest, which for depths is from the bottom up."
                )
                raise InputError(text.format(**facts))
            if count:
                text = tr(
                    'Samples at which "{lower}" is above "{upper}": {count}. Check them; the maps '
                    "keep the order there too."
                )
                self._options.feedback.warn(text.format(**facts))

    def _reconciled(self, estimates: Floats, variances: Floats) -> Floats:
        return in_falling_order(estimates, variances)

    def _prepare(self, stack: _Stack, observed: Floats, found: Floats) -> Floats:
        """Map each surface as the one above less a thickness, where that predicts it better.

        It does where many holes stop short of it, and the layers follow each other.
        """
        method, found = self._settings.method, found.copy()
        if not isinstance(method, Automatic) or method.choice:  # a given model is not a thickness's
            return found
        for lower in range(1, len(observed)):
            thickness = self._thickness(stack.maps[lower], observed[lower - 1] - observed[lower])
            if thickness is None:
                continue
            hung = found[:, lower - 1] + _at_rows(thickness) * [[-1], [1]]
            errors = np.array([hung[0], found[0, lower]]) - observed[lower]
            errors = errors[:, np.isfinite(errors).all(axis=0)]
            with_it, without = _mean_squares(errors)
            if errors.shape[1] >= _FEWEST_TESTED and with_it < _WORTH_A_THICKNESS * without:
                stack.thicknesses[lower], found[:, lower] = thickness, hung
                stack.members[lower].on_relation = tr(
                    'It is mapped as "{upper}" less the thickness between them, which predicts it '
                    "better than its own samples do."
                ).format(upper=stack.members[lower - 1].field)
        return found

    def _thickness(self, lower: FittedMap, by_row: Floats) -> FittedMap | None:
        quiet, table = Quiet(self._options.feedback), lower.data.table
        table = replace(table, columns={**table.columns, lower.data.name: np.maximum(by_row, 0)})
        options = replace(self._options, limits=ValueLimits(0.0), feedback=quiet, outliers=None)
        with suppress(InputError):  # too few samples have both surfaces
            data = Dataset.from_table(table, lower.data.name, Reading(), None, quiet)
            data = self._settings.with_surroundings(data, quiet)
            if placement := self._places.placement:
                data = data.on(placement.terrain, quiet)
            method = self._settings.method
            thickness = FittedMap(data, method, method.usual_outputs, options)
            # A domain without thicknesses would leave a hole in the surface.
            return thickness if thickness.fits.keys() >= lower.fits.keys() else None
        return None


def by_group(members: Sequence[Member]) -> list[list[Member]]:
    """Return the maps of each group, in the order of their fields."""
    groups: dict[int, list[Member]] = {}
    for member in members:
        groups.setdefault(id(member.group), []).append(member)
    return list(groups.values())


def rows_of(members: Sequence[Member]) -> Floats:
    """Return the value of each field in each row of all the groups, or NaN where it has none."""
    return np.hstack(
        [
            [
                each.data.row_values if each.data else np.full(len(each.group.rows), np.nan)
                for each in group
            ]
            for group in by_group(members)
        ]
    )


def whole_of(rows: Floats) -> float | None:
    """Return what the fields (fields, rows) sum to, if they are parts of a whole."""
    sums = rows.sum(axis=0)[np.isfinite(rows).all(axis=0)]
    if not len(sums) or np.nanmin(rows) < 0 or not (total := float(np.median(sums))):
        return None
    if np.quantile(np.abs(sums / total - 1), 0.8) > _NEARLY_WHOLE:
        return None
    return next((each for each in _USUAL_WHOLES if math.isclose(each, total, rel_tol=0.01)), total)


def hint_at_related_fields(members: Sequence[Member], feedback: Feedback) -> None:
    """Suggest a relation if the samples of several fields keep a sum, or touch and never cross."""
    rows = rows_of(members)
    rows = rows[:, np.isfinite(rows).all(axis=0)]
    if len(rows) < 2 or rows.shape[1] < _FEWEST_TESTED or not np.ptp(rows, axis=1).all():
        return
    spreads, gaps = rows.std(axis=1), -np.diff(rows[np.argsort(-rows.mean(axis=1))], axis=0)
    # Elevations have a steady sum too, beside their size. That of parts is steadier than each.
    if (total := whole_of(rows)) and rows.sum(axis=0).std() < spreads.max() / 3:
        feedback.warn(
            tr(
                "The fields sum to about {total} at every sample, but their maps won't. To keep "
                "the sum, set RELATION to parts."
            ).format(total=readable(total))
        )
    elif 0 <= gaps.min() < spreads.min() / 2 and np.corrcoef(rows).min() > 0.5:
        feedback.warn(
            tr(
                "The fields keep one order at every sample, but their maps may cross. If they are "
                "the tops of layers, list them from the top down, and set RELATION to surfaces."
            )
        )


def _at_rows(fitted_map: FittedMap) -> Floats:
    """Return the estimate and the variance (2, rows) at every row, without its own sample."""
    found, data = np.array(left_out(fitted_map)), fitted_map.data
    is_other = np.isnan(fitted_map.samples.by_row(fitted_map.samples.values))
    if is_other.any():
        outputs = fitted_map.method.usual_outputs[:2]
        results = fitted_map.unchecked_at(data.reading.points(data.table)[is_other], outputs)
        found[:, is_other] = [results[outputs[0]][0], results[outputs[-1]][0]]
    return found


def _mean_squares(errors: Floats) -> Floats:
    """Return the mean square of each row's known errors, or NaN if it has none."""
    counts = np.isfinite(errors).sum(axis=1)
    return np.nansum(np.square(errors), axis=1) / np.where(counts > 0, counts, np.nan)


def _ratios(tops: Floats, bottoms: Floats) -> Floats:
    return np.divide(tops, bottoms, out=np.ones(len(tops)), where=(bottoms > 0) & (tops >= 0))
