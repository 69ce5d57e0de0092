# shellcheck shell=bash
# What the checks of whole processes share. Set KERF_ROOT, then source this.

# shellcheck source=scripts/lib/setup.sh
. "$KERF_ROOT/scripts/lib/setup.sh"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect WHAT PATTERN COMMAND...: the command must succeed, with a first line of standard output that matches.
expect() {
    local what=$1 pattern=$2
    shift 2
    if "$@" >"$scratch/out" 2>"$scratch/err" && head -n 1 "$scratch/out" | grep -Eqx -- "$pattern"; then
        echo "ok: $what"
    else
        cat "$scratch/out" "$scratch/err" >&2
        die "failed: $what"
    fi
}

# Sets JAVA_HOMES to the current Java, and to Java 25 if it is installed too.
find_java_homes() {
    local home
    find_java
    JAVA_HOMES=("$(dirname "$(dirname "$(realpath "$JAVA")")")")
    for home in /usr/lib/jvm/*25*; do
        [ ! -x "$home/bin/java" ] || [ "$home" -ef "${JAVA_HOMES[0]}" ] || { JAVA_HOMES+=("$home") && break; }
    done
}
