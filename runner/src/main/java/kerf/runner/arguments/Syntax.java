package kerf.runner.arguments;

import java.util.List;

/**
 * What a command takes, for both parsers, the help and shell completion.
 *
 * @param operands how the help shows the arguments that are not flags
 * @param fewest the least number of them
 * @param most the greatest number of them
 */
public record Syntax(String name, String description, String operands, int fewest, int most, List<Flag> flags) {
    /** No limit on the number of operands. */
    public static final int ANY = Integer.MAX_VALUE;

    /** The command that runs scripts, which have flags of their own. */
    public static final String RUN = "run";
}
