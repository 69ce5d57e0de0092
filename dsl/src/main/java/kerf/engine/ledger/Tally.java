package kerf.engine.ledger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Counts and times a search, and keeps its best bound and its history. */
public final class Tally {
    /** A change of bound enters the history only after the time has grown by this factor, which keeps it short. */
    private static final double HISTORY_SPACING = 1.02;

    private final Problem original;
    private final Clock clock;
    private final List<Snapshot> history = new ArrayList<>();
    private final List<Snapshot> solutions = new ArrayList<>();
    private final long[] calls;
    private final long[] nanos;
    private final Map<String, Effort.Share> parts = new LinkedHashMap<>();
    private @Nullable String finder;
    private double objective = Double.NaN;
    private double bound = Double.NEGATIVE_INFINITY;
    private long nodes;
    private long iterations;
    private int lazyRows;
    private double lastRecorded;
    private double guestBound = Double.NEGATIVE_INFINITY;
    private long guestNodes;
    private long guestIterations;

    Tally(Problem original, Clock clock, int separators) {
        this.original = original;
        this.clock = clock;
        this.calls = new long[separators];
        this.nanos = new long[separators];
    }

    /** Where the search stands, in the user's terms. */
    public synchronized Snapshot snapshot() {
        double best = Math.max(bound, guestBound);
        double shown = objective < best ? objective : best;
        return new Snapshot(
                clock.seconds(),
                original.inUserTerms(objective),
                original.inUserTerms(shown),
                nodes + guestNodes,
                lazyRows,
                finder);
    }

    /** The work done so far. */
    public synchronized Effort effort() {
        return new Effort(
                iterations + guestIterations,
                calls.clone(),
                nanos.clone(),
                List.copyOf(history),
                List.copyOf(solutions),
                List.copyOf(parts.values()));
    }

    /** The nodes solved so far. */
    public synchronized long nodes() {
        return nodes;
    }

    /** The simplex iterations made so far. */
    public synchronized long iterations() {
        return iterations;
    }

    /** The best bound that has been reported, other than by a guest. */
    public synchronized double bound() {
        return bound;
    }

    /** Counts a node. */
    public synchronized void countNode() {
        nodes++;
    }

    /** Counts simplex iterations. */
    public synchronized void countIterations(long count) {
        iterations += count;
    }

    /** Counts a call of a separator, and its time. */
    public synchronized void countCall(int separator, long duration) {
        calls[separator]++;
        nanos[separator] += duration;
    }

    /** Counts a call of a part of the search, and its time. */
    public synchronized void countPart(String part, long duration) {
        count(part, 1, duration, 0);
    }

    /** Counts the calls and times of the parts of a search that worked for this one. */
    public synchronized void countParts(Effort other) {
        for (Effort.Share share : other.parts()) {
            if (share.calls() > 0) {
                count(share.name(), share.calls(), share.nanos(), 0);
            }
        }
    }

    private void count(String part, long moreCalls, long duration, int solutions) {
        Effort.Share known = parts.get(part);
        parts.put(part, (known == null ? new Effort.Share(part, 0, 0, 0) : known).plus(moreCalls, duration, solutions));
    }

    synchronized void countRow() {
        lazyRows++;
    }

    synchronized void improved(double value, String part) {
        count(part, 0, 0, 1);
        finder = part;
        objective = value;
        solutions.add(record());
    }

    /** Reports a bound on the whole problem. */
    public synchronized void bounded(double value) {
        if (value > bound) {
            bound = value;
            recordIfDue();
        }
    }

    /**
     * Shows the bound and the further work of a guest, which is a solver whose bound may yet be taken back. They appear in
     * snapshots and in the effort, and steer no other searcher.
     */
    public synchronized void showGuest(double claimed, long moreNodes, long moreIterations) {
        boolean rises = claimed > Math.max(bound, guestBound);
        guestBound = claimed;
        guestNodes += moreNodes;
        guestIterations += moreIterations;
        if (rises) {
            recordIfDue();
        }
    }

    private void recordIfDue() {
        if (clock.seconds() >= lastRecorded * HISTORY_SPACING) {
            record();
        }
    }

    /** Closes the history with the bound that stands at the end. */
    public synchronized Snapshot finish(double finalBound) {
        bound = finalBound;
        guestBound = finalBound;
        return record();
    }

    private Snapshot record() {
        Snapshot now = snapshot();
        lastRecorded = now.seconds();
        history.add(now);
        return now;
    }
}
