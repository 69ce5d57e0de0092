package kerf.engine.heuristics;

import java.util.Objects;

/** Danna, Rothberg and Le Pape's neighbourhood: what the incumbent and the LP's point agree on is fixed first. */
final class Rins extends Neighbourhood {
    Rins() {
        super(0.2);
    }

    @Override
    public String name() {
        return "rins";
    }

    @Override
    double[] plan(Scene scene, double[] values) {
        double[] x = scene.point();
        double[] best = Objects.requireNonNull(scene.incumbent());
        double[] ranks = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            values[j] = best[j];
            ranks[j] = x[j] == best[j] ? byReducedCost(scene, j) : Math.abs(x[j] - best[j]) * random.nextDouble();
        }
        return ranks;
    }
}
