"""The files that ship to try things on: one table, for QGIS's menu and for Python."""

from __future__ import annotations

from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from ...core.base.messages import InputError, tr

# Saved projects have layers in this folder, so it must not move. The wheel holds it too.
FOLDER = Path(__file__).resolve().parents[2] / "plugin" / "data"
CRS = "EPSG:32723"  # of them all


class Role(Enum):
    """A Role is what a file holds, which decides how QGIS opens and draws it."""

    POINTS = auto()
    TRACKS = auto()  # points that lie so close together that they need smaller dots
    TABLE = auto()
    AREA = auto()
    LINE = auto()
    TERRAIN = auto()


class SampleFile(NamedTuple):
    """A SampleFile is one file of a sample, and the layer that it becomes."""

    name: str
    title: str  # of its layer
    role: Role
    units: tuple[tuple[str, str], ...] = ()  # pairs of a field and its unit

    @property
    def path(self) -> Path:
        """Where the file is."""
        return FOLDER / self.name


class SampleData(NamedTuple):
    """SampleData are the files of one job, by their keys. The first is the one to start from."""

    menu_text: str
    about: str
    files: dict[str, SampleFile]


def sample_data() -> dict[str, SampleData]:
    """Return every sample by its name, in the order of the menu."""

    def made_up(what: str) -> str:
        return what + " " + tr("The place and its values are made up.")

    metals = tuple((name, "mg/kg") for name in ("lead", "cadmium", "mercury"))
    depth = (("depth", "m"),)
    return {
        "smelter": SampleData(
            tr("Load the smelter sample"),
            made_up(tr("Metals in the topsoil around a smelter, in mg/kg.")),
            {"samples": SampleFile("smelter.csv", tr("Smelter site"), Role.POINTS, metals)},
        ),
        "farm": SampleData(
            tr("Load the farm sample"),
            made_up(tr("Phosphorus and clay in the topsoil of a field.")),
            {
                "samples": SampleFile(
                    "farm_soil.csv",
                    tr("Soil samples"),
                    Role.POINTS,
                    (("phosphorus", "mg/kg"), ("clay", "%")),
                ),
                "boundary": SampleFile("farm_boundary.geojson", tr("Field boundary"), Role.AREA),
            },
        ),
        "plume": SampleData(
            tr("Load the plume sample"),
            made_up(tr("Trichloroethene in the groundwater beneath a factory.")),
            {
                "wells": SampleFile(
                    "plume_wells.csv", tr("Plume wells"), Role.POINTS, (("tce", "µg/L"),)
                )
            },
        ),
        "lake": SampleData(
            tr("Load the lake sample"),
            made_up(tr("Depths along the tracks of a boat, in a lake with a spit and an island.")),
            {
                "soundings": SampleFile("lake_soundings.csv", tr("Soundings"), Role.TRACKS, depth),
                "shore": SampleFile("lake_shore.geojson", tr("Lake"), Role.AREA),
            },
        ),
        "river": SampleData(
            tr("Load the river sample"),
            made_up(tr("Depths along the cross-sections of a winding river.")),
            {
                "sections": SampleFile(
                    "river_sections.csv", tr("Cross-sections"), Role.TRACKS, depth
                ),
                "centreline": SampleFile("river_centreline.geojson", tr("River axis"), Role.LINE),
                "banks": SampleFile("river_banks.geojson", tr("River banks"), Role.AREA),
            },
        ),
        "rainfall": SampleData(
            tr("Load the rainfall sample"),
            made_up(tr("A year's rain at gauges in and around a hilly catchment.")),
            {
                "gauges": SampleFile(
                    "rainfall_gauges.csv",
                    tr("Rain gauges"),
                    Role.POINTS,
                    (("rain", "mm"),),
                ),
                "catchment": SampleFile("rainfall_catchment.geojson", tr("Catchment"), Role.AREA),
                "terrain": SampleFile("rainfall_terrain.asc", tr("Terrain"), Role.TERRAIN),
            },
        ),
        "wells": SampleData(
            tr("Load the monitoring-well sample"),
            made_up(tr("The water table in a valley's wells, on six dates.")),
            {
                "readings": SampleFile(
                    "wells_readings.csv", tr("Well readings"), Role.POINTS, (("level", "m"),)
                ),
                "ground": SampleFile("wells_ground.asc", tr("Ground"), Role.TERRAIN),
            },
        ),
        "deposit": SampleData(
            tr("Load the drill-hole sample"),
            made_up(tr("Drill holes through a lens of copper ore.")),
            {
                "collars": SampleFile("collars.csv", "collars", Role.POINTS),
                "surveys": SampleFile("surveys.csv", "surveys", Role.TABLE),
                "assays": SampleFile("assays.csv", "assays", Role.TABLE),
            },
        ),
        "cerquilho": SampleData(
            tr("Load the Cerquilho sample"),
            tr(
                "Thicknesses in metres of a coal deposit in São Paulo state, from Job Jesus "
                "Batista (UNICAMP), printed in Lana (1989). The datum is not stated there; WGS 84 "
                "is assumed."
            ),
            {"samples": SampleFile("cerquilho.csv", "Cerquilho", Role.POINTS)},
        ),
    }


def sample_files(name: str) -> dict[str, Path]:
    """Return the paths of the files that ship for one job of the gallery, by their keys.

    Their coordinates are in EPSG:32723. All but "cerquilho" are made up.

    Parameters
    ----------
    name
        "smelter", "farm", "plume", "lake", "river", "rainfall", "wells", "deposit" or "cerquilho".

    Examples
    --------
    >>> {key: path.name for key, path in sample_files("lake").items()}
    {'soundings': 'lake_soundings.csv', 'shore': 'lake_shore.geojson'}
    """
    known = sample_data()
    if not isinstance(name, str) or name not in known:
        text = tr('There is no sample called "{name}". Choose one of: {names}.')
        raise InputError(text.format(name=name, names=", ".join(known)))
    return {key: file.path for key, file in known[name].files.items()}
