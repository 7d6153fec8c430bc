"""Which samples count at each cell."""

from __future__ import annotations

from ...core.messages import tr
from ...core.search.neighbourhood import Neighbourhood
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run


def neighbourhood_parameters() -> list[Parameter]:
    return define.advanced(
        define.integer(
            "MAX_POINTS",
            tr("Most neighbours"),
            tr(
                "The nearest samples to use. 0 is all; unset is all up to 1,000 samples, and 32 "
                "beyond."
            ),
        ),
        define.integer(
            "MIN_POINTS",
            tr("Fewest neighbours"),
            tr("A cell with fewer samples within the radius gets no data."),
            1,
        ),
        define.number(
            "RADIUS",
            tr("Search radius"),
            tr("Farther samples are not used. In the layer's units, or metres for degrees."),
        ),
        define.number(
            "RADIUS_MINOR",
            tr("Search radius across the azimuth"),
            tr("Makes the search an ellipse, with the search radius along the azimuth."),
        ),
        define.number(
            "SEARCH_AZIMUTH",
            tr("Search azimuth"),
            tr("The direction of the ellipse and of the sectors, in degrees clockwise from north."),
            0,
        ),
        define.integer(
            "SECTORS",
            tr("Sectors (1, 4 or 8)"),
            tr("Takes neighbours from all sides, which helps with clusters and survey lines."),
            1,
        ),
        define.integer(
            "MAX_PER_SECTOR",
            tr("Most neighbours in a sector"),
            tr("Unset, the sectors share the most neighbours equally."),
        ),
    )


def read_neighbourhood(run: Run) -> Neighbourhood:
    return Neighbourhood(
        run.optional_integer("MAX_POINTS"),
        run.integer("MIN_POINTS"),
        run.optional_number("RADIUS"),
        run.optional_number("RADIUS_MINOR"),
        run.number("SEARCH_AZIMUTH"),
        run.integer("SECTORS"),
        run.optional_integer("MAX_PER_SECTOR"),
    )
