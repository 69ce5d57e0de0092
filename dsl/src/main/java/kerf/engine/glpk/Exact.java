package kerf.engine.glpk;

import kerf.engine.ledger.Clock;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import org.gnu.glpk.GLPK;
import org.gnu.glpk.glp_smcp;
import org.jspecify.annotations.Nullable;

/**
 * An LP solved in rational arithmetic. GLPK replaces each number that is not whole by a nearby fraction, so it is given a
 * copy in which powers of two have made every number whole.
 *
 * @param values the point, if there is one
 */
record Exact(Simplex.Result result, double[] values, double[] duals, Basis basis) {
    private static final int STEPS = 20;

    /** Solves a minimising LP, from a basis if there is one. */
    static Exact solve(Session session, Problem problem, @Nullable Basis start, Clock clock) {
        Rows rows = problem.rows();
        int columnBits = Math.max(bits(problem.lower()), bits(problem.upper()));
        int costBits = bits(problem.cost());
        int[] rowBits = new int[rows.count()];
        Rows wholeRows = new Rows();
        for (int i = 0; i < rowBits.length; i++) {
            Row row = rows.row(i);
            rowBits[i] = Math.max(bits(row.values()), bits(row.lower(), row.upper()) - columnBits);
            double[] sides = shifted(rowBits[i] + columnBits, row.lower(), row.upper());
            wholeRows.add(new Row(row.columns(), shifted(rowBits[i], row.values()), sides[0], sides[1]));
        }
        Problem whole = new Problem(
                shifted(columnBits, problem.lower()),
                shifted(columnBits, problem.upper()),
                new boolean[problem.columns()],
                shifted(costBits, problem.cost()),
                0,
                false,
                wholeRows);
        if (overflows(problem, rowBits, columnBits, costBits)) {
            return new Exact(
                    Simplex.Result.FAILED,
                    new double[0],
                    new double[0],
                    new Basis(new byte[0], new byte[0], new byte[0]));
        }
        Lp lp = new Lp(session, whole, Scaling.none(whole));
        if (start != null) {
            lp.setBasis(start.flat());
        }
        Simplex.Result result = run(lp, clock);
        double[] duals = lp.duals();
        for (int i = 0; i < duals.length; i++) {
            duals[i] = Math.scalb(duals[i], rowBits[i] - costBits);
        }
        Exact exact = new Exact(result, shifted(-columnBits, lp.values()), duals, lp.basis());
        lp.delete();
        return exact;
    }

    private static Simplex.Result run(Lp lp, Clock clock) {
        boolean isFresh = false;
        for (int steps = STEPS; !clock.isStopped(); steps += steps / 8) {
            glp_smcp parameters = lp.session.parameters();
            parameters.setIt_lim(steps);
            parameters.setTm_lim(clock.remainingMillis());
            int code = GLPK.glp_exact(lp.handle, parameters);
            if (code == 0) {
                return lp.status();
            }
            if (code != GLPK.GLP_EITLIM && code != GLPK.GLP_ETMLIM) {
                if (isFresh) {
                    return Simplex.Result.FAILED;
                }
                isFresh = true;
                GLPK.glp_std_basis(lp.handle);
            } else if (lp.iterations() > 1000 + 100L * (lp.rows() + lp.problem.columns())) {
                return Simplex.Result.FAILED;
            }
        }
        return Simplex.Result.STOPPED;
    }

    private static boolean overflows(Problem problem, int[] rowBits, int columnBits, int costBits) {
        int most = costBits;
        for (int bits : rowBits) {
            most = Math.max(most, bits);
        }
        double largest = 1;
        for (int i = 0; i < rowBits.length; i++) {
            largest = Math.max(largest, problem.rows().largest(i));
        }
        return most + columnBits + Math.getExponent(largest) > Double.MAX_EXPONENT / 2;
    }

    /** The most binary places after the point that any of these has. */
    private static int bits(double... values) {
        int most = 0;
        for (double value : values) {
            if (value != Math.rint(value)) {
                int lastOne = Long.numberOfTrailingZeros(Double.doubleToLongBits(value) | 1L << 52);
                most = Math.max(most, 52 - lastOne - Math.getExponent(value));
            }
        }
        return most;
    }

    private static double[] shifted(int bits, double... values) {
        double[] shifted = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            shifted[k] = Math.scalb(values[k], bits);
        }
        return shifted;
    }
}
