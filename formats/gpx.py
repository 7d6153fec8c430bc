"""Waypoints as GPX 1.1, which any GPS receiver or field app reads."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

import numpy as np

from .. import __version__
from ..core.base.arrays import Floats
from ..core.base.messages import InputError, tr
from .crs import Crs


def require_crs(crs: Crs) -> None:
    """Refuse points without a CRS, since GPX holds longitudes and latitudes."""
    if not crs:
        raise InputError(
            tr("GPX needs longitudes and latitudes, and the layer has no CRS. Set its CRS first.")
        )


def gpx_text(points: Floats, crs: Crs, names: Sequence[str], notes: Sequence[str]) -> str:
    """Return the text of a GPX file in WGS 84, with each point's name and any note on it."""
    require_crs(crs)
    degrees = crs.points_to(Crs("EPSG:4326"), points)
    if not (np.abs(degrees) <= [360, 90]).all():
        raise InputError(
            tr("The points have no longitude and latitude in {crs}. Check the CRS.").format(crs=crs)
        )
    # Eight decimals are a millimetre. GPX allows −180, but not 180.
    waypoints = (
        f'  <wpt lat="{latitude:.8f}" lon="{(longitude + 180) % 360 - 180:.8f}">'
        f"{_element('name', name)}{_element('desc', note)}</wpt>"
        for (longitude, latitude), name, note in zip(degrees.round(8), names, notes)
    )
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<gpx version="1.1" creator="Jazida {__version__}" '
        'xmlns="http://www.topografix.com/GPX/1/1">',
        *waypoints,
        "</gpx>",
    ]
    return "\n".join(lines) + "\n"


def _element(tag: str, text: str) -> str:
    """Return an element with this text, or nothing if it is empty. XML has no control codes."""
    shown = "".join(each if each.isprintable() else " " for each in text)
    return f"<{tag}>{escape(shown)}</{tag}>" if text else ""
