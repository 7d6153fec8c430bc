"""For each algorithm a small run, and for each parameter another value than that run's.

A parameter goes by its name, since one name nearly always means one thing. A new parameter, or a
new algorithm, fails `test_every_parameter.py` until it is entered here.
"""

import atexit
import shutil
import tempfile
from functools import cache
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import box

from support import deposit
from support.deposit import EAST, NORTH
from support.qgis_app import UTM, layer_of, points_in_space, polygons, run, write_raster

MODEL, OTHER_MODEL = "nugget(0.1) + spherical(0.9, 120)", "nugget(0.4) + exponential(0.6, 50)"
FEET = "+proj=utm +zone=23 +south +datum=WGS84 +units=ft"
DEEP_MODEL = "nugget(0.1) + spherical(0.9, 120, vertical=40)"


class Along(NamedTuple):
    """A value that is tried in a run with these other settings, and held against that run."""

    value: object
    settings: dict


class Case(NamedTuple):
    """A run of an algorithm, with the values that are tried in place of the usual ones."""

    settings: dict
    changes: dict
    only: tuple = ()  # the parameters to try, if not all
    but: tuple = ()  # the parameters that would make it another of the algorithm's cases


def _samples(points, holes, seed=0):
    random, count = np.random.default_rng(seed), len(points)
    rows, (x, y, z) = np.arange(count), (points - [EAST, NORTH, 0]).T
    grade = 5 + np.sin(x / 50) + np.cos(y / 60) + z / 100 + random.normal(0, 0.2, count)
    # With values below a limit, a code for no data, a negative one and unclear decimal marks.
    dirty = ["<4.000", "9.000", "-1.000", "ND", *(f"{each:.3f}" for each in grade[4:])]
    return {
        **dict(zip("xyz", points.T)),
        "grade": grade,
        "other": grade + random.uniform(0, 2, count),
        "third": grade + random.uniform(1, 4, count),
        "dirty": dirty,
        "mistyped": np.where(rows == 9, 100, 1) * grade,
        "sparse": [None, *grade[1:]],
        "weight": random.uniform(0.2, 2, count),
        "rock": np.where(x + y < 200, "shale", "sand").tolist(),
        "soil": np.where(grade > np.median(grade), "2", "1").tolist(),
        "code": np.where(rows < 5, 9.0, 1.0 + (grade > np.median(grade))),
        "hole": [f"DH{each}" for each in holes],
        "pair": [f"P{each // 2}" for each in holes],
    }


def _with_duplicate(table):
    """The last sample comes twice, the second time with a much higher grade."""
    twice = {name: [*cells, cells[-1]] for name, cells in table.items()}
    twice["grade"][-1] += 9
    return twice


def _drill_holes():
    random, names = np.random.default_rng(0), [f"DH{n}" for n in range(9)]
    x, y = (np.indices((3, 3)).reshape(2, -1).T * 50.0 + [EAST, NORTH]).T
    top, grade = np.tile(np.arange(5) * 4.0, 9), random.uniform(4, 6, 45)

    def table(columns):
        """Each column has a twin that differs a little, which no usual name finds."""
        twins = {
            f"twin_{name}": np.roll(cells, 10).tolist() if name == "hole" else np.add(cells, 0.5)
            for name, cells in columns.items()
            if name not in ("dirty", "rock", "sparse")
        }
        return layer_of("None", [None] * len(columns["hole"]), columns | twins, "")

    def tables(shift):
        collars = {"hole": names, "x": x + shift, "y": y, "z": 100 + np.arange(9.0)}
        surveys = {"hole": names, "depth": np.zeros(9), "azimuth": np.arange(9) * 40.0}
        surveys = {name: np.repeat(cells, 2).tolist() for name, cells in surveys.items()}
        surveys |= {"depth": np.tile([0.0, 15], 9), "dip": random.uniform(-85, -65, 18)}
        assays = {"hole": np.repeat(names, 5).tolist(), "from": top, "to": top + 4}
        assays |= {"grade": grade + shift, "other": grade + 1, "rock": ["a", "b", "b"] * 15}
        assays["sparse"] = [None, *grade[1:]]
        assays["dirty"] = ["<4.000", "9.000", "-1.000", "", "ND", *(f"{v:.3f}" for v in grade[5:])]
        return dict(zip(("COLLARS", "SURVEYS", "INPUT"), map(table, (collars, surveys, assays))))

    return tables(0), tables(1)


