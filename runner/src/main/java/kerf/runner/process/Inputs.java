package kerf.runner.process;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.format.Text;

/** The inputs that operands name: files, or {@code -} for standard input. */
public final class Inputs {
    /** The operand that stands for a standard stream. */
    public static final String STANDARD = "-";

    private Inputs() {}

    /** Reads an operand whole. */
    public static Text read(String operand, Console console) {
        if (!operand.equals(STANDARD)) {
            return Text.read(Path.of(operand));
        }
        if (Boolean.getBoolean("kerf.typed")) {
            console.say("kerf: reading standard input; end it with Ctrl-D.");
        }
        return Text.read(console.in, "standard input");
    }

    /** Fails if standard input is named twice. */
    public static void requireOneStandard(List<String> operands) {
        if (operands.indexOf(STANDARD) != operands.lastIndexOf(STANDARD)) {
            throw Failure.usage("standard input can be read only once, so give - only once.");
        }
    }

    /** The files that no output may replace. Standard input may be a file too. */
    public static List<Path> paths(List<String> operands) {
        List<Path> paths = new ArrayList<>();
        for (String operand : operands) {
            paths.add(Path.of(operand.equals(STANDARD) ? "/dev/stdin" : operand));
        }
        return paths;
    }
}
