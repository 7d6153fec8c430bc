"""Holding samples out, scoring their estimates, and the verdict on a map."""
