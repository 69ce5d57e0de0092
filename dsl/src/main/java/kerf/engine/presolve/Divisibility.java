package kerf.engine.presolve;

import kerf.engine.problem.Multiples;
import kerf.engine.problem.Row;

/** Rounds the bounds of a row of integers to multiples of its coefficients' common divisor. */
final class Divisibility implements Rule {
    @Override
    public String name() {
        return "divisibility";
    }

    @Override
    public Freedom needs() {
        return Freedom.CAUTIOUS;
    }

    @Override
    public void apply(Draft draft) {
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            double unit = draft.isWhole(row) ? Multiples.commonDivisor(row.values()) : 0;
            if (unit == 0) {
                continue;
            }
            double tolerance = 1e-6 * Math.min(1, row.largest());
            double lower = Math.ceil((row.lower() - tolerance - 1e-15 * Math.abs(row.lower())) / unit) + 0.0;
            double upper = Math.floor((row.upper() + tolerance + 1e-15 * Math.abs(row.upper())) / unit);
            if (unit > 1 || lower * unit > row.lower() + tolerance || upper * unit < row.upper() - tolerance) {
                double[] values = new double[row.values().length];
                for (int k = 0; k < values.length; k++) {
                    values[k] = Math.rint(row.values()[k] / unit);
                }
                draft.replace(i, new Row(row.columns(), values, lower, upper));
            }
        }
    }
}
