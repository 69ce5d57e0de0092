package kerf.engine.presolve;

import java.util.HashMap;
import java.util.Map;
import kerf.engine.problem.Row;
import kerf.engine.problem.Sum;

/** Merges rows that are multiples of each other. */
final class DuplicateRows implements Rule {
    @Override
    public String name() {
        return "duplicate rows";
    }

    @Override
    public Freedom needs() {
        return Freedom.EVERY_SOLUTION;
    }

    @Override
    public void apply(Draft draft) {
        Map<Long, Integer> firstAlike = new HashMap<>();
        Sum difference = new Sum(draft.columnCount());
        for (int i = 0; i < draft.rowCount(); i++) {
            Row row = draft.row(i);
            Integer twin = row.columns().length < 2 ? null : firstAlike.putIfAbsent(fingerprint(row), i);
            if (twin == null) {
                continue;
            }
            Row kept = draft.row(twin);
            double factor = lead(kept) / lead(row);
            difference.add(kept, 1);
            difference.add(row, -factor);
            double lower = Math.max(kept.lower(), factor * (factor > 0 ? row.lower() : row.upper()));
            double upper = Math.min(kept.upper(), factor * (factor > 0 ? row.upper() : row.lower()));
            if (difference.take(0, 0).columns().length > 0) {
                continue;
            }
            if (lower <= upper) {
                draft.replace(twin, kept.between(lower, upper));
                draft.drop(i);
            } else if (lower - upper > 1e-6 * (1 + Math.abs(factor)) + 1e-9 * Math.abs(lower)) {
                draft.refute();
            }
        }
        draft.work.add(100L * draft.rowCount());
    }

    /** The entry of the first column. */
    private static double lead(Row row) {
        int first = 0;
        for (int k = 1; k < row.columns().length; k++) {
            first = row.columns()[k] < row.columns()[first] ? k : first;
        }
        return row.values()[first];
    }

    private static long fingerprint(Row row) {
        double lead = lead(row);
        long sum = 0;
        for (int k = 0; k < row.columns().length; k++) {
            long entry = (long) row.columns()[k] << 32 ^ Float.floatToIntBits((float) (row.values()[k] / lead));
            entry *= 0x9E3779B97F4A7C15L;
            sum += (entry ^ entry >>> 29) * 0xBF58476D1CE4E5B9L;
        }
        return sum;
    }
}
