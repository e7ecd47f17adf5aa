# Sourced by the other scripts, which set $root first. `set_up EXTRA` installs what is
# missing: SWI-Prolog, .venv, and the project with one of its extras (`base` for none).
# Standard output and standard input belong to the program that runs afterwards.

venv=$root/.venv

say() { printf 'tutor: %s\n' "$*" >&2; }
fail() { say "$@"; exit 2; }
have() { command -v "$1" >/dev/null 2>&1; }

# A stamp holds all that an install depends on, so that a moved checkout or a changed
# pyproject.toml is noticed without starting Python.
read -rd '' stamp <"$root/pyproject.toml" || true
stamp=$root$'\n'$stamp
installed() {
    local found
    [[ -x $venv/bin/python && -f $venv/.installed-$1 ]] || return
    read -rd '' found <"$venv/.installed-$1" || true
    [[ $found == "$stamp" ]]
}

install_prolog() {
    local sudo=()
    if have apt-get; then
        if ((EUID != 0)); then
            # Ask for a password only where someone can type it.
            have sudo && { sudo -n true 2>/dev/null || { [[ -t 2 ]] && sudo -v; }; } ||
                fail "SWI-Prolog is missing. Run: sudo apt-get install swi-prolog-nox"
            sudo=(sudo)
        fi
        say "installing SWI-Prolog"
        # One unreachable repository fails the update but need not fail the install.
        ${sudo[@]+"${sudo[@]}"} apt-get update -qq || true
        ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive \
            apt-get install -qq --no-install-recommends swi-prolog-nox >/dev/null ||
            fail "could not install SWI-Prolog. Run: sudo apt-get install swi-prolog-nox"
    elif have brew; then
        say "installing SWI-Prolog"
        brew install swi-prolog || fail "could not install SWI-Prolog. Run: brew install swi-prolog"
    else
        fail "SWI-Prolog is missing. Install it from https://www.swi-prolog.org/download/stable"
    fi
}

find_python() {
    local candidate
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.{14,13,12,11} python; do
        if "$candidate" -I -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    fail "Python 3.11 or later is needed. Install it, or name it in \$PYTHON."
}

install_packages() {
    local extra=$1 target=$root
    say "installing Python packages into $venv"
    # The scripts in a virtual environment name its path, so a moved one is made anew.
    if ! [[ -x $venv/bin/python && -f $venv/.home && $(<"$venv/.home") == "$root" ]]; then
        "$python" -I -m venv --clear "$venv" ||
            fail "could not create $venv. On Debian or Ubuntu, run: sudo apt-get install python3-venv"
        printf '%s' "$root" >"$venv/.home"
    fi
    [[ $extra == base ]] || target="${root}[$extra]"
    "$venv/bin/python" -I -m pip install --quiet --disable-pip-version-check --editable "$target" ||
        fail "could not install the Python packages; pip's message is above"
    printf '%s' "$stamp" | tee "$venv/.installed-base" >"$venv/.installed-$extra"
}

set_up() {
    local extra=$1 python
    have swipl && installed "$extra" && return
    python=$(find_python) || exit
    [[ -w $root ]] || fail "cannot set up in $root, which is read-only"
    (
        # The lock lasts while descriptor 9 is open, so a crash cannot leave it behind.
        # Python takes it because macOS has no flock command.
        "$python" -I -c 'import fcntl; fcntl.flock(9, fcntl.LOCK_EX)'
        have swipl || install_prolog 9>&-
        installed "$extra" || install_packages "$extra" 9>&-
    ) 9>"$root/.setup.lock" >&2 </dev/null
}
