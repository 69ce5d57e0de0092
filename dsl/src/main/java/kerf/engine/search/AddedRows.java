package kerf.engine.search;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.glpk.Lp;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.FoundRow;
import kerf.engine.problem.Row;
import org.jspecify.annotations.Nullable;

/** The rows that one visit to a node appends to the LP. Those that stay slack are taken out again. */
final class AddedRows {
    private static final class Added {
        final CutPool.@Nullable Entry entry;
        int slackRounds;

        Added(CutPool.@Nullable Entry entry) {
            this.entry = entry;
        }
    }

    private final Lp lp;
    private final Conditioning conditioning;
    private final long visit;
    private final int first;
    private final List<Added> rows = new ArrayList<>();

    AddedRows(Lp lp, Conditioning conditioning, long visit) {
        this.lp = lp;
        this.conditioning = conditioning;
        this.visit = visit;
        this.first = lp.rows();
    }

    boolean contains(CutPool.Entry entry) {
        return entry.standsIn(visit);
    }

    void add(CutPool.Entry entry, double excess) {
        if (!contains(entry)) {
            entry.standIn(visit);
            lp.addRow(conditioning.apply(entry.row()), excess);
            rows.add(new Added(entry));
        }
    }

    void addLocal(Row row, double excess) {
        lp.addRow(conditioning.apply(row), excess);
        rows.add(new Added(null));
    }

    /** Counts one more round, and deletes the rows that have been slack for {@code patience} rounds. */
    boolean dropSlack(int patience) {
        int[] dropped = new int[rows.size()];
        int count = 0;
        for (int k = 0; k < rows.size(); k++) {
            Added row = rows.get(k);
            row.slackRounds = lp.isSlack(first + k) ? row.slackRounds + 1 : 0;
            if (row.slackRounds < patience) {
                rows.set(k - count, row);
            } else {
                dropped[count++] = first + k;
                if (row.entry != null) {
                    row.entry.standIn(-1);
                }
            }
        }
        rows.subList(rows.size() - count, rows.size()).clear();
        lp.deleteRows(dropped, count);
        return count > 0;
    }

    List<FoundRow> globalRows() {
        List<FoundRow> global = new ArrayList<>();
        for (Added row : rows) {
            if (row.entry != null) {
                global.add(row.entry.found());
            }
        }
        return global;
    }
}
