package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_smcp;
import org.jspecify.annotations.Nullable;

/** One way to run GLPK's simplex method on an {@link Lp}. It runs in slices, since GLPK has no callback to stop it. */
final class Attempt {
    /** The ways, from the quickest to the most careful. */
    enum Care {
        USUAL,
        /** Finer tolerances and smaller pivots, with values that are not computed relative to their bounds. */
        FINE,
        /** The same with the textbook's pricing and ratio test, which take another path. */
        PLAIN
    }

    private static final double FINE_TOLERANCE = 1e-10;
    private static final double FINE_PIVOT = 1e-14;
    /** About a third of a second. Counting iterations keeps runs repeatable. */
    private static final double SLICE_WORK = 3e8;
    /** GLPK can loop without making an iteration. A slice that takes this many times too long is ended. */
    private static final double OVERRUN = 50;

    private static final int LEAST_MILLIS = 300;

    private final Lp lp;
    private final Clock clock;
    private @Nullable Runnable betweenSlices;

    Attempt(Lp lp, Clock clock) {
        this.lp = lp;
        this.clock = clock;
    }

    void betweenSlices(@Nullable Runnable task) {
        betweenSlices = task;
    }

    /** The work of one iteration. */
    long iterationWork() {
        return 500
                + 5L * lp.problem.columns()
                + 20L * lp.rows()
                + lp.current.rows().entries();
    }

    /** Runs to a verdict, or to the cutoff. More iterations than the LP's size explains count as circling, and fail. */
    Simplex.Result run(int method, Care care, double cutoff) {
        long size = (long) lp.rows() + lp.problem.columns();
        long patience = 200 + (care == Care.USUAL ? 30 : 60) * size;
        double iterations = Math.max(50, SLICE_WORK / (double) iterationWork());
        int start = lp.iterations();
        while (patience > 0) {
            if (clock.isStopped()) {
                return Simplex.Result.STOPPED;
            }
            int before = lp.iterations();
            boolean flips = mayFlip(lp, before - start);
            int code = slice(method, care, flips, cutoff, (int) Math.min(iterations, (double) patience));
            if (code != GLPK.GLP_EITLIM && code != GLPK.GLP_ETMLIM) {
                return code == GLPK.GLP_EOBJUL
                        ? Simplex.Result.CUT_OFF
                        : code == 0 ? lp.status() : Simplex.Result.FAILED;
            }
            if (lp.iterations() == before && !clock.isStopped()) {
                break;
            }
            patience -= lp.iterations() - before;
            iterations *= 1.05;
            if (betweenSlices != null) {
                betweenSlices.run();
            }
        }
        return clock.isStopped() ? Simplex.Result.STOPPED : Simplex.Result.FAILED;
    }

    /** Long steps, which flip bounds, are quicker as a rule. But they stall on a degenerate LP, where Harris's test does not. */
    static boolean mayFlip(Lp lp, long iterationsSoFar) {
        return iterationsSoFar < 1000L + lp.rows();
    }

    /** Makes at most so many iterations, and returns GLPK's code. */
    int slice(int method, Care care, double cutoff, int iterations) {
        return slice(method, care, true, cutoff, iterations);
    }

    private int slice(int method, Care care, boolean flips, double cutoff, int iterations) {
        glp_smcp parameters = lp.session.parameters();
        parameters.setMeth(method);
        if (care == Care.PLAIN) {
            parameters.setPricing(GLPK.GLP_PT_STD);
            parameters.setR_test(GLPK.GLP_RT_STD);
        } else if (flips && method != GLPK.GLP_PRIMAL) {
            parameters.setR_test(GLPK.GLP_RT_FLIP);
        }
        if (care != Care.USUAL) {
            parameters.setTol_bnd(FINE_TOLERANCE);
            parameters.setTol_dj(FINE_TOLERANCE);
            parameters.setTol_piv(FINE_PIVOT);
            parameters.setShift(GLPK.GLP_OFF);
        }
        if (cutoff < Double.POSITIVE_INFINITY) {
            parameters.setObj_ul(cutoff * lp.scaling.objective);
        }
        long setUp = 5000
                + 60L * (lp.rows() + lp.problem.columns())
                + 25L * lp.current.rows().entries();
        double expectedMillis = 1e-6 * ((double) setUp + (double) iterations * (double) iterationWork());
        parameters.setIt_lim(iterations);
        parameters.setTm_lim((int) Math.min(clock.remainingMillis(), LEAST_MILLIS + OVERRUN * expectedMillis));
        int before = lp.iterations();
        lp.forgetSolution();
        int code = GLPK.glp_simplex(lp.handle, parameters);
        lp.session.work().add(setUp + (lp.iterations() - before) * iterationWork());
        return code;
    }
}
