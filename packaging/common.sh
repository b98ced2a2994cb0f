# What the scripts for packages share. They run in the project's folder, and fill a folder `$stage`.
# shellcheck shell=bash disable=SC2034,SC2164
cd "$(dirname "$0")/.."
umask 022
mkdir -p "${CARGO_TARGET_DIR:-target}/packages"
target=$(cd "${CARGO_TARGET_DIR:-target}" && pwd)
packages=$target/packages
version=$(sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

say() { echo "$(basename "$0"): $*" >&2; }

# Stops unless each program is there.
need() { # advice programs…
  local program
  for program in "${@:2}"; do
    command -v "$program" >/dev/null || { say "$program is missing: $1"; exit 1; }
  done
}

# Packs the whole stage.
zip_as() { # name
  rm -f "$packages/$1"
  (cd "$stage" && zip -9qrX "$packages/$1" .)
  say "made $packages/$1"
}
