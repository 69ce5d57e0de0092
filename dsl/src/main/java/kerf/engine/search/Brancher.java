package kerf.engine.search;

import java.util.Objects;
import kerf.engine.ledger.Part;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Ints;
import kerf.engine.propagation.Domain;

/** Chooses the column to branch on. Trial steps make up for missing pseudocosts, within a budget of work. */
final class Brancher {
    /** A column, and whether trials have proved either side hopeless. */
    record Choice(int column, boolean skipsDown, boolean skipsUp) {
        Choice(int column) {
            this(column, false, false);
        }
    }

    private static final int TRIALS_AT_A_NODE = 12;
    private static final int TRIALS_WITHOUT_GAIN = 5;
    private static final int STEPS = 25;
    /** Trials may take this share of the work of the nodes themselves. */
    private static final double SHARE = 0.5;

    /**
     * A column gets trials until its gains have been seen often enough. Once is fastest in a small tree, but a column that
     * looked useless then is never chosen again, so the number grows with the tree.
     */
    private static final int CHOICES_PER_SIGHTING = 100;

    private static final int MOST_FURTHER_SIGHTINGS = 32;

    final Pseudocosts pseudocosts;
    private final Lens lens;
    private final NodeLp relaxation;
    private final Strategy.Branching rule;
    private final Work work;
    private long choices;
    private long credit;
    private boolean hasMovedLp;

    Brancher(Lens lens, NodeLp relaxation, Strategy.Branching rule, Work work) {
        this.lens = lens;
        this.relaxation = relaxation;
        this.rule = rule;
        this.work = work;
        this.pseudocosts = new Pseudocosts(lens.problem.columns());
    }

    /** Lets trials have their share of some work that was done on nodes. */
    void earn(long nodeWork) {
        credit += Part.isOn("trials") ? (long) (SHARE * (double) nodeWork) : 0;
    }

    /** Whether the last choice has left another basis in the LP. */
    boolean hasMovedLp() {
        return hasMovedLp;
    }

    /** Chooses among the fractional columns, of which there is at least one. */
    Choice choose(Ints fractional, double[] x, double value, NodeLp.Saved basis) {
        hasMovedLp = false;
        double[] rank = new double[x.length];
        Penalties penalties = rule == Strategy.Branching.PENALTY ? new Penalties(relaxation) : null;
        for (int k = 0; k < fractional.size(); k++) {
            int j = fractional.get(k);
            double fraction = x[j] - Math.floor(x[j]);
            rank[j] = switch (rule) {
                case PSEUDOCOST -> -pseudocosts.score(j, fraction);
                case PENALTY -> -Objects.requireNonNull(penalties).of(j, fraction);
                case MOST_FRACTIONAL -> Math.abs(fraction - 0.5);
                case FIRST_FRACTIONAL -> 0;
            };
        }
        int[] order = fractional.sortedBy(rank);
        return rule == Strategy.Branching.PSEUDOCOST && order.length > 1
                ? tryOut(order, rank, x, value, basis)
                : new Choice(order[0]);
    }

    private Choice tryOut(int[] order, double[] rank, double[] x, double value, NodeLp.Saved basis) {
        long reliable = 1 + Math.min(MOST_FURTHER_SIGHTINGS, ++choices / CHOICES_PER_SIGHTING);
        int best = order[0];
        double highest = -1;
        int trials = 0;
        int sinceGain = 0;
        for (int j : order) {
            double score = -rank[j];
            if (pseudocosts.sightings(j) < reliable
                    && credit > 0
                    && trials++ < TRIALS_AT_A_NODE
                    && sinceGain++ < TRIALS_WITHOUT_GAIN) {
                double up = trial(j, true, x[j], value, basis);
                double down = up == Double.POSITIVE_INFINITY ? 0 : trial(j, false, x[j], value, basis);
                if (Math.max(down, up) == Double.POSITIVE_INFINITY) {
                    return new Choice(j, down == Double.POSITIVE_INFINITY, up == Double.POSITIVE_INFINITY);
                }
                score = pseudocosts.score(j, down, up);
            } else if (pseudocosts.sightings(j) == 0 && hasMovedLp) {
                continue;
            }
            if (score > highest) {
                highest = score;
                best = j;
                sinceGain = 0;
            }
        }
        return new Choice(best);
    }

    /** What a branch gains in a few steps; infinite if it is proved to hold nothing that is wanted. */
    private double trial(int column, boolean isUp, double at, double value, NodeLp.Saved basis) {
        long before = work.done();
        Domain domain = relaxation.domain;
        int mark = domain.mark();
        double cutoff = lens.cutoff();
        double reached = Double.POSITIVE_INFINITY;
        if (isUp
                ? domain.tryNarrowing(column, Math.ceil(at), Double.POSITIVE_INFINITY)
                : domain.tryNarrowing(column, Double.NEGATIVE_INFINITY, Math.floor(at))) {
            pseudocosts.learnImplications(column, isUp, domain.mark() - mark);
            if (hasMovedLp) {
                relaxation.restore(basis);
            }
            relaxation.loadBounds();
            reached = relaxation.simplex.probe(STEPS, cutoff);
            relaxation.count();
            hasMovedLp = true;
            domain.undo(mark);
        }
        double distance = isUp ? Math.ceil(at) - at : at - Math.floor(at);
        boolean isClosed = reached == Double.POSITIVE_INFINITY;
        pseudocosts.learn(column, isUp, distance, Math.min(reached, cutoff) - value, isClosed);
        credit -= lens.ledger.clock().isStopped() ? credit : work.done() - before;
        return Math.max(0, reached - value);
    }
}
