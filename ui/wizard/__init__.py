"""The guided map: three pages, which end in a run of a Processing algorithm."""
