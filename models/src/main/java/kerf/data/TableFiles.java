package kerf.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import kerf.format.DecimalMark;
import kerf.format.InputException;
import kerf.format.OutputFile;
import kerf.format.Text;
import org.jspecify.annotations.Nullable;

/** Chooses a table's format: by the content when it is read, and by the name when it is written. */
final class TableFiles {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_DOCUMENT = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    private TableFiles() {}

    static Grid read(Path file, @Nullable String sheet, @Nullable Character separator, @Nullable Charset charset) {
        byte[] head = head(file);
        if (Arrays.equals(head, ZIP)) {
            return WorkbookReader.read(file, sheet);
        } else if (Arrays.equals(head, COMPOUND_DOCUMENT)) {
            String found = "an .xls workbook, or one with a password";
            throw new InputException(file.toString(), "a table", found, "Save it as .xlsx with no password.", null);
        }
        Text text = Text.read(file, charset);
        if (sheet != null) {
            String expected = "a workbook with the sheet " + Text.quote(sheet);
            throw new InputException(file.toString(), expected, "text", "Name no sheet for a CSV file.", null);
        }
        return CsvGrid.of(text, separator);
    }

    static void write(Table table, Path file, DecimalMark mark) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx")) {
            write(Map.of("Sheet1", table), file);
        } else if (name.matches("(?s).*\\.[ct]sv(\\.gz)?")) {
            char separator = name.matches("(?s).*\\.tsv(\\.gz)?") ? '\t' : TableText.separatorFor(mark);
            new OutputFile(file).write(TableText.marked(TableText.csv(table.headerAndRows(), separator, mark)));
        } else {
            throw new IllegalArgumentException("The name " + file + " shows no format. End it in .xlsx, .csv or .tsv.");
        }
    }

    static void write(Map<String, Table> sheets, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw new IllegalArgumentException("Only a workbook holds several tables. End " + file + " in .xlsx.");
        }
        new OutputFile(file).write(WorkbookWriter.bytesOf(sheets));
    }

    /** The first bytes of a file. A pipe can be read only once, and the text layer words any failure. */
    private static byte[] head(Path file) {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(ZIP.length);
        } catch (IOException e) {
            return new byte[0];
        }
    }
}
