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

# Installs the library into a Maven repository of its own, and sets REPOSITORY to the flag that names it.
install_library() {
    local repository=$scratch/repository group
    # Links lend it the user's downloads, but never an installed Kerf.
    mkdir -p "$repository/dev"
    for group in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/dev/*; do
        case ${group#"$HOME"/.m2/repository/} in
            dev | dev/kerf | *\*) ;;
            *) ln -s "$group" "$repository/${group#"$HOME"/.m2/repository/}" ;;
        esac
    done
    REPOSITORY=-Dmaven.repo.local=$repository
    ensure_built
    with_build_lock maven -q "$REPOSITORY" -pl dsl/native -am -Dmaven.main.skip=true -Dmaven.test.skip=true "$@" install
}

# maven_in FOLDER ARG...: runs Maven on a project in $scratch that depends on the library.
maven_in() { KERF_ROOT=$scratch/$1 maven -q "$REPOSITORY" "${@:2}" 2>&1; }

# Sets JAVA_HOMES to the current Java, and to Java 25 if it is installed too.
find_java_homes() {
    local home
    find_java
    JAVA_HOMES=("$(dirname "$(dirname "$(realpath "$JAVA")")")")
    for home in /usr/lib/jvm/*25*; do
        [ ! -x "$home/bin/java" ] || [ "$home" -ef "${JAVA_HOMES[0]}" ] || { JAVA_HOMES+=("$home") && break; }
    done
}
