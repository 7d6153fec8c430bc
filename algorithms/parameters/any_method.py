"""A method of the registry, with the settings that an algorithm's parameters give it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from ...core.samples.kinds import Kind
from ...workflows.data.raster import Raster
from ...workflows.methods.method import Method
from ...workflows.methods.registry import METHODS
from ..form import Form
from . import methods
from .variogram import ModelOf, model_text


@dataclass(frozen=True)
class MethodRequest:
    """A MethodRequest holds the chosen method, and the parameters of all those on offer."""

    usual: Method  # the chosen method, with its default settings
    settings: Mapping[str, Any]  # the value of each parameter, by its key
    given: Collection[str]  # the keys of those that the user changed

    @classmethod
    def of(cls, form: Form, usual: Method, settings: Mapping[str, Any]) -> MethodRequest:
        """Make the request from parameters that the form has declared."""
        return cls(usual, settings, form.given_among(settings))

    @property
    def kind(self) -> Kind:
        """What the values are to be read as."""
        return self.settings.get("KIND", self.usual.reads)

    @property
    def covariates(self) -> list[Raster]:
        """The drift rasters, if the method takes them."""
        return self._taken("DRIFT_RASTERS")

    @property
    def drift_fields(self) -> list[str]:
        """The fields with the samples' own values of the drift rasters, if it takes them."""
        return self._taken("DRIFT_FIELDS")

    @property
    def all_covariates(self) -> tuple[list[Raster], list[Raster], list[str]]:
        """The drift rasters, class rasters and drift fields, as `Dataset.with_covariates` takes."""
        return self.covariates, self._taken("CLASS_RASTERS"), self.drift_fields

    def with_more_covariates(self, form: Form) -> MethodRequest:
        """Declare CLASS_RASTERS and DRIFT_FIELDS, and return the request with them."""
        more = {
            "CLASS_RASTERS": methods.class_rasters(form.advanced),
            "DRIFT_FIELDS": methods.drift_fields(form),
        }
        return MethodRequest.of(form, self.usual, {**self.settings, **more})

    def _taken(self, key: str) -> list[Any]:
        return self.settings.get(key, []) if key in self.usual.takes else []

    def method(self, feedback: Feedback) -> Method:
        """Return the method with the settings that it takes, and warn of the others."""
        takes = self.usual.takes
        if self.kind is Kind.DIRECTION and "KIND" not in takes:
            raise InputError(tr("Only the automatic map takes directions. Change METHOD or KIND."))
        self.usual.warn_of_unused(self.given, feedback)
        return self.usual.with_settings({k: v for k, v in self.settings.items() if k in takes})


def method_choice(form: Form, names: Sequence[str], help_text: str) -> Method:
    """Declare METHOD with these methods of the registry, and return the chosen one."""
    labels = {name: METHODS[name].label for name in names}
    return METHODS[form.choice("METHOD", tr("Method"), help_text, labels)]


def any_method(
    form: Form, names: Sequence[str], subject: ModelOf | None, of_cutoffs: str, maps: bool = True
) -> MethodRequest:
    """Declare METHOD and the parameters of all its methods.

    Without a `subject`, the model is plain text among the advanced parameters. `of_cutoffs` is the
    help of CUTOFFS. Only an algorithm that `maps` the probabilities has BELOW.
    """
    usual = method_choice(form, names, tr("Its own settings are among the advanced parameters."))
    advanced, note = form.advanced, tr("Give the one that the method takes.")
    settings = {
        "VARIOGRAM": model_text(form if subject else advanced, subject, note),
        "CUTOFFS": methods.cutoffs(advanced, of_cutoffs),
        **({"BELOW": methods.below(advanced)} if maps else {}),
        **methods.kriging_settings(advanced),
        **methods.own_settings(advanced, *(METHODS[name] for name in names)),
        "CHOICE": methods.choice(form),
        "KIND": methods.kind(advanced),
    }
    return MethodRequest.of(form, usual, settings)
