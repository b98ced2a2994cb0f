#!/usr/bin/env bash
# Makes docs/pictures again from the real window. Needs xvfb-run, xdotool and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")/.."
if [[ ${1-} != inside ]]; then
  cargo build
  exec xvfb-run -a -s "-screen 0 1400x960x24" bash docs/pictures.sh inside
fi
program=$(realpath "${CARGO_TARGET_DIR:-target}/debug/sailbasis")
pictures=$PWD/docs/pictures
mkdir -p "$pictures"
SAILBASIS_SETTINGS=$(mktemp)
export SAILBASIS_SETTINGS
unset WAYLAND_DISPLAY
frames=$(mktemp --suffix=.miff)
trap 'rm -f "$SAILBASIS_SETTINGS" "$frames"' EXIT
# The export dialog shows the current folder.
cd /tmp

film() { # settings keys…: a frame before the first key, and one after each
  echo "{$1}" >"$SAILBASIS_SETTINGS"
  "$program" gui &
  local window key
  window=$(xdotool search --sync --onlyvisible --name '^sailbasis')
  xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 1399 959
  sleep 3
  import -window "$window" miff:- >"$frames"
  for key in "${@:2}"; do
    xdotool key "$key" && sleep 2
    import -window "$window" miff:- >>"$frames"
  done
  kill $! && wait $! || true
}
picture() { film "${@:2}" && convert "${frames}[-1]" -strip +dither -colors 255 "PNG8:$pictures/$1.png"; } # name, then as above

picture proof '"view":"proof","views":{"proof":{"step":"square","lattice":[14,5,1]}}'
picture lattice ''
picture huge '"lattice":[1000000000000000000,353005664791649141,1],"appearance":"dark","views":{"sail":{"framing":"log"}}'
picture gallery '"view":"gallery","lattice":[12,4,1]'
picture matrices '"view":"matrices","lattice":[1000,382,1]'
picture reduce '"view":"reduce","lattice":[2,0,3],"views":{"reduce":{"source":"own",
  "work":[{"input":[[6,3],[10,6]],"runs":[],"storyboard":false},[2,0,3]]}}' End
picture counts '"view":"counts","lattice":[60,23,1]'
picture fractions '"view":"fractions"'
picture machine '"view":"fractions","views":{"fractions":{"theta":"pi","machine":{"is_shown":true,"step":4}}}'
picture gaussian '"view":"variations","views":{"variations":{"part":"gaussian"}}'
picture export '"lattice":[45,19,1]' ctrl+s
picture ask '"version":4,"lattice":[10,3,1],"figures":[{"sail":{"lattice":[10,3,1],"hidden":["answer"],"extras":["ruled"],"picked":[[1,7],[3,1]]}}]'
