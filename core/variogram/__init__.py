"""Variogram models, their text, the experimental variogram and the fit between them."""
