#!/usr/bin/env bash
# Renews assets/licences.txt, which the program embeds and each package carries. It needs
#   cargo install --locked cargo-about --features cli
# `licences.sh check` needs no tool, and fails if a font's licence or a crate is not in that file.
set -euo pipefail
cd "$(dirname "$0")/.."
file=assets/licences.txt

heading() { printf '%s\n%s\n' "$(printf '=%.0s' {1..80})" "$1"; }
own() {
  heading "sailbasis: MIT or Apache License"
  printf 'sailbasis is under the MIT License or the Apache License 2.0, at your option.\n'
  printf 'The source of each library in it is on crates.io, under its name and version.\n\n'
  cat LICENSE-MIT
  heading "Fonts: SIL Open Font License"
  cat assets/fonts/LICENSE
  heading "Icons: MIT License"
  cat assets/fonts/LICENSE-Icons
}

# Each as "name version".
shipped() {
  for system in $(sed -n 's/^targets = //p' packaging/licences/about.toml | tr -d '[",]'); do
    cargo tree --quiet --locked --target "$system" --edges normal,no-proc-macro --prefix none
  done | sed -nE '/^sailbasis /d; s/^(\S+) v(\S+).*/\1 \2/p' | sort -u
}
names=$(shipped)

if [[ ${1-} == check ]]; then
  stale() { echo "$file lacks $1: run packaging/licences.sh" >&2; exit 1; }
  [[ $(<$file) == "$(own)"* ]] || stale "the licence of the program, a font or an icon"
  words=" $(tr -s ' \n' ' ' <$file)"
  while read -r crate; do
    [[ $words == *" $crate"[,.]* ]] || stale "$crate"
  done <<<"$names"
  exit
fi

cargo fetch --locked
crates=$(cargo about generate --frozen --fail --config packaging/licences/about.toml packaging/licences/crates.hbs)
{
  own
  # The Apache License names no holder, so one copy serves all.
  # A crate that comes with no licence file gets the standard text, whose blanks are filled.
  tr -d '\r' <<<"$crates" |
    sed -e '/^@APACHE@$/{r LICENSE-APACHE' -e 'd;}' -e 's/<year> <copyright holders>/the authors of these crates/' |
    fold -s -w 100 | sed 's/ *$//' | cat -s
  heading "Libraries: further notices"
  while read -r crate; do
    for notice in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/*/"${crate/ /-}"/NOTICE*; do
      if [[ -f $notice ]]; then printf '%s.\n\n%s\n\n' "$crate" "$(<"$notice")"; fi
    done
  done <<<"$names"
} >$file
