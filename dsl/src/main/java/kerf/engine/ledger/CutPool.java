package kerf.engine.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import kerf.engine.problem.Row;
import kerf.engine.problem.Tolerances;

/** Every global row found so far. GLPK forgets a row when it leaves the subtree that added it; the pool does not. */
public final class CutPool {
    /** After this many scans without a violation, a row is checked at whole points only. */
    private static final int PATIENCE = 100;
    /** Beyond this many entries, about 100 MB, rows that lie unused are forgotten: separators can find them again. */
    private static final long CAPACITY = 8_000_000;

    /** A pooled row and its use. */
    public static final class Entry {
        private final FoundRow found;
        private final boolean required;
        private int idleScans;

        Entry(FoundRow found, boolean required) {
            this.found = found;
            this.required = required;
        }

        /** The row. */
        public Row row() {
            return found.row();
        }

        /** The row and its separator. */
        public FoundRow found() {
            return found;
        }
    }

    private final boolean[] integer;
    private final boolean[] isRequired;
    private final Tally tally;
    private final List<Entry> all = new ArrayList<>();
    private final List<Entry> awake = new ArrayList<>();
    private final Map<Long, Entry> byFingerprint = new HashMap<>();
    private long size;

    CutPool(boolean[] integer, boolean[] isRequired, Tally tally) {
        this.isRequired = isRequired;
        this.tally = tally;
        this.integer = integer;
    }

    /** The number of rows. */
    public synchronized int size() {
        return all.size();
    }

    /** Every row, in the order found. */
    public synchronized List<FoundRow> rows() {
        List<FoundRow> rows = new ArrayList<>();
        for (Entry entry : all) {
            rows.add(entry.found);
        }
        return rows;
    }

    /** Pools a row, or returns the equal one that is there already. */
    public synchronized Entry add(FoundRow found) {
        boolean required = isRequired[found.separator()];
        Row row = found.row();
        long fingerprint = fingerprint(row, required);
        Entry known = byFingerprint.get(fingerprint);
        if (known != null) {
            wake(known);
            return known;
        }
        if (size > CAPACITY) {
            forgetIdleRows();
        }
        Entry entry = new Entry(found, required);
        byFingerprint.put(fingerprint, entry);
        tally.countRow();
        all.add(entry);
        awake.add(entry);
        size += row.columns().length;
        return entry;
    }

    /** The rows of the problem that a whole point breaks. */
    public synchronized List<Entry> requiredViolatedBy(double[] x) {
        List<Entry> violated = new ArrayList<>();
        for (Entry entry : all) {
            if (entry.required && Tolerances.isViolated(entry.row(), x, integer)) {
                wake(entry);
                violated.add(entry);
            }
        }
        return violated;
    }

    /** The rows in recent use that a fractional point breaks, other than those that are in its LP. */
    public synchronized List<Entry> awakeViolatedBy(double[] x, Predicate<Entry> isInLp) {
        List<Entry> violated = new ArrayList<>();
        int kept = 0;
        for (int k = 0; k < awake.size(); k++) {
            Entry entry = awake.get(k);
            if (isInLp.test(entry)) {
                entry.idleScans = 0;
            } else if (Tolerances.isViolated(entry.row(), x, integer)) {
                violated.add(entry);
            } else {
                entry.idleScans++;
            }
            if (entry.idleScans < PATIENCE) {
                awake.set(kept++, entry);
            }
        }
        awake.subList(kept, awake.size()).clear();
        return violated;
    }

    private void wake(Entry entry) {
        if (entry.idleScans >= PATIENCE) {
            awake.add(entry);
        }
        entry.idleScans = 0;
    }

    private void forgetIdleRows() {
        all.removeIf(entry -> entry.idleScans >= PATIENCE);
        byFingerprint.values().removeIf(entry -> entry.idleScans >= PATIENCE);
        size = 0;
    }

    /** Independent of the order of the terms. A clash would cost time but admit no wrong point. */
    private static long fingerprint(Row row, boolean required) {
        long sum = mix(Double.doubleToLongBits(row.lower() + 0.0))
                + mix(~Double.doubleToLongBits(row.upper() + 0.0))
                + (required ? 1 : 0);
        for (int k = 0; k < row.columns().length; k++) {
            sum += mix(mix(row.columns()[k] + 1L) ^ Double.doubleToLongBits(row.values()[k]));
        }
        return sum;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }
}
