# shellcheck shell=bash
# Sourced by the other scripts: installs what is missing, says so, and puts it on the PATH.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

TARGET=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
TOOLS=${HENSEL_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/hensel-explorer}
export PATH="$PWD/node_modules/.bin:$TOOLS/bin:$PATH:$HOME/.cargo/bin"
# Trunk would otherwise download tools of its own. This puts its Cargo offline too, so the crates are fetched below.
export TRUNK_OFFLINE=true
# By convention any value means no colour, but Trunk exits on all except "true" and "false".
if [ -n "${NO_COLOR:-}" ]; then
    export NO_COLOR=true
    unset TRUNK_COLOR
else
    unset NO_COLOR
fi

say() { echo "==> $*" >&2; }
fail() { say "$*"; exit 1; }
has() { command -v "$1" >/dev/null; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

debian_packages() {
    has apt-get || return
    dpkg -s "$@" &>/dev/null && return
    say "Installing Debian packages: $*"
    as_root apt-get update &&
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-remove --no-install-recommends "$@"
}

# need COMMAND PACKAGE...: the packages are installed only if the command is missing.
need() { has "$1" || debian_packages "${@:2}" || fail "Please install $1. Debian has it in: ${*:2}"; }

# The path of one of the programs that scripts/programs.mjs knows.
locate_program() { node scripts/programs.mjs "$1"; }

# provide PROGRAM PACKAGE...: whether that program is there, after installing it where the packages exist.
# Other systems with apt name theirs differently, and Ubuntu's browsers are snaps.
provide() {
    locate_program "$1" >/dev/null && return
    grep -qsx ID=debian /etc/os-release && debian_packages "${@:2}" && locate_program "$1" >/dev/null
}

# provide_by_pip PROGRAM REQUIREMENT: whether it is there, after installing it into an environment of our own.
provide_by_pip() {
    export PATH="$TOOLS/python/bin:$PATH"
    locate_program "$1" >/dev/null && return
    say "Installing $2 into $TOOLS/python"
    { python3 -c "import ensurepip" 2>/dev/null || debian_packages python3 python3-venv; } &&
        python3 -m venv "$TOOLS/python" &&
        "$TOOLS/python/bin/pip" install --quiet "$2"
}

rustup_toolchain() {
    has rustup || return
    rustup target list --installed | grep -qx $TARGET && return
    say "Adding the $TARGET target with rustup"
    rustup target add $TARGET 2>/dev/null
}

# Debian has no WebAssembly standard library for its current compiler, so it is built from source.
debian_toolchain() {
    say "rustup cannot add the $TARGET target here. Trying Debian's Rust instead."
    debian_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22 ||
        fail "Install Rust with rustup, so that the $TARGET target can be added."
    mkdir -p "$TOOLS/debian"
    ln -sf /usr/bin/{rustc,rustdoc,cargo,cargo-clippy,clippy-driver,cargo-fmt,rustfmt} "$TOOLS/debian"
    ln -sf /usr/bin/lld-22 "$TOOLS/debian/rust-lld"
    export PATH="$TOOLS/debian:$PATH"

    local library=/usr/lib/rustlib/$TARGET/lib work
    [ "$(cat $library/built-by 2>/dev/null)" = "$(rustc -V)" ] && return
    say "Building the standard library for $TARGET into $library"
    work=$(mktemp -d)
    cargo new --quiet --lib --vcs none "$work/empty"
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" cargo build --release \
        --manifest-path "$work/empty/Cargo.toml" --target-dir "$work" --target $TARGET -Zbuild-std=std,panic_abort,test
    rm "$work/$TARGET"/release/deps/libempty-*
    as_root rm -rf $library
    as_root install -D -m 644 -t $library "$work/$TARGET"/release/deps/*.{rlib,rmeta}
    rustc -V | as_root tee $library/built-by >/dev/null
    rm -rf "$work"
}

# cargo_tool COMMAND CRATE VERSION [FLAG...]. Leaving out optimisation saves minutes.
cargo_tool() {
    [[ "$("$1" --version 2>/dev/null)" == *" $3"* ]] && return
    say "Building $2 $3 into $TOOLS"
    CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
        cargo install --force --root "$TOOLS" "$2@$3" "${@:4}"
    hash -r
}

has npm || fail "Install Node.js 20.19 or later, with npm."
need cc build-essential
rustup_toolchain || debian_toolchain
if [ ! node_modules/.package-lock.json -nt package-lock.json ]; then
    say "Installing the packages of package.json into node_modules"
    npm ci --no-audit --no-fund
fi
cargo fetch --locked
# Neither tool goes online, so both are built without TLS.
cargo_tool trunk trunk $TRUNK_VERSION --locked --no-default-features
# The command must match the library exactly. Its own lock file names a crate that is not always to be had.
# It runs on every build, so the crates that do its work are optimised.
cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)" \
    --no-default-features --config=profile.release.package.{walrus,wasmparser,wasm-encoder,wasm-bindgen-cli-support}.opt-level=1
