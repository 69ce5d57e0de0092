package kerf.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.bench.inputs.TwoStageModels;
import kerf.bench.peers.Resolves;

/** Compact models that Kerf decomposes by itself, and the re-solves of one that is decomposed by hand. */
final class TwoStage {
    private static final double SECONDS = 20;

    private TwoStage() {}

    /** Returns whether every process ran and no answer beat a bound. */
    static boolean compare(Selection selection) throws IOException, InterruptedException {
        Table.begin("Two-stage models", List.of("Model", "Master", "Blocks", "Kerf", "HiGHS", "HiGHS / Kerf"));
        boolean passed = true;
        List<Double> ratios = new ArrayList<>();
        for (String name : TwoStageModels.twoStageFamilies().keySet()) {
            if (selection.only().matcher(name).find()) {
                ModelRuns runs = new ModelRuns(name.equals("warehouses") ? "1e-3" : "1e-4", SECONDS);
                Path file = ModelRuns.write(name, selection.seed());
                Run kerf = runs.kerf(file, "", List.of("--solver", "glpk"));
                Run highs = runs.highs(file);
                passed &= ModelRuns.agree(List.of(kerf, highs));
                ratios.add(runs.time(highs) / runs.time(kerf));
                Table.row(List.of(
                        name,
                        Table.number(kerf.figure("masterVariables")),
                        Table.number(kerf.figure("blocks")),
                        ModelRuns.cell(kerf),
                        ModelRuns.cell(highs),
                        Table.number(ratios.get(ratios.size() - 1))));
            }
        }
        Table.end("Geometric mean of the ratios: " + Table.number(ModelRuns.geometricMean(ratios))
                + ". A run without a proof counts as " + Table.number(SECONDS) + " s.");
        return passed;
    }

    /** Returns whether both ways ran and found the same optima. */
    static boolean resolve(double cutoff) throws IOException, InterruptedException {
        Table.begin(
                "Solving a transport LP again inside a generator",
                List.of("Size", "Kerf", "Bare glpk-java calls", "Kerf / bare"));
        boolean passed = true;
        for (int side : new int[] {5, 20, 50}) {
            Run kerf = Processes.once(Processes.java(Resolves.class, "KERF", side), cutoff);
            Run bare = Processes.once(Processes.java(Resolves.class, Peer.GLPK.name(), side), cutoff);
            passed &= kerf.agreesWith(bare, 1e-9);
            Table.row(List.of(
                    side + " x " + side,
                    Table.number(kerf.figure("micros")) + " µs",
                    Table.number(bare.figure("micros")) + " µs",
                    Table.number(kerf.figure("micros") / bare.figure("micros"))));
        }
        Table.end("Each solve follows a change of every supply, and is followed by reading their duals.");
        return passed;
    }
}
