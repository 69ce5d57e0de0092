package kerf.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.format.InputException;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/** A text cut into cells. */
record CsvGrid(Text text, char separator, List<Line> lines) implements Grid {
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*\n");

    /** Cuts at the named separator, or else at the one that the text declares or shows. */
    static CsvGrid of(Text text, @Nullable Character named) {
        if (named != null && "\"\n\r".indexOf(named) >= 0) {
            throw new IllegalArgumentException("A quote or a line end cannot be the separator. Use ',' or the like.");
        }
        Matcher declared = DECLARATION.matcher(text.requireKnownEncoding().content());
        boolean isDeclared = declared.lookingAt();
        char separator =
                named != null ? named : isDeclared ? declared.group(1).charAt(0) : Separators.detect(text.content());
        CsvGrid grid = new CsvGrid(text, separator, new ArrayList<>());
        int failedAfter = grid.parse(isDeclared ? 2 : 1);
        if (failedAfter >= 0) {
            int quote = text.content().indexOf('"', grid.lineStart(failedAfter + 1));
            throw text.error(
                    quote >= 0 ? quote : grid.lineStart(failedAfter + 1),
                    "a row of at most 16,384 cells, with quotes that close where their cell ends",
                    "one that cannot be cut into cells",
                    "Close the quote, and double any quote inside the cell.");
        }
        return grid;
    }

    @Override
    public String name() {
        return text.name();
    }

    @Override
    public InputException error(Line line, int cell, String expected, String found, String fix) {
        return text.error(offset(line, cell), expected, found, fix);
    }

    private int offset(Line line, int cell) {
        String content = text.content();
        int at = lineStart(line.number());
        boolean quoted = false;
        for (int passed = 0; passed < cell && at < content.length() && (quoted || content.charAt(at) != '\n'); at++) {
            quoted ^= content.charAt(at) == '"';
            passed += !quoted && content.charAt(at) == separator ? 1 : 0;
        }
        return at;
    }

    /** Adds lines, and gives the last line that was read whole if the next is malformed, else -1. */
    private int parse(int firstLine) {
        int lastLine = 0;
        try {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .commentCharacter('\0')
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(separator > ' ')
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(text.content())
                    .iterator();
            while (records.hasNext()) {
                CsvRecord record = records.next();
                int number = (int) record.getStartingLineNumber();
                List<String> cells = new ArrayList<>();
                lastLine = number;
                for (String field : record.getFields()) {
                    lastLine += (int) field.chars().filter(c -> c == '\n').count();
                    cells.add(Cells.trim(field));
                }
                if (!Line.withoutEmptyEnd(cells).isEmpty() && number >= firstLine) {
                    lines.add(new Line(number, cells, record.getFieldCount(), null));
                }
            }
            return -1;
        } catch (CsvParseException e) {
            return lastLine;
        }
    }

    private int lineStart(int number) {
        int at = 0;
        for (int line = 1; line < number && text.content().indexOf('\n', at) >= 0; line++) {
            at = text.content().indexOf('\n', at) + 1;
        }
        return at;
    }
}
