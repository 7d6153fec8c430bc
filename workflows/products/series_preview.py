"""The preview of one map of a series, as the maps that are related to it leave it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.base.messages import Feedback, InputError, Quiet
from ...formats import naming
from ..mapping.region import Region
from ..validation.verdict import Verdict
from .preview import CELLS_ACROSS, Picture, Preview
from .series_maps import SeriesMaps


def preview_in_series(
    series: SeriesMaps, field: str, region: Region, feedback: Feedback
) -> Preview:
    """Compute a field's first map in a fitted series on a coarse grid, with its verdict.

    A group with under half the samples of the largest is passed over, as it is not typical.
    """
    own = [each for each in series.members if each.field == field]
    made = [(each, each.fitted_map) for each in own if each.fitted_map]
    if not made:
        raise InputError(f'"{field}": {own[0].note}')
    most = max(len(fitted.data) for _, fitted in made)
    member, fitted_map = next(each for each in made if len(each[1].data) >= most / 2)
    name, outputs = member.feedback.name, series.outputs(with_standard_error=True)
    coarse = replace(region, pixel_size=None).layout(series.places, Quiet(feedback), CELLS_ACROSS)
    found = series.over(replace(region, pixel_size=coarse.grid.cell_width), outputs)
    grid, band = found.grid, series.names.index(name)
    cells = np.full((2, grid.rows, grid.columns), np.nan)
    cells_to_come = cells[0].size
    for tile in (each for each in found.tiles if each.first_band == band):
        cells[(..., *tile.window.slices)] = [tile.results[output][0] for output in outputs]
        cells_to_come -= tile.results[outputs[0]][0].size
        if not cells_to_come:  # the later maps need not be computed
            break
    verdict = Verdict(fitted_map, series.judged_area, gain=member.gain)
    verdict.sentences = [*verdict.sentences, *filter(None, [member.on_relation])]
    names = name, naming.bands(outputs[1], member.field, None)[0]
    answer, doubt = (
        Picture(title, found.contents[output], each, grid.bounds)
        for title, output, each in zip(names, outputs, cells)
    )
    return Preview(fitted_map.data, answer, doubt, verdict, fitted_map)
