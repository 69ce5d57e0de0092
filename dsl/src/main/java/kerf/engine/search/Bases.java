package kerf.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.engine.glpk.Basis;
import kerf.engine.ledger.CutPool;
import kerf.engine.ledger.FoundRow;
import kerf.engine.presolve.Reduction;
import kerf.engine.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Carries a basis between a problem and its reduction, so that one solve can warm the next. */
final class Bases {
    private final Problem source;
    private final @Nullable Reduction reduction;

    Bases(Problem source, @Nullable Reduction reduction) {
        this.source = source;
        this.reduction = reduction;
    }

    /** The part of a basis that is left. It may be no basis, which the simplex method notices. */
    @Nullable
    Basis reduce(@Nullable Basis basis) {
        if (basis == null || reduction == null) {
            return basis;
        }
        byte[] columns = new byte[reduction.problem().columns()];
        byte[] rows = new byte[reduction.problem().rows().count()];
        for (int j = 0; j < columns.length; j++) {
            int from = reduction.sourceColumn(j);
            columns[j] = from < basis.columns().length ? basis.columns()[from] : Basis.AT_LOWER;
        }
        for (int i = 0; i < rows.length; i++) {
            int from = reduction.sourceRow(i);
            rows[i] = from < basis.ownRows().length ? basis.ownRows()[from] : Basis.BASIC;
        }
        return new Basis(columns, rows, basis.addedRows());
    }

    /** The root's basis and pooled rows, in the source's terms. */
    Warm warm(NodeLp root) {
        Basis basis = root.lp.basis();
        List<FoundRow> active = new ArrayList<>();
        byte[] added = basis.addedRows().clone();
        for (int k = 0; k < added.length; k++) {
            CutPool.Entry entry = root.extras().get(k).entry;
            if (entry != null) {
                added[active.size()] = basis.addedRows()[k];
                active.add(entry.found());
            }
        }
        added = Arrays.copyOf(added, active.size());
        if (reduction == null) {
            return new Warm(new Basis(basis.columns(), basis.ownRows(), added), active, List.of());
        }
        byte[] columns = new byte[source.columns()];
        byte[] rows = new byte[Math.max(1, source.rows().count())];
        Arrays.fill(columns, Basis.AT_LOWER);
        Arrays.fill(rows, Basis.BASIC);
        for (int j = 0; j < basis.columns().length; j++) {
            columns[reduction.sourceColumn(j)] = basis.columns()[j];
        }
        for (int i = 0; i < reduction.problem().rows().count() && reduction.sourceRow(i) < rows.length; i++) {
            rows[reduction.sourceRow(i)] = basis.ownRows()[i];
        }
        return new Warm(new Basis(columns, rows, added), active, List.of());
    }
}
