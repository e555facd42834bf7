# Shared by the scripts in this folder: installs what is missing and makes a scratch profile.

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_packages() {
    local package missing=()
    for package; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2 || true  # an unrelated source that is down must not stop us
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

install_if_offered() {
    if LC_ALL=C apt-cache policy "$1" | grep 'Candidate: [0-9]' > /dev/null; then install_packages "$1"; fi
}

# Ubuntu 22.04 packages FreeCAD 0.19, and 24.04 none at all.
distribution_has_freecad() {
    local version
    version=$(apt-cache policy freecad-python3 2>/dev/null | awk '/Candidate: [0-9]/ {print $2}')
    [ -n "$version" ] && dpkg --compare-versions "${version#*:}" ge 0.20
}

# require_freecad SCRIPT ARGUMENTS...: install FreeCAD, or run SCRIPT again in a Debian that has it.
require_freecad() {
    if ! LC_ALL=C distribution_has_freecad; then
        as_root apt-get update -qq >&2 || true
        LC_ALL=C distribution_has_freecad || exec "$checkout/scripts/in-debian" bookworm "$@"
    fi
    install_packages freecad freecad-python3 python3-numpy
}

# A FreeCAD profile with only this add-on in it, so that the user's own is never touched.
use_scratch_profile() {
    FREECAD_USER_HOME=$(mktemp -d)
    export FREECAD_USER_HOME PYTHONDONTWRITEBYTECODE=1
    export XDG_CONFIG_HOME=$FREECAD_USER_HOME/config  # where Qt keeps the window's layout
    trap 'rm -rf "$FREECAD_USER_HOME"' EXIT
    mkdir "$FREECAD_USER_HOME/Mod"
    ln -s "$checkout" "$FREECAD_USER_HOME/Mod/Rivet"
    cp "$checkout/scripts/profile.cfg" "$FREECAD_USER_HOME/user.cfg"
    # A version manager's python first on PATH would lend FreeCAD the wrong standard library.
    export PATH=/usr/bin:/bin:$PATH
}
