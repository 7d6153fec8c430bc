"""What scripts and models rely on, as plain data. `tests/released/record.py` stores it."""

import argparse
import enum
import inspect
import re

from jazida import api
from jazida.api import flag_parser

_RESULT = "columns numbers report to_frame"
# The members of each class that the manual or `help()` offers to users. The attributes that a
# class lists in its docstring are added to these.
_MEMBERS = {
    "BlockModel": f"{_RESULT} estimates model to_xarray verdict write",
    "ClassValidation": "numbers report to_frame verdict",
    "Classification": "classes numbers report to_xarray write",
    "Dataset": "from_frame plus read with_barriers with_breaklines with_centreline with_domains",
    "Declustering": "numbers report",
    "Description": "report",
    "Desurveying": "to_frame",
    "Feedback": "info is_cancelled progress warn",
    "Fitted": "choice cross_validate data method model predict to_xarray verdict write",
    "GlobalEstimate": "columns report to_frame",
    "GradeTonnage": _RESULT,
    "Mining": "break_even",
    "Model": "nugget sill structures",
    "NextSamples": f"{_RESULT} gpx write",
    "Reconciliation": _RESULT,
    "Regressor": "fit predict",
    "Reserves": "columns curve report to_frame to_xarray write",
    "Samples": "clean points rows values",
    "Section": "report write",
    "Series": "columns to_frame to_xarray write",
    "Statement": "columns report to_frame write",
    "Validation": f"{_RESULT} verdict",
    "ZonalMeans": _RESULT,
}

_READING = {
    "duplicates": "mean",
    "no_data": None,
    "below_limit": "stop",
    "negative_limits": False,
    "decimal_mark": "detect",
    "kind": "quantity",
    "holes": None,
    "cap": None,
}
_TABLE_READING = {**_READING, "z": False}
_OUTLINE = {"mask": None, "clip": "convex_hull", "buffer": 0.0, "concave_edge": None}
_GROUND = dict.fromkeys(["topography", "max_distance", "top", "bottom"])
_BLOCK_GRID = dict.fromkeys(["block_size", "bench_height", "sub_points", "extent", "template"])
_BLOCKS = {**_OUTLINE, **_GROUND, **_BLOCK_GRID}
_REGION = {**_BLOCKS, "pixel_size": None, "block": 1}
# A signature doesn't show what its `**keywords` take, so here they are, with their defaults.
_PASSED_ON = {
    "Dataset": _READING,
    "Dataset.from_frame": _TABLE_READING,
    "Dataset.read": _TABLE_READING,
    "Fitted.to_xarray": _REGION,
    "Fitted.write": _REGION,
    "Series.to_xarray": _REGION,
    "Series.write": _REGION,
    "block_model": _BLOCKS,
    "classify": _REGION,
    "decluster": _OUTLINE,
    "desurvey": _TABLE_READING,
    "global_estimate": dict.fromkeys(["classes", "domains", "domain_field", "domain_raster"]),
    "grade_tonnage": _OUTLINE,
    "map_series": _TABLE_READING,
    "recoverable_reserves": _REGION,
    "resource_statement": _REGION,
    "zonal_means": _GROUND,
}


def public(name):
    """Return what a name such as "fit" or "Fitted.write" stands for in `jazida.api`."""
    owner, _, member = name.partition(".")
    thing = getattr(api, owner)
    if not member:
        return thing
    method = getattr(thing, member)
    return getattr(method, "__func__", method)


def arguments(function):
    """Return the name, the kind and the default's text of each named argument."""
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(function).parameters.values()
        if each.kind is not each.VAR_KEYWORD
    ]


def takes_any_keyword(function):
    """Return whether the function has `**keywords`."""
    return inspect.Parameter.VAR_KEYWORD in [
        each.kind for each in inspect.signature(function).parameters.values()
    ]


def _callable(name):
    function = public(name)
    record = {"arguments": arguments(function)}
    if takes_any_keyword(function):
        named = [argument for argument, _, _ in record["arguments"]]
        record["keywords"] = {k: v for k, v in _PASSED_ON[name].items() if k not in named}
    return record


def _listed_attributes(kind):
    _, _, listed = inspect.getdoc(kind).partition("Attributes\n----------\n")
    return re.findall(r"\w+", " ".join(re.findall(r"^\w+(?:, \w+)*$", listed, re.MULTILINE)))


def python_interface():
    """Return a section for each public function, class and method."""
    sections = {}
    for name in api.__all__:
        thing = public(name)
        if inspect.isfunction(thing):
            sections[name] = _callable(name)
        elif issubclass(thing, enum.Enum):
            sections[name] = {"members": {each.name: each.value for each in thing}}
        else:
            # Users build the classes that document their parameters, and are handed the others.
            is_built_by_users = "Parameters\n---" in inspect.getdoc(thing)
            members = _MEMBERS.get(name, "").split()
            methods = [each for each in members if callable(getattr(thing, each, None))]
            attributes = sorted({*members, *_listed_attributes(thing)} - {*methods})
            sections[name] = _callable(name) if is_built_by_users else {}
            sections[name]["attributes"] = attributes
            sections |= {f"{name}.{each}": _callable(f"{name}.{each}") for each in methods}
    return sections


def commands():
    """Return a section for each subcommand, such as "jazida map", with its flags."""
    (subcommands,) = (
        each
        for each in flag_parser.parser()._actions
        if isinstance(each, argparse._SubParsersAction)
    )
    return {
        f"jazida {name}": {
            flag: {
                "count": action.nargs,
                "choices": list(action.choices or ()),
                "default": action.default,
                "required": action.required,
            }
            for action in command._actions
            for flag in action.option_strings or [action.dest]
        }
        for name, command in subcommands.choices.items()
    }


def algorithms():
    """Return a section for each algorithm, such as "jazida:idw"."""
    from qgis.core import QgsApplication

    from . import qgis_app

    qgis_app.start()
    return {
        algorithm.id(): {
            "parameters": {
                each.name(): {
                    "type": each.type(),
                    "default": qgis_app.plain(each.defaultValue()),
                    "optional": bool(each.flags() & each.Flag.FlagOptional),
                    **({"options": each.options()} if each.type() == "enum" else {}),
                    **({"created": each.createByDefault()} if each.isDestination() else {}),
                }
                for each in algorithm.parameterDefinitions()
                if not (algorithm.groupId() == "models" and each.isDestination())
            },
            # QGIS 3.22 puts a step's name before those of a model's outputs.
            "outputs": [each.name().split(":")[-1] for each in algorithm.outputDefinitions()],
        }
        for algorithm in QgsApplication.processingRegistry().providerById("jazida").algorithms()
    }
