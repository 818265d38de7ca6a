#!/bin/sh
# Packs the application that packaging/bundle.py made into a disk image. UNTRIED: it has never been run.
set -eu
cd "$(dirname "$0")/../../dist"

version=$(hazid-desktop/hazid --version | cut -d' ' -f2)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
ditto "HAZID Desktop.app" "$stage/HAZID Desktop.app"
cp hazid-desktop/THIRD-PARTY-NOTICES.txt "$stage"
ln -s /Applications "$stage/Applications"
hdiutil create -volname "HAZID Desktop" -srcfolder "$stage" -ov -format UDZO "hazid-desktop-$version.dmg"
