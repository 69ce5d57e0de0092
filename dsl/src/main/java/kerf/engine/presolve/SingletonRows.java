package kerf.engine.presolve;

import kerf.engine.problem.Row;

/** Turns a row of one real column into its bounds. Propagation does the same for an integer. */
final class SingletonRows implements Rule {
    @Override
    public String name() {
        return "singleton rows";
    }

    @Override
    public Freedom needs() {
        return Freedom.EVERY_SOLUTION;
    }

    @Override
    public void apply(Draft draft) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            if (row.columns().length != 1 || draft.integer[row.columns()[0]]) {
                continue;
            }
            int j = row.columns()[0];
            double value = row.values()[0];
            double lower = (value > 0 ? row.lower() : row.upper()) / value + 0.0;
            double upper = (value > 0 ? row.upper() : row.lower()) / value + 0.0;
            // Bounds that cross, perhaps by rounding alone, are left to those who know the tolerances.
            if (lower <= draft.upper[j] && upper >= draft.lower[j]) {
                draft.narrow(j, lower, upper);
                draft.drop(i);
            }
        }
    }
}
