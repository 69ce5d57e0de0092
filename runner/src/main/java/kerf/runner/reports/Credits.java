package kerf.runner.reports;

import kerf.Decomposition;
import kerf.Solver;
import org.jspecify.annotations.Nullable;

/** The solver that found the answer to a user's own model, the one that proved it, and how it was split. */
public record Credits(
        @Nullable Solver foundBy,
        @Nullable Solver provedBy,
        @Nullable Decomposition decomposition) {
    /** For a built-in task, which has no choice of solver. */
    public static final Credits NONE = new Credits(null, null, null);

    /** An instance that can say who solved it. */
    public interface Source {
        /** The credits of its last solve. */
        Credits credits();
    }

    /** A phrase for the summary, which may be empty. */
    String text() {
        if (foundBy == null) {
            return provedBy == null ? "" : "proved by " + name(provedBy);
        } else if (foundBy == provedBy) {
            return "found and proved by " + name(foundBy);
        }
        return "found by " + name(foundBy) + (provedBy == null ? "" : ", proved by " + name(provedBy));
    }

    private static String name(Solver solver) {
        return solver == Solver.HIGHS ? "HiGHS" : solver.name();
    }
}
