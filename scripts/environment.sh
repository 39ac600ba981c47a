# Sourced by the commands in this folder. Everything it installs, apart from system packages, goes under .venv/.
# shellcheck shell=bash
set -euo pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
VENV=$ROOT/.venv
# QGIS's bindings belong to the system's Python, which may not be the first one on PATH.
QGIS_PYTHON=${PLANFORM_QGIS_PYTHON:-/usr/bin/python3}
mkdir -p "$VENV/plugins"

# need_packages NAME...: installs the Debian packages that are missing.
need_packages() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        "$QGIS_PYTHON" -c 'import qgis.core, scipy, pyproj, venv' 2>/dev/null && return
        echo "Install QGIS 3.22 or later with its Python bindings, scipy and pyproj (on Debian: $*)," \
            "and set PLANFORM_QGIS_PYTHON to the Python that QGIS uses." >&2
        exit 1
    fi
    local name missing=() as_root=()
    for name in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$name" 2>/dev/null)" = installed ] || missing+=("$name")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing system packages: ${missing[*]}" >&2
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        "${missing[@]}" >&2 </dev/null
}

# need_requirements ENVIRONMENT LIST: installs scripts/requirements/LIST.txt into .venv/ENVIRONMENT, once.
need_requirements() {
    local environment=$VENV/$1 list=$ROOT/scripts/requirements/$2.txt
    cmp -s "$list" "$environment/$2.installed" && return
    (
        command -v flock >/dev/null && flock 9
        cmp -s "$list" "$environment/$2.installed" && exit
        echo "Installing Python packages: $2" >&2
        unset PYTHONPATH
        local shared=() held=()
        [ "$1" != qgis ] || shared=(--system-site-packages)
        [ -x "$environment/bin/pip" ] || "$QGIS_PYTHON" -m venv "${shared[@]}" "$environment" >&2
        # QGIS's bindings and the system's scipy are built against the system's numpy.
        [ "$1" != qgis ] || held=("numpy==$("$QGIS_PYTHON" -c 'import numpy; print(numpy.__version__)')")
        "$environment/bin/python" -m pip install --quiet -r "$list" "${held[@]}" >&2 </dev/null
        cp "$list" "$environment/$2.installed"
    ) 9>"$VENV/lock"
}

# The checkout may have any name; Python and QGIS find it as "planform" through this link.
link_plugin() {
    [ -L "$VENV/plugins/planform" ] || ln -sfn ../.. "$VENV/plugins/planform"
}

use_qgis() {
    need_packages qgis python3-qgis qgis-providers python3-venv python3-scipy python3-pyproj
    need_requirements qgis runtime
    link_plugin
    # Debian's pyproj looks for its data under the running Python's prefix.
    if [ -d /usr/share/proj ] && [ ! -e "$VENV/qgis/share/proj" ]; then
        mkdir -p "$VENV/qgis/share" && ln -sfn /usr/share/proj "$VENV/qgis/share/proj"
    fi
    local site=("$VENV"/qgis/lib/python3*/site-packages)
    export PYTHONPATH=${site[0]}:$VENV/plugins:/usr/share/qgis/python/plugins${PYTHONPATH:+:$PYTHONPATH}
    export QGIS_PLUGINPATH=$VENV/plugins
    export QGIS_CUSTOM_CONFIG_PATH=$VENV/profile
    export QT_QPA_PLATFORM=${PLANFORM_QT_PLATFORM:-offscreen}
    export PATH=$(dirname "$QGIS_PYTHON"):$PATH
    if [ -z "${XDG_RUNTIME_DIR:-}" ]; then
        export XDG_RUNTIME_DIR=$VENV/runtime
        mkdir -p -m 700 "$XDG_RUNTIME_DIR"
    fi
}

# The newest numpy, scipy and shapely, and no QGIS.
use_latest() {
    need_packages python3-venv
    need_requirements latest latest
    link_plugin
    export PYTHONPATH=$VENV/plugins:$ROOT/tests
}
