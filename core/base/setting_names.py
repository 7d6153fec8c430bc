"""What each caller calls a setting.

Messages refer to a setting by its key in capitals, such as MAX_POINTS, which is also its name in
Processing. Python and the command line put their own names in its place.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Callable

# Where the argument is simply the key in lower case.
_LOWERED = """
    BELOW_LIMIT BENCH_HEIGHT BLOCK BLOCK_SIZE BOTTOM BUFFER CAP CELL_SIZE CHOICE CLASSES CLIP
    COLLARS CONCAVE_EDGE CONFIDENCE CONTROL_SPACING CORRECTION CUTOFF CUTOFFS DECIMAL_MARK DENSITY
    DENSITY_UNIT DETECTION_LIMIT DILUTION DILUTION_GRADE DIPS DISTRIBUTION DOMAIN_RASTER DUPLICATES
    EXTENT FIELD FIXED_COST FOLDS GROUP_DATES_BY HONOUR_SAMPLES KIND LAYER LENGTH LIMITS LINE LINES
    MASK MAX_DISTANCE MAX_PER_HOLE MAX_PER_SECTOR MAX_POINTS MAX_VALUE MEAN MEANS METHOD MINING_COST
    MIN_HOLES MIN_PER_SECTOR MIN_POINTS MIN_SECTORS MIN_VALUE NEGATIVE_LIMITS ORE_LOSS OUTLIERS
    PIXEL_SIZE POWER PRICE QUANTILES RADIUS REALISATIONS RECOVERY REGRESSION_FIELDS SCHEME SECTORS
    SEED SMOOTHING SOFT_BOUNDARY STATISTIC STRIPPING_RATIO SUB_POINTS SURVEYS TEMPLATE TERMS
    THICKNESS THRESHOLD TOLERANCE TOP TOPOGRAPHY VARIANCE_RATIO WIDTH ZONES
    BAND BELOW INTERVAL LEVELS MIN_AREA
    DRIFT_FIELDS MAX_RASTER MIN_RASTER RELATION
    CANDIDATES COUNT MIN_SPACING
"""
_LOWERED += """
    BLANKS_ARE_ZERO DEPTH_UNIT DOMAIN_CAPS DOMAIN_DENSITIES GAPS_ARE_ZERO GRADE_UNIT LITHOLOGY
    ROCK_FIELD SELECTION SHELL_CUTOFF THICKNESS_FIELD
"""
ARGUMENTS = {key: key.lower() for key in _LOWERED.split()} | {
    "CLASS_RASTERS": "class_covariates",
    "COPRODUCT_FIELD": "coproduct",
    "DOMAINS": "polygons",
    "DOMAIN_FIELD": "field",
    "DRIFT_DEGREE": "degree",
    "DRIFT_RASTERS": "covariates",
    "ERROR_FIELD": "errors",
    "EXTRA_FIELD": "field",
    "EXTRA_INPUT": "more",
    "EXTRA_VALUE": "value",
    "FIELDS": "fields",
    "GROUP_FIELD": "group",
    "SHARE_MODEL": "share_model",
    **{
        f"{role.upper()}_FIELD": f"columns['{role}']"
        for role in [
            "collar_hole",
            "survey_hole",
            "z",
            "depth",
            "azimuth",
            "dip",
            "from",
            "to",
            *("lithology_hole", "lithology_from", "lithology_to"),
        ]
    },
    "HOLE_FIELD": "holes",
    "INPUT": "data",
    "BARRIERS": "barriers",
    "BREAKLINES": "breaklines",
    "CENTRELINE": "centreline",
    "ELONGATION": "elongation",
    "MASK_IS_BARRIER": "within",
    "LITHOLOGY_FIELD": "rock_field",
    "NODATA_VALUE": "no_data",
    "RADIUS_MINOR": "minor_radius",
    "RADIUS_VERTICAL": "vertical_radius",
    "SCHEDULER": "workers",
    "SEARCH_AZIMUTH": "azimuth",
    "SEARCH_DIP": "dip",
    "SEARCH_ROLL": "roll",
    "SECONDARY": "secondaries",
    "SECONDARY_FIELDS": "secondaries",
    "SECONDARY_RASTERS": "covariates",
    "TARGETS": "points",
    "THICKNESS_RASTER": "thickness",
    "TRANSFORM": "lognormal",
    "VARIOGRAM": "model",
    "WEIGHT_FIELD": "weights",
    "X_FIELD": "x",
    "Y_FIELD": "y",
}
# A quotation is matched too, so that the user's own text in it is passed over.
_KEY = re.compile(r'"[^"]*"|(?<![^\s(])([A-Z][A-Z_]+)(?=[\s,;:)]|\.(?!\S)|$)')
_SENTENCE = re.compile(r'(?:"[^"]*"|.)+?(?:\.\s+|$)', re.S)


def keys_in(text: str) -> list[str]:
    """Return the keys of the settings that a message names, in order and each once."""
    return list(dict.fromkeys(filter(None, _KEY.findall(text))))


def without_settings(text: str) -> str:
    """Return a message without those of its sentences that name a setting.

    So advice that is only for whoever runs Jazida must name its setting in each of its sentences.
    """
    kept = (each for each in _SENTENCE.findall(text) if not ARGUMENTS.keys() & keys_in(each))
    return "".join(kept).strip()


def renamed(text: str, name_of: Callable[[str], str | None]) -> str:
    """Return a message in which each key that `name_of` knows is replaced by that name."""
    return _KEY.sub(lambda found: (found[1] and name_of(found[1])) or found[0], text)


def in_python_terms(text: str, own: Mapping[str, str] | None = None) -> str:
    """Return a message in which the keys of settings are replaced by Python's arguments.

    `own` has the arguments of a function that doesn't call those settings by the usual names.
    """
    names = {**ARGUMENTS, **(own or {})}
    return renamed(text, lambda key: f"`{names[key]}`" if key in names else None)
