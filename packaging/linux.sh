#!/usr/bin/env bash
# Leaves a .tar.gz and a .deb for this machine's processor in target/packages.
# They run on any system whose glibc is as new as this one's.
set -euo pipefail
source "$(dirname "$0")/common.sh"
need "apt install dpkg-dev" dpkg-deb dpkg-shlibdeps
cargo build --profile dist --locked
program=$target/dist/sailbasis

name=sailbasis-$version-linux-$(uname -m)
tree=$stage/$name
share=$tree/share
install -Dm755 "$program" "$tree/bin/sailbasis"
install -Dm644 -t "$share/applications" assets/sailbasis.desktop
install -Dm644 -t "$share/icons/hicolor/scalable/apps" assets/sailbasis.svg
install -Dm644 -t "$share/icons/hicolor/128x128/apps" assets/sailbasis.png
install -Dm644 -t "$share/doc/sailbasis" assets/licences.txt
mkdir -p "$share"/{man/man1,bash-completion/completions,zsh/site-functions,fish/vendor_completions.d}
"$program" completions bash >"$share/bash-completion/completions/sailbasis"
"$program" completions zsh >"$share/zsh/site-functions/_sailbasis"
"$program" completions fish >"$share/fish/vendor_completions.d/sailbasis.fish"
"$program" man-pages "$share/man/man1"
gzip -9n "$share"/man/man1/*
tar --owner=0 --group=0 --numeric-owner --sort=name -C "$stage" -czf "$packages/$name.tar.gz" "$name"
say "made $packages/$name.tar.gz"

# The same files, under Debian's rules.
root=$stage/root
maintainer=${MAINTAINER:-$(git log -1 --format='%an <%ae>')}
architecture=$(dpkg --print-architecture)
mkdir -p "$root/DEBIAN" "$stage/debian"
mv "$tree" "$root/usr"
share=$root/usr/share
mv "$share/zsh/site-functions" "$share/zsh/vendor-completions"
mv "$share/doc/sailbasis/licences.txt" "$share/doc/sailbasis/copyright"
install -Dm644 packaging/linux/lintian-overrides "$share/lintian/overrides/sailbasis"
printf 'sailbasis (%s) unstable; urgency=medium\n\n  * Version %s.\n\n -- %s  %s\n' \
  "$version" "$version" "$maintainer" "$(date -R)" | gzip -9n >"$share/doc/sailbasis/changelog.gz"
# dpkg-shlibdeps wants a source package around it.
touch "$stage/debian/control"
linked=$(cd "$stage" && dpkg-shlibdeps -O root/usr/bin/sailbasis)
cat - packaging/linux/control >"$root/DEBIAN/control" <<CONTROL
Package: sailbasis
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${linked#*=}, $(grep -v '^#' packaging/linux/loaded-libraries | paste -sd, | sed 's/,/, /g')
CONTROL
(cd "$root" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
deb=$packages/sailbasis_${version}_$architecture.deb
dpkg-deb --root-owner-group -Zxz --build "$root" "$deb" >/dev/null
say "made $deb"
