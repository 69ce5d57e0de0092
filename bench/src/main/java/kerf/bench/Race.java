package kerf.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import kerf.bench.inputs.Input;
import kerf.bench.peers.BlossomV;
import kerf.bench.peers.StrongWarehouses;
import kerf.bench.peers.TextbookWarehouses;

/** Runs Kerf and the peers on the same files, checks that they agree, and compares Kerf with the fastest. */
final class Race {
    private final Selection selection;
    private final double cutoff;
    private final boolean isPatient;
    private boolean passed;

    /** Unless {@code isPatient}, a peer is stopped once it can no longer be the fastest. */
    Race(Selection selection, double cutoff, boolean isPatient) {
        this.selection = selection;
        this.cutoff = cutoff;
        this.isPatient = isPatient;
    }

    /** Returns whether every process ran and the answers agreed. */
    boolean run(Contest... contests) throws IOException, InterruptedException {
        passed = true;
        for (Contest contest : contests) {
            if (!selection.inputsOf(contest).isEmpty()) {
                table(contest, selection.peersOf(contest));
            }
        }
        return passed;
    }

    private void table(Contest contest, List<Peer> peers) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("Input", "Kerf"));
        peers.forEach(peer -> columns.add(peer.title));
        if (!peers.isEmpty()) {
            columns.add((peers.size() == 1 ? peers.get(0).title : "Fastest peer") + " / Kerf");
        }
        Table.begin(contest.title(), columns);
        List<Double> ratios = new ArrayList<>();
        for (Input input : selection.inputsOf(contest)) {
            ratios.add(row(contest, input, peers));
        }
        Table.end("Seed " + selection.seed() + "." + summary(ratios) + earlyStops(contest, peers));
    }

    private static String summary(List<Double> ratios) {
        double[] known =
                ratios.stream().mapToDouble(r -> r).filter(Double::isFinite).toArray();
        if (known.length == 0) {
            return "";
        }
        double mean = Math.exp(Arrays.stream(known).map(Math::log).sum() / known.length);
        return " The geometric mean of the " + known.length + " ratios is " + Table.number(mean) + ".";
    }

    private String earlyStops(Contest contest, List<Peer> peers) {
        if (peers.size() < 2) {
            return "";
        }
        String counted = " Where Kerf or every peer is cut off, the ratio takes " + Table.number(cutoff)
                + " s for that side; where both are, there is none.";
        return isPatient
                ? counted
                : counted + " A peer is stopped as soon as it is slower than one to its left, and plain GLPK after "
                        + Table.number(Math.min(cutoff, contest.deadline()))
                        + " s at most, so \">\" gives the time at which it was stopped.";
    }

    private double row(Contest contest, Input input, List<Peer> peers) throws IOException, InterruptedException {
        Path file = selection.write(input);
        Run kerf = Processes.typical(Processes.kerf(contest, file, "--time-limit", "none"), cutoff);
        passed &= kerf.ending() != Run.Ending.FAILED;
        List<String> cells = new ArrayList<>(List.of(input.name(), kerf.cell()));
        double fastest = Double.POSITIVE_INFINITY;
        boolean anyCutOff = false;
        for (Peer peer : peers) {
            Run run = Processes.typical(command(peer, file, contest.gap()), timeFor(peer, contest, fastest));
            boolean differs = kerf.isFinished() && run.isFinished() && !kerf.agreesWith(run, contest.gap());
            // The textbook model is known to go wrong on tiny and zero demands.
            passed &= peer == Peer.GLPK || !(differs || run.ending() == Run.Ending.FAILED);
            cells.add(differs ? difference(kerf, run) : run.cell());
            fastest = run.isFinished() && !differs ? Math.min(fastest, run.seconds()) : fastest;
            anyCutOff |= run.ending() == Run.Ending.CUT_OFF && run.seconds() == cutoff;
        }
        double ratio = Double.NaN;
        String relation = "";
        if (Double.isFinite(fastest) && kerf.ending() != Run.Ending.FAILED) {
            ratio = fastest / kerf.seconds();
            relation = kerf.isFinished() ? "" : "< ";
        } else if (anyCutOff && kerf.isFinished()) {
            ratio = cutoff / kerf.seconds();
            relation = "> ";
        }
        if (!peers.isEmpty()) {
            cells.add(relation + Table.number(ratio));
        }
        Table.row(cells);
        return ratio;
    }

    private double timeFor(Peer peer, Contest contest, double fastest) {
        double enough = peer == Peer.GLPK ? Math.min(fastest, contest.deadline()) : fastest;
        return isPatient ? cutoff : Math.min(cutoff, enough);
    }

    private static List<String> command(Peer peer, Path file, double gap) {
        return switch (peer) {
            case BLOSSOM_V -> Processes.java(BlossomV.class, file);
            case GLPK -> Processes.java(TextbookWarehouses.class, file, gap);
            default -> Processes.java(StrongWarehouses.class, file, gap, peer.name());
        };
    }

    private static String difference(Run kerf, Run peer) {
        return String.format(
                Locale.ROOT, "differs by %+.2g%%", 100 * (peer.figure("objective") / kerf.figure("objective") - 1));
    }
}
