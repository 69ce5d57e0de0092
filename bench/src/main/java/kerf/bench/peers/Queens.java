package kerf.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import kerf.engine.glpk.Lp;
import kerf.engine.glpk.Session;
import kerf.engine.problem.Problem;
import org.gnu.glpk.GLPK;

/** Builds N-queens again and again in one way, and prints the times. Freeing a native model is timed too, as in Kerf. */
public final class Queens {
    private static final int MIN_RUNS = 7;
    private static final int MAX_RUNS = 50;
    private static final double ENOUGH_SECONDS = 2;

    /** {@code size} counts the variables and the constraints. */
    private record Built(Object kept, long size) {}

    private record Trial(double seconds, double heap, long size) {}

    /** A row, a column or a diagonal of the board. */
    private interface Line {
        void add(int firstSquare, int step, int count, boolean exactlyOne);
    }

    private Queens() {}

    /** Takes KERF, KERF_UNLOADED, GLPK or OR_TOOLS, and the size of the board. */
    public static void main(String[] args) {
        int n = Integer.parseInt(args[1]);
        Trial first = trial(args[0], n);
        List<Trial> later = new ArrayList<>();
        double spent = 0;
        while (later.size() < MIN_RUNS || (later.size() < MAX_RUNS && spent < ENOUGH_SECONDS)) {
            later.add(trial(args[0], n));
            spent += later.get(later.size() - 1).seconds;
        }
        System.out.println("{\"first\":" + first.seconds + ",\"warm\":" + median(later, Trial::seconds) + ",\"heap\":"
                + median(later, Trial::heap) + ",\"size\":" + first.size + "}");
    }

    private static double median(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).sorted().toArray()[trials.size() / 2];
    }

    private static Trial trial(String way, int n) {
        long before = liveBytes();
        long start = System.nanoTime();
        Built built = build(way, n);
        double seconds = (System.nanoTime() - start) / 1e9;
        try {
            return new Trial(seconds, (liveBytes() - before) / 1048576.0, built.size);
        } finally {
            Reference.reachabilityFence(built.kept);
        }
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static Built build(String way, int n) {
        return switch (way) {
            case "GLPK" -> inGlpk(n);
            case "OR_TOOLS" -> inOrTools(n);
            default -> inKerf(n, way.equals("KERF"));
        };
    }

    private static Built inKerf(int n, boolean load) {
        QueensModel model = new QueensModel(n);
        if (load) {
            // No solve stops between loading and searching, so these are the engine's own first steps.
            Problem problem = model.compile$kerf_dsl().normalised(false);
            Lp loaded = Session.run(session -> new Lp(session, problem));
            return new Built(model, (long) loaded.current().columns() + loaded.rows());
        }
        return new Built(model, model.getSize());
    }

    private static Built inGlpk(int n) {
        BareProblem bare = new BareProblem(n * n, n);
        for (int square = 1; square <= n * n; square++) {
            bare.define(square, true, 0);
        }
        forEachLine(n, (first, step, count, exactlyOne) -> {
            for (int i = 0; i < count; i++) {
                bare.term(1 + first + i * step, 1);
            }
            bare.endRow(exactlyOne, 1);
        });
        long size = (long) GLPK.glp_get_num_cols(bare.problem) + GLPK.glp_get_num_rows(bare.problem);
        bare.delete();
        return new Built(bare, size);
    }

    private static Built inOrTools(int n) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver("SCIP");
        MPVariable[] queen = solver.makeBoolVarArray(n * n);
        forEachLine(n, (first, step, count, exactlyOne) -> {
            MPConstraint row = solver.makeConstraint(exactlyOne ? 1 : Double.NEGATIVE_INFINITY, 1);
            for (int i = 0; i < count; i++) {
                row.setCoefficient(queen[first + i * step], 1);
            }
        });
        long size = (long) solver.numVariables() + solver.numConstraints();
        solver.delete();
        return new Built(solver, size);
    }

    private static void forEachLine(int n, Line line) {
        for (int i = 0; i < n; i++) {
            line.add(i * n, 1, n, true);
            line.add(i, n, n, true);
        }
        for (int k = 1 - n; k < n; k++) {
            line.add(k < 0 ? -k * n : k, n + 1, n - Math.abs(k), false);
            line.add(k < 0 ? n - 1 + k : k * n + n - 1, n - 1, n - Math.abs(k), false);
        }
    }
}
