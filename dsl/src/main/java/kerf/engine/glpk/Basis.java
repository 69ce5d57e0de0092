package kerf.engine.glpk;

import java.util.Arrays;

/** GLPK's status codes for the columns, the problem's own rows, and the rows that generators added after them. */
public record Basis(byte[] columns, byte[] ownRows, byte[] addedRows) {
    /** The code of a basic column or slack. */
    public static final byte BASIC = 1;

    /** The code of one that rests on its lower bound. GLPK corrects it if there is no such bound. */
    public static final byte AT_LOWER = 2;

    /** The code of one that rests on its upper bound. */
    public static final byte AT_UPPER = 3;

    /** The same basis for a problem to which the added rows belong. */
    Basis flat() {
        byte[] rows = Arrays.copyOf(ownRows, ownRows.length + addedRows.length);
        System.arraycopy(addedRows, 0, rows, ownRows.length, addedRows.length);
        return new Basis(columns, rows, new byte[0]);
    }
}
