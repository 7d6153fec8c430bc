"""Studying the samples before mapping: statistics, declustering and variograms."""
