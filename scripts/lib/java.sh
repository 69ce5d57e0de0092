# shellcheck shell=bash
# Starts Kerf's JVM. Once the class-data archive exists, nothing here starts another process.

KERF_CACHE=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/kerf

say() { printf 'kerf: %s\n' "$*" >&2; }

die() {
    say "$@"
    exit 1
}

# Sets JAVA to the java command of JAVA_HOME, or else of PATH.
find_java() {
    if [ -n "${JAVA_HOME-}" ]; then
        JAVA=$JAVA_HOME/bin/java
        [ -x "$JAVA" ] || die "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at Java 17 or newer, or unset it."
    else
        hash java 2>/dev/null || die "Java is missing. Install Java 17 or newer (on Debian or Ubuntu: apt-get install default-jdk)."
        JAVA=${BASH_CMDS[java]-$(command -v java)}
    fi
}

# Java decodes paths by the locale, and cannot open a Cyrillic one under C or under a locale that is not installed.
# An installed 8-bit locale stays, since its user's file names are in that encoding.
use_unicode_paths() {
    case ${LC_ALL:-${LC_CTYPE:-${LANG-}}} in
        '' | C | POSIX | *[Uu][Tt][Ff]*8*) ;;
        *) [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ] || return 0 ;;
    esac
    { export LC_ALL=C.UTF-8; } 2>/dev/null
}

# Sets JAVA_FLAGS. The JVM refuses two collectors, or a first heap above the largest, so the user's choices displace ours.
choose_java_flags() {
    JAVA_FLAGS=(
        -Xlog:disable -XX:+DisplayVMOutputToStderr # The JVM's own messages would go to standard output.
        -XX:-UsePerfData -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED -Dkerf.preferSystemGlpk=true
        -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 # Relocating the class data would touch every page of it.
    )
    case $OSTYPE in linux*) JAVA_FLAGS+=(-XX:+UseTransparentHugePages) ;; esac
    local chosen="${KERF_JAVA_OPTS-} ${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-}"
    case $chosen in *-XX:+Use*GC*) ;; *) JAVA_FLAGS+=(-XX:+UseSerialGC) ;; esac
    case $chosen in *-Xmx* | *MaxHeapSize*) ;; *) JAVA_FLAGS+=(-Xms128m) ;; esac
}

# share_classes FOLDER LIB EXAMPLES: adds a class-data archive to JAVA_FLAGS, making it on this JVM's first run.
# Two stamps carry the dates of the JVM and the jars that made it. An upgrade may bring an older date as well as a newer.
share_classes() {
    local folder=$1/${JAVA//\//_} jar=$2/kerf-runner.jar examples=$3
    if ! same_date "$JAVA" "$folder/java.stamp" || ! same_date "$jar" "$folder/jar.stamp"; then
        check_java_version
        # Without a place for the archive, Kerf only starts more slowly.
        { (umask 022 && mkdir -p "$folder") && [ -w "$folder" ]; } 2>/dev/null || return 0
        record_classes "$folder" "$examples" </dev/null
        touch -r "$JAVA" "$folder/java.stamp"
        touch -r "$jar" "$folder/jar.stamp"
    fi
    [ ! -f "$folder/classes.jsa" ] || JAVA_FLAGS+=("-XX:SharedArchiveFile=$folder/classes.jsa")
}

same_date() { ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]; }

# Sets JAVA_VERSION to the feature release, such as 17.
check_java_version() {
    JAVA_VERSION=$("$JAVA" -version 2>&1 </dev/null | sed -n 's/.* version "\([0-9]*\).*/\1/p' | head -n 1)
    [ "${JAVA_VERSION:-0}" -ge 17 ] || die "$JAVA is not Java 17 or newer. Set JAVA_HOME to one that is."
}

# The archive is renamed into place, so two runs may do this at once.
record_classes() {
    local folder=$1 examples=$2 draft=$1/draft-$$
    say "preparing a quick start for Java $JAVA_VERSION (once)"
    rm -f "$folder/classes.jsa"
    {
        "$JAVA" "${JAVA_FLAGS[@]}" "-XX:DumpLoadedClassList=$draft.list" -cp "$CLASS_PATH" kerf.runner.Rehearsal "$examples" &&
            "$JAVA" "${JAVA_FLAGS[@]}" -Xshare:dump "-XX:SharedClassListFile=$draft.list" "-XX:SharedArchiveFile=$draft.jsa" -cp "$CLASS_PATH" &&
            mv -f "$draft.jsa" "$folder/classes.jsa"
    } >"$folder/log" 2>&1 || say "Kerf will start more slowly than it could; $folder/log says why."
    rm -f "$draft".*
}

# launch LIB CLASS_DATA EXAMPLES [ARG...]: replaces this shell with the runner.
launch() {
    local lib=$1 class_data=$2 examples=$3 jar user_flags
    shift 3
    find_java
    use_unicode_paths
    choose_java_flags
    CLASS_PATH=
    case $lib in *:*) die "Java cannot load jars from a path with a colon. Move Kerf out of ${lib%/*}." ;; esac
    for jar in "$lib"/kerf-runner.jar "$lib"/runtime/*.jar; do CLASS_PATH=${CLASS_PATH:+$CLASS_PATH:}$jar; done
    share_classes "$class_data" "$lib" "$examples"
    # These spend their time in native code. Java's second compiler only slows their start, and takes HiGHS's core.
    # By default the first one would leave a single pass over 60,000 columns to the interpreter.
    case ${1-} in solve | matching | tsp) JAVA_FLAGS+=(-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000) ;; esac
    if [ -n "${KERF_JAVA_OPTS-}" ]; then
        read -r -a user_flags <<<"$KERF_JAVA_OPTS"
        JAVA_FLAGS+=(${user_flags[@]+"${user_flags[@]}"})
    fi
    # Java cannot tell for itself which of its streams are terminals.
    [ ! -t 0 ] || JAVA_FLAGS+=(-Dkerf.typed=true)
    [ ! -t 2 ] || [ "${TERM-}" = dumb ] || JAVA_FLAGS+=(-Dkerf.terminal=true)
    exec "$JAVA" "${JAVA_FLAGS[@]}" "-Dkerf.cache=$KERF_CACHE" "-Dkerf.compiler=$lib/compiler" -cp "$CLASS_PATH" kerf.runner.Main "$@"
}
