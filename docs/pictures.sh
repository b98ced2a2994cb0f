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
trap 'rm -f "$SAILBASIS_SETTINGS"' EXIT
# The export dialog shows the current folder.
cd /tmp

picture() { # name settings keys…
  echo "{$2}" >"$SAILBASIS_SETTINGS"
  "$program" gui &
  local window key
  window=$(xdotool search --sync --onlyvisible --name '^sailbasis')
  xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 1399 959
  sleep 1.5
  for key in "${@:3}"; do xdotool key "$key" && sleep 1; done
  import -window "$window" miff:- | convert - -strip +dither -colors 255 "PNG8:$pictures/$1.png"
  kill $! && wait $! || true
}

"$program" render play 10..40 --framing centre --show title --hide legend --size 480x480 -o "$pictures/play.gif"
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
