package kerf.models.warehouse;

import java.util.BitSet;
import kerf.format.InputException;
import kerf.format.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * How a warehouse file's numbers fall into lines. Both formats have the same count of numbers, so the lines are the
 * evidence: the task's begin anew every m numbers, and OR-Library's every n + 1.
 */
final class WarehouseLayout {
    private static final int MIN_CUSTOMERS_FOR_PATTERN = 8;

    private final int n;
    private final int m;
    private final int[] lines;
    /** The tokens that begin a line, counted from the first after the sizes. */
    private final BitSet starts = new BitSet();

    private final int count;

    /** A line of the wrong length in a file that otherwise has the task's lines. */
    record OddLine(int firstToken, int length, String expected) {}

    WarehouseLayout(int n, int m, int[] lines) {
        this.n = n;
        this.m = m;
        this.lines = lines;
        int total = 0;
        for (int length : lines) {
            starts.set(total);
            total += length;
        }
        starts.set(total);
        count = total;
    }

    int count() {
        return count;
    }

    long needed() {
        return 2L * n + (n + 1L) * m;
    }

    boolean isEdgeList() {
        return count == 3L * m && (lines[0] == 3 || lines.length == 1);
    }

    @Nullable
    OddLine oddLine() {
        int first = 0;
        for (int line = 0; lines.length == 2 * n + 1 && line < lines.length; line++) {
            if (lines[line] != (line < n ? 2 : m)) {
                String expected = line < n
                        ? "2 values, a capacity and an opening cost"
                        : m + (line == n ? " demands" : " use costs");
                return new OddLine(first, lines[line], expected);
            }
            first += lines[line];
        }
        return null;
    }

    /** The format of a file with the right count, given a reader just past the warehouses. */
    WarehouseFormat detect(Tokens rest, boolean hasCapacityWord) {
        if (m == 1) {
            return WarehouseFormat.TASK; // the two orders are the same
        }
        int width = commonWidth(2 * n);
        boolean task = beginsEvery(m);
        boolean orlib = beginsEvery(n + 1);
        boolean laidOut = lines[0] == 2 && (width != 2 || n > 1 || m == 2);
        if (width != 1 && n > 1 && loneDemands() == m && orlib) {
            return WarehouseFormat.ORLIB;
        } else if (orlib && !task && (width == 0 || width == n + 1) && laidOut) {
            return WarehouseFormat.ORLIB;
        } else if (hasCapacityWord && (width != m || orlib)) {
            return WarehouseFormat.ORLIB;
        } else if (n != m && firstWidth() == m && commonWidth(2 * n + m) == n && lines[lines.length - 1] == n) {
            throw rest.errorAtNext(
                    "the demands and then a line of " + m + " use costs for each warehouse",
                    "The costs below are in " + m + " lines of " + n + ", one for each customer. Transpose them, or "
                            + "give --format task if the lines are only wrapped.");
        }
        boolean orlibLines = orlib && lines[0] == 2 && width != m && (!task || width == n + 1 || n == 1);
        boolean damagedOrlibLines = !task && 2 * loneDemands() > m;
        if (orlibLines || damagedOrlibLines || ((width != m || orlib) && hasOrlibValues(rest.copy()))) {
            throw ambiguous(rest);
        }
        return WarehouseFormat.TASK;
    }

    private static InputException ambiguous(Tokens rest) {
        return rest.errorAtNext(
                "lines that show the order of the numbers",
                "They could be in either order. Give --format task (all demands, then each warehouse's costs) "
                        + "or --format orlib (each customer's demand, then its costs).");
    }

    private boolean beginsEvery(int step) {
        for (int i = 2 * n; i < count; i += step) {
            if (!starts.get(i)) {
                return false;
            }
        }
        return true;
    }

    private int loneDemands() {
        int lone = 0;
        for (int i = 2 * n; i < count; i += n + 1) {
            lone += starts.get(i) && starts.get(i + 1) ? 1 : 0;
        }
        return lone;
    }

    private int firstWidth() {
        return starts.get(2 * n) ? starts.nextSetBit(2 * n + 1) - 2 * n : 0;
    }

    /** The length of every line from a token on, or 0 if they differ. */
    private int commonWidth(int from) {
        int width = starts.nextSetBit(from + 1) - from;
        for (int i = from; i < count; i += width) {
            if (!starts.get(i) || starts.nextSetBit(i + 1) != i + width) {
                return 0;
            }
        }
        return width;
    }

    // Where the lines say nothing, whole numbers at exactly OR-Library's places for demands still raise a doubt.
    private boolean hasOrlibValues(Tokens rest) {
        int fractions = 0;
        for (int i = 0; m >= MIN_CUSTOMERS_FOR_PATTERN && i < count - 2 * n; i++) {
            boolean fraction = rest.nextDouble("a demand or a use cost") % 1 != 0;
            if (fraction && i % (n + 1) == 0) {
                return false;
            }
            fractions += fraction ? 1 : 0;
        }
        return 4L * fractions > 3L * n * m;
    }
}
