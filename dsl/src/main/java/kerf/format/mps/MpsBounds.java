package kerf.format.mps;

import java.util.BitSet;
import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;

/** The BOUNDS section of an MPS file, with the defaults of CPLEX. */
final class MpsBounds {
    private final BitSet bounded = new BitSet();
    private final BitSet hasLower = new BitSet();

    static boolean needsValue(String type) {
        return switch (type) {
            case "FR", "MI", "PL", "BV", "SC" -> false;
            default -> true;
        };
    }

    void read(MpsLine line, Column column, int valueField) {
        String type = line.word(0);
        switch (type) {
            case "LO", "LI" -> setLower(column, line.bound(valueField));
            case "UP", "UI" -> column.upper = line.bound(valueField);
            case "FX" -> set(column, line.bound(valueField), line.bound(valueField));
            case "FR" -> set(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case "MI" -> setLower(column, Double.NEGATIVE_INFINITY);
            case "PL" -> column.upper = Double.POSITIVE_INFINITY;
            case "BV" -> set(column, 0, 1);
            case "SC", "SI" -> {
                column.semiContinuous = true;
                column.upper = line.endsAt(valueField) ? Double.POSITIVE_INFINITY : line.bound(valueField);
            }
            default -> throw line.error(0, "a bound type: LO, UP, FX, FR, MI, PL, BV, LI, UI or SC", "");
        }
        if (column.lower == Double.POSITIVE_INFINITY || column.upper == Double.NEGATIVE_INFINITY) {
            throw line.error(valueField, "a bound that can be met", "From 1e20 on, numbers are infinite.");
        }
        line.expectEnd(valueField + 1);
        column.integer |= type.equals("BV") || type.equals("LI") || type.equals("UI") || type.equals("SI");
        bounded.set(column.index);
    }

    void finish(Programme programme) {
        for (Column column : programme.columns) {
            if (column.integer && !bounded.get(column.index)) {
                column.upper = 1;
            } else if (column.upper < 0 && !hasLower.get(column.index)) {
                column.lower = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private void set(Column column, double lower, double upper) {
        setLower(column, lower);
        column.upper = upper;
    }

    private void setLower(Column column, double lower) {
        column.lower = lower;
        hasLower.set(column.index);
    }
}
