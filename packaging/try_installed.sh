#!/usr/bin/env bash
# Does the main job with the copy that is installed under PREFIX, away from the checkout and the user's own files.
set -euo pipefail
trap 'echo "try_installed.sh: line $LINENO failed for $prefix: $BASH_COMMAND" >&2' ERR

prefix=$(realpath "${1:?usage: try_installed.sh PREFIX}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset DISPLAY WAYLAND_DISPLAY LANGUAGE QT_QPA_PLATFORM XDG_CONFIG_HOME XDG_DATA_HOME
export HOME=$work XDG_RUNTIME_DIR=$work LC_ALL=C.UTF-8 PATH=$prefix/bin:$PATH

says() {
    local wanted=$1 said
    shift
    said=$("$@" 2>&1)
    [[ $said == *"$wanted"* ]] || { echo "wanted \"$wanted\" from $*, but it said: $said" >&2 && false; }
}

# Two pads of 1 mm, 1.2 mm apart.
cat >board.ipc <<'TEXT'
P  JOB   TRIAL
P  UNITS CUST 1
327CLK              U1    -1          A01X+010000Y+010000X1000Y1000R000 S2
327GND              U1    -2          A01X+011200Y+010000X1000Y1000R000 S2
999
TEXT
printf 'serial,kind,net_a,net_b\nSN1,short,CLK,GND\n' >faults.csv

says '"gap":0.2,' coppertrace-cli find-short board.ipc --net CLK --net GND --json
says '"placed":true' coppertrace-cli faults board.ipc --from faults.csv --store log.db --json
coppertrace-cli report board.ipc --store log.db --serial SN1 -o ticket.pdf >/dev/null
says %PDF head -c 4 ticket.pdf
for language in de ru zh_CN; do
    LANGUAGE=$language coppertrace-cli report board.ipc --store log.db -o lot.html >/dev/null
    grep -q "<html lang=\"${language/_/-}\">" lot.html
done
says Optionen coppertrace-cli info --help --language de # a word of Qt's own

says CLK coppertrace # with no display, it traces a net of the demo
# The window runs until it is stopped, so wait for its work to show in a log.
QT_QPA_PLATFORM=offscreen coppertrace board.ipc --faults faults.csv --store window.db 2>window.txt &
window=$!
trap 'kill "$window" 2>/dev/null; rm -rf "$work"' EXIT
for _ in {1..300}; do
    ! coppertrace-cli stats board.ipc --store window.db --json 2>/dev/null | grep -q '"faults":1' || break
    sleep 0.1
done
says '"faults":1' coppertrace-cli stats board.ipc --store window.db --json
kill -0 "$window"

share=$prefix/share
test -s "$share/icons/hicolor/scalable/apps/coppertrace.svg"
test -s "$share/metainfo/local.coppertrace.Coppertrace.metainfo.xml"
desktop-file-validate "$share/applications/coppertrace.desktop"
mkdir -p mime/packages
cp "$share/mime/packages/coppertrace.xml" mime/packages
XDG_DATA_HOME=$work update-mime-database mime
grep -q 'text/x-ipc-d-356:\*.d356' mime/globs2
says '\-\-station' zcat "$share/man/man1/coppertrace.1.gz"
says 'find\-short' zcat "$share/man/man1/coppertrace-cli.1.gz"

source "$share/bash-completion/completions/coppertrace-cli"
completes() {
    COMP_WORDS=(coppertrace-cli "$@") COMP_CWORD=$#
    _coppertrace_cli
    echo "<${COMPREPLY[*]}>"
}
says '<find-short find-open>' completes find-
says '<--side --size>' completes render board.ipc --si
says '<top bottom>' completes render board.ipc --side ''
echo "installed copy: works"
