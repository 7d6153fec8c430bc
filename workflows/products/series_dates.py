"""The dates of a series that inform each other, where stations have missed readings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ...core.automatic.completion import completed
from ...core.automatic.other_dates import MOST_STATIONS, Filling, fill_gaps
from ...core.base.arrays import Bools, Floats
from ...core.base.messages import InputError, Quiet, tr
from ...core.base.numbers import readable
from ...core.estimators.base import Output
from ...core.samples.kinds import Kind
from ...core.samples.samples import Samples
from ...core.solvers.neighbours import Targets
from ..data.dataset import Dataset
from ..mapping.fitted_map import FittedMap
from ..methods.automatic import Automatic
from ..validation.matched import cells_of
from .series_members import Member
from .series_related import RelatedMaps, left_out

_WORTH_IT = 0.98  # the error with the other dates, over that without, below which they are used
_MOST_CELLS = 300  # at which a map's variance is compared with and without them


class _Network(NamedTuple):
    """The stations of one field, with a row for each of its dates."""

    members: Sequence[Member]
    maps: Sequence[FittedMap]
    stations: Samples
    points: Floats  # of the stations, in the CRS
    domains: np.ndarray  # the name of each station's: empty without domains, and None outside them
    readings: Floats  # (dates, stations), with NaN for gaps
    alone: Floats  # the same: each reading's estimate from the others of its date
    filling: Filling  # NaN where the other dates are not used


class RelatedDates(RelatedMaps):
    """RelatedDates fill each date's gaps from the other dates, and map with those too.

    Each date is first fitted and tested by itself, from its real readings. The filled gaps then
    join its samples for the cells alone, so none can give a held-out reading away.
    """

    def _check(self) -> None:
        settings, method = self._settings, self._settings.method
        if not settings.group_field:
            raise InputError(tr("RELATION needs the field with the dates. Set GROUP_FIELD."))
        if not isinstance(method, Automatic) or method.reads is not Kind.QUANTITY:
            raise InputError(
                tr(
                    "Only the automatic map of a quantity can use other dates. Change METHOD or "
                    "KIND, or leave RELATION unset."
                )
            )
        count = len(self._places.points)
        if count > MOST_STATIONS:
            raise InputError(
                tr(
                    "The readings lie at {count} places, and RELATION takes at most {most} "
                    "stations. Give each station the same coordinates on all its dates, or split "
                    "the area."
                ).format(count=count, most=MOST_STATIONS)
            )
        if any(each.data and each.data.samples.bounds is not None for each in self._members):
            self._options.feedback.warn(
                tr(
                    "In filling the gaps of other dates, a reading that is only a bound counts as "
                    "its limit. On its own date's map it stays a bound."
                )
            )
        self._networks: list[_Network] = []
        self._completed: dict[int, FittedMap] = {}

    def relate(self) -> None:
        """Fill the gaps of each field's stations, and give them to the maps of their dates."""
        made: dict[tuple[str, tuple[float, ...]], list[Member]] = {}
        for member in self._members:
            if member.fitted_map:
                made.setdefault((member.field, member.method.given_cutoffs), []).append(member)
        for members in made.values():
            network = self._network(members)
            self._fill(network)
            for date in range(len(members)):
                self._complete(network, date)
            self._networks.append(network)

    def filled(self) -> dict[str, Any]:
        """Return a row for each station on each date, with an estimate where it has no reading."""
        parts: list[dict[str, Any]] = []
        for network in {each.members[0].field: each for each in self._networks}.values():
            count = len(network.points)
            for date, member in enumerate(network.members):
                values, variances = self._at_stations(network, date)
                parts.append(
                    {
                        "field": [member.field] * count,
                        "group": [member.group.name] * count,
                        **dict(zip("xy", network.points.T)),
                        "value": values,
                        "standard_error": np.sqrt(variances),
                        "filled": np.isnan(network.readings[date]) * 1,
                    }
                )
        joined = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
        return joined | {name: joined[name].tolist() for name in ("field", "group")}

    def _final(self, member: Member) -> FittedMap | None:
        return self._completed.get(id(member), member.fitted_map)

    def _network(self, members: Sequence[Member]) -> _Network:
        """Lay out the readings of one field by date and by station."""
        maps = [each.fitted_map for each in members if each.fitted_map]
        every = np.vstack([each.data.points for each in maps])
        quiet = Quiet(self._options.feedback)
        stations = Samples.clean(every, np.zeros(len(every)), feedback=quiet)
        which = stations.by_row(np.arange(len(stations))).astype(np.intp)
        readings, alone = np.full((2, len(maps), len(stations)), np.nan)
        domains = np.full(len(stations), None, object)
        starts = np.cumsum([0, *(len(each.data) for each in maps)])
        for date, fitted_map in enumerate(maps):
            own, samples = which[starts[date] : starts[date + 1]], fitted_map.data.samples
            readings[date, own] = samples.values
            domains[own] = _domain_names(fitted_map.data)
            alone[date, own] = left_out(fitted_map)[0][samples.rows]
            fitted_map.release()
        filling = Filling(*np.full((3, *readings.shape), np.nan))
        points, stations = stations.points, stations.moved_to(self._places.space, stations.points)
        return _Network(members, maps, stations, points, domains, readings, alone, filling)

    def _fill(self, network: _Network) -> None:
        """Fill in the network's forecasts, in each domain where the other dates do help."""
        for domain in sorted(set(network.domains) - {None}):
            name = ", ".join(filter(None, (network.members[0].field, domain)))
            self._fill_some(network, network.domains == domain, name)

    def _fill_some(self, network: _Network, is_inside: Bools, name: str) -> None:
        feedback, found = self._options.feedback, None
        dates = np.flatnonzero(np.isfinite(network.readings[:, is_inside]).sum(axis=1) >= 3)
        part = np.ix_(dates, is_inside)
        if len(dates) > 1:
            stations = network.stations.subset(np.flatnonzero(is_inside))
            times = _times(network.members)[dates]
            found = fill_gaps(stations, network.readings[part], times, feedback)
        is_tested = np.isfinite(network.alone[part])
        if found is None or not is_tested.any():
            text = tr(
                'Too few stations of "{name}" are read on several dates, so each date is mapped '
                "alone. A station must have the same coordinates on all its dates."
            )
            feedback.warn(text.format(name=name))
            return
        related, alone = (
            math.sqrt(np.mean(np.square(each - network.readings[part])[is_tested]))
            for each in (found.means, network.alone[part])
        )
        if related < _WORTH_IT * alone:
            text = tr(
                'With the other dates, a missing reading of "{name}" is off by about {related}, '
                "against {alone} from its own date alone."
            )
            for whole, own in zip(network.filling, found):
                whole[part] = own
        else:
            text = tr(
                'The other dates tell nothing of a missing reading of "{name}": it is off by about '
                "{related} with them, and {alone} without. So each date is mapped alone."
            )
        feedback.info(text.format(name=name, related=readable(related), alone=readable(alone)))

    def _complete(self, network: _Network, date: int) -> None:
        """Make one date's map with its filled gaps, and measure how much surer they make it."""
        member, alone, filling = network.members[date], network.maps[date], network.filling
        gaps = np.flatnonzero(np.isnan(network.readings[date]) & np.isfinite(filling.means[date]))
        data, quiet, fits = alone.data, Quiet(self._options.feedback), dict(alone.fits)
        for domain, fit in alone.fits.items():
            own = gaps[
                network.domains[gaps] == (data.domains.names[domain] if data.domains else "")
            ]
            if not len(own):
                continue
            places, covariates = data.space.to_places(network.points[own]), np.empty((0, len(own)))
            if len(fit.samples.covariates):
                covariates = data.covariates_at(places, fit.covariates)
            targets = Targets(places, np.empty(0, np.intp), covariates)
            forecasts = filling.medians[date, own], filling.variances[date, own]
            driver = completed(fit.driver, targets, *forecasts, self._options.workers, quiet)
            fits[domain] = replace(fit, driver=driver)
        if added := sum(len(fits[n].samples) - len(fit.samples) for n, fit in alone.fits.items()):
            self._completed[id(member)] = whole = alone.with_fits(fits, alone.recorded_name)
            cells = cells_of(data, None, alone.options)
            cells = cells[:: len(cells) // _MOST_CELLS + 1]
            after, before = (
                np.nansum(each.unchecked_at(cells, [Output.VARIANCE])[Output.VARIANCE])
                for each in (whole, alone)
            )
            member.gain = float(after / before) if before > 0 else 1.0
            member.on_relation = tr(
                "The map also uses stations that have no reading on this date ({count}), as far "
                "as their other dates tell of them."
            ).format(count=added)
            whole.release()
        alone.release()

    def _at_stations(self, network: _Network, date: int) -> tuple[Floats, Floats]:
        """Return one date's readings and filled gaps, with the variance of each gap."""
        fitted_map, is_gap = network.maps[date], np.isnan(network.readings[date])
        found = {
            Output.ESTIMATE: network.filling.means[[date]],
            Output.VARIANCE: network.filling.variances[[date]],
        }
        if (is_open := is_gap & np.isnan(network.filling.means[date])).any():
            own = fitted_map.unchecked_at(network.points[is_open], list(found))
            fitted_map.release()
            for output, bands in found.items():
                bands[:, is_open] = own[output]
        limits = self._options.limits
        limits.apply(found, (), limits.at(network.points, fitted_map.data.crs))
        return (
            np.where(is_gap, found[Output.ESTIMATE][0], network.readings[date]),
            np.where(is_gap, found[Output.VARIANCE][0], np.nan),
        )


def _domain_names(data: Dataset) -> np.ndarray:
    """Name each sample's domain. Those from a field may be numbered otherwise on another date."""
    if not data.domains:
        return np.full(len(data), "", object)
    names = np.array([*data.domains.names, None], object)
    return names[data.domains.owners(data.samples, data.points)]


def _times(members: Sequence[Member]) -> Floats:
    """Return when each group starts, or its place in the order if the groups aren't dates."""
    periods = [each.group.period for each in members if each.group.period]
    if len(periods) < len(members):
        return np.arange(len(members), dtype=float)
    return np.array([(each[0] - periods[0][0]).total_seconds() for each in periods])
