package kerf.runner.scripts;

import java.io.Serializable;

/** Some text about a place in a {@link Listing}. The line and the column count from 1, and are 0 if unknown. */
record Remark(int line, int column, String text) implements Serializable {}
