package kerf.format;

import kerf.KerfException;
import org.jspecify.annotations.Nullable;

/** An input cannot be read. The message is {@code file:line:column: expected ..., found .... Fix.} */
public final class InputException extends KerfException {
    private final String file;
    private final int line;
    private final int column;
    private final String expected;
    private final String found;
    private final String fix;

    /** Makes an error about a file as a whole. {@link Text#error} makes one about a place in it. */
    public InputException(String file, String expected, String found, String fix, @Nullable Throwable cause) {
        this(file, 0, 0, expected, found, fix, cause);
    }

    /** Makes an error about a place that is not in a text, such as a workbook's cell. Both count from 1. */
    public InputException(
            String file, int line, int column, String expected, String found, String fix, @Nullable Throwable cause) {
        super(
                file + (line > 0 ? ":" + line + ":" + column : "") + ": expected " + expected + ", found " + found + "."
                        + (fix.isEmpty() ? "" : " " + fix),
                cause);
        this.file = file;
        this.line = line;
        this.column = column;
        this.expected = expected;
        this.found = found;
        this.fix = fix;
    }

    /** The name of the input. */
    public String getFile() {
        return file;
    }

    /** The line, counted from 1, or 0 if the fault is in the file as a whole. */
    public int getLine() {
        return line;
    }

    /** The column, counted from 1, or 0 if the fault is in the file as a whole. */
    public int getColumn() {
        return column;
    }

    /** What should have been there. */
    public String getExpected() {
        return expected;
    }

    /** What was there. */
    public String getFound() {
        return found;
    }

    /** What to do about it, in whole sentences, or nothing if the rest says it all. */
    public String getFix() {
        return fix;
    }
}
