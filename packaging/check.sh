#!/usr/bin/env bash
# Checks the packages in a build folder, and tries a copy from each and one from `cmake --install`.
set -euo pipefail

here=$(dirname "${BASH_SOURCE[0]}")
build=${1:?usage: check.sh BUILD_FOLDER}
copies=$(mktemp -d)
trap 'rm -rf "$copies"' EXIT

lintian --allow-root --fail-on error "$build"/packages/*.deb
dpkg-deb --extract "$build"/packages/*.deb "$copies/deb"
tar -xf "$build"/packages/*.tar.gz --one-top-level="$copies/tarball" --strip-components=1
cmake --install "$build" --prefix "$copies/cmake" >/dev/null
for prefix in deb/usr tarball cmake; do
    echo -n "$prefix: "
    "$here/try_installed.sh" "$copies/$prefix"
done
