package kerf.runner.arguments;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kerf.models.Task;
import org.jspecify.annotations.Nullable;

/**
 * A flag of the command line.
 *
 * @param name its name, with the dashes
 * @param label what the help calls its value, or null if it takes none
 * @param choices the only words that it takes, if there are any
 */
public record Flag(String name, @Nullable String label, String description, List<String> choices) {
    public static final Flag TIME_LIMIT = of(
            "--time-limit",
            "TIME",
            "Stop with the best answer after 500ms, 5s, 2m or 1h. 'none' lifts a task's limit.");
    public static final Flag GAP =
            of("--gap", "GAP", "Stop within this relative distance of the optimum, such as 1e-3.");
    public static final Flag JSON = of("--json", null, "Print one JSON object on one line for each input.");
    public static final Flag OUTPUT =
            of("--output", "PATH", "Write the answer to this file, or each answer of a batch into this folder.");
    public static final Flag EXPORT =
            of("--export", "FILE", "Write the model as FILE.lp or FILE.mps, with .gz to compress it.");
    public static final Flag LAZY_ROWS =
            of("--lazy-rows", null, "With --export, add the lazy rows that a solve finds.");
    public static final Flag NO_SOLVE = of("--no-solve", null, "With --export, stop once the model is written.");
    public static final Flag START = of(
            "--start", "FILE", "Begin from an earlier answer, as text or JSON, or from a table in CSV or a workbook.");
    public static final Flag JOBS =
            of("--jobs", "COUNT", "Solve this many files at once. The default is one for each core.");
    public static final Flag EXPECT = of("--expect", "VALUE", "Compare the cost with this value instead of solving.");
    public static final Flag QUIET = of("--quiet", null, "Leave out progress, and the summary of an answer.");
    public static final Flag VERBOSE = of("--verbose", null, "Log progress and statistics on standard error.");

    public static final Flag SOLVER = new Flag(
            "--solver",
            "NAME",
            "Who searches. With auto, the default, HiGHS joins GLPK on a hard model.",
            List.of("auto", "glpk", "highs"));
    public static final Flag THREADS =
            of("--threads", "COUNT", "Keep at most this many cores busy. The default is all of them.");
    public static final Flag BENDERS = new Flag(
            "--benders",
            "WHEN",
            "Split the model into a master and blocks. With auto, the default, where that is likely to pay.",
            List.of("auto", "on", "off"));

    /** The flags of the commands that solve a user's own model. */
    public static final List<Flag> ENGINE = List.of(START, SOLVER, BENDERS, THREADS);

    /** The flags of every command that solves. */
    public static final List<Flag> SOLVING =
            List.of(TIME_LIMIT, GAP, JSON, OUTPUT, EXPORT, LAZY_ROWS, NO_SOLVE, QUIET, VERBOSE);

    private static Flag of(String name, @Nullable String label, String description) {
        return new Flag(name, label, description, List.of());
    }

    /** The flag for one of a task's settings. */
    public static Flag of(Task.Setting setting) {
        String label = setting.choices().isEmpty() ? "NUMBER" : "NAME";
        return new Flag("--" + setting.name(), label, setting.description(), setting.choices());
    }

    /** A task's own flags, then others. */
    public static List<Flag> of(Task task, List<Flag> others) {
        List<Flag> flags = new ArrayList<>();
        for (Task.Setting setting : task.settings()) {
            flags.add(of(setting));
        }
        flags.addAll(others);
        return flags;
    }

    /** This flag, also taking the words of another task's flag of the same name. */
    public Flag withChoicesOf(Flag namesake) {
        Set<String> all = new LinkedHashSet<>(choices);
        all.addAll(namesake.choices);
        return new Flag(name, label, description, List.copyOf(all));
    }
}
