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

    boolean says(String name, String word) {
        return Pattern.compile('"' + name + "\" *: *\"" + word + '"')
                .matcher(output)
                .find();
    }

    /** Whether a peer's answer is within the gap of this one, and does not beat its bound. */
    boolean agreesWith(Run peer, double gap) {
        double ours = figure("objective");
        double theirs = peer.figure("objective");
        return !peer.beatsBoundOf(this, gap) && Math.abs(ours - theirs) <= gap * Math.max(ours, theirs) + noise(gap);
    }

    boolean beatsBoundOf(Run other, double gap) {
        return figure("objective") < other.figure("bound") - noise(gap);
    }

    /** The tasks that are solved with no gap have whole answers. */
    private double noise(double gap) {
        return gap == 0 ? 0 : 1e-6 * Math.abs(figure("objective"));
    }

    String cell() {
        return switch (ending) {
            case FINISHED -> Table.number(seconds) + " s, " + Math.round(megabytes) + " MB";
            case CUT_OFF -> "> " + Table.number(seconds) + " s";
            case FAILED -> "failed";
        };
    }
}
