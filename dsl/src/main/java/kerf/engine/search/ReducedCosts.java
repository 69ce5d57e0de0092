package kerf.engine.search;

import kerf.engine.glpk.Lp;
import kerf.engine.ledger.Part;
import kerf.engine.problem.Evidence;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;

/** What an LP's duals prove within its bounds: an integer cannot move further off its cheap bound than the cutoff pays for. */
final class ReducedCosts {
    private final Evidence.Bound bound;
    private final Ints columns = new Ints();
    private final double[] origins;

    /** Takes the proof of the LP's last optimum. */
    ReducedCosts(NodeLp relaxation, Problem problem) {
        this.bound = relaxation.simplex.bound();
        this.origins = new double[problem.columns()];
        Lp lp = relaxation.lp;
        for (int j = 0; j < origins.length; j++) {
            if (problem.integer()[j] && bound.reducedCosts()[j] != 0 && lp.lower(j) < lp.upper(j)) {
                columns.add(j);
                origins[j] = bound.reducedCosts()[j] > 0 ? lp.lower(j) : lp.upper(j);
            }
        }
    }

    double[] values() {
        return bound.reducedCosts();
    }

    /** Narrows a domain that lies within the LP's bounds, and returns whether anything that is wanted is left. */
    boolean fix(Domain domain, double cutoff) {
        double room = cutoff - bound.value() + bound.noise();
        if (!(room < Double.POSITIVE_INFINITY) || !Part.isOn("reduced costs")) {
            return true;
        }
        for (int k = 0; k < columns.size(); k++) {
            int j = columns.get(k);
            double cost = bound.reducedCosts()[j];
            double steps = Math.floor(room / Math.abs(cost) + 1e-6);
            if (steps < 1e6
                    && !(cost > 0
                            ? domain.narrow(j, Double.NEGATIVE_INFINITY, origins[j] + steps)
                            : domain.narrow(j, origins[j] - steps, Double.POSITIVE_INFINITY))) {
                return false;
            }
        }
        return domain.propagate();
    }
}
