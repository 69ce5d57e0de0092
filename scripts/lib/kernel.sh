# shellcheck shell=bash
# Finds and builds what the Jupyter kernel needs. Source scripts/lib/setup.sh first.

# Sets KERNEL_JAVA. The kernel's compiler fails on newer releases, which also cannot stop a cell's thread.
find_kernel_java() {
    find_java
    has_kernel_java && return 0
    command -v apt-get >/dev/null || die "the notebook kernel needs Java 17. Install it, and point JAVA_HOME at it."
    install_packages openjdk-17-jre-headless
    has_kernel_java || die "the notebook kernel needs Java 17. Point JAVA_HOME at it."
}

has_kernel_java() {
    for KERNEL_JAVA in "$JAVA" /usr/lib/jvm/*17*/bin/java /Library/Java/JavaVirtualMachines/*17*/Contents/Home/bin/java; do
        case $("$KERNEL_JAVA" -version 2>&1 </dev/null) in *' version "17'*) return 0 ;; esac
    done
    return 1
}

# find_python MODULE PACKAGE: sets PYTHON to one that has the module, installing the Debian package if none does.
find_python() {
    has_python "$1" && return 0
    command -v apt-get >/dev/null || die "Jupyter is missing. Install it, for example with: pip install notebook"
    install_packages "$2"
    has_python "$1" || die "$2 is installed, but python3 cannot import $1."
}

has_python() {
    local found='import importlib.util, sys; sys.exit(not importlib.util.find_spec(sys.argv[1]).origin)'
    for PYTHON in python3 /usr/bin/python3; do
        (cd / && "$PYTHON" -c "$found" "$1") </dev/null 2>/dev/null && return 0
    done
    return 1
}

kernel_is_stale() { is_stale "$KERF_KERNEL/stamp" dsl dsl/native models notebooks; }

# The kernel runs a copy of the jars, so that Maven never rewrites one under a running JVM.
build_kernel() {
    ensure_glpk
    kernel_is_stale || return 0
    local started=$KERF_ROOT/target/kernel.started
    say "building the notebook kernel; the first build downloads it and takes a few minutes"
    touch "$started"
    rm -rf "$KERF_ROOT"/{dsl,dsl/native,models,notebooks}/target/classes
    maven -q -pl notebooks -am -Dmaven.test.skip=true package >&2 || die "the build failed; Maven's messages are above."
    rm -rf "$KERF_KERNEL"
    cp -R "$KERF_ROOT/notebooks/target/kernel" "$KERF_KERNEL"
    mv "$started" "$KERF_KERNEL/stamp"
}

# In the archive, KERF_ROOT is its lib folder.
is_archive() { [ -f "$KERF_ROOT/kernel/build" ]; }

digest() { if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -d ' ' -f 1; }

# download_kernel MEGABYTES: completes the archive's part of the kernel. The folder appears whole or not at all.
download_kernel() (
    local draft=$KERF_KERNEL.draft-$$ expected jar
    say "notebooks need the Kotlin kernel and Lets-Plot. Maven will now download them from Maven Central:" \
        "$(grep -c . "$KERF_ROOT/kernel/downloads.sha256") jars, $1 MB, and the plugin that copies them." \
        "They are listed in $KERF_ROOT/kernel/pom.xml, and go to $KERF_KERNEL."
    command -v mvn >/dev/null || install_packages maven
    mkdir -p "$draft" 2>/dev/null || die "cannot write to $KERF_CACHE. Set XDG_CACHE_HOME to a folder that you can write to."
    # shellcheck disable=SC2064 # The variable is gone by then.
    trap "rm -rf $(printf %q "$draft")" EXIT
    cp -R "$KERF_ROOT"/kernel/* "$draft"
    chmod -R u+w "$draft"
    KERF_ROOT=$draft maven -q >&2 || die "the download failed; Maven's messages are above."
    while read -r expected jar; do
        [ "$(digest <"$draft/$jar")" = "$expected" ] ||
            die "the download ${jar##*/} does not match its digest. Delete it from Maven's repository, and try again."
    done <"$draft/downloads.sha256"
    [ -d "$KERF_KERNEL" ] || mv "$draft" "$KERF_KERNEL"
)

# Sets KERF_KERNEL to the kernel's folder. If it is set already, as by the tests, that folder is used as it is.
ensure_kernel() {
    [ -z "${KERF_KERNEL-}" ] || return 0
    if is_archive; then
        local build megabytes
        read -r build megabytes <"$KERF_ROOT/kernel/build"
        KERF_KERNEL=$KERF_CACHE/kernel/$build
        [ -d "$KERF_KERNEL" ] || download_kernel "$megabytes"
    else
        KERF_KERNEL=$KERF_ROOT/target/kernel
        if ! has_glpk || kernel_is_stale; then with_build_lock build_kernel; fi
    fi
}

# Exports what kernel_spec.py reads.
prepare_kernel() {
    find_kernel_java
    ensure_kernel
    use_unicode_paths
    export KERF_KERNEL KERNEL_JAVA
}
