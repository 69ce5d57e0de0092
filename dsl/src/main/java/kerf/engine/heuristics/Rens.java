package kerf.engine.heuristics;

/** Berthold's neighbourhood: the roundings of the LP's point. It needs no solution to start from. */
final class Rens extends Neighbourhood {
    Rens() {
        super(0.2);
    }

    @Override
    public String name() {
        return "rens";
    }

    @Override
    public boolean applies(Scene scene) {
        return true;
    }

    @Override
    double[] plan(Scene scene, double[] values) {
        double[] x = scene.point();
        double[] ranks = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            values[j] = Math.rint(x[j]);
            ranks[j] = x[j] == values[j] ? byReducedCost(scene, j) : Math.abs(x[j] - values[j]);
        }
        return ranks;
    }
}
