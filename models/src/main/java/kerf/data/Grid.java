package kerf.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.format.InputException;
import kerf.format.Text;

/** A text cut into cells, before anything is known about headers. */
record Grid(Text text, char separator, List<Line> lines) {
    /** In order of preference: a comma is the likeliest of them to be part of a cell. */
    private static final char[] SEPARATORS = {'\t', ';', ',', '|'};

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\n])\"?[,;\t]*\n");
    private static final int SAMPLE_LINES = 200;

    /**
     * A record with at least one filled cell.
     *
     * @param number its first line in the file
     * @param cells its cells, trimmed, up to the last filled one
     * @param fields how many cells it has with the empty ones at its end
     */
    record Line(int number, List<String> cells, int fields) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    static Grid of(Text text) {
        Matcher declared = DECLARATION.matcher(text.content());
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : detectSeparator(text);
        Grid grid = new Grid(text, separator, new ArrayList<>());
        int failedAfter = grid.parse(isDeclared ? 2 : 1, Integer.MAX_VALUE);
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

    /** The commonest of some widths, and the widest of those that tie. */
    static int commonest(List<Integer> widths) {
        Map<Integer, Integer> counts = new HashMap<>();
        widths.forEach(width -> counts.merge(width, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    InputException error(Line line, int cell, String expected, String fix) {
        String found = line.cell(cell).isEmpty() ? "an empty cell" : Text.quote(line.cell(cell));
        return text.error(offset(line, cell), expected, found, fix);
    }

    int offset(Line line, int cell) {
        String content = text.content();
        int at = lineStart(line.number());
        boolean quoted = false;
        for (int passed = 0; passed < cell && at < content.length() && (quoted || content.charAt(at) != '\n'); at++) {
            quoted ^= content.charAt(at) == '"';
            passed += !quoted && content.charAt(at) == separator ? 1 : 0;
        }
        return at;
    }

    private static char detectSeparator(Text text) {
        char best = ',';
        int bestAgreement = 0;
        for (char separator : SEPARATORS) {
            Grid sample = new Grid(text, separator, new ArrayList<>());
            sample.parse(1, SAMPLE_LINES);
            List<Integer> widths = sample.lines.stream()
                    .map(Line::fields)
                    .filter(width -> width > 1)
                    .toList();
            int common = commonest(widths);
            int agreement =
                    (int) widths.stream().filter(width -> width == common).count();
            if (agreement > bestAgreement) {
                best = separator;
                bestAgreement = agreement;
            }
        }
        return best;
    }

    /** Adds lines, and gives the last line that was read whole if the next is malformed, else -1. */
    private int parse(int firstLine, int limit) {
        int lastLine = 0;
        try {
            Iterator<CsvRecord> records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(separator != '\t')
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(text.content())
                    .iterator();
            while (lines.size() < limit && records.hasNext()) {
                CsvRecord record = records.next();
                int number = (int) record.getStartingLineNumber();
                List<String> cells = new ArrayList<>();
                lastLine = number;
                for (String field : record.getFields()) {
                    lastLine += (int) field.chars().filter(c -> c == '\n').count();
                    cells.add(Cells.trim(field));
                }
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && number >= firstLine) {
                    lines.add(new Line(number, cells, record.getFieldCount()));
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
