package kerf.engine.benders.blocks;

import java.util.Arrays;
import kerf.engine.glpk.BlockLp;
import kerf.engine.glpk.Session;
import kerf.engine.glpk.Simplex;
import kerf.engine.ledger.Clock;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Rows;

/**
 * Solves a bundle at points of the master. A cut takes only the rows' multipliers from the solver: the reduced costs are
 * worked out here, so that by weak duality it holds however good those are.
 */
final class Subproblem {
    /** Bounds that cross by less than this, relatively, meet. */
    private static final double CROSSING = 1e-9;

    /** A reduced cost this much smaller than its terms is rounding. */
    private static final double ROUNDING = 1e-12;

    /** One this much smaller is within the solver's tolerance, and is overlooked where it has no bound to price. */
    private static final double OVERLOOKED = 1e-7;

    /** The solver's tolerance also leaves multipliers of this share of the largest term on rows that have no price. */
    private static final double STRAY = 1e-9;

    private final Bundle bundle;
    private final int rows;
    private final BlockSolver solver;
    /** The bounds at the last point, on the rows and then the columns. */
    private final double[] lower;

    private final double[] upper;
    /** The limit behind each column's bound, or -1 where its own is the tightest. */
    private final int[] lowerLimit;

    private final int[] upperLimit;
    private final double[] reduced;
    private final double[] sizes;
    private final Work work;
    private int crossed;

    Subproblem(Bundle bundle, int masterSize, Session session, Clock clock) {
        int columns = bundle.columns.length;
        this.bundle = bundle;
        this.rows = bundle.links.count();
        this.lower = new double[rows + columns];
        this.upper = new double[rows + columns];
        this.lowerLimit = new int[columns];
        this.upperLimit = new int[columns];
        this.reduced = new double[columns];
        this.sizes = new double[columns];
        this.work = session.work();
        moveTo(new double[masterSize]);
        BlockSolver knapsacks = Knapsacks.of(bundle.lp, lower, upper);
        this.solver = knapsacks != null ? knapsacks : new BlockSolver.OnGlpk(new BlockLp(session, bundle.lp, clock));
    }

    /** Solves at a point. An optimum adds to {@code cost}, and the lack of any to {@code proof}. */
    Simplex.Result solve(double[] y, CutSum cost, CutSum proof) {
        work.add(20L * lower.length + 4L * (bundle.links.entries() + bundle.limits.entries()));
        moveTo(y);
        if (crossed >= 0) {
            addBound(crossed, 1, proof);
            addBound(crossed, -1, proof);
            return Simplex.Result.INFEASIBLE;
        }
        Simplex.Result result = solver.solve(lower, upper);
        boolean isOptimal = result == Simplex.Result.OPTIMAL;
        if (!isOptimal && result != Simplex.Result.INFEASIBLE) {
            return result;
        }
        return price(isOptimal, isOptimal ? cost : proof) ? result : Simplex.Result.FAILED;
    }

    /** Writes the last optimum into a point of the whole problem. */
    void write(double[] x) {
        double[] values = solver.values();
        for (int j = 0; j < values.length; j++) {
            x[bundle.columns[j]] = Math.max(lower[rows + j], Math.min(upper[rows + j], values[j]));
        }
    }

    int iterations() {
        return solver.iterations();
    }

    private void moveTo(double[] y) {
        for (int i = 0; i < rows; i++) {
            double used = bundle.links.activity(i, y);
            lower[i] = bundle.links.lower(i) - used;
            upper[i] = bundle.links.upper(i) - used;
        }
        System.arraycopy(bundle.lp.lower(), 0, lower, rows, reduced.length);
        System.arraycopy(bundle.lp.upper(), 0, upper, rows, reduced.length);
        Arrays.fill(lowerLimit, -1);
        Arrays.fill(upperLimit, -1);
        Rows limits = bundle.limits;
        for (int k = 0; k < limits.count(); k++) {
            int j = bundle.limited.get(k);
            double used = limits.activity(k, y);
            // A tie goes to the limit: x <= y says more than x <= 1.
            if (limits.lower(k) - used >= lower[rows + j] && limits.lower(k) > Double.NEGATIVE_INFINITY) {
                lower[rows + j] = limits.lower(k) - used;
                lowerLimit[j] = k;
            }
            if (limits.upper(k) - used <= upper[rows + j] && limits.upper(k) < Double.POSITIVE_INFINITY) {
                upper[rows + j] = limits.upper(k) - used;
                upperLimit[j] = k;
            }
        }
        findCrossing();
    }

    private void findCrossing() {
        crossed = -1;
        double widest = 0;
        for (int k = rows; k < lower.length; k++) {
            double overlap = lower[k] - upper[k];
            if (overlap > widest && overlap > CROSSING * (1 + Math.abs(lower[k]))) {
                widest = overlap;
                crossed = k - rows;
            }
            if (overlap > 0) {
                lower[k] = upper[k];
            }
        }
    }

    /** Adds the dual objective as a function of the master's columns, and returns whether it is finite. */
    private boolean price(boolean withCosts, CutSum sum) {
        double[] cost = bundle.lp.cost();
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = withCosts ? cost[j] : 0;
            sizes[j] = Math.abs(reduced[j]);
        }
        double[] multipliers = solver.multipliers();
        for (int i = 0; i < rows; i++) {
            if (multipliers[i] != 0 && Double.isFinite(multipliers[i] > 0 ? lower[i] : upper[i])) {
                sum.add(multipliers[i], bundle.links, i);
                subtract(multipliers[i], i);
            }
        }
        double largest = 0;
        for (double size : sizes) {
            largest = Math.max(largest, size);
        }
        for (int j = 0; j < reduced.length; j++) {
            double size = Math.abs(reduced[j]);
            if (Double.isInfinite((reduced[j] > 0 ? lower : upper)[rows + j])) {
                if (size > OVERLOOKED * sizes[j] + STRAY * largest) {
                    return false;
                }
            } else if (size > ROUNDING * sizes[j]) {
                addBound(j, reduced[j], sum);
            }
        }
        return true;
    }

    private void subtract(double multiplier, int row) {
        Rows own = bundle.lp.rows();
        for (int entry = own.start(row); entry < own.end(row); entry++) {
            double term = multiplier * own.value(entry);
            reduced[own.column(entry)] -= term;
            sizes[own.column(entry)] += Math.abs(term);
        }
    }

    /** Adds a column's lower bound times a positive weight, or its upper bound times a negative one. */
    private void addBound(int column, double weight, CutSum sum) {
        int limit = weight > 0 ? lowerLimit[column] : upperLimit[column];
        if (limit >= 0) {
            sum.add(weight, bundle.limits, limit);
        } else {
            sum.add(weight * (weight > 0 ? bundle.lp.lower() : bundle.lp.upper())[column]);
        }
    }
}
