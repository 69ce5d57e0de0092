package kerf.engine;

import kerf.engine.glpk.Lp;
import org.jspecify.annotations.Nullable;

/** A point and its place in the search, as a plugin sees it. Bounds can be read only while the plugin is running. */
public final class Node {
    private final Run run;
    private final @Nullable Lp lp;
    private final double[] values;
    private final boolean integer;
    private final int depth;
    private final int round;

    Node(Run run, @Nullable Lp lp, double[] values, boolean integer, int depth, int round) {
        this.run = run;
        this.lp = lp;
        this.values = values;
        this.integer = integer;
        this.depth = depth;
        this.round = round;
    }

    /** A whole point that is only being checked: it has the problem's own bounds, and nothing to beat. */
    static Node checking(Run run, double[] values) {
        return new Node(run, null, values, true, 0, 0);
    }

    /** The point, which must not be changed. */
    public double[] values() {
        return values;
    }

    /** Whether every integer column is exactly whole. */
    public boolean isInteger() {
        return integer;
    }

    /** The distance from the root. */
    public int depth() {
        return depth;
    }

    /** How many times the separators were asked about a fractional point of this node before. */
    public int round() {
        return round;
    }

    /** The user's objective at the point. */
    public double objective() {
        return run.original.objective(values);
    }

    /** A column's lower bound here. */
    public double lower(int column) {
        return lp == null ? run.original.lower()[column] : lp.lower(column);
    }

    /** A column's upper bound here. */
    public double upper(int column) {
        return lp == null ? run.original.upper()[column] : lp.upper(column);
    }

    /** The best solution so far. */
    public double @Nullable [] incumbent() {
        return lp == null ? null : run.incumbent.values();
    }

    /** The user's objective value that a solution must beat to be wanted. */
    public double cutoff() {
        return run.inUserTerms(lp == null ? Double.POSITIVE_INFINITY : run.incumbent.cutoffWithinGap());
    }

    /** Whether the solve is ending, so that the plugin's result will be ignored. */
    public boolean isStopping() {
        return run.clock.isStopped();
    }
}
