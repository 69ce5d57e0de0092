package kerf.runner.process;

/** How the process ends. */
public enum ExitStatus {
    ANSWERED(0, "An answer was printed."),
    FAILED(1, "A failed check, a failed write or an internal fault."),
    BAD_INPUT(2, "Bad usage or input."),
    INFEASIBLE(3, "Infeasible."),
    UNBOUNDED(4, "Unbounded."),
    NO_ANSWER(5, "Stopped with no answer.");

    /** What the shell sees. */
    public final int code;
    /** What the help says. */
    public final String meaning;

    ExitStatus(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    /** The graver of two: any failure outranks an answer, and a lower code a higher one. */
    public ExitStatus worse(ExitStatus other) {
        return this == ANSWERED || (other != ANSWERED && other.code < code) ? other : this;
    }
}
