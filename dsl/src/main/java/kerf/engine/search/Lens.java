package kerf.engine.search;

import kerf.engine.ledger.Ledger;
import kerf.engine.plugins.Node;
import kerf.engine.plugins.Referee;
import kerf.engine.presolve.Reduction;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;
import org.jspecify.annotations.Nullable;

/** A reduced problem's view of the user's: it carries points out to the referee, and rows and the cutoff back in. */
final class Lens {
    final Problem problem;
    final Referee referee;
    final Ledger ledger;
    private final @Nullable Lens outer;
    private final @Nullable Reduction reduction;
    private final double offset;
    private final double step;
    /** A difference in the objective that is below this is rounding. */
    private final double noise;

    private double @Nullable [] lastIncumbent;
    private double @Nullable [] reducedIncumbent;

    /** The view of the problem itself. */
    Lens(Problem problem, Referee referee, Ledger ledger) {
        this(problem, referee, ledger, null, null);
    }

    private Lens(Problem problem, Referee referee, Ledger ledger, @Nullable Lens outer, @Nullable Reduction reduction) {
        this.problem = problem;
        this.referee = referee;
        this.ledger = ledger;
        this.outer = outer;
        this.reduction = reduction;
        this.offset = outer == null || reduction == null ? 0 : outer.offset + reduction.offset();
        this.step = problem.step();
        double smallest = 1;
        for (double cost : problem.cost()) {
            smallest = cost != 0 && Math.abs(cost) < smallest ? Math.abs(cost) : smallest;
        }
        this.noise = 0.1 * Tolerances.PRUNING * smallest + 1e-14 * Math.abs(offset);
    }

    Lens through(Reduction inner) {
        return new Lens(inner.problem(), referee, ledger, this, inner);
    }

    /** Whether this is the view of the problem itself, which only an LP is searched in. */
    boolean isPlain() {
        return outer == null;
    }

    /** The user's point that a point here stands for. */
    double[] restore(double[] x) {
        return outer == null || reduction == null ? x : outer.restore(reduction.restore(x));
    }

    /** What one of the user's rows says here. */
    Row reduce(Row row) {
        return outer == null || reduction == null ? row : reduction.reduce(outer.reduce(row));
    }

    private double[] reduce(double[] x) {
        return outer == null || reduction == null ? x : reduction.reduce(outer.reduce(x));
    }

    /** The number here of one of the user's columns; -1 if it is gone. */
    int place(int column) {
        if (outer == null || reduction == null) {
            return column;
        }
        int between = outer.place(column);
        return between < 0 ? -1 : reduction.place(between);
    }

    /** The incumbent's values of the columns here. They need not lie within their bounds. */
    double @Nullable [] incumbent() {
        double[] best = ledger.incumbent().values();
        if (best != null && best != lastIncumbent) {
            lastIncumbent = best;
            reducedIncumbent = reduce(best);
        }
        return reducedIncumbent;
    }

    /** A node whose bound here reaches this holds nothing that is wanted. */
    double cutoff() {
        double wanted = ledger.incumbent().cutoff();
        if (wanted == Double.POSITIVE_INFINITY) {
            return wanted;
        }
        double plain = wanted - offset - Tolerances.PRUNING * Math.abs(wanted) - noise;
        if (step == 0) {
            return plain;
        }
        double steps = plain / step;
        return Math.min(plain, step * (Math.ceil(steps) - 1 + leeway(steps)));
    }

    /** A bound here as a bound in the ledger. */
    double inLedgerTerms(double bound) {
        double steps = bound / step;
        return (step == 0 || Double.isInfinite(bound)
                        ? bound
                        : Math.max(bound, step * Math.ceil(steps - leeway(steps))))
                + offset;
    }

    private static double leeway(double steps) {
        return 1e-3 + 1e-9 * Math.abs(steps);
    }

    /** A point here as plugins see it. */
    Node node(double[] x, Node.Bounds bounds, boolean isWhole, int depth, int round) {
        double[] values = restore(x);
        Node.Bounds restored = outer == null
                ? bounds
                : new Node.Bounds() {
                    @Override
                    public double lower(int column) {
                        return place(column) < 0 ? values[column] : bounds.lower(place(column));
                    }

                    @Override
                    public double upper(int column) {
                        return place(column) < 0 ? values[column] : bounds.upper(place(column));
                    }
                };
        return new Node(referee.original(), ledger, restored, values, isWhole, depth, round);
    }
}
