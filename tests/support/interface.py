"""What scripts and models rely on, as plain data. Run it to record a release."""

import dataclasses
import enum
import inspect
import json

from jazida import api


def _arguments(function):
    return [
        [each.name, each.kind.name, None if each.default is each.empty else repr(each.default)]
        for each in inspect.signature(function).parameters.values()
    ]


def _public(thing):
    if inspect.isfunction(thing):
        return {"arguments": _arguments(thing)}
    if issubclass(thing, enum.Enum):
        return {"members": {each.name: each.value for each in thing}}
    return {"arguments": _arguments(thing)} if dataclasses.is_dataclass(thing) else {}


def python_interface():
    names = {name: getattr(api, name) for name in api.__all__}
    return {
        name: _public(thing)
        for name, thing in {**names, "Samples.clean": api.Samples.clean.__func__}.items()
    }


def algorithms():
    from qgis.core import QgsApplication

    from jazida.algorithms.compat import plain

    from . import qgis_app

    qgis_app.start()
    return {
        algorithm.id(): {
            "parameters": {
                each.name(): {
                    "type": each.type(),
                    "default": plain(each.defaultValue()),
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


if __name__ == "__main__":
    sections = {**algorithms(), **python_interface()}
    print(
        "{\n" + ",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in sections.items()) + "\n}"
    )
