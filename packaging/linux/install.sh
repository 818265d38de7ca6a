#!/bin/sh
# Installs HAZID Desktop for this user, or under PREFIX. Studies and settings are never touched.
#     ./install.sh [--remove] [PREFIX]
set -eu

remove=false
if [ "${1:-}" = --remove ]; then
    remove=true
    shift
fi
case "${1:-}" in -*)
    echo "Usage: $0 [--remove] [PREFIX]" >&2
    exit 2
    ;;
esac
here=$(cd "$(dirname "$0")" && pwd -P)
mkdir -p "${1:-$HOME/.local}"
prefix=$(cd "${1:-$HOME/.local}" && pwd -P)
share=$prefix/share
[ $# -gt 0 ] || share=${XDG_DATA_HOME:-$share}
target=$prefix/lib/hazid-desktop
entry=$share/applications/hazid-desktop.desktop
icon=$share/icons/hicolor/scalable/apps/hazid-desktop.svg
mime=$share/mime/packages/hazid-desktop.xml

if $remove; then
    rm -rf "$target"
    rm -f "$prefix/bin/hazid" "$prefix/bin/hazid-desktop" "$entry" "$icon" "$mime"
    message="Removed HAZID Desktop from $prefix"
else
    mkdir -p "$prefix/bin" "$prefix/lib" "${entry%/*}" "${icon%/*}" "${mime%/*}"
    if [ "$here" != "$target" ]; then
        # The former version stays until the new one is whole.
        rm -rf "$target.new"
        cp -RP "$here" "$target.new"
        chmod -R u+w "$target.new"
        rm -rf "$target"
        mv "$target.new" "$target"
    fi
    ln -sf "$target/hazid" "$target/hazid-desktop" "$prefix/bin/"
    cp "$target/hazid-desktop.svg" "$icon"
    cp "$target/hazid-desktop.xml" "$mime"
    # A desktop entry escapes twice: once inside the quotes, and once as a string.
    quoted=$(printf %s "$target/hazid-desktop" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
    {
        grep -v '^Exec=' "$target/hazid-desktop.desktop"
        printf 'Exec="%s" %%f\n' "$quoted"
    } >"$entry"
    message="Installed HAZID Desktop. It is in the menu, and its commands are in $prefix/bin"
fi
if [ -d "$share/mime/packages" ] && command -v update-mime-database >/dev/null; then
    update-mime-database "$share/mime"
fi
if [ -d "$share/applications" ] && command -v update-desktop-database >/dev/null; then
    update-desktop-database "$share/applications"
fi
echo "$message"
