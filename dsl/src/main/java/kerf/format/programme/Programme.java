package kerf.format.programme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A linear programme as a model file holds it: named columns and rows, in order. */
public final class Programme {
    /** Bounds of this size or more are infinite, as in CPLEX and HiGHS. */
    private static final double INFINITY = 1e20;

    public String name = "";
    /** A line of ours for the head of a written file, or nothing. */
    public String note = "";

    public boolean maximize;
    public double constant;
    public final List<Column> columns = new ArrayList<>();
    public final List<Row> rows = new ArrayList<>();
    public final List<OrderedSet> sets = new ArrayList<>();
    public final Map<String, Column> columnsByName = new HashMap<>();

    public static final class Column {
        public final int index;
        public String name;
        public double lower;
        public double upper = Double.POSITIVE_INFINITY;
        public double cost;
        public boolean integer;
        /** Whether the column may also be zero. */
        public boolean semiContinuous;

        Column(int index, String name) {
            this.index = index;
            this.name = name;
        }
    }

    public static final class Row {
        public String name;
        public double lower = Double.NEGATIVE_INFINITY;
        public double upper = Double.POSITIVE_INFINITY;
        public int size;
        public int[] columns = new int[4];
        public double[] values = new double[4];
        /** The condition under which the row holds, or null if it always does. */
        public @Nullable Indicator indicator;

        public Row(String name) {
            this.name = name;
        }

        public void add(int column, double value) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            columns[size] = column;
            values[size++] = value;
        }
    }

    /** That a binary column is 1, or that it is 0, as the file says at an offset. */
    public record Indicator(Column column, boolean isOne, int offset) {}

    /** A special ordered set of type 1 or 2. Its members' values are their weights. */
    public record OrderedSet(int type, Row members, Set<Object> seen) {
        public OrderedSet(int type) {
            this(type, new Row(""), new HashSet<>());
        }

        /** Adds a member unless it, or its weight in a set where order counts, is there already. */
        public boolean add(Column column, double weight) {
            members.add(column.index, weight);
            return seen.add(column) && (type == 1 || seen.add(weight + 0.0));
        }
    }

    public Column addColumn(String columnName) {
        Column column = new Column(columns.size(), columnName);
        columns.add(column);
        columnsByName.put(columnName, column);
        return column;
    }

    public Row addRow(String rowName) {
        Row row = new Row(rowName);
        rows.add(row);
        return row;
    }

    /** Adds a row that shares the arrays. */
    public void addRow(String rowName, int[] rowColumns, double[] values, double lower, double upper) {
        Row row = addRow(rowName);
        row.size = rowColumns.length;
        row.columns = rowColumns;
        row.values = values;
        row.lower = lower;
        row.upper = upper;
    }

    public static double bound(double value) {
        return Math.abs(value) >= INFINITY ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
    }

    public static boolean spellsInfinity(String word) {
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }
}