def _deeper_surveys():
    """Return surveys of the same holes that go on below the last assay."""
    rows = {"hole": [f"DH{n}" for n in range(9)], "depth": [28.0] * 9}
    return layer_of("None", [None] * 9, rows | {"azimuth": [0.0] * 9, "dip": [-80.0] * 9}, "")


@cache
def _inputs():
    folder, random = tempfile.mkdtemp(), np.random.default_rng(0)
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    places = random.uniform([EAST, NORTH, 40], [EAST + 200, NORTH + 200, 100], (60, 3))
    places[:3, :2] = np.add([[-9, -9], [209, -9], [100, 215]], [EAST, NORTH])  # on the hull
    places[:, 2] = 70 + (places[:, 0] - EAST) / 10  # a surface, so none lies above another
    flat = _samples(places[:40], np.arange(40) // 2)
    in_holes = deposit.holes(3, 5, spacing=100, length=12)
    rows, columns = np.indices((14, 14))

    def raster(name, cells):
        return write_raster(f"{folder}/{name}.tif", cells, EAST - 40, NORTH + 240, 20)

    def zone(west, south, east, north):
        return box(EAST + west, NORTH + south, EAST + east, NORTH + north)

    def line(north):
        return layer_of("LineString", [f"LineString({EAST} {north}, {EAST + 200} {north})"])

    return SimpleNamespace(
        flat=points_in_space(flat),
        flat_too=points_in_space(_samples(places[20:] + 3, np.arange(40) // 2, seed=1)),
        in_feet=points_in_space(flat, FEET),
        raster_in_feet=write_raster(f"{folder}/feet.tif", 1.0 + rows, EAST, NORTH, 20, FEET),
        flat_twice=points_in_space(_with_duplicate(flat)),
        deep=points_in_space(_samples(*in_holes)),
        stacked=points_in_space(_samples(*deposit.holes(3, 5, spacing=100, lean=0))),
        deep_too=points_in_space(_samples(*in_holes, seed=1)),
        deep_twice=points_in_space(_with_duplicate(_samples(*in_holes))),
        slope=raster("slope", 6 + np.sin(columns / 2.5 - 0.6) + np.cos(rows / 3 - 3.8)),
        surface=raster("surface", 60.0 + 2 * rows),
        codes=raster("codes", 1.0 + (rows > 6)),
        mask=polygons(zone(20, 20, 150, 170)),
        ridge=layer_of(
            "LineStringZ", [f"LineStringZ({EAST} {NORTH} 9, {EAST + 200} {NORTH + 190} 8)"]
        ),
        bay=polygons(zone(-20, -20, 220, 220).difference(zone(-30, 98, 150, 102))),
        zones=polygons(
            *(zone(-40, -40, 100, 100), zone(-40, 100, 100, 240), zone(100, -40, 240, 240)),
            rock=["west", "west", "east"],
            grade=[5.0, 6.0, 5.5],
            other=[9000.0, 8000.0, 20000.0],
        ),
        lines=(line(NORTH + 100), line(NORTH + 30)),
        holes=_drill_holes(),
    )


def _dirt(settings):
    """Rules for dirt do nothing to clean data, and rightly say nothing, so they get dirty data."""
    dirty = settings | {"BELOW_LIMIT": 1, "DECIMAL_MARK": 1, "DETECTION_LIMIT": 3}
    changes = {"NODATA_VALUE": 9, "BELOW_LIMIT": 2, "NEGATIVE_LIMITS": True, "DECIMAL_MARK": 2}
    changes["DETECTION_LIMIT"] = 5
    return {name: Along(value, dirty) for name, value in changes.items()}


def usual_changes(is_deep):
    """Return the value to try for each parameter, unless a case has its own."""
    the = _inputs()
    other, twice = (the.deep_too, the.deep_twice) if is_deep else (the.flat_too, the.flat_twice)
    return {
        # The samples
        **{"INPUT": other, "FIELD": "other", "FIELDS": ["other"], "USE_Z": True, "CAP": 5.5},
        **_dirt({"FIELD": "dirty"}),
        "DUPLICATES": Along(1, {"INPUT": twice}),  # a rule for dirt too
        "OUTLIERS": Along(1, {"FIELD": "mistyped"}),
        "ERROR_FIELD": "weight",
        **{"DIMENSIONS": 1 if is_deep else 2, "HOLE_FIELD": "pair", "WEIGHT_FIELD": "weight"},
        **{"EXTRA_INPUT": other, "EXTRA_FIELD": "other", "EXTRA_VALUE": 3, "GROUP_FIELD": "rock"},
        **{"DOMAINS": the.zones, "DOMAIN_FIELD": "rock", "SAMPLE_DOMAIN_FIELD": "rock"},
        **{"SOFT_BOUNDARY": 30, "TARGETS": other, "TEST": other, "TEST_FIELD": "other"},
        **{"BARRIERS": the.lines[0], "CENTRELINE": the.lines[1], "BREAKLINES": the.ridge},
        "MASK_IS_BARRIER": Along(True, {"MASK": the.bay}),
        "ELONGATION": 3 if is_deep else Along(3, {"CENTRELINE": the.lines[1]}),
        # The method
        **{"METHOD": 1, "VARIOGRAM": OTHER_MODEL, "TRANSFORM": 1, "MEAN": 3, "KIND": 1},
        **{"DRIFT_DEGREE": 2, "DRIFT_RASTERS": [the.slope], "CHOICE": _choice("other")},
        **{"CLASS_RASTERS": [the.codes], "DRIFT_FIELDS": ["other"]},
        **{"MIN_RASTER": the.slope, "MAX_RASTER": the.slope},
        **{"POWER": 3, "SMOOTHING": 0.5, "CONSTANT": False, "TERMS": 3, "SHARE_MODEL": 1},
        **{"GROUP_DATES_BY": 2, "BELOW": True, "BREAKS": "5.2; 6.1", "UNIT": "ppm"},
        **{"CUTOFFS": "5.2; 6.1", "QUANTILES": "0.2", "MIN_VALUE": 5.5, "MAX_VALUE": 6},
        **{"SECONDARY_FIELDS": ["third"], "SECONDARY": other, "SECONDARY_FIELD": "third"},
        **{"SECONDARY_RASTERS": [the.slope], "COKRIGING": 1, "MEANS": "4; 5"},
        **{"REALISATIONS": 3, "SEED": 7, "CONDITIONAL": False, "LINES": 30},
        **{"SCHEME": 1, "FOLDS": 3, "STATISTIC": 1, "HONOUR_SAMPLES": True},
        # The search
        **{"MAX_POINTS": 5, "MIN_POINTS": 4, "RADIUS": 45, "RADIUS_MINOR": 30, "SECTORS": 4},
        **{"SEARCH_AZIMUTH": 30, "MAX_PER_SECTOR": 1, "MIN_PER_SECTOR": 1, "MIN_SECTORS": 2},
        **{"RADIUS_VERTICAL": 20, "SEARCH_DIP": 30, "SEARCH_ROLL": 30, "MAX_PER_HOLE": 1},
        "TOLERANCE": 0.1,
        # The grid
        "EXTENT": f"{EAST + 20},{EAST + 150},{NORTH + 20},{NORTH + 150} [{UTM}]",
        **{"PIXEL_SIZE": 33, "TEMPLATE": the.slope, "CLIP": 2, "BUFFER": 30, "MASK": the.mask},
        **{"CONCAVE_EDGE": 50, "BLOCK": 2, "BLOCK_SIZE": 33, "SUB_POINTS": "3", "TOP": 80},
        **{"BOTTOM": 70, "BENCH_HEIGHT": 7, "TOPOGRAPHY": the.surface, "MAX_DISTANCE": 30},
        # Resources. The two units of density differ only for a layer that is not in metres.
        "DENSITY_UNIT": Along(1, {"INPUT": the.in_feet}),
        **{"THICKNESS": 2, "DENSITY": 2.5, "THICKNESS_RASTER": the.slope},
        **{"DENSITY_RASTER": the.slope, "CLASSES": the.codes, "DOMAIN_RASTER": the.codes},
        **{"PRICE": 3, "RECOVERY": 0.8, "FIXED_COST": 9, "MINING_COST": 2, "STRIPPING_RATIO": 2},
        **{"ORE_LOSS": 0.1, "DILUTION": 0.1, "DILUTION_GRADE": 1, "CONFIDENCE": 0.8},
        **{"LIMITS": "15; 25; 35", "MIN_HOLES": "9; 8; 7", "SPECK_SIZE": 20, "ZONES": the.zones},
        **{"ZONE_FIELD": "rock", "ACTUAL_TONNAGE": "other", "ACTUAL_GRADE": "grade"},
        **{"ACTUAL_CUTOFF": 5, "CORRECTION": 1, "VARIANCE_RATIO": 0.5, "DISTRIBUTION": 1},
        **{"CONTROL_SPACING": 20, "COPRODUCT_FIELD": "other", "RASTER": the.surface},
        **{"GRADE_UNIT": 1, "SHELL_CUTOFF": 5.5, "THICKNESS_FIELD": "weight"},
        "DOMAIN_CAPS": Along("ore = 6", {"SHELL_CUTOFF": 5.5}),
        "DOMAIN_DENSITIES": Along("ore = 3; waste = 2", {"SHELL_CUTOFF": 5.5}),
        "SELECTION": Along(2, {"SHELL_CUTOFF": 5.5}),
        # Studying the samples
        **{"THRESHOLD": 5, "MEASURE": 1, "LAG_WIDTH": 20, "LAG_TOLERANCE": 2, "CUTOFF": 60},
        **{"AZIMUTHS": "0; 90", "DIPS": "30", "ANGLE_TOLERANCE": 40, "BANDWIDTH": 10, "FIT": 1},
        **{"LOCKED": "nugget", "CELL_SIZE": 70, "REGRESSION_FIELDS": ["other"], "TEST_MEAN": 5},
        **{"SWATHS": 4, "LENGTH": 7, "WIDTH": 150},
    }


@cache
def _choice(field):
    return run("automatic", INPUT=_inputs().flat, FIELD=field, PIXEL_SIZE=50, OUTPUT=True)["CHOICE"]


@cache
def cases():
    """Return the cases by name. A name starts with the id of its algorithm."""
    the = _inputs()
    return _of_samples(the) | _of_rasters(the) | _of_tables(the)


def _of_samples(the):
    flat, deep = {"INPUT": the.flat, "FIELD": "grade"}, {"INPUT": the.deep, "FIELD": "grade"}
    grid, model = {"PIXEL_SIZE": 40}, {"VARIOGRAM": MODEL}
    kriged, blocks = flat | grid | model, {"VARIOGRAM": DEEP_MODEL, "BLOCK_SIZE": "50; 50; 20"}
    panels = {"VARIOGRAM": DEEP_MODEL, "PIXEL_SIZE": 50, "BENCH_HEIGHT": 20}
    simulated = {"REALISATIONS": 2, "LINES": 20}
    joint = run("cokriging", **flat, **grid, SECONDARY_FIELDS=["other"], OUTPUT=True)["VARIOGRAM"]
    joint_too = run("cokriging", **flat, **grid, SECONDARY_FIELDS=["third"], OUTPUT=True)[
        "VARIOGRAM"
    ]
    of_depth = (
        *("HOLE_FIELD", "RADIUS_VERTICAL", "SEARCH_DIP", "SEARCH_ROLL", "MAX_PER_HOLE", "TOP"),
        *("BOTTOM", "BENCH_HEIGHT", "TOPOGRAPHY", "MAX_DISTANCE", "BLOCK", "SUB_POINTS", "DIPS"),
        *("PIXEL_SIZE", "THICKNESS", "THICKNESS_RASTER", "USE_Z", "THICKNESS_FIELD", "SELECTION"),
    )
    of_grid = "PIXEL_SIZE", "EXTENT", "TEMPLATE", "CLIP", "BUFFER", "MASK", "CONCAVE_EDGE"
    series = {"INPUT": the.flat, "FIELDS": ["grade"], "METHOD": 1} | grid | model
    # Classes by distance have no use for the values or the search, and those by interval do.
    by_interval = {"METHOD": 3, "LIMITS": "0.12; 0.17; 0.22", "SPECK_SIZE": 0, "PIXEL_SIZE": 10}
    holes_count = {"HOLE_FIELD": Along("pair", {"MAX_PER_HOLE": 1})}
    stacked = {"INPUT": the.stacked}
    # Only samples without a value move the hull.
    skipping = {"FIELD": "dirty", "BELOW_LIMIT": 3, "DECIMAL_MARK": 1, "DETECTION_LIMIT": 3}
    of_hull = {
        "FIELD": "sparse",
        "USE_Z": Along(True, {"FIELD": "sparse"}),
        "DUPLICATES": Along(4, {"INPUT": the.flat_twice}),
        "BELOW_LIMIT": Along(1, skipping),
        "NEGATIVE_LIMITS": Along(True, skipping),
        "DETECTION_LIMIT": Along(None, skipping | {"BELOW_LIMIT": 1}),
        "DECIMAL_MARK": Along(2, skipping | {"NODATA_VALUE": 9}),
    }
    without_samples = {
        **{name: each.value for name, each in _dirt({}).items()},
        **{"DUPLICATES": 1, "OUTLIERS": 1, "MIN_VALUE": 0, "MAX_VALUE": 0},
        "MAX_RASTER": the.codes,
    }
    own_drift = Along(["other"], {"DRIFT_RASTERS": [the.slope], "CHOICE": ""})
    of_series = {"METHOD": 2, "CUTOFFS": "5.5", "OUTLIERS": Along(1, {"FIELDS": ["mistyped"]})}
    of_series["RELATION"] = Along(3, {"FIELDS": ["other", "grade"], "METHOD": 0, "VARIOGRAM": ""})
    of_series |= _dirt({"FIELDS": ["dirty"]})
    of_a_plan = {"COUNT": 4, "CUTOFF": 5.5, "MIN_SPACING": 36, "CANDIDATES": the.flat_too}
    of_a_plan["DRIFT_FIELDS"] = own_drift
    in_zones = {"MIN_SPACING": 110, "DRIFT_FIELDS": ["other"], "SOFT_BOUNDARY": 30}
    without_a_map = {"MASK_IS_BARRIER": True}  # where a mask alone is not used either
    classes = {"FIELD": "rock", "NODATA_VALUE": Along(9, {"FIELD": "code"})}
    return {
        "automatic": Case(flat | grid | {"CHOICE": _choice("grade")}, {"DRIFT_FIELDS": own_drift}),
        "blockmodel in depth": Case(deep | blocks, {**holes_count, "CLIP": 1}),
        "classes": Case(kriged | {"FIELD": "soil"}, classes),
        "classify": Case(kriged | by_interval, {"LIMITS": "0.1; 0.2; 0.3"}),
        "classify by distance": Case(
            kriged, {}, ("CAP", "BLOCK", "MIN_HOLES", "MAX_POINTS", "RADIUS")
        ),
        "classify in depth": Case(deep | blocks, {}, of_depth),
        "cokriging": Case(
            kriged | {"SECONDARY_FIELDS": ["other"], "VARIOGRAM": joint},
            {"VARIOGRAM": joint_too, "SECONDARY_RASTERS": Along([the.slope], {"VARIOGRAM": ""})},
        ),
        "comparemethods": Case(flat, without_a_map),
        "crossvalidation": Case(flat | model, without_a_map),
        "crossvalidation in depth": Case(deep | {"VARIOGRAM": DEEP_MODEL}, {}, of_depth),
        "decluster": Case(flat, {}),
        "describe": Case(
            flat, {"DIMENSIONS": Along(2, stacked), "HOLE_FIELD": Along("pair", stacked)}
        ),
        "disjunctivekriging": Case(kriged | {"OUTPUT_ESTIMATE": True}, {}),
        "gradetonnage": Case(flat, {"TONNAGE": the.slope, "METAL": the.slope}),
        "hull": Case(flat, of_hull),
        "idw": Case(flat | grid, {}),
        "idw at targets": Case(flat | {"TARGETS": the.flat_too}, {}, of_grid),
        "kriging": Case(kriged, {}),
        "mapseries": Case(series, of_series),
        "multiquadric": Case(flat | grid, {}),
        "nearest": Case(flat | {"PIXEL_SIZE": 10}, {"RADIUS": 15}),
        "nextsamples": Case(flat | {"COUNT": 3, "CHOICE": _choice("grade")}, of_a_plan),
        "nextsamples without samples": Case(
            {"MASK": the.zones, "COUNT": 9}, of_a_plan | without_samples | in_zones, but=("INPUT",)
        ),
        "recoverablereserves": Case(kriged | {"CUTOFFS": "5.5"}, {}),
        "recoverablereserves in depth": Case(
            deep | panels | {"CUTOFFS": "5.5"}, holes_count, of_depth
        ),
        "simulation": Case(kriged | simulated, {}),
        "simulation in depth": Case(deep | panels | simulated, holes_count, of_depth),
        "simulation without samples": Case(
            {"EXTENT": the.slope} | grid | model | simulated, without_samples, but=("INPUT",)
        ),
        "statement": Case(kriged, {}),
        "statement in depth": Case(deep | blocks, {}, of_depth),
        "variogram": Case(flat | model, without_a_map),
        "zonalmeans": Case(flat | model, {}),
        "zonalmeans in depth": Case(
            deep | {"VARIOGRAM": DEEP_MODEL},
            {},
            of_depth,
        ),
        # The bundled models
        "areaatrisk": Case(flat | {"CUTOFF": 5.5}, {"CUTOFF": 6, "PROBABILITY": 0.2}),
        "blockresources": Case(flat | {"BLOCK_SIZE": 40}, {}),
        "krigedcontours": Case(flat | {"INTERVAL": 1}, {"INTERVAL": 0.5}),
        "resourcestatement": Case(flat, {}),
    }


def _of_rasters(the):
    flat, deep = {"INPUT": the.flat, "FIELD": "grade"}, {"INPUT": the.deep, "FIELD": "grade"}
    kriged = run(
        "kriging",
        **flat,
        VARIOGRAM=MODEL,
        PIXEL_SIZE=40,
        OUTPUT=True,
        OUTPUT_INTERPOLATION_VARIANCE=True,
    )
    estimate, variance = kriged["OUTPUT"], kriged["OUTPUT_INTERPOLATION_VARIANCE"]
    blocks, other_blocks = (
        run("blockmodel", **deep, VARIOGRAM=DEEP_MODEL, BLOCK_SIZE=size, OUTPUT=True)["OUTPUT"]
        for size in ("50; 50; 20", "40; 40; 20")
    )
    section = {"INPUT": blocks, "LINE": the.lines[0]}
    given = flat | {"VARIOGRAM": MODEL, "PIXEL_SIZE": 40, "OUTPUT_QUANTILES": True}
    quantiles = {"INPUT": run("kriging", **given)["OUTPUT_QUANTILES"]}
    of_bands = {"INPUT": the.slope, "BAND": 3}
    of_sheets = {"SAMPLES": the.flat, "UNCERTAINTY": variance, "CONTOURS": the.lines[0]}
    of_sheets |= {"TITLE": "Grade", "VERDICT": "Good.", "PAPER": 1, "DRAW_CONTOURS": False}
    zones = run("contours", INPUT=estimate, OUTPUT_BANDS=f"{estimate}.gpkg")["OUTPUT_BANDS"]
    of_sheets |= {"ZONES": zones, "NEW_SAMPLES": the.flat_too}
    return {
        "contours": Case(
            quantiles, of_bands | {"LEVELS": "5", "INTERVAL": 0.7, "MIN_AREA": 1, "SMOOTH": False}
        ),
        "mapsheet": Case(
            quantiles | {"ADD_LAYOUT": False, "OUTPUT": f"{estimate}.png"},
            of_bands | of_sheets | {"ADD_LAYOUT": True},
        ),
        "saveband": Case(quantiles, of_bands),
        "checkestimate": Case(flat | {"RASTER": estimate}, {}),
        "globalestimate": Case(
            {"INPUT": estimate},
            {
                "DENSITY_UNIT": Along(1, {"INPUT": the.raster_in_feet}),
                "INPUT": the.slope,
                "INTERPOLATION_VARIANCE": variance,
            },
        ),
        "gradetonnage of a raster": Case(
            {"RASTER": estimate},
            {
                **{name: each.value for name, each in _dirt({}).items()},
                "DUPLICATES": 1,
                "DENSITY_UNIT": Along(1, {"RASTER": the.raster_in_feet}),
                "TONNAGE": the.slope,
                "METAL": the.slope,
            },
        ),
        "section": Case(
            section,
            {
                "INPUT": other_blocks,
                "LINE": the.lines[1],
                "HOLES": Along(the.deep, {"OUTPUT_HOLES": True}),
            },
        ),
    }


def _of_tables(the):
    tables, others = the.holes
    columns = {
        f"{name}_FIELD": f"twin_{name.lower().rpartition('_')[2]}"
        for name in (
            *"XYZ",
            "COLLAR_HOLE",
            "SURVEY_HOLE",
            "DEPTH",
            "AZIMUTH",
            "DIP",
            "HOLE",
            "FROM",
            "TO",
        )
    }
    crs = {"CRS": QgsCoordinateReferenceSystem(UTM)}
    dirt = _dirt({"FIELDS": ["dirty"]})
    dirt["BLANKS_ARE_ZERO"] = Along(True, dirt["BELOW_LIMIT"].settings)
    logged = {"LITHOLOGY": others["INPUT"]}
    # The twins of the depths start half a unit down, which leaves a gap below each collar.
    of_holes = logged | {"GAPS_ARE_ZERO": Along(True, {"FROM_FIELD": "twin_from"}), "DEPTH_UNIT": 2}
    of_holes |= {
        f"LITHOLOGY_{role.upper()}_FIELD": Along(f"twin_{role}", logged)
        for role in ("hole", "from", "to")
    }
    of_holes["LITHOLOGY_FIELD"] = Along("hole", logged)
    of_model = {"GAPS_ARE_ZERO": Along(True, {"SURVEYS": _deeper_surveys()})}
    of_model["BLANKS_ARE_ZERO"] = Along(True, {"FIELD": "sparse"})
    of_model |= logged | {"LITHOLOGY_FIELD": Along("hole", logged)}
    intervals = {"INPUT": tables["INPUT"], "FIELD": "grade", "HOLE_FIELD": "hole"}
    stages = {
        f"{stage}_{figure}": "third"
        for stage in ("MODEL", "PLAN", "CONTROL", "MINE", "PLANT")
        for figure in ("TONNAGE", "GRADE")
    }
    graded = {"MINE_GRADE": "dirty", "PLANT_GRADE": "other", "NEGATIVE_LIMITS": True}
    produced = {"INPUT": the.flat, "MINE_TONNAGE": "grade", "PLANT_TONNAGE": "other"}
    return {
        "composite": Case(intervals | {"FROM_FIELD": "from", "TO_FIELD": "to"}, others | columns),
        "desurvey": Case(
            tables | {"FIELDS": ["grade"]},
            others | columns | crs | dirt | of_holes | {"ROCK_FIELD": "rock", "DIPS": 1},
        ),
        "drillholeresources": Case(tables | {"FIELD": "grade"}, others | crs | of_model),
        "reconcile": Case(
            produced,
            stages
            | {"PERIOD_FIELD": "rock"}
            | _dirt(graded)
            | {"NEGATIVE_LIMITS": Along(False, _dirt(graded)["BELOW_LIMIT"].settings)},
        ),
    }
