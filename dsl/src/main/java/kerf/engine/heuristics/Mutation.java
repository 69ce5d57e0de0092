package kerf.engine.heuristics;

import java.util.Objects;

/** Keeps a random part of what the incumbent has chosen, and opens its zeros to the choices that are left. */
final class Mutation extends Neighbourhood {
    Mutation() {
        super(0.15);
    }

    @Override
    public String name() {
        return "mutation";
    }

    @Override
    double[] plan(Scene scene, double[] values) {
        double[] best = Objects.requireNonNull(scene.incumbent());
        double[] ranks = new double[best.length];
        for (int j = 0; j < best.length; j++) {
            values[j] = best[j];
            ranks[j] = best[j] == 0 ? 0.3 + random.nextDouble() * 0.7 : random.nextDouble() * random.nextDouble();
        }
        return ranks;
    }
}
