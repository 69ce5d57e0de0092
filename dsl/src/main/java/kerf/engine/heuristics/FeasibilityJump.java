package kerf.engine.heuristics;

import java.util.SplittableRandom;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;

/**
 * Luteberget and Sartor's local search, which needs no LP. One column at a time jumps to the value that breaks the rows
 * least, and rows that stay broken weigh more and more.
 */
final class FeasibilityJump implements Heuristic {
    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public String name() {
        return "feasibility jump";
    }

    @Override
    public boolean applies(Scene scene) {
        return scene.incumbent() == null;
    }

    @Override
    public void run(Scene scene, long workLimit) {
        Problem problem = scene.problem();
        double[] x = new double[problem.columns()];
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.max(problem.lower()[j], Math.min(problem.upper()[j], 0));
        }
        // A point that generators refuse leaves new rows to satisfy.
        for (int known = -1; known < scene.lazyRows().size(); ) {
            Rows rows = problem.rows().copy();
            for (Row row : scene.lazyRows()) {
                rows.add(row);
            }
            known = rows.count() - problem.rows().count();
            Walk walk = new Walk(problem.withRows(rows), x, random, scene.work());
            while (!walk.isFeasible()) {
                if (scene.mustStop(workLimit)) {
                    return;
                }
                walk.step();
            }
            if (scene.offer(x) || scene.mustStop(workLimit)) {
                return;
            }
        }
    }
}
