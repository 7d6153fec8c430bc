#!/bin/bash
# Runs a Windows program under Wine, with the Python of `setup.sh windows` on its PATH.
#   in-windows.sh python -m pytest tests/formats
set -euo pipefail
folder=$(cd "$(dirname "$0")/../.venv/windows" && pwd -P)

export WINEPREFIX="$folder/wine" WINEPATH="Z:$folder/python;Z:$folder/python/Library/bin"
export WINEDEBUG=-all LANG=C.UTF-8
# Wine must not offer to download Mono or Gecko, nor wait in its debugger after a crash. numpy
# needs functions that only Microsoft's own C runtime has, which comes with this Python.
export WINEDLLOVERRIDES="mscoree,mshtml=;winedbg.exe=d;ucrtbase=n,b"

# Under Wine, Python can't start on standard streams that are plain files, so it gets a pipe.
wine "$@" </dev/null 2>&1 | cat
