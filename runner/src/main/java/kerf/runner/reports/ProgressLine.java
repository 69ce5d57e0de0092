package kerf.runner.reports;

import kerf.Progress;
import kerf.ProgressListener;
import kerf.SolveOptions;
import kerf.runner.arguments.Arguments;
import kerf.runner.arguments.Flag;
import kerf.runner.process.Console;

/** Shows a search's progress: one line redrawn on a terminal, or with {@code --verbose} a new line every second. */
public final class ProgressLine implements ProgressListener {
    /** A search that ends sooner should not flicker. */
    private static final double FIRST_SECONDS = 0.3;

    private final Console console;
    private final boolean logs;
    private long loggedSecond = -1;

    private ProgressLine(Console console, boolean logs) {
        this.console = console;
        this.logs = logs;
    }

    /** Adds the kind of progress that the flags ask for, if any. */
    public static SolveOptions addTo(SolveOptions options, Arguments arguments, Console console) {
        boolean logs = arguments.has(Flag.VERBOSE);
        boolean shows = logs || (console.isTerminal && !arguments.has(Flag.QUIET));
        return shows ? options.withProgress(new ProgressLine(console, logs)) : options;
    }

    @Override
    public void onProgress(Progress progress) {
        if (logs && (long) progress.getSeconds() != loggedSecond) {
            loggedSecond = (long) progress.getSeconds();
            console.say(text(progress));
        } else if (!logs && progress.getSeconds() >= FIRST_SECONDS) {
            console.showProgress(text(progress));
        }
    }

    private static String text(Progress progress) {
        Double best = progress.getObjective();
        return Words.seconds(progress.getSeconds())
                + "  best " + (best == null ? "-" : Words.number(best))
                + "  bound " + Words.number(progress.getBound())
                + "  gap " + Words.percent(progress.getGap())
                + "  " + Words.count(progress.getNodes(), "node")
                + "  " + Words.count(progress.getLazyRows(), "lazy row");
    }
}
