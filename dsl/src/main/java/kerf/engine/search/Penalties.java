package kerf.engine.search;

import kerf.engine.glpk.Tableau;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Sum;

/** Driebeck and Tomlin's penalties: what the first dual step of a branch costs. */
final class Penalties {
    private final Problem lp;
    private final Tableau tableau;
    private final double[] x;
    private final double[] duals;
    private final double[] reducedCosts;
    private final Sum row;
    private double down;
    private double up;

    Penalties(NodeLp relaxation) {
        this.lp = relaxation.lp.current();
        this.tableau = new Tableau(relaxation.lp);
        this.x = relaxation.lp.values();
        this.duals = relaxation.lp.allDuals();
        this.reducedCosts = relaxation.simplex.bound().reducedCosts();
        this.row = new Sum(x.length);
    }

    /** The greater penalty of a fractional column's two branches. */
    double of(int column, double fraction) {
        double[] multipliers = tableau.multipliers(column);
        if (multipliers == null) {
            return 0;
        }
        down = Double.POSITIVE_INFINITY;
        up = Double.POSITIVE_INFINITY;
        Rows rows = lp.rows();
        for (int i = 0; i < multipliers.length; i++) {
            if (multipliers[i] != 0) {
                row.add(rows.row(i), multipliers[i]);
                consider(multipliers[i], duals[i], rows.activity(i, x), rows.lower(i), rows.upper(i));
            }
        }
        for (int k = 0; k < row.size(); k++) {
            int j = row.place(k);
            if (j != column) {
                consider(-row.get(j), reducedCosts[j], x[j], lp.lower()[j], lp.upper()[j]);
            }
        }
        row.clear();
        return Math.max(fraction * down, (1 - fraction) * up);
    }

    /** A variable that moves the column by {@code rate} for each unit, at a price, can enter the basis. */
    private void consider(double rate, double price, double value, double lower, double upper) {
        if (Math.abs(rate) > 1e-9 && lower < upper) {
            double cost = Math.abs(price / rate);
            if (rate > 0 == value - lower < upper - value) {
                up = Math.min(up, cost);
            } else {
                down = Math.min(down, cost);
            }
        }
    }
}
