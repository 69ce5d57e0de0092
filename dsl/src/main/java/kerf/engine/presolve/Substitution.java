package kerf.engine.presolve;

import java.util.Arrays;
import kerf.engine.problem.Columns;
import kerf.engine.problem.Multiples;
import kerf.engine.problem.Row;

/**
 * Solves an equation for one of its columns where that adds no entries: if it has only two, or the column is in no other
 * row. What is left of the equation keeps the column within its bounds.
 */
final class Substitution implements Rule {
    private static final double SMALLEST_PIVOT = 1e-3;

    @Override
    public String name() {
        return "substitution";
    }

    @Override
    public Freedom needs() {
        return Freedom.ONE_OPTIMUM;
    }

    @Override
    public void apply(Draft draft) {
        Columns columns = draft.columns();
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            if (row.lower() == row.upper() && row.columns().length > 1 && isCurrent(draft, row)) {
                int pivot = pivot(draft, columns, row);
                if (pivot >= 0) {
                    Row rest = rest(draft, row, pivot);
                    double[] weights = new double[rest.values().length];
                    for (int k = 0; k < weights.length; k++) {
                        weights[k] = -rest.values()[k] / row.values()[pivot];
                    }
                    draft.substitute(
                            row.columns()[pivot],
                            row.lower() / row.values()[pivot],
                            new Row(rest.columns(), weights, 0, 0));
                    draft.replace(i, rest);
                }
            }
        }
    }

    private static boolean isCurrent(Draft draft, Row row) {
        for (int j : row.columns()) {
            if (draft.isGone(j)) {
                return false;
            }
        }
        return true;
    }

    private static int pivot(Draft draft, Columns columns, Row row) {
        double unit = draft.isWhole(row) ? Multiples.commonDivisor(row.values()) : 0;
        boolean isPair = row.columns().length == 2;
        int looks = 3;
        for (int k = 0; k < row.columns().length && looks > 0; k++) {
            int j = row.columns()[k];
            double size = Math.abs(row.values()[k]);
            boolean staysWhole =
                    !draft.integer[j] || (size == unit && unit == Math.rint(unit) && row.lower() % unit == 0);
            if (staysWhole && isPair && size >= SMALLEST_PIVOT * row.largest()) {
                return k;
            }
            // A slack with a price stays, unless the row goes with it: its price would blur all the other costs.
            if (staysWhole && columns.length(j) == 1 && (draft.cost[j] == 0 || isIdle(draft, rest(draft, row, k)))) {
                return k;
            }
            looks -= columns.length(j) == 1 && staysWhole ? 1 : 0;
        }
        return -1;
    }

    private static boolean isIdle(Draft draft, Row row) {
        return draft.most(row, 1) <= row.upper() && draft.most(row, -1) <= -row.lower();
    }

    private static Row rest(Draft draft, Row row, int pivot) {
        int last = row.columns().length - 1;
        int[] columns = Arrays.copyOf(row.columns(), last);
        double[] values = Arrays.copyOf(row.values(), last);
        if (pivot < last) {
            columns[pivot] = row.columns()[last];
            values[pivot] = row.values()[last];
        }
        double atLower = row.lower() - row.values()[pivot] * draft.lower[row.columns()[pivot]];
        double atUpper = row.lower() - row.values()[pivot] * draft.upper[row.columns()[pivot]];
        return new Row(columns, values, Math.min(atLower, atUpper), Math.max(atLower, atUpper));
    }
}
