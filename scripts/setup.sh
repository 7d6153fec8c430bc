#!/bin/sh
# Installs what is missing on Debian 12 or 13, and says so first.
#   setup.sh run      QGIS and the libraries that the plugin uses
#   setup.sh test     also R's gstat, PostGIS, a virtual screen, and .venv with the test tools
#   setup.sh bench    only SAGA, which the benchmarks are compared with and no test needs
#   setup.sh old      only .venv/oldest, for which a Python 3.9 must be on PATH or in pyenv
#   setup.sh latest   only .venv/latest, with QGIS 3.44, for which micromamba must be on PATH
#   setup.sh windows  only Wine and .venv/windows, with Windows' Python, also through micromamba
set -eu
cd "$(dirname "$0")/.."

# Makes the environment $1 with the Python $2, unless it already has what the file $3 lists.
environment() {
  cmp -s "$3" "$1/$3" && return
  echo "Installing $3 from PyPI into $1"
  "$2" -m venv ${4:-} "$1"
  "$1/bin/python" -m pip install --quiet --upgrade -r "$3"
  cp "$3" "$1/"
}

# Debian 13 lacks gstat, and Debian 12's package runs on it. The system's sources stay as they are.
gstat_from_debian_12() {
  folder=$(mktemp -d)
  chmod 755 "$folder"
  mkdir -p "$folder/lists/partial"
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1)
  keys=/usr/share/keyrings/debian-archive-keyring.gpg
  echo "deb [signed-by=$keys] $mirror bookworm main" >"$folder/sources.list"
  aside="-qq -o Dir::Etc::SourceList=$folder/sources.list -o Dir::Etc::SourceParts=-
    -o Dir::State::Lists=$folder/lists -o Dir::Cache=$folder"
  apt-get $aside update >&2
  (cd "$folder" && apt-get $aside download r-cran-gstat >&2)
  ls "$folder"/r-cran-gstat_*.deb
}

# Installs those of the Debian packages $@ that are missing.
debian_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This script knows only Debian. Install the equivalents of:" "$@" >&2
    exit 1
  fi
  missing=""
  for package in "$@"; do
    status=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || true)
    [ "$status" = installed ] || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing these Debian packages with apt-get:$missing"
  as_root=""
  [ "$(id -u)" = 0 ] || as_root=sudo
  $as_root apt-get update -qq
  case $missing in *r-cran-gstat*)
    if ! apt-cache policy r-cran-gstat | grep -q ' Packages$'; then
      echo "This release has no r-cran-gstat, so it is taken from Debian 12."
      missing="$(echo $missing | sed 's/r-cran-gstat//') $(gstat_from_debian_12)"
    fi
  esac
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends $missing
}

# Makes the environment $1 from conda-forge, unless it was made with the same other arguments.
conda_environment() {
  prefix=$1
  shift
  [ "$(cat "$prefix/made-with.txt" 2>/dev/null)" != "$*" ] || return 0
  if ! command -v micromamba >/dev/null; then
    echo "This needs micromamba, to install from conda-forge: $*. Put it on PATH." >&2
    exit 1
  fi
  echo "Installing from conda-forge into $prefix: $*"
  rm -rf "$prefix"
  micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge "$@"
  echo "$*" >"$prefix/made-with.txt"
}

# Prints the absolute path of the folder $1, which it makes if need be.
absolute() {
  mkdir -p "$1" && cd "$1" && pwd -P
}

for_running() {
  debian_packages qgis qgis-providers python3-qgis python3-numpy python3-scipy python3-shapely \
    python3-rasterio python3-matplotlib gdal-bin libopenblas0-pthread fonts-dejavu-core "$@"
}

for_testing() {
  for_running make python3-venv r-cran-gstat r-cran-sp xvfb xauth git libegl1 \
    postgresql postgresql-postgis
  # PyQGIS belongs to the system's Python, which may not be the first on PATH.
  environment .venv /usr/bin/python3 requirements-dev.txt --system-site-packages
  environment .venv/newest /usr/bin/python3 requirements-newest.txt
  # The checkout can have any name; this link makes it importable as "jazida".
  mkdir -p .venv/alias
  ln -sfn ../.. .venv/alias/jazida
}

oldest_libraries() {
  for python in python3.9 "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.9*/bin/python; do
    if "$python" --version >/dev/null 2>&1; then
      environment .venv/oldest "$python" requirements-oldest.txt
      return
    fi
  done
  echo "The oldest libraries need Python 3.9. Install one, for example: pyenv install 3.9" >&2
  exit 1
}

latest_qgis() {
  qgis=$(absolute .venv/latest)/qgis
  conda_environment "$qgis" qgis=3.44 python=3.12 pip scipy shapely matplotlib-base rasterio
  cmp -s requirements-latest.txt "$qgis/requirements-latest.txt" && return
  echo "Installing requirements-latest.txt from PyPI into .venv/latest"
  "$qgis/bin/python" -m pip install --quiet -r requirements-latest.txt
  cp requirements-latest.txt "$qgis/"
}

windows_python() {
  debian_packages wine wine64 python3-venv
  folder=$(absolute .venv/windows)
  conda_environment "$folder/python" --platform win-64 python=3.12
  rm -f "$folder/python/DLLs/_wmi.pyd" # It is optional, and calls a function that Wine 8 lacks.
  if ! cmp -s requirements-windows.txt "$folder/python/requirements-windows.txt"; then
    echo "Installing requirements-windows.txt from PyPI into .venv/windows"
    /usr/bin/python3 -m venv "$folder/installer"
    "$folder/installer/bin/python" -m pip install --quiet --upgrade --no-compile \
      --platform win_amd64 --python-version 3.12 --only-binary=:all: \
      --target "$folder/python/Lib/site-packages" -r requirements-windows.txt
    cp requirements-windows.txt "$folder/python/"
  fi
  if [ ! -e "$folder/wine/is-ready" ]; then
    echo "Setting up Wine in .venv/windows"
    scripts/in-windows.sh wineboot --init
    scripts/in-windows.sh winecfg -v win10
    touch "$folder/wine/is-ready"
  fi
}

case ${1:-run} in
  run) for_running ;;
  test) for_testing ;;
  bench) debian_packages saga ;;
  old) oldest_libraries ;;
  latest) latest_qgis ;;
  windows) windows_python ;;
  *) echo "Give one of: run, test, bench, old, latest, windows." >&2 && exit 2 ;;
esac
