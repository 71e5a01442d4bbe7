#!/bin/sh
# Where the embedded pdfTeX cannot run and there is no other, install the system's if that is allowed.
has_tex() {
    "$1" -c 'from workings.output.tex import find_engine; find_engine()' 2>/dev/null
}

has_tex "$1" && exit 0
if [ -z "$WORKINGS_TEX" ] && command -v apt-get >/dev/null; then
    [ "$(id -u)" = 0 ] && as_root= || as_root='sudo -n'
    $as_root apt-get update -qq && $as_root apt-get install -y -qq texlive-latex-recommended lmodern
fi
has_tex "$1" && exit 0
echo "No pdflatex runs here. Install TeX Live (Debian, Ubuntu: texlive-latex-recommended lmodern)," >&2
echo "or set WORKINGS_TEX to a pdflatex, and run make again." >&2
exit 1
