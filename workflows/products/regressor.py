"""Any method as a regressor for scikit-learn, which only this module needs."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, Quiet
from ...core.search.neighbourhood import Neighbourhood
from ...core.variogram.drift import Drift
from ..data.dataset import Dataset
from ..mapping.exports import optional_library
from ..methods.kriging import Kriging
from ..methods.registry import MethodLike
from .fitted import fit

try:
    from sklearn.base import BaseEstimator, RegressorMixin

    _BASES: Any = RegressorMixin, BaseEstimator
except ImportError:  # the class can still be imported and documented, and `fit` says what to do
    _BASES = ()


class Regressor(*_BASES):  # type: ignore[misc]
    """A Regressor lets scikit-learn use a method, in pipelines, `cross_val_score` and searches.

    The first two columns of X are the coordinates, and any others are covariates.

    Parameters
    ----------
    method
        By default it is `Kriging`, with an external drift if X has covariates. A method without a
        model gets one fitted in each fold, so the scores are honest.
    crs
        The CRS of the coordinates. It matters if they are degrees.
    neighbourhood
        Which samples count at each target.

    Attributes
    ----------
    fitted_
        The `Fitted` method, which can also write maps.
    """

    def __init__(
        self,
        method: MethodLike = None,
        crs: Any = None,
        neighbourhood: Neighbourhood | None = None,
    ) -> None:
        self.method, self.crs, self.neighbourhood = method, crs, neighbourhood

    def fit(self, X: Any, y: Any) -> Regressor:
        """Fit the method to the values `y` at the rows of `X`, and return the regressor."""
        limits = {"ensure_min_samples": 3, "ensure_min_features": 2}
        X, y = self._checked(X, y, y_numeric=True, **limits)
        covariates = X[:, 2:] if X.shape[1] > 2 else None
        # A search would otherwise repeat each warning hundreds of times.
        quiet = Quiet(Feedback())
        data = Dataset(X[:, :2], y, crs=self.crs, covariates=covariates, feedback=quiet)
        method = self.method or Kriging(drift=Drift(covariates=covariates is not None))
        self.fitted_ = fit(data, method, neighbourhood=self.neighbourhood, feedback=quiet)
        if covariates is not None and not (self.fitted_.uses_covariates or self.fitted_.choice):
            label = self.fitted_.method.label
            raise ValueError(f"X has {X.shape[1]} columns, but {label} uses only X and Y.")
        return self

    def predict(self, X: Any, return_std: bool = False) -> Floats | tuple[Floats, Floats]:
        """Return the estimates at the rows of `X`, and with `return_std` their standard errors."""
        optional_library("sklearn.utils.validation").check_is_fitted(self)
        X = self._checked(X, reset=False)
        outputs = ["estimate", "variance"] if return_std else "estimate"
        found = self.fitted_.predict(
            X[:, :2], outputs=outputs, covariates=X[:, 2:] if X.shape[1] > 2 else None
        )
        return (found["estimate"], np.sqrt(found["variance"])) if return_std else found["estimate"]

    def _checked(self, *arrays: Any, **rules: Any) -> Any:
        validation = optional_library("sklearn.utils.validation")
        if hasattr(validation, "validate_data"):  # from scikit-learn 1.6
            return validation.validate_data(self, *arrays, dtype=float, **rules)
        return self._validate_data(*arrays, dtype=float, **rules)
