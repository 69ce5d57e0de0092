package kerf.runner;

/** How the process ends. */
enum ExitStatus {
    ANSWERED(0, "An answer was printed."),
    FAILED(1, "A failed check, a failed write or an internal fault."),
    BAD_INPUT(2, "Bad usage or input."),
    INFEASIBLE(3, "Infeasible."),
    UNBOUNDED(4, "Unbounded."),
    NO_ANSWER(5, "Stopped with no answer.");

    final int code;
    final String meaning;

    ExitStatus(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    /** The graver of two: any failure outranks an answer, and a lower code a higher one. */
    ExitStatus worse(ExitStatus other) {
        return this == ANSWERED || (other != ANSWERED && other.code < code) ? other : this;
    }
}
