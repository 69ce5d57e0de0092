package kerf.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One process, which has ended. Kerf and the peers all print their figures as members of a JSON object.
 *
 * @param megabytes the peak resident memory
 */
record Run(Ending ending, double seconds, double megabytes, String output) {
    enum Ending {
        FINISHED,
        CUT_OFF,
        FAILED
    }

    boolean isFinished() {
        return ending == Ending.FINISHED;
    }

    /** The first number printed under a name, or NaN. */
    double figure(String name) {
        Matcher matcher = Pattern.compile('"' + name + "\" *: *([-+.0-9eE]+)").matcher(output);
        return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
    }

    String cell() {
        return switch (ending) {
            case FINISHED -> Table.number(seconds) + " s, " + Math.round(megabytes) + " MB";
            case CUT_OFF -> "> " + Table.number(seconds) + " s";
            case FAILED -> "failed";
        };
    }
}
