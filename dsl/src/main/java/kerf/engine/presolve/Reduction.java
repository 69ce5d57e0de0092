package kerf.engine.presolve;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.problem.Ints;
import kerf.engine.problem.Problem;
import kerf.engine.problem.Row;
import kerf.engine.problem.Rows;
import kerf.engine.problem.Switch;

/** A reduced problem, and the way between it and the one that it came from. */
public final class Reduction {
    private final Problem problem;
    private final Eliminations eliminations;
    private final double offset;
    private final int[] columnSources;
    private final int[] rowSources;
    /** Each source column's number here, or -1. */
    private final int[] places;

    Reduction(
            Problem source,
            Problem bounds,
            List<Row> rows,
            List<Switch> switches,
            Eliminations eliminations,
            double offset) {
        this.eliminations = eliminations;
        this.offset = offset;
        this.places = new int[source.columns()];
        this.columnSources = new int[places.length - eliminations.count()];
        boolean[] integer = new boolean[columnSources.length];
        for (int j = 0, next = 0; j < places.length; j++) {
            places[j] = eliminations.isGone(j) ? -1 : next;
            if (places[j] >= 0) {
                integer[next] = bounds.integer()[j];
                columnSources[next++] = j;
            }
        }
        Rows kept = new Rows();
        Ints sources = new Ints();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).columns().length > 0) {
                kept.add(renumbered(rows.get(i)));
                sources.add(i);
            }
        }
        this.rowSources = sources.toArray();
        List<Switch> open = new ArrayList<>();
        for (Switch each : switches) {
            open.add(new Switch(places[each.column()], reduce(each.row())));
        }
        this.problem = new Problem(
                reduce(bounds.lower()), reduce(bounds.upper()), integer, reduce(bounds.cost()), 0, false, kept, open);
    }

    /** The reduced problem. */
    public Problem problem() {
        return problem;
    }

    /** What the source's objective has above the reduced one. */
    public double offset() {
        return offset;
    }

    /** The number here of a column of the source; -1 if it is gone. */
    public int place(int sourceColumn) {
        return places[sourceColumn];
    }

    /** The source's number of a column here. */
    public int sourceColumn(int column) {
        return columnSources[column];
    }

    /** The source's number of a row here. The rows of switches come after the source's own. */
    public int sourceRow(int row) {
        return rowSources[row];
    }

    /** The source's point that a point here stands for. */
    public double[] restore(double[] x) {
        if (eliminations.count() == 0) {
            return x;
        }
        double[] whole = new double[places.length];
        for (int j = 0; j < x.length; j++) {
            whole[columnSources[j]] = x[j];
        }
        eliminations.complete(whole);
        return whole;
    }

    /** Those entries of one of the source's vectors whose columns remain. */
    public double[] reduce(double[] x) {
        double[] part = new double[columnSources.length];
        for (int j = 0; j < part.length; j++) {
            part[j] = x[columnSources[j]];
        }
        return part;
    }

    /** What a row of the source says here. */
    public Row reduce(Row row) {
        return eliminations.count() == 0 ? row : renumbered(eliminations.rewrite(row));
    }

    private Row renumbered(Row row) {
        int[] columns = new int[row.columns().length];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = places[row.columns()[k]];
        }
        return new Row(columns, row.values(), row.lower(), row.upper());
    }
}
