package kerf.engine.heuristics;

import java.util.SplittableRandom;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/**
 * Luteberget and Sartor's local search, which needs no LP. One column at a time jumps to the value that breaks the rows
 * least, and rows that stay broken weigh more and more. From an incumbent, the objective is one more row.
 */
final class FeasibilityJump implements Heuristic {
    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public String name() {
        return "feasibility jump";
    }

    @Override
    public boolean applies(Scene scene) {
        // With a step, the cutoff asks for a real gain. Without one, each walk would gain next to nothing.
        return scene.incumbent() == null || scene.problem().step() > 0;
    }

    @Override
    public void run(Scene scene, long workLimit) {
        Problem problem = scene.problem();
        double[] x = new double[problem.columns()];
        double[] best = scene.incumbent();
        for (int j = 0; j < x.length; j++) {
            x[j] = problem.clamp(j, best == null ? 0 : best[j]);
        }
        // A point that generators refuse leaves new rows to satisfy.
        for (int known = -1; known < scene.lazyRows().size(); ) {
            Rows rows = problem.rows().copy();
            rows.addAll(scene.lazyRows());
            known = rows.count() - problem.rows().count();
            if (best != null) {
                rows.add(problem.objectiveRow(scene.cutoff()));
            }
            Walk walk = new Walk(problem.withRows(rows), x, random, scene.work());
            if (!walk.reachesFeasibility(scene, workLimit) || scene.offer(x) || scene.mustStop(workLimit)) {
                return;
            }
        }
    }
}
