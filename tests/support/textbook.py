"""Kriging as the textbooks write it, to check the product against without starting R."""

import numpy as np
from scipy.spatial.distance import cdist


def spherical(sill, reach):
    """Return the covariance function of a spherical model, between two sets of points."""

    def covariance(a, b):
        lags = np.minimum(cdist(a, b) / reach, 1)
        return sill * (1 - 1.5 * lags + 0.5 * lags**3)

    return covariance


def krige_mean(points, values, covariance, nodes, amounts=None):
    """Return the ordinary kriging estimate and variance of the weighted mean over some nodes."""
    shares = np.ones(len(nodes)) if amounts is None else np.asarray(amounts, float)
    shares = shares / shares.sum()
    matrix = np.pad(covariance(points, points), (0, 1), constant_values=1)
    matrix[-1, -1] = 0
    side = np.r_[covariance(points, nodes) @ shares, 1]
    weights = np.linalg.solve(matrix, side)
    return weights[:-1] @ values, shares @ covariance(nodes, nodes) @ shares - weights @ side


def cell_centres(west, south, east, north, size):
    """Return the centres of a grid's cells, in a raster's order: by rows from the north."""
    x, y = np.meshgrid(
        np.arange(west + size / 2, east, size), np.arange(north - size / 2, south, -size)
    )
    return np.c_[x.ravel(), y.ravel()]
