"""One linear system for every estimator, and three ways to solve it.

`plain` is the reference, `moving` the fast path for neighbourhoods, and `dense` factors
once when every target uses every sample. None knows the number of coordinates.
"""
