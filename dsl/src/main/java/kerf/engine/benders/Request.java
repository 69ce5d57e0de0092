package kerf.engine.benders;

/**
 * What the user asks of the decomposition.
 *
 * @param named continuous columns that are to be the master's, beside the integer ones; if any column is named, no
 *     others are looked for
 */
public record Request(Mode mode, int[] named) {
    /** No decomposition. */
    public static final Request OFF = new Request(Mode.OFF, new int[0]);

    /** When to decompose. */
    public enum Mode {
        AUTO,
        ON,
        OFF
    }

    /** The request for a solve of a restriction, which is split only where that pays. */
    public Request aside() {
        return mode == Mode.ON ? new Request(Mode.AUTO, named) : this;
    }
}
