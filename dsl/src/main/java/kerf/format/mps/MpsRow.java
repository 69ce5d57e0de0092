package kerf.format.mps;

import kerf.format.programme.Programme;
import kerf.format.programme.Programme.Column;
import kerf.format.programme.Programme.Indicator;
import kerf.format.programme.Programme.Row;

/** A row of an MPS file, whose type, entries, right side and range arrive in four sections. */
final class MpsRow {
    private final char type;
    private final boolean objective;
    private final Row row;
    private int lastColumn = -1;
    private double rightSide = Double.NaN;
    private double range = Double.NaN;

    MpsRow(char type, boolean objective, Row row) {
        this.type = type;
        this.objective = objective;
        this.row = row;
    }

    void readEntry(MpsLine line, int field, Column column) {
        refuseRepeat(lastColumn == column.index, line, field, "entry in this column");
        lastColumn = column.index;
        double value = line.coefficient(field + 1);
        if (objective) {
            column.cost = value;
        } else {
            row.add(column.index, value);
        }
    }

    void readRightSide(MpsLine line, int field, Programme programme) {
        refuseRepeat(!Double.isNaN(rightSide), line, field, "right side");
        rightSide = line.bound(field + 1);
        if (objective) {
            programme.constant = 0.0 - line.coefficient(field + 1);
        } else if (type != 'N' && Double.isInfinite(rightSide)) {
            if (type != (rightSide > 0 ? 'L' : 'G') || !Double.isNaN(range)) {
                throw line.error(field + 1, "a right side that can be met", "From 1e20 on, numbers are infinite.");
            }
        }
    }

    void readRange(MpsLine line, int field) {
        refuseRepeat(!Double.isNaN(range), line, field, "range");
        range = line.bound(field + 1);
        if (type != 'N' && Double.isInfinite(rightSide)) {
            throw line.error(field, "a row with a finite right side", "A range needs one.");
        }
    }

    void setIndicator(MpsLine line, int field, Indicator indicator) {
        refuseRepeat(row.indicator != null, line, field, "indicator");
        if (type == 'N') {
            throw line.error(field, "a row of type L, G or E", "");
        }
        row.indicator = indicator;
    }

    void finish() {
        double side = Double.isNaN(rightSide) ? 0 : rightSide;
        row.lower = type == 'L' ? Double.NEGATIVE_INFINITY : side;
        row.upper = type == 'G' ? Double.POSITIVE_INFINITY : side;
        if (Double.isNaN(range)) {
            return;
        }
        if (type == 'L' || (type == 'E' && range < 0)) {
            row.lower = side - Math.abs(range);
        } else {
            row.upper = side + Math.abs(range);
        }
    }

    private static void refuseRepeat(boolean repeated, MpsLine line, int field, String what) {
        if (repeated) {
            throw line.error(field, "a row with no " + what + " yet", "Remove one of the two.");
        }
    }
}
