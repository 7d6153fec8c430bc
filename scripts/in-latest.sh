#!/bin/sh
# Runs a program with the QGIS and the Python of `setup.sh latest` first on its PATH.
#   in-latest.sh python -m pytest tests/in_qgis/test_maps.py
set -eu
folder=$(cd "$(dirname "$0")/../.venv/latest" && pwd -P)
# conda-forge lets PROJ download grids, and the tests must stay off the network.
exec micromamba run --prefix "$folder/qgis" env PROJ_NETWORK=OFF "$@"
