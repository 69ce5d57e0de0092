package kerf.engine.presolve;

import kerf.engine.problem.Columns;
import kerf.engine.problem.Rows;

/**
 * Fixes a column at its lower bound if another, perhaps its duplicate, costs no more, does as well in every row, and can
 * always take its place: because it has no upper bound, or because both are binaries that exclude each other.
 */
final class DominatedColumns implements Rule {
    private static final int STEPS_PER_ENTRY = 60;

    @Override
    public String name() {
        return "dominated columns";
    }

    @Override
    public Freedom needs() {
        return Freedom.ONE_OPTIMUM;
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public void apply(Draft draft) {
        Rows rows = draft.problem().rows();
        Columns columns = draft.columns();
        double[] least = new double[rows.count()];
        for (int i = 0; i < least.length; i++) {
            least[i] = -draft.most(draft.row(i), -1);
        }
        long end = draft.work.done() + 4L * STEPS_PER_ENTRY * rows.entries();
        for (int i = 0; i < rows.count() && draft.work.done() < end; i++) {
            for (int entry = rows.start(i); entry < rows.end(i) && draft.work.done() < end; entry++) {
                int weak = rows.column(entry);
                if (Double.isFinite(draft.lower[weak]) && shortestRow(rows, columns, weak) == i) {
                    findBetter(draft, rows, columns, i, entry, rows.upper(i) - least[i]);
                }
            }
        }
    }

    /** Of the rows that hold a column back or have to be met exactly, the shortest. */
    private static int shortestRow(Rows rows, Columns columns, int j) {
        int best = -1;
        for (int entry = columns.start(j); entry < columns.end(j); entry++) {
            int i = columns.row(entry);
            if (best < 0 || rows.end(i) - rows.start(i) < rows.end(best) - rows.start(best)) {
                best = i;
            }
        }
        return best;
    }

    private static void findBetter(Draft draft, Rows rows, Columns columns, int row, int weakEntry, double room) {
        int weak = rows.column(weakEntry);
        draft.work.add(4L * (rows.end(row) - rows.start(row)));
        for (int entry = rows.start(row); entry < rows.end(row) && !draft.isGone(weak); entry++) {
            int strong = rows.column(entry);
            if (strong == weak || draft.isGone(strong) || draft.cost[strong] > draft.cost[weak]) {
                continue;
            }
            boolean areRivals = draft.isBinary(weak)
                    && draft.isBinary(strong)
                    && Math.min(rows.value(entry), rows.value(weakEntry)) > 0
                    && rows.value(entry) + rows.value(weakEntry) > room + 1e-6 * (1 + Math.abs(rows.upper(row)));
            boolean hasRoom =
                    draft.upper[strong] == Double.POSITIVE_INFINITY && (draft.integer[weak] || !draft.integer[strong]);
            if ((areRivals || hasRoom) && doesAsWell(rows, columns, strong, weak)) {
                draft.fix(weak, draft.lower[weak]);
            }
        }
    }

    private static boolean doesAsWell(Rows rows, Columns columns, int strong, int weak) {
        int s = columns.start(strong);
        int w = columns.start(weak);
        while (s < columns.end(strong) || w < columns.end(weak)) {
            int strongRow = s < columns.end(strong) ? columns.row(s) : Integer.MAX_VALUE;
            int weakRow = w < columns.end(weak) ? columns.row(w) : Integer.MAX_VALUE;
            int i = Math.min(strongRow, weakRow);
            double change = (i == strongRow ? columns.value(s++) : 0) - (i == weakRow ? columns.value(w++) : 0);
            if (change != 0 && Double.isFinite(change > 0 ? rows.upper(i) : rows.lower(i))) {
                return false;
            }
        }
        return true;
    }
}
