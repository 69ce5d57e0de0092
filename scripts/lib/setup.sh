# shellcheck shell=bash
# Sets up and builds a clone. Set KERF_ROOT, then source this. Nothing here reads standard input or writes standard output.

# shellcheck source=scripts/lib/java.sh
. "$KERF_ROOT/scripts/lib/java.sh"

# The launcher runs a copy of the jars, so that Maven never rewrites one under a running JVM.
KERF_BUILD=$KERF_ROOT/target/launcher

# install_packages PACKAGE...: installs those of the Debian packages that are missing.
install_packages() {
    local package missing=() apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    command -v apt-get >/dev/null || die "this system has no apt-get. Install what it offers for: $*"
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || die "sudo is missing. As root, run: apt-get install ${missing[*]}"
        apt=(sudo "${apt[@]}")
    fi
    say "installing ${missing[*]} with apt-get"
    local install=("${apt[@]}" install -y --no-install-recommends "${missing[@]}")
    # A new machine has no package lists, and an old one has stale ones. One broken source need not stop the rest.
    "${install[@]}" </dev/null >/dev/null 2>&1 || {
        "${apt[@]}" update || true
        "${install[@]}"
    } </dev/null >&2 || die "could not install ${missing[*]}. As root, run: apt-get update && apt-get install ${missing[*]}"
}

has_glpk() { [ -f "${GLPK_JAR:-/usr/share/java/glpk-java.jar}" ]; }

ensure_glpk() {
    has_glpk && return 0
    [ -z "${GLPK_JAR-}" ] || die "GLPK_JAR is $GLPK_JAR, which is not a file. Point it at glpk-java.jar."
    command -v apt-get >/dev/null || die "GLPK for Java is missing. Install GLPK 5.0 and glpk-java 1.12, then set" \
        "GLPK_JAR to glpk-java.jar and GLPK_LIBRARY_PATH to the folder of its JNI library (see docs/installing.md)."
    install_packages libglpk-java
}

# maven ARG...: runs Maven in the root, with its output on standard output.
maven() {
    command -v mvn >/dev/null || die "Maven is missing. Install it (on Debian or Ubuntu: apt-get install maven)."
    (
        use_unicode_paths
        cd "$KERF_ROOT" || exit
        MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS-}" exec mvn -B -ntp "$@" </dev/null 9>&-
    )
}

# is_stale STAMP MODULE...: whether STAMP is missing or older than a source of the modules. A deleted source dates its folder.
is_stale() {
    local stamp=$1 module sources=("$KERF_ROOT/pom.xml")
    shift
    for module in "$@"; do sources+=("$KERF_ROOT/$module/pom.xml" "$KERF_ROOT/$module/src"); done
    [ ! -f "$stamp" ] || [ -n "$(find "${sources[@]}" -path "$KERF_ROOT/*/src/test" -prune -o -newer "$stamp" -print -quit)" ]
}

# with_build_lock COMMAND...: runs the command in a subshell while no other build runs in this clone.
with_build_lock() {
    { mkdir -p "$KERF_ROOT/target" 2>/dev/null && [ -w "$KERF_ROOT/target" ]; } ||
        die "cannot build, because $KERF_ROOT is not writable. Run ./kerf once as its owner."
    (
        lock_descriptor 1 || { say "waiting for another build to finish" && lock_descriptor 0; }
        "$@"
    ) 9>>"$KERF_ROOT/target/build.lock"
}

# Locks descriptor 9; with 1, fails at once if it is taken. The kernel frees the lock however its holder ends.
lock_descriptor() {
    if command -v flock >/dev/null; then
        if [ "$1" = 1 ]; then flock -n 9; else flock 9; fi
    else
        perl -e 'open(my $lock, ">>&=", 9) or exit 1; flock($lock, $ARGV[0] ? 6 : 2) or exit 1' "$1"
    fi
}

# build_runner MAVEN_ARG...: runs a Maven build that packages the runner, and gives its jars to the launcher.
build_runner() {
    local started=$KERF_ROOT/target/build.started
    find_java
    check_java_version
    # The stamp carries the time at which the build began, so that an edit during it counts.
    touch "$started"
    # Maven keeps the classes and jars of what has been deleted.
    rm -rf "$KERF_ROOT"/{dsl,dsl/native,models,runner}/target/classes "$KERF_ROOT/runner/target/lib"
    maven "$@" || die "the build failed; Maven's messages are above."
    rm -rf "$KERF_BUILD"
    mkdir -p "$KERF_BUILD"
    cp -R "$KERF_ROOT/runner/target/lib" "$KERF_BUILD/lib"
    cp "$KERF_ROOT/runner/target/kerf-runner.jar" "$KERF_BUILD/lib"
    mv "$started" "$KERF_BUILD/stamp"
}

runner_is_stale() { is_stale "$KERF_BUILD/stamp" dsl dsl/native models runner; }

set_up_and_build() {
    ensure_glpk
    runner_is_stale || return 0
    say "building; the first build downloads its tools and takes a few minutes"
    build_runner -q -pl runner -am -Dmaven.test.skip=true package >&2
}

ensure_built() {
    if ! has_glpk || runner_is_stale; then with_build_lock set_up_and_build; fi
}
