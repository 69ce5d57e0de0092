package kerf.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kerf.format.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Writes rows of cells as text: as CSV, or in columns for a person to read. */
final class TableText {
    private static final int ROWS_PRINTED = 40;

    /** A spreadsheet may be set to split at another separator than ours. */
    private static final QuoteStrategy ANY_SEPARATOR = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
            return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0 || value.indexOf('|') >= 0;
        }
    };

    private TableText() {}

    /** Decimal commas go with semicolons. */
    static char separatorFor(DecimalMark mark) {
        return mark == DecimalMark.COMMA ? ';' : ',';
    }

    static String csv(List<? extends List<?>> rows, char separator, DecimalMark mark) {
        StringWriter out = new StringWriter();
        try (CsvWriter writer = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(ANY_SEPARATOR)
                .build(out)) {
            for (List<?> row : rows) {
                writer.writeRecord(row.stream().map(value -> cell(value, mark)).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Excel needs a byte-order mark to read anything but ASCII. */
    static String marked(String csv) {
        return csv.chars().anyMatch(c -> c > '~') ? "\ufeff" + csv : csv;
    }

    /** The first rows in columns, with numbers to the right. */
    static String aligned(Sheet sheet) {
        List<Line> lines = new ArrayList<>(List.of(sheet.header()));
        lines.addAll(sheet.body().subList(0, Math.min(sheet.body().size(), ROWS_PRINTED)));
        List<StringBuilder> out =
                lines.stream().map(line -> new StringBuilder()).toList();
        IntStream.range(0, sheet.header().cells().size()).forEach(column -> {
            List<String> cells = lines.stream()
                    .map(line -> line.cell(column).replaceAll("\\p{Cc}", " "))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean isNumeric = lines.stream().skip(1).anyMatch(line -> line.value(column) instanceof Double);
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(width - cells.get(i).length());
                out.get(i)
                        .append(isNumeric ? padding + cells.get(i) : cells.get(i) + padding)
                        .append("  ");
            }
        });
        int more = sheet.body().size() - ROWS_PRINTED;
        return String.join(
                        "\n",
                        out.stream()
                                .map(line -> line.toString().stripTrailing())
                                .toList())
                + (more > 0 ? "\nand " + more + " more" : "");
    }

    private static String cell(@Nullable Object value, DecimalMark mark) {
        if (value instanceof Double) {
            return CellValues.text(value).replace('.', mark == DecimalMark.COMMA ? ',' : '.');
        } else if (value instanceof Integer || value instanceof Long) {
            return value.toString();
        }
        return Cells.guard(value instanceof String text ? text : CellValues.text(value));
    }
}
