package kerf.engine.benders.blocks;

import kerf.engine.problem.Problem;
import kerf.engine.problem.Rows;

/**
 * Gives a bundle the limits that its modeller left out. A plant ships at most its capacity times {@code open}, and no
 * shipment need exceed its shop's demand, so each is at most that demand times {@code open}. At whole points of the master
 * that changes no block's cost. At fractional ones it makes the cuts far stronger, and it adds no row to any LP.
 */
final class ImpliedLimits {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Bundle bundle;
    private final Problem master;
    private final Rows rows;
    private final double[] lower;
    /** The most that each column can be. */
    private final double[] possible;
    /** The value beyond which a column helps no row. */
    private final double[] useful;

    private ImpliedLimits(Bundle bundle, Problem master) {
        this.bundle = bundle;
        this.master = master;
        this.rows = bundle.lp.rows();
        this.lower = bundle.lp.lower();
        this.possible = bundle.lp.upper().clone();
        this.useful = lower.clone();
    }

    /** Adds them. Of {@code master}, only the columns' bounds and kinds are read. */
    static void addTo(Bundle bundle, Problem master) {
        if (master.hasIntegers()) {
            new ImpliedLimits(bundle, master).add();
        }
    }

    private void add() {
        for (int i = 0; i < rows.count(); i++) {
            learnFrom(i, 1);
            learnFrom(i, -1);
        }
        for (int j = 0; j < possible.length; j++) {
            possible[j] = bundle.lp.cost()[j] >= 0 && Double.isFinite(lower[j])
                    ? Math.min(possible[j], useful[j])
                    : possible[j];
        }
        // A column that has a limit already is left as it is.
        for (int k = 0; k < bundle.limits.count(); k++) {
            possible[bundle.limited.get(k)] = NONE;
        }
        for (int i = 0; i < rows.count(); i++) {
            int link = bundle.links.start(i);
            if (bundle.links.end(i) == link + 1 && master.integer()[bundle.links.column(link)]) {
                addFrom(i, 1, link);
                addFrom(i, -1, link);
            }
        }
    }

    /** Reads one side of a row, as {@code sign * terms <= side}. */
    private void learnFrom(int row, int sign) {
        double side = side(row, sign);
        if (side == NONE) {
            return;
        }
        double room = side - least(rows, row, sign, bundle.lp) - least(bundle.links, row, sign, master);
        // Only negative terms help this side, and each must manage alone, with the others at their worst.
        double excess = -side - least(rows, row, -sign, bundle.lp) - least(bundle.links, row, -sign, master);
        for (int entry = rows.start(row); entry < rows.end(row); entry++) {
            int j = rows.column(entry);
            double weight = sign * rows.value(entry);
            if (weight > 0 && room < NONE) {
                possible[j] = Math.min(possible[j], lower[j] + room / weight);
            } else if (weight < 0) {
                useful[j] = excess < NONE ? Math.max(useful[j], lower[j] - excess / weight) : NONE;
            }
        }
    }

    /** Where the row's integer column is at its harshest, each column has a smaller bound than one step further. */
    private void addFrom(int row, int sign, int link) {
        int[] column = {bundle.links.column(link)};
        double step = sign * bundle.links.value(link);
        double harshest = (step > 0 ? master.upper() : master.lower())[column[0]];
        double room = side(row, sign) - step * harshest - least(rows, row, sign, bundle.lp);
        for (int entry = rows.start(row); entry < rows.end(row) && room >= 0 && room < NONE; entry++) {
            int j = rows.column(entry);
            double weight = sign * rows.value(entry);
            double bound = lower[j] + room / weight;
            double rise = possible[j] - bound;
            if (weight > 0 && rise > 0 && rise * weight < Math.abs(step)) {
                double[] slope = {Math.copySign(rise, step)};
                bundle.limits.add(column, slope, 1, -NONE, bound + slope[0] * harshest);
                bundle.limited.add(j);
            }
        }
    }

    private double side(int row, int sign) {
        return sign > 0 ? rows.upper(row) : -rows.lower(row);
    }

    /** The least that a row's terms times a sign can be, within a problem's bounds. */
    private static double least(Rows terms, int row, int sign, Problem bounds) {
        double sum = 0;
        for (int entry = terms.start(row); entry < terms.end(row); entry++) {
            double weight = sign * terms.value(entry);
            sum += weight * (weight > 0 ? bounds.lower() : bounds.upper())[terms.column(entry)];
        }
        return sum;
    }
}
