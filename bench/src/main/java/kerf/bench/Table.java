package kerf.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Prints a Markdown table a row at a time. */
public final class Table {
    private Table() {}

    /** Prints a heading and the names of the columns. */
    public static void begin(String title, List<String> columns) {
        System.out.println("### " + title + "\n");
        row(columns);
        System.out.println("|---" + "|--:".repeat(columns.size() - 1) + "|");
    }

    /** Prints a row. */
    public static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    /** Ends the table with a remark. */
    public static void end(String remark) {
        System.out.println("\n" + remark + "\n");
    }

    /** Three digits, which is more than a timing can bear. */
    static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }
}
