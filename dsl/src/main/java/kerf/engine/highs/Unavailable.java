package kerf.engine.highs;

/** HiGHS is missing or will not load. The message says what to do about it. */
public final class Unavailable extends RuntimeException {
    Unavailable(String reason) {
        super("HiGHS is not available: " + reason + "\nThe solvers auto and glpk work without it.");
    }
}
