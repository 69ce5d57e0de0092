package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.cuts.CutFinder;
import kerf.engine.cuts.Cuts;
import kerf.engine.cuts.Vertex;
import kerf.engine.glpk.Tableau;
import kerf.engine.ledger.Work;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;

/** The root's rounds of general cuts, which go on for as long as they move the bound. */
final class CutRounds {
    private static final int MOST_ROUNDS = 60;
    private static final int ROUNDS_IN_NEIGHBOURHOOD = 4;
    private static final int STALLS = 3;
    /** A round stalls if it gains less than this share of what the rounds have gained so far. */
    private static final double LEAST_GAIN = 0.01;

    private static final int PATIENCE = 2;

    private final Lens lens;
    private final NodeLp relaxation;
    private final Errand errand;
    private final Work work;
    private final Cuts cuts;
    private final double first;
    private double last;
    private int rounds;
    private int stalls;

    CutRounds(Lens lens, NodeLp relaxation, Columns columns, Errand errand, Work work) {
        long before = System.nanoTime();
        this.lens = lens;
        this.relaxation = relaxation;
        this.errand = errand;
        this.work = work;
        this.cuts = new Cuts(lens.problem, columns, relaxation.domain, work);
        this.first = relaxation.lp.objective();
        this.last = first;
        Explorer.account(lens, errand, "cut selection", before);
    }

    /** Adds a round of cuts to the LP, whose optimum this is, and returns false if there are to be no more. */
    boolean next(double[] x, double value) {
        boolean isStalled = value - last <= LEAST_GAIN * (value - first) + 1e-7 * Math.abs(value);
        stalls = rounds > 0 && isStalled ? stalls + 1 : 0;
        last = value;
        if (stalls >= STALLS || rounds++ >= (errand.isNeighbourhood() ? ROUNDS_IN_NEIGHBOURHOOD : MOST_ROUNDS)) {
            return false;
        }
        int entries = lens.problem.rows().entries();
        List<Row> found = new ArrayList<>();
        for (CutFinder finder : cuts.finders()) {
            long before = System.nanoTime();
            if (!lens.ledger.clock().isStopped()) {
                found.addAll(finder.find(vertex(x, work.done() + 2_000_000 + 500L * entries)));
            }
            Explorer.account(lens, errand, finder.name(), before);
        }
        long before = System.nanoTime();
        List<Row> chosen = cuts.select(found, vertex(x, 0), 500 + entries / 4);
        relaxation.age();
        relaxation.dropIdle(PATIENCE, 1);
        for (Row cut : chosen) {
            relaxation.add(cut, NodeLp.Origin.CUT, null, cut.excess(x));
        }
        Explorer.account(lens, errand, "cut selection", before);
        return !chosen.isEmpty();
    }

    private Vertex vertex(double[] x, long workLimit) {
        double[] lower = new double[x.length];
        double[] upper = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            lower[j] = relaxation.domain.lower(j);
            upper[j] = relaxation.domain.upper(j);
        }
        Problem lp = relaxation.lp.current().withBounds(lower, upper);
        return new Vertex(lp, lens.problem.rows().count(), x, new Tableau(relaxation.lp)::multipliers, workLimit);
    }
}
