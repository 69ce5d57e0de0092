package kerf.runner;

import java.util.List;

/** One word after {@code kerf}. */
interface Command {
    Syntax syntax();

    ExitStatus run(Arguments arguments, Host host);

    /**
     * What a command takes, for both parsers, the help and shell completion.
     *
     * @param operands how the help shows the arguments that are not flags
     * @param fewest the least number of them
     * @param most the greatest number of them
     */
    record Syntax(String name, String description, String operands, int fewest, int most, List<Flag> flags) {
        static final int ANY = Integer.MAX_VALUE;
    }
}
