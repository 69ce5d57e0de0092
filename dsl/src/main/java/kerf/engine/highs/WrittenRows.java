package kerf.engine.highs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.FoundRow;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;

/** The generators' rows that HiGHS is given. It has no callback for them, so they are written out, and only ever grow. */
final class WrittenRows {
    private final List<FoundRow> global = new ArrayList<>();
    /** Generators are shown the problem's own bounds, so what they call local holds throughout this search. */
    private final List<Row> local = new ArrayList<>();

    private final Set<Row> known = Collections.newSetFromMap(new IdentityHashMap<>());

    int count() {
        return global.size() + local.size();
    }

    List<FoundRow> global() {
        return List.copyOf(global);
    }

    boolean hasLocal() {
        return !local.isEmpty();
    }

    void add(FoundRow found) {
        if (known.add(found.row())) {
            global.add(found);
        }
    }

    void addAll(List<CutPool.Entry> entries) {
        for (CutPool.Entry entry : entries) {
            add(entry.found());
        }
    }

    /** Adds a row that the point breaks, unless it is there already and HiGHS has overlooked that. */
    void addLocal(Row row) {
        for (Row other : local) {
            if (row.lower() == other.lower()
                    && row.upper() == other.upper()
                    && Arrays.equals(row.columns(), other.columns())
                    && Arrays.equals(row.values(), other.values())) {
                return;
            }
        }
        local.add(row);
    }

    Problem in(Problem problem) {
        if (count() == 0) {
            return problem;
        }
        Rows rows = problem.rows().copy();
        for (FoundRow found : global) {
            rows.add(found.row());
        }
        rows.addAll(local);
        return problem.withRows(rows);
    }
}
