package kerf.engine.search;

import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.propagation.Domain;

/** Makes the children of a node, and estimates the best solution below each. */
final class Fork {
    /** A dive goes up, which settles more columns and finds solutions sooner, unless it could climb for longer than this. */
    private static final double SHORT_CLIMB = 100;

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Problem problem;
    private final Domain domain;
    private final Pseudocosts pseudocosts;
    private final Frontier frontier;

    Fork(Problem problem, Domain domain, Pseudocosts pseudocosts, Frontier frontier) {
        this.problem = problem;
        this.domain = domain;
        this.pseudocosts = pseudocosts;
        this.frontier = frontier;
    }

    /** The integer columns that are not whole at a point. */
    Ints fractional(double[] x) {
        Ints fractional = new Ints();
        for (int j = 0; j < x.length; j++) {
            if (problem.integer()[j] && x[j] > Math.floor(x[j])) {
                fractional.add(j);
            }
        }
        return fractional;
    }

    /** The value of a point once each fractional column has been rounded the cheaper way. */
    double estimate(Ints fractional, double[] x, double value) {
        double estimate = value;
        for (int k = 0; k < fractional.size(); k++) {
            estimate += cheaperRounding(fractional.get(k), x[fractional.get(k)]);
        }
        return estimate;
    }

    /** Opens the nodes on either side of a value that is not whole. The one to take first goes in last. */
    void open(Branch node, Brancher.Choice choice, double at, NodeLp.Saved basis) {
        int j = choice.column();
        double fraction = at - Math.floor(at);
        boolean isUpFirst = domain.upper(j) - at < SHORT_CLIMB
                || (fraction >= 0.5 && domain.upper(j) < NONE)
                || (domain.lower(j) == -NONE && at < 0);
        for (int turn = 0; turn < 2; turn++) {
            boolean isUp = isUpFirst == (turn == 1);
            if (!(isUp ? choice.skipsUp() : choice.skipsDown())) {
                Branch child =
                        isUp ? new Branch(node, j, Math.ceil(at), NONE) : new Branch(node, j, -NONE, Math.floor(at));
                child.distance = isUp ? 1 - fraction : fraction;
                child.parentValue = node.bound;
                child.bound = node.bound;
                child.estimate = node.estimate - cheaperRounding(j, at) + pseudocosts.gain(j, isUp, child.distance);
                child.start = basis;
                frontier.add(child);
            }
        }
    }

    private double cheaperRounding(int j, double at) {
        double fraction = at - Math.floor(at);
        return Math.min(pseudocosts.gain(j, false, fraction), pseudocosts.gain(j, true, 1 - fraction));
    }
}
