# Shared by the other scripts: moves to the checkout, and installs what they lack.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
VERSION=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}
# The window loads these at run time. The Vulkan driver includes a software adapter.
WINDOW_PACKAGES=(libx11-6 libx11-xcb1 libxcursor1 libxi6 libxkbcommon0 libxkbcommon-x11-0 libvulkan1 mesa-vulkan-drivers)
DISPLAY_PACKAGES=(xvfb xauth xdotool xclip libegl1 libgl1-mesa-dri)

# Takes Debian package names. On other systems it only names them.
need() {
    local package missing=() as_root=()
    if ! command -v apt-get >/dev/null; then
        if [ "$(uname)" = Linux ]; then echo "This needs your system's equivalents of these Debian packages: $*" >&2; fi
        return
    fi
    for package; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Mesa looks for a Wayland display while it lists adapters, and libwayland prints an error if this is not set.
quiet_mesa() {
    export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-/dev/null}
}

has_rust() {
    local version
    version=$(cargo --version 2>/dev/null | cut -d' ' -f2) && printf '%s\n' "$RUST_VERSION" "$version" | sort -CV
}

need_rust() {
    need gcc libc6-dev ca-certificates
    PATH=$PATH:$HOME/.cargo/bin
    has_rust && return
    # Debian's -web packages follow current Rust.
    if command -v apt-get >/dev/null && need rustc-web cargo-web; then PATH=/usr/bin:$PATH; fi
    has_rust || { echo "Tintwell needs Rust $RUST_VERSION or later: see https://rustup.rs" >&2; exit 1; }
}

# Runs a command of Cargo for another target, with warnings as errors: cross_cargo TARGET COMMAND [ARGUMENT]...
# It needs Debian, whose Rust comes with the source from which the target's standard library is built.
cross_cargo() {
    need rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64
    PATH=/usr/bin:$PATH RUSTC_BOOTSTRAP=1 CARGO_BUILD_WARNINGS=deny cargo "$2" --locked -Zbuild-std -Zwarnings --target "$1" \
        --target-dir "$TARGET_DIR/cross" --config 'profile.dev.package."*".opt-level=0' "${@:3}"
}
