#!/bin/sh
# Installs what is missing on Debian 12 or 13, and says so first.
#   setup.sh run   QGIS and the libraries that the plugin uses
#   setup.sh test  also R's gstat, PostGIS, a virtual screen, and .venv with the test tools
#   setup.sh old   only .venv/oldest, for which a Python 3.9 must be on PATH or in pyenv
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

if [ "${1:-run}" = old ]; then
  for python in python3.9 "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.9*/bin/python; do
    if "$python" --version >/dev/null 2>&1; then
      environment .venv/oldest "$python" requirements-oldest.txt
      exit
    fi
  done
  echo "The oldest libraries need Python 3.9. Install one, for example: pyenv install 3.9" >&2
  exit 1
fi

packages="qgis qgis-providers python3-qgis python3-numpy python3-scipy python3-shapely
  python3-rasterio python3-matplotlib gdal-bin libopenblas0-pthread fonts-dejavu-core"
if [ "${1:-run}" = test ]; then
  packages="$packages make python3-venv r-cran-gstat r-cran-sp xvfb xauth
    git libegl1 postgresql postgresql-postgis"
fi

if ! command -v dpkg-query >/dev/null; then
  echo "This script knows only Debian. Install the equivalents of:" $packages >&2
  exit 1
fi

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

missing=""
for package in $packages; do
  status=$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null || true)
  [ "$status" = installed ] || missing="$missing $package"
done
if [ -n "$missing" ]; then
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
fi

[ "${1:-run}" = test ] || exit 0

# PyQGIS belongs to the system's Python, which may not be the first on PATH.
environment .venv /usr/bin/python3 requirements-dev.txt --system-site-packages
environment .venv/newest /usr/bin/python3 requirements-newest.txt
# The checkout can have any name; this link makes it importable as "jazida".
mkdir -p .venv/alias
ln -sfn ../.. .venv/alias/jazida
