package kerf.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kerf.bench.inputs.Lanes;
import kerf.bench.peers.Queens;
import kerf.bench.peers.Supply;
import org.jspecify.annotations.Nullable;

/** Measures how long a large model takes to build: N-queens, which is dense, and a supply chain, which is sparse. */
final class Building {
    private final List<Peer> wanted;
    private final int board;
    private final double cutoff;

    Building(List<Peer> wanted, int board, double cutoff) {
        this.wanted = wanted;
        this.board = board;
        this.cutoff = cutoff;
    }

    /** Returns whether every process ran and built a model of the same size. */
    boolean compare() throws IOException, InterruptedException {
        Table.begin(
                "N-queens at n = " + board + ", built and loaded into the solver",
                List.of("Through", "First run", "Warm", "Peak memory", "Warm / Kerf"));
        Run kerf = queens("KERF", board);
        row("Kerf", kerf, kerf);
        boolean passed = kerf.ending() != Run.Ending.FAILED;
        for (Peer peer : List.of(Peer.GLPK, Peer.OR_TOOLS)) {
            if (wanted.contains(peer)) {
                Run run = queens(peer.name(), board);
                boolean differs = run.isFinished() && kerf.isFinished() && run.figure("size") != kerf.figure("size");
                row(
                        (peer == Peer.GLPK ? "Bare glpk-java calls" : peer.title) + (differs ? " (differs)" : ""),
                        run,
                        kerf);
                passed &= run.ending() != Run.Ending.FAILED && !differs;
            }
        }
        Table.end("Warm is the median of the later runs in the same process. Each run frees its native model.");
        return passed;
    }

    /** Returns whether every process ran. */
    boolean scale() throws IOException, InterruptedException {
        Table.begin(
                "Building a model ten times as large",
                List.of("N-queens", "Variables", "Warm", "Growth", "Heap kept", "Growth"));
        boolean passed = true;
        Run smaller = null;
        for (long n : new long[] {Math.round(board / Math.sqrt(10)), board, Math.round(board * Math.sqrt(10))}) {
            Run run = queens("KERF_UNLOADED", n);
            Table.row(List.of(
                    "n = " + n,
                    String.format(Locale.ROOT, "%,d", n * n),
                    seconds(run, "warm"),
                    growth(smaller, run, "warm"),
                    Table.number(run.figure("heap")) + " MB",
                    growth(smaller, run, "heap")));
            passed &= run.ending() != Run.Ending.FAILED;
            smaller = run;
        }
        Table.end("The model is built in the language and not loaded. Growth is the ratio to the row above.");
        return passed;
    }

    /** Returns whether every process ran and built a model of the same size. */
    boolean supply(long seed) throws IOException, InterruptedException {
        Table.begin(
                "A sparse supply chain over four indices, read from CSV",
                List.of("Lanes", "Read", "Growth", "Build", "Growth", "Peak memory", "Build in OR-Tools / Kerf"));
        Path file = Processes.TARGET.resolve("lanes.csv");
        boolean passed = true;
        Run smaller = null;
        for (int lanes : new int[] {100_000, 1_000_000}) {
            Files.writeString(file, Lanes.csv(lanes, seed));
            Run kerf = Processes.once(Processes.java(Supply.class, "KERF", file), cutoff);
            String ratio = "-";
            if (wanted.contains(Peer.OR_TOOLS)) {
                Run peer = Processes.once(Processes.java(Supply.class, Peer.OR_TOOLS.name(), file), cutoff);
                ratio = peer.isFinished() ? Table.number(peer.figure("build") / kerf.figure("build")) : peer.cell();
                passed &= peer.ending() == Run.Ending.CUT_OFF || peer.figure("size") == kerf.figure("size");
            }
            Table.row(List.of(
                    String.format(Locale.ROOT, "%,d", lanes),
                    seconds(kerf, "read"),
                    growth(smaller, kerf, "read"),
                    seconds(kerf, "build"),
                    growth(smaller, kerf, "build"),
                    Table.number(kerf.megabytes()) + " MB",
                    ratio));
            passed &= kerf.ending() != Run.Ending.FAILED;
            smaller = kerf;
        }
        Table.end("One run in a new process, not loaded into the solver. Growth is the ratio to the row above.");
        return passed;
    }

    private Run queens(String way, long n) throws IOException, InterruptedException {
        return Processes.once(Processes.java(Queens.class, way, n), cutoff);
    }

    private static String growth(@Nullable Run smaller, Run run, String figure) {
        return smaller == null ? "-" : Table.number(run.figure(figure) / smaller.figure(figure));
    }

    private static void row(String title, Run run, Run kerf) {
        String ratio = Table.number(run.figure("warm") / kerf.figure("warm"));
        Table.row(List.of(
                title, seconds(run, "first"), seconds(run, "warm"), Table.number(run.megabytes()) + " MB", ratio));
    }

    private static String seconds(Run run, String figure) {
        return run.isFinished() ? Table.number(run.figure(figure)) + " s" : run.cell();
    }
}
