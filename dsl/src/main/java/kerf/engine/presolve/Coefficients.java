package kerf.engine.presolve;

import kerf.engine.problem.Row;

/**
 * Shrinks big Ms. An inequality can be broken by at most some excess. If one step of an integer column already makes up for
 * more than that, its coefficient shrinks to the excess, and the row allows the same whole points as before.
 */
final class Coefficients implements Rule {
    @Override
    public String name() {
        return "coefficients";
    }

    @Override
    public Freedom needs() {
        return Freedom.CAUTIOUS;
    }

    @Override
    public void apply(Draft draft) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            boolean isUpper = row.lower() == Double.NEGATIVE_INFINITY;
            if (isUpper != (row.upper() == Double.POSITIVE_INFINITY)) {
                shrink(draft, i, isUpper ? 1 : -1, isUpper ? row.upper() : -row.lower());
            }
        }
    }

    private static void shrink(Draft draft, int i, double sign, double before) {
        Row row = draft.row(i);
        double excess = draft.most(row, sign) - before;
        if (!(excess > 1e-6 * (1 + Math.abs(before)) && 1.001 * excess < row.largest())) {
            return;
        }
        double[] values = row.values().clone();
        double limit = before;
        double size = Math.abs(before);
        boolean isShrunk = false;
        for (int k = 0; k < values.length; k++) {
            int j = row.columns()[k];
            double value = sign * values[k];
            double top = value > 0 ? draft.upper[j] : draft.lower[j];
            size += Math.abs(value * top);
            if (draft.integer[j] && Math.abs(value) > 1.001 * excess) {
                double smaller = Math.copySign(excess, value);
                limit -= (value - smaller) * top;
                values[k] = sign * smaller;
                isShrunk = true;
            }
        }
        limit += limit == Math.rint(limit) && excess == Math.rint(excess) ? 0 : 4 * Math.ulp(size);
        if (isShrunk) {
            draft.replace(
                    i, new Row(row.columns(), values, sign > 0 ? row.lower() : -limit, sign > 0 ? limit : row.upper()));
        }
    }
}
