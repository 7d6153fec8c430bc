"""The guided map: four pages, which end in runs of Processing algorithms."""
