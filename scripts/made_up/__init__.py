"""The made-up places whose files ship in plugin/data, each with the truth behind its samples.

Each module's `files()` returns the text of its files by their names. Its other functions take
points in metres from its `ORIGIN`. `scripts/sample_files.py` writes them all.
"""
