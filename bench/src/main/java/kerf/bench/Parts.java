package kerf.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What each part of the search is worth: the same models are solved with one part after another switched off. */
final class Parts {
    private static final ModelRuns SPRINT = new ModelRuns("1e-4", 4);
    private static final List<String> LEFT_OUT = List.of(
            "nothing",
            "presolve",
            "probing,dominated columns,clique merging",
            "cuts",
            "aggregation",
            "gomory",
            "implied bounds,cliques",
            "heuristics",
            "feasibility jump,rounding",
            "caution",
            "diving",
            "rens,rins",
            "vicinity,mutation",
            "trials",
            "reduced costs,restarts");

    private final Map<String, List<Run>> runs = new LinkedHashMap<>();

    private Parts() {}

    /** Takes files or scripts that minimise, and returns whether every process ran. */
    static boolean weigh(List<Path> models) throws IOException, InterruptedException {
        if (models.isEmpty()) {
            System.err.println(
                    "The section parts has no models. Check --only, and that --folder holds .lp or .mps files.");
            return false;
        }
        Parts parts = new Parts();
        // Model by model, so that a slow spell of the machine falls on all rows alike.
        for (Path model : models) {
            for (String part : LEFT_OUT) {
                Run run = SPRINT.kerf(model, part, Everyday.ON_GLPK);
                parts.runs.computeIfAbsent(part, key -> new ArrayList<>()).add(run);
            }
        }
        Table.begin(
                "Parts of the search",
                List.of("Without", "Proved", "No answer", "Time", "Above the best", "Bound below it"));
        parts.runs.keySet().forEach(parts::row);
        Table.end("Of " + models.size() + " models, with " + Table.number(SPRINT.seconds()) + " s for each. Time is the"
                + " geometric mean, relative to the first row. The last two columns are mean distances from the best"
                + " answer of any row, and a missing answer or bound counts as 100%.");
        return parts.runs.values().stream().flatMap(List::stream).noneMatch(run -> run.ending() == Run.Ending.FAILED);
    }

    private void row(String part) {
        List<Run> own = runs.getOrDefault(part, List.of());
        Table.row(List.of(
                part.replace(",", ", "),
                Long.toString(own.stream().filter(ModelRuns::isProved).count()),
                Long.toString(own.stream()
                        .filter(run -> Double.isNaN(run.figure("objective")))
                        .count()),
                Table.number(time(own) / time(runs.values().iterator().next())),
                meanDistance(own, "objective"),
                meanDistance(own, "bound")));
    }

    private static double time(List<Run> own) {
        return ModelRuns.geometricMean(own.stream().map(SPRINT::time).toList());
    }

    private String meanDistance(List<Run> own, String figure) {
        double mean = IntStream.range(0, own.size())
                .mapToDouble(model -> distance(own.get(model).figure(figure), best(model)))
                .average()
                .orElse(0);
        return Table.number(100 * mean) + "%";
    }

    private static double distance(double value, double best) {
        double share = value == best ? 0 : Math.abs((value - best) / best);
        return share < 1 ? share : 1;
    }

    private double best(int model) {
        return runs.values().stream()
                .mapToDouble(row -> row.get(model).figure("objective"))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }
}
