# What the checks of the real window share. They run in an empty folder, on an X server of their own.
folder=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$folder"' EXIT
cd "$folder"
export SAILBASIS_SETTINGS=$folder/settings.json
unset WAYLAND_DISPLAY

fail() { echo "$(basename "$0"): $*" >&2; exit 1; }
eventually() { # what command…
  local end=$((SECONDS + 90))
  while ((SECONDS < end)); do
    "${@:2}" >/dev/null 2>&1 && return
    sleep 0.2
  done
  fail "gave up waiting for $1"
}
shows() { eventually "n = $1" xdotool search --onlyvisible --name "n = $1\$"; }
launch() { # n arguments…
  "$SAILBASIS" "${@:2}" &
  app=$!
  shows "$1"
  window=$(xdotool search --onlyvisible --name '^sailbasis')
  # With no window manager, nothing else gives it the focus.
  xdotool windowmove "$window" 0 0 windowfocus --sync "$window"
  sleep 1
}
quit() { kill $app && wait $app || true; }
press() { local key; for key in "$@"; do xdotool key "$key"; sleep 0.4; done; }
click() { xdotool mousemove "$1" "$2" sleep 0.3 click 1 sleep 0.6; }
count_of() { convert "$1" -alpha off -fill black +opaque "$2" -fill white -opaque "$2" -format '%[fx:round(mean*w*h)]' info:; }
has_triangle() { (($(count_of "$1" '#FBF3C8') > 5000)); }
draws() { import -window root screen.png && has_triangle screen.png; }
remembers() { [[ $(tr -d ' \n' <settings.json) == *"$1"* ]]; }
