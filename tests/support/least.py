"""The least that each algorithm needs, on the Cerquilho sample."""


def least_settings(key, layer, raster):
    """`raster` is an estimate of its `seam`."""
    given = {"INPUT": layer, "FIELD": "seam"}
    return {
        "desurvey": {
            **dict.fromkeys(["COLLARS", "INPUT"], layer),
            **{"FIELDS": ["seam"], "Z_FIELD": "coal", "FROM_FIELD": "coal", "TO_FIELD": "id"},
        },
        "mapseries": {"INPUT": layer, "FIELDS": ["seam", "coal"]},
        "globalestimate": {"INPUT": raster},
        "checkestimate": {**given, "RASTER": raster},
        "cokriging": {**given, "SECONDARY_FIELDS": ["coal"]},
        "composite": {**given, "HOLE_FIELD": "id", "FROM_FIELD": "coal", "TO_FIELD": "x"},
        "krigedcontours": {**given, "INTERVAL": 0.1},
        "areaatrisk": {**given, "CUTOFF": 0.6},
        "blockresources": {**given, "BLOCK_SIZE": 100},
    }.get(key.removeprefix("jazida:"), given)
