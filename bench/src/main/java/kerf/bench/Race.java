package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import kerf.bench.inputs.Input;
import kerf.bench.peers.BlossomV;
import kerf.bench.peers.StrongWarehouses;
import kerf.bench.peers.TextbookWarehouses;

/** Runs Kerf and the peers on the same files, checks that they agree, and compares Kerf with the fastest. */
final class Race {
    private final Processes processes;
    private final Pattern only;
    private final List<Peer> wanted;
    private final long seed;
    private boolean passed;

    Race(Processes processes, Pattern only, List<Peer> wanted, long seed) {
        this.processes = processes;
        this.only = only;
        this.wanted = wanted;
        this.seed = seed;
    }

    /** Returns whether every process ran and the answers agreed. */
    boolean run(Contest... contests) throws IOException, InterruptedException {
        passed = true;
        for (Contest contest : contests) {
            List<Input> inputs = contest.inputs().stream()
                    .filter(input -> only.matcher(input.name()).find())
                    .toList();
            if (!inputs.isEmpty()) {
                table(
                        contest,
                        inputs,
                        contest.peers().stream().filter(wanted::contains).toList());
            }
        }
        return passed;
    }

    private void table(Contest contest, List<Input> inputs, List<Peer> peers) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("Input", "Kerf"));
        peers.forEach(peer -> columns.add(peer.title));
        columns.add("Fastest peer / Kerf");
        Table.begin(contest.title(), columns);
        List<Double> ratios = new ArrayList<>();
        for (Input input : inputs) {
            ratios.add(row(contest, input, peers));
        }
        ratios.removeIf(ratio -> ratio.isNaN());
        double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElse(Double.NaN));
        Table.end("Geometric mean of the ratio over " + ratios.size() + " inputs, seed " + seed + ": "
                + Table.number(mean)
                + ". A process that is cut off counts as taking the cut-off; a row in which all are is left out.");
    }

    private double row(Contest contest, Input input, List<Peer> peers) throws IOException, InterruptedException {
        Path file =
                Files.createDirectories(Processes.TARGET.resolve("inputs")).resolve(input.name() + "-" + seed + ".in");
        Files.writeString(file, input.text().apply(new SplittableRandom(seed)));
        String launcher = Processes.ROOT.resolve("kerf").toString();
        Run kerf = processes.typical(List.of(
                launcher,
                contest.task(),
                "--json",
                "--gap",
                "" + contest.gap(),
                "--time-limit",
                "none",
                file.toString()));
        passed &= kerf.ending() != Run.Ending.FAILED;
        List<String> cells = new ArrayList<>(List.of(input.name(), kerf.cell()));
        Run fastest = null;
        for (Peer peer : peers) {
            Run run = processes.typical(command(peer, file, contest.gap()));
            boolean differs = kerf.isFinished() && run.isFinished() && !agree(kerf, run, contest.gap());
            boolean isFault = differs || run.ending() == Run.Ending.FAILED;
            // The textbook model is known to go wrong on tiny and zero demands.
            passed &= !isFault || peer == Peer.GLPK;
            cells.add(differs ? difference(kerf, run) : run.cell());
            fastest = !isFault && (fastest == null || run.seconds() < fastest.seconds()) ? run : fastest;
        }
        double ratio = Double.NaN;
        String relation = "";
        if (fastest != null && kerf.ending() != Run.Ending.FAILED && (kerf.isFinished() || fastest.isFinished())) {
            ratio = fastest.seconds() / kerf.seconds();
            relation = !kerf.isFinished() ? "< " : fastest.isFinished() ? "" : "> ";
        }
        cells.add(relation + Table.number(ratio));
        Table.row(cells);
        return ratio;
    }

    private static List<String> command(Peer peer, Path file, double gap) {
        return switch (peer) {
            case BLOSSOM_V -> Processes.java(BlossomV.class, file);
            case GLPK -> Processes.java(TextbookWarehouses.class, file, gap);
            default -> Processes.java(StrongWarehouses.class, file, gap, peer.name());
        };
    }

    /** Neither answer may beat the other's proof. */
    private static boolean agree(Run kerf, Run peer, double gap) {
        double ours = kerf.figure("objective");
        double theirs = peer.figure("objective");
        double noise = gap == 0 ? 0 : 1e-6 * Math.abs(ours);
        return theirs >= kerf.figure("bound") - noise
                && Math.abs(ours - theirs) <= gap * Math.max(ours, theirs) + noise;
    }

    private static String difference(Run kerf, Run peer) {
        return String.format(
                Locale.ROOT, "differs by %+.2g%%", 100 * (peer.figure("objective") / kerf.figure("objective") - 1));
    }
}
