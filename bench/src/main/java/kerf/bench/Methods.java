package kerf.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.bench.inputs.Input;

/** Runs each of Kerf's methods for a task on the same files, under the task's deadline, and checks that they agree. */
final class Methods {
    /** The time past its limit in which Kerf must have printed its best answer. */
    private static final double GRACE_SECONDS = 5;

    private final Selection selection;
    private final double cutoff;

    Methods(Selection selection, double cutoff) {
        this.selection = selection;
        this.cutoff = cutoff;
    }

    /** Returns whether every process ran and no answer beat another's bound. */
    boolean compare(Contest... contests) throws IOException, InterruptedException {
        boolean passed = true;
        for (Contest contest : contests) {
            passed &= selection.inputsOf(contest).isEmpty() || table(contest, Math.min(cutoff, contest.deadline()));
        }
        return passed;
    }

    private boolean table(Contest contest, double seconds) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("Input"));
        contest.methods().forEach(method -> columns.add("`" + method + "`"));
        Table.begin(contest.title() + ", by method", columns);
        boolean passed = true;
        for (Input input : selection.inputsOf(contest)) {
            passed &= row(contest, input, seconds);
        }
        Table.end("Seed " + selection.seed() + ". A cell has the time, the lazy rows and the nodes, or the gap that is"
                + " left after " + Table.number(seconds) + " s.");
        return passed;
    }

    private boolean row(Contest contest, Input input, double seconds) throws IOException, InterruptedException {
        Path file = selection.write(input);
        List<Run> runs = new ArrayList<>();
        for (String method : contest.methods()) {
            List<String> command = Processes.kerf(
                    contest, file, "--method", method, "--time-limit", Math.round(1000 * seconds) + "ms");
            runs.add(Processes.typical(command, seconds + GRACE_SECONDS));
        }
        boolean passed = true;
        List<String> cells = new ArrayList<>(List.of(input.name()));
        for (Run run : runs) {
            boolean isRefuted = runs.stream().anyMatch(other -> other.beatsBoundOf(run, contest.gap()));
            cells.add(cell(run) + (isRefuted ? " (false bound)" : ""));
            passed &= !isRefuted && run.ending() != Run.Ending.FAILED;
        }
        Table.row(cells);
        return passed;
    }

    private static String cell(Run run) {
        if (!run.isFinished()) {
            return run.ending() == Run.Ending.FAILED ? run.cell() : "no answer";
        }
        if (run.says("stop", "proved") || run.says("stop", "gap")) {
            return Table.number(run.seconds()) + " s, " + count(run, "lazyRows", "row") + ", "
                    + count(run, "nodes", "node");
        }
        return Double.isNaN(run.figure("gap")) ? "no bound" : "gap " + Table.number(100 * run.figure("gap")) + "%";
    }

    private static String count(Run run, String figure, String noun) {
        long count = Math.round(run.figure(figure));
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
