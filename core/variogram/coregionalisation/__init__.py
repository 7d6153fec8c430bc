"""The joint variogram model of several variables, which cokriging needs."""
