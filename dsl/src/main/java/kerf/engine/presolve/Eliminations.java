package kerf.engine.presolve;

import java.util.Objects;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Row;
import kerf.engine.problem.Sum;
import org.jspecify.annotations.Nullable;

/** The columns that are gone from a problem, each as a constant or as a sum of columns that stayed longer. */
final class Eliminations {
    private static final Row CONSTANT = new Row(new int[0], new double[0], 0, 0);
    /** An error in a row's bounds that is above this share of its entries is added to its width. */
    private static final double NOTICED = 1e-12;

    private final double[] constants;
    private final @Nullable Row[] sums;
    private final Ints order = new Ints();
    private final Sum rewritten;
    private double moved;
    private double inexact;

    Eliminations(int columns) {
        constants = new double[columns];
        sums = new Row[columns];
        rewritten = new Sum(columns);
    }

    int count() {
        return order.size();
    }

    boolean isGone(int column) {
        return sums[column] != null;
    }

    void fix(int column, double value) {
        define(column, value, CONSTANT);
    }

    /** Says that a column is the constant plus the left side of a row. */
    void define(int column, double constant, Row sum) {
        constants[column] = constant;
        sums[column] = sum;
        order.add(column);
    }

    /** Fills in the columns that are gone. */
    void complete(double[] x) {
        for (int k = order.size() - 1; k >= 0; k--) {
            int j = order.get(k);
            x[j] = constants[j] + Objects.requireNonNull(sums[j]).activity(x);
        }
    }

    /** The row without the columns that are gone: the same object if it has none. */
    Row rewrite(Row row) {
        boolean isTouched = false;
        for (int k = 0; k < row.columns().length && !isTouched; k++) {
            isTouched = isGone(row.columns()[k]) || row.values()[k] == 0;
        }
        if (!isTouched) {
            return row;
        }
        moved = 0;
        inexact = 0;
        add(row, 1);
        Row rest = rewritten.take(row.lower() - moved, row.upper() - moved);
        double error = 4 * Math.ulp(inexact);
        if (rest.columns().length == 0) {
            error += 1e-6 * Math.min(1, row.largest());
        }
        boolean isNoticed = error > NOTICED * rest.largest() && (inexact > 0 || rest.columns().length == 0);
        return isNoticed ? rest.between(rest.lower() - error, rest.upper() + error) : fringed(rest, row);
    }

    /** A bound such as 1000.0003 brings a rounding error of its own, which shows once the 1000 is gone. */
    private Row fringed(Row rest, Row row) {
        double below = row.lower() == Math.rint(row.lower()) ? 0 : Math.ulp(row.lower());
        double above = row.upper() == Math.rint(row.upper()) ? 0 : Math.ulp(row.upper());
        boolean isNoticed = moved != 0 && Math.max(below, above) > NOTICED * rest.largest();
        return isNoticed ? rest.between(rest.lower() - below, rest.upper() + above) : rest;
    }

    private void add(Row row, double factor) {
        for (int k = 0; k < row.columns().length; k++) {
            int j = row.columns()[k];
            double value = factor * row.values()[k];
            Row sum = sums[j];
            if (sum == null) {
                rewritten.add(j, value);
            } else {
                double term = value * constants[j];
                moved += term;
                boolean isExact = value == Math.rint(value) && term == Math.rint(term) && Math.abs(moved) < 0x1p52;
                inexact += term == 0 || (isExact && inexact == 0) ? 0 : Math.abs(term) + Math.abs(moved);
                add(sum, value);
            }
        }
    }
}
