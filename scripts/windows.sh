# Shared by the scripts that build for Windows.
. "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

WINDOWS=x86_64-pc-windows-gnu

# Builds both programs with their icon, manifest and version data: build_for_windows PROFILE FOLDER
build_for_windows() {
    need gcc-mingw-w64-x86-64
    local name resources digest
    digest=$(cat assets/windows/* Cargo.toml | cksum | cut -d' ' -f1)
    mkdir -p "$2" "$TARGET_DIR/cross"
    for name in tintwell tintwellw; do
        # Cargo links again only if an argument changes, so the file is named after what it is made from.
        resources=$(realpath "$TARGET_DIR/cross")/$name-$digest.o
        sed "s/@NAME@/$name/; s/@VERSION@/$VERSION/; s/@NUMBERS@/${VERSION//./,},0/" assets/windows/tintwell.rc |
            x86_64-w64-mingw32-windres -I assets/windows -O coff -o "$resources"
        cross_cargo $WINDOWS rustc --profile "$1" --features launcher --bin $name -- -Clink-arg="$resources"
        cp "$TARGET_DIR/cross/$WINDOWS/${1/dev/debug}/$name.exe" "$2"
    done
}
