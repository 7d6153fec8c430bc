"""How desurveying read its tables: as a short text in the composites, and in words on a page.

The text is pairs such as "length=2; depths=0.3048". It has fixed words, so that it can be shown in
any language, and is short enough for a shapefile.
"""

from __future__ import annotations

from collections.abc import Mapping

from ...core.base.messages import tr
from ...core.base.numbers import NumberReader
from ...core.base.options import name_of
from ..data.dataset import Dataset
from ..data.drilling import RECORD, are_desurveyed


def desurvey_record(
    reader: NumberReader,
    length: float | None,
    bench_height: float | None,
    factors: Mapping[str, float],
    has_lithology: bool,
) -> str:
    """Return the text that the composites carry. `factors` are those of converted units."""
    numbers = {"length": length, "bench": bench_height, **factors}
    numbers |= {"no_data": reader.no_data, "detection_limit": reader.detection_limit}
    pairs = [f"{key}={number:.7g}" for key, number in numbers.items() if number is not None]
    pairs += [f"below_limit={name_of(reader.below_limit)}"]
    pairs += ["negative_limits=yes"] * reader.negative_limits + ["lithology=yes"] * has_lithology
    return "; ".join(pairs)


def desurveying_in_words(data: Dataset) -> dict[str, str]:
    """Return a row for each thing that desurveying did to make these samples, if it made them."""
    names = {name.lower(): name for name in data.table.columns}
    texts = set(map(str, data.table.column(names[RECORD]))) if RECORD in names else set()
    records = [_pairs(text) for text in sorted(texts)]
    if not records or not all("below_limit" in each for each in records):
        unknown = tr("Not recorded in these composites. Desurvey them again to have it stated.")
        return {tr("Desurveying"): unknown} if are_desurveyed(names) else {}
    # Composites from several runs may have been merged into one layer.
    runs = [_rows(each) for each in records]
    return {label: " | ".join(dict.fromkeys(run[label] for run in runs)) for label in runs[0]}


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.strip().partition("=")[::2] for pair in text.split(";"))


def _rows(record: Mapping[str, str]) -> dict[str, str]:
    def said(key: str, text: str, otherwise: str = "") -> str:
        return text.format(record[key]) if key in record else otherwise

    rules = {
        "stop": tr("There were none"),
        "half": tr("Set to half of a lower limit, or to an upper one"),
        "skip": tr("Skipped"),
    }
    limits = [
        rules.get(record["below_limit"], tr("Set to the limit")),
        said("detection_limit", tr("a limit that is not stated is {0}")),
        said("negative_limits", tr("negative assays stand for limits")),
    ]
    converted, kept = tr("Converted between feet and metres: multiplied by {0}"), tr("As given")
    return {
        tr("Composite length"): said("bench", tr("By benches of {0}"), record.get("length", "")),
        tr("Depths in the tables"): said("depths", converted, kept),
        tr("Elevations of the collars"): said("elevations", converted, kept),
        tr("Lithology table"): said(
            "lithology", tr("It gave the rock, and cut the assays"), tr("None")
        ),
        tr("Assays beyond a detection limit"): "; ".join(filter(None, limits)),
        tr("Code for no assay"): said("no_data", tr("{0}, taken as a blank assay"), tr("None")),
    }
