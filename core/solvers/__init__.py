"""One linear system for every estimator, and four ways to solve it.

`plain` is the reference, `moving` the fast path for neighbourhoods, and `dense` factors
once when every target uses every sample. `tiled` speeds that up for a grid, within a tolerance.
None knows the number of coordinates.
"""
