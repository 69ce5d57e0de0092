package kerf.engine.plugins;

import kerf.engine.ledger.Ledger;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A point and its place in the search, as a plugin sees it. Bounds can be read only while the plugin is running. */
public final class Node {
    /** The columns' bounds at a node. */
    public interface Bounds {
        /** A column's lower bound. */
        double lower(int column);

        /** A column's upper bound. */
        double upper(int column);
    }

    private final Problem original;
    private final Ledger ledger;
    private final @Nullable Bounds bounds;
    private final double[] values;
    private final boolean integer;
    private final int depth;
    private final int round;

    /** Without {@code bounds}, the point is only being checked: it has the problem's own, and nothing to beat. */
    public Node(
            Problem original,
            Ledger ledger,
            @Nullable Bounds bounds,
            double[] values,
            boolean integer,
            int depth,
            int round) {
        this.original = original;
        this.ledger = ledger;
        this.bounds = bounds;
        this.values = values;
        this.integer = integer;
        this.depth = depth;
        this.round = round;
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
        return original.objective(values);
    }

    /** A column's lower bound here. */
    public double lower(int column) {
        return bounds == null ? original.lower()[column] : bounds.lower(column);
    }

    /** A column's upper bound here. */
    public double upper(int column) {
        return bounds == null ? original.upper()[column] : bounds.upper(column);
    }

    /** The best solution so far. */
    public double @Nullable [] incumbent() {
        return bounds == null ? null : ledger.incumbent().values();
    }

    /** The user's objective value that a solution must beat to be wanted. */
    public double cutoff() {
        return original.inUserTerms(
                bounds == null ? Double.POSITIVE_INFINITY : ledger.incumbent().cutoffWithinGap());
    }

    /** Whether the solve is ending, so that the plugin's result will be ignored. */
    public boolean isStopping() {
        return ledger.clock().isStopped();
    }
}
